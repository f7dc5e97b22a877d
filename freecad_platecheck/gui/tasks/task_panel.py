"""What every task panel does: it follows its object, and ends the transaction opened for it."""

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ...document import catalogue
from ...engine.language import tr
from .. import transactions
from ..background.worker import address
from ..resources import icon


def _close_panel_of(document: Any) -> None:
    """FreeCAD 26.3 has a panel for each document, and closes that of the active one."""
    active = App.ActiveDocument
    elsewhere = transactions.is_per_document(document) and active and active != document
    if elsewhere:
        App.setActiveDocument(document.Name)
    Gui.Control.closeDialog()
    if elsewhere:
        App.setActiveDocument(active.Name)


class TaskPanel:
    PAUSE_MS = 0
    """How long changes of the document are gathered before `_load` shows them."""

    def __init__(self, obj: Any) -> None:
        kind, self._where = catalogue.type_of(obj), address(obj)
        assert kind is not None
        self.form = QtGui.QWidget()
        self.form.setObjectName("PlateCheckPanel")
        self.form.setWindowTitle(tr(kind.label))
        self.form.setWindowIcon(QtGui.QIcon(icon(kind.tag)))
        self._tabs = QtGui.QTabWidget()
        self._tabs.setStyleSheet("QTabBar::tab { padding: 4px 5px }")
        self._reload = QtCore.QTimer(self.form)
        self._reload.setSingleShot(True)
        self._reload.timeout.connect(self._load)

    def _load(self) -> None:
        raise NotImplementedError

    def _closed(self, document: Any) -> None:
        raise NotImplementedError

    def make_room(self) -> None:
        """FreeCAD 0.20 cuts a panel off rather than widen its dock."""
        window, form = Gui.getMainWindow(), self.form
        if form is None:  # FreeCAD takes it away as the panel closes
            return
        widths = (form.minimumSizeHint().width(), self._tabs.tabBar().sizeHint().width())
        needed = max(*widths, 17 * form.fontMetrics().height()) + 60
        # Not by parentWidget(): PySide would drop our widgets along with its passing wrappers.
        for dock in window.findChildren(QtGui.QDockWidget):
            if dock.isAncestorOf(form) and dock.width() < needed:
                window.resizeDocks([dock], [needed], QtCore.Qt.Horizontal)

    def slotChangedObject(self, *_: Any) -> None:
        if not self._reload.isActive():
            self._reload.start(self.PAUSE_MS)

    slotDeletedObject = slotChangedObject

    def slotDeletedDocument(self, document: Any) -> None:
        if document.Name == self._where[0]:
            self._leave(document, abort=False)

    def getStandardButtons(self) -> Any:
        return QtGui.QDialogButtonBox.Ok | QtGui.QDialogButtonBox.Cancel

    def isAllowedAlterSelection(self) -> bool:
        return True

    def accept(self) -> bool:
        if focused := QtGui.QApplication.focusWidget():
            focused.clearFocus()  # so that what was just typed counts
        self._close(abort=False)
        return True

    def reject(self) -> bool:
        self._close(abort=True)
        return True

    def _leave(self, document: Any, abort: bool) -> None:
        App.removeDocumentObserver(self)
        self._reload.stop()
        self._reload.blockSignals(True)
        _close_panel_of(document)
        transactions.end(document, abort)

    def _close(self, abort: bool) -> None:
        document = App.listDocuments().get(self._where[0])
        self._leave(document, abort)
        if document:
            self._closed(document)
