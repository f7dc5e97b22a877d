"""The keys `annex` and `strengths`, which fill in what the case of a steel kind leaves open."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, get_args

from ...engine.codes.en1990 import PSI
from ...engine.model.actions import Category
from ...engine.model.materials.steel import Strengths
from ...engine.model.materials.steel_annex import RECOMMENDED, SteelAnnex
from ..libraries import library
from .entry import Entry, spelled
from .loading import ACTION_FACTORS, read_expression, read_psi
from .steel import STEEL_FACTORS

COMMON_FACTORS = (*STEEL_FACTORS, *ACTION_FACTORS)
_ALL_FACTORS = (*COMMON_FACTORS, "gamma_Mf", "n_eq", "eta", "theta")
_OWN_KEYS = ("annex", "strengths")


@dataclass(frozen=True)
class AnnexUse:
    """The factors that a kind takes from an annex, and whether the cold-formed values apply."""

    factors: tuple[str, ...]
    cold_formed: bool = False


def read_annex(name: Entry, use: AnnexUse) -> SteelAnnex:
    annexes = library("steel_annexes")
    chosen = name.choice(annexes, RECOMMENDED)
    parts = ("factors", "from_memory")
    keys = Entry(annexes[chosen], f"Annex {chosen}").table(
        *parts, "strengths", "psi", "cold_formed"
    )
    cold_formed = keys["cold_formed"].table(*parts)
    factors: dict[str, float | str] = {}
    from_memory: list[str] = []
    for table in (keys, cold_formed) if use.cold_formed else (keys,):
        for key, entry in table["factors"].table(*_ALL_FACTORS).items():
            if entry and key in use.factors:
                factors[key] = read_expression(entry) if key == "expression" else entry.positive()
        known = (*_ALL_FACTORS, "strengths", "psi")
        from_memory += [item.choice(known) for item in table["from_memory"].items()]
    psi = keys["psi"].table(*PSI)
    return SteelAnnex(
        chosen,
        factors,
        keys["strengths"].choice(get_args(Strengths)) if keys["strengths"] else None,
        {category: read_psi(psi[category]) for category in PSI if psi[category]},
        from_memory,
    )


def applied_annex(case: Entry, use: AnnexUse | None) -> SteelAnnex | None:
    """The annex that a case names, without the values that the case overrides."""
    if use is None or not case.peek("annex"):
        return None
    annex, typed = read_annex(case.peek("annex"), use), case.peek("factors")
    is_open = not (case.peek("strengths") or _is_own(case.peek("material")))
    return replace(
        annex,
        factors={
            key: value
            for key, value in annex.factors.items()
            if typed.peek(key).value in (None, value)
        },
        strengths=annex.strengths if is_open else None,
    )


def _is_own(material: Entry) -> bool:
    """Whether a material gives its own strengths, or names their source."""
    if not isinstance(material.value, Mapping):
        return False
    return bool(material.peek("strengths") or not material.peek("grade"))


def _with_strengths(data: Any, strengths: Strengths) -> Any:
    """Give every steel grade in the data this source of strengths, in flanges and stiffeners
    too."""
    if isinstance(data, list | tuple):
        return [_with_strengths(item, strengths) for item in data]
    if not isinstance(data, Mapping):
        return data
    filled = {}
    for key, value in data.items():
        if not spelled(str(key), ["material"]):
            value = _with_strengths(value, strengths)
        elif isinstance(value, str):
            value = {"grade": value, "strengths": strengths}
        elif isinstance(value, Mapping) and not _is_own(Entry(value)):
            value = {**value, "strengths": strengths}
        filled[key] = value
    return filled


def _with_psi(action: Entry, annex: SteelAnnex) -> Any:
    table = Entry({"category": action.value}) if action.is_text else action
    category: Category = (action if action.is_text else table.peek("category")).choice(
        get_args(Category)
    )
    if category not in annex.psi or table.peek("psi"):
        return action.value
    return {**table.value, "psi": annex.psi[category]}


def without(case: Entry, *keys: str) -> dict[str, Any]:
    return {key: entry.value for key, entry in case.mapping().items() if not spelled(key, keys)}


def with_national_choices(case: Entry, use: AnnexUse | None) -> Entry:
    """The case with `annex` and `strengths` expanded into its factors, actions and materials."""
    if use is None or not any(map(case.peek, _OWN_KEYS)):
        return case
    annex, typed = applied_annex(case, use), case.peek("strengths")
    data = without(case, *_OWN_KEYS)
    if strengths := typed.choice(get_args(Strengths)) if typed else annex and annex.strengths:
        data = _with_strengths(data, strengths)
    if annex and annex.factors:
        factors = without(case.peek("factors"), *annex.factors) | dict(annex.factors)
        data = without(Entry(data), "factors") | {"factors": factors}
    if annex and annex.psi and (actions := case.peek("actions").mapping()):
        filled = {name: _with_psi(action, annex) for name, action in actions.items()}
        data = without(Entry(data), "actions") | {"actions": filled}
    return Entry(data)
