"""Counts the changes that may affect a model, so that caches know when to expire."""

from functools import cache
from typing import Any

import FreeCAD as App

from ..proxy import TAG

_HARMLESS = ("Visibility", "Label", "Label2")
_SHAPING = {"structure": ("Source", "FurtherSources", "FaceThickness"), "panel": ("Thickness",)}
_CLAIMING = ("Source", "FurtherSources", "Structure", "Place", "Axes", "Flanges", "References")


class _Observer:
    count = 0
    rearrangements = 0

    def slotChangedObject(self, obj: Any, name: str = "") -> None:
        ours = hasattr(obj, TAG) or obj.TypeId == "App::DocumentObjectGroup"
        foreign = not ours and (name not in _HARMLESS or obj.TypeId.startswith("Fem::"))
        if foreign or name in _SHAPING.get(getattr(obj, TAG, ""), ()):
            self.count += 1
        if name in _CLAIMING or (name in _HARMLESS and not ours):
            self.rearrangements += 1

    slotRecomputedObject = slotChangedObject

    def slotDeletedObject(self, obj: Any) -> None:
        self.rearrangements += 1
        self.slotChangedObject(obj)

    def slotUndoDocument(self, document: Any) -> None:
        self.count += 1

    slotRedoDocument = slotDeletedDocument = slotUndoDocument


@cache
def _observer() -> _Observer:
    App.addDocumentObserver(observer := _Observer())
    return observer


def revision() -> int:
    """A count of changes to models in all documents, since a model may be linked from another."""
    return _observer().count


def arrangement() -> tuple[int, int]:
    """Like `revision`, but also changed by showing, hiding, renaming, adding or deleting."""
    return revision(), _observer().rearrangements
