"""The first modes of vibration or buckling, from a stiffness that is already factorised."""

from collections.abc import Callable

import numpy as np

from ...arrays import Array
from ...errors import AnalysisError

Operator = Callable[[Array], Array]

_TOLERANCE = 1e-5  # loose values can converge on the second mode before the first has shown
_LATE_TOLERANCE = 1e-3  # for a cluster of modes, which many steps would only tell apart
_LATE = 40
_MOST_STEPS = 320


def lanczos(
    solve: Operator, apply_B: Operator, forces: Array, count: int, late: int = _LATE
) -> tuple[Array, Array]:
    """The greatest values of 1 / factor in K u = factor · inertia(u), and their u as rows.

    Lanczos iteration in the energy product of K, starting from the column `forces`. Each shape is
    kept with the forces that cause it, so K itself is never applied. `apply_B` may be indefinite.
    From step `late` on, a looser tolerance will do.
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
    """The least positive factor, and its u."""
    (inverse,), (shape,) = lanczos(solve, apply_B, forces, 1)
    if inverse <= 0:
        raise AnalysisError("The search for the first mode does not converge.")
    return 1 / float(inverse), shape
