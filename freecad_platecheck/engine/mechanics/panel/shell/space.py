"""The sheets of a panel at one polynomial degree, with its linear stiffness and its load."""

from dataclasses import replace
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, diags, vstack
from scipy.sparse.linalg import SuperLU

from ....arrays import Array
from ....model.panel import Panel
from ....model.stiffener import Wall
from ...solvers.sparse import factorised
from .energy import moduli
from .grid import grid
from .numbering import CONSTRAINED, Counter, View, picking, plate_numbers
from .sheet import Row, Sheet, W
from .walls import bending_stiffness, wall_sheet


def _plate_sheet(view: View, turned: View) -> Sheet:
    steel, t = view.panel.material, view.panel.thickness
    D = bending_stiffness(steel, t)
    A = D * np.array([1, 1, 0.25]) * 12 / t**2
    along, across = ((one.c0, one.c0, one.c1) for one in (view, turned))
    gathers = (
        picking(a.spread(b.spread(numbers.T).T))
        for a, b, numbers in zip(along, across, (view.u, view.v, view.w), strict=True)
    )
    rows = (Row(Wall(complex(a), complex(b), t), None, A, D) for a, b in pairwise(view.crosswise))
    return Sheet("x", view.knots, tuple(rows), along, across, tuple(gathers))


def estimated_size(panel: Panel, degree: int) -> int:
    """The number of DOFs in the plate. The stiffeners add fewer than that."""
    xs, ys = grid(panel)
    return 3 * (len(xs) - 1) * (len(ys) - 1) * (degree - 1) ** 2


class Space:
    """The first of the `sheets` is the plate. Its w points out of the top face."""

    def __init__(self, panel: Panel, degree: int) -> None:
        self.panel, self.degree, counter = panel, degree, Counter()
        view = plate_numbers(panel, *grid(panel), degree, counter)
        self._views = (view, view.turned())
        sheets = [_plate_sheet(*self._views)]
        for direction, one in zip("xy", self._views, strict=True):
            if running := panel.running(direction):
                sheets.append(wall_sheet(one, direction, running, counter))
        self._used = np.unique(np.concatenate([g.indices for s in sheets for g in s.gathers]))
        self.sheets = [replace(s, gathers=tuple(map(self._trimmed, s.gathers))) for s in sheets]
        self.size = len(self._used)

    def _trimmed(self, gather: csr_matrix) -> csr_matrix:
        columns = np.searchsorted(self._used, gather.indices)
        trimmed = csr_matrix(
            (gather.data, columns, gather.indptr), (gather.shape[0], len(self._used))
        )
        trimmed.eliminate_zeros()
        return trimmed

    @property
    def plate(self) -> Sheet:
        return self.sheets[0]

    @cached_property
    def springs(self) -> csr_matrix:
        total = csr_matrix((self.size, self.size))
        for way, view in enumerate(self._views):
            for edge, slopes in zip(view.panel.edges[2:], view.w[[1, -1]], strict=True):
                if edge.k_phi:
                    turns = view.c1.at(self.plate.quadrature[way]) @ self._trimmed(
                        picking(view.c1.spread(slopes))
                    )
                    total += turns.T @ diags(edge.k_phi * self.plate.line_weights[way]) @ turns
        return total

    def assembled(self, densities: list[dict[tuple[int, int], Array]]) -> csc_matrix:
        parts = (sheet.matrix(one) for sheet, one in zip(self.sheets, densities, strict=True))
        return csc_matrix(sum(parts))

    @cached_property
    def stiffness(self) -> csc_matrix:
        return self.assembled([moduli(sheet) for sheet in self.sheets]) + self.springs.tocsc()

    @cached_property
    def factors(self) -> SuperLU:
        return factorised(self.stiffness)

    @cached_property
    def unit_load(self) -> Array:
        """The load vector of a unit pressure on the top face."""
        plate = self.plate
        return plate.forces(-np.ones(1), plate.operators(*plate.quadrature, ((W, 0, 0),)))

    @cached_property
    def unit_displacements(self) -> Array:
        return self.factors.solve(self.unit_load)

    @cached_property
    def under_stiffeners(self) -> Array:
        """The DOFs that deflect the lines on which stiffeners stand."""
        numbers = [
            view.w[view.line(at)] for view in self._views for at in view.panel.lines("x")[1:-1]
        ]
        found = np.unique(np.concatenate([[CONSTRAINED], *numbers]))[1:]
        return np.searchsorted(self._used, found)

    def taken_over(self, coarser: "Space", dof_values: Array) -> Array:
        """Express DOF values (DOF, shape) of a space of lower degree in this space."""
        columns = []
        for shape in dof_values.T:
            parts = (
                new.across[f].expressing(old.across[f])
                @ (new.along[f].expressing(old.along[f]) @ old.coefficients(f, shape).T).T
                for new, old in zip(self.sheets, coarser.sheets, strict=True)
                for f in range(3)
            )
            columns.append(np.concatenate([part.ravel() for part in parts]))
        gather = vstack([g for sheet in self.sheets for g in sheet.gathers], "csr")
        return factorised((gather.T @ gather).tocsc()).solve(gather.T @ np.array(columns).T)
