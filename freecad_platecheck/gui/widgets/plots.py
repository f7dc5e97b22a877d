"""Paints curves, effective sections and stacks of layers with Qt."""

import math
from typing import Any

import numpy as np
from PySide import QtCore, QtGui

from ...engine.arrays import Array
from ...engine.checks.laminate.maps import LaminateMaps
from ...engine.checks.profile_maps import ProfileMaps
from ...engine.language import tr
from ...engine.model.materials.layup import Layup
from ...engine.model.shapes.curves import as_complex, place
from ...engine.result import Curve
from ...engine.steps import rounded
from ...presentation.colour_scales import CLASS_COLOURS, round_up
from ...report.figures.diagrams import round_ticks
from ..display import display_units
from ..scene.glyphs.profile_glyphs import EFFECTIVE_AXIS
from ..scene.nodes import INK, Colour
from ..scene.readings import Reading


def stroke(painter: Any, points: Array, colour: Colour, width: float = 1) -> None:
    """Points are complex pixels."""
    pen = QtGui.QPen(QtGui.QColor(*colour), width)
    pen.setCapStyle(QtCore.Qt.FlatCap)
    painter.setPen(pen)
    painter.drawPolyline(QtGui.QPolygonF([QtCore.QPointF(p.real, p.imag) for p in points.tolist()]))


def write(painter: Any, at: complex, text: str, anchor: float = 0.5, colour: Colour = INK) -> None:
    """`anchor` is 0 to start at the point, and 1 to end there."""
    metrics = painter.fontMetrics()
    width = metrics.horizontalAdvance(text)
    left = min(max(at.real - anchor * width, 1), painter.device().width() - width - 1)
    painter.setPen(QtGui.QColor(*colour))
    painter.drawText(QtCore.QPointF(left, at.imag + 0.35 * metrics.ascent()), text)


def paint_curve(painter: Any, width: int, height: int, curve: Curve) -> None:
    (x_label, x_size), (y_label, y_size) = (
        display_units().label(tr(text)) for text in (curve.x_label, curve.y_label)
    )
    scaled = np.log10 if curve.logarithmic_x else np.asarray
    x, y = scaled(np.array(curve.x) / x_size), np.array(curve.y) / y_size
    marks = [(text, along / x_size, up / y_size) for text, along, up in curve.marks]
    # A signature curve is very high at short lengths, and only its minima matter.
    highest = min(y.max(), 3 * max((mark[2] for mark in marks), default=y.max()))
    levels = round_ticks(min(y.min(), 0), max(highest, 0), 5)
    bottom, top = levels[[0, -1]]
    left, right, upper, lower = 44, width - 10, 22, height - 36

    last = round_up(x.max()) if x.min() == 0 < x.max() else x.max()

    def pixel(along: Any, up: Any) -> Any:
        across = left + (along - x.min()) / (last - x.min() or 1) * (right - left)
        return across + 1j * (lower - (up - bottom) / (top - bottom) * (lower - upper))

    decades = np.arange(math.ceil(x.min()), x.max() + 1e-9)
    for tick in decades if curve.logarithmic_x else np.linspace(x.min(), last, 5):
        stroke(painter, pixel(tick, np.array([bottom, top])), (215, 215, 215))
        write(
            painter,
            pixel(tick, bottom) + 10j,
            rounded(10**tick if curve.logarithmic_x else tick, 3),
        )
    for tick in levels:
        stroke(painter, pixel(np.array([x.min(), last]), tick), (215, 215, 215) if tick else INK)
        write(painter, pixel(x.min(), tick) - 4, rounded(tick), 1)
    write(painter, complex((left + right) / 2, height - 9), x_label)
    write(painter, 2 + 8j, y_label.replace("_", ""), 0)
    painter.setClipRect(left, upper, right - left, lower - upper)
    stroke(painter, pixel(x, y), CLASS_COLOURS[0], 2)
    painter.setClipping(False)
    for number, (text, along, up) in enumerate(marks):
        at = complex(pixel(scaled(along), up))
        painter.setPen(QtGui.QColor(*EFFECTIVE_AXIS))
        painter.drawEllipse(QtCore.QPointF(at.real, at.imag), 3, 3)
        write(painter, at + (11j if number == 0 else -13j), f"{tr(text)} {rounded(up, 3)}")


def paint_section(painter: Any, width: int, height: int, maps: ProfileMaps, key: str) -> None:
    shape = maps.shape_for(key)
    line = as_complex(shape["points"])
    middle = complex(line.real.min() + line.real.max(), line.imag.min() + line.imag.max()) / 2
    scale = min((width - 40) / max(np.ptp(line.real), 1), (height - 44) / max(np.ptp(line.imag), 1))

    def pixel(points: Any) -> Any:
        return complex(width / 2, height / 2 - 6) + scale * np.conj(points - middle)

    reach = complex(*shape["axis"]) * np.array([-1, 1]) * width / scale
    stroke(painter, pixel(maps.gross_centroid + reach), INK)
    stroke(painter, pixel(complex(*shape["centroid"]) + reach), EFFECTIVE_AXIS)
    stroke(painter, pixel(line), (150, 150, 150))
    for index, state in enumerate(shape["states"]):
        if state < len(CLASS_COLOURS) - 1:  # ineffective parts stay thin lines
            stroke(painter, pixel(line[index : index + 2]), CLASS_COLOURS[state], 5)
    for number, wall in enumerate(maps.walls, 1):
        at, normal = complex(*wall["at"]), complex(*wall["normal"])
        outwards = normal if ((at - maps.gross_centroid) / normal).real >= 0 else -normal
        if wall["b_p"] * scale > 10:
            write(painter, pixel(at + 11 / scale * outwards), str(number))
    write(painter, complex(4, height - 8), tr("gross axis"), 0)
    write(painter, complex(width - 4, height - 8), tr("effective axis"), 1, EFFECTIVE_AXIS)


def _grain_colour(angle: float, isotropic: bool) -> Any:
    if isotropic:
        return QtGui.QColor(170, 185, 200)
    across = math.sin(math.radians(angle)) ** 2
    return QtGui.QColor(
        round(245 - 40 * across), round(220 - 55 * across), round(165 - 60 * across)
    )


def paint_stack(painter: Any, width: int, height: int, layup: Layup) -> None:
    """A section along x: long grain shows as lines, end grain as boards."""
    scale, left, right = (height - 24) / layup.thickness, 8, width - 150
    top = 12.0
    for number, layer in enumerate(layup.layers, 1):
        depth, material = layer.thickness * scale, layer.material
        painter.setPen(QtGui.QColor(*INK))
        painter.setBrush(_grain_colour(layer.angle, material.isotropic))
        painter.drawRect(QtCore.QRectF(left, top, right - left, depth))
        if not material.isotropic and abs(math.sin(math.radians(layer.angle))) > 0.5:
            for x in np.linspace(left, right, 7)[1:-1]:
                stroke(painter, x + 1j * np.array([top, top + depth]), INK)
        if depth > 9:
            text = f"{number}: {layer.thickness:g} mm, {layer.angle:g}°, {material.name}"
            write(painter, complex(right + 6, top + depth / 2), text[:26], 0)
        top += depth
    level = 12 + (layup.thickness / 2 + layup.offset) * scale
    stroke(painter, np.array([0, right + 4]) + 1j * level, EFFECTIVE_AXIS, 2)


def paint_through_thickness(
    painter: Any, width: int, height: int, maps: LaminateMaps, reading: Reading | None
) -> None:
    if reading is None:
        write(painter, complex(width / 2, height / 2), tr("Click a point of the plate."))
        return
    title, combination, layers = maps.through_thickness(
        reading.quantity, reading.combination, reading.node
    )
    points, units = np.concatenate(layers), display_units()
    reach, top, depth = abs(points[:, 1]).max() or 1, points[0, 0], np.ptp(points[:, 0])

    def pixel(rows: Array) -> Array:
        across = width / 2 + rows[:, 1] / reach * (width / 2 - 48)
        return across + 1j * (36 + (rows[:, 0] - top) / depth * (height - 44))

    write(
        painter,
        4 + 9j,
        tr(f"{title} [{units.convert('MPa')[0]}] at {place(maps.nodes[reading.node, :2].round())}"),
        0,
    )
    write(painter, 4 + 23j, combination, 0, (100, 100, 100))
    for rows, layer in zip(layers, maps.stack, strict=True):
        line = pixel(rows)
        band = QtCore.QRectF(0, line[0].imag, width, line[-1].imag - line[0].imag)
        painter.fillRect(band, _grain_colour(layer.angle, layer.isotropic).lighter(115))
        stroke(
            painter,
            np.r_[width / 2 + 1j * line[0].imag, line, width / 2 + 1j * line[-1].imag],
            CLASS_COLOURS[0],
            2,
        )
        peak = int(abs(rows[:, 1]).argmax())
        if band.height() > 11 and abs(rows[peak, 1]) > 1e-3 * reach:
            side = 1 if rows[peak, 1] > 0 else -1
            at = complex(line[peak].real + 4 * side, band.center().y())
            write(painter, at, units.number(rows[peak, 1], "MPa", 3), (1 - side) / 2)
    stroke(painter, width / 2 + 1j * np.array([36, height - 8]), INK)
