"""The zones of a plate in which peaks narrower than its thickness are averaged.

In timber, small holes, rounded corners and loaded areas are averaged like singular points. The
averaging length falls to zero as the feature grows, so the results never jump.
"""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from scipy.spatial import ConvexHull

from ....arrays import Array
from ....model.plate import AreaLoad, Support
from ....model.shapes.curves import Edge, Loop, as_complex, as_pairs
from ...mesh.drawing import BOUNDARY
from ..element.reference import line_quadrature
from ..element.section import BENDING, RESULTANTS, SHEAR, PlateSection
from .layout import Layout
from .singular_points import SingularPoint, hold_of

_RAY_SPACING = math.radians(5)
_POINTS_PER_RAY = 8
_ALL = slice(0, len(RESULTANTS))

# In thicknesses: up to the first radius a peak is averaged in full, and from the second not at all.
_ARC_RADII = (2.0, 4.0)
_HOLE_RADII = (1.0, 1.5)
_PINHOLE_RADII = (0.3, 0.6)
_LOAD_RADII = (1.5, 3.0)
_WALL_END = 2.0  # in radii of its singular point: one for the wall's width, one for the spread


@dataclass(frozen=True)
class PeakZone:
    """A fan of rays, on each of which the resultants in `rows` are replaced by their mean.

    A mean is taken over `lengths`, and stands for the first `covers` of its ray. It is weighed
    by the distance from a pole that lies `behind` the ray's origin. `core` is covered as well.
    """

    centre: complex
    radius: float
    length: float
    origins: Array
    headings: Array
    lengths: Array
    covers: Array
    behind: float
    rows: slice
    core: Loop | None = None

    def quadrature(self) -> tuple[Array, Array]:
        """Points and weights (ray, point), which crowd towards the peak."""
        roots, weights = line_quadrature(_POINTS_PER_RAY, 1)
        along = self.lengths[:, None] * roots**2
        weights = weights * (1 + along / self.behind)
        points = self.origins[:, None] + self.headings[:, None] * along
        return points, weights / weights.sum(axis=1, keepdims=True)

    def rays_at(self, points: Array) -> Array:
        """The ray that stands for each point, or -1."""
        local = (points[:, None] - self.origins) / self.headings
        gaps = abs(local - np.clip(local.real, 0, self.length))
        rays, every = gaps.argmin(axis=1), np.arange(len(points))
        beside = gaps[every, rays] < 2 * _RAY_SPACING * self.radius
        covered = beside & (local.real[every, rays] < self.covers[rays])
        if self.core:
            covered |= self.core.contains(as_pairs(points))
        return np.where(covered, rays, -1)


def _faded(radius: float, thickness: float, radii: tuple[float, float]) -> float:
    return float(np.interp(radius / thickness, radii, (thickness, 0)))


def _traced(edge: Edge) -> Array:
    steps = max(math.ceil(abs(edge.sweep) / _RAY_SPACING), 1)
    return as_complex(edge.points(np.linspace(0, 1, steps + 1)))


def _fan(first: complex, sweep: float) -> Array:
    """The directions of a fan of rays. The outer rays lie just inside its limits."""
    count, margin = math.ceil(abs(sweep) / _RAY_SPACING - 1e-6) + 1, math.copysign(1e-3, sweep)
    return first * np.exp(1j * np.linspace(margin, sweep - margin, count))


def circle_round(loop: Loop) -> tuple[complex, float]:
    """A circle round the loop, centred between its two points that lie farthest apart."""
    points = np.concatenate([_traced(edge) for edge in loop.edges])
    apart = abs(points[:, None] - points)
    centre = points[np.argwhere(apart > (1 - 1e-9) * apart.max())].mean()
    return complex(centre), float(abs(points - centre).max())


def _hull(loop: Loop) -> Loop:
    points = as_pairs(np.concatenate([_traced(edge) for edge in loop.edges]))
    return Loop.polygon(points[ConvexHull(points).vertices].tolist())


def _normal_rays(edges: Sequence[Edge], spacing: float) -> tuple[Array, Array]:
    """Origins and headings to the left of a chain of edges, with a fan at each corner."""
    origins, headings = list[complex](), list[complex]()
    for edge in edges:
        steps = math.ceil(max(abs(edge.sweep) / _RAY_SPACING, edge.length / spacing) - 1e-6)
        for share in np.linspace(0, 1, steps + 1).tolist():
            origins.append(complex(*edge.point(share)))
            headings.append(1j * edge.heading(share))
    for edge, after in pairwise((*edges, edges[0])):
        turn = float(np.angle(after.heading(0) / edge.heading(1)))
        if edge.end == after.start and turn < -_RAY_SPACING:
            fan = _fan(1j * edge.heading(1), turn).tolist()
            origins += [complex(*edge.end)] * len(fan)
            headings += fan
    return np.array(origins), np.array(headings)


class _Finder:
    def __init__(self, layout: Layout, thickness: float) -> None:
        self._layout, self._thickness = layout, thickness
        pieces = layout.drawing.pieces
        lines = [_traced(piece.edge) for piece in pieces if hold_of(piece)]
        self._starts = np.concatenate([line[:-1] for line in lines])
        self._ends = np.concatenate([line[1:] for line in lines])
        self._held = [
            piece.edge for piece in pieces if any(isinstance(x, Support) for x in piece.labels)
        ]

    def _clear(self, origins: Array, headings: Array) -> Array:
        """How far each ray runs on the plate before it meets an edge or a support."""
        a, b = ((x - origins[:, None]) / headings[:, None] for x in (self._starts, self._ends))
        crosses = (a.imag * b.imag <= 0) & (a.imag != b.imag)
        reach = a.real + (b - a).real * a.imag / np.where(crosses, a.imag - b.imag, 1)
        clear = np.where(crosses & (reach > 1e-6 * self._thickness), reach, np.inf).min(axis=1)
        halfway = origins + headings * np.minimum(clear, self._thickness) / 2
        return np.where(self._layout.plate.region.contains(as_pairs(halfway)), clear, 0.0)

    def _zone(
        self,
        circle: tuple[complex, float],
        rays: tuple[Array, Array],
        length: float,
        behind: float,
        rows: slice,
    ) -> Iterator[PeakZone]:
        """A zone of rays. Where a ray meets an edge or support, half of it keeps its own values."""
        if length < 1e-3 * self._thickness:
            return
        clear = self._clear(*rays)
        if (kept := clear > 0).any():
            yield PeakZone(
                centre=circle[0],
                radius=circle[1] + length,
                length=length,
                origins=rays[0][kept],
                headings=rays[1][kept],
                lengths=np.minimum(length, clear[kept]),
                covers=np.minimum(length, clear[kept] / 2),
                behind=max(behind, 1e-9),
                rows=rows,
            )

    def _is_free(self, edges: Sequence[Edge]) -> bool:
        points = [edge.point(share) for edge in edges for share in (0.25, 0.5, 0.75)]
        return all(held.nearest(points)[1].min() > 1e-3 * self._thickness for held in self._held)

    def rounded_corners(self) -> Iterator[PeakZone]:
        """As its radius shrinks, a re-entrant arc is judged like the sharp corner."""
        region, t = self._layout.plate.region, self._thickness
        loops = [region.outline.turning(left=True)]
        loops += [hole.turning(left=False) for hole in region.holes if not _is_round(hole)]
        for arc in (edge for loop in loops for edge in loop.edges if edge.bulge < 0):
            length = _faded(arc.radius, t, _ARC_RADII)
            if length and self._is_free([arc]):
                origins, headings = _normal_rays([arc], t)
                for share, sweep in ((0, math.pi / 2), (1, -math.pi / 2)):
                    fan = _fan(1j * arc.heading(share), sweep)
                    origins = np.r_[origins, np.full(len(fan), complex(*arc.point(share)))]
                    headings = np.r_[headings, fan]
                circle = arc.centre, arc.radius
                yield from self._zone(circle, (origins, headings), length, arc.radius, _ALL)

    def holes(self) -> Iterator[PeakZone]:
        """Zones round holes. The mean is unweighted, so a narrow net section carries its whole
        force."""
        for hole in self._layout.plate.region.holes:
            circle = circle_round(hole)
            radii = _ARC_RADII if _is_round(hole) else _HOLE_RADII
            length = _faded(circle[1], self._thickness, radii)
            if length and self._is_free(hole.edges):
                rays = _normal_rays(hole.turning(left=False).edges, circle[1] / 6)
                yield from self._zone(circle, rays, length, math.inf, _ALL)

    def pinholes(self) -> Iterator[PeakZone]:
        """Zones round tiny holes, where Kirchhoff shear is unbounded but the true shear is not."""
        for hole in self._layout.plate.region.holes:
            circle = circle_round(hole)
            length = _faded(circle[1], self._thickness, _PINHOLE_RADII)
            if length and self._is_free(hole.edges):
                rays = _normal_rays(hole.turning(left=False).edges, circle[1] / 6)
                yield from self._zone(circle, rays, length, circle[1], SHEAR)

    def loaded_areas(self) -> Iterator[PeakZone]:
        """Shear is a mean round the area, and so about that half a thickness from its rim.

        Moments are a mean round its centre. Both become those of a point force as it shrinks.
        """
        loads = (load for load in self._layout.plate.loads if isinstance(load, AreaLoad))
        for area in dict.fromkeys(load.over for load in loads if load.over):
            centre, radius = circle_round(area)
            if not (length := _faded(radius, self._thickness, _LOAD_RADII)):
                continue
            core = _hull(area).turning(left=False)
            origins, headings = _normal_rays(core.edges, radius / 6)
            # No mean may hide the shear on its way to a support close by.
            length = min(length, self._gap_to_supports(core, origins))
            behind = sum(edge.length for edge in core.edges) / math.tau
            for zone in self._zone((centre, radius), (origins, headings), length, behind, SHEAR):
                yield replace(zone, core=core)
            fan = _fan(core.edges[0].heading(0), math.tau)
            yield from self._zone((centre, 0), (np.full(len(fan), centre), fan), length, 0, BENDING)

    def _gap_to_supports(self, core: Loop, rim: Array) -> float:
        points = [one.point for one in self._layout.plate.supports if one.point]
        gaps = [float(abs(rim - complex(*point)).min()) for point in points]
        for edge in self._held:
            shares, distances = edge.nearest(as_pairs(rim))
            gaps.append(float(distances.min()))
            points += map(tuple, edge.points(shares).tolist())
        return 0.0 if points and core.contains(points).any() else min(gaps, default=math.inf)

    def wall_ends(self, singular_points: Sequence[SingularPoint]) -> Iterator[PeakZone]:
        """Zones at the free ends of inner walls. A short wall is averaged like a point support."""
        drawing = self._layout.drawing
        spokes = drawing.spokes()
        for spot in singular_points:
            pieces = [drawing.pieces[index] for _, index in spokes[spot.vertex]]
            held = [piece for piece in pieces if hold_of(piece)]
            if len(held) != 1 or BOUNDARY in held[0].labels:
                continue
            walls = (label for label in held[0].labels if isinstance(label, Support))
            longest = max(sum(edge.length for edge in wall.path) for wall in walls)
            length = min(_WALL_END * spot.radius, longest / 2)
            if length > spot.radius:
                fan = _fan(complex(np.exp(1j * spot.wedges[0][0])), math.tau)
                rays = np.full(len(fan), spot.at), fan
                yield from self._zone((spot.at, 0), rays, length, 0, SHEAR)


def _is_round(hole: Loop) -> bool:
    return all(edge.bulge * hole.signed_area > 0 for edge in hole.edges)


def find_peak_zones(
    layout: Layout, section: PlateSection, singular_points: Sequence[SingularPoint]
) -> tuple[list[PeakZone], ...]:
    """The zones in two stages. The second stage averages the results of the first."""
    finder = _Finder(layout, section.thickness)
    if not section.averages_peaks:
        return (list(finder.pinholes()),) if layout.plate.theory == "kirchhoff" else ()
    return (
        [*finder.wall_ends(singular_points), *finder.loaded_areas(), *finder.rounded_corners()],
        list(finder.holes()),
    )
