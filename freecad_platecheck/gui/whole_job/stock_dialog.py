"""Make it pass: tries the stock in the background, and offers the thinnest that passes."""

import threading
from collections.abc import Sequence
from typing import Any

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...document.results import runs
from ...document.tools.resizing import Resizing
from ...engine.errors import CancelledError, PlateCheckError
from ...engine.language import tr
from ...engine.result import Table
from ...files.libraries import is_shipped
from ...presentation.summary import VERDICTS, ratio, reservations, standing
from ...sizing.kinds import sizing_of
from ...sizing.stock import (
    ALL_LAYUPS,
    Basis,
    Stock,
    series_for,
    stock_for,
    thickness_for,
    thickness_in,
)
from ...sizing.thinnest import Trial, thinnest
from .. import transactions
from ..display import display_units
from ..message_box import tell
from ..widgets.form import button, explained, plain_label, row_of
from ..widgets.table_view import TableView
from ..widgets.waiting import waiting


class _Search(threading.Thread):
    """The search for stock. It runs in a thread, so it must not use FreeCAD or Qt."""

    def __init__(self, bases: Sequence[Basis], stocks: Sequence[Stock], in_model: bool) -> None:
        super().__init__(daemon=True)
        self._task = (bases, stocks, in_model)
        self.trials: list[Trial] = []
        self.best: Trial | None = None
        self.stage, self.cancelled = "", False

    def _report(self, share: float, stage: str) -> None:
        if self.cancelled:
            raise CancelledError
        self.stage = stage

    def run(self) -> None:
        try:
            self.best = thinnest(*self._task, self._report, self.trials.append)
            self.stage = "Nothing in this stock passes."
        except PlateCheckError as error:
            self.stage = str(error)


def _row(trial: Trial, named: bool, provisional: Sequence[str]) -> tuple[Any, ...]:
    result = trial.result
    governing = result.governing if result.verdict in ("pass", "fail") else None
    cause = governing.title if governing else result.message or " ".join(result.limits)
    return (
        trial.stock.name,
        trial.stock.thickness,
        VERDICTS[standing(result.verdict, provisional)],
        governing and governing.utilisation,
        f"{result.name}: {cause}" if named else cause,
    )


class StockDialog(QtGui.QDialog):
    def __init__(self, check: Any) -> None:
        resizing = Resizing.of(check)
        series = series_for(resizing.case["kind"])
        super().__init__(Gui.getMainWindow())
        self.setWindowTitle(tr(f"Make it pass: {check.Label}"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.resize(680, 440)
        self._resizing, self._search = resizing, _Search((), (), False)
        self._other_bases: list[Basis] | None = None
        self._series, self._target = QtGui.QComboBox(), QtGui.QComboBox()
        self._series.setObjectName("Stock")
        for name in series:
            ours = name == ALL_LAYUPS or is_shipped("stock", name)
            self._series.addItem(tr(name) if ours else name, name)
        self._target.setObjectName("Target")
        if resizing.dimensions:
            names = f" {tr('or')} ".join(one.label for one in resizing.dimensions[:3])
            self._target.addItem(tr(f"The model: {names}")[:80], "model")
        self._target.addItem(tr("The check alone; the model stays as it is"), "check")
        self._view, self._outcome = TableView(), plain_label()
        self._view.horizontalHeader().setStretchLastSection(True)
        self._view.sortByColumn(1, QtCore.Qt.AscendingOrder)
        self._outcome.setObjectName("Outcome")
        self._apply = button("Apply", "Write it back, as one step of undo", self._write)
        ends = row_of(self._apply, button("Cancel", "Leave everything as it is", self.reject))
        ends.insertStretch(0)
        form = QtGui.QFormLayout(self)
        form.addRow(
            tr("Stock"),
            explained(self._series, "The series of thicknesses or layups that is tried"),
        )
        form.addRow(
            tr("Write to"),
            explained(self._target, "What Apply changes: a dimension of the model, or the check"),
        )
        for part in (self._view, self._outcome, ends):
            form.addRow(part)
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._follow)
        for combo in (self._series, self._target):
            combo.currentIndexChanged.connect(lambda _: self._start())
        self.finished.connect(lambda _: setattr(self._search, "cancelled", True))
        self._apply.setEnabled(False)
        QtCore.QTimer.singleShot(0, self._start)

    def _bases(self) -> list[Basis] | None:
        """The jobs of all checks that the dimension would change. None if the user cancelled."""
        if self._target.currentData() != "model":
            return [self._resizing.basis]
        if self._other_bases is None:
            with waiting("Reading the model") as progress:
                self._other_bases = self._resizing.others(progress)
        return None if self._other_bases is None else [self._resizing.basis, *self._other_bases]

    def _start(self) -> None:
        self._search.cancelled = True
        self._timer.stop()
        self._apply.setEnabled(False)
        try:
            stocks = stock_for(self._resizing.case["kind"], self._series.currentData())
        except PlateCheckError as error:
            self._outcome.setText(tr(str(error)))
            return
        if (bases := self._bases()) is None:
            self.reject()
            return
        self._search, self._others = (
            _Search(bases, stocks, self._target.currentData() == "model"),
            len(bases) - 1,
        )
        self._search.start()
        self._timer.start(50)

    def _follow(self) -> None:
        search, running = self._search, self._search.is_alive()
        named, supplied = bool(self._others), self._resizing.check.Provisional
        rows = tuple(_row(trial, named, supplied) for trial in list(search.trials))
        table = Table("Trials", ("Stock", "t [mm]", "Verdict", "Ratio", "Governed by"), rows)
        if len(rows) != self._view.model().rowCount() or not running:
            self._view.show_table(display_units().converted(table))
        lines = [tr(f"{search.stage}…" if running else self._conclusion())]
        if search.best and not running:
            lines += reservations([m.title for m in search.best.result.not_checked], supplied)
        self._outcome.setText("\n".join(lines))
        if not running:
            self._timer.stop()
            self._apply.setEnabled(search.best is not None)
            self._view.select({i for i, trial in enumerate(search.trials) if trial is search.best})

    def _conclusion(self) -> str:
        best, case, units = self._search.best, self._resizing.case, display_units()
        if best is None:
            return self._search.stage
        utilisation, now = ratio(best.result.utilisation or 0), units.text(thickness_in(case), "mm")
        text = (
            f"The thinnest that passes is {best.stock.name}, with a utilisation of {utilisation}."
        )
        text += f" It is now {now}."
        if (core := thickness_for(case, best.stock)) != best.stock.thickness:
            text += f" Without its coating, {units.text(core, 'mm')} is written."
        if self._resizing.has_typed_stresses:
            text += " The stresses that you typed are kept, although a thinner plate raises them."
        if self._others:
            text += f" This holds for the {self._others} other checks with this thickness too."
        if sizing_of(case["kind"]).made_of == "plate":
            text += " Add any corrosion allowance yourself."
        return text

    def _write(self) -> None:
        assert self._search.best is not None
        check, to_model = self._resizing.check, self._target.currentData() == "model"
        transactions.begin(check.Document, tr("Make it pass"))
        try:
            changed = self._resizing.write(self._search.best.stock, to_model)
            with runs.postponed():
                check.Document.recompute()
        except BaseException:
            transactions.end(check.Document, abort=True)
            raise
        transactions.end(check.Document)
        self.accept()
        if (
            to_model
            and changed
            and not {one.label for one in self._resizing.dimensions} & set(changed)
        ):
            tell(
                "No dimension changes the thickness and nothing else, so only the check was "
                "changed. Change the model yourself."
            )
