"""A model as thin flat plates and their junctions, however it is divided into solids."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import Any

import FreeCAD as App
import numpy as np
from scipy.cluster.hierarchy import DisjointSet

from ...engine.arrays import Array
from ...engine.progress import Progress, silent
from ..frame import frame_of
from . import polygons
from .boxes import Boxes, box_of
from .junctions import TOUCHING, Foot, Plate, join
from .pieces import THICKEST, Body, Face, Piece, bodies_of, heading_of, pieces_of

WIDEST_FILLING = THICKEST + 100
"""In mm. A plate continues through a crossing plate or a thickening up to this width."""
_WIDEST_FILLET = 40.0
_WIDEST_TRIM = 70.0  # mm: the face of a weld, a bend or a bulb


def _main_axes(bodies: list[Body]) -> Array:
    flats = (face for body in bodies for face in body.faces if face.normal is not None)
    largest = max(flats, key=lambda face: face.area, default=None)
    if largest is None or largest.normal is None:
        return np.eye(3)
    x = heading_of(largest)
    return np.array([x, np.cross(largest.normal, x), largest.normal])


class Model:
    """The plates of some shapes, in axes that follow the largest face to keep boxes tight.

    `axes` has those directions as rows. `own` has the first object's axes in these coordinates.
    """

    def __init__(
        self,
        shapes: Sequence[Any],
        own: Any,
        thickness_of: Callable[[Any], float | None] = lambda face: None,
        usual_thickness: float = 10.0,
        progress: Progress = silent,
    ) -> None:
        self.bodies = bodies_of(shapes)
        progress(0.05, "Finding plates")
        self.axes = _main_axes(self.bodies)
        matrix = np.array(own.toMatrix().A).reshape(4, 4)
        self.own, self.origin = (self.axes @ matrix[:3, :3]).T, self.axes @ matrix[:3, 3]
        for face in (face for body in self.bodies for face in body.faces):
            face.sides = face.sides @ self.axes.T
            face.normal = None if face.normal is None else self.axes @ face.normal
        self.pieces = pieces_of(self.bodies, thickness_of, usual_thickness)
        self.index = Boxes(np.array([piece.box for piece in self.pieces]).reshape(-1, 2, 3))
        progress(0.1, "Finding plates")
        self.plates = sorted(self._plates(), key=lambda plate: -plate.area)
        self.plate_of = {piece: plate for plate in self.plates for piece in plate.pieces}
        join(self.plates, lambda share, stage: progress(0.15 + 0.15 * share, stage))
        self._find_doublers()
        self.feet: dict[tuple[Plate, Plate], list[Foot]] = defaultdict(list)
        for plate in self.plates:
            plate.feet = [foot for foot in plate.feet if not foot.plate.lies_on]
            for foot in plate.feet:
                self.feet[plate, foot.plate].append(foot)

    def near(self, box: Array, margin: float = 0.0) -> list[Piece]:
        return [self.pieces[index] for index in self.index.meeting(box, margin)]

    def is_filled(self, point: Array, gap: float, beside: Piece) -> bool:
        """Whether a gap in a plate is where another one crosses it, or where it is thicker."""

        def fills(other: Piece) -> bool:
            if other.plane is not beside.plane:
                return other.thin and other.t + 2 * _WIDEST_FILLET >= gap
            on = (other.box[0] <= point + 0.1).all() and (point - 0.1 <= other.box[1]).all()
            return other.thickens(beside) and bool(on)

        margin = beside.t / 2 + min(gap / 2, _WIDEST_FILLET) + TOUCHING
        return gap <= WIDEST_FILLING and any(map(fills, self.near(np.array([point] * 2), margin)))

    def _continues(self, piece: Piece, other: Piece) -> bool:
        if min(piece.high, other.high) - max(piece.low, other.low) <= min(piece.t, other.t) / 2:
            return False
        first, last = np.maximum(piece.box[0], other.box[0]), np.minimum(piece.box[1], other.box[1])
        gap = float((first - last).max())
        return gap <= TOUCHING or self.is_filled((first + last) / 2, gap, piece)

    def _plates(self) -> list[Plate]:
        layers = {(piece.plane, piece.low, piece.high) for piece in self.pieces if piece.thin}
        members = [p for p in self.pieces if (p.plane, p.low, p.high) in layers]
        number, joined = {piece: n for n, piece in enumerate(members)}, DisjointSet(members)
        # Join touching pieces first, which leaves few gaps to examine.
        for reach in (TOUCHING, WIDEST_FILLING):
            for n, piece in enumerate(members):
                sideways = reach * np.sqrt(np.maximum(1 - piece.plane.axes[2] ** 2, 0))
                for other in self.near(piece.box + np.outer((-1, 1), sideways)):
                    later = other.plane is piece.plane and number.get(other, 0) > n
                    if (
                        later
                        and not joined.connected(piece, other)
                        and self._continues(piece, other)
                    ):
                        joined.merge(piece, other)
        groups = defaultdict(list)
        for piece in members:
            groups[joined[piece]].append(piece)
        return [Plate(group) for group in groups.values() if any(piece.thin for piece in group)]

    def _find_doublers(self) -> None:
        """Mark the doublers. Of two stacked plates, the one with others standing on it counts."""

        def longest_foot(plate: Plate) -> float:
            return max((foot.length for foot in plate.feet), default=0.0)

        for plate in reversed(self.plates):
            touched: dict[Plate, float] = defaultdict(float)
            for piece in plate.pieces:
                for other in self.near(piece.box, TOUCHING):
                    base = self.plate_of.get(other, plate)
                    if other.plane is piece.plane and base is not plate and not base.lies_on:
                        apart = max(piece.low - other.high, other.low - piece.high)
                        shared = polygons.common(piece.polygon, other.polygon)
                        touched[base] += polygons.area(shared) if apart <= TOUCHING else 0.0
            for base, area in touched.items():
                if area > plate.area / 2 and longest_foot(plate) <= 1.5 * longest_foot(base):
                    plate.lies_on = base

    @cached_property
    def arrises(self) -> tuple[Array, Boxes]:
        """The edges of all faces as straight segments, and an index of them."""
        sides = np.concatenate([face.sides for body in self.bodies for face in body.faces])
        return sides, Boxes(np.sort(sides, axis=1))

    def _lines_a_hole(self, face: Face) -> bool:
        """Whether it is a small face within the thickness of a plate, such as a countersink."""
        points = face.sides.reshape(-1, 3)
        if np.ptp(points, axis=0).max() > _WIDEST_TRIM:
            return False
        near = (piece for piece in self.near(box_of(points), TOUCHING) if piece.thin)
        spreads = ((piece, points @ piece.plane.axes[2]) for piece in near)
        return any(abs(at - piece.middle).max() <= piece.t / 2 + 0.01 for piece, at in spreads)

    def odd_faces(self) -> list[tuple[Body, list[Face]]]:
        """The faces that are neither the face of a plate, nor its edge, nor a fillet."""
        thickest: dict[Body, float] = defaultdict(float)
        paired: dict[Face, float] = defaultdict(float)
        for piece in self.plate_of:
            thickest[piece.body] = max(thickest[piece.body], piece.t)
            for face in piece.faces:
                paired[face] += piece.area

        def is_odd(face: Face, t: float) -> bool:
            trim = face.width <= min(_WIDEST_TRIM, face.perimeter / 10)
            plain = paired[face] > face.area / 2 or face.width <= 1.05 * t or trim
            return not t or not (plain or self._lines_a_hole(face))

        found = ((b, [f for f in b.faces if is_odd(f, thickest[b])]) for b in self.bodies)
        return [(body, faces) for body, faces in found if faces]

    def placed(self, points: Array) -> Array:
        """The points in global coordinates."""
        return points @ self.axes

    def placement(self, origin: Array, axes: Array) -> Any:
        base, x, _, normal = (App.Vector(*row) for row in self.placed(np.r_[[origin], axes]))
        return frame_of(base, x, normal)
