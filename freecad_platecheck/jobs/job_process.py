"""A Python process that runs jobs.

`concurrent.futures` and `multiprocessing.Pool` cannot cancel one running job, which each edit of a
model needs. Here each process can be killed alone. It is also started from a Python that is
searched for, because `sys.executable` may be FreeCAD itself.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
import time
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import IO, Any

from ..engine.progress import Progress
from ..files.libraries import user_folder
from .job import Job

# Loads this very copy of the package, and the numpy and scipy that the parent has.
_START = """\
import importlib.util, pickle, sys
version, sys.path[:], package = pickle.load(sys.stdin.buffer)
if version == sys.version_info[:2]:
    spec = importlib.util.spec_from_file_location("freecad_platecheck", package)
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    from freecad_platecheck.jobs.job_process import serve
    serve()
"""
_ONE_THREAD = dict.fromkeys(("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS", "MKL_NUM_THREADS"), "1")
_WINDOWS_FLAGS = ("CREATE_NO_WINDOW", "BELOW_NORMAL_PRIORITY_CLASS")
GONE = (OSError, EOFError, ValueError, pickle.UnpicklingError)
"""What talking to a process raises once it has ended."""


def interpreters() -> list[Path]:
    """Programs that may be the Python that runs here, the likeliest first."""
    own, prefix = Path(sys.executable or "."), Path(sys.base_prefix)
    names = ("python{}.{}".format(*sys.version_info), "python.exe", "python3", "python")
    found = [own] if own.name.lower().startswith("python") else []
    found += [folder / name for folder in (own.parent, prefix / "bin", prefix) for name in names]
    return [path for path in dict.fromkeys(found) if path.is_absolute() and path.is_file()]


def _send(stream: IO[bytes] | None, message: Any) -> None:
    assert stream is not None
    stream.write(pickle.dumps(message))
    stream.flush()


class JobProcess:
    """A child process. It exits when its input closes, so it never outlives its parent."""

    def __init__(self, python: Path) -> None:
        self._process = subprocess.Popen(
            [python, "-P", "-c", _START],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=os.environ | _ONE_THREAD,
            creationflags=sum(getattr(subprocess, flag, 0) for flag in _WINDOWS_FLAGS),
        )
        package = str(Path(__file__).parents[1] / "__init__.py")
        try:
            _send(self._process.stdin, (sys.version_info[:2], list(map(str, sys.path)), package))
            self._receive()
        except GONE:
            self.close()
            raise

    @classmethod
    def start(cls) -> "JobProcess | None":
        """Start a process, or return None if no interpreter can run the engine."""
        for python in interpreters():
            with suppress(*GONE):
                return cls(python)
        return None

    def _receive(self) -> Any:
        assert self._process.stdout is not None
        return pickle.load(self._process.stdout)

    def run_packed(self, job: Job, progress: Progress) -> tuple[str, str]:
        _send(self._process.stdin, (job, str(user_folder())))
        while True:
            finished, content = self._receive()
            if finished:
                return content
            progress(*content)

    def kill(self) -> None:
        self._process.kill()

    def close(self) -> None:
        self.kill()
        with suppress(OSError), self._process:
            pass


def serve() -> None:
    answers, due = os.fdopen(os.dup(1), "wb"), 0.0
    os.dup2(2, 1)  # so that nothing that a library prints gets among the answers
    signal.signal(signal.SIGINT, signal.SIG_IGN)

    def report(*progress: Any) -> None:
        nonlocal due
        if time.monotonic() >= due:
            due = time.monotonic() + 0.1
            _send(answers, (False, progress))

    def listen() -> None:
        """Read the input in a thread, to notice the parent's exit even during a job.

        On Windows, importing a compiled module hangs while this waits, so no job may import one.
        """
        try:
            while True:
                requests.put(pickle.load(sys.stdin.buffer))
        finally:
            os._exit(0)

    requests = SimpleQueue[tuple[Job, str]]()
    threading.Thread(target=listen, daemon=True).start()
    try:
        _send(answers, "ready")
        while True:
            job, os.environ["PLATECHECK_LIBRARY"] = requests.get()
            _send(answers, (True, job.run_packed(report)))
    finally:
        os._exit(1)
