"""The task panel of a structure: review what was found, and set many panels at once."""

from collections.abc import Callable
from contextlib import suppress
from typing import Any

import FreeCAD as App
from PySide import QtGui

from ...document.core.fields import Field
from ...document.panels.found_panels import copy_loads
from ...document.panels.panel import PANEL
from ...document.results import overview, runs
from ...document.structures.structure import STRUCTURE
from ...document.structures.survey import survey_of
from ...engine.errors import InputError
from ...engine.language import tr
from .. import upkeep
from ..background.worker import object_at
from ..dialogs.forces_dialog import ForcesDialog
from ..pages.loads_page import loads_page
from ..scene.stage import stage_of
from ..widgets.form import Changed, Form, Page, button, plain_label
from ..widgets.progress import ProgressStrip
from .found_list import FoundList
from .task_panel import TaskPanel

_SHARED = {"Panel": ("Panel", "Edges", "Structure"), "Method": ("Method", "Factors")}
_CHOOSE = "Choose panels in the list; Shift and Ctrl add more, and Ctrl+A takes all."


class _SharedForm(Form):
    """A form for several checks. It shows the first one, and writes each edit to all."""

    def __init__(
        self, chosen: Callable[[], list[Any]], titles: tuple[str, ...], changed: Changed
    ) -> None:
        self._chosen = chosen
        groups = [
            (title if title in ("Edges", "Factors") else "", PANEL.groups[title])
            for title in titles
        ]
        super().__init__(chosen()[0], groups, changed)

    def _edited(self, item: Field, value: Any) -> None:
        for check in self._chosen():
            if item.get(check) != value:
                item.set(check, value)
                if item.after_edit:
                    item.after_edit(check)
        self._changed()


class StructurePanel(TaskPanel):
    PAUSE_MS = 100

    def __init__(self, structure: Any) -> None:
        super().__init__(structure)
        self._structure, self._plan = structure, structure.ViewObject.Proxy.plan
        self._summary, self._details, self._list = plain_label(), plain_label(), FoundList()
        self._summary.setObjectName("Summary")
        self._details.setObjectName("Details")
        self._forces = button("Forces…", "Type or paste N, M and V along the girder", self._ask)
        faces = True
        with suppress(InputError):  # the list gives the message
            faces = not all(one.measured for one in survey_of(structure).finding.model.pieces)
        form = Form.of_groups(structure, ["Stresses", "Faces"][: 1 + faces], self._edited)
        self._own = Page(form, self._forces)
        self._tabs.addTab(self._own, tr("Structure"))
        self._holders = {title: Page() for title in ("Panel", "Loads", "Method")}
        self._pages: dict[str, Any] = {}
        self._first = None
        for title, holder in self._holders.items():
            self._tabs.addTab(holder, tr(title))
        column = QtGui.QVBoxLayout(self.form)
        column.setContentsMargins(0, 0, 0, 0)
        for widget in (self._summary, ProgressStrip(), self._list, self._details, self._tabs):
            column.addWidget(widget)
        self._list.itemSelectionChanged.connect(self._choose)
        App.addDocumentObserver(self)
        self._load()
        self._choose()

    def _chosen(self) -> list[Any]:
        return [check for row in self._list.chosen if (check := row.check)]

    def _edited(self) -> None:
        self._reload.start(0)

    def _ask(self) -> None:
        length = 0.0
        with suppress(InputError):
            girder = survey_of(self._structure).girder(self._structure)
            length = round(girder.end - girder.start, 3)
        ForcesDialog(self._structure, length, self._edited).open()

    def _share_loads(self) -> None:
        first, *others = self._chosen()
        copy_loads(first, others)
        self._edited()

    def _page(self, title: str, first: Any) -> Any:
        if title in _SHARED:
            return Page(_SharedForm(self._chosen, _SHARED[title], self._edited))
        page = loads_page(first, self._edited)
        tip = "They replace the loads of the other chosen panels"
        page.put_first(button("Give these to all chosen", tip, self._share_loads))
        return page

    def _show_pages(self) -> None:
        first = next(iter(self._chosen()), None)
        if (first and first.Name) != self._first:
            self._first = first and first.Name
            for page in self._pages.values():
                page.setParent(None)
                page.deleteLater()
            self._pages = {title: self._page(title, first) for title in self._holders if first}
            for title, page in self._pages.items():
                self._holders[title].column.setContentsMargins(0, 0, 0, 0)
                self._holders[title].column.addWidget(page)
        for index in range(1, self._tabs.count()):
            self._tabs.setTabEnabled(index, first is not None)
        for page in (self._own, *self._pages.values()):
            page.load()

    def _describe(self) -> None:
        rows, checks = self._list.chosen, self._chosen()
        many = f"{len(checks)} chosen; edits go to all. Shown: {checks[0].Label}." if checks else ""
        self._details.setText(rows[0].details if len(rows) == 1 else tr(many or _CHOOSE))

    def _choose(self) -> None:
        self._plan.light([row.part for row in self._list.chosen if row.part])
        if len(checks := self._chosen()) == 1:
            checks[0].ViewObject.Proxy.picture.take_legend()
        else:
            stage_of(self._structure.Document).show_whole()
        self._describe()
        self._show_pages()

    def _load(self) -> None:
        if object_at(self._where) is None:
            self._close(abort=False)
            return
        self._list.load(self._structure)
        checks = [check for row in self._list.rows if (check := row.check)]
        self.PAUSE_MS = 100 + 3 * len(checks)
        self._summary.setText(overview.in_words(checks))
        self._forces.setVisible(STRUCTURE["Axis"].when(self._structure))
        self._describe()
        self._show_pages()

    def _closed(self, document: Any) -> None:
        self._plan.light([])
        stage_of(document).show_whole()
        with runs.postponed():
            document.recompute()
        upkeep.catch_up(document)
