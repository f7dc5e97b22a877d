"""The strains of a plate that rotates moderately, and the forces that they call up.

The squares of the slopes are projected on the polynomials of the other membrane strains, which
keeps the elements from locking. Within Newton's method the strains are unknowns of their own, so
the spurious stretch of a straight correction neither stiffens the tangent nor makes steel yield.
"""

from abc import ABC, abstractmethod
from functools import cached_property
from typing import Any

import numpy as np

from ...arrays import Array
from ..plate.system import PlateSystem
from ..solvers.blocks import Blocks, Factorisation, summed


def products(a: Array, b: Array) -> Array:
    """The membrane strains (..., 3) that are symmetric in two slopes (2, ...)."""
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
        self.linear = self.space.strains.reshape(len(elements), -1, self.space.unknowns.shape[1])

    @abstractmethod
    def state(self, displacements: Array, change: Array | None, before: Any) -> "PlateState": ...

    def metric(self, displacements: Array) -> Array:
        return self.system.resisted(displacements[:, None])[:, 0]

    def slopes(self, displacements: Array) -> Array:
        return (self.gradients @ displacements[self.space.nodes][..., None])[..., 0]

    def stretch(self, slopes: Array) -> Array:
        """Of slopes that are added to the initial ones."""
        return self.projection @ products(slopes / 2 + self.initial, slopes)

    def stretch_rates(self, slopes: Array) -> Array:
        """The derivative of the stretch: (element, polynomial and row, node)."""
        along_x, along_y = (self.projection * one[:, None] for one in slopes + self.initial)
        d_x, d_y = self.gradients
        rates = np.stack([along_x @ d_x, along_y @ d_y, along_x @ d_y + along_y @ d_x], axis=2)
        return rates.reshape(len(self.elements), -1, self.node_count)

    def transverse_forces(self, membrane: Array, slopes: Array) -> Array:
        """What membrane forces at the quadrature points exert along slopes: (element, node)."""
        n_x, n_y, n_xy = np.moveaxis(membrane, -1, 0) * self.elements.weights
        pulls = np.stack([n_x * slopes[0] + n_xy * slopes[1], n_xy * slopes[0] + n_y * slopes[1]])
        return (pulls[:, :, None] @ self.gradients).sum(axis=0)[:, 0]

    def geometric_stiffness(self, membrane: Array) -> Array:
        n_x, n_y, n_xy = (np.moveaxis(membrane, -1, 0) * self.elements.weights)[..., None]
        d_x, d_y = self.gradients
        matrices = d_x.transpose(0, 2, 1) @ (n_x * d_x + n_xy * d_y)
        return matrices + d_y.transpose(0, 2, 1) @ (n_xy * d_x + n_y * d_y)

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
        return summed(self.space.unknowns, element_forces[..., None], self.space.size)[:, 0]


class PlateState(ABC):
    """`resultants` belong to the strains that Newton's method expected, and `forces` to the
    displacements; in equilibrium the two agree."""

    resultants: Array

    def __init__(self, plate: DeflectingPlate, displacements: Array, turned: Array | None) -> None:
        """`turned` is the change of the slopes in the last correction."""
        self.plate, self.displacements = plate, displacements
        self.slopes = plate.slopes(displacements)
        linear = plate.linear @ displacements[plate.space.unknowns][..., None]
        self._strains = linear.reshape(len(plate.elements), -1, len(plate.space.rows))
        self._unexpected = np.zeros_like(self._strains)
        if plate.large:
            self._strains[..., -3:] += plate.stretch(self.slopes)
        if plate.large and turned is not None:
            self._unexpected[..., -3:] = plate.projection @ products(turned / 2, turned)
            self._strains -= self._unexpected

    @abstractmethod
    def _balanced(self) -> Array:
        """The resultants with the linear effect of the unexpected strains."""

    @abstractmethod
    def _material_stiffness(self) -> Array:
        """One new matrix for each element."""

    @cached_property
    def membrane(self) -> Array:
        """The membrane forces at the quadrature points."""
        return self.plate.basis @ self.resultants[..., -3:]

    @cached_property
    def forces(self) -> Array:
        plate = self.plate
        forces = plate.internal_forces(self._balanced(), self.slopes)
        springs = (spring.times(self.displacements[:, None]) for spring in plate.system.springs)
        return forces + sum(one[:, 0] for one in springs)

    def tangent_matrices(self) -> Array:
        plate, matrices = self.plate, self._material_stiffness()
        if plate.large:
            count = plate.node_count
            matrices[:, :count, :count] += plate.geometric_stiffness(self.membrane)
        return matrices

    @cached_property
    def factors(self) -> Factorisation:
        plate = self.plate
        return plate.system.factorised(Blocks(plate.space.unknowns, self.tangent_matrices()))

    @property
    def stable(self) -> bool:
        return self.factors.positive_definite

    def solve(self, forces: Array) -> Array:
        return self.factors.solve(forces)
