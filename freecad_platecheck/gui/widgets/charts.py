"""The drawings of a result, one at a time."""

from collections.abc import Callable
from functools import partial
from typing import Any

from PySide import QtGui

from ...engine.checks.laminate.maps import LaminateMaps
from ...engine.checks.profile_maps import ProfileMaps
from ...engine.language import tr
from ...engine.result import Result
from ...presentation.reaction_tables import reaction_curves
from ..scene.readings import Reading
from .editors import compact_combo
from .plots import paint_curve, paint_section, paint_through_thickness

Painting = Callable[[Any, int, int], None]
"""Called with a painter, a width and a height."""


class Canvas(QtGui.QWidget):
    def __init__(self, height: int) -> None:
        super().__init__()
        self.setFixedHeight(height)
        self._painting: Painting | None = None

    def show_painting(self, painting: Painting | None) -> None:
        self._painting = painting
        self.update()

    def paintEvent(self, event: Any) -> None:
        painter = QtGui.QPainter(self)
        try:
            painter.fillRect(self.rect(), QtGui.QColor("white"))
            painter.setRenderHint(QtGui.QPainter.Antialiasing)
            font = painter.font()
            font.setPixelSize(11)
            painter.setFont(font)
            if self._painting:
                self._painting(painter, self.width(), self.height())
        finally:
            painter.end()


class Charts(QtGui.QWidget):
    """Hidden when the result has nothing to draw."""

    def __init__(self) -> None:
        super().__init__()
        self._paintings: dict[str, Painting] = {}
        self._choice, self._canvas = compact_combo(), Canvas(190)
        self._choice.setObjectName("Chart")
        self._choice.setToolTip(tr("Which drawing of the result is shown below"))
        self._choice.currentIndexChanged.connect(lambda _: self._draw())
        column = QtGui.QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.addWidget(self._choice)
        column.addWidget(self._canvas)

    def _draw(self) -> None:
        self._canvas.show_painting(self._paintings.get(self._choice.currentData()))

    def show_result(self, result: Result | None, quantity: str, reading: Reading | None) -> None:
        self._paintings = {}
        if result is None:  # while it is stale, the panel keeps its layout
            self._draw()
            return
        if isinstance(result.maps, ProfileMaps):
            self._paintings["Effective section"] = partial(
                paint_section, maps=result.maps, key=quantity
            )
        if isinstance(result.maps, LaminateMaps):
            painting = partial(paint_through_thickness, maps=result.maps, reading=reading)
            self._paintings["Stress through the thickness"] = painting
        for curve in (c for c in (*result.curves, *reaction_curves(result.reactions)) if c.x):
            self._paintings[curve.title] = partial(paint_curve, curve=curve)
        chosen = self._choice.currentData()
        self._choice.clear()
        for title in self._paintings:
            self._choice.addItem(tr(title), title)
        self._choice.setCurrentIndex(max(self._choice.findData(chosen), 0))
        self._choice.setVisible(len(self._paintings) > 1)
        self.setVisible(bool(self._paintings))
        self._draw()
