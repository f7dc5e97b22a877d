"""The layers of a laminate, and the stresses through them."""

import math

import numpy as np

from ...engine.checks.laminate.maps import LaminateMaps
from ...engine.language import tr
from ...engine.maps import ENVELOPE
from ...engine.model.materials.layup import Layup
from ...presentation.display_units import DisplayUnits
from ..blocks import FAINT, INK, PAGE_WIDTH, Figure
from ..wording import point_text
from .sheet import BLUE, Sheet

_DEPTH = 170


def _grain(angle: float, isotropic: bool) -> str:
    across = abs(math.sin(math.radians(angle))) > 0.5
    return "#d3dbe4" if isotropic else "#dfbe8e" if across else "#f8e9c8"


def stack_figure(layup: Layup, units: DisplayUnits) -> Figure:
    sheet, scale, left, right = Sheet(units), _DEPTH / layup.thickness, 120, 400
    depths = np.cumsum([0, *(layer.thickness for layer in layup.layers)])
    written = -math.inf
    for number, (layer, depth) in enumerate(zip(layup.layers, depths, strict=False), 1):
        top, height, material = 8 + depth * scale, layer.thickness * scale, layer.material
        fill = _grain(layer.angle, material.isotropic)
        sheet.box(complex(left, top), complex(right - left, height), fill, INK)
        if fill == _grain(90, False):
            joints = (
                x + 1j * np.array([top, top + height]) for x in np.linspace(left, right, 8)[1:-1]
            )
            sheet.path(*joints, width=0.5)
        if top + height / 2 > written + 11:
            written = top + height / 2
            size, angle = units.text(layer.thickness, "mm", 5), units.number(layer.angle)
            sheet.text(
                complex(right + 8, written),
                f"{number}: {size}, {angle}°, {material.name[:28]}",
                "start",
            )
    level = 8 + (layup.thickness / 2 + layup.offset) * scale
    if 0 < level < _DEPTH + 16:
        sheet.path(np.array([left - 10, right + 4]) + 1j * level, colour=BLUE, dashes="10 3 2 3")
    sheet.dimensions([0, layup.thickness], lambda z: complex(left, 8 + z * scale), -30)
    caption = tr(
        "The layup from the top, cut along x, in {unit}. Angles run from x towards y. The chain "
        "line is the reference plane."
    )
    return sheet.figure(_DEPTH + 16, caption.format(unit=units.convert("mm")[0]))


def _draw_stress(sheet: Sheet, maps: LaminateMaps, key: str, left: float, width: float) -> None:
    node, units = int(abs(maps.values(key)).argmax()), sheet.units
    title, combination, layers = maps.through_thickness(key, ENVELOPE, node)
    points, middle = np.concatenate(layers), left + width / 2
    reach, top, depth = abs(points[:, 1]).max() or 1, points[0, 0], np.ptp(points[:, 0])
    place = point_text(maps.nodes[node, :2], units, 0)
    heading = tr("{title} at {place}").format(title=tr(title), place=place)
    sheet.text(complex(middle, 8), heading)
    sheet.text(complex(middle, 22), combination[:50], colour=FAINT)
    for rows, layer in zip(layers, maps.stack, strict=True):
        line = middle + rows[:, 1] / reach * (width / 2 - 48)
        line = line + 1j * (34 + (rows[:, 0] - top) / depth * _DEPTH)
        start, end = line[0].imag, line[-1].imag
        sheet.box(
            complex(left, start),
            complex(width, end - start),
            _grain(layer.angle, layer.isotropic),
            "white",
        )
        sheet.path(
            [complex(middle, start), *line, complex(middle, end)], colour=BLUE, fill="#b4c9e6"
        )
        peak = int(abs(rows[:, 1]).argmax())
        if end - start > 11 and abs(rows[peak, 1]) > 1e-3 * reach:
            side = 1 if rows[peak, 1] > 0 else -1
            at = complex(line[peak].real + 4 * side, (start + end) / 2)
            sheet.text(at, units.number(rows[peak, 1], "MPa", 3), "start" if side > 0 else "end")
    sheet.path(middle + 1j * np.array([34, 34 + _DEPTH]))


def through_thickness(maps: LaminateMaps, units: DisplayUnits) -> Figure:
    sheet, half = Sheet(units), PAGE_WIDTH / 2
    timber = any(not layer.isotropic for layer in maps.stack)
    for left, key in zip(
        (0, half + 8), ("sigma_0", "tau_R") if timber else ("sigma_x", "tau_xz"), strict=True
    ):
        _draw_stress(sheet, maps, key, left, half - 8)
    caption = tr("Stresses through the thickness, each where it is greatest, in {unit}.")
    return sheet.figure(_DEPTH + 40, caption.format(unit=units.convert("MPa")[0]))
