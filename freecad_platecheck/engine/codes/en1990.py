"""EN 1990:2002, 6.4.3 and 6.5.3: combinations of actions."""

import math
from collections.abc import Iterator, Sequence
from itertools import product

from ..errors import InputError
from ..model.actions import Action, ActionFactors, Category, Combination, Situation

MOST_COMBINATIONS = 5000

PSI: dict[Category, tuple[float, float, float]] = {  # Table A1.1
    "imposed_A": (0.7, 0.5, 0.3),
    "imposed_B": (0.7, 0.5, 0.3),
    "imposed_C": (0.7, 0.7, 0.6),
    "imposed_D": (0.7, 0.7, 0.6),
    "imposed_E": (1.0, 0.9, 0.8),
    "imposed_F": (0.7, 0.7, 0.6),
    "imposed_G": (0.7, 0.5, 0.3),
    "imposed_H": (0.0, 0.0, 0.0),
    "snow": (0.5, 0.2, 0.0),
    "snow_high": (0.7, 0.5, 0.2),
    "wind": (0.6, 0.2, 0.0),
    "temperature": (0.6, 0.5, 0.0),
}

_FULL = None  # in place of the index of a psi: the action at its characteristic value
_SERVICE: dict[Situation, tuple[int | None, int]] = {
    "characteristic": (_FULL, 0),  # 6.14b
    "frequent": (1, 2),  # 6.15b
    "quasi_permanent": (2, 2),  # 6.16b
}

Factors = dict[str, float]


def psi(action: Action) -> tuple[float, float, float]:
    return action.psi or PSI[action.category]


def subsets(actions: Sequence[Action]) -> Iterator[list[Action]]:
    """The variable actions that may act together. Each may be absent, as it may be favourable."""
    groups: dict[tuple[str, str], list[Action | None]] = {}
    for action in actions:
        if action.category in PSI:
            key = (action.group, "") if action.group else ("", action.case)
            groups.setdefault(key, [None]).append(action)
    if math.prod(map(len, groups.values())) > MOST_COMBINATIONS:
        raise _too_many()
    for choice in product(*groups.values()):
        yield [action for action in choice if action]


def _single_actions(present: Sequence[Action]) -> Iterator[list[Action]]:
    """The groups of load cases that form one action, such as snow on two spans. All imposed loads
    form one action (EN 1991-1-1, 3.3.1(2))."""
    for source in ("imposed", "snow", "wind", "temperature"):
        if len(parts := [one for one in present if one.category.startswith(source)]) > 1:
            yield parts


def _can_coincide(present: Sequence[Action]) -> bool:
    """EN 1991-1-1, 3.3.2(1): the imposed load of a roof acts with neither snow nor wind."""
    categories = {action.category for action in present}
    return "imposed_H" not in categories or categories.isdisjoint(("snow", "snow_high", "wind"))


def _variable_parts(
    actions: Sequence[Action], gamma: float, leading: int | None, accompanying: int
) -> Iterator[Factors]:
    """The factors on the variable loads, with each load case or whole action leading in turn."""
    yield {}
    for present in filter(_can_coincide, subsets(actions)):
        factors = {action.case: gamma * psi(action)[accompanying] for action in present}
        for leaders in (*([action] for action in present), *_single_actions(present)):
            yield factors | {
                leader.case: gamma * (1 if leading is None else psi(leader)[leading])
                for leader in leaders
            }


def name_of(factors: Factors, situation: Situation) -> str:
    name = " + ".join(case if f == 1 else f"{f:.4g} {case}" for case, f in factors.items())
    return name if situation == "persistent" else f"{name} ({situation.replace('_', '-')})"


def _too_many() -> InputError:
    return InputError(
        f"The actions give more than {MOST_COMBINATIONS} combinations. Put those that exclude "
        "each other in one group, or list the combinations yourself."
    )


def _all_factors(
    actions: Sequence[Action], choices: ActionFactors, service: Sequence[Situation]
) -> Iterator[tuple[Situation, Factors]]:
    permanent = [action.case for action in actions if action.category == "permanent"]
    if 2 ** len(permanent) > MOST_COMBINATIONS:
        raise _too_many()
    rules: list[tuple[float, int | None]] = [(choices.gamma_G, _FULL)]
    if choices.expression == "6.10ab":
        rules = [(choices.gamma_G, 0), (choices.xi * choices.gamma_G, _FULL)]
    for gamma_G, leading in rules:
        for gammas in product((gamma_G, choices.gamma_G_inf), repeat=len(permanent)):
            for variable in _variable_parts(actions, choices.gamma_Q, leading, 0):
                yield "persistent", dict(zip(permanent, gammas, strict=True)) | variable
    unfactored = dict.fromkeys(permanent, 1.0)
    for accident in (action for action in actions if action.category == "accidental"):
        for variable in _variable_parts(actions, 1, 1, 2):  # 6.11b, with psi_1 as the safer choice
            yield "accidental", unfactored | {accident.case: 1.0} | variable
    for situation in service:
        for variable in _variable_parts(actions, 1, *_SERVICE[situation]):
            yield situation, unfactored | variable


def combinations(
    actions: Sequence[Action], choices: ActionFactors, service: Sequence[Situation]
) -> list[Combination]:
    """All ultimate combinations, and those of the given serviceability situations."""
    found: dict[str, Combination] = {}
    for situation, factors in _all_factors(actions, choices, service):
        acting = {case: round(factor, 9) for case, factor in factors.items() if factor}
        name = name_of(acting, situation)
        # Different combinations can get the same name, and neither may be lost.
        while name in found and found[name] != Combination(name, acting, situation):
            name += "'"
        if acting:
            found[name] = Combination(name, acting, situation)
        if len(found) > MOST_COMBINATIONS:
            raise _too_many()
    return list(found.values())
