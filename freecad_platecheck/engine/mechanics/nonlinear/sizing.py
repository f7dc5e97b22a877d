"""First meshes that suit the waves of a plate."""

import math
from collections.abc import Sequence

import numpy as np

from ...arrays import Array
from ..plate.discretisation.meshing import PlateMeshing
from ..plate.element.space import Space
from .fields import owners_of

_QUIET = 0.02  # the share of the greatest slope squared below which a shape needs no elements


def half_wave(space: Space, shape: Array) -> float:
    """π times the deflection over the slope: 0.71 b for a hinged square, and b for a strip."""
    nodal, weights = shape[space.nodes], space.elements.weights
    squares = (nodal @ space.elements.reference.values.T) ** 2
    slopes = ((space.slopes @ nodal[..., None])[..., 0] ** 2).sum(axis=0)
    return math.pi * math.sqrt((squares * weights).sum() / (slopes * weights).sum())


def suit_waves(meshing: PlateMeshing, space: Space, shapes: Sequence[Array], share: float) -> None:
    """Limit the elements to `share` of each shape's half-wave, wherever that shape has a slope."""
    limits = np.full(len(space.elements), np.inf)
    for shape in (shape for shape in shapes if shape[space.nodes].any()):
        slopes = ((space.slopes @ shape[space.nodes][..., None]) ** 2).sum(axis=0).max(axis=(1, 2))
        lively = slopes > _QUIET * slopes.max()
        limits[lively] = np.minimum(limits[lively], share * half_wave(space, shape))
    meshing.limit(lambda centroids: limits[owners_of(space.elements, centroids)])
