"""Small building blocks of a Coin scene."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from pivy import coin
from PySide import QtCore, QtGui

from ...engine.arrays import Array

Colour = tuple[int, int, int]
INK: Colour = (27, 42, 58)
LOAD: Colour = (240, 120, 20)


def node(kind: Any, **fields: Any) -> Any:
    made = kind()
    for name, value in fields.items():
        setattr(made, name, value)
    return made


def group(*children: Any, kind: Any = coin.SoSeparator) -> Any:
    made = kind()
    for child in children:
        made.addChild(child)
    return made


def unlit() -> Any:
    return node(coin.SoLightModel, model=coin.SoLightModel.BASE_COLOR)


def paint(colour: Colour) -> Any:
    return node(coin.SoMaterial, diffuseColor=tuple(part / 255 for part in colour))


def moved(to: Sequence[float] | Array) -> Any:
    return node(coin.SoTranslation, translation=tuple(map(float, to)))


def placed(placement: Any, children: Iterable[Any]) -> Any:
    """A placed group that cannot be picked, so that clicks reach the model's faces and edges."""
    transform = node(coin.SoTransform, translation=tuple(placement.Base))
    transform.rotation.setValue(*placement.Rotation.Q)
    return group(node(coin.SoPickStyle, style=coin.SoPickStyle.UNPICKABLE), transform, *children)


def coordinates(points: Array) -> Any:
    made = coin.SoCoordinate3()
    made.point.setValues(0, len(points), points.tolist())
    return made


def faces(triangles: Array) -> Any:
    made = coin.SoIndexedFaceSet()
    indices = np.c_[triangles, np.full(len(triangles), -1)].ravel().tolist()
    made.coordIndex.setValues(0, len(indices), indices)
    return made


def lines(polylines: Sequence[Array], colour: Colour, width: float = 2) -> Any:
    if not len(polylines):
        return group()
    made = coin.SoLineSet()
    made.numVertices.setValues(0, len(polylines), [len(line) for line in polylines])
    style = node(coin.SoDrawStyle, lineWidth=width)
    return group(unlit(), paint(colour), style, coordinates(np.concatenate(polylines)), made)


def flat_arrow(middle: complex, run: complex, level: float) -> list[Array]:
    """The lines of an arrow within a level plane; none if it has no length."""
    points = middle + run * np.array([[-0.5, 0.5, 0.5], [0.25 + 0.12j, 0.5, 0.25 - 0.12j]])
    arrow = np.stack([points.real, points.imag, np.full(points.shape, level)], axis=2)
    return list(arrow) if run else []


def copies(shape: Any, places: Array, colour: Colour) -> Any:
    return group(paint(colour), *(group(moved(at), shape) for at in places))


def upright_cone(radius: float, height: float, tip_up: bool) -> Any:
    """An upright cone with its tip at the origin."""
    turn = node(
        coin.SoRotationXYZ, axis=coin.SoRotationXYZ.X, angle=np.pi / 2 * (1 if tip_up else -1)
    )
    return group(
        turn, moved((0, -height / 2, 0)), node(coin.SoCone, bottomRadius=radius, height=height)
    )


def pressing_arrows(places: Array, sizes: Array, top: float, unit: float) -> Any:
    """`sizes` are from -1 to 1; a positive arrow points at the face at the level `top`."""
    shafts, heads = [], []
    for (x, y), size in zip(places, sizes, strict=True):
        end = top + unit * (0.7 + 2 * abs(size))
        if abs(size) > 0.02:
            shafts.append(np.array([(x, y, top), (x, y, end)]))
            head = upright_cone(0.2 * unit, 0.7 * unit, tip_up=size < 0)
            heads.append(copies(head, np.array([(x, y, end if size < 0 else top)]), LOAD))
    return group(lines(shafts, LOAD), *heads)


def axes(corner: Sequence[float], length: float) -> Any:
    tips = corner + length * np.eye(3)[:2]
    names = (label(name, tip, pin=False) for name, tip in zip("xy", tips, strict=True))
    return group(lines([np.array([tips[0], corner, tips[1]])], INK), *names)


def font(bold: bool = False) -> Any:
    made = QtGui.QFont(QtGui.QApplication.font())
    made.setPixelSize(13)
    made.setBold(bold)
    return made


def canvas(width: int, height: int) -> tuple[Any, Any]:
    """A clear image at the screen's resolution, and a painter on it."""
    ratio = QtGui.QApplication.primaryScreen().devicePixelRatio()
    image = QtGui.QImage(int(width * ratio), int(height * ratio), QtGui.QImage.Format_RGBA8888)
    image.setDevicePixelRatio(ratio)
    image.fill(QtCore.Qt.transparent)
    painter = QtGui.QPainter(image)
    painter.setFont(font())
    painter.setPen(QtGui.QColor(*INK))
    return image, painter


def sprite(image: Any, **alignment: Any) -> Any:
    made = node(coin.SoImage, **alignment)
    flipped = image.transformed(QtGui.QTransform.fromScale(1, -1))
    made.image.setValue(coin.SbVec2s(image.width(), image.height()), 4, bytes(flipped.constBits()))
    return made


def on_top(*children: Any) -> Any:
    """A group that is drawn last, and left out of Fit All."""
    skipped = coin.SoType.fromName("SoSkipBoundingGroup").createInstance()
    skipped.addChild(group(unlit(), *children, kind=coin.SoAnnotation))
    return skipped


def when_large(extent: Any, details: Any, pixels: float) -> Any:
    """`extent` is always drawn, and `details` only while it covers this many pixels."""
    switch = group(group(extent, details), extent, kind=coin.SoLevelOfDetail)
    switch.screenArea.setValue(pixels)
    return switch


def load_label(text: str, at: Sequence[float] | Array) -> Any:
    """A label in the colour of the arrows, so that it is not mistaken for a result."""
    return label(text, at, pin=False, paper=(255, 222, 185))


def label(
    text: str,
    at: Sequence[float] | Array,
    bold: bool = False,
    pin: bool = True,
    paper: Colour = (255, 255, 255),
) -> Any:
    """Painted by Qt, since Coin's own text garbles Greek letters. A pin points at the place."""
    metrics = QtGui.QFontMetrics(font(bold))
    width, height, stem = metrics.horizontalAdvance(text) + 10, metrics.height() + 4, 14 * pin
    image, painter = canvas(width, height + stem)
    painter.setFont(font(bold))
    painter.setBrush(QtGui.QColor(*paper, 235))
    painter.drawRect(0, 0, width - 1, height - 1)
    painter.drawText(5, metrics.ascent() + 2, text)
    if pin:
        painter.drawLine(width // 2, height, width // 2, height + stem)
        painter.drawEllipse(width // 2 - 2, height + stem - 5, 4, 4)
    painter.end()
    vertical = coin.SoImage.BOTTOM if pin else coin.SoImage.HALF
    return on_top(
        moved(at), sprite(image, horAlignment=coin.SoImage.CENTER, vertAlignment=vertical)
    )
