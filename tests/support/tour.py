"""Opens each panel and dialog of the workbench in turn, for tests that hold for all of them."""

import driver
import FreeCADGui as Gui
import structures
from host import box, feature
from PySide import QtGui

from freecad_platecheck import scripting
from freecad_platecheck.gui.whole_job.checks_dock import checks_dock

_OPENERS = ("Combinations", "Edit layup", "Tables", "Forces")


def _dialog():
    (dialog,) = (d for d in Gui.getMainWindow().findChildren(QtGui.QDialog) if d.isVisible())
    driver.pause(0.1)
    yield dialog
    dialog.reject()
    driver.settle()


def _panel(opened):
    tabs = driver.panel().findChild(QtGui.QTabWidget)
    for index in range(tabs.count()):
        driver.tab(tabs.tabText(index))
        yield driver.panel()
        for button in driver.panel().findChildren(QtGui.QPushButton):
            name = button.objectName()
            if name in _OPENERS and name not in opened and button.isVisible():
                opened.add(name)
                button.click()
                yield from _dialog()
    driver.close_panel()


def preferences():
    """FreeCAD's own dialog is modal, so this is a page as it makes one."""
    from freecad_platecheck.gui.preference_page import PreferencePage

    page = PreferencePage()
    page.loadSettings()
    page.form.show()
    driver.pause(0.1)
    return page


def windows(document):
    """Yields each while it is showing."""
    opened = set()
    plate, web = box(document, 2000, 1000, 10, "P1"), box(document, 2000, 1000, 8, "P2")
    floor = box(document, 3000, 2000, 150, "P3")
    models = {"SteelPlate": plate, "Panel": web, "Laminate": floor}
    for command, shape in (("Section", "C"), ("Sheeting", "trapezoid")):
        models[command] = scripting.add_profile(document, shape)
        models[command].Label = "P4"
    document.recompute()
    for command, model in models.items():
        for other in document.Objects:
            other.Visibility = other is model
        check = driver.start(command, model)
        if command == "Panel":
            scripting.add_stiffener(check)
            document.recompute()
            driver.settle()
        driver.look()
        yield from _panel(opened)
    driver.select(next(obj for obj in document.Objects if hasattr(obj, "Verdict")))
    for command in ("MakeItPass", "Report", "Profile"):
        driver.run(command)
        yield from _dialog()
    driver.run("Run")
    yield checks_dock()
    checks_dock().hide()
    girder = feature(document, structures.fused(structures.girder([10, 2000, 3990])))
    girder.Label = "P5"
    driver.select(girder)
    driver.run("FindPanels")
    driver.choose("Stresses", "table")
    driver.widget("Found").setCurrentItem(driver.widget("Found").topLevelItem(0))
    yield from _panel(opened)
    assert opened == set(_OPENERS)
    page = preferences()
    yield page.form
    page.form.close()
