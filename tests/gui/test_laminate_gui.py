import driver
import pytest
from host import box
from PySide import QtGui

from freecad_platecheck import scripting
from freecad_platecheck.document.plates.layup import LAYERS
from freecad_platecheck.files.libraries import library


def layup_editor():
    driver.press("Edit layup")
    return QtGui.QApplication.activeModalWidget()


def type_in_cell(editor, row, heading, text):
    table = editor.table
    headings = [
        table.horizontalHeaderItem(i).text().split("\n")[0] for i in range(table.columnCount())
    ]
    table.item(row, headings.index(heading)).setText(text)
    driver.settle()


def value_at(check, point):
    driver.click_at(point)
    return float(check.ViewObject.Proxy.picture.reading.split()[0])


@pytest.fixture
def check(document):
    return driver.start("Laminate", box(document, 4000, 3000, 150))


def test_the_two_span_floor_of_the_manual_built_as_a_new_user_would(document):
    check = driver.start("Laminate", box(document, 10400, 3500, 220))
    editor = layup_editor()
    driver.choose("Library", "Stora Enso 220 L7s-2", editor)
    type_in_cell(editor, 0, "G_yz", "60")
    editor.accept()
    driver.tab("Supports")
    driver.choose("On", "x_min")
    driver.press("Add")
    driver.choose("On", "x_max")
    driver.press("Add")
    driver.choose("On", "line")
    driver.type_in("Start", "5.2 m", "0")
    driver.type_in("End", "5.2 m", "3.5 m")
    driver.tab("Loads")
    driver.choose("Kind", "pressure")
    driver.type_in("Pressure", "3.21")  # a bare pressure is in kN/m²
    driver.choose_row(1)
    driver.type_in("Pressure", "2.5 kPa")
    assert check.Verdict == "pass"

    # RF-LAMINATE manual, 8.3
    driver.tab("Results")
    driver.look("viewTop")
    driver.choose("Quantity", "w")
    driver.choose("Combination", "G + Q (characteristic), span 2")
    assert value_at(check, (8300, 1750, 220)) == pytest.approx(4.1, rel=0.015)
    driver.choose("Quantity", "sigma_x")
    driver.choose("Combination", "1.35 G + 1.5 Q")
    driver.choose("Layer", "Layer 1, top")
    assert check.ViewObject.Proxy.picture.colour_map.values.max() == pytest.approx(3.58, rel=0.015)


def test_a_new_check_takes_the_total_stress_and_its_board_width_can_be_typed(check):
    editor = layup_editor()
    driver.type_in("BoardWidth", "90 mm", parent=editor)
    type_in_cell(editor, 0, "f_v_net", "8")
    editor.accept()
    case = scripting.case(check)
    assert (case["bending_rule"], case["layup"]["board_width"]) == ("total", 90)
    assert case["layers"][0]["material"]["f_v_net"] == 8


def test_layers_are_pasted_and_a_misfit_with_the_solid_warns(check):
    editor = layup_editor()
    QtGui.QApplication.clipboard().setText("40\t0\tC24\n32,5\t90\tc16\n40\t0\tC24\n")
    driver.press("Paste", editor)
    assert [(one["thickness"], one["material"]["name"]) for one in LAYERS.get(check.Layup)][1] == (
        32.5,
        "C16",
    )
    type_in_cell(editor, 1, "t [mm]", "0")
    assert "Layer 2" in driver.widget("Message", editor).text()
    type_in_cell(editor, 1, "t [mm]", "30")
    editor.accept()
    assert "110 mm thick, but the solid 150 mm" in scripting.result(check)["warnings"][0]


def test_cancel_in_the_editor_takes_its_edits_back(check):
    before, editor = check.Utilisation, layup_editor()
    driver.press("Add layer", editor)
    assert check.Utilisation != before
    editor.reject()
    driver.settle()
    assert check.Utilisation == before


def test_a_layup_is_saved_to_the_users_library(check):
    editor = layup_editor()
    driver.answer_soon("House type")
    driver.press("Save layup", editor)
    editor.accept()
    assert len(library("layups")["House type"]["layers"]) == 5


def test_two_plates_share_a_layup(document, check):
    driver.close_panel()
    other = driver.start("Laminate", box(document, 2000, 2000, 150, "Other"))
    driver.close_panel()
    assert other.Layup == check.Layup
    before = check.Utilisation, other.Utilisation
    check.Layup.ViewObject.doubleClicked()
    driver.settle()
    editor = QtGui.QApplication.activeModalWidget()
    type_in_cell(editor, 0, "E_x", "6000")
    editor.accept()
    driver.settle()
    assert check.Utilisation > before[0]
    assert other.Utilisation != before[1]


def test_every_map_and_table_can_be_shown(check):
    assert driver.nothing_is_cut_off()
    driver.look("viewTop")
    driver.click_at((2000, 1500, 150))
    assert driver.show_each("Quantity") > 30
    driver.press("Tables")
    tables = QtGui.QApplication.activeModalWidget()
    names = tables.findChild(QtGui.QListWidget)
    titles = [names.item(row).text() for row in range(names.count())]
    assert {"Parts list", "Displacements", "Greatest ratio by layup"} <= set(titles)
    names.setCurrentRow(titles.index("Values at all points"))
    (rows,) = (view for view in tables.findChildren(QtGui.QTableView) if view.isVisible())
    everywhere = rows.model().rowCount()
    driver.widget("Least", tables).setValue(0.9 * check.Utilisation)
    assert 0 < rows.model().rowCount() < everywhere / 3
    tables.close()
