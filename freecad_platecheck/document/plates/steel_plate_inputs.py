"""The inputs of a steel plate's check, and their values for a case file."""

import math
from dataclasses import replace
from typing import Any

from ...engine.model.analysis import IMPERFECT, PLASTIC
from ...engine.model.steel_plate import UNLOADED, Cycles, SteelPlateCase
from ..core.fields import Field, choice, factor, quantity, when
from ..inputs import loading, steel
from ..inputs.steel_annex import has_typed_factors
from . import plate_model

_ANALYSES = {
    "auto": "Automatic",
    "LA": "LA: linear",
    "GNA": "GNA: large deflection",
    "GNIA": "GNIA: and imperfect",
    "MNA": "MNA: plastic",
    "GMNA": "GMNA: plastic, large",
    "GMNIA": "GMNIA: and imperfect",
}
_IMPERFECTIONS = {
    "b/250": "a/200 (ENV b/250)",
    "annex_c": "EN 1993-1-5, C",
    "3.4": "5.4 (ENV 3.4)",
    "own": "Own amplitude",
}
_plastic, _imperfect = when("Analysis", *PLASTIC), when("Analysis", "auto", *IMPERFECT)


def _cycled(obj: Any) -> bool:
    return bool(obj.Cycles > 0)


def _accumulates_strain(obj: Any) -> bool:
    return _cycled(obj) and _plastic(obj) and obj.Edition == CURRENT_EDITION


EDITION = choice(
    "Edition",
    "Edition",
    "Of part 1-7, for loads out of plane. The pre-standard of 1999 is withdrawn",
    {"ENV 1999": "ENV 1993-1-7:1999", "EN 2007": "EN 1993-1-7:2007"},
    key="edition",
)
CURRENT_EDITION = "EN 2007"
ANALYSIS = choice(
    "Analysis",
    "Analysis",
    "Automatic is linear until deflection or compression calls for large deflections",
    _ANALYSES,
    key="analysis",
)
STRESS_RULE = choice(
    "StressRule",
    "Stress",
    "The plastic modulus gives 2/3 of the bending stress",
    {"elastic": "Elastic, at the faces", "3.2": "Plastic modulus, t²/4"},
    key="stress_rule",
)
DEFLECTION_LIMIT = quantity(
    "DeflectionLimit",
    "Deflection",
    "The most allowed under characteristic loads; 0 for no limit",
    0,
    "mm",
    key="limits.deflection",
    optional=True,
)

_ANALYSIS_FIELDS = (
    EDITION,
    choice(
        "Theory",
        "Theory",
        "Mindlin adds shear deformation, for thick plates",
        {"kirchhoff": "Kirchhoff (thin)", "mindlin": "Mindlin (thick)"},
        key="theory",
    ),
    ANALYSIS,
    replace(STRESS_RULE, when=lambda obj: not _plastic(obj)),
    choice(
        "Imperfection",
        "Imperfection",
        "The amplitude of the buckling mode, where edge stresses compress the plate",
        _IMPERFECTIONS,
        when=_imperfect,
    ),
    quantity(
        "Amplitude",
        "Amplitude",
        "The greatest height of the equivalent imperfection",
        4,
        "mm",
        key="imperfection.amplitude",
        when=lambda obj: _imperfect(obj) and obj.Imperfection == "own",
    ),
    quantity(
        "Hardening",
        "Hardening",
        "The slope of the stress-strain line after yield, such as E/100; 0 for none",
        0,
        "MPa",
        key="hardening",
        optional=True,
        when=_plastic,
    ),
    quantity(
        "DeformationLimit",
        "Deflection cap",
        "The greatest tolerable deflection, which ends the analysis; 0 for none",
        0,
        "mm",
        key="limits.deformation",
        optional=True,
        when=_plastic,
    ),
    factor(
        "k",
        "Calibration k",
        "On the buckling resistance; 0 to have it computed from EN 1993-1-5",
        0.0,
        optional=True,
        when=when("Analysis", "GMNIA"),
    ),
)

_CYCLE_FIELDS = (
    Field(
        "Cycles",
        "Load cycles",
        "How often the loads repeat; 0 for static loads. Fatigue needs a detail category",
        "count",
        0,
        key="cycles.count",
        optional=True,
    ),
    quantity(
        "DetailCategory",
        "Detail category",
        "Δσ_C of EN 1993-1-9, at two million cycles",
        0,
        "MPa",
        key="cycles.detail_category",
        optional=True,
        when=_cycled,
    ),
    factor(
        "gamma_Mf",
        "γ_Mf",
        "The partial factor on the fatigue strength",
        Cycles.gamma_Mf,
        when=lambda obj: _cycled(obj) and has_typed_factors(obj),
    ),
    factor(
        "n_eq",
        "n_eq",
        "Plastic strain may add up to this many times the yield strain",
        Cycles.n_eq,
        when=lambda obj: _accumulates_strain(obj) and has_typed_factors(obj),
    ),
    Field(
        "CycleFrom",
        "Cycle from",
        'A combination, or "unloaded"; empty for the worst pair',
        "text",
        "",
        when=_cycled,
    ),
    Field("CycleTo", "Cycle to", "The combination at the other extreme", "text", "", when=_cycled),
)

USUAL_THICKNESS = 10.0

GROUPS = {
    "Plate": (
        Field(
            "OwnThickness",
            "Set the thickness",
            "Instead of reading it from the solid",
            "flag",
            False,
        ),
        quantity(
            "Thickness",
            "Thickness",
            "Net of any corrosion allowance",
            USUAL_THICKNESS,
            "mm",
            when=lambda obj: obj.OwnThickness,
        ),
        *steel.STEEL_FIELDS,
        plate_model.FLIPPED,
    ),
    "Limits": (
        DEFLECTION_LIMIT,
        quantity(
            "FrequencyLimit",
            "Frequency",
            "The least first natural frequency; 0 for no limit",
            0,
            "Hz",
            key="limits.frequency",
            optional=True,
        ),
    ),
    "Method": _ANALYSIS_FIELDS,
    "Repeated loads": _CYCLE_FIELDS,
    "Factors": (
        *steel.STEEL_FACTORS,
        *loading.EN_1990_FIELDS,
    ),
    "Model": (loading.COMBINATIONS, loading.FURTHER_KEYS, plate_model.AXES_KEPT),
}


def keys_without_fields(check: Any) -> dict[str, Any]:
    keys: dict[str, Any] = {}
    if _imperfect(check) and check.Imperfection not in ("own", "b/250"):
        keys["imperfection"] = {"rule": check.Imperfection}
    if _cycled(check) and (check.CycleFrom or check.CycleTo):
        keys["cycles"] = {
            "between": [name or UNLOADED for name in (check.CycleFrom, check.CycleTo)]
        }
    return keys


def analysis_values(case: SteelPlateCase) -> dict[str, Any]:
    """The values of these fields for a case file."""
    values: dict[str, Any] = {
        "Edition": case.edition,
        "Theory": case.plate.theory,
        "Analysis": case.analysis,
        "StressRule": case.stress_rule,
        "Imperfection": case.imperfection.rule,
        "Hardening": case.hardening,
        "DeformationLimit": case.deformation_limit or 0,
        "k": case.calibration or 0.0,
    }
    if case.imperfection.amplitude:
        values |= {"Imperfection": "own", "Amplitude": case.imperfection.amplitude}
    if cycles := case.cycles:
        values |= {
            "Cycles": min(math.ceil(cycles.count), 2 * 10**9),
            "DetailCategory": cycles.detail_category or 0,
            "gamma_Mf": cycles.gamma_Mf,
            "n_eq": cycles.n_eq,
        }
        values |= zip(("CycleFrom", "CycleTo"), cycles.between or ("", ""), strict=True)
    return values
