"""A panel's stiffeners as beams without torsion that rest on each other, under a unit pressure."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix

from ...arrays import Array
from ...errors import AnalysisError
from ...model.panel import Panel
from ...model.stiffener import Stiffener
from ..solvers.sparse import factorised

_PIECES = 20  # between two crossings
_BEAM = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])


@dataclass(frozen=True)
class MemberForces:
    """Moments and shears at places along a stiffener. A positive moment stretches the top."""

    places: Array
    moments: Array
    shears: Array


def _tributary_width(panel: Panel, feet: tuple[float, ...], places: Array) -> Array:
    """The width of plate that is nearer to a stiffener along x than to any other support.

    With no transverse stiffeners, the plate spans one way.
    """
    lines, reach = panel.lines("x"), np.full(len(places), np.inf)
    sides = zip((0.0, panel.width), panel.edges[2:], strict=True)
    free = [y for y, edge in sides if edge.hold == "free"]
    if crossing := panel.lines("y")[1:-1]:
        ends = zip((0.0, panel.length), panel.edges[:2], strict=True)
        supports = [*crossing, *(x for x, edge in ends if edge.hold != "free")]
        reach = abs(places[:, None] - supports).min(axis=1)
    width = np.full(len(places), feet[-1] - feet[0], dtype=float)
    before, after = lines[lines.index(feet[0]) - 1], lines[lines.index(feet[-1]) + 1]
    for gap, near, far in ((feet[0] - before, before, after), (after - feet[-1], after, before)):
        # An overhang also levers load off the next support.
        lever = 0 if far in free else gap**2 / 2 / (abs(far - near) - gap)
        width += np.minimum(gap + lever if near in free else gap / 2, reach)
    return width


def solve_grillage(
    panel: Panel, inertias: Mapping[Stiffener, float]
) -> tuple[dict[Stiffener, MemberForces], Array]:
    """The forces in each member, and the greatest deflection with its x and y. Edges that are not
    clamped or free are hinges."""
    numbers: dict[tuple[float | str, ...], int] = {}
    constrained, members = [], {}
    for one in panel.stiffeners:
        seen = panel if one.along == "x" else panel.transposed()
        starts = [np.linspace(a, b, _PIECES + 1)[:-1] for a, b in seen.bays]
        places = np.concatenate([*starts, [seen.length]])
        points = [(run, one.at) if one.along == "x" else (one.at, run) for run in places.tolist()]
        keys = (key for point in points for key in (point, (one.along, *point)))
        own = np.array([numbers.setdefault(key, len(numbers)) for key in keys]).reshape(-1, 2)
        for end, edge in zip(own[[0, -1]], seen.edges[:2], strict=True):
            constrained += end[: ("free", "simple", "clamped").index(edge.hold)].tolist()
        lengths = np.diff(places)[:, None]
        scales = lengths ** np.array([0, 1, 0, 1])
        bending = panel.material.E * inertias[one] / lengths**3
        stiffness = (bending * scales)[:, :, None] * _BEAM * scales[:, None]
        tributary = _tributary_width(seen, one.feet, places[:-1] + lengths[:, 0] / 2)[:, None]
        loads = tributary * lengths * scales * np.array([6, 1, 6, -1]) / 12
        members[one] = (places, np.hstack([own[:-1], own[1:]]), stiffness, loads)

    dofs, matrices, forces = (np.concatenate([m[i] for m in members.values()]) for i in (1, 2, 3))
    rows, columns = np.repeat(dofs, 4, axis=1).ravel(), np.tile(dofs, 4).ravel()
    kept, moves = (
        np.delete(np.arange(len(numbers)), np.array(constrained, np.intp)),
        np.zeros(len(numbers)),
    )
    matrix = coo_matrix((matrices.ravel(), (rows, columns))).tocsc()[kept][:, kept]
    load = np.bincount(dofs.ravel(), forces.ravel())[kept]
    try:
        moves[kept] = factorised(matrix).solve(load)
    except RuntimeError:
        moves[:] = np.nan
    if not abs(matrix @ moves[kept] - load).max() < 1e-3 * abs(load).max():
        raise AnalysisError("As beams, the stiffeners are not held; analyse them with the plate.")

    found = {}
    for one, (places, own, stiffness, loads) in members.items():
        ends = (stiffness @ moves[own][:, :, None])[:, :, 0] - loads
        moments, shears = (ends[:, [1, 3]] * [-1, 1]).ravel(), (ends[:, [0, 2]] * [-1, 1]).ravel()
        found[one] = MemberForces(np.repeat(places, 2)[1:-1], moments, shears)
    deflections = ((abs(moves[n]), *key) for key, n in numbers.items() if len(key) == 2)
    return found, np.array(max(deflections))
