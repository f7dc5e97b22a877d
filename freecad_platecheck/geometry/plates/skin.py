"""The faces of a shape as points, with the planes that they lie in and how they adjoin."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ..frame import as_array, fitted_plane, inner_points

FLAT = 2e-5
"""The greatest distance of a flat face from its plane, over its size."""
_STEPS = 60  # points along an edge that is as long as the whole shape

EdgeKey = tuple[int, float]


@dataclass(eq=False)
class Facet:
    """One face. `normal` points out of the solid; a curved face has none."""

    face: Any
    points: Array
    edges: list[EdgeKey]
    normal: Array | None

    @cached_property
    def area(self) -> float:
        return float(self.face.Area)

    def heights(self, direction: Array) -> tuple[float, float]:
        along = self.points @ direction
        return float(along.min()), float(along.max())


@dataclass
class Skin:
    shape: Any
    facets: list[Facet] = field(init=False)

    def __post_init__(self) -> None:
        self.size = float(self.shape.BoundBox.DiagonalLength)
        self.volume = float(self.shape.Volume) if self.shape.Solids else 0.0
        self._edge_points: dict[EdgeKey, Array] = {}
        self.facets = [facet for face in self.shape.Faces if (facet := self._facet(face))]
        self._along: dict[EdgeKey, list[Facet]] = defaultdict(list)
        for facet in self.facets:
            for key in facet.edges:
                self._along[key].append(facet)

    def _facet(self, face: Any) -> Facet | None:
        keys = []
        for edge in face.Edges:
            length = edge.Length
            if length > 1e-7:
                keys.append(key := (edge.hashCode(), round(length, 6)))
                if key not in self._edge_points:
                    count = 5 + min(int(_STEPS * length / self.size), 4 * _STEPS)
                    self._edge_points[key] = as_array(edge.discretize(count))
        if not keys:
            return None
        points = np.concatenate([*(self._edge_points[key] for key in keys), inner_points(face)])
        normal, surface = None, face.Surface.TypeId
        if surface == "Part::GeomPlane" or (
            fitted_plane(points)[2] <= FLAT * np.linalg.norm(np.ptp(points, axis=0))
        ):
            u0, u1, v0, v1 = face.ParameterRange
            normal = np.array(tuple(face.normalAt((u0 + u1) / 2, (v0 + v1) / 2)))
            normal = -normal if self.volume < 0 else normal
        return Facet(face, points, keys, normal)

    def facing(self, direction: Array) -> list[Facet]:
        """The flat faces whose normal points in this direction."""
        return [f for f in self.facets if f.normal is not None and f.normal @ direction > 1 - 1e-7]

    def neighbours(self, facets: Iterable[Facet]) -> set[Facet]:
        return {other for facet in facets for key in facet.edges for other in self._along[key]}

    def groups(self, facets: list[Facet]) -> list[list[Facet]]:
        """Split these faces into groups that are connected by shared edges."""
        order = {facet: index for index, facet in enumerate(facets)}
        waiting, groups = set(facets), []
        for first in facets:
            group: list[Facet] = []
            front = waiting & {first}
            while front:
                waiting -= front
                group += front
                front = self.neighbours(front) & waiting
            if group:
                groups.append(sorted(group, key=order.__getitem__))
        return groups


def points_of(facets: Iterable[Facet]) -> Array:
    return np.concatenate([facet.points for facet in facets])
