"""The page of loads, for every kind of check that has them."""

from typing import Any

from ...document import catalogue
from ...document.plates.plate_loads import LOAD
from ...engine.language import tr
from ...engine.model.actions import DESIGN
from ..dialogs.combinations import CombinationsDialog
from ..display import display_units
from ..widgets.form import Changed, button
from .item_list import ItemList

_SIZES = ("Pressure", "EndPressure", "Force", "LineLoad", "Level")


def _describe(load: Any) -> str:
    kind = catalogue.type_of(load)
    assert kind is not None
    sized = (item for item in kind.fields if item.name in _SIZES and item.when(load))
    sizes = f" {tr('to')} ".join(
        display_units().text(item.get(load), item.shown_as) for item in sized
    )
    case = tr("Factored") if load.Category == DESIGN else load.LoadCase
    text = f"{case}: {tr(kind['Kind'].choices[load.Kind]).lower()} {sizes}"
    if kind is LOAD and LOAD["Direction"].when(load) and load.Direction != "across":
        text += f", {tr(LOAD['Direction'].choices[load.Direction]).lower()}"
    return text


def loads_page(check: Any, changed: Changed) -> ItemList:
    combine = button(
        "Combinations…",
        "List your own combinations",
        lambda: CombinationsDialog(check, changed).open(),
    )
    return ItemList(check, "Loads", _describe, changed, combine)
