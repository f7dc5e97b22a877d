"""Runs jobs on all cores.

A lone job runs in a thread, which starts at once. Processes join in when jobs keep waiting.
"""

import ctypes
import os
import sys
import threading
from collections import deque
from collections.abc import Callable, Generator, Iterable
from contextlib import suppress
from typing import Any

from ..engine.errors import CancelledError
from ..engine.progress import Progress, silent
from ..engine.result import Result
from ..files.result_store import pack, unpack
from .job import Job
from .job_process import GONE, JobProcess

_PATIENCE = 0.25  # seconds that jobs wait before processes are started
_IDLE = 60  # seconds that a process waits for more work
_MEMORY_EACH = 2**30  # bytes of the machine's memory for each process


def cores() -> int:
    usable = getattr(os, "sched_getaffinity", None)
    return len(usable(0)) if usable else os.cpu_count() or 1


def memory() -> int:
    """The machine's memory in bytes, or 0 if it is unknown."""
    if sys.platform == "win32":
        kilobytes = ctypes.c_ulonglong()
        ctypes.windll.kernel32.GetPhysicallyInstalledSystemMemory(ctypes.byref(kilobytes))
        return 1024 * kilobytes.value
    with suppress(ValueError, OSError):
        return max(os.sysconf("SC_PHYS_PAGES"), 0) * os.sysconf("SC_PAGE_SIZE")
    return 0


def usual_size() -> int:
    """One process for each core, or fewer if memory is short."""
    total = memory()
    return min(cores(), max(total // _MEMORY_EACH, 1)) if total else cores()


class Run:
    """`progress` holds what the job last reported. `packed` stays empty if it is cancelled."""

    def __init__(self, job: Job) -> None:
        self.job, self.cancelled = job, False
        self.progress: tuple[Any, ...] = (0.0, "Waiting")
        self.packed = self.trace = ""
        self.finished = threading.Event()
        self.process: JobProcess | None = None

    def report(self, *progress: Any) -> None:
        if self.cancelled:
            raise CancelledError
        self.progress = progress

    def wait(self, meanwhile: Callable[..., None] = silent) -> None:
        while not self.finished.wait(0.03):
            meanwhile(*self.progress[:2])

    @property
    def result(self) -> Result:
        return unpack(self.packed) or self.job.failure("its result cannot be read back")


class Pool:
    def __init__(self, size: int | None = None) -> None:
        self._size = usual_size() if size is None else size
        self._lock = threading.Condition()
        self._waiting: deque[Run] = deque()
        self._in_thread: Run | None = None
        self._lanes = self._ready = self._busy = 0
        self._timer: threading.Timer | None = None

    @property
    def processes(self) -> int:
        return self._ready

    def submit(self, job: Job) -> Run:
        run = Run(job)
        with self._lock:
            self._waiting.append(run)
            self._dispatch()
        return run

    def cancel(self, runs: Iterable[Run]) -> None:
        with self._lock:
            for run in runs:
                run.cancelled = True
                run.finished.set()
                if run.process:
                    run.process.kill()
                if run is self._in_thread:  # it stops at its next report
                    self._in_thread = None
            self._waiting = deque(run for run in self._waiting if not run.cancelled)
            self._dispatch()

    def results(
        self, jobs: Iterable[Job], progress: Progress = silent
    ) -> Generator[Result, None, None]:
        """Yield the results in order, running a few jobs ahead. Closing the iterator cancels
        them."""
        ahead, rest = deque[Run](), iter(jobs)
        try:
            while True:
                while len(ahead) <= 2 * self._size and (job := next(rest, None)):
                    ahead.append(self.submit(job))
                if not ahead:
                    return
                ahead[0].wait(progress)
                yield ahead.popleft().result
        finally:
            self.cancel(ahead)

    def _dispatch(self) -> None:
        alone = len(self._waiting) == 1 and not self._busy
        if self._waiting and not self._in_thread and (alone or not self._ready):
            self._in_thread = run = self._waiting.popleft()
            threading.Thread(target=self._run_here, args=(run,), daemon=True).start()
        if self._waiting and self._lanes < self._size and not self._timer:
            self._timer = threading.Timer(_PATIENCE, self._add_lanes)
            self._timer.daemon = True
            self._timer.start()
        self._lock.notify_all()

    def _run_here(self, run: Run) -> None:
        with suppress(CancelledError):
            run.packed, run.trace = run.job.run_packed(run.report)
        with self._lock:
            run.finished.set()
            if run is self._in_thread:
                self._in_thread = None
            self._dispatch()

    def _add_lanes(self) -> None:
        with self._lock:
            self._timer = None
            while self._lanes < min(self._size, self._busy + len(self._waiting)):
                self._lanes += 1
                threading.Thread(target=self._lane, daemon=True).start()

    def _lane(self) -> None:
        process = JobProcess.start()
        with self._lock:
            if process is None:  # the thread then does all the work
                self._size, self._lanes = 0, self._lanes - 1
                return
            self._ready += 1
        while (run := self._take(process)) and self._run_in(process, run):
            pass
        with self._lock:
            self._ready, self._lanes = self._ready - 1, self._lanes - 1
            self._dispatch()
        process.close()

    def _take(self, process: JobProcess) -> Run | None:
        with self._lock:
            if not self._lock.wait_for(lambda: self._waiting, _IDLE):
                return None
            run = self._waiting.popleft()
            run.process, self._busy = process, self._busy + 1
            return run

    def _run_in(self, process: JobProcess, run: Run) -> bool:
        """Run a job in a process, and return whether the process is still usable."""
        try:
            run.packed, run.trace = process.run_packed(run.job, run.report)
            alive = True
        except (CancelledError, RecursionError, *GONE):
            alive = False
            if not run.cancelled:
                run.packed = pack(run.job.failure("its process ended, perhaps for lack of memory"))
        with self._lock:
            run.process, self._busy = None, self._busy - 1
            run.finished.set()
            return alive and not run.cancelled


POOL = Pool()
