"""The face that a panel was picked by, found again after the model has changed."""

from typing import Any

import FreeCAD as App

from ...engine.errors import InputError
from ..source import Source
from . import polygons
from .junctions import Plate
from .model import Model
from .pieces import THICKEST

_SAME_WAY = 0.95  # the cosine between two normals


def _normal(face: Any) -> Any:
    u0, u1, v0, v1 = face.ParameterRange
    return face.normalAt((u0 + u1) / 2, (v0 + v1) / 2)


def face_data(source: Source, name: str) -> dict[str, Any]:
    """The data by which a picked face is found again, in its object's own axes."""
    face, own = source.element(name), source.placement.inverse()
    return {
        "name": name,
        "faces": source.shape.countElement("Face"),
        "centre": list(own.multVec(face.CenterOfMass)),
        "normal": list(own.Rotation.multVec(_normal(face))),
    }


def kept_face(source: Source, kept: dict[str, Any]) -> Any:
    """Find a picked face again: by its name if only sizes have changed, otherwise by its place."""
    own, faces = source.placement, source.shape.Faces
    centre = own.multVec(App.Vector(*kept["centre"]))
    normal = own.Rotation.multVec(App.Vector(*kept["normal"]))
    if len(faces) == kept["faces"]:
        named = source.element(kept["name"])
        if _normal(named).dot(normal) > _SAME_WAY:
            return named
    alike = [
        face
        for face in faces
        if abs((face.CenterOfMass - centre).dot(normal)) < THICKEST
        and _normal(face).dot(normal) > _SAME_WAY
    ]
    if not alike:
        raise InputError(f"{source.label} no longer has the picked face; make a new check.")
    return min(alike, key=lambda face: (face.CenterOfMass - centre).Length)


def distance_from(model: Model, plate: Plate, face: Any) -> float:
    """The least distance from a face's vertices to the plane of a plate."""
    normal, level = plate.main.plane.axes[2], plate.main.faces[0].level
    return min(abs(float(model.axes @ tuple(v.Point) @ normal) - level) for v in face.Vertexes)


def plate_under(model: Model, face: Any) -> Plate | None:
    """The plate that has this face as one of its two; None for an edge or a curved face."""
    if not face.Surface.isPlanar(1e-4):
        return None
    points, triangles = face.copy().tessellate(1.0)
    largest = max(
        ([points[index] for index in triangle] for triangle in triangles),
        key=lambda t: (t[1] - t[0]).cross(t[2] - t[0]).Length,
    )
    point = model.axes @ tuple(sum(largest, App.Vector()) / 3)
    normal = model.axes @ tuple(_normal(face))
    under = [
        (polygons.beyond(piece.polygon, piece.plane.flat(point)), piece)
        for piece in model.plate_of
        if abs(piece.plane.axes[2] @ normal) > 1 - 1e-6
        and any(abs(one.level - point @ piece.plane.axes[2]) < 0.05 for one in piece.faces)
    ]
    distance, piece = min(under, key=lambda pair: pair[0], default=(0.0, None))
    return model.plate_of[piece] if piece and distance <= piece.t / 4 else None
