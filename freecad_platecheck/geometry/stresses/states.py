"""Stresses on the edges of a panel, as the rules take them. Compression is positive."""

from dataclasses import dataclass, field

import numpy as np

from ...engine.arrays import Array
from ...engine.model.panel import Patch, Post

Pair = tuple[float, float]
_ALIKE = 0.02  # of the greatest stress


@dataclass(frozen=True)
class State:
    """One combination. `along` is the stress at y min and y max, `across` at x min and x max."""

    name: str
    along: Pair = (0.0, 0.0)
    across: Pair = (0.0, 0.0)
    shear: float = 0.0
    pressure: float = 0.0
    patches: tuple[Patch, ...] = ()

    @property
    def peak(self) -> float:
        return max(*map(abs, (*self.along, *self.across)), 3**0.5 * abs(self.shear))


@dataclass
class Stresses:
    """The stresses of a panel, with one state for each design combination.

    `limits` put the check out of scope, and `basis` tells the user where the stresses come from.
    `post` is the end post of which the panel is an outstand.
    """

    states: list[State] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)
    basis: list[str] = field(default_factory=list)
    misfit: float | None = None
    post: Post | None = None


def worst_sections(pairs: Array) -> list[Pair]:
    """The governing pairs among the stresses at the two edges of many sections.

    These compress or stretch either edge the most. A pair that is only a smaller multiple of
    another is dropped.
    """
    extremes = pairs[sorted({*pairs.argmax(axis=0), *pairs.argmin(axis=0)})]
    slack, kept = _ALIKE * abs(pairs).max(), list[Array]()

    def covers(larger: Array, pair: Array) -> bool:
        share = np.clip(pair @ larger / (larger @ larger or 1), 0, 1)
        return bool(abs(pair - share * larger).max() <= slack)

    for pair in sorted(extremes, key=lambda pair: -float(np.hypot(*pair))):
        for index, larger in enumerate(kept):
            if covers(larger, pair):
                kept[index] = np.where(
                    (pair * larger > 0) & (abs(pair) > abs(larger)), pair, larger
                )
                break
        else:
            kept.append(pair)
    return [(float(low), float(high)) for low, high in kept]


def numbered(name: str, count: int) -> list[str]:
    return [name] if count == 1 else [f"{name} ({n})" for n in range(1, count + 1)]
