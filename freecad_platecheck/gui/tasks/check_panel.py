"""The task panel of any check: its verdict above its pages. Each edit updates the result."""

from typing import Any

import FreeCAD as App
from PySide import QtGui

from ... import scripting
from ...document import catalogue
from ...document.results import overview, runs
from ...engine.language import tr
from ...presentation.summary import VERDICT_COLOURS, headline
from ..background.worker import WORKER, object_at
from ..kinds import PRESENTATIONS
from ..widgets.form import button, plain_label
from ..widgets.progress import GrowingCurve, ProgressStrip
from .results_page import ResultsPage
from .task_panel import TaskPanel


class CheckPanel(TaskPanel):
    def __init__(self, check: Any) -> None:
        super().__init__(check)
        self._check, kind = check, catalogue.check_type(check)
        self._verdict, self._reason = plain_label(), plain_label()
        self._verdict.setObjectName("Verdict")
        self._reason.setObjectName("Reason")
        self._confirm = button(
            "Confirm loads and supports",
            "Accept the loads and supports that PlateCheck supplied as those of your job",
            self._confirm_supplied,
        )
        self._pages = PRESENTATIONS[kind.tag].pages(check, self._edited) | {
            "Results": ResultsPage(check)
        }
        for title, page in self._pages.items():
            self._tabs.addTab(page, tr(title))
        column = QtGui.QVBoxLayout(self.form)
        column.setContentsMargins(0, 0, 0, 0)
        verdict = (self._verdict, self._reason, self._confirm)
        for widget in (*verdict, ProgressStrip(), GrowingCurve(), self._tabs):
            column.addWidget(widget)
        App.addDocumentObserver(self)
        self._edited()
        self._load()

    def reveal(self, obj: Any) -> None:
        for page in self._pages.values():
            if page.reveal(obj):
                self._tabs.setCurrentWidget(page)

    def _confirm_supplied(self) -> None:
        scripting.confirm(self._check)
        self._edited()

    def _edited(self) -> None:
        if object_at(self._where):
            self._check.Document.recompute([self._check, *self._check.OutListRecursive])
            self._reload.start(0)

    def _load(self) -> None:
        if object_at(self._where) is None:
            self._close(abort=False)
            return
        check, result = self._check, runs.stored_result(self._check)
        stale = check.Verdict == runs.STALE or result is None
        running = stale and WORKER.progress is not None
        self._verdict.setText(
            tr("Checking…") if running else tr("Stale") if stale or not result else headline(result)
        )
        colour = VERDICT_COLOURS[overview.standing_of(check)]
        self._verdict.setStyleSheet(
            f"background: {colour}; color: white; font-weight: bold; padding: 6px"
        )
        count = 0 if stale or not result else len(result.warnings)
        warnings = f"{count} warning{'s' if count > 1 else ''}: see Results." if count else ""
        if not running:  # the old remarks stay meanwhile, so that the form does not jump
            self._reason.setText(
                "\n".join(filter(None, [*overview.remarks_on(check), tr(warnings)]))
            )
        self._reason.setVisible(bool(self._reason.text()))
        self._confirm.setVisible(bool(check.Provisional))
        for page in self._pages.values():
            page.load()

    def _closed(self, document: Any) -> None:
        checks = catalogue.checks_in(document)
        document.recompute([obj for check in checks for obj in (check, *check.OutListRecursive)])
