"""What the checks of sections and of sheeting start from."""

from dataclasses import dataclass, replace

from ..codes.en1993_1_3 import sheet
from ..model.cold_formed import ColdFormed
from ..model.shapes.profile import Profile
from ..result import Chapter, Table
from ..steps import INPUT
from .materials import steel_steps


@dataclass(frozen=True)
class DesignProfile:
    """`actual` has the design thicknesses. `profile` also has sharp corners, if asked for."""

    actual: Profile
    profile: Profile
    chapter: Chapter
    table: Table
    limits: tuple[str, ...]
    warnings: tuple[str, ...]


def design_profile(given: ColdFormed) -> DesignProfile:
    drawn, warnings = given.drawn, []
    steps = {
        t: sheet.design_thickness(t, given.gauge) if given.gauge else INPUT.given("t", t, "mm")
        for t in sorted(set(drawn.thicknesses))
    }
    actual = drawn
    if given.gauge:
        actual = replace(drawn, thicknesses=tuple(steps[t].value for t in drawn.thicknesses))
    profile = actual.sharp() if given.corners == "sharp" else actual
    if given.corners == "sharp" and not sheet.corners_are_negligible(actual):
        warnings.append("The bends are too large to count as sharp (EN 1993-1-3, 5.1(3)).")
    if len(steps) > 1:
        listed = ", ".join(f"{t:g}" for t in steps)
        warnings.append(f"The walls differ in thickness ({listed} mm), unlike a folded sheet.")
    coating = given.gauge.coating if given.gauge else 0.0
    factors = [INPUT.given(name, value) for name, value in vars(given.factors).items()]
    walls = zip(given.roles, profile.notional_widths, profile.thicknesses, strict=True)
    return DesignProfile(
        actual,
        profile,
        Chapter("Sheet", (*steps.values(), *steel_steps(given.material), *factors)),
        Table(
            "Walls",
            ("Wall", "Role", "b_p [mm]", "t [mm]"),
            tuple((number, *wall) for number, wall in enumerate(walls, 1)),
        ),
        tuple(sheet.sheet_limits(actual, given.material, (t - coating for t in steps))),
        tuple(warnings),
    )
