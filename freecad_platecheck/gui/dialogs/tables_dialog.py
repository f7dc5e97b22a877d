"""All the tables of a check in one window, with its values at every point."""

from typing import Any

import FreeCADGui as Gui
import numpy as np
from PySide import QtCore, QtGui

from ...document.results import overview, runs
from ...engine.language import tr
from ...engine.maps import ENVELOPE, Maps
from ...engine.result import Table
from ...presentation.summary import tables_of, verifications_table
from ..display import display_units
from ..widgets.form import explained, plain_label, row_of
from ..widgets.table_view import TableView, export_buttons


class _Points(QtGui.QWidget):
    """The values at all points, greatest first, filtered by combination, layer and size."""

    def __init__(self, maps: Maps) -> None:
        super().__init__()
        self._maps, self._view, self._count = maps, TableView(), plain_label()
        self._filters = []
        for name, options in (
            (
                "Quantity",
                {
                    quantity.key: tr(quantity.title)
                    for quantity in maps.quantities
                    if not quantity.classes
                },
            ),
            (
                "Combination",
                {ENVELOPE: tr("All combinations")} | {name: name for name in maps.combinations},
            ),
            ("Layer", {ENVELOPE: tr("All layers")} | {name: tr(name) for name in maps.layers}),
        ):
            combo = explained(QtGui.QComboBox(), "Chooses the values that are listed")
            combo.setObjectName(name)
            for value, text in options.items():
                combo.addItem(text, value)
            combo.setEnabled(len(options) > 1)
            combo.currentIndexChanged.connect(lambda _: self._load())
            self._filters.append(combo)
        self._least = explained(QtGui.QDoubleSpinBox(), "Smaller values are left out of the list")
        self._least.setObjectName("Least")
        self._least.setPrefix(tr("at least") + " ")
        self._least.setRange(0, 1e9)
        self._least.setDecimals(3)
        self._least.valueChanged.connect(lambda _: self._load())
        column = QtGui.QVBoxLayout(self)
        column.addLayout(row_of(*self._filters, self._least))
        column.addWidget(self._view)
        column.addWidget(self._count)
        self._load()

    def _load(self) -> None:
        key, combination, layer = (combo.currentData() for combo in self._filters)
        quantity = next(one for one in self._maps.quantities if one.key == key)
        (unit, size), (length_unit, length) = map(display_units().convert, (quantity.unit, "mm"))
        self._least.setSuffix(f" {unit}".rstrip())
        values = self._maps.values(key, combination, layer) / size
        rows = np.c_[self._maps.nodes[:, :2].round(1) / length + 0.0, values][
            np.argsort(-abs(values))
        ]
        # Neighbouring elements each have a node in the same place; the greater value stands.
        rows = rows[np.sort(np.unique(rows[:, :2], axis=0, return_index=True)[1])]
        rows = rows[abs(rows[:, 2]) >= self._least.value()]
        title = f"{quantity.title} [{unit}]" if unit else quantity.title
        columns = (f"x [{length_unit}]", f"y [{length_unit}]", title)
        self._view.show_table(Table(quantity.title, columns, tuple(map(tuple, rows.tolist()))))
        self._count.setText(tr(f"{len(rows)} points"))


class TablesDialog(QtGui.QDialog):
    def __init__(self, check: Any) -> None:
        super().__init__(Gui.getMainWindow())
        self.setWindowTitle(tr(f"Tables: {check.Label}"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.resize(1000, 520)
        self._names, self._pages = QtGui.QListWidget(), QtGui.QStackedWidget()
        self._names.setFixedWidth(260)
        self._names.currentRowChanged.connect(self._pages.setCurrentIndex)
        result = runs.stored_result(check)
        tables: list[Table] = (
            [verifications_table(result, display_units()), *tables_of(result)] if result else []
        )
        tables += overview.tables(check.Document)
        for table in tables:
            view = TableView()
            view.show_table(display_units().converted(table))
            self._add(table.title, view)
        if result and result.maps and result.maps.combinations:
            self._add("Values at all points", _Points(result.maps))
        ends = row_of(*export_buttons(self._current))
        ends.insertStretch(0)
        column = QtGui.QVBoxLayout(self)
        column.addLayout(row_of(self._names, self._pages))
        column.addLayout(ends)
        self._names.setCurrentRow(0)

    def _current(self) -> TableView:
        page = self._pages.currentWidget()
        return page if isinstance(page, TableView) else page.findChild(TableView)

    def _add(self, title: str, page: Any) -> None:
        self._names.addItem(tr(title))
        self._pages.addWidget(page)
