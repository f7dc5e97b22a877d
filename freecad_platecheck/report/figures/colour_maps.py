"""The colour maps of a result, and of a whole model, each with its legend."""

from collections.abc import Collection, Iterator, Sequence

import numpy as np

from ...engine.arrays import Array
from ...engine.checks.profile_maps import ProfileMaps
from ...engine.language import tr
from ...engine.maps import ENVELOPE, UTILISATION, Maps, Quantity
from ...engine.progress import Progress
from ...engine.result import Result
from ...files.shown_values import peak_node, shown_values
from ...presentation.colour_scales import GREY, UTILISATION_SCALE, Scale, scale_for
from ...presentation.display_units import DisplayUnits
from ...presentation.patches import patches_of, simplified
from ..blocks import Figure
from ..request import Subject
from ..wording import plain, ratio_text, said
from .raster import Raster
from .sheet import Fit, Sheet, css

_WORTH_A_MAP = (UTILISATION, "sigma_eq", "sigma_eqv", "sigma_0", "tau_R", "plastic_strain", "w")
_MODES = ("buckling_mode", "mode_1")
_FINENESS = 2  # image pixels for each pixel of the sheet
_BAND, _LEGEND_AT = 14, 580
_MOST_NUMBERS = 40
# Rows: to the right, up, and towards the viewer.
_AXONOMETRIC = np.array([[0.866, 0.5, 0], [-0.25, 0.433, 0.866], [0.433, -0.75, 0.5]])


class _Picture:
    """Points are (right, up, towards the viewer)."""

    def __init__(self, points: Array, scale: Scale, height: int) -> None:
        self.fit = fit = Fit(points[:, 0] + 1j * points[:, 1], 14 + 22j, 540, height)
        # Off the grid, or rounding would open cracks where a mesh line runs through pixels.
        self._corner = complex(fit.left - 1.0137, fit.top - 1.0291)
        self._size = [int((side + 3) * _FINENESS) for side in (fit.width, fit.height)]
        self._raster = Raster(self._size[0], self._size[1], scale)

    def place(self, point: Array) -> complex:
        return complex(self.fit(complex(*point[:2])))

    def paint(self, points: Array, triangles: Array, values: Array | None, outlined: bool) -> None:
        flat = (self.fit(points[:, 0] + 1j * points[:, 1]) - self._corner) * _FINENESS
        pixels = np.c_[flat.real, flat.imag, points[:, 2] * self.fit.scale * _FINENESS]
        patches = patches_of(len(points), triangles) if outlined else None
        self._raster.paint(pixels, triangles, values, patches)

    def put_on(self, sheet: Sheet) -> float:
        """Put the picture on a sheet, and return the height that it needs beside a legend."""
        width, height = (side / _FINENESS for side in self._size)
        sheet.parts.append(
            f'<image x="{self._corner.real:.1f}" y="{self._corner.imag:.1f}" width="{width}" '
            f'height="{height}" xlink:href="{self._raster.data_uri()}"/>'
        )
        return max(self.fit.bottom + 8, 13 * _BAND + 12)


def _legend(sheet: Sheet, scale: Scale, unit: str) -> None:
    top, size = complex(_LEGEND_AT, 8 + _BAND), complex(20, _BAND)
    if scale.over:
        sheet.box(top - 1j * _BAND, size, css(scale.over))
        sheet.text(top + 42 - 0.6j * _BAND, tr("over 1"), "start")
    else:
        sheet.text(top - 13j, sheet.units.convert(unit)[0], "start")
    for index, colour in enumerate(reversed(scale.bands)):
        sheet.box(top + 1j * index * _BAND, size, css(colour))
    for index, value in enumerate(np.linspace(scale.high, scale.low, len(scale.bands) + 1)):
        text = sheet.units.number(round(value, 12), unit, 3)
        sheet.text(top + 24 + 1j * index * _BAND, text, "start")


def _grey_key(sheet: Sheet) -> None:
    at = complex(_LEGEND_AT, 12 * _BAND + 6)
    sheet.box(at, complex(20, _BAND), css(GREY))
    sheet.text(at + complex(24, _BAND / 2), tr("no verdict"), "start")


def _combination_for(result: Result, maps: Maps, key: str) -> str:
    """Deflection is shown under the load that it was verified for."""
    verified = (
        c.combination for c in result.checks if key == "w" and c.id.startswith("deflection")
    )
    return next((name for name in verified if name in maps.combinations), ENVELOPE)


def _map(result: Result, maps: Maps, quantity: Quantity, units: DisplayUnits) -> Figure:
    combination = _combination_for(result, maps, quantity.key)
    values, rates = shown_values(result, quantity.key, combination), quantity.key == UTILISATION
    grey = rates and result.verdict not in ("pass", "fail")
    scale = (
        UTILISATION_SCALE if rates else scale_for(values, quantity, units.convert(quantity.unit)[1])
    )
    x, y, z = maps.nodes.astype(float).T
    folded = bool(np.ptp(z))
    points = np.c_[x + 0.45 * abs(z), y + 0.45 * abs(z), abs(z)]
    sheet, picture = Sheet(units), _Picture(points, scale, 230)
    picture.paint(points, maps.triangles, None if grey else values, folded)
    height = picture.put_on(sheet)
    if grey:
        _grey_key(sheet)
    else:
        _legend(sheet, scale, quantity.unit)
    peak, governing = peak_node(maps.nodes, values), result.governing
    text = units.text(values[peak], quantity.unit, 3)
    if rates and governing:
        text = f"{ratio_text(governing.utilisation, units)} {tr(governing.title).lower()}"
        if governing.at and len(governing.at) == 2:
            peak = int(np.hypot(x - governing.at[0], y - governing.at[1]).argmin())
    if not grey and quantity.key not in _MODES:
        sheet.ring(at := picture.place(points[peak]), 3, fill="white")
        sheet.tag(complex(min(at.real, _LEGEND_AT - 3 * len(text) - 10), at.imag - 13), text)
    caption = said(quantity.title)
    if combination != ENVELOPE:
        caption += ", " + tr("under {name}").format(name=plain(combination))
    elif quantity.by_combination and len(maps.combinations) > 1:
        caption += ", " + tr("the greatest of all combinations")
    if quantity.by_layer:
        caption += ", " + tr("in the worst layer")
    if folded and abs(z).max() > 2 * abs(z).min():
        caption += ". " + tr("All stiffeners are drawn on the near face")
    return sheet.figure(height, caption + ".")


def map_figures(result: Result, units: DisplayUnits) -> Iterator[Figure]:
    """The colour maps of a result. A profile has none, since it has diagrams along its length."""
    if (maps := result.maps) and not isinstance(maps, ProfileMaps):
        quantities = {quantity.key: quantity for quantity in maps.quantities}
        for key in (*_WORTH_A_MAP, *_MODES):
            if key in quantities and (key == UTILISATION or maps.values(key).any()):
                yield _map(result, maps, quantities[key], units)


def _in_the_model(subject: Subject, maps: Maps) -> tuple[Array, Array, Array | None]:
    # The utilisation, wherever there is a verdict.
    first = shown_values(subject.result, maps.quantities[0].key)
    nodes, triangles, values = simplified(maps.nodes, maps.triangles, first)
    if isinstance(maps, ProfileMaps):
        nodes = nodes * (1, 1, maps.stretch_to(subject.place.depth))
    frame = np.reshape(np.array(subject.place.frame), (4, 4))
    points = (nodes @ frame[:3, :3].T + frame[:3, 3]) @ _AXONOMETRIC.T
    return points, triangles, values if subject.result.verdict in ("pass", "fail") else None


def model_figure(
    subjects: Sequence[Subject],
    outlined_kinds: Collection[str],
    units: DisplayUnits,
    progress: Progress,
) -> list[Figure]:
    """A picture of the whole model, if at least two checks have a position in it."""
    meshes = {}
    for number, subject in enumerate(subjects, 1):
        progress(0, tr("Drawing the model"))
        if subject.place.frame and subject.result.maps:
            meshes[number] = _in_the_model(subject, subject.result.maps)
    if len(meshes) < 2:
        return []
    everything = np.concatenate([mesh[0] for mesh in meshes.values()])
    sheet, picture = Sheet(units), _Picture(everything, UTILISATION_SCALE, 280)
    for number, mesh in meshes.items():
        progress(0, tr("Drawing the model"))
        picture.paint(*mesh, outlined=subjects[number - 1].result.kind in outlined_kinds)
    height = picture.put_on(sheet)
    _legend(sheet, UTILISATION_SCALE, "")
    _grey_key(sheet)
    taken: list[complex] = []
    for number in sorted(meshes, key=lambda n: -(subjects[n - 1].result.utilisation or 0)):
        points = meshes[number][0]
        at = picture.place((points.min(axis=0) + points.max(axis=0)) / 2)
        if len(taken) < _MOST_NUMBERS and all(abs(at - other) > 24 for other in taken):
            sheet.tag(at, str(number))
            taken.append(at)
    caption = tr("Utilisation of the checked parts, with the numbers of the checks where they fit.")
    return [sheet.figure(height, caption)]
