"""Reads what the user types for a quantity, in the user's notation."""

import math
import re
from contextlib import suppress

import FreeCAD as App
from PySide import QtCore

from ...engine.errors import InputError
from ...files.units import RATIO, Dimension, plain_typography, quantity


def cell_text(value: float) -> str:
    """A number as text for a table cell, in the user's locale. `with_points` reads it back."""
    return f"{value:g}".replace(".", QtCore.QLocale().decimalPoint())


def with_points(text: str) -> str:
    """The text with decimal points. Refuse a sign that could be a thousands separator."""
    text, own = plain_typography(text), QtCore.QLocale().decimalPoint()
    other = "." if own == "," else ","
    if own in text and other in text:
        return text
    if found := re.search(rf"(?<![\d.,])[1-9]\d{{0,2}}[{other}]\d{{3}}(?![\d.,])", text):
        whole, decimal = found[0].replace(other, ""), found[0].replace(other, own)
        raise InputError(f'"{found[0]}" is ambiguous: write {whole} or {decimal}')
    return text.replace(",", ".")


def _by_freecad(text: str, unit: str, bare: float) -> float | None:
    """FreeCAD's parser also knows arithmetic, feet with inches, and all its own units."""
    with suppress(ValueError, ArithmeticError, App.Base.FreeCADError):
        read, one = App.Units.Quantity(text), App.Units.Quantity(f"1 {unit}")
        if text.strip() and math.isfinite(read.Value) and abs(read.Value) > 1e-300:
            if read.Unit == App.Units.Unit():
                return read.Value * bare
            if read.Unit == one.Unit:
                return read.Value / one.Value
    return None


def typed_value(text: str, unit: str, bare: float) -> float:
    """The typed value in `unit`. A number without a unit is multiplied by `bare`."""
    text = with_points(text)
    with suppress(InputError):
        return quantity(text, RATIO) * bare
    try:
        return quantity(text, Dimension("another kind of quantity", unit))
    except InputError:
        if "," in text or (value := _by_freecad(text, unit, bare)) is None:
            raise
        return value
