"""The inputs for stresses on the edges of a plate or panel. Compression is positive."""

from collections.abc import Callable
from typing import Any

from ..core.fields import Field, quantity

Pair = tuple[float, float]

_STRESSES = {
    "CompressionXAtYMin": ("σ_x at y min", "Along x, positive in compression"),
    "CompressionXAtYMax": ("σ_x at y max", "Along x, positive in compression"),
    "CompressionYAtXMin": ("σ_y at x min", "Along y, positive in compression"),
    "CompressionYAtXMax": ("σ_y at x max", "Along y, positive in compression"),
    "ShearStress": ("τ", "The shear stress, equal on all edges"),
}


def edge_stress_fields(when: Callable[[Any], bool]) -> tuple[Field, ...]:
    return tuple(quantity(name, *texts, 0, "MPa", when=when) for name, texts in _STRESSES.items())


def edge_stress_keys(load: Any) -> dict[str, Any]:
    *direct, shear = (item.get(load) for item in edge_stress_fields(bool))
    return {"compression_x": direct[:2], "compression_y": direct[2:], "shear": shear}


def edge_stress_values(along: Pair, across: Pair, shear: float) -> dict[str, float]:
    return dict(zip(_STRESSES, (*along, *across, shear), strict=True))
