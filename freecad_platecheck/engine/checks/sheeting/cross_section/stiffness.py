"""The effective second moment of area of a sheet at its service stress."""

from dataclasses import replace
from functools import cached_property

import numpy as np

from ....arrays import Array
from ....codes.en1993_1_3 import sheeting as rules
from ....mechanics.continuous_beam import ContinuousBeam
from ....mechanics.thin_walled.properties import properties
from ....model.sheeting import SheetingCase
from ....steps import Step
from ...cold_formed import DesignProfile
from .bending import effective_section
from .layout import SENSES, Layout

_LEVELS = np.geomspace(1, 0.04, 12)
"""Stresses in the compressed flange, over f_yb / gamma_M0."""


class ServiceMoments:
    """The greatest moment of each sense of bending, in each load arrangement."""

    def __init__(self, beam: ContinuousBeam) -> None:
        peaks = beam.moments(beam.peak_places())[..., 0]
        everywhere = np.hstack([peaks, beam.support_moments])
        self.in_spans = {sense: (sense * peaks).max(axis=1).clip(0) for sense in SENSES}
        self.anywhere = {sense: (sense * everywhere).max(axis=1) for sense in SENSES}


class Stiffness:
    """The second moment of area per pitch, taken as constant along the sheet. Bends are never taken
    as sharp here (EN 1993-1-3, 5.1(3))."""

    def __init__(self, case: SheetingCase, design: DesignProfile) -> None:
        self._layout = layout = Layout(
            replace(case, sheet=replace(case.sheet, corners="rounded")), design
        )
        self._gross = properties(layout.strips(layout.hole_zones(layout.share_a)))
        self._rule = case.stiffness
        self._curves: dict[int, tuple[Array, Array]] = {}

    @cached_property
    def at_yield(self) -> dict[int, float]:
        """I_eff with the compressed flange at f_yb / gamma_M0."""
        start = self._gross.centroid.imag
        return {s: effective_section(self._layout, s, start, 1.0).properties.I_y for s in SENSES}

    def under(self, moments: ServiceMoments, row: int, factor: float = 1.0) -> Step:
        """The second moment of area in one load arrangement, with its loads times a factor."""
        found = [self._interpolated(s, factor * moments.anywhere[s][row]) for s in SENSES]
        if self._rule == "effective":
            in_spans = {sense: factor * moments.in_spans[sense][row] for sense in SENSES}
            found += [self._effective(sense, M) for sense, M in in_spans.items() if M]
        return min(found, key=float)

    def _interpolated(self, sense: int, moment: float) -> Step:
        layout, gross = self._layout, self._gross
        sigma_gr = (
            moment * layout.pitch.width * layout.reach(gross.centroid.imag, sense) / gross.I_y
        )
        return rules.service_inertia(gross.I_y, self.at_yield[sense], sigma_gr, layout.f_yd)

    def _effective(self, sense: int, moment: float) -> Step:
        if sense not in self._curves:
            self._curves[sense] = self._curve(sense)
        note = f"at the stress of the greatest span moment, {moment:.4g} N·mm/mm"
        return rules.SERVICE.given("I_eff", np.interp(moment, *self._curves[sense]), "mm⁴", note)

    def _curve(self, sense: int) -> tuple[Array, Array]:
        """Rising moments per width, and I_eff under each."""
        layout, start = self._layout, self._gross.centroid.imag
        moments, inertias = [], []
        for level in _LEVELS:
            section = effective_section(layout, sense, start, level)
            I_eff, start = section.properties.I_y, section.properties.centroid.imag
            moments.append(
                section.stress.sigma_com * I_eff / section.stress.e_c / layout.pitch.width
            )
            inertias.append(I_eff)
            if I_eff >= (1 - 1e-9) * self._gross.I_y:
                break
        return np.array([0, *moments[::-1]]), np.array([self._gross.I_y, *inertias[::-1]])
