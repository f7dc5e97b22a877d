"""Work for the main thread, done in slices between which the window answers."""

import sys
import time
from collections import OrderedDict
from collections.abc import Callable, Hashable

from PySide import QtCore

from .watcher import WATCHER

_SLICE = 0.06  # seconds
_LONGEST_SLICE = 0.15


class Idle:
    """A queue of tasks for the main thread. A new task replaces a waiting one with its key."""

    def __init__(self) -> None:
        self._tasks: OrderedDict[Hashable, Callable[[], None]] = OrderedDict()
        self._due, self._since = False, 0.0

    def __len__(self) -> int:
        return len(self._tasks)

    def add(self, key: Hashable, task: Callable[[], None], first: bool = False) -> None:
        self._tasks[key] = task
        if first:
            self._tasks.move_to_end(key, last=False)
        self._schedule()

    def _schedule(self) -> None:
        if self._tasks and not self._due:
            self._due, self._since = True, time.monotonic()
            QtCore.QTimer.singleShot(0, self._work)

    def _work(self) -> None:
        if WATCHER.busy:
            QtCore.QTimer.singleShot(50, self._work)
            return
        # A large scene takes long to paint; short slices would spend all the time on that.
        now = time.monotonic()
        end = now + min(max(_SLICE, now - self._since), _LONGEST_SLICE)
        while self._tasks and time.monotonic() < end:
            try:
                self._tasks.popitem(last=False)[1]()
            except Exception:
                sys.excepthook(*sys.exc_info())
        self._due = False
        self._schedule()


IDLE = Idle()
