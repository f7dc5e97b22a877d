"""Finds the plane in which a shape shows its profile, and the edges that it has there."""

import cmath
import math
from collections import defaultdict
from dataclasses import dataclass, replace
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.shapes.curves import Edge, place
from ..edges import all_plane_edges
from ..frame import AXES, as_array, edge_points, fitted_plane, frame_of, in_frame
from .cuts import Cut, changes_at, left_out, plain_level, wires_at
from .folding import TOLERANCE, rounded

_SQUARE = 1e-5
"""The cosine below which two directions are at right angles."""


@dataclass(frozen=True)
class CrossSection:
    """A profile's edges in a plane. With `of_faces` they bound faces, and shared ones are seams."""

    frame: Any
    length: float
    edges: list[Edge]
    of_faces: bool
    notes: tuple[str, ...] = ()


def _own_axes(own: Any) -> list[Any]:
    return [own.Rotation.multVec(axis) for axis in AXES]


def _squared_up(frame: Any, edges: list[Any]) -> Any:
    """Turn the frame so that the main walls are level or upright, unless some already are."""
    chords = [edge.chord for edge in all_plane_edges(edges, frame) if not edge.bulge]

    def length_square_to(angle: float) -> float:
        turned = (chord * cmath.exp(-1j * angle) for chord in chords)
        return sum(abs(chord) for chord in turned if abs(cmath.phase(chord**4)) < 1e-3)

    if length_square_to(0) >= 0.1 * sum(map(abs, chords)):
        return frame
    angles = (cmath.phase(chord**4) / 4 for chord in sorted(chords, key=abs, reverse=True))
    return turned_frame(frame, max(angles, key=lambda angle: round(length_square_to(angle), 2)))


def turned_frame(frame: Any, angle: float) -> Any:
    return frame.multiply(App.Placement(App.Vector(), App.Rotation(AXES[2], math.degrees(angle))))


def _frame_across(axis: Any, own: Any) -> Any:
    """A frame normal to `axis`. Up is the object's most vertical axis, or Y if it is upright."""
    x, y, z = _own_axes(own)
    square = [v for v in (y, z, x) if abs(v.dot(axis)) < _SQUARE]
    upright = abs(axis.z) > 0.999
    if len(square) == 2:
        signed = [*square, *(v * -1 for v in square)]
        up = square[0] if upright else max(signed, key=lambda v: round(v.z, 6))
    else:
        up = AXES[1] if upright else AXES[2]
    across = up.cross(axis).normalize()
    nearest = max((x, y, z), key=lambda v: round(abs(v.dot(across)), 6))
    sign = math.copysign(1, nearest.dot(across))
    return frame_of(own.Base, across * sign, axis * sign)


def _section(
    frame: Any, own: Any, levels: Array, edges: list[Any], of_faces: bool, notes: list[str]
) -> CrossSection:
    frame = frame.multiply(App.Placement(App.Vector(0, 0, levels.min()), App.Rotation()))
    axis = frame.Rotation.multVec(AXES[2])
    if sum(abs(v.dot(axis)) < _SQUARE for v in _own_axes(own)) < 2:
        frame = _squared_up(frame, edges)
    length = rounded(np.ptp(levels)) if np.ptp(levels) > TOLERANCE else 0.0
    if length and abs(axis.z) <= 0.999:
        up = frame.Rotation.multVec(AXES[1])
        roll = math.degrees(math.acos(min(up.z / math.sqrt(1 - axis.z**2), 1)))
        if roll > 0.5:
            notes = [*notes, f"Its z axis leans {roll:.3g}° from the vertical, with the member."]
    return CrossSection(frame, length, all_plane_edges(edges, frame), of_faces, tuple(notes))


def _flat_frame(points: Array, own: Any) -> Any:
    """A frame in the plane of the points; None if they are not in one plane."""
    if np.ptp(in_frame(own, points)[:, 2]) < TOLERANCE:
        return own
    _, normal, stray = fitted_plane(points)
    return _frame_across(normal, own) if stray < TOLERANCE / 2 else None


def _normals(face: Any) -> Array:
    count = 1 if face.Surface.TypeId == "Part::GeomPlane" else 7
    u0, u1, v0, v1 = face.ParameterRange
    shares = [(index + 0.5) / count for index in range(count)]
    return as_array(
        face.normalAt(u0 + (u1 - u0) * s, v0 + (v1 - v0) * t) for s in shares for t in shares
    )


def _member_axis(body: Any, normals: list[Array]) -> Array:
    """The member's axis: the edge direction that is parallel to the most surface."""
    parallel: dict[tuple[float, ...], list[Array]] = defaultdict(list)
    for edge in body.Edges:
        if len(ends := edge.Vertexes) == 2:
            chord = ends[1].Point - ends[0].Point
            if chord.Length > max(edge.Length * (1 - 1e-5), TOLERANCE):
                heading = tuple(round(part / chord.Length, 5) for part in chord)
                parallel[max(heading, tuple(-part for part in heading))].append(np.array(chord))
    # Rank by total length, since the longest edges of a triangulated solid are diagonals.
    bundles = sorted(parallel.values(), key=lambda chords: -np.linalg.norm(chords, axis=1).sum())
    longest = [max(chords, key=lambda chord: chord @ chord) for chords in bundles[:30]]
    directions = [chord / np.linalg.norm(chord) for chord in longest]
    if not directions:
        raise InputError("it has no straight length; only straight members are checked")
    areas = np.array([abs(face.Area) for face in body.Faces])
    firsts = np.cumsum([0, *map(len, normals[:-1])])
    slants = np.maximum.reduceat(abs(np.concatenate(normals) @ np.transpose(directions)), firsts)
    # The tolerance is tight: the diagonal of a long, narrow facet is almost parallel to the axis.
    scores = areas @ np.clip(1 - slants / 1e-3, 0, 1)
    return directions[int(scores.round(3).argmax())]


def _of_cut_solid(body: Any, frame: Any, own: Any, levels: Array, odd: list[Any]) -> CrossSection:
    cuts = [Cut.of(face, frame) for face in odd]
    level = plain_level(cuts, levels.min(), levels.max())
    wires = wires_at(body, frame, level)
    if len(wires) != 1 or not wires[0].isClosed():
        raise changes_at(odd, "it is hollow, or slit along its length")
    edges = wires[0].Edges
    plain = Part.makeFace(wires, "Part::FaceMakerBullseye")
    notes = left_out(body, frame, cuts, level, plain, all_plane_edges(edges, frame))
    return _section(frame, own, levels, edges, True, notes)


def _of_member(body: Any, own: Any) -> CrossSection:
    faces, solid = body.Faces, bool(body.Solids)
    normals = [_normals(face) for face in faces]
    axis = _member_axis(body, normals)
    frame = _frame_across(App.Vector(*axis), own)

    def levels_of(part: Any) -> Array:
        return in_frame(frame, edge_points(part))[:, 2]

    levels = levels_of(body)
    start, end = levels.min(), levels.max()

    def lies_at(part: Any, level: float) -> bool:
        return bool(abs(levels_of(part) - level).max() < TOLERANCE)

    odd, first_end = [], []
    for face, slants in zip(faces, (abs(n @ axis) for n in normals), strict=True):
        if slants.min() > 0.99 and lies_at(face, start):
            first_end += face.Edges
        elif slants.min() > 0.99 and lies_at(face, end):
            continue
        elif slants.max() > 0.01 or (
            slants.max() * (end - start) > TOLERANCE
            and slants.max() * np.ptp(levels_of(face)) > TOLERANCE
        ):
            odd.append(face)
    if solid:
        if odd:
            return _of_cut_solid(body, frame, own, levels, odd)
        return _section(frame, own, levels, first_end, True, [])
    edges = [edge for edge in body.Edges if edge.Length > TOLERANCE]
    # A surface shows its holes only by their edges.
    odd += [
        edge
        for edge in edges
        if not (lies_at(edge, start) or lies_at(edge, end))
        and edge.Length - np.ptp(levels_of(edge)) > TOLERANCE
        and len(body.ancestorsOfType(edge, Part.Face)) == 1
    ]
    if odd:
        raise changes_at(odd, "a hole, notch, taper, curve or slanted end")
    return _section(frame, own, levels, [e for e in edges if lies_at(e, start)], False, [])


def fused(parts: list[Any]) -> Any:
    return parts[0].fuse(parts[1:], TOLERANCE / 2) if len(parts) > 1 else parts[0]


def _line_out_of_plane(edges: list[Any], own: Any) -> Any:
    """The one separate line without which the rest lies in a plane, or None."""
    points = [edge_points(edge) for edge in edges]
    for index, line in enumerate(points if len(edges) > 3 else ()):
        rest = np.concatenate(points[:index] + points[index + 1 :])
        apart = all(np.linalg.norm(rest - at, axis=1).min() > TOLERANCE for at in line)
        if apart and _flat_frame(rest, own) is not None:
            return edges[index]
    return None


def cross_section(shape: Any, own: Any) -> CrossSection:
    """The section of one solid, or of faces or lines. `own` are the axes of its object."""
    if shape.Solids:
        return _of_member(shape, own)
    points = edge_points(shape)
    if not len(points):
        raise InputError("it has no lines; draw a centre line or an outline")
    frame = _flat_frame(points, own)
    if frame is None and len(shape.Shells) == 1 and shape.Shells[0].isClosed():
        return _of_member(Part.Solid(shape.Shells[0]), own)
    if frame is None and shape.Faces:
        return _of_member(fused(shape.Faces), own)
    if frame is None and (stray := _line_out_of_plane(shape.Edges, own)) is not None:
        rest = Part.Compound([edge for edge in shape.Edges if not edge.isSame(stray)])
        section = cross_section(rest, own)
        note = f"The stray line through {place(tuple(stray.CenterOfMass))} is left out."
        return replace(section, notes=(*section.notes, note))
    if frame is None:
        at = points[abs(in_frame(own, points)[:, 2]).argmax()]
        raise InputError(f"its lines are not in one plane, as at {place(at)}; draw them in one")
    faces = fused(shape.Faces).Faces if shape.Faces else []
    edges = [edge for face in faces for edge in face.Edges] or shape.Edges
    levels = in_frame(frame, points)[:, 2]
    return _section(frame, own, levels, edges, bool(faces), [])
