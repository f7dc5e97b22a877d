"""Table cells that keep their own colours under every theme."""

from typing import Any

from PySide import QtCore, QtGui


class ColouredCells(QtGui.QStyledItemDelegate):
    """A style sheet outranks the model: FreeCAD 1.0's Light theme makes all text black."""

    def paint(self, painter: Any, option: Any, index: Any) -> None:
        behind, ink = map(index.data, (QtCore.Qt.BackgroundRole, QtCore.Qt.ForegroundRole))
        if behind is None or ink is None:
            super().paint(painter, option, index)
            return
        room = option.rect.adjusted(3, 0, -2, 0)
        text = painter.fontMetrics().elidedText(index.data(), QtCore.Qt.ElideRight, room.width())
        painter.save()
        painter.fillRect(option.rect, behind)
        painter.setPen(ink)
        painter.drawText(room, QtCore.Qt.AlignVCenter, text)
        painter.restore()
