"""The set of national choices of a steel check, and the factors that are typed in its place."""

from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from ...engine.errors import InputError
from ...engine.model.actions import ActionFactors
from ...engine.model.materials.steel import SteelFactors
from ...engine.model.materials.steel_annex import RECOMMENDED, SteelAnnex
from ...engine.model.panel import PanelCase
from ...engine.model.steel_plate import Cycles
from ...files.cases.entry import Entry
from ...files.cases.steel_annex import read_annex
from ...files.kinds import KINDS
from ...files.libraries import library
from ..core.fields import Field, choice
from ..proxy import TAG

_USUAL = {
    **asdict(SteelFactors()),
    **asdict(ActionFactors()),
    "gamma_Mf": Cycles.gamma_Mf,
    "n_eq": Cycles.n_eq,
    "theta": PanelCase.theta,
}
"""The factors whose fields always hold a value. Others are left to the annex while they are 0."""


def _annexes() -> dict[str, str]:
    try:
        names = list(library("steel_annexes"))
    except InputError:  # a damaged library is reported when a check runs
        names = [RECOMMENDED]
    return {name: "Recommended values" if name == RECOMMENDED else name for name in names}


def _annex_for(check: Any, name: Entry) -> SteelAnnex:
    use = KINDS[getattr(check, TAG)].steel_annex
    assert use is not None
    return read_annex(name, use)


def _has_annex(check: Any) -> bool:
    return bool(getattr(check, "SteelAnnex", RECOMMENDED) != RECOMMENDED)


def has_typed_factors(check: Any) -> bool:
    return not _has_annex(check) or bool(check.OwnFactors)


def _copy_factors(check: Any) -> None:
    """Copy the factors of the annex into the fields, as starting values for the user."""
    try:
        annex = _annex_for(check, Entry(check.SteelAnnex))
    except InputError:  # reported when the check runs
        return
    for name, usual in _USUAL.items():
        if hasattr(check, name):
            setattr(check, name, annex.factors.get(name, usual))


def _take_annex(check: Any) -> None:
    check.OwnFactors = False
    _copy_factors(check)


def type_factors(check: Any, typed: Mapping[str, Any]) -> None:
    """Override these factors of a check's annex. The others keep the values of the annex."""
    _take_annex(check)
    for name in typed.keys() & _USUAL.keys():
        if hasattr(check, name) and getattr(check, name) != typed[name]:
            check.OwnFactors = True
            setattr(check, name, typed[name])


def import_annex(check: Any, case: Entry) -> None:
    """Apply the annex of a case to a check that was built from that case without it."""
    name = _annex_for(check, case.peek("annex")).name
    check.SteelAnnex = list(dict.fromkeys([*ANNEX_FIELDS[0].choices, name]))
    check.SteelAnnex = name
    material = case.peek("material")
    if check.Strengths == "usual" and (
        case.peek("strengths") or (not material.is_text and material.peek("strengths"))
    ):
        check.Strengths = "table"
    if _has_annex(check):
        typed = (key for key in _USUAL if case.peek("factors").peek(key) and hasattr(check, key))
        type_factors(check, {key: getattr(check, key) for key in typed})


ANNEX_FIELDS = (
    choice(
        "SteelAnnex",
        "Annex",
        "A set of national choices: the partial factors, and the source of the yield strength",
        _annexes(),
        key="annex",
        unsaid=RECOMMENDED,
        after_edit=_take_annex,
        presets=True,
    ),
    Field(
        "OwnFactors",
        "Type the factors",
        "Typed factors override those of the annex",
        "flag",
        False,
        when=_has_annex,
        after_edit=_copy_factors,
        presets=True,
    ),
)
