"""What stands beside a verdict in the panel, the legend and the table."""

import os

import driver
import FreeCADGui as Gui
from host import App
from PySide import QtGui

from freecad_platecheck import scripting
from freecad_platecheck.gui.whole_job.checks_dock import checks_dock
from freecad_platecheck.presentation.summary import AMBER, VERDICT_COLOURS


def box(document, name, sizes, at=(0, 0, 0)):
    made = document.addObject("Part::Box", name)
    made.Length, made.Width, made.Height = sizes
    made.Placement.Base = App.Vector(*at)
    document.recompute()
    return made


def keep(name):
    if folder := os.environ.get("PLATECHECK_SCREENSHOTS"):
        driver.screenshot(f"{folder}/{name}.png")


def legend_of(document):
    pictures = [o.ViewObject.Proxy.picture for o in document.Objects if hasattr(o, "Verdict")]
    return next(picture.caption for picture in pictures if picture.role.leads)


def test_a_new_check_is_amber_until_its_loads_and_supports_are_confirmed(document):
    check = driver.start("SteelPlate", box(document, "Hatch", (1200, 1800, 10)))
    driver.look()
    keep("provisional")
    verdict, reason = driver.widget("Verdict"), driver.widget("Reason")
    assert verdict.text().startswith("Provisional pass")
    assert AMBER in verdict.styleSheet()
    assert legend_of(document)[1].startswith("Provisional pass")
    driver.tab("Loads")
    driver.choose_row(1)
    driver.type_in("Pressure", "3")
    assert "not confirmed: Support." in reason.text()
    driver.press("Confirm loads and supports")
    assert verdict.text().startswith("Pass")
    assert VERDICT_COLOURS["pass"] in verdict.styleSheet()
    assert reason.text().startswith("Not checked: deflection")
    assert legend_of(document)[2].startswith("Not checked: deflection")
    driver.press("Add")
    assert len(check.Provisional) == 1
    assert AMBER in verdict.styleSheet()


def test_reactions_are_drawn_and_listed(document):
    check = driver.start("SteelPlate", box(document, "Hatch", (1200, 1800, 10)))
    driver.look()
    driver.tab("Results")
    before = driver.screenshot()
    driver.press("Reactions")
    keep("reactions")
    assert check.ViewObject.Reactions
    area = Gui.getMainWindow().findChild(QtGui.QMdiArea).geometry()
    assert driver.screenshot().copy(area) != before.copy(area)
    assert "Support reactions, ultimate" in driver.unfold("table1")


def test_a_tank_with_unchecked_plates_is_not_the_whole_model(document):
    plates = [box(document, "Floor", (2000, 1000, 12), (0, 0, -12))]
    plates += [box(document, "Long", (2000, 12, 800), (0, y, 0)) for y in (0, 988)]
    plates += [box(document, "Short", (12, 976, 800), (x, 12, 0)) for x in (0, 1988)]
    for plate in plates[:2]:
        scripting.confirm(scripting.add_check("steel_plate", plate))
    driver.run("Run")
    driver.look()
    keep("incomplete")
    name, words, remarks = legend_of(document)
    assert (name, words.partition(":")[0]) == ("Part of the model", "Incomplete")
    assert "Parts without a check: 3." in remarks
    table = checks_dock().findChild(QtGui.QTableView).shown()
    assert [row[2] for row in table.rows] == ["No check"] * 3 + ["Pass"] * 2
    for plate in plates[2:]:
        plate.Visibility = False
    driver.settle()
    assert legend_of(document)[0] == "Whole model"
    plates[2].Visibility = True
    driver.settle()
    assert legend_of(document)[0] == "Part of the model"
    checks_dock().hide()
