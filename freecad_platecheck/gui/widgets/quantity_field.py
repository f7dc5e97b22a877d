"""A box for a number in one fixed unit.

FreeCAD's own box picks a unit to suit each value and puts it in the text, where a new number
inherits it and a narrow box cuts it short. Here the text is only the number.
"""

from collections.abc import Callable
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
from PySide import QtCore, QtGui

from ...engine.errors import InputError
from ...engine.language import tr
from ..display import display_units
from .typed_numbers import typed_value
from .wheel import wheel_needs_focus

_DIGITS = 7


def unit_label(shown_as: str) -> Any:
    """The closing bracket shows that the unit is whole: a clipped "[mm]" never reads as "[m]"."""
    label = QtGui.QLabel(f"[{display_units().convert(shown_as)[0]}]")
    label.setObjectName("Unit")
    label.setMinimumWidth(label.sizeHint().width())
    return label


class Formula:
    """The expression that may drive a property, which FreeCAD's formula editor edits."""

    def __init__(self, obj: Any, path: str) -> None:
        self._obj, self._path = obj, path

    @property
    def text(self) -> str:
        bound = {path.lstrip("."): text for path, text in self._obj.ExpressionEngine}
        return str(bound.get(self._path, ""))

    def result(self) -> Any:
        return App.Units.Quantity(self._obj.evalExpression(self.text))

    def edit(self, field: Any, unit: str, bare: float, done: Callable[[], None]) -> None:
        """A result without a unit stands for `bare` times `unit`, as a typed number does."""
        # Only FreeCAD's own box can open the editor, so an unseen one does that.
        opener, before = Gui.UiLoader().createWidget("Gui::QuantitySpinBox"), self.text
        opener.setParent(field)
        opener.resize(field.size())
        opener.setProperty("unit", unit)
        binding = Gui.ExpressionBinding(opener)
        binding.bind(self._obj, self._path)
        self._open = (opener, binding)

        def finished() -> None:
            opener.deleteLater()
            if self.text == before:
                return
            if self.text and unit and self.result().Unit == App.Units.Unit():
                self._obj.setExpression(self._path, f"({self.text}) * ({bare:.15g} {unit})")
            done()

        key = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, "=")
        QtCore.QCoreApplication.sendEvent(opener, key)
        opener.findChild(QtGui.QDialog).finished.connect(lambda _: finished())


class NumberBox(QtGui.QAbstractSpinBox):
    """Its values are in `unit`; the user sees and types them in the display unit of `shown_as`."""

    edited = QtCore.Signal(float)

    def __init__(self, unit: str, shown_as: str, formula: Formula | None) -> None:
        super().__init__()
        self._unit, self._formula = unit, formula
        self._size = display_units().convert(shown_as)[1]
        self._value, self._is_typed = 0.0, False
        wheel_needs_focus(self)
        self.setSizePolicy(QtGui.QSizePolicy.Expanding, QtGui.QSizePolicy.Fixed)
        self.lineEdit().textEdited.connect(self._typing)
        self.editingFinished.connect(self._take_typed)
        # Made here, since PySide drops its wrapper of one made by Qt before the last focus event.
        self._formula_button = QtGui.QAction(self)
        self._formula_button.setIcon(QtGui.QIcon(":/icons/bound-expression.svg"))
        self.lineEdit().addAction(self._formula_button, QtGui.QLineEdit.TrailingPosition)
        self._formula_button.setToolTip(tr("Enter an expression (=)"))
        self._formula_button.setVisible(False)
        self._formula_button.triggered.connect(self._edit_formula)

    def show_value(self, value: float) -> None:
        """Show a value, unless the user is typing."""
        self._value = value
        if self._formula:
            self.setReadOnly(bool(self._formula.text))
        self._offer_formula()
        number = np.format_float_positional(
            value / self._size + 0.0, _DIGITS, fractional=False, trim="-"
        )
        if len(number) > 12:
            number = f"{value / self._size:.{_DIGITS}g}"
        text = number.replace(".", QtCore.QLocale().decimalPoint())
        if not self._is_typed and text != self.text():
            self.lineEdit().setText(text)
            self.lineEdit().setCursorPosition(0)
            self.updateGeometry()

    def _offer_formula(self) -> None:
        offered = self._formula is not None and (self.hasFocus() or self.isReadOnly())
        self._formula_button.setVisible(offered)

    def _typing(self, _: str) -> None:
        self._is_typed = True

    def _drop_typed(self) -> None:
        self._is_typed = False
        self.show_value(self._value)

    def _set(self, value: float) -> None:
        self.show_value(value)
        self.edited.emit(value)

    def _take_typed(self) -> bool:
        """False if the text is refused; the box then shows its value again."""
        if not self._is_typed:
            return True
        self._is_typed = False
        try:
            value = typed_value(self.text(), self._unit, self._size)
        except InputError as error:
            self.show_value(self._value)
            App.Console.PrintWarning(f"PlateCheck: {tr(str(error))}\n")
            QtGui.QToolTip.showText(self.mapToGlobal(QtCore.QPoint()), tr(str(error)))
            return False
        self._set(value)
        return True

    def _edit_formula(self, *_: Any) -> None:
        if self._formula:
            self._drop_typed()
            self._formula.edit(self, self._unit, self._size, self._take_formula)

    def _take_formula(self) -> None:
        if self._formula and self._formula.text:
            self._set(self._formula.result().Value / App.Units.Quantity(f"1 {self._unit}").Value)
        else:
            self._set(self._value)

    def keyPressEvent(self, event: Any) -> None:
        if event.key() == QtCore.Qt.Key_Escape:
            self._drop_typed()
        if event.text() == "=":
            self._edit_formula()
        # Enter also closes the panel, which must not hide that a text was refused.
        elif event.key() not in (QtCore.Qt.Key_Return, QtCore.Qt.Key_Enter) or self._take_typed():
            super().keyPressEvent(event)

    def focusInEvent(self, event: Any) -> None:
        super().focusInEvent(event)
        self._offer_formula()

    def focusOutEvent(self, event: Any) -> None:
        super().focusOutEvent(event)
        self._offer_formula()

    def stepEnabled(self) -> Any:
        box = QtGui.QAbstractSpinBox
        return box.StepNone if self.isReadOnly() else box.StepUpEnabled | box.StepDownEnabled

    def stepBy(self, steps: int) -> None:
        if self._take_typed():
            self._set(self._value + steps * (self._size if self._unit else 0.1))
            self.selectAll()

    def minimumSizeHint(self) -> Any:
        """Wide enough for every digit."""
        metrics, height = self.fontMetrics(), super().minimumSizeHint().height()
        digits = max(map(metrics.horizontalAdvance, (self.text(), "0000")))
        has_arrows = self.buttonSymbols() != QtGui.QAbstractSpinBox.NoButtons
        buttons = sum((has_arrows, self.isReadOnly()))
        return QtCore.QSize(digits + 12 + buttons * height, height)

    def sizeHint(self) -> Any:
        return self.minimumSizeHint()
