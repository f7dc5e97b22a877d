import driver
import FreeCADGui as Gui
import pytest
from host import Part, V, box, feature, sketch
from structures import block, prism

from freecad_platecheck import scripting


def angle(at, length):
    """90 x 90 x 11, standing on its toe."""
    outline = [(-5.5, 0), (5.5, 0), (5.5, 79), (84.5, 79), (84.5, 90), (-5.5, 90)]
    return prism([(at + y, z) for y, z in outline], length)


def test_the_girder_web_of_1947_is_read_checked_sized_and_animated(document):
    across = [angle(5200 * n / 3, 3045).mirror(V(), V(1, -1, 0)) for n in (1, 2)]
    for shape in (block(0, 5200, 0, 3045, -14, 0), angle(2283.75, 5200), *across):
        Gui.Selection.addSelection(feature(document, shape))
    driver.run("Panel")
    check = document.Panel
    assert "3 stiffeners" in driver.widget("ReadPanel").text()
    driver.choose("Grade", "S355")
    driver.tab("Loads")
    driver.type_in("CompressionXAtYMin", "-142.5")
    driver.type_in("CompressionXAtYMax", "142.5")
    assert driver.widget("Verdict").text().startswith(("Provisional pass", "Provisional fail"))
    driver.tab("Stiffeners")
    assert "angle 90 × 90 × 11, along x" in driver.widget("ReadStiffeners").text()
    driver.press("Sizing")
    driver.type_in("RequiredFactor", "1.8")
    values = scripting.result(check)["values"]
    # A series of 30 x 30 terms needs 136 cm⁴ without stress on the stiffener, and 171 cm⁴ with it.
    assert values["I_required"] == pytest.approx(171e4, rel=0.05)
    assert values["alpha_cr"] > 1.8
    assert driver.nothing_is_cut_off()

    driver.choose("Quantity", "mode_1")
    driver.look()
    driver.press("Animate")
    assert not any(obj.Visibility for obj in document.findObjects("Part::Feature"))
    still = driver.screenshot()
    driver.wait_until(lambda: driver.screenshot() != still, 5)
    driver.press("Deformed")
    assert not driver.widget("Animate").isChecked()
    assert all(obj.Visibility for obj in document.findObjects("Part::Feature"))


def test_a_stiffener_is_added_in_the_form_and_takes_a_sketch(document):
    outline = sketch(document, [(0, 0, 0), (10, 0, 0), (10, 50, 0), (0, 50, 0)])
    check = driver.start("Panel", box(document, 2000, 1000, 10))
    bare = check.Utilisation
    driver.tab("Stiffeners")
    driver.press("Add")
    typed = check.Utilisation
    driver.select(outline)
    driver.press("Use selection")
    assert scripting.case(check)["stiffeners"][0]["section"]["name"] == "flat 50 × 10"
    assert bare > check.Utilisation != typed
    driver.type_in("At", "1200")
    assert "outside the panel" in driver.widget("Reason").text()
    driver.close_panel("Cancel")
    assert len(document.Objects) == 2


def test_a_plate_that_is_no_rectangle_is_refused(document):
    driver.select(feature(document, Part.makeCylinder(500, 10)))
    driver.run("Panel")
    assert "no rectangle" in driver.dismiss_message()
    assert len(document.Objects) == 1
