"""Finds all the panels of a structure, and lists what is left."""

from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import pairwise

import numpy as np

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.panel import EdgeHold
from ...engine.model.shapes.curves import place
from ...engine.progress import Progress, silent
from ..frame import as_array
from . import polygons
from .fields import Division, Field
from .junctions import Plate
from .layout import Layout, Rib
from .model import Model
from .panel import Bay, bay_in, is_inside, runs_through
from .pieces import Face, Piece
from .polygons import Polygon, Rectangle

_NARROWEST = 2.0  # thicknesses


@dataclass(frozen=True)
class Found:
    """A panel, or the two panels on either side of the transverse stiffener at x = `stiffener`.

    `neighbours` says whether further such stiffeners bound those two.
    """

    name: str
    bay: Bay
    edges: tuple[EdgeHold, ...]
    notes: tuple[str, ...] = ()
    stiffener: float | None = None
    neighbours: bool = False

    def outline(self, above: float = 0.0) -> Array:
        """Its corners in global coordinates; for a stiffener, those of a strip round it."""
        layout, (x0, x1, y0, y1) = self.bay.layout, self.bay.box
        if self.stiffener is not None:
            x0, x1 = (x0 + self.stiffener + side * 0.06 * (y1 - y0) for side in (-1, 1))
        level = layout.sign * self.bay.piece.middle + above
        return layout.model.placed(layout.points(polygons.rectangle(x0, x1, y0, y1), level))


@dataclass(frozen=True)
class Leftover:
    """A part without a check. `triangles` gives its surface in global axes, as (count, 3, 3)."""

    name: str
    reason: str
    triangles: Callable[[], Array]


@dataclass
class Finding:
    model: Model
    panels: list[Found] = field(default_factory=list)
    leftovers: list[Leftover] = field(default_factory=list)


def _skins(model: Model, parts: Sequence[tuple[Piece, Array]]) -> Array:
    """Both faces of parts of pieces, each given by its corners in the mid-plane."""
    fans = [
        corners[[0, index, index + 1]] + side * piece.t / 2 * piece.plane.axes[2]
        for piece, corners in parts
        for index in range(1, len(corners) - 1)
        for side in (1, -1)
    ]
    return model.placed(np.array(fans).reshape(-1, 3, 3))


def _plate_skins(model: Model, plate: Plate) -> Array:
    return _skins(model, [(p, p.plane.points(p.polygon, p.middle)) for p in plate.pieces])


def _part_skins(layout: Layout, steel: Sequence[tuple[Piece, Polygon]]) -> Array:
    parts = [(piece, layout.points(part, layout.sign * piece.middle)) for piece, part in steel]
    return _skins(layout.model, parts)


def _face_triangles(faces: Sequence[Face]) -> Array:
    meshes = (face.shape.copy().tessellate(2e-3 * face.perimeter) for face in faces)
    found = [as_array(points)[np.array(triangles)] for points, triangles in meshes if triangles]
    return np.concatenate([np.zeros((0, 3, 3)), *found])


def _near(model: Model, point: Array) -> str:
    return f"at {place(model.placed(point).round() + 0.0)}"


def _own_centre(model: Model, plate: Plate) -> Array:
    corners = np.concatenate([piece.box for piece in plate.pieces])
    return np.asarray(model.own @ (corners.min(axis=0) + corners.max(axis=0)) / 2)


class _PlateFinder:
    """Finds the panels of one plate. The caller adds the plate's name to theirs."""

    def __init__(self, model: Model, plate: Plate, tick: Callable[[], None]) -> None:
        self._tick = tick
        self.division = Division(Layout(model, plate), tick)
        self.layout = self.division.layout
        self.panels: list[Found] = []
        self.leftovers: list[Leftover] = []
        self.stiffening: set[Plate] = set()
        self._counts: Counter[str] = Counter()
        self._overhangs: list[tuple[Piece, Polygon]] = []
        for one in self.division.fields():
            self._fill(one)
        if self._overhangs:
            skins = partial(_part_skins, self.layout, self._overhangs)
            self.leftovers.append(Leftover("at its ends", "It overhangs the last panel.", skins))

    def _name(self, kind: str) -> str:
        self._counts[kind] += 1
        return f"{kind} {self._counts[kind]}"

    def _leave(self, box: Rectangle, reason: str) -> None:
        if steel := self.layout.steel_in(box):
            middle = sum(polygons.rectangle(*box)) / 4
            point = self.layout.points([middle], self.layout.sign * steel[0][0].middle)[0]
            skins = partial(_part_skins, self.layout, steel)
            self.leftovers.append(Leftover(_near(self.layout.model, point), reason, skins))

    def _stiffeners(self, box: Rectangle, ignored: set[Rib]) -> list[Rib]:
        near = (rib for rib in self.layout.ribs_in(box) if rib not in ignored)
        return [rib for rib in near if self.division.stiffener(rib) and is_inside(rib, box)]

    def _dividers(self, one: Field, ribs: list[Rib]) -> list[tuple[float, list[Rib]]]:
        """The transverse stiffeners from side to side, each with its feet."""
        middles = [
            (rib.at + profile.offset, rib)
            for rib in ribs
            if rib.along == "y"
            and runs_through(self.layout, rib, one.box)
            and (profile := self.division.stiffener(rib))
        ]
        found: list[tuple[float, list[Rib]]] = []
        for at, rib in sorted(middles, key=lambda pair: pair[0]):
            if not found or at > found[-1][0] + 4 * self.layout.t:
                found.append((at, []))
            found[-1][1].append(rib)
        return found

    def _bay(self, box: Rectangle, ignored: set[Rib], own: Sequence[Rib] = ()) -> Bay:
        self._tick()
        if min(box[1] - box[0], box[3] - box[2]) < _NARROWEST * self.layout.t:
            raise InputError("it is too narrow to be a panel")
        return bay_in(self.layout, box, [*self._stiffeners(box, ignored), *own])

    def _fill(self, one: Field) -> None:
        x0, x1, y0, y1 = one.box
        for start, end in ((one.steel[0], x0), (x1, one.steel[1])):
            if end - start > 2 * self.layout.t:
                self._overhangs += self.layout.steel_in((start, end, y0, y1))
        ignored = {rib for rim in one.rims for rib in rim}
        ribs = self._stiffeners(one.box, ignored)
        for profile in filter(None, map(self.division.stiffener, ribs)):
            self.stiffening |= profile.plates
        sides = self.division.holds(one, x1 - x0, x1 - x0)[2:]
        dividers = [] if "free" in sides else self._dividers(one, ribs)
        ignored |= {rib for _, feet in dividers for rib in feet}
        stops = [x0, *(at for at, _ in dividers), x1]
        holds = self.division.holds(one, stops[1] - x0, x1 - stops[-2])

        def edges(start: float, end: float) -> tuple[EdgeHold, ...]:
            first: EdgeHold = "simple" if start > x0 else holds[0]
            last: EdgeHold = "simple" if end < x1 else holds[1]
            return (first, last, *sides)

        bays: list[Bay | None] = []
        for start, end in pairwise(stops):
            try:
                bays.append(self._bay((start, end, y0, y1), ignored))
            except InputError as error:
                bays.append(None)
                self._leave((start, end, y0, y1), f"I{str(error)[1:]}.")
        for index, bay in enumerate(bays):
            start, end = stops[index : index + 2]
            if bay is None:
                continue
            lone = not all(bays[max(index - 1, 0) : index + 2])
            notes = ("A transverse stiffener at its end could not be checked.",) if lone else ()
            name = self._name("outstand" if sides.count("free") == 1 and not ribs else "panel")
            self.panels.append(Found(name, bay, edges(start, end), notes))
            if index < len(dividers) and bays[index + 1]:
                far = stops[index + 2]
                both = self._bay((start, far, y0, y1), ignored, dividers[index][1])
                name, at = self._name("stiffener"), end - start
                self.panels.append(Found(name, both, edges(start, far), (), at, len(dividers) > 1))


def _roles(model: Model, layouts: Sequence[Layout]) -> list[str]:
    """Name each plate web, flange or cross plate in a long structure, and otherwise plate."""
    corners = model.index.boxes.reshape(-1, 3)
    sizes = np.ptp(corners, axis=0)
    if sizes.max() < 2.5 * np.median(sizes):
        return ["Plate"] * len(layouts)
    axis, up = np.eye(3)[sizes.argmax()], model.axes[:, 2]
    return [
        "Cross plate"
        if abs(one.axes[2] @ axis) > 0.7
        else "Flange"
        if abs(one.axes[2] @ up) > 0.75
        else "Web"
        for one in layouts
    ]


def _name_all(finding: Finding, finders: list[_PlateFinder]) -> None:
    model = finding.model
    roles = _roles(model, [one.layout for one in finders])
    by_role = defaultdict(list)
    for role, finder in zip(roles, finders, strict=True):
        by_role[role].append(finder)
    for role in ("Web", "Flange", "Cross plate", "Plate"):
        members = sorted(
            by_role[role], key=lambda one: tuple(_own_centre(model, one.layout.plate).round(-1))
        )
        for number, finder in enumerate(members, 1):
            plate = f"{role} {number}" if len(members) > 1 else role
            finding.panels += [replace(p, name=f"{plate}, {p.name}") for p in finder.panels]
            finding.leftovers += [replace(p, name=f"{plate} {p.name}") for p in finder.leftovers]


def find(model: Model, labels: Sequence[str], progress: Progress = silent) -> Finding:
    """Find all panels and leftovers. `labels` name the shapes of the model."""
    finding, finders = Finding(model), []
    stiffening: set[Plate] = set()
    refused: dict[Plate, str] = {}
    done, total = 0.0, sum(plate.area for plate in model.plates)
    for plate in model.plates:
        tick = partial(progress, 0.3 + 0.7 * done / total, "Finding panels")
        done += plate.area
        if not plate.lies_on and plate not in stiffening:
            try:
                finders.append(_PlateFinder(model, plate, tick))
                stiffening |= finders[-1].stiffening
            except InputError as error:
                refused[plate] = f"It cannot be divided into panels: {str(error).rstrip('.')}."
    if finders:
        _name_all(finding, finders)
    used = {plate for found in finding.panels for plate in found.bay.plates}
    used |= {finder.layout.plate for finder in finders}
    for plate in (plate for plate in model.plates if plate not in used):
        reason = refused.get(plate) or (
            "It lies flat on another plate, and does not count."
            if plate.lies_on
            else "It is a rib that no panel counts as its stiffener."
        )
        name = f"{labels[plate.main.body.source]} {_near(model, plate.main.box.mean(axis=0))}"
        finding.leftovers.append(Leftover(name, reason, partial(_plate_skins, model, plate)))
    for body, faces in model.odd_faces():
        largest = max(faces, key=lambda face: face.area)
        name = f"{labels[body.source]} {_near(model, largest.sides.mean(axis=(0, 1)))}"
        reason = "It is no flat, thin plate: it is curved, tapered in thickness, or a block."
        finding.leftovers.append(Leftover(name, reason, partial(_face_triangles, faces)))
    return finding
