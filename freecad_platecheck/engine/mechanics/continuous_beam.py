"""A prismatic beam on rigid hinged supports, with a uniform load on each span.

Loads are (arrangement, span). Loads and deflections are positive downwards, sagging moments and
upward reactions positive. A place is a share of its span, from 0 to 1.
"""

from collections.abc import Sequence

import numpy as np

from ..arrays import Array


class ContinuousBeam:
    """Results along the spans are (arrangement, span, place)."""

    def __init__(self, spans: Sequence[float], loads: Array) -> None:
        lengths = np.array(spans, dtype=float)
        self.loads = loads
        self.supports = np.r_[0, lengths.cumsum()]
        self.support_moments = np.zeros((len(loads), len(lengths) + 1))
        if len(lengths) > 1:  # the equation of three moments
            beside = np.diag(lengths[1:-1], 1)
            matrix = np.diag(2 * (lengths[:-1] + lengths[1:])) + beside + beside.T
            slopes = loads * lengths**3 / 4
            right = -(slopes[:, :-1] + slopes[:, 1:])
            self.support_moments[:, 1:-1] = np.linalg.solve(matrix, right.T).T
        self._L, self._q = lengths[:, None], loads[..., None]
        self._left = self.support_moments[:, :-1, None]
        self._right = self.support_moments[:, 1:, None]

    def positions(self, places: Array) -> Array:
        return self.supports[:-1, None] + self._L * places

    def moments(self, places: Array) -> Array:
        free = self._q * self._L**2 * places * (1 - places) / 2
        return free + self._left * (1 - places) + self._right * places

    def shears(self, places: Array) -> Array:
        return self._q * self._L * (0.5 - places) + (self._right - self._left) / self._L

    def deflections(self, places: Array) -> Array:
        """The deflections, multiplied by E I."""
        rest = 1 - places
        free = self._q * self._L**2 * (1 + places * rest) / 24
        ends = (self._left * (1 + rest) + self._right * (1 + places)) / 6
        return self._L**2 * places * rest * (free + ends)

    def peak_places(self) -> Array:
        """Where each span's moment has its peak; mid-span if that span carries no load."""
        total = self._q * self._L
        shift = np.divide(
            self.shears(np.array([0.5])), total, out=np.zeros(total.shape), where=total != 0
        )
        return (0.5 + shift).clip(0, 1)

    def zero_moments(self) -> list[Array]:
        """For each arrangement, the beam's two ends and the positions between them at which the
        moment changes its sign, in order."""
        a = self._q * self._L**2 / 2
        b, c = a + self._right - self._left, self._left
        # The roots of c + b x - a x², in the form that also holds on a span without load.
        with np.errstate(divide="ignore", invalid="ignore"):
            half = (b + np.copysign(np.sqrt(b**2 + 4 * a * c), b)) / 2
            places = np.concatenate([half / a, -c / half], axis=2)
        first, last = self.supports[[0, -1]]
        positions = self.positions(places)
        inside = (
            (places >= 0) & (places < 1) & (positions > first + 1e-6) & (positions < last - 1e-6)
        )
        return [
            np.r_[first, np.sort(x[keep]), last] for x, keep in zip(positions, inside, strict=True)
        ]

    def support_forces(self) -> tuple[Array, Array]:
        """What each support takes from its left and from its right: (arrangement, support)."""
        ends, none = self.shears(np.array([0.0, 1.0])), np.zeros((len(self.loads), 1))
        return np.hstack([none, -ends[..., 1]]), np.hstack([ends[..., 0], none])
