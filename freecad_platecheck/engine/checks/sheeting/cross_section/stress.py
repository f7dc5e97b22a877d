"""The bending stress over the depth of a sheet."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Stress:
    """`sigma_com` acts in the compressed flange, `e_c` from the level `neutral`."""

    sense: int
    neutral: float
    e_c: float
    sigma_com: float

    def depth(self, level: float) -> float:
        """From the compressed flange."""
        return self.e_c - self.sense * (level - self.neutral)

    def at(self, level: float) -> float:
        """Compression is positive."""
        return self.sigma_com * (1 - self.depth(level) / self.e_c)
