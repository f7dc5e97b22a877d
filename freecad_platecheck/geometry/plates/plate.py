"""Recognises a flat plate in a solid, a wall of a solid, a face or a sketch."""

from dataclasses import dataclass
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from ...engine.errors import InputError
from ...engine.model.shapes.curves import Loop, place
from ...engine.model.shapes.region import Region
from ..chains import BranchError, Chain, chains, chains_of_network, narrowest_gap, network
from ..edges import all_plane_edges
from ..frame import AXES, edge_points, face_points, fitted_plane, frame_of
from .relief import FlatPlate, flattened
from .skin import FLAT, Skin
from .slab import NotOnePlateError, Slab, slab_of
from .strays import without_strays


@dataclass(frozen=True)
class MidPlane:
    """A plate's mid-plane and edges.

    `slab` is None for a face or a sketch. With `seams`, the edges bound faces, and an edge that two
    faces share is dropped.
    """

    point: Any
    normal: Any
    edges: list[Any]
    slab: Slab | None = None
    seams: bool = False


def slab_plane(slab: Slab, edges: list[Any], seams: bool = False) -> MidPlane:
    normal = App.Vector(*slab.normal)
    return MidPlane(normal * slab.middle, normal, edges, slab, seams)


def mid_plane(shape: Any) -> MidPlane:
    if shape.Solids:
        slab = slab_of(Skin(shape.Solids[0]))
        return slab_plane(slab, slab.cut_edges)
    if not shape.Edges:
        raise InputError("it has no edges")
    parts = [face_points(face) for face in shape.Faces] or [edge_points(shape)]
    point, normal, stray = fitted_plane(np.concatenate(parts))
    if stray > FLAT * shape.BoundBox.DiagonalLength:
        refusal = NotOnePlateError if len(shape.Faces) > 1 else InputError
        raise refusal(f"it is not flat: it strays {stray:.3g} mm from a plane")
    if not shape.Faces:
        return MidPlane(point, normal, shape.Edges)
    return MidPlane(
        point, normal, [edge for face in shape.Faces for edge in face.Edges], seams=True
    )


def first_frame(plane: MidPlane, own: Any, towards: Any = None) -> Any:
    """The axes of a new check. They follow the object's `own` axes where possible.

    The top face points up. On an upright plate, it is the face on the side of the point `towards`.
    """
    normal = plane.normal
    sign = normal.z if abs(normal.z) > 1e-6 else 0.0
    if not sign and towards is not None:
        sign = round((towards - plane.point).dot(normal), 6)
    axes = [own.Rotation.multVec(axis) for axis in AXES]
    normal = normal * (1 if (sign or max((axis.dot(normal) for axis in axes), key=abs)) > 0 else -1)
    origin = own.Base + normal * (plane.point - own.Base).dot(normal)
    x = next(axis for axis in axes if abs(axis.dot(normal)) < 0.9)
    frame = frame_of(origin, x - normal * x.dot(normal), normal)
    open_edges = [edge for edge in plane.edges if not edge.isClosed()]
    lines = [edge for edge in all_plane_edges(open_edges, frame) if not edge.bulge]
    square = any(abs((edge.heading(0) ** 2).imag) < 1e-6 for edge in lines)
    if abs(x.dot(normal)) < 1e-9 and (square or not lines):
        return frame
    # The shape was turned before it was stored, as in most imports: follow its longest edge.
    if lines:
        heading = max(lines, key=lambda edge: round(edge.length, 3)).heading(0)
        heading *= 1 if heading.real >= 0 else -1
        frame = frame_of(
            origin, frame.Rotation.multVec(App.Vector(heading.real, heading.imag, 0)), normal
        )
    boxes = np.array([edge.bounds for edge in all_plane_edges(plane.edges, frame)])
    return frame.multiply(App.Placement(App.Vector(*boxes[:, :2].min(axis=0), 0), App.Rotation()))


def kept_frame(plane: MidPlane, earlier: Any) -> Any:
    """The axes of an earlier reading, shifted into the mid-plane as it lies now."""
    normal = earlier.Rotation.multVec(AXES[2])
    if abs(normal.dot(plane.normal)) < 1 - 1e-8:
        raise InputError(
            "its plane has turned, so supports and loads no longer fit; make a new check"
        )
    shift = normal * (plane.point - earlier.Base).dot(normal)
    return App.Placement(earlier.Base + shift, earlier.Rotation)


def _tolerance(edges: list[Any]) -> float:
    size = Part.Compound(edges).BoundBox.DiagonalLength if edges else 0
    return 2e-6 * size + 1e-5


def closed_loops(edges: list[Any], frame: Any, seams: bool = False) -> list[Loop]:
    """The edges as closed loops: each anticlockwise, and the largest first."""
    try:
        return _loops(chains(all_plane_edges(edges, frame), _tolerance(edges), seams))
    except BranchError as error:
        raise InputError(
            f"{error}; remove the extra line or make it a construction line"
        ) from error


def _loops(found: list[Chain]) -> list[Loop]:
    if not found:
        raise InputError("it has no outline")
    if loose := [chain for chain in found if not chain.closed]:
        gap, at = narrowest_gap(loose)
        raise InputError(f"its outline is open: {gap:.3g} mm gap at {place(at)}; join the two ends")
    loops = []
    for chain in found:
        ring = Loop(chain.edges).turning(left=True).edges
        first = min(range(len(ring)), key=lambda index: ring[index].start[::-1])
        loops.append(Loop(ring[first:] + ring[:first]))
    return sorted(loops, key=lambda loop: (-round(loop.signed_area, 1), loop.bounds))


def _region(outline: Loop, holes: list[Loop]) -> Region:
    if holes and not outline.contains([hole.edges[0].point(0.37) for hole in holes]).all():
        raise InputError("it has several separate outlines, or a hole outside its outline")
    return Region(outline, tuple(holes))


def _drawn_plate(edges: list[Any], frame: Any) -> FlatPlate:
    tolerance = _tolerance(edges)
    kept, strays = without_strays(network(all_plane_edges(edges, frame), tolerance), tolerance)
    outline, *holes = (
        _loops(chains_of_network(kept, tolerance)) if strays else closed_loops(edges, frame)
    )
    notes = tuple(
        f"The line from {place(stray.edges[0].start)} to {place(stray.edges[-1].end)} is no part "
        "of the outline or of a hole, and is left out."
        for stray in strays
    )
    return FlatPlate(_region(outline, holes), notes=notes)


def flat_plate(plane: MidPlane, frame: Any) -> FlatPlate:
    slab = plane.slab
    if not slab and not plane.seams:
        return _drawn_plate(plane.edges, frame)
    outline, *holes = closed_loops(plane.edges, frame, plane.seams)
    if not slab:
        return FlatPlate(_region(outline, holes))
    if slab.is_wall:
        # A gap in a wall's face may be the foot of a rib or column, so holes come from a section.
        slab = slab.within(outline, frame)
        holes = closed_loops(slab.cut_edges, frame) if slab.cut_edges else []
    if slab.cavities[0] and holes and not outline.contains([holes[0].edges[0].point(0.37)])[0]:
        raise InputError(
            "its thickness varies: a groove deeper than half of it runs right across; give the "
            "whole plate the lesser thickness"
        )
    return flattened(slab, _region(outline, holes), frame)
