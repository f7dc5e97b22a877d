"""Marks each way in which a part can fail as checked, not applicable or not checked."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from ..model.actions import Loading
from ..model.plate import EdgeLoad, Load, PlaneLoad, Plate, SelfWeight
from ..result import FailureMode, Result

OUT_OF_SCOPE = "The case is out of scope here; the result names the limit and its remedy."


@dataclass(frozen=True)
class Mode:
    """A failure mode, and the ids of the `checks` that verify it.

    If the mode applies, the `shared` checks of other modes verify it too. The `remedy` tells the
    user what to do if it was not checked.
    """

    id: str
    title: str
    checks: tuple[str, ...] = ()
    remedy: str = OUT_OF_SCOPE
    shared: tuple[str, ...] = ()


DEFLECTION = Mode("deflection", "deflection", ("deflection",), "Enter a limit on the deflection.")
VIBRATION = Mode(
    "vibration",
    "vibration",
    remedy="If people or machines move it, check its vibration separately.",
)
FATIGUE = Mode("fatigue", "fatigue", remedy="If the loads repeat often, check fatigue separately.")
FIRE = Mode("fire", "fire", remedy="If it has to resist a fire, check that separately.")
UPLIFT = Mode(
    "uplift",
    "uplift",
    remedy="A support has to hold the part down. Design its anchors for the negative reaction.",
)


def lifts(result: Result) -> bool:
    """Whether the total reaction of a support is uplift in any ultimate combination."""
    size = max((max(one.greatest, -one.least) for one in result.reactions), default=0.0)
    return any(one.least < -1e-6 * size for one in result.reactions)


def loads_across(plate: Plate) -> list[Load]:
    """The loads that act out of the plate's plane."""
    return [
        load
        for load in plate.loads
        if not isinstance(load, EdgeLoad | PlaneLoad)
        and not (isinstance(load, SelfWeight) and not load.share)
    ]


def is_roof_or_wall(cases: Iterable[str], loading: Loading) -> bool:
    """Whether the variable loads among these cases show that nobody walks on the part."""
    categories = {action.case: action.category for action in loading.actions}
    variable = {categories.get(case) for case in cases} - {"permanent"}
    return bool(variable) and variable <= {"snow", "snow_high", "wind", "imposed_H"}


def _marked(mode: Mode, result: Result, applies: bool, gap: str) -> FailureMode:
    ids = (*mode.checks, *mode.shared) if applies else mode.checks
    checks = [check for check in result.checks if check.id in ids]
    if not (applies or checks):
        return FailureMode(mode.id, mode.title, "not_applicable")
    if any(check in checks for check in result.failures):
        reason = ""
    elif gap or not checks:
        reason = gap or mode.remedy
    else:
        reason = "" if all(check.valid for check in checks) else OUT_OF_SCOPE
    return FailureMode(mode.id, mode.title, "not_checked" if reason else "checked", reason)


def marked(
    modes: Iterable[Mode], result: Result, applies: Mapping[str, object], gaps: Mapping[str, str]
) -> tuple[FailureMode, ...]:
    """The status of each mode. It is checked only if the result holds a valid check of it.

    `applies` and `gaps` are keyed by the id of a mode. A mode that is missing from `applies` always
    applies. `gaps` gives the reason why a mode is not fully checked, in place of its usual remedy.
    """
    return tuple(
        _marked(mode, result, bool(applies.get(mode.id, True)), gaps.get(mode.id, ""))
        for mode in modes
    )
