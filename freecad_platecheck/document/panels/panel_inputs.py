"""The inputs of a panel's check, and their values for a case file."""

from dataclasses import replace
from typing import Any

from ...engine.model.analysis import PLASTIC
from ...engine.model.panel import EDGES, PanelCase
from ..core.fields import Field, choice, factor, quantity, when
from ..inputs import loading, steel
from ..inputs.steel_annex import has_typed_factors
from ..plates.steel_plate_inputs import (
    ANALYSIS,
    CURRENT_EDITION,
    DEFLECTION_LIMIT,
    EDITION,
    STRESS_RULE,
)
from ..structures.structure import PLACE

_HOLDS = {"simple": "Simple", "clamped": "Clamped", "free": "Free", "spring": "Partly clamped"}
_ELASTIC = {key: text for key, text in ANALYSIS.choices.items() if key not in PLASTIC}
EDGE_NAMES = {edge: edge.title().replace("_", "") for edge in EDGES}
"""XMin and so on, as in the names of properties."""


def _edge(edge: str, name: str) -> tuple[Field, Field]:
    return (
        choice(f"Edge{name}", edge.replace("_", " "), "How this edge is held", _HOLDS),
        quantity(
            f"Spring{name}",
            "k_phi",
            "The moment per length that one radian calls up",
            1e4,
            "N*mm/mm",
            key=f"edges.{edge}.k_phi",
            when=when(f"Edge{name}", "spring"),
        ),
    )


def _flange(name: str, key: str, label: str) -> tuple[Field, Field]:
    typed, where = when("Flanges", "typed"), f"Of the flange at {label}"
    return (
        quantity(
            f"FlangeWidth{name}",
            f"Width, {label}",
            where,
            300,
            "mm",
            key=f"{key}.width",
            when=typed,
        ),
        quantity(
            f"FlangeThickness{name}",
            f"Thickness, {label}",
            where,
            20,
            "mm",
            key=f"{key}.thickness",
            when=typed,
        ),
    )


def _sized(obj: Any) -> bool:
    return bool(obj.Sizing)


def _alone(obj: Any) -> bool:
    return not obj.Structure


def _lags(obj: Any) -> bool:
    return bool(obj.ShearLagLength.Value)


def _pressed(obj: Any) -> bool:
    return obj.Analysis == "GNIA" or any(load.Kind == "pressure" for load in obj.Loads)


def _together(obj: Any) -> bool:
    return _pressed(obj) and obj.PressureModel == "together"


def _imperfect(obj: Any) -> bool:
    return _together(obj) and obj.Analysis in ("auto", "GNIA")


def _has_end_stiffener(obj: Any) -> bool:
    return bool(obj.EndStiffener)


def _end_size(name: str, label: str, tip: str, default: float) -> Field:
    key = f"end_stiffener.{name.lower()}"
    return quantity(f"End{name}", label, tip, default, "mm", key=key, when=_has_end_stiffener)


_END_STIFFENER = (
    Field(
        "EndStiffener",
        "Check the end stiffener",
        "A pair of flats over the support at x min, which takes the shear force as its reaction",
        "flag",
        False,
    ),
    _end_size("Width", "Width of a flat", "From the face of the web", 150),
    _end_size("Thickness", "Thickness of a flat", "Of each flat of the end post", 20),
    _end_size(
        "Spacing", "Second pair at e", "Between centres, for a rigid end post; 0 for none", 0
    ),
    replace(
        _end_size("Overhang", "Overhang", "How far the web runs on beyond the flats", 0),
        when=lambda obj: _has_end_stiffener(obj) and not obj.EndSpacing.Value,
    ),
)

_PRESSURE = (
    replace(EDITION, when=lambda obj: _pressed(obj) or not _alone(obj)),
    choice(
        "PressureModel",
        "Model",
        "Plate and stiffeners in one analysis, or as the beams of the simplified design method",
        {"together": "Together", "simplified": "Beams or grillage"},
        key="pressure_model",
        when=_pressed,
    ),
    replace(ANALYSIS, choices=_ELASTIC, when=_together),
    choice(
        "Imperfection",
        "Imperfection",
        "The amplitude of the buckling mode, where edge stresses compress the plate",
        {"b/250": "a/200 (ENV b/250)", "annex_c": "EN 1993-1-5, C"},
        key="imperfection.rule",
        when=lambda obj: _imperfect(obj) and not obj.Amplitude.Value,
    ),
    quantity(
        "Amplitude",
        "Own amplitude",
        "The height of the first buckling mode as an imperfection; 0 to go by the rule",
        0,
        "mm",
        key="imperfection.amplitude",
        optional=True,
        when=_imperfect,
    ),
    replace(STRESS_RULE, when=_pressed),
    replace(DEFLECTION_LIMIT, when=_pressed),
)

NEW_CHECK = {"Method": "auto", "Edition": CURRENT_EDITION}
"""What a new check starts with. The fields' own defaults are those of older documents."""

AXES = Field("Axes", "Axes", "Where its x and y first lay in the object's own axes", "data", [])

GROUPS = {
    "Panel": (
        quantity("Thickness", "Thickness", "0 to take it from the solid", 0, "mm"),
        Field(
            "Turned", "Swap x and y", "x should run along the girder", "flag", False, when=_alone
        ),
        *steel.STEEL_FIELDS,
    ),
    "Edges": tuple(item for edge, name in EDGE_NAMES.items() for item in _edge(edge, name)),
    "Girder": (
        choice(
            "Flanges",
            "Flanges",
            "They share N and M, and help against shear and patch loads",
            {"model": "As in the model", "typed": "Own sizes", "none": "None"},
        ),
        *_flange("YMax", "flange", "y max"),
        *_flange("YMin", "flange_y_min", "y min"),
        choice(
            "EndPost",
            "End post",
            "For shear buckling, to 9.3.1",
            {"non_rigid": "Non-rigid", "rigid": "Rigid"},
            key="end_post",
        ),
        *_END_STIFFENER,
    ),
    "Method": (
        choice(
            "Method",
            "Method",
            "Section 10, or sections 4 to 7, of EN 1993-1-5; either one proves a panel",
            {
                "reduced_stress": "Reduced stress",
                "effective_width": "Effective width",
                "auto": "The better of both",
            },
            key="method",
        ),
        choice(
            "CriticalStress",
            "Critical stress",
            "The formulas are those of Annex A, where it has one",
            {"numerical": "By analysis", "formula": "By formula"},
            key="critical_stress",
        ),
        choice(
            "Curves",
            "Curves",
            "The reduction factors of the reduced stress method",
            {"4.4": "4.4 and 5.3", "B.1 welded": "B.1, welded", "B.1 rolled": "B.1, rolled"},
            key="curves",
            when=when("Method", "reduced_stress", "auto"),
        ),
        Field(
            "BiaxialProduct",
            "V = ρx ρz if biaxial",
            "The 2006 text has V = 1, which is unsafe under biaxial compression",
            "flag",
            True,
            key="biaxial_product",
            when=when("Method", "reduced_stress", "auto"),
        ),
        Field(
            "RigidStiffeners",
            "Rigid stiffeners only",
            "A transverse stiffener that is not rigid fails, and may not count as flexible",
            "flag",
            False,
            key="rigid_stiffeners",
            optional=True,
        ),
        Field(
            "ClosedTorsion",
            "Count troughs' torsion",
            "In the resistance; the buckling curves were not calibrated for it",
            "flag",
            False,
            key="closed_torsion",
        ),
        choice(
            "Twisting",
            "Stiffener twisting",
            "9.2.1(8) lets an analysis take the place of its criteria",
            {"analysis": "By analysis", "criteria": "By 9.2.1(8), (9)"},
            key="twisting",
        ),
        Field(
            "TwistingAtDesignStress",
            "Twisting at σ_Ed",
            "Check open stiffeners against twisting at their own stress; 9.2.1 asks for f_y",
            "flag",
            False,
            key="twisting_at_design_stress",
            optional=True,
        ),
        quantity(
            "ShearLagLength",
            "Shear lag L_e",
            "Between points of zero moment, if the panel is a flange; 0 for none",
            0,
            "mm",
            key="shear_lag.length",
            optional=True,
        ),
        choice(
            "ShearLagZone",
            "Zone",
            "Where along the girder the flange lies",
            {"sagging": "Sagging", "hogging": "Hogging", "end": "End support"},
            key="shear_lag.zone",
            when=_lags,
        ),
    ),
    "Pressure": _PRESSURE,
    "Factors": (
        *steel.STEEL_FACTORS,
        factor(
            "eta",
            "η",
            "The gain of stocky webs in shear; 0 for the recommended value",
            0,
            optional=True,
        ),
        factor(
            "theta",
            "θ",
            "In 9.2.1(9), the critical stress in torsion must reach θ f_y",
            6,
            when=has_typed_factors,
        ),
        *loading.EN_1990_FIELDS,
    ),
    "Sizing": (
        Field("Sizing", "Size the stiffeners", "The results come under Results", "flag", False),
        Field(
            "RequiredFactor",
            "Required α_cr",
            "0 to ask only for nodal lines",
            "number",
            0,
            key="sizing.alpha_cr",
            when=_sized,
            optional=True,
        ),
        Field(
            "TransverseRatio",
            "I_y / I_x",
            "The inertia of transverse stiffeners over that of longitudinal ones",
            "number",
            1,
            key="sizing.transverse_ratio",
            when=_sized,
        ),
    ),
    "Structure": (
        Field(
            "StructureStresses",
            "Stresses from the structure",
            "From its table of forces or its FEM results; the panel's own loads add to them",
            "flag",
            True,
            when=lambda obj: not _alone(obj),
        ),
    ),
    "Model": (loading.COMBINATIONS, loading.FURTHER_KEYS, PLACE, AXES),
}


def values_of(case: PanelCase) -> dict[str, Any]:
    values = loading.loading_values(case.loading, case.probes)
    values |= steel.steel_values(case.panel.material)
    values |= vars(case.factors) | {
        "eta": case.eta or 0,
        "theta": case.theta,
        "Twisting": case.twisting,
        "EndPost": case.end_post,
        "RigidStiffeners": case.rigid_stiffeners,
        "Method": case.method,
        "CriticalStress": case.critical_stress,
        "Curves": case.curves,
        "BiaxialProduct": case.biaxial_product,
        "ClosedTorsion": case.closed_torsion,
        "TwistingAtDesignStress": case.twisting_at_design_stress,
        "Edition": case.edition,
        "PressureModel": case.pressure_model,
        "Analysis": case.analysis,
        "Imperfection": case.imperfection.rule,
        "Amplitude": case.imperfection.amplitude or 0,
        "StressRule": case.stress_rule,
        "DeflectionLimit": case.deflection_limit or 0,
    }
    for edge, name in zip(case.panel.edges, EDGE_NAMES.values(), strict=True):
        values[f"Edge{name}"] = "spring" if edge.k_phi else edge.hold
        values |= {f"Spring{name}": edge.k_phi} if edge.k_phi else {}
    if post := case.end_stiffener:
        values |= {"EndStiffener": True, "EndWidth": post.width, "EndThickness": post.thickness}
        values |= {"EndSpacing": post.spacing, "EndOverhang": post.overhang}
    if case.shear_lag:
        values |= {"ShearLagLength": case.shear_lag.length, "ShearLagZone": case.shear_lag.zone}
    if sizing := case.sizing:
        values |= {"Sizing": True, "RequiredFactor": sizing.alpha_cr or 0}
        values["TransverseRatio"] = sizing.transverse_ratio
    return values
