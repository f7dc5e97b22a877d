"""The first modes of the sparse problem K u = λ B u, where K is already factorised.

K is the stiffness matrix. B is the mass matrix, or the geometric stiffness of a compressive load,
which may be indefinite. The solvers seek the greatest values of 1 / λ.

`lanczos` is written here because ARPACK needs products with K as well as its factors, and tests
convergence only when its whole basis is built. Only the shell model of a panel uses ARPACK. Its
loosely converged modes serve as imperfections, so another solver would change its results.
"""

from collections.abc import Callable

import numpy as np
from scipy.sparse import csc_matrix
from scipy.sparse.linalg import ArpackError, LinearOperator, SuperLU, eigsh

from ...arrays import Array
from ...errors import AnalysisError

Operator = Callable[[Array], Array]

_TOLERANCE = 1e-5  # with a looser one, the second mode can be taken for the first
_LATE_TOLERANCE = 1e-3  # for a cluster of modes, which would take many steps to separate
_LATE = 40
_MOST_STEPS = 320


def lanczos(
    solve: Operator, apply_B: Operator, forces: Array, count: int, late: int = _LATE
) -> tuple[Array, Array]:
    """The `count` greatest values of 1 / λ, and their vectors u as rows.

    This is the Lanczos iteration on K⁻¹ B in the inner product uᵀ K v, with full
    reorthogonalisation (Parlett, The Symmetric Eigenvalue Problem, chapter 13). It starts from the
    column `forces`. Each basis vector u is stored with K u, so K is never applied. From step `late`
    on, a looser tolerance applies.
    """
    shapes, causes = np.empty((2, _LATE, len(forces)))
    projected = np.zeros((_MOST_STEPS, _MOST_STEPS))
    for step in range(_MOST_STEPS):
        shape = solve(forces)[:, 0]
        norm = np.sqrt(abs(shape @ forces[:, 0]))
        exhausted = norm <= 1e-9 * abs(projected[:step, :step]).max(initial=0)
        if step and (exhausted or (step >= count and (step < late / 2 or step % 2 == 0))):
            values, vectors = np.linalg.eigh(projected[:step, :step])
            inverses, mixes = values[::-1][:count], vectors[:, ::-1][:, :count]
            tolerance = _TOLERANCE if step < late else _LATE_TOLERANCE
            if exhausted or (norm * abs(mixes[-1]) < tolerance * abs(inverses)).all():
                return inverses, mixes.T @ shapes[:step]
        if step == len(shapes):
            shapes, causes = (np.concatenate([rows, rows]) for rows in (shapes, causes))
        shapes[step], causes[step] = shape / norm, forces[:, 0] / norm
        forces, known = apply_B(shapes[step][:, None]), slice(step + 1)
        projected[step, known] = shapes[known] @ forces[:, 0]
        for _ in range(2):  # once is not enough to keep the shapes orthogonal
            forces = forces - causes[known].T @ (shapes[known] @ forces)
    raise AnalysisError("The search for the first mode does not converge.")


def least_eigenpair(solve: Operator, apply_B: Operator, forces: Array) -> tuple[float, Array]:
    """The least positive λ, and its vector u."""
    (inverse,), (shape,) = lanczos(solve, apply_B, forces, 1)
    if inverse <= 0:
        raise AnalysisError("The search for the first mode does not converge.")
    return 1 / float(inverse), shape


def rough_eigenpair(
    factors: SuperLU, K: csc_matrix, B: csc_matrix, start: Array
) -> tuple[float, Array]:
    """The greatest 1 / λ and its u, by ARPACK to a residual of 1.5 %. `factors` are those of K."""
    solve = LinearOperator(K.shape, factors.solve, dtype=float)
    try:
        inverses, vectors = eigsh(
            B, 1, K, which="LA", v0=start, ncv=24, tol=1.5e-2, Minv=solve, maxiter=40
        )
    except ArpackError as error:
        raise AnalysisError("The search for the buckling factor does not converge.") from error
    return inverses[0], vectors[:, 0]
