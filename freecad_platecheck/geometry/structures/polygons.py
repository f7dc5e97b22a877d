"""Convex polygons in the complex plane, anticlockwise, and intervals on a line.

They replace FreeCAD's Boolean operations, so fused, separate and overlapping solids read alike.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import pairwise

Polygon = Sequence[complex]
Interval = tuple[float, float]
Rectangle = tuple[float, float, float, float]
"""The least and greatest x, then the least and greatest y."""

_SLIVER = 1e-2  # mm²


def dot(a: complex, b: complex) -> float:
    return a.real * b.real + a.imag * b.imag


def _sides(polygon: Polygon) -> Iterable[tuple[complex, complex]]:
    return zip(polygon, (*polygon[1:], *polygon[:1]), strict=True)


def area(polygon: Polygon) -> float:
    return sum(((a - polygon[0]).conjugate() * (b - a)).imag for a, b in _sides(polygon)) / 2


def width(polygon: Polygon) -> float:
    """Twice the area over the perimeter, which is the width of a long strip."""
    return 2 * area(polygon) / sum(abs(b - a) for a, b in _sides(polygon))


def rectangle(x0: float, x1: float, y0: float, y1: float) -> Polygon:
    return [complex(x0, y0), complex(x1, y0), complex(x1, y1), complex(x0, y1)]


def bounds(points: Polygon) -> Rectangle:
    xs, ys = [at.real for at in points], [at.imag for at in points]
    return min(xs), max(xs), min(ys), max(ys)


def extent(points: Polygon, direction: complex) -> Interval:
    values = [dot(at, direction) for at in points]
    return min(values), max(values)


def clipped(polygon: Polygon, direction: complex, limit: float) -> Polygon:
    """The part that goes no farther than `limit` in a direction."""
    beyond = [dot(at, direction) - limit for at in polygon]
    if not beyond or max(beyond) <= 1e-7:
        return polygon
    if min(beyond) >= -1e-7:
        return ()
    kept, a, over = [], polygon[-1], beyond[-1]
    for b, next_over in zip(polygon, beyond, strict=True):
        if over * next_over < 0:
            kept.append(a + (b - a) * over / (over - next_over))
        if next_over <= 0:
            kept.append(b)
        a, over = b, next_over
    return kept


def between(polygon: Polygon, direction: complex, low: float, high: float) -> Polygon:
    return clipped(clipped(polygon, direction, high), -direction, -low)


def within(polygon: Polygon, box: Rectangle) -> Polygon:
    return between(between(polygon, 1, *box[:2]), 1j, *box[2:])


def crossing(polygon: Polygon, direction: complex, value: float) -> list[complex]:
    """The two points where a line crosses the outline, or none."""
    found = []
    for a, b in _sides(polygon):
        first, second = dot(a, direction) - value, dot(b, direction) - value
        if (first > 0) != (second > 0):
            found.append(a + (b - a) * first / (first - second))
    return found


def _half_planes(polygon: Polygon) -> Iterable[tuple[complex, float]]:
    for a, b in _sides(polygon):
        if (length := abs(b - a)) > 1e-4:
            outwards = -1j * (b - a) / length
            yield outwards, dot(a, outwards)


def beyond(polygon: Polygon, point: complex) -> float:
    """How far a point lies outside the farthest side; negative within."""
    return max(dot(point, outwards) - limit for outwards, limit in _half_planes(polygon))


def common(polygon: Polygon, other: Polygon) -> Polygon:
    for outwards, limit in _half_planes(other):
        polygon = clipped(polygon, outwards, limit)
    return polygon if area(polygon) > _SLIVER else ()


def without(polygons: Iterable[Polygon], other: Polygon) -> list[Polygon]:
    x0, x1, y0, y1 = bounds(other)
    left = []
    for polygon in polygons:
        u0, u1, v0, v1 = bounds(polygon)
        if u0 >= x1 or u1 <= x0 or v0 >= y1 or v1 <= y0 or not common(polygon, other):
            left.append(polygon)
            continue
        rest = polygon
        for outwards, limit in _half_planes(other):
            if area(outside := clipped(rest, -outwards, -limit)) > _SLIVER:
                left.append(outside)
            rest = clipped(rest, outwards, limit)
    return left


def without_all(polygon: Polygon, others: Iterable[Polygon]) -> list[Polygon]:
    """The parts of a polygon outside all the others. Bounding boxes keep it quick for hundreds."""
    left = [(bounds(polygon), polygon)]
    for other in others:
        x0, x1, y0, y1 = bounds(other)
        before, left = left, []
        for box, part in before:
            if box[0] >= x1 or box[1] <= x0 or box[2] >= y1 or box[3] <= y0:
                left.append((box, part))
            else:
                left += [(bounds(rest), rest) for rest in without([part], other)]
    return [part for _, part in left]


def trapezoids(outline: Iterable[tuple[complex, complex]]) -> list[Polygon]:
    """Cut a region into trapezoids, across the real axis. Its sides may come in any order."""
    sides = [(a, b) if a.real < b.real else (b, a) for a, b in outline]
    stops: list[float] = []
    snapped = {}
    for x in sorted(end.real for side in sides for end in side):
        if not stops or x > stops[-1] + 1e-3:
            stops.append(x)
        snapped[x] = stops[-1]
    starting = defaultdict(list)
    for index, (a, _) in enumerate(sides):
        starting[snapped[a.real]].append(index)

    def at(index: int, x: float) -> complex:
        a, b = sides[index]
        share = min(max((x - a.real) / (b.real - a.real), 0), 1)
        return complex(x, a.imag + share * (b.imag - a.imag))

    found: list[Polygon] = []
    active: list[int] = []
    opened: dict[tuple[int, int], float] = {}
    for x, following in pairwise([*stops, *stops[-1:]]):
        active = [index for index in active + starting[x] if snapped[sides[index][1].real] > x]
        active.sort(key=lambda index: at(index, (x + following) / 2).imag)
        pairs = {pair: opened.pop(pair, x) for pair in zip(active[::2], active[1::2], strict=False)}
        for (low, high), start in opened.items():
            found.append([at(low, start), at(low, x), at(high, x), at(high, start)])
        opened = pairs
    return [polygon for polygon in found if area(polygon) > _SLIVER]


def merged(intervals: Iterable[Interval], gap: float) -> list[Interval]:
    found: list[Interval] = []
    for start, end in sorted(intervals):
        if found and start <= found[-1][1] + gap:
            found[-1] = (found[-1][0], max(found[-1][1], end))
        else:
            found.append((start, end))
    return found
