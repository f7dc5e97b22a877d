"""Leaves out hems. A hem adds a little area, but is too shallow to stiffen its wall."""

import cmath
import math

from ...engine.model.shapes.curves import Edge, Loop
from ...engine.model.shapes.walls import hem_walls
from .folding import Folding, spot

_SLACK = math.radians(3)


def _note(at: complex) -> str:
    return f"The hem at {spot(at)} is left out, and its wall ends in a free edge."


def without_hems(folding: Folding) -> tuple[Folding, list[str]]:
    notes = []
    for _ in range(2):
        if count := hem_walls(folding.chords[::-1], folding.thicknesses[-1]):
            folding = folding.part(0, len(folding.chords) - count)
            notes.append(_note(folding.points[-1]))
        folding = folding.backwards()
    return folding, notes


def _cut_square(edges: list[Edge], cap: int) -> list[Edge] | None:
    """The outline with a closed hem replaced by a square end; None if there is no such hem.

    `edges` start with a face of the wall, followed by the `cap` edges of the fold.
    """
    if len(edges) < cap + 6:
        return None
    face, (back, tip, other) = edges[0], edges[cap + 1 : cap + 4]
    if face.bulge or back.bulge or other.bulge:
        return None
    corner, heading = complex(*face.end), face.heading(1)
    double, single = (((complex(*e.start) - corner) / heading).imag for e in (back, other))
    parallel = abs(cmath.phase(-other.heading(0) / heading)) < _SLACK
    if not parallel or abs(2 * single / double - 1) > 0.1 or tip.length > abs(double):
        return None
    end = corner + 1j * heading * single
    at = (end.real, end.imag)
    return [face, Edge(face.end, at), Edge(at, other.end), *edges[cap + 4 :]]


def without_closed_hem(loop: Loop, caps: list[list[int]]) -> tuple[Loop, str] | None:
    """Remove one hem that is pressed flat. It shows as an end of twice the thickness."""
    count = len(loop.edges)
    for cap in caps:
        onwards = [loop.edges[(cap[0] - 1 + step) % count] for step in range(count)]
        back = [loop.edges[(cap[-1] + 1 - step) % count].reversed() for step in range(count)]
        for edges in (onwards, back):
            if cut := _cut_square(edges, len(cap)):
                return Loop(tuple(cut)).turning(left=True), _note(complex(*edges[0].end))
    return None
