"""Brings the views and results of a document up to date."""

from collections.abc import Collection
from typing import Any

import FreeCAD as App

from ..document import catalogue
from ..document.proxy import parts_of
from ..document.results import runs
from .background.watcher import ANYTHING
from .background.worker import WORKER
from .scene.stage import stage_of
from .view_provider import ViewProvider
from .widgets.progress import status_bar_progress

_warned: set[str] = set()


def adopt(document: Any) -> None:
    """Add the missing proxies of objects made by a script, or saved without the addon or a GUI."""
    runs.on_recompute = WORKER.recomputed
    status_bar_progress()
    for obj in filter(catalogue.type_of, document.Objects):
        if obj.Proxy is None:
            catalogue.restore(obj)
        if not isinstance(obj.ViewObject.Proxy, ViewProvider):
            obj.ViewObject.Proxy = ViewProvider()
            if not hasattr(obj.ViewObject.Proxy, "view"):
                obj.ViewObject.Proxy.attach(obj.ViewObject)
                obj.ViewObject.DisplayMode = [ViewProvider.MODE]
            obj.ViewObject.DisplayMode = ViewProvider.MODE
        if plan := obj.ViewObject.Proxy.plan:
            plan.redraw_soon()
    stage_of(document).cast_soon()
    if catalogue.too_new(document) and document.Uid not in _warned:
        _warned.add(document.Uid)
        App.Console.PrintWarning(
            f"{document.Label} has checks from a newer PlateCheck. They are left as they are; "
            "update PlateCheck to use them.\n"
        )


def catch_up(document: Any, changed: Collection[str] = (ANYTHING,)) -> None:
    """Update the checks that the `changed` objects may affect.

    A change to a check or its parts affects only that check. Any other change may affect all.
    """
    adopt(document)
    checks = catalogue.checks_in(document)
    owned = [{obj.Name for obj in (check, *parts_of(check))} for check in checks]
    foreign = set(changed).difference(*owned)
    for check, names in zip(checks, owned, strict=True):
        if WORKER.is_up_to_date(check):
            continue
        if foreign and runs.awaits_recompute(check):
            runs.mark_stale(check, "The model has changed and awaits a recompute.")
        elif foreign or not names.isdisjoint(changed) or _waits(check):
            WORKER.look_at(check)


def run_all(document: Any) -> None:
    WORKER.start_afresh()
    adopt(document)
    runs.distrust_stored(catalogue.checks_in(document))
    with runs.postponed():
        document.recompute()
    catch_up(document)


def _waits(check: Any) -> bool:
    return check.Verdict == runs.STALE and WORKER.run_of(check) is None
