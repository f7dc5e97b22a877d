"""Turns a slab with its edges, recesses and raised parts into a plate of one thickness.

Raised parts are left out. A recess is left out only if it costs almost no strength; otherwise it
becomes a hole, sets the thickness, or is refused.
"""

from dataclasses import dataclass, replace
from typing import Any, NoReturn

import numpy as np
from scipy.spatial import cKDTree

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.shapes.curves import Loop, Point, place
from ...engine.model.shapes.region import Region
from ..frame import in_frame
from .skin import Facet, points_of
from .slab import SAME_LEVEL, NotOnePlateError, Slab

_SHALLOW = 0.2  # the depth of a recess that may set the thickness, over the thickness
_ENGRAVING_LOSS = 0.03  # of the bending resistance of a cut across the plate
_REBATE_LOSS = 0.0501  # of the bending resistance across the plate's width
_WIDEST_BLIND_HOLE = 3.0  # over the thickness


@dataclass(frozen=True)
class Rebate:
    """A step along an edge. `points` lie on its floor; `left` is the thickness under it."""

    points: Array
    width: float
    left: float


@dataclass(frozen=True)
class FlatPlate:
    """A plate of one thickness, which is None for a face or a sketch.

    If a recess sets the thickness, `thinned_at` is its place. `weakening` is the fraction of the
    bending resistance that ignored rebates and engraving may remove.
    """

    region: Region
    thickness: float | None = None
    notes: tuple[str, ...] = ()
    rebates: tuple[Rebate, ...] = ()
    thinned_at: Point | None = None
    weakening: float = 0.0


@dataclass(frozen=True)
class _Recess:
    points: Array
    depth: float
    width: float
    in_top: bool

    @property
    def centre(self) -> Point:
        x, y = ((self.points.min(axis=0) + self.points.max(axis=0)) / 2).round(6).tolist()
        return x, y

    @property
    def radius(self) -> float:
        return round(float(np.hypot(*(self.points - self.centre).T).max()), 6)


def _refuse(points: Array) -> NoReturn:
    raise InputError(
        f"its thickness varies near {place(points.mean(axis=0))}: a groove or a step there "
        "weakens it; give the whole plate the lesser thickness"
    )


def _refuse_pocket(recess: _Recess) -> NoReturn:
    raise InputError(
        f"its thickness varies: it has steps or pockets, {recess.depth:.4g} mm deep near "
        f"{place(recess.centre)}; model them as holes, or give the whole plate the lesser thickness"
    )


def _distances(region: Region, points: Array) -> Array:
    """The distance from each point to the outline or to a nearby hole, whichever is closer."""
    least = np.min([edge.nearest(points)[1] for edge in region.outline.edges], axis=0)
    if region.holes:
        centres = np.array([hole.bounds for hole in region.holes]).reshape(-1, 2, 2).mean(axis=1)
        closest = cKDTree(centres).query(points)[1]
        typical = np.median([hole.size for hole in region.holes])
        for index, hole in enumerate(region.holes):
            near = (closest == index) | (hole.size > 2 * typical) | (len(centres) < 20)
            for edge in hole.edges:
                least[near] = np.minimum(least[near], edge.nearest(points[near])[1])
    return np.asarray(least)


class _Relief:
    def __init__(self, slab: Slab, region: Region, frame: Any) -> None:
        self.slab, self.region, self.frame, self.t = slab, region, frame, slab.thickness
        self.notes: list[str] = []
        self.weakening = 0.0
        self.scores: list[Facet] = []
        """The faces of shallow recesses that run out to an edge; `rebates` finds them."""

    def plan(self, facets: list[Facet]) -> Array:
        return in_frame(self.frame, points_of(facets))[:, :2]

    def bending_loss(self, depth: float) -> float:
        return 1 - (1 - depth / self.t) ** 2

    def depth(self, facets: list[Facet]) -> float:
        """The depth of a recess from the nearer face. A closed void counts as open to it."""
        low, high = self.slab.span(facets)
        return round(min(high, self.t - low), 6)

    def leave_out_raised_parts(self) -> None:
        slab, outline = self.slab, self.region.outline
        if not slab.raised:
            return
        points = self.plan([facet for part in slab.raised for facet in part])
        beyond = points[~outline.contains(points)]
        overhang = np.min([edge.nearest(beyond)[1] for edge in outline.edges], axis=0)
        if (overhang > 4 * self.t).any() or slab.skin.volume > 1.3 * self.region.area * self.t:
            raise NotOnePlateError("it is folded, or parts stand out from its faces")
        self.notes.append(
            f"Raised parts, such as chequer, studs or hems, are left out with their weight "
            f"({len(slab.raised)} in all); the plate under them is {self.t:g} mm thick."
        )

    def _points_in_plate(self, facet: Facet) -> Array:
        """The facet's points in plan, without those of a hem or wall that leave the slab."""
        slab = self.slab
        between = abs(facet.points @ slab.normal - slab.middle) <= self.t / 2 + slab.tolerance
        upright = facet.normal is not None and abs(facet.normal @ slab.normal) < 1e-6
        return self.plan([facet])[between | upright]

    def rebates(self) -> list[Rebate]:
        """Find the rebates, and refuse any edge or hole whose shaping reaches too far in."""
        slab, region, t = self.slab, self.region, self.t
        facets = slab.cavities[0]
        plans = [self._points_in_plate(facet) for facet in facets]
        if slab.is_wall:
            plans = [plan[region.outline.contains(plan)] for plan in plans]
        if not facets:
            return []
        stops = np.cumsum([len(plan) for plan in plans])[:-1]
        distances = np.split(_distances(region, np.concatenate(plans)), stops)
        limit = min(2 * t + 1e-3 * region.size, max(0.6 * t, 0.1 * region.shorter_side))
        rebates, shaped = [], False
        for facet, plan, away in zip(facets, plans, distances, strict=True):
            width = float(away.max(initial=0))
            # Arcs only approximate a free-form edge.
            slack = 1e-3 * np.ptp(facet.points, axis=0).max() if facet.normal is None else 0.0
            if width <= SAME_LEVEL + min(slack, 0.05 * t):
                continue
            if width > limit:
                if self.depth([facet]) > _SHALLOW * t + 1e-6:
                    _refuse(plan[away > limit])
                self.scores.append(facet)
            elif slab.is_floor(facet) and not self._is_seat(plan):
                rebates.append(self._rebate(facet, plan, width))
            elif facet.normal is None or abs(facet.normal @ slab.normal) > 1e-6:
                shaped = True
        if shaped:
            self.notes.append(
                "Rounded or chamfered edges, countersinks and counterbores are left out; edges "
                "and holes are taken at mid-depth."
            )
        return rebates

    def _is_seat(self, plan: Array) -> bool:
        """Whether a floor is that of a counterbore: small, and clear of the outline."""
        outline = self.region.outline
        clearance = min(edge.nearest(plan)[1].min() for edge in outline.edges)
        small = np.ptp(plan, axis=0).max() <= max(4 * self.t, 0.05 * self.region.shorter_side)
        return bool(small and clearance > SAME_LEVEL and outline.contains(plan).all())

    def _rebate(self, floor: Facet, plan: Array, width: float) -> Rebate:
        height = self.slab.span([floor])[0]
        upwards = floor.normal is not None and floor.normal @ self.slab.normal > 0
        left = height if upwards else self.t - height
        loss = width / self.region.shorter_side * self.bending_loss(self.t - left)
        if loss > _REBATE_LOSS:
            _refuse(plan)
        self.weakening += loss
        self.notes.append(
            f"The rebate near {place(plan.mean(axis=0))}, {width:.4g} mm wide and "
            f"{self.t - left:.4g} mm deep, is left out; the joint there is not checked."
        )
        return Rebate(plan, width, left)

    def recesses(self) -> list[_Recess]:
        found = []
        for group in (*self.slab.cavities[1], *self.slab.skin.groups(self.scores)):
            plan, floors = self.plan(group), filter(self.slab.is_floor, group)
            if self.slab.is_wall and not self.slab.rim.isdisjoint(group):
                inside = plan[self.region.outline.contains(plan)]
                if _distances(self.region, inside).max(initial=0) <= 0.6 * self.t:
                    continue
            width = max((2 * floor.area / floor.face.Length for floor in floors), default=0.0)
            in_top = sum(self.slab.span(group)) > self.t
            found.append(_Recess(plan, self.depth(group), width, in_top))
        return found

    def engraving(self, recesses: list[_Recess]) -> list[_Recess]:
        """The fine, shallow recesses; empty if together they weaken the plate too much."""
        deepest = max(0.1 * self.t, min(1.0, _SHALLOW * self.t)) + 1e-6
        marks = [one for one in recesses if one.depth <= deepest and one.width <= 2 * self.t]
        x0, y0, x1, y1 = self.region.outline.bounds
        greatest = 0.0
        for axis, (start, end) in enumerate(((x0, x1), (y0, y1))):
            stations = np.linspace(start, end, 2000)
            loss = np.zeros(len(stations))
            for mark in marks:
                along = mark.points[:, axis]
                under = (stations >= along.min()) & (stations <= along.max())
                loss[under] = np.maximum(loss[under], self.bending_loss(mark.depth))
            if loss.mean() > _ENGRAVING_LOSS:
                return []
            greatest = max(greatest, float(loss.mean()))
        self.weakening += greatest
        if marks:
            self.notes.append(
                f"Engraving near {place(marks[0].centre)}, up to "
                f"{max(mark.depth for mark in marks):.3g} mm deep, is left out."
            )
        return marks

    def with_blind_holes(self, recesses: list[_Recess]) -> Region:
        widest = min(_WIDEST_BLIND_HOLE * self.t, 0.15 * self.region.shorter_side)
        for recess in recesses:
            if 2 * recess.radius > widest:
                _refuse_pocket(recess)
        if not recesses:
            return self.region
        holes = (Loop.circle(recess.radius, recess.centre) for recess in recesses)
        try:
            region = replace(self.region, holes=(*self.region.holes, *holes))
        except InputError:
            _refuse_pocket(recesses[0])
        # A hole carries no pressure, while the floor of a pocket does.
        if region.area < 0.98 * self.region.area:
            _refuse_pocket(recesses[0])
        self.notes.append(
            f"Blind holes and small pockets are taken as round holes that go through "
            f"({len(recesses)} in all, the first at {place(recesses[0].centre)})."
        )
        return region


def flattened(slab: Slab, region: Region, frame: Any) -> FlatPlate:
    relief, thickness, thinned_at = _Relief(slab, region, frame), slab.thickness, None
    if thickness > 0.5 * region.shorter_side:
        raise NotOnePlateError(
            f"it is a block or a bar: {thickness:g} mm thick, {region.shorter_side:.4g} mm wide"
        )
    if not slab.is_wall:
        relief.leave_out_raised_parts()
    rebates, recesses = relief.rebates(), relief.recesses()
    engraved = set(map(id, relief.engraving(recesses)))
    recesses = [recess for recess in recesses if id(recess) not in engraved]
    deep = [recess for recess in recesses if recess.depth > _SHALLOW * thickness + 1e-6]
    shallow = [recess for recess in recesses if recess.depth <= _SHALLOW * thickness + 1e-6]
    region = relief.with_blind_holes(deep)
    if shallow:
        thinned_at = max(shallow, key=lambda recess: recess.depth).centre
        # Recesses in the two faces may lie over each other.
        for top in (True, False):
            thickness -= max((one.depth for one in shallow if one.in_top == top), default=0.0)
        thickness = round(thickness, 6)
        relief.notes.append(
            f"The whole plate is taken as {thickness:g} mm thick, as under the recess near "
            f"{place(thinned_at)}; elsewhere it is {slab.thickness:g} mm thick and heavier."
        )
    if not slab.is_wall and abs(slab.skin.volume) < 0.92 * region.area * thickness:
        raise InputError("its thickness varies")
    notes, weakening = tuple(relief.notes), round(relief.weakening, 4)
    return FlatPlate(region, thickness, notes, tuple(rebates), thinned_at, weakening)
