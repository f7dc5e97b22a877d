"""The solids and loose faces of a shape, and what is left of them beside checked areas."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import FreeCAD as App
import numpy as np

from ..engine.arrays import Array
from .structures import polygons
from .structures.junctions import Plate
from .structures.model import Model
from .structures.pieces import Piece, parts_of
from .structures.polygons import Polygon

Mark = tuple[float, ...]
_PARALLEL = 1 - 1e-6
_RIM = 2.0  # thicknesses: the width of a joint or a rounded edge
_SMALL_REST = 0.02  # of a plate's area


def corners_of(part: Any) -> Array:
    return np.array([tuple(vertex.Point) for vertex in part.Vertexes]).reshape(-1, 3)


def marked_parts(shape: Any) -> dict[Mark, Any]:
    """The solids and faces by a key of place and size, which does not depend on their object."""
    marked = {}
    for part in parts_of(shape):
        if len(corners := corners_of(part)):
            sizes = np.r_[corners.mean(axis=0), np.ptp(corners, axis=0), abs(part.Area) ** 0.5]
            marked[len(corners), *(sizes + 0.00123).round(2).tolist()] = part
    return marked


@dataclass(frozen=True)
class Area:
    """A convex area of a mid-plane, by its corners in global coordinates, and its thickness."""

    corners: Array
    normal: Array
    t: float


def area_of(model: Model, piece: Piece) -> Area:
    corners = model.placed(piece.plane.points(piece.polygon, piece.middle))
    return Area(corners, model.placed(piece.plane.axes[2]), piece.t)


def _outline_on(model: Model, piece: Piece, area: Area) -> Polygon:
    """The outline of an area in the piece's axes; empty if it lies in another plane."""
    axes = model.placed(piece.plane.axes)
    x, y, levels = axes @ area.corners.T
    if abs(axes[2] @ area.normal) < _PARALLEL:
        return ()
    if abs(levels[0] - piece.middle) > 0.45 * max(area.t, piece.t if piece.measured else 0) + 0.01:
        return ()
    outline = (x + 1j * y).tolist()
    return outline if polygons.area(outline) > 0 else outline[::-1]


def _rest_of(model: Model, plate: Plate, areas: Sequence[Area]) -> list[Array]:
    """The corners of the parts of a plate outside the areas, ignoring narrow and small ones."""
    rest, touched = [], False
    for piece in plate.pieces:
        outlines = filter(None, (_outline_on(model, piece, area) for area in areas))
        left = polygons.without_all(piece.polygon, outlines)
        touched = touched or sum(map(polygons.area, left)) < 0.99 * piece.area
        rest += [(piece, part) for part in left]
    if touched:
        rest = [(piece, part) for piece, part in rest if polygons.width(part) > _RIM * piece.t]
        if sum(polygons.area(part) for _, part in rest) < _SMALL_REST * plate.area:
            return []
    return [piece.plane.points(part, piece.middle) for piece, part in rest]


def places_outside(part: Any, areas: Sequence[Area]) -> Iterator[Array]:
    """The centre of each plate or unrecognised piece of `part` that the areas do not cover."""
    model = Model([part], App.Placement())
    rests = [_rest_of(model, plate, areas) for plate in model.plates]
    rests += [[face.sides.reshape(-1, 3) for face in faces] for _, faces in model.odd_faces()]
    for points in (np.concatenate(rest) for rest in rests if rest):
        yield model.placed((points.min(axis=0) + points.max(axis=0)) / 2)


def lie_within(points: Array, areas: Sequence[Area]) -> bool:
    """Whether each point is in the plate of one of the areas, or at its rim."""
    held = np.zeros(len(points), dtype=bool)
    for area in areas:
        sides = np.roll(area.corners, -1, axis=0) - area.corners
        across = np.cross(area.normal, sides)
        across *= np.sign(((area.corners.mean(axis=0) - area.corners) * across).sum())
        depths = np.einsum("psk,sk->ps", points[:, None] - area.corners, across)
        inside = (depths >= -(area.t + 0.5) * np.linalg.norm(sides, axis=1)).all(axis=1)
        held |= inside & (abs((points - area.corners[0]) @ area.normal) <= area.t / 2 + 0.01)
    return bool(len(points) and held.all())
