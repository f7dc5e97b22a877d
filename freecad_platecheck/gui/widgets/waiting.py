"""A modal progress window, for work that the user waits for."""

import time
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress

import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...engine.errors import CancelledError
from ...engine.language import tr
from ...engine.progress import Progress
from ..background.watcher import WATCHER
from .form import plain_label


@contextmanager
def waiting(title: str, for_checks: bool = False) -> Iterator[Progress]:
    """Show a progress window, which handles events at each report. Cancel leaves the block.

    Background checks are paused meanwhile, unless `for_checks` is set.
    """
    window, due = QtGui.QProgressDialog(Gui.getMainWindow()), 0.0
    window.setWindowTitle(tr(title))
    window.setLabel(plain_label(title))
    window.setWindowModality(QtCore.Qt.ApplicationModal)
    window.setAutoReset(False)
    window.setMinimumWidth(360)
    window.show()

    def progress(share: float, stage: str) -> None:
        nonlocal due
        if time.monotonic() >= due:
            window.setLabelText(tr(str(stage))[:60])
            window.setValue(round(100 * share))
            QtCore.QCoreApplication.processEvents()
            due = time.monotonic() + 0.04
        if window.wasCanceled():
            raise CancelledError

    try:
        with suppress(CancelledError), nullcontext() if for_checks else WATCHER.held():
            yield progress
    finally:
        window.hide()
        window.deleteLater()
