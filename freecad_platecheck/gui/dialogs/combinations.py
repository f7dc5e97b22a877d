"""The dialog in which the user lists combinations, or leaves them to EN 1990."""

import json
from dataclasses import asdict
from typing import Any, get_args

from PySide import QtGui

from ...document.inputs.loading import COMBINATIONS
from ...document.proxy import TAG
from ...engine.codes import en1990
from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.model.actions import DESIGN, Situation
from ...files.cases.entry import Entry
from ...files.cases.loading import ACTION_FACTORS, read_loading
from ...files.cases.steel_annex import with_national_choices
from ...files.kinds import KINDS
from ..widgets.form import Changed, button, explained
from ..widgets.typed_numbers import cell_text, typed_value
from ..widgets.wheel import wheel_needs_focus
from .rows_dialog import RowsDialog

_EXPLANATION = "While this table is empty, EN 1990 generates the combinations."


class CombinationsDialog(RowsDialog):
    def __init__(self, check: Any, changed: Changed) -> None:
        own = COMBINATIONS.get(check)
        cases = [load.LoadCase.strip() for load in check.Loads if load.Category != DESIGN]
        cases = list(dict.fromkeys([*cases, *(case for row in own for case in row["factors"])]))
        super().__init__("Combinations", _EXPLANATION, [tr("Name"), tr("Situation"), *cases])
        self._check, self._changed, self._cases = check, changed, cases
        self.table.horizontalHeader().setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        self.table.setColumnWidth(1, 170)
        explained(self.table, "A row for each combination, with its factor on each load case")
        self._add_buttons(
            button("Add", "Add a combination of all the load cases", self._add_row),
            button("Start from EN 1990", "Add the generated ones, to edit them", self._generate),
        )
        for row in own:
            self._append(row)

    def _append(self, combination: dict[str, Any]) -> None:
        row = self.table.rowCount()
        self.table.insertRow(row)
        self.table.setItem(row, 0, QtGui.QTableWidgetItem(combination["name"]))
        situation = wheel_needs_focus(QtGui.QComboBox())
        for value in get_args(Situation):
            situation.addItem(tr(value.replace("_", "-").capitalize()), value)
        situation.setCurrentIndex(situation.findData(combination.get("situation", "persistent")))
        self.table.setCellWidget(row, 1, situation)
        for column, case in enumerate(self._cases, 2):
            factor = combination["factors"].get(case)
            self.table.setItem(
                row, column, QtGui.QTableWidgetItem(cell_text(factor) if factor else "")
            )

    def _add_row(self) -> None:
        self._append(
            {"name": f"CO{self.table.rowCount() + 1}", "factors": dict.fromkeys(self._cases, 1)}
        )

    def _generate(self) -> None:
        case = Entry(json.loads(self._check.Case or "{}"))
        try:
            case = with_national_choices(case, KINDS[getattr(self._check, TAG)].steel_annex)
            keys = {"actions": case.peek("actions"), "combinations": Entry(None)}
            loading = read_loading(
                keys, {key: case.peek("factors").peek(key) for key in ACTION_FACTORS}
            )
            for combination in en1990.combinations(
                loading.actions, loading.factors, ["characteristic"]
            ):
                self._append(asdict(combination))
        except InputError as error:
            self._message.setText(tr(str(error)))

    def _row(self, row: int) -> dict[str, Any]:
        texts = {
            case: self.table.item(row, column).text() for column, case in enumerate(self._cases, 2)
        }
        return {
            "name": self.table.item(row, 0).text(),
            "factors": {
                case: typed_value(text, "", 1) for case, text in texts.items() if text.strip()
            },
            "situation": self.table.cellWidget(row, 1).currentData(),
        }

    def accept(self) -> None:
        try:
            COMBINATIONS.set(self._check, [self._row(row) for row in range(self.table.rowCount())])
        except InputError as error:
            self._message.setText(tr(f"A factor cannot be read: {error}."))
            return
        super().accept()
        self._changed()
