"""A plate from above, with its dimensions, supports and loads."""

from collections.abc import Sequence

import numpy as np

from ...engine.language import tr
from ...engine.model import plate as model
from ...engine.model.shapes.curves import Edge, Loop
from ...files.cases.shape_data import shape_data
from ...presentation.display_units import DisplayUnits
from ..blocks import Figure
from ..wording import amount
from .sheet import BLUE, LOAD, PAPER, Fit, Sheet, traced

_MOST_TAGS = 24


def held_edge(sheet: Sheet, line: Sequence[complex], hold: str) -> None:
    if hold == "clamped":
        sheet.path(line, colour=BLUE, width=6)
    elif hold != "free":
        sheet.path(line, colour=BLUE, width=3, dashes="2 2" if hold == "elastic" else "9 4")


def _landmarks(loop: Loop) -> list[tuple[float, float]]:
    data = shape_data(loop)
    return [data.get("centre", (0, 0))] if "circle" in data else [edge.start for edge in loop.edges]


def _on(path: Sequence[Edge], number: int) -> complex:
    """A point on the path for a tag. It varies with `number`, so that tags do not overlap."""
    return complex(*max(path, key=lambda edge: edge.length).point((0.5, 0.3, 0.7)[number % 3]))


def _draw_direction(sheet: Sheet, fit: Fit, load: model.Load) -> None:
    """Arrows for a load in the plane, which end where it acts."""
    if isinstance(load, model.PlaneForce):
        places = [load.at]
    elif isinstance(load, model.PlaneLineLoad):
        places = [edge.point(share) for edge in load.path for share in (0.1, 0.4, 0.6, 0.9)]
    else:
        return
    if run := fit(complex(*load.value)) - fit(0j):
        for place in places:
            tip = fit(complex(*place))
            sheet.arrow(tip - 13 * run / abs(run), tip, LOAD)


def _draw_loads(sheet: Sheet, fit: Fit, plate: model.Plate) -> list[tuple[complex, str]]:
    tags = []
    for number, load in enumerate(plate.loads, 1):
        _draw_direction(sheet, fit, load)
        if isinstance(load, model.PointForce | model.PlaneForce):
            at = fit(complex(*load.at))
            sheet.ring(at, 4, LOAD, LOAD)
            tags.append((at + 18, f"L{number}"))
        elif isinstance(load, model.LineLoad | model.PlaneLineLoad):
            sheet.path(*(fit(traced([edge])) for edge in load.path), colour=LOAD, width=2.5)
            tags.append((fit(_on(load.path, number + 1)), f"L{number}"))
        elif over := getattr(load, "over", None) or getattr(load, "within", None):
            points = traced(over.edges)
            points = np.clip(points.real, fit.low.real, fit.high.real) + 1j * np.clip(
                points.imag, fit.low.imag, fit.high.imag
            )
            sheet.path(fit(points), colour=LOAD, dashes="4 2", closed=True)
            tags.append((fit(points).mean() + 15j * (number % 2) - 7j, f"L{number}"))
    return tags


def plate_plan(plate: model.Plate, thickness: float, units: DisplayUnits) -> Figure:
    sheet, region = Sheet(units), plate.region
    loops = [traced(loop.edges) for loop in (region.outline, *region.holes)]
    fit = Fit(loops[0], 110 + 14j, 500, 270)
    sheet.path(*map(fit, loops), fill=PAPER)
    marks = [at for hole in region.holes for at in _landmarks(hole)]
    marks += [edge.start for edge in region.outline.edges if not edge.bulge]
    for hole, points in zip(region.holes[:_MOST_TAGS], loops[1:], strict=False):
        if radius := shape_data(hole).get("circle"):
            at = fit(points).mean()
            if radius * fit.scale < 22:  # the text does not fit inside
                at -= 1j * (radius * fit.scale + 8)
            sheet.text(at, f"Ø {units.number(2 * radius, 'mm')}")
    tags = []
    for number, support in enumerate(plate.supports, 1):
        if support.point:
            sheet.ring(at := fit(complex(*support.point)), 5, BLUE, BLUE)
            tags.append((at + 19, f"S{number}"))
            marks.append(support.point)
        else:
            for edge in support.path:
                held_edge(sheet, fit(traced([edge])), support.type)
            others = (edge for one in plate.supports if one is not support for edge in one.path)
            shared = {frozenset((edge.start, edge.end)) for edge in others}
            own = [edge for edge in support.path if {edge.start, edge.end} not in shared]
            tags.append((fit(_on(own or support.path, 0 if own else number)), f"S{number}"))
            marks += [end for e in support.path if not e.bulge for end in (e.start, e.end)]
    for number, averaged in enumerate(plate.averaging_regions, 1):
        corners = fit(traced(averaged.outline.edges))
        sheet.path(corners, colour=BLUE, dashes="6 2 1 2", closed=True)
        tags.append((corners[0], f"A{number}"))
    for colour, found in ((LOAD, _draw_loads(sheet, fit, plate)), (BLUE, tags)):
        for at, text in found[:_MOST_TAGS]:
            sheet.tag(at, text, colour)
    sheet.overall_and_chain(fit, [x for x, _ in marks], [y for _, y in marks], 4)
    sheet.axes(complex(fit.left - 92, fit.bottom + 44), "x", "y")
    caption = tr(
        "Plan of the top face, in {unit}; t = {thickness}. Supports S are dashed where hinged, "
        "solid where clamped and dotted where elastic. Loads L on the whole plate are not drawn."
    ).format(unit=units.convert("mm")[0], thickness=amount(thickness, "mm", units))
    return sheet.figure(fit.bottom + 56, caption)
