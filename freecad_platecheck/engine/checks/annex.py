"""Shows in a result which of its values come from a set of national choices."""

from collections.abc import Sequence
from dataclasses import fields, replace

from ..model.actions import Action, ActionFactors
from ..model.materials.steel_annex import RECOMMENDED, SteelAnnex
from ..result import Chapter, Result
from ..steps import Step
from .loading import psi_note

_TITLE = "National choices"
_OF_ACTIONS = {item.name for item in fields(ActionFactors)}
"""The factors on actions. A check lists them itself if it has used them."""


def _step(annex: SteelAnnex, key: str, step: Step) -> Step:
    confirmed = key not in annex.from_memory
    return replace(step, clause=f"National annex {annex.name}", confirmed=confirmed)


def _attributed(annex: SteelAnnex, step: Step, psi_notes: set[str]) -> Step:
    if step.symbol.startswith("psi_") and step.note in psi_notes:
        return _step(annex, "psi", step)
    if not step.formula and annex.factors.get(step.symbol) == step.value:
        return _step(annex, step.symbol, step)
    return step


def _assumptions(annex: SteelAnnex) -> list[str]:
    found = [
        f'National choices are those of the set "{annex.name}", unless they were typed. Where it '
        "gives none, the recommended value applies. Further rules of the annex are not applied."
    ]
    if annex.strengths and "strengths" in annex.from_memory:
        found.append(
            "The annex's choice between Table 3.1 and the product standard is from memory."
        )
    if "expression" in annex.factors and "expression" in annex.from_memory:
        found.append("The annex's choice of the expression of EN 1990 is from memory.")
    return found


def with_annex(result: Result, annex: SteelAnnex, actions: Sequence[Action]) -> Result:
    if annex.name == RECOMMENDED and not annex.factors:
        return result
    notes = {psi_note(a.case) for a in actions if a.psi and a.psi == annex.psi.get(a.category)}
    chapters = [
        replace(chapter, steps=tuple(_attributed(annex, step, notes) for step in chapter.steps))
        for chapter in result.chapters
    ]
    at = next((i for i, one in enumerate(chapters) if one.title == _TITLE), len(chapters))
    listed = [step for chapter in chapters[at : at + 1] for step in chapter.steps]
    further = [
        _step(annex, key, Step(key, float(value)))
        for key, value in annex.factors.items()
        if key not in _OF_ACTIONS and all(step.symbol != key for step in listed)
    ]
    if listed or further:
        chapters[at : at + 1] = [Chapter(_TITLE, (*further, *listed))]
    return replace(
        result, chapters=tuple(chapters), assumptions=(*result.assumptions, *_assumptions(annex))
    )
