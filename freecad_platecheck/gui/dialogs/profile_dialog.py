"""The dialog that asks for the shape and dimensions of a new profile sketch."""

from collections.abc import Callable
from functools import partial

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...engine.errors import InputError
from ...engine.language import tr
from ...geometry.profiles.generator import SHAPES
from ..widgets.editors import QuantityEditor
from ..widgets.form import explained, ok_and_cancel, plain_label


class ProfileDialog(QtGui.QDialog):
    def __init__(self, draw: Callable[[str, dict[str, float]], None]) -> None:
        super().__init__(Gui.getMainWindow())
        self.setWindowTitle(tr("New profile sketch"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.setMinimumWidth(340)
        self._draw, self._editors = draw, []
        self._dimensions = {name: dict(shape.dimensions) for name, shape in SHAPES.items()}
        self._shape, forms = QtGui.QComboBox(), QtGui.QStackedWidget()
        self._shape.setObjectName("Shape")
        explained(self._shape, "The kind of profile to draw")
        for name, shape in SHAPES.items():
            self._shape.addItem(tr(shape.label), name)
            page = QtGui.QWidget()
            form = QtGui.QFormLayout(page)
            for key, value in shape.dimensions.items():
                edited = partial(self._dimensions[name].__setitem__, key)
                unit = "deg" if "angle" in key else "mm"
                editor = QuantityEditor(unit, unit, edited)
                editor.show(value)
                editor.widget.setObjectName(key)
                tip = "It becomes a named constraint of the sketch, which you can change later"
                form.addRow(tr(key.replace("_", " ").capitalize()), explained(editor.widget, tip))
                self._editors.append(editor)
            forms.addWidget(page)
        self._shape.currentIndexChanged.connect(forms.setCurrentIndex)
        self._message = plain_label("Dimensions are those of the centre line.")
        column = QtGui.QVBoxLayout(self)
        for widget in (self._shape, forms, self._message, ok_and_cancel(self)):
            column.addWidget(widget)

    def accept(self) -> None:
        self._shape.setFocus()  # so that what was just typed counts
        try:
            self._draw(self._shape.currentData(), self._dimensions[self._shape.currentData()])
        except InputError as error:
            self._message.setText(tr(str(error)))
            return
        super().accept()
