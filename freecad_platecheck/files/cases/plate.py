"""The supports, loads and probes that all plates share."""

import math
from typing import get_args

import numpy as np

from ...engine.arrays import Array
from ...engine.model.actions import DESIGN
from ...engine.model.plate import (
    AveragedForces,
    AveragingRegion,
    EdgeLoad,
    Face,
    InPlane,
    LineLoad,
    Load,
    PatchForce,
    PlaneForce,
    PlaneLineLoad,
    PlanePressure,
    Plate,
    PointForce,
    Pressure,
    Probe,
    SelfWeight,
    Support,
    SupportType,
    Theory,
    VaryingPressure,
)
from ...engine.model.shapes.curves import Edge
from ...engine.model.shapes.region import Region, require_simple_loops
from ..units import ANGLE, FORCE, LENGTH, LINE_FORCE, ROTATIONAL_SPRING, STRESS, Dimension
from .entry import Entry
from .shapes import read_path, read_region, read_shape

PLATE_KEYS = ("outline", "holes", "supports", "loads", "theory", "probes")
EDGE_KEYS = ("compression_x", "compression_y", "shear", "n_x", "n_y", "n_xy")
_LOAD_KEYS = ("case", "name")
_IN_PLANE = ("edge_load", "plane_pressure", "plane_force")
SIDES = ("x_min", "y_min", "x_max", "y_max")


def side_edges(region: Region, side: str) -> tuple[Edge, ...]:
    """The straight edges of the outline that lie on one side of its bounding box."""
    index = SIDES.index(side)
    level, tolerance = region.outline.bounds[index], 1e-6 * region.size
    return tuple(
        edge
        for edge in region.outline.edges
        if max(abs(edge.bounds[index % 2 + far] - level) for far in (0, 2)) <= tolerance
    )


def _held_path(on: Entry, region: Region) -> tuple[Edge, ...]:
    if on.is_text or not on:
        name = on.choice(("outline", *SIDES))
        path = region.outline.edges if name == "outline" else side_edges(region, name)
        if not path:
            on.refuse(f"the outline has no straight edge at {name}; give the support as a line")
        return path
    if on.variant(("line", "hole", "point"), ()) == "line":
        return read_path(on.peek("line"))
    if not region.holes:
        on.refuse("the plate has no holes")
    return region.holes[on.peek("hole").whole(1, len(region.holes)) - 1].edges


def _support(entry: Entry, region: Region) -> Support:
    keys = entry.table("name", "on", "type", "in_plane", "k_w", "k_phi")
    on = keys["on"]
    kind: SupportType = keys["type"].choice(get_args(SupportType), "simple")
    at_point = bool(on) and not on.is_text and on.variant(("line", "hole", "point"), ()) == "point"
    if (kind == "elastic") != bool(keys["k_w"] or keys["k_phi"]):
        entry.refuse('the type "elastic" and the springs k_w or k_phi go together')
    if at_point and (kind == "clamped" or keys["k_phi"]):
        entry.refuse("a point cannot hold a moment in a plate; clamp a short line or a hole")
    spring = LINE_FORCE if at_point else STRESS
    return Support(
        kind,
        () if at_point else _held_path(on, region),
        on.peek("point").point() if at_point else None,
        keys["in_plane"].choice(get_args(InPlane), "free"),
        keys["k_w"].within(0, dimension=spring) if keys["k_w"] else None,
        keys["k_phi"].within(0, dimension=ROTATIONAL_SPRING, default=0.0),
    )


def _linear(entry: Entry, dimension: Dimension) -> Array:
    """A number, or the two values at the ends of a linear distribution."""
    return np.array(entry.pair(dimension) if entry.is_list else [entry.number(dimension, 0.0)] * 2)


def read_edge_load(entry: Entry, thickness: float) -> EdgeLoad:
    """Stresses are positive in compression. Membrane forces are positive in tension."""
    keys = entry.table(*_LOAD_KEYS, *EDGE_KEYS)
    n_x, n_y = (
        (
            _linear(keys[f"n_{axis}"], LINE_FORCE)
            - thickness * _linear(keys[f"compression_{axis}"], STRESS)
        ).tolist()
        for axis in "xy"
    )
    n_xy = keys["n_xy"].number(LINE_FORCE, 0.0) + thickness * keys["shear"].number(STRESS, 0.0)
    return EdgeLoad(tuple(n_x), tuple(n_y), n_xy, keys["case"].text(DESIGN))


def _load(entry: Entry, thickness: float) -> Load:
    if any(entry.peek(key) for key in EDGE_KEYS):
        return read_edge_load(entry, thickness)
    kinds = ("pressure", "force", "line_load", "self_weight", *_IN_PLANE)
    others = (*_LOAD_KEYS, "over", "from", "to", "at", "line", "gravity")
    kind = entry.variant(kinds, (*others, *EDGE_KEYS))
    value, case, over = entry.peek(kind), entry.peek("case").text(DESIGN), None
    if entry.peek("over"):
        over = read_shape(entry.peek("over"))
        require_simple_loops({entry.peek("over").where: over})
    if kind == "self_weight":
        gravity = entry.table(kind, *_LOAD_KEYS, "gravity")["gravity"]
        g_x, g_y = (part.number() for part in gravity.items(2)) if gravity else (0.0, 0.0)
        if value.value is False:
            return SelfWeight(0.0, case)
        flag = isinstance(value.value, bool)
        return SelfWeight(float(value.value) if flag else value.number(), case, (g_x, g_y))
    if kind == "edge_load":
        path = read_path(entry.table(kind, *_LOAD_KEYS, "line")["line"])
        return PlaneLineLoad(value.pair(LINE_FORCE), path, case)
    if kind == "plane_pressure":
        entry.table(kind, *_LOAD_KEYS, "over")
        return PlanePressure(value.pair(STRESS), over, case)
    if kind == "plane_force":
        return PlaneForce(
            value.pair(FORCE), entry.table(kind, *_LOAD_KEYS, "at")["at"].point(), case
        )
    if kind == "line_load":
        path = read_path(entry.table(kind, *_LOAD_KEYS, "line")["line"])
        return LineLoad(value.number(LINE_FORCE), path, case)
    if kind == "force":
        if entry.peek("at"):
            return PointForce(
                value.number(FORCE), entry.table(kind, *_LOAD_KEYS, "at")["at"].point(), case
            )
        entry.table(kind, *_LOAD_KEYS, "over")
        return PatchForce(value.number(FORCE), over, case)
    if not value.is_list:
        entry.table(kind, *_LOAD_KEYS, "over")
        return Pressure(value.number(STRESS), over, case)
    keys = entry.table(kind, *_LOAD_KEYS, "over", "from", "to")
    start, end = keys["from"].point(), keys["to"].point()
    if math.dist(start, end) < 1e-6:
        entry.refuse('"from" and "to" are the same point')
    return VaryingPressure(value.pair(STRESS), start, end, over, case)


def _names(entry: Entry) -> tuple[str, ...]:
    return tuple(item.peek("name").text("") for item in entry.items())


def _averaging_region(entry: Entry) -> AveragingRegion:
    keys = entry.table("name", "centre", "size", "angle", "forces")
    length, width = (side.positive(LENGTH) for side in keys["size"].items(2))
    return AveragingRegion(
        keys["centre"].point(),
        (length, width),
        keys["angle"].number(ANGLE, 0.0),
        keys["forces"].choice(get_args(AveragedForces), "both"),
        keys["name"].text(""),
    )


def read_plate(keys: dict[str, Entry], theory: Theory, thickness: float) -> Plate:
    region = read_region(keys["outline"], keys["holes"])
    averaged = keys["averaging_regions"].items() if "averaging_regions" in keys else ()
    return Plate(
        region,
        tuple(_support(entry, region) for entry in keys["supports"].items()),
        tuple(_load(entry, thickness) for entry in keys["loads"].items()),
        keys["theory"].choice(get_args(Theory), theory),
        _names(keys["supports"]),
        _names(keys["loads"]),
        tuple(map(_averaging_region, averaged)),
    )


def read_probes(entry: Entry, layers: int) -> tuple[Probe, ...]:
    tables = (item.table("at", "combination", "layer", "face") for item in entry.items())
    return tuple(
        Probe(
            keys["at"].point(),
            keys["combination"].text("") or None,
            keys["layer"].whole(1, layers) if keys["layer"] else None,
            keys["face"].choice(get_args(Face), "middle"),
        )
        for keys in tables
    )
