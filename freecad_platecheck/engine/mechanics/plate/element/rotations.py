"""Strains and vectors in turned axes."""

import math

import numpy as np

from ....arrays import Array


def cos_sin(degrees: float) -> tuple[float, float]:
    """Exact at right angles, so that cross-plies have true zeros."""
    return round(math.cos(math.radians(degrees)), 15), round(math.sin(math.radians(degrees)), 15)


def strain_rotation(degrees: float) -> Array:
    """From strains in x and y to those in axes turned by an angle."""
    c, s = cos_sin(degrees)
    return np.array(
        [[c * c, s * s, c * s], [s * s, c * c, -c * s], [-2 * c * s, 2 * c * s, c * c - s * s]]
    )


def vector_rotation(degrees: float) -> Array:
    c, s = cos_sin(degrees)
    return np.array([[c, s], [-s, c]])
