import json
import re
import subprocess
import sys
import zipfile

import driver
import FreeCADGui as Gui
import pytest
from host import ROOT, App, Part, V, box, feature, name_at, reopened
from PySide import QtGui

from freecad_platecheck import scripting
from freecad_platecheck.gui.background.worker import WORKER
from freecad_platecheck.presentation.colour_scales import GREY, OVER, UTILISATION_SCALE

CLEAR_SPOT = (560, 640, 10)  # near the middle, between the load arrows
LOWEST = UTILISATION_SCALE.bands[0]


def shows(colour, at=CLEAR_SPOT):
    return abs(driver.colour_at(at) - colour).max() <= 3


def picture(check):
    return check.ViewObject.Proxy.picture


@pytest.fixture
def check(document):
    plate = box(document)
    driver.look("viewTop")
    return driver.start("SteelPlate", plate)


def test_the_workbench_has_its_toolbar_and_menu_with_icons():
    window = Gui.getMainWindow()
    actions = window.findChild(QtGui.QToolBar, "PlateCheck").actions()
    assert "Check steel plate" in [action.text() for action in actions]
    assert not any(action.icon().isNull() for action in actions)
    assert "&PlateCheck" in [action.text() for action in window.menuBar().actions()]


def test_one_click_gives_colours_that_outlast_saving(document, check, tmp_path):
    assert driver.widget("Verdict").text().startswith("Provisional pass")
    assert shows(LOWEST)
    driver.close_panel()
    name = check.Name
    check = reopened(document, tmp_path).getObject(name)
    driver.settle()
    assert picture(check).caption[1].startswith("Provisional pass")
    assert shows(LOWEST)


def test_nothing_in_the_panel_is_cut_off(check):
    assert driver.nothing_is_cut_off()


def test_each_edit_updates_the_verdict_and_the_colours(check):
    driver.type_in("DeflectionLimit", "0.5 mm")
    assert driver.widget("Verdict").text().startswith("Provisional fail")
    assert shows(OVER)
    driver.tab("Loads")
    driver.choose_row(1)
    driver.type_in("Pressure", "0.1 kPa")
    assert scripting.case(check)["loads"][1]["pressure"] == pytest.approx(1e-4)
    assert check.Verdict == "pass"


def test_fields_that_freecad_has_no_unit_for_keep_their_size(check):
    driver.tab("Loads")
    driver.press("Add")
    driver.choose("Kind", "line_load")
    driver.type_in("LineLoad", "3")
    driver.type_in("Start", "0", "700")
    driver.type_in("End", "1 m", "700")
    assert scripting.case(check)["loads"][2] == {
        "name": check.Loads[2].Label,
        "case": "Q",
        "line_load": 3,
        "line": [[0, 700], [1000, 700]],
    }
    driver.press("Remove")
    assert len(check.Loads) == 2


def test_a_slender_plate_goes_to_gna_and_is_grey_when_held_to_la(document):
    plate = box(document, 4000, 5000)
    driver.look("viewTop")
    check = driver.start("SteelPlate", plate)
    assert check.Verdict == "pass"
    assert "moved from LA to GNA" in scripting.result(check)["warnings"][0]
    driver.tab("Method")
    driver.choose("Edition", "ENV 1999")
    driver.choose("Analysis", "LA")
    assert "3.2.3.1(4)" in driver.widget("Reason").text()
    assert shows(GREY, (2200, 2200, 10))
    driver.tab("Results")
    driver.choose("Quantity", "w")
    assert not shows(GREY, (2200, 2200, 10))


def test_an_edge_clicked_in_the_view_becomes_a_support(document, check):
    driver.tab("Supports")
    driver.look("viewTop")
    driver.click_at((1000, 700, 10))
    driver.press("Use selection")
    assert "not held" in driver.widget("Reason").text()
    driver.choose("Type", "clamped")
    (support,) = scripting.case(check)["supports"]
    assert sorted(support["on"]["line"]) == [[1000, 0], [1000, 1500]]
    assert check.Verdict != "error"


def test_a_click_reads_the_value(check):
    driver.tab("Results")
    driver.choose("Quantity", "w")
    driver.choose("Combination", "G (characteristic)")
    driver.click_at((500, 750, 10))
    # ENV 1993-1-7 Table B.1, converged: 0.08434 p a^4 / (E t^3) under the plate's weight.
    assert float(picture(check).reading.split()[0]) == pytest.approx(0.3093, rel=0.01)


def test_the_deformed_shape_stands_in_for_the_solid(document, check):
    driver.tab("Results")
    driver.press("Deformed")
    assert picture(check).colour_map.points[:, 2].min() < -50
    assert not document.Plate.Visibility
    driver.press("Deformed")
    assert document.Plate.Visibility


def test_a_check_unfolds_to_its_steps(check):
    driver.tab("Results")
    assert "235 / 1" in driver.unfold("plastic_limit")
    assert "235 / 1" not in driver.unfold("plastic_limit")


def test_own_combinations_replace_the_generated_ones(check):
    driver.tab("Loads")
    driver.press("Combinations")
    dialog = QtGui.QApplication.activeModalWidget()
    driver.press("Start from EN 1990", dialog)
    assert dialog.table.rowCount() == 6
    dialog.table.item(0, 2).setText("20,5")
    dialog.accept()
    driver.settle()
    assert scripting.case(check)["combinations"][0]["factors"] == {"G": 20.5}


def test_cancel_leaves_nothing_behind(document, check):
    driver.close_panel("Cancel")
    assert [obj.Name for obj in document.Objects] == ["Plate"]


def test_undo_and_redo_carry_the_result(document, check):
    driver.close_panel()
    name, first = check.Name, check.Utilisation
    check.ViewObject.doubleClicked()
    driver.settle()
    driver.choose("Grade", "S355")
    driver.close_panel()
    assert check.Utilisation == pytest.approx(first * 235 / 355)
    document.undo()
    driver.settle()
    assert check.Utilisation == first
    document.undo()
    assert len(document.Objects) == 1
    document.redo()
    driver.settle()
    assert document.getObject(name).Utilisation == first
    assert shows(LOWEST)


def test_an_edited_model_is_stale_until_it_is_recomputed(document, check):
    driver.close_panel()
    document.Plate.Length = 1100
    driver.settle()
    assert picture(check).caption[1] == "Stale"
    assert shows(GREY)
    driver.run("Run")
    assert check.Verdict == "pass"
    assert shows(LOWEST)


def test_deleting_a_check_takes_its_supports_and_loads(document, check):
    driver.close_panel()
    driver.select(check)
    Gui.runCommand("Std_Delete")
    assert [obj.Name for obj in document.Objects] == ["Plate"]


@pytest.fixture
def running(document, request):
    """A check in the middle of a long run."""
    holes = [
        Part.makeBox(90, 90, 10, V(150 + 200 * i, 150 + 300 * j, 0))
        for i in range(4)
        for j in range(4)
    ]
    driver.select(feature(document, Part.makeBox(1000, 1500, 10).cut(holes), "Plate"))
    document.Plate.Label = request.node.name  # or the worker would remember the last test's result
    Gui.runCommand("PlateCheck_SteelPlate")
    driver.wait_until(lambda: driver.panel().findChild(QtGui.QProgressBar).isVisible())
    return document.SteelPlate


def test_a_run_can_be_cancelled_and_started_again(running):
    driver.press("Cancel run")
    driver.close_panel()
    assert running.Verdict == "stale"
    assert "cancelled" in running.Message
    driver.run("Run")
    assert running.Verdict == "pass"


def test_the_document_can_be_closed_during_a_run(document, running):
    App.closeDocument(document.Name)
    driver.settle()
    assert WORKER.progress is None
    assert not Gui.Control.activeDialog()


def test_the_plate_can_be_deleted_during_a_run(document, running):
    document.removeObject("Plate")
    driver.settle()
    assert running.Verdict == "error"


def test_what_is_no_plate_gets_a_message_and_no_panel(document):
    driver.run("SteelPlate")
    assert "Select" in driver.dismiss_message()
    cube = box(document, 100, 100, 100)
    driver.select(cube, name_at(cube, "Face", (50, 50, 100)))
    driver.run("SteelPlate")
    assert "block" in driver.dismiss_message()
    assert (document.Objects, Gui.Control.activeDialog()) == ([cube], False)


def test_without_scipy_the_command_says_what_to_install(document, monkeypatch):
    driver.select(box(document))
    monkeypatch.setitem(sys.modules, "scipy", None)
    driver.run("SteelPlate")
    assert "python3-scipy" in driver.dismiss_message()


def test_case_files_are_imported_and_exported(document, tmp_path):
    driver.run_with_file("ImportCase", ROOT / "Resources/examples/tank_wall.toml")
    assert picture(document.SteelPlate).caption[1].startswith("Pass")
    driver.run_with_file("ExportCase", tmp_path / "wall.json")
    assert json.loads((tmp_path / "wall.json").read_text())["thickness"] == 10


def opened_and_coloured(path):
    document = App.openDocument(str(path))
    driver.settle()
    for obj in document.Objects:
        obj.ViewObject.Visibility = True
    driver.look("viewTop")
    return shows(LOWEST)


def test_a_document_made_without_a_gui_opens_coloured(tmp_path):
    script = (
        "from host import App, box; from freecad_platecheck import scripting\n"
        "document = App.newDocument()\n"
        "scripting.result(scripting.add_check('steel_plate', box(document)))\n"
        f"document.saveAs({str(tmp_path / 'headless.FCStd')!r})"
    )
    environment = {"PYTHONPATH": f"{ROOT}:{ROOT}/tests/support", "HOME": str(tmp_path)}
    subprocess.run(["/usr/bin/python3", "-c", script], env=environment, check=True)
    assert opened_and_coloured(tmp_path / "headless.FCStd")


def test_a_document_saved_without_the_addon_comes_back_to_life(document, check, tmp_path):
    driver.close_panel()
    document.saveAs(str(tmp_path / "saved.FCStd"))
    App.closeDocument(document.Name)
    # Without the addon, FreeCAD saves each proxy as an empty value.
    with (
        zipfile.ZipFile(tmp_path / "saved.FCStd") as old,
        zipfile.ZipFile(tmp_path / "bare.FCStd", "w") as new,
    ):
        for name in old.namelist():
            new.writestr(
                name,
                re.sub(
                    rb' module="freecad_platecheck[^"]*" class="\w*"',
                    b' json="yes"',
                    old.read(name),
                ),
            )
    assert opened_and_coloured(tmp_path / "bare.FCStd")
    App.ActiveDocument.Plate.Height = 3
    App.ActiveDocument.SteelPlate.Edition = "ENV 1999"
    App.ActiveDocument.SteelPlate.Analysis = "LA"
    driver.run("Run")
    assert App.ActiveDocument.SteelPlate.Verdict == "out_of_scope"
