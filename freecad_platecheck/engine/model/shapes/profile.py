"""The cross-section of a folded sheet."""

import cmath
import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

from ...errors import InputError
from .curves import Edge, Point, close_pairs, meeting_points, path_through, place

MOST_WALLS = 200


@dataclass(frozen=True)
class Profile:
    """An open chain of flat walls. Wall i runs from vertex i to vertex i + 1.

    `vertices` are (y, z) with z up: the sharp intersections of the walls' centre lines.
    `radii` has the inner radius at each vertex; 0 stands for a sharp corner or a free end.
    """

    vertices: tuple[Point, ...]
    radii: tuple[float, ...]
    thicknesses: tuple[float, ...]

    def __post_init__(self) -> None:
        if not 1 <= len(self.thicknesses) <= MOST_WALLS:
            raise InputError(f"A profile needs from 1 to {MOST_WALLS} walls.")
        for wall, chord in enumerate(self.chords):
            if abs(chord) < 1e-6:
                raise InputError(f"The profile has the point {place(self.vertices[wall])} twice.")
        self._require_open()
        for wall, chord in enumerate(self.chords):
            # The slack is for rounded coordinates, which tilt a short wall between two bends.
            if self.setbacks[wall] + self.setbacks[wall + 1] > abs(chord) * 1.001 + 0.002:
                raise InputError(
                    f"The wall from {place(self.vertices[wall])} to "
                    f"{place(self.vertices[wall + 1])} is too short for its bends; "
                    "reduce their radii."
                )

    def _require_open(self) -> None:
        if math.dist(self.vertices[0], self.vertices[-1]) < 1e-6:
            raise InputError("The profile is a closed section; only open sections are checked.")
        for vertex, turn in zip(self.vertices, self.turns, strict=True):
            if abs(turn) > math.radians(179):
                raise InputError(f"The profile doubles back on itself at {place(vertex)}.")
        edges = path_through(self.vertices, closed=False)
        for first, second in close_pairs(edges, 1e-6):
            if second > first + 1 and (met := meeting_points(edges[first], edges[second], 1e-6)):
                raise InputError(
                    f"The profile crosses or touches itself at {place(met[0])}; closed and "
                    "branched sections are not checked."
                )

    @cached_property
    def points(self) -> tuple[complex, ...]:
        """The vertices as y + iz."""
        return tuple(complex(*vertex) for vertex in self.vertices)

    @cached_property
    def chords(self) -> tuple[complex, ...]:
        return tuple(end - start for start, end in pairwise(self.points))

    @cached_property
    def turns(self) -> tuple[float, ...]:
        """The angle of the bend at each vertex, in radians and positive to the left."""
        return (0.0, *(cmath.phase(b / a) for a, b in pairwise(self.chords)), 0.0)

    @cached_property
    def middle_radii(self) -> tuple[float, ...]:
        """The radius of the centre line at each vertex."""
        inner = zip(self.radii[1:-1], pairwise(self.thicknesses), strict=True)
        return (0.0, *(r + min(pair) / 2 if r else 0.0 for r, pair in inner), 0.0)

    @cached_property
    def setbacks(self) -> tuple[float, ...]:
        """The distance from each vertex to the start of its bend."""
        bends = zip(self.middle_radii, self.turns, strict=True)
        return tuple(radius * math.tan(abs(turn) / 2) for radius, turn in bends)

    @cached_property
    def notional_widths(self) -> tuple[float, ...]:
        """b_p: each wall between the middles of its bends (EN 1993-1-3, 5.1)."""
        bends = zip(self.setbacks, self.middle_radii, self.turns, strict=True)
        g_r = [setback - radius * math.sin(abs(turn) / 2) for setback, radius, turn in bends]
        return tuple(abs(chord) - g_r[i] - g_r[i + 1] for i, chord in enumerate(self.chords))

    def outer_width(self, wall: int) -> float:
        """A wall's width over the outer faces of its neighbours, as the limits on b/t measure
        it."""
        halves = (math.tan(min(abs(turn), math.pi / 2) / 2) for turn in self.turns[wall : wall + 2])
        return abs(self.chords[wall]) + self.thicknesses[wall] / 2 * sum(halves)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        """The least y, least z, greatest y and greatest z of the vertices."""
        ys, zs = zip(*self.vertices, strict=True)
        return min(ys), min(zs), max(ys), max(zs)

    @property
    def path(self) -> tuple[Edge, ...]:
        """The true centre line, as lines and arcs."""
        corners = []
        for wall, chord in enumerate(self.chords):
            heading = chord / abs(chord)
            start = self.points[wall] + heading * self.setbacks[wall]
            end = self.points[wall + 1] - heading * self.setbacks[wall + 1]
            corners += [
                (start.real, start.imag, 0.0),
                (end.real, end.imag, math.tan(self.turns[wall + 1] / 4)),
            ]
        return path_through(corners, closed=False)

    def sharp(self) -> "Profile":
        return replace(self, radii=(0.0,) * len(self.radii))
