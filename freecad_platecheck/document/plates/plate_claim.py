"""What the check of a steel plate or a laminate covers of the model."""

from itertools import pairwise
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from ...geometry.edges import wire_of
from ...geometry.parts import Area, Mark, corners_of
from ...geometry.structures import polygons
from ..core.objects import Claim
from .plate_model import PlateModel, plate_of

_CHORD_ERROR = 0.2  # mm
_RELIEF = 1.25
"""A plate with a raised pattern has up to this much more volume than what is checked."""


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


def plate_claim(check: Any, parts: dict[Mark, Any]) -> Claim:
    plate = plate_of(check)
    if len(parts) == 1 and _is_all_of(plate, *parts.values()):
        return Claim(set(parts), set(), _plate_areas(plate, with_holes=False))
    return Claim(set(), set(parts), _plate_areas(plate))
