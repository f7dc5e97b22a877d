"""Finds the profiles among loose edges in a plane, and tells what is wrong with the rest."""

import math
from dataclasses import dataclass
from itertools import combinations

from ...engine.errors import InputError
from ...engine.model.shapes.curves import Edge, Loop, Point, close_pairs, meeting_points, place
from ..chains import BranchError, Chain, chains, narrowest_gap
from .flats import from_open_line, without_facets
from .folding import TOLERANCE, Folding
from .outline import from_outline, stockiness

_WIDEST_GAP = 10.0
"""In mm. A wider gap between loose ends is taken as intended."""
_MOST_LINES_SEARCHED = 400
_MESH_TOLERANCE = 1e-3
"""In mm. It exceeds the rounding error of a mesh's vertices."""


@dataclass(frozen=True)
class Drawn:
    folding: Folding
    measured: bool
    notes: tuple[str, ...]


def _is_broken_outline(chain: Chain) -> bool:
    """Whether an open chain returns close beside itself, like an outline with a missing edge."""
    closing = Edge(chain.edges[-1].end, chain.edges[0].start)
    length = sum(edge.length for edge in chain.edges)
    return closing.length < 0.45 * length and stockiness(Loop((*chain.edges, closing))) < 0.05


def _loose_ends(chain: Chain) -> tuple[Point, Point]:
    return chain.edges[0].start, chain.edges[-1].end


def _stands_alone(line: Chain, lines: list[Chain]) -> bool:
    others = [end for other in lines if other is not line for end in _loose_ends(other)]
    return all(math.dist(a, b) > _WIDEST_GAP for a in _loose_ends(line) for b in others)


def _require_no_gap(lines: list[Chain]) -> None:
    lines = [line for line in lines if not (_is_stroke(line) and _stands_alone(line, lines))]
    if not lines:
        return
    gap, at = narrowest_gap(lines)
    if gap > min(_WIDEST_GAP, 0.2 * max(Loop(line.edges).size for line in lines)):
        broken = [line for line in lines if _is_broken_outline(line)]
        if not broken:
            return
        gap, at = narrowest_gap(broken)
    raise InputError(f"{gap:.3g} mm gap at {place(at)}; join the two ends")


def _require_apart(found: list[Chain]) -> None:
    loops = [Loop(chain.edges) for chain in found if chain.closed]
    edges = [(number, edge) for number, chain in enumerate(found) for edge in chain.edges]
    for i, j in close_pairs([edge for _, edge in edges], 1e-6):
        (one, first), (other, second) = edges[i], edges[j]
        joined = one == other and {first.start, first.end} & {second.start, second.end}
        if not joined and (met := meeting_points(first, second, 1e-6)):
            raise InputError(
                f"lines cross at {place(met[0])}; closed and branched sections are not checked"
            )
    for pair in combinations(loops, 2):
        inner, outer = sorted(pair, key=lambda loop: abs(loop.signed_area))
        if outer.contains([inner.edges[0].start])[0]:
            raise InputError(
                f"it is a closed section, with an inner outline through "
                f"{place(inner.edges[0].start)}; only open sections are checked"
            )


def _is_stroke(chain: Chain) -> bool:
    return len(chain.edges) == 1 and not chain.edges[0].bulge


def _without_stray_line(edges: list[Edge]) -> tuple[list[Chain], Edge] | None:
    """The chains without one stray straight line, and that line; None unless it is unique."""
    if len(edges) > _MOST_LINES_SEARCHED:
        return None
    ends = [end for edge in edges for end in (edge.start, edge.end)]
    options = []
    for edge in edges:
        meeting = [
            sum(math.dist(end, other) <= TOLERANCE for other in ends)
            for end in (edge.start, edge.end)
        ]
        if edge.bulge or meeting == [2, 2]:
            continue
        try:
            rest = chains([other for other in edges if other is not edge], TOLERANCE)
        except BranchError:
            continue
        if not all(map(_is_stroke, rest)):
            options.append(((sum(not chain.closed for chain in rest), len(rest)), rest, edge))
    best = [option for option in options if option[0] == min(rank for rank, _, _ in options)]
    return best[0][1:] if len(best) == 1 else None


def _with_arcs(edges: list[Edge], seams: bool) -> list[Edge]:
    """Replace fine facets by arcs, before the usual tolerance merges them unevenly."""
    if any(edge.bulge for edge in edges) or sum(edge.length < 1 for edge in edges) < 6:
        return edges
    try:
        loops = chains(edges, _MESH_TOLERANCE, seams)
    except BranchError:
        return edges
    rounded: list[Edge] = []
    for loop in loops:
        if loop.closed:
            lengths = [edge.length for edge in loop.edges]
            first = lengths.index(max(lengths))
            rounded += without_facets(loop.edges[first:] + loop.edges[: first + 1])[:-1]
        else:
            rounded += without_facets(loop.edges)
    return rounded


def _chains_among(edges: list[Edge], seams: bool) -> tuple[list[Chain], list[str]]:
    try:
        return chains(edges, TOLERANCE, seams), []
    except BranchError as error:
        if not seams and (mended := _without_stray_line(edges)):
            found, stray = mended
            return found, [f"The stray line through {place(stray.point(0.5))} is left out."]
        raise InputError(
            f"it is a branched section: {error}; only a single folded sheet is checked, so "
            "remove stray lines or make them construction lines"
        ) from error


def profiles_among(edges: list[Edge], seams: bool, thickness: float, line: str) -> list[Drawn]:
    """The profiles, from left to right. With `seams`, the edges bound faces that may touch."""
    found, shared = _chains_among(_with_arcs(edges, seams), seams)
    if not found:
        raise InputError("it has no lines; draw a centre line or an outline")
    _require_no_gap([chain for chain in found if not chain.closed])
    kept = [chain for chain in found if not _is_stroke(chain)] or found
    shared += [
        f"The separate straight line through {place(chain.edges[0].point(0.5))} is left out."
        for chain in found
        if chain not in kept
    ]
    _require_apart(kept)
    read, refusals = [], []
    for chain in sorted(kept, key=lambda c: [round(v, 3) for v in Loop(c.edges).bounds]):
        try:
            if chain.closed:
                read.append((*from_outline(Loop(chain.edges)), True))
            else:
                read.append((from_open_line(chain.edges, thickness, line), [], False))
        except InputError as error:
            refusals.append(error)
    # Beside an outline that is refused, an open line is more likely a mark than the profile.
    outlined = any(chain.closed for chain in kept)
    if not read or (outlined and not any(closed for _, _, closed in read)):
        raise refusals[0]
    shared += [f"One of its shapes is not checked: {error}." for error in refusals]
    return [Drawn(folding, closed, (*notes, *shared)) for folding, notes, closed in read]
