"""Curves on axes, and the choice of diagrams for a result."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.checks.laminate.maps import LaminateMaps
from ...engine.checks.profile_maps import ProfileMaps
from ...engine.language import tr
from ...engine.result import Curve, Result
from ...presentation.display_units import DisplayUnits
from ..blocks import Figure
from ..wording import said
from .layers import through_thickness
from .profiles import effective_sections
from .sheet import BLUE, LOAD, Sheet

_LEFT, _RIGHT, _TOP = 70, 650, 22


def round_ticks(low: float, high: float, most: int) -> Array:
    """Round values that take in the range."""
    rough = (high - low) / most or 1
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 2.5, 5, 10) if size * power >= rough * 0.999)
    first = math.floor(low / step + 1e-6)
    return step * np.arange(first, max(math.ceil(high / step - 1e-6), first + 1) + 1)


def chart(curve: Curve, units: DisplayUnits, height: int = 170, downwards: bool = False) -> Figure:
    sheet, bottom = Sheet(units), _TOP + height
    (x_label, x_size), (y_label, y_size) = (
        units.label(tr(t)) for t in (curve.x_label, curve.y_label)
    )
    scaled: Any = np.log10 if curve.logarithmic_x else np.asarray
    x, y = scaled(np.array(curve.x) / x_size), np.array(curve.y) / y_size
    marks = [(text, scaled(a / x_size), b / y_size) for text, a, b in curve.marks]
    marked = [mark[2] for mark in marks]
    high = max(0, y.max(), *marked)
    if curve.logarithmic_x and marks:  # a signature curve is very high at short lengths
        high = min(high, 3 * max(marked))
    ys = round_ticks(min(0, y.min(), *marked), high, max(height // 35, 3))
    x0, x1 = min([x.min(), *(m[1] for m in marks)]), max([x.max(), *(m[1] for m in marks)])
    xs = np.arange(math.floor(x0), x1 + 1) if curve.logarithmic_x else round_ticks(x0, x1, 8)

    def pixel(along: Any, up: Any) -> Any:
        share = (up - ys[0]) / (ys[-1] - ys[0])
        across = _LEFT + (along - x0) / ((x1 - x0) or 1) * (_RIGHT - _LEFT)
        return across + 1j * (_TOP + height * (share if downwards else 1 - share))

    for tick in xs[(xs >= x0 - 1e-9) & (xs <= x1 + 1e-9)]:
        sheet.path(pixel(tick, ys[[0, -1]]), colour="#d7dce1", width=0.7)
        text = units.number(10**tick if curve.logarithmic_x else tick)
        sheet.text(complex(pixel(tick, 0).real, bottom + 10), text)
    for tick in ys:
        sheet.path(pixel(np.array([x0, x1]), tick), colour="#d7dce1", width=0.7)
        sheet.text(pixel(x0, tick) - 5, units.number(tick), "end")
    sheet.path(pixel(np.array([x0, x1]), 0), pixel(x0, ys[[0, -1]]), width=0.8)
    sheet.text(complex((_LEFT + _RIGHT) / 2, bottom + 25), x_label)
    sheet.text(complex(_LEFT - 30, 7), y_label, "start")
    inside = y <= ys[-1] + 1e-6 * np.ptp(ys)
    for run in np.split(np.arange(len(x)), np.flatnonzero(np.diff(inside)) + 1):
        if inside[run[0]]:
            sheet.path(pixel(x[run], y[run]), colour=BLUE, width=1.8)
    for number, (text, along, up) in enumerate(marks):
        sheet.ring(at := complex(pixel(along, up)), 3, LOAD, "white")
        below = at.imag < _TOP + 22 or (number % 2 == 0 and at.imag < bottom - 22)
        sheet.tag(
            at + (14j if below else -14j), f"{tr(text)} {units.number(up, '', 3)}".strip(), LOAD
        )
    return sheet.figure(bottom + 34, said(curve.title) + ".")


def _along_the_length(maps: ProfileMaps, units: DisplayUnits) -> Iterator[Figure]:
    record = maps.record()
    x = np.asarray(record["positions"])
    for key, diagram in record["diagrams"].items():
        y = np.array(diagram["values"])
        if len(y) > 1 and np.ptp(y):
            peaks = {int(i) for i in (y.argmax(), y.argmin()) if abs(y[i]) > 0.05 * abs(y).max()}
            if y.min() >= 0:
                peaks = {int(y.argmax())}
            label = diagram["title"].split(" (")[0]
            if diagram["unit"]:
                label += f" [{diagram['unit']}]"
            marks = tuple(("", x[i], y[i]) for i in sorted(peaks))
            curve = Curve(diagram["title"], "x [mm]", label, tuple(x), tuple(y), marks=marks)
            yield chart(curve, units, 105, downwards=key in ("M", "w"))


def diagram_figures(result: Result, units: DisplayUnits) -> Iterator[Figure]:
    if isinstance(result.maps, ProfileMaps):
        yield effective_sections(result.maps, units)
        yield from _along_the_length(result.maps, units)
    if isinstance(result.maps, LaminateMaps):
        yield through_thickness(result.maps, units)
    yield from (chart(curve, units) for curve in result.curves if len(curve.x) > 1)
