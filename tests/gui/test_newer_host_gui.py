"""The window under other FreeCADs, themes and browsers, imitated on the one that is installed."""

import runpy
from pathlib import Path

import driver
import FreeCADGui as Gui
import pytest
from host import ROOT, App, box
from PySide import QtCore, QtGui

from freecad_platecheck.engine.result import Table
from freecad_platecheck.gui import transactions
from freecad_platecheck.gui.widgets.file_choice import folder_for_browser
from freecad_platecheck.gui.widgets.table_view import TableView, _to_spreadsheet


class Booking:
    """A real document, which tells of its own transaction as in FreeCAD 26.3."""

    def __init__(self, document):
        self._document = document

    def __getattr__(self, name):
        return getattr(self._document, name)

    def getBookedTransactionID(self):
        return int(self._document.HasPendingTransaction)


def verdicts():
    view = TableView()
    view.show_table(Table("Checks", ("Name", "Verdict"), (("Lid", "Fail"),)))
    return view


def test_writing_a_spreadsheet_leaves_an_open_edit_to_be_cancelled(document, monkeypatch):
    plate, booking = box(document), Booking(document)
    monkeypatch.setattr(App, "getActiveTransaction", lambda: None)  # it knows only of global ones
    assert not transactions.is_open(booking)
    transactions.begin(booking, "Edit")
    plate.Height = 25
    _to_spreadsheet(verdicts(), booking)
    assert len(document.Objects) == 2
    transactions.end(booking, abort=True)
    assert (plate.Height.Value, document.Objects) == (10, [plate])


def test_a_panel_closes_in_its_own_document_whichever_is_active(document, monkeypatch):
    plate = box(document)
    driver.start("SteelPlate", plate)
    other, closed_in, close = App.newDocument(), [], Gui.Control.closeDialog

    class Control:
        activeDialog = Gui.Control.activeDialog

        def closeDialog(self):
            closed_in.append(App.ActiveDocument)
            close()

    monkeypatch.setattr(Gui, "Control", Control())
    monkeypatch.setattr(transactions, "is_per_document", lambda _: True)
    driver.close_panel("Cancel")
    assert (closed_in, App.ActiveDocument) == ([document], other)
    assert document.Objects == [plate]


def test_a_verdict_stays_white_on_its_colour_under_a_theme_with_black_text():
    view = verdicts()
    view.setStyleSheet("QTableView::item { color: black; background-color: white }")
    cell = view.model().index(0, 1)
    image = view.viewport().grab(view.visualRect(cell)).toImage()
    colours = [image.pixelColor(x, y) for x in range(image.width()) for y in range(image.height())]
    behind = cell.data(QtCore.Qt.BackgroundRole)
    assert colours.count(behind) > len(colours) / 2
    assert max(colour.lightness() for colour in colours) > 220
    assert QtGui.QColor("black") not in colours


@pytest.mark.parametrize("snaps", [True, False])
def test_an_example_report_goes_where_the_browser_can_read_it(tmp_path, monkeypatch, snaps):
    monkeypatch.setenv("HOME", str(tmp_path))
    if snaps:
        (tmp_path / "snap").mkdir()
    expected = tmp_path / "PlateCheck examples" if snaps else Path(App.getUserCachePath())
    assert folder_for_browser() == expected
    assert expected.is_dir()


def test_a_document_that_imports_the_start_file_changes_nothing():
    before = Gui.listWorkbenches()["PlateCheckWorkbench"]
    runpy.run_path(str(ROOT / "InitGui.py"), run_name="InitGui")
    assert Gui.listWorkbenches()["PlateCheckWorkbench"] is before
