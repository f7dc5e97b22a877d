"""The type of support and the choices of method, as properties of a check of sheeting."""

import host  # noqa: F401  (puts FreeCAD on the path)
import pytest
from sheets import PLAIN

import freecad_platecheck
from freecad_platecheck import scripting
from freecad_platecheck.document.profiles.sheeting import SHEETING

CASE = {
    "kind": "sheeting",
    "centre_line": PLAIN,
    "thickness": 0.8,
    "material": "S320GD",
    "spans": [2500, 2500],
    "bearing": 60,
    "loads": [{"pressure": 0.002}],
}
OLD = {"support_type": "flat", "iterate_web_strips": False, "stiffness": "interpolated"}
OTHER = {"support_type": "cold_formed", "iterate_web_strips": True, "stiffness": "effective"}


@pytest.mark.parametrize(("given", "meant"), [({}, OLD), (OTHER, OTHER)])
def test_an_imported_case_keeps_its_meaning(document, given, meant):
    check = SHEETING.build(document, CASE | given)
    document.recompute()
    assert {key: scripting.case(check)[key] for key in meant} == meant
    expected = freecad_platecheck.check(CASE | meant)["values"]
    assert scripting.result(check)["values"] == pytest.approx(expected)


def test_a_new_check_takes_the_stiffness_of_the_effective_section(document):
    check = scripting.add_check("sheeting", scripting.add_profile(document, "trapezoid"))
    assert scripting.case(check)["stiffness"] == "effective"
