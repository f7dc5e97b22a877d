"""Colours, labels and columns that must agree with the verdict and the loads."""

import driver
import numpy as np
from host import box
from PySide import QtGui

from freecad_platecheck import scripting
from freecad_platecheck.files.kinds import read_case
from freecad_platecheck.gui.scene.glyphs.profile_loads import force_tags, pressure_tags
from freecad_platecheck.gui.whole_job import report_pdf
from freecad_platecheck.presentation.colour_scales import OVER
from freecad_platecheck.presentation.display_units import METRIC
from freecad_platecheck.report.blocks import Grid, Row
from freecad_platecheck.report.wording import verdict_mark


def test_a_wall_that_buckles_is_red(document):
    check = scripting.add_check("laminate", box(document, 5000, 2800, 100))
    scripting.update(check.Loads[1], Kind="in_plane", CompressionY1=220, CompressionY2=220)
    driver.run("Run")
    assert (check.Verdict, check.Governing) == ("fail", "Buckling")
    driver.look("viewTop")
    assert abs(driver.colour_at((3700, 700, 100)) - OVER).max() < 12
    place = check.ViewObject.Proxy.picture.colour_map.peak(METRIC)[1]
    assert np.allclose(place[:2], (2500, 1400), atol=300)


def test_profiles_show_their_loads(document):
    sheet = scripting.add_check("sheeting", scripting.add_profile(document, "trapezoid"))
    scripting.add_load(sheet, Pressure=-0.0012, Category="wind", LoadCase="W")
    tags = pressure_tags(read_case(scripting.case(sheet))[1], METRIC)
    assert tags == [("S: 0.75 kN/m²", 1), ("W: 1.2 kN/m²", -1)]
    purlin = scripting.add_check("section", scripting.add_profile(document, "C"))
    case = scripting.case(purlin) | {"forces": [{"name": "A", "M_y": 3e6, "V_z": 4e3}]}
    assert force_tags(read_case(case)[1], METRIC) == ["A: M_y = 3 kN·m; V_z = 4 kN"]


def test_a_verdict_keeps_its_width_in_a_crowded_table_of_the_pdf():
    mark = verdict_mark("provisional_pass")
    cells = [mark, *["dead and live"] * 9]
    widths = report_pdf._widths(Grid(head=["A"] * 10, rows=[Row(cells)]))
    assert widths[0] >= report_pdf._column_width([mark], -1) - 0.01
    assert np.isclose(sum(widths), report_pdf.PAGE_WIDTH)


def test_make_it_pass_says_that_its_loads_are_not_confirmed(document):
    check = scripting.add_check("sheeting", scripting.add_profile(document, "trapezoid"))
    driver.run("Run")
    driver.select(check)
    driver.run("MakeItPass")
    dialog = QtGui.QApplication.activeModalWidget()
    driver.wait_until(driver.widget("Apply", dialog).isEnabled)
    text = driver.widget("Outcome", dialog).text()
    driver.press("Cancel", dialog)
    assert "not confirmed" in text
    assert "Not checked" in text
