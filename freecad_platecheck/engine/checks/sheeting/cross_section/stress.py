"""The bending stress over the depth of a sheet."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Stress:
    """The compressed flange has the stress `sigma_com`, and lies `e_c` from the level `neutral`."""

    sense: int
    neutral: float
    e_c: float
    sigma_com: float

    def depth(self, level: float) -> float:
        """The distance of a level from the compressed flange."""
        return self.e_c - self.sense * (level - self.neutral)

    def at(self, level: float) -> float:
        """The stress at a level, positive in compression."""
        return self.sigma_com * (1 - self.depth(level) / self.e_c)
