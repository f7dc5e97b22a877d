"""Cross-sections of folded sheet, gross and effective, and the spans of sheeting."""

from collections.abc import Sequence
from itertools import accumulate

import numpy as np

from ...engine.checks.profile_maps import ProfileMaps
from ...engine.language import tr
from ...engine.mechanics.thin_walled.centre_line import STATES
from ...engine.model.shapes.curves import as_complex
from ...engine.model.shapes.profile import Profile
from ...presentation.colour_scales import CLASS_COLOURS
from ...presentation.display_units import DisplayUnits
from ..blocks import FAINT, PAGE_WIDTH, Figure
from .sheet import BLUE, LOAD, Fit, Sheet, css, traced


def profile_figure(profile: Profile, units: DisplayUnits) -> Figure:
    sheet, corners = Sheet(units), np.array(profile.points)
    fit = Fit(corners, 110 + 22j, 510, 240)
    sheet.path(fit(traced(profile.path)), width=max(min(profile.thicknesses) * fit.scale, 1.5))
    middle = (fit.low + fit.high) / 2
    for wall, chord in enumerate(profile.chords):
        at, normal = corners[wall] + chord / 2, 1j * chord / abs(chord)
        inwards = normal if ((middle - at) / normal).real >= 0 else -normal
        if abs(chord) * fit.scale > 12:
            sheet.text(fit(at) + 11 * np.conj(inwards), str(wall + 1), colour=BLUE)
    sheet.overall_and_chain(fit, corners.real, corners.imag, 4)
    sheet.axes(complex(fit.left - 92, fit.bottom + 44), "y", "z")
    caption = tr(
        "The profile and the numbers of its walls. Dimensions are in {unit}, to where the centre "
        "lines meet."
    )
    return sheet.figure(fit.bottom + 56, caption.format(unit=units.convert("mm")[0]))


def spans_figure(spans: Sequence[float], units: DisplayUnits) -> Figure:
    sheet, stops = Sheet(units), [0.0, *accumulate(spans)]
    fit = Fit(np.array(stops, complex), 70 + 34j, 540, 1)
    sheet.path(fit(np.array([0, stops[-1]])), width=2.5)
    feet = fit(np.linspace(0, stops[-1], 28))
    sheet.path(feet[[0, -1]] - 26j, colour=LOAD, width=0.7)
    for foot in feet:
        sheet.arrow(foot - 26j, foot - 3j, LOAD)
    sheet.path(
        *(fit(stop) + np.array([1j, -7 + 13j, 7 + 13j]) for stop in stops),
        fill="white",
        colour=BLUE,
    )
    sheet.dimensions(stops, lambda x: fit(x) + 12j, 24j)
    return sheet.figure(80, tr("Spans, in {unit}.").format(unit=units.convert("mm")[0]))


def effective_sections(maps: ProfileMaps, units: DisplayUnits) -> Figure:
    sheet, top = Sheet(units), 8.0
    first = as_complex(next(iter(maps.shapes.values()))["points"])
    columns = min(len(maps.shapes), 2 if np.ptp(first.real) > 1.3 * np.ptp(first.imag) else 5)
    width, states = PAGE_WIDTH / columns, set()
    for index, (name, shape) in enumerate(maps.shapes.items()):
        line = as_complex(shape["points"])
        fit = Fit(line, complex(index % columns * width + 20, top), width - 40, 170)
        centroids = ((maps.gross_centroid, FAINT, "2 2"), (complex(*shape["centroid"]), LOAD, ""))
        axis = complex(*shape["axis"])
        reach = np.conj(axis) * (abs(axis.real) * fit.width + abs(axis.imag) * fit.height + 16) / 2
        middle = (fit.low + fit.high) / 2
        for centroid, colour, dashes in centroids:
            at = fit(centroid + axis * ((middle - centroid) / axis).real)
            sheet.path((at - reach, at + reach), colour=colour, width=0.8, dashes=dashes)
        sheet.path(fit(line), colour=FAINT, width=0.7)
        for state in set(shape["states"]) - {STATES.index("lost")}:
            strips = (fit(line[i : i + 2]) for i, own in enumerate(shape["states"]) if own == state)
            sheet.path(*strips, colour=css(CLASS_COLOURS[state]), width=4)
            states.add(state)
        sheet.text(complex((fit.left + fit.right) / 2, fit.bottom + 17), tr(name))
        if index % columns == columns - 1 or index == len(maps.shapes) - 1:
            top = fit.bottom + 38
    for place, state in enumerate(sorted(states)):
        sheet.box(complex(20 + 110 * place, top - 2), 22 + 4j, css(CLASS_COLOURS[state]))
        sheet.text(complex(48 + 110 * place, top), tr(STATES[state]), "start")
    caption = tr(
        "Effective sections. A thin line is lost to buckling. The dotted axis is that of the gross "
        "section, the solid one that of the effective section."
    )
    return sheet.figure(top + 10, caption)
