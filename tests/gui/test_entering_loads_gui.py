"""Entering loads with keys, clicks and the wheel: the slips that could end in a false pass."""

import driver
import FreeCADGui as Gui
import pytest
from full_cases import FULL
from host import App
from PySide import QtCore, QtGui

from freecad_platecheck import scripting
from freecad_platecheck.document.plates.plate_loads import LOAD
from freecad_platecheck.files.kinds import read_case
from freecad_platecheck.gui import upkeep
from freecad_platecheck.gui.dialogs.combinations import CombinationsDialog
from freecad_platecheck.gui.dialogs.layup_dialog import LayupDialog
from freecad_platecheck.gui.dialogs.profile_dialog import ProfileDialog
from freecad_platecheck.gui.display import display_units
from freecad_platecheck.gui.scene.glyphs.plate_glyphs import load_tags
from freecad_platecheck.gui.whole_job.preferences_form import PreferencesForm

Qt = QtCore.Qt


def plate(document, length, width, height):
    box = document.addObject("Part::Box", "Plate")
    box.Length, box.Width, box.Height = length, width, height
    document.recompute()
    return box


@pytest.fixture
def floor(document):
    """Its panel is open at the variable load, of 1 kN/m²."""
    check = driver.start("SteelPlate", plate(document, 1000, 1000, 6))
    driver.tab("Loads")
    driver.choose_row(1)
    return check


def line_of(name):
    return driver.widget(name).findChild(QtGui.QLineEdit)


def pressure(check):
    return LOAD["Pressure"].get(check.Loads[1])


def tab_into(name):
    driver.focus(driver.widget("Kind"))
    while not line_of(name).hasFocus():
        driver.hit(Qt.Key_Tab)


def pick_from(name, value):
    """Walks through a list with the arrow keys, past every entry on the way."""
    combo = driver.widget(name)
    driver.focus(combo)
    steps = combo.findData(value) - combo.currentIndex()
    for _ in range(abs(steps)):
        driver.hit(Qt.Key_Down if steps > 0 else Qt.Key_Up)
    driver.settle()
    assert combo.currentData() == value


def test_a_bare_number_is_in_the_unit_shown_however_it_is_entered(floor):
    line = line_of("Pressure")

    def leave():
        driver.hit(Qt.Key_Tab)
        driver.pause(0.02)
        return driver.shown(driver.widget("Pressure")), pressure(floor)

    assert driver.shown(driver.widget("Pressure")) == "1 [kN/m²]"
    tab_into("Pressure")
    driver.write("50")
    assert leave() == ("50 [kN/m²]", 0.05)
    driver.settle()
    assert floor.Verdict == "fail"

    driver.focus(line)
    driver.click(line, QtCore.QPoint(6, line.height() // 2), double=True)
    driver.write("7")
    assert leave() == ("7 [kN/m²]", 0.007)
    driver.focus(line)
    driver.click(line, line.rect().center())
    driver.write("5")
    assert leave() == ("75 [kN/m²]", 0.075)

    for pasted, expected in (("50 Pa", ("0.05 [kN/m²]", 5e-5)), ("3", ("3 [kN/m²]", 0.003))):
        QtGui.QApplication.clipboard().setText(pasted)
        driver.focus(line)
        driver.hit(Qt.Key_A, modifier=Qt.ControlModifier)
        driver.hit(Qt.Key_V, modifier=Qt.ControlModifier)
        assert leave() == expected

    tab_into("Pressure")
    driver.write("5 kN")
    driver.hit(Qt.Key_Return)
    assert Gui.Control.activeDialog()
    assert leave() == ("3 [kN/m²]", 0.003)


@pytest.mark.parametrize(
    ("formula", "size"), [("Plate.Height / 1 mm * 2 kPa", 12), ("Plate.Height / 2 mm", 3)]
)
def test_an_expression_drives_a_field_and_a_bare_one_is_in_its_unit(floor, document, formula, size):
    tab_into("Pressure")
    driver.write("=")
    driver.pause()
    dialog = driver.widget("Pressure").findChild(QtGui.QDialog)
    assert dialog.isVisible()
    dialog.findChild(QtGui.QLineEdit, "expression").setText(formula)
    driver.pause(0.3)
    dialog.accept()
    driver.settle()
    assert driver.shown(driver.widget("Pressure")) == f"{size} [kN/m²]"
    document.Plate.Height = 12
    document.recompute()
    driver.settle()
    tab_into("Pressure")
    driver.write("9")
    driver.hit(Qt.Key_Up)
    assert driver.shown(driver.widget("Pressure")) == f"{2 * size} [kN/m²]"
    assert pressure(floor) == pytest.approx(2e-3 * size)


def test_a_bare_expression_for_a_force_is_in_kilonewtons(floor):
    driver.choose("Kind", "point_force")
    for name, expected in (("Force", 40e3), ("Start", [40, 0])):
        driver.focus(line_of(name))
        driver.write("=")
        dialog = driver.widget(name).findChild(QtGui.QDialog)
        dialog.findChild(QtGui.QLineEdit, "expression").setText("2 * 20")
        driver.pause(0.3)
        dialog.accept()
        driver.settle()
        assert LOAD[name].get(floor.Loads[1]) == expected
        assert line_of(name).isReadOnly()


def fields_in(parent):
    kinds = (QtGui.QAbstractSpinBox, QtGui.QComboBox)
    return [field for kind in kinds for field in parent.findChildren(kind)]


def assert_the_wheel_passes_over(parent):
    fields = [field for field in fields_in(parent) if not field.hasFocus()]
    assert fields

    def texts():
        return [getattr(field, "currentText", None) or field.text for field in fields]

    before = [text() for text in texts()]
    for field in fields:
        assert field.focusPolicy() != Qt.WheelFocus, field.objectName()
        driver.turn_wheel(field, -1)
    assert [text() for text in texts()] == before


@pytest.mark.parametrize("kind", FULL)
def test_every_panel_keeps_units_out_of_its_boxes_and_ignores_a_passing_wheel(document, kind):
    (check,) = scripting.import_case(document, FULL[kind])
    upkeep.adopt(document)
    check.ViewObject.doubleClicked()
    driver.wait_until(driver.panel)
    driver.pause()
    assert_the_wheel_passes_over(driver.panel())
    for box in driver.panel().findChildren(QtGui.QAbstractSpinBox):
        float(box.text())
        assert box.minimumSizeHint().width() > box.fontMetrics().horizontalAdvance(box.text())
    units = driver.panel().findChildren(QtGui.QLabel, "Unit")
    assert units
    assert all(unit.text().endswith("]") for unit in units)
    assert driver.nothing_is_cut_off()


def test_dialogs_ignore_a_passing_wheel(document):
    (check,) = scripting.import_case(document, FULL["laminate"])
    scripting.update(check, Combinations=[{"name": "A", "factors": {"G": 1.35}}])
    for dialog in (
        ProfileDialog(lambda *_: None),
        LayupDialog(check.Layup, lambda: None),
        CombinationsDialog(check, lambda: None),
        PreferencesForm(),
    ):
        assert_the_wheel_passes_over(dialog)
        dialog.deleteLater()


def test_the_wheel_turns_the_field_that_has_the_focus(floor):
    tab_into("Pressure")
    driver.turn_wheel(line_of("Pressure").parent(), 2)
    assert pressure(floor) == 0.003


def test_escape_drops_what_was_typed(floor):
    driver.close_panel()
    floor.ViewObject.doubleClicked()
    driver.wait_until(driver.panel)
    driver.tab("Loads")
    driver.choose_row(1)
    tab_into("Pressure")
    driver.write("9")
    driver.hit(Qt.Key_Escape)
    driver.settle()
    assert pressure(floor) == 0.001


def test_imperial_fields_keep_their_unit_too(document):
    schema = App.Units.getSchema()
    App.Units.setSchema(2)
    try:
        check = driver.start("SteelPlate", plate(document, 1000, 1000, 6))
        driver.tab("Loads")
        driver.choose_row(1)
        tab_into("Pressure")
        driver.write("100")
        driver.hit(Qt.Key_Tab)
        assert driver.shown(driver.widget("Pressure")) == "100 [psf]"
        assert pressure(check) == pytest.approx(100 * 47.880259e-6)  # NIST SP 811
    finally:
        App.Units.setSchema(schema)


def test_another_category_starts_a_load_case(floor):
    pick_from("Category", "imposed_B")
    driver.press("Add")
    assert scripting.case(floor)["actions"]["Q"] == {"category": "imposed_B"}
    driver.choose("Category", "wind")
    actions = {case: one["category"] for case, one in scripting.case(floor)["actions"].items()}
    assert actions == {"G": "permanent", "Q": "imposed_B", "W": "wind"}
    assert driver.widget("LoadCase").text() == "W"
    driver.press("Add")
    pick_from("Category", "design")
    assert driver.widget("Category").currentText() == "Already factored"
    assert floor.Verdict != "error"


def test_a_wall_takes_loads_downwards_and_by_height(document):
    wall = plate(document, 2000, 8, 1000)
    check = driver.start("SteelPlate", wall, "Face3")

    def in_model(x, y):
        return tuple(round(part, 6) for part in check.Frame.Rotation.multVec(App.Vector(x, y, 0)))

    def loads():
        return scripting.case(check)["loads"]

    assert in_model(*loads()[0]["gravity"]) == (0, 0, -1)
    driver.tab("Loads")
    driver.choose_row(1)
    pick_from("Kind", "varying_pressure")
    run = (end - start for start, end in zip(loads()[1]["from"], loads()[1]["to"], strict=True))
    assert in_model(*run) == (0, 0, 1000)
    pick_from("Kind", "liquid")
    assert loads()[1]["pressure"] == pytest.approx([0.00981, 0])  # 1 m of water
    before = check.Utilisation

    driver.press("Add")
    driver.choose("Kind", "line_load")
    driver.select(wall, "Edge10")
    driver.press("Use selection")
    tab_into("LineLoad")
    driver.write("150")
    driver.hit(Qt.Key_Tab)
    driver.settle()
    assert in_model(*loads()[2]["edge_load"]) == (0, 0, -150)
    assert check.Utilisation > 1.2 * before, check.Message
    tags = load_tags(read_case(scripting.case(check))[1].plate, display_units())
    assert list(tags.values()) == ["G: self-weight", "Q: 9.81 … 0 kN/m²", "Q: 150 kN/m"]
    assert driver.nothing_is_cut_off()
