"""A table in the reader's language."""

from ..engine.language import ENGLISH, current_language, tr
from ..engine.result import Table

_COLUMNS_OF_NAMES = ("Combination", "Name", "Material", "Check", "Layup", "Stock", "Unit")


def is_kept(cell: str, column: str) -> bool:
    """Whether a cell may be the user's text, which is not translated.

    The section names that PlateCheck makes all contain "×".
    """
    return column in _COLUMNS_OF_NAMES or (column == "Section" and "×" not in cell)


def cell_text(cell: str, column: str) -> str:
    return cell if is_kept(cell, column) else tr(cell)


def translated(table: Table) -> Table:
    if current_language() == ENGLISH:
        return table
    rows = tuple(
        tuple(
            cell_text(cell, column) if isinstance(cell, str) else cell
            for cell, column in zip(row, table.columns, strict=True)
        )
        for row in table.rows
    )
    return Table(tr(table.title), tuple(map(tr, table.columns)), rows)
