"""The spans of a plate: the areas between its supports, and their lengths."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import numpy as np

from ..arrays import Array
from .plate import Plate
from .shapes.curves import Edge, Loop, Point, as_complex, as_pairs

_LEAST_OVERHANG = 0.03  # of the plate's extent; a smaller one is no span of its own
_MOST_LINES = 12
_LEAST_BACK_SPAN = 0.25  # a shorter back span than this fraction of an overhang cannot hold it up
_IN_LINE = 0.15  # walls staggered by less than this fraction of an overhang carry it together


@dataclass(frozen=True)
class Bay:
    """A convex cell, which may reach beyond the plate. `sides` tells its side of each divider."""

    cell: Loop
    sides: tuple[bool, ...]


def _outline_points(plate: Plate) -> Array:
    shares = np.linspace(0, 1, 9)
    return as_complex(np.concatenate([edge.points(shares) for edge in plate.region.outline.edges]))


def _divides(plate: Plate, edge: Edge) -> bool:
    return not edge.bulge and edge.length > 0.1 * plate.region.shorter_side


def _grid_heading(plate: Plate) -> complex:
    """The direction of the column grid: the one that puts the columns on the fewest lines.

    In a tie, the direction of the longest straight edge is taken.
    """
    columns = np.array([complex(*support.point) for support in plate.supports if support.point])
    edges = sorted(plate.region.outline.edges, key=lambda edge: -round(edge.length, 3))
    headings = [edge.heading(0) for edge in edges if not edge.bulge]
    for column in columns:
        steps = columns[columns != column] - column
        headings += [step / abs(step) for step in sorted(steps.tolist(), key=abs)[:2]]
    slack = _LEAST_OVERHANG * plate.region.shorter_side

    def lines(heading: complex) -> int:
        local = columns / heading
        return sum(int((np.diff(np.sort(part)) > slack).sum()) for part in (local.real, local.imag))

    # Any two columns lie on some line, so a grid that is skew to the edges gets a penalty of 1.
    along_edges = sum(not edge.bulge for edge in edges)
    counts = [lines(one) + int(index >= along_edges) for index, one in enumerate(headings)]
    return headings[int(np.argmin(counts))] if headings else 1 + 0j


def _dividers(plate: Plate) -> list[tuple[complex, complex]]:
    """A point and a heading for each inner support line, and for the grid lines of columns."""
    lines = []
    grid = _grid_heading(plate) if any(support.point for support in plate.supports) else 1 + 0j
    for support in plate.supports:
        if support.point:
            lines += [(complex(*support.point), heading) for heading in (grid, 1j * grid)]
        lines += [(complex(*e.start), e.heading(0)) for e in support.path if _divides(plate, e)]
    outline, kept = _outline_points(plate), list[tuple[complex, complex]]()
    for at, heading in lines:
        offsets = ((outline - at) / heading).imag
        margin = _LEAST_OVERHANG * np.ptp(offsets)
        repeated = any(
            abs((heading / h).imag) < 0.02 and abs(((at - a) / h).imag) < margin for a, h in kept
        )
        if offsets.min() < -margin and offsets.max() > margin and not repeated:
            kept.append((at, heading))
    return kept


def has_odd_supports(plate: Plate) -> bool:
    """Whether an inner support is not used to divide the plate into bays."""
    odd = [e.point(0.5) for s in plate.supports for e in s.path if not _divides(plate, e)]
    if odd:
        gaps = np.min([edge.nearest(odd)[1] for edge in plate.region.outline.edges], axis=0)
        if gaps.max() > _LEAST_OVERHANG * plate.region.shorter_side:
            return True
    return len(_dividers(plate)) > _MOST_LINES


def _clipped(corners: list[complex], at: complex, heading: complex) -> list[complex]:
    """The part of a convex polygon to the left of a line."""
    kept = []
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        a, b = (((corner - at) / heading).imag for corner in (start, end))
        if a >= 0:
            kept.append(start)
        if a * b < 0:
            kept.append(start + (end - start) * a / (a - b))
    return kept


def bays_of(plate: Plate) -> list[Bay]:
    """A plate without inner supports is one bay."""
    x0, y0, x1, y1 = np.add(
        plate.region.outline.bounds, 0.02 * plate.region.size * np.array([-1, -1, 1, 1])
    )
    cells: list[tuple[list[complex], tuple[bool, ...]]] = [
        ([complex(x0, y0), complex(x1, y0), complex(x1, y1), complex(x0, y1)], ())
    ]
    for at, heading in _dividers(plate)[:_MOST_LINES]:
        halves = (
            (_clipped(c, at, heading * (1 if left else -1)), (*s, left))
            for c, s in cells
            for left in (True, False)
        )
        cells = [(corners, sides) for corners, sides in halves if len(corners) > 2]
    bays = [
        Bay(Loop.polygon(as_pairs(np.array(corners)).tolist()), sides) for corners, sides in cells
    ]
    bays = [
        bay
        for bay in bays
        if len(bay.cell.edges) > 2 and bay.cell.signed_area > 1e-9 * plate.region.area
    ]
    return sorted(bays, key=lambda bay: np.round(bay.cell.bounds[1::-1]).tolist())


def load_patterns(bays: list[Bay]) -> list[tuple[int, ...]]:
    """The sets of bays to load together: all, every second one, and each two neighbours with every
    second bay beyond them. With up to three bays, every set is returned."""
    every = range(len(bays))
    if len(bays) <= 3:
        return [
            chosen for count in range(len(bays), 0, -1) for chosen in combinations(every, count)
        ]
    sides = np.array([bay.sides for bay in bays])
    steps = (sides[:, None] != sides).sum(axis=2)
    seeds = [
        *([one] for one in every),
        *([a, b] for a, b in combinations(every, 2) if steps[a, b] == 1),
    ]
    parities = [steps[seed].min(axis=0) % 2 for seed in seeds]
    found = [tuple(np.flatnonzero(parity == odd).tolist()) for parity in parities for odd in (0, 1)]
    return list(dict.fromkeys(filter(None, [tuple(every), *found])))


def _column_span(columns: Array, at: complex) -> float:
    """The distance between the closest two columns around the point, or else nearest to it."""
    apart = abs(columns[:, None] - columns)
    between = abs((columns[:, None] + columns) / 2 - at) < 0.55 * apart
    if not between.any():
        apart = apart[abs(columns - at).argmin()]
        between = apart > 0
    return float(apart[between].min(initial=np.inf))


def _root_on(edge: Edge, at: complex, starts: Array, ends: Array) -> complex:
    """The perpendicular from a point to a support line, or 0 if the line does not carry the point.

    Walls in one line count as one, across any joint or door within 45° of the perpendicular.
    """
    if edge.bulge:
        (share,), _ = edge.nearest([(at.real, at.imag)])
        return complex(*edge.point(share)) - at if 0 < share < 1 else 0j
    heading = edge.heading(0)
    offset = ((complex(*edge.start) - at) / heading).imag
    sides = np.array([starts, ends]) / heading
    in_line = abs(sides.imag - offset).max(axis=0) <= _IN_LINE * abs(offset)
    low, high = np.sort(sides.real[:, in_line], axis=0)
    near = (high >= -abs(offset)) & (low <= abs(offset))
    return 1j * heading * offset if (low[near] < 0).any() and (high[near] > 0).any() else 0j


def _overhangs(plate: Plate, at: complex, starts: Array, ends: Array) -> Iterator[float]:
    """The distances to the supports from which a point hangs as a cantilever.

    The plate must be clamped there or continue behind, with no support in the opposite direction.
    `starts` and `ends` are the ends of all support lines, relative to the point.
    """
    for support in plate.supports:
        for edge in support.path:
            towards = _root_on(edge, at, starts, ends)
            if not (distance := abs(towards)):
                continue
            behind = as_pairs(np.array([at + (1 + _LEAST_BACK_SPAN) * towards]))
            fixed = support.type == "clamped" or support.k_phi > 0
            beyond = _reaches(starts, ends, np.array([-towards / distance]))[0][0]
            if (fixed or plate.region.outline.contains(behind)[0]) and beyond == np.inf:
                yield float(distance)


def _reaches(starts: Array, ends: Array, headings: Array) -> tuple[Array, Array]:
    """The distances from the origin to the nearest line ahead and behind, in each direction."""
    a, b = starts / headings[:, None], ends / headings[:, None]
    crosses = (a.imag * b.imag <= 0) & (a.imag != b.imag)
    reach = a.real + (b - a).real * a.imag / np.where(crosses, a.imag - b.imag, 1)
    ahead, behind = (
        np.where(crosses & (side * reach > 0), abs(reach), np.inf).min(axis=1) for side in (1, -1)
    )
    return ahead, behind


def span_at(plate: Plate, point: Point) -> float:
    """The shortest straight way from support to support through a point.

    Where there is none, as on a cantilever, it is twice the distance to the nearest support, but
    no more than the span between columns there. A balcony between side walls gets the lesser.
    """
    at, shares = complex(*point), np.linspace(0, 1, 13)
    paths = [
        as_complex(e.points(shares if e.bulge else shares[[0, -1]]))
        for s in plate.supports
        for e in s.path
    ]
    columns = np.array([complex(*support.point) for support in plate.supports if support.point])
    spans = [np.inf]
    if paths:
        # Nudged inwards, a point on a free edge sees the supports that end on that edge.
        at += 1e-3 * (_outline_points(plate).mean() - at)
        starts, ends = (
            np.concatenate([p[part] for p in paths]) - at for part in (slice(-1), slice(1, None))
        )
        headings = np.r_[
            np.exp(1j * np.radians(np.arange(0, 180, 2))), 1j * (ends - starts) / abs(ends - starts)
        ]
        ahead, behind = _reaches(starts, ends, headings)
        spans.append(float((ahead + behind).min()))
        if spans[-1] < np.inf:
            spans += [2 * overhang for overhang in _overhangs(plate, at, starts, ends)]
    distances = [float(e.nearest([point])[1][0]) for s in plate.supports for e in s.path]
    if len(columns):
        distances.append(float(abs(columns - at).min()))
        if min(spans) == np.inf:
            spans.append(2 * min(distances))
        spans += [2 * distances[-1], _column_span(columns, at)]
    return float(min(spans) if min(spans) < np.inf else 2 * min(distances))
