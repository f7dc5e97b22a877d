"""The inputs of a girder's web in a document, and the stiffeners and posts of a found girder."""

import pytest
from host import box, feature
from structures import block

from freecad_platecheck import scripting
from freecad_platecheck.files.kinds import check_case

WEB = {"kind": "panel", "length": 3000, "width": 1200, "thickness": 10, "material": "S355"}
WEB |= {"flange": {"width": 400, "thickness": 25}, "loads": [{"M": 2e9, "V": 8e5}]}


def test_a_new_check_takes_the_better_method_and_an_imported_one_keeps_its_own(document):
    assert scripting.add_check("panel", box(document, 2000, 1000, 10)).Method == "auto"
    assert scripting.import_case(document, WEB)[0].Method == "reduced_stress"


def test_an_end_post_is_imported_and_exported(document):
    post = {"width": 120, "thickness": 15, "spacing": 300}
    case = WEB | {"method": "auto", "end_post": "rigid", "end_stiffener": post}
    (check,) = scripting.import_case(document, case | {"rigid_stiffeners": True})
    assert scripting.case(check)["end_stiffener"] == post
    assert scripting.case(check)["rigid_stiffeners"]
    assert scripting.result(check)["utilisation"] == pytest.approx(check_case(case).utilisation)


def found_results(document, middle, post_sides, force):
    """A girder of 9 m with three pairs of flats, under a force on the middle one."""
    shapes = [block(0, 9000, -5, 5, 0, 1200)]
    shapes += [block(0, 9000, -200, 200, z, z + 25) for z in (-25, 1200)]
    for x, width in ((2250, 100), (4500, middle), (6750, 100)):
        shapes.append(block(x - 6, x + 6, -width - 5, width + 5, 0, 1200))
    shapes += [block(x, x + 20, *post_sides, 0, 1200) for x in (0, 8980)]
    for shape in shapes:
        feature(document, shape)
    M, V = force * 9000 / 4, force / 2
    rows = [{"x": 0, "V": V}, {"x": 4500, "V": V, "M": M}, {"x": 4500, "V": -V, "M": M}]
    forces = [*rows, {"x": 9000, "V": -V}]
    structure = scripting.find_panels(document, Stresses="table", Forces=forces)
    checks = scripting.panels(structure)
    assert {check.Method for check in checks} == {"auto"}
    return {scripting.case(check)["name"] + check.Name: scripting.result(check) for check in checks}


def used(results, id):
    return [c["utilisation"] for one in results.values() for c in one["checks"] if c["id"] == id]


def test_a_found_bearing_stiffener_and_slender_end_posts_are_struts(document):
    results = found_results(document, 100, (-60, 60), 9e5)
    assert {one["verdict"] for one in results.values()} == {"pass"}
    assert len(used(results, "bearing_stiffener")) == 1
    assert len(used(results, "end_post")) == 4


def test_a_found_stiffener_in_a_row_and_a_one_sided_post_fail_if_they_are_too_weak(document):
    results = found_results(document, 35, (-5, 70), 9e5)
    assert min(used(results, "bearing_stiffener")) > 1
    assert min(used(results, "end_post")) > 1
