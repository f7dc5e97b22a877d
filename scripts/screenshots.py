"""Runs inside FreeCAD, through gui_session.py: draws the pictures of the manual."""

import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import FreeCAD as App
from PySide import QtGui

ROOT = Path(__file__).resolve().parents[1]
if not __package__:  # not when a document imports it
    sys.path.append(str(ROOT / "tests" / "support"))

IMAGES = ROOT / "docs" / "images"


def structure_list(driver) -> None:
    from host import Part, feature
    from structures import girder

    from freecad_platecheck import scripting

    document = App.newDocument("Girder")
    solids = girder([60, 2000, 4000, 6000, 8000, 9940], flat=1150)
    model = feature(document, Part.Compound(solids), "Girder")
    places = range(0, 10001, 500)
    rows = [{"x": x, "M": 200 * x * (10000 - x) / 2, "V": 200 * (5000 - x)} for x in places]
    structure = scripting.find_panels(model, Stresses="table", Forces=rows)
    driver.settle()
    structure.ViewObject.doubleClicked()
    driver.settle()
    driver.look()
    for row in (2, 4):
        driver.widget("Found").topLevelItem(row).setSelected(True)
    driver.settle()
    driver.screenshot(IMAGES / "structure.png")
    driver.close_panel()
    App.closeDocument(document.Name)


def whole_job(driver) -> None:
    """Check all on a girder, and the first pages of its report."""
    import FreeCADGui as Gui
    from host import Part, feature
    from structures import girder

    from freecad_platecheck import scripting
    from freecad_platecheck.document.tools.reporting import subject_of
    from freecad_platecheck.gui.whole_job.report_pdf import write_pdf
    from freecad_platecheck.report.compose import compose
    from freecad_platecheck.report.request import Options

    document = App.newDocument("Girder")
    feature(document, Part.Compound(girder([100 + 2000 * n for n in range(6)])), "Girder")
    ends = ((100, 0), (5100, 2.2e9), (10100, 0))
    forces = [{"x": x, "M": M, "V": (5100 - x) * 176} for x, M in ends]
    structure = scripting.find_panels(document, Stresses="table", Forces=forces)
    Gui.getMainWindow().setGeometry(QtGui.QGuiApplication.primaryScreen().geometry())
    driver.run("Run")
    driver.look()
    driver.screenshot(IMAGES / "check_all.png")
    options = Options({"project": "Footbridge", "subject": "Main girder"})
    with tempfile.TemporaryDirectory() as name:
        report = compose(list(map(subject_of, scripting.panels(structure))), options)
        write_pdf(report, Path(name, "report.pdf"))
        subprocess.run(["pdftoppm", "-r", "70", "-png", "report.pdf", "page"], cwd=name, check=True)
        pages = [QtGui.QImage(str(path)) for path in sorted(Path(name).glob("*.png"))]
    width = pages[0].width() + 6
    sheet = QtGui.QImage(3 * width - 6, pages[0].height(), QtGui.QImage.Format_RGB32)
    sheet.fill(QtGui.QColor("grey"))
    painter = QtGui.QPainter(sheet)
    for place, page in enumerate((0, 2, 4)):
        painter.drawImage(place * width, 0, pages[page])
    painter.end()
    sheet.save(str(IMAGES / "report.png"))
    App.closeDocument(document.Name)


def example(driver, kind: str) -> None:
    from freecad_platecheck import scripting
    from freecad_platecheck.gui.commands.examples import EXAMPLES, FOLDER

    name = EXAMPLES[kind][0]
    document = App.newDocument(name)
    (check,) = scripting.import_case(document, FOLDER / f"{name}.toml")
    scripting.result(check)
    driver.settle()
    check.ViewObject.doubleClicked()
    driver.settle()
    driver.tab("Results")
    if kind == "steel_plate":
        driver.unfold("plastic_limit")
    if quantity := {"panel": "mode_1", "section": "top compressed"}.get(kind):
        driver.choose("Quantity", quantity)
    driver.look()
    if kind == "laminate":
        driver.click_at((5200, 2300, 0))
    if kind == "section":
        driver.zoom_to((20, -1420, 100), 520)
    driver.screenshot(IMAGES / f"{kind}.png")
    if kind == "laminate":
        driver.tab("Plate")
        driver.press("Edit layup")
        editor = QtGui.QApplication.activeModalWidget()
        editor.grab().save(str(IMAGES / "layup.png"))
        editor.reject()
    driver.close_panel()
    App.closeDocument(document.Name)


def main(arguments: list[str]) -> int:
    import driver

    from freecad_platecheck.gui.commands.examples import EXAMPLES

    driver.prepare_window()
    scenes = {kind: partial(example, kind=kind) for kind in EXAMPLES}
    scenes |= {"structure": structure_list, "whole_job": whole_job}
    for name in arguments or scenes:
        scenes[name](driver)
    return 0
