"""The flanges, webs and perforated bands of one pitch."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from ....codes.en1993_1_3 import perforations
from ....codes.en1993_1_3.sheeting_stiffeners import stiffener_share
from ....errors import InputError
from ....mechanics.thin_walled.centre_line import CentreLine, State, Strips, Zone
from ....model.shapes.pitch import pitch_of
from ....model.shapes.walls import Plane, planes_of
from ....model.sheeting import SheetingCase
from ....steps import Step
from ...cold_formed import DesignProfile
from .stiffening import depth_of, joined_where_straight, stiffenings

Stretch = tuple[float, float]
SAGGING, HOGGING = 1, -1
"""The sense of bending, as the sign of z on the compressed side."""
SENSES = {SAGGING: "Sagging", HOGGING: "Hogging"}
SUFFIXES = {SAGGING: "", HOGGING: "_hogging"}
"""The suffix of each sense in the keys of a result's values."""


class Layout:
    """One pitch. Walls and stations refer to the endless sheet, in which no wall is cut."""

    def __init__(self, case: SheetingCase, design: DesignProfile) -> None:
        self.sheet, self.holes = case.sheet, case.perforation
        self.pitch = pitch_of(design.actual)
        chain, count = self.pitch.chain, len(self.pitch.sources)
        self.profile = chain.sharp() if case.sheet.corners == "sharp" else chain
        self.line, self._drawn_line = CentreLine(self.profile), CentreLine(design.profile)
        roles = [case.sheet.roles[wall[0]] for wall in self.pitch.sources]
        self._roles = [*roles, *roles, roles[0]]
        planes = joined_where_straight(self.profile, planes_of(self._roles))
        self.planes = [plane for plane in planes if 1 <= plane.flats[0] <= count]
        self.flanges = [plane for plane in self.planes if self._roles[plane.flats[0]] == "flange"]
        self.webs = [plane for plane in self.planes if self._roles[plane.flats[0]] == "web"]
        self.f_yd = case.sheet.material.f_y / case.sheet.factors.gamma_M0
        self.iterate_web_strips = case.iterate_web_strips
        self.depth_steps = {
            walls: stiffener_share(
                depth_of(self.profile, walls), self.profile.thicknesses[walls[0]]
            )
            for plane in self.planes
            for walls in plane.stiffeners
        }
        # Rounded, so that equal stiffeners have equal shares.
        self.shares = {walls: round(step.value, 6) for walls, step in self.depth_steps.items()}
        self.stiffenings = stiffenings(self.shares)
        self.bands = {plane: self._bands_of(plane) for plane in self.planes}
        if self.holes and not any(self.bands.values()):
            raise InputError(f'The perforation meets no {self.holes.zone}; check "between".')

    def level(self, vertex: int) -> float:
        return self.profile.vertices[vertex][1]

    def flange_level(self, sense: int) -> float:
        """The level of the flange that this sense of bending compresses."""
        return sense * max(sense * self.level(flange.flats[0]) for flange in self.flanges)

    def reach(self, neutral: float, sense: int) -> float:
        """The distance from a level to the farthest point on one side, which may be in a
        stiffener."""
        return sense * (self.profile.bounds[2 + sense] - neutral)

    def farthest(self, neutral: float) -> float:
        return max(self.reach(neutral, sense) for sense in SENSES)

    @cached_property
    def h_w(self) -> float:
        return self.flange_level(SAGGING) - self.flange_level(HOGGING)

    def flanges_at(self, sense: int) -> list[Plane]:
        level = self.flange_level(sense)
        return [f for f in self.flanges if abs(self.level(f.flats[0]) - level) < self.h_w / 2]

    def beside(self, plane: Plane) -> tuple[Plane, Plane]:
        index = self.planes.index(plane)
        return self.planes[index - 1], self.planes[(index + 1) % len(self.planes)]

    def shape_limits(self) -> list[str]:
        """A limit of scope unless flat flanges at two levels alternate with webs."""
        roles = [self._roles[plane.flats[0]] for plane in self.planes]
        alternate = all(role != roles[index - 1] for index, role in enumerate(roles))
        if not alternate or set(roles) != {"flange", "web"} or len(roles) < 4:
            return [
                "The pitch is not made of flanges and webs in turn. EN 1993-1-3, 5.5.3.4 covers "
                "trapezoidal sheeting, but no corrugated, kinked or V-shaped sheet."
            ]
        slack = max(0.02 * self.h_w, min(self.profile.thicknesses))
        sides = [
            SAGGING if flange in self.flanges_at(SAGGING) else HOGGING for flange in self.flanges
        ]
        for index, (flange, side) in enumerate(zip(self.flanges, sides, strict=True)):
            levels = [self.level(flat + end) for flat in flange.flats for end in (0, 1)]
            strays = max(abs(level - self.flange_level(side)) for level in levels) > slack
            if strays or side == sides[index - 1]:
                return [
                    "The flanges slope or lie at more than two levels, which EN 1993-1-3, 5.5.3.4 "
                    "does not cover."
                ]
        return []

    def stretch(self, walls: Sequence[int]) -> Stretch:
        return float(self.line.wall_ends[min(walls)]), float(self.line.wall_ends[max(walls) + 1])

    def developed(self, walls: Iterable[int]) -> float:
        return sum(self.profile.notional_widths[wall] for wall in walls)

    def slant(self, web: Plane) -> float:
        """The slant height s_w, measured straight between the middles of the bends."""
        start, end = self.stretch(web.walls)
        return abs(self.line.point(end) - self.line.point(start))

    def _station(self, wall: int, distance: float) -> float:
        """The station at a notional distance from the start of a wall, perhaps in a neighbour."""
        widths = self.profile.notional_widths
        while distance < -1e-9:
            wall -= 1
            distance += widths[wall]
        while distance > widths[wall] + 1e-9:
            distance -= widths[wall]
            wall += 1
        return self.line.station(wall, distance)

    def with_strips(self, stiffener: Sequence[int], before: float, after: float) -> Stretch:
        """The extent of a stiffener with strips of these widths from the flats on its two sides."""
        return self._station(min(stiffener), -before), self._station(max(stiffener) + 1, after)

    def lost(self, flat: Sequence[int], at_start: float, at_end: float) -> Zone:
        """The ineffective part of a flat wall, between its two effective strips."""
        end = self.developed(flat) - at_end
        if end - at_start < 1e-9:
            end = at_start
        return Zone(self._station(flat[0], at_start), self._station(flat[0], end))

    def _bands_of(self, plane: Plane) -> list[Stretch]:
        if not self.holes or self._roles[plane.flats[0]] != self.holes.zone:
            return []
        start, end = self.stretch(plane.walls)
        first, last = (
            self.profile.middle_radii[vertex] * abs(self.profile.turns[vertex]) / 2
            for vertex in (plane.walls.start, plane.walls.stop)
        )
        start, end = start + first, end - last
        return (
            self._between(start, end, *self.holes.between) if self.holes.between else [(start, end)]
        )

    def _between(self, start: float, end: float, lower: float, upper: float) -> list[Stretch]:
        strips, bands = self.line.strips((), start, end), list[Stretch]()
        for a, b in zip(strips.starts, strips.ends, strict=True):
            rise, length = b.imag - a.imag, abs(b - a)
            if abs(rise) < 1e-6:
                shares = [0.0, float(lower - 1e-3 <= a.imag <= upper + 1e-3)]
            else:
                shares = sorted(min(max((z - a.imag) / rise, 0), 1) for z in (lower, upper))
            if (shares[1] - shares[0]) * length > 1e-6:
                band = (start + shares[0] * length, start + shares[1] * length)
                bands.append(
                    (
                        bands.pop()[0] if bands and band[0] - bands[-1][1] < 1e-6 else band[0],
                        band[1],
                    )
                )
            start += length
        return bands

    @cached_property
    def _perforated_walls(self) -> set[int]:
        return {
            wall
            for plane, bands in self.bands.items()
            for wall in plane.walls
            for start, end in bands
            if min(end, self.line.wall_ends[wall + 1]) - max(start, self.line.wall_ends[wall])
            > 1e-6
        }

    @cached_property
    def hole_steps(self) -> tuple[Step, ...]:
        """t_a,eff and t_b,eff for each thickness of the perforated walls."""
        rules = (perforations.gross_thickness, perforations.effective_thickness)
        sizes = sorted({self.profile.thicknesses[wall] for wall in self._perforated_walls})
        return tuple(rule(t, self.holes) for t in sizes for rule in rules) if self.holes else ()

    @cached_property
    def share_a(self) -> float:
        """t_a,eff / t"""
        return perforations.gross_thickness(1, self.holes).value if self.holes else 1.0

    @cached_property
    def share_b(self) -> float:
        """t_b,eff / t"""
        return perforations.effective_thickness(1, self.holes).value if self.holes else 1.0

    def hole_zones(self, share: float) -> list[Zone]:
        state: State = "perforated"
        return [Zone(*band, share, state) for bands in self.bands.values() for band in bands]

    def t_b(self, walls: Iterable[int]) -> float:
        """The least thickness for buckling. A wall with any holes counts as perforated
        throughout."""
        return min(
            self.profile.thicknesses[wall] * (self.share_b if wall in self._perforated_walls else 1)
            for wall in walls
        )

    def part(self, stretch: Stretch, lost: Iterable[Zone] = ()) -> Strips:
        """The strips between two stations, with the thicknesses that resist buckling."""
        return self.line.strips([*self.hole_zones(self.share_b), *lost], *stretch)

    def strips(self, zones: Iterable[Zone]) -> Strips:
        """The strips of one whole pitch."""
        walls = (self.planes[0].flats[0], self.planes[-1].flats[-1])
        return self.line.strips(zones, *self.stretch(walls))

    def drawn_strips(self, zones: Sequence[Zone]) -> Strips:
        """The strips of the pitch as it was drawn."""
        drawn = self._drawn_line
        offset = drawn.wall_ends[self.pitch.sources[0][-1] + 1] - self.line.wall_ends[1]
        shifts = [offset + repeat * drawn.stations[-1] for repeat in range(-3, 2)]
        return drawn.strips(
            replace(zone, start=zone.start + shift, end=zone.end + shift)
            for zone in zones
            for shift in shifts
        )
