"""The two parallel planes between which a plate lies in a solid."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.shapes.curves import Loop
from ..frame import in_frame
from .skin import Facet, Skin, points_of

SAME_LEVEL = 0.01  # mm
_HIGHEST_PATTERN = 2.0  # over the thickness, as are the next two
_HIGHEST_HEM = 4.0
_WIDEST_STUD = 4.0


class NotOnePlateError(InputError):
    """The solid is more than a plate, though a wall of it may be one."""


@dataclass(frozen=True)
class Slab:
    """A plate between the levels `low` and `high` along `normal`, with its `facets`."""

    skin: Skin
    normal: Array
    low: float
    high: float
    facets: list[Facet]
    is_wall: bool = False
    rim: frozenset[Facet] = frozenset()
    """For a wall: the faces that reach its outline, and so belong to no hole."""

    @property
    def thickness(self) -> float:
        return round(self.high - self.low, 6)

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    @property
    def tolerance(self) -> float:
        return 1e-3 * self.thickness + 1e-6

    def span(self, facets: list[Facet]) -> tuple[float, float]:
        """The least and greatest height above the lower plane."""
        heights = points_of(facets) @ self.normal - self.low
        return float(heights.min()), float(heights.max())

    @cached_property
    def sunk(self) -> list[Facet]:
        """The faces that reach in between the planes: edges, holes and recesses."""
        spans = ((facet, *facet.heights(self.normal)) for facet in self.facets)
        slack = self.tolerance
        return [f for f, low, high in spans if high > self.low + slack and low < self.high - slack]

    @cached_property
    def raised(self) -> list[list[Facet]]:
        """The parts that stand out from the planes."""
        spans = ((facet, *facet.heights(self.normal)) for facet in self.facets)
        slack = self.tolerance
        return self.skin.groups(
            [f for f, low, high in spans if low < self.low - slack or high > self.high + slack]
        )

    @cached_property
    def cavities(self) -> tuple[list[Facet], list[list[Facet]]]:
        """The faces of the edges and holes, and those of each recess that does not go through."""
        through, recesses = [], []
        for group in self.skin.groups(self.sunk):
            low, high = self.span(group)
            if low < self.tolerance and high > self.thickness - self.tolerance:
                through += group
            else:
                recesses.append(group)
        return through, recesses

    def stands_on_it(self, face: Any) -> bool:
        """Whether a face is a flat side of a raised part."""
        sides = (f for part in self.raised for f in part if f.normal is not None)
        return any(not self.is_floor(side) and side.face.isSame(face) for side in sides)

    def is_floor(self, facet: Facet) -> bool:
        return facet.normal is not None and bool(abs(facet.normal @ self.normal) > 1 - 1e-7)

    @cached_property
    def cut_edges(self) -> list[Any]:
        """The edges and holes at mid-depth, or just inside the tongue of a half lap."""
        through = self.cavities[0]
        if self.rim:
            groups = self.skin.groups(through)
            through = [f for group in groups if self.rim.isdisjoint(group) for f in group]
        level = self.middle
        for floor in filter(self.is_floor, through):
            height = floor.heights(self.normal)[0]
            if floor.normal is not None and abs(height - self.middle) < 0.1 * self.thickness:
                level = height - 0.01 * self.thickness * float(floor.normal @ self.normal)
        # Slice each hole alone: the time of a slice grows faster than its number of faces.
        return [edge for group in self.skin.groups(through) for edge in self._cut(group, level)]

    def _is_upright(self, facet: Facet) -> bool:
        if facet.normal is not None:
            return bool(abs(facet.normal @ self.normal) < 1e-7)
        surface = facet.face.Surface
        is_cylinder = surface.TypeId == "Part::GeomCylinder"
        return bool(is_cylinder and abs(self.normal @ tuple(surface.Axis)) > 1 - 1e-12)

    def _cut(self, facets: list[Facet], level: float) -> list[Any]:
        normal, shell = App.Vector(*self.normal), Part.Compound([f.face for f in facets])
        low, high = self.span(facets)
        if high - low > self.thickness + self.tolerance or not all(map(self._is_upright, facets)):
            return [edge for wire in shell.slice(normal, level) for edge in wire.Edges]
        # Square edges are the same at every depth, so copy their upper rim instead of slicing.
        edges = shell.translated(normal * (level - self.high)).Edges
        return [
            edge
            for edge in edges
            if all(abs(at.dot(normal) - level) < self.tolerance for at in edge.discretize(3))
        ]

    def within(self, outline: Loop, frame: Any) -> "Slab":
        """A wall's slab with only the faces that reach over its outline."""
        candidates = self.sunk
        if not candidates:
            return replace(self, facets=[])
        points = in_frame(frame, points_of(candidates))[:, :2]
        clear = np.min([edge.nearest(points)[1] for edge in outline.edges], axis=0) > SAME_LEVEL
        stops = np.cumsum([len(facet.points) for facet in candidates])[:-1]
        inside = np.split(outline.contains(points) & clear, stops)
        flags = dict(zip(candidates, inside, strict=True))
        rim = frozenset(facet for facet in candidates if not flags[facet].all())
        groups = self.skin.groups(candidates)
        kept = [f for group in groups if any(flags[f].any() for f in group) for f in group]
        return replace(self, facets=kept, rim=rim)


def levels_of(facets: list[Facet], normal: Array) -> list[tuple[float, list[Facet]]]:
    """Parallel faces by their level along the normal, the lowest first."""
    levels: list[tuple[float, list[Facet]]] = []
    for level, facet in sorted(((f.heights(normal)[0], f) for f in facets), key=lambda p: p[0]):
        if levels and level - levels[-1][0] < SAME_LEVEL:
            levels[-1][1].append(facet)
        else:
            levels.append((level, [facet]))
    return levels


def _main_level(facets: list[Facet], normal: Array) -> float:
    """The level with the greatest area of faces; the outer one if two are equal."""
    levels = levels_of(facets, normal)[::-1]
    return max(levels, key=lambda level: round(sum(f.area for f in level[1]), 3))[0]


def _main_direction(skin: Skin) -> Array:
    """The normal of the greatest area of parallel flat faces."""
    flats = sorted((f for f in skin.facets if f.normal is not None), key=lambda f: -f.area)
    if not flats:
        raise InputError("it has no flat face")
    normals, areas = np.array([f.normal for f in flats]), np.array([f.area for f in flats])
    totals = (abs(normals[:200] @ normals.T) > 1 - 1e-7) @ areas
    if totals.max() < 0.2 * sum(facet.area for facet in skin.facets):
        raise NotOnePlateError("it is not flat: most of its surface is curved or slanted")
    return np.asarray(normals[totals.argmax()])


def _is_minor(slab: Slab, part: list[Facet], sunk: set[Facet]) -> bool:
    """Whether a raised part is a pattern, a stud or a hem, rather than a rib or a wall."""
    low, high = slab.span(part)
    height = max(-low, high - slab.thickness) / slab.thickness
    points = points_of(part)
    across = points - np.outer(points @ slab.normal, slab.normal)
    reach = np.linalg.norm(across - across.mean(axis=0), axis=1).max()
    highest = _HIGHEST_PATTERN if sunk.isdisjoint(part) else _HIGHEST_HEM
    return bool(height <= highest + 1e-3 or 2 * reach <= _WIDEST_STUD * slab.thickness)


def slab_of(skin: Skin) -> Slab:
    """The slab of a solid that is one plate as a whole."""
    normal = _main_direction(skin)
    ups, downs = skin.facing(normal), skin.facing(-normal)
    low, high = (
        (-_main_level(downs, -normal), _main_level(ups, normal)) if ups and downs else (0, 0)
    )
    if high - low < 1e-4:
        raise NotOnePlateError("its two large faces are not parallel")
    slab = Slab(skin, normal, low, high, skin.facets)
    sunk = set(slab.sunk)
    if not all(_is_minor(slab, part, sunk) for part in slab.raised):
        raise NotOnePlateError("it is folded, or parts stand out from its faces")
    return slab
