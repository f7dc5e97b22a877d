"""The user's preferences, kept among FreeCAD's own. No case file or script depends on them."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import FreeCAD as App

from ...engine.errors import InputError
from ...presentation.colour_scales import OVER_COLOURS, PALETTES, Scale
from .. import catalogue
from ..core.fields import Field, choice
from ..inputs.steel_annex import has_typed_factors, type_factors
from .plate_defaults import suit_new_check


def settings(name: str) -> Any:
    return App.ParamGet(f"User parameter:BaseApp/Preferences/Mod/PlateCheck/{name}")


@dataclass(frozen=True)
class Group:
    """Preferences that are shown together. A `CheckType` lists the groups that apply to it."""

    key: str
    title: str
    fields: tuple[Field, ...]

    def get(self) -> dict[str, Any]:
        kept = settings(self.key)
        return {
            item.name: kept.GetFloat(item.name, item.default)
            if item.form == "number"
            else kept.GetString(item.name, item.default)
            for item in self.fields
        }

    def set(self, values: Mapping[str, Any]) -> None:
        kept = settings(self.key)
        for item in (item for item in self.fields if item.name in values):
            write = kept.SetFloat if item.form == "number" else kept.SetString
            write(item.name, values[item.name])


def _national(key: str, title: str, *names: str) -> Group:
    kinds = (kind for kind in catalogue.CHECK_TYPES.values() if key in kind.preferences)
    known = {item.name: item for kind in kinds for item in kind.fields}
    return Group(key, title, tuple(known[name] for name in names))


NATIONAL_CHOICES = (
    _national("Actions", "Actions", "expression", "gamma_G", "gamma_G_inf", "gamma_Q", "xi"),
    _national("Plated", "Steel plates and panels", "gamma_M0", "gamma_M1", "gamma_Mf", "eta"),
    _national("ColdFormed", "Sections and sheeting", "gamma_M0", "gamma_M1"),
    _national("Steel", "All steel checks", "SteelAnnex", "Strengths"),
    _national("Timber", "Laminates", "Annex"),
)
COLOURS = Group(
    "Colours",
    "Colours of utilisation",
    (
        choice(
            "Palette",
            "From 0 to 1",
            "The colours on the model where it passes; reports keep the usual ones",
            {"usual": "Blue to yellow", "green": "Green to yellow", "blue": "White to blue"},
        ),
        choice(
            "Over",
            "Over 1",
            "The colour on the model where it fails; reports keep the usual one",
            {"usual": "Dark red", "magenta": "Magenta", "black": "Black"},
        ),
    ),
)
HEADER = Group(
    "Report",
    "Report header",
    (
        Field(
            "company", "Company", "Your firm, unless the document's header names one", "text", ""
        ),
        Field("author", "Prepared by", "You, unless the document's header names one", "text", ""),
        Field("checker", "Checked by", "Who usually checks and signs your work", "text", ""),
    ),
)


def utilisation_scale() -> Scale:
    chosen = COLOURS.get()
    bands = PALETTES.get(chosen["Palette"], PALETTES["usual"])
    return Scale(0, 1, bands, OVER_COLOURS.get(chosen["Over"], OVER_COLOURS["usual"]))


def _give_national_choices(check: Any) -> None:
    kind, changed = catalogue.check_type(check), {}
    for group in (group for group in NATIONAL_CHOICES if group.key in kind.preferences):
        values = group.get()
        for item in (item for item in kind.fields if item.name in values):
            if item.choices and values[item.name] not in item.choices:
                raise InputError(
                    f'Your preferences ask for "{values[item.name]}", which is no longer there; '
                    "choose again under Edit > Preferences > PlateCheck."
                )
            item.set(check, values[item.name])
            if values[item.name] != item.default:
                changed[item.name] = values[item.name]
    if not has_typed_factors(check):
        type_factors(check, changed)


@contextmanager
def for_new_checks(document: Any) -> Iterator[None]:
    """The checks made within the block get the preferred national choices, and suit their slope."""
    before = set(catalogue.checks_in(document))
    yield
    for check in catalogue.checks_in(document):
        if check not in before:
            _give_national_choices(check)
            suit_new_check(check)
