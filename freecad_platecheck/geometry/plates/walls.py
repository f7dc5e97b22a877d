"""One flat wall of a solid or of a set of faces, and how it is found again after edits."""

from dataclasses import dataclass
from typing import Any

import FreeCAD as App
import numpy as np
import Part

from ...engine.arrays import Array
from ...engine.errors import InputError
from ..frame import face_points, in_frame
from .plate import MidPlane, mid_plane, slab_plane
from .skin import Facet, Skin, points_of
from .slab import SAME_LEVEL, NotOnePlateError, Slab, levels_of

_LEAST_BACKING = 0.3  # the fraction of a face that must have a parallel face behind it


@dataclass(frozen=True)
class Wall:
    """Flat faces that adjoin in one plane. On a solid, `normal` points out of it."""

    skin: Skin
    facets: list[Facet]
    normal: Array

    @property
    def faces(self) -> list[Any]:
        return [facet.face for facet in self.facets]

    def box_in(self, frame: Any) -> Array:
        points = in_frame(frame, points_of(self.facets))
        return np.array([points.min(axis=0), points.max(axis=0)])

    def _overlaps(self, others: list[Facet]) -> list[float]:
        """Estimate the area of each face that lies over or under the wall."""
        edge = max((e for face in self.faces for e in face.Edges), key=lambda e: e.Length)
        along = np.array(tuple(edge.tangentAt(edge.FirstParameter)))
        axes = np.array([along, np.cross(self.normal, along)]).T
        own, areas = points_of(self.facets) @ axes, []
        low, high = own.min(axis=0), own.max(axis=0)
        for other in others:
            plan = other.points @ axes
            sides = np.minimum(high, plan.max(axis=0)) - np.maximum(low, plan.min(axis=0))
            areas.append(min(float(sides.clip(0).prod()), other.area))
        return areas

    def back(self) -> tuple[float, list[Facet]]:
        """The level of the wall's other side, and the faces there."""
        front = self.facets[0].heights(self.normal)[0]
        area, facing = sum(facet.area for facet in self.facets), self.skin.facing(-self.normal)
        overlaps = dict(zip(facing, self._overlaps(facing), strict=True))
        for level, facets in levels_of(facing, self.normal)[::-1]:
            if level < front - SAME_LEVEL and sum(map(overlaps.__getitem__, facets)) > (
                _LEAST_BACKING * area
            ):
                return level, [facet for facet in facets if overlaps[facet] > 0.95 * facet.area]
        raise NotOnePlateError("the selected face has no parallel face behind it")

    def mid_plane(self) -> MidPlane:
        if not self.skin.shape.Solids:
            return mid_plane(Part.Compound(self.faces))
        front = self.facets[0].heights(self.normal)[0]
        slab = Slab(self.skin, self.normal, self.back()[0], front, self.skin.facets, is_wall=True)
        self._require_no_groove_beside(slab)
        return slab_plane(slab, [edge for face in self.faces for edge in face.Edges], seams=True)

    def _require_no_groove_beside(self, slab: Slab) -> None:
        """Refuse a face that borders a groove or step, since the span continues beyond it."""
        own = set(self.facets)
        level = {
            f
            for f in self.skin.facing(self.normal)
            if abs(slab.span([f])[0] - slab.thickness) < SAME_LEVEL
        } - own
        dips = [
            facet
            for facet in slab.sunk
            if slab.span([facet])[0] > slab.tolerance
            and slab.span([facet])[1] < slab.thickness + slab.tolerance
        ]
        for group in self.skin.groups(dips):
            beside = self.skin.neighbours(group)
            beyond = [*(beside & level), *filter(slab.is_floor, group)] if beside & own else []
            for facet, overlap in zip(beyond, self._overlaps(beyond), strict=True):
                width = 2 * facet.area / facet.face.Length
                if overlap < 0.5 * facet.area and (facet in level or width > 2 * slab.thickness):
                    raise InputError(
                        "its thickness varies: a groove or a step borders the selected face"
                    )


def _walls_facing(skin: Skin, normal: Array, joined: bool) -> list[Wall]:
    facets = skin.facing(normal) + ([] if skin.shape.Solids else skin.facing(-normal))
    return [
        Wall(skin, group, normal)
        for _, level in levels_of(facets, normal)
        for group in (skin.groups(level) if joined else [[facet] for facet in level])
    ]


def walls_of(skin: Skin) -> list[list[Facet]]:
    """All faces, grouped where they adjoin in one plane."""
    found = []
    seen: set[Facet] = set()
    for facet in skin.facets:
        if facet.normal is None:
            found.append([facet])
        elif facet not in seen:
            groups = [wall.facets for wall in _walls_facing(skin, facet.normal, joined=True)]
            found += groups
            seen.update(*groups)
    return found


def wall_at(skin: Skin, face: Any, joined: bool = True) -> Wall:
    """The wall that a face belongs to; unless `joined`, the face by itself."""
    centre, area = face.CenterOfMass, face.Area
    alike = (facet for facet in skin.facets if abs(facet.area - area) <= 1e-6 * area)
    picked = min(alike, key=lambda f: (f.face.CenterOfMass - centre).Length, default=None)
    if picked is None:
        # Solids were fused into the body, which trimmed the face.
        on_face = Part.Vertex(App.Vector(*face_points(face).mean(axis=0)))
        picked = min(skin.facets, key=lambda facet: facet.face.distToShape(on_face)[0])
    if picked.normal is None:
        raise InputError("the selected face is not flat")
    return next(w for w in _walls_facing(skin, picked.normal, joined) if picked in w.facets)


def _ranked(skin: Skin, normal: Array, own: Any, joined: bool) -> list[Wall]:
    walls = _walls_facing(skin, normal, joined)
    direction = np.array(tuple(own.Rotation.inverted().multVec(App.Vector(*normal))))

    def position(wall: Wall) -> list[float]:
        level = in_frame(own, wall.facets[0].points[:1])[0] @ direction
        return list(np.r_[level, wall.box_in(own).mean(axis=0)].round(2))

    return sorted(walls, key=position)


def wall_anchor(wall: Wall, own: Any, joined: bool = True) -> dict[str, Any]:
    """A wall's place in the object's `own` axes, and its rank among the parallel walls."""
    ranked = [other.facets for other in _ranked(wall.skin, wall.normal, own, joined)]
    normal = own.Rotation.inverted().multVec(App.Vector(*wall.normal))
    return {
        "normal": [round(part, 9) + 0.0 for part in normal],
        "box": wall.box_in(own).round(3).tolist(),
        "rank": ranked.index(wall.facets),
        "of": len(ranked),
        "faces": len(wall.skin.facets),
    }


def find_wall(skin: Skin, anchor: dict[str, Any], own: Any, joined: bool = True) -> Wall:
    """Find the anchored wall again after edits; raise an error if the match is not certain."""
    normal = np.array(tuple(own.Rotation.multVec(App.Vector(*anchor["normal"]))))
    walls, was = _ranked(skin, normal, own, joined), np.array(anchor["box"])
    shifts = [abs(wall.box_in(own) - was).max() for wall in walls]
    if walls and min(shifts) < SAME_LEVEL:
        return walls[int(np.argmin(shifts))]
    same_count = len(walls) == anchor["of"]
    if same_count and (len(walls) == 1 or len(skin.facets) == anchor["faces"]):
        return walls[anchor["rank"]]
    size = np.linalg.norm(was[1] - was[0])
    near = [index for index, shift in enumerate(shifts) if shift < 0.02 * size]
    if same_count and anchor["rank"] in near:
        return walls[anchor["rank"]]
    if len(near) == 1 and len(walls) >= anchor["of"]:
        return walls[near[0]]
    raise InputError("the selected face is lost after a change to the model; make a new check")
