"""The panel within a rectangle of a plate."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from scipy.spatial import ConvexHull

from ...engine.errors import InputError
from ...engine.model.shapes.curves import place
from ...engine.model.stiffener import Stiffener
from . import polygons
from .junctions import TOUCHING, Plate
from .layout import Along, Layout, Rib, spans
from .pieces import Piece
from .polygons import Interval, Polygon, Rectangle
from .sections import Profile

FlangeSize = tuple[float, float]

LARGEST_SECTION = 1500.0  # mm
_SMALL_HOLE = 50.0  # mm
_SMALL_HOLES = 0.005  # of the area
_SHORT_OF_THE_EDGE = 6.0  # thicknesses
_TAPERED = "It is no rectangle; the rectangle around it is checked, which is larger."


@dataclass(frozen=True)
class PanelReading:
    """The frame's origin is a corner of the mid-plane. A face has no `thickness` of its own.

    `flanges` are the width and thickness of those at y min and y max. A `tapered` plate
    fills only part of its rectangle.
    """

    length: float
    width: float
    thickness: float | None
    stiffeners: tuple[Stiffener, ...]
    flanges: tuple[FlangeSize, FlangeSize] | None
    frame: Any
    notes: tuple[str, ...]
    tapered: bool = False


@dataclass(frozen=True)
class Bay:
    """A reading with its place in the model. `plates` are those that its stiffeners consist of."""

    reading: PanelReading
    layout: Layout
    box: Rectangle
    piece: Piece
    plates: frozenset[Plate]
    doubled: tuple[Stiffener, ...]


def _tidy(value: float) -> float:
    # Rounding keeps a case the same when its model is merely moved.
    return round(float(value), 4) + 0.0


def slack(layout: Layout, run: Interval, share: float) -> float:
    """How far short of an edge a rib may stop."""
    return min(_SHORT_OF_THE_EDGE * layout.t + 40, share * (run[1] - run[0]))


def runs_through(layout: Layout, rib: Rib, box: Rectangle) -> bool:
    if rib.along is None:
        return False
    run = spans(box, rib.along)[0]
    return rib.covers(run, slack(layout, run, 0.1))


def is_inside(rib: Rib, box: Rectangle) -> bool:
    """Whether a rib stands on the rectangle, and not on its edge or beside it."""
    margin = rib.foot.half + TOUCHING
    inner = (box[0] + margin, box[1] - margin, box[2] + margin, box[3] - margin)
    part = polygons.within(rib.ends, inner)
    return bool(part) and max(abs(at - part[0]) for at in part) > rib.foot.reach


def _hole_notes(layout: Layout, box: Rectangle, thinnest: Piece) -> list[str]:
    gaps = layout.gaps_in(box, thinnest)
    if not gaps:
        return []

    def size(gap: Polygon) -> float:
        x0, x1, y0, y1 = polygons.bounds(gap)
        return max(x1 - x0, y1 - y0)

    share = sum(map(polygons.area, gaps)) / polygons.area(polygons.rectangle(*box))
    if max(map(size, gaps)) <= _SMALL_HOLE and share <= _SMALL_HOLES:
        return ["Its small holes are not deducted."]
    largest = max(gaps, key=polygons.area)
    middle = layout.points([sum(largest) / len(largest)], layout.sign * thinnest.middle)
    where = f"near {place(layout.model.placed(middle)[0].round())}"
    inner = layout.gaps_in((box[0] + 60, box[1] - 60, box[2] + 60, box[3] - 60), thinnest)
    if sum(map(polygons.area, inner)) > 0.999 * sum(map(polygons.area, gaps)):
        raise InputError(f"it has an opening {where}")
    raise InputError(f"it is no rectangle: steel is missing {where}")


def _same(first: Profile, second: Profile) -> bool:
    a, b = ([(w.start, w.end, w.t) for w in one.section.walls] for one in (first, second))
    return len(a) == len(b) and bool(abs(np.array(a) - np.array(b)).max() < 0.1)


def _described(one: Stiffener) -> str:
    return f"{one.section.name} along {one.along} at {one.at:g} mm"


def _stiffeners(
    layout: Layout, box: Rectangle, ribs: Sequence[Rib], t: float, notes: list[str]
) -> list[tuple[Stiffener, Profile]]:
    read = []
    for rib in ribs:
        if not (rib.along and runs_through(layout, rib, box)):
            cause = "does not run from edge to edge" if rib.along else "runs askew"
            start = rib.ends[0] - complex(box[0], box[2])
            notes.append(
                f"The rib from {place((start.real, start.imag))} {cause}, and is left out."
            )
            continue
        run, across = spans(box, rib.along)
        profiles = layout.profiles(rib, run, LARGEST_SECTION)
        if not profiles:
            at = rib.at - across[0]
            notes.append(
                f"The rib along {rib.along} at {at:.0f} mm is no stiffener; it is left out."
            )
            continue
        weakest, at = profiles[0], _tidy(rib.at + profiles[0].offset - across[0])
        one = Stiffener(rib.along, at, weakest.section, "top" if rib.side > 0 else "bottom")
        if profiles[-1].inertia > 1.02 * weakest.inertia:
            notes.append(f"The {_described(one)} varies, and this is its weakest section.")
        gaps = zip(rib.contacts, rib.contacts[1:], strict=False)
        if any(b[0] - a[1] > 2 * rib.foot.reach and run[0] < b[0] < run[1] for a, b in gaps):
            notes.append(f"The cut-outs in the {_described(one)} are not deducted.")
        read.append((one, weakest))
    kept: list[tuple[Stiffener, Profile]] = []
    for one, profile in sorted(
        read, key=lambda pair: (-round(pair[1].inertia), pair[0].side != "top")
    ):
        for index, (other, known) in enumerate(kept):
            gap = max(one.feet[0] - other.feet[-1], other.feet[0] - one.feet[-1])
            if one.along == other.along and gap < t / 2:
                if abs(one.at - other.at) > 0.5 or not _same(profile, known):
                    notes.append(f"The {_described(one)} gives way to a stiffer one there.")
                elif one.side != other.side:
                    both = replace(known, plates=known.plates | profile.plates)
                    kept[index] = (replace(other, side="both"), both)
                break
        else:
            kept.append((one, profile))
    return sorted(kept, key=lambda pair: (pair[0].along, pair[0].at))


def edge_ribs(layout: Layout, box: Rectangle, along: Along, upper: bool) -> list[Rib]:
    """The ribs that run along one edge of a rectangle, from end to end or nearly."""
    run, across = spans(box, along)
    return [
        rib
        for rib in layout.ribs_in(box)
        if rib.along == along
        and abs(rib.at - across[upper]) <= rib.foot.half + TOUCHING
        and rib.covers(run, slack(layout, run, 0.25))
    ]


def _flange(layout: Layout, box: Rectangle, upper: bool) -> FlangeSize | None:
    """The least sizes of the flange on one edge: a centred, square plate with no other web."""
    ribs, sizes = edge_ribs(layout, box, "x", upper), []
    if len({rib.foot.plate for rib in ribs}) != 1:
        return None
    flange, size = ribs[0].foot.plate, LARGEST_SECTION
    if flange.plates_along(ribs[0].foot.direction) != {layout.plate}:
        return None
    for share in (0.11, 0.499, 0.89):
        cut = layout.cut(ribs[0], box[0] + share * (box[1] - box[0]))
        for strip in cut.strips((-1, 1, -size, size)):
            ends = sorted((strip.start.imag, strip.end.imag))
            if strip.plate is flange and ends[0] < 60 and ends[1] > 0:
                lopsided = abs(sum(ends) + layout.t) > 0.1 * strip.length
                if lopsided or abs(strip.heading.real) > 1e-3:
                    return None
                sizes.append((_tidy(strip.length), _tidy(strip.t)))
    if not sizes:
        return None
    return min(size[0] for size in sizes), min(size[1] for size in sizes)


def flanges_of(layout: Layout, box: Rectangle) -> tuple[FlangeSize, FlangeSize] | None:
    lower = _flange(layout, box, False)
    upper = _flange(layout, box, True) if lower else None
    return (lower, upper) if lower and upper else None


def _is_tapered(layout: Layout, box: Rectangle) -> bool:
    """Whether it is a convex plate without holes that fills half of the rectangle, but not all."""
    parts = [part for _, part in layout.steel_in(box)]
    hull = ConvexHull([(at.real, at.imag) for part in parts for at in part]).volume
    share = hull / polygons.area(polygons.rectangle(*box))
    return bool(0.499 < share < 1 - _SMALL_HOLES and sum(map(polygons.area, parts)) > 0.995 * hull)


def bay_in(layout: Layout, box: Rectangle, ribs: Sequence[Rib], may_taper: bool = False) -> Bay:
    """Read the panel in a rectangle. `ribs` are its possible stiffeners.

    With `may_taper`, the rectangle stands for a smaller plate within it, as that of a hopper.
    """
    steel = [piece for piece, _ in layout.steel_in(box)]
    if not steel:
        raise InputError("it has no steel between its edges")
    thinnest = min(steel, key=lambda piece: (not piece.thin, round(piece.t, 3), -piece.area))
    tapered = may_taper and _is_tapered(layout, box)
    notes = [_TAPERED] if tapered else _hole_notes(layout, box, thinnest)
    if (thickest := max(piece.t for piece in steel)) > thinnest.t + 0.01:
        notes.append(f"It is {thinnest.t:.4g} to {thickest:.4g} mm thick; the least counts.")
    found = _stiffeners(layout, box, ribs, thinnest.t, notes)
    corner = layout.points([complex(box[0], box[2])], layout.sign * thinnest.middle)[0]
    reading = PanelReading(
        _tidy(box[1] - box[0]),
        _tidy(box[3] - box[2]),
        _tidy(thinnest.t) if thinnest.measured else None,
        tuple(one for one, _ in found),
        flanges_of(layout, box),
        layout.model.placement(corner, layout.axes),
        tuple(dict.fromkeys(notes)),
        tapered,
    )
    plates = frozenset(plate for _, profile in found for plate in profile.plates)
    return Bay(reading, layout, box, thinnest, plates, tuple(s for s, p in found if p.doubled))


def runs_across(layout: Layout, ribs: Sequence[Rib]) -> bool:
    """Whether the longitudinal stiffeners are those along y: many, long and close together."""
    spacings = {}
    for along in ("x", "y"):
        own = [rib for rib in ribs if rib.along == along]
        lines = polygons.merged(((rib.at, rib.at) for rib in own), 2 * layout.t)
        across = spans(layout.extent, along)[1]
        spacings[along] = (across[1] - across[0]) / (len(lines) + 1)
    lengths = [rib.span[1] - rib.span[0] for rib in ribs if rib.along == "y"]
    return bool(lengths) and spacings["y"] < min(0.4 * float(np.median(lengths)), spacings["x"] - 1)
