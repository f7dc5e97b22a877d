"""What the checks of one combination found, and where on the panel."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from ....model.panel import Panel
from ....model.stiffener import Stiffener
from ....result import Check

Extent = tuple[tuple[float, float], tuple[float, float]]
"""A rectangle, as its ranges in x and in y."""


@dataclass
class Findings:
    """The results of one combination.

    `values` keeps the lowest value of any bay. `areas` and `stiffeners` hold utilisations for the
    colour map. `taken` is the utilisation of each transverse stiffener by the panels beside it.
    `doubts` maps the id of each check that is out of scope to the utilisation above which it
    certainly fails.
    """

    checks: list[Check] = field(default_factory=list)
    values: dict[str, float] = field(default_factory=dict)
    limits: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)
    areas: list[tuple[Extent, float]] = field(default_factory=list)
    stiffeners: list[tuple[Stiffener, float]] = field(default_factory=list)
    taken: dict[Stiffener, float] = field(default_factory=dict)
    doubts: dict[str, float] = field(default_factory=dict)

    def add(self, check: Check, area: Extent | None = None, *stiffeners: Stiffener) -> None:
        self.checks.append(check)
        self.areas += [(area, check.utilisation)] if area else []
        self.stiffeners += [(stiffener, check.utilisation) for stiffener in stiffeners]

    def doubt(self, ids: Iterable[str], certain_above: float = math.inf) -> None:
        """Marks checks as out of scope. One that only omits a load certainly fails above 1."""
        for id in ids:
            self.doubts[id] = max(self.doubts.get(id, 0), certain_above)

    @property
    def utilisation(self) -> float:
        return max((check.utilisation for check in self.checks), default=0.0)

    @property
    def marked_checks(self) -> list[Check]:
        return [
            replace(check, valid=check.utilisation > self.doubts[check.id])
            if check.id in self.doubts
            else check
            for check in self.checks
        ]

    def note(self, name: str, value: float) -> None:
        self.values[name] = min(self.values.get(name, value), value)


def place_of(panel: Panel, stiffener: Stiffener) -> tuple[float, float]:
    if stiffener.along == "x":
        return panel.length / 2, stiffener.at
    return stiffener.at, panel.width / 2


def middle(area: Extent) -> tuple[float, float]:
    return sum(area[0]) / 2, sum(area[1]) / 2
