"""The deflection of a sheet, with its effective stiffness at the service stress."""

from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ...codes.en1993_1_3.sheeting import DEFLECTION
from ...mechanics.continuous_beam import ContinuousBeam
from ...result import Check
from ...steps import ANALYSIS
from .cross_section.resistance import Resistance
from .cross_section.stiffness import ServiceMoments

FINE_PLACES = np.linspace(0, 1, 201)


class Deflection:
    """The whole sheet has the stiffness of its most weakened section."""

    def __init__(self, resistance: Resistance, spans: Sequence[float], loads: Array) -> None:
        self._spans, self._beam = np.array(spans), ContinuousBeam(spans, loads)
        moments = ServiceMoments(self._beam)
        self._inertias = [resistance.stiffness.under(moments, row) for row in range(len(loads))]
        per_inertia = resistance.layout.sheet.material.E / resistance.layout.pitch.width
        self._EI = np.array([step.value for step in self._inertias])[:, None, None] * per_inertia
        self._fine = abs(self.at(FINE_PLACES))
        self.w_max = float(self._fine.max())
        ratios = self._fine / self._spans[:, None]
        self.per_span = float(ratios.max())
        self.worst = tuple(map(int, np.unravel_index(ratios.argmax(), ratios.shape)))
        """The indices (arrangement, span, place) of the greatest ratio of deflection to span."""

    def at(self, places: Array) -> Array:
        return self._beam.deflections(places) / self._EI

    def utilisation(self, places: Array, span_ratio: float) -> Array:
        """The utilisation (span, place). Each of FINE_PLACES counts at the nearest of `places`."""
        ratios = self._fine.max(axis=0) * span_ratio / self._spans[:, None]
        found = np.zeros((len(places), len(self._spans)))
        np.maximum.at(found, abs(FINE_PLACES[:, None] - places).argmin(axis=1), ratios.T)
        return found.T

    def check(self, names: Sequence[str], span_ratio: float) -> Check:
        row, span, place = self.worst
        return Check.between(
            "deflection",
            "Deflection",
            ANALYSIS.given("w", self._fine[self.worst], "mm"),
            DEFLECTION("w_lim = L / ratio", "mm", L=self._spans[span], ratio=span_ratio),
            [self._inertias[row]],
            combination=names[row],
            at=(float(self._beam.positions(FINE_PLACES)[span, place]),),
        )
