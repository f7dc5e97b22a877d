"""The plate that a check stands on, whatever it is made of."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from typing import Any

import FreeCAD as App
import Part

from ...engine.errors import InputError
from ...engine.model.shapes.curves import Point, place
from ...engine.model.shapes.region import Region
from ...files.cases.shape_data import region_data
from ...geometry.edges import wire_of
from ...geometry.frame import face_points, in_frame
from ...geometry.plates import plate as reader
from ...geometry.plates.plate_bodies import (
    body_at,
    flat_bodies,
    is_loose,
    loose_faces,
    solid_bodies,
    thickest_ply,
)
from ...geometry.plates.relief import Rebate
from ...geometry.plates.skin import Skin
from ...geometry.plates.slab import NotOnePlateError
from ...geometry.plates.walls import Wall, find_wall, wall_anchor, wall_at
from ...geometry.source import Source
from ..core.fields import Field
from ..core.objects import placement_data, placement_from, source_of
from ..inputs.picks import SKETCH_FACE, Picker, renew

AXES_KEPT = Field(
    "Axes", "Axes", "The plate's axes in its object, and which solid it is", "data", {}
)
FLIPPED = Field(
    "Flipped",
    "Load the other face",
    "Pressure acts on the top face; this turns the plate over",
    "flag",
    False,
)


@dataclass(frozen=True)
class PlateModel:
    """`thickness` is None for a face or a sketch. The frame's third axis leaves the top face."""

    source: Source
    frame: Any
    region: Region
    thickness: float | None
    notes: tuple[str, ...] = ()
    rebates: tuple[Rebate, ...] = ()
    thinned_at: Point | None = None
    weakening: float = 0.0
    thickest_ply: float | None = None
    """The thickness of the thickest solid, if the plate is a stack of solids."""

    @property
    def picker(self) -> Picker:
        return Picker(self.source, self.frame)

    def geometry_keys(self) -> dict[str, Any]:
        thickness = {"thickness": self.thickness} if self.thickness else {}
        notes = {"notes": list(self.notes)} if self.notes else {}
        return region_data(self.region) | thickness | notes


@dataclass(frozen=True)
class Footing:
    """The body that a check stands on. If it covers one wall only, `faces` are that wall's."""

    source: Source
    body: Any
    faces: tuple[Any, ...] | None


def _cause(error: InputError) -> str:
    return str(error)[0].lower() + str(error)[1:].rstrip(".")


@contextmanager
def _named_after(source: Source) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        cause = _cause(error)
        raise InputError(f"{source.label} cannot be checked as a flat plate: {cause}.") from error


def _reading(source: Source, plane: reader.MidPlane, frame: Any) -> PlateModel:
    flat = reader.flat_plate(plane, frame)
    ply = thickest_ply(source.shape, plane.slab) if plane.slab else None
    if ply:
        note = f"Solids that lie on each other are read as one; the thickest has {ply:g} mm."
        flat = replace(flat, notes=(*flat.notes, note))
    return PlateModel(source, frame, **vars(flat), thickest_ply=ply)


def _first_reading(source: Source, plane: reader.MidPlane, towards: Any = None) -> PlateModel:
    return _reading(source, plane, reader.first_frame(plane, source.placement, towards))


def _readings(source: Source, bodies: list[Any]) -> tuple[dict[int, PlateModel], list[str]]:
    """The plates by the index of their body, and notes on other bodies. Raises if there is none."""
    plates, refusals = {}, []
    for index, body in enumerate(bodies):
        try:
            plates[index] = _first_reading(source, reader.mid_plane(body))
        except InputError as error:
            refusals.append((body, error))
    if not plates:
        with _named_after(source):
            raise max(refusals, key=lambda refusal: refusal[0].Area)[1]
    return plates, [
        f"The part at {place(list(body.BoundBox.Center))} is left out: {_cause(error)}."
        for body, error in refusals
    ]


def plates_in(source: Source) -> list[PlateModel]:
    """Every plate in an object. The first one's notes list the bodies that are not plates."""
    shape = source.shape
    plates, left_out = _readings(source, solid_bodies(shape) + flat_bodies(shape))
    first, *others = plates.values()
    return [replace(first, notes=(*first.notes, *left_out)), *others]


def _whole_bodies(shape: Any) -> list[Any]:
    return solid_bodies(shape) or [shape]


def _face_holder(source: Source, among: str) -> Any:
    """The faces that belong to no solid, or the regions of a sketch."""
    if among == "faces":
        return Part.Compound(loose_faces(source.shape))
    regions: list[Any] = []
    with suppress(InputError):
        while True:
            regions.append(source.element(f"{SKETCH_FACE}{len(regions) + 1}"))
    return Part.Compound(regions)


def _choose_wall(
    source: Source, holder: Any, face: Any, among: str
) -> tuple[PlateModel, dict[str, Any]]:
    joined = among != "sketch"
    wall = wall_at(Skin(holder), face, joined)
    model = _first_reading(source, wall.mid_plane(), face.CenterOfMass)
    return model, {"wall": wall_anchor(wall, source.placement, joined), "among": among}


def _choose_in_body(source: Source, body: Any, part: Any) -> tuple[PlateModel, dict[str, Any]]:
    """The body if it is one plate, or else the wall that was picked on it."""
    face = part if part is not None and part.ShapeType == "Face" else None
    plane = None
    try:
        plane = reader.mid_plane(body)
        model = _first_reading(source, plane, None if part is None else part.BoundBox.Center)
    except InputError as error:
        if face is None and isinstance(error, NotOnePlateError):
            raise InputError(f"{error}; to check one wall of it, select its face") from error
        if face is None:
            raise
        if not body.Solids:
            return _choose_wall(source, _face_holder(source, "faces"), face, "faces")
        model, axes = _choose_wall(source, body, face, "solid")
        slab = plane.slab if plane else None
        if slab and not slab.raised and model.thickness == slab.thickness:
            raise  # the wall would be the same plate with its weakening ignored
        return model, axes
    if face is not None and plane.slab and plane.slab.stands_on_it(face):
        with suppress(NotOnePlateError):  # the side of a stud or of a hem means the plate
            return _choose_wall(source, body, face, "solid")
    return model, {}


def _only_plate(source: Source, bodies: list[Any]) -> int:
    plates = _readings(source, bodies)[0] if len(bodies) > 1 else [0]
    if len(plates) > 1:
        raise InputError(f"{source.label} has {len(bodies)} solids; select a face of the plate.")
    return next(iter(plates))


def _picked_from_below(model: PlateModel, part: Any) -> bool:
    if not model.thickness or part is None or part.ShapeType != "Face":
        return False
    heights = in_frame(model.frame, face_points(part))[:, 2]
    return bool(heights.max() < -0.49 * model.thickness)


def choose_plate(source: Source, element: str) -> tuple[PlateModel, dict[str, Any]]:
    """The plate that a selection means, and the values for its check's Axes and Flipped."""
    shape, own = source.shape, source.placement
    bodies = _whole_bodies(shape)
    part = source.element(element) if element else None
    body = bodies[_only_plate(source, bodies)] if part is None else body_at(bodies, part)
    with _named_after(source):
        if element.startswith(SKETCH_FACE):
            model, axes = _choose_wall(source, _face_holder(source, "sketch"), part, "sketch")
        elif shape.Solids and element.startswith("Face") and is_loose(shape, element):
            model, axes = _choose_wall(source, _face_holder(source, "faces"), part, "faces")
        else:
            model, axes = _choose_in_body(source, body, part)
    axes |= {
        "frame": placement_data(own.inverse().multiply(model.frame)),
        "solids": len(bodies),
        "near": list(own.inverse().multVec(body.BoundBox.Center)),
    }
    # A lone plate is loaded from above, from whichever side it was picked.
    return model, {"Axes": axes, "Flipped": "wall" in axes and _picked_from_below(model, part)}


def _body_and_wall(source: Source, axes: dict[str, Any]) -> tuple[Any, Wall | None]:
    own, among = source.placement, axes.get("among", "solid")
    if among == "solid":
        bodies = _whole_bodies(source.shape)
        if len(bodies) != axes["solids"]:
            raise InputError(
                f"it now has {len(bodies)} solids, not {axes['solids']}; make a new check"
            )
        near = own.multVec(App.Vector(*axes["near"]))
        body = min(bodies, key=lambda solid: (solid.BoundBox.Center - near).Length)
    else:
        body = _face_holder(source, among)
    if "wall" not in axes:
        return body, None
    return body, find_wall(Skin(body), axes["wall"], own, joined=among != "sketch")


def footing_of(check: Any) -> Footing:
    source = source_of(check)
    with _named_after(source):
        body, wall = _body_and_wall(source, AXES_KEPT.get(check))
        if wall is None:
            return Footing(source, body, None)
        back = wall.back()[1] if body.Solids else []
        return Footing(source, body, (*wall.faces, *(facet.face for facet in back)))


def plate_of(check: Any) -> PlateModel:
    source, axes = source_of(check), AXES_KEPT.get(check)
    shape, earlier = source.shape, source.placement.multiply(placement_from(axes["frame"]))
    with _named_after(source):
        body, wall = _body_and_wall(source, axes)
        plane = wall.mid_plane() if wall else reader.mid_plane(body)
        model = _reading(source, plane, reader.kept_frame(plane, earlier))
    if wall:
        anchor = wall_anchor(wall, source.placement, joined=axes["among"] != "sketch")
        renew(check, AXES_KEPT, axes | {"wall": anchor})
    if wall and len(wall.facets) < len(body.Faces):
        rest = f"Only the selected face of {source.label} is checked; the rest of it is left out."
    elif axes["solids"] > 1 or (shape.Solids and loose_faces(shape)):
        rest = f"{source.label} holds further solids or faces, which this check leaves out."
    else:
        return model
    return replace(model, notes=(rest, *model.notes))


def build_plate(document: Any, name: str, region: Region, thickness: float) -> Source:
    """A solid whose own axes are those of the case."""
    face = Part.makeFace(
        [wire_of(loop.edges) for loop in (region.outline, *region.holes)], "Part::FaceMakerBullseye"
    )
    plate = document.addObject("Part::Feature", "Plate")
    plate.Shape, plate.Label = face.extrude(App.Vector(0, 0, -thickness)), name or "Plate"
    return Source(plate)


def own_axes(source: Source) -> dict[str, Any]:
    """The value of Axes for a plate from `build_plate`."""
    near = list(source.shape.BoundBox.Center)
    return {"frame": placement_data(App.Placement()), "solids": 1, "near": near}


def draw_path(document: Any, label: str, paths: Any) -> Source:
    """Draw a wire for a line of a case that cannot be stored as two points."""
    helper = document.addObject("Part::Feature", "Line")
    helper.Shape, helper.Label = Part.Compound([wire_of((edge,)) for edge in paths]), label
    return Source(helper)
