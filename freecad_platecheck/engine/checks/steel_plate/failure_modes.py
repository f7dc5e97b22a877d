"""The ways in which a steel plate fails."""

from ...codes.en1993_1_7_editions import EDITIONS
from ...model.steel_plate import SteelPlateCase
from ...result import FailureMode, Result
from ..failure_modes import (
    DEFLECTION,
    FIRE,
    OUT_OF_SCOPE,
    UPLIFT,
    Mode,
    lifts,
    loads_across,
    marked,
)

MODES = (
    Mode("yield", "yielding", ("plastic_limit",)),
    Mode("shear", "shear", ("shear",)),
    Mode("plate_buckling", "plate buckling", ("buckling", "buckling_with_bending")),
    DEFLECTION,
    Mode("vibration", "vibration", ("frequency",), "Enter the least natural frequency."),
    Mode(
        "fatigue",
        "fatigue",
        ("cyclic_plasticity", "fatigue"),
        "If the loads repeat, enter the number of cycles and the detail category.",
    ),
    Mode("connections", "connections", remedy="Design the welds or bolts for the reactions."),
    UPLIFT,
    FIRE,
)


def _why_no_fatigue(result: Result, ids: set[str]) -> str:
    if result.limits:
        return OUT_OF_SCOPE
    if "cyclic_plasticity" in ids:
        return "Enter the detail category; EN 1993-1-7 exempts no number of cycles."
    return "The plate fails at first loading."


def failure_modes(case: SteelPlateCase, result: Result) -> tuple[FailureMode, ...]:
    ids, bent = {check.id for check in result.checks}, loads_across(case.plate)
    applies = {
        "plate_buckling": "alpha_cr" in result.values,
        "deflection": bent or case.deflection_limit,
        "vibration": bent,
        "uplift": lifts(result),
    }
    gaps = {}
    if case.deflection_limit and "deflection" not in ids:
        gaps["deflection"] = "The analysis did not reach the load, so there is no deflection."
    if case.cycles:
        is_exempt = case.cycles.count <= EDITIONS[case.edition].free_cycles
        if ("cyclic_plasticity" if is_exempt else "fatigue") not in ids:
            gaps["fatigue"] = _why_no_fatigue(result, ids)
    return marked(MODES, result, applies, gaps)
