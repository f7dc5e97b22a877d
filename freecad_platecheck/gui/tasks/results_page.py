"""The page that chooses the colours, and unfolds each check to its steps."""

from functools import partial
from typing import Any

import numpy as np
from PySide import QtGui

from ...document.results import runs
from ...engine.arrays import Array
from ...engine.language import tr
from ...engine.maps import ENVELOPE
from ...presentation.result_html import folding_html
from ..background.worker import address
from ..dialogs.tables_dialog import TablesDialog
from ..display import display_units
from ..picture import SETTINGS
from ..scene.readings import CLICKS, Reading
from ..widgets.charts import Charts
from ..widgets.editors import compact_combo
from ..widgets.form import Page, button, explained, offer, row_of

_SWITCHES = {"Glyphs": "Symbols", "Reactions": "Reactions", "Deformed": "Deformed"}


class ResultsPage(Page):
    def __init__(self, check: Any) -> None:
        super().__init__()
        self._check, self._unfolded = check, set[str]()
        self._choices, grid = {}, QtGui.QGridLayout()
        grid.setColumnStretch(1, 1)
        for row, (setting, text) in enumerate(
            {"Quantity": "Show", "Combination": "Under", "Layer": "Layer"}.items()
        ):
            combo, label = explained(compact_combo(), SETTINGS[setting][2]), QtGui.QLabel(tr(text))
            combo.setObjectName(setting)
            combo.currentIndexChanged.connect(partial(self._chosen, setting))
            grid.addWidget(label, row, 0)
            grid.addWidget(combo, row, 1)
            self._choices[setting] = (combo, label)
        boxes = []
        for setting, text in _SWITCHES.items():
            boxes.append(explained(QtGui.QCheckBox(tr(text)), SETTINGS[setting][2]))
            boxes[-1].setObjectName(setting)
            boxes[-1].setChecked(getattr(check.ViewObject, setting))
            boxes[-1].toggled.connect(partial(setattr, check.ViewObject, setting))
        deformed, moving, picture = (
            boxes[-1],
            explained(QtGui.QCheckBox(tr("Animate")), "Swing the deformed shape to and fro"),
            check.ViewObject.Proxy.picture,
        )
        moving.setObjectName("Animate")
        moving.toggled.connect(lambda on: deformed.setChecked(on or deformed.isChecked()))
        moving.toggled.connect(picture.animate)
        deformed.toggled.connect(lambda on: moving.setChecked(on and moving.isChecked()))
        moving.destroyed.connect(lambda *_: picture.animate(False))
        boxes.append(moving)
        self._steps = QtGui.QTextBrowser()
        self._steps.setOpenLinks(False)
        self._steps.setStyleSheet("QTextBrowser { background: white; color: black }")
        self._steps.setMinimumHeight(260)
        self._steps.anchorClicked.connect(self._toggle)
        self.column.addLayout(grid)
        self.column.addLayout(row_of(*boxes[:2]))
        self.column.addLayout(row_of(*boxes[2:]))
        self._charts = Charts()
        self.column.addWidget(self._charts)
        self.column.addWidget(self._steps, 1)
        self._tables = button(
            "Tables…", "All tables, in a window of their own", lambda: TablesDialog(check).open()
        )
        self.column.addWidget(self._tables)
        self._where = address(check)
        self._place: Array | None = None
        CLICKS.on_map.connect(self._clicked)

    def _chosen(self, setting: str, *_: Any) -> None:
        setattr(self._check.ViewObject, setting, self._choices[setting][0].currentData())
        self.load()

    def _clicked(self, check: tuple[str, str], place: Array) -> None:
        if check == self._where:
            self._place = place
            self.load()

    def _toggle(self, url: Any) -> None:
        self._unfolded ^= {url.fragment()}
        self.load()

    def _offer(self, setting: str, options: dict[str, str]) -> None:
        combo, label = self._choices[setting]
        offer(combo, options, getattr(self._check.ViewObject, setting))
        for widget in (combo, label):
            widget.setVisible(len(options) > 1)

    def load(self) -> None:
        result = runs.stored_result(self._check)
        maps = result.maps if result else None
        quantities = {quantity.key: quantity for quantity in maps.quantities} if maps else {}
        self._offer("Quantity", {key: tr(quantity.title) for key, quantity in quantities.items()})
        shown = quantities.get(self._choices["Quantity"][0].currentData())
        combinations = maps.combinations if maps and shown and shown.by_combination else ()
        layers = maps.layers if maps and shown and shown.by_layer else ()
        self._offer(
            "Combination",
            {ENVELOPE: tr("All combinations")} | {name: name for name in combinations},
        )
        self._offer("Layer", {ENVELOPE: tr("All layers")} | {name: tr(name) for name in layers})
        scroll = self._steps.verticalScrollBar().value()
        current = result and self._check.Verdict != runs.STALE
        self._steps.setHtml(
            folding_html(result, display_units(), self._unfolded) if result and current else ""
        )
        self._steps.verticalScrollBar().setValue(scroll)
        self._tables.setEnabled(bool(current))
        reading = None
        if self._place is not None and maps and shown:
            node = int(np.linalg.norm(maps.nodes - self._place, axis=1).argmin())
            reading = Reading(shown.key, self._choices["Combination"][0].currentData(), node)
        self._charts.show_result(result if current else None, shown.key if shown else "", reading)
