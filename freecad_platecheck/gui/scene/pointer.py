"""Turns clicks in the 3D views of a document into rays."""

from collections.abc import Callable
from typing import Any

import FreeCADGui as Gui
import numpy as np
from pivy import coin

from ...engine.arrays import Array

Clicked = Callable[[Any, Array, Array], None]
"""Called with the document, and the origin and direction of the ray."""

_watched: list[tuple[Any, Any]] = []


def _ray(view: Any, event: Any) -> tuple[Array, Array]:
    width, height = view.getSize()
    volume = view.getCameraNode().getViewVolume(width / height)
    if width < height:  # as Coin widens the view of an upright window
        volume.scale(height / width)
    x, y = event.getPosition().getValue()
    near, far = (
        np.array(
            volume.getPlanePoint(
                volume.getNearDist() + share * volume.getDepth(),
                coin.SbVec2f(x / width, y / height),
            ).getValue()
        )
        for share in (0.001, 1)
    )
    return near, (far - near) / np.linalg.norm(far - near)


def watch(document: Any, clicked: Clicked) -> None:
    """Listen for clicks in the document's views. Repeated calls add no second listener."""
    for view in Gui.getDocument(document.Name).mdiViewsOfType("Gui::View3DInventor"):
        if any(view is known for known, _ in _watched):
            continue

        def on_button(node: Any, view: Any = view) -> None:
            if coin.SoMouseButtonEvent.isButtonPressEvent(
                node.getEvent(), coin.SoMouseButtonEvent.BUTTON1
            ):
                clicked(document, *_ray(view, node.getEvent()))

        view.addEventCallbackPivy(coin.SoMouseButtonEvent.getClassTypeId(), on_button)
        _watched.append((view, on_button))
