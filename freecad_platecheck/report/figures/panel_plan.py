"""A panel in plan and in section, with its dimensions and edge stresses."""

import numpy as np

from ...engine.language import tr
from ...engine.model.panel import PanelCase, PanelLoad
from ...presentation.display_units import DisplayUnits
from ..blocks import INK, Figure
from ..wording import amount
from .plate_plan import held_edge
from .sheet import LOAD, PAPER, Fit, Sheet

_SECTION_AT = 618


def _stress_block(
    sheet: Sheet, ends: tuple[complex, complex], values: tuple[float, float], outwards: complex
) -> None:
    """Arrows press on the edge where it is compressed."""
    if not any(values):
        return
    feet = np.linspace(*ends, 9) + 6 * outwards
    stresses = np.linspace(*values, 9)
    heads = feet + outwards * 26 * abs(stresses) / abs(stresses).max()
    sheet.path(heads, colour=LOAD, width=0.7)
    for foot, head, stress in zip(feet, heads, stresses, strict=True):
        sheet.arrow(*((head, foot) if stress > 0 else (foot, head)), LOAD)
    for index in (0, -1) if values[0] != values[1] else (4,):
        text = sheet.units.number(stresses[index], "MPa")
        anchor = "start" if outwards == 1 else "middle"
        sheet.text(heads[index] + (4 if outwards == 1 else -8j), text, anchor, LOAD)


def _draw_load(sheet: Sheet, fit: Fit, load: PanelLoad) -> None:
    low_right, high_left = complex(fit.right, fit.bottom), complex(fit.left, fit.top)
    high_right = complex(fit.right, fit.top)
    _stress_block(sheet, (low_right, high_right), load.compression_x, 1)
    _stress_block(sheet, (high_left, high_right), load.compression_y, -1j)
    if load.patch:
        at = fit(complex(load.patch.at, fit.high.imag))
        sheet.path(
            at - 4j + fit.scale * load.patch.bearing / 2 * np.array([-1, 1]), colour=LOAD, width=3
        )
        sheet.arrow(at - 34j, at - 6j, LOAD)
        sheet.tag(at - 38j, sheet.units.text(load.patch.force, "N"), LOAD)
    given = (
        ("τ", load.shear, "MPa"),
        ("N", load.N, "N"),
        ("M", load.M, "N·mm"),
        ("V", load.V, "N"),
    )
    if text := ", ".join(f"{n} = {sheet.units.text(v, unit)}" for n, v, unit in given if v):
        sheet.text(complex((fit.left + fit.right) / 2, fit.bottom + 62), text, colour=LOAD)


def _draw_section(sheet: Sheet, fit: Fit, case: PanelCase) -> None:
    panel = case.panel
    walls = [(0j, complex(panel.width), panel.thickness)]
    walls += [
        (wall.start, wall.end, wall.t)
        for one in panel.running("x")
        for wall in one.placed_walls(panel.thickness)
    ]
    for y, side, flange in zip((0, panel.width), (-1, 1), case.flanges or (), strict=False):
        level = y + side * flange.thickness / 2
        walls.append(
            (complex(level, -flange.width / 2), complex(level, flange.width / 2), flange.thickness)
        )
    reach = max(abs(end.imag) for wall in walls for end in wall[:2])
    across = min(fit.scale, 55 / (reach or 1))
    for *ends, t in walls:
        line = [
            complex(_SECTION_AT + end.imag * across, fit.bottom - end.real * fit.scale)
            for end in ends
        ]
        sheet.path(line, width=max(t * fit.scale, 1.3))
    sheet.text(complex(_SECTION_AT, fit.bottom + 20), tr("Section"))


def panel_plan(case: PanelCase, units: DisplayUnits) -> Figure:
    sheet, panel = Sheet(units), case.panel
    a, b = panel.length, panel.width
    corners = np.array([0, a, complex(a, b), 1j * b])
    from_above = bool(case.loads) and (any(case.loads[0].compression_y) or case.loads[0].patch)
    fit = Fit(corners, complex(100, 48 if from_above else 14), 385, 240)
    sheet.path(fit(corners), fill=PAPER)
    for edge, ends in zip(panel.edges, ([0, 3], [1, 2], [0, 1], [3, 2]), strict=True):
        held_edge(sheet, fit(corners[ends]), edge.hold)
    for number, one in enumerate(panel.stiffeners, 1):
        run, across = (a, 1j) if one.along == "x" else (1j * b, 1)
        lines = (fit(np.array([0, run]) + across * foot) for foot in one.feet)
        sheet.path(*lines, colour=INK, width=1.8)
        if len(panel.stiffeners) <= 20:
            sheet.tag(fit(run * (0.12 + 0.1 * (number % 2)) + across * one.at), str(number))
    xs, ys = ([one.at for one in panel.running(axis)] for axis in "yx")
    sheet.overall_and_chain(fit, xs, ys)
    sheet.axes(complex(fit.left - 88, fit.bottom + 44), "x", "y")
    _draw_section(sheet, fit, case)
    for load in case.loads[:1]:
        _draw_load(sheet, fit, load)
    caption = tr(
        "The panel, in {unit}; t = {thickness}. Edges are dashed where hinged and solid where "
        "clamped. Load L1 is drawn, with stresses in {stress}."
    ).format(
        unit=units.convert("mm")[0],
        thickness=amount(panel.thickness, "mm", units),
        stress=units.convert("MPa")[0],
    )
    return sheet.figure(fit.bottom + 72, caption)
