"""The widgets of the preference page."""

from typing import Any

from PySide import QtGui

from ...document.core.fields import Field
from ...document.tools.preferences import COLOURS, HEADER, NATIONAL_CHOICES, Group
from ...engine.language import tr
from ..widgets.form import button, explained, plain_label, with_subscripts

_EXPLANATION = (
    "National choices go to each new check that a command makes. Existing checks, case files "
    "and scripts keep their own."
)


def _editor(item: Field) -> Any:
    if item.form == "number":
        box = QtGui.QDoubleSpinBox()
        box.setDecimals(3)
        box.setSingleStep(0.05)
        box.setRange(0 if item.optional else 0.5, 3)
        box.setSpecialValueText(tr("Recommended") if item.optional else "")
        return box
    return QtGui.QComboBox() if item.choices else QtGui.QLineEdit()


class _GroupBox(QtGui.QGroupBox):
    def __init__(self, group: Group) -> None:
        super().__init__(tr(group.title))
        self.setObjectName(group.key)
        self.group, self._editors = group, {item.name: _editor(item) for item in group.fields}
        form = QtGui.QFormLayout(self)
        for item in group.fields:
            editor, label = self._editors[item.name], QtGui.QLabel(with_subscripts(tr(item.label)))
            editor.setObjectName(item.name)
            form.addRow(explained(label, item.tip), explained(editor, item.tip))

    def show_values(self, values: dict[str, Any]) -> None:
        for item in self.group.fields:
            editor, value = self._editors[item.name], values[item.name]
            if item.choices:
                editor.clear()
                # Keep a choice that is gone from the library, so that OK does not change it.
                for key in dict.fromkeys([*item.choices, value]):
                    label = item.choices.get(key, key)
                    editor.addItem(label if label == key else tr(label), key)
                editor.setCurrentIndex(editor.findData(value))
            else:
                (editor.setValue if item.form == "number" else editor.setText)(value)

    def _value(self, item: Field) -> Any:
        editor = self._editors[item.name]
        if item.form == "number":
            editor.interpretText()
            return editor.value()
        return editor.currentData() if item.choices else editor.text().strip()

    def save(self) -> None:
        self.group.set({item.name: self._value(item) for item in self.group.fields})


class PreferencesForm(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("PlateCheckPreferences")
        self._boxes = [_GroupBox(group) for group in (*NATIONAL_CHOICES, COLOURS, HEADER)]
        tip = "Set the national choices to those that the Eurocodes recommend"
        national, others = QtGui.QGridLayout(), QtGui.QHBoxLayout()
        for index, box in enumerate(self._boxes[:-2]):
            national.addWidget(box, *divmod(index, 2))
        for box in self._boxes[-2:]:
            others.addWidget(box, 1)
        for side in (0, 1):
            national.setColumnStretch(side, 1)
        top = QtGui.QHBoxLayout()
        top.addWidget(plain_label(_EXPLANATION), 1)
        top.addWidget(button("Recommended values", tip, self._recommend))
        column = QtGui.QVBoxLayout(self)
        for layout in (top, national, others):
            column.addLayout(layout)
        column.addStretch()

    def _recommend(self) -> None:
        for box in (box for box in self._boxes if box.group in NATIONAL_CHOICES):
            box.show_values({item.name: item.default for item in box.group.fields})

    def load(self) -> None:
        for box in self._boxes:
            box.show_values(box.group.get())

    def save(self) -> None:
        for box in self._boxes:
            box.save()
