"""Chooses what a report covers, its header, sections and units, and saves it."""

import datetime
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...document import catalogue
from ...document.results import overview
from ...document.tools import preferences, reporting
from ...engine.errors import PlateCheckError
from ...engine.language import LANGUAGES, current_language, tr
from ...engine.progress import Progress
from ...presentation.display_units import UNIT_SYSTEMS
from ...report.compose import compose
from ...report.request import Options, Subject, header_labels, section_titles
from ...report.web_page import write_html
from .. import upkeep
from ..background.worker import WORKER
from ..display import display_units
from ..widgets.file_choice import ask_where
from ..widgets.form import button, explained, plain_label, row_of
from ..widgets.waiting import waiting
from .report_pdf import write_pdf

_UNITS = {"metric": "kN, m, mm, MPa", "base": "N, mm, MPa", "imperial": "lbf, ft, in, psi"}


def show_file(path: Path) -> None:
    if not QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path))):
        App.Console.PrintWarning(f"No program would open the report; it is at {path}\n")


def _await_results(document: Any, progress: Progress) -> None:
    upkeep.run_all(document)
    while state := WORKER.progress:
        progress(*state[:2])
        QtCore.QCoreApplication.processEvents()
        time.sleep(0.01)


class ReportDialog(QtGui.QDialog):
    def __init__(self, document: Any, selected: Sequence[Any]) -> None:
        super().__init__(Gui.getMainWindow())
        self.setWindowTitle(tr("Report"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self._document, self._settings = document, preferences.settings(preferences.HEADER.key)
        self._scopes = [catalogue.checks_in(document), list(selected)]
        self._scope, self._units = QtGui.QComboBox(), QtGui.QComboBox()
        self._scope.setObjectName("Scope")
        self._scope.addItem(tr(f"The whole document ({len(self._scopes[0])})"), 0)
        if selected:
            one = selected[0].Label[:40]
            self._scope.addItem(
                one if len(selected) == 1 else tr(f"The selection ({len(selected)})"), 1
            )
            self._scope.setCurrentIndex(1)
        self._units.setObjectName("Units")
        for name, text in _UNITS.items():
            self._units.addItem(text, name)
        usual = next(n for n, one in UNIT_SYSTEMS.items() if one.table == display_units().table)
        self._units.setCurrentIndex(
            max(self._units.findData(self._settings.GetString("Units", usual)), 0)
        )
        self._open = self._box(
            "Open", tr("Open it when it is saved"), "In your usual browser or viewer"
        )
        self._problem = plain_label()
        self._problem.setObjectName("Problem")
        self._problem.setStyleSheet("color: #be0023")
        self._problem.hide()
        ends = row_of(
            self._open,
            button("Save HTML…", "One file that any browser shows", lambda: self._save("html")),
            button("Save PDF…", "One file with numbered A4 pages", lambda: self._save("pdf")),
            button("Cancel", "Close without a report", self.reject),
        )
        ends.insertStretch(1)
        column = QtGui.QVBoxLayout(self)
        column.addLayout(row_of(self._header_group(), self._contents_group()))
        column.addWidget(self._problem)
        column.addLayout(ends)

    def _box(self, name: str, text: str, tip: str) -> Any:
        box = explained(QtGui.QCheckBox(text), tip)
        box.setObjectName(name)
        box.setChecked(self._settings.GetBool(name, True))
        return box

    def _header_group(self) -> Any:
        group, values = QtGui.QGroupBox(tr("Project header")), reporting.header_of(self._document)
        form, self._header = QtGui.QFormLayout(group), {}
        for key, label in header_labels().items():
            self._header[key] = line = QtGui.QLineEdit(values[key])
            line.setObjectName(key)
            line.setMinimumWidth(240)
            form.addRow(label, explained(line, "Printed on the first page of the report"))
        self._header["date"].setText(datetime.date.today().isoformat())
        return group

    def _contents_group(self) -> Any:
        group = QtGui.QGroupBox(tr("Contents"))
        form = QtGui.QFormLayout(group)
        form.addRow(tr("Checks"), explained(self._scope, "Which checks the report covers"))
        form.addRow(tr("Units"), explained(self._units, "The units of inputs and results"))
        self._language = explained(QtGui.QComboBox(), "Your own names and texts stay as they are")
        self._language.setObjectName("Language")
        for code, name in LANGUAGES.items():
            self._language.addItem(name, code)
        self._language.setCurrentIndex(self._language.findData(current_language()))
        form.addRow(tr("Language"), self._language)
        tip = "Untick to leave this section out of the report"
        self._sections = {
            key: self._box(key, title, tip) for key, title in section_titles().items()
        }
        for box in self._sections.values():
            form.addRow(box)
        form.addRow(plain_label("Verdicts and warnings are always included."))
        return group

    def _options(self) -> Options:
        units = UNIT_SYSTEMS[self._units.currentData()]
        return Options(
            {key: line.text().strip() for key, line in self._header.items()},
            [key for key, box in self._sections.items() if box.isChecked()],
            replace(units, decimal_point=display_units().decimal_point),
            self._language.currentData(),
        )

    def _remember(self, options: Options) -> None:
        reporting.keep_header(self._document, options.header)
        self._settings.SetString("Units", self._units.currentData())
        for box in (self._open, *self._sections.values()):
            self._settings.SetBool(box.objectName(), box.isChecked())

    def _save(self, suffix: str) -> None:
        checks, options = self._scopes[self._scope.currentData()], self._options()
        name = checks[0].Label if len(checks) == 1 else self._document.Label
        chosen = ask_where(self, self._document, name, suffix, [f"{suffix.upper()} (*.{suffix})"])
        if not chosen:
            return
        self._remember(options)
        try:
            with waiting("Writing the report", for_checks=True) as progress:
                _await_results(self._document, progress)
                subjects: list[Subject] = []
                for check in checks:
                    progress(len(subjects) / len(checks), "Reading the results")
                    subjects.append(reporting.subject_of(check))
                options = replace(options, uncovered=overview.uncovered_by(checks))
                report = compose(subjects, options, progress)
                if suffix == "pdf":
                    write_pdf(report, chosen[0], progress)
                else:
                    write_html(report, chosen[0])
                if self._open.isChecked():
                    show_file(chosen[0])
                self.accept()
        except PlateCheckError as error:
            self._problem.setText(tr(str(error)))
            self._problem.show()
