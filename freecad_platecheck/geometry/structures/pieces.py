"""Finds the flat pieces of steel in shapes: wherever two faces of a solid lie back to back."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np
import Part

from ...engine.arrays import Array
from . import polygons
from .boxes import Boxes, box_of
from .polygons import Polygon

THICKEST = 150.0
"""In mm. Faces farther apart are not those of a plate."""
_NARROWEST = 1.5  # the width of a plate, over its thickness
_CHIP = 4.0  # a narrower fragment may be no plate; also width over thickness
_FEW_DIRECTIONS = 24
_SAME_LEVEL = 0.01  # mm
_CHORD_ERROR = 0.2  # mm


@dataclass(eq=False, repr=False)
class Plane:
    """One direction of parallel faces. The rows of `axes` are two in-plane axes and the normal."""

    axes: Array

    def flat(self, vector: Array) -> complex:
        return complex(*(self.axes[:2] @ vector))

    def points(self, polygon: Polygon, level: float) -> Array:
        return np.array([(at.real, at.imag, level) for at in polygon]) @ self.axes


@dataclass(eq=False, repr=False)
class Body:
    """A solid, or a face that belongs to none. `source` is the index of its shape."""

    source: int
    faces: list["Face"]
    solid: bool

    @cached_property
    def points(self) -> Array:
        return np.concatenate([face.sides.reshape(-1, 3) for face in self.faces])


@dataclass(eq=False, repr=False)
class Face:
    """`sides` is (count, 2, 3). A curved face has no `normal`."""

    shape: Any
    sides: Array
    normal: Array | None
    area: float
    level: float = 0.0
    outwards: int = 0
    heading: complex = 1

    @cached_property
    def perimeter(self) -> float:
        return float(np.linalg.norm(self.sides[:, 1] - self.sides[:, 0], axis=1).sum())

    @property
    def width(self) -> float:
        """Twice the area over the perimeter, which is the width of a long strip."""
        return 2 * self.area / self.perimeter


@dataclass(eq=False, repr=False)
class Piece:
    """A convex part of a plate, between two levels along its plane's normal.

    One that is not `thin` may be the edge of another plate, or a thickening. `heading` is the
    direction of its face's edges.
    """

    plane: Plane
    polygon: Polygon
    low: float
    high: float
    body: Body
    heading: complex
    thin: bool = True
    measured: bool = True
    faces: tuple[Face, ...] = ()

    @property
    def t(self) -> float:
        return self.high - self.low

    @property
    def middle(self) -> float:
        return (self.low + self.high) / 2

    def thickens(self, other: "Piece") -> bool:
        encloses = self.low < other.low + 0.1 and self.high > other.high - 0.1
        return self.plane is other.plane and encloses and self.t > other.t + 0.1

    @cached_property
    def area(self) -> float:
        return polygons.area(self.polygon)

    @cached_property
    def box(self) -> Array:
        return box_of(
            self.plane.points(self.polygon, self.middle), abs(self.plane.axes[2]) * self.t / 2
        )


def _face(shape: Any, sign: float) -> Face:
    lines = (edge.discretize(Deflection=_CHORD_ERROR) for edge in shape.Edges if edge.Length > 1e-6)
    sides = np.array([(*a, *b) for line in lines for a, b in pairwise(line)]).reshape(-1, 2, 3)
    normal = None
    # A surface that FreeCAD cannot evaluate counts as curved, and is named with those.
    with suppress(Part.OCCError, TypeError):
        surface = shape.Surface
        if surface.TypeId == "Part::GeomPlane" or surface.isPlanar(1e-4):
            u0, u1, v0, v1 = shape.ParameterRange
            normal = sign * np.array(tuple(shape.normalAt((u0 + u1) / 2, (v0 + v1) / 2)))
    return Face(shape, sides, normal, shape.Area)


def parts_of(shape: Any) -> list[Any]:
    """Its solids, and then the faces that belong to none."""
    solids = shape.Solids
    if shape.ShapeType == "Solid":
        return list(solids)
    own = defaultdict(list)
    for face in (face for solid in solids for face in solid.Faces):
        own[face.hashCode()].append(face)
    return [*solids, *(f for f in shape.Faces if not any(map(f.isSame, own[f.hashCode()])))]


def _are_facets_of_a_curve(faces: list[Face]) -> bool:
    """Whether the faces approximate a curved surface: most of their area has scattered normals."""
    areas: dict[tuple[float, ...], float] = defaultdict(float)
    for face in faces:
        if face.normal is not None:
            areas[tuple(face.normal.round(3).tolist())] += face.area
    largest = sorted(areas.values())[-_FEW_DIRECTIONS:]
    return sum(largest) < sum(face.area for face in faces) / 2


def _faces_of(solid: Any) -> list[Face]:
    """The faces of a solid. If it was made from a mesh, coplanar triangles are joined."""
    volume = solid.Volume
    sign = 1.0 if volume > 0 else -1.0
    faces = [_face(face, sign) for face in solid.Faces]
    if sum(len(face.sides) == 3 for face in faces) <= len(faces) / 2:
        return faces
    if _are_facets_of_a_curve(faces):
        return [replace(face, normal=None) for face in faces]
    with suppress(Part.OCCError, RuntimeError):
        joined = solid.removeSplitter()
        if abs(joined.Volume - volume) < 1e-6 * abs(volume):
            return [_face(face, sign) for face in joined.Faces]
    return faces


def _body(source: int, part: Any) -> Body:
    is_solid = part.ShapeType != "Face"
    faces = _faces_of(part) if is_solid else [_face(part, 1)]
    return Body(source, [face for face in faces if len(face.sides)], is_solid)


def bodies_of(shapes: Sequence[Any]) -> list[Body]:
    found = (_body(index, part) for index, shape in enumerate(shapes) for part in parts_of(shape))
    return [body for body in found if body.faces]


def heading_of(face: Face) -> Array:
    """The direction that most of a face's outline is parallel or square to."""
    chords = face.sides[:, 1] - face.sides[:, 0]
    lengths = np.linalg.norm(chords, axis=1)
    longest = lengths.argsort()[:-9:-1]
    candidates = chords[longest] / lengths[longest, None]
    shares = abs(candidates @ chords.T)
    along, square = shares > lengths * (1 - 1e-8), shares < 1e-4 * lengths
    return np.asarray(candidates[((along + 0.99 * square) @ lengths).argmax()])


def _sorted_into_planes(bodies: list[Body]) -> dict[Face, Plane]:
    flats = [(f, f.normal) for body in bodies for f in body.faces if f.normal is not None]
    planes: list[Plane] = []
    normals, found, members = np.zeros((0, 3)), {}, defaultdict(list)
    for face, normal in sorted(flats, key=lambda pair: -pair[0].area):
        cosines = normals @ normal
        if not planes or abs(cosines).max() < 1 - 1e-10:
            x = heading_of(face)
            planes.append(Plane(np.array([x, np.cross(normal, x), normal])))
            normals, cosines = np.r_[normals, [normal]], np.r_[cosines, 1]
        best = int(abs(cosines).argmax())
        face.outwards = 1 if cosines[best] > 0 else -1
        face.level = float(face.sides[0, 0] @ normals[best])
        found[face] = planes[best]
        members[best].append(face)
    for faces in members.values():
        for before, face in pairwise(sorted(faces, key=lambda face: face.level)):
            if face.level - before.level < _SAME_LEVEL:
                face.level = before.level
    return found


def _cells(face: Face, plane: Plane) -> list[Polygon]:
    face.heading = plane.flat(heading_of(face))
    sides = face.sides @ (plane.axes[0] + 1j * plane.axes[1]) / face.heading
    return [[at * face.heading for at in cell] for cell in polygons.trapezoids(sides.tolist())]


def _paired(body: Body, plane: Plane, faces: list[Face]) -> list[Piece]:
    levels = [face.level for face in faces]
    if len(faces) == 2 and max(levels) - min(levels) > THICKEST:
        return []
    cells = [(face, cell) for face in faces for cell in _cells(face, plane)]
    limits = np.array([(*polygons.bounds(cell), face.level, face.level) for face, cell in cells])
    index = Boxes(limits.reshape(-1, 3, 2).transpose(0, 2, 1))
    behind = np.array([(0.01, 0.01, _SAME_LEVEL), (-0.01, -0.01, THICKEST)])
    shared: dict[tuple[Face, Face], list[Polygon]] = defaultdict(list)
    for (face, cell), box in zip(cells, index.boxes, strict=True):
        near = [cells[i] for i in index.meeting(box + behind)] if face.outwards < 0 else []
        for back, other in near:
            if back.outwards > 0 and (both := polygons.common(cell, other)):
                nearer = (one for inner, one in near if inner.level < back.level)
                if not any(polygons.common(both, one) for one in nearer):
                    shared[face, back].append(both)
    pieces = []
    for pair, parts in shared.items():
        (low, high), heading = (f.level for f in pair), max(pair, key=lambda f: f.area).heading
        x0, x1, y0, y1 = polygons.bounds([at / heading for part in parts for at in part])
        width = sum(map(polygons.area, parts)) / max(x1 - x0, y1 - y0)
        thin = min(width, *(face.width for face in pair)) >= _NARROWEST * (high - low)
        pieces += [Piece(plane, part, low, high, body, heading, thin, True, pair) for part in parts]
    return pieces


def _discount_chips(pieces: list[Piece], planes: dict[Face, Plane]) -> None:
    """Mark narrow pieces that share a face with another solid as fragments, not plates."""

    def mark(face: Face) -> tuple[float, ...]:
        return tuple((box_of(face.sides.reshape(-1, 3)).ravel() + 0.0123).round(1).tolist())

    narrow = [p for p in pieces if p.thin and min(f.width for f in p.faces) < _CHIP * p.t]
    levels = {face.level for piece in narrow for face in piece.faces}
    marks = {(face.outwards, mark(face)) for face in planes if face.level in levels}
    for piece in narrow:
        piece.thin = not any((-face.outwards, mark(face)) in marks for face in piece.faces)


def pieces_of(
    bodies: list[Body], thickness_of: Callable[[Any], float | None], usual: float
) -> list[Piece]:
    """The pieces of all bodies. A loose face is a mid-plane, `usual` thick by default."""
    planes, pieces = _sorted_into_planes(bodies), []
    for body in bodies:
        parallel = defaultdict(list)
        for face in filter(planes.__contains__, body.faces):
            parallel[planes[face]].append(face)
        for plane, faces in parallel.items():
            if not body.solid:
                (face,), own = faces, thickness_of(faces[0].shape)
                low, high = face.level - (own or usual) / 2, face.level + (own or usual) / 2
                pieces += [
                    Piece(plane, cell, low, high, body, face.heading, True, bool(own), (face,))
                    for cell in _cells(face, plane)
                ]
            elif len(faces) > 1:
                pieces += _paired(body, plane, faces)
    _discount_chips(pieces, planes)
    return pieces
