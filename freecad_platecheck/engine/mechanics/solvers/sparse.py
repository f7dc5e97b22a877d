"""Symmetric matrices that are stored element by element, and their factorisation."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix, csc_matrix
from scipy.sparse.linalg import SuperLU, splu

from ...arrays import Array
from .multifrontal import MultifrontalCholesky

BATCH = 32
"""This many element matrices fit in the processor's cache."""
_MANY_DOFS = 3000  # below this, SuperLU is as fast


def assemble_vectors(dofs: Array, values: Array, size: int) -> Array:
    """Add element vectors (element, local DOF, column) into a global array (DOF, column)."""
    columns = values.reshape(dofs.size, values.shape[2]).T
    return np.array([np.bincount(dofs.ravel(), column, size) for column in columns]).T


@dataclass(frozen=True)
class ElementMatrices:
    """One matrix (element, local DOF, local DOF) for each row of `dofs` (element, local DOF)."""

    dofs: Array
    matrices: Array

    def times(self, vectors: Array) -> Array:
        """The product with vectors (DOF, column)."""
        return assemble_vectors(self.dofs, self.matrices @ vectors[self.dofs], len(vectors))


def _assemble_matrix(parts: Sequence[ElementMatrices], kept: Array) -> csc_matrix:
    """The global matrix, with only the rows and columns that are `kept`."""
    numbers = np.where(kept, np.cumsum(kept) - 1, -1).astype(np.int32)
    entries = []
    for part in parts:
        local = numbers[part.dofs]
        rows, columns = np.broadcast_arrays(local[:, :, None], local[:, None, :])
        used = (local >= 0)[:, :, None] & (local >= 0)[:, None, :]
        entries.append((part.matrices[used], rows[used], columns[used]))
    values, rows, columns = (np.concatenate(arrays) for arrays in zip(*entries, strict=True))
    return coo_matrix((values, (rows, columns)), (kept.sum(),) * 2).tocsc()


def factorised(matrix: csc_matrix) -> SuperLU:
    """LU factors without pivoting, so the matrix is positive definite if U's diagonal is > 0."""
    return splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})


def _factors(
    elements: Sequence[ElementMatrices], links: Sequence[ElementMatrices], kept: Array
) -> MultifrontalCholesky | SuperLU:
    """SuperLU serves small matrices, and the indefinite ones of a buckled plate."""
    size = int(kept.sum())
    if size > _MANY_DOFS:
        numbers = np.where(kept, np.cumsum(kept) - 1, size)
        own, linked = ([(numbers[b.dofs], b.matrices) for b in of] for of in (elements, links))
        with suppress(np.linalg.LinAlgError):
            return MultifrontalCholesky(own, linked, size)
    return factorised(_assemble_matrix([*elements, *links], kept))


def _condensed(matrices: Array, chosen: Array, inner: Array) -> tuple[Array, Array, Array]:
    """Static condensation of the inner DOFs i onto the outer DOFs o of the chosen elements.

    Returns K_ii⁻¹, K_ii⁻¹ K_io and the Schur complement K_oo − K_oi K_ii⁻¹ K_io.
    """
    count, size = int(inner.sum()), len(inner)
    order = np.argsort(~inner, kind="stable")
    places, flat = order[:, None] * size + order, matrices.reshape(len(matrices), size * size)
    solved = np.empty((len(chosen), count, size))
    condensed = np.empty((len(chosen), size - count, size - count))
    for batch in (slice(start, start + BATCH) for start in range(0, len(chosen), BATCH)):
        ordered = flat[chosen[batch]].take(places, axis=1)
        own, coupling = ordered[:, :count, :count].copy(), ordered[:, :count, count:]
        # Multiplying the coupling by the inverse would lose the digits of small Mindlin elements.
        ordered[:, :count, :count] = np.eye(count)
        solved[batch] = np.linalg.solve(own, ordered[:, :count])
        taken = coupling.transpose(0, 2, 1) @ solved[batch, :, count:]
        np.subtract(ordered[:, count:, count:], taken, out=condensed[batch])
    return solved[..., :count], solved[..., count:], condensed


class Factorisation:
    """Solves K u = f for the `free` DOFs; the constrained DOFs stay zero.

    K is the sum of `elements` and `links` (springs). The local DOFs marked `inner` belong to one
    element each, and are condensed out before assembly. Raises RuntimeError or LinAlgError if K is
    singular.
    """

    def __init__(
        self, elements: ElementMatrices, inner: Array, links: Sequence[ElementMatrices], free: Array
    ) -> None:
        tied = ~free
        for link in links:
            tied[link.dofs] = True
        whole = tied[elements.dofs[:, inner]].any(axis=1)
        dofs = elements.dofs[~whole]
        self._inner, self._outer = dofs[:, inner], dofs[:, ~inner]
        self._flexibility, self._response, condensed = _condensed(
            elements.matrices, np.flatnonzero(~whole), inner
        )

        self._kept = free.copy()
        self._kept[self._inner] = False
        uncondensed = ElementMatrices(elements.dofs[whole], elements.matrices[whole])
        self._factors = _factors(
            [ElementMatrices(self._outer, condensed), uncondensed], links, self._kept
        )

    @property
    def positive_definite(self) -> bool:
        """By Sylvester's law of inertia, from the signs of the pivots."""
        return isinstance(self._factors, MultifrontalCholesky) or bool(
            (self._factors.U.diagonal() > 0).all()
        )

    def solve(self, forces: Array) -> Array:
        """Displacements (DOF, column) under forces of the same shape."""
        inner = forces[self._inner]
        passed_on = assemble_vectors(
            self._outer, self._response.transpose(0, 2, 1) @ inner, len(forces)
        )
        found = np.zeros_like(forces)
        found[self._kept] = self._factors.solve((forces - passed_on)[self._kept])
        found[self._inner] = self._flexibility @ inner - self._response @ found[self._outer]
        return found
