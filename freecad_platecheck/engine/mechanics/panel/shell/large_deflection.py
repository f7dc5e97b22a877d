"""A panel with large deflections, as its pressure and edge stresses grow together."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from scipy.sparse.linalg import SuperLU

from ....arrays import Array
from ...nonlinear.limits import GREATEST_ROTATION
from ...nonlinear.path import Event, Path, at_rest
from ...solvers.sparse import factorised
from ..stress_field import StressField
from . import energy
from .shape import Shape
from .space import Space

Points = tuple[tuple[float, float], ...]

_MOST_ITERATIONS = 25
_TOLERANCE = 1e-4


class Structure:
    """The panel as the arc-length method sees it.

    An extra last DOF is the factor on the edge stresses. It has a unit stiffness and a unit load,
    so it always equals the load factor.
    """

    def __init__(
        self, space: Space, pressure: float, stress: StressField, imperfection: Array
    ) -> None:
        self.space, self._stress, self._imperfection = space, stress, imperfection
        self.load = np.r_[pressure * space.unit_load, 1.0]
        self.imposed = [energy.edge_forces(s, stress, *s.quadrature) for s in space.sheets]
        self.initial = [sheet.evaluated(imperfection) for sheet in space.sheets]

    def state(
        self, displacements: Array, change: Array | None = None, before: Any = None
    ) -> "State":
        return State(self, displacements)

    def metric(self, displacements: Array) -> Array:
        return np.r_[self.space.stiffness @ displacements[:-1], 0.0]

    def shape(self, dof_values: Array) -> Shape:
        """The deformed panel under the whole load."""
        return Shape(self.space, dof_values, self._stress, self._imperfection)

    def converge(self, dof_values: Array, heartbeat: Callable[[], None]) -> Shape | None:
        """The stable equilibrium under the whole load, by Newton's method from a guess, or None."""
        displacements, before = np.r_[dof_values, 1.0], np.inf
        tangent = state = self.state(displacements)
        for _ in range(_MOST_ITERATIONS):
            heartbeat()
            change = tangent.solve((self.load - state.forces)[:, None])[:, 0]
            displacements = displacements + change
            size = np.sqrt(
                change @ self.metric(change) / (displacements @ self.metric(displacements))
            )
            if not size < 0.5:
                return None
            if size < _TOLERANCE:
                return self.shape(displacements[:-1]) if tangent.stable else None
            state = self.state(displacements)
            tangent, before = state if size > 0.4 * before else tangent, size
        return None


class State:
    def __init__(self, structure: Structure, displacements: Array) -> None:
        self._structure, self._factor = structure, float(displacements[-1])
        self._sheets = []
        for sheet, initial, imposed in zip(
            structure.space.sheets, structure.initial, structure.imposed, strict=True
        ):
            found = sheet.evaluated(displacements[:-1])
            own = energy.resultants(sheet, sheet.quadrature[1][0], found, initial)
            self._sheets.append((sheet, initial + found, own, imposed))
        self._spring_forces = structure.space.springs @ displacements[:-1]

    def _internal_forces(self, own_share: float, factor: float) -> Array:
        return np.sum(
            [
                sheet.forces(energy.work(sheet, slopes, own_share * own, factor * imposed))
                for sheet, slopes, own, imposed in self._sheets
            ],
            axis=0,
        )

    @cached_property
    def forces(self) -> Array:
        return np.r_[self._internal_forces(1, self._factor) + self._spring_forces, self._factor]

    @cached_property
    def _factors(self) -> SuperLU:
        space = self._structure.space
        densities = [
            energy.moduli(sheet, slopes, own[:3] + self._factor * imposed)
            for sheet, slopes, own, imposed in self._sheets
        ]
        return factorised(space.assembled(densities) + space.springs.tocsc())

    @cached_property
    def stable(self) -> bool:
        return bool(self._factors.U.diagonal().min() > 0)

    def solve(self, forces: Array) -> Array:
        pushed = forces[:-1] - np.outer(self._internal_forces(0, 1), forces[-1])
        return np.vstack([self._factors.solve(pushed), forces[-1]])


@dataclass(frozen=True)
class Run:
    """`shape` is None unless the whole load was reached. `points` are deflections and factors."""

    shape: Shape | None
    event: Event | str
    points: Points

    @property
    def reached(self) -> float:
        return max(factor for _, factor in self.points)


def followed(structure: Structure, first_increment: float, report: Callable[[Points], None]) -> Run:
    """Follow the path up to the whole load. `report` is called often, with the points so far."""
    points = [(0.0, 0.0)]
    path = Path(structure, structure.load, heartbeat=lambda: report(tuple(points)))
    for point in path.follow(at_rest(structure, structure.load), first_increment):
        shape = structure.shape(point.displacements[:-1])
        if shape.greatest_slope > GREATEST_ROTATION:
            return Run(None, "rotation", tuple(points))
        points.append((shape.deflection.value, point.factor))
        if point.event == "target":
            return Run(shape, point.event, tuple(points))
        if point.event:
            return Run(None, point.event, tuple(points))
    return Run(None, "diverged", tuple(points))
