"""The widgets that need only Qt, under the PySide6 of FreeCAD 1.1's bundles.

Documents are those of the installed FreeCAD, without its window, which is built on Qt 5.
"""

import ast
import subprocess
import sys
from functools import reduce

import pytest
from PySide import QtCore, QtGui  # before the host, which would offer its own

# isort: split
from host import ROOT, box

# isort: split
import FreeCADGui as Gui

from freecad_platecheck import scripting
from freecad_platecheck.document.inputs.loading import COMBINATIONS
from freecad_platecheck.document.plates.layup import LAYERS
from freecad_platecheck.document.results import runs
from freecad_platecheck.document.tools import preferences
from freecad_platecheck.document.tools.reporting import subject_of
from freecad_platecheck.engine.result import Table
from freecad_platecheck.report.compose import compose
from freecad_platecheck.report.request import Options


@pytest.fixture(scope="session", autouse=True)
def application():
    return QtGui.QApplication([])


@pytest.fixture(autouse=True)
def no_tracebacks(monkeypatch):
    """Qt swallows exceptions in slots and in paint events. Dialogs get no parent."""
    raised = []
    monkeypatch.setattr(sys, "excepthook", lambda *error: raised.append(error[1]))
    monkeypatch.setattr(Gui, "getMainWindow", lambda: None, raising=False)
    yield
    QtGui.QApplication.processEvents()
    assert not raised


def checked(document, example):
    scripting.import_case(document, ROOT / f"Resources/examples/{example}.toml")
    (check,) = (obj for obj in document.Objects if hasattr(obj, "Verdict"))
    assert scripting.result(check)["verdict"] == "pass"
    return check


def colours_in(widget):
    image = widget.grab().toImage()
    places = ((x, y) for x in range(0, image.width(), 2) for y in range(0, image.height(), 2))
    return {image.pixelColor(*place).getRgb()[:3] for place in places}


def test_every_name_that_the_package_takes_from_qt_is_there():
    assert QtCore.qVersion().startswith("6.")
    names = {
        ast.unparse(node)
        for path in (ROOT / "freecad_platecheck/gui").rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text()))
        if isinstance(node, ast.Attribute)
    }
    paths = [name.split(".") for name in names if name.startswith("Qt") and "(" not in name]
    assert len(paths) > 100
    for path in paths:
        reduce(getattr, path, sys.modules["PySide"])


def test_a_form_edits_flags_choices_counts_and_texts(document):
    from freecad_platecheck.document.plates.steel_plate import STEEL_PLATE
    from freecad_platecheck.gui.widgets.form import Form

    check = scripting.add_check("steel_plate", box(document))
    fields = [STEEL_PLATE[name] for name in ("OwnThickness", "Grade", "Cycles", "CycleFrom")]
    form = Form(check, [("", fields)], lambda: None)
    form.findChild(QtGui.QCheckBox).click()
    form.findChild(QtGui.QComboBox).setCurrentText("S355")
    form.findChild(QtGui.QSpinBox).setValue(50)
    form.findChild(QtGui.QLineEdit, "CycleFrom").setText("G")
    form.findChild(QtGui.QLineEdit, "CycleFrom").editingFinished.emit()
    assert [item.get(check) for item in fields] == [True, "S355", 50, "G"]


def test_a_table_sorts_selects_copies_and_colours_its_verdicts():
    from freecad_platecheck.gui.widgets.table_view import TableView

    view, rows = TableView(), (("A", "Pass", 0.5), ("B", "Fail", 1.5))
    view.show_table(Table("", ("Check", "Verdict", "Ratio"), rows))
    view.sortByColumn(2, QtCore.Qt.DescendingOrder)
    assert [view.model().index(0, n).data() for n in range(3)] == ["B", "Fail", "1.50"]
    assert view.model().headerData(2, QtCore.Qt.Horizontal, 0) == "Ratio"
    assert (190, 0, 35) in colours_in(view)
    view.select({0})
    key = QtGui.QKeyEvent(QtCore.QEvent.KeyPress, QtCore.Qt.Key_C, QtCore.Qt.ControlModifier)
    QtGui.QApplication.sendEvent(view, key)
    assert QtGui.QApplication.clipboard().text() == "Check\tVerdict\tRatio\nA\tPass\t0.5\n"


def test_the_layer_table_takes_an_edit_and_refuses_a_bad_one(document):
    from freecad_platecheck.gui.dialogs.layer_table import LayerTable

    edits, refusals = [], []
    table = LayerTable(edits.append, refusals.append)
    table.show_layers(LAYERS.get(scripting.add_check("laminate", box(document, height=150)).Layup))
    table.item(0, 1).setText("4 cm")
    table.item(1, 1).setText("thick")
    assert [layers[0]["thickness"] for layers in edits] == [40]
    assert "Layer 2" in refusals[0]


def test_the_dialog_of_combinations_writes_its_rows(document):
    from freecad_platecheck.gui.dialogs.combinations import CombinationsDialog

    check = scripting.add_check("steel_plate", box(document))
    dialog = CombinationsDialog(check, lambda: None)
    dialog.findChild(QtGui.QPushButton, "Add").click()
    dialog.findChild(QtGui.QDialogButtonBox).button(QtGui.QDialogButtonBox.Ok).click()
    assert [row["factors"] for row in COMBINATIONS.get(check)] == [{"G": 1, "Q": 1}]


def test_the_charts_and_tables_of_a_result_are_painted(document):
    from freecad_platecheck.gui.dialogs.tables_dialog import TablesDialog
    from freecad_platecheck.gui.widgets.charts import Canvas, Charts
    from freecad_platecheck.presentation.colour_scales import CLASS_COLOURS

    check, charts = checked(document, "c_purlin"), Charts()
    charts.show_result(runs.stored_result(check), "utilisation", None)
    choice = charts.findChild(QtGui.QComboBox)
    assert choice.count() > 1
    for index in range(choice.count()):
        choice.setCurrentIndex(index)
        assert CLASS_COLOURS[0] in colours_in(charts.findChild(Canvas))
    dialog = TablesDialog(check)
    assert (20, 110, 90) in colours_in(dialog)  # that of a pass


def test_the_progress_window_can_be_cancelled():
    from freecad_platecheck.gui.widgets.waiting import waiting

    reached = []
    with waiting("Meshing") as progress:
        progress(0.1, "Meshing")
        reached.append(1)
        QtGui.QApplication.activeModalWidget().findChild(QtGui.QPushButton).click()
        progress(0.2, "Meshing")
        reached.append(2)
    assert reached == [1]


def test_the_preference_page_saves():
    from freecad_platecheck.gui.preference_page import PreferencePage

    page = PreferencePage()
    page.loadSettings()
    page.form.findChild(QtGui.QDoubleSpinBox, "gamma_Q").setValue(1.6)
    page.saveSettings()
    assert preferences.settings("Actions").GetFloat("gamma_Q") == 1.6
    preferences.settings("Actions").Clear()


def test_a_pdf_report_is_written(document, tmp_path):
    from freecad_platecheck.gui.whole_job.report_pdf import write_pdf

    subject = subject_of(checked(document, "tank_wall"))
    write_pdf(compose([subject], Options(language="fr")), tmp_path / "report.pdf")
    text = subprocess.check_output(["pdftotext", tmp_path / "report.pdf", "-"], text=True)
    assert all(words in text for words in ("Note de calcul", "Page 1 sur", "Limite plastique"))
