"""The loads on a plate, as objects of the document."""

import cmath
import math
from contextlib import suppress
from typing import Any

from ...engine.errors import InputError
from ...engine.model import plate as model
from ...engine.model.actions import Action
from ...engine.model.shapes.curves import Edge
from ...files.cases.shape_data import path_data, shape_data
from ...geometry.plates.vessel import inner_side
from ..core.fields import Field, assign, choice, quantity, when
from ..core.objects import ObjectType
from ..inputs.actions import ACTION_FIELDS, action_values, case_of
from ..inputs.picks import ANCHORS, REFERENCES, Picker
from .plate_model import PlateModel, draw_path, footing_of, plate_of
from .plate_slope import Slope, pair

_KINDS = {
    "pressure": "Pressure",
    "varying_pressure": "Varying pressure",
    "liquid": "Liquid",
    "force": "Force over an area",
    "point_force": "Point force",
    "line_load": "Line load",
    "self_weight": "Self-weight",
    "in_plane": "Forces in the plane",
}
_AREAS = {
    "plate": "Whole plate",
    "rectangle": "Rectangle",
    "circle": "Circle",
    "picked": "Picked in the 3D view",
}
_PLACES = {"typed": "By coordinates", "picked": "Picked in the 3D view"}
_DIRECTIONS = {"across": "Across the plate", "down": "Down", "in_plane": "In the plane"}
_WET_FACES = {"loaded": "The loaded face", "other": "The other face"}
_WEIGHT_DIRECTIONS = {
    "across": "Across the plate only",
    "down": "Down",
    "shares": "By shares along x and y",
}

_spread = when("Kind", "pressure", "varying_pressure", "liquid", "force")
_placed = when("Kind", "point_force", "line_load")
_directed = when("Kind", "pressure", "point_force", "line_load")
_varying = when("Kind", "varying_pressure")


def _over(*areas: str) -> Any:
    return lambda obj: _spread(obj) and obj.Over in areas


def _typed(*kinds: str) -> Any:
    return lambda obj: _varying(obj) or (obj.Kind in kinds and obj.On == "typed")


def _weight_share(axis: str, label: str) -> Field:
    return Field(
        f"Gravity{axis}",
        label,
        "The share of the weight that acts along this axis of the plate",
        "number",
        0.0,
        when=lambda obj: obj.Kind == "self_weight" and obj.WeightDirection == "shares",
    )


def _fill_vessel(load: Any, check: Any, plate: PlateModel, slope: Slope) -> None:
    """Make a liquid a storage load, and put it on the inner face of the vessel's wall."""
    alone = sum(other.LoadCase == load.LoadCase for other in check.Loads) == 1
    if alone and load.Category == LOAD["Category"].default:
        load.Category = "imposed_E"
    footing = footing_of(check)
    if footing.faces:
        inside = inner_side(footing.body, plate.frame, plate.region)
        side = slope.across if slope.is_level else inside
        loaded = -1 if check.Flipped else 1
        load.WetFace = "other" if side * loaded < 0 else "loaded"


def suit_slope(load: Any) -> None:
    """Give a new load the usual direction for its kind on this plate's slope."""
    if load.Kind == "self_weight" and load.WeightDirection == "across":
        load.WeightDirection = "down"
    if not _placed(load):
        load.Direction = "across"
    # A plate that cannot be read has no slope; its check says why.
    with suppress(InputError):
        check = next(user for user in load.InList if hasattr(user, "Loads"))
        plate = plate_of(check)
        slope = Slope.of(plate.frame)
        if load.Kind == "liquid":
            _fill_vessel(load, check, plate, slope)
        if slope.is_level:
            return
        foot, top = slope.foot_and_top(plate.region)
        if _placed(load) and load.Direction == "across":
            load.Direction = "down"
        elif _varying(load):
            assign(load, LOAD.fields, Start=pair(foot), End=pair(top))
        elif load.Kind == "liquid" and LOAD["Level"].get(load) == LOAD["Level"].default:
            LOAD["Level"].set(load, slope.height(plate.region))


def _edge_force(name: str, label: str, tip: str) -> Field:
    return quantity(name, label, tip, 0, "N/mm", when=when("Kind", "in_plane"))


_IN_PLANE = (
    _edge_force("CompressionX1", "Push x, first", "Compression along x, at the least y"),
    _edge_force("CompressionX2", "Push x, last", "Compression along x, at the greatest y"),
    _edge_force("CompressionY1", "Push y, first", "Compression along y, at the least x"),
    _edge_force("CompressionY2", "Push y, last", "Compression along y, at the greatest x"),
    _edge_force("ShearFlow", "Shear", "The shear flow n_xy along all edges"),
)

LOAD = ObjectType(
    "load",
    "Load",
    {
        "Load": (
            choice(
                "Kind", "Kind", "Positive loads push on the top face", _KINDS, after_edit=suit_slope
            ),
            quantity(
                "Pressure",
                "Pressure",
                "On the top face, towards it",
                0.001,
                "MPa",
                when=when("Kind", "pressure", "varying_pressure"),
            ),
            quantity(
                "EndPressure",
                "End pressure",
                "At the second point, and beyond it",
                0,
                "MPa",
                when=_varying,
            ),
            quantity(
                "Force",
                "Force",
                "The whole force; across the plate, it is positive towards the top face",
                1000,
                "N",
                when=when("Kind", "force", "point_force"),
            ),
            quantity(
                "LineLoad",
                "Line load",
                "The force per length; across the plate, it is positive towards the top face",
                1,
                "N/mm",
                when=when("Kind", "line_load"),
            ),
            choice(
                "Direction",
                "Direction",
                "A pressure counts per area of the plate itself, also when it acts down",
                _DIRECTIONS,
                when=_directed,
            ),
            quantity(
                "Angle",
                "Angle from x",
                "From the plate's x axis towards its y axis",
                0,
                "deg",
                when=lambda obj: _directed(obj) and obj.Direction == "in_plane",
            ),
            quantity(
                "Density",
                "Density",
                "The density of the liquid; that of water is 1000 kg/m³",
                1000,
                "kg/m^3",
                when=when("Kind", "liquid"),
            ),
            quantity(
                "Level",
                "Level",
                "The height of the liquid's surface above the lowest point of the plate",
                1000,
                "mm",
                when=when("Kind", "liquid"),
            ),
            choice(
                "WetFace",
                "Stands against",
                "The face that the liquid presses on",
                _WET_FACES,
                when=when("Kind", "liquid"),
            ),
            Field(
                "WeightFactor",
                "Factor",
                "A factor on the plate's weight",
                "number",
                1.0,
                when=when("Kind", "self_weight"),
            ),
            choice(
                "WeightDirection",
                "Direction",
                "On a plate that is not level, part of the weight acts in the plane",
                _WEIGHT_DIRECTIONS,
                when=when("Kind", "self_weight"),
            ),
            _weight_share("X", "Share along x"),
            _weight_share("Y", "Share along y"),
            *_IN_PLANE,
            choice("On", "On", "Where on the plate the load acts", _PLACES, when=_placed),
            Field(
                "Start",
                "At",
                "Its x and y in the plate's axes",
                "point",
                [0, 0],
                when=_typed("point_force", "line_load"),
            ),
            Field(
                "End",
                "To",
                "Its x and y in the plate's axes",
                "point",
                [1000, 0],
                when=_typed("line_load"),
            ),
            choice("Over", "Over", "The area that the load covers", _AREAS, when=_spread),
            Field("Corner", "Corner", "At least x and y", "point", [0, 0], when=_over("rectangle")),
            Field(
                "Size",
                "Size",
                "The sides of the rectangle, along x and y",
                "point",
                [200, 200],
                when=_over("rectangle"),
            ),
            Field(
                "Centre",
                "Centre",
                "Its x and y in the plate's axes",
                "point",
                [0, 0],
                when=_over("circle"),
            ),
            quantity(
                "Radius",
                "Radius",
                "The radius of the loaded circle",
                100,
                "mm",
                when=_over("circle"),
            ),
        ),
        "Action": ACTION_FIELDS,
        "Model": (ANCHORS,),
    },
    REFERENCES,
)


def _areas(load: Any, picker: Picker, value: dict[str, Any]) -> list[dict[str, Any]]:
    if load.Over == "picked":
        loops = picker.resolve(load).loops(load)
        if any(
            a is not b and a.contains([b.edges[0].point(0.37)])[0] for a in loops for b in loops
        ):
            raise InputError(
                f"{load.Label}: one picked outline lies inside another; pick only one."
            )
        return [{"over": shape_data(loop)} for loop in loops]
    shapes = {
        "rectangle": {"rectangle": value["Size"], "origin": value["Corner"]},
        "circle": {"circle": value["Radius"], "centre": value["Centre"]},
    }
    return [{"over": shapes[load.Over]} if load.Over in shapes else {}]


def _places(load: Any, picker: Picker, value: dict[str, Any]) -> list[dict[str, Any]]:
    if load.On == "typed":
        lines, points = [[value["Start"], value["End"]]], [value["Start"]]
    else:
        picked = picker.resolve(load)
        lines, points = list(map(path_data, picked.paths())), list(map(list, picked.points))
        if lines if load.Kind == "point_force" else points:
            raise InputError(f"{load.Label}: pick only {'points' if lines else 'edges'} for it.")
    if load.Kind == "point_force":
        return [{"at": point} for point in points]
    return [{"line": line} for line in lines]


def _parts(load: Any, slope: Slope, sign: int) -> list[dict[str, Any]]:
    """The parts of a load that has a direction: across the plate, and in its plane."""
    name, across_key, plane_key = {
        "pressure": ("Pressure", "pressure", "plane_pressure"),
        "point_force": ("Force", "force", "plane_force"),
        "line_load": ("LineLoad", "line_load", "edge_load"),
    }[load.Kind]
    across, along = {
        "across": (sign, 0j),
        "down": (slope.across, slope.along),
        "in_plane": (0, cmath.rect(1, math.radians(LOAD["Angle"].get(load)))),
    }[load.Direction]
    size = LOAD[name].get(load)
    parts: list[dict[str, Any]] = [{across_key: across * size + 0.0}] if across else []
    return [*parts, {plane_key: pair(along * size)}] if along else parts


def _liquid(load: Any, plate: PlateModel, slope: Slope, sign: int) -> dict[str, Any]:
    density, level = LOAD["Density"].get(load), LOAD["Level"].get(load)
    if density <= 0 or level <= 0:
        raise InputError(f"{load.Label}: the density and the level of a liquid must be above zero.")
    if load.WetFace == "other":
        sign = -sign
    deepest = sign * density * 1e-9 * model.GRAVITY * level
    if slope.is_level:
        return {"pressure": deepest}
    foot = slope.foot_and_top(plate.region)[0]
    surface = foot + slope.uphill * level / abs(slope.along)
    return {"pressure": [deepest, 0.0], "from": pair(foot), "to": pair(surface)}


def _weight(load: Any, slope: Slope) -> dict[str, Any]:
    along = {
        "across": 0j,
        "down": slope.along * load.WeightFactor,
        "shares": complex(load.GravityX, load.GravityY),
    }[load.WeightDirection]
    in_plane = {"gravity": pair(along)} if along else {}
    return {"self_weight": slope.across * load.WeightFactor + 0.0, **in_plane}


def _sizes(load: Any, plate: PlateModel, sign: int, value: dict[str, Any]) -> list[dict[str, Any]]:
    slope = Slope.of(plate.frame)
    if _directed(load):
        return _parts(load, slope, sign)
    if load.Kind == "liquid":
        return [_liquid(load, plate, slope, sign)]
    if load.Kind == "self_weight":
        return [_weight(load, slope)]
    pressure, end_pressure, force = (
        sign * value[name] + 0.0 for name in ("Pressure", "EndPressure", "Force")
    )
    x_1, x_2, y_1, y_2, shear = (value[item.name] for item in _IN_PLANE)
    sizes: dict[str, dict[str, Any]] = {
        "varying_pressure": {
            "pressure": [pressure, end_pressure],
            "from": value["Start"],
            "to": value["End"],
        },
        "in_plane": {"n_x": [0 - x_1, 0 - x_2], "n_y": [0 - y_1, 0 - y_2], "n_xy": shear},
        "force": {"force": force},
    }
    return [sizes[load.Kind]]


def load_entries(load: Any, plate: PlateModel, sign: int) -> list[dict[str, Any]]:
    """`sign` is -1 where the loaded face is the bottom one; what acts down keeps its direction."""
    value = {item.name: item.get(load) for item in LOAD.fields}
    places: list[dict[str, Any]] = [{}]
    if _spread(load) or _placed(load):
        places = (_areas if _spread(load) else _places)(load, plate.picker, value)
    sizes = _sizes(load, plate, sign, value)
    return [
        {"name": load.Label} | case_of(load) | size | place for place in places for size in sizes
    ]


def _in_plane_values(name: str, force: tuple[float, float]) -> dict[str, Any]:
    size, angle = cmath.polar(complex(*force))
    return {name: size, "Direction": "in_plane", "Angle": math.degrees(angle)}


def _size_values(given: model.Load) -> dict[str, Any]:
    match given:
        case model.Pressure():
            return {"Kind": "pressure", "Pressure": given.value}
        case model.VaryingPressure(values=(first, last)):
            ends = {"Start": given.start, "End": given.end}
            return {"Kind": "varying_pressure", "Pressure": first, "EndPressure": last, **ends}
        case model.PatchForce():
            return {"Kind": "force", "Force": given.value}
        case model.PointForce():
            return {"Kind": "point_force", "Force": given.value, "Start": given.at}
        case model.LineLoad(path=(first_edge, *_)):
            ends = {"Start": first_edge.start, "End": first_edge.end}
            return {"Kind": "line_load", "LineLoad": given.value, **ends}
        case model.PlanePressure():
            return {"Kind": "pressure", **_in_plane_values("Pressure", given.value)}
        case model.PlaneForce():
            values = _in_plane_values("Force", given.value)
            return {"Kind": "point_force", "Start": given.at, **values}
        case model.PlaneLineLoad(path=(first_edge, *_)):
            ends = {"Start": first_edge.start, "End": first_edge.end}
            return {"Kind": "line_load", **_in_plane_values("LineLoad", given.value), **ends}
        case model.EdgeLoad():
            sizes = (*(0 - n for n in (*given.n_x, *given.n_y)), given.n_xy)
            return {"Kind": "in_plane"} | {f.name: v for f, v in zip(_IN_PLANE, sizes, strict=True)}
        case model.SelfWeight(gravity=(g_x, g_y)):
            shares = {"WeightDirection": "shares", "GravityX": g_x, "GravityY": g_y}
            weight = {"Kind": "self_weight", "WeightFactor": given.share}
            return weight | shares if g_x or g_y else weight
    raise InputError(f"A document cannot hold a load such as {given}.")


def build_load(
    check: Any, plate: PlateModel, given: model.Load, actions: tuple[Action, ...]
) -> None:
    load = LOAD.add_to(check, "Loads", **_size_values(given), **action_values(given.case, actions))
    path: tuple[Edge, ...] = ()
    if isinstance(given, model.LineLoad | model.PlaneLineLoad):
        if len(given.path) > 1 or given.path[0].bulge:
            load.On, path = "picked", given.path
    elif isinstance(given, model.AreaLoad | model.PlanePressure) and given.over:
        shape = shape_data(given.over)
        if "rectangle" in shape:
            corner = shape.get("origin", [0, 0])
            assign(load, LOAD.fields, Over="rectangle", Size=shape["rectangle"], Corner=corner)
        elif "circle" in shape:
            assign(load, LOAD.fields, Over="circle", Radius=shape["circle"], Centre=shape["centre"])
        else:
            load.Over, path = "picked", given.over.edges
    if path:
        plate.picker.hold(load, [(draw_path(check.Document, "Load outline", path), "")])
