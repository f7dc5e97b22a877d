"""Check all, its table, Make it pass, the report and the examples, through the real widgets."""

import subprocess
from pathlib import Path

import driver
import FreeCADGui as Gui
import numpy as np
import pytest
from host import App, V, box
from pivy import coin
from PySide import QtCore, QtGui

from freecad_platecheck import scripting
from freecad_platecheck.gui.background.worker import WORKER
from freecad_platecheck.gui.commands.examples import EXAMPLES
from freecad_platecheck.jobs.pool import POOL
from freecad_platecheck.presentation.colour_scales import OVER, UTILISATION_SCALE


def dock():
    return Gui.getMainWindow().findChild(QtGui.QDockWidget, "PlateCheckResults")


def table():
    return dock().findChild(QtGui.QTableView)


def listed():
    model = table().model()
    return [model.index(row, 0).data() for row in range(model.rowCount())]


def dialog():
    return QtGui.QApplication.activeModalWidget()


def picture(check):
    return check.ViewObject.Proxy.picture


def legends(checks):
    """Each legend has a camera of its own."""
    search = coin.SoSearchAction()
    found = []
    for check in checks:
        search.setType(coin.SoOrthographicCamera.getClassTypeId())
        search.apply(check.ViewObject.RootNode)
        found += [check] * bool(search.getPath())
        search.reset()
    return found


def panels(document, count):
    checks = []
    for number in range(count):
        plate = box(document, 1000, 1000, 10)
        plate.Placement.Base = V(1200 * number, 0, 0)
        checks.append(scripting.add_check("panel", plate))
        scripting.update(checks[-1].Loads[0], CompressionXAtYMax=100 + number / 10)
    return checks


@pytest.fixture
def job(document):
    """A plate that passes, one that fails, and a panel."""
    checks = panels(document, 1)
    for number, (name, limit) in enumerate({"<b>Lid</b>": 0, "=1+1": 0.01}.items(), 1):
        plate = box(document, 1000, 1000, 10)
        plate.Placement.Base = V(1200 * number, 0, 0)
        checks.append(scripting.add_check("steel_plate", plate, DeflectionLimit=limit))
        checks[-1].Label = name
    for check in checks:
        scripting.confirm(check)
    driver.run("Run")
    yield checks
    for name in ("Verdict", "Kind", "Combination"):
        driver.widget(name, dock()).setCurrentIndex(0)


class Browser(QtCore.QObject):
    opened = None

    @QtCore.Slot(QtCore.QUrl)
    def show(self, url):
        self.opened = Path(url.toLocalFile())


@pytest.fixture
def browser():
    made = Browser()
    QtGui.QDesktopServices.setUrlHandler("file", made, "show")
    yield made
    QtGui.QDesktopServices.unsetUrlHandler("file")


def test_the_whole_model_has_one_scale_and_one_legend(job):
    job[1].ViewObject.Quantity = "w"
    driver.run("Run")
    assert legends(job) == [job[2]]
    assert picture(job[2]).caption[0] == "Whole model"
    assert picture(job[2]).caption[2].startswith("3 checks: 2 passed, 1 failed.\nNot checked: ")
    driver.look("viewTop")
    assert abs(driver.colour_at((1500, 300, 10)) - UTILISATION_SCALE.bands[0]).max() < 12
    assert abs(driver.colour_at((2800, 300, 10)) - OVER).max() < 12


def test_the_table_sorts_filters_and_zooms(job):
    assert listed() == ["=1+1", "Plate check", "<b>Lid</b>"]
    table().sortByColumn(0, QtCore.Qt.AscendingOrder)
    assert listed() == ["<b>Lid</b>", "=1+1", "Plate check"]
    table().sortByColumn(3, QtCore.Qt.DescendingOrder)
    for name, value, expected in (
        ("Verdict", "fail", job[2]),
        ("Combination", "design", job[0]),
        ("Kind", "panel", job[0]),
    ):
        driver.choose(name, value, dock())
        assert listed() == [expected.Label]
        assert "hide 2" in driver.widget("Tally", dock()).text()
        driver.choose(name, "", dock())
    driver.look("viewFront")
    table().selectRow(2)
    driver.settle()
    assert (Gui.Selection.getSelection(), legends(job)) == ([job[1]], [job[1]])
    camera, direction = driver.view().getCameraNode(), driver.view().getViewDirection()
    focus = V(*camera.position.getValue().getValue()) + direction * camera.focalDistance.getValue()
    assert np.allclose(focus, (1700, 500, 5), atol=1)
    assert camera.height.getValue() < 2000
    assert abs(direction.z) > 0.5  # it no longer looks along the plate
    driver.look("viewTop")
    assert abs(driver.colour_at((1500, 300, 10)) - UTILISATION_SCALE.bands[0]).max() < 12


def test_the_table_is_copied_saved_and_written_to_a_spreadsheet(job, document, tmp_path):
    driver.press("Copy", dock())
    assert (
        QtGui.QApplication.clipboard().text().splitlines()[1].startswith("'=1+1\tSteel plate\tFail")
    )
    driver.answer_soon(tmp_path / "all")
    driver.press("CSV", dock())
    assert "\n<b>Lid</b>,Steel plate,Pass" in (tmp_path / "all.csv").read_text(encoding="utf-8")
    driver.press("Spreadsheet", dock())
    assert document.Table.A2 == "=1+1"
    document.undo()
    assert document.getObject("Table") is None


def test_an_expression_follows_a_result_that_comes_in_later(job, document):
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", f"={job[1].Name}.Utilisation * 100")
    before = job[1].Utilisation
    scripting.update(job[1], Grade="S355")
    document.recompute()
    driver.settle()
    assert sheet.get("A1") == pytest.approx(100 * before * 235 / 355)


def test_many_checks_run_in_processes_and_can_be_cancelled(document):
    checks = panels(document, 24)
    Gui.runCommand("PlateCheck_Run")
    assert "of 24 checks" in WORKER.progress[1]
    driver.wait_until(lambda: any(check.Verdict == "pass" for check in checks))
    Gui.getMainWindow().statusBar().findChild(QtGui.QPushButton, "Cancel run").click()
    driver.settle()
    assert {check.Verdict for check in checks} == {"pass", "stale"}
    done = {check: check.Result for check in checks if check.Verdict == "pass"}
    driver.run("Run")
    assert {check.Verdict for check in checks} == {"pass"}
    assert all(check.Result == result for check, result in done.items())
    assert POOL.processes
    driver.wait_until(lambda: "24 passed" in driver.widget("Tally", dock()).text())
    driver.wait_until(lambda: legends(checks) == checks[-1:])


def test_make_it_pass_is_one_step_of_undo(job, document):
    check, plate = job[2], job[2].Source[0]
    driver.select(plate)
    driver.run("MakeItPass")
    driver.wait_until(lambda: driver.widget("Apply", dialog()).isEnabled())
    # Timoshenko, Table 8: w = 0.00406 q a⁴ / D, with 1 kPa and the plate's own weight, is
    # 0.0137 mm at t = 40 and 0.0105 at 45, and first falls below 0.01 mm at 50.
    assert "is 50 mm" in driver.widget("Outcome", dialog()).text()
    driver.press("Apply", dialog())
    assert (plate.Height.Value, check.Verdict) == (50, "pass")
    document.undo()
    document.recompute()
    driver.settle()
    assert (plate.Height.Value, check.Verdict) == (10, "fail")


def test_the_report_is_written_as_pdf_from_a_model_that_was_just_edited(job, browser, tmp_path):
    job[1].Source[0].Height = 17
    driver.run("Report")
    driver.type_in("number", "J-204", parent=dialog())
    driver.answer_soon(tmp_path / "job")
    driver.press("Save PDF", dialog())
    assert (browser.opened, dialog()) == (tmp_path / "job.pdf", None)
    done = subprocess.run(["pdftotext", "-layout", browser.opened, "-"], capture_output=True)
    pages = [" ".join(page.split()) for page in done.stdout.decode().split("\f")[:-1]]
    assert "3 checks: 2 passed, 1 failed" in pages[0]
    assert all("J-204" in page for page in pages)
    assert f"Page {len(pages)} of {len(pages)}" in pages[-1]
    title = "2 <b>Lid</b> (Steel plate)"
    (start,) = (n for n, page in enumerate(pages[1:], 2) if title in page)
    assert f"{title} {start}" in " ".join(pages[:2])
    assert "Thickness 17 mm" in pages[start - 1]


def test_the_dialog_stays_open_when_the_place_cannot_be_written(job, browser, tmp_path):
    driver.select(job[1])
    driver.run("Report")
    driver.choose("Units", "imperial", dialog())
    driver.widget("steps", dialog()).setChecked(False)
    (tmp_path / "gone.html").symlink_to(tmp_path / "unplugged" / "r.html")
    driver.answer_soon(tmp_path / "gone.html")
    driver.press("Save HTML", dialog())
    assert driver.widget("Problem", dialog()).text().startswith("Cannot write")
    driver.answer_soon(tmp_path / "lid.html")
    driver.press("Save HTML", dialog())
    html = browser.opened.read_text(encoding="utf-8")
    App.ParamGet("User parameter:BaseApp/Preferences/Mod/PlateCheck").RemGroup("Report")
    assert "1 check: 1 passed" in html
    assert "psi" in html
    assert "Left out of this report: Calculation." in html


@pytest.mark.parametrize("kind", EXAMPLES)
def test_the_menu_opens_an_example_and_its_report(kind, browser):
    actions = {action.text(): action for action in Gui.getMainWindow().findChildren(QtGui.QAction)}
    actions[EXAMPLES[kind][1]].trigger()
    driver.settle()
    (check,) = (obj for obj in App.ActiveDocument.Objects if hasattr(obj, "Verdict"))
    assert check.PlateCheckType == kind
    assert not picture(check).colour_map.grey
    actions[f"Report: {EXAMPLES[kind][1]}"].trigger()
    assert f"<b>{check.Utilisation:.2f}</b>" in browser.opened.read_text(encoding="utf-8")
