"""Says what is missing, without importing it. This file must also run on Python 3.8."""

import os
import sys
from importlib.util import find_spec

_LEAST_PYTHON = (3, 11)
_BUNDLES = ("FLATPAK_ID", "SNAP", "APPIMAGE")


def old_python_message() -> str:
    """Empty if this Python will do."""
    if sys.version_info[:2] >= _LEAST_PYTHON:
        return ""
    own = ".".join(map(str, sys.version_info[:2]))
    return (
        f"PlateCheck needs Python 3.11 or later, and this FreeCAD has Python {own}. "
        "Install FreeCAD 1.0 or later."
    )


def _command_for_bundle(missing: "list[str]") -> str:
    """Empty unless FreeCAD is a Flatpak, a Snap or an AppImage, whose own Python is read-only."""
    freecad = sys.modules.get("FreeCAD")
    if freecad is None or not any(map(os.environ.get, _BUNDLES)):
        return ""
    major, minor = sys.version_info[:2]
    folder = f"{freecad.getUserAppDataDir()}AdditionalPythonPackages/py{major}{minor}"
    options = ("--only-binary=:all:", f"--python-version={major}.{minor}", f'--target="{folder}"')
    return " ".join(("python3", "-m", "pip", "install", *options, *missing))


def missing_packages_message() -> str:
    """Empty if nothing is missing."""
    missing = [name for name in ("numpy", "scipy") if find_spec(name) is None]
    if not missing:
        return ""
    if command := _command_for_bundle(missing):
        return (
            f"PlateCheck needs the Python package {' and '.join(missing)}. Install PlateCheck with "
            f"the Addon Manager, or run '{command}' in a terminal. Then start again."
        )
    return (
        f"PlateCheck needs the Python package {' and '.join(missing)}. On Debian or Ubuntu run "
        f"'sudo apt install {' '.join('python3-' + name for name in missing)}'. Elsewhere run "
        f"'python -m pip install {' '.join(missing)}' with FreeCAD's own Python. Then start again."
    )
