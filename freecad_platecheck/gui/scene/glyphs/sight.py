"""What the glyphs of a check are drawn from."""

from dataclasses import dataclass
from typing import Any

from ....engine.maps import Maps
from ....presentation.display_units import DisplayUnits


@dataclass(frozen=True)
class Sight:
    """`maps` is None while there is no current result. `quantity` is the key being shown."""

    case: dict[str, Any]
    maps: Maps | None
    quantity: str
    depth: float
    units: DisplayUnits
