"""The supports of a plate, as objects of the document."""

from typing import Any

from ...engine.model.plate import Support
from ...files.cases.plate import SIDES, side_edges
from ...files.cases.shape_data import path_data
from ..core.fields import Field, assign, choice, quantity, to_case, when
from ..core.objects import ObjectType
from ..inputs.picks import ANCHORS, REFERENCES, Picker
from .plate_model import PlateModel, draw_path

_PLACES = {
    "outline": "Whole outline",
    "x_min": "Edge at least x",
    "x_max": "Edge at greatest x",
    "y_min": "Edge at least y",
    "y_max": "Edge at greatest y",
    "picked": "Picked in the 3D view",
    "line": "Line, by coordinates",
    "point": "Point, by coordinates",
}
_TYPES = {
    "simple": "Hinged",
    "simple_soft": "Hinged, free to twist",
    "clamped": "Clamped",
    "elastic": "Elastic",
}
_IN_PLANE = {
    "free": "Free to slide",
    "straight": "Stays straight",
    "fixed": "Fixed",
    "along": "Held along the edge",
    "across": "Held across the edge",
}
_elastic = when("Type", "elastic")

SUPPORT = ObjectType(
    "support",
    "Support",
    {
        "Support": (
            choice("On", "On", "Where the plate is held; all other edges are free", _PLACES),
            Field(
                "Start",
                "At",
                "Its x and y in the plate's axes",
                "point",
                [0, 0],
                when=when("On", "line", "point"),
            ),
            Field(
                "End",
                "To",
                "Its x and y in the plate's axes",
                "point",
                [1000, 0],
                when=when("On", "line"),
            ),
            choice("Type", "Type", "Which movements the support holds back", _TYPES, key="type"),
            choice(
                "InPlane",
                "In the plane",
                "Matters for large deflections, forces in the plane and unsymmetric layups",
                _IN_PLANE,
                key="in_plane",
            ),
            Field(
                "Settles",
                "Yields to load",
                "Otherwise only the rotation has a spring",
                "flag",
                True,
                when=_elastic,
            ),
            quantity(
                "Bedding",
                "Line spring",
                "Force per length of edge and per deflection",
                10,
                "MPa",
                when=lambda obj: _elastic(obj) and obj.Settles and obj.On != "point",
            ),
            quantity(
                "Spring",
                "Point spring",
                "The force that a unit deflection calls up",
                10000,
                "N/mm",
                when=lambda obj: _elastic(obj) and obj.Settles and obj.On in ("point", "picked"),
            ),
            quantity(
                "RotationalSpring",
                "Rotation spring",
                "Moment per length of edge and per radian",
                0,
                "N",
                key="k_phi",
                when=lambda obj: _elastic(obj) and obj.On != "point",
            ),
        ),
        "Model": (ANCHORS,),
    },
    REFERENCES,
)


def _places(support: Any, picker: Picker) -> list[Any]:
    start, end = SUPPORT["Start"].get(support), SUPPORT["End"].get(support)
    if support.On == "picked":
        picked = picker.resolve(support)
        lines = [{"line": path_data(path)} for path in picked.paths()]
        return [*lines, *({"point": list(point)} for point in picked.points)]
    return [{"line": {"line": [start, end]}, "point": {"point": start}}.get(support.On, support.On)]


def support_entries(support: Any, picker: Picker) -> list[dict[str, Any]]:
    entries = []
    for on in _places(support, picker):
        entry = {"name": support.Label, "on": on, **to_case(support, SUPPORT.fields)}
        at_point = isinstance(on, dict) and "point" in on
        if at_point:
            entry.pop("k_phi", None)
        if _elastic(support) and support.Settles:
            entry["k_w"] = SUPPORT["Spring" if at_point else "Bedding"].get(support)
        entries.append(entry)
    return entries


def build_support(check: Any, plate: PlateModel, given: Support) -> None:
    values: dict[str, Any] = {"Type": given.type, "RotationalSpring": given.k_phi}
    values["InPlane"] = given.in_plane
    values["Settles"] = given.k_w is not None or given.type != "elastic"
    if given.k_w is not None:
        values["Spring" if given.point else "Bedding"] = given.k_w
    support = SUPPORT.add_to(check, "Supports", **values)
    outlines = {side: side_edges(plate.region, side) for side in SIDES}
    outlines["outline"] = plate.region.outline.edges
    named = [name for name, edges in outlines.items() if edges == given.path]
    if given.point:
        assign(support, SUPPORT.fields, On="point", Start=given.point)
    elif named:
        support.On = named[0]
    elif len(given.path) == 1 and not given.path[0].bulge:
        assign(support, SUPPORT.fields, On="line", Start=given.path[0].start, End=given.path[0].end)
    else:
        support.On = "picked"
        plate.picker.hold(support, [(draw_path(check.Document, "Support line", given.path), "")])
