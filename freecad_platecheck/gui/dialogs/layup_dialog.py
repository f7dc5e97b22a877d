"""The editor of a layup: its layers, its options, a drawing of the stack, and its matrices."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...document.plates.layup import LAYERS, LAYUP, layup_keys, set_layers
from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.mechanics.laminate.stiffness import LayupStiffness
from ...engine.model.plate import GRAVITY
from ...files.cases.entry import Entry
from ...files.cases.layup import read_layup
from ...files.layer_table import read_layer_table
from ...files.libraries import library, save_to_library
from ...files.text import read_text
from ...presentation.layup_html import matrices_html
from ..display import display_units
from ..widgets.charts import Canvas
from ..widgets.editors import compact_combo
from ..widgets.form import Changed, Form, button, explained, ok_and_cancel, plain_label, row_of
from ..widgets.plots import paint_stack
from .layer_table import Layers, LayerTable


class LayupDialog(QtGui.QDialog):
    """Edits reach the layup at once, and Cancel takes them back."""

    def __init__(self, layup: Any, changed: Changed) -> None:
        super().__init__(Gui.getMainWindow())
        self.setWindowTitle(tr(f"Layup: {layup.Label}"))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        self.resize(1040, 680)
        self._layup, self._changed = layup, changed
        self._before = [(item, item.get(layup)) for item in LAYUP.fields]
        self._message, self._totals = plain_label(), plain_label()
        self._message.setObjectName("Message")
        self._message.setStyleSheet("color: #b4001e")
        self.table = LayerTable(self._set_layers, self._message.setText)
        self.table.currentCellChanged.connect(lambda *_: self._show_matrices())
        self._options = Form.of_groups(layup, ["Layup"], self._edited)
        self._drawing, self._matrices = Canvas(220), QtGui.QTextBrowser()
        self._matrices.setStyleSheet("QTextBrowser { background: white; color: black }")
        self._library = explained(compact_combo(), "Replace the layers by those of a stored layup")
        self._library.setObjectName("Library")
        self._fill_library()
        self._library.currentIndexChanged.connect(lambda _: self._load_from_library())
        self._lay_out()
        self._load()

    def _lay_out(self) -> None:
        alike = QtGui.QCheckBox(tr("Values go to all layers of that material"))
        explained(alike, "Otherwise an edit changes only its own layer")
        alike.setChecked(True)
        alike.toggled.connect(partial(setattr, self.table, "edit_alike"))
        QtGui.QShortcut(QtGui.QKeySequence.Paste, self.table).activated.connect(self._paste)
        sources = (
            button(
                "Paste",
                "Rows of thickness, angle and material, or columns with headings",
                self._paste,
            ),
            button("Import CSV…", "The same table, from a file", self._import),
            button("Save layup…", "Keep this layup in your own library", self._save_layup),
            button(
                "Save material…",
                "That of the current layer, to your own library",
                self._save_material,
            ),
        )
        rows = (
            button("Add layer", "Below the current one, turned by 90°", self._add),
            button("Remove layer", "Delete the current layer", self._remove),
            alike,
            plain_label("Moduli and strengths in MPa, density in kg/m³"),
        )
        stack, lower = QtGui.QVBoxLayout(), QtGui.QHBoxLayout()
        stack.addWidget(self._drawing)
        stack.addWidget(self._totals)
        lower.addWidget(self._options, 2)
        lower.addLayout(stack, 3)
        lower.addWidget(self._matrices, 4)
        column = QtGui.QVBoxLayout(self)
        column.addLayout(row_of(self._library, *sources))
        column.addWidget(self.table, 1)
        column.addLayout(row_of(*rows))
        column.addLayout(lower)
        column.addWidget(self._message)
        column.addWidget(ok_and_cancel(self))

    def _fill_library(self) -> None:
        self._library.blockSignals(True)
        self._library.clear()
        self._library.addItem(tr("From the library…"), "")
        for name in library("layups"):
            self._library.addItem(name, name)
        self._library.view().setMinimumWidth(340)
        self._library.blockSignals(False)

    def _stiffness(self) -> LayupStiffness:
        keys = layup_keys(self._layup)
        return LayupStiffness(
            read_layup(Entry(keys["layers"], "layers"), Entry(keys["layup"], "layup"))
        )

    def _show_matrices(self) -> None:
        try:
            stiffness = self._stiffness()
        except InputError as error:
            self._message.setText(tr(str(error)))
            self._matrices.clear()
            self._drawing.show_painting(None)
            return
        layup, units = stiffness.layup, display_units()
        weight = units.text(layup.mass * 1000 * GRAVITY, "N/mm²", 3) if layup.mass else "unknown"
        self._totals.setText(tr(f"Thickness {units.text(layup.thickness, 'mm')}, weight {weight}"))
        self._drawing.show_painting(partial(paint_stack, layup=layup))
        self._matrices.setHtml(
            matrices_html(stiffness, min(max(self.table.currentRow(), 0), len(layup.layers) - 1))
        )

    def _load(self) -> None:
        self._message.clear()
        self.table.show_layers(LAYERS.get(self._layup))
        self._options.load()
        self._show_matrices()

    def _edited(self) -> None:
        QtCore.QTimer.singleShot(
            0, self._load
        )  # not from within the signal of a cell that it replaces
        self._changed()

    def _set_layers(self, layers: Layers) -> None:
        LAYERS.set(self._layup, layers)
        self._edited()

    def _add(self) -> None:
        layers = LAYERS.get(self._layup)
        row = self.table.currentRow() % len(layers)
        layers.insert(row + 1, layers[row] | {"angle": (layers[row]["angle"] + 90) % 180})
        self._set_layers(layers)

    def _remove(self) -> None:
        layers = LAYERS.get(self._layup)
        if len(layers) > 1:
            del layers[self.table.currentRow()]
            self._set_layers(layers)

    @contextmanager
    def _reporting(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._message.setText(tr(str(error)))

    def _load_from_library(self) -> None:
        if name := self._library.currentData():
            with self._reporting():
                set_layers(self._layup, name)
                self._edited()

    def _paste(self) -> None:
        with self._reporting():
            self._set_layers(read_layer_table(QtGui.QApplication.clipboard().text()))

    def _import(self) -> None:
        path = QtGui.QFileDialog.getOpenFileName(
            self, tr("Import layers"), "", tr("Tables (*.csv *.txt *.tsv)")
        )[0]
        if path:
            with self._reporting():
                self._set_layers(read_layer_table(read_text(Path(path))))

    def _ask_name(self, title: str, usual: str) -> str:
        name, confirmed = QtGui.QInputDialog.getText(
            self, tr(title), tr("Name in your library:"), text=usual
        )
        return name.strip() if confirmed else ""

    def _save_layup(self) -> None:
        if name := self._ask_name("Save layup", self._layup.Label):
            keys = layup_keys(self._layup)
            entry = {"layers": keys["layers"]} | keys["layup"]
            with self._reporting():
                save_to_library("layups", name, entry)
                self._fill_library()

    def _save_material(self) -> None:
        material = LAYERS.get(self._layup)[max(self.table.currentRow(), 0)]["material"]
        if name := self._ask_name("Save material", f"My {material.pop('name', 'material')}"):
            with self._reporting():
                save_to_library("materials", name, material)
                self._load()

    def reject(self) -> None:
        for item, value in self._before:
            item.set(self._layup, value)
        super().reject()
        self._changed()
