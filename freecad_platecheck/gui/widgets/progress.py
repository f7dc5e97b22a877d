"""The progress of the worker, with its Cancel button."""

from functools import cache, partial

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...engine.language import tr
from ...engine.progress import Drawn
from ...engine.result import Curve
from ..background.worker import WORKER
from .charts import Canvas
from .form import button
from .plots import paint_curve

_QUIET_MS = 300  # quick runs would only make the panel flicker


class ProgressStrip(QtGui.QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._bar, self._running = QtGui.QProgressBar(), QtCore.QElapsedTimer()
        row = QtGui.QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self._bar, 1)
        row.addWidget(
            button("Cancel run", "Stop the analysis; the result stays stale", WORKER.cancel)
        )
        self.hide()
        WORKER.changed.connect(self.follow)

    def follow(self) -> None:
        progress = WORKER.progress
        if progress is None:
            self._running.invalidate()
        else:
            if not self._running.isValid():
                self._running.start()
            self._bar.setValue(round(100 * progress[0]))
            self._bar.setFormat(tr(str(progress[1])))
        self.setVisible(progress is not None and self._running.elapsed() > _QUIET_MS)


class GrowingCurve(Canvas):
    """The load path of a nonlinear analysis, while it runs."""

    def __init__(self) -> None:
        super().__init__(170)
        self.setObjectName("GrowingCurve")
        self.curve: Curve | None = None
        self._running = QtCore.QElapsedTimer()
        self.hide()
        WORKER.changed.connect(self.follow)

    def follow(self) -> None:
        progress = WORKER.progress
        if progress is None:
            self.curve = None
        elif isinstance(progress[1], Drawn) and len(progress[1].curve.x) > 1:
            if self.curve is None:
                self._running.start()
            self.curve = progress[1].curve
            self.show_painting(partial(paint_curve, curve=self.curve))
        self.setVisible(self.curve is not None and self._running.elapsed() > _QUIET_MS)


@cache
def status_bar_progress() -> ProgressStrip:
    """For runs that start while no panel is open."""
    strip = ProgressStrip()
    strip.setMaximumWidth(360)
    Gui.getMainWindow().statusBar().addPermanentWidget(strip)
    strip.hide()
    return strip
