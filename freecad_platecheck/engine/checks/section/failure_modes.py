"""The ways in which a cold-formed member fails."""

from ...model.section import SectionCase
from ...result import FailureMode, Result
from ..failure_modes import FATIGUE, FIRE, OUT_OF_SCOPE, VIBRATION, Mode, marked

MODES = (
    Mode("cross_section", "cross-section", ("cross_section",), "Enter the axial force or moment."),
    Mode(
        "shear",
        "shear",
        ("shear_y", "shear_z", "shear_skew", "bending_and_shear_y", "bending_and_shear_z"),
        "Enter the shear force that goes with each moment.",
    ),
    Mode(
        "web_crippling",
        "web crippling",
        ("web_crippling", "bending_and_local_force"),
        "Unless cleats hold the web, enter the reaction or point load F and its bearing.",
    ),
    Mode(
        "member_buckling",
        "member buckling",
        ("member_buckling", "lateral_torsional", "buckling_interaction"),
        "Enter the member's length; without it only the cross-section is checked.",
    ),
    Mode(
        "torsion",
        "torsion",
        remedy="If the loads miss the shear centre, hold the member against twisting, or check "
        "its torsion separately.",
    ),
    Mode("deflection", "deflection", remedy="Check the member's deflection separately."),
    VIBRATION,
    FATIGUE,
    Mode(
        "connections",
        "connections",
        remedy="Design the fasteners, and check the net section at holes and at notched ends.",
    ),
    FIRE,
)


def failure_modes(case: SectionCase, result: Result) -> tuple[FailureMode, ...]:
    given = {
        name
        for name in ("N", "M_y", "M_z", "V_y", "V_z", "F")
        if any(getattr(forces, name) for forces in case.forces)
    }
    beam = given & {"M_y", "M_z", "V_y", "V_z"}
    free_beam = beam and not case.restrained
    applies = {
        "shear": beam,
        "web_crippling": given & {"M_y", "V_z", "F"},
        "member_buckling": free_beam or any(forces.N > 0 for forces in case.forces),
        "torsion": free_beam,
        "deflection": beam,
        "vibration": beam,
    }
    gaps = {}
    if any(f"M_{a}" in given and f"V_{b}" not in given for a, b in ("yz", "zy")):
        gaps["shear"] = "Enter the shear force that goes with each moment."
    if "F" in given and "R_w_Rd" not in result.values:
        gaps["web_crippling"] = OUT_OF_SCOPE
    if case.member and not given & {"M_y", "M_z"} and all(one.N <= 0 for one in case.forces):
        gaps["member_buckling"] = "Enter the axial force or moment."
    return marked(MODES, result, applies, gaps)
