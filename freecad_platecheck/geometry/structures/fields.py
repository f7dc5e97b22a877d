"""Divides a plate into fields: the rectangles between the plates that support it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ...engine.codes.en1993_1_5.stiffeners import inertia_against_shear
from ...engine.model.panel import EdgeHold
from . import polygons
from .junctions import TOUCHING, Foot
from .layout import Along, Layout, Rib, rectangle_of, spans
from .panel import runs_across, slack
from .polygons import Rectangle
from .sections import Profile

_TALLEST_STIFFENER = 600.0  # mm
_MOST_SLENDER_WALL = 60.0
_OVERHANGS = {"x": 2.0, "y": 10.0}
"""A rib with at most this many thicknesses of plate beyond it stands on the edge."""
_LONG_OUTSTAND = 10.0  # widths; its ends then change its buckling stress by under 3 %
_FLANGE, _LIP = 0.75, 4.0  # the inertia that holds a long edge, over b t³
_EDGES: tuple[tuple[Along, int], ...] = (("y", 0), ("y", 1), ("x", 0), ("x", 1))


@dataclass(frozen=True)
class Field:
    """A rectangle between supports. `rims` are the ribs on each edge; `steel` includes them."""

    box: Rectangle
    rims: tuple[list[Rib], ...]
    steel: Rectangle


class Division:
    """Divides one plate. A rib with a small, stocky section is a stiffener; others support it."""

    def __init__(self, layout: Layout, tick: Callable[[], None]) -> None:
        self.layout, self._tick = layout, tick
        self._walls: dict[Rib, tuple[float, float]] = {}
        self._profiles: dict[Foot, Profile | None] = {r.foot: self._profile(r) for r in layout.ribs}
        if runs_across(layout, list(filter(self.stiffener, layout.ribs))):
            self.layout = layout.turned()
            self._profiles = {rib.foot: self._again(rib) for rib in self.layout.ribs}

    def _again(self, rib: Rib) -> Profile | None:
        return self._profile(rib) if self._profiles[rib.foot] else None

    def _largest_stiffener(self, rib: Rib) -> float:
        low, high = spans(self.layout.extent, rib.along or "x")[1]
        return min(_TALLEST_STIFFENER, (high - low) / 2, rib.foot.length / 3)

    def _own_wall(self, rib: Rib) -> tuple[float, float]:
        """The height and thickness of the plate that stands on a foot."""
        if rib not in self._walls:
            start, end = max(rib.contacts, key=lambda contact: contact[1] - contact[0])
            cut, side = self.layout.cut(rib, start + 0.437 * (end - start)), _TALLEST_STIFFENER
            own = (s for s in cut.strips((-side, side, 0, side)) if s.plate is rib.foot.plate)
            sizes = ((max(one.start.imag, one.end.imag, 0), one.t) for one in own)
            self._walls[rib] = max(sizes, default=(0.0, 1.0))
        return self._walls[rib]

    def _is_support(self, rib: Rib) -> bool:
        """Whether a rib supports the plate. A low one with an unreadable section does not."""
        if self.stiffener(rib):
            return False
        height, t = self._own_wall(rib)
        return height >= min(self._largest_stiffener(rib), _MOST_SLENDER_WALL * t) / 2

    def _profile(self, rib: Rib) -> Profile | None:
        self._tick()
        if rib.along is None:
            return None
        size = self._largest_stiffener(rib)
        if size < 2 * rib.foot.half:
            return None
        found = self.layout.profiles(rib, rib.span, size)
        walls = (wall for profile in found for wall in profile.section.walls)
        stocky = all(abs(wall.end - wall.start) <= _MOST_SLENDER_WALL * wall.t for wall in walls)
        return found[0] if found and stocky else None

    def stiffener(self, rib: Rib) -> Profile | None:
        return self._profiles[rib.foot]

    def _spans(self, rib: Rib, box: Rectangle) -> bool:
        """Whether a rib runs from side to side of the steel within a rectangle."""
        assert rib.along is not None
        run, reach = spans(box, rib.along)[0], rib.foot.half + rib.foot.reach + 2 * TOUCHING
        if rib.covers(run, slack(self.layout, run, 0.25)):
            return True
        beside = rectangle_of(rib.along, run, (rib.at - reach, rib.at + reach))
        steel = [at for _, part in self.layout.steel_in(beside) for at in part]
        if not steel:
            return False
        run = spans(polygons.bounds(steel), rib.along)[0]
        return rib.covers(run, slack(self.layout, run, 0.25))

    def _inset(self, rib: Rib, box: Rectangle, upper: int) -> float:
        """How much plate lies beyond a rib, towards one edge."""
        assert rib.along is not None
        return (spans(box, rib.along)[1][upper] - rib.at) * (1 if upper else -1) - rib.foot.half

    def _is_on_edge(self, rib: Rib, box: Rectangle, upper: int) -> bool:
        assert rib.along is not None
        inset = self._inset(rib, box, upper)
        nearer = inset <= self._inset(rib, box, 1 - upper)
        return nearer and inset <= _OVERHANGS[rib.along] * self.layout.t

    def _field(self, steel: Rectangle, ribs: list[Rib]) -> Field:
        box, rims = list(steel), []
        for index, (along, upper) in enumerate(_EDGES):
            run = spans(steel, along)[0]
            rim = [
                rib
                for rib in ribs
                if rib.along == along
                and self._is_on_edge(rib, steel, upper)
                and rib.covers(run, slack(self.layout, run, 0.25))
            ]
            if rim:
                first = min(
                    rim, key=lambda r: (bool(self.stiffener(r)), -self._inset(r, steel, upper))
                )
                rim = [rib for rib in rim if abs(rib.at - first.at) <= first.foot.half + TOUCHING]
                # The width is the clear one, as in the rules. The length between centres is safe.
                box[index] = first.at + (along == "x") * first.foot.half * (-1 if upper else 1)
            rims.append(rim)
        return Field((box[0], box[1], box[2], box[3]), tuple(rims), steel)

    def fields(self, box: Rectangle | None = None) -> Iterator[Field]:
        steel = [at for _, part in self.layout.steel_in(box or self.layout.extent) for at in part]
        if not steel:
            return
        box = polygons.bounds(steel)
        ribs = self.layout.ribs_in(box)
        along: Along
        for along in ("x", "y"):
            lines = [
                (rib.at - rib.foot.half, rib.at + rib.foot.half)
                for rib in ribs
                if rib.along == along
                and not self.stiffener(rib)
                and not (self._is_on_edge(rib, box, 0) or self._is_on_edge(rib, box, 1))
                and self._spans(rib, box)
                and self._is_support(rib)
            ]
            if lines:
                run, (low, high) = spans(box, along)
                stops = (low, *(at for line in polygons.merged(lines, 0) for at in line), high)
                for across in zip(stops[::2], stops[1::2], strict=True):
                    yield from self.fields(rectangle_of(along, run, across))
                return
        yield self._field(box, ribs)

    def _inertia(self, rib: Rib) -> float:
        if profile := self.stiffener(rib):
            return profile.inertia
        height, t = self._own_wall(rib)
        return t * height**3 / 3

    def _holds(self, rim: list[Rib], along: Along, length: float, width: float) -> bool:
        if not rim or any(map(self._is_support, rim)):
            return bool(rim)
        inertias = sorted(map(self._inertia, rim))
        both = len(inertias) > 1 and inertias[-2] > inertias[-1] / 4
        inertia, t = sum(inertias[-2:]) if both else inertias[-1], self.layout.t
        if along == "x":
            return inertia >= (_FLANGE if both else _LIP) * width * t**3
        # A one-sided stiffener counts half, as its neutral axis lies away from the plate.
        return inertia / (1 if both else 2) >= inertia_against_shear(length, width, t).value

    def holds(self, field: Field, first_bay: float, last_bay: float) -> tuple[EdgeHold, ...]:
        """The edge conditions: simple where a rib is stiff enough, otherwise free."""
        length, width = field.box[1] - field.box[0], field.box[3] - field.box[2]
        held = [
            self._holds(rim, along, bay, width)
            for rim, (along, _), bay in zip(
                field.rims, _EDGES, (first_bay, last_bay, length, length), strict=True
            )
        ]
        if held[2] != held[3] and length >= _LONG_OUTSTAND * width:
            held[:2] = True, True
        return tuple("simple" if one else "free" for one in held)
