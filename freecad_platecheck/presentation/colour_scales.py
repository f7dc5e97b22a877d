"""Colour scales. Their lightness runs one way, so they do not rely on telling red from green."""

import math
from dataclasses import dataclass

import numpy as np

from ..engine.arrays import Array
from ..engine.maps import Quantity

Colour = tuple[int, int, int]

GREY: Colour = (165, 165, 165)
OVER: Colour = (190, 0, 35)


CLASS_COLOURS: tuple[Colour, ...] = (
    (50, 115, 190),
    (255, 215, 60),
    (70, 190, 165),
    (250, 235, 235),
)


def _ramp(*stops: Colour) -> tuple[Colour, ...]:
    shares, given = np.linspace(0, 1, 10), np.linspace(0, 1, len(stops))
    red, green, blue = (
        np.interp(shares, given, part).astype(int).tolist() for part in zip(*stops, strict=True)
    )
    return tuple(zip(red, green, blue, strict=True))


_RISING = _ramp((45, 75, 150), (50, 135, 190), (70, 185, 165), (165, 215, 110), (255, 240, 100))
_SIGNED = _ramp((35, 80, 160), (130, 180, 220), (245, 245, 240), (250, 180, 95), (170, 80, 10))


@dataclass(frozen=True)
class Scale:
    """Equal bands from `low` to `high`, and perhaps one colour for all that lies above."""

    low: float
    high: float
    bands: tuple[Colour, ...]
    over: Colour | None = None

    def positions(self, values: Array) -> Array:
        """The position of each value on the scale, counted in bands."""
        positions = (values - self.low) / (self.high - self.low) * len(self.bands)
        return positions if self.over else np.clip(positions, 0, len(self.bands) - 1e-3)


UTILISATION_SCALE = Scale(0, 1, _RISING, OVER)
# What a user may prefer. None is grey, which means that there is no verdict.
PALETTES = {
    "usual": _RISING,
    "green": _ramp((20, 120, 70), (110, 190, 70), (255, 240, 100)),
    "blue": _ramp((240, 248, 255), (120, 190, 255), (25, 110, 230)),
}
OVER_COLOURS: dict[str, Colour] = {"usual": OVER, "magenta": (200, 0, 160), "black": (0, 0, 0)}


def round_up(value: float) -> float:
    power = 10 ** math.floor(math.log10(value))
    return (
        next(
            step
            for step in (1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10)
            if step * power >= value * 0.9999
        )
        * power
    )


def scale_for(values: Array, quantity: Quantity, unit: float = 1.0) -> Scale:
    """A scale whose ends are round multiples of `unit`."""
    if count := len(quantity.classes):
        return Scale(-0.5, count - 0.5, CLASS_COLOURS[:count])
    low, high = float(values.min()), float(values.max())
    reach = round_up(max(-low, high, 1e-9) / unit) * unit
    if low > -0.01 * reach:
        return Scale(0, reach, _RISING)
    if high < 0.01 * reach:
        return Scale(-reach, 0, _RISING[::-1])
    return Scale(-reach, reach, _SIGNED)
