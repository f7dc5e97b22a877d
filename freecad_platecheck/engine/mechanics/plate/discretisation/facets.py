"""Replaces runs of short facets by the curve that they stand for.

A hinged polygon does not tend to the hinged curve as its facets shrink: it stays about a quarter
stiffer (Babuška's paradox). Taking the facets literally would give too small a deflection.
"""

import cmath
import math
from dataclasses import replace

from ....model.plate import LineLoad, PlaneLineLoad, Plate
from ....model.shapes.curves import Edge, Loop
from ....model.shapes.region import Region

_GREATEST_TURN = math.radians(18.5)


def _turn(before: Edge, after: Edge) -> float:
    """The angle between two like facets, or zero for any other pair of edges."""
    if before.bulge or after.bulge or not 0.4 < before.length / after.length < 2.5:
        return 0.0
    turn = cmath.phase(after.chord / before.chord)
    return turn if 1e-4 < abs(turn) < _GREATEST_TURN else 0.0


def _arcs(loop: Loop) -> dict[Edge, Edge]:
    edges, count = loop.edges, len(loop.edges)
    turns = [_turn(edges[i - 1], edges[i]) for i in range(count)]
    curvatures: dict[Edge, list[float]] = {}
    for i in range(count):
        run = [turns[i - 2], turns[i - 1], turns[i]] if count > 4 else [0.0]
        if min(run) > 0 or max(run) < 0:
            for corner in (i - 2, i - 1, i):
                pair = edges[corner - 1], edges[corner]
                curvature = 2 * turns[corner] / (pair[0].length + pair[1].length)
                for edge in pair:
                    curvatures.setdefault(edge, []).append(curvature)
    return {
        edge: replace(edge, bulge=math.tan(edge.length * (min(found) + max(found)) / 8))
        for edge, found in curvatures.items()
    }


def without_facets(plate: Plate) -> Plate:
    """The plate with curves in place of runs of facets; the same object if it has none."""
    loops = (plate.region.outline, *plate.region.holes)
    arcs = {edge: arc for loop in loops for edge, arc in _arcs(loop).items()}
    if not arcs:
        return plate
    arcs |= {edge.reversed(): arc.reversed() for edge, arc in arcs.items()}

    def curved(edges: tuple[Edge, ...]) -> tuple[Edge, ...]:
        return tuple(arcs.get(edge, edge) for edge in edges)

    outline, *holes = (Loop(curved(loop.edges)) for loop in loops)
    supports = tuple(replace(support, path=curved(support.path)) for support in plate.supports)
    loads = tuple(
        replace(load, path=curved(load.path))
        if isinstance(load, LineLoad | PlaneLineLoad)
        else load
        for load in plate.loads
    )
    return replace(plate, region=Region(outline, tuple(holes)), supports=supports, loads=loads)
