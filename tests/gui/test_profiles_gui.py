import driver
import pytest
from host import App
from PySide import QtGui

from freecad_platecheck import scripting
from freecad_platecheck.presentation.colour_scales import CLASS_COLOURS


def generated(document, shape, **typed):
    driver.run("Profile")
    dialog = QtGui.QApplication.activeModalWidget()
    driver.choose("Shape", shape, dialog)
    for name, text in typed.items():
        driver.type_in(name, text, parent=dialog)
    dialog.accept()
    driver.settle()
    return document.Objects[-1]


def hue_is(colour, expected):
    """Whatever the shade."""
    return abs(colour / colour.max() - [part / max(expected) for part in expected]).max() < 0.08


def test_a_generated_sketch_is_checked_and_follows_its_dimensions(document):
    sketch = generated(document, "C", height="240 mm")
    check = driver.start("Section", sketch)
    assert "only resistances" in driver.widget("Reason").text()
    driver.tab("Forces")
    driver.type_in("M_y", "5")
    assert scripting.case(check)["forces"][0]["M_y"] == pytest.approx(5e6)
    driver.type_in("V_z", "2")  # a bare force is in kN
    assert scripting.case(check)["forces"][0]["V_z"] == pytest.approx(2000)
    assert driver.widget("Verdict").text().startswith("Pass")
    driver.close_panel()
    before = check.Utilisation
    sketch.setDatum("height", App.Units.Quantity("180 mm"))
    driver.run("Run")
    assert check.Utilisation > 1.2 * before


def test_the_solid_shows_its_lost_and_effective_parts(document):
    sketch = scripting.add_profile(document, "C", height=300)
    document.recompute()
    line = driver.start("Section", sketch)
    assert line.ViewObject.Proxy.picture.colour_map.quantity.classes
    driver.look("viewLeft")
    web, low = sketch.Shape.BoundBox.XMin, sketch.Shape.BoundBox.ZMin
    assert hue_is(driver.colour_at((web, -60, low + 120)), CLASS_COLOURS[3])
    assert hue_is(driver.colour_at((web, -60, low + 20)), CLASS_COLOURS[0])


def test_a_wall_takes_the_role_that_the_user_chooses(document):
    check = driver.start("Section", scripting.add_profile(document, "hat"))
    driver.choose("Wall1", "lip")
    assert scripting.case(check)["walls"][0] == "lip"
    driver.press("Reset walls")
    assert "walls" not in scripting.case(check)


@pytest.mark.parametrize(("command", "shape"), [("Section", "sigma"), ("Sheeting", "trapezoid")])
def test_every_map_and_chart_can_be_shown(document, command, shape):
    check = driver.start(command, scripting.add_profile(document, shape))
    assert driver.nothing_is_cut_off()
    driver.press("Deformed")
    assert driver.show_each("Quantity") >= 3
    assert command == "Sheeting" or driver.show_each("Chart") == 3
    assert check.Verdict != "error"


def test_a_sheet_is_checked_over_its_spans_and_weakened_by_holes(document):
    check = driver.start("Sheeting", generated(document, "trapezoid"))
    driver.tab("Spans")
    driver.type_in("Spans", "2")
    driver.type_in("Span1", "1.5 m")
    plain = check.Utilisation
    assert scripting.case(check)["spans"] == [1500, 1500]
    driver.tab("Profile")
    driver.choose("Pattern", "square")
    assert check.Utilisation > plain
    driver.type_in("Spacing", "30")
    assert "d/a" in driver.widget("Reason").text()
