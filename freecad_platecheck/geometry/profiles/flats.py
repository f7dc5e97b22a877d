"""Splits a traced line into straight flats and the bends between them."""

import cmath
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

from ...engine.errors import InputError
from ...engine.model.shapes.curves import Edge
from .folding import TOLERANCE, Folding, fitted_radii, runs_forwards, spot

_KINK = math.radians(2)
"""An arc that misses the tangent by less than this angle counts as tangent."""
_WIDEST_BEND = math.radians(152)
"""A wider bend is split in two, since its walls would intersect far away."""
_LONGEST_FACET = 10.0


@dataclass(frozen=True)
class Flat:
    """A straight part after a bend of this `radius`. Between adjoining bends its length is 0."""

    start: complex
    heading: complex
    length: float
    radius: float = 0.0

    @property
    def end(self) -> complex:
        return self.start + self.heading * self.length

    def local(self, point: complex) -> complex:
        """A point in the flat's axes: along it from its start, and to its left."""
        return (point - self.start) / self.heading

    def shifted(self, left: float) -> "Flat":
        return replace(self, start=self.start + 1j * self.heading * left)

    def turn_to(self, other: "Flat") -> float:
        return cmath.phase(other.heading / self.heading)

    def corner_with(self, following: "Flat") -> complex:
        slant = (following.heading / self.heading).imag
        offset = self.local(following.start).imag
        if abs(slant) > 2e-3:
            return following.start - following.heading * offset / slant
        if abs(offset) > TOLERANCE:
            raise InputError(
                f"a wall steps sideways at {spot(self.end)}; draw it straight, or with a fold"
            )
        return (self.end + following.start) / 2


def _as_one_bend(first: Edge, second: Edge) -> Edge | None:
    """One arc in place of two on nearly the same circle, as free-form curves give; or None."""
    sweep = first.sweep + second.sweep
    if first.bulge * second.bulge <= 0 or abs(sweep) > 1.5 * math.pi:
        return None
    whole = Edge(first.start, second.end, math.tan(sweep / 4))
    miss = whole.nearest([first.point(0.5), first.end, second.point(0.5)])[1].max()
    tangent = abs(cmath.phase(whole.heading(0) / first.heading(0))) < _KINK
    return whole if tangent and miss < 2 * TOLERANCE else None


def without_facets(edges: Sequence[Edge]) -> list[Edge]:
    """Replace three or more short, equal chords by their arc, if it is tangent at both ends."""
    kinks = [0.0, *(cmath.phase(b.heading(0) / a.heading(1)) for a, b in pairwise(edges)), 0.0]
    kept, first = [], 0
    while first < len(edges):
        edge, step, stop = edges[first], kinks[first + 1], first + 1
        slack = 0.1 * abs(step)
        while (
            stop < len(edges)
            and not (edge.bulge or edges[stop].bulge)
            and abs(edges[stop].length - edge.length) < TOLERANCE
            and abs(kinks[stop] - step) < slack
        ):
            stop += 1
        tangent = max(abs(kinks[first] - step / 2), abs(kinks[stop] - step / 2)) < slack
        if stop - first >= 3 and tangent and edge.length <= _LONGEST_FACET:
            edge = Edge(edge.start, edges[stop - 1].end, math.tan(sum(kinks[first : stop + 1]) / 4))
            first = stop - 1
        kept.append(edge)
        first += 1
    return kept


def _tidied(edges: Sequence[Edge]) -> list[Edge]:
    joined: list[Edge] = []
    for edge in without_facets(edges):
        if abs(edge.sweep) < _KINK and abs(edge.bulge * edge.chord) / 2 < TOLERANCE / 4:
            edge = replace(edge, bulge=0.0)
        if joined and (whole := _as_one_bend(joined[-1], edge)):
            joined[-1] = whole
        else:
            joined.append(edge)
    tidy = []
    for edge in joined:
        if abs(edge.sweep) > _WIDEST_BEND:
            middle, bulge = edge.point(0.5), math.tan(edge.sweep / 8)
            tidy += [Edge(edge.start, middle, bulge), Edge(middle, edge.end, bulge)]
        else:
            tidy.append(edge)
    return tidy


def flats_of(edges: Sequence[Edge]) -> list[Flat]:
    flats: list[Flat] = []
    for edge in _tidied(edges):
        straight = 0.0 if edge.bulge else edge.length
        flat = Flat(complex(*edge.start), edge.heading(0), straight)
        if not flats or abs(flats[-1].turn_to(flat)) > _KINK or (straight and flats[-1].length):
            flats.append(flat)
        elif straight:
            flats[-1] = replace(flat, radius=flats[-1].radius)
        if edge.bulge:
            flats.append(Flat(complex(*edge.end), edge.heading(1), 0.0, edge.radius))
    return flats


def folding_of(
    walls: Sequence[Flat], thicknesses: Sequence[float], inner_radii: Sequence[float]
) -> Folding:
    """Build the centre line from its flats and the radii of the bends between them."""
    corners = [before.corner_with(after) for before, after in pairwise(walls)]
    points = (walls[0].start, *corners, walls[-1].end)
    for wall, (start, end) in zip(walls, pairwise(points), strict=True):
        if ((end - start) / wall.heading).real < 1e-3:
            raise InputError(
                f"the wall at {spot(wall.start)} is too short for its thickness; remove it"
            )
    halves = [min(pair) / 2 for pair in pairwise(thicknesses)]
    middle = [r + half if r else 0.0 for r, half in zip(inner_radii, halves, strict=True)]
    fitted = fitted_radii(points, [0.0, *middle, 0.0])[1:-1]
    radii = [max(r - half, 0.0) for r, half in zip(fitted, halves, strict=True)]
    return Folding(points, (0.0, *radii, 0.0), tuple(thicknesses))


def from_open_line(edges: Sequence[Edge], thickness: float, line: str) -> Folding:
    """The centre line from an open line. `line` is "centre", or the side of the material."""
    if not runs_forwards(complex(*edges[0].start), complex(*edges[-1].end)):
        edges = [edge.reversed() for edge in reversed(edges)]
    left = {"centre": 0.0, "left": thickness / 2, "right": -thickness / 2}[line]
    flats, radii = flats_of(edges), []
    for before, after in pairwise(flats):
        inner = after.radius - left * math.copysign(1, before.turn_to(after)) - thickness / 2
        if after.radius and inner < -TOLERANCE:
            raise InputError(
                f"the bend of radius {after.radius:.3g} mm at {spot(before.end)} is too tight for "
                f"a thickness of {thickness:g} mm; enlarge it, or check the thickness and its side"
            )
        radii.append(inner if after.radius and inner > 1e-4 else 0.0)
    return folding_of([flat.shifted(left) for flat in flats], [thickness] * len(flats), radii)
