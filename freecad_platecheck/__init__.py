"""PlateCheck: structural checks of plates and profiles.

`check` is the public entry to the engine; `freecad_platecheck.scripting` is the one to documents.
"""

from __future__ import annotations

TYPE_CHECKING = False  # FreeCAD imports this package as it starts, so it must cost nothing
if TYPE_CHECKING:
    import os
    from collections.abc import Mapping
    from typing import Any

__all__ = ["__version__", "check"]
__version__ = "0.2.0"


def check(case: Mapping[str, Any] | str | os.PathLike[str]) -> dict[str, Any]:
    """Check a case, given as plain data or as a case file, and return its result as plain data.

    Bad input raises nothing: it gives the verdict "error" and a "message".
    """
    from .jobs.batch import check_one

    return check_one(case)
