"""Shapes as the plain data of a case: the inverse of `shapes`."""

from collections.abc import Sequence
from typing import Any

from ...engine.model.shapes.curves import Edge, Loop
from ...engine.model.shapes.region import Region


def _tidy(*values: float) -> list[float]:
    return [round(value, 6) + 0.0 for value in values]


def _vertices(edges: Sequence[Edge]) -> list[list[float]]:
    return [[*edge.start, edge.bulge] if edge.bulge else list(edge.start) for edge in edges]


def path_data(path: Sequence[Edge]) -> list[list[float]]:
    return [*_vertices(path), list(path[-1].end)]


def shape_data(loop: Loop) -> dict[str, Any]:
    edges, (x0, y0, x1, y1) = loop.edges, loop.bounds
    if len(edges) == 4 and all(not e.bulge and e.chord.real * e.chord.imag == 0 for e in edges):
        origin = {"origin": _tidy(x0, y0)} if x0 or y0 else {}
        return {"rectangle": _tidy(x1 - x0, y1 - y0), **origin}
    if all(edge.bulge and abs(edge.centre - edges[0].centre) < 1e-4 for edge in edges):
        centre = edges[0].centre
        return {"circle": round(edges[0].radius, 5), "centre": _tidy(centre.real, centre.imag)}
    return {"polygon": _vertices(edges)}


def region_data(region: Region) -> dict[str, Any]:
    holes = {"holes": [shape_data(hole) for hole in region.holes]} if region.holes else {}
    return {"outline": shape_data(region.outline), **holes}
