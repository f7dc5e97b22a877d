"""The failure modes of a panel, and of the member that it belongs to."""

from ...model.panel import PanelCase
from ...model.stiffener import LineSection
from ...result import FailureMode, Result
from ..failure_modes import (
    DEFLECTION,
    FATIGUE,
    FIRE,
    OUT_OF_SCOPE,
    VIBRATION,
    Mode,
    is_roof_or_wall,
    marked,
)
from .stiffeners.struts import with_true_end_post

MODES = (
    Mode("yield", "yielding", ("yield", "direct_stress")),
    Mode(
        "plate_buckling",
        "plate buckling",
        (
            *("sub_panel_buckling", "panel_buckling", "shear_buckling", "bending_and_shear"),
            *("overall_buckling", "buckling_with_bending", "stability", "with_stress_across"),
        ),
        shared=("direct_stress",),
    ),
    Mode(
        "patch_load",
        "patch load",
        ("patch_load", "patch_yield", "bending_and_patch", "shear_and_patch"),
        shared=("sub_panel_buckling", "yield", "bearing_stiffener"),
    ),
    Mode("flanges", "flanges", ("flange", "flange_induced"), shared=("direct_stress",)),
    Mode(
        "stiffeners",
        "stiffeners",
        (
            *("stiffener_support", "stiffener_rigidity", "stiffener_strut", "stiffener_walls"),
            *("stiffener_stress", "stiffener_shear", "beam_column", "bearing_stiffener"),
            "stiffener_yield",
        ),
        shared=("panel_buckling", "direct_stress", "yield"),
    ),
    Mode("stiffener_twisting", "twisting of stiffeners", ("stiffener_twisting",)),
    Mode(
        "bending",
        "bending under pressure",
        ("plastic_limit", "second_order", "plate_beam_column"),
        shared=("stability",),
    ),
    Mode(
        "member_buckling",
        "member buckling",
        remedy="A panel's check says nothing of the whole member. Check its flexural and "
        "lateral-torsional buckling separately.",
    ),
    Mode("end_post", "end post", ("end_post",)),
    DEFLECTION,
    VIBRATION,
    FATIGUE,
    Mode("connections", "connections", remedy="Design the welds of the edges and stiffeners."),
    FIRE,
)


def _gaps(case: PanelCase, result: Result, has_lines: bool) -> dict[str, str]:
    h_w, t = case.panel.width, case.panel.thickness
    gaps = {
        "end_post": "A rigid end post (EN 1993-1-5, 9.3.1) needs two double-sided stiffeners at a "
        f"distance e over {0.1 * h_w:.0f} mm, each with A e of at least {4 * h_w * t**2:.0f} mm³. "
        "Enter the end stiffener to have it checked."
    }
    if case.end_stiffener or case.post:
        del gaps["end_post"]
    if has_lines:
        gaps["stiffener_twisting"] = (
            "A stiffener that is only a line has no walls; give its section."
        )
    if not any(load.pressure for load in case.loads):
        gaps["deflection"] = "Check the deflection of the whole member separately."
    elif case.deflection_limit and all(check.id != "deflection" for check in result.checks):
        gaps["deflection"] = OUT_OF_SCOPE
    return gaps


def failure_modes(case: PanelCase, result: Result) -> tuple[FailureMode, ...]:
    loads, buckles = case.loads, "alpha_cr" in result.values
    pressed = [load.case for load in loads if load.pressure]
    # The panel of a structure gets stresses, but it is part of a member all the same.
    girder = case.from_structure or any(load.M or load.V for load in loads)
    direct = any(
        load.N or load.M or any((*load.compression_x, *load.compression_y)) for load in loads
    )
    has_lines = buckles and any(isinstance(s.section, LineSection) for s in case.panel.stiffeners)
    rigid_post = with_true_end_post(case)[0].end_post == "rigid"
    applies = {
        "plate_buckling": buckles,
        "patch_load": any(load.patch and load.patch.force for load in loads),
        "flanges": case.flanges,
        "stiffeners": case.panel.stiffeners,
        "stiffener_twisting": has_lines,
        "bending": pressed,
        "member_buckling": girder or (buckles and (direct or case.flanges)),
        "end_post": rigid_post and any(load.shear or load.V for load in loads),
        "deflection": pressed or girder,
        "vibration": girder or (pressed and not is_roof_or_wall(pressed, case.loading)),
    }
    gaps = _gaps(case, result, has_lines)
    if not pressed and any(check.id == "deflection" for check in result.checks):
        del gaps["deflection"]  # of a plate that bows under its edge stresses
    return marked(MODES, result, applies, gaps)
