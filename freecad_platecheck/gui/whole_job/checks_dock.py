"""The docked table of all the checks in the active document."""

from collections.abc import Callable
from functools import cache
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...document import catalogue
from ...document.results import overview
from ...engine.language import tr
from ...presentation.summary import SEVERITY, kind_title
from ..background.worker import WORKER, Address, address, check_at
from ..camera import zoom_to
from ..scene.stage import stage_of
from ..widgets.form import explained, offer, plain_label, row_of
from ..widgets.table_view import TableView, export_buttons

_VERDICT_FILTERS = {
    "": "All verdicts",
    "fail": "Over 1",
    "other": "Not passed",
    "pass": "Passed",
}
_STANDINGS = {
    "": SEVERITY,
    "fail": ("fail", "provisional_fail"),
    "other": SEVERITY[1:],
    "pass": ("pass",),
}


class ChecksDock(QtGui.QDockWidget):
    def __init__(self) -> None:
        super().__init__(tr("PlateCheck results"), Gui.getMainWindow())
        self.setObjectName("PlateCheckResults")
        self._listed: list[Address] = []
        self._loading = False
        self._view, self._count, self._search = TableView(), plain_label(), QtGui.QLineEdit()
        self._view.horizontalHeader().setStretchLastSection(True)
        self._view.sortByColumn(overview.COLUMNS.index("Ratio"), QtCore.Qt.DescendingOrder)
        self._view.selectionModel().selectionChanged.connect(lambda *_: self._visit())
        self._view.doubleClicked.connect(lambda _: self._edit())
        self._count.setObjectName("Tally")
        self._count.setWordWrap(False)
        self._search.setObjectName("Search")
        self._search.setPlaceholderText(tr("Name"))
        explained(self._search, "Show only the checks with this in their name")
        self._search.textChanged.connect(lambda _: self.load())
        self._filters = {name: QtGui.QComboBox() for name in ("Verdict", "Kind", "Combination")}
        for name, combo in self._filters.items():
            combo.setObjectName(name)
            combo.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToContents)
            combo.setMaximumWidth(220)
            combo.currentIndexChanged.connect(lambda _: self.load())
        explained(self._filters["Verdict"], "Show only the checks with this verdict")
        explained(self._filters["Kind"], "Show only the checks of this kind")
        explained(self._filters["Combination"], "Show only the checks that this one governs")
        body = QtGui.QWidget()
        column, top = QtGui.QVBoxLayout(body), row_of(*self._filters.values(), self._search)
        column.setContentsMargins(4, 4, 4, 0)
        for widget in export_buttons(lambda: self._view):
            top.addWidget(widget)
        column.addLayout(top)
        column.addWidget(self._view)
        column.addWidget(self._count)
        self.setWidget(body)
        self._reload = QtCore.QTimer(self)
        self._reload.setSingleShot(True)
        self._reload.timeout.connect(self.load)
        self.visibilityChanged.connect(lambda _: self._load_soon())
        WORKER.changed.connect(self._load_soon)
        App.addDocumentObserver(_Observer(self._load_soon))

    def _load_soon(self) -> None:
        if not self._reload.isActive() and self.isVisible():
            # A longer table reloads less often, so that its share of the time is fixed.
            self._reload.start(100 + 6 * len(self._listed))

    def _offer(self, name: str, options: dict[str, str]) -> str:
        combo = self._filters[name]
        if [combo.itemData(index) for index in range(combo.count())] != list(options):
            offer(combo, options, combo.currentData())
        return str(combo.currentData())

    def load(self) -> None:
        checks = catalogue.checks_in(App.ActiveDocument) if App.ActiveDocument else []
        kinds = [catalogue.check_type(check).tag for check in checks]
        names = sorted({check.GoverningCombination for check in checks} - {""})
        filters = {key: tr(text) for key, text in _VERDICT_FILTERS.items()}
        standings = _STANDINGS[self._offer("Verdict", filters)]
        kind = self._offer(
            "Kind", {"": tr("All kinds")} | {tag: kind_title(tag) for tag in sorted(set(kinds))}
        )
        combination = self._offer(
            "Combination", {"": tr("All combinations")} | {n: n for n in names}
        )
        wanted = [
            check
            for check, tag in zip(checks, kinds, strict=True)
            if overview.standing_of(check) in standings
            and kind in ("", tag)
            and combination in ("", check.GoverningCombination)
            and self._search.text().casefold() in check.Label.casefold()
        ]
        uncovered = [
            part
            for part in overview.uncovered_by(checks)
            if "incomplete" in standings
            and not (kind or combination)
            and self._search.text().casefold() in part.casefold()
        ]
        selected = set(map(address, self._selected()))
        scrolled, self._listed = self._view.verticalScrollBar().value(), list(map(address, wanted))
        self._loading = True
        self._view.show_table(
            overview.summary_table(wanted, uncovered), fit=WORKER.progress is None
        )
        self._view.select({index for index, where in enumerate(self._listed) if where in selected})
        self._loading = False
        self._view.verticalScrollBar().setValue(scrolled)
        hidden = len(checks) - len(wanted)
        filtered = tr(f" The filters hide {hidden}.") if hidden else ""
        self._count.setText(overview.in_words(checks) + filtered)

    def _selected(self) -> list[Any]:
        rows = (row for row in self._view.selected() if row < len(self._listed))
        return list(filter(None, (check_at(self._listed[row]) for row in rows)))

    def _visit(self) -> None:
        """The rows become FreeCAD's selection, which the commands work on."""
        if self._loading:
            return
        checks = self._selected()
        Gui.Selection.clearSelection()
        for check in checks:
            Gui.Selection.addSelection(check)
        if len(checks) == 1:
            checks[0].Visibility = True
            stage_of(checks[0].Document).lead(checks[0].Name)
            zoom_to(checks[0])

    def _edit(self) -> None:
        for check in self._selected()[:1]:
            check.ViewObject.doubleClicked()


class _Observer:
    def __init__(self, changed: Callable[[], None]) -> None:
        self._changed = changed

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name in ("Verdict", "Utilisation", "Message", "Label", "Provisional", "Visibility"):
            self._changed()

    def slotActivateDocument(self, *_: Any) -> None:
        self._changed()

    slotDeletedDocument = slotCreatedObject = slotDeletedObject = slotActivateDocument


@cache
def checks_dock() -> ChecksDock:
    dock, window = ChecksDock(), Gui.getMainWindow()
    bottom = QtCore.Qt.BottomDockWidgetArea
    others = [
        other
        for other in window.findChildren(QtGui.QDockWidget)
        if other.isVisible() and not other.isFloating() and window.dockWidgetArea(other) == bottom
    ]
    window.addDockWidget(bottom, dock)
    if others:  # beside the report view, it would be too narrow to read
        window.tabifyDockWidget(others[0], dock)
    window.resizeDocks([dock], [230], QtCore.Qt.Vertical)
    return dock
