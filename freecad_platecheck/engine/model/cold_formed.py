"""What the cases of sections and of sheeting share."""

from dataclasses import dataclass
from typing import Literal

from .materials.steel import Steel, SteelFactors
from .shapes.profile import Profile
from .shapes.walls import Role

Corners = Literal["rounded", "sharp"]
BelowYield = Literal["4.4(4)", "annex_E"]
"""The two ways of EN 1993-1-5 to allow for a stress below the yield strength."""


@dataclass(frozen=True)
class Gauge:
    """For nominal thicknesses. The metallic `coating` is in mm, the minus `tolerance` in %."""

    coating: float = 0.04
    tolerance: float = 5.0


@dataclass(frozen=True)
class ColdFormed:
    drawn: Profile
    roles: tuple[Role, ...]
    material: Steel
    factors: SteelFactors
    gauge: Gauge | None = None
    corners: Corners = "rounded"
    iterate_stiffeners: bool = True
    below_yield: BelowYield = "4.4(4)"
