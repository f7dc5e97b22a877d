"""Runs checks in the background, so that the window never waits."""

import time
from collections import OrderedDict
from functools import partial
from typing import Any

import FreeCAD as App
from PySide import QtCore

from ...document import catalogue
from ...document.results import runs
from ...jobs.job import Job
from ...jobs.pool import POOL, Run
from .idle import IDLE
from .watcher import WATCHER

Address = tuple[str, str]

_REMEMBERED = 8
_READING_AT_ONCE = 0.15  # seconds of a recompute that may go on reading models
_CANCELLED = "The run was cancelled. Use Check all to start it again."


def address(obj: Any) -> Address:
    """The names that identify a check. Unlike its Python wrapper, they are safe after deletion."""
    return obj.Document.Name, obj.Name


def object_at(where: Address) -> Any:
    document = App.listDocuments().get(where[0])
    return document.getObject(where[1]) if document else None


def check_at(where: Address) -> Any:
    found = object_at(where)
    return found if found is not None and catalogue.is_check(found) else None


class Worker(QtCore.QObject):
    """Reads models in idle moments, and has the pool run them. A newer job for a check replaces
    its older one."""

    changed = QtCore.Signal()

    def __init__(self) -> None:
        super().__init__()
        self._unread: set[Address] = set()
        self._runs: dict[Address, Run] = {}
        self._read_at: dict[Address, int] = {}
        self._declined: dict[Address, str | None] = {}
        self._recent: OrderedDict[str, str] = OrderedDict()
        self._handled: set[Address] = set()
        self._reading = 0.0
        self._timer = QtCore.QTimer(self)
        self._timer.timeout.connect(self._poll)

    @property
    def progress(self) -> tuple[Any, ...] | None:
        """What a lone run last reported, or the share done of several. None when idle."""
        left = self._unread | self._runs.keys()
        if len(left) == 1 and self._runs:
            return next(iter(self._runs.values())).progress
        if not left:
            return None
        done = len(self._handled - left)
        return done / (done + len(left)), f"{done} of {done + len(left)} checks"

    def run_of(self, check: Any) -> Run | None:
        return self._runs.get(address(check))

    def recomputed(self, check: Any) -> None:
        """Read the first few checks of a recompute at once. Mark the rest stale until their
        turn."""
        if self._reading < _READING_AT_ONCE:
            start = time.monotonic()
            self._read(check)
            self._reading += time.monotonic() - start
            self._timer.start(15)
        else:
            runs.mark_stale(check)
            self.look_at(check)

    def is_up_to_date(self, check: Any) -> bool:
        """Whether nothing has changed since the check was last read, and it needs nothing more."""
        where = address(check)
        served = check.Verdict != runs.STALE or where in self._runs or where in self._declined
        return served and self._read_at.get(where) == WATCHER.revision

    def look_at(self, check: Any) -> None:
        """Schedule a check to be read, and run if its model has changed."""
        where = address(check)
        self._unread.add(where)
        IDLE.add(("read", where), partial(self._read_if_due, where))
        if not self._timer.isActive():
            self._timer.start(15)

    def _read_if_due(self, where: Address) -> None:
        if where not in self._unread:
            return
        self._unread.remove(where)
        if check := check_at(where):
            if runs.awaits_recompute(check):
                runs.mark_stale(check, "The model has changed and awaits a recompute.")
            else:
                self._read(check)

    def _read(self, check: Any) -> None:
        where, job = address(check), runs.pending_job(check)
        self._unread.discard(where)
        self._handled.add(where)
        self._read_at[where] = WATCHER.revision
        if old := self._runs.get(where):
            if job and old.job.key == job.key:
                return
            POOL.cancel([self._runs.pop(where)])
        if job:
            self._start(check, job)

    def _start(self, check: Any, job: Job) -> None:
        where = address(check)
        if self._declined.pop(where, "") in (job.key, None):
            self._declined[where] = job.key
            runs.mark_stale(check, _CANCELLED)
        elif job.key in self._recent:  # as after an undo
            runs.store(check, job, self._recent[job.key])
        else:
            self._runs[where] = POOL.submit(job)

    def cancel(self) -> None:
        """Cancel all runs. Unread models are still read, so that a changed one loses its
        verdict."""
        stopped, self._runs = self._runs, {}
        POOL.cancel(stopped.values())
        self._declined |= dict.fromkeys(self._unread)
        for where, run in stopped.items():
            self._declined[where] = run.job.key
            if check := check_at(where):
                runs.mark_stale(check, _CANCELLED)
        self._poll()

    def start_afresh(self) -> None:
        """Cancelled runs may start again, and every model is read again."""
        self._read_at = dict.fromkeys(self._read_at, -1)
        self._declined.clear()
        self._handled.clear()

    def _poll(self) -> None:
        if WATCHER.busy:
            return
        self._reading = 0.0
        documents = App.listDocuments()
        for where, run in list(self._runs.items()):
            if where[0] not in documents or documents[where[0]].getObject(where[1]) is None:
                POOL.cancel([self._runs.pop(where)])
            elif run.finished.is_set():
                IDLE.add(("deliver", where), partial(self._deliver, where, run))
        if not self._runs and not self._unread:
            self._timer.stop()
            handled, self._handled = self._handled, set()
            self._declined = {where: key for where, key in self._declined.items() if key}
            runs.recompute_readers(list(filter(None, map(check_at, handled))))
        else:
            # Each batch of results has the whole scene painted again.
            self._timer.setInterval(min(15 + 5 * len(self._runs), 1000))
        self.changed.emit()

    def _deliver(self, where: Address, run: Run) -> None:
        check = check_at(where)
        if self._runs.get(where) is not run:
            return
        del self._runs[where]
        if run.trace:
            App.Console.PrintError(run.trace)
        self._recent[run.job.key] = run.packed
        if len(self._recent) > _REMEMBERED:
            self._recent.popitem(last=False)
        if check is None or runs.awaits_recompute(check):
            return
        if self._read_at[where] == WATCHER.revision:
            runs.store(check, run.job, run.packed)
        else:  # something has changed meanwhile, so the model is asked which result it needs
            self._read(check)


WORKER = Worker()
