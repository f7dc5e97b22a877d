"""Joins loose edges, in any order and direction, into chains."""

import math
from collections import defaultdict
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ..engine.errors import InputError
from ..engine.model.shapes.curves import Edge, Point, place

MOST_LINES = 5000


@dataclass(frozen=True)
class Chain:
    edges: tuple[Edge, ...]

    @property
    def closed(self) -> bool:
        return self.edges[0].start == self.edges[-1].end


class BranchError(InputError):
    def __init__(self, at: Point) -> None:
        super().__init__(f"three or more lines meet at {place(at)}")


def _without_slivers(edges: list[Edge], tolerance: float) -> list[Edge]:
    """Join each arc that is too short to survive merging to the arc that it continues."""
    circles: dict[Point, list[Edge]] = defaultdict(list)
    for edge in sorted((edge for edge in edges if edge.bulge), key=lambda edge: -edge.length):
        arc = edge if edge.bulge > 0 else edge.reversed()
        pieces = circles[round(arc.centre.real, 3), round(arc.centre.imag, 3)]
        for index, piece in enumerate(pieces if arc.length < 2 * tolerance else ()):
            first, second = (piece, arc) if math.dist(piece.end, arc.start) < 1e-6 else (arc, piece)
            if math.dist(first.end, second.start) < 1e-6 and piece.sweep + arc.sweep < math.pi:
                pieces[index] = Edge(
                    first.start, second.end, math.tan((piece.sweep + arc.sweep) / 4)
                )
                break
        else:
            pieces.append(arc)
    lines = [edge for edge in edges if not edge.bulge]
    return lines + [arc for pieces in circles.values() for arc in pieces]


def _corner(meeting: list[Edge], at: complex, tolerance: float) -> Point:
    """The point where edges meet. Lines are extended to it, so that neither is tilted."""
    lines = [edge for edge in meeting if edge.length > tolerance]
    if lines and not any(edge.bulge for edge in lines):
        longest = lines[-1]
        start, heading = complex(*longest.start), longest.heading(0)
        other = max(lines, key=lambda edge: abs((edge.heading(0) / heading).imag))
        slant = (heading / other.heading(0)).imag
        if abs(slant) > 0.05:
            along = ((complex(*other.start) - start) / other.heading(0)).imag / slant
            if abs(start + heading * along - at) <= tolerance:
                at = start + heading * along
    return at.real, at.imag


def _welded(edges: list[Edge], tolerance: float) -> list[Edge]:
    """Merge ends that nearly meet, and split each edge where another one ends on it."""
    # The first end at a joint stays in place. Short arcs come first: a shift distorts them most.
    edges = sorted(edges, key=lambda edge: (not edge.bulge, edge.length))
    ends = np.array([end for edge in edges for end in (edge.start, edge.end)])
    firsts = np.arange(len(ends))
    for index, end in enumerate(ends):
        firsts[index] = firsts[(np.hypot(*(ends[: index + 1] - end).T) <= tolerance).argmax()]
    for first in np.unique(firsts[(ends != ends[firsts]).any(axis=1)]):
        meeting = [edges[index // 2] for index in np.flatnonzero(firsts == first)]
        ends[first] = _corner(meeting, complex(*ends[first]), tolerance)
    joints = ends[np.unique(firsts)]
    pieces = []
    for edge, (start, end) in zip(edges, ends[firsts].reshape(-1, 2, 2).tolist(), strict=True):
        if start == end:
            continue
        moved = replace(edge, start=tuple(start), end=tuple(end))
        shares, distances = moved.nearest(joints)
        inner = (distances <= tolerance) & (abs(shares - 0.5) < 0.5 - tolerance / moved.length)
        stops = [
            (0.0, start),
            *sorted(zip(shares[inner].tolist(), joints[inner].tolist(), strict=True)),
            (1.0, end),
        ]
        for (s, a), (t, b) in pairwise(stops):
            bulge = edge.bulge if t - s == 1 else math.tan(edge.sweep * (t - s) / 4)
            pieces.append(Edge(tuple(a), tuple(b), bulge))
    return pieces


def _distinct(edges: list[Edge], tolerance: float, seams: bool) -> list[Edge]:
    between: dict[frozenset[Point], list[Edge]] = defaultdict(list)
    for edge in edges:
        twins = between[frozenset((edge.start, edge.end))]
        same = [
            twin for twin in twins if math.dist(twin.point(0.5), edge.point(0.5)) <= 2 * tolerance
        ]
        if not same:
            twins.append(edge)
        elif seams:
            twins.remove(same[0])
    return [edge for twins in between.values() for edge in twins]


def _merged(first: Edge, second: Edge, tolerance: float) -> Edge | None:
    """One edge in place of two that continue the same line or circle; otherwise None."""
    sweep = first.sweep + second.sweep
    if (
        first.start == second.end
        or abs(sweep) > 1.5 * math.pi
        or bool(first.bulge) != bool(second.bulge)
    ):
        return None
    whole = Edge(first.start, second.end, round(math.tan(sweep / 4), 9))
    misses = whole.nearest([first.point(0.5), first.end, second.point(0.5)])[1]
    return whole if misses.max() <= min(tolerance, 2e-3 * whole.length) else None


def _simplified(edges: list[Edge], tolerance: float) -> Chain:
    kept = edges[:1]
    for edge in edges[1:]:
        merged = _merged(kept[-1], edge, tolerance)
        kept[-1:] = [merged] if merged else [kept[-1], edge]
    closed = len(kept) > 2 and kept[-1].end == kept[0].start
    if closed and (merged := _merged(kept[-1], kept[0], tolerance)):
        kept = [merged, *kept[1:-1]]
    return Chain(tuple(kept))


def network(edges: list[Edge], tolerance: float, seams: bool = False) -> list[Edge]:
    """The edges with their ends merged, and split where they meet.

    An edge drawn twice counts once; with `seams` it lies between two faces and is dropped.
    """
    if not edges:
        return []
    if len(edges) > MOST_LINES:
        raise InputError(f"it has {len(edges)} lines; the limit is {MOST_LINES}")
    return _distinct(_welded(_without_slivers(edges, tolerance), tolerance), tolerance, seams)


def chains(edges: list[Edge], tolerance: float, seams: bool = False) -> list[Chain]:
    return chains_of_network(network(edges, tolerance, seams), tolerance)


def chains_of_network(edges: list[Edge], tolerance: float) -> list[Chain]:
    leaving: dict[Point, list[Edge]] = defaultdict(list)
    for edge in edges:
        leaving[edge.start].append(edge)
        leaving[edge.end].append(edge.reversed())
    for at, around in leaving.items():
        if len(around) > 2:
            raise BranchError(at)
    found = []
    for at in sorted(leaving, key=lambda point: (len(leaving[point]), point)):
        walked: list[Edge] = []
        while leaving[at]:
            walked.append(leaving[at].pop())
            at = walked[-1].end
            leaving[at].remove(walked[-1].reversed())
        if walked:
            found.append(_simplified(walked, tolerance))
    return found


def narrowest_gap(open_chains: list[Chain]) -> tuple[float, Point]:
    """The least distance between two loose ends, and the place between them."""
    ends = [end for chain in open_chains for end in (chain.edges[0].start, chain.edges[-1].end)]
    pairs = ((a, b) for index, a in enumerate(ends) for b in ends[:index])
    a, b = min(pairs, key=lambda pair: math.dist(*pair))
    return math.dist(a, b), ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2)
