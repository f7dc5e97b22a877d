"""The axes, edges, loads and stiffeners of a panel, drawn as the check understood them."""

import math
from typing import Any

import numpy as np

from ....engine.arrays import Array
from ....engine.checks.panel.basis.girder import Loaded, loaded
from ....engine.language import tr
from ....engine.mechanics.panel.stress_field import StressField
from ....engine.model.panel import EDGES, Panel, PanelCase
from ....files.kinds import read_case
from ....presentation.display_units import DisplayUnits
from .. import nodes
from .sight import Sight

_SHARES = np.linspace(0, 1, 9)


def _direct_arrows(stress: StressField, unit: float) -> list[Array]:
    """Arrows outside the edges, with lengths proportional to the direct stress."""
    peak, arrows = max(map(abs, (*stress.sigma_x, *stress.sigma_y, stress.tau))) or 1, []
    for share in _SHARES:
        x, y = share * stress.length, share * stress.width
        for place, outwards, value in (
            (1j * y, -1, stress.along(y)),
            (stress.length + 1j * y, 1, stress.along(y)),
            (x, -1j, stress.across(x)),
            (x + 1j * stress.width, 1j, stress.across(x)),
        ):
            size = 3 * unit * float(value) / peak
            arrows += nodes.flat_arrow(
                place + outwards * (1.5 * unit + abs(size) / 2), -outwards * size, 0
            )
    return arrows


def _shear_arrows(stress: StressField, unit: float) -> list[Array]:
    middle, arrows = complex(stress.length, stress.width) / 2, []
    for side in (1, -1):
        run = side * 6 * unit * float(np.sign(stress.tau))
        arrows += nodes.flat_arrow(middle + side * (middle.real + 0.8 * unit), 1j * run, 0)
        arrows += nodes.flat_arrow(middle + 1j * side * (middle.imag + 1.2 * unit), run, 0)
    return arrows


def _patch_arrows(stress: StressField, unit: float) -> list[Array]:
    return [
        line
        for patch in stress.patches
        for x in np.linspace(patch.start, patch.end, 3)
        for line in nodes.flat_arrow(
            complex(x, stress.width + 3 * unit), -4j * unit * np.sign(patch.stress), 0
        )
    ]


def _stiffener_marks(panel: Panel) -> list[Any]:
    """The number of each stiffener, and its section drawn at its start."""
    marks = []
    for number, one in enumerate(panel.stiffeners, 1):
        order, run = ([0, 1, 2], panel.length) if one.along == "x" else ([1, 0, 2], panel.width)
        walls = [
            np.array([(0, end.real, end.imag) for end in (wall.start, wall.end)])[:, order]
            for wall in one.placed_walls(panel.thickness)
        ]
        place = np.array([0.06 * run, one.at, 0])[order]
        marks += [nodes.lines(walls, nodes.INK), nodes.label(str(number), place, pin=False)]
    return marks


def _edge_labels(panel: Panel) -> list[Any]:
    a, b = panel.length, panel.width
    places = ((0, 0.35 * b), (a, 0.35 * b), (0.6 * a, 0), (0.6 * a, b))
    return [
        nodes.label(f"{name.replace('_', ' ')}: {tr(text)}", (*place, 0), pin=False)
        for name, edge, place in zip(EDGES, panel.edges, places, strict=True)
        if (text := "partly clamped" if edge.k_phi else edge.hold) != "simple"
    ]


def _load_labels(total: Loaded, unit: float, units: DisplayUnits) -> Any:
    def sizes(*values: float) -> str:
        return " … ".join(units.text(value, "MPa") for value in dict.fromkeys(values))

    stress, pressure = total.stress, total.pressure
    a, b = stress.length, stress.width
    texts: list[tuple[str, tuple[float, ...]]] = [
        (f"{name} = {sizes(*values)}", place)
        for name, values, place in (
            ("σx", stress.sigma_x, (a + 3 * unit, 0.69 * b, 0)),
            ("σy", stress.sigma_y, (0.19 * a, b + 6 * unit, 0)),
            ("τ", (stress.tau,), (0.5 * a, -3 * unit, 0)),
        )
        if any(values)
    ]
    texts += [
        (units.text(abs(patch.force), "N"), ((spread.start + spread.end) / 2, b + 6.5 * unit, 0))
        for patch, spread in zip(total.patches, stress.patches, strict=True)
    ]
    if pressure:
        texts.append((units.text(abs(pressure), "N/mm²"), (0.875 * a, 0.375 * b, 4 * unit)))
    return nodes.group(*(nodes.load_label(f"Σ {text}", place) for text, place in texts))


def panel_glyphs(sight: Sight) -> Any:
    """The arrows show the sum of all load cases, without partial factors."""
    case: PanelCase = read_case(sight.case)[1]
    panel = case.panel
    unit = 0.03 * math.sqrt(panel.length * panel.width)
    total = loaded(case, "", {load.case: 1.0 for load in case.loads})
    arrows = [
        line
        for draw in (_direct_arrows, _shear_arrows, _patch_arrows)
        for line in draw(total.stress, unit)
    ]
    places = np.array([(x, y) for x in _SHARES[1::2] for y in _SHARES[1::2]])
    pressed = nodes.pressing_arrows(
        places * (panel.length, panel.width),
        np.full(len(places), np.sign(total.pressure)),
        panel.thickness / 2,
        unit,
    )
    return nodes.group(
        nodes.axes((-5.5 * unit, -3 * unit, panel.thickness / 2), 5 * unit),
        nodes.lines(arrows, nodes.LOAD),
        pressed,
        _load_labels(total, unit, sight.units),
        *_stiffener_marks(panel),
        *_edge_labels(panel),
    )
