import driver
import FreeCADGui as Gui
import numpy as np
import pytest
from host import Part, V, feature
from PySide import QtGui
from structures import girder

from freecad_platecheck import scripting
from freecad_platecheck.gui.scene.structure_plan import LIT
from freecad_platecheck.presentation.colour_scales import GREY

STATIONS = [60, 2000, 3940]
BOSS = V(3000, -300, 700)
ON_BOSS = (3150, -300, 500)  # clear of the label at its centre


@pytest.fixture
def structure(document):
    boss = Part.makeCylinder(500, 295, BOSS, V(0, 1, 0))
    driver.select(feature(document, Part.Compound([*girder(STATIONS), boss]), "Girder"))
    driver.run("FindPanels")
    driver.look("viewFront")
    return document.Structure


def choose(*starts):
    found = driver.widget("Found")
    items = [found.topLevelItem(row) for row in range(found.topLevelItemCount())]
    found.clearSelection()
    for item in (item for item in items if item.text(0).startswith(starts)):
        item.setSelected(True)
    driver.settle()


def lit_columns():
    """The x of each pixel of the window that is lit up."""
    image = driver.screenshot().convertToFormat(QtGui.QImage.Format_RGBA8888)
    pixels = np.frombuffer(bytes(image.constBits()), np.uint8).reshape(image.height(), -1, 4)
    return (pixels[..., :3] == LIT).all(axis=2).nonzero()[1]


def give_forces(text):
    driver.press("Forces")
    dialog = QtGui.QApplication.activeModalWidget()
    QtGui.QApplication.clipboard().setText(text)
    driver.press("Paste", dialog)
    dialog.accept()
    driver.settle()
    return dialog


def test_a_girder_is_found_loaded_from_a_table_and_coloured(structure):
    checks = scripting.panels(structure)
    assert {check.Verdict for check in checks} == {"out_of_scope"}
    driver.choose("Stresses", "table")
    dialog = give_forces("0\t0\tmuch\t0")
    assert "Row 1" in driver.widget("Message", dialog).text()
    dialog.reject()
    driver.settle()
    give_forces("x\tN\tM\tV\n0\t0\t0\t400\n4\t0\t0\t400\n4 m\t0\t1600\t400")
    driver.wait_until(lambda: "11 passed" in driver.widget("Summary").text())
    assert scripting.case(checks[0])["loads"][0]["shear"] == pytest.approx(4e5 / 15000, rel=1e-3)
    assert driver.colour_at((1000, -5, 400)).std() > 20
    assert tuple(driver.colour_at(ON_BOSS)) == GREY
    stiffener = checks[1].ViewObject.Proxy.picture.colour_map.points[:, 0]
    assert abs(stiffener - 1940).max() < 20
    choose("Girder at")
    assert "no flat, thin plate" in driver.widget("Details").text()
    assert tuple(driver.colour_at(ON_BOSS)) == LIT
    choose("Web, panel 1")
    assert "1940 × 1500 × 10 mm" in driver.widget("Details").text()
    first = lit_columns()
    choose("Web, panel 2")
    assert first.mean() < first.max() - 50 < lit_columns().min()
    assert driver.nothing_is_cut_off()
    driver.close_panel()
    assert not len(lit_columns())
    assert {check.Verdict for check in checks} == {"pass"}


def test_many_panels_get_their_steel_and_loads_at_once_in_one_undoable_step(document, structure):
    choose("Web, panel")
    driver.tab("Panel")
    driver.choose("Grade", "S460")
    driver.tab("Loads")
    driver.press("Add")
    driver.choose("Category", "design")
    driver.type_in("ShearStress", "50")
    driver.press("Give these to all chosen")
    driver.close_panel()
    checks = scripting.panels(structure)
    changed = [check.Label for check in checks if check.Grade == "S460"]
    assert (
        changed
        == [c.Label for c in checks if c.Verdict == "pass"]
        == ["Web, panel 1", "Web, panel 2"]
    )
    assert scripting.case(checks[2])["loads"][0]["shear"] == 50

    Gui.Selection.addSelection(document.Girder)
    driver.run("FindPanels")
    driver.close_panel("Cancel")
    assert scripting.panels(structure) == checks
    document.undo()
    driver.settle()
    assert [obj.Name for obj in document.Objects] == ["Girder"]
