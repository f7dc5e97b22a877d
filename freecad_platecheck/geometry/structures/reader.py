"""Reads one panel from the objects that make it up, and a stiffener's section from a sketch."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import FreeCAD as App
import Part

from ...engine.errors import InputError
from ...engine.model.shapes.curves import place
from ...engine.model.stiffener import Wall, WalledSection
from ...engine.progress import Progress, silent
from ..edges import wire_of
from ..plates.plate import closed_loops
from ..shells import shell_thicknesses
from ..source import Source
from .junctions import Plate
from .layout import Layout, Rib, spans
from .model import Model
from .panel import Bay, PanelReading, bay_in, flanges_of, is_inside, runs_across, runs_through
from .picked import distance_from, plate_under
from .polygons import Rectangle

USUAL_THICKNESS = 10.0
"""In mm, for a face that has none."""
_RIM = 4.0  # thicknesses of plate beyond a rib that stands on its edge
_WIDEST_EDGE = 3.0  # thicknesses: an end face, a bend or a weld


def model_of(
    sources: Sequence[Source], thickness: float = USUAL_THICKNESS, progress: Progress = silent
) -> Model:
    shapes = [source.shape for source in sources]
    own = shell_thicknesses(sources[0].top.Document)
    return Model(shapes, sources[0].placement, own, thickness or USUAL_THICKNESS, progress)


def _trimmed(layout: Layout) -> tuple[Rectangle, list[Rib]]:
    """The rectangle of the plate inside the ribs on its edges, and those ribs."""
    box, rim = list(layout.extent), []
    for rib in layout.ribs:
        if rib.along and runs_through(layout, rib, layout.extent):
            for upper, edge in enumerate(spans(layout.extent, rib.along)[1]):
                outwards = 1 if upper else -1
                if outwards * (edge - rib.at) <= rib.foot.half + _RIM * layout.t:
                    inset = rib.foot.half if rib.along == "x" else 0.0
                    box[2 * (rib.along == "x") + upper] = rib.at - outwards * inset
                    rim.append(rib)
    return (box[0], box[1], box[2], box[3]), rim


def _is_web(layout: Layout) -> bool:
    flanges = flanges_of(layout, _trimmed(layout)[0])
    return flanges is not None and 0.4 <= flanges[0][0] / flanges[1][0] <= 2.5


def _main_layout(model: Model, chosen: Plate | None = None) -> Layout:
    """A web with x along its flanges, or else the largest plate, unless one is chosen."""
    large = [p for p in model.plates[:3] if p.area > model.plates[0].area / 3 and not p.lies_on]
    plates = [chosen] if chosen else large or model.plates[:1]
    layouts = [Layout(model, plate) for plate in plates]
    for layout in layouts:
        for one in (layout, layout.turned()):
            if _is_web(one):
                return one
    first = layouts[0]
    if flanges_of(turned := first.turned(), _trimmed(turned)[0]):
        return first if flanges_of(first, _trimmed(first)[0]) else turned
    return turned if runs_across(first, first.ribs) else first


def _left_out(bay: Bay, rim: list[Rib], sources: Sequence[Source], picked: bool) -> list[str]:
    layout, model, notes = bay.layout, bay.layout.model, []
    joined = [layout.plate]
    for plate in joined:
        joined += {foot.plate for foot in plate.feet}.difference(joined)
    for plate in model.plates:
        label = sources[plate.main.body.source].label
        where = place(model.placed(plate.main.box.mean(axis=0)).round())
        if plate.lies_on and plate is not layout.plate:
            notes.append(f"The part of {label} that lies flat at {where} is left out.")
        elif plate not in joined and not picked:
            raise InputError(
                f"the part of {label} at {where} lies outside the panel, or does not touch it; "
                "move it onto the plate, or leave it out of the selection"
            )
    for body, faces in model.odd_faces():
        where = place(model.placed(faces[0].sides.mean(axis=(0, 1))).round())
        label = sources[body.source].label
        notes.append(f"The part of {label} at {where} is no flat plate, and is left out.")
    if any(rib.along == "y" or not bay.reading.flanges for rib in rim):
        notes.append("The plates on its edges are not checked; say under Edges how they hold it.")
    return notes


def _bay_of(layout: Layout, box: Rectangle, rim: list[Rib], may_taper: bool = False) -> Bay:
    if min(box[1] - box[0], box[3] - box[2]) < 2 * layout.t:
        raise InputError("it is a bar or a block, not a plate")
    ribs = [rib for rib in layout.ribs if rib not in rim and is_inside(rib, box)]
    try:
        bay = bay_in(layout, box, ribs, may_taper)
    except InputError as error:
        raise InputError(f"{error}; a panel is a whole rectangle") from error
    for one in bay.doubled:
        raise InputError(
            f"two stiffeners stand in one place, along {one.along} at {one.at:g} mm; remove one"
        )
    return bay


def _with_notes(bay: Bay, notes: list[str]) -> Bay:
    return replace(bay, reading=replace(bay.reading, notes=(*bay.reading.notes, *notes)))


def _stiffens(plate: Plate, main: Layout) -> bool:
    try:
        return plate in _bay_of(main, *_trimmed(main)).plates
    except InputError:
        return False


def _picked_layout(model: Model, face: Any) -> Layout | None:
    """The layout of the picked plate; None if an edge or a stiffener of the panel was picked."""
    plate, main = plate_under(model, face), _main_layout(model)
    if plate is None:
        if 2 * face.Area / face.Length > _WIDEST_EDGE * max(one.main.t for one in model.plates):
            raise InputError("the picked face is not that of a flat, thin plate")
        # An edge near the main plate selects that panel. The rim of a tank must not select its
        # floor.
        x0, x1, y0, y1 = main.extent
        if distance_from(model, main.plate, face) > 0.5 * min(x1 - x0, y1 - y0):
            raise InputError("the picked face is only an edge of a wall; pick a large face")
        return None
    if plate is main.plate:
        return main
    return None if _stiffens(plate, main) else _main_layout(model, plate)


def _read(sources: Sequence[Source], turned: bool, thickness: float, face: Any) -> Bay:
    model = model_of(sources, thickness)
    if not model.plates:
        raise InputError("it has no flat plate; select a thin solid or a face")
    picked = _picked_layout(model, face) if face else None
    layout = picked or _main_layout(model)
    layout = layout.turned() if turned else layout
    box, rim = _trimmed(layout)
    bay = _bay_of(layout, box, rim, may_taper=bool(picked))
    return _with_notes(bay, _left_out(bay, rim, sources, bool(picked)))


def _outlined(source: Source) -> list[Part.Shape]:
    """The solids of a plate and of a stiffener with this outline that stands on it."""
    loops = closed_loops(source.shape.Edges, source.placement, bool(source.shape.Faces))
    face = Part.makeFace([wire_of(loop.edges) for loop in loops], "Part::FaceMakerBullseye")
    box = face.BoundBox
    size = box.DiagonalLength
    corner = App.Vector(box.Center.x - 4 * size, box.YMin - 10, 0)
    return [
        Part.makeBox(8 * size, 10, 20 * size, corner),
        face.extrude(App.Vector(0, 0, 20 * size)),
    ]


def read_bay(
    sources: Sequence[Source],
    *,
    turned: bool = False,
    thickness: float = USUAL_THICKNESS,
    face: Any = None,
) -> Bay:
    """Read one panel. `turned` swaps x and y, and `thickness` is for faces that have none."""
    try:
        return _read(sources, turned, thickness, face)
    except InputError as error:
        if str(error).endswith("."):  # it names its object already
            raise
        raise InputError(f"{sources[0].label}: {error}.") from error


def read_panel(sources: Sequence[Source], **options: Any) -> PanelReading:
    return read_bay(sources, **options).reading


def read_stiffener_section(source: Source) -> WalledSection:
    """The section from a closed outline that stands on the plate with its least Y."""
    try:
        model = Model(_outlined(source), App.Placement())
    except InputError as error:
        raise InputError(
            f"{source.label}: {str(error).rstrip('.')}. A stiffener's sketch is its closed outline."
        ) from error
    base = next(plate for plate in model.plates if plate.main.body.source == 0)
    layout = Layout(model, base)
    found = bay_in(layout, layout.extent, layout.ribs).reading.stiffeners
    if len(found) != 1 or not isinstance(section := found[0].section, WalledSection):
        raise InputError(
            f"{source.label} is not the outline of one thin-walled stiffener, standing on its "
            "lowest edge."
        )
    sign = 1 if layout.axes[1] @ model.own[0] > 0 else -1

    def as_drawn(at: complex) -> complex:
        return complex(sign * at.real + 0.0, at.imag)

    walls = (Wall(as_drawn(wall.start), as_drawn(wall.end), wall.t) for wall in section.walls)
    return WalledSection(tuple(walls), section.name)
