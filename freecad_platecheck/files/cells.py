"""Splits the text of a table into cells, and tells which decimal sign it uses."""

import csv
import re
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ..engine.errors import InputError
from .text import without_fence
from .units import plain_typography

MOST_CHARACTERS = 1_000_000

_LONGEST_NUMBER, _SAMPLE_ROWS = 100, 300
_NUMBER = re.compile(r"([-+]?[.,]?\d[\d.,' ]*)(?:[eE][-+]?\d+)? ?(?:[A-Za-z°][\w/^]{0,7})?")
_THREE_DIGITS = re.compile(r"[-+]?[1-9]\d{0,2}([.,])\d{3}(?![\d.,eE])")


class Row(NamedTuple):
    number: int
    cells: list[str]


def _digits(cell: str) -> str:
    match = _NUMBER.fullmatch(plain_typography(cell)) if len(cell) <= _LONGEST_NUMBER else None
    return match[1].strip() if match else ""


def is_number(cell: str) -> bool:
    """Whether the cell holds a number, with or without a unit."""
    return bool(_digits(cell))


@dataclass(frozen=True)
class Cells:
    """Empty rows are left out."""

    rows: list[Row]
    delimiter: str

    def only(self, rows: list[Row]) -> "Cells":
        return replace(self, rows=rows)

    @cached_property
    def decimal_signs(self) -> set[str]:
        """The decimal signs of those numbers that can be read in only one way."""
        signs = set()
        for digits in (_digits(cell) for row in self.rows for cell in row.cells):
            marks = re.findall("[.,]", digits)
            if marks and marks.count(marks[-1]) == 1 and not _THREE_DIGITS.match(digits):
                signs.add(marks[-1])
        return signs

    def plain(self, cell: str, where: str, may_be_thousands: bool) -> str:
        """Decide from the other cells whether "8.000" or "8,000" means 8. Refuse it if unsure."""
        text = plain_typography(cell)
        if not (match := _THREE_DIGITS.match(text)):
            return text
        sign, signs = match[1], self.decimal_signs
        usual = sign == "." and not signs and (self.delimiter == "," or not may_be_thousands)
        if usual or signs == {sign}:
            return text.replace(",", ".", 1)
        whole, decimal = match[0].replace(sign, ""), match[0] + "0"
        raise InputError(f'{where}: "{match[0]}" is ambiguous: write {whole} or {decimal}.')


def _delimiter(lines: list[str]) -> str:
    """The delimiter that separates the most numbers. A comma loses a tie, as it may be decimal."""
    if declared := re.fullmatch(r'"?sep=([\t;,|])"?\s*', lines[0], re.IGNORECASE):
        lines[0] = ""
        return declared[1]
    sample = [re.sub(r'"[^"]*"', "0", line) for line in lines if line.strip()][:_SAMPLE_ROWS]
    return max("\t;,", key=lambda one: sum(is_number(c) for row in sample for c in row.split(one)))


def read_cells(text: str) -> Cells:
    if len(text) > MOST_CHARACTERS:
        raise InputError(f"The table is too long; the limit is {MOST_CHARACTERS} characters.")
    lines = without_fence(text.lstrip("\ufeff")).splitlines() or [""]
    delimiter = _delimiter(lines)
    try:
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        rows = [Row(reader.line_num, [cell.strip() for cell in row]) for row in reader]
    except csv.Error as error:
        raise InputError(
            f"Row {reader.line_num} of the table cannot be read ({error}); check its quotes."
        ) from error
    return Cells([row for row in rows if any(row.cells)], delimiter)
