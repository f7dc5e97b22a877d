"""Separates stray lines, such as bend marks and centre lines, from a drawing's outlines."""

import cmath
import math
from collections import defaultdict
from itertools import combinations

from ...engine.model.shapes.curves import Edge, Loop, Point
from ..chains import BranchError, Chain, chains_of_network


def _rounds(edges: list[Edge]) -> list[list[Edge]]:
    """The boundary of each area between the edges, traced with the area on the left."""
    leaving: dict[Point, list[Edge]] = defaultdict(list)
    for edge in edges:
        leaving[edge.start].append(edge)
        leaving[edge.end].append(edge.reversed())
    following = {}
    for around in leaving.values():
        around.sort(key=lambda edge: cmath.phase(edge.heading(1e-3)))
        for index, edge in enumerate(around):
            following[edge.reversed()] = around[index - 1]
    rounds = []
    while following:
        edge, walked = next(iter(following)), []
        while edge in following:
            walked.append(edge)
            edge = following.pop(edge)
        rounds.append(walked)
    return rounds


def _outlines(edges: list[Edge]) -> list[Edge]:
    """The outer edges of each figure, once the lines that enclose nothing are gone."""
    bridges = set()
    for walked in map(set, _rounds(edges)):
        bridges |= {edge for edge in walked if edge.reversed() in walked}
    rounds = _rounds([edge for edge in edges if edge not in bridges])
    outer = {edge for one in rounds if Loop(tuple(one)).signed_area < 0 for edge in one}
    return [edge for edge in edges if edge in outer or edge.reversed() in outer]


def _ends(chain: Chain) -> tuple[Point, Point]:
    return chain.edges[0].start, chain.edges[-1].end


def _length(chain: Chain) -> float:
    return sum(edge.length for edge in chain.edges)


def _nearly_meet(first: Chain, second: Chain) -> bool:
    gap = min(math.dist(a, b) for a in _ends(first) for b in _ends(second))
    in_line = abs((first.edges[0].chord / second.edges[0].chord).imag) < 1e-6
    return gap < 0.05 * min(_length(first), _length(second)) and not in_line


def without_strays(edges: list[Edge], tolerance: float) -> tuple[list[Edge], list[Chain]]:
    """Split a network into the edges to keep and the stray lines.

    Nothing is left out if the spare lines might be an outline or a hole with gaps in it.
    """
    kept = _outlines(edges)
    staying = set(kept)
    try:
        strays = chains_of_network([edge for edge in edges if edge not in staying], tolerance)
    except BranchError:
        return edges, []
    bent = any(math.dist(*_ends(stray)) < 0.7 * _length(stray) for stray in strays)
    if not kept or bent or any(_nearly_meet(*pair) for pair in combinations(strays, 2)):
        return edges, []
    return kept, strays
