"""A widget for each form of field."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide import QtGui

from ...document.core.fields import Field
from ...engine.language import tr
from .quantity_field import Formula, NumberBox, unit_label
from .wheel import wheel_needs_focus

Edited = Callable[[Any], None]


def compact_combo() -> Any:
    """A combo box that does not widen the panel to fit its longest entry."""
    combo = wheel_needs_focus(QtGui.QComboBox())
    combo.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(8)
    return combo


class Editor:
    """`widget` shows a value; the user's edits, and nothing else, go to `edited`."""

    widget: Any

    def __init__(self, edited: Edited) -> None:
        self._edited, self._loading = edited, False

    def _emit(self, value: Any) -> None:
        if not self._loading:
            self._edited(value)

    def show(self, value: Any) -> None:
        self._loading = True
        try:
            self._show(value)
        finally:
            self._loading = False

    def _show(self, value: Any) -> None:
        raise NotImplementedError


def _with_unit(shown_as: str, *boxes: Any) -> Any:
    widget = QtGui.QWidget()
    layout = QtGui.QHBoxLayout(widget)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for box in boxes:
        layout.addWidget(box, 1)
    if shown_as:
        layout.addWidget(unit_label(shown_as))
    widget.setFocusProxy(boxes[0])
    return widget


class QuantityEditor(Editor):
    """A number, and beside it the one unit in which it is shown and typed."""

    def __init__(
        self, unit: str, shown_as: str, edited: Edited, formula: Formula | None = None
    ) -> None:
        super().__init__(edited)
        self._box = NumberBox(unit, shown_as, formula)
        self._box.edited.connect(self._emit)
        self.widget = _with_unit(shown_as, self._box)

    def _show(self, value: float) -> None:
        self._box.show_value(value)


class _Point(Editor):
    def __init__(self, obj: Any, name: str, edited: Edited) -> None:
        super().__init__(edited)
        self._point = [0.0, 0.0]
        self._boxes = [NumberBox("mm", "mm", Formula(obj, f"{name}.{axis}")) for axis in "xy"]
        for index, box in enumerate(self._boxes):
            box.setButtonSymbols(QtGui.QAbstractSpinBox.NoButtons)
            box.edited.connect(partial(self._moved, index))
        self.widget = _with_unit("mm", *self._boxes)

    def _moved(self, index: int, coordinate: float) -> None:
        self._point[index] = coordinate
        self._emit(list(self._point))

    def _show(self, value: list[float]) -> None:
        self._point = list(value)
        for box, coordinate in zip(self._boxes, value, strict=True):
            box.show_value(coordinate)


class _Choice(Editor):
    def __init__(self, item: Field, edited: Edited) -> None:
        super().__init__(edited)
        self.widget = compact_combo()
        for value, label in item.choices.items():
            # A label that equals its value is a name, which is not translated.
            self.widget.addItem(label if label == value else tr(label), value)
        self.widget.currentIndexChanged.connect(lambda _: self._emit(self.widget.currentData()))

    def _show(self, value: str) -> None:
        self.widget.setCurrentIndex(self.widget.findData(value))


class _Flag(Editor):
    def __init__(self, item: Field, edited: Edited) -> None:
        super().__init__(edited)
        self.widget = QtGui.QCheckBox(tr(item.label))
        self.widget.toggled.connect(self._emit)

    def _show(self, value: bool) -> None:
        self.widget.setChecked(value)


class _Count(Editor):
    def __init__(self, edited: Edited) -> None:
        super().__init__(edited)
        self.widget = wheel_needs_focus(QtGui.QSpinBox())
        self.widget.setMaximum(2 * 10**9)
        self.widget.setKeyboardTracking(False)
        self.widget.valueChanged.connect(self._emit)

    def _show(self, value: int) -> None:
        self.widget.setValue(value)


class _Text(Editor):
    def __init__(self, edited: Edited) -> None:
        super().__init__(edited)
        self.widget = QtGui.QLineEdit()
        self.widget.editingFinished.connect(lambda: self._emit(self.widget.text()))

    def _show(self, value: str) -> None:
        if not self.widget.hasFocus():
            self.widget.setText(value)


def editor_for(obj: Any, item: Field, edited: Edited) -> Editor:
    if item.form in ("quantity", "number"):
        return QuantityEditor(item.unit, item.shown_as, edited, Formula(obj, item.name))
    if item.form == "point":
        return _Point(obj, item.name, edited)
    if item.form in ("choice", "flag"):
        return (_Choice if item.form == "choice" else _Flag)(item, edited)
    return (_Count if item.form == "count" else _Text)(edited)
