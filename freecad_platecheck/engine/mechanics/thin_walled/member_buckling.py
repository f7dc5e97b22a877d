"""The elastic buckling of a braced member, by thin-walled beam elements after Vlasov.

The DOFs are the shear centre's displacements v along y and w along z, and the twist φ. Each is
cubic within an element. The ends are forks, and braces are rigid and evenly spaced.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise

import numpy as np
from scipy.linalg import eigh

from ...arrays import Array

_LEAST_ELEMENTS, _ELEMENTS_PER_BAY = 16, 4
_HERMITE = np.array([[1, 0, -3, 2], [0, 1, -2, 1], [0, 0, 3, -2], [0, 0, -1, 1]], float)

Bays = tuple[int, int, int]
"""Into how many bays the braces against v, against w and against φ divide the member."""


@dataclass(frozen=True)
class Rigidities:
    """`bending` is E [[I_z, I_yz], [I_yz, I_y]]. `offset` runs from centroid to shear centre."""

    bending: Array
    EI_w: float
    GI_t: float
    offset: complex
    i_0: float


@dataclass(frozen=True)
class Bending:
    """A moment of peak 1 about a principal axis, which compresses the side `upwards`.

    `diagram` gives it at shares of the length. It comes from a load `spread` / L² along the member
    and a load `central` / L at mid-span, both at the height `z_g` over the shear centre. `z_j` is
    positive where the compressed side is the stiffer one.
    """

    upwards: complex
    diagram: Callable[[Array], Array]
    spread: float = 0.0
    central: float = 0.0
    z_g: float = 0.0
    z_j: float = 0.0


def _nodes(bays: Bays) -> list[Fraction]:
    """The nodes as fractions of the length, with one at each brace and at mid-span."""
    fixed = sorted({Fraction(k, count) for count in (2, *bays) for k in range(count + 1)})
    density, nodes = max(_LEAST_ELEMENTS, _ELEMENTS_PER_BAY * max(bays)), [Fraction(0)]
    for start, end in pairwise(fixed):
        count = math.ceil((end - start) * density)
        nodes += [start + (end - start) * Fraction(k + 1, count) for k in range(count)]
    return nodes


class BracedMember:
    def __init__(self, length: float, rigidities: Rigidities, bays: Bays) -> None:
        self._length, self._rigidities = length, rigidities
        nodes = _nodes(bays)
        self._middle = 2 * nodes.index(Fraction(1, 2))
        shares = np.array(nodes, float)
        points, weights = np.polynomial.legendre.leggauss(5)
        points, steps = (points + 1) / 2, np.diff(shares)
        self._along = (shares[:-1, None] + steps[:, None] * points).ravel()
        self._weights = (steps[:, None] * weights * length / 2).ravel()
        # The shape functions, their slopes and their curvatures at all Gauss points.
        shapes = np.zeros((3, len(steps), len(points), 2 * len(nodes)))
        for order in range(3):
            coefficients = np.polynomial.polynomial.polyder(_HERMITE.T, order)
            values = np.polynomial.polynomial.polyval(points, coefficients).T
            for element, size in enumerate(steps * length):
                scale = np.array([1, size, 1, size]) / size**order
                shapes[order, element, :, 2 * element : 2 * element + 4] = values * scale
        self._shapes = shapes.reshape(3, len(self._along), -1)
        self._free = np.array(
            [
                is_slope or (node * count).denominator > 1
                for count in bays
                for node in nodes
                for is_slope in (False, True)
            ]
        )
        flexure = np.zeros((3, 3))
        flexure[:2, :2], flexure[2, 2] = rigidities.bending, rigidities.EI_w
        self._stiffness = np.kron(flexure, self._integral(2, 2)) + np.kron(
            np.diag([0, 0, rigidities.GI_t]), self._integral(1, 1)
        )

    def _integral(self, first: int, second: int, factor: Array | float = 1.0) -> Array:
        """The integrals of the products of two derivatives of the shape functions."""
        return (self._shapes[first].T * self._weights * factor) @ self._shapes[second]

    def _least_factor(self, geometric: Array) -> float:
        free = np.ix_(self._free, self._free)
        last = int(self._free.sum()) - 1
        found = eigh(
            geometric[free], self._stiffness[free], eigvals_only=True, subset_by_index=(last, last)
        )
        return 1 / float(found[0])

    def critical_force(self, twisting: bool = True) -> float:
        """The critical axial force at the centroid. Without `twisting`, buckling is flexural."""
        y_0, z_0 = self._rigidities.offset.real, self._rigidities.offset.imag
        coupling = np.array([[1, 0, z_0], [0, 1, -y_0], [z_0, -y_0, self._rigidities.i_0**2]])
        if not twisting:
            coupling = np.diag([1.0, 1.0, 0.0])
        return self._least_factor(np.kron(coupling, self._integral(1, 1)))

    def critical_moment(self, bending: Bending) -> float:
        """With a across the plane of bending, the loads do the work
        ∫ (−M φ a'' − M z_j φ'² + q z_g φ² / 2) dx."""
        moments, across = bending.diagram(self._along), 1j * bending.upwards
        sway = np.zeros((3, 3))
        sway[2, :2] = across.real, across.imag
        coupled = -np.kron(sway, self._integral(0, 2, moments))
        twist = -2 * bending.z_j * self._integral(1, 1, moments)
        twist += bending.spread / self._length**2 * bending.z_g * self._integral(0, 0)
        twist[self._middle, self._middle] += bending.central / self._length * bending.z_g
        return self._least_factor(coupled + coupled.T + np.kron(np.diag([0, 0, 1]), twist))
