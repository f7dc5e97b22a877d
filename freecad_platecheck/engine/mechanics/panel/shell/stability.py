"""Buckling under all the membrane forces of a linear state, also those that pressure causes."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.sparse import csc_matrix, diags
from scipy.sparse.linalg import ArpackError, LinearOperator, SuperLU, eigsh

from ....arrays import Array
from ....errors import AnalysisError
from ...solvers.sparse import factorised
from .energy import edge_forces, geometric_moduli
from .shape import Shape
from .sheet import V_X, W_X, W
from .space import Space

_REMOTE = 100  # a factor beyond which a mode is of no interest


@dataclass(frozen=True, eq=False)
class Mode:
    """Its greatest displacement is 1."""

    factor: float
    shape: Shape

    @property
    def on_stiffeners(self) -> float:
        """The greatest deflection of a line on which one stands."""
        space, kept = self.shape.space, np.zeros_like(self.shape.dof_values)
        kept[space.under_stiffeners] = self.shape.dof_values[space.under_stiffeners]
        return replace(self.shape, dof_values=kept).deflection.value


def unit_sized(shape: Shape) -> Shape:
    size = max(abs(shape.displacements(s, *shape.samples(s))[W]).max() for s in shape.space.sheets)
    return replace(shape, dof_values=shape.dof_values / size)


class Stability:
    """Of a linear state."""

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
        solve = LinearOperator(stiffness.shape, factors.solve, dtype=float)
        # The offset keeps the search from labouring over the many modes that are remote.
        offset = 5 / _REMOTE
        try:
            values, vectors = eigsh(
                offset * stiffness - geometric,
                1,
                stiffness,
                which="LA",
                v0=start,
                ncv=24,
                tol=1.5e-2,
                Minv=solve,
                maxiter=40,
            )
        except ArpackError as error:
            raise AnalysisError("The search for the buckling factor does not converge.") from error
        if values[0] - offset < 1 / remote:
            return None
        shape = unit_sized(replace(self._linear, dof_values=vectors[:, 0]))
        return Mode(1 / (values[0] - offset), shape)

    @cached_property
    def first(self) -> Mode | None:
        return self._mode(self._geometric, self._space.stiffness, self._space.factors)

    @property
    def least_factor(self) -> float:
        """No mode lies below it."""
        return self.first.factor if self.first else _REMOTE

    def local(self) -> Mode | None:
        """With the stiffeners' lines held."""
        space, springs = self._space, np.zeros(self._space.size)
        if not space.panel.stiffeners:
            return self.first
        springs[space.under_stiffeners] = 1e6 * space.stiffness.diagonal()[space.under_stiffeners]
        stiffness = (space.stiffness + diags(springs)).tocsc()
        return self._mode(self._geometric, stiffness, factorised(stiffness))

    def overall(self) -> Mode | None:
        """The bow of the stiffeners that the edge stresses compress, or else a first mode that
        carries them along."""
        space, densities = self._space, []
        for sheet, forces in zip(space.sheets, self._edge_forces(space), strict=True):
            headings = sheet.headings[sheet.quadrature[1][0], None]
            pressed = np.minimum(forces[0], 0) * (not sheet.is_plate)
            # Webs alone stand for a stiffener, so that none of its walls buckles by itself.
            lines = sheet.stiffnesses[0, 2, 2, sheet.quadrature[1][0], None] == 0
            densities.append({(V_X, V_X): pressed * headings.imag**2, (W_X, W_X): pressed * lines})
        bow = self._mode(space.assembled(densities), space.stiffness, space.factors, 50 * _REMOTE)
        return bow or (self.first if self.first and self.first.on_stiffeners > 0.3 else None)

    def second_order(self, pressure: float, space: Space) -> Shape | None:
        """With the edge stresses acting on the deflection; None if they buckle the panel."""
        geometric = space.assembled(
            list(map(geometric_moduli, space.sheets, self._edge_forces(space)))
        )
        factors = factorised(space.stiffness + geometric)
        if factors.U.diagonal().min() <= 0:
            return None
        return Shape(space, factors.solve(pressure * space.unit_load), self._linear.stress)
