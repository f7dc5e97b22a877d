"""What a structure draws: in grey what no check covers, and the parts that are lit up."""

from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import numpy as np
from pivy import coin

from ...document.panels.found_panels import in_found_order
from ...document.structures.survey import survey_of
from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.language import tr
from ...geometry.source import outer_placement
from ...geometry.structures.finder import Found, Leftover
from ...presentation.colour_scales import GREY
from ..background.idle import IDLE
from ..background.worker import address, object_at
from . import nodes

LIT = (255, 0, 200)
_PROUD = 1.0  # mm, so that the grey covers the model's own faces


def _surface(triangles: Array) -> list[Any]:
    points = triangles.reshape(-1, 3)
    return [nodes.coordinates(points), nodes.faces(np.arange(len(points)).reshape(-1, 3))]


def _grey(triangles: Array) -> Any:
    offset = nodes.node(coin.SoPolygonOffset, factor=-1, units=-1)
    return nodes.group(nodes.unlit(), nodes.paint(GREY), offset, *_surface(triangles))


def _skins(found: Found) -> Array:
    rings = (found.outline(side * (found.bay.piece.t / 2 + _PROUD)) for side in (1, -1))
    return np.concatenate([ring[[(0, 1, 2), (0, 2, 3)], :] for ring in rings])


def _girder_axes(structure: Any) -> Any:
    survey = survey_of(structure)
    girder, model = survey.girder(structure), survey.finding.model
    corners = model.index.boxes.reshape(-1, 3) @ girder.axes.T
    low, high = corners.min(axis=0), corners.max(axis=0)
    level, depth = np.array([0, (low + high)[1] / 2, high[2]]), (high - low)[2]
    steps = np.array([(0, 0, 0), (0, 0, depth / 2), (2 * depth, 0, depth / 2)])
    points = model.placed((level + steps + (girder.start, 0, 0)) @ girder.axes)
    labels = nodes.label(tr("x = 0, top"), points[1]), nodes.label("x", points[2], pin=False)
    return nodes.group(nodes.lines([points], nodes.INK), *labels)


class StructurePlan:
    def __init__(self, view: Any, root: Any) -> None:
        self._where, self._root, self._lit = address(view.Object), root, nodes.group()
        self.redraw_soon()

    def redraw_soon(self) -> None:
        IDLE.add(self, self._redraw)

    def _redraw(self) -> None:
        if (structure := object_at(self._where)) is None or not hasattr(structure, "Stresses"):
            return
        parts = [self._lit]
        with suppress(InputError):  # its checks give the message
            grey = [one.triangles() for one in survey_of(structure).finding.leftovers]
            grey += [_skins(f) for f, check in in_found_order(structure) if f and not check]
            parts += [_grey(np.concatenate(grey))] if grey else []
            parts += [_girder_axes(structure)] if structure.Stresses == "table" else []
        frame = outer_placement(structure).inverse()
        self._root.removeAllChildren()
        self._root.addChild(nodes.placed(frame, parts))

    def light(self, parts: Sequence[Found | Leftover]) -> None:
        """Highlight parts through whatever hides them. Panels are only outlined, to show their
        maps."""
        rings = [one.outline()[[0, 1, 2, 3, 0]] for one in parts if isinstance(one, Found)]
        shown = [nodes.lines(rings, LIT, 3)]
        if filled := [one.triangles() for one in parts if isinstance(one, Leftover)]:
            shown.append(nodes.group(nodes.paint(LIT), *_surface(np.concatenate(filled))))
        self._lit.removeAllChildren()
        self._lit.addChild(nodes.on_top(*shown))
