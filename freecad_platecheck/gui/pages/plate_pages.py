"""The pages of the task panel of a plate."""

import json
from typing import Any

from PySide import QtGui

from ...document.plates.layup import fitting_layup, layups_in, thickness_of
from ...document.plates.plate_averaging import AVERAGING_REGION
from ...document.plates.plate_supports import SUPPORT
from ...engine.language import tr
from ...files.cases.entry import Entry
from ...files.cases.shapes import read_shape
from ..dialogs.layup_dialog import LayupDialog
from ..display import display_units
from ..widgets.editors import compact_combo
from ..widgets.form import Changed, Form, Page, button, plain_label, row_of
from .item_list import ItemList
from .loads_page import loads_page

_METHOD = ["Method", "Factors"]


def _support_text(support: Any) -> str:
    return f"{tr(SUPPORT['Type'].choices[support.Type])}: {tr(SUPPORT['On'].choices[support.On])}"


def _region_text(region: Any) -> str:
    length, width = (AVERAGING_REGION[name].get(region) for name in ("Length", "Width"))
    units = display_units()
    return f"{region.Label}: {units.number(length, 'mm')} × {units.text(width, 'mm')}"


class _Understood(QtGui.QLabel):
    """What was read from the model."""

    def __init__(self, check: Any) -> None:
        super().__init__()
        self._check = check
        self.setWordWrap(True)

    def load(self) -> None:
        case, units = json.loads(self._check.Case or "{}"), display_units()
        if not case:
            self.setText(tr("The plate cannot be read."))
            return
        x0, y0, x1, y1 = read_shape(Entry(case["outline"])).bounds
        size = f"{units.number(x1 - x0, 'mm')} × {units.text(y1 - y0, 'mm')}"
        depth, holes = self._check.Depth, len(case.get("holes", ()))
        thickness = f"{units.text(depth, 'mm')} thick" if depth else "no thickness"
        text = f"Read: {size}, {thickness}, {holes or 'no'} hole{'' if holes == 1 else 's'}."
        self.setText(tr(text))


def plate_pages(check: Any, changed: Changed, first: Page, method: Page) -> dict[str, Page]:
    return {
        "Plate": first,
        "Supports": ItemList(check, "Supports", _support_text, changed),
        "Loads": loads_page(check, changed),
        "Method": method,
    }


class _LayupChoice(QtGui.QWidget):
    def __init__(self, check: Any, changed: Changed) -> None:
        super().__init__()
        self._check, self._changed, self._combo = check, changed, compact_combo()
        self._combo.setObjectName("Layup")
        self._combo.setToolTip(tr("Several plates can share one layup"))
        self._combo.currentIndexChanged.connect(lambda _: self._chosen())
        self._edit = button(
            "Edit layup…",
            "Edit the layers and options of this layup",
            lambda: LayupDialog(check.Layup, changed).open(),
        )
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._combo)
        column.addLayout(
            row_of(self._edit, button("Copy layup", "Give this plate one of its own", self._copy))
        )

    def _chosen(self) -> None:
        self._check.Layup = self._check.Document.getObject(self._combo.currentData())
        self._changed()

    def _copy(self) -> None:
        document, old = self._check.Document, self._check.Layup
        self._check.Layup = document.copyObject(old) if old else fitting_layup(document, None)
        self._changed()

    def load(self) -> None:
        chosen = self._check.Layup
        self._combo.blockSignals(True)
        self._combo.clear()
        for layup in layups_in(self._check.Document):
            self._combo.addItem(
                f"{layup.Label} ({display_units().text(thickness_of(layup), 'mm')})", layup.Name
            )
        self._combo.setCurrentIndex(self._combo.findData(chosen.Name) if chosen else -1)
        self._combo.blockSignals(False)
        self._edit.setEnabled(chosen is not None)


def laminate_pages(check: Any, changed: Changed) -> dict[str, Page]:
    form = Form.of_groups(check, ["Plate", "Deflection"], changed)
    first = Page(_Understood(check), _LayupChoice(check, changed), form)
    hint = plain_label(
        "Within a region, each force is replaced by its mean across the region. Keep it to the "
        "width over which the plate can share out a peak."
    )
    method = ItemList(check, "AveragingRegions", _region_text, changed, hint)
    method.put_first(plain_label("Averaging regions"))
    method.put_first(Form.of_groups(check, _METHOD, changed))
    return plate_pages(check, changed, first, method)


def steel_plate_pages(check: Any, changed: Changed) -> dict[str, Page]:
    first = Page(
        _Understood(check), Form.of_groups(check, ["Plate", "Limits", "Repeated loads"], changed)
    )
    return plate_pages(check, changed, first, Page(Form.of_groups(check, _METHOD, changed)))
