import os

import driver
import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import pytest
import structures
import tour
from host import ROOT, box, feature
from PySide import QtCore, QtGui

from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.document.tools import preferences, reporting
from freecad_platecheck.presentation.colour_scales import GREY, OVER_COLOURS, PALETTES

GROUPS = (*preferences.NATIONAL_CHOICES, preferences.COLOURS, preferences.HEADER)


@pytest.fixture(autouse=True)
def usual_preferences_afterwards():
    yield
    for group in GROUPS:
        preferences.settings(group.key).Clear()


def editor(form, group, name):
    return form.findChild(QtGui.QGroupBox, group).findChild(QtGui.QWidget, name)


def enter(form, **groups):
    for group, values in groups.items():
        for name, value in values.items():
            widget = editor(form, group, name)
            if isinstance(widget, QtGui.QComboBox):
                widget.setCurrentIndex(widget.findData(value))
            else:
                (widget.setText if isinstance(value, str) else widget.setValue)(value)


def prefer(**groups):
    page = tour.preferences()
    enter(page.form, **groups)
    page.saveSettings()
    page.form.close()
    driver.settle()


def test_a_preferred_annex_goes_to_new_checks_and_a_preferred_factor_overrides_it(document):
    prefer(Steel={"SteelAnnex": "NO"}, Plated={"gamma_M1": 1.2})
    check = driver.start("SteelPlate", box(document))
    assert (check.SteelAnnex, check.gamma_M0, check.gamma_M1) == ("NO", 1.05, 1.2)
    assert scripting.case(check)["factors"]["gamma_M1"] == 1.2
    driver.tab("Method")
    driver.choose("SteelAnnex", "DE")
    assert (scripting.case(check)["annex"], "factors" in scripting.case(check)) == ("DE", False)
    assert driver.widget("OwnFactors").isChecked() is False
    if folder := os.environ.get("PLATECHECK_SCREENSHOTS"):
        driver.screenshot(f"{folder}/annex.png")
    driver.close_panel()


def in_freecads_dialog(work, answer):
    done = []

    def visit():
        dialog = QtGui.QApplication.activeModalWidget()
        if dialog is None:  # FreeCAD 1.0 handles events while it builds the pages
            QtCore.QTimer.singleShot(50, visit)
            return
        try:
            driver.pause(0.3)
            form = dialog.findChild(QtGui.QWidget, "PlateCheckPreferences")
            work(form)
            done.append(form.isVisible())
            if folder := os.environ.get("PLATECHECK_SCREENSHOTS"):
                driver.screenshot(f"{folder}/preferences.png")
        finally:
            getattr(dialog, answer)()

    QtCore.QTimer.singleShot(0, visit)
    Gui.showPreferences("PlateCheck", 0)
    assert done == [True]


@pytest.mark.parametrize(("answer", "kept"), [("reject", 1.0), ("accept", 1.1)])
def test_freecads_dialog_keeps_the_page_only_on_ok(answer, kept):
    in_freecads_dialog(lambda form: enter(form, Plated={"gamma_M1": 1.1}), answer)
    page = tour.preferences()
    assert editor(page.form, "Plated", "gamma_M1").value() == kept
    page.form.close()


def test_national_choices_reach_new_checks_and_no_others(document):
    old = driver.start("SteelPlate", plate := box(document))
    driver.close_panel()
    prefer(Plated={"gamma_M0": 1.25}, ColdFormed={"gamma_M1": 1.1}, Timber={"Annex": "DE"})
    new = driver.start("SteelPlate", plate)
    driver.close_panel()
    assert old.gamma_M0 == 1
    assert new.Utilisation == pytest.approx(1.25 * old.Utilisation, rel=1e-3)
    assert scripting.add_check("steel_plate", plate).gamma_M0 == 1
    driver.run_with_file("ImportCase", ROOT / "Resources/examples/tank_wall.toml")
    assert catalogue.checks_in(document)[-1].gamma_M0 == 1
    section = driver.start("Section", scripting.add_profile(document, "C"))
    driver.close_panel()
    assert (section.gamma_M0, section.gamma_M1) == (1, 1.1)
    assert driver.start("Laminate", box(document, 3000, 2000, 150)).Annex == "DE"


def test_found_panels_get_them_too(document):
    prefer(Plated={"gamma_M1": 1.1, "eta": 1.0}, Actions={"expression": "6.10ab"})
    driver.select(feature(document, structures.fused(structures.girder([10, 2000, 3990]))))
    driver.run("FindPanels")
    chosen = {(one.gamma_M1, one.eta, one.expression) for one in catalogue.checks_in(document)}
    assert chosen == {(1.1, 1.0, "6.10ab")}


def test_an_annex_that_is_gone_is_refused_rather_than_replaced(document):
    preferences.settings("Timber").SetString("Annex", "Atlantis")
    prefer(Actions={"gamma_Q": 1.6})
    driver.select(box(document, 3000, 2000, 150))
    driver.run("Laminate")
    assert '"Atlantis"' in driver.dismiss_message()
    assert not catalogue.checks_in(document)


def test_recommended_values_come_back_and_the_header_stays():
    prefer(Actions={"gamma_G": 1.2}, Report={"company": "Acme"})
    page = tour.preferences()
    driver.press("Recommended values", page.form)
    page.saveSettings()
    page.form.close()
    assert preferences.NATIONAL_CHOICES[0].get()["gamma_G"] == 1.35  # EN 1990, Table A1.2(B)
    assert preferences.HEADER.get()["company"] == "Acme"


def test_colours_change_on_the_model_at_once(document):
    check = driver.start("SteelPlate", box(document))
    driver.close_panel()
    scripting.update(check, DeflectionLimit=0.2)
    check.ViewObject.Glyphs = False
    document.recompute()
    driver.settle()
    driver.look("viewTop")
    assert check.Verdict == "fail"
    assert driver.colour_at((500, 600, 10)) == pytest.approx(OVER_COLOURS["usual"], abs=4)
    prefer(Colours={"Over": "magenta"})
    assert driver.colour_at((500, 600, 10)) == pytest.approx(OVER_COLOURS["magenta"], abs=4)


def test_no_choice_of_colours_lets_a_failure_look_like_anything_else():
    assert [[*item.choices] for item in preferences.COLOURS.fields] == [
        [*PALETTES],
        [*OVER_COLOURS],
    ]
    others = np.array([GREY, *(band for bands in PALETTES.values() for band in bands)])
    for colour in OVER_COLOURS.values():
        assert np.linalg.norm(others - colour, axis=1).min() > 120


def test_the_header_is_the_default_until_a_document_has_its_own(document):
    prefer(Report={"company": "Acme & Co", "author": "A. Martin"})
    driver.start("SteelPlate", box(document))
    driver.close_panel()
    driver.run("Report")
    (dialog,) = (d for d in Gui.getMainWindow().findChildren(QtGui.QDialog) if d.isVisible())
    assert driver.widget("company", dialog).text() == "Acme & Co"
    dialog.reject()
    reporting.keep_header(document, {"author": "B. Durand"})
    assert reporting.header_of(document)["author"] == "B. Durand"
    assert reporting.header_of(App.newDocument())["author"] == "A. Martin"
