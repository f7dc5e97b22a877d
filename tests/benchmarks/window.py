"""Runs inside FreeCAD, through gui_session.py: what the user waits for, and what is stored."""

import statistics
import sys
import tempfile
import time
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

ROOT = Path(__file__).resolve().parents[2]
if not __package__:  # not when a document imports it
    sys.path.append(str(ROOT / "tests" / "support"))


def start_seconds():
    """Runs InitGui.py once more, with our own modules forgotten."""
    Gui.removeWorkbench("PlateCheckWorkbench")
    App.removeDocumentObserver(sys.modules["freecad_platecheck.gui.background.watcher"].WATCHER)
    for name in [name for name in sys.modules if name.startswith("freecad_platecheck")]:
        del sys.modules[name]
    start = time.perf_counter()
    exec((ROOT / "InitGui.py").read_text(), {})
    return time.perf_counter() - start


def edit_seconds(driver, check, pressure):
    line = driver.widget("Pressure").findChild(QtGui.QLineEdit)
    picture, before = check.ViewObject.Proxy.picture, check.Utilisation
    start = time.perf_counter()
    line.selectAll()
    key = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, str(pressure))
    for event in (key, QtGui.QFocusEvent(QtCore.QEvent.FocusOut)):
        QtCore.QCoreApplication.sendEvent(line.parent(), event)
    while (
        check.Verdict != "pass" or check.Utilisation == before or "Pass" not in picture.caption[1]
    ):
        assert time.perf_counter() < start + 30
        QtGui.QApplication.processEvents()
        time.sleep(0.002)
    driver.view().redraw()
    QtGui.QApplication.processEvents()
    return time.perf_counter() - start


def main(arguments):
    print(f"Added to FreeCAD's start {start_seconds() * 1e3:17.0f} ms  target  20 ms")
    import driver
    from host import box

    from freecad_platecheck import scripting

    driver.prepare_window()
    check = driver.start("SteelPlate", box(App.newDocument()))
    driver.press("Confirm loads and supports")
    driver.tab("Loads")
    driver.choose_row(1)
    times = [edit_seconds(driver, check, pressure) for pressure in range(2, 9)]
    print(f"From an edit to new colours {statistics.median(times) * 1e3:14.0f} ms  target 200 ms")
    driver.close_panel()
    with tempfile.TemporaryDirectory() as folder:
        for example in sorted((ROOT / "Resources" / "examples").glob("*.toml")):
            document, path = App.newDocument(), Path(folder, f"{example.stem}.FCStd")
            scripting.result(scripting.import_case(document, example)[0])
            document.saveAs(str(path))
            print(f"Saved {example.stem:24} {path.stat().st_size / 1e3:11.0f} kB")
    return 0
