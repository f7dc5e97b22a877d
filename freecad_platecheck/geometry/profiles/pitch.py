"""Finds one pitch, from mid-trough to mid-trough, in a sheet of one or several ribs."""

import cmath
import math
from dataclasses import dataclass
from itertools import groupby, pairwise

from ...engine.errors import InputError
from .folding import TOLERANCE, Folding, rounded, spot

_LEVEL = math.radians(0.5)
_STEEPEST_GROOVE = math.radians(80)
_ALIKE = 5 * TOLERANCE


@dataclass(frozen=True)
class Pitch:
    """One pitch, turned level. In the drawing, it runs at `angle` to the y axis."""

    folding: Folding
    angle: float
    repeats: tuple[float, ...]
    notes: tuple[str, ...]


@dataclass(frozen=True)
class _Flange:
    """A crest or a trough between two vertices. It is `whole` if it has a web at both ends."""

    crest: bool
    start: int
    end: int
    whole: bool


def _height(sheet: Folding) -> float:
    return max(at.imag for at in sheet.points) - min(at.imag for at in sheet.points)


def _flanges(sheet: Folding) -> list[_Flange]:
    """The crests and troughs: level walls in the top and bottom quarters, with their grooves."""
    points, chords, height = sheet.points, sheet.chords, _height(sheet)
    bottom = min(at.imag for at in points)
    outer = [
        (wall, points[wall].imag - bottom > height / 2)
        for wall, chord in enumerate(chords)
        if abs(cmath.phase(chord)) < _LEVEL
        and abs(points[wall].imag - bottom - height / 2) > height / 4
    ]
    flanges = []
    for crest, run in groupby(outer, lambda pair: pair[1]):
        walls = [wall for wall, _ in run]
        planes = [
            [wall for wall in walls if abs(points[wall].imag - points[other].imag) < _ALIKE]
            for other in walls
        ]
        plane = max(planes, key=lambda plane: points[plane[-1] + 1].real - points[plane[0]].real)
        start, end = plane[0], plane[-1] + 1
        whole = all(
            max(abs(at.imag - points[start].imag) for at in beyond) > height / 2
            for beyond in (points[: start + 1], points[end:])
        )
        flanges.append(_Flange(crest, start, end, whole))
    return flanges


def _middle(sheet: Folding, start: int, end: int) -> float:
    """The position half way across a trough; if a groove is there, the middle of a flat."""
    points, chords = sheet.points, sheet.chords
    y = (points[start].real + points[end].real) / 2
    flats = [
        wall
        for wall in range(start, end)
        if abs(cmath.phase(chords[wall])) < _LEVEL
        and abs(points[wall].imag - points[start].imag) < _ALIKE
    ]
    for wall in flats:
        if points[wall].real + _ALIKE < y < points[wall + 1].real - _ALIKE:
            return wall + (y - points[wall].real) / chords[wall].real
    # A cut through a groove would lose the radius of its bend.
    return max(wall for wall in flats if points[wall].real < y) + 0.5


def _width(part: Folding) -> float:
    return (part.points[-1] - part.points[0]).real


def _alike(first: Folding, second: Folding) -> bool:
    return (
        len(first.points) == len(second.points)
        and all(abs(a - b) < _ALIKE for a, b in zip(first.chords, second.chords, strict=True))
        and all(abs(a - b) < _ALIKE for a, b in zip(first.radii, second.radii, strict=True))
        and first.thicknesses == second.thicknesses
    )


def _commonest(sheet: Folding, troughs: list[_Flange]) -> Folding:
    """The most common rib. Only the first and last may differ, as laps, and may not be wider."""
    middles = [_middle(sheet, trough.start, trough.end) for trough in troughs]
    ribs = [sheet.part(start, end) for start, end in pairwise(middles)]
    usual = max(
        ribs[1:-1] or ribs,
        key=lambda rib: (sum(_alike(rib, other) for other in ribs), round(_width(rib), 2)),
    )
    for number, rib in enumerate(ribs):
        lap = number in (0, len(ribs) - 1) and _width(rib) < 1.02 * _width(usual)
        if not (lap or _alike(rib, usual)):
            raise InputError(
                f"the rib from {spot(rib.points[0])} to {spot(rib.points[-1])} is unlike the "
                "others; draw the one pitch to be checked"
            )
    return usual


def _edge_halves(sheet: Folding, left: _Flange, right: _Flange) -> tuple[int, int, list[str]]:
    """The first and last vertex of a sheet of just one pitch, and notes for the user."""
    chords, count = sheet.chords, len(sheet.chords)
    if (left.start, right.end) == (0, count):
        return 0, count, []
    level = abs((sheet.points[-1] - sheet.points[0]).imag) < _ALIKE
    if level and all(
        abs(cmath.phase(chord)) < _STEEPEST_GROOVE for chord in (chords[0], chords[-1])
    ):
        return 0, count, ["The folds at its edges are taken as the halves of one stiffener."]
    return left.start, right.end, ["The folds at its edges are taken as laps, and left out."]


def _around(
    sheet: Folding, trough: _Flange, left: _Flange, right: _Flange
) -> tuple[Folding, list[str]]:
    """Assemble a pitch from a sheet's only whole trough and the ribs on either side."""
    middle = _middle(sheet, trough.start, trough.end)
    notes = ["Its pitch is put together from its only whole trough and the ribs beside it."]
    if right.whole:
        start, end = left.end, right.end
    elif left.whole:
        start, end = left.start, right.start
    else:
        start, end, folds = _edge_halves(sheet, left, right)
        notes += ["Its two edge flanges are taken as the halves of one crest.", *folds]
    pitch = sheet.part(middle, end).followed_by(sheet.part(start, middle))
    return pitch.moved(-_width(pitch) if left.whole else 0), notes


def _single_rib(sheet: Folding, left: _Flange, right: _Flange) -> tuple[Folding, list[str]]:
    start, end, folds = _edge_halves(sheet, left, right)
    trough = sheet.part(right.start, end).followed_by(sheet.part(start, left.end))
    count = len(trough.chords)
    middle = _middle(trough, 0, count)
    rib = sheet.part(left.end, right.start)
    before = trough.part(middle, count)
    before = before.moved(rib.points[0] - before.points[-1])
    note = "It is drawn as a single rib: its two edge flanges are taken as halves of one trough."
    return before.followed_by(rib).followed_by(trough.part(0, middle)), [note, *folds]


def _one_pitch(sheet: Folding) -> tuple[Folding, list[str]] | None:
    flanges = _flanges(sheet)
    troughs = [flange for flange in flanges if not flange.crest and flange.whole]
    if len(troughs) > 1:
        return _commonest(sheet, troughs), []
    for left, middle, right in zip(flanges, flanges[1:], flanges[2:], strict=False):
        if not middle.crest:
            return _around(sheet, middle, left, right)
    return _single_rib(sheet, flanges[0], flanges[2]) if len(flanges) == 3 else None


def _difference_notes(sheet: Folding, pitch: Folding) -> list[str]:
    """A note on the first corner between the whole flanges that the pitch does not have."""
    whole, width = [flange for flange in _flanges(sheet) if flange.whole], _width(pitch)
    for at in sheet.points[whole[0].start : whole[-1].end + 1] if whole else ():
        misses = (at - corner for corner in pitch.points)
        if all(math.hypot(math.remainder(m.real, width), m.imag) > 2 * _ALIKE for m in misses):
            return [f"At {spot(at)} the sheet is unlike the pitch, which alone is checked."]
    return []


def _directions(sheet: Folding) -> list[float]:
    """Two angles to try for the pitch: level, and that which gives the least height."""
    slopes = {}
    for chord in sorted(sheet.chords, key=abs):
        slope = cmath.phase(chord**2) / 2
        slope += math.pi if slope < 1e-6 - math.pi / 2 else 0.0
        slopes[round(slope, 3)] = slope
    flattest = min(slopes.values(), key=lambda slope: _height(sheet.turned(-slope)))
    level = _height(sheet) < 1.5 * _height(sheet.turned(-flattest))
    return [0.0, flattest] if level else [flattest, 0.0]


def _repeats(sheet: Folding, pitch: Folding) -> tuple[float, ...]:
    """The offsets along y at which the pitch repeats on the sheet."""
    ys, width = [at.real for at in sheet.points], _width(pitch)
    middle = pitch.points[0].real + width / 2
    first = min(math.ceil((min(ys) - middle - _ALIKE) / width), 0)
    last = max(math.floor((max(ys) - middle - _ALIKE) / width), 0)
    return tuple(rounded(number * width) for number in range(first, last + 1))


def find_pitch(drawn: Folding) -> Pitch:
    for angle in _directions(drawn):
        sheet = drawn.turned(-angle).forwards()
        found = _one_pitch(sheet)
        if found and abs((found[0].points[-1] - found[0].points[0]).imag) < _ALIKE:
            pitch, notes = found
            notes += _difference_notes(sheet, pitch)
            if abs(angle) > _LEVEL:
                notes.append(
                    f"It is turned by {-math.degrees(angle):.3g}° to lie level; check which of "
                    "its faces is the top."
                )
            return Pitch(pitch, angle, _repeats(sheet, pitch), tuple(notes))
    raise InputError(
        f"no pitch is found between {spot(drawn.points[0])} and {spot(drawn.points[-1])}; draw "
        "at least one rib with a flat crest, from mid-trough to mid-trough at one level"
    )
