"""Recovers centre line, thicknesses and radii from the closed outline of a profile.

The outline is cut at its two free edges. That leaves the two faces of the sheet, whose flats pair
up into walls. The result is then compared with the outline.
"""

import cmath
import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from ...engine.errors import InputError
from ...engine.model.shapes.curves import Edge, Loop, as_pairs, path_through, place
from .flats import Flat, flats_of, folding_of
from .folding import TOLERANCE, Folding, spot
from .hems import without_closed_hem

_PARALLEL = math.radians(3)
_MOST_CAP_EDGES = 8
_STEEPEST_END = 6.0
"""The length of a slanted end over its thickness."""
_STOCKIEST = 0.15
"""Mean thickness over developed length."""
_SAME_THICKNESS = 0.005
_THINNEST_BEND = 0.9
_AREA_NOTED, _AREA_REFUSED = 0.01, 0.05


def stockiness(loop: Loop) -> float:
    return abs(loop.signed_area) / (sum(edge.length for edge in loop.edges) / 2) ** 2


def _is_filled(loop: Loop, before: Edge, after: Edge) -> bool:
    """Whether material lies between two edges, as at a free edge but not across a channel."""
    start, outwards = complex(*before.end), before.heading(1)
    across = (complex(*after.start) - start) / outwards
    if abs(across.real) > _STEEPEST_END * across.imag:
        return False
    depth = min(across.real, 0) - 0.3 * across.imag
    probes = start + outwards * (depth + 1j * across.imag * np.array([0.25, 0.5, 0.75]))
    return across.imag > TOLERANCE and bool(loop.contains(as_pairs(probes)).all())


def _is_slit(loop: Loop, cap: list[int]) -> bool:
    """Whether a gap opens close behind a cap, as it does behind the fold of a square hem."""
    before, after = loop.edges[cap[0] - 1], loop.edges[(cap[-1] + 1) % len(loop.edges)]
    start, outwards = complex(*before.end), before.heading(1)
    across = (complex(*after.start) - start) / outwards
    depth = min(across.real, 0) - min(0.75 * across.imag, 0.9 * before.length, 0.9 * after.length)
    probe = start + outwards * complex(depth, across.imag / 2)
    return not loop.contains([(probe.real, probe.imag)])[0]


def _caps(loop: Loop) -> list[list[int]]:
    """The caps: each is the indices of the edges on which the outline rounds a free edge."""
    edges, count = loop.edges * 2, len(loop.edges)
    kinks = [cmath.phase(b.heading(0) / a.heading(1)) for a, b in pairwise(edges)]
    runs = []
    for before in range(count):
        turn = kinks[before]
        for last in range(before + 1, before + min(_MOST_CAP_EDGES, count - 2) + 1):
            turn += edges[last].sweep + kinks[last]
            if abs(turn - math.pi) < _PARALLEL:
                ends = ((edges[before + 1], kinks[before]), (edges[last], kinks[last]))
                runs_on = any(not edge.bulge and abs(kink) < _PARALLEL for edge, kink in ends)
                if not runs_on and _is_filled(loop, edges[before], edges[last + 1]):
                    runs.append([index % count for index in range(before + 1, last + 1)])
                break
    caps: list[list[int]] = []
    for run in sorted(runs, key=lambda run: sum(edges[index].length for index in run)):
        if not any(set(run) & set(cap) for cap in caps):
            caps.append(run)
    return sorted(cap for cap in caps if len(caps) <= 2 or not _is_slit(loop, cap))


def _faces(loop: Loop) -> tuple[list[Edge], list[Edge], list[list[Edge]]]:
    """The sheet's right face, left face and two free edges. Both faces run from the same edge."""
    caps, edges = _caps(loop), loop.edges
    ends = ", ".join(place(edges[cap[len(cap) // 2]].point(0.5)) for cap in caps[:6])
    if len(caps) > 2:
        raise InputError(
            f"it is a branched section, with free edges at {ends}; only a single folded sheet "
            "is checked"
        )
    if len(caps) < 2:
        raise InputError(
            f"the outline through {place(edges[0].start)} does not end in two free edges with "
            "parallel faces; draw a sheet whose walls do not taper"
        )

    def between(first: list[int], second: list[int]) -> list[Edge]:
        start = first[-1] + 1
        return list((edges * 2)[start : start + (second[0] - start) % len(edges)])

    right, back = between(caps[0], caps[1]), between(caps[1], caps[0])
    left = [edge.reversed() for edge in reversed(back)]
    return right, left, [[edges[index] for index in cap] for cap in caps]


def _facing(right: Flat, left: Flat) -> tuple[float, float] | None:
    """The least thickness between two flats and their shared length; None if they are no wall."""
    if abs(right.turn_to(left)) > _PARALLEL:
        return None
    start, end = right.local(left.start), right.local(left.end)
    first, last = max(start.real, 0), min(end.real, right.length)
    slope = math.tan(right.turn_to(left))
    thin, thick = sorted(start.imag + slope * (along - start.real) for along in (first, last))
    if thin < TOLERANCE or last - first < -thin or thick - thin > max(2 * TOLERANCE, 0.02 * thin):
        return None
    return thin, max(last - first, 0.0)


def _paired(rights: Sequence[Flat], lefts: Sequence[Flat]) -> list[tuple[int, int, float]]:
    """Pair the flats of the two faces in order, as (right index, left index, thickness).

    Dynamic programming finds the pairing with the greatest shared length over thickness.
    """
    best: list[tuple[float, tuple[tuple[int, int, float], ...]]] = [(0.0, ())] * (len(lefts) + 1)
    for i, right in enumerate(rights):
        row = best[:1]
        for j, left in enumerate(lefts):
            options = [row[j], best[j + 1]]
            if wall := _facing(right, left):
                thickness, shared = wall
                score, pairs = best[j]
                options.append((score + (1 + shared) / thickness, (*pairs, (i, j, thickness))))
            row.append(max(options, key=lambda option: option[0]))
        best = row
    return list(best[-1][1])


def _without_chamfers(
    pairs: list[tuple[int, int, float]], rights: Sequence[Flat], lefts: Sequence[Flat]
) -> list[tuple[int, int, float]]:
    """Drop the pairs that are only the inner and the outer chamfer of a corner."""
    chamfers = [
        (i, j, thickness)
        for before, (i, j, thickness), after in zip(pairs, pairs[1:], pairs[2:], strict=False)
        if thickness > 1.05 * max(before[2], after[2])
        and 0 < max(rights[i].length, lefts[j].length) < thickness
    ]
    return [pair for pair in pairs if pair not in chamfers]


def _require_paired(flats: Sequence[Flat], used: Sequence[int], thickness: float) -> None:
    """Refuse a flat without an opposite face, unless it is as short as a chamfer."""
    for index, flat in enumerate(flats):
        if index not in used and (flat.length > 1.5 * thickness or not used):
            raise InputError(
                f"the face at {spot((flat.start + flat.end) / 2)} has no parallel face opposite; "
                "each wall needs one thickness, without taper, step or branch"
            )


def _inner_radius(flats: Sequence[Flat]) -> float:
    """The radius of one bend that replaces all between the first flat and the last."""
    if len(flats) == 2:
        return flats[1].radius
    corner = flats[0].corner_with(flats[-1])
    setback = min(abs(corner - flats[0].end), abs(corner - flats[-1].start))
    turn = abs(flats[0].turn_to(flats[-1]))
    return setback / math.tan(turn / 2) if turn > _PARALLEL else 0.0


def _unified(thicknesses: Sequence[float]) -> list[float]:
    """Give the least value to thicknesses that differ only by the drawing's rounding."""
    least, taken = 0.0, {}
    for thickness in sorted(thicknesses):
        if thickness > least * (1 + _SAME_THICKNESS):
            least = thickness
        taken[thickness] = least
    return [taken[thickness] for thickness in thicknesses]


def _cap_middle(cap: Sequence[Edge], wall: Flat) -> float:
    """The position along the wall of a square end that keeps the area of this cap."""
    first, last = wall.local(complex(*cap[0].start)), wall.local(complex(*cap[-1].end))
    closed = Loop((*cap, Edge(cap[-1].end, cap[0].start)))
    return (first + last).real / 2 + closed.signed_area / (last - first).imag


def _require_full_bends(right: Sequence[Edge], left: Sequence[Edge], folding: Folding) -> None:
    walls = path_through([(at.real, at.imag) for at in folding.points], closed=False)
    thicknesses = folding.thicknesses
    allowed = np.array([min(thicknesses[max(i - 1, 0) : i + 2]) for i in range(len(walls))])
    for face, opposite in ((right, left), (left, right)):
        points = np.concatenate([edge.points(np.linspace(0, 1, 5)) for edge in face])
        across = np.min([edge.nearest(points)[1] for edge in opposite], axis=0)
        shares = across / allowed[np.argmin([wall.nearest(points)[1] for wall in walls], axis=0)]
        if shares.min() < _THINNEST_BEND:
            raise InputError(
                f"it thins to {across[shares.argmin()]:.3g} mm at "
                f"{place(points[shares.argmin()])}; draw it there as thick as its walls"
            )


def _area(folding: Folding) -> float:
    chords, thicknesses = folding.chords, folding.thicknesses
    area = sum(abs(chord) * t for chord, t in zip(chords, thicknesses, strict=True))
    for wall, radius in enumerate(folding.radii[1:-1]):
        turn, pair = abs(cmath.phase(chords[wall + 1] / chords[wall])), thicknesses[wall : wall + 2]
        if radius:
            area -= (radius + min(pair) / 2) * (2 * math.tan(turn / 2) - turn) * sum(pair) / 2
    return area


def _area_notes(folding: Folding, loop: Loop) -> list[str]:
    area, drawn = _area(folding), loop.signed_area
    comparison = f"walls and bends as read have an area of {area:.4g} mm², the outline {drawn:.4g}"
    if abs(area / drawn - 1) > _AREA_REFUSED:
        raise InputError(
            f"the outline through {place(loop.edges[0].start)} is not that of a folded sheet: "
            f"{comparison}; draw its centre line instead"
        )
    return [f"The {comparison} mm²."] if abs(area / drawn - 1) > _AREA_NOTED else []


def from_outline(loop: Loop) -> tuple[Folding, list[str]]:
    loop = loop.turning(left=True)
    if stockiness(loop) > _STOCKIEST:
        raise InputError(
            f"the line through {place(loop.edges[0].start)} makes a closed section or a solid "
            "bar; only open, thin-walled sections are checked"
        )
    notes: list[str] = []
    while len(notes) < 2 and (opened := without_closed_hem(loop, _caps(loop))):
        loop = opened[0]
        notes.append(opened[1])
    right, left, caps = _faces(loop)
    rights, lefts = flats_of(right), flats_of(left)
    pairs = _without_chamfers(_paired(rights, lefts), rights, lefts)
    thickest = max((thickness for _, _, thickness in pairs), default=0.0)
    _require_paired(rights, [i for i, _, _ in pairs], thickest)
    _require_paired(lefts, [j for _, j, _ in pairs], thickest)
    walls = [rights[i].shifted(thickness / 2) for i, _, thickness in pairs]
    radii = [
        _inner_radius(lefts[j : n + 1] if rights[i].turn_to(rights[m]) > 0 else rights[i : m + 1])
        for (i, j, _), (m, n, _) in pairwise(pairs)
    ]
    first, start = walls[0], _cap_middle(caps[0], walls[0])
    walls[0] = Flat(first.start + first.heading * start, first.heading, first.length - start)
    walls[-1] = Flat(walls[-1].start, walls[-1].heading, _cap_middle(caps[1], walls[-1]))
    folding = folding_of(walls, _unified([thickness for _, _, thickness in pairs]), radii)
    _require_full_bends(right, left, folding)
    return folding, notes + _area_notes(folding, loop)
