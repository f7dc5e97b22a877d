"""Von Kármán's theory of plates with moderate rotations.

With an initial deflection w_0 (Marguerre's form), the membrane strains are

    ε = sym ∇(u, v) + sym(∇w_0 ⊗ ∇w) + ½ ∇w ⊗ ∇w,

and the curvatures stay linear. The internal forces are ∫ B(d)ᵀ s dA, for the stress resultants s.
The tangent stiffness is ∫ B(d)ᵀ C B(d) dA + K_G, where C is the tangent of the section.

The nonlinear terms are projected on the polynomials of the linear strains, which prevents membrane
locking. Newton's method treats the strains as independent variables: it leaves the term ½ ∇Δw ⊗ ∇Δw
of its last correction Δw out of them. That term would stiffen the tangent and make the steel yield
too early. It vanishes at convergence.
"""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Array
from ..plate.element.space import geometric_stiffness
from ..plate.system import PlateSystem
from ..solvers.sparse import ElementMatrices, Factorisation, assemble_vectors


def products(a: Array, b: Array) -> Array:
    """The symmetric product of two gradients (2, ...), as membrane strains (..., 3)."""
    return np.stack([a[0] * b[0], a[1] * b[1], a[0] * b[1] + a[1] * b[0]], axis=-1)


class DeflectingPlate(ABC):
    """`initial` are the slopes of the unloaded plate: (2, element, point).

    Strains and resultants are coefficients (element, polynomial, row), the membrane rows last.
    """

    def __init__(
        self, system: PlateSystem, initial: Array | None = None, large: bool = True
    ) -> None:
        self.system, self.space, self.large = system, system.space, large
        elements = self.elements = system.space.elements
        self.initial = np.zeros((2, *elements.weights.shape)) if initial is None else initial
        self.basis = np.ascontiguousarray(elements.basis[..., : elements.reference.strain_count])
        self.integrals = (self.basis * elements.weights[..., None]).transpose(0, 2, 1)
        """Turn values at the quadrature points into their integrals against the polynomials."""
        self.projection = elements.solve_gram(self.integrals)
        self.gradients = np.ascontiguousarray(self.space.slopes)
        self.node_count = self.space.nodes.shape[1]
        self.linear = self.space.strains.reshape(len(elements), -1, self.space.dofs.shape[1])

    @abstractmethod
    def state(self, displacements: Array, change: Array | None, before: Any) -> "PlateState": ...

    def metric(self, displacements: Array) -> Array:
        return self.system.internal_forces(displacements[:, None])[:, 0]

    def slopes(self, displacements: Array) -> Array:
        return (self.gradients @ displacements[self.space.nodes][..., None])[..., 0]

    def nonlinear_strains(self, slopes: Array) -> Array:
        """The projection of sym(∇w_0 ⊗ ∇w) + ½ ∇w ⊗ ∇w, for the slopes ∇w."""
        return self.projection @ products(slopes / 2 + self.initial, slopes)

    def nonlinear_strain_rates(self, slopes: Array) -> Array:
        """The derivative of `nonlinear_strains` by w: (element, polynomial and row, node)."""
        along_x, along_y = (self.projection * one[:, None] for one in slopes + self.initial)
        d_x, d_y = self.gradients
        rates = np.stack([along_x @ d_x, along_y @ d_y, along_x @ d_y + along_y @ d_x], axis=2)
        return rates.reshape(len(self.elements), -1, self.node_count)

    def transverse_forces(self, membrane: Array, slopes: Array) -> Array:
        """The nodal forces ∫ ∇Nᵀ n ∇w dA of membrane forces n on slopes ∇w: (element, node)."""
        n_x, n_y, n_xy = np.moveaxis(membrane, -1, 0) * self.elements.weights
        pulls = np.stack([n_x * slopes[0] + n_xy * slopes[1], n_xy * slopes[0] + n_y * slopes[1]])
        return (pulls[:, :, None] @ self.gradients).sum(axis=0)[:, 0]

    def internal_forces(self, resultants: Array, slopes: Array) -> Array:
        at_points = self.basis @ resultants
        moments = (self.integrals @ at_points).reshape(len(self.elements), 1, -1)
        forces = (moments @ self.linear)[:, 0]
        if self.large:
            forces[:, : self.node_count] += self.transverse_forces(
                at_points[..., -3:], slopes + self.initial
            )
        return self.assembled(forces)

    def assembled(self, element_forces: Array) -> Array:
        return assemble_vectors(self.space.dofs, element_forces[..., None], self.space.size)[:, 0]


class PlateState(ABC):
    """The plate at one iteration of Newton's method.

    `resultants` come from the independent strains, and `forces` from the full strains of the
    displacements. The two strains agree at convergence.
    """

    resultants: Array

    def __init__(
        self, plate: DeflectingPlate, displacements: Array, slope_change: Array | None
    ) -> None:
        """`slope_change` is the change of the slopes in the last correction."""
        self.plate, self.displacements = plate, displacements
        self.slopes = plate.slopes(displacements)
        linear = plate.linear @ displacements[plate.space.dofs][..., None]
        self._strains = linear.reshape(len(plate.elements), -1, len(plate.space.rows))
        self._quadratic_strains = np.zeros_like(self._strains)
        if plate.large:
            self._strains[..., -3:] += plate.nonlinear_strains(self.slopes)
        if plate.large and slope_change is not None:
            self._quadratic_strains[..., -3:] = plate.projection @ products(
                slope_change / 2, slope_change
            )
            self._strains -= self._quadratic_strains

    @abstractmethod
    def _corrected_resultants(self) -> Array:
        """The resultants, corrected to first order for the quadratic strain of the last
        correction."""

    @abstractmethod
    def _material_stiffness(self) -> Array:
        """∫ B(d)ᵀ C B(d) dA of each element, in a new array."""

    @cached_property
    def membrane(self) -> Array:
        """The membrane forces at the quadrature points."""
        return self.plate.basis @ self.resultants[..., -3:]

    @cached_property
    def forces(self) -> Array:
        plate = self.plate
        forces = plate.internal_forces(self._corrected_resultants(), self.slopes)
        springs = (spring.times(self.displacements[:, None]) for spring in plate.system.springs)
        return forces + sum(one[:, 0] for one in springs)

    def tangent_matrices(self) -> Array:
        plate, matrices = self.plate, self._material_stiffness()
        if plate.large:
            count = plate.node_count
            forces = np.moveaxis(self.membrane, -1, 0) * plate.elements.weights
            matrices[:, :count, :count] += geometric_stiffness(plate.gradients, forces)
        return matrices

    @cached_property
    def factors(self) -> Factorisation:
        plate = self.plate
        return plate.system.factorised(ElementMatrices(plate.space.dofs, self.tangent_matrices()))

    @property
    def stable(self) -> bool:
        return self.factors.positive_definite

    def solve(self, forces: Array) -> Array:
        return self.factors.solve(forces)
