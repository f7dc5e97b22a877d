"""The ways in which a cold-formed member fails."""

from ...model.section import SectionCase
from ...result import FailureMode, Result
from ..failure_modes import FATIGUE, FIRE, OUT_OF_SCOPE, VIBRATION, Mode, marked

_WELL_BELOW = 0.9  # chi_d by finite strips, over that by the spring model

MODES = (
    Mode(
        "cross_section",
        "cross-section",
        ("cross_section", "curling"),
        "Enter the axial force or moment.",
    ),
    Mode(
        "distortional_buckling", "distortional buckling by finite strips", shared=("cross_section",)
    ),
    Mode(
        "shear",
        "shear",
        ("shear_y", "shear_z", "shear_skew", "bending_and_shear_y", "bending_and_shear_z"),
        "Enter the shear force that goes with each moment.",
    ),
    Mode(
        "web_crippling",
        "web crippling",
        ("web_crippling", "web_hinge", "bending_and_local_force"),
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
    free_flange = beam and not all(map(case.holds, case.forces))
    # Cleats take the reactions, but not a load in the span.
    in_span = "R_w_Rd" in result.values or bool(case.member and case.member.diagram == "point")
    in_span |= bool(case.bearing and "F" in given and result.limits)
    applies = {
        "shear": beam,
        "distortional_buckling": "chi_d_ratio" in result.values,
        "web_crippling": given & {"M_y", "V_z", "F"} and (in_span or not case.on_cleats),
        "member_buckling": free_flange or any(forces.N > 0 for forces in case.forces),
        "torsion": free_flange,
        "deflection": beam,
        "vibration": beam,
    }
    gaps = {}
    if any(f"M_{a}" in given and f"V_{b}" not in given for a, b in ("yz", "zy")):
        gaps["shear"] = "Enter the shear force that goes with each moment."
    if case.critical_stress == "formula" and result.values.get("chi_d_ratio", 1) < _WELL_BELOW:
        gaps["distortional_buckling"] = (
            "Finite strips give a far lower distortional stress than the spring model of the "
            "standard. Take the critical stresses from finite strips to check it."
        )
    if "F" in given and "R_w_Rd" not in result.values:
        gaps["web_crippling"] = OUT_OF_SCOPE
    if case.member and not given & {"M_y", "M_z"} and all(one.N <= 0 for one in case.forces):
        gaps["member_buckling"] = "Enter the axial force or moment."
    return marked(MODES, result, applies, gaps)
