"""Finds the role of each wall of a profile from its shape alone."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby, pairwise
from typing import Literal

from ...errors import InputError
from .profile import Profile

Role = Literal["flange", "web", "lip", "return", "groove", "fold"]
"""A lip is an edge fold, and a return its second fold. Grooves and folds stiffen a flange or a
web in between: a groove comes back to its plane, a fold steps to a parallel one."""

INTERMEDIATE = ("groove", "fold")
_HEM_TURN = math.radians(150)


@dataclass(frozen=True)
class Plane:
    """A whole flange, web or lip: flat walls, with the walls of a stiffener between each two."""

    flats: tuple[int, ...]
    stiffeners: tuple[tuple[int, ...], ...]

    @property
    def walls(self) -> range:
        return range(self.flats[0], self.flats[-1] + 1)

    def chord(self, profile: Profile) -> complex:
        return profile.points[self.walls.stop] - profile.points[self.walls.start]


def planes_of(roles: Sequence[str]) -> list[Plane]:
    if roles[0] in INTERMEDIATE or roles[-1] in INTERMEDIATE:
        raise InputError("The first and last wall cannot be a groove or a fold.")
    planes: list[Plane] = []
    between: tuple[int, ...] = ()
    for stiffens, run in groupby(range(len(roles)), lambda wall: roles[wall] in INTERMEDIATE):
        if stiffens:
            between = tuple(run)
            continue
        for wall in run:
            if between:
                planes[-1] = Plane((*planes[-1].flats, wall), (*planes[-1].stiffeners, between))
            else:
                planes.append(Plane((wall,), ()))
            between = ()
    return planes


def hem_walls(inwards: Sequence[complex], thickness: float) -> int:
    """The number of walls in a hem, or 0. `inwards` are the chords, from a free edge on."""
    turns = [cmath.phase(a / b) for a, b in pairwise(inwards)]
    for count in range(1, min(len(inwards), 9)):
        holder, fold = abs(inwards[count]), sum(map(abs, inwards[1:count]))
        tight = fold <= 4 * thickness or fold <= min(8 * thickness, 0.2 * holder)
        turned_back = abs(sum(turns[:count])) >= _HEM_TURN
        if tight and turned_back and holder >= max(abs(inwards[0]), fold):
            return count
    return 0


def without_hems(profile: Profile) -> range:
    """The walls that are no part of a hem."""
    counts = []
    for way, tip in ((1, 0), (-1, -1)):
        inwards = profile.chords[::way]
        count = hem_walls(inwards, profile.thicknesses[tip])
        # On a thick flange, a true lip with its return is as tight as a hem.
        widths = [abs(chord) for chord in inwards]
        is_lip = (
            count == 2
            and widths[1] >= max(0.2 * widths[2], 3 * profile.thicknesses[tip])
            and widths[2] >= 0.25 * max(widths)
        )
        counts.append(0 if is_lip else count)
    rest = range(counts[0], len(profile.chords) - counts[1])
    return rest or range(len(profile.chords))


def _levels(profile: Profile, wall: int) -> list[float]:
    """How far each vertex lies from the plane of a wall."""
    heading = profile.chords[wall] / abs(profile.chords[wall])
    return [((point - profile.points[wall]) / heading).imag for point in profile.points]


def _groove_after(profile: Profile, flat: int, periodic: bool) -> int:
    """The number of walls that leave a flat and soon come back in line with it, or 0."""
    chords, levels = profile.chords, _levels(profile, flat)
    for count in range(2, min(6, len(chords) - flat - 1)):
        after = flat + count + 1
        depth = max(map(abs, levels[flat + 2 : after]))
        span = abs(profile.points[after + 1] - profile.points[flat])
        aligned = abs(cmath.phase(chords[after] / chords[flat])) < math.radians(5)
        # In a sheet, a web's fold can happen to lie in line with the side of a distant groove.
        sloping = abs(chords[flat].imag) > 0.1 * abs(chords[flat].real)
        if periodic and sloping and span > 2 * (abs(chords[flat]) + abs(chords[after])):
            continue
        if aligned and abs(levels[after]) < 0.25 * depth:
            return count if depth < min(0.45 * (max(levels) - min(levels)), 0.4 * span) else 0
    return 0


def _is_fold(profile: Profile, wall: int) -> bool:
    """Whether a wall is a short step between two nearly parallel walls."""
    before, step, after = profile.chords[wall - 1 : wall + 2]
    levels = _levels(profile, wall - 1)
    return (
        profile.turns[wall] * profile.turns[wall + 1] < 0
        and abs(cmath.phase(after / before)) < math.radians(20)
        and abs(step) < 0.4 * (abs(before) + abs(after))
        and abs(levels[wall + 1]) < 0.35 * (max(levels) - min(levels))
    )


def _intermediate_stiffeners(profile: Profile, periodic: bool) -> dict[int, Role]:
    found: dict[int, Role] = {}
    count, flat = len(profile.chords), 0
    while flat < count:
        walls = range(flat + 1, flat + 1 + _groove_after(profile, flat, periodic))
        upright = abs(profile.chords[flat].imag) > abs(profile.chords[flat].real)
        # The inner flat of a sigma is a wall in its own right, between two folds.
        if (
            len(walls) == 3
            and upright
            and abs(profile.chords[walls[1]]) > 15 * profile.thicknesses[flat]
        ):
            found |= {walls[0]: "fold", walls[2]: "fold"}
        else:
            found |= dict.fromkeys(walls, "groove")
        flat += len(walls) + 1
    for wall in sorted(range(1, count - 1), key=lambda wall: abs(profile.chords[wall])):
        if not found.keys() & {wall - 1, wall, wall + 1} and _is_fold(profile, wall):
            found[wall] = "fold"
    return found


def _edge_folds(profile: Profile, outwards: Sequence[Plane]) -> dict[int, Role]:
    """The roles of any lip and return. `outwards` runs from the middle plane to a free edge."""
    if len(outwards) < 3 or outwards[-1].stiffeners:
        return {}
    chords = [plane.chord(profile) for plane in outwards]
    widths = [abs(chord) for chord in chords]
    left = [cmath.phase(b / a) > 0 for a, b in pairwise(chords)]
    tip = outwards[-1].flats[0]
    if (
        len(outwards) == 4
        and left[0] == left[1]
        and not outwards[2].stiffeners
        and max(widths[2:]) < 0.7 * widths[1]
    ):
        return {outwards[2].flats[0]: "lip", tip: "return"}
    # What turns outwards is a flange unless it is very short. A hat's brim always is:
    # it lies level, or ends a wall that is wider than the crown.
    if left[-1] == left[-2]:
        return {tip: "lip"} if widths[-1] < widths[-2] else {}
    is_brim = _is_steep(chords[-2]) or widths[-2] > widths[-3]
    return {tip: "lip"} if widths[-1] < 0.2 * widths[-2] and not is_brim else {}


def _is_steep(chord: complex) -> bool:
    return abs(chord.imag) > abs(chord) * math.sin(math.radians(20))


def _folds_of_an_angle(profile: Profile, planes: Sequence[Plane]) -> dict[int, Role]:
    """The edge folds if the profile is an angle: two legs, with all other planes far narrower."""
    widths = [abs(plane.chord(profile)) for plane in planes]
    first = {3: int(widths[0] < widths[-1]), 4: 1, 6: 2}.get(len(planes))
    if first is None:
        return {}
    short, long = sorted(widths[first : first + 2])
    # A channel with unequal flanges, or with one lip, must not pass for an angle.
    if len(planes) == 3:
        most = 0.5 if short >= 0.6 * long else 0.34
        if short >= 0.4 * long:  # what is too short for a lip cannot hold that leg as a flange
            most = max(most, 0.2 * long / short)
    else:
        tips = sorted((widths[0], widths[-1]))
        alike = len(planes) == 4 and tips[0] >= 0.75 * tips[1]
        most = 0.62 if short >= 0.45 * long or alike else 0.34
    found: dict[int, Role] = {}
    names: tuple[Role, ...] = ("lip", "return")
    for folds in (planes[:first][::-1], planes[first + 2 :]):
        for fold, name in zip(folds, names, strict=False):
            if fold.stiffeners or abs(fold.chord(profile)) > most * short:
                return {}
            found[fold.flats[0]] = name
    return found


def classify(
    profile: Profile, periodic: bool, given: Sequence[Role | None] = ()
) -> tuple[Role, ...]:
    """The role of each wall. `given` roles are kept, and a `periodic` pitch has no free edges.

    The walls of a hem are returns.
    """
    walls = range(len(profile.chords))
    kept = walls if periodic else without_hems(profile)
    if kept == walls:
        return _classified(profile, periodic, given)
    first, last = kept.start, kept.stop
    bare = Profile(
        profile.vertices[first : last + 1],
        (0.0, *profile.radii[first + 1 : last], 0.0),
        profile.thicknesses[first:last],
    )
    roles = dict(zip(kept, _classified(bare, periodic, given[first:last]), strict=True))
    return tuple(roles.get(wall, "return") for wall in walls)


def _classified(profile: Profile, periodic: bool, given: Sequence[Role | None]) -> tuple[Role, ...]:
    chosen = {wall: role for wall, role in enumerate(given) if role}
    roles = _intermediate_stiffeners(profile, periodic) | chosen
    planes = planes_of([roles.get(wall, "") for wall in range(len(profile.chords))])
    if not periodic:
        central = {(len(planes) - 1) // 2, len(planes) // 2}
        core = max(central, key=lambda index: abs(planes[index].chord(profile)))
        folds = _edge_folds(profile, planes[core:]) | _edge_folds(profile, planes[core::-1])
        roles = (_folds_of_an_angle(profile, planes) or folds) | roles
    for plane in planes:
        steep = _is_steep(plane.chord(profile))
        for wall in plane.flats:
            roles.setdefault(wall, "web" if steep else "flange")
    return tuple(roles[wall] for wall in range(len(profile.chords)))
