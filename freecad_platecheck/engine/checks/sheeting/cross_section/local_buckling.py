"""The local buckling of flat walls, also of those within a wide groove or fold."""

from collections.abc import Iterable

from ....codes.en1993_1_5 import effective_widths
from ....mechanics.thin_walled.centre_line import Zone
from ....steps import Step
from .layout import Layout
from .stress import Stress


def compressed_wall(
    layout: Layout, b_p: float, t: float, sigma_com: float, psi: float = 1.0
) -> effective_widths.Wall:
    sheet, level = layout.sheet, min(sigma_com / layout.f_yd, 1)
    return effective_widths.Wall(b_p, t, sheet.material.f_y, psi, level, sheet.below_yield)


def lost_within(
    layout: Layout, stiffeners: Iterable[tuple[int, ...]], stress: Stress
) -> tuple[list[Zone], list[Step]]:
    """The ineffective zones in the walls of these stiffeners, and the steps that find them."""
    zones, steps = list[Zone](), list[Step]()
    for wall in (wall for walls in stiffeners for wall in walls):
        at_start, at_end = (stress.at(layout.level(wall + end)) for end in (0, 1))
        greater, b_p = max(at_start, at_end), layout.developed([wall])
        if greater <= 0:
            continue
        psi = min(at_start, at_end) / greater
        width = effective_widths.internal_wall(
            compressed_wall(layout, b_p, layout.t_b([wall]), greater, psi)
        )
        if width.rho < 1:
            kept = (width.lost[0], b_p - width.lost[1])
            zones.append(layout.lost([wall], *(kept if at_start >= at_end else kept[::-1])))
            steps += width.steps
    return zones, steps
