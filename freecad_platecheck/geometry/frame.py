"""Planes in space, and coordinates in them."""

from collections.abc import Iterable
from itertools import product
from typing import Any

import FreeCAD as App
import numpy as np

from ..engine.arrays import Array

AXES = (App.Vector(1, 0, 0), App.Vector(0, 1, 0), App.Vector(0, 0, 1))


def as_array(vectors: Iterable[Any]) -> Array:
    return np.array([(v.x, v.y, v.z) for v in vectors], dtype=float).reshape(-1, 3)


def in_frame(frame: Any, points: Array) -> Array:
    matrix = np.array(frame.toMatrix().A).reshape(4, 4)
    return (points - matrix[:3, 3]) @ matrix[:3, :3]


def frame_of(origin: Any, x: Any, normal: Any) -> Any:
    return App.Placement(origin, App.Rotation(x, normal.cross(x), normal, "ZXY"))


def edge_points(shape: Any, count: int = 5) -> Array:
    """Points spread along all edges."""
    edges = (edge for edge in shape.Edges if edge.Length > 1e-7)
    return as_array(point for edge in edges for point in edge.discretize(count))


def inner_points(face: Any, count: int = 4) -> Array:
    """Sample points inside a face; none if its surface is a true plane."""
    if face.Surface.TypeId == "Part::GeomPlane":
        return np.zeros((0, 3))
    u0, u1, v0, v1 = face.ParameterRange
    shares = (np.arange(count) + 0.5) / count
    grid = product(u0 + (u1 - u0) * shares, v0 + (v1 - v0) * shares)
    return as_array(face.valueAt(u, v) for u, v in grid if face.isPartOfDomain(u, v))


def face_points(face: Any) -> Array:
    """Sample points on a face's edges, and inside it unless its surface is a true plane."""
    return np.r_[edge_points(face), inner_points(face)]


def fitted_plane(points: Array) -> tuple[Any, Any, float]:
    """The least-squares plane: a point, the normal, and the greatest distance of the points."""
    centre = points.mean(axis=0)
    normal = np.linalg.eigh((points - centre).T @ (points - centre))[1][:, 0]
    stray = float(abs((points - centre) @ normal).max())
    return App.Vector(*centre), App.Vector(*normal), stray
