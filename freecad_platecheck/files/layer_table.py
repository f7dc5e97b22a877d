"""Layers as a table of text, as it comes from a spreadsheet or a CSV file."""

import re
from typing import Any

from ..engine.errors import InputError
from .cases.entry import Entry, hint, spelled
from .cases.layup import MATERIAL_KEYS, MOST_LAYERS, material_table, read_layup
from .cells import Cells, Row, is_number, read_cells
from .libraries import library
from .units import ANGLE, DENSITY, LENGTH, RATIO, STRESS, Dimension

_Column = tuple[str, str]  # its key and its unit

_WITHOUT_HEADER = ("thickness", "angle", "material")
_KEYS = (*_WITHOUT_HEADER, *MATERIAL_KEYS)
_REMARK = "remark"
_HEADINGS = {
    "thickness": "t d épaisseur epaisseur dicke stärke",
    "angle": "beta β winkel orientation",
    "material": "matériau materiau baustoff grade",
    "density": "rho ρ dichte rohdichte massevolumique",
    _REMARK: "layer no no. nr nr. n° # couche schicht lage remark remarks note notes comment "
    "comments description remarque remarques commentaire bemerkung kommentar",
}
_KEY_OF = {key.replace("_", "").lower(): key for key in _KEYS} | {
    word: key for key, words in _HEADINGS.items() for word in words.split()
}
_TOTAL = re.compile(r"(total|sum|somme|summe|gesamt|[σ∑])\W*", re.IGNORECASE)
_DIMENSIONS = {"thickness": LENGTH, "angle": ANGLE, "density": DENSITY, "nu": RATIO, "nu_xy": RATIO}
_TEXTS = ("material", "base", "name", "category", "basis", "source", "confirmed")


def dimension_of(key: str) -> Dimension | None:
    """The dimension of a column, or None if it holds text."""
    return None if key in _TEXTS else _DIMENSIONS.get(key, STRESS)


def _bare_unit(text: str) -> str:
    return text.strip("[]()-– ")


def _column(heading: str) -> _Column:
    """The key and the unit in a heading such as "E x [N/mm²]"."""
    name, unit = [*re.split(r"[\[(]", heading, maxsplit=1), ""][:2]
    return _KEY_OF.get(re.sub(r"[\s_,]", "", name).lower(), name.strip()), _bare_unit(unit)


def _is_header(cells: list[str]) -> bool:
    return not any(map(is_number, cells)) and any(_column(c)[0] == "thickness" for c in cells)


def _under_header(header: Row, rows: list[Row]) -> tuple[list[_Column], list[Row]]:
    """A row of units may follow the header."""
    columns = [_column(cell) for cell in header.cells]
    if not columns[0][0]:
        columns[0] = (_REMARK, "")
    keys = [key for key, _ in columns]
    for key in (key for key in keys if key not in ("", _REMARK)):
        if key not in _KEYS:
            raise InputError(
                f'Row {header.number}: unknown column "{key}"; remove it or head it "remarks", '
                f"or else: {hint(key, _KEYS)}"
            )
        if keys.count(key) > 1:
            raise InputError(f"Row {header.number}: two columns give the {key}; remove one.")
    units = [*map(_bare_unit, rows[0].cells), *[""] * len(keys)] if rows else []
    if units and units[keys.index("thickness")].lower() in ("mm", "cm", "m", "in"):
        for index, (key, unit) in enumerate(columns):
            if unit and units[index] and unit.lower() != units[index].lower():
                raise InputError(f"The {key} has two units, {unit} and {units[index]}.")
            columns[index] = (key, unit or units[index])
        rows = rows[1:]
    return columns, rows


def _without_titles(table: Cells) -> list[Row]:
    rows, wide = table.rows, any(any(row.cells[1:]) for row in table.rows)
    while rows and not any(rows[0].cells[1:]):
        first = rows[0].cells[0]
        if is_number(first) or (first[:1].isdigit() and not wide):
            break
        rows = rows[1:]
    if table.delimiter == "," and all(len(row.cells) <= 2 for row in rows):
        for number, (_, *angle) in rows:
            if angle and angle[0].isdecimal() and angle[0] not in ("0", "30", "45", "60", "90"):
                raise InputError(
                    f"Row {number} is ambiguous: its comma may be a decimal sign, or stand before "
                    "an angle. Part the cells by semicolons, or write decimals with a point."
                )
    return rows


def _values(row: Row, columns: list[_Column], table: Cells) -> dict[str, Any]:
    values: dict[str, Any] = {}
    for index, cell in enumerate(row.cells):
        key, unit = columns[index] if index < len(columns) else ("", "")
        if not cell or key == _REMARK:
            continue
        if not key:
            raise InputError(
                f"Row {row.number} has more cells than there are columns. With decimal commas, "
                "part the cells by semicolons; name further columns in a header row."
            )
        if (dimension := dimension_of(key)) is None:
            values[key] = cell
            continue
        where = f"Row {row.number}, {key}"
        text = table.plain(cell, where, may_be_thousands=dimension in (STRESS, DENSITY))
        with_unit = f"{text} {unit}" if unit and text[-1] in "0123456789.," else text
        values[key] = Entry(with_unit, where).number(dimension)
    return values


def _layer(number: int, values: dict[str, Any], all_keys: set[str]) -> dict[str, Any]:
    """Read one layer. `all_keys` are the keys that any row of the table fills in."""
    if "thickness" not in values:
        raise InputError(f"Row {number} has no thickness.")
    own = {key: value for key, value in values.items() if key not in _WITHOUT_HEADER}
    if name := values.get("material"):
        has_moduli = {"E", "E_x", "d_11"} & own.keys()
        own["name" if has_moduli and not spelled(name, library("materials")) else "base"] = name
    elif not own and all_keys - {"thickness", "angle"}:
        raise InputError(f"Row {number} has no material; fill it in, or remove the row.")
    elif not own and "angle" in all_keys - values.keys():
        raise InputError(f"Row {number} has only a thickness; give its angle, or remove the row.")
    material = material_table(Entry(own or "C24", f"Row {number}"))
    return {"thickness": values["thickness"], "angle": values.get("angle", 0), "material": material}


def read_layer_table(text: str) -> list[dict[str, Any]]:
    """Without a header, the columns are thickness, angle and material.

    Titles above the layers, and a total below them, are skipped.
    """
    table = read_cells(text)
    start = next((n for n, row in enumerate(table.rows) if _is_header(row.cells)), None)
    if start is None:
        columns, rows = [(key, "") for key in _WITHOUT_HEADER], _without_titles(table)
    else:
        columns, rows = _under_header(table.rows[start], table.rows[start + 1 :])
    if rows and _TOTAL.fullmatch(next(filter(None, rows[-1].cells))):
        rows = rows[:-1]
    if not rows:
        raise InputError("The table has no layers; give a row for each, with its thickness.")
    if len(rows) > MOST_LAYERS:
        raise InputError(f"The table has {len(rows)} layers; the limit is {MOST_LAYERS}.")
    table = table.only(rows)
    found = {row.number: _values(row, columns, table) for row in rows}
    all_keys = {key for values in found.values() for key in values}
    layers = [_layer(number, values, all_keys) for number, values in found.items()]
    read_layup(Entry(layers, "The table"), Entry(None))
    return layers
