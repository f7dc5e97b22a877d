"""Where files are saved."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import FreeCAD as App
from PySide import QtGui

from ...engine.language import tr


def folder_for_browser() -> Path:
    """A browser that is a Snap, as on Ubuntu, reads no hidden folder and no temporary one."""
    home = Path(os.environ.get("SNAP_REAL_HOME") or Path.home())
    if (home / "snap").is_dir():
        with suppress(OSError):
            (home / "PlateCheck examples").mkdir(exist_ok=True)
            return home / "PlateCheck examples"
    return Path(App.getUserCachePath())


def ask_where(
    parent: Any, document: Any, name: str, suffix: str, kinds: Sequence[str]
) -> tuple[Path, str] | None:
    """The path and the chosen kind of file. It starts beside the document."""
    folder = Path(document.FileName).parent if document.FileName else Path.home()
    dialog = QtGui.QFileDialog(parent, tr("Save as"), str(folder))
    dialog.setAcceptMode(QtGui.QFileDialog.AcceptSave)
    dialog.setNameFilters(list(kinds))
    dialog.setDefaultSuffix(suffix)
    dialog.selectFile(re.sub(r"[^\w -]", "_", name)[:100] + f".{suffix}")
    run = getattr(dialog, "exec", None) or dialog.exec_  # PySide2 has only the latter
    chosen = run() and (Path(dialog.selectedFiles()[0]), dialog.selectedNameFilter())
    dialog.deleteLater()
    return chosen or None
