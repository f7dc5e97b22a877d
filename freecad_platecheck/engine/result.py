"""What every kind of check returns."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING, Literal

from .steps import Step

if TYPE_CHECKING:
    from .maps import Maps

Verdict = Literal["pass", "fail", "out_of_scope", "error"]
GREATEST_UTILISATION = 999.0
"""The utilisation that is reported for a resistance of zero, since JSON has no infinity."""


@dataclass(frozen=True)
class Check:
    """One verification, at the place and in the combination where it is worst.

    It is not `valid` if the case oversteps a limit of scope on which its ratio depends.
    """

    id: str
    title: str
    clause: str
    demand: float
    resistance: float
    unit: str = ""
    combination: str = ""
    at: tuple[float, ...] | None = None
    steps: tuple[Step, ...] = ()
    valid: bool = True

    @classmethod
    def between(
        cls,
        id: str,
        title: str,
        demand: Step,
        resistance: Step,
        steps: Iterable[Step] = (),
        *,
        combination: str = "",
        at: tuple[float, ...] | None = None,
    ) -> "Check":
        """Compares two steps, under the clause of the resistance."""
        trail = tuple(step for step in steps if step not in (demand, resistance))
        numbers = (demand.value, resistance.value, resistance.unit)
        return cls(
            id, title, resistance.clause, *numbers, combination, at, (*trail, demand, resistance)
        )

    @property
    def utilisation(self) -> float:
        if self.demand == 0:
            return 0.0
        if self.resistance <= 0:
            return GREATEST_UTILISATION
        return min(self.demand / self.resistance, GREATEST_UTILISATION)

    @property
    def holds(self) -> bool:
        return self.utilisation <= 1  # asked this way round, a NaN does not hold


def invalidated(checks: Iterable[Check]) -> list[Check]:
    """The checks, marked so that their failure does not outrank a limit of scope."""
    return [replace(check, valid=False) for check in checks]


def governing_by_id(checks: Iterable[Check]) -> list[Check]:
    """The worst check of each id. A check that is out of scope never hides a valid failure."""

    def severity(check: Check) -> tuple[bool, float]:
        return check.valid and not check.holds, check.utilisation

    worst: dict[str, Check] = {}
    for check in checks:
        if check.id not in worst or severity(check) > severity(worst[check.id]):
            worst[check.id] = check
    return list(worst.values())


@dataclass(frozen=True)
class Chapter:
    """Steps that serve several checks, such as the material or the effective section."""

    title: str
    steps: tuple[Step, ...]


@dataclass(frozen=True)
class Table:
    title: str
    columns: tuple[str, ...]
    rows: tuple[tuple[str | float | None, ...], ...]


@dataclass(frozen=True)
class Curve:
    """A line on a chart. `marks` name points on it, as (text, x, y)."""

    title: str
    x_label: str
    y_label: str
    x: tuple[float, ...]
    y: tuple[float, ...]
    logarithmic_x: bool = False
    marks: tuple[tuple[str, float, float], ...] = ()


@dataclass(frozen=True)
class FailureMode:
    """A way in which this kind of part fails. `reason` says why it was not checked."""

    id: str
    title: str
    status: Literal["checked", "not_applicable", "not_checked"]
    reason: str = ""


@dataclass(frozen=True)
class Reaction:
    """The force of one support against the load. A negative one is uplift.

    `totals` is by combination, of which `ultimate` names those of the ultimate limit state.
    `in_plane` gives by combination what the support exerts along the x and y of a plate.
    `places` are one point, or points along a line, in the frame of the maps. Along a line,
    `greatest_along` and `least_along` are the ultimate force per length at each, in N/mm.
    """

    name: str
    totals: Mapping[str, float]
    ultimate: tuple[str, ...]
    unit: str = "N"
    places: tuple[tuple[float, float, float], ...] = ()
    greatest_along: tuple[float, ...] = ()
    least_along: tuple[float, ...] = ()
    in_plane: Mapping[str, tuple[float, float]] = field(default_factory=dict)
    named_by_user: bool = False

    @property
    def greatest(self) -> float:
        return max((self.totals[name] for name in self.ultimate), default=0.0)

    @property
    def least(self) -> float:
        return min((self.totals[name] for name in self.ultimate), default=0.0)


@dataclass(frozen=True)
class Result:
    """`limits` names each limit of scope that the case oversteps; `message` is an error.

    `provisional` names the loads and supports that PlateCheck supplied and nobody has confirmed.
    """

    name: str
    kind: str
    checks: tuple[Check, ...] = ()
    values: Mapping[str, float] = field(default_factory=dict)
    probes: tuple[Mapping[str, float], ...] = ()
    warnings: tuple[str, ...] = ()
    limits: tuple[str, ...] = ()
    assumptions: tuple[str, ...] = ()
    chapters: tuple[Chapter, ...] = ()
    tables: tuple[Table, ...] = ()
    maps: "Maps | None" = field(default=None, compare=False, repr=False)
    message: str = ""
    curves: tuple[Curve, ...] = ()
    failure_modes: tuple[FailureMode, ...] = ()
    reactions: tuple[Reaction, ...] = ()
    provisional: tuple[str, ...] = ()

    @property
    def failures(self) -> list[Check]:
        """The failing checks that no limit of scope puts in doubt."""
        return [one for one in self.checks if not one.holds and (one.valid or not self.limits)]

    @property
    def governing(self) -> Check | None:
        return max(self.failures or self.checks, key=lambda one: one.utilisation, default=None)

    @property
    def not_checked(self) -> tuple[FailureMode, ...]:
        return tuple(mode for mode in self.failure_modes if mode.status == "not_checked")

    @property
    def utilisation(self) -> float | None:
        return self.governing.utilisation if self.governing else None

    @property
    def verdict(self) -> Verdict:
        if self.message:
            return "error"
        if self.failures:
            return "fail"
        return "out_of_scope" if self.limits or not self.checks else "pass"

    @property
    def unconfirmed(self) -> tuple[str, ...]:
        """The clauses used here that were written from memory."""
        steps = [step for part in self.chapters for step in part.steps]
        steps += [step for check in self.checks for step in check.steps]
        return tuple(sorted({step.clause for step in steps if not step.confirmed}))
