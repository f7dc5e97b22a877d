"""Loads the code behind one of FreeCAD's callbacks only when FreeCAD first calls it.

FreeCAD holds our proxies, view providers, observers and commands from the moment it starts or opens
a file. They must cost nothing until then, and must load without numpy. So they name their
function, and do not import it.
"""

from collections.abc import Callable
from importlib import import_module
from typing import Any


def on_demand(name: str) -> Callable[..., Any]:
    """The function with this dotted name within the package."""
    module, _, function = name.rpartition(".")
    return getattr(import_module(f".{module}", __package__), function)
