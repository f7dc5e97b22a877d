"""A plate with its supports and loads, whatever it is made of."""

import cmath
import math
from dataclasses import dataclass
from typing import Literal

from .actions import DESIGN
from .shapes.curves import Edge, Loop, Point
from .shapes.region import Region

SupportType = Literal["simple", "simple_soft", "clamped", "elastic"]
InPlane = Literal["free", "straight", "fixed", "along", "across"]
Theory = Literal["kirchhoff", "mindlin"]
AveragedForces = Literal["both", "x", "y"]
Face = Literal["top", "middle", "bottom"]

GRAVITY = 9.81  # m/s²


@dataclass(frozen=True)
class Support:
    """Holds a path of edges, or one point.

    An elastic support has a spring `k_w` against deflection (rigid if None) and a spring `k_phi`
    against rotation about its line, both per unit length; at a point `k_w` is the whole spring.
    """

    type: SupportType
    path: tuple[Edge, ...] = ()
    point: Point | None = None
    in_plane: InPlane = "free"
    k_w: float | None = None
    k_phi: float = 0.0


@dataclass(frozen=True)
class Pressure:
    """A uniform pressure on the area that the plate, `over` and `within` have in common."""

    value: float
    over: Loop | None = None
    case: str = DESIGN
    within: Loop | None = None


@dataclass(frozen=True)
class VaryingPressure:
    """A pressure that is linear from `start` to `end`, and keeps its end values beyond them."""

    values: tuple[float, float]
    start: Point
    end: Point
    over: Loop | None = None
    case: str = DESIGN
    within: Loop | None = None


@dataclass(frozen=True)
class PatchForce:
    """A total force, spread evenly over the part of its shape that lies on the plate.

    With `within`, only the share of it that falls there acts.
    """

    value: float
    over: Loop | None = None
    case: str = DESIGN
    within: Loop | None = None


@dataclass(frozen=True)
class PointForce:
    value: float
    at: Point
    case: str = DESIGN


@dataclass(frozen=True)
class LineLoad:
    value: float
    path: tuple[Edge, ...]
    case: str = DESIGN


@dataclass(frozen=True)
class SelfWeight:
    """`share` is the part of gravity that acts along z: 1 for a horizontal plate.

    `gravity` holds its parts along x and y: (0, -1) for a wall.
    """

    share: float = 1.0
    case: str = DESIGN
    gravity: tuple[float, float] = (0.0, 0.0)


@dataclass(frozen=True)
class PlaneLineLoad:
    """A load along a line, within the plate's plane: its parts along x and y, in N/mm."""

    value: tuple[float, float]
    path: tuple[Edge, ...]
    case: str = DESIGN


@dataclass(frozen=True)
class PlanePressure:
    """A load on an area, within the plate's plane: its parts along x and y, in N/mm²."""

    value: tuple[float, float]
    over: Loop | None = None
    case: str = DESIGN


@dataclass(frozen=True)
class PlaneForce:
    """A force within the plate's plane: its parts along x and y."""

    value: tuple[float, float]
    at: Point
    case: str = DESIGN


@dataclass(frozen=True)
class EdgeLoad:
    """Membrane forces on the outline, in N/mm and positive in tension.

    `n_x` runs linearly from its value at the least y to that at the greatest, `n_y` likewise in x.
    """

    n_x: tuple[float, float] = (0.0, 0.0)
    n_y: tuple[float, float] = (0.0, 0.0)
    n_xy: float = 0.0
    case: str = DESIGN


AreaLoad = Pressure | VaryingPressure | PatchForce
PlaneLoad = PlaneLineLoad | PlanePressure | PlaneForce
Load = AreaLoad | PointForce | LineLoad | SelfWeight | EdgeLoad | PlaneLoad


def push_of(load: Load) -> complex:
    """The direction and size of a load in the plane, as x + iy. It is 0 for an edge load."""
    if isinstance(load, SelfWeight):
        return complex(*load.gravity)
    return complex(*load.value) if isinstance(load, PlaneLoad) else 0j


@dataclass(frozen=True)
class Probe:
    at: Point
    combination: str | None = None
    layer: int | None = None
    face: Face = "middle"


@dataclass(frozen=True)
class AveragingRegion:
    """A rectangle in which each force is replaced by its mean across its own direction.

    `size` and `forces` refer to its own axes, which are turned by `angle` degrees.
    """

    centre: Point
    size: tuple[float, float]
    angle: float = 0.0
    forces: AveragedForces = "both"
    name: str = ""

    @property
    def heading(self) -> complex:
        return cmath.exp(1j * math.radians(self.angle))

    @property
    def outline(self) -> Loop:
        a, b = self.size
        local = (complex(-a, -b), complex(a, -b), complex(a, b), complex(-a, b))
        corners = (complex(*self.centre) + self.heading * corner / 2 for corner in local)
        return Loop.polygon([(corner.real, corner.imag) for corner in corners])


@dataclass(frozen=True)
class Plate:
    """`support_names` and `load_names` are the user's own, in order; any may be empty."""

    region: Region
    supports: tuple[Support, ...]
    loads: tuple[Load, ...]
    theory: Theory = "kirchhoff"
    support_names: tuple[str, ...] = ()
    load_names: tuple[str, ...] = ()
    averaging_regions: tuple[AveragingRegion, ...] = ()

    @property
    def has_edge_loads(self) -> bool:
        return any(isinstance(load, EdgeLoad) for load in self.loads)

    @property
    def pushes(self) -> list[complex]:
        """The loads in the plane that the supports may have to carry, each as x + iy."""
        return [push for push in map(push_of, self.loads) if push]

    @property
    def is_loaded_in_plane(self) -> bool:
        return self.has_edge_loads or bool(self.pushes)

    @property
    def cases(self) -> tuple[str, ...]:
        """The load cases, in the order of their first load."""
        return tuple(dict.fromkeys(load.case for load in self.loads))
