"""Texts, numbers and tables as the markup of blocks."""

import re
from collections.abc import Iterable, Sequence
from html import escape

from ..engine.language import tr
from ..engine.result import Table
from ..presentation.display_units import DisplayUnits
from ..presentation.result_html import symbols
from ..presentation.summary import VERDICT_COLOURS, VERDICTS, ratio
from ..presentation.translated import is_kept
from .blocks import FAINT, Block, Grid, Heading, Row

_SYMBOL = re.compile(r"\b(?:[^\W\d_]|sigma|tau|alpha|gamma|lambda|rho|chi|psi|eta)_\w+(?:,\w+)*")
_NOISE = 1e-9  # of the greatest number in a column


def plain(text: object) -> str:
    """Escape a user's text, so that it is shown exactly as written."""
    return escape(re.sub(r"[\x00-\x1f\ud800-\udfff]", " ", str(text)))


def prose(text: str) -> str:
    """One of the program's own texts, in which "f_y" is a symbol."""
    return _SYMBOL.sub(lambda match: symbols(match[0].replace(",", "_")), plain(text))


def said(text: str) -> str:
    """A text that comes with a result."""
    return prose(tr(text))


def faint(markup: str) -> str:
    return f'<span style="color: {FAINT}">{markup}</span>'


def unbroken(text: str) -> str:
    return plain(text).replace(" ", "&nbsp;")


def in_colour(markup: str, verdict: str) -> str:
    return f'<b style="color: {VERDICT_COLOURS[verdict]}">{markup}</b>'


def verdict_mark(verdict: str) -> str:
    return in_colour(unbroken(tr(VERDICTS[verdict])), verdict)


def ratio_text(utilisation: float, units: DisplayUnits) -> str:
    return ratio(utilisation).replace(".", units.decimal_point)


def amount(value: float, unit: str, units: DisplayUnits, digits: int = 5) -> str:
    return unbroken(units.text(value, unit, digits))


def point_text(point: Iterable[float], units: DisplayUnits, decimals: int = 2) -> str:
    parts = (units.number(round(float(part), decimals), "mm", 5) for part in point)
    return "(" + ("; " if units.decimal_point == "," else ", ").join(parts) + ")"


def size_text(sizes: Iterable[float], units: DisplayUnits) -> str:
    return " × ".join(units.number(size, "mm", 5) for size in sizes) + " " + units.convert("mm")[0]


def grid(head: Sequence[str], rows: Iterable[Sequence[str]], right: Sequence[int] = ()) -> Grid:
    return Grid([prose(title) for title in head], [Row(cells) for cells in rows], right)


def titled(title: str, table: Grid) -> list[Block]:
    return [Heading(3, prose(title)), table] if table.rows else []


def listing(title: str, rows: Iterable[tuple[str, str]]) -> list[Block]:
    """Names in plain text, and their values as markup."""
    return titled(title, Grid((), [Row((prose(n), value)) for n, value in rows], (), (1, 2)))


def table_blocks(table: Table, units: DisplayUnits) -> list[Block]:
    table = units.converted(table)

    sizes = [
        max((abs(value) for value in column if isinstance(value, float)), default=0)
        for column in zip(*table.rows, strict=True)
    ]

    def cell(value: str | float | None, column: str, size: float) -> str:
        if isinstance(value, str) or value is None:
            return (plain if is_kept(value or "", column) else said)(value or "")
        if column == "Ratio":
            return ratio_text(value, units)
        return units.number(value if abs(value) > _NOISE * size else 0)

    numeric = [
        index
        for index in range(len(table.columns))
        if not any(isinstance(row[index], str) for row in table.rows)
    ]
    rows = ([*map(cell, row, table.columns, sizes)] for row in table.rows)
    return titled(tr(table.title), grid([*map(tr, table.columns)], rows, numeric))
