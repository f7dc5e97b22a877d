"""The effective section of a stiffener with its plate, for bending out of the panel's plane."""

import math
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from ....codes.en1993_1_5 import effective_widths as widths
from ....codes.en1993_1_5 import plates, webs
from ....model.panel import Panel, ShearLag, ShearLagZone
from ....model.stiffener import Stiffener, Wall, WalledSection
from ....steps import Step
from ..basis.girder import Part, Section


def _part(wall: Wall, start: float = 0.0, end: float = 1.0) -> Part:
    """The part of a wall between two fractions of its length: area, level and height."""
    rise = (wall.end - wall.start).imag
    return (
        wall.area * (end - start),
        wall.start.imag + rise * (start + end) / 2,
        rise * (end - start),
    )


@dataclass(frozen=True)
class MemberSection:
    """The stiffener runs along the x of this `panel`."""

    panel: Panel
    stiffener: Stiffener
    section: WalledSection

    @cached_property
    def walls(self) -> list[Wall]:
        return self.stiffener.placed_walls(self.panel.thickness)

    @cached_property
    def _strips(self) -> list[tuple[float, float]]:
        """For each side of each foot: the tributary width of plate, and its reduction factor
        rho."""
        panel, found = self.panel, []
        sides = zip((0, panel.width), panel.edges[2:], strict=True)
        free = {y for y, edge in sides if edge.hold == "free"}
        for ends in pairwise(panel.lines("x")):
            flat = widths.Wall(ends[1] - ends[0], panel.thickness, panel.material.f_y)
            share = (flat.b_p / 2, widths.internal_wall(flat).rho)
            if free & set(ends):
                share = (flat.b_p, widths.outstand_wall(flat, True).rho)
            found += [share] * len(set(ends) & set(self.stiffener.feet))
        return found

    def plate_area(self, buckled: bool) -> float:
        return self.panel.thickness * sum(b * (rho if buckled else 1) for b, rho in self._strips)

    def shear_lag(self, length: float, zone: ShearLagZone) -> tuple[Step, ...]:
        b_0 = max(b for b, _ in self._strips)
        return plates.shear_lag_factor(ShearLag(length, zone), b_0, self.panel.thickness, 0)

    def _with_plate(self, parts: list[Part], area: float) -> Section:
        return Section.of([*parts, (area, 0.0, self.panel.thickness)])

    @cached_property
    def gross(self) -> Section:
        return self._with_plate(list(map(_part, self.walls)), self.plate_area(False))

    @cached_property
    def reach(self) -> float:
        """From the gross centroid to the farthest wall."""
        ends = (end for wall in self.walls for end in (wall.start, wall.end))
        return max(abs(end.imag - self.gross.centroid) for end in ends)

    def elastic(self, span: float) -> Section:
        lag = self.shear_lag(span, "sagging")
        beta = lag[-2].value if len(lag) > 1 else 1.0
        parts = [*map(_part, self.walls), *self._swayed(span)]
        return self._with_plate(parts, beta * self.plate_area(False))

    def _lost(self, index: int, stresses: tuple[float, float]) -> list[Part]:
        """What a wall loses to buckling, as a negative part. The stresses are at its two ends."""
        wall, own = self.walls[index], index % len(self.section.walls)
        if max(stresses) <= 0:
            return []
        length, psi = abs(wall.end - wall.start), max(min(stresses) / max(stresses), -1e3)
        flat = widths.Wall(length, wall.t, self.panel.material.f_y, psi)
        from_start = stresses[0] >= stresses[1]
        found = widths.internal_wall(flat)
        if self.section.is_outstand(own):
            tip_first = self.section.is_tip(self.section.ends[own][0])
            found, from_start = widths.outstand_wall(flat, from_start == tip_first), not tip_first
        near, far = (distance / length for distance in found.lost)
        area, level, height = _part(wall, *((near, far) if from_start else (1 - far, 1 - near)))
        return [(-area, level, height)]

    def _swayed(self, length: float) -> list[Part]:
        """The loss of a one-sided flange, as a negative part. It bends sideways on its web's
        spring."""
        section, panel = self.section, self.panel
        if section.closed:
            return []
        foot = section.joints[section.feet[0]]
        ends = [((wall.start - foot).real, (wall.end - foot).real) for wall in section.walls]
        areas, (a, b) = np.array([wall.area for wall in section.walls]), np.array(ends).T
        S, inertia = areas @ (a + b) / 2, areas @ (a * a + a * b + b * b) / 3
        if abs(S) < 1e-6 * section.area:
            return []
        levels = [(wall.start + wall.end).imag / 2 + panel.thickness / 2 for wall in section.walls]
        h = float(np.average(levels, weights=areas * abs(a + b)))
        t_w, spacing = min(wall.t for wall in section.walls), 2 * max(b for b, _ in self._strips)
        spring = 1 / (10.92 * (h**3 / (3 * t_w**3) + h**2 * spacing / (4 * panel.thickness**3)))
        loss = S**2 / (inertia + spring * (length / math.pi) ** 4)
        return [(-loss, sign * h, 0.0) for sign in self.stiffener.signs]

    @cached_property
    def compressed(self) -> Section:
        lost = [part for index in range(len(self.walls)) for part in self._lost(index, (1, 1))]
        return self._with_plate([*map(_part, self.walls), *lost], self.plate_area(True))

    def bent(
        self, sign: float, length: float, beta_ult: float, pressed: bool
    ) -> tuple[float, float]:
        """The section moduli of the compressed and of the stretched fibre.

        A positive `sign` stretches the top. The plate buckles if that or an axial force presses it.
        """

        def compression(level: float) -> float:
            return sign * (self.gross.centroid - level)

        parts = [*map(_part, self.walls), *self._swayed(length)]
        for index, wall in enumerate(self.walls):
            parts += self._lost(index, (compression(wall.start.imag), compression(wall.end.imag)))
        found = self._with_plate(parts, beta_ult * self.plate_area(pressed or compression(0) > 0))
        halves = [(0.0, self.panel.thickness / 2)]
        for wall in self.walls:
            chord = wall.end - wall.start
            half = wall.t / 2 * abs(chord.real) / abs(chord)
            halves += [(wall.start.imag, half), (wall.end.imag, half)]
        compressed, stretched = (
            found.inertia / max(way * (level - found.centroid) + half for level, half in halves)
            for way in (-sign, sign)
        )
        return compressed, stretched

    @cached_property
    def shear_area(self) -> float:
        """Each web counts as far as it does not buckle in shear."""
        steel, total = self.panel.material, 0.0
        for wall in self.walls:
            chord = wall.end - wall.start
            tau_cr = 5.34 * plates.euler_stress(steel, wall.t, abs(chord)).value
            chi_w = webs.shear_reduction(webs.shear_slenderness(steel.f_y, tau_cr), 1, "non_rigid")
            total += chi_w.value * wall.t * abs(chord.imag)
        return total


def member_section(panel: Panel, stiffener: Stiffener) -> MemberSection:
    assert isinstance(stiffener.section, WalledSection)
    seen = panel if stiffener.along == "x" else panel.transposed()
    return MemberSection(seen, replace(stiffener, along="x"), stiffener.section)
