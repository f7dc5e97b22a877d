"""Finds the thinnest stock with which some checks all pass."""

from collections.abc import Callable, Iterable, Sequence
from contextlib import closing
from dataclasses import dataclass

from ..engine.progress import Progress, silent
from ..engine.result import Result
from ..jobs.job import Job
from ..jobs.pool import POOL
from .kinds import sizing_of
from .stock import Basis, Stock, thickness_in

_FAILURES_BELOW = 2


@dataclass(frozen=True)
class Trial:
    """`result` is the first that does not pass, or else the one with the greatest ratio."""

    stock: Stock
    result: Result

    @property
    def passes(self) -> bool:
        return self.result.verdict == "pass"


def _try(jobs: Iterable[Job], stock: Stock, progress: Progress) -> Trial:
    worst = None
    with closing(POOL.results(jobs, progress)) as results:
        for result in results:
            if result.verdict != "pass":
                return Trial(stock, result)
            worst = max(worst or result, result, key=lambda one: one.utilisation or 0)
    assert worst is not None
    return Trial(stock, worst)


def thinnest(
    bases: Sequence[Basis],
    stocks: Sequence[Stock],
    in_model: bool,
    progress: Progress = silent,
    tried: Callable[[Trial], None] = lambda trial: None,
) -> Trial | None:
    """Thicker is not always better, since strength falls with thickness and layups differ, so
    the stock is tried in order. Only a steel plate, whose analysis is slow when it is far too
    thin, starts from its present thickness and stops going down after two that do not pass."""
    trials: dict[int, Trial] = {}

    def passes(index: int) -> bool:
        if index not in trials:
            state = (len(trials) / len(stocks), f"Trying {stocks[index].name}")
            progress(*state)
            jobs = (basis.job_with(stocks[index], in_model) for basis in bases)
            trials[index] = _try(jobs, stocks[index], lambda *_: progress(*state))
            tried(trials[index])
        return trials[index].passes

    start, case = 0, bases[0].job.case
    if sizing_of(case["kind"]).starts_at_present_thickness:
        start = sum(stock.thickness < thickness_in(case) for stock in stocks)
    order = [*range(start, len(stocks)), *reversed(range(start))]
    best = next(filter(passes, order), None)
    if best is None:
        return None
    while any(map(passes, range(best - 1, -1, -1)[:_FAILURES_BELOW])):
        best = min(index for index, trial in trials.items() if trial.passes)
    # Several layups may have one thickness.
    equals = [i for i, stock in enumerate(stocks) if stock.thickness == stocks[best].thickness]
    return min(
        (trials[i] for i in equals if passes(i)), key=lambda one: one.result.utilisation or 0
    )
