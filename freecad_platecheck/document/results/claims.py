"""What of the model a check that belongs to no structure covers."""

from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from ...engine.errors import InputError
from ...geometry.edges import wire_of
from ...geometry.parts import Area, Mark, area_of, corners_of, marked_parts
from ...geometry.structures import polygons
from ...geometry.structures.panel import edge_ribs
from .. import catalogue
from ..core.objects import sources_of
from ..panels.panel import bay_of
from ..plates.plate_model import PlateModel, plate_of
from ..profiles.profile_model import profile_of

_CHORD_ERROR = 0.2  # mm
_RELIEF = 1.25
"""A plate with a raised pattern has up to this much more volume than what is checked."""


@dataclass
class Claim:
    """Some solids and faces are covered `whole`; of the `others`, what lies in the `areas`."""

    whole: set[Mark] = field(default_factory=set)
    others: set[Mark] = field(default_factory=set)
    areas: list[Area] = field(default_factory=list)


def _plate_areas(plate: PlateModel, with_holes: bool = True) -> list[Area]:
    loops = (plate.region.outline, *(plate.region.holes if with_holes else ()))
    edges = (edge for loop in loops for edge in wire_of(loop.edges).Edges)
    lines = (edge.discretize(Deflection=_CHORD_ERROR) for edge in edges)
    sides = [(complex(a.x, a.y), complex(b.x, b.y)) for line in lines for a, b in pairwise(line)]
    axes = np.array(plate.frame.toMatrix().A).reshape(4, 4)[:3].T
    cells = (np.array([(at.real, at.imag, 0, 1) for at in c]) for c in polygons.trapezoids(sides))
    return [Area(cell @ axes, axes[2], plate.thickness or 0.0) for cell in cells]


def _is_all_of(plate: PlateModel, part: Any) -> bool:
    """Whether a solid or face is this plate, but for grooves, roundings, hems or a pattern."""
    outline, t = Part.Face(wire_of(plate.region.outline.edges)), plate.thickness or 0.0
    box, inverse = outline.BoundBox, plate.frame.inverse()
    box.enlarge(t + 2 * _CHORD_ERROR)
    box.ZMin, box.ZMax = box.ZMin - t, box.ZMax + t  # room for a hem
    corners = (inverse.multVec(App.Vector(*corner)) for corner in corners_of(part))
    size = abs(part.Volume) / t if t and part.Solids else part.Area
    return all(map(box.isInside, corners)) and size <= _RELIEF * outline.Area


def _of_plate(check: Any, parts: dict[Mark, Any]) -> Claim:
    plate = plate_of(check)
    if len(parts) == 1 and _is_all_of(plate, *parts.values()):
        return Claim(set(parts), set(), _plate_areas(plate, with_holes=False))
    return Claim(set(), set(parts), _plate_areas(plate))


def _of_panel(check: Any, parts: dict[Mark, Any]) -> Claim:
    """Its plate and stiffeners, and its flanges if it takes those from the model."""
    bay = bay_of(check, thickness=check.Thickness.Value)
    layout, model, plates = bay.layout, bay.layout.model, set(bay.plates)
    if bay.reading.flanges and check.Flanges == "model":
        ribs = (rib for upper in (False, True) for rib in edge_ribs(layout, bay.box, "x", upper))
        plates |= {rib.foot.plate for rib in ribs}
    pieces = (piece for plate in (layout.plate, *plates) for piece in plate.pieces)
    return Claim(set(), set(parts), [area_of(model, piece) for piece in pieces])


def _of_profile(check: Any, parts: dict[Mark, Any], sheet: bool) -> Claim:
    """The solids that its centre line runs through."""
    if len(parts) == 1:
        return Claim(set(parts))
    reading = profile_of(check, sheet)
    line, end = wire_of(reading.profile.path), 0.01 * reading.length
    if reading.length:
        line = line.translated(App.Vector(0, 0, end)).extrude(App.Vector(0, 0, 98 * end))
    middle = Part.Compound([line.translated(App.Vector(y, 0, 0)) for y in reading.repeats])
    middle.Placement = reading.frame
    near, around = min(reading.profile.thicknesses) / 4, middle.BoundBox
    around.enlarge(near)
    close = (mark for mark, part in parts.items() if around.intersect(part.BoundBox))
    return Claim({mark for mark in close if parts[mark].distToShape(middle)[0] < near})


def claim_of(check: Any) -> Claim:
    """A check that cannot be read stands for all of its object, and says what is wrong."""
    kind, parts = catalogue.check_type(check).tag, dict[Mark, Any]()
    try:
        for source in sources_of(check):
            parts |= marked_parts(source.shape)
        if not parts:
            return Claim()
        if kind == "panel":
            return _of_panel(check, parts)
        if kind in ("section", "sheeting"):
            return _of_profile(check, parts, sheet=kind == "sheeting")
        return _of_plate(check, parts)
    except (InputError, Part.OCCError):
        return Claim(set(parts))
