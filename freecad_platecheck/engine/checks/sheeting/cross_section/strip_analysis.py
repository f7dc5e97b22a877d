"""Finite strips, as a cross-check of the spring models of grooves and folds."""

from ....codes.en1993_1_3.stiffeners import distortional_reduction
from ....mechanics.thin_walled.signature import FiniteStrips
from ....model.shapes.profile import Profile
from ....model.shapes.walls import Plane
from .layout import Layout

_WELL_BELOW = 0.93
"""A chi_d by finite strips below this fraction of the spring model's is reported."""


def _rib(layout: Layout, flange: Plane) -> Profile:
    """A flange with its two webs, and one wall beyond each."""
    profile, count = layout.profile, len(layout.pitch.sources)
    before, after = (len(web.walls) + 1 for web in layout.beside(flange))
    advance = profile.points[count] - profile.points[0]
    vertices = range(flange.walls.start - before, flange.walls.stop + after + 1)
    points = [profile.points[i % count] + i // count * advance for i in vertices]
    return Profile(
        tuple((point.real, point.imag) for point in points),
        (0.0, *(profile.radii[i % count or count] for i in vertices[1:-1]), 0.0),
        tuple(layout.t_b([(i - 1) % count + 1]) for i in vertices[:-1]),
    )


def distortional_stress(layout: Layout, sense: int, neutral: float) -> float | None:
    """The stress in the compressed flange at the lowest distinct distortional minimum of the gross
    section's signature curve. None if there is no such minimum."""
    steel, e_c, found = layout.sheet.material, layout.flange_level(sense) - neutral, []
    for flange in layout.flanges_at(sense):
        strips = FiniteStrips(_rib(layout, flange), (), steel.E, steel.nu)
        if mode := strips.signature(lambda points: (points.imag - neutral) / e_c).distortional:
            found.append(mode.factor)
    return min(found, default=None)


def lies_well_below(f_yb: float, by_strips: float, by_springs: float) -> bool:
    strips, springs = (
        distortional_reduction(f_yb, one)[1].value for one in (by_strips, by_springs)
    )
    return strips < _WELL_BELOW * springs
