"""The verdict and the colour scale, fixed in a corner of the view."""

import textwrap
from typing import Any

import numpy as np
from pivy import coin
from PySide import QtCore, QtGui

from ...engine.language import tr
from ...engine.maps import ENVELOPE
from ...presentation.display_units import DisplayUnits
from ...presentation.summary import VERDICT_COLOURS
from . import nodes
from .colour_map import ColourMap

_MARGIN, _BAND = 8, 18


def _scale_titles(shown: ColourMap, units: DisplayUnits) -> list[str]:
    unit = units.convert(shown.quantity.unit)[0]
    chosen = [name for name in (shown.combination, tr(shown.layer)) if name != ENVELOPE]
    return [tr(shown.quantity.title) + (f" [{unit}]" if unit else ""), *chosen]


def _paint_scale(painter: Any, top: int, shown: ColourMap, units: DisplayUnits) -> int:
    scale, left = shown.scale, _MARGIN + 30
    if shown.quantity.classes:
        for name, colour in zip(shown.quantity.classes, scale.bands, strict=True):
            painter.setBrush(QtGui.QColor(*colour))
            painter.drawRect(_MARGIN, top, 24, _BAND - 4)
            painter.drawText(left, top + 12, tr(name))
            top += _BAND
        return top
    if scale.over:
        painter.fillRect(_MARGIN, top, 24, _BAND, QtGui.QColor(*scale.over))
        painter.drawText(left + 22, top + 11, tr("over 1: fails"))
        top += _BAND
    else:
        top += 6
    for index, colour in enumerate(reversed(scale.bands)):
        painter.fillRect(_MARGIN, top + index * _BAND, 24, _BAND, QtGui.QColor(*colour))
    for index, value in enumerate(np.linspace(scale.high, scale.low, len(scale.bands) + 1)):
        text = units.number(round(value, 12), shown.quantity.unit, 3)
        painter.drawText(left, top + index * _BAND + 5, text)
    return top + len(scale.bands) * _BAND + 6


def _shortened(line: str) -> str:
    return textwrap.shorten(line, 320, placeholder=" …")


def legend(caption: list[str], verdict: str, shown: ColourMap | None, units: DisplayUnits) -> Any:
    """`caption` holds the name of the check, its verdict in words, and lines of remarks."""
    name, words, reason = caption
    scaled = shown is not None and not shown.grey
    ink = QtGui.QColor(*nodes.INK)
    rows = [(name[:80], True, ink), (words, True, QtGui.QColor(VERDICT_COLOURS[verdict]))]
    rows += [(_shortened(line), False, ink) for line in reason.splitlines() if line]
    rows += [
        (title, False, ink) for title in (_scale_titles(shown, units) if shown and scaled else ())
    ]
    width = 230 if reason else 180
    image, painter = nodes.canvas(width, 1200)
    painter.fillRect(0, 0, width, 1200, QtGui.QColor(255, 255, 255, 235))
    top, wrapped = _MARGIN, QtGui.QTextOption()
    for text, bold, colour in rows:
        painter.setFont(nodes.font(bold))
        painter.setPen(colour)
        box = QtCore.QRectF(_MARGIN, top, width - 2 * _MARGIN, 400)
        painter.drawText(box, text, wrapped)
        top += int(painter.boundingRect(box, text, wrapped).height()) + 4
    if shown and scaled:
        painter.setPen(ink)
        top = _paint_scale(painter, top + 2, shown, units)
    painter.end()
    image = image.copy(0, 0, image.width(), int((top + _MARGIN - 2) * image.devicePixelRatio()))
    camera = nodes.node(
        coin.SoOrthographicCamera,
        viewportMapping=coin.SoCamera.LEAVE_ALONE,
        position=(0, 0, 5),
        height=2,
    )
    return nodes.on_top(
        nodes.node(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE),
        coin.SoResetTransform(),
        camera,
        nodes.moved((-0.98, 0.97, 0)),
        nodes.sprite(image, vertAlignment=coin.SoImage.TOP),
    )
