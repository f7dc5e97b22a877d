"""The points at which plate theory gives unbounded stresses, and the radius of their averaging."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....arrays import Array
from ....model.plate import LineLoad, PlaneLineLoad, Support
from ...mesh.drawing import BOUNDARY, Piece
from ...mesh.grading import RING_RATIO
from ..element.reference import line_quadrature
from ..element.section import PlateSection
from .bearing import ALIGNED
from .layout import Layout

_SLACK = math.radians(0.5)
_RAY_SPACING = math.radians(7.5)
_POINTS_PER_RAY = 6
_HOLDS = ("free", "simple", "clamped")

# The widest corner between two edge conditions whose moments stay bounded (Williams, 1951).
# Clamped beside free is bounded up to 95°, but too steep to resolve, and unbounded for Mindlin.
_BOUNDED_UP_TO = {
    frozenset({"free"}): 180,
    frozenset({"simple"}): 90,
    frozenset({"clamped"}): 180,
    frozenset({"free", "simple"}): 90,
    frozenset({"simple", "clamped"}): 126,
    frozenset({"free", "clamped"}): 0,
}


@dataclass(frozen=True)
class SingularPoint:
    """Within `radius`, a value is replaced by its mean over the thin sector that it lies in.

    `wedges` are the ranges of direction that hold material and no support line.
    `rings` is how often the mesh is cut down towards the point.
    """

    vertex: int
    at: complex
    radius: float
    wedges: tuple[tuple[float, float], ...]
    rings: int

    @cached_property
    def directions(self) -> Array:
        """Rising angles of the rays on which means are taken."""
        fans = (
            np.linspace(start + 1e-3, end - 1e-3, math.ceil((end - start) / _RAY_SPACING) + 1)
            for start, end in self.wedges
        )
        return np.concatenate(list(fans))

    @property
    def rim(self) -> Array:
        """The outer end of each ray."""
        return self.at + self.radius * np.exp(1j * self.directions)

    def quadrature(self, radius: float) -> tuple[Array, Array]:
        """Points (ray, point) and weights (point) for the mean over each sector."""
        # In the square root of the distance, the usual singularities become smooth.
        roots, weights = line_quadrature(_POINTS_PER_RAY, 1)
        rays = np.exp(1j * self.directions)[:, None]
        return self.at + radius * rays * roots**2, 4 * weights * roots**2


def hold_of(piece: Piece) -> str | None:
    """The edge condition of a piece; None if it is neither a boundary nor a support."""
    supports = [label for label in piece.labels if isinstance(label, Support)]
    holds = [
        "clamped" if support.type == "clamped" else "free" if support.k_w is not None else "simple"
        for support in supports
    ]
    if BOUNDARY in piece.labels:
        holds.append("free")
    return max(holds, key=_HOLDS.index, default=None)


def _grips(piece: Piece) -> bool:
    """Whether a piece is held fast within the plane."""
    supports = (label for label in piece.labels if isinstance(label, Support))
    return any(support.in_plane == "fixed" for support in supports)


def _bounded(angle: float, sides: list[Piece], spokes: int) -> bool:
    if _grips(sides[0]) != _grips(sides[1]):
        return False
    holds = [str(hold_of(piece)) for piece in sides]
    if abs(angle - math.pi) < _SLACK and spokes == 2:
        return holds[0] == holds[1]
    # Over an inner support the plate is continuous, which acts as a clamp under even loads.
    readings = [
        {hold} if BOUNDARY in piece.labels or hold == "free" else {hold, "clamped"}
        for piece, hold in zip(sides, holds, strict=True)
    ]
    widest = min(_BOUNDED_UP_TO[frozenset({a, b})] for a in readings[0] for b in readings[1])
    return angle < math.radians(widest) + _SLACK


def _rings(angle: float, sides: list[Piece], relative_radius: float) -> int:
    """The number of rings of smaller elements round a corner. An obtuse corner between hinged
    edges needs more, or its error pollutes the whole solution."""
    if any(hold_of(piece) != "simple" or BOUNDARY not in piece.labels for piece in sides):
        return 2
    exponent = abs(math.pi / angle - 1)
    if exponent < 0.005:
        return 2
    finest = max(0.01 ** (0.5 / exponent), 1e-6)
    return max(2, math.ceil(math.log(finest / relative_radius, RING_RATIO)))


def _ends(layout: Layout, pieces: Iterable[int]) -> set[int]:
    ends: set[int] = set()
    for piece in (layout.drawing.pieces[index] for index in pieces):
        ends ^= {piece.first, piece.last}
    return ends


def _ends_in_plane(layout: Layout) -> set[int]:
    """Where a load or a support in the plane ends, unless it presses squarely up to a corner."""
    pieces, spokes, points = layout.drawing.pieces, layout.drawing.spokes(), set[int]()

    def is_square_corner(vertex: int) -> bool:
        headings = [pieces[index].edge.heading(0) for _, index in spokes[vertex]]
        return len(headings) == 2 and abs((headings[0] / headings[1]).real) < ALIGNED

    lines = [(hold.pieces, hold.way == "across") for hold in layout.holds]
    if layout.bears_evenly:
        lines += [(tuple(layout.pieces_of(one)), False) for one in layout.plate.supports]
    for load in layout.plate.loads:
        if isinstance(load, PlaneLineLoad):
            along = max(abs((complex(*load.value) / edge.heading(0)).real) for edge in load.path)
            presses = along <= ALIGNED * math.hypot(*load.value)
            lines.append((tuple(layout.pieces_of(load)), presses))
    for line, presses in lines:
        points |= {end for end in _ends(layout, line) if not (presses and is_square_corner(end))}
    return points


def _load_points(layout: Layout) -> set[int]:
    """Point forces, point supports and the ends of line loads, where shear is unbounded."""
    points = set(layout.drawing.marks.values())
    if layout.plate.theory == "mindlin":
        for load in layout.plate.loads:
            if isinstance(load, LineLoad):
                points |= _ends(layout, layout.pieces_of(load))
    if layout.plate.pushes:
        points |= _ends_in_plane(layout)
    return points


def _on_tiny_holes(layout: Layout, section: PlateSection) -> set[int]:
    """The corners of very small holes. They need no averaging of their own, as the hole has one."""
    corners = {
        edge.start
        for hole in (layout.plate.region.holes if section.averages_peaks else ())
        for edge in hole.edges
        if sum(one.length for one in hole.edges) < section.thickness
    }
    held = (p for p in layout.drawing.pieces if any(isinstance(x, Support) for x in p.labels))
    found = {i for i, (x, y) in enumerate(layout.drawing.vertices.tolist()) if (x, y) in corners}
    return found - {end for piece in held for end in (piece.first, piece.last)}


def find_singular_points(layout: Layout, section: PlateSection) -> list[SingularPoint]:
    """The radius is the thickness, or half the way to the next edge or point if that is less."""
    drawing, thickness = layout.drawing, section.thickness
    pieces, points = drawing.pieces, _load_points(layout)
    found, passed_over = {}, _on_tiny_holes(layout, section)
    for vertex, all_spokes in enumerate(drawing.spokes()):
        spokes = [(angle, pieces[index]) for angle, index in all_spokes if hold_of(pieces[index])]
        wedges = [
            (start, start + ((end - start) % math.tau or math.tau), [first, second])
            for (start, first), (end, second) in zip(spokes, spokes[1:] + spokes[:1], strict=True)
            if BOUNDARY not in first.labels or first.first == vertex
        ]
        bounded = all(_bounded(end - start, sides, len(spokes)) for start, end, sides in wedges)
        # A material that lies askew to a corner acts as if the corner were skewed.
        askew = any(
            section.twists_along(start) or section.twists_along(end)
            for start, end, _ in wedges
            if abs(end - start - math.pi) > _SLACK
        )
        if vertex in points or ((askew or not bounded) and vertex not in passed_over):
            found[vertex] = wedges
    if not found:
        return []

    vertices = np.array(list(found))
    at = drawing.vertices[vertices]
    apart = np.linalg.norm(at[:, None] - at, axis=2)
    clear = np.where(apart > 0, apart, np.inf).min(axis=1)
    for piece in filter(hold_of, pieces):
        touching = np.isin(vertices, (piece.first, piece.last))
        reach = np.where(touching, piece.edge.radius / 2, piece.edge.nearest(at)[1])
        # The next piece along the same line is no other edge.
        start, heading = complex(*piece.edge.start), piece.edge.heading(0)
        in_line = abs(((at[:, 0] + 1j * at[:, 1] - start) / heading).imag) < 1e-6 * thickness
        on_a_line = np.array([bool(found[vertex]) for vertex in vertices])
        clear = np.minimum(clear, np.where(in_line & on_a_line & ~touching, np.inf, reach))

    singular_points = []
    for (vertex, wedges), (x, y), gap in zip(found.items(), at, clear, strict=True):
        radius = min(thickness, float(gap) / 2)
        relative = radius / drawing.region.size
        rings = max((_rings(b - a, sides, relative) for a, b, sides in wedges), default=2)
        ranges = tuple((start, end) for start, end, _ in wedges) or ((0.0, math.tau),)
        singular_points.append(SingularPoint(vertex, complex(x, y), radius, ranges, rings))
    return singular_points
