"""An elastic plate with large deflections."""

import math
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...errors import AnalysisError
from ..plate.element.section import MEMBRANE
from ..solvers.sparse import ElementMatrices, Factorisation
from .von_karman import DeflectingPlate, PlateState, products

_TOLERANCE = 3e-4
_MOST_ITERATIONS = 80
_LEAST_DAMPING = 0.02


class ElasticPlate(DeflectingPlate):
    snapped = False
    """Whether `converge` has passed through unstable states."""

    @cached_property
    def section(self) -> Array:
        return self.system.section.stiffness[np.ix_(self.space.rows, self.space.rows)]

    def membrane_moments(self, strains: Array) -> Array:
        """The integrals of the membrane forces, for strains (element, polynomial and row, any)."""
        count, shape = self.basis.shape[2], strains.shape
        forces = self.system.section.stiffness[MEMBRANE, MEMBRANE] @ strains.reshape(
            shape[0], count, 3, -1
        )
        gram = self.elements.gram[:, :count, :count]
        return (gram @ forces.reshape(shape[0], count, -1)).reshape(shape)

    @cached_property
    def in_plane_moments(self) -> Array:
        strains = self.space.strains[:, :, -3:, -2 * self.node_count :]
        return self.membrane_moments(strains.reshape(len(self.elements), -1, strains.shape[3]))

    def state(
        self, displacements: Array, change: Array | None = None, before: object = None
    ) -> "ElasticState":
        return ElasticState(self, displacements, None if change is None else self.slopes(change))

    def converge(self, load: Array, slopes: Array, membrane: Array) -> "ElasticState":
        """Find the stable equilibrium, starting from the slopes and membrane forces of another
        mesh.

        This is a modified Newton method. While the tangent is indefinite, as where the plate
        wrinkles or snaps, extra bending stiffness damps the corrections.
        """
        tangent: ElasticState = _Borrowed(self, slopes, membrane)
        displacements, damping = np.zeros_like(load), 0.0
        for _ in range(_MOST_ITERATIONS):
            factors = tangent.damped(damping) if displacements.any() else tangent.factors
            if displacements.any() and not factors.positive_definite:
                damping, self.snapped = max(3 * damping, _LEAST_DAMPING), True
                continue
            change = factors.solve((load - tangent.forces)[:, None])[:, 0]
            displacements = displacements + change
            whole, previous = self._length(displacements), self._length(change)
            # Reuse the factorised tangent as long as the corrections shrink quickly.
            while not damping and factors.positive_definite:
                change = factors.solve((load - self.state(displacements).forces)[:, None])[:, 0]
                if not self._length(change) <= min(0.25 * previous, 0.02 * whole) + 1e-8 * whole:
                    break
                displacements, previous = displacements + change, self._length(change)
                if previous <= _TOLERANCE * whole:
                    return self.state(displacements)
            tangent = ElasticState(self, displacements, self.slopes(displacements) - tangent.slopes)
            damping = damping / 2 if damping > _LEAST_DAMPING else 0.0
        raise AnalysisError("The large deflections do not converge: the plate wrinkles or snaps.")

    def _length(self, displacements: Array) -> float:
        return math.sqrt(abs(displacements @ self.metric(displacements)))


class ElasticState(PlateState):
    plate: ElasticPlate

    def __init__(
        self, plate: ElasticPlate, displacements: Array, slope_change: Array | None
    ) -> None:
        super().__init__(plate, displacements, slope_change)
        self.resultants = self._strains @ plate.section

    def damped(self, damping: float) -> Factorisation:
        """The factorised tangent, with `damping` times the bending stiffness added."""
        plate, matrices = self.plate, self.tangent_matrices()
        bending = slice(-2 * plate.node_count)
        if damping:
            matrices[:, bending, bending] += (
                damping * plate.system.plate.matrices[:, bending, bending]
            )
        return plate.system.factorised(ElementMatrices(plate.space.dofs, matrices))

    def _corrected_resultants(self) -> Array:
        return self.resultants + self._quadratic_strains @ self.plate.section

    def _material_stiffness(self) -> Array:
        plate, count = self.plate, self.plate.node_count
        matrices, rates = (
            plate.system.plate.matrices.copy(),
            plate.nonlinear_strain_rates(self.slopes),
        )
        transposed = rates.transpose(0, 2, 1)
        coupling = transposed @ plate.in_plane_moments
        matrices[:, :count, :count] += transposed @ plate.membrane_moments(rates)
        matrices[:, :count, -2 * count :] += coupling
        matrices[:, -2 * count :, :count] += coupling.transpose(0, 2, 1)
        return matrices


class _Borrowed(ElasticState):
    """A starting state with zero displacements, linearised about another solution."""

    def __init__(self, plate: ElasticPlate, slopes: Array, membrane: Array) -> None:
        super().__init__(plate, np.zeros(plate.space.size), None)
        self.slopes, self.membrane = slopes, membrane
        self._quadratic_strains[..., -3:] = -plate.projection @ products(slopes / 2, slopes)
        lag = np.zeros(plate.space.dofs.shape)
        lag[:, : plate.node_count] = plate.transverse_forces(membrane, slopes)
        self.forces = self.forces - plate.assembled(lag)
