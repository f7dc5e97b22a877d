"""The libraries of layer materials, layups, material categories, national annexes and stock.

Each is a JSON table by name. A like file in the user's folder adds and replaces entries.
"""

import json
import os
import sys
from functools import cache
from importlib.resources import files
from pathlib import Path
from typing import Any, Literal, get_args

from ..engine.errors import InputError
from .fingerprint import digest_of
from .text import read_text, unwritable, write_text

Library = Literal["materials", "layups", "categories", "annexes", "steel_annexes", "stock"]


def user_folder() -> Path:
    if chosen := os.environ.get("PLATECHECK_LIBRARY"):
        return Path(chosen)
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Application Support" / "PlateCheck"
    settings = os.environ.get("APPDATA") or os.environ.get("XDG_CONFIG_HOME")
    return Path(settings or Path.home() / ".config") / "PlateCheck"


@cache
def _shipped(name: Library) -> dict[str, Any]:
    data = files("freecad_platecheck.engine.model") / "data" / f"{name}.json"
    return dict(json.loads(data.read_text(encoding="utf-8")))


def _own(name: Library) -> dict[str, Any]:
    path = user_folder() / f"{name}.json"
    if not path.exists():
        return {}
    try:
        entries = json.loads(read_text(path))
    except (ValueError, RecursionError) as error:
        raise InputError(f"The library {path} is not valid JSON: {error}.") from error
    if not isinstance(entries, dict) or not all(isinstance(e, dict) for e in entries.values()):
        raise InputError(f"The library {path} must hold a table for each name.")
    return entries


def library(name: Library) -> dict[str, Any]:
    return _shipped(name) | _own(name)


def own_libraries_digest() -> str:
    """A case may name the user's own materials, so its result depends on these files."""
    paths = (user_folder() / f"{name}.json" for name in get_args(Library) if name != "stock")
    try:
        return digest_of(filter(Path.exists, paths))
    except OSError:  # the case that needs the file gives the message
        return ""


def is_shipped(name: Library, key: str) -> bool:
    return key in _shipped(name)


def save_to_library(name: Library, key: str, entry: dict[str, Any]) -> Path:
    """A damaged library is refused rather than overwritten."""
    entries, path = _own(name) | {key: entry}, user_folder() / f"{name}.json"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(path, error) from error
    write_text(path, json.dumps(entries, indent=2, ensure_ascii=False) + "\n")
    return path
