"""Which grooves and folds are deep enough to stiffen their flange or web."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ....mechanics.thin_walled.centre_line import Zone
from ....model.shapes.profile import Profile
from ....model.shapes.walls import Plane

Walls = tuple[int, ...]
_SLIGHT_TURN = math.radians(5)


@dataclass(frozen=True)
class Division:
    """A flange or web as flats with a stiffener between each two. A stiffener that does not count
    is a part of its flat, which then has several walls."""

    flats: tuple[Walls, ...]
    stiffeners: tuple[Walls, ...]


def divided(plane: Plane, counted: Collection[Walls]) -> Division:
    stiffeners = tuple(walls for walls in plane.stiffeners if walls in counted)
    starts = [plane.walls.start, *(walls[-1] + 1 for walls in stiffeners)]
    stops = [*(walls[0] for walls in stiffeners), plane.walls.stop]
    flats = tuple(tuple(range(start, stop)) for start, stop in zip(starts, stops, strict=True))
    return Division(flats, stiffeners)


def offsets(profile: Profile, first: int, last: int) -> list[float]:
    """The distances of the vertices `first` to `last` from the straight line between those two."""
    points = profile.points[first : last + 1]
    chord = points[-1] - points[0]
    return [((point - points[0]) / chord).imag * abs(chord) for point in points]


def depth_of(profile: Profile, stiffener: Walls) -> float:
    """A stiffener's depth, perpendicular to the line between the far ends of the walls beside
    it."""
    found = offsets(profile, stiffener[0] - 1, stiffener[-1] + 2)
    return max(found) - min(found)


def joined_where_straight(profile: Profile, planes: Sequence[Plane]) -> list[Plane]:
    """Joins neighbouring planes whose kink is shallower than the thickness of the sheet."""
    joined = [planes[0]]
    for plane in planes[1:]:
        before = joined[-1]
        kink = offsets(profile, before.flats[-1], plane.flats[0] + 1)[1]
        wall = plane.flats[0]
        if abs(kink) < profile.thicknesses[wall] and abs(profile.turns[wall]) < _SLIGHT_TURN:
            joined[-1] = Plane(before.flats + plane.flats, before.stiffeners + plane.stiffeners)
        else:
            joined.append(plane)
    return joined


def stiffenings(shares: Mapping[Walls, float]) -> list[tuple[float, frozenset[Walls]]]:
    """Weighted sets of counted stiffeners, the largest first. The weights add up to 1, and the
    weights of the sets that hold a stiffener add up to its share."""
    levels = sorted({0.0, 1.0, *shares.values()})
    return [
        (upper - lower, frozenset(walls for walls, share in shares.items() if share >= upper))
        for lower, upper in pairwise(levels)
    ]


def weighted_zones(alternatives: Sequence[tuple[float, Sequence[Zone]]]) -> list[Zone]:
    """Zones whose thickness at each station is the weighted mean of the alternatives."""
    if len(alternatives) == 1:
        return list(alternatives[0][1])
    cuts = {
        limit for _, zones in alternatives for zone in zones for limit in (zone.start, zone.end)
    }
    found = []
    for start, end in pairwise(sorted(cuts)):
        middle = (start + end) / 2
        share = sum(
            weight * math.prod(zone.share for zone in zones if zone.start < middle < zone.end)
            for weight, zones in alternatives
        )
        if share < 1 - 1e-9:
            found.append(Zone(start, end, share, "thinned" if share else "lost"))
    return found
