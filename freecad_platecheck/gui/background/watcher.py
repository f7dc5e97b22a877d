"""Notices changes in documents that have checks, and loads the rest of PlateCheck only then."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import FreeCAD as App
from PySide import QtCore

from ...dependencies import missing_packages_message
from ...document.proxy import TAG
from ...on_demand import on_demand

_PAUSE_MS = 60
ANYTHING = ""
"""Used in place of an object's name, for a change that may affect any object."""


class Watcher:
    """A check depends on more than its links show: materials, containers, undo and redo.

    `revision` counts the changes that may bear on a check.
    """

    def __init__(self) -> None:
        self._changed: dict[str, set[str]] = {}
        self.revision = self._holds = 0

    @contextmanager
    def held(self) -> Iterator[None]:
        """Hold back updates while a command processes events with its changes half made."""
        self._holds += 1
        try:
            yield
        finally:
            self._holds -= 1

    @property
    def busy(self) -> bool:
        """Whether updates must wait. FreeCAD also processes events during a recompute."""
        documents = App.listDocuments().values()
        return bool(self._holds) or any(one.Recomputing or one.Restoring for one in documents)

    def _note(self, document: Any, *names: str) -> None:
        self.revision += bool(names)
        self._keep(document, *names)

    def _keep(self, document: Any, *names: str) -> None:
        if not self._changed:
            QtCore.QTimer.singleShot(_PAUSE_MS, self._catch_up)
        self._changed.setdefault(document.Name, set()).update(names)

    def _catch_up(self) -> None:
        changed, self._changed = self._changed, {}
        for document in filter(None, map(App.listDocuments().get, changed)):
            if self.busy:
                self._keep(document, *changed[document.Name])
            elif (
                any(hasattr(obj, TAG) for obj in document.Objects)
                and not missing_packages_message()
            ):
                on_demand("gui.upkeep.catch_up")(document, changed[document.Name])

    def slotRecomputedDocument(self, document: Any) -> None:
        self._note(document)

    def slotActivateDocument(self, document: Any) -> None:
        self._note(document, ANYTHING)

    slotUndoDocument = slotRedoDocument = slotActivateDocument

    def slotCreatedObject(self, obj: Any) -> None:
        if obj.Document:
            self._note(obj.Document, obj.Name or ANYTHING)

    slotDeletedObject = slotCreatedObject

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if obj.Document and name == "Visibility":  # only visible parts need a check
            self._note(obj.Document)
        elif obj.Document and "Output" not in obj.getTypeOfProperty(name):
            self.slotCreatedObject(obj)
            if name == "Thickness" and getattr(obj, "Structure", None):  # it loads other panels
                self._note(obj.Document, ANYTHING)


WATCHER = Watcher()
