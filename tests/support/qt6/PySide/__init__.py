"""The name under which FreeCAD 1.1 offers PySide6: the same, with the widgets in QtGui too."""

import sys
from importlib import import_module

if __name__ == "PySide":
    for name in ("QtCore", "QtGui", "QtSvg"):
        globals()[name] = sys.modules[f"PySide.{name}"] = import_module(f"PySide6.{name}")
    widgets = import_module("PySide6.QtWidgets")
    for name in dir(widgets):
        if name.startswith("Q"):
            setattr(sys.modules["PySide.QtGui"], name, getattr(widgets, name))
