"""The dialog in which the user types or pastes N, M and V along a girder."""

import re
from typing import Any

from PySide import QtGui

from ...document.structures.structure import STRUCTURE
from ...engine.errors import InputError
from ...engine.language import tr
from ...files.units import FORCE, LENGTH, MOMENT
from ...geometry.stresses.forces import force_lines
from ..display import display_units
from ..widgets.form import Changed, button, explained
from ..widgets.typed_numbers import typed_value
from .rows_dialog import RowsDialog

_COLUMNS = {"x": ("mm", LENGTH), "N": ("N", FORCE), "M": ("N·mm", MOMENT), "V": ("N", FORCE)}
_EXPLANATION = (
    "Design values, linear between the rows. N is positive in compression, and M where it "
    "compresses the top. For a jump, give two rows at one x. Each name is a combination."
)


class ForcesDialog(RowsDialog):
    def __init__(self, structure: Any, length: float, changed: Changed) -> None:
        units = display_units()
        titles = (f"{key} [{units.convert(unit)[0]}]" for key, (unit, _) in _COLUMNS.items())
        super().__init__("Forces along the girder", _EXPLANATION, [*titles, tr("Combination")])
        self._structure, self._changed, self._units = structure, changed, units
        explained(self.table, "Section forces at distances x from the start of the girder")
        self.table.horizontalHeader().setStretchLastSection(True)
        self._add_buttons(
            button("Add", "Add an empty row at the end", lambda: self._append([])),
            button("Paste", "Replace the rows by those copied from a spreadsheet", self._paste),
        )
        try:
            rows = STRUCTURE["Forces"].get(structure)
            force_lines(rows)
        except InputError:
            rows = [{"x": 0}, {"x": length}]
        for row in rows:
            numbers = (self._units.number(row.get(k, 0), u, 9) for k, (u, _) in _COLUMNS.items())
            self._append([*numbers, str(row.get("combination", ""))])

    def _append(self, texts: list[str]) -> None:
        row = self.table.rowCount()
        self.table.insertRow(row)
        for column, text in enumerate([*texts, *[""] * 5][:5]):
            self.table.setItem(row, column, QtGui.QTableWidgetItem(text.strip()))

    def _paste(self) -> None:
        lines = QtGui.QApplication.clipboard().text().splitlines()
        rows = [re.split("[\t;]", line) for line in lines if line.strip()]
        if not rows or min(map(len, rows)) < 4:
            self._message.setText(tr("Copy the columns x, N, M and V, and perhaps a name, first."))
            return
        self.table.setRowCount(0)
        for row in rows[rows[0][0].strip()[:1].isalpha() :]:  # without a heading
            self._append(row)

    def _number(self, text: str, key: str) -> float:
        """A bare number is in the unit of its column."""
        unit, dimension = _COLUMNS[key]
        return typed_value(text or "0", dimension.unit, self._units.convert(unit)[1])

    def _rows(self) -> list[dict[str, Any]]:
        rows = []
        for row in range(self.table.rowCount()):
            *texts, name = (self.table.item(row, column).text().strip() for column in range(5))
            if any(texts):
                try:
                    values = dict(zip(_COLUMNS, map(self._number, texts, _COLUMNS), strict=True))
                except InputError as error:
                    raise InputError(f"Row {row + 1}: {error}.") from error
                rows.append(values | {"combination": name})
        return rows

    def accept(self) -> None:
        try:
            force_lines(rows := self._rows())
        except InputError as error:
            self._message.setText(tr(str(error)))
            return
        STRUCTURE["Forces"].set(self._structure, rows)
        super().accept()
        self._changed()
