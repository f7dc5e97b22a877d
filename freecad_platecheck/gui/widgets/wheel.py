"""Keeps the mouse wheel from changing a field that the pointer only passes over."""

from typing import Any

from PySide import QtCore, QtGui


class _WheelFilter(QtCore.QObject):
    def eventFilter(self, field: Any, event: Any) -> bool:
        if event.type() == QtCore.QEvent.Wheel and not field.hasFocus():
            event.ignore()  # so that the page scrolls
            return True
        return False


def wheel_needs_focus(widget: Any) -> Any:
    """Guards a spin box or a combo box, and returns it. Other widgets stay as they are."""
    is_field = isinstance(widget, (QtGui.QAbstractSpinBox, QtGui.QComboBox))
    if is_field and widget.focusPolicy() == QtCore.Qt.WheelFocus:
        widget.setFocusPolicy(QtCore.Qt.StrongFocus)
        widget.installEventFilter(_WheelFilter(widget))
    return widget
