"""A dialog that edits rows of a table, under a line that explains them or says what is wrong."""

from typing import Any

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...engine.language import tr
from ..widgets.form import button, ok_and_cancel, plain_label, row_of


class RowsDialog(QtGui.QDialog):
    def __init__(self, title: str, explanation: str, columns: list[str]) -> None:
        super().__init__(Gui.getMainWindow())
        self.setWindowTitle(tr(title))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.resize(680, 400)
        self.table = QtGui.QTableWidget(0, len(columns))
        self.table.setHorizontalHeaderLabels(columns)
        self._message = plain_label(explanation)
        self._message.setObjectName("Message")
        self._column = QtGui.QVBoxLayout(self)
        self._column.addWidget(self._message)
        self._column.addWidget(self.table)

    def _add_buttons(self, add: Any, other: Any) -> None:
        remove = button("Remove", "Remove the selected rows", self._remove_rows)
        self._column.addLayout(row_of(add, remove, other, ok_and_cancel(self)))

    def _remove_rows(self) -> None:
        for row in sorted({index.row() for index in self.table.selectedIndexes()}, reverse=True):
            self.table.removeRow(row)
