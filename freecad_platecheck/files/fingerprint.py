"""Tells this engine from any other, so that a corrected result replaces a stored one.

A version number would not do: it stays the same when somebody forgets to raise it.
"""

import hashlib
from collections.abc import Iterable
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parents[1]
_LAYERS = ("engine", "files", "jobs")


def digest_of(paths: Iterable[Path]) -> str:
    """A digest of the files' contents. Line ends are ignored, as git changes them on Windows."""
    digest = hashlib.sha256()
    for path in paths:
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]


def engine_files(package: Path = _PACKAGE) -> list[Path]:
    """All the code and data between a case and its result."""
    found = (path for layer in _LAYERS for path in (package / layer).rglob("*"))
    return sorted((path for path in found if path.suffix in (".py", ".json")), key=Path.as_posix)


# Read on import: after an update without a restart, the files are not the code that runs.
ENGINE = digest_of(engine_files())
