"""The area that a plate covers."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...errors import InputError
from .curves import Edge, Loop, Point, close_pairs, meeting_points, place

MOST_EDGES = 4000


@dataclass(frozen=True)
class Region:
    """An outline with holes that neither cross nor touch."""

    outline: Loop
    holes: tuple[Loop, ...] = ()

    def __post_init__(self) -> None:
        loops = {"The outline": self.outline}
        loops |= {f"Hole {number}": hole for number, hole in enumerate(self.holes, 1)}
        require_simple_loops(loops)
        starts = [hole.edges[0].start for hole in self.holes]
        for number, hole in enumerate(self.holes, 1):
            if not self.outline.contains([hole.edges[0].start])[0]:
                raise InputError(
                    f"Hole {number} at {place(hole.edges[0].start)} lies outside the outline; "
                    "move it onto the plate or remove it."
                )
            for inner in np.flatnonzero(hole.contains(starts)) + 1:
                if inner != number:
                    raise InputError(f"Hole {inner} lies inside hole {number}; remove it.")

    @cached_property
    def boundary(self) -> tuple[Edge, ...]:
        """All edges, each with the material on its left."""
        loops = [self.outline.turning(left=True), *(h.turning(left=False) for h in self.holes)]
        return tuple(edge for loop in loops for edge in loop.edges)

    @property
    def area(self) -> float:
        return abs(self.outline.signed_area) - sum(abs(hole.signed_area) for hole in self.holes)

    @property
    def size(self) -> float:
        return self.outline.size

    @cached_property
    def shorter_side(self) -> float:
        """The least width of the outline, which does not depend on how it is turned."""
        edges = self.outline.edges
        arcs = [edge.points(np.linspace(0, 1, 33)) for edge in edges if edge.bulge]
        points = np.concatenate([[edge.start for edge in edges], *arcs])
        headings = np.r_[[e.heading(0.5) for e in edges], np.exp(1j * np.linspace(0, math.pi, 90))]
        across = np.c_[-headings.imag, headings.real]
        return float(np.ptp(points @ across.T, axis=0).min())

    def contains(self, points: Array | Sequence[Point]) -> Array:
        inside = self.outline.contains(points)
        for hole in self.holes:
            inside &= ~hole.contains(points)
        return inside

    def covers(self, point: Point, tolerance: float) -> bool:
        """Whether a point lies inside the region or on its edge."""
        if self.contains([point])[0]:
            return True
        return any(edge.nearest([point])[1][0] <= tolerance for edge in self.boundary)


def _plain_corner(first: Edge, second: Edge) -> bool:
    """Whether two straight neighbours meet at a clear angle, and so only at their joint."""
    slant = (first.heading(0) / second.heading(0)).imag
    return not first.bulge and not second.bulge and abs(slant) > 0.01


def require_simple_loops(loops: dict[str, Loop]) -> None:
    """Refuse named loops that are degenerate, or that cross or touch themselves or each other."""
    for name, loop in loops.items():
        if len(loop.edges) < 2:
            raise InputError(f"{name} encloses no area; give at least three distinct corners.")
    owners = [name for name, loop in loops.items() for _ in loop.edges]
    edges = [edge for loop in loops.values() for edge in loop.edges]
    if len(edges) > MOST_EDGES:
        raise InputError(f"The plate has {len(edges)} edges; the limit is {MOST_EDGES}.")
    tolerance = 1e-8 * max(loop.size for loop in loops.values())
    for i, j in close_pairs(edges, tolerance):
        first, second = edges[i], edges[j]
        count = len(loops[owners[i]].edges)
        adjoining = owners[i] == owners[j] and j - i in (1, count - 1)
        if adjoining and _plain_corner(first, second):
            continue
        joints = {first.start, first.end} & {second.start, second.end} if adjoining else set()
        # Nearly tangent neighbours meet a second time right beside their joint.
        slack = 1e-2 * min(first.length, second.length)
        for point in meeting_points(first, second, tolerance):
            if all(math.dist(point, joint) > slack for joint in joints):
                other = "itself" if owners[i] == owners[j] else owners[i].lower()
                raise InputError(
                    f"{owners[j]} crosses or touches {other} at {place(point)}; redraw it there."
                )
    for name, loop in loops.items():
        if abs(loop.signed_area) < 1e-9 * loop.size**2:
            raise InputError(f"{name} encloses no area; its corners lie on one line.")
