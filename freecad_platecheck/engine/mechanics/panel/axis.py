"""Piecewise polynomials along a line, with continuous slopes."""

import math
from collections.abc import Sequence
from functools import cache
from itertools import pairwise

import numpy as np
from numpy.polynomial import legendre

from ...arrays import Array
from ..plate.element.reference import line_quadrature

_HERMITE = np.array([[2, -3, 0, 1], [1, -1, -1, 1], [2, 3, 0, -1], [-1, -1, 1, 1]]) / [
    [4],
    [8],
    [4],
    [8],
]


@cache
def _c1_coefficients(degree: int, derivative: int) -> Array:
    ends = [legendre.poly2leg(row) for row in _HERMITE]
    bubbles = [legendre.legint(np.eye(n + 1)[n], 2, lbnd=-1) for n in range(2, degree - 1)]
    padded = np.array(
        [np.pad(c, (0, degree + 1 - len(c))) for c in (*ends[:2], *bubbles, *ends[2:])]
    )
    return legendre.legder(padded.T, derivative, scl=2)


def c1_shapes(degree: int, fractions: Array, length: float, derivative: int) -> Array:
    """Hermite functions and bubbles: value and slope at the start, bubbles, then at the end."""
    coefficients = _c1_coefficients(degree, derivative)
    shapes = legendre.legvander(2 * fractions - 1, len(coefficients) - 1) @ coefficients
    shapes[:, [1, -1]] *= length
    return shapes / length**derivative


@cache
def _c0_coefficients(degree: int, derivative: int) -> Array:
    bubbles = [legendre.legint(np.eye(n + 1)[n], lbnd=-1) for n in range(1, degree)]
    rows = (np.array([0.5, -0.5]), *bubbles, np.array([0.5, 0.5]))
    return legendre.legder(
        np.array([np.pad(c, (0, degree + 1 - len(c))) for c in rows]).T, derivative, scl=2
    )


def c0_shapes(degree: int, fractions: Array, length: float, derivative: int) -> Array:
    """Linear functions and bubbles: the value at the start, bubbles, the value at the end."""
    coefficients = _c0_coefficients(degree, derivative)
    return (
        legendre.legvander(2 * fractions - 1, len(coefficients) - 1)
        @ coefficients
        / length**derivative
    )


def subdivided(lines: Sequence[float], sizes: Sequence[float]) -> Array:
    """Knots on all lines, and between each pair of lines at most its size apart."""
    parts = (
        np.linspace(a, b, math.ceil((b - a) / size - 1e-6) + 1)[1:]
        for (a, b), size in zip(pairwise(lines), sizes, strict=True)
    )
    return np.concatenate([[lines[0]], *parts])


class Axis:
    """C1 piecewise polynomials between knots, without the DOFs that the two ends constrain."""

    def __init__(self, knots: Array, degree: int, holds: tuple[str, str]) -> None:
        self.knots, self.degree = knots, degree
        self._count = (len(knots) - 1) * (degree - 1) + 2
        fixed = {"free": [], "simple": [0], "clamped": [0, 1]}
        self._kept = np.delete(
            np.arange(self._count),
            np.array([*fixed[holds[0]], *(n - 2 for n in fixed[holds[1]])], dtype=int),
        )
        self.points, self.weights = self.quadrature()
        self.shapes = [self.at(self.points, derivative) for derivative in range(3)]
        """At the quadrature points, by derivative: (point, function)."""

    def __len__(self) -> int:
        return len(self._kept)

    def quadrature(self, further: Sequence[float] = ()) -> tuple[Array, Array]:
        """Points and weights, with the elements also divided at the `further` places."""
        knots = np.union1d(self.knots, np.clip(further, self.knots[0], self.knots[-1]))
        fractions, weights = line_quadrature(self.degree + 1)
        points = knots[:-1, None] + np.outer(np.diff(knots), fractions)
        return points.ravel(), np.outer(np.diff(knots), weights).ravel()

    def at(self, points: Array, derivative: int = 0) -> Array:
        elements = np.searchsorted(self.knots[1:-1], points)
        lengths = np.diff(self.knots)[elements]
        local = c1_shapes(self.degree, (points - self.knots[elements]) / lengths, 1.0, derivative)
        local[:, [1, -1]] *= lengths[:, None]
        values = np.zeros((len(points), self._count))
        columns = elements[:, None] * (self.degree - 1) + np.arange(self.degree + 1)
        np.put_along_axis(values, columns, local / lengths[:, None] ** derivative, axis=1)
        return values[:, self._kept]

    def product(self, first: int, second: int, weight: Array | float = 1.0) -> Array:
        """The integrals of one derivative of each function times another."""
        return (self.shapes[first].T * (self.weights * weight)) @ self.shapes[second]
