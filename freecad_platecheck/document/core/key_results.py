"""The results of a check that are properties, so that expressions can use them."""

import math
from collections.abc import Sequence
from typing import Any

from ...engine.result import Result
from ..proxy import OUTPUT, READ_ONLY

# The type of property for a unit, and FreeCAD's internal value of that unit. Others are plain.
_TYPES = {"mm": ("Distance", 1.0), "MPa": ("Pressure", 1e3), "N": ("Force", 1e3)}

_VALUES = {
    "w_max": ("mm", "The greatest deflection"),
    "sigma_eq_max": ("MPa", "The greatest von Mises stress"),
    "f_1": ("Hz", "The first natural frequency"),
    "alpha_cr": ("", "The elastic buckling factor"),
    "load_factor": ("", "The limit load over the given load"),
    "utilisation_stress": ("", "The greatest stress ratio"),
    "I_required": ("mm⁴", "The least inertia of the stiffeners"),
    "V_bw_Rd": ("N", "The shear resistance of the web"),
    "F_Rd": ("N", "The resistance to a patch load"),
    "A_eff": ("mm²", "The effective area"),
    "I_eff_y": ("mm⁴", "The effective inertia about y"),
    "I_eff": ("mm⁴", "The effective inertia of one pitch"),
    "N_c_Rd": ("N", "The resistance of the section to compression"),
    "N_b_Rd": ("N", "The buckling resistance"),
    "V_z_Rd": ("N", "The shear resistance along z"),
    "M_cy_Rd": ("N·mm", "The resistance of the section to bending about y"),
    "M_b_Rd": ("N·mm", "The resistance to lateral-torsional buckling"),
    "M_c_Rd": ("N·mm/mm", "The resistance to sagging"),
    "R_w_Rd_end": ("N/mm", "The resistance at an end support"),
    "R_w_Rd_inner": ("N/mm", "The resistance at an inner support"),
}
_TEXTS = {
    "Governing": "The verification with the greatest ratio",
    "GoverningCombination": "The combination in which it has that ratio",
}


def ensure_key_results(check: Any, names: Sequence[str]) -> None:
    present = check.PropertiesList
    for name, tip in _TEXTS.items():
        if name not in present:
            check.addProperty("App::PropertyString", name, "Result", tip, READ_ONLY | OUTPUT)
    for name in (name for name in names if name not in present):
        unit, tip = _VALUES[name]
        tip += f", in {unit}" if unit and unit not in _TYPES else ""
        property_type = "App::Property" + _TYPES.get(unit, ("Float", 1))[0]
        check.addProperty(property_type, name, "Result", tip, READ_ONLY | OUTPUT)
        setattr(check, name, math.nan)


def key_results(names: Sequence[str], result: Result | None) -> dict[str, Any]:
    """The values of the result properties, in FreeCAD's internal units.

    A missing or stale value is NaN, so that no expression uses it unnoticed.
    """
    governing = result.governing if result and result.verdict in ("pass", "fail") else None
    values = result.values if result else {}
    return {
        "Governing": governing.title if governing else "",
        "GoverningCombination": governing.combination if governing else "",
        "NotChecked": [mode.title for mode in result.not_checked] if result else [],
        "Utilisation": governing.utilisation if governing else math.nan,
    } | {
        name: values.get(name, math.nan) * _TYPES.get(_VALUES[name][0], ("", 1.0))[1]
        for name in names
    }
