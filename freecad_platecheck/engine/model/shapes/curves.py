"""Plane geometry of straight lines and circular arcs.

The engine runs without FreeCAD, and neither numpy nor scipy has exact arcs.
"""

import cmath
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array

Point = tuple[float, float]


def place(point: Sequence[float] | Array) -> str:
    """A position, for messages."""
    return "(" + ", ".join(f"{round(float(value), 2) + 0.0:g}" for value in point) + ")"


def as_complex(points: Array | Sequence[Point]) -> Array:
    array = np.asarray(points, dtype=float)
    return array[..., 0] + 1j * array[..., 1]


def as_pairs(points: Array) -> Array:
    return np.stack([points.real, points.imag], axis=-1)


def along_arcs(start: Array, end: Array, sweep: Array, share: Array | float) -> Array:
    """Complex points at a share of the way along arcs; a sweep of zero is a straight line."""
    stretch = share * np.sinc(share * sweep / math.tau) / np.sinc(sweep / math.tau)
    return start + (end - start) * stretch * np.exp(0.5j * sweep * (share - 1))


@dataclass(frozen=True)
class Edge:
    """A line, or an arc whose bulge is tan(sweep / 4), positive when it turns left."""

    start: Point
    end: Point
    bulge: float = 0.0

    @property
    def sweep(self) -> float:
        return 4 * math.atan(self.bulge)

    @property
    def chord(self) -> complex:
        return complex(*self.end) - complex(*self.start)

    @property
    def centre(self) -> complex:
        return complex(*self.start) + self.chord * (0.5 + 0.25j * (1 / self.bulge - self.bulge))

    @property
    def radius(self) -> float:
        return abs(self.centre - complex(*self.start)) if self.bulge else math.inf

    @property
    def length(self) -> float:
        return self.radius * abs(self.sweep) if self.bulge else abs(self.chord)

    def heading(self, share: float) -> complex:
        """The unit tangent."""
        return self.chord / abs(self.chord) * cmath.exp(1j * self.sweep * (share - 0.5))

    def point(self, share: float) -> Point:
        start = complex(*self.start)
        if self.bulge:
            at = self.centre + (start - self.centre) * cmath.exp(1j * self.sweep * share)
        else:
            at = start + self.chord * share
        return at.real, at.imag

    def points(self, shares: Array) -> Array:
        ends = as_complex([self.start, self.end])
        return as_pairs(along_arcs(ends[0], ends[1], np.array(self.sweep), shares))

    def reversed(self) -> "Edge":
        return Edge(self.end, self.start, -self.bulge)

    def nearest(self, points: Array | Sequence[Point]) -> tuple[Array, Array]:
        """For each point, the fraction along the edge of the nearest point on it, and the
        distance."""
        at, start = as_complex(points), complex(*self.start)
        if not self.bulge:
            share = np.clip(((at - start) / self.chord).real, 0, 1)
            return share, abs(at - start - share * self.chord)
        middle = complex(*self.point(0.5)) - self.centre
        share = np.clip(0.5 + np.angle((at - self.centre) / middle) / self.sweep, 0, 1)
        return share, abs(at - self.centre - middle * np.exp(1j * self.sweep * (share - 0.5)))

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """Least x, least y, greatest x, greatest y."""
        points = [self.start, self.end]
        if self.bulge:
            poles = as_pairs(self.centre + self.radius * np.array([1, 1j, -1, -1j]))
            points += [tuple(p) for p in poles[self.nearest(poles)[1] < 1e-9 * self.radius]]
        xs, ys = zip(*points, strict=True)
        return float(min(xs)), float(min(ys)), float(max(xs)), float(max(ys))


def path_through(vertices: Sequence[Sequence[float]], closed: bool) -> tuple[Edge, ...]:
    """Edges through (x, y) or (x, y, bulge) vertices; repeated vertices are skipped."""
    following = [*vertices[1:], *vertices[:1]] if closed else vertices[1:]
    edges = (
        Edge((a[0], a[1]), (b[0], b[1]), a[2] if len(a) > 2 and abs(a[2]) > 1e-7 else 0.0)
        for a, b in zip(vertices, following, strict=False)
    )
    return tuple(edge for edge in edges if abs(edge.chord) > 1e-9)


@dataclass(frozen=True)
class Loop:
    """A closed chain of edges."""

    edges: tuple[Edge, ...]

    @classmethod
    def polygon(cls, vertices: Sequence[Sequence[float]]) -> "Loop":
        return cls(path_through(vertices, closed=True))

    @classmethod
    def rectangle(cls, length: float, width: float, origin: Point = (0.0, 0.0)) -> "Loop":
        x, y = origin
        return cls.polygon([(x, y), (x + length, y), (x + length, y + width), (x, y + width)])

    @classmethod
    def circle(cls, radius: float, centre: Point = (0.0, 0.0)) -> "Loop":
        x, y = centre
        return cls.polygon([(x + radius, y, 1.0), (x - radius, y, 1.0)])

    @cached_property
    def signed_area(self) -> float:
        """Positive when the loop runs anticlockwise."""
        origin, area = complex(*self.edges[0].start), 0.0
        for edge in self.edges:
            area += ((complex(*edge.start) - origin).conjugate() * edge.chord).imag / 2
            if edge.bulge:
                area += edge.radius**2 * (edge.sweep - math.sin(edge.sweep)) / 2
        return area

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        x0, y0, x1, y1 = zip(*(edge.bounds for edge in self.edges), strict=True)
        return min(x0), min(y0), max(x1), max(y1)

    @property
    def size(self) -> float:
        x0, y0, x1, y1 = self.bounds
        return max(x1 - x0, y1 - y0)

    def turning(self, left: bool) -> "Loop":
        """The same loop, anticlockwise if `left` and clockwise otherwise."""
        if (self.signed_area > 0) == left:
            return self
        return Loop(tuple(edge.reversed() for edge in reversed(self.edges)))

    def contains(self, points: Array | Sequence[Point]) -> Array:
        """Whether each point is inside, by its winding number. A point on the loop may be
        either."""
        at = as_complex(points)
        winding = np.zeros(at.shape)
        for edge in self.edges:
            seen = np.angle((complex(*edge.end) - at) * np.conj(complex(*edge.start) - at))
            if edge.bulge:
                # From inside its circle, an arc is always seen turning its own way.
                within = abs(at - edge.centre) < edge.radius
                seen = np.where(within, seen % math.copysign(math.tau, edge.bulge), seen)
            winding += seen
        return abs(winding) > math.pi


def _carrier_crossings(first: Edge, second: Edge, tolerance: float) -> list[complex]:
    """Where the whole lines or circles of two edges meet; a near touch counts as one point."""
    if first.bulge and not second.bulge:
        first, second = second, first
    start, heading = complex(*first.start), first.heading(0.5)
    if not second.bulge:
        slant = (second.chord / heading).imag
        if abs(slant) < 1e-12 * abs(second.chord):
            return []
        origin = complex(*second.start)
        return [origin - second.chord * ((origin - start) / heading).imag / slant]
    if first.bulge:
        between = first.centre - second.centre
        apart, radius = abs(between), second.radius
        if apart < tolerance:
            return []
        reach = (apart**2 + radius**2 - first.radius**2) / (2 * apart)
        foot, heading = second.centre + between / apart * reach, 1j * between / apart
        gap = max(apart - radius - first.radius, abs(radius - first.radius) - apart)
    else:
        foot = start + heading * ((second.centre - start) / heading).real
        gap = abs(foot - second.centre) - second.radius
    if gap > -tolerance:
        return [foot] if gap < tolerance else []
    half = math.sqrt(max(second.radius**2 - abs(foot - second.centre) ** 2, 0))
    return [foot - half * heading, foot + half * heading]


def meeting_points(first: Edge, second: Edge, tolerance: float) -> list[Point]:
    """Where two edges cross or touch, and the ends of any stretch that they share."""
    candidates = [(at.real, at.imag) for at in _carrier_crossings(first, second, tolerance)]
    candidates += [first.start, first.end, second.start, second.end]
    on_both = np.maximum(first.nearest(candidates)[1], second.nearest(candidates)[1]) <= tolerance
    return [point for point, on in zip(candidates, on_both, strict=True) if on]


def close_pairs(edges: Sequence[Edge], tolerance: float) -> Iterator[tuple[int, int]]:
    """The pairs of edges whose bounding boxes touch."""
    boxes = np.array([edge.bounds for edge in edges])
    reaches = (boxes[:, None, :2] <= boxes[None, :, 2:] + tolerance).all(axis=2)
    for first, second in np.argwhere(np.triu(reaches & reaches.T, 1)):
        yield int(first), int(second)
