"""The membrane stresses in a panel before it buckles. Compression is positive."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...arrays import Array


@dataclass(frozen=True)
class PatchField:
    """A stress on part of the edge y = width, by an Airy series.

    It goes through to the other edge, or is carried by shear to the two ends. The bending of the
    whole girder is left out, since the edge stresses already hold it.
    """

    length: float
    width: float
    stress: float
    start: float
    end: float
    through: bool

    @cached_property
    def _series(self) -> tuple[Array, Array]:
        count = int(np.clip(8 * self.length / (self.end - self.start), 60, 1500))
        k = np.pi / self.length * np.arange(1, count + 1)
        integral = (
            np.sin(k * self.end) - np.sin(k * self.start)
            if self.through
            else np.cos(k * self.start) - np.cos(k * self.end)
        )
        loads = (
            2 * self.stress / self.length * integral / k * np.sinc(k / k[-1])
        )  # damps the ripples
        values, slopes, _ = self._functions(k, np.array([0, self.width]))
        wanted = np.stack([loads * self.through, loads, 0 * k, 0 * k], axis=1)
        return k, np.linalg.solve(np.concatenate([values, slopes], axis=1), wanted[..., None])

    def _functions(self, k: Array, y: Array) -> tuple[Array, Array, Array]:
        """Four solutions that die away from the edges, and two derivatives by k y: (k, y, 4)."""
        a, b = np.outer(k, y), np.outer(k, self.width - y)
        p, q = np.exp(-a), np.exp(-b)
        return (
            np.stack([p, a * p, q, b * q], axis=2),
            np.stack([-p, (1 - a) * p, q, (b - 1) * q], axis=2),
            np.stack([p, (a - 2) * p, q, (b - 2) * q], axis=2),
        )

    def at(self, x: Array, y: Array) -> Array:
        k, constants = self._series
        f, slope, curve = ((part @ constants)[..., 0] for part in self._functions(k, y))
        sin, cos = np.sin(np.outer(x, k)), np.cos(np.outer(x, k))
        wave, change = (cos, -sin) if self.through else (sin, cos)
        mean = self.stress * (self.end - self.start) / self.length * self.through
        # The moment of f'' about mid-depth is f(0) - f(width); take that share out again.
        ends = (self._functions(k, np.array([0, self.width]))[0] @ constants)[..., 0]
        beam = np.outer(12 * (ends[:, 0] - ends[:, 1]) / k**2 / self.width**3, y - self.width / 2)
        return np.array([-wave @ (curve - beam), wave @ f + mean, -change @ slope])


@dataclass(frozen=True)
class StressField:
    """`sigma_x` holds at y = 0 and y = width, and `sigma_y` at x = 0 and x = length.

    `origin` is where this field lies within the panel that its patches act on.
    """

    length: float
    width: float
    sigma_x: tuple[float, float] = (0.0, 0.0)
    sigma_y: tuple[float, float] = (0.0, 0.0)
    tau: float = 0.0
    patches: tuple[PatchField, ...] = ()
    origin: tuple[float, float] = (0.0, 0.0)

    def along(self, y: Array | float) -> Array:
        """sigma_x without the patches."""
        return self.sigma_x[0] + (self.sigma_x[1] - self.sigma_x[0]) * np.asarray(y) / self.width

    def across(self, x: Array | float) -> Array:
        return self.sigma_y[0] + (self.sigma_y[1] - self.sigma_y[0]) * np.asarray(x) / self.length

    def at(self, x: Array, y: Array) -> Array:
        """sigma_x, sigma_y and tau on a grid: (3, x, y)."""
        field = np.array(np.broadcast_arrays(self.along(y), self.across(x)[:, None], self.tau))
        for patch in self.patches:
            field += patch.at(x + self.origin[0], y + self.origin[1])
        return field

    def window(self, x0: float, x1: float, y0: float, y1: float) -> "StressField":
        (a, b), (c, d) = (
            self.along(np.array([y0, y1])).tolist(),
            self.across(np.array([x0, x1])).tolist(),
        )
        origin = (self.origin[0] + x0, self.origin[1] + y0) if self.patches else self.origin
        return replace(
            self,
            length=round(x1 - x0, 6),
            width=round(y1 - y0, 6),
            sigma_x=(a, b),
            sigma_y=(c, d),
            origin=origin,
        )

    @property
    def patch_lines(self) -> list[float]:
        """Where patches start and end within this field."""
        ends = (end - self.origin[0] for patch in self.patches for end in (patch.start, patch.end))
        return [x for x in ends if 0 < x < self.length]

    @cached_property
    def greatest_compression(self) -> float:
        """The greatest principal stress; the panel cannot buckle unless it is positive."""
        xs = np.array([0, self.length, *self.patch_middles])
        x, y, tau = self.at(xs, np.array([0, self.width / 2, self.width]))
        peak = float(((x + y) / 2 + np.hypot((x - y) / 2, tau)).max())
        return peak if peak > 1e-9 * max(abs(x).max(), abs(y).max()) else 0.0

    @property
    def mostly_pulled(self) -> bool:
        return -min(*self.sigma_x, *self.sigma_y) > 2 * self.greatest_compression

    @property
    def patch_middles(self) -> list[float]:
        """The middle of each patch, or the nearest place to it within this field."""
        return [
            float(np.clip((p.start + p.end) / 2 - self.origin[0], 0, self.length))
            for p in self.patches
        ]
