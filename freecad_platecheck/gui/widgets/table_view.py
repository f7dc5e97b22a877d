"""A table that can be sorted, copied, saved as CSV or written to a spreadsheet."""

from collections.abc import Callable
from html import escape
from typing import Any

import FreeCAD as App
from PySide import QtCore, QtGui

from ...document.tools.spreadsheet import write_spreadsheet
from ...engine.errors import PlateCheckError
from ...engine.language import tr
from ...engine.result import Table
from ...files.table_text import clipboard_text, write_csv
from ...presentation.summary import VERDICT_COLOURS, VERDICTS, ratio
from ...presentation.translated import translated
from .. import transactions
from ..display import display_units
from ..message_box import tell
from .coloured_cells import ColouredCells
from .file_choice import ask_where
from .form import button

_CSV_KINDS = {
    ".": "CSV with decimal points and commas (*.csv)",
    ",": "CSV with decimal commas and semicolons (*.csv)",
}
_WIDEST = 320  # pixels
_COLOURS = {text: VERDICT_COLOURS[verdict] for verdict, text in VERDICTS.items()}


class _Rows(QtCore.QAbstractTableModel):
    """`order` holds, for each row on the screen, its index in the table."""

    def __init__(self) -> None:
        super().__init__()
        self.table, self.order = Table("", (), ()), list[int]()
        self.worded = self.table
        self._sorting, self._units = (-1, False), display_units()

    def load(self, table: Table) -> None:
        column, descending = self._sorting
        self.beginResetModel()
        self.table, self.order, self._units = table, list(range(len(table.rows))), display_units()
        self.worded = translated(table)
        if 0 <= column < len(table.columns):

            def key(index: int) -> tuple[int, Any]:
                """A sort key. Rows without a ratio sort above the greatest, so that they are
                noticed."""
                cell = self.worded.rows[index][column]
                return (
                    (2, 0)
                    if cell is None
                    else (1, cell.casefold())
                    if isinstance(cell, str)
                    else (0, cell)
                )

            self.order.sort(key=key, reverse=descending)
        self.endResetModel()

    def sort(self, column: int, order: Any = QtCore.Qt.AscendingOrder) -> None:
        self._sorting = (column, order == QtCore.Qt.DescendingOrder)
        self.load(self.table)

    def rowCount(self, parent: Any = None) -> int:
        return len(self.order)

    def columnCount(self, parent: Any = None) -> int:
        return len(self.table.columns)

    def headerData(self, section: int, orientation: Any, role: Any = None) -> Any:
        wanted = role == QtCore.Qt.DisplayRole and orientation == QtCore.Qt.Horizontal
        return self.worded.columns[section] if wanted else None

    def data(self, index: Any, role: Any = QtCore.Qt.DisplayRole) -> Any:
        row = self.order[index.row()]
        value = self.worded.rows[row][index.column()]
        column = self.table.columns[index.column()]
        if role == QtCore.Qt.DisplayRole and value is not None:
            if isinstance(value, str):
                return value
            if column == "Ratio":
                return ratio(value).replace(".", self._units.decimal_point)
            return self._units.number(value)
        if role == QtCore.Qt.ToolTipRole and isinstance(value, str) and len(value) > 30:
            return f"<p>{escape(value)}</p>"
        if column == "Verdict" and role in (QtCore.Qt.BackgroundRole, QtCore.Qt.ForegroundRole):
            verdict = str(self.table.rows[row][index.column()])
            behind = _COLOURS.get(verdict, VERDICT_COLOURS["out_of_scope"])
            return QtGui.QColor(behind if role == QtCore.Qt.BackgroundRole else "white")
        return None


class TableView(QtGui.QTableView):
    def __init__(self) -> None:
        super().__init__()
        self._rows = _Rows()
        self.setModel(self._rows)
        self.setItemDelegate(ColouredCells(self))
        self.setSelectionBehavior(QtGui.QAbstractItemView.SelectRows)
        self.setWordWrap(False)
        self.horizontalHeader().setSortIndicator(-1, QtCore.Qt.AscendingOrder)
        self.horizontalHeader().setResizeContentsPrecision(40)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.verticalHeader().hide()
        self.setSortingEnabled(True)

    def show_table(self, table: Table, fit: bool = True) -> None:
        self._rows.load(table)
        if fit:
            self.resizeColumnsToContents()
            for column in range(len(table.columns) - 1):  # a long text has its tooltip
                self.setColumnWidth(column, min(self.columnWidth(column), _WIDEST))

    def index_of(self, row: int) -> int:
        """The index in the original table of a row on the screen."""
        return self._rows.order[row]

    def selected(self) -> list[int]:
        rows = sorted(index.row() for index in self.selectionModel().selectedRows())
        return [self.index_of(row) for row in rows]

    def select(self, indices: set[int]) -> None:
        chosen, flags = QtCore.QItemSelection(), QtCore.QItemSelectionModel
        for row in (row for row, index in enumerate(self._rows.order) if index in indices):
            chosen.select(self._rows.index(row, 0), self._rows.index(row, 0))
        self.selectionModel().select(chosen, flags.ClearAndSelect | flags.Rows)

    def shown(self, indices: list[int] | None = None) -> Table:
        table = self._rows.worded
        return Table(
            table.title, table.columns, tuple(table.rows[i] for i in indices or self._rows.order)
        )

    def copy(self, indices: list[int] | None = None) -> None:
        text = clipboard_text(self.shown(indices), display_units().decimal_point)
        QtGui.QApplication.clipboard().setText(text)

    def event(self, event: Any) -> bool:
        """Take the Copy shortcut, which would otherwise go to FreeCAD's own command."""
        keys = (QtCore.QEvent.ShortcutOverride, QtCore.QEvent.KeyPress)
        if event.type() in keys and event.matches(QtGui.QKeySequence.Copy):
            self.copy(self.selected())
            event.accept()
            return True
        return bool(super().event(event))


def _save_csv(view: TableView, document: Any) -> None:
    signs = {tr(text): sign for sign, text in _CSV_KINDS.items()}
    usual, table = display_units().decimal_point, view.shown()
    kinds = sorted(signs, key=lambda kind: signs[kind] != usual)
    if chosen := ask_where(view, document, table.title, "csv", kinds):
        write_csv(table, chosen[0], signs.get(chosen[1], "."))


def _to_spreadsheet(view: TableView, document: Any) -> None:
    alone = not transactions.is_open(document)  # otherwise it is part of the open edit
    if alone:
        transactions.begin(document, tr("Write spreadsheet"))
    try:
        write_spreadsheet(document, view.shown())
    finally:
        if alone:
            transactions.end(document)


def export_buttons(current: Callable[[], TableView]) -> list[Any]:
    def on_table(work: Callable[[TableView, Any], None]) -> Callable[[], None]:
        def run() -> None:
            try:
                if App.ActiveDocument:
                    work(current(), App.ActiveDocument)
            except PlateCheckError as error:
                tell(str(error))

        return run

    return [
        button("Copy", "Copy the table; Ctrl+C copies the selected rows", lambda: current().copy()),
        button("CSV…", "Save the table for Excel or LibreOffice", on_table(_save_csv)),
        button("Spreadsheet", "Write the table to a new spreadsheet", on_table(_to_spreadsheet)),
    ]
