"""The values that a colour map shows, which must agree with the verdict."""

import numpy as np

from ..engine.arrays import Array
from ..engine.maps import ENVELOPE, UTILISATION
from ..engine.result import Result

_PEAK_BETWEEN_NODES = 0.95
"""If a map reaches this fraction of the governing ratio, the peak lies between its nodes."""


def shown_values(
    result: Result, key: str, combination: str = ENVELOPE, layer: str = ENVELOPE
) -> Array:
    """The values of a map, adjusted so that a failing part shows a utilisation over 1.

    A failure without a location, such as buckling or vibration, colours the whole part.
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
    """The node for a map's label: at its maximum, or in the middle of a uniform map."""
    if np.ptp(values):
        return int(abs(values).argmax())
    middle = (nodes.min(axis=0) + nodes.max(axis=0)) / 2
    return int(np.linalg.norm(nodes - middle, axis=1).argmin())
