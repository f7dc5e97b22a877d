"""Stiffness of simply supported finite strips that buckle in one half-wave (Cheung, 1976).

A node has four DOFs: its displacements along y, along z and along the member, and its rotation.
Across a strip, membrane displacements are linear and the deflection is cubic. Matrices are lower
bands in LAPACK's storage, and leave out the common factor length / 2.
"""

import math

import numpy as np

from ...arrays import Array
from .strip_mesh import StripMesh

_ROOTS, _WEIGHTS = np.polynomial.legendre.leggauss(4)
_X = (_ROOTS + 1) / 2
_ROWS, _COLUMNS = np.tril_indices(8)


def in_plane(dof_values: Array) -> Array:
    """The displacement y + iz of each node."""
    return dof_values[0::4] + 1j * dof_values[1::4]


def _band(blocks: Array) -> Array:
    """Assembles one 8 × 8 block for each strip."""
    size = 4 * len(blocks) + 4
    places = 8 * (4 * np.arange(len(blocks))[:, None] + _COLUMNS) + _ROWS - _COLUMNS
    sums = np.bincount(places.ravel(), blocks[:, _ROWS, _COLUMNS].ravel(), 8 * size)
    return sums.reshape(size, 8).T


def _fields(mesh: StripMesh) -> tuple[list[Array], list[Array], list[Array]]:
    """u (across), v (along) and w, each with its derivatives across: [strip, point, DOF]."""
    b = mesh.widths[:, None, None]
    heading = np.diff(mesh.nodes) / mesh.widths
    c, s, zero, one = heading.real, heading.imag, np.zeros(len(b)), np.ones(len(b))

    def at_both_nodes(*weights: Array) -> Array:
        rows = np.zeros((len(b), 2, 8))
        rows[:, 0, :4] = rows[:, 1, 4:] = np.transpose(weights)
        return rows

    def derivatives(coefficients: Array, nodal: Array, count: int) -> list[Array]:
        polynomial = np.polynomial.polynomial
        return [
            polynomial.polyval(_X, polynomial.polyder(coefficients, order)).T @ nodal / b**order
            for order in range(count)
        ]

    linear = np.array([[1.0, 0], [-1, 1]])
    hermite = np.array([[1.0, 0, 0, 0], [0, 0, 1, 0], [-3, 3, -2, -1], [2, -2, 1, 1]])
    bending = [at_both_nodes(-s, c, zero, zero), b * at_both_nodes(zero, zero, zero, one)]
    return (
        derivatives(linear, at_both_nodes(c, s, zero, zero), 2),
        derivatives(linear, at_both_nodes(zero, zero, one, zero), 2),
        derivatives(hermite, np.concatenate(bending, axis=1), 3),
    )


class StripMatrices:
    """Stresses are wanted at `points`, and act on `areas`."""

    def __init__(self, mesh: StripMesh, E: float, nu: float) -> None:
        self.points = (mesh.nodes[:-1, None] + np.diff(mesh.nodes)[:, None] * _X).ravel()
        areas = (mesh.widths * mesh.thicknesses)[:, None] * _WEIGHTS / 2
        self.areas = areas.ravel()
        (u, du), (v, dv), (w, dw, ddw) = _fields(mesh)
        self._squares = sum(f[..., :, None] * f[..., None, :] for f in (u, v, w))

        # Three membrane strains and three curvatures, by powers of the wave number.
        o = np.zeros_like(u)
        strains = np.array(
            [[du, o, dv, -ddw, o, o], [o, -v, u, o, o, 2 * dw], [o, o, o, o, w, o]]
        ).transpose(0, 2, 3, 1, 4)
        strains[..., 3:, :] *= mesh.thicknesses[:, None, None, None] / math.sqrt(12)
        elasticity = E / (1 - nu**2) * np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])
        weighted = np.kron(np.eye(2), np.linalg.cholesky(elasticity).T) @ strains
        self._roots = (weighted * np.sqrt(areas)[..., None, None]).reshape(3, len(areas), 24, 8)
        self._terms = np.zeros((5, 4 * len(mesh.nodes), 8))
        for i, j in np.ndindex(3, 3):
            self._terms[i + j] += _band(self._roots[i].swapaxes(1, 2) @ self._roots[j]).T
        diagonal = self._terms[0, :, 0]
        self.rounding = float(np.finfo(float).eps * (diagonal[0::4] + diagonal[1::4]).sum())
        """The false stiffness that rounding may give to a rigid translation of the section."""

    def elastic(self, length: float) -> Array:
        powers = (math.pi / length) ** np.arange(5)
        return (powers @ self._terms.reshape(5, -1)).reshape(-1, 8).T

    def geometric(self, stresses: Array) -> Array:
        """The geometric stiffness, divided by the square of the wave number."""
        forces = (stresses * self.areas).reshape(-1, len(_X))
        return _band(np.einsum("sp,spij->sij", forces, self._squares))

    def elastic_root(self, length: float) -> Array:
        """The Cholesky factor, by QR of the strains: it loses half as many digits that way."""
        strains = np.tensordot((math.pi / length) ** np.arange(3), self._roots, 1)
        blocks, carried = np.zeros((len(strains), 8, 8)), np.zeros((4, 8))
        for block, rows in zip(blocks, strains, strict=True):
            upper = np.asarray(np.linalg.qr(np.vstack([carried, rows]), mode="r"))
            block[:, :4], carried[:, :4] = upper[:4].T, upper[4:, 4:]
        blocks[-1, 4:, 4:] = carried[:, :4].T
        return _band(blocks)
