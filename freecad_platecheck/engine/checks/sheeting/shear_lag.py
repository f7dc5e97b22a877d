"""The shear lag at each place along the spans."""

from itertools import pairwise

import numpy as np

from ...arrays import Array
from ...codes.en1993_1_3.sheeting import shear_lag
from ...mechanics.continuous_beam import ContinuousBeam
from ...steps import Step

_MOST_UNEQUAL = 1.5
"""The greatest ratio of neighbouring spans for which EN 1993-1-5, Figure 3.1 gives L_e."""
_SHORTEST = 0.1
"""The least L_e, as a fraction of the shortest span. Shorter lengths have almost no moment."""


class ShearLag:
    """`places` and `k_lag` are (arrangement, span, place); `b_0` is half the widest flange."""

    def __init__(self, beam: ContinuousBeam, places: Array, b_0: float) -> None:
        self._b_0, self._lags = b_0, list[Step]()
        spans = np.diff(beam.supports).tolist()
        if all(max(pair) <= _MOST_UNEQUAL * min(pair) for pair in pairwise(spans)):
            self._indices = self._by_spans(spans, places)
        else:
            self._indices = self._by_zero_moments(beam, places, _SHORTEST * min(spans))
        self.k_lag = np.array([lag.value for lag in self._lags])[self._indices]

    def step(self, at: tuple[int, ...]) -> Step:
        lag: Step = self._lags[self._indices[at]]
        return lag

    def _by_spans(self, spans: list[float], places: Array) -> Array:
        """L_e by Figure 3.1. The zone of an inner support reaches a quarter into each span."""
        last = len(spans) - 1
        for index, span in enumerate(spans):
            if index:
                self._lags.append(shear_lag(self._b_0, (spans[index - 1] + span) / 4, True))
            share = (1.0, 0.85, 0.7)[(index > 0) + (index < last)]
            self._lags.append(shear_lag(self._b_0, share * span, False))
        side = (places > 0.75).astype(int) - (places < 0.25)
        return (2 * np.arange(len(spans))[:, None] + side).clip(0, 2 * last)

    def _by_zero_moments(self, beam: ContinuousBeam, places: Array, shortest: float) -> Array:
        indices, inner = np.zeros(places.shape, dtype=int), beam.supports[1:-1].tolist()
        positions = beam.positions(places)
        for row, zeros in enumerate(beam.zero_moments()):
            indices[row] = len(self._lags) + np.searchsorted(zeros[1:-1], positions[row])
            for start, end in pairwise(zeros.tolist()):
                at_support = any(start < support < end for support in inner)
                self._lags.append(shear_lag(self._b_0, max(end - start, shortest), at_support))
        return indices
