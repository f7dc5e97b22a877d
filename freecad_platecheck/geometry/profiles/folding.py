"""A centre line as it is read: it may have many ribs, and any orientation."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...engine.model.shapes.curves import place
from ...engine.model.shapes.profile import Profile

TOLERANCE = 0.02
"""In mm. Ends this close are joined, and lines this close are the same."""


def spot(at: complex) -> str:
    return place((at.real, at.imag))


def rounded(value: float) -> float:
    return round(float(value), 4) + 0.0


@dataclass(frozen=True)
class Folding:
    """Like `Profile`, with points as y + iz. A part that ends at a bend keeps its radius."""

    points: tuple[complex, ...]
    radii: tuple[float, ...]
    thicknesses: tuple[float, ...]

    @property
    def chords(self) -> list[complex]:
        return [end - start for start, end in pairwise(self.points)]

    def turned(self, angle: float) -> "Folding":
        return replace(self, points=tuple(at * cmath.exp(1j * angle) for at in self.points))

    def moved(self, by: complex) -> "Folding":
        return replace(self, points=tuple(at + by for at in self.points))

    def forwards(self) -> "Folding":
        """The same line, traced from its end of least (y, z)."""
        if runs_forwards(self.points[0], self.points[-1]):
            return self
        return self.backwards()

    def backwards(self) -> "Folding":
        return Folding(self.points[::-1], self.radii[::-1], self.thicknesses[::-1])

    def part(self, start: float, end: float) -> "Folding":
        """The part between two positions, counted in vertices: 2.5 is the middle of wall 2."""
        first, last = math.floor(start), math.ceil(end)
        points, radii = list(self.points[first : last + 1]), list(self.radii[first : last + 1])
        if start != first:
            points[0], radii[0] = points[0] + self.chords[first] * (start - first), 0.0
        if end != last:
            points[-1], radii[-1] = points[-1] - self.chords[last - 1] * (last - end), 0.0
        return Folding(tuple(points), tuple(radii), self.thicknesses[first:last])

    def followed_by(self, other: "Folding") -> "Folding":
        """Append another line at this one's end. Two halves of a wall become one wall."""
        points = other.moved(self.points[-1] - other.points[0]).points[1:]
        if abs(cmath.phase(other.chords[0] / self.chords[-1])) < 2e-3:
            thinner = min(self.thicknesses[-1], other.thicknesses[0])
            return Folding(
                self.points[:-1] + points,
                self.radii[:-1] + other.radii[1:],
                (*self.thicknesses[:-1], thinner, *other.thicknesses[1:]),
            )
        return Folding(
            self.points + points,
            (*self.radii[:-1], max(self.radii[-1], other.radii[0]), *other.radii[1:]),
            self.thicknesses + other.thicknesses,
        )

    def profile(self) -> Profile:
        return Profile(
            tuple((rounded(at.real), rounded(at.imag)) for at in self.points),
            (0.0, *map(rounded, self.radii[1:-1]), 0.0),
            tuple(map(rounded, self.thicknesses)),
        )


def runs_forwards(start: complex, end: complex) -> bool:
    step = end - start
    return step.real > 0 if abs(step.real) > TOLERANCE else step.imag > 0


def fitted_radii(points: Sequence[complex], radii: Sequence[float]) -> list[float]:
    """The centre-line radii, reduced where a small drawing error makes two bends overlap."""
    chords = [end - start for start, end in pairwise(points)]
    slopes = [0, *(math.tan(abs(cmath.phase(b / a)) / 2) for a, b in pairwise(chords)), 0]
    fitted = list(radii)
    for wall, chord in enumerate(chords):
        taken = fitted[wall] * slopes[wall] + fitted[wall + 1] * slopes[wall + 1]
        if 1.0005 * abs(chord) < taken < 1.05 * abs(chord):
            fitted[wall] *= abs(chord) / taken
            fitted[wall + 1] *= abs(chord) / taken
    return fitted
