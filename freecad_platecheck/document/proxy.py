"""The one class whose name documents store. Never move or rename it."""

from typing import Any

import FreeCAD as App

from ..dependencies import missing_packages_message
from ..on_demand import on_demand

TAG = "PlateCheckType"
"""The property that says what an object is. It outlives a save without the addon."""
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8
"""FreeCAD's flags of a property. Writing an output asks for no recompute."""


def parts_of(check: Any) -> list[Any]:
    """The supports, stiffeners, loads and averaging regions that belong to a check."""
    lists = ("Supports", "Stiffeners", "Loads", "AveragingRegions")
    return [part for name in lists for part in getattr(check, name, ())]


def remove_with_parts(obj: Any) -> None:
    document, parts = obj.Document, parts_of(obj)
    document.removeObject(obj.Name)
    for part in parts:
        if not part.InList:
            document.removeObject(part.Name)


class Stateless:
    """All state lives in properties. FreeCAD 0.20 and 1.0 name these methods differently."""

    def dumps(self) -> None:
        return None

    def loads(self, state: Any) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class Proxy(Stateless):
    computed: frozenset[int] = frozenset()
    """Hashes of the results that were computed for this object since its file was opened."""

    def onDocumentRestored(self, obj: Any) -> None:
        if message := missing_packages_message():
            App.Console.PrintWarning(f"{message}\n")
            return
        on_demand("document.catalogue.restore")(obj)

    def execute(self, obj: Any) -> None:
        if missing_packages_message():
            if "Verdict" in obj.PropertiesList:
                obj.Verdict, obj.Utilisation = "stale", float("nan")
            return
        on_demand("document.results.runs.recompute")(obj)
