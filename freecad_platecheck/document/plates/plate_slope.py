"""Which way is down, in the axes of a plate."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.model.shapes.curves import as_complex
from ...engine.model.shapes.region import Region
from ...geometry.frame import AXES

_LEVEL = 1e-4  # a slope below this is only rounding in the model


@dataclass(frozen=True)
class Slope:
    """The parts of a unit force downwards: `across` presses on the top face, `along` is x + iy."""

    across: float
    along: complex

    @classmethod
    def of(cls, frame: Any) -> "Slope":
        up = frame.Rotation.inverted().multVec(AXES[2])
        along = -complex(round(up.x, 9), round(up.y, 9))
        return cls(round(up.z, 6) + 0.0, along if abs(along) > _LEVEL else 0j)

    @property
    def is_level(self) -> bool:
        return not self.along

    @property
    def uphill(self) -> complex:
        return -self.along / abs(self.along)

    def foot_and_top(self, region: Region) -> tuple[complex, complex]:
        """Two points on one line of steepest slope, as low and as high as the plate reaches."""
        shares = np.linspace(0, 1, 721)
        rim = np.concatenate([as_complex(edge.points(shares)) for edge in region.outline.edges])
        turned = rim / self.uphill
        middle = 0.5j * (turned.imag.min() + turned.imag.max())
        low, high = turned.real.min(), turned.real.max()
        return complex((low + middle) * self.uphill), complex((high + middle) * self.uphill)

    def height(self, region: Region) -> float:
        foot, top = self.foot_and_top(region)
        return abs(top - foot) * abs(self.along)

    def has_level_foot(self, region: Region) -> bool:
        """Whether the plate stands on a straight edge."""
        foot = self.foot_and_top(region)[0]
        return any(
            not edge.bulge
            and all(
                ((complex(*end) - foot) / self.uphill).real < 1e-3 for end in (edge.start, edge.end)
            )
            for edge in region.outline.edges
        )


def pair(vector: complex) -> list[float]:
    """A complex number as [x, y], rounded to remove the noise of sines and cosines."""
    digits = 12 - math.ceil(math.log10(abs(vector) or 1))
    return [round(vector.real, digits) + 0.0, round(vector.imag, digits) + 0.0]
