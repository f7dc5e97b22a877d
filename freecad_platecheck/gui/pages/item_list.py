"""The page that lists the supports, stiffeners or loads of a check, and edits one at a time."""

from collections.abc import Callable
from typing import Any

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ... import scripting
from ...document import catalogue
from ...document.inputs.actions import join_load_case
from ...document.results import supplied
from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.model.actions import DESIGN
from ..selection import selected_picks
from ..widgets.form import Changed, Form, Page, button, explained, plain_label, row_of

_HOW_TO_PICK = (
    "Select edges, points or a sketch in the 3D view (Ctrl adds more), then press Use selection."
)


class ItemList(Page):
    def __init__(
        self,
        check: Any,
        links: str,
        describe: Callable[[Any], str],
        changed: Changed,
        *extras: Any,
        how_to_pick: str = _HOW_TO_PICK,
    ) -> None:
        """`links` names the check's property that lists them."""
        super().__init__()
        self._extras, self._how_to_pick = list(extras), how_to_pick
        self.setObjectName(links)
        self._check, self._links, self._describe, self._changed = check, links, describe, changed
        self._placed = "References" in catalogue.check_type(check).parts[links].links
        self._form: Form | None = None
        self._edited = ""
        self._list = explained(QtGui.QListWidget(), "Choose one here, and edit it below")
        self._list.setFixedHeight(5 * self.fontMetrics().height() + 12)
        self._list.setWordWrap(True)  # a line that is cut off could end in another unit
        self._list.setTextElideMode(QtCore.Qt.ElideNone)
        self._list.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
        self._list.currentRowChanged.connect(lambda _: self._show_form())
        self._remove = button("Remove", "Delete the one chosen in the list", self._remove_current)
        self._use = button("Use selection", how_to_pick, self._use_selection)
        self._hint, self._slot = plain_label(how_to_pick), QtGui.QVBoxLayout()
        self.column.addWidget(self._list)
        add = button("Add", "Add one, on what is selected in the 3D view if anything is", self._add)
        self.column.addLayout(row_of(add, self._remove, self._use))
        self.column.addLayout(self._slot)
        for widget in (self._hint, *extras):
            self.column.addWidget(widget)
        self.column.addStretch()
        for widget in (self._use, self._hint):
            widget.setVisible(self._placed)

    def put_first(self, widget: Any) -> None:
        self._extras.append(widget)
        self.column.insertWidget(0, widget)

    @property
    def _objects(self) -> list[Any]:
        return list(getattr(self._check, self._links))

    @property
    def _current(self) -> Any:
        row = self._list.currentRow()
        return self._objects[row] if 0 <= row < len(self._objects) else None

    def load(self) -> None:
        for extra in self._extras:
            if hasattr(extra, "load"):
                extra.load()
        row = max(self._list.currentRow(), 0)
        self._list.blockSignals(True)
        self._list.clear()
        unconfirmed = supplied.unconfirmed(self._check)
        for obj in self._objects:
            text = self._describe(obj)
            if obj in unconfirmed:
                text = tr("{item} (not confirmed)").format(item=text)
            self._list.addItem(text)
        self._list.setCurrentRow(min(row, self._list.count() - 1))
        self._list.blockSignals(False)
        self._show_form()

    def reveal(self, obj: Any) -> bool:
        self.load()
        if obj in self._objects:
            self._list.setCurrentRow(self._objects.index(obj))
        return obj in self._objects

    def _show_form(self) -> None:
        current = self._current
        for widget in (self._remove, self._use):
            widget.setEnabled(current is not None)
        if (current.Name if current else "") != self._edited:
            self._drop_form()
            kind = catalogue.type_of(current) if current else None
            if kind:
                titles = [title for title in kind.groups if title != "Model"]
                self._form, self._edited = (
                    Form.of_groups(current, titles, self._changed),
                    current.Name,
                )
                self._slot.addWidget(self._form)
        if self._form:
            self._form.load()

    def _drop_form(self) -> None:
        if self._form:
            self._form.blockSignals(True)
            self._form.setParent(None)
            self._form.deleteLater()
        self._form, self._edited = None, ""

    def _add(self) -> None:
        # Beside the stresses of a structure, loads have to be design values.
        design = self._links == "Loads" and getattr(self._check, "Structure", None)
        values = {"Category": DESIGN} if design else {}
        added = catalogue.check_type(self._check).add_part(self._check, self._links, **values)
        if self._links == "Loads":
            join_load_case(added)
        self.reveal(added)
        # A face may be selected merely because a value was read on it.
        if self._placed and any(
            name.rpartition(".")[2].startswith(("Edge", "Vertex")) for _, name in selected_picks()
        ):
            self._use_selection()
        supplied.mark_supplied(added)
        self._changed()

    def _remove_current(self) -> None:
        current = self._current
        self._drop_form()
        scripting.remove(current)
        self._changed()

    def _use_selection(self) -> None:
        try:
            scripting.pick(self._current, selected_picks())
        except InputError as error:
            self._hint.setText(tr(str(error)))
            return
        self._hint.setText(tr(self._how_to_pick))
        Gui.Selection.clearSelection()
        self._changed()
