"""The list of a structure's panels, and of the parts that were not recognised."""

from dataclasses import dataclass
from typing import Any

from PySide import QtCore, QtGui

from ...document.panels.found_panels import checks_of, in_found_order
from ...document.results import overview
from ...document.results.coverage import NO_CHECK
from ...document.structures.survey import survey_of
from ...engine.errors import InputError
from ...engine.language import tr
from ...geometry.stresses.fitting import GREATEST_MISFIT
from ...geometry.structures.finder import Found, Leftover
from ...presentation.summary import VERDICT_COLOURS, VERDICTS, ratio
from ..background.worker import Address, address, check_at
from ..display import display_units


@dataclass(frozen=True)
class Row:
    """A check may have lost its part, and a part may have no check."""

    part: Found | Leftover | None
    where: Address | None

    @property
    def check(self) -> Any:
        return check_at(self.where) if self.where else None

    @property
    def details(self) -> str:
        if isinstance(self.part, Leftover):
            return f"{self.part.name}: {tr(self.part.reason)}"
        message = " ".join(overview.remarks_on(self.check)) if self.check else tr(NO_CHECK)
        if self.part is None:
            return str(message)
        bay, units = self.part.bay, display_units()
        sizes = (units.number(size, "mm", 5) for size in (bay.reading.length, bay.reading.width))
        stiffeners = dict.fromkeys(one.section.name for one in bay.reading.stiffeners)
        listed = tr(f", with {', '.join(stiffeners)}") if stiffeners else ""
        return f"{' × '.join(sizes)} × {units.text(bay.piece.t, 'mm')}{listed}. {message}".strip()


def _rows_of(structure: Any) -> list[Row]:
    try:
        pairs, leftovers = in_found_order(structure), survey_of(structure).finding.leftovers
    except InputError:  # each check gives the message
        pairs, leftovers = [(None, check) for check in checks_of(structure)], []
    rows = [Row(found, check and address(check)) for found, check in pairs]
    return rows + [Row(one, None) for one in leftovers]


def _outcome(check: Any) -> str:
    words = tr(VERDICTS[overview.standing_of(check)])
    if check.Verdict in ("pass", "fail"):
        return f"{ratio(check.Utilisation)} {words.lower()}"
    return words


def _misfit(structure: Any, row: Row) -> str:
    if not (isinstance(row.part, Found) and row.check and row.check.StructureStresses):
        return ""
    misfit = survey_of(structure).known_misfit(structure, row.part)
    if misfit is None:
        return ""
    return f"{misfit:.0%}" + (" env." if misfit > GREATEST_MISFIT else "")


class FoundList(QtGui.QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.rows: list[Row] = []
        self.setObjectName("Found")
        self.setHeaderLabels([tr("Part"), tr("Result"), tr("Misfit")])
        self.headerItem().setToolTip(
            2, tr("Of the FEM stresses; env. marks where their envelope counts")
        )
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setSelectionMode(QtGui.QAbstractItemView.ExtendedSelection)
        self.setFixedHeight(11 * self.fontMetrics().height() + 14)
        self.header().setStretchLastSection(False)
        self.header().setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)
        self.header().setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        self.setTextElideMode(QtCore.Qt.ElideMiddle)

    @property
    def chosen(self) -> list[Row]:
        return [self.rows[n] for n in sorted(i.row() for i in self.selectionModel().selectedRows())]

    def load(self, structure: Any) -> None:
        rows, self.rows = self.rows, _rows_of(structure)
        if len(rows) != len(self.rows):
            self.blockSignals(True)
            self.clear()
            self.addTopLevelItems([QtGui.QTreeWidgetItem() for _ in self.rows])
            self.blockSignals(False)
        fem = structure.Stresses == "fem"
        self.setColumnHidden(2, not fem)
        for number, row in enumerate(self.rows):
            item, check = self.topLevelItem(number), row.check
            name = check.Label if check else row.part.name if row.part else ""
            texts = (
                name,
                _outcome(check) if check else tr("No check"),
                fem and _misfit(structure, row),
            )
            for column, text in enumerate(texts):
                item.setText(column, text or "")
            colour = VERDICT_COLOURS[overview.standing_of(check) if check else "incomplete"]
            if item.data(1, QtCore.Qt.UserRole) != colour:
                item.setData(1, QtCore.Qt.UserRole, colour)
                item.setBackground(1, QtGui.QColor(colour))
                item.setForeground(1, QtGui.QColor("white"))
