import pytest
from host import ROOT, Part, V, feature, polygon, reopened

import freecad_platecheck
from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.document.results import runs
from freecad_platecheck.geometry.profiles.generator import SHAPES

CHANNEL = [(0, 0), (50, 0), (50, 3), (3, 3), (3, 97), (50, 97), (50, 100), (0, 100)]
UNEVEN = {
    "kind": "section",
    "centre_line": [[60, 120], [0, 120], [0, 0], [40, 0], [40, 15]],
    "thickness": [3, 2, 2.5, 2.5],
    "inner_radius": [0, 3, 4, 2, 0],
    "material": "S355",
    "forces": [{"N": 2e4, "M_z": 1e5}, {"M_y": -1e6, "F": 2000}],
    "bearing": {"length": 80, "end_distance": 500},
    "member": {"length": 2000, "length_z": 1000, "curve": "a"},
}


@pytest.mark.parametrize("shape", SHAPES)
def test_every_generated_shape_is_within_the_rules(document, shape):
    sketch = scripting.add_profile(document, shape)
    if SHAPES[shape].sheet:
        check = scripting.add_check("sheeting", sketch, Span1="1.2 m")
    else:
        check = scripting.add_check("section", sketch, Compression="1 kN")
    assert scripting.result(check)["verdict"] == "pass"


def test_a_solid_brings_its_thickness_and_its_length(document):
    solid = feature(document, Part.Face(polygon(CHANNEL)).extrude(V(0, 0, 1800)))
    check = scripting.add_check("section", solid, Nominal=False, M_y="1 kNm")
    case = scripting.case(check)
    assert (case["thickness"], case["member"]["length"], case["forces"][0]["M_y"]) == (3, 1800, 1e6)
    assert scripting.result(check)["values"]["A"] == pytest.approx(3 * (100 + 2 * 47))


def test_two_profiles_give_two_checks_that_stop_when_one_is_gone(document):
    other = [(y + 200, 1.2 * z) for y, z in CHANNEL]
    both = feature(document, Part.Compound([polygon(CHANNEL), polygon(other)]))
    scripting.add_check("section", both)
    first, second = catalogue.checks_in(document)
    assert scripting.result(first)["values"]["A"] < scripting.result(second)["values"]["A"]
    both.Shape = polygon(other)
    assert "no longer holds" in scripting.result(first)["message"]


def test_overridden_roles_do_not_pass_to_another_shape(document):
    line = feature(document, polygon([(50, 0), (0, 0), (0, 100), (50, 100)], closed=False))
    check = scripting.add_check("section", line, Walls=["auto", "web", "auto"])
    line.Shape = polygon([(50, 15), (50, 0), (0, 0), (0, 100), (50, 100)], closed=False)
    assert "reset them" in scripting.result(check)["message"]


@pytest.mark.parametrize("given", [UNEVEN, "c_purlin.toml", "perforated_sheet.toml"])
def test_a_case_comes_through_import_saving_and_export(document, tmp_path, given):
    given = ROOT / "Resources/examples" / given if isinstance(given, str) else given
    direct = freecad_platecheck.check(given)
    (check,) = scripting.import_case(document, given)
    scripting.result(check)
    name = check.Name
    check = reopened(document, tmp_path).getObject(name)
    assert runs.pending_job(check) is None
    assert len(runs.stored_result(check).maps.values("utilisation"))
    scripting.export_case(check, tmp_path / "again.toml")
    again = freecad_platecheck.check(tmp_path / "again.toml")
    assert again["verdict"] == direct["verdict"] == "pass"
    assert again["utilisation"] == pytest.approx(direct["utilisation"], rel=1e-3)
