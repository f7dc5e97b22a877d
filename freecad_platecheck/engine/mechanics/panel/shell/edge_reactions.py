"""The forces that the edges of a solved panel exert on it, square to its plane."""

from dataclasses import dataclass

import numpy as np

from ....arrays import Array
from . import energy
from .shape import Shape
from .sheet import DERIVATIVES, Sheet, V, W


@dataclass(frozen=True)
class EdgeForces:
    """`forces` act at the `places` along an edge, and are positive towards the top face."""

    places: Array
    forces: Array

    @property
    def per_length(self) -> Array:
        """Each force is spread halfway to its neighbours."""
        return self.forces / np.convolve(np.diff(self.places), [0.5, 0.5])


def _internal_forces(shape: Shape, sheet: Sheet, field: int) -> Array:
    """The forces (across, along) on all functions of each element, also the constrained ones."""
    found = sheet.evaluated(shape.dof_values)
    initial = None if shape.imperfection is None else sheet.evaluated(shape.imperfection)
    own = energy.resultants(sheet, sheet.quadrature[1][0], found, initial)
    imposed = energy.edge_forces(sheet, shape.stress, *sheet.quadrature)
    slopes = np.zeros_like(found) if initial is None else initial + found
    densities = energy.work(sheet, slopes, own, imposed)
    operators = sheet.operators(*sheet.quadrature, DERIVATIVES)
    parts = [
        across.T @ (density * sheet.weights) @ along
        for density, (which, along, across) in zip(densities, operators, strict=True)
        if which == field
    ]
    return np.sum(parts, axis=0)


def _at_knots(forces: Array, count: int) -> Array:
    """Along the last axis, from the `count` C1 functions of each element to its two ends."""
    by_element = forces.reshape(*forces.shape[:-1], -1, count)
    none = np.zeros((*forces.shape[:-1], 1))
    starts, ends = by_element[..., 0], by_element[..., -2]
    return np.concatenate([starts, none], axis=-1) + np.concatenate([none, ends], axis=-1)


def _wall_forces(shape: Shape, sheet: Sheet) -> Array:
    """The vertical force on each row of walls, at its two ends: (row, end)."""
    v, w = (
        _internal_forces(shape, sheet, field)[:, [0, -2]].reshape(len(sheet.rows), -1, 2)
        for field in (V, W)
    )
    headings = sheet.headings[:, None]
    return headings.imag * v.sum(axis=1) + headings.real * (w[:, 0] + w[:, -2])


def edge_reactions(shape: Shape, pressure: float) -> dict[int, EdgeForces]:
    """The reactions of each supported edge, by its index in EDGES.

    They are the residuals at the constrained nodes, so they sum to the load. Two edges share a
    corner force.
    """
    space, plate = shape.space, shape.space.plate
    [(_, along, across)] = plate.operators(*plate.quadrature, ((W, 0, 0),))
    residual = _internal_forces(shape, plate, W) + pressure * (across.T @ plate.weights @ along)
    count = plate.along[W].count
    nodal = _at_knots(_at_knots(residual, count).T, count)  # (x, y)
    xs, ys = plate.knots, np.r_[0, plate.across[W].lengths.cumsum()]
    for sheet in space.sheets[1:]:
        ends, places = (nodal, ys) if sheet.direction == "x" else (nodal.T, xs)
        for row, forces in zip(sheet.rows, _wall_forces(shape, sheet), strict=True):
            assert row.owner is not None
            for foot in row.owner.feet:
                ends[[0, -1], abs(places - foot).argmin()] += forces / len(row.owner.feet)
    lines = (np.s_[0, :], np.s_[-1, :], np.s_[:, 0], np.s_[:, -1])
    held = [index for index, edge in enumerate(space.panel.edges) if edge.hold != "free"]
    sharing = np.zeros(nodal.shape)
    for index in held:
        sharing[lines[index]] += 1
    return {
        index: EdgeForces(ys if index < 2 else xs, nodal[lines[index]] / sharing[lines[index]])
        for index in held
    }
