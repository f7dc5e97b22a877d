"""The table of section forces along a girder."""

import math
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.errors import InputError

COLUMNS = ("x", "N", "M", "V")
USUAL_NAME = "Section forces"
_SHORT = 200.0  # mm by which a table may stop short of a panel's end, as at a bearing
_BEARING = 600.0  # mm: the longest stretch over which a load may count as concentrated
_STEEP = 3.0  # times the usual slope of V
_SAME_PLACE = 1.0  # mm


@dataclass(frozen=True)
class ForceLine:
    """One combination. N, M and V are linear between the `x`, and jump where an x repeats."""

    name: str
    x: Array
    forces: Array

    def _at(self, x: float) -> Array:
        return np.array([np.interp(x, self.x, column) for column in self.forces.T])

    def between(self, start: float, end: float) -> Array:
        """N, M and V at `start`, at each row in between, and at `end`."""
        if start < self.x[0] - _SHORT or end > self.x[-1] + _SHORT:
            raise InputError(
                f'"{self.name}" gives forces from x = {self.x[0]:g} to {self.x[-1]:g} mm, but this '
                f"panel runs from {start:.0f} to {end:.0f} mm; add rows to the table."
            )
        start, end = start + _SAME_PLACE, end - _SAME_PLACE
        inner = self.forces[(self.x > start) & (self.x < end)]
        return np.array([self._at(start), *inner, self._at(end)])

    @cached_property
    def greatest_shear(self) -> float:
        return float(abs(self.forces[:, 2]).max())

    @cached_property
    def _steps(self) -> tuple[Array, Array]:
        """The places and sizes of jumps in V: changes over a short length, or very steep ones."""
        runs, changes = np.diff(self.x), np.diff(self.forces[:, 2])
        slopes = abs(changes) / np.maximum(runs, _SAME_PLACE)
        order = np.argsort(slopes)
        usual = slopes[order[np.searchsorted(np.cumsum(runs[order]), runs.sum() / 2)]]
        sudden = (runs <= _SHORT / 2) | ((runs <= _BEARING) & (slopes > _STEEP * usual))
        return (self.x[:-1] + runs / 2)[sudden], changes[sudden]

    def jumps(self, start: float, end: float, least: float) -> Array:
        """The places between `start` and `end` where V jumps by more than `least`."""
        at, sizes = self._steps
        return np.asarray(at[(at > start) & (at < end) & (abs(sizes) > least)])

    def jump(self, x: float, reach: float, ends: bool = False) -> float:
        """The concentrated force near a place. With `ends`, V drops to zero beyond the table."""
        at, sizes = self._steps
        force = float(sizes[abs(at - x) <= reach].sum())
        if ends and self.x[0] >= x - reach:
            force += self.forces[0, 2]
        if ends and self.x[-1] <= x + reach:
            force -= self.forces[-1, 2]
        return force


def _numbers(row: Any, number: int) -> list[float]:
    if not isinstance(row, dict) or "x" not in row or row.keys() - {*COLUMNS, "combination"}:
        raise InputError(
            f"Row {number} of the forces needs x, and may have N, M, V and combination."
        )
    values = [row.get(key, 0) for key in COLUMNS]
    if not all(type(value) in (int, float) and math.isfinite(value) for value in values):
        raise InputError(f"Row {number} of the forces holds something that is no number.")
    return values


def force_lines(rows: Any) -> list[ForceLine]:
    """The combinations in rows such as {"combination": "ULS", "x": 0, "M": 0, "V": 5e5}."""
    if not isinstance(rows, list) or not rows:
        raise InputError("The table of forces is empty; give N, M and V along the girder.")
    named = defaultdict(list)
    for number, row in enumerate(rows, 1):
        values = _numbers(row, number)
        named[str(row.get("combination", "")).strip() or USUAL_NAME].append(values)
    lines = []
    for name, values_list in named.items():
        table = np.array(sorted(values_list, key=lambda values: values[0]), dtype=float)
        if np.ptp(table[:, 0]) == 0:
            raise InputError(
                f'"{name}" has forces at one place only; give both ends of the girder.'
            )
        lines.append(ForceLine(name, table[:, 0], table[:, 1:]))
    return lines
