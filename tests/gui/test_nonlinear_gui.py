import driver
import pytest
from host import box
from PySide import QtGui

from freecad_platecheck import scripting
from freecad_platecheck.gui.background.worker import WORKER


@pytest.fixture
def check(document):
    return driver.start("SteelPlate", box(document, 1000, 1000, 12))


def test_the_curve_grows_until_the_run_is_cancelled(check):
    driver.tab("Supports")
    driver.choose("Type", "clamped")
    scripting.update(check.Supports[0], InPlane="fixed")
    scripting.update(check, Analysis="GMNA")
    check.Document.recompute()
    curve = driver.panel().findChild(QtGui.QWidget, "GrowingCurve")
    driver.wait_until(lambda: curve.isVisible() and len(curve.curve.x) > 3)
    assert WORKER.progress is not None
    driver.press("Cancel run")
    driver.settle()
    assert (check.Verdict, curve.isVisible()) == ("stale", False)


def test_plastic_zones_at_a_load_step(check):
    driver.tab("Loads")
    driver.choose_row(1)
    driver.choose("Kind", "in_plane")
    driver.type_in("CompressionX1", "800")
    driver.type_in("CompressionX2", "800")
    driver.tab("Method")
    driver.choose("Analysis", "GMNIA")
    assert driver.nothing_is_cut_off()
    driver.tab("Results")
    assert driver.widget("Verdict").text().startswith("Provisional pass")
    driver.choose("Quantity", "yielded")
    driver.look("viewTop")
    spot = (180, 300, 12)
    unyielded = driver.colour_at(spot)
    steps = driver.widget("Combination")
    driver.choose("Combination", steps.itemData(steps.count() - 1))
    assert "step" in steps.currentText()
    assert abs(driver.colour_at(spot) - unyielded).max() > 30
