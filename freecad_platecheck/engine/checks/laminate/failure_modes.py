"""The ways in which a laminated plate fails."""

from ...codes.laminate_ratios import FIBRE, ISOTROPIC, ORTHOTROPIC, TOTAL
from ...model.laminate import DEFLECTIONS, LaminateCase
from ...model.materials.layup import Layup
from ...model.plate import PointForce
from ...result import FailureMode, Result
from ..failure_modes import (
    FIRE,
    OUT_OF_SCOPE,
    UPLIFT,
    Mode,
    is_roof_or_wall,
    lifts,
    loads_across,
    marked,
)
from .doors import has_loaded_notches, with_loads_on_top
from .strength.sandwich import faces_of

_SOFT_CORE = 2000  # the greatest E over the least transverse G; timber has 160 to 320
_RATIOS = tuple(ratio.id for ratio in (*ORTHOTROPIC, TOTAL, *ISOTROPIC, *FIBRE))
_SHEARS = tuple(id for id in _RATIOS if "shear" in id or "rolling" in id)

MODES = (
    Mode("bending", "bending and axial stress", tuple(id for id in _RATIOS if id not in _SHEARS)),
    Mode("shear", "shear", (*_SHEARS, "rolling_shear_gross", "net_shear", "crossings")),
    Mode("plate_buckling", "plate buckling", ("buckling",)),
    Mode("wrinkling", "wrinkling", ("wrinkling",), "Give every layer all its strengths."),
    Mode(
        "openings",
        "piers and lintels",
        remedy="No force in the plane goes round a notch. Check the piers and the lintel of a "
        "door separately.",
    ),
    Mode(
        "deflection",
        "deflection",
        tuple(f"deflection_{kind}" for kind in DEFLECTIONS),
        "Enter a limit on the deflection, and give the loads a category or a serviceability "
        "combination of the same kind as the limit.",
    ),
    Mode(
        "vibration",
        "vibration",
        ("frequency", "vibration_stiffness", "vibration_velocity"),
        "If it is a floor, switch on the check of vibration.",
    ),
    Mode(
        "bearing",
        "bearing",
        remedy="Check the pressure on the supports with their reactions and their real sizes.",
    ),
    Mode(
        "punching",
        "punching",
        remedy="Give a point force its real area, and check punching at a point support "
        "separately.",
    ),
    Mode(
        "connections",
        "connections",
        remedy="Design the fasteners at the supports, and the joints between panels.",
    ),
    UPLIFT,
    FIRE,
)


def soft_core(layup: Layup) -> int | None:
    """The number of the first inner layer that is far softer in shear than timber."""
    stiffest = max(layer.material.E_x for layer in layup.layers)
    for number, layer in enumerate(layup.layers[1:-1] if layup.coupled else (), 2):
        if stiffest > _SOFT_CORE * min(layer.material.G_xz, layer.material.G_yz):
            return number
    return None


def failure_modes(case: LaminateCase, result: Result) -> tuple[FailureMode, ...]:
    plate, across = case.plate, loads_across(case.plate)
    ids = {check.id for check in result.checks}
    walked_on = across and not is_roof_or_wall((load.case for load in across), case.loading)
    applies = {
        "plate_buckling": "alpha_cr" in result.values
        or (plate.is_loaded_in_plane and result.limits),
        "wrinkling": faces_of(case.layup),
        "openings": has_loaded_notches(with_loads_on_top(plate)),
        "deflection": across,
        "vibration": walked_on or case.vibration,
        "punching": any(isinstance(load, PointForce) for load in plate.loads)
        or any(support.point is not None for support in plate.supports),
        "uplift": lifts(result),
    }
    gaps = {}
    if any(layer.material.missing_strengths for layer in case.layup.layers):
        gaps = dict.fromkeys(("bending", "shear"), "Give every layer all its strengths.")
    if case.vibration and "vibration_velocity" not in ids:
        gaps["vibration"] = OUT_OF_SCOPE
    return marked(MODES, result, applies, gaps)
