"""The pages of the task panel of a stiffened panel."""

import json
from typing import Any

from PySide import QtGui

from ...document.panels.stiffeners import STIFFENER
from ...engine.language import tr
from ..display import display_units
from ..widgets.form import Changed, Form, Page, plain_label
from .item_list import ItemList
from .loads_page import loads_page

_HOW_TO_SKETCH = "For a section of your own, select its sketch and press Use selection."


class _Understood(QtGui.QWidget):
    """What was read from the model: the panel, or its stiffeners."""

    def __init__(self, check: Any, stiffeners: bool) -> None:
        super().__init__()
        self._check, self._stiffeners, self._label = check, stiffeners, plain_label()
        self._label.setObjectName("ReadStiffeners" if stiffeners else "ReadPanel")
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._label)

    def load(self) -> None:
        case, units = json.loads(self._check.Case or "{}"), display_units()
        if not case:
            self._label.setText(tr("The panel cannot be read."))
            return
        drawn = case["stiffeners"][: len(case["stiffeners"]) - len(self._check.Stiffeners)]
        count = f"{len(drawn) or 'no'} stiffener{'' if len(drawn) == 1 else 's'}"
        if self._stiffeners:
            lines = [
                f"{n}. {one['section']['name']}, along {one['along']} "
                f"at {units.text(one['at'], 'mm')}"
                for n, one in enumerate(drawn[:8], 1)
            ]
            self._label.setText("\n".join(map(tr, [f"Read: {count}.", *lines, "Added here:"])))
            return
        size = " × ".join(units.number(case[key], "mm", 5) for key in ("length", "width"))
        flanges = ", flanges" if "flange" in case and self._check.Flanges == "model" else ""
        self._label.setText(
            tr(f"Read: {size} × {units.text(case['thickness'], 'mm')}, {count}{flanges}.")
        )


def _stiffener_text(stiffener: Any) -> str:
    at = STIFFENER["At"].get(stiffener)
    place = display_units().text(at, "mm") if at else "the middle"
    return tr(
        f"{STIFFENER['Section'].choices[stiffener.Section]}, along {stiffener.Along} at {place}"
    )


def panel_pages(check: Any, changed: Changed) -> dict[str, Page]:
    sizing = Form.of_groups(check, ["Sizing"], changed)
    stiffeners = ItemList(
        check, "Stiffeners", _stiffener_text, changed, sizing, how_to_pick=_HOW_TO_SKETCH
    )
    stiffeners.put_first(_Understood(check, stiffeners=True))
    return {
        "Panel": Page(
            _Understood(check, stiffeners=False),
            Form.of_groups(check, ["Panel", "Edges", "Girder", "Structure"], changed),
        ),
        "Stiffeners": stiffeners,
        "Loads": loads_page(check, changed),
        "Method": Page(Form.of_groups(check, ["Method", "Pressure", "Factors"], changed)),
    }
