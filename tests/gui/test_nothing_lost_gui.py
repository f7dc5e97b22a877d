"""Undo, redo, Cancel, closing, deleting and copying, for every command."""

import driver
import FreeCADGui as Gui
import pytest
from full_cases import FULL
from host import App, Part, box, feature
from PySide import QtCore, QtGui
from states import state
from structures import girder

from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.files.case_file import write_case_file
from freecad_platecheck.gui.background.worker import WORKER

MODELS = {
    "SteelPlate": box,
    "Panel": box,
    "Laminate": lambda document: box(document, 3000, 1200, 150),
    "Section": lambda document: scripting.add_profile(document, "C"),
    "Sheeting": lambda document: scripting.add_profile(document, "trapezoid"),
    "FindPanels": lambda document: feature(document, Part.Compound(girder([60, 2000]))),
}


def dialog():
    return QtGui.QApplication.activeModalWidget()


@pytest.fixture(params=MODELS)
def command(request, document):
    """The name of a command, with a model selected for it."""
    model = MODELS[request.param](document)
    model.Label = request.node.name  # or the worker would remember the last test's result
    document.recompute()
    driver.select(model)
    return request.param


def is_one_step(document, act):
    before, steps = state(document), document.UndoCount
    act()
    driver.settle()
    driver.wait_until(lambda: all(one.Verdict != "stale" for one in catalogue.checks_in(document)))
    after = state(document)
    assert after != before
    assert document.UndoCount == steps + 1
    for step, expected in ((document.undo, before), (document.redo, after)):
        step()
        document.recompute()
        driver.settle()
        assert state(document) == expected


def start_a_run(command, document):
    """Results arrive by the event loop, so until it turns the run is under way."""
    Gui.runCommand(f"PlateCheck_{command}")
    document.recompute()
    assert WORKER.progress is not None
    return catalogue.checks_in(document)


def cancel_the_run():
    Gui.getMainWindow().statusBar().findChild(QtGui.QPushButton, "Cancel run").click()


def test_undo_and_redo_of_making_and_of_deleting(command, document):
    def make():
        driver.run(command)
        driver.close_panel()

    def delete():
        driver.select(catalogue.checks_in(document)[0])
        Gui.runCommand("Std_Delete")

    is_one_step(document, make)
    assert all(check.ViewObject.Proxy.picture.caption for check in catalogue.checks_in(document))
    is_one_step(document, delete)


def test_cancel_of_the_panel_in_mid_run_leaves_nothing(command, document):
    before = state(document)
    start_a_run(command, document)
    driver.pause(0.01)
    driver.close_panel("Cancel")
    assert (state(document), document.UndoCount) == (before, 0)


def test_a_cancelled_run_has_no_verdict_until_check_all(command, document):
    checks = start_a_run(command, document)
    running = [check for check in checks if WORKER.run_of(check)]
    cancel_the_run()
    driver.settle()
    driver.close_panel()
    assert {check.Verdict for check in running} == {"stale"}
    driver.run("Run")
    assert not {check.Verdict for check in checks} & {"stale", "error"}


def test_the_document_is_closed_in_mid_run(command, document):
    start_a_run(command, document)
    App.closeDocument(document.Name)
    driver.settle()
    assert not Gui.Control.activeDialog()
    assert App.getActiveTransaction() is None


def test_the_model_is_deleted_in_mid_run(command, document):
    (model,) = Gui.Selection.getSelection()
    checks = start_a_run(command, document)
    document.removeObject(model.Name)
    driver.settle()
    assert {check.Verdict for check in checks} == {"error"}


def test_undo_and_redo_of_a_new_profile(document):
    def draw():
        driver.run("Profile")
        dialog().accept()

    is_one_step(document, draw)


@pytest.mark.parametrize("kind", FULL)
def test_import_make_it_pass_and_paste_are_a_step_each(kind, document, tmp_path):
    def make_it_pass():
        driver.run("MakeItPass")
        driver.wait_until(lambda: driver.widget("Apply", dialog()).isEnabled(), 120)
        driver.press("Apply", dialog())
        for message in Gui.getMainWindow().findChildren(QtGui.QMessageBox):
            message.close()

    def paste():
        (check,) = catalogue.checks_in(document)
        for obj in (check, *check.OutListRecursive):
            Gui.Selection.addSelection(obj)
        confirm_soon()
        Gui.runCommand("Std_Copy")
        Gui.runCommand("Std_Paste")
        document.recompute()

    write_case_file(tmp_path / "case.toml", FULL[kind])
    is_one_step(document, lambda: driver.run_with_file("ImportCase", tmp_path / "case.toml"))
    is_one_step(document, make_it_pass)
    is_one_step(document, paste)
    check, copy = catalogue.checks_in(document)
    assert (copy.Verdict, copy.Utilisation) == ("pass", pytest.approx(check.Utilisation))
    assert copy.ViewObject.Proxy.picture.caption[1].startswith("Pass")


def confirm_soon():
    QtCore.QTimer.singleShot(0, lambda: dialog() and dialog().accept())


@pytest.fixture
def check(document):
    (made,) = scripting.import_case(document, FULL["steel_plate"])
    driver.run("Run")
    return made


def test_what_only_reads_or_is_cancelled_leaves_no_step(check, document, tmp_path):
    before = state(document)
    driver.run("Run")
    driver.run_with_file("ExportCase", tmp_path / "case.toml")
    for command in ("MakeItPass", "Report", "Profile"):
        driver.run(command)
        dialog().reject()
        driver.settle()
    assert (state(document), document.UndoCount) == (before, 0)


def cancel_the_wait_soon():
    def cancel():
        if isinstance(dialog(), QtGui.QProgressDialog):
            dialog().findChild(QtGui.QPushButton).click()
            timer.stop()

    timer = QtCore.QTimer(Gui.getMainWindow())
    timer.timeout.connect(cancel)
    timer.start(0)
    return timer


def test_find_panels_is_cancelled_half_way(document):
    driver.select(MODELS["FindPanels"](document))
    before, timer = state(document), cancel_the_wait_soon()
    driver.run("FindPanels")
    assert not timer.isActive()
    assert (state(document), document.UndoCount, Gui.Control.activeDialog()) == (before, 0, False)


def test_a_report_is_cancelled_half_way_and_writes_nothing(check, tmp_path):
    driver.run("Report")
    report, timer = dialog(), cancel_the_wait_soon()
    driver.answer_soon(tmp_path / "job.html")
    driver.press("Save HTML", report)
    assert not timer.isActive()
    assert not list(tmp_path.glob("job*"))
    report.reject()


def test_an_export_to_a_place_that_cannot_be_written_gets_a_message(check, tmp_path):
    (tmp_path / "gone.toml").symlink_to(tmp_path / "unplugged" / "case.toml")
    driver.run_with_file("ExportCase", tmp_path / "gone.toml")
    assert driver.dismiss_message().startswith("Cannot write")
