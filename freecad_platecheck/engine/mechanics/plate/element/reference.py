"""Polynomials and quadrature on the triangle with corners 0, 1 and i."""

from functools import cache

import numpy as np
from numpy.polynomial import legendre
from scipy.special import roots_jacobi

from ....arrays import Array
from ...mesh.mesh import SIDES

CORNERS = np.array([0, 1, 1j])


@cache
def line_quadrature(count: int, power: int = 0) -> tuple[Array, Array]:
    """Gauss points on 0..1 for the weight s**power."""
    points, weights = roots_jacobi(count, 0, power)
    return (points + 1) / 2, weights / 2 ** (power + 1)


def triangle_quadrature(count: int) -> tuple[Array, Array]:
    (s, s_weights), (r, r_weights) = line_quadrature(count), line_quadrature(count, 1)
    points = (1 - r[:, None]) + 1j * r[:, None] * s
    return points.ravel(), np.outer(r_weights, s_weights).ravel()


@cache
def lattice(divisions: int) -> tuple[Array, Array]:
    """Evenly spaced points, and the small triangles between them."""
    pairs = [(i, j) for j in range(divisions + 1) for i in range(divisions + 1 - j)]
    number = {pair: index for index, pair in enumerate(pairs)}
    cells = [[(i, j), (i + 1, j), (i, j + 1)] for i, j in pairs if i + j < divisions]
    cells += [[(i + 1, j), (i + 1, j + 1), (i, j + 1)] for i, j in pairs if i + j < divisions - 1]
    points = np.array([complex(*pair) for pair in pairs]) / divisions
    return points, np.array([[number[pair] for pair in cell] for cell in cells])


class Reference:
    """Shape functions for deflections of degree `order` and strains of one degree less.

    Deflections are nodal: corners first, then the nodes of each side, then the inner ones.
    Shear strains are Nédélec functions of the second kind, continuous along the sides only.
    """

    def __init__(self, order: int) -> None:
        self.order = order
        self.strain_count = order * (order + 1) // 2
        self._powers = np.array([(d - j, j) for d in range(order + 1) for j in range(d + 1)])
        self.points, self.weights = triangle_quadrature(order + 1)
        weighted = np.sqrt(self.weights)[:, None] * self._monomials(self.points)
        self._orthonormal = np.linalg.inv(np.linalg.qr(weighted, mode="r"))
        self.derivatives = self._derivative_matrices()
        """Turn the coefficients of a polynomial into those of its two derivatives."""

        self.side_fractions = np.arange(1, order) / order
        inner = [complex(i, j) / order for j in range(1, order) for i in range(1, order - j)]
        self.nodes = np.r_[CORNERS, self._on_sides(self.side_fractions).ravel(), inner]
        self._nodal = np.linalg.inv(self.polynomials(self.nodes))
        self._lattice_shapes: dict[int, Array] = {}
        self.basis = self.polynomials(self.points)
        self.values = self.shapes(self.points)
        self.gradients = self._shape_gradients(self.points)

        self.edge_fractions, self.edge_weights = line_quadrature(order + 1)
        edge_points = self._on_sides(self.edge_fractions)
        self.edge_values = self.shapes(edge_points)
        self.edge_slopes = self._along_sides(self._shape_gradients(edge_points))
        self.edge_modes = legendre.legvander(2 * self.edge_fractions - 1, order - 1)
        self.shears, self.edge_shears = self._shear_functions(edge_points)

    def polynomials(self, points: Array) -> Array:
        """An orthonormal basis by rising degree, at complex points: (..., polynomials)."""
        return (self._monomials(points) @ self._orthonormal).reshape(
            *points.shape, len(self._powers)
        )

    def shapes(self, points: Array) -> Array:
        return self.polynomials(points) @ self._nodal

    def lattice_shapes(self, divisions: int) -> Array:
        if divisions not in self._lattice_shapes:
            self._lattice_shapes[divisions] = self.shapes(lattice(divisions)[0])
        return self._lattice_shapes[divisions]

    def _monomials(self, points: Array) -> Array:
        """(flattened point, monomial)"""
        x, y = points.real.ravel() - 1 / 3, points.imag.ravel() - 1 / 3
        rows = np.empty((len(self._powers), points.size))
        rows[0] = 1
        for degree in range(1, self.order + 1):
            start = degree * (degree + 1) // 2
            np.multiply(rows[start - degree : start], x, out=rows[start : start + degree])
            np.multiply(rows[start - 1], y, out=rows[start + degree])
        return rows.T

    def _derivative_matrices(self) -> Array:
        powers, lowered = self._powers, []
        for axis, step in enumerate(np.eye(2, dtype=int)):
            lowered.append((powers[:, None] == powers - step).all(axis=2) * powers[:, axis])
        return np.linalg.inv(self._orthonormal) @ np.array(lowered) @ self._orthonormal

    def _shape_gradients(self, points: Array) -> Array:
        """(..., direction, node)"""
        basis = self.polynomials(points)
        return np.stack([basis @ matrix @ self._nodal for matrix in self.derivatives], axis=-2)

    @staticmethod
    def _on_sides(fractions: Array) -> Array:
        start, end = CORNERS[SIDES].T
        return start[:, None] + (end - start)[:, None] * fractions

    @staticmethod
    def _along_sides(vectors: Array) -> Array:
        """(side, point, direction, function) -> (side, point, function)"""
        heading = np.diff(CORNERS[SIDES])[..., None]
        return heading.real * vectors[:, :, 0] + heading.imag * vectors[:, :, 1]

    def _shear_functions(self, edge_points: Array) -> tuple[Array, Array]:
        def vectors(points: Array) -> Array:
            basis = self.polynomials(points)[..., : self.strain_count]
            return np.kron(np.eye(2), basis[..., None, :])

        along = self._along_sides(vectors(edge_points))
        modes = (np.linalg.pinv(self.edge_modes) @ along).reshape(3 * self.order, -1)
        inner = np.linalg.svd(modes)[2][len(modes) :].T
        functions = np.c_[np.linalg.pinv(modes), inner]
        return vectors(self.points) @ functions, along @ functions


@cache
def reference(order: int) -> Reference:
    return Reference(order)
