"""The loads on a sheet and the forces in a section, with their values."""

from typing import Any

import numpy as np

from ....engine.arrays import Array
from ....engine.model.actions import DESIGN
from ....engine.model.section import SectionCase
from ....engine.model.sheeting import SheetingCase
from ....files.kinds import read_case
from ....presentation.display_units import DisplayUnits
from .. import nodes
from .sight import Sight

_FORCE_UNITS = {"N": "N", "M_y": "N·mm", "M_z": "N·mm", "V_z": "N", "V_y": "N", "F": "N"}
_MOST_TAGS = 6
_ARROWS = 9  # along the sheet, for each load


def pressure_tags(case: SheetingCase, units: DisplayUnits) -> list[tuple[str, float]]:
    """The text of each pressure, and its sign: positive acts down."""
    tags = []
    for load in case.loads:
        if load.pressure:
            text = units.text(abs(load.pressure), "N/mm²")
            tags.append((text if load.case == DESIGN else f"{load.case}: {text}", load.pressure))
    return [(text, float(np.sign(pressure))) for text, pressure in tags]


def force_tags(case: SectionCase, units: DisplayUnits) -> list[str]:
    """Section forces have no place along the member, and so no arrows."""
    tags = []
    for forces in case.forces:
        values = ((name, getattr(forces, name), unit) for name, unit in _FORCE_UNITS.items())
        if texts := [f"{name} = {units.text(size, unit)}" for name, size, unit in values if size]:
            tags.append(f"{forces.name}: {'; '.join(texts)}")
    return tags


def _pressure(text: str, sign: float, top: complex, length: float, share: float) -> Any:
    """A row of arrows along the sheet. `share` shifts it, to keep clear of the other rows."""
    height = 0.06 * length
    arrow = nodes.flat_arrow(top + 0.5j * height, -1j * sign * height, 0)
    stations = length * (np.arange(_ARROWS) + share) / _ARROWS
    arrows = [line + np.array([0, 0, at]) for at in stations for line in arrow]
    # Near one end, where the label of the governing point seldom is.
    place = (top.real, top.imag + (1.2 + 2.5 * share) * height, length / _ARROWS)
    return nodes.group(nodes.lines(arrows, nodes.LOAD), nodes.load_label(text, place))


def profile_loads(sight: Sight, line: Array, length: float) -> Any:
    """`line` is the profile, as complex numbers."""
    case, top = read_case(sight.case)[1], complex(line.real.mean(), line.imag.max())
    if isinstance(case, SheetingCase):
        tags = pressure_tags(case, sight.units)[:_MOST_TAGS]
        shares = (np.arange(len(tags)) + 0.3) / max(len(tags), 1)
        rows = zip(tags, shares, strict=True)
        return nodes.group(*(_pressure(*tag, top, sum(case.spans), share) for tag, share in rows))
    step = max(0.07 * length, 0.4 * np.ptp(line.imag))
    return nodes.group(
        *(
            nodes.load_label(text, (top.real, top.imag + (2 + number) * step, length / 2))
            for number, text in enumerate(force_tags(case, sight.units)[:_MOST_TAGS])
        )
    )
