"""Tables as text for spreadsheets: CSV files, and what goes on the clipboard."""

import math
import re
from pathlib import Path

from ..engine.result import Table
from .text import write_text

# What a spreadsheet would take for a formula, a number, a date, a time or a truth value.
_NOT_TAKEN_FOR_TEXT = re.compile(
    r"\s*[=+\-@'].*|[\s(]*[.,]?\d[\d\s.,/:%)-]*(e[+-]?\d+)?|true|false|vrai|faux|wahr|falsch",
    re.IGNORECASE | re.DOTALL,
)


def _cell(value: str | float | None, decimal_point: str) -> str:
    if isinstance(value, str):
        text = re.sub(r"[\x00-\x1f]", " ", value)
        return "'" + text if _NOT_TAKEN_FOR_TEXT.fullmatch(text) else text
    if value is None or not math.isfinite(value):
        return ""
    return f"{value + 0.0:.10G}".replace(".", decimal_point)


def _delimited(table: Table, delimiter: str, decimal_point: str) -> str:
    def field(value: str | float | None) -> str:
        text = _cell(value, decimal_point)
        # LibreOffice splits at commas and semicolons alike, unless it is told otherwise.
        quoted = delimiter != "\t" and bool(re.search("[,;]", text))
        return '"' + text.replace('"', '""') + '"' if quoted or '"' in text else text

    return "".join(delimiter.join(map(field, row)) + "\r\n" for row in (table.columns, *table.rows))


def clipboard_text(table: Table, decimal_point: str) -> str:
    return _delimited(table, "\t", decimal_point).replace("\r\n", "\n")


def write_csv(table: Table, path: Path, decimal_point: str) -> None:
    """Write CSV, with semicolons if the decimal sign is a comma.

    The byte-order mark tells Excel that the file is UTF-8.
    """
    delimiter = ";" if decimal_point == "," else ","
    write_text(path, "\ufeff" + _delimited(table, delimiter, decimal_point), newline="")
