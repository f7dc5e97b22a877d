"""Finds FreeCAD, and has it read a CAD file in a process of its own.

The Python that runs the command line is seldom the one that FreeCAD was built for.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from typing import Any

from .engine.errors import InputError, PlateCheckError

_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd")
_WINDOWS_NAMES = ("FreeCADCmd.exe",)  # there, freecad.cmd would be a batch file
_USUAL_PLACES = (
    ("/Applications", "FreeCAD*.app/Contents/Resources/bin/[Ff]ree[Cc][Aa][Dd][Cc]md"),
    (os.environ.get("PROGRAMFILES"), "FreeCAD*/bin/FreeCADCmd.exe"),
    (os.environ.get("LOCALAPPDATA"), "Programs/FreeCAD*/bin/FreeCADCmd.exe"),
)

# Loads this very copy of the package, without putting its neighbours on FreeCAD's path.
_SCRIPT = """\
import importlib.util, os, pathlib, sys, traceback
try:
    spec = importlib.util.spec_from_file_location("freecad_platecheck", {package!a})
    sys.modules[spec.name] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules[spec.name])
    from freecad_platecheck.document.tools.cad_files import serve
    serve(pathlib.Path({folder!a}))
except BaseException:
    traceback.print_exc(file=sys.__stderr__)
sys.__stderr__.flush()
os._exit(0)
"""


def _on_the_path() -> list[str]:
    """The programs on the PATH. On Windows, `shutil.which` would also try the current folder."""
    names = _WINDOWS_NAMES if sys.platform == "win32" else _NAMES
    folders = [Path(entry.strip('"')) for entry in os.get_exec_path()]
    programs = (folder / name for name in names for folder in folders if folder.is_absolute())
    return [str(program) for program in programs if os.access(program, os.X_OK)]


def _snap_folder(program: Path) -> Path | None:
    """A folder that a Snap can read, unlike our temporary folder; None for other programs."""
    if program.resolve().name != "snap":
        return None
    folder = Path.home() / "snap" / program.name.partition(".")[0] / "common"
    folder.mkdir(parents=True, exist_ok=True)
    return folder


def find_freecad() -> Path:
    found = [os.environ.get("PLATECHECK_FREECAD"), *_on_the_path()]
    for folder, pattern in _USUAL_PLACES:
        found += sorted(map(str, Path(folder).glob(pattern)), reverse=True) if folder else []
    for program in filter(None, found):
        if Path(program).is_file():
            return Path(program).absolute()
    raise PlateCheckError(
        "CAD files need FreeCAD, which was not found. Install it, or set PLATECHECK_FREECAD "
        "to its freecadcmd program."
    )


def _ask(path: Path, **request: Any) -> dict[str, Any]:
    if not path.is_file():
        raise InputError(f"Cannot read {path}: there is no such file.")
    program = find_freecad()
    environment = {k: v for k, v in os.environ.items() if k not in ("PYTHONPATH", "PYTHONHOME")}
    # FreeCAD takes its standard library from the first Python on the PATH.
    environment["PATH"] = f"{program.parent}{os.pathsep}{os.environ.get('PATH', '')}"
    shared = _snap_folder(program)
    with tempfile.TemporaryDirectory(dir=shared) as name:
        folder, package = Path(name), Path(__file__).parent
        if shared:
            package = shutil.copytree(package, folder / "package" / package.name)
        (folder / "request.json").write_text(json.dumps({"path": str(path.resolve()), **request}))
        script = folder / "platecheck_request.py"
        script.write_text(_SCRIPT.format(package=str(package / "__init__.py"), folder=name))
        # On Windows an accent may not survive FreeCAD's command line.
        argument, start_in = (str(script), None) if name.isascii() else (script.name, folder)
        done = subprocess.run(
            [program, argument],
            cwd=start_in,
            env=environment,
            stdin=subprocess.DEVNULL,
            capture_output=True,
        )
        if not (folder / "answer.json").exists():
            last = (done.stderr.decode(errors="replace").strip().splitlines() or ["no reason"])[-1]
            raise PlateCheckError(f"FreeCAD stopped while reading {path.name}: {last}")
        answer = json.loads((folder / "answer.json").read_text(encoding="utf-8"))
    if "error" in answer:
        raise InputError(answer["error"])
    return dict(answer)


def stored_checks(path: Path) -> list[dict[str, Any]]:
    """For each check its `case` and `notes`, or its `name`, `kind` and error `message`."""
    return list(_ask(path)["checks"])


def recognised_cases(path: Path, kind: str, name: str | None) -> tuple[list[Any], list[str]]:
    """The cases, and the reason for each object that gave none."""
    answer = _ask(path, kind=kind, object=name)
    return answer["cases"], answer["refusals"]
