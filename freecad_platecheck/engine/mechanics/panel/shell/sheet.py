"""Flat rectangular elements in rows: the plate, or all the walls that run one way.

In a sheet x and u run along, y and v across, and w is square to it. Values on a grid of points
are arrays (across, along).
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations_with_replacement

import numpy as np
from scipy.sparse import bsr_matrix, csr_matrix, vstack

from ....arrays import Array
from ....model.stiffener import Stiffener, Wall
from ...plate.element.reference import line_quadrature
from .bases import Basis, Places, in_each

U, V, W = range(3)
GRADIENTS = ((U, 1, 0), (U, 0, 1), (V, 1, 0), (V, 0, 1), (W, 1, 0), (W, 0, 1))
CURVATURES = ((W, 2, 0), (W, 0, 2), (W, 1, 1))
DERIVATIVES = (*GRADIENTS, *CURVATURES)
"""Each is a field, and how often it is differentiated along and across."""
V_X, W_X, W_Y = 2, 4, 5


@dataclass(frozen=True)
class Row:
    """One row of elements. Its `wall` lies as `position + i level`, across the way it runs.

    `A` and `D` act on the strains (x, y, xy) and on (w_xx, w_yy, w_xy).
    """

    wall: Wall
    owner: Stiffener | None
    A: Array
    D: Array


@dataclass(frozen=True, eq=False)
class Sheet:
    """`along` and `across` have a basis for each field. `gathers` give each field's
    coefficients, (across, along) and flattened, from the DOFs."""

    direction: str
    knots: Array
    rows: tuple[Row, ...]
    along: tuple[Basis, ...]
    across: tuple[Basis, ...]
    gathers: tuple[csr_matrix, ...]

    @property
    def is_plate(self) -> bool:
        return self.rows[0].owner is None

    def positions(self, along: Places, across: Places) -> tuple[Array, Array]:
        """Along the sheet, and across it as `position + i level`."""
        starts, ends = np.array([(row.wall.start, row.wall.end) for row in self.rows])[across[0]].T
        runs = self.knots[along[0]] + along[1] * np.diff(self.knots)[along[0]]
        return runs, starts + (ends - starts) * across[1]

    @cached_property
    def thicknesses(self) -> Array:
        return np.array([row.wall.t for row in self.rows])

    @cached_property
    def headings(self) -> Array:
        chords = np.array([row.wall.end - row.wall.start for row in self.rows])
        return chords / abs(chords)

    @cached_property
    def stiffnesses(self) -> Array:
        """A and D: (2, 3, 3, row)."""
        return np.moveaxis(np.array([(row.A, row.D) for row in self.rows]), 0, -1)

    @cached_property
    def quadrature(self) -> tuple[Places, Places]:
        along, across = (
            in_each(len(basis.lengths), line_quadrature(basis.count)[0])
            for basis in (self.along[W], self.across[W])
        )
        return along, across

    @cached_property
    def line_weights(self) -> tuple[Array, Array]:
        along, across = (
            np.outer(basis.lengths, line_quadrature(basis.count)[1]).ravel()
            for basis in (self.along[W], self.across[W])
        )
        return along, across

    @cached_property
    def weights(self) -> Array:
        return np.outer(*self.line_weights[::-1])

    def coefficients(self, field: int, dof_values: Array) -> Array:
        return (self.gathers[field] @ dof_values).reshape(self.across[field].size, -1)

    def operators(
        self, along: Places, across: Places, wanted: tuple[tuple[int, int, int], ...] = DERIVATIVES
    ) -> list[tuple[int, csr_matrix, csr_matrix]]:
        return [(f, self.along[f].at(along, i), self.across[f].at(across, j)) for f, i, j in wanted]

    @cached_property
    def _operators(self) -> list[tuple[int, csr_matrix, csr_matrix]]:
        return self.operators(*self.quadrature)

    def evaluated(
        self, dof_values: Array, operators: list[tuple[int, csr_matrix, csr_matrix]] | None = None
    ) -> Array:
        """By default, the DERIVATIVES at the quadrature points."""
        fields = [self.coefficients(field, dof_values) for field in (U, V, W)]
        return np.array([(a @ (b @ fields[f]).T).T for f, a, b in operators or self._operators])

    def forces(
        self, densities: Array, operators: list[tuple[int, csr_matrix, csr_matrix]] | None = None
    ) -> Array:
        """The nodal forces of stresses that are work-conjugate to the values from `evaluated`."""
        sums: dict[int, Array] = {}
        for density, (f, a, b) in zip(densities, operators or self._operators, strict=True):
            sums[f] = sums.get(f, 0) + b.T @ (a.T @ (density * self.weights).T).T
        return np.sum([self.gathers[f].T @ total.ravel() for f, total in sums.items()], axis=0)

    @cached_property
    def _by_element(self) -> csr_matrix:
        """Gathers (element along, element across, field, function across, function along)."""
        orders, first = [], 0
        for along, across in zip(self.along, self.across, strict=True):
            shape = (len(self.rows), across.count, -1, along.count)
            numbers = first + np.arange(across.size * along.size).reshape(shape)
            orders.append(numbers.transpose(2, 0, 1, 3).reshape(-1, across.count * along.count))
            first += numbers.size
        return vstack(self.gathers, "csr")[np.hstack(orders).ravel()]

    def _block(self, first: int, second: int, density: Array) -> Array:
        """One block of the element matrices, by sum factorisation.

        Its shape is (element along, element across, pair of functions across, pair along).
        """

        def pairs(bases: tuple[Basis, ...], way: int) -> Array:
            a, b = (
                bases[DERIVATIVES[one][0]].local(self.quadrature[way], DERIVATIVES[one][1 + way])
                for one in (first, second)
            )
            return (a[:, :, None] * b[:, None]).reshape(len(bases[W].lengths), bases[W].count, -1)

        along, across = pairs(self.along, 0), pairs(self.across, 1)
        weighted = (density * self.weights).reshape(-1, *along.shape[:2]).transpose(1, 0, 2)
        partial = (weighted @ along).reshape(len(along), *across.shape[:2], -1)
        return across.transpose(0, 2, 1) @ partial

    def matrix(self, moduli: Mapping[tuple[int, int], Array]) -> csr_matrix:
        """Assemble a matrix from the second derivatives of an energy density.

        The keys of `moduli` are pairs of indices into DERIVATIVES, the lower one first.
        """
        sums: dict[tuple[int, int], Array] = {}
        for (first, second), density in moduli.items():
            if np.any(density):
                key = (DERIVATIVES[first][0], DERIVATIVES[second][0])
                halved = density / 2 if first == second else density
                sums[key] = sums.get(key, 0) + self._block(first, second, halved)
        counts = [(b.count, a.count) for a, b in zip(self.along, self.across, strict=True)]
        starts = np.cumsum([0, *(j * i for j, i in counts)])
        elements = (len(self.knots) - 1) * len(self.rows)
        half = np.zeros((elements, starts[-1], starts[-1]))
        for f, g in combinations_with_replacement((U, V, W), 2):
            if (f, g) in sums:
                (j, i), (m, k) = counts[f], counts[g]
                block = sums[f, g].reshape(-1, j, m, i, k).transpose(0, 1, 3, 2, 4)
                rows, columns = slice(*starts[f : f + 2]), slice(*starts[g : g + 2])
                half[:, rows, columns] = block.reshape(-1, j * i, m * k)
        order = np.arange(elements + 1)
        blocks = bsr_matrix((half + half.transpose(0, 2, 1), order[:-1], order)).tocsr()
        return self._by_element.T.tocsr() @ (blocks @ self._by_element)
