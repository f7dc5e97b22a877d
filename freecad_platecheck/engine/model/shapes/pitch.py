"""One pitch as part of an endless sheet, so that nothing depends on where it was cut."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate

from ...errors import InputError
from .curves import place
from .profile import MOST_WALLS, Profile
from .walls import Role, classify

_STRAIGHT, _STRAIGHT_AT_CUT = 2e-3, math.radians(3)
_REMEDY = "Give one pitch, lying flat, from the middle of a trough to the middle of the next."


@dataclass(frozen=True)
class Pitch:
    """A pitch of this `width`.

    `chain` is two pitches and one wall, starting at the tallest wall, so that it holds every flange
    and web whole. `sources` lists the drawn walls that form each wall of its first pitch.
    """

    width: float
    chain: Profile
    sources: tuple[tuple[int, ...], ...]


def _whole_walls(profile: Profile) -> list[tuple[int, ...]]:
    """Joins walls that continue in line, also across the cut."""
    chords, count = profile.chords, len(profile.chords)
    corners = [
        wall
        for wall in range(count)
        if abs(cmath.phase(chords[wall] / chords[wall - 1]))
        > (_STRAIGHT if wall else _STRAIGHT_AT_CUT)
    ]
    if len(corners) < 2:
        raise InputError(f"The profile has no rib. {_REMEDY}")
    stops = [*corners[1:], corners[0] + count]
    walls = [tuple(i % count for i in range(a, b)) for a, b in zip(corners, stops, strict=True)]
    heights = [abs(sum(chords[i].imag for i in wall)) for wall in walls]
    tallest = heights.index(max(heights))
    return walls[tallest:] + walls[:tallest]


def pitch_of(profile: Profile) -> Pitch:
    advance = profile.points[-1] - profile.points[0]
    if abs(advance.imag) > 2e-3 * abs(advance.real):
        ends = f"{place(profile.vertices[0])} and {place(profile.vertices[-1])}"
        raise InputError(f"The ends of the profile, {ends}, are not level. {_REMEDY}")
    sources = _whole_walls(profile)
    if 2 * len(sources) >= MOST_WALLS:
        raise InputError(f"The profile has {len(sources)} walls, too many for a pitch. {_REMEDY}")
    walls = [*sources, *sources, sources[0]]
    chords = [sum(profile.chords[i] for i in wall) for wall in walls]
    levelled = [chord - 1j * chord.real * advance.imag / advance.real for chord in chords]
    points = accumulate(levelled, initial=profile.points[walls[0][0]])
    try:
        chain = Profile(
            tuple((point.real, point.imag) for point in points),
            (0.0, *(profile.radii[wall[0]] for wall in walls[1:]), 0.0),
            tuple(min(profile.thicknesses[i] for i in wall) for wall in walls),
        )
    except InputError as error:
        raise InputError(f"The profile does not repeat as a sheet. {error} {_REMEDY}") from error
    return Pitch(abs(advance.real), chain, tuple(sources))


def classify_pitch(profile: Profile, given: Sequence[Role | None] = ()) -> tuple[Role, ...]:
    """The role of each drawn wall, also where the ends cut a stiffener. `given` roles are kept."""
    pitch = pitch_of(profile)
    chain, count = pitch.chain, len(pitch.sources)
    chosen = dict(enumerate(given))
    wishes = [next(filter(None, map(chosen.get, wall)), None) for wall in pitch.sources]
    web_to_web = Profile(
        chain.vertices[: count + 2], (0.0,) * (count + 2), chain.thicknesses[: count + 1]
    )
    roles = classify(web_to_web, True, [*wishes, wishes[0]])
    drawn = {i: roles[index] for index, wall in enumerate(pitch.sources) for i in wall}
    return tuple(drawn[wall] for wall in range(len(profile.chords)))
