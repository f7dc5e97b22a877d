"""The table in which layers are edited."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide import QtCore, QtGui

from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.model.materials.layup import (
    FURTHER_STRENGTHS,
    ISOTROPIC_STRENGTHS,
    ORTHOTROPIC_STRENGTHS,
)
from ...files.cases.entry import Entry
from ...files.cases.layup import MATERIAL_KEYS, material_table
from ...files.layer_table import dimension_of
from ...files.libraries import library
from ..widgets.editors import compact_combo
from ..widgets.typed_numbers import cell_text, with_points

Layers = list[dict[str, Any]]

_BLANKS: dict[str, dict[str, Any]] = {
    "Own, orthotropic": {"E_x": 11000, "E_y": 370, "G_xy": 690, "G_xz": 690, "G_yz": 69},
    "Own, isotropic": {"E": 10000, "nu": 0.3},
    "Own, by matrix": {"d_11": 11000, "d_12": 0, "d_22": 370, "d_33": 690, "G_xz": 690, "G_yz": 69},
}
_FIXED = ("Material", "t [mm]", "β [°]")


def _editable_keys(material: dict[str, Any]) -> set[str]:
    if "E" in material:
        return {"E", "nu", "G", "f_y", *ISOTROPIC_STRENGTHS, "density", "category", "E_z", "f_w"}
    moduli = _BLANKS["Own, by matrix" if "d_11" in material else "Own, orthotropic"]
    poisson = () if "d_11" in material else ("nu_xy",)
    strengths = (*ORTHOTROPIC_STRENGTHS, *FURTHER_STRENGTHS)
    return {*moduli, *poisson, *strengths, "density", "E_05", "E_z", "category"}


def _heading(key: str) -> str:
    dimension = dimension_of(key)
    unit = dimension.unit.replace("^3", "³") if dimension else ""
    return f"{key}\n[{unit}]" if unit else key


class LayerTable(QtGui.QTableWidget):
    """Moduli and strengths are in MPa. It never changes the layers that it was given."""

    def __init__(self, edited: Callable[[Layers], None], refused: Callable[[str], None]) -> None:
        super().__init__()
        self.setObjectName("Layers")
        self.setToolTip(tr("From the top: thickness t, angle β of the grain from x, and material"))
        self._edited, self._refused = edited, refused
        self._layers: Layers = []
        self._keys: list[str] = []
        self.edit_alike = True
        """Whether a change of a material's value goes to all the layers made of it."""
        self.cellChanged.connect(self._cell_changed)

    def show_layers(self, layers: Layers) -> None:
        self._layers = layers
        editable = [_editable_keys(layer["material"]) for layer in layers]
        self._keys = [key for key in MATERIAL_KEYS if any(key in keys for keys in editable)]
        self.blockSignals(True)
        self.setRowCount(len(layers))
        self.setColumnCount(len(_FIXED) + len(self._keys))
        self.setHorizontalHeaderLabels([*map(tr, _FIXED), *map(_heading, self._keys)])
        for row, (layer, keys) in enumerate(zip(layers, editable, strict=True)):
            self.setCellWidget(
                row, 0, self._material_choice(row, layer["material"].get("name", ""))
            )
            values = [layer["thickness"], layer["angle"], *map(layer["material"].get, self._keys)]
            for column, (key, value) in enumerate(
                zip(("", "", *self._keys), values, strict=True), 1
            ):
                item = QtGui.QTableWidgetItem(
                    cell_text(value) if isinstance(value, int | float) else value or ""
                )
                if key and key not in keys:
                    item.setFlags(QtCore.Qt.NoItemFlags)
                    item.setBackground(self.palette().window())
                self.setItem(row, column, item)
        self.resizeColumnsToContents()
        self.blockSignals(False)

    def _material_choice(self, row: int, name: str) -> Any:
        combo = compact_combo()
        combo.setMinimumContentsLength(12)
        for one in dict.fromkeys([name, *_BLANKS, *library("materials")]):
            combo.addItem(tr(one) if one in _BLANKS else one, one)
        combo.view().setMinimumWidth(240)
        combo.currentIndexChanged.connect(partial(self._material_chosen, row, combo))
        return combo

    def _with(self, rows: list[int], **changes: Any) -> None:
        self._edited(
            [layer | changes if row in rows else layer for row, layer in enumerate(self._layers)]
        )

    def _alike(self, row: int) -> list[int]:
        same = (
            n
            for n, layer in enumerate(self._layers)
            if layer["material"] == self._layers[row]["material"]
        )
        return list(same) if self.edit_alike else [row]

    def _material_chosen(self, row: int, combo: Any, *_: Any) -> None:
        name = combo.currentData()
        material = (
            {"name": name} | _BLANKS[name] if name in _BLANKS else material_table(Entry(name))
        )
        self._with([row], material=material)

    def _cell_changed(self, row: int, column: int) -> None:
        key, text = (
            ("", "thickness", "angle", *self._keys)[column],
            self.item(row, column).text().strip(),
        )
        entry, dimension = Entry(text or None, f"Layer {row + 1}, {key}"), dimension_of(key)
        try:
            if dimension and text:
                entry = Entry(with_points(text), entry.where)
            if column < len(_FIXED) and dimension:
                self._with([row], **{key: entry.number(dimension)})
                return
            value = (
                None
                if not text
                else entry.number(dimension)
                if dimension
                else entry.choice(library("categories"))
            )
        except InputError as error:
            self.show_layers(self._layers)
            self._refused(tr(str(error)))
            return
        material = self._layers[row]["material"] | {key: value}
        if "source" in material and not material["source"].endswith("own values"):
            material["source"] += ", with own values"
        self._with(self._alike(row), material={k: v for k, v in material.items() if v is not None})
