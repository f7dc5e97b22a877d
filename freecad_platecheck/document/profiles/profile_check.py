"""What the checks of sections and of sheeting do alike."""

from typing import Any

import FreeCAD as App
import Part

from ...geometry.edges import wire_of
from ...geometry.parts import Mark
from ..core.objects import Claim, OwnThickness
from .profile_model import WALL_THICKNESSES, profile_of


def profile_claim(check: Any, parts: dict[Mark, Any], sheet: bool) -> Claim:
    """A check covers the solids that its centre line runs through."""
    if len(parts) == 1:
        return Claim(set(parts))
    reading = profile_of(check, sheet)
    line, end = wire_of(reading.profile.path), 0.01 * reading.length
    if reading.length:
        line = line.translated(App.Vector(0, 0, end)).extrude(App.Vector(0, 0, 98 * end))
    middle = Part.Compound([line.translated(App.Vector(y, 0, 0)) for y in reading.repeats])
    middle.Placement = reading.frame
    near, around = min(reading.profile.thicknesses) / 4, middle.BoundBox
    around.enlarge(near)
    close = (mark for mark, part in parts.items() if around.intersect(part.BoundBox))
    return Claim({mark for mark in close if parts[mark].distToShape(middle)[0] < near})


def _wall_thicknesses(check: Any, case: dict[str, Any]) -> dict[str, Any]:
    thickness, walls = case["thickness"], len(case["centre_line"]) - 1
    if isinstance(thickness, list):
        return {"WallThicknesses": thickness}
    return {"WallThicknesses": [] if check.OpenLine else [thickness] * walls}


OWN_THICKNESS = OwnThickness(
    lambda check: bool(check.OpenLine or WALL_THICKNESSES.get(check)), _wall_thicknesses
)
