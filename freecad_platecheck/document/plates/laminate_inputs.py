"""The inputs of a laminate's check, and their values for a case file."""

from typing import Any, get_args

from ...engine.errors import InputError
from ...engine.model.laminate import DEFLECTIONS, FloorChoices, LaminateCase, Standard
from ...files.libraries import library
from ..core.fields import Field, choice, factor, quantity, when
from ..inputs import loading
from ..inputs.actions import DURATIONS
from . import plate_model

_nds, _by_k_mod = when("Standard", "NDS 2015"), when("Standard", "EN 1995-1-1", "DIN 1052")
_RATIO_LABELS = (
    *("Characteristic", "Frequent", "Quasi-perm.", "Final", "Final, quasi-p."),
    *("Variable loads", "Final, added"),
)


def _annexes() -> dict[str, str]:
    try:
        names = list(library("annexes"))
    except InputError:  # a damaged library is reported when a check runs
        names = ["EN"]
    return {
        name: "Recommended values" if name == "EN" else name for name in names if name != "DIN 1052"
    }


def _own(name: str, label: str, tip: str) -> Field:
    return factor(name, label, tip, 0.0, optional=True)


def _ratio(key: str, label: str) -> Field:
    tip = "The n of length / n; 0 for no limit"
    return Field(
        f"Limit_{key}",
        label,
        tip,
        "number",
        0.0,
        key=f"deflection.ratios.{key}",
        when=lambda obj: obj.OwnLimits,
    )


def _vibration(name: str, label: str, tip: str) -> Field:
    return Field(
        f"Floor_{name}",
        label,
        tip,
        "number",
        getattr(FloorChoices, name),
        key=f"vibration.{name}",
        when=lambda obj: obj.Vibration,
        optional=True,
    )


def _plane_point(number: int) -> Field:
    return Field(
        f"PlanePoint{number}",
        f"Point {number}",
        "Its x and y in the plate's axes",
        "point",
        [0, 0],
        when=when("ReferencePlane", "points"),
    )


PLANE_POINTS = tuple(map(_plane_point, (1, 2, 3)))
GROUPS = {
    "Plate": (
        plate_model.FLIPPED,
        choice(
            "Standard",
            "Standard",
            "The standard that gives the design strengths",
            {name: name.replace("none", "Own factors") for name in get_args(Standard)},
            key="standard",
        ),
        choice(
            "Annex",
            "Annex",
            "The national annex, for the factors and the limits on deflection",
            _annexes(),
            key="annex",
            when=when("Standard", "EN 1995-1-1"),
        ),
        choice(
            "ServiceClass",
            "Service class",
            "1 heated, 2 under cover, 3 exposed",
            {n: n for n in "123"},
            key="service_class",
            when=_by_k_mod,
        ),
        choice(
            "NdsMethod",
            "Method",
            "Allowable stresses (ASD), or factored loads and resistances (LRFD)",
            {"ASD": "ASD", "LRFD": "LRFD"},
            key="nds.method",
            when=_nds,
        ),
        Field(
            "C_M",
            "C_M",
            "The maker's factor for wet service; 0 if dry",
            "number",
            0.0,
            key="nds.C_M",
            when=_nds,
            optional=True,
        ),
        Field(
            "Temperature",
            "Heat, °F",
            "The sustained temperature, up to 150 °F",
            "number",
            100.0,
            key="nds.temperature",
            when=_nds,
        ),
    ),
    "Deflection": (
        choice(
            "ReferenceLength",
            "Length",
            "The L of the limits L / n",
            {
                "span": "Each span, as found",
                "shortest_edge": "Shortest edge",
                "longest_edge": "Longest edge",
                "own": "Own length",
            },
        ),
        quantity(
            "OwnLength",
            "Own length",
            "The L of the limits L / n",
            4000,
            "mm",
            when=when("ReferenceLength", "own"),
        ),
        Field(
            "Cantilever",
            "It is a cantilever",
            "Doubles the deflection that is allowed",
            "flag",
            False,
            key="deflection.cantilever",
            when=lambda obj: obj.ReferenceLength != "span",
        ),
        choice(
            "ReferencePlane",
            "From",
            "What deflection is measured from",
            {
                "undeformed": "The undeformed plate",
                "parallel": "The least displaced point",
                "points": "A plane through three points",
            },
        ),
        *PLANE_POINTS,
        quantity(
            "Camber",
            "Camber",
            "Deducted from the final quasi-permanent deflection",
            0,
            "mm",
            key="deflection.camber",
            optional=True,
        ),
        Field(
            "OwnLimits", "Own limits, as L / n", "Instead of those of the standard", "flag", False
        ),
        *map(_ratio, DEFLECTIONS, _RATIO_LABELS),
        Field(
            "Vibration",
            "Check floor vibration",
            "Frequency, stiffness and velocity, to EN 1995-1-1, 7.3.3",
            "flag",
            False,
        ),
        _vibration("a", "a, mm/kN", "The greatest deflection under 1 kN; 0 leaves it to the annex"),
        _vibration("b", "b", "For the limit on velocity; 0 leaves it to the annex"),
        _vibration("zeta", "ζ", "The modal damping ratio; 0 leaves it to the annex"),
        Field(
            "Floor_weight_included",
            "Loads include the plate's weight",
            "Otherwise the plate's mass is added to that of the permanent loads",
            "flag",
            False,
            key="vibration.weight_included",
            when=lambda obj: obj.Vibration,
        ),
    ),
    "Method": (
        choice(
            "Theory",
            "Theory",
            "Kirchhoff leaves out shear deformation",
            {"mindlin": "Mindlin", "kirchhoff": "Kirchhoff"},
            key="theory",
        ),
        choice(
            "BendingRule",
            "Bending",
            "Which rule decides along the grain; both are shown",
            {"split": "Axial and bending parts", "total": "Total stress over f_m"},
            key="bending_rule",
        ),
        choice(
            "EquivalentStress",
            "Isotropic",
            "The equivalent stress of isotropic layers",
            {"von_mises": "Von Mises", "tresca": "Tresca", "rankine": "Rankine", "bach": "Bach"},
            key="equivalent_stress",
        ),
        choice(
            "LoadDuration",
            "Design loads",
            "The duration of loads without a category",
            DURATIONS,
            key="load_duration",
        ),
        Field(
            "SpanBySpan",
            "Place imposed loads span by span",
            "Generated combinations then try them on the worst spans",
            "flag",
            True,
            key="span_by_span",
        ),
    ),
    "Factors": (
        _own("k_mod", "k_mod", "The factor for duration and moisture; 0 leaves it to the standard"),
        _own("gamma_M", "γ_M", "The partial factor on strengths; 0 leaves it to the standard"),
        _own("k_def", "k_def", "The factor for creep; 0 leaves it to the standard"),
        _own(
            "k_sys", "k_sys", "The system factor on bending and tension along the grain; 0 for none"
        ),
        *loading.EN_1990_FIELDS,
    ),
    "Model": (loading.COMBINATIONS, loading.FURTHER_KEYS, plate_model.AXES_KEPT),
}


def deflection_values(case: LaminateCase) -> dict[str, Any]:
    limits = case.deflections
    values: dict[str, Any] = {f"Limit_{key}": limits.ratios.get(key, 0) for key in DEFLECTIONS}
    values |= {"Cantilever": limits.cantilever, "Camber": limits.camber}
    if isinstance(limits.length, str):
        values["ReferenceLength"] = limits.length
    else:
        values |= {"ReferenceLength": "own", "OwnLength": limits.length}
    if isinstance(limits.plane, str):
        values["ReferencePlane"] = limits.plane
    else:
        values |= {item.name: at for item, at in zip(PLANE_POINTS, limits.plane, strict=True)}
        values["ReferencePlane"] = "points"
    if case.vibration:
        for name in ("a", "b", "zeta"):
            values[f"Floor_{name}"] = getattr(case.vibration, name) or 0
        values["Floor_weight_included"] = case.vibration.weight_included
    return values | {"Vibration": bool(case.vibration)}
