"""Reads the profiles that an object of the model holds."""

import math
from dataclasses import dataclass, replace
from typing import Any, Literal

import Part

from ...engine.errors import InputError
from ...engine.model.shapes.curves import path_through, place
from ...engine.model.shapes.profile import Profile
from ..frame import as_array, edge_points, in_frame
from ..source import Source
from .bodies import Body, bodies_of, loose_faces
from .cross_section import CrossSection, cross_section, turned_frame
from .drawing import Drawn, profiles_among
from .folding import rounded
from .hems import without_hems
from .pitch import find_pitch


@dataclass(frozen=True)
class ProfileReading:
    """The frame's X is the profile's y, and its Y is z; a member runs from Z = 0 to `length`.

    `measured` is false for an open line, which has no thickness of its own. `repeats` are the
    offsets along y at which a sheet's pitch covers the model. `picked` is false if the user
    picked another profile of the object.
    """

    profile: Profile
    frame: Any
    length: float
    measured: bool
    repeats: tuple[float, ...]
    notes: tuple[str, ...]
    picked: bool = True


def _listed(thicknesses: set[float]) -> str:
    return ", ".join(f"{thickness:.4g}" for thickness in sorted(thicknesses)) + " mm"


def _thickness_notes(profile: Profile, drawn: Drawn) -> list[str]:
    checked, notes = set(profile.thicknesses), []
    if len(checked) > 1:
        notes.append(f"Its walls differ in thickness: {_listed(checked)}. Each keeps its own.")
    if others := set(map(rounded, drawn.folding.thicknesses)) - checked:
        notes.append(f"Walls outside the pitch that is checked are {_listed(others)} thick.")
    return notes


def _reading(section: CrossSection, drawn: Drawn, sheet: bool, hems: bool) -> ProfileReading:
    if not hems:
        folding, dropped = without_hems(drawn.folding)
        drawn = Drawn(folding, drawn.measured, (*drawn.notes, *dropped))
    frame, notes = section.frame, [*section.notes, *drawn.notes]
    repeats: tuple[float, ...] = (0.0,)
    if sheet:
        pitch = find_pitch(drawn.folding)
        frame, repeats = turned_frame(frame, pitch.angle), pitch.repeats
        profile = pitch.folding.profile()
        notes += pitch.notes
    else:
        profile = drawn.folding.forwards().profile()
    notes += _thickness_notes(profile, drawn)
    return ProfileReading(profile, frame, section.length, drawn.measured, repeats, tuple(notes))


def _nearest(section: CrossSection, found: list[Drawn], pick: Any) -> Drawn:
    points = in_frame(section.frame, edge_points(pick) if pick.Edges else as_array([pick.Point]))

    def distance(drawn: Drawn) -> float:
        walls = path_through([(at.real, at.imag) for at in drawn.folding.points], closed=False)
        return float(min(wall.nearest(points[:, :2])[1].min() for wall in walls))

    nearest = min(found, key=distance)
    if not section.length and distance(nearest) > 1 + 2 * max(nearest.folding.thicknesses):
        raise InputError("what was picked is no part of a profile; pick the profile itself")
    return nearest


def _picked_body(bodies: list[Body], pick: Any) -> Body:
    near = [body for body in bodies if body.may_hold(pick)] or bodies
    if len(near) == 1:
        return near[0]
    return min(near, key=lambda body: body.shape.distToShape(pick)[0])


def _read_body(
    body: Body, own: Any, pick: Any, *, sheet: bool, hems: bool, thickness: float, line: str
) -> list[ProfileReading]:
    try:
        section = cross_section(body.shape, own)
        section = replace(section, notes=(*body.notes, *section.notes))
        found = profiles_among(section.edges, section.of_faces, thickness, line)
    except InputError:
        bare = body.without_attachments()
        if bare and (pick is None or bare.may_hold(pick)):
            return _read_body(
                bare, own, pick, sheet=sheet, hems=hems, thickness=thickness, line=line
            )
        raise
    meant = found if pick is None else [_nearest(section, found, pick)]
    return [replace(_reading(section, one, sheet, hems), picked=one in meant) for one in found]


def _read_bodies(bodies: list[Body], own: Any, pick: Any, **how: Any) -> list[ProfileReading]:
    """Read all bodies. A refusal becomes a note, unless its body was picked or none is read."""
    meant = bodies if pick is None else [_picked_body(bodies, pick)]
    readings, refusals = [], []
    for body in bodies:
        try:
            found = _read_body(body, own, pick, **how)
        except InputError as error:
            if pick is not None and body in meant:
                raise
            refusals.append((place(tuple(body.shape.BoundBox.Center)), error))
        else:
            readings += [replace(one, picked=one.picked and body in meant) for one in found]
    if not readings:
        raise refusals[0][1]
    notes = [f"The solid at {at} is not checked: {error}." for at, error in refusals]
    return [replace(one, notes=(*one.notes, *notes)) for one in readings]


def is_loose_face(source: Source, element: str) -> bool:
    """Whether the pick is a face beside the object's solids."""
    if not element.startswith("Face") or not source.shape.Solids:
        return False
    pick = source.element(element)
    return any(pick.isPartner(face) for face in loose_faces(source.shape))


def read_profiles(
    source: Source,
    *,
    sheet: bool,
    line: Literal["centre", "left", "right"] = "centre",
    thickness: float | None = None,
    hems: bool = True,
    element: str = "",
    of_loose_faces: bool = False,
) -> list[ProfileReading]:
    """The profiles of an object. With `sheet`, each is one pitch from mid-trough to mid-trough.

    `line` and `thickness` apply to an open line: it is the centre line, or a face with the
    material to its left or right as traced from its end of least (y, z). Without `hems`, those
    are left out. `element` names what the user picked.
    """
    shape, thickness = source.shape, 1.0 if thickness is None else thickness
    pick = source.element(element) if element else None
    try:
        if not 0 < thickness < math.inf:
            raise InputError(f"a thickness of {thickness:g} mm is impossible; give a positive one")
        bodies = bodies_of(shape, source.placement, of_loose_faces)
        return _read_bodies(
            bodies, source.placement, pick, sheet=sheet, hems=hems, thickness=thickness, line=line
        )
    except InputError as error:
        cause = str(error)[0].lower() + str(error)[1:].rstrip(".")
        raise InputError(f"{source.label}: {cause}.") from error
    except Part.OCCError as error:
        raise InputError(
            f"{source.label}: FreeCAD cannot evaluate its shape ({error}); repair it, or select "
            "its sketch."
        ) from error
