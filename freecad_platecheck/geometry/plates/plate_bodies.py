"""The parts of a shape that may each be a plate."""

from contextlib import suppress
from typing import Any

import numpy as np
import Part

from ...engine.errors import InputError
from ..frame import edge_points, face_points, fitted_plane
from .skin import FLAT, Skin
from .slab import SAME_LEVEL, Slab, slab_of
from .walls import walls_of

_MOST_FUSED = 50


def solid_bodies(shape: Any) -> list[Any]:
    """The solids of a shape. If together they make one flat plate, they are fused."""
    solids = list(shape.Solids)
    if 1 < len(solids) <= _MOST_FUSED:
        fused = solids[0].fuse(solids[1:]).Solids
        try:
            slab = slab_of(Skin(fused[0])) if len(fused) == 1 else None
        except InputError:
            return solids
        if slab and not slab.raised and not any(map(slab.is_floor, slab.sunk)):
            return list(fused)
    return solids


def thickest_ply(shape: Any, slab: Slab) -> float | None:
    """The greatest thickness among solids that are stacked to make this slab, or None."""
    solids = shape.Solids
    if len(solids) < 2 or any(map(slab.skin.shape.isSame, solids)):
        return None
    depths = (round(float(np.ptp(edge_points(solid) @ slab.normal)), 4) for solid in solids)
    return max((depth for depth in depths if depth < slab.thickness - SAME_LEVEL), default=None)


def loose_faces(shape: Any) -> list[Any]:
    """The faces that belong to no solid."""
    held = {face.hashCode() for solid in shape.Solids for face in solid.Faces}
    return [face for face in shape.Faces if face.hashCode() not in held]


def is_loose(shape: Any, name: str) -> bool:
    return any(map(shape.getElement(name).isSame, loose_faces(shape)))


def _figures(drawing: Any) -> list[Any]:
    """The plates that are drawn side by side, each with its holes and the lines nearest to it."""
    groups = Part.sortEdges(drawing.Edges)
    areas = []
    for edges in groups:
        with suppress(Part.OCCError):
            if (wire := Part.Wire(edges)).isClosed():
                areas.append(Part.Face(wire))
    outlines: list[Any] = []
    for area in sorted(areas, key=lambda face: -face.Area):
        if not any(outline.isInside(area.Vertexes[0].Point, 1e-3, True) for outline in outlines):
            outlines.append(area)
    if len(outlines) < 2:
        return [drawing]
    outlines.sort(key=lambda face: (round(face.BoundBox.XMin, 3), face.BoundBox.YMin))
    figures: list[list[Any]] = [[] for _ in outlines]
    outside = []
    for edge in drawing.Edges:
        middle = Part.Vertex(edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2))
        gaps = [outline.distToShape(middle)[0] for outline in outlines]
        figures[int(np.argmin(gaps))].append(edge)
        if min(gaps) > 1e-3:
            outside.append(edge)
    # Lines around the loops may be an outline with a gap; the loops are then its holes.
    around = Part.Compound(outside).BoundBox
    if outside and any(around.isInside(outline.CenterOfMass) for outline in outlines):
        return [drawing]
    return [Part.Compound(edges) for edges in figures]


def flat_bodies(shape: Any) -> list[Any]:
    """The loose faces, grouped where they adjoin in one plane; or the plates of a drawing."""
    faces = loose_faces(shape)
    if not faces:
        return [] if shape.Solids else _figures(shape)
    whole = Part.Compound(faces)
    stray = fitted_plane(np.concatenate([face_points(face) for face in faces]))[2]
    if stray <= FLAT * whole.BoundBox.DiagonalLength and _hang_together(faces):
        return [whole]
    return [Part.Compound([facet.face for facet in wall]) for wall in walls_of(Skin(whole))]


def _hang_together(faces: list[Any]) -> bool:
    """Whether the faces are connected. They are fused first, so that they share their edges."""
    skin = Skin(faces[0].fuse(faces[1:]) if len(faces) > 1 else faces[0])
    return len(skin.groups(skin.facets)) == 1


def body_at(bodies: list[Any], part: Any) -> Any:
    """The body that a picked face, edge or vertex belongs to."""
    if len(bodies) == 1:
        return bodies[0]
    for body in bodies:
        if any(map(part.isSame, body.Faces)):
            return body
    return min(
        bodies, key=lambda body: (round(body.distToShape(part)[0], 6), -body.common(part).Length)
    )
