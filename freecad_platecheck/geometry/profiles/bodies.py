"""Splits a shape into the bodies that may each be a member."""

from dataclasses import dataclass
from typing import Any

import Part

from ...engine.errors import InputError
from ...engine.model.shapes.curves import place
from ..frame import edge_points, in_frame
from .cross_section import fused
from .folding import TOLERANCE


@dataclass(frozen=True, eq=False)
class Body:
    """One possible member. `solids` are all solids of its object, before they were fused."""

    shape: Any
    notes: tuple[str, ...] = ()
    solids: tuple[Any, ...] = ()

    def may_hold(self, part: Any) -> bool:
        box = self.shape.BoundBox
        box.enlarge(TOLERANCE)
        return all(box.isInside(vertex.Point) for vertex in part.Vertexes)

    def without_attachments(self) -> "Body | None":
        """The one solid of full length, if all others are short like cleats; otherwise None."""
        length = self.shape.BoundBox.DiagonalLength
        own = [solid for solid in self.solids if self.may_hold(solid)]
        if len(own) < 2:
            return None
        *short, main = sorted(own, key=lambda solid: solid.BoundBox.DiagonalLength)
        if main.BoundBox.DiagonalLength < 0.98 * length:
            return None
        if short[-1].BoundBox.DiagonalLength > 0.25 * length:
            return None
        return Body(main, (f"The attached solids at {_places(short)} are not checked.",))


def _places(parts: list[Any]) -> str:
    listed = ", ".join(place(tuple(part.BoundBox.Center)) for part in parts[:4])
    return f"{listed}, …" if len(parts) > 4 else listed


def loose_faces(shape: Any) -> list[Any]:
    """The faces that belong to no solid."""
    if shape.ShapeType == "Compound":
        return [face for child in shape.childShapes() for face in loose_faces(child)]
    return [] if shape.Solids else list(shape.Faces)


def _loose_lines(shape: Any) -> list[Any]:
    if shape.ShapeType == "Compound":
        return [edge for child in shape.childShapes() for edge in _loose_lines(child)]
    return [] if shape.Faces else list(shape.Edges)


def bodies_of(shape: Any, own: Any, of_loose_faces: bool) -> list[Body]:
    """One body for each group of touching solids, or else one for all faces and lines."""
    solids, faces = shape.Solids, loose_faces(shape)
    notes = []
    if shape.Faces and (lines := _loose_lines(shape)):
        notes.append(f"The loose lines at {_places(lines)} are left out.")
        shape = Part.Compound(faces)
    if not solids:
        return [Body(shape, tuple(notes))]
    if of_loose_faces:
        if not faces:
            raise InputError("the face that was picked is gone; make a new check")
        return [Body(Part.Compound(faces), (f"The solids at {_places(solids)} are not checked.",))]
    pieces = fused(solids).Solids
    if len(pieces) < len(solids):
        notes.append("Solids that touch are read as one piece of sheet.")
    if faces:
        notes.append(f"The loose faces at {_places(faces)} are not checked.")
    if len(pieces) > 1:
        pieces.sort(key=lambda b: in_frame(own, edge_points(b)).min(axis=0).round(3).tolist())
    return [Body(piece, tuple(notes), tuple(solids)) for piece in pieces]
