"""Runs a Python function inside the real FreeCAD GUI, with this checkout as its only addon.

    gui_session.py [--screen] MODULE_OR_FILE ARGUMENT...

The target's `main(arguments)` gives the exit status. Unless --screen is given, it runs on a
virtual screen. FreeCAD gets a scratch home folder, so the user's own settings are not touched.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FREECAD_DIED = 70

# The Start page is left out: on 0.20 it is a web view, which aborts FreeCAD when run as root.
SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences">
  <FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
  <FCParamGroup Name="View"><FCBool Name="UseNavigationAnimations" Value="0"/></FCParamGroup>
  <FCParamGroup Name="Mod">
    <FCParamGroup Name="Start"><FCBool Name="ShowOnStartup" Value="0"/></FCParamGroup>
  </FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""

STARTER = """
def _start():
    import importlib, json, os, pathlib, runpy, sys, traceback
    home = pathlib.Path(os.environ["FREECAD_USER_HOME"])
    target, arguments, stay = json.loads((home / "request.json").read_text())
    sys.stdout, sys.stderr, status = sys.__stdout__, sys.__stderr__, 3
    try:
        is_file = target.endswith(".py")
        names = runpy.run_path(target) if is_file else vars(importlib.import_module(target))
        status = int(names["main"](arguments))
    except BaseException:
        traceback.print_exc()
    (home / "status").write_text(str(status))
    sys.stdout.flush()
    sys.stderr.flush()
    if not stay:
        os._exit(status)

from PySide import QtCore
QtCore.QTimer.singleShot(0, _start)
"""


def run(target: str, arguments: list[str], on_screen: bool = False) -> int:
    freecad = shutil.which("freecad") or shutil.which("FreeCAD")
    if freecad is None:
        sys.exit("FreeCAD is not installed.")
    with tempfile.TemporaryDirectory() as name:
        home = Path(name)
        (home / "Mod").mkdir()
        (home / "Mod" / "PlateCheck").symlink_to(ROOT)
        (home / "user.cfg").write_text(SETTINGS)
        (home / "request.json").write_text(json.dumps([target, arguments, on_screen]))
        (home / "starter.py").write_text(STARTER)
        command = [freecad, "-u", str(home / "user.cfg"), str(home / "starter.py")]
        # FreeCAD takes its standard library from the first Python on the PATH.
        path = f"{Path(freecad).parent}:/usr/bin:/bin"
        environment = os.environ | {"FREECAD_USER_HOME": name, "PATH": path}
        if not on_screen:
            # A chroot shares the sockets of the displays, but not their lock files.
            first = f"--server-num={100 + os.getpid() % 800}"
            screen = ["xvfb-run", first, "-a", "-s", "-screen 0 1400x900x24"]
            command = [*screen, "timeout", "-k", "5", "2400", *command]
            environment |= {"HOME": name, "XDG_RUNTIME_DIR": name, "LIBGL_ALWAYS_SOFTWARE": "1"}
            environment |= {"QT_QPA_PLATFORM": "xcb"}
        subprocess.run(command, env=environment, stdin=subprocess.DEVNULL)
        status = home / "status"
        return int(status.read_text()) if status.exists() else FREECAD_DIED


if __name__ == "__main__":
    on_screen = sys.argv[1] == "--screen"
    sys.exit(run(sys.argv[1 + on_screen], sys.argv[2 + on_screen :], on_screen))
