"""The axes, supports and loads of a plate, drawn as the check understood them."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
from pivy import coin

from ....engine.arrays import Array
from ....engine.language import tr
from ....engine.model import plate as model
from ....engine.model.actions import DESIGN
from ....engine.model.shapes.curves import Edge
from ....files.cases.entry import Entry
from ....files.cases.plate import PLATE_KEYS, read_plate
from ....presentation.display_units import DisplayUnits
from .. import nodes
from .sight import Sight

_SUPPORT_COLOURS = {
    "simple": (235, 235, 235),
    "simple_soft": (180, 215, 240),
    "clamped": (70, 80, 95),
    "elastic": (190, 150, 230),
}
_REGION_COLOUR = (150, 60, 200)


class _Glyphs:
    def __init__(self, plate: model.Plate, depth: float) -> None:
        self.plate, self.top = plate, depth / 2
        self.unit = 0.03 * math.sqrt(plate.region.size * plate.region.shorter_side)

    def traced(self, path: Sequence[Edge], level: float) -> list[Array]:
        shares = [np.linspace(0, 1, 17 if edge.bulge else 2) for edge in path]
        return [
            np.c_[e.points(s), np.full(len(s), level)] for e, s in zip(path, shares, strict=True)
        ]

    def along(self, path: Sequence[Edge]) -> Array:
        """Evenly spaced points."""
        counts = [min(max(round(edge.length / (4 * self.unit)), 1), 60) for edge in path]
        return np.concatenate(
            [e.points((np.arange(n) + 0.5) / n) for e, n in zip(path, counts, strict=True)]
        )

    def support(self, support: model.Support) -> Any:
        places = np.array([support.point]) if support.point else self.along(support.path)
        size = self.unit * (1.6 if support.point else 1)
        shape = nodes.upright_cone(0.6 * size, size, tip_up=True)
        if support.type == "clamped":
            block = nodes.node(coin.SoCube, width=1.3 * size, height=1.3 * size, depth=size)
            shape = nodes.group(nodes.moved((0, 0, -size / 2)), block)
        below = np.c_[places, np.full(len(places), -self.top)]
        # From above, the plate hides what is under it; a line or a cross shows the place.
        marks = self.traced(support.path, self.top + 0.02 * size)
        if support.point:
            arms = 0.5 * size * np.array([[(-1, 0, 0), (1, 0, 0)], [(0, -1, 0), (0, 1, 0)]])
            marks = list(arms + np.r_[support.point, self.top + 0.02 * size])
        return nodes.group(
            nodes.copies(shape, below, _SUPPORT_COLOURS[support.type]),
            nodes.lines(marks, nodes.INK, 3),
        )

    def region(self, region: model.AveragingRegion, number: int) -> Any:
        """Draw a region's outline on both faces, with its tag from the report at a corner."""
        edges, level = region.outline.edges, self.top + 0.03 * self.unit
        rims = [*self.traced(edges, level), *self.traced(edges, -level)]
        tag = nodes.label(f"A{number}", (*edges[0].start, level), pin=False)
        return nodes.group(nodes.lines(rims, _REGION_COLOUR, 3), tag)

    def arrows(self, places: Array, sizes: Array) -> Any:
        return nodes.pressing_arrows(places, sizes, self.top, self.unit)

    def spread(self, load: model.AreaLoad | model.PlanePressure) -> Any:
        x0, y0, x1, y1 = (load.over or self.plate.region.outline).bounds
        counts = [min(max(round(side / (9 * self.unit)), 2), 8) for side in (x1 - x0, y1 - y0)]
        xs, ys = (
            a + (b - a) * (np.arange(n) + 0.5) / n
            for a, b, n in zip((x0, y0), (x1, y1), counts, strict=True)
        )
        places = np.array([(x, y) for x in xs for y in ys])
        places = places[
            self.plate.region.contains(places) & (load.over.contains(places) if load.over else True)
        ]
        rim = self.traced(load.over.edges if load.over else (), self.top + 0.02 * self.unit)
        if isinstance(load, model.PlanePressure):
            arrows = self.plane_arrows(places, load.value, 2.5)
            return nodes.group(arrows, nodes.lines(rim, nodes.LOAD))
        if isinstance(load, model.VaryingPressure):
            run = np.subtract(load.end, load.start)
            sizes = np.interp((places - load.start) @ run / (run @ run), (0, 1), load.values)
            sizes /= max(map(abs, load.values)) or 1
        else:
            sizes = np.full(len(places), np.sign(load.value))
        return nodes.group(self.arrows(places, sizes), nodes.lines(rim, nodes.LOAD))

    def edge_load(self, load: model.EdgeLoad) -> Any:
        """Arrows in the plane, outside the outline."""
        x0, y0, x1, y1 = self.plate.region.outline.bounds
        peak, arrows = max(*map(abs, (*load.n_x, *load.n_y, load.n_xy))) or 1, []
        for edge in self.plate.region.outline.turning(left=True).edges:
            for share in np.linspace(0.1, 0.9, 5):
                (x, y), out = edge.point(share), -1j * edge.heading(share)
                n_x, n_y = np.interp(y, (y0, y1), load.n_x), np.interp(x, (x0, x1), load.n_y)
                force = complex(
                    n_x * out.real + load.n_xy * out.imag, load.n_xy * out.real + n_y * out.imag
                )
                arrows += nodes.flat_arrow(
                    complex(x, y) + 2 * self.unit * out, 3 * self.unit * force / peak, 0
                )
        return nodes.lines(arrows, nodes.LOAD)

    def grain(self, angle: float) -> Any:
        """A double arrow along the grain of the top layer."""
        x0, y0, x1, y1 = self.plate.region.outline.bounds
        middle = complex(0.75 * x0 + 0.25 * x1, 0.72 * y0 + 0.28 * y1)
        run, level = 5 * self.unit * np.exp(1j * np.radians(angle)), self.top + 0.03 * self.unit
        arrows = [line for way in (run, -run) for line in nodes.flat_arrow(middle, way, level)]
        return nodes.lines(arrows, (255, 255, 255), 3)

    def plane_arrows(self, places: Array, force: Sequence[float], length: float) -> Any:
        """Arrows that end where the force acts, drawn on both faces so that the solid hides
        none."""
        if not any(force):
            return nodes.group()
        run = length * self.unit * complex(*force) / math.hypot(*force)
        arrows = [
            line
            for place in places
            for level in (self.top + 0.05 * self.unit, -self.top - 0.05 * self.unit)
            for line in nodes.flat_arrow(complex(*place) - run / 2, run, level)
        ]
        return nodes.lines(arrows, nodes.LOAD, 3)

    def tag_place(self, load: model.Load, number: int) -> Array:
        """The position of a load's tag, at the tail of an arrow. Each load gets a different one."""
        share = (0.42, 0.82, 0.62, 0.27, 0.95)[number % 5]
        if isinstance(load, model.PointForce | model.PlaneForce):
            place = np.array(load.at)
        elif isinstance(load, model.LineLoad | model.PlaneLineLoad):
            place = np.array(max(load.path, key=lambda edge: edge.length).point(share))
        else:
            x0, y0, x1, y1 = (getattr(load, "over", None) or self.plate.region.outline).bounds
            if isinstance(load, model.EdgeLoad):
                return np.array([x0 + share * (x1 - x0), y1 + 5 * self.unit, 0])
            place = np.array([x0 + 0.8 * (x1 - x0), y0 + share * (y1 - y0)])
        if isinstance(load, model.PlaneLoad) and any(load.value):
            back = 5 * self.unit * np.array(load.value) / math.hypot(*load.value)
            return np.r_[place - back, self.top]
        lift = 0 if isinstance(load, model.SelfWeight) else 3.5 * self.unit
        return np.r_[place, self.top + lift]

    def load(self, load: model.Load, number: int) -> Any:
        if isinstance(load, model.SelfWeight):
            beside_tag = self.tag_place(load, number)[:2] + 5 * self.unit * np.array(load.gravity)
            return self.plane_arrows(np.array([beside_tag]), load.gravity, 4)
        if isinstance(load, model.PlaneForce):
            return self.plane_arrows(np.array([load.at]), load.value, 4.5)
        if isinstance(load, model.PlaneLineLoad):
            line = self.traced(load.path, self.top + 0.02 * self.unit)
            arrows = self.plane_arrows(self.along(load.path), load.value, 3.5)
            return nodes.group(arrows, nodes.lines(line, nodes.LOAD, 3))
        if isinstance(load, model.EdgeLoad):
            return self.edge_load(load)
        if isinstance(load, model.PointForce):
            return self.arrows(np.array([load.at]), np.array([1.8 * np.sign(load.value)]))
        if isinstance(load, model.LineLoad):
            places, line = (
                self.along(load.path),
                self.traced(load.path, self.top + 0.02 * self.unit),
            )
            return nodes.group(
                self.arrows(places, np.full(len(places), np.sign(load.value))),
                nodes.lines(line, nodes.LOAD, 3),
            )
        return self.spread(load)

    def axes(self) -> Any:
        """Draw the axes beside the plate, where they hide nothing."""
        x0, y0, _, _ = self.plate.region.outline.bounds
        return nodes.axes((x0 - 2 * self.unit, y0 - 2 * self.unit, self.top), 5 * self.unit)


def _value_text(load: model.Load, units: DisplayUnits) -> str:
    """The value of a load. Arrows show the direction, so only varying loads get signs."""
    if isinstance(load, model.SelfWeight):
        return tr("Self-weight").lower() if any(load.gravity) else ""
    if isinstance(load, model.VaryingPressure):
        first, last = load.values
        return f"{units.number(first, 'N/mm²')} … {units.text(last, 'N/mm²')}"
    if isinstance(load, model.EdgeLoad):
        return "; ".join(
            f"{name} = " + " … ".join(units.text(n, "N/mm") for n in dict.fromkeys(values))
            for name, values in (("n_x", load.n_x), ("n_y", load.n_y), ("n_xy", (load.n_xy,)))
            if any(values)
        )
    unit = "N/mm²" if isinstance(load, model.Pressure | model.PlanePressure) else "N"
    if isinstance(load, model.LineLoad | model.PlaneLineLoad):
        unit = "N/mm"
    return units.text(float(np.linalg.norm(load.value)), unit)


def load_tags(plate: model.Plate, units: DisplayUnits) -> dict[int, str]:
    """The load case and value of each load that has arrows, by its place in the list."""
    return {
        number: text if load.case == DESIGN else f"{load.case}: {text}"
        for number, load in enumerate(plate.loads)
        if (text := _value_text(load, units))
    }


def plate_glyphs(sight: Sight) -> Any:
    case, depth, units = sight.case, sight.depth, sight.units
    keys = {key: Entry(case.get(key), key) for key in (*PLATE_KEYS, "averaging_regions")}
    plate = read_plate(keys, "kirchhoff", 1.0)
    glyphs = _Glyphs(plate, depth)
    x0, y0, x1, _ = plate.region.outline.bounds
    layers = case.get("layers", [])
    thickness = (
        f"t = {units.text(case.get('thickness') or sum(one['thickness'] for one in layers), 'mm')}"
    )
    return nodes.group(
        glyphs.axes(),
        *(glyphs.grain(top["angle"]) for top in layers[:1]),
        nodes.lines(
            glyphs.traced(plate.region.boundary, glyphs.top + 0.01 * glyphs.unit), nodes.INK, 1
        ),
        *map(glyphs.support, plate.supports),
        *(glyphs.region(one, number) for number, one in enumerate(plate.averaging_regions, 1)),
        *(glyphs.load(load, number) for number, load in enumerate(plate.loads)),
        *(
            nodes.load_label(text, glyphs.tag_place(plate.loads[number], number))
            for number, text in load_tags(plate, units).items()
        ),
        nodes.label(thickness, ((x0 + x1) / 2, y0 - 3 * glyphs.unit, 0), pin=False),
    )
