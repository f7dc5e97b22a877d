"""The ways in which profiled sheeting fails."""

from ...model.sheeting import SheetingCase
from ...result import FailureMode, Result
from ..failure_modes import (
    DEFLECTION,
    FIRE,
    OUT_OF_SCOPE,
    UPLIFT,
    VIBRATION,
    Mode,
    is_roof_or_wall,
    marked,
)
from .cross_section.layout import SUFFIXES
from .cross_section.strip_analysis import lies_well_below

MODES = (
    Mode("bending", "bending", ("sagging", "hogging", "curling", "moment_and_shear")),
    Mode(
        "distortional_buckling",
        "distortional buckling by finite strips",
        shared=("sagging", "hogging"),
    ),
    Mode("shear", "shear", ("shear",)),
    Mode("web_crippling", "web crippling", ("end_support", "inner_support", "moment_and_reaction")),
    Mode(
        "net_section",
        "net section",
        remedy="A perforated flange counts with t_b,eff in tension too. Check the smaller section "
        "between its holes separately.",
    ),
    Mode(
        "point_loads",
        "point loads",
        remedy="If people step on the sheet or things hang from it, check those loads separately.",
    ),
    DEFLECTION,
    VIBRATION,
    Mode("connections", "connections", remedy="Design the fasteners at supports and side laps."),
    UPLIFT,
    FIRE,
)


def failure_modes(case: SheetingCase, result: Result) -> tuple[FailureMode, ...]:
    ids, pull = {check.id for check in result.checks}, result.values.get("F_t_Ed")
    applies = {
        # A sheet that is only sucked off its supports does not press on them.
        "web_crippling": not pull,
        "net_section": case.perforation and case.perforation.zone == "flange",
        "vibration": not is_roof_or_wall((load.case for load in case.loads), case.loading),
        "distortional_buckling": any(
            f"sigma_cr_s{one}" in result.values for one in SUFFIXES.values()
        ),
        "uplift": pull,
    }
    gaps = {}
    if pull:
        gaps["uplift"] = (
            f"The sheet pulls on a support with up to {pull:.3g} kN/m; check its fasteners."
        )
    for suffix in SUFFIXES.values():
        strips = result.values.get(f"sigma_cr_distortional{suffix}")
        springs = result.values.get(f"sigma_cr_s{suffix}")
        if strips and springs and lies_well_below(case.sheet.material.f_y, strips, springs):
            gaps["distortional_buckling"] = (
                f"Finite strips give a distortional stress of {strips:.0f} MPa, and the standard's "
                f"spring model {springs:.0f} MPa. Confirm the moment resistance by tests."
            )
    if case.span_ratio and "deflection" not in ids:
        gaps["deflection"] = OUT_OF_SCOPE
    return marked(MODES, result, applies, gaps)
