"""The loss of moment resistance from the curling of wide flanges."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np

from ....arrays import Array
from ....codes.en1993_1_3 import curling as rules
from ....mechanics.thin_walled.centre_line import Zone
from ....mechanics.thin_walled.properties import properties
from ....model.shapes.walls import Plane
from ....steps import Step
from .bending import EffectiveSection, distinct
from .layout import Layout

_PIECES = 24
"""The number of straight pieces in a curled flange."""


class Curling:
    """Flange curling in one effective section. A `level` is its greatest stress over f_yd.

    The last of the steps is always k_curl, the factor on M_c_Rd.
    """

    def __init__(self, layout: Layout, section: EffectiveSection) -> None:
        self._layout, self._section = layout, section
        self._neutral = section.properties.centroid.imag

    @cached_property
    def at_yield(self) -> tuple[Step, ...]:
        return self._steps(1.0)

    @property
    def matters(self) -> bool:
        return self.at_yield[-1].value < 1

    def under(self, bending: float) -> tuple[Step, ...]:
        """The steps to k_curl under a moment that is the fraction `bending` of M_c_Rd.

        Curling raises the stress that causes it, at most by as much as it does at yield.
        """
        return self._steps(min(bending / self.at_yield[-1].value, 1))

    def _curling_of(self, flange: Plane, level: float) -> tuple[Step, Step, Step]:
        layout, section = self._layout, self._section
        stretch = layout.stretch(flange.walls)
        gross = properties(layout.part(stretch))
        effective = properties(layout.line.strips(section.zones, *stretch))
        sigma = level * layout.f_yd * abs(effective.centroid.imag - self._neutral) / section.v
        sigma_a = rules.mean_flange_stress(sigma, effective.A, gross.A)
        z = max(abs(gross.centroid.imag - self._neutral), 1e-6)
        b_s, t = abs(flange.chord(layout.profile)) / 2, layout.t_b(flange.walls)
        u = rules.flange_curling(sigma_a.value, layout.sheet.material.E, b_s, t, z)
        return sigma_a, u, rules.counted_curling(u, z, layout.h_w)

    def _steps(self, level: float) -> tuple[Step, ...]:
        trails = {flange: self._curling_of(flange, level) for flange in self._layout.flanges}
        steps = distinct(step for trail in trails.values() for step in trail)
        curled = {flange: trail[-1].value for flange, trail in trails.items() if trail[-1].value}
        if not curled:
            return (*steps, rules.CURLING.given("k_curl", 1, note="curling is negligible"))
        W_eff = self._section.properties.I_y / self._section.v
        return (*steps, rules.curled_share(self._curled_modulus(curled), W_eff))

    def _curled_modulus(self, curled: dict[Plane, float]) -> float:
        """The section modulus with each flange bent into a parabola of height u_d."""
        layout = self._layout
        pieces = [
            Zone(start, end, 1.0, "effective")
            for flange in curled
            for start, end in pairwise(np.linspace(*layout.stretch(flange.walls), _PIECES + 1))
        ]
        strips = layout.strips([*self._section.zones, *pieces])

        def moved(points: Array) -> Array:
            for flange, u_d in curled.items():
                start = layout.profile.points[flange.walls.start]
                along = ((points - start).real / flange.chord(layout.profile).real).clip(0, 1)
                shift = np.copysign(u_d, self._neutral - start.imag) * 4 * along * (1 - along)
                points = points + 1j * shift * np.isin(strips.walls, flange.walls)
            return points

        starts, ends = moved(strips.starts), moved(strips.ends)
        # The sloping pieces are longer, but no steel is added.
        thicknesses = strips.thicknesses * abs(strips.ends - strips.starts) / abs(ends - starts)
        found = properties(replace(strips, starts=starts, ends=ends, thicknesses=thicknesses))
        return found.I_y / layout.farthest(found.centroid.imag)
