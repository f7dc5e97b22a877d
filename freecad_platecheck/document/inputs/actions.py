"""The load case and the category that every kind of load has."""

from itertools import count
from typing import Any, get_args

from ...engine.errors import InputError
from ...engine.model.actions import DESIGN, Action, Duration
from ..core.fields import Field, choice

CATEGORIES = {
    "imposed_A": "Imposed A: dwellings",
    "imposed_B": "Imposed B: offices",
    "imposed_C": "Imposed C: assembly",
    "imposed_D": "Imposed D: shops",
    "imposed_E": "Imposed E: storage",
    "imposed_F": "Imposed F: light vehicles",
    "imposed_G": "Imposed G: heavy vehicles",
    "imposed_H": "Imposed H: roofs",
    "permanent": "Permanent",
    "snow": "Snow, up to 1000 m",
    "snow_high": "Snow, above 1000 m",
    "wind": "Wind",
    "temperature": "Temperature",
    "accidental": "Accidental",
    DESIGN: "Already factored",
}


DURATIONS = {name: name.capitalize() for name in get_args(Duration)}

_SYMBOLS = {
    "permanent": "G",
    "snow": "S",
    "snow_high": "S",
    "wind": "W",
    "temperature": "T",
    "accidental": "A",
}


def _named(obj: Any) -> bool:
    return bool(obj.Category != DESIGN)


def _other_loads(load: Any) -> list[Any]:
    """The other loads of the same checks that have a load case."""
    loads = (one for check in load.InList for one in getattr(check, "Loads", ()))
    return [one for one in loads if one != load and _named(one)]


def _same_case(load: Any) -> list[Any]:
    return [one for one in _other_loads(load) if one.LoadCase.strip() == load.LoadCase.strip()]


def _share_action(source: Any, load: Any) -> None:
    load.Category, load.Exclusive = source.Category, source.Exclusive
    load.Duration = source.Duration


def join_load_case(load: Any) -> None:
    """A new load takes the category of the load case that it is put in."""
    if _named(load) and (others := _same_case(load)):
        _share_action(others[0], load)


def _start_load_case(load: Any) -> None:
    """Move a load to a new load case if its category differs from that of its present one."""
    if _named(load) and any(one.Category != load.Category for one in _same_case(load)):
        taken = {one.LoadCase.strip() for one in _other_loads(load)}
        symbol = _SYMBOLS.get(load.Category, "Q")
        names = (f"{symbol}{number}" if number > 1 else symbol for number in count(1))
        load.LoadCase = next(name for name in names if name not in taken)
        load.Exclusive, load.Duration = "", "usual"


def _apply_to_load_case(load: Any) -> None:
    for other in _same_case(load):
        if other.Category == load.Category:
            _share_action(load, other)


ACTION_FIELDS = (
    choice(
        "Category",
        "Category",
        "Sets the factors of EN 1990. A load that is already factored gets no further factor",
        CATEGORIES,
        after_edit=_start_load_case,
    ),
    Field(
        "LoadCase", "Load case", "Loads with the same name act together", "text", "Q", when=_named
    ),
    Field(
        "Exclusive",
        "Exclusive group",
        "Load cases with the same group never act together, such as winds",
        "text",
        "",
        when=lambda obj: obj.Category not in (DESIGN, "permanent", "accidental"),
        after_edit=_apply_to_load_case,
    ),
    choice(
        "Duration",
        "Duration",
        "For the strength of timber",
        {"usual": "By category"} | DURATIONS,
        when=lambda obj: _named(obj) and any(hasattr(user, "Layup") for user in obj.InList),
        after_edit=_apply_to_load_case,
    ),
)


def case_of(load: Any) -> dict[str, str]:
    if _named(load) and load.LoadCase.strip() in ("", DESIGN):
        raise InputError(f"{load.Label}: name its load case, such as G or Q.")
    return {"case": load.LoadCase.strip()} if _named(load) else {}


def actions_of(loads: list[Any]) -> dict[str, Any]:
    actions: dict[str, Any] = {}
    for load in filter(_named, loads):
        action = {"category": load.Category}
        if ACTION_FIELDS[2].when(load) and load.Exclusive.strip():
            action["group"] = load.Exclusive.strip()
        if load.Duration != "usual":
            action["duration"] = load.Duration
        if actions.setdefault(case_of(load)["case"], action) != action:
            raise InputError(
                f'{load.Label}: load case "{load.LoadCase}" already has another category or '
                "group; give this load a load case of its own."
            )
    return actions


def action_values(case: str, actions: tuple[Action, ...]) -> dict[str, str]:
    """The values of ACTION_FIELDS for a load of a case file."""
    action = next((action for action in actions if action.case == case), Action(case, "permanent"))
    if case == DESIGN:
        return {"Category": DESIGN}
    return {
        "LoadCase": case,
        "Category": action.category,
        "Exclusive": action.group,
        "Duration": action.duration or "usual",
    }
