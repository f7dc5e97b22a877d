"""Cuts through a model, as thin strips on their centre lines."""

from collections import defaultdict
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...engine.arrays import Array
from . import polygons
from .boxes import box_of
from .junctions import TOUCHING, Plate
from .model import Model
from .pieces import Piece, Plane
from .polygons import Rectangle


@dataclass(frozen=True, eq=False)
class Strip:
    """A plate in a cut. `piece` is its thinnest; it is `doubled` where two solids overlap."""

    plate: Plate
    piece: Piece
    start: complex
    end: complex
    doubled: bool = False

    @property
    def t(self) -> float:
        return self.piece.t

    @property
    def length(self) -> float:
        return abs(self.end - self.start)

    @cached_property
    def heading(self) -> complex:
        return (self.end - self.start) / self.length

    def along(self, point: complex) -> float:
        return polygons.dot(point - self.start, self.heading)


@dataclass(frozen=True)
class Cut:
    """The rows of `axes` are the real axis, the imaginary one, and the normal of the cut."""

    model: Model
    origin: Array
    axes: Array

    def point(self, at: complex) -> Array:
        return self.origin + at.real * self.axes[0] + at.imag * self.axes[1]

    def _box(self, window: Rectangle) -> Array:
        return box_of(np.array([self.point(at) for at in polygons.rectangle(*window)]))

    def _joined(self, strips: list[Strip]) -> list[Strip]:
        strips.sort(key=lambda strip: polygons.dot(strip.start, strip.heading))
        found = strips[:1]
        for strip in strips[1:]:
            last = found[-1]
            gap = last.along(strip.start) - last.length
            middle = (last.end + strip.start) / 2
            if gap > TOUCHING and not self.model.is_filled(self.point(middle), gap, last.piece):
                found.append(strip)
                continue
            end = last.start + last.heading * max(last.length, last.along(strip.end))
            piece = min(last.piece, strip.piece, key=lambda one: one.t)
            doubled = last.doubled or -gap > 0.7 * max(last.length, strip.length)
            found[-1] = replace(last, end=end, piece=piece, doubled=doubled)
        return found

    def strips(self, window: Rectangle) -> list[Strip]:
        """The strips of the plates that are normal to the cut within a window, without doublers."""
        views: dict[Plane, list[complex]] = {}
        found = defaultdict(list)
        u, v, station = (self.axes @ self.origin).tolist()
        for piece in self.model.near(self._box(window)):
            plate = self.model.plate_of.get(piece)
            if plate is None or plate.lies_on:
                continue
            if piece.plane not in views:
                seen = piece.plane.axes @ self.axes.T
                views[piece.plane] = [*(seen[:, :2] @ (1, 1j)).tolist(), complex(*seen[:2, 2])]
            x, y, normal, along = views[piece.plane]
            ends = polygons.crossing(piece.polygon, along, station) if abs(along) > 0.9999 else []
            if len(ends) == 2 and abs(ends[0] - ends[1]) > 0.01:
                shift = normal * piece.middle - complex(u, v)
                a, b = (at.real * x + at.imag * y + shift for at in ends)
                forwards = polygons.dot(b - a, 1j * normal) > 0
                found[plate].append(Strip(plate, piece, *((a, b) if forwards else (b, a))))
        return [strip for strips in found.values() for strip in self._joined(strips)]

    def corners(self, window: Rectangle) -> Array:
        """Where edges that run square to the cut pass through a window: (count, 2)."""
        sides, index = self.model.arrises
        ends = (sides[index.meeting(self._box(window))] - self.origin) @ self.axes.T
        square = abs(ends[:, 0, :2] - ends[:, 1, :2]).max(axis=1, initial=0) < 0.1
        points = ends[square & (ends[:, 0, 2] * ends[:, 1, 2] < 0), 0, :2]
        return points[((points >= window[::2]) & (points <= window[1::2])).all(axis=1)]
