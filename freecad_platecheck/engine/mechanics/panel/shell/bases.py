"""Polynomials on each element of a line, before they are joined."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import block_diag, csr_matrix

from ....arrays import Array
from ..axis import c0_shapes, c1_shapes

Places = tuple[Array, Array]
"""Points on a line: the element of each, and its share of that element."""


def in_each(count: int, fractions: Array) -> Places:
    return np.repeat(np.arange(count), len(fractions)), np.tile(fractions, count)


def located(knots: Array, points: Array, side: Array | float = 0.0) -> Places:
    """The element and fraction of each point. A point on a knot goes to the given `side`."""
    elements = np.searchsorted(knots[1:-1], points + 1e-6 * side)
    return elements, (points - knots[elements]) / np.diff(knots)[elements]


@dataclass(frozen=True)
class Basis:
    """Polynomials on each element. With `is_c1` they join with continuous slopes, else only C0."""

    is_c1: bool
    degree: int
    lengths: Array

    @property
    def count(self) -> int:
        """The number of functions on one element."""
        return self.degree + 1

    @property
    def size(self) -> int:
        return len(self.lengths) * self.count

    @property
    def stride(self) -> int:
        """The number of joined functions from the value at one knot to that at the next."""
        return self.degree - self.is_c1

    @property
    def joined_size(self) -> int:
        return len(self.lengths) * self.stride + 1 + self.is_c1

    def local(self, places: Places, derivative: int) -> Array:
        """The functions of each point's element, or a derivative: (point, function)."""
        lengths = self.lengths[places[0], None]
        shapes = c1_shapes if self.is_c1 else c0_shapes
        values = shapes(self.degree, places[1], 1.0, derivative) / lengths**derivative
        if self.is_c1:
            values[:, [1, -1]] *= lengths
        return values

    def at(self, places: Places, derivative: int = 0) -> csr_matrix:
        columns = places[0][:, None] * self.count + np.arange(self.count)
        starts = np.arange(len(columns) + 1) * self.count
        values = self.local(places, derivative).ravel()
        return csr_matrix((values, columns.ravel(), starts), (len(columns), self.size))

    def spread(self, joined: Array) -> Array:
        """Copy coefficients of the joined functions to each element, along the last axis."""
        firsts = np.arange(len(self.lengths))[:, None] * self.stride
        return joined[..., (firsts + np.arange(self.count)).ravel()]

    def expressing(self, other: "Basis") -> csr_matrix:
        """Turns coefficients of another basis, of no higher degree, into those of this one."""
        places = in_each(len(self.lengths), (1 - np.cos(np.linspace(0, np.pi, self.count))) / 2)
        own, others = (
            basis.local(places, 0).reshape(-1, self.count, basis.count) for basis in (self, other)
        )
        blocks = np.linalg.solve(own, others)
        return block_diag(list(map(csr_matrix, np.where(abs(blocks) > 1e-11, blocks, 0))), "csr")
