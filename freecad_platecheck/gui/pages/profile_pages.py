"""The pages of the task panels of sections and sheeting."""

import json
from functools import partial
from typing import Any, get_args

from PySide import QtGui

from ...document.profiles import profile_model
from ...engine.errors import InputError
from ...engine.language import tr
from ...engine.model.shapes.walls import Role
from ...files.cases.entry import Entry
from ...files.cases.profile import PROFILE_KEYS, read_profile
from ..display import display_units
from ..widgets.editors import compact_combo
from ..widgets.form import Changed, Form, Page, button, explained
from .loads_page import loads_page


class _Walls(QtGui.QWidget):
    """Each wall as it was recognised, with a choice of another role."""

    def __init__(self, check: Any, changed: Changed) -> None:
        super().__init__()
        self._check, self._changed = check, changed
        self._shown: Any = None
        self._table = QtGui.QTableWidget(0, 3)
        self._table.setObjectName("Walls")
        explained(self._table, "Each wall with its role, notional flat width and thickness")
        self._table.setHorizontalHeaderLabels([tr("Wall"), "b_p", "t"])
        header = self._table.horizontalHeader()
        header.setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)
        header.setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        self._table.setEditTriggers(QtGui.QAbstractItemView.NoEditTriggers)
        self._table.setMinimumHeight(200)
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._table)
        column.addWidget(button("Reset walls", "Go back to what was recognised", self._reset))

    def _reset(self) -> None:
        profile_model.reset_walls(self._check)
        self._changed()

    def _chosen(self, wall: int, combo: Any, *_: Any) -> None:
        roles = profile_model.WALLS.get(self._check) or ["auto"] * self._table.rowCount()
        roles[wall] = combo.currentData()
        profile_model.WALLS.set(self._check, roles if set(roles) != {"auto"} else [])
        self._changed()

    def load(self) -> None:
        case, units = json.loads(self._check.Case or "{}"), display_units()
        try:
            profile, given = read_profile({key: Entry(case.get(key)) for key in PROFILE_KEYS})
            roles = profile_model.recognised_roles(profile, case["kind"] == "sheeting")
        except InputError:
            self._shown = None
            self._table.setRowCount(0)
            return
        if self._shown == (profile, given):
            return
        self._shown = (profile, given)
        self._table.setRowCount(len(roles))
        for wall, role in enumerate(roles):
            combo = explained(compact_combo(), "The role of this wall; the first is as recognised")
            combo.setObjectName(f"Wall{wall + 1}")
            combo.addItem(tr(role), "auto")
            for other in get_args(Role):
                combo.addItem(tr(f"{other} (set)"), other)
            combo.setCurrentIndex(combo.findData(given[wall] or "auto"))
            combo.currentIndexChanged.connect(partial(self._chosen, wall, combo))
            self._table.setCellWidget(wall, 0, combo)
            for column, size in enumerate(
                (profile.notional_widths[wall], profile.thicknesses[wall]), 1
            ):
                self._table.setItem(wall, column, QtGui.QTableWidgetItem(units.text(size, "mm")))
        self._table.resizeRowsToContents()


def section_pages(check: Any, changed: Changed) -> dict[str, Page]:
    return {
        "Profile": Page(Form.of_groups(check, ["Profile"], changed), _Walls(check, changed)),
        "Forces": Page(Form.of_groups(check, ["Design forces", "Member"], changed)),
        "Method": Page(Form.of_groups(check, ["Method", "Factors"], changed)),
    }


def sheeting_pages(check: Any, changed: Changed) -> dict[str, Page]:
    return {
        "Profile": Page(
            Form.of_groups(check, ["Profile", "Perforation"], changed), _Walls(check, changed)
        ),
        "Spans": Page(Form.of_groups(check, ["Spans"], changed)),
        "Loads": loads_page(check, changed),
        "Method": Page(Form.of_groups(check, ["Method", "Factors"], changed)),
    }
