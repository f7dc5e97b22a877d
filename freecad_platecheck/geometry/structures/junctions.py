"""Finds where one plate stands on another."""

from collections import defaultdict
from dataclasses import dataclass, field
from functools import cache, cached_property

import numpy as np

from ...engine.arrays import Array
from ...engine.progress import Progress
from . import polygons
from .boxes import Boxes
from .pieces import Body, Piece, Plane
from .polygons import Interval

TOUCHING = 2.0
"""In mm. A weld closes such a gap between two solids."""
_FLATTEST_FOLD = np.sin(np.radians(20))
_WIDEST_CUT_OUT = 450.0  # mm: wide enough for a trough to pass through


def fillet(first: float, second: float) -> float:
    """How much of a plate a root radius, a bend or a weld may take up, by the two thicknesses."""
    thinner = min(first, second)
    return min(6 * thinner, 32 + thinner)


@dataclass(eq=False, repr=False)
class Plate:
    """Pieces that continue each other. One that `lies_on` another is a doubler or a pad."""

    pieces: list[Piece]
    feet: list["Foot"] = field(default_factory=list)
    lies_on: "Plate | None" = None

    @cached_property
    def main(self) -> Piece:
        return max(self.pieces, key=lambda piece: piece.area)

    @cached_property
    def area(self) -> float:
        return sum(piece.area for piece in self.pieces)

    @cached_property
    def _long_feet(self) -> list["Foot"]:
        longest = max((foot.length for foot in self.feet), default=0.0)
        return [foot for foot in self.feet if foot.length > longest / 4]

    def plates_along(self, direction: Array) -> set["Plate"]:
        """The plates that stand on this one along a direction, for much of its length."""
        return {foot.plate for foot in self._long_feet if abs(foot.direction @ direction) > 0.99}


@dataclass(frozen=True, eq=False, repr=False)
class Foot:
    """The junction where `plate` stands on one face of another plate.

    It runs through `point` along `direction`, on the `side` of the other plate's normal. `contacts`
    are the intervals where the two touch. `half` is half its width on the face, and `reach` is what
    a fillet may add to that.
    """

    plate: Plate
    side: int
    point: Array
    direction: Array
    contacts: list[Interval]
    half: float
    reach: float

    @property
    def span(self) -> Interval:
        return self.contacts[0][0], self.contacts[-1][1]

    @property
    def length(self) -> float:
        return self.span[1] - self.span[0]


@dataclass(frozen=True)
class _Meeting:
    """How a plane meets another: the other's normal and their common line, in its own axes."""

    direction: Array
    rise: complex
    cosine: float
    along: complex


def _meeting(own: Plane, other: Plane) -> _Meeting | None:
    direction = np.cross(own.axes[2], other.axes[2])
    if (sine := np.linalg.norm(direction)) < _FLATTEST_FOLD:
        return None
    direction /= sine * np.sign(direction @ (1, 0.1, 0.01) or 1)
    normal = other.axes[2]
    return _Meeting(direction, own.flat(normal), float(own.axes[2] @ normal), own.flat(direction))


def _levels(body: Body, plane: Plane) -> Interval:
    levels = body.points @ plane.axes[2]
    return float(levels.min()), float(levels.max())


def _near(piece: Piece, meeting: _Meeting, low: float, high: float) -> Interval | None:
    """Where along the common line a piece lies between two levels of the other plane."""
    own = piece.middle * meeting.cosine
    part = polygons.between(piece.polygon, meeting.rise, low - own, high - own)
    return polygons.extent(part, meeting.along) if part else None


def _feet(
    base: Piece, other: Piece, meeting: _Meeting, plate: Plate, side: int, met: list[Interval]
) -> list[Foot]:
    planes = np.array([base.plane.axes[2], other.plane.axes[2], meeting.direction])
    point = np.linalg.solve(planes, [base.high if side > 0 else base.low, other.middle, 0])
    half, reach = other.t / 2 / abs(meeting.rise), fillet(base.t, other.t)
    runs: list[list[Interval]] = []
    for contact in polygons.merged(met, TOUCHING):
        if runs and contact[0] - runs[-1][-1][1] <= _WIDEST_CUT_OUT:
            runs[-1].append(contact)
        else:
            runs.append([contact])
    return [Foot(plate, side, point, meeting.direction, run, half, reach) for run in runs]


def join(plates: list[Plate], progress: Progress) -> None:
    """Find the junctions between plates, and store them in each plate's `feet`."""
    owned = [(plate, piece) for plate in plates for piece in plate.pieces]
    index = Boxes(np.array([piece.box for _, piece in owned]).reshape(-1, 2, 3))
    meeting, levels = cache(_meeting), cache(_levels)

    def reaches(piece: Piece, other: Piece) -> bool:
        low, high = levels(piece.body, other.plane)
        slack = TOUCHING + (0 if piece.body.solid else piece.t / 2)
        return low <= other.high + slack and high >= other.low - slack

    contacts: dict[tuple[Plate, Plate, int], list[Interval]] = defaultdict(list)
    thinnest: dict[tuple[Plate, Plate, int], tuple[Piece, Piece, _Meeting]] = {}
    for number, (plate, base) in enumerate(owned):
        progress(number / len(owned), "Finding junctions")
        for standing, other in (owned[i] for i in index.meeting(base.box, fillet(base.t, base.t))):
            own, theirs = meeting(base.plane, other.plane), meeting(other.plane, base.plane)
            if not (own and theirs and reaches(base, other) and reaches(other, base)):
                continue
            reach = fillet(base.t, other.t) + TOUCHING
            below = _near(base, own, other.low - reach, other.high + reach)
            for side, band in (
                (1, (base.high + TOUCHING, base.high + reach)),
                (-1, (base.low - reach, base.low - TOUCHING)),
            ):
                if below and (above := _near(other, theirs, *band)):
                    start, end = max(below[0], above[0]), min(below[1], above[1])
                    if end > start + 0.01:
                        key = (plate, standing, side)
                        contacts[key].append((start, end))
                        if key not in thinnest or base.t < thinnest[key][0].t:
                            thinnest[key] = (base, other, own)
    for key, met in contacts.items():
        key[0].feet += _feet(*thinnest[key], key[1], key[2], met)
