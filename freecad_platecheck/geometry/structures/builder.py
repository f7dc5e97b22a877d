"""Builds the solids of a panel, with its mid-plane in the XY plane."""

from typing import Any

import FreeCAD as App
import Part

from ...engine.model.panel import Flange, Panel
from ...engine.model.stiffener import Stiffener, Wall


def _strip(wall: Wall, before: float, after: float) -> Any:
    heading = (wall.end - wall.start) / abs(wall.end - wall.start)
    start, end = wall.start - before * heading, wall.end + after * heading
    side = 0.5j * wall.t * heading
    corners = (start - side, end - side, end + side, start + side, start - side)
    return Part.Face(Part.makePolygon([App.Vector(0, at.real, at.imag) for at in corners]))


def _overrun(wall: Wall, end: complex, walls: list[Wall], face: float) -> float:
    """How far a wall runs on past an end, to fill a corner or to reach into the plate."""
    if abs(end.imag) <= face + 1e-6:
        return wall.t
    met = [w for w in walls if w is not wall and min(abs(w.start - end), abs(w.end - end)) < 1e-3]
    if len(met) != 1:
        return 0.0
    turn = (wall.end - wall.start) / (met[0].end - met[0].start)
    sine, cosine = abs(turn.imag) / abs(turn), abs(turn.real) / abs(turn)
    return met[0].t / 2 * sine / (1 + cosine)


def _stiffener_solids(one: Stiffener, panel: Panel) -> list[Any]:
    face, reach = panel.thickness / 2, 10 * (panel.length + panel.width)
    walls = one.placed_walls(panel.thickness)
    run = App.Vector(panel.length if one.along == "x" else panel.width, 0, 0)
    first, *others = (
        _strip(w, _overrun(w, w.start, walls, face), _overrun(w, w.end, walls, face)).extrude(run)
        for w in walls
    )
    plate = Part.makeBox(2 * reach, 2 * reach, 2 * face, App.Vector(-reach, -reach, -face))
    shape = (first.fuse(others) if others else first).cut(plate).removeSplitter()
    if one.along == "y":
        shape = shape.mirror(App.Vector(), App.Vector(1, -1, 0))
    return list(shape.Solids)


def panel_solids(panel: Panel, flanges: tuple[Flange, Flange] | None = None) -> list[Any]:
    """The solids of a panel, the plate first. Stiffeners that cross overlap each other."""
    a, b, t = panel.length, panel.width, panel.thickness
    solids = [Part.makeBox(a, b, t, App.Vector(0, 0, -t / 2))]
    solids += [solid for one in panel.stiffeners for solid in _stiffener_solids(one, panel)]
    if flanges:
        for flange, y in zip(flanges, (-flanges[0].thickness, b), strict=True):
            corner = App.Vector(0, y, -flange.width / 2)
            solids.append(Part.makeBox(a, flange.thickness, flange.width, corner))
    return solids
