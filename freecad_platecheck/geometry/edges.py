"""Turns FreeCAD's edges, of whatever curve, into lines and arcs in a plane."""

import cmath
import math
from typing import Any

import FreeCAD as App
import Part

from ..engine.model.shapes.curves import Edge, Point
from .frame import as_array, in_frame

_SAMPLES = 9
_DEEPEST_SPLIT = 6


def _point(at: complex) -> Point:
    # Rounding keeps a case the same when its model is merely moved.
    return round(at.real, 6) + 0.0, round(at.imag, 6) + 0.0


def _arc(start: complex, end: complex, sweep: float) -> Edge:
    return Edge(
        _point(start), _point(end), round(math.tan(sweep / 4), 9) if abs(sweep) > 1e-6 else 0.0
    )


def _biarc(start: complex, end: complex, leaving: complex, arriving: complex) -> list[Edge]:
    """Two arcs with the given end tangents that meet without a kink."""
    chord = end - start
    a, b = cmath.phase(leaving / chord), cmath.phase(arriving / chord)
    joint = start + chord / 2 * complex(1, math.tan((a - b) / 4))
    first = 2 * cmath.phase((joint - start) / leaving)
    return [_arc(start, joint, first), _arc(joint, end, b - a - first)]


def _chord(edge: Any) -> float:
    return float((edge.valueAt(edge.LastParameter) - edge.valueAt(edge.FirstParameter)).Length)


def plane_edges(edge: Any, frame: Any, tolerance: float) -> list[Edge]:
    """Project an edge on the frame's plane as lines and arcs; empty if it becomes a point."""

    def at(parameters: list[float]) -> list[complex]:
        points = in_frame(frame, as_array(edge.valueAt(u) for u in parameters))
        return [complex(x, y) for x, y, _ in points]

    def fit(first: float, last: float, depth: int) -> list[Edge]:
        points = at([first + (last - first) * i / (_SAMPLES - 1) for i in range(_SAMPLES)])
        start, middle, end = points[0], points[_SAMPLES // 2], points[-1]
        extent = max(abs(point - start) for point in points)
        if extent < 1e-5:
            return []
        if abs(end - start) > 0.7 * extent:
            pairs = [(point.real, point.imag) for point in points]
            sweep = 2 * cmath.phase((end - middle) * (middle - start).conjugate())
            exact = max(1e-5 * extent, 3e-6)
            for single in (_arc(start, end, 0), _arc(start, end, sweep)):
                if single.nearest(pairs)[1].max() <= exact:
                    return [single]
            step = 1e-6 * (last - first)
            after, before = at([first + step, last - step])
            if after != start and before != end:
                arcs = _biarc(start, end, after - start, end - before)
                misses = map(min, *(arc.nearest(pairs)[1] for arc in arcs))
                if max(misses) <= tolerance:
                    return arcs
        if depth == _DEEPEST_SPLIT:
            return [_arc(start, end, 0)]
        half = (first + last) / 2
        return fit(first, half, depth + 1) + fit(half, last, depth + 1)

    if edge.Length <= 1e-7:
        return []
    if math.isclose(edge.Length, _chord(edge), rel_tol=1e-12):
        start, end = at([edge.FirstParameter, edge.LastParameter])
        return [_arc(start, end, 0)] if abs(end - start) >= 1e-5 else []
    return fit(edge.FirstParameter, edge.LastParameter, 0)


def all_plane_edges(edges: list[Any], frame: Any) -> list[Edge]:
    """Project edges on the frame's plane. Free-form curves are fitted to 1/5000 of their length."""
    return [part for edge in edges for part in plane_edges(edge, frame, 2e-4 * edge.Length)]


def wire_of(path: tuple[Edge, ...]) -> Any:
    """A FreeCAD wire in the XY plane, from lines and arcs."""
    edges = []
    for edge in path:
        start, middle, end = (App.Vector(*at, 0) for at in (edge.start, edge.point(0.5), edge.end))
        curve = Part.Arc(start, middle, end) if edge.bulge else Part.LineSegment(start, end)
        edges.append(curve.toShape())
    return Part.Wire(edges)
