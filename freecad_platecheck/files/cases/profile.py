"""The keys that sections and sheeting share."""

import math
from typing import Any, get_args

from ...engine.model.cold_formed import BelowYield, ColdFormed, Corners, Gauge
from ...engine.model.shapes.profile import Profile
from ...engine.model.shapes.walls import Role, classify
from ..units import LENGTH
from .entry import Entry
from .steel import read_steel, read_steel_factors

PROFILE_KEYS = (
    "centre_line",
    "inner_radius",
    "thickness",
    "nominal",
    "walls",
    "material",
    "corners",
    "iterate_stiffeners",
    "below_yield",
)


def _each(entry: Entry, count: int) -> list[Entry]:
    return entry.items(count) if entry.is_list else [entry] * count


def _gauge(entry: Entry) -> Gauge | None:
    keys = entry.table("coating", "tolerance")
    coating = keys["coating"].within(0, 1, LENGTH, default=0.04)
    return Gauge(coating, keys["tolerance"].within(0, 30, default=5)) if entry else None


def read_profile(keys: dict[str, Entry]) -> tuple[Profile, list[Role | None]]:
    """The profile as drawn, and the roles of its walls. Vertices in straight walls are dropped."""
    vertices = [vertex.point() for vertex in keys["centre_line"].items()]
    if len(vertices) < 2:
        keys["centre_line"].expected("a list of at least two points [y, z]")
    count = len(vertices) - 1
    radii = [
        r.within(0, dimension=LENGTH, default=0) for r in _each(keys["inner_radius"], count + 1)
    ]
    thicknesses = [t.positive(LENGTH) for t in _each(keys["thickness"], count)]
    if sum(map(math.dist, vertices, vertices[1:])) > 2e4 * min(thicknesses):
        keys["centre_line"].refuse("it is over 20000 times as long as thick; check the units")
    roles: list[Any] = [
        role.choice(("auto", *get_args(Role)), "auto") for role in _each(keys["walls"], count)
    ]
    turns = Profile(tuple(vertices), (0.0,) * len(vertices), tuple(thicknesses)).turns
    kept = [
        i
        for i in range(count)
        if not i or abs(turns[i]) > 2e-3 or thicknesses[i] != thicknesses[i - 1]
    ]
    profile = Profile(
        (*(vertices[i] for i in kept), vertices[-1]),
        (0.0, *(radii[i] for i in kept[1:]), 0.0),
        tuple(thicknesses[i] for i in kept),
    )
    return profile, [None if roles[i] == "auto" else roles[i] for i in kept]


def read_cold_formed(
    keys: dict[str, Entry], factors: dict[str, Entry], periodic: bool
) -> ColdFormed:
    drawn, given = read_profile(keys)
    gauge = _gauge(keys["nominal"])
    if gauge and gauge.coating >= min(drawn.thicknesses):
        keys["nominal"].refuse("the coating is as thick as the sheet")
    return ColdFormed(
        drawn,
        classify(drawn, periodic, given),
        read_steel(keys["material"], max(drawn.thicknesses), cold_formed=True),
        read_steel_factors(factors),
        gauge,
        keys["corners"].choice(get_args(Corners), "rounded"),
        keys["iterate_stiffeners"].flag(True),
        keys["below_yield"].choice(get_args(BelowYield), "4.4(4)"),
    )
