"""Draws the common profiles as fully constrained sketches of their centre line."""

import cmath
import math
from itertools import pairwise
from typing import Any

import FreeCAD as App
import Part
from Sketcher import Constraint

from ...engine.errors import InputError
from ...engine.model.shapes.profile import Profile
from .folding import TOLERANCE, spot
from .shapes import RADIUS, SHAPES, Shape

__all__ = ["SHAPES", "Shape", "make_sketch"]

_START, _END = 1, 2
_Y_AXIS, _Z_AXIS = -1, -2
_MIRRORS = {"y_axis": (_Y_AXIS,), "z_axis": (_Z_AXIS,), "origin": (_Y_AXIS, _START)}


def _centre_line(shape: Shape, dimensions: dict[str, float]) -> Profile:
    """The shape as a profile of zero thickness, so that its radii are those of the centre line."""
    for name, value in dimensions.items():
        if name not in shape.dimensions:
            raise InputError(f"It has no dimension '{name}'; use {', '.join(shape.dimensions)}.")
        if not 0 < value < math.inf:
            raise InputError(f"The {name} must be greater than zero.")
        if name.endswith("_angle") and not 5 <= value <= 150:
            raise InputError(f"The {name} must be from 5° to 150°.")
    corners = shape.corners(dimensions)
    line = Profile(
        tuple((at.real, at.imag) for at in corners),
        (0.0, *[dimensions[RADIUS]] * (len(corners) - 2), 0.0),
        (0.0,) * (len(corners) - 1),
    )
    for wall, (chord, usual) in enumerate(
        zip(line.chords, pairwise(shape.corners(shape.dimensions)), strict=True)
    ):
        where = f"The wall from {spot(corners[wall])} to {spot(corners[wall + 1])}"
        if abs(chord) - sum(line.setbacks[wall : wall + 2]) < 5 * TOLERANCE:
            raise InputError(f"{where} is too short for its bends; reduce the {RADIUS}.")
        if (chord / (usual[1] - usual[0])).real < 0 and not (chord.imag and shape.on_y_axis):
            raise InputError(f"{where} runs backwards; the parts are larger than the whole.")
    return line


def _vector(at: complex) -> Any:
    return App.Vector(at.real, at.imag, 0)


def _draw_walls(sketch: Any, line: Profile) -> None:
    for wall, chord in enumerate(line.chords):
        heading = chord / abs(chord)
        start = line.points[wall] + heading * line.setbacks[wall]
        end = line.points[wall + 1] - heading * line.setbacks[wall + 1]
        sketch.addGeometry(Part.LineSegment(_vector(start), _vector(end)))


def _draw_bend(sketch: Any, line: Profile, corner: int) -> tuple[int, list[Any]]:
    """Draw a bend. Returns its arc and the constraints that make it tangent to both walls."""
    turn, radius = line.turns[corner], line.radii[corner]
    heading = line.chords[corner - 1] / abs(line.chords[corner - 1])
    start = line.points[corner] - heading * line.setbacks[corner]
    centre = start + 1j * heading * math.copysign(radius, turn)
    # The sketcher's arcs always run anticlockwise.
    first = cmath.phase(start - centre) + min(turn, 0)
    circle = Part.Circle(_vector(centre), App.Vector(0, 0, 1), radius)
    arc = sketch.addGeometry(Part.ArcOfCircle(circle, first, first + abs(turn)))
    entry, leaving = (_START, _END) if turn > 0 else (_END, _START)
    return arc, [
        Constraint("Tangent", corner - 1, _END, arc, entry),
        Constraint("Tangent", arc, leaving, corner, _START),
    ]


def _named(name: str, *arguments: Any) -> Any:
    constraint = Constraint(*arguments)
    constraint.Name = name
    return constraint


def _draw(sketch: Any, shape: Shape, line: Profile, dimensions: dict[str, float]) -> None:
    """Draw and constrain the profile. Walls come first, so their indices are the sketch's."""
    _draw_walls(sketch, line)
    last = len(line.chords) - 1
    corners, arcs, constraints = [(0, _START)], [], []
    for corner in range(1, last + 1):
        arc, tangents = _draw_bend(sketch, line, corner)
        point = sketch.addGeometry(Part.Point(_vector(line.points[corner])), True)
        constraints += tangents
        constraints += [Constraint("PointOnObject", point, _START, w) for w in (corner - 1, corner)]
        corners.append((point, _START))
        arcs.append(arc)
    corners.append((last, _END))
    constraints += [Constraint("Equal", arcs[0], arc) for arc in arcs[1:]]
    constraints += [Constraint("Horizontal", wall) for wall in shape.level]
    constraints += [Constraint("Vertical", wall) for wall in shape.upright]
    constraints += [Constraint("PointOnObject", *corners[i], _Y_AXIS) for i in shape.on_y_axis]
    constraints += [Constraint("PointOnObject", *corners[i], _Z_AXIS) for i in shape.on_z_axis]
    if shape.symmetry:
        constraints += [
            Constraint("Symmetric", *corners[i], *corners[-1 - i], *_MIRRORS[shape.symmetry])
            for i in range(len(corners) // 2)
        ]
    for measure in shape.measures:
        value = float(dimensions[measure.name])
        if measure.kind == "Angle":
            arguments = (measure.first, measure.second, math.radians(value))
            constraints.append(_named(measure.name, "Angle", *arguments))
        else:
            ends = (*corners[measure.first], *corners[measure.second])
            constraints.append(_named(measure.name, measure.kind, *ends, value))
    constraints.append(_named(RADIUS, "Radius", arcs[0], float(dimensions[RADIUS])))
    sketch.addConstraint(constraints)


def make_sketch(document: Any, shape: str, **dimensions: float) -> Any:
    """A sketch in the XY plane; dimensions that are not given take the shape's defaults."""
    if shape not in SHAPES:
        raise InputError(f"There is no profile '{shape}'; use {', '.join(SHAPES)}.")
    kind = SHAPES[shape]
    dimensions = kind.dimensions | dimensions
    try:
        line = _centre_line(kind, dimensions)
    except InputError as error:
        raise InputError(f"{kind.label}: {str(error)[0].lower()}{str(error)[1:]}") from error
    sketch = document.addObject("Sketcher::SketchObject", "Profile")
    sketch.Label = kind.label
    _draw(sketch, kind, line, dimensions)
    if sketch.solve() != 0:
        document.removeObject(sketch.Name)
        raise InputError(f"{kind.label}: the sketcher cannot solve these dimensions; change them.")
    sketch.recompute()
    return sketch
