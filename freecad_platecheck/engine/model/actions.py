"""Load cases, and how they are combined."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Situation = Literal["persistent", "accidental", "characteristic", "frequent", "quasi_permanent"]
Category = Literal[
    "permanent",
    "imposed_A",
    "imposed_B",
    "imposed_C",
    "imposed_D",
    "imposed_E",
    "imposed_F",
    "imposed_G",
    "imposed_H",
    "snow",
    "snow_high",
    "wind",
    "temperature",
    "accidental",
]
Duration = Literal["permanent", "long", "medium", "short", "instantaneous"]
Expression = Literal["6.10", "6.10ab"]

DESIGN = "design"
"""The load case of loads that name none. They are design values, and act in every combination."""


@dataclass(frozen=True)
class Action:
    """The category of a load case. Variable cases of one `group` exclude each other, as winds
    do."""

    case: str
    category: Category
    group: str = ""
    psi: tuple[float, float, float] | None = None
    duration: Duration | None = None


@dataclass(frozen=True)
class Combination:
    name: str
    factors: Mapping[str, float]
    situation: Situation = "persistent"

    @property
    def ultimate(self) -> bool:
        return self.situation in ("persistent", "accidental")


@dataclass(frozen=True)
class ActionFactors:
    """National choices of EN 1990, with the recommended values as defaults."""

    expression: Expression = "6.10"
    gamma_G: float = 1.35
    gamma_G_inf: float = 1.0
    gamma_Q: float = 1.5
    xi: float = 0.85


@dataclass(frozen=True)
class Loading:
    """Combinations are generated from the actions unless some are given."""

    actions: tuple[Action, ...] = ()
    combinations: tuple[Combination, ...] = ()
    factors: ActionFactors = field(default_factory=ActionFactors)
