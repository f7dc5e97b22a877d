"""How the moment and the shear run along a member."""

import numpy as np

from ...arrays import Array
from ...model.section import MomentDiagram

TRANSVERSE_LOADS: dict[MomentDiagram, tuple[float, float]] = {
    "uniform": (0, 0),
    "distributed": (8, 0),
    "point": (0, 4),
    "linear": (0, 0),
}
"""q L² / M of the load along the member, and P L / M of the load at mid-span."""


def diagram_shares(diagram: MomentDiagram, along: Array) -> tuple[Array, Array]:
    """The moment and the shear relative to their peaks, at fractions of the length."""
    from_middle, whole = abs(2 * along - 1), np.ones_like(along)
    return {
        "uniform": (whole, whole),
        "distributed": (1 - from_middle**2, from_middle),
        "point": (1 - from_middle, whole),
        "linear": (along, whole),
    }[diagram]
