"""How one wall stands in its solid: which of its edges are joined, and where the inside is."""

from itertools import product
from typing import Any

import FreeCAD as App
import numpy as np

from ...engine.model.shapes.curves import Edge
from ...engine.model.shapes.region import Region
from ..frame import as_array, edge_points, in_frame

_SHALLOWEST_VESSEL = 0.3  # over the wall's shorter side; ribs reach less far
# Where to look for a further wall or bend: (out from the edge, off the mid-plane), in thicknesses.
_PROBES = (*product((-0.25, 0.25, 1, 2), (-0.75, 0.75)), (2, 0))


def joined_edges(body: Any, frame: Any, region: Region, t: float) -> list[Edge]:
    """The edges of the outline where the solid continues, unlike the rim of an open tank."""

    def goes_on(edge: Edge, share: float) -> bool:
        at, outwards = complex(*edge.point(share)), -1j * edge.heading(share)
        places = ((at + out * t * outwards, off * t) for out, off in _PROBES)
        points = (frame.multVec(App.Vector(xy.real, xy.imag, z)) for xy, z in places)
        return any(body.isInside(point, 1e-6, False) for point in points)

    edges = region.outline.turning(left=True).edges
    return [edge for edge in edges if all(goes_on(edge, share) for share in (0.23, 0.61))]


def names_along(shape: Any, frame: Any, edges: list[Edge], t: float) -> list[str]:
    """The shape's own edges that lie along these, in a face of the wall."""
    names = []
    for number, own in enumerate(shape.Edges, 1):
        if own.Length > t * 1.01:
            points = in_frame(frame, as_array(own.discretize(3)))
            in_wall = abs(points[:, 2]).max() < 0.51 * t
            if in_wall and any(edge.nearest(points[:, :2])[1].max() < 0.01 for edge in edges):
                names.append(f"Edge{number}")
    return names


def inner_side(body: Any, frame: Any, region: Region) -> int:
    """1 if the vessel's inside is above the top face, -1 if below, 0 if it is no vessel."""
    levels = in_frame(frame, edge_points(body))[:, 2]
    lead = levels.max() + levels.min()
    return int(np.sign(lead)) if abs(lead) > _SHALLOWEST_VESSEL * region.shorter_side else 0
