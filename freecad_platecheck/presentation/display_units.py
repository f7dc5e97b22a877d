"""The units in which results are shown. Inside, everything is N, mm and MPa."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from ..engine.result import Table
from ..engine.steps import rounded

_LBF, _INCH, _FOOT = 4.4482216152605, 25.4, 304.8
_POUND = 0.45359237


@dataclass(frozen=True)
class DisplayUnits:
    """`table` maps an internal unit to the displayed unit and its size. Others are unchanged."""

    table: Mapping[str, tuple[str, float]]
    decimal_point: str = "."

    def convert(self, unit: str) -> tuple[str, float]:
        return self.table.get(unit, (unit, 1.0))

    def number(self, value: float, unit: str = "", digits: int = 4) -> str:
        return rounded(value / self.convert(unit)[1], digits).replace(".", self.decimal_point)

    def text(self, value: float, unit: str = "", digits: int = 4) -> str:
        return f"{self.number(value, unit, digits)} {self.convert(unit)[0]}".strip()

    def label(self, text: str) -> tuple[str, float]:
        """For a label such as "w [mm]": the label to show, and the size of its unit."""
        found = re.fullmatch(r"(.*)\[([^][]+)\]", text)
        if not found:
            return text, 1.0
        unit, size = self.convert(found[2])
        return f"{found[1]}[{unit}]", size

    def converted(self, table: Table) -> Table:
        columns, sizes = zip(*map(self.label, table.columns), strict=True)
        rows = tuple(
            tuple(
                cell / size if size != 1 and isinstance(cell, int | float) else cell
                for cell, size in zip(row, sizes, strict=True)
            )
            for row in table.rows
        )
        return Table(table.title, columns, rows)


METRIC = DisplayUnits(
    {
        "N": ("kN", 1e3),
        "N·mm": ("kN·m", 1e6),
        "N/mm": ("kN/m", 1),
        "N·mm/mm": ("kN·m/m", 1e3),
        "N/mm²": ("kN/m²", 1e-3),  # loads; stresses are in MPa
    }
)
IMPERIAL = DisplayUnits(
    {
        "mm": ("in", _INCH),
        "mm²": ("in²", _INCH**2),
        "mm³": ("in³", _INCH**3),
        "mm⁴": ("in⁴", _INCH**4),
        "mm⁶": ("in⁶", _INCH**6),
        "m²": ("ft²", (_FOOT / 1e3) ** 2),
        "m³": ("ft³", (_FOOT / 1e3) ** 3),
        "kg": ("lb", _POUND),
        "kg/m³": ("lb/ft³", _POUND / (_FOOT / 1e3) ** 3),
        "MPa": ("psi", _LBF / _INCH**2),
        "N": ("lbf", _LBF),
        "N·mm": ("lbf·ft", _LBF * _FOOT),
        "N/mm": ("lbf/ft", _LBF / _FOOT),
        "N·mm/mm": ("lbf·ft/ft", _LBF),
        "N/mm²": ("psf", _LBF / _FOOT**2),
    }
)
UNIT_SYSTEMS = {"metric": METRIC, "base": DisplayUnits({}), "imperial": IMPERIAL}
