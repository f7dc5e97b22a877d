"""Forms made from the fields of an object."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from PySide import QtCore, QtGui

from ...document import catalogue
from ...document.core.fields import Field
from ...engine.language import tr
from ...presentation.result_html import symbols
from .editors import editor_for
from .wheel import wheel_needs_focus

Changed = Callable[[], None]


def plain_label(text: str = "") -> Any:
    """Wraps, and never takes a user's text for markup. Its first `text` is translated."""
    label = QtGui.QLabel(tr(text))
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    return label


def explained(widget: Any, tip: str) -> Any:
    """Give a control its tooltip, and make it ignore the wheel unless it has the focus."""
    widget.setToolTip(tr(tip))
    return wheel_needs_focus(widget)


def button(text: str, tip: str, clicked: Callable[[], Any]) -> Any:
    made = explained(QtGui.QPushButton(tr(text)), tip)
    made.setObjectName(text.rstrip("…"))
    made.setAutoDefault(False)
    made.clicked.connect(lambda *_: clicked())
    return made


def row_of(*widgets: Any) -> Any:
    row = QtGui.QHBoxLayout()
    for widget in widgets:
        row.addWidget(widget)
    return row


def ok_and_cancel(dialog: Any) -> Any:
    answers = QtGui.QDialogButtonBox(QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel)
    answers.accepted.connect(dialog.accept)
    answers.rejected.connect(dialog.reject)
    return answers


def offer(combo: Any, options: Mapping[str, str], chosen: str) -> None:
    """Fills a list with values and their texts, without a signal."""
    combo.blockSignals(True)
    combo.clear()
    for value, text in options.items():
        combo.addItem(text, value)
    combo.setCurrentIndex(max(combo.findData(chosen), 0))
    combo.blockSignals(False)


class Page(QtGui.QWidget):
    """A tab of the task panel: a column of parts, which `load` fills from the document."""

    def __init__(self, *parts: Any) -> None:
        super().__init__()
        self._parts = parts
        self.column = QtGui.QVBoxLayout(self)
        self.column.setContentsMargins(4, 6, 4, 4)
        for part in parts:
            self.column.addWidget(part)
        if parts:
            self.column.addStretch()

    def load(self) -> None:
        for part in self._parts:
            if hasattr(part, "load"):
                part.load()

    def reveal(self, obj: Any) -> bool:
        """Show an object's inputs, if this page edits it."""
        return False


class Form(QtGui.QWidget):
    """A row for each field that applies. Each editor has its field's name as its object name."""

    def __init__(
        self, obj: Any, groups: Iterable[tuple[str, Sequence[Field]]], changed: Changed
    ) -> None:
        super().__init__()
        self._obj, self._changed = obj, changed
        self._rows, self._headings = [], []
        grid = QtGui.QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setColumnStretch(1, 1)
        for title, items in groups:
            if title:
                heading = QtGui.QLabel(f"<b>{tr(title)}</b>")
                grid.addWidget(heading, grid.rowCount(), 0, 1, 2)
                self._headings.append((heading, items))
            for item in (item for item in items if item.form != "data"):
                editor, row = editor_for(obj, item, partial(self._edited, item)), grid.rowCount()
                editor.widget.setObjectName(item.name)
                widgets = [editor.widget]
                if item.form == "flag":
                    grid.addWidget(editor.widget, row, 0, 1, 2)
                else:
                    widgets.append(QtGui.QLabel(with_subscripts(tr(item.label))))
                    grid.addWidget(widgets[1], row, 0)
                    grid.addWidget(editor.widget, row, 1)
                for widget in widgets:
                    widget.setToolTip(tr(item.tip))
                self._rows.append((item, editor, widgets))
        self.load()

    @classmethod
    def of_groups(cls, obj: Any, titles: Sequence[str], changed: Changed) -> "Form":
        """The first group needs no heading, since the tab names it."""
        kind = catalogue.type_of(obj)
        assert kind is not None
        groups = [(title if i else "", kind.groups[title]) for i, title in enumerate(titles)]
        return cls(obj, groups, changed)

    def _edited(self, item: Field, value: Any) -> None:
        if value != item.get(self._obj):
            item.set(self._obj, value)
            if item.after_edit:
                item.after_edit(self._obj)
        self._changed()

    def load(self) -> None:
        for item, editor, widgets in self._rows:
            editor.show(item.get(self._obj))
            for widget in widgets:
                widget.setVisible(bool(item.when(self._obj)))
        for heading, items in self._headings:
            heading.setVisible(any(item.when(self._obj) for item in items))


def with_subscripts(label: str) -> str:
    return " ".join(
        symbols(word.replace(",", "_")) if "_" in word else word for word in label.split()
    )
