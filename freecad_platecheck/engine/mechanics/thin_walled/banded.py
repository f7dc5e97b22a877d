"""The first buckling mode of symmetric band matrices, in LAPACK's lower storage.

scipy has no solver for the generalised band eigenproblem, and a signature curve needs many
solutions.
"""

import math

import numpy as np
from scipy.linalg.blas import dsbmv
from scipy.linalg.lapack import dpbtrf, dpbtrs

from ...arrays import Array

_TOLERANCE = 1e-4  # of the bracket; the Rayleigh quotient at its top is some hundred times closer


def times(band: Array, vector: Array) -> Array:
    return dsbmv(len(band) - 1, 1.0, band, vector, lower=1)


def cholesky(band: Array) -> Array | None:
    """None unless the matrix is positive definite."""
    root, failed = dpbtrf(band, lower=1)
    return None if failed else root


def solve(root: Array, forces: Array) -> Array:
    return dpbtrs(root, forces, lower=1)[0]


def irregular(size: int) -> Array:
    """A vector with some of every mode in it, whatever the symmetry."""
    return np.sin(np.arange(1.0, size + 1) ** 2) / math.sqrt(size)


def first_mode(
    elastic: Array, geometric: Array, guess: Array, ceiling: float
) -> tuple[float, Array]:
    """The least positive factor in elastic u = factor · geometric u, at most `ceiling`, and its u.

    elastic - factor · geometric is positive definite only below the first factor, so every
    factorisation narrows a bracket and no mode can be skipped. Inverse iteration closes it fast.
    """
    shape, forces = guess, times(geometric, guess)
    energy, work = float(shape @ times(elastic, shape)), float(shape @ forces)
    low, high = 0.0, energy / work if 0 < energy < ceiling * work else ceiling
    trial = 0.9 * high
    while high - low > _TOLERANCE * high and high > 1e-30 * ceiling:
        root = cholesky(elastic - trial * geometric)
        if root is None:
            high, trial = trial, (low + trial) / 2
            forces = times(geometric, shape + 0.1 * irregular(len(shape)))
            continue
        low, quotients = trial, []
        for _ in range(3):
            shape = solve(root, forces)
            energy, forces = float(shape @ forces), times(geometric, shape)
            work, norm = float(shape @ forces), math.sqrt(shape @ shape)
            quotients.append(low + energy / work if work > 0 else math.inf)
            shape, forces = shape / norm, forces / norm
        trial = (low + high) / 2
        if quotients[2] < high:
            high = quotients[2]
            doubt = max(3 * abs(quotients[1] - high), _TOLERANCE * high / 2)
            trial = max((low + high) / 2, high - doubt)
    return high, shape
