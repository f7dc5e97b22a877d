"""The units and the decimal sign that the user has chosen in FreeCAD."""

from dataclasses import replace

import FreeCAD as App
from PySide import QtCore

from ..presentation.display_units import IMPERIAL, METRIC, DisplayUnits


def display_units() -> DisplayUnits:
    length_unit = App.Units.Quantity("1 m").getUserPreferred()[2]
    units = METRIC if length_unit in ("mm", "cm", "m") else IMPERIAL
    return replace(units, decimal_point=QtCore.QLocale().decimalPoint())
