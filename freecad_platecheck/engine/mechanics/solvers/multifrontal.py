"""Cholesky factors of a sum of element matrices, by the multifrontal method.

Neighbouring elements are merged into ever larger patches. The DOFs inside a patch are eliminated
with dense routines, which leaves a matrix on its interface (Duff and Reid, 1983).

scipy has no sparse Cholesky factorisation. This one uses the symmetry and assembles no global
matrix, so on a large mesh it is two to three times as fast as SuperLU.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from scipy.linalg.lapack import dpotrf, dtrtri
from scipy.sparse import csr_matrix

from ...arrays import Array

Part = tuple[Array, Array]
"""DOFs (block, row), and their matrices (block, row, row)."""

_LEAST_ROWS = 180  # in a smaller patch, the calls would take longer than the arithmetic


@dataclass
class _Patch:
    """`condensed` holds the interface DOFs and matrix of each smaller patch within this one."""

    blocks: list[Part] = field(default_factory=list)
    condensed: list[tuple[Array, Array]] = field(default_factory=list)
    rows: int = 0


def _joins(incidence: csr_matrix) -> Iterator[tuple[int, int]]:
    """Pairs of patches to merge, those with the shortest interface first. The second patch of a
    pair is merged into the first."""
    names = np.arange(incidence.shape[0])
    # Group the DOFs that belong to the same elements, by a random sum over those elements.
    keys = np.random.default_rng(0).random(len(names)) @ incidence
    _, firsts, weights = np.unique(keys, return_index=True, return_counts=True)
    patches, groups = incidence[:, firsts].nonzero()
    while len(names) > 1:
        count = len(names)
        groups, patches = np.divmod(np.unique(groups.astype(np.int64) * count + patches), count)
        on_interface = np.bincount(groups)[groups] > 1
        groups, patches = groups[on_interface], patches[on_interface]
        # Patches that share more than a corner are next to each other in this order.
        paired = np.flatnonzero(groups[1:] == groups[:-1])
        if not len(paired):
            break
        pairs, which = np.unique(patches[paired] * count + patches[paired + 1], return_inverse=True)
        (a, b), sizes = np.divmod(pairs, count), np.bincount(patches, weights[groups])
        interfaces = sizes[a] + sizes[b] - 2 * np.bincount(which, weights[groups[paired]])
        order = np.argsort(interfaces, kind="stable")[: len(a) // 4 + 1]
        into, taken = np.arange(count), set()
        for first, second in zip(a[order].tolist(), b[order].tolist(), strict=True):
            if first not in taken and second not in taken:
                taken |= {first, second}
                into[second] = first
                yield names[first], names[second]
        left, into = np.unique(into, return_inverse=True)
        patches, names = into[patches], names[left]
    yield from ((names[0], other) for other in names[1:])


class MultifrontalCholesky:
    """The DOFs are numbered below `size`; the number `size` stands for any constrained DOF.

    Raises LinAlgError unless the sum is positive definite.
    """

    def __init__(self, elements: Sequence[Part], links: Sequence[Part], size: int) -> None:
        self._size, self._fronts = size, list[tuple[Array, Array, Array, Array]]()
        self._position = np.zeros(size + 1, dtype=np.intp)
        every = np.concatenate([dofs.ravel() for dofs, _ in (*elements, *links)])
        self._uses = np.bincount(every, minlength=size + 1)
        """In how many of the matrices that are still to be added each DOF occurs."""
        patches = [
            _Patch([(dofs[i : i + 1], matrices[i : i + 1])], [], dofs.shape[1])
            for dofs, matrices in elements
            for i in range(len(dofs))
        ]
        starts = np.r_[0, np.cumsum([patch.rows for patch in patches])]
        own = every[: starts[-1]]
        owners = np.zeros(size + 1, dtype=int)
        owners[own] = np.repeat(np.arange(len(patches)), np.diff(starts))
        for dofs, matrices in links:
            hosts = owners[dofs.min(axis=1)]
            for host in np.unique(hosts):
                patches[host].blocks.append((dofs[hosts == host], matrices[hosts == host]))
        incidence = csr_matrix((np.ones(len(own)), own, starts), (len(patches), size + 1))
        first = 0
        for first, second in _joins(incidence[:, :size]):
            one, other = patches[first], patches[second]
            joined = _Patch(
                one.blocks + other.blocks, one.condensed + other.condensed, one.rows + other.rows
            )
            patches[first] = self._condensed(joined) if joined.rows >= _LEAST_ROWS else joined
            patches[second] = _Patch()
        self._condensed(patches[first])
        if sum(len(front[0]) for front in self._fronts) < size:
            raise np.linalg.LinAlgError("A DOF has no stiffness.")

    def _assemble(self, patch: _Patch, order: Array) -> Array:
        """The patch's matrix. Its last row and column, for the constrained DOFs, are zero."""
        count, position = len(order), self._position
        position[order] = np.arange(count)
        matrix: Array
        if patch.blocks:
            local = (position[dofs] for dofs, _ in patch.blocks)
            places = np.concatenate([(i[:, :, None] * count + i[:, None]).ravel() for i in local])
            values = np.concatenate([matrices.ravel() for _, matrices in patch.blocks])
            matrix = np.bincount(places, values, count**2).reshape(count, count)
            matrix[-1] = matrix[:, -1] = 0
        else:
            matrix = np.zeros((count, count))
        for dofs, part in patch.condensed:
            # Gathering columns, with the zero one where there is none, is faster than scattering.
            rows, columns = position[dofs], np.full(count, len(dofs) - 1)
            columns[rows] = np.arange(len(dofs))
            matrix[rows] += part.take(columns, axis=1)
        return matrix

    def _condensed(self, patch: _Patch) -> _Patch:
        """Eliminate the DOFs that occur in no other patch."""
        used = [dofs.ravel() for dofs, _ in (*patch.blocks, *patch.condensed)]
        dofs, uses = np.unique(np.concatenate([*used, [self._size]]), return_counts=True)
        inside = self._uses[dofs] == uses
        inside[-1] = False
        self._uses[dofs] -= uses - 1
        inner, interface = dofs[inside], dofs[~inside]
        matrix, count = self._assemble(patch, np.concatenate([inner, interface])), len(inner)
        if count:
            root, failed = dpotrf(matrix[:count, :count], lower=True)
            if failed:
                raise np.linalg.LinAlgError("The matrix is not positive definite.")
            # Products with the inverse are several times as fast as triangular solves.
            inverse = dtrtri(root, lower=True, overwrite_c=True)[0]
            coupling = matrix[count:, :count] @ inverse.T
            self._fronts.append((inner, interface, inverse, coupling))
            taken = coupling @ coupling.T
            matrix = np.subtract(matrix[count:, count:], taken, out=taken)
        return _Patch([], [(interface, matrix)], len(interface))

    def solve(self, forces: Array) -> Array:
        """Displacements (DOF, column) under forces of the same shape."""
        found = np.zeros((self._size + 1, forces.shape[1]))
        found[:-1] = forces
        halfway = []
        for inner, interface, inverse, coupling in self._fronts:
            halfway.append(inverse @ found.take(inner, axis=0))
            found[interface] = found.take(interface, axis=0) - coupling @ halfway[-1]
        for inner, interface, inverse, coupling in reversed(self._fronts):
            found[inner] = inverse.T @ (halfway.pop() - coupling.T @ found.take(interface, axis=0))
        return found[:-1]
