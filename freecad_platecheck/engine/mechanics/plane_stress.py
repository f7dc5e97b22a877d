"""The equivalent stress of a state of plane stress."""

import numpy as np

from ..arrays import Array


def von_mises(stresses: Array, axis: int = -1) -> Array:
    """√(σ_x² + σ_y² − σ_x σ_y + 3 τ²), where σ_x, σ_y and τ lie along `axis`."""
    x, y, xy = np.moveaxis(stresses, axis, 0)
    return np.sqrt(x * x + y * y - x * y + 3 * xy * xy)
