"""One plate in its own axes: where it has steel, and the ribs that stand on it."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from itertools import islice, pairwise
from typing import Literal

import numpy as np

from ...engine.arrays import Array
from . import polygons
from .boxes import Boxes, box_of
from .cuts import Cut
from .junctions import TOUCHING, Foot, Plate
from .model import Model
from .pieces import Piece
from .polygons import Interval, Polygon, Rectangle
from .sections import Profile, profile_at

Along = Literal["x", "y"]
_SQUARE = 1e-3  # radians
_RIB = 20.0  # mm: half the width of a rib that may hide the face of a thickening
_CLEAR_OF_CROSSINGS = 120.0  # mm


def spans(box: Rectangle, along: Along) -> tuple[Interval, Interval]:
    """The intervals of a rectangle along an axis and across it."""
    return (box[:2], box[2:]) if along == "x" else (box[2:], box[:2])


def rectangle_of(along: Along, run: Interval, across: Interval) -> Rectangle:
    return (*run, *across) if along == "x" else (*across, *run)


@dataclass(frozen=True, eq=False)
class Rib:
    """A foot in the axes of its plate. `along` is None if it is askew."""

    foot: Foot
    along: Along | None
    side: int
    ends: tuple[complex, complex]
    contacts: list[Interval]

    @property
    def at(self) -> float:
        middle = (self.ends[0] + self.ends[1]) / 2
        return middle.imag if self.along == "x" else middle.real

    @property
    def span(self) -> Interval:
        return self.contacts[0][0], self.contacts[-1][1]

    @cached_property
    def footprint(self) -> Polygon:
        """The area that the rib and its fillets cover on the plate."""
        start, end = self.ends
        heading, reach = (end - start) / abs(end - start), self.foot.reach + TOUCHING
        half = self.foot.half + reach
        box = polygons.rectangle(-reach, abs(end - start) + reach, -half, half)
        return [start + heading * at for at in box]

    def covers(self, run: Interval, slack: float) -> bool:
        return self.span[0] <= run[0] + slack and self.span[1] >= run[1] - slack


def _signed(direction: Array, own: Array) -> Array:
    """The direction or its opposite, whichever agrees with the object's nearest axis."""
    shares = own @ direction
    return direction * np.sign(shares[abs(shares).round(6).argmax()])


def plate_axes(model: Model, plate: Plate, x: Array) -> Array:
    """A plate's axes. On an upright plate y points up; on a level one the normal does."""
    x, normal, up = _signed(x, model.own), plate.main.plane.axes[2], model.own[2]
    y = np.cross(normal, x)
    if max(abs(y @ up), abs(normal @ up)) < 0.1:
        normal = _signed(normal, model.own)
    else:
        normal = normal * np.sign(y @ up if abs(y @ up) > abs(normal @ up) else normal @ up)
    return np.array([x, np.cross(normal, x), normal])


def _index(shapes: Iterable[Polygon]) -> Boxes:
    limits = np.array([polygons.bounds(shape) for shape in shapes])
    return Boxes(limits.reshape(-1, 2, 2).transpose(0, 2, 1))


def _corners(box: Rectangle) -> Array:
    return np.array([box[::2], box[1::2]])


class Layout:
    """The rows of `axes` are x, y and the normal of the top face."""

    def __init__(self, model: Model, plate: Plate, x: Array | None = None) -> None:
        """Unless it is given, x follows the longer side."""
        self.model, self.plate, self.t = model, plate, plate.main.t
        plane, heading = plate.main.plane, plate.main.heading
        if x is None:
            corners = [at / heading for piece in plate.pieces for at in piece.polygon]
            x0, x1, y0, y1 = polygons.bounds(corners)
            sides = zip((x1 - x0, y1 - y0), plane.points([heading, 1j * heading], 0), strict=True)
            x = max(sides, key=lambda s: (round(s[0], 2), *abs(model.own @ s[1]).round(6)))[1]
        self.axes = plate_axes(model, plate, x)
        self.sign = 1 if self.axes[2] @ plane.axes[2] > 0 else -1
        self._turn = plane.flat(self.axes[0])
        self._outlines = list(map(self.outline, plate.pieces))
        self._pieces = _index(self._outlines)
        self.extent = polygons.bounds([at for outline in self._outlines for at in outline])
        self.ribs = list(map(self._rib, plate.feet))
        self._ribs = _index(rib.footprint for rib in self.ribs)

    def turned(self) -> "Layout":
        return Layout(self.model, self.plate, self.axes[1])

    def outline(self, piece: Piece) -> Polygon:
        turned = [at / self._turn for at in piece.polygon]
        return turned if self.sign > 0 else [at.conjugate() for at in reversed(turned)]

    def levels(self, piece: Piece) -> Interval:
        return (piece.low, piece.high) if self.sign > 0 else (-piece.high, -piece.low)

    def points(self, polygon: Polygon, level: float) -> Array:
        return np.array([(at.real, at.imag, level) for at in polygon]) @ self.axes

    def _rib(self, foot: Foot) -> Rib:
        point, heading = (complex(*(self.axes[:2] @ v)) for v in (foot.point, foot.direction))
        start, end = (point + heading * s for s in foot.span)
        along: Along | None = None
        contacts = foot.contacts
        if min(abs(heading.real), abs(heading.imag)) < _SQUARE:
            along, axis = ("x", 1 + 0j) if abs(heading.real) > 0.5 else ("y", 1j)
            ends = ([point + heading * s for s in contact] for contact in contacts)
            contacts = sorted(polygons.extent(pair, axis) for pair in ends)
        return Rib(foot, along, foot.side * self.sign, (start, end), contacts)

    def ribs_in(self, box: Rectangle) -> list[Rib]:
        """The ribs on or near a rectangle."""
        return [self.ribs[index] for index in self._ribs.meeting(_corners(box))]

    def steel_in(self, box: Rectangle) -> list[tuple[Piece, Polygon]]:
        near = self._pieces.meeting(_corners(box))
        parts = ((self.plate.pieces[i], polygons.within(self._outlines[i], box)) for i in near)
        return [(piece, part) for piece, part in parts if polygons.area(part) > 1]

    def gaps_in(self, box: Rectangle, thinnest: Piece) -> list[Polygon]:
        """Where a rectangle has no steel, or less than the thinnest piece."""
        steel = [part for _, part in self.steel_in(box)]
        steel += [rib.footprint for rib in self.ribs_in(box)]
        left = polygons.without_all(polygons.rectangle(*box), steel)
        left = [gap for gap in left if polygons.area(gap) > 0.05 * abs(gap[0] - gap[len(gap) // 2])]
        if left:
            around = box_of(self.points(polygons.rectangle(*box), self.sign * thinnest.middle))
            for piece in self.model.near(around):
                if piece.thickens(thinnest):
                    x0, x1, y0, y1 = polygons.bounds(self.outline(piece))
                    grown = (x0 - _RIB, x1 + _RIB, y0 - _RIB, y1 + _RIB)
                    left = polygons.without(left, polygons.rectangle(*grown))
        return left

    def cut(self, rib: Rib, station: float) -> Cut:
        run, across = self.axes[:2] if rib.along == "x" else self.axes[1::-1]
        origin = station * run + rib.at * across + (rib.foot.point @ self.axes[2]) * self.axes[2]
        return Cut(self.model, origin, np.array([across, rib.side * self.axes[2], run]))

    def _stations(self, rib: Rib, run: Interval) -> list[float]:
        """Where to cut a rib: midway between the ribs that cross it, and at notches and tapers."""
        assert rib.along is not None
        box = rectangle_of(rib.along, run, (rib.at, rib.at))
        crossings = [one.at for one in self.ribs_in(box) if one.along not in (rib.along, None)]
        stops = sorted({*run, *(at for at in crossings if run[0] < at < run[1])})
        stretches = sorted(pairwise(stops), key=lambda pair: round(pair[0] - pair[1]))[:2]
        stations = [a + 0.499 * (b - a) for a, b in stretches]
        axis, face = self.axes["xy".index(rib.along)], rib.foot.point @ self.axes[2]
        around = box_of(self.points(polygons.rectangle(*box), face))
        tips = []
        for piece in self.model.near(around, rib.foot.half + rib.foot.reach):
            if self.model.plate_of.get(piece) is rib.foot.plate:
                points = piece.plane.points(piece.polygon, piece.middle)
                height = float((rib.side * (points @ self.axes[2] - face)).max())
                along = points @ axis
                tips.append((height, float(along.min() + along.max()) / 2))
        margin = (run[1] - run[0]) / 10  # ends may be sniped
        notches = [
            (height, at)
            for height, at in tips
            if run[0] + margin < at < run[1] - margin and TOUCHING < height < max(tips)[0] - 1
        ]
        clear = (
            at for _, at in sorted(notches) if min(abs(at - s) for s in stops) > _CLEAR_OF_CROSSINGS
        )
        stations += islice(clear, 1)
        if len(stops) == 2:  # it may taper
            stations += [run[0] + 2 * margin, run[1] - 2 * margin]
        touching = [at for at in stations if any(a < at < b for a, b in rib.contacts)]
        longest = max(rib.contacts, key=lambda c: min(c[1], run[1]) - max(c[0], run[0]))
        return touching or [(max(longest[0], run[0]) + min(longest[1], run[1])) / 2]

    def profiles(self, rib: Rib, run: Interval, size: float) -> list[Profile]:
        """The sections along part of a rib, weakest first; empty if any is larger than `size`."""
        found = []
        for station in self._stations(rib, run):
            cut = self.cut(rib, station)
            profile = profile_at(cut, self.plate, rib.foot.plate, run[1] - run[0], size)
            if profile is None:
                return []
            found.append(profile)
        return sorted(found, key=lambda profile: round(profile.inertia))
