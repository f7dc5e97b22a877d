"""Writes a table into a spreadsheet of the document."""

import math
import re
from string import ascii_uppercase
from typing import Any

from ...engine.errors import InputError
from ...engine.result import Table

_MOST_ROWS = 16383  # below the head; FreeCAD's own limit


def _column(index: int) -> str:
    first, last = divmod(index, 26)
    return (ascii_uppercase[first - 1] if first else "") + ascii_uppercase[last]


def _set_text(sheet: Any, place: str, text: str) -> None:
    sheet.set(place, "'" + text)
    # FreeCAD 0.20 saves the cell without its apostrophe, and would evaluate it on reopening.
    if sheet.getContents(place) != "'" + text and re.match(r"\s*[-+=.,('\d]", text):
        literal = text.replace("\\", "\\\\").replace(">", "\uff1e")  # its strings cannot hold ">"
        sheet.set(place, f"=str(<<{literal}>>)")


def write_spreadsheet(document: Any, table: Table) -> Any:
    """Write a table to a new spreadsheet, so that nothing of the user's is overwritten."""
    if len(table.rows) > _MOST_ROWS:
        raise InputError(
            f"A spreadsheet holds {_MOST_ROWS} rows, and this table has {len(table.rows)}; "
            "filter it, or save it as CSV."
        )
    sheet = document.addObject("Spreadsheet::Sheet", "Table")
    sheet.Label = table.title
    for index, cells in enumerate(zip(table.columns, *table.rows, strict=True)):
        for row, cell in enumerate(cells, 1):
            place = f"{_column(index)}{row}"
            if isinstance(cell, str) and cell:
                _set_text(sheet, place, re.sub(r"[\x00-\x1f]", " ", cell))
            elif isinstance(cell, int | float) and math.isfinite(cell):
                sheet.set(place, f"{cell:.12g}")
        longest = max(len(cell) if isinstance(cell, str) else 8 for cell in cells)
        sheet.setColumnWidth(_column(index), min(24 + 8 * longest, 400))
    sheet.setStyle(f"A1:{_column(len(table.columns) - 1)}1", "bold")
    sheet.recompute()
    return sheet
