"""The values that a colour map shows, which must agree with the verdict."""

import numpy as np

from ..engine.arrays import Array
from ..engine.maps import ENVELOPE, UTILISATION
from ..engine.result import Result

_PEAK_BETWEEN_NODES = 0.95
"""A map that reaches this share of the governing ratio misses only the very peak."""


def shown_values(
    result: Result, key: str, combination: str = ENVELOPE, layer: str = ENVELOPE
) -> Array:
    """A part that fails is over 1 somewhere on its map of utilisation.

    A failure that has no place on the map, such as buckling or vibration, is the whole part's.
    """
    assert result.maps is not None
    values, governing = result.maps.values(key, combination, layer), result.governing
    if key != UTILISATION or result.verdict != "fail" or governing is None or layer != ENVELOPE:
        return values
    peak, ratio = values.max(), governing.utilisation
    if peak > 1 or combination not in (ENVELOPE, governing.combination):
        return values
    if peak >= _PEAK_BETWEEN_NODES * ratio:
        return np.asarray(values * ratio / peak)
    return np.full_like(values, ratio)


def peak_node(nodes: Array, values: Array) -> int:
    """Where a map gets its label: at its greatest value, or in its middle if all are alike."""
    if np.ptp(values):
        return int(abs(values).argmax())
    middle = (nodes.min(axis=0) + nodes.max(axis=0)) / 2
    return int(np.linalg.norm(nodes - middle, axis=1).argmin())
