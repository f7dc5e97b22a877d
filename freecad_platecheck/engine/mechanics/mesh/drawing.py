"""Lays lines and points over a region, and cuts them up where they meet."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...arrays import Array
from ...model.shapes.curves import Edge, Point, close_pairs, meeting_points
from ...model.shapes.region import Region

BOUNDARY = "boundary"
SNAP = 5e-4
"""Lines and points closer than this share of the plate's size count as one."""


@dataclass(frozen=True)
class Piece:
    """An edge between two vertices that nothing crosses. A boundary has material on its left."""

    first: int
    last: int
    edge: Edge
    labels: set[Hashable]


@dataclass(frozen=True)
class Drawing:
    """`marks` gives the vertex of each labelled point. What lies off the region is left out."""

    region: Region
    vertices: Array
    pieces: tuple[Piece, ...]
    marks: Mapping[Hashable, int]

    def spokes(self) -> list[list[tuple[float, int]]]:
        """For each vertex, its pieces with the angles at which they leave, anticlockwise."""
        spokes: list[list[tuple[float, int]]] = [[] for _ in self.vertices]
        for index, piece in enumerate(self.pieces):
            # Taken a little way along, so that tangent curves sort in their true order.
            leaving = {
                piece.first: piece.edge.heading(1e-4),
                piece.last: -piece.edge.heading(0.9999),
            }
            for vertex, heading in leaving.items():
                spokes[vertex].append((math.atan2(heading.imag, heading.real), index))
        return [sorted(around) for around in spokes]


class _Vertices:
    """A set of distinct points. A point near the boundary is moved onto it."""

    def __init__(self, boundary: Sequence[Edge], tolerance: float) -> None:
        self.points = np.array([edge.start for edge in boundary], dtype=float)
        self._boundary, self._tolerance = boundary, tolerance
        self._boxes = np.array([edge.bounds for edge in boundary])
        self._boxes += tolerance * np.array([-1, -1, 1, 1])

    def add(self, point: Point) -> int:
        distances = np.hypot(*(self.points - point).T)
        if distances.min() <= self._tolerance:
            return int(distances.argmin())
        near = ((self._boxes[:, :2] <= point) & (point <= self._boxes[:, 2:])).all(axis=1)
        for edge in (self._boundary[index] for index in np.flatnonzero(near).tolist()):
            fraction, distance = edge.nearest([point])
            if distance[0] <= self._tolerance:
                point = edge.point(float(fraction[0]))
                break
        self.points = np.vstack([self.points, point])
        return len(self.points) - 1

    def cut(self, edge: Edge, tolerance: float) -> list[tuple[int, int, Edge]]:
        """The parts of an edge between the vertices that lie on it."""
        fractions, distances = edge.nearest(self.points)
        on = sorted(np.flatnonzero(distances <= tolerance).tolist(), key=lambda v: fractions[v])
        parts = []
        for a, b in pairwise(on):
            bulge = math.tan(edge.sweep * (fractions[b] - fractions[a]) / 4)
            (xa, ya), (xb, yb) = self.points[[a, b]].tolist()
            parts.append((a, b, Edge((xa, ya), (xb, yb), bulge)))
        return parts


def draw(
    region: Region, lines: Mapping[Hashable, Sequence[Edge]], points: Mapping[Hashable, Point]
) -> Drawing:
    """Each piece keeps the labels of all the lines that run along it."""
    boundary = region.boundary
    labelled: dict[Edge, set[Hashable]] = {edge: {BOUNDARY} for edge in boundary}
    for label, path in lines.items():
        for edge in path:
            same = edge.reversed() if edge.reversed() in labelled else edge
            labelled.setdefault(same, set()).add(label)
    edges = list(labelled)
    tolerance = min(SNAP * region.size, 0.05 * min(abs(edge.chord) for edge in edges))

    vertices = _Vertices(boundary, tolerance)
    marks = {label: vertices.add(point) for label, point in points.items()}
    for edge in edges[len(boundary) :]:
        vertices.add(edge.start)
        vertices.add(edge.end)
    for i, j in close_pairs(edges, tolerance):
        if j >= len(boundary):
            for point in meeting_points(edges[i], edges[j], tolerance):
                vertices.add(point)

    between: dict[frozenset[int], list[Piece]] = {}
    for edge, labels in labelled.items():
        reach = 1e-9 * region.size if BOUNDARY in labels else 2 * tolerance
        for first, last, part in vertices.cut(edge, reach):
            twins = between.setdefault(frozenset((first, last)), [])
            for twin in twins:
                if math.dist(twin.edge.point(0.5), part.point(0.5)) <= 2 * tolerance:
                    twin.labels.update(labels)
                    break
            else:
                twins.append(Piece(first, last, part, set(labels)))
    return _on_region(region, vertices.points, [p for t in between.values() for p in t], marks)


def _on_region(
    region: Region, points: Array, pieces: list[Piece], marks: dict[Hashable, int]
) -> Drawing:
    inside = region.contains([piece.edge.point(0.5) for piece in pieces])
    pieces = [p for p, kept in zip(pieces, inside, strict=True) if kept or BOUNDARY in p.labels]
    used = {vertex for piece in pieces for vertex in (piece.first, piece.last)}
    marks = {
        label: vertex
        for label, vertex in marks.items()
        if vertex in used or region.contains(points[[vertex]])[0]
    }
    kept = sorted(used | set(marks.values()))
    number = {old: new for new, old in enumerate(kept)}
    return Drawing(
        region,
        points[kept],
        tuple(Piece(number[p.first], number[p.last], p.edge, p.labels) for p in pieces),
        {label: number[vertex] for label, vertex in marks.items()},
    )
