"""Points the camera at a check."""

import math
from contextlib import suppress
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np

from ..document import catalogue
from ..document.core.objects import source_of
from ..document.results import runs
from ..engine.errors import InputError
from .kinds import PRESENTATIONS


def _sphere(check: Any) -> tuple[Any, float] | None:
    """The centre and diameter of a sphere round a check's map, or else round its object."""
    result = runs.stored_result(check)
    if result and result.maps:
        spread = PRESENTATIONS[catalogue.check_type(check).tag].spread(check, result.maps)
        points = result.maps.nodes * (1, 1, spread.stretch)
        middle = App.Vector(*((points.min(axis=0) + points.max(axis=0)) / 2).tolist())
        return check.Frame.multVec(middle), float(np.linalg.norm(np.ptp(points, axis=0)))
    with suppress(InputError):
        box = source_of(check).shape.BoundBox
        return box.Center, box.DiagonalLength
    return None


def zoom_to(check: Any) -> None:
    """Zoom to a check. The camera turns only if it would see the check edge on."""
    views = Gui.getDocument(check.Document.Name).mdiViewsOfType("Gui::View3DInventor")
    if not views or not (sphere := _sphere(check)):
        return
    view, (centre, size) = Gui.ActiveDocument.ActiveView, sphere
    view = view if hasattr(view, "getCameraNode") else views[0]
    camera, direction = view.getCameraNode(), view.getViewDirection()
    normal = check.Frame.Rotation.multVec(App.Vector(0, 0, 1))
    if abs(direction.dot(normal)) < 0.2:
        direction = (direction * 0.5 - normal).normalize()
        up = App.Vector(0, 0, 1) if abs(direction.z) < 0.99 else App.Vector(0, 1, 0)
        turn = App.Rotation(direction.cross(up), up, -direction, "ZXY")
        camera.orientation.setValue(*turn.Q)
    width, height = view.getSize()
    size *= 1.3 * max(1, height / max(width, 1))
    distance = size * 2
    if hasattr(camera, "heightAngle"):
        distance = size / 2 / math.tan(camera.heightAngle.getValue() / 2)
    else:
        camera.height = size
    camera.position, camera.focalDistance = tuple(centre - direction * distance), distance
