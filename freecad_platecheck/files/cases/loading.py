"""Actions, combinations and their partial factors."""

from typing import get_args

from ...engine.model.actions import (
    Action,
    ActionFactors,
    Category,
    Combination,
    Duration,
    Expression,
    Loading,
    Situation,
)
from .entry import Entry

LOADING_KEYS = ("actions", "combinations")
ACTION_FACTORS = ("expression", "gamma_G", "gamma_G_inf", "gamma_Q", "xi")


def read_psi(entry: Entry) -> tuple[float, float, float]:
    psi_0, psi_1, psi_2 = (item.within(0, 1) for item in entry.items(3))
    return psi_0, psi_1, psi_2


def read_expression(entry: Entry) -> Expression:
    if entry.value == 6.1:  # 6.10 typed without quotes
        return "6.10"
    return entry.choice(get_args(Expression), ActionFactors.expression)


def _action(case: str, entry: Entry) -> Action:
    if entry.is_text:
        return Action(case, entry.choice(get_args(Category)))
    keys = entry.table("category", "group", "psi", "duration")
    psi = read_psi(keys["psi"]) if keys["psi"] else None
    duration = keys["duration"].choice(get_args(Duration)) if keys["duration"] else None
    return Action(
        case, keys["category"].choice(get_args(Category)), keys["group"].text(""), psi, duration
    )


def _combinations(entry: Entry) -> tuple[Combination, ...]:
    found: dict[str, Combination] = {}
    for number, item in enumerate(entry.items(), 1):
        keys = item.table("name", "factors", "situation")
        name = keys["name"].text(f"CO{number}")
        if name in found or name == "envelope":
            keys["name"].refuse(f'the name "{name}" is taken')
        factors = {case: factor.number() for case, factor in keys["factors"].mapping().items()}
        if not factors:
            keys["factors"].expected("a factor for each load case, such as {G = 1.35}")
        situation: Situation = keys["situation"].choice(get_args(Situation), "persistent")
        found[name] = Combination(name, factors, situation)
    return tuple(found.values())


def read_loading(keys: dict[str, Entry], factors: dict[str, Entry]) -> Loading:
    usual = ActionFactors()
    return Loading(
        tuple(_action(case, entry) for case, entry in keys["actions"].mapping().items()),
        _combinations(keys["combinations"]),
        ActionFactors(
            read_expression(factors["expression"]),
            *(factors[name].positive(default=getattr(usual, name)) for name in ACTION_FACTORS[1:]),
        ),
    )
