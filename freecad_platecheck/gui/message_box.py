"""Tells the user why a command did nothing."""

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ..engine.language import tr


def tell(message: str) -> None:
    """A message box that does not hold up scripts."""
    App.Console.PrintLog(f"PlateCheck: {message}\n")
    box = QtGui.QMessageBox(Gui.getMainWindow())
    box.setWindowTitle("PlateCheck")
    box.setIcon(QtGui.QMessageBox.Warning)
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(tr(message))
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()
