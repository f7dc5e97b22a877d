"""A steel plate that yields, with small or large deflections."""

from functools import cached_property

import numpy as np

from ...arrays import Array
from ..plate.element.section import SHEAR
from ..plate.system import PlateSystem
from .plasticity import Fibres, Yielding
from .von_karman import DeflectingPlate, PlateState

_IN_FIBRES = np.array([0, 1, 2, -3, -2, -1])  # transverse shear stays elastic


class PlasticPlate(DeflectingPlate):
    def __init__(
        self, system: PlateSystem, steel: Yielding, initial: Array | None, large: bool
    ) -> None:
        super().__init__(system, initial, large)
        self.steel = steel
        pairs = self.integrals[:, :, None] * self.basis.transpose(0, 2, 1)[:, None]
        self.pair_integrals = pairs.reshape(len(pairs), -1, pairs.shape[3])

    def state(
        self, displacements: Array, change: Array | None, before: "PlasticState | None"
    ) -> "PlasticState":
        slope_change = None if change is None else self.slopes(change)
        return PlasticState(self, displacements, slope_change, before.fibres if before else None)


class PlasticState(PlateState):
    plate: PlasticPlate

    def __init__(
        self,
        plate: PlasticPlate,
        displacements: Array,
        slope_change: Array | None,
        before: Fibres | None,
    ) -> None:
        super().__init__(plate, displacements, slope_change)
        section = plate.system.section
        strains = plate.basis @ self._strains[..., _IN_FIBRES]
        self.fibres = Fibres(plate.steel, section.thickness, strains, before)
        self.resultants = np.empty_like(self._strains)
        self.resultants[..., _IN_FIBRES] = plate.projection @ self.fibres.resultants
        if plate.space.shear:
            self.resultants[..., SHEAR] = (
                self._strains[..., SHEAR] @ section.stiffness[SHEAR, SHEAR]
            )

    @cached_property
    def _sections(self) -> Array:
        """The tangent of the section at each quadrature point."""
        if not self.plate.space.shear:
            return self.fibres.stiffness
        sections = np.zeros((*self.plate.elements.weights.shape, 8, 8))
        sections[..., _IN_FIBRES[:, None], _IN_FIBRES] = self.fibres.stiffness
        sections[..., SHEAR, SHEAR] = self.plate.system.section.stiffness[SHEAR, SHEAR]
        return sections

    def _corrected_resultants(self) -> Array:
        extra = self._sections @ (self.plate.basis @ self._quadratic_strains)[..., None]
        return self.resultants + self.plate.projection @ extra[..., 0]

    def _material_stiffness(self) -> Array:
        plate, (elements, count, rows) = self.plate, self._strains.shape
        blocks = plate.pair_integrals @ self._sections.reshape(elements, -1, rows * rows)
        blocks = blocks.reshape(elements, count, count, rows, rows).transpose(0, 1, 3, 2, 4)
        rates = plate.space.strains
        if plate.large:
            rates = rates.copy()
            turning = plate.nonlinear_strain_rates(self.slopes)
            rates[:, :, -3:, : plate.node_count] = turning.reshape(elements, count, 3, -1)
        rates = rates.reshape(plate.linear.shape)
        return rates.transpose(0, 2, 1) @ (blocks.reshape(elements, count * rows, -1) @ rates)
