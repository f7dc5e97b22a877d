"""Buckling under all the membrane forces of a linear state, also those that pressure causes."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse import csc_matrix, diags
from scipy.sparse.linalg import SuperLU

from ....arrays import Array
from ...solvers.eigen import rough_eigenpair
from ...solvers.sparse import factorised
from .energy import edge_forces, geometric_moduli
from .shape import Shape
from .sheet import V_X, W_X, W
from .space import Space

_REMOTE = 100  # a factor beyond which a mode is of no interest


@dataclass(frozen=True, eq=False)
class Mode:
    """A buckling mode, scaled so that its greatest displacement is 1."""

    factor: float
    shape: Shape

    @property
    def on_stiffeners(self) -> float:
        """The greatest deflection of the plate under a stiffener."""
        space, kept = self.shape.space, np.zeros_like(self.shape.dof_values)
        kept[space.under_stiffeners] = self.shape.dof_values[space.under_stiffeners]
        return replace(self.shape, dof_values=kept).deflection.value


def unit_sized(shape: Shape) -> Shape:
    size = max(abs(shape.displacements(s, *shape.samples(s))[W]).max() for s in shape.space.sheets)
    return replace(shape, dof_values=shape.dof_values / size)


class Stability:
    """The buckling modes of a panel under the membrane forces of a linear solution."""

    def __init__(self, linear: Shape) -> None:
        self._linear, self._space = linear, linear.space

    def _edge_forces(self, space: Space) -> list[Array]:
        return [edge_forces(s, self._linear.stress, *s.quadrature) for s in space.sheets]

    @cached_property
    def _geometric(self) -> csc_matrix:
        sheets = self._space.sheets
        forces = (self._linear.forces(sheet, *sheet.quadrature) for sheet in sheets)
        return self._space.assembled(list(map(geometric_moduli, sheets, forces)))

    def _mode(
        self,
        geometric: csc_matrix,
        stiffness: csc_matrix,
        factors: SuperLU,
        remote: float = _REMOTE,
    ) -> Mode | None:
        start = factors.solve(
            geometric @ np.random.default_rng(0).standard_normal(self._space.size)
        )
        if not start.any():
            return None
        # With this offset, the many modes with very high factors converge quickly.
        offset = 5 / _REMOTE
        inverse, vector = rough_eigenpair(factors, stiffness, offset * stiffness - geometric, start)
        if inverse - offset < 1 / remote:
            return None
        shape = unit_sized(replace(self._linear, dof_values=vector))
        return Mode(1 / (inverse - offset), shape)

    @cached_property
    def first(self) -> Mode | None:
        return self._mode(self._geometric, self._space.stiffness, self._space.factors)

    @property
    def least_factor(self) -> float:
        """The first buckling factor, or a lower bound if it is very high."""
        return self.first.factor if self.first else _REMOTE

    def local(self) -> Mode | None:
        """The first mode with the plate constrained under the stiffeners."""
        space, springs = self._space, np.zeros(self._space.size)
        if not space.panel.stiffeners:
            return self.first
        springs[space.under_stiffeners] = 1e6 * space.stiffness.diagonal()[space.under_stiffeners]
        stiffness = (space.stiffness + diags(springs)).tocsc()
        return self._mode(self._geometric, stiffness, factorised(stiffness))

    def overall(self) -> Mode | None:
        """The mode in which the edge stresses bow the stiffeners.

        If there is none, it is the first mode, provided that this moves the stiffeners.
        """
        space, densities = self._space, []
        for sheet, forces in zip(space.sheets, self._edge_forces(space), strict=True):
            headings = sheet.headings[sheet.quadrature[1][0], None]
            pressed = np.zeros_like(forces[0]) if sheet.is_plate else np.minimum(forces[0], 0)
            # Only the vertical movement of a stiffener counts, so that no wall buckles locally.
            lines = sheet.stiffnesses[0, 2, 2, sheet.quadrature[1][0], None] == 0
            densities.append({(V_X, V_X): pressed * headings.imag**2, (W_X, W_X): pressed * lines})
        bow = self._mode(space.assembled(densities), space.stiffness, space.factors, 50 * _REMOTE)
        return bow or (self.first if self.first and self.first.on_stiffeners > 0.3 else None)

    def second_order(self, pressure: float, space: Space) -> Shape | None:
        """Solve (K + K_G) u = f with K_G from the edge stresses; None if they buckle the panel."""
        geometric = space.assembled(
            list(map(geometric_moduli, space.sheets, self._edge_forces(space)))
        )
        factors = factorised(space.stiffness + geometric)
        if factors.U.diagonal().min() <= 0:
            return None
        return Shape(space, factors.solve(pressure * space.unit_load), self._linear.stress)
