"""Panels, sections and sheeting: loads without effect, and failures beside a limit of scope."""

import pytest
from full_cases import PITCH, C
from panel_cases import along, panel

from freecad_platecheck.files.kinds import check_case

PANEL = {"kind": "panel", "length": 1000, "width": 800, "thickness": 8, "material": "S355"}
SHEET = {"kind": "sheeting", "centre_line": PITCH, "thickness": 0.8, "material": "S320GD"}
SHEET |= {"spans": [2000]}
PURLIN = {"kind": "section", "centre_line": C, "thickness": 2, "material": "S350GD"}
WIDTHS = PANEL | {"method": "effective_width"}


@pytest.mark.parametrize(("case", "key"), [(PANEL, "shear"), (SHEET, "pressure")])
def test_without_a_load_nothing_is_checked(case, key):
    unused = {
        "loads": [{key: 0.001, "case": "A"}, {key: 0, "case": "B"}],
        "combinations": [{"name": "ULS", "factors": {"B": 1}}],
    }
    for loads in ([], [{key: 0}], [{key: 0.001}, {key: -0.001}]):
        result = check_case(case | {"loads": loads})
        assert (result.verdict, result.checks) == ("out_of_scope", ())
    assert check_case(case | unused).verdict == "out_of_scope"
    result = check_case(case | {"loads": [{key: 0.001}, {key: 0}]})
    assert result.verdict == "pass"
    assert "Load 2 is zero, so it has no effect." in result.warnings


def test_forces_of_zero_are_named():
    assert check_case(PURLIN | {"forces": [{"N": 0}]}).verdict == "out_of_scope"
    result = check_case(PURLIN | {"forces": [{"N": 1000}, {"name": "Wind"}]})
    assert any('"Wind"' in warning for warning in result.warnings)


def test_a_structure_may_leave_a_panel_without_stress():
    assert check_case(PANEL | {"loads": [{"shear": 0}], "from_structure": True}).verdict == "pass"


@pytest.mark.parametrize(
    ("case", "verdict"),
    [
        (WIDTHS | {"loads": [{"compression_x": 400, "compression_y": 5}]}, "fail"),
        (WIDTHS | {"loads": [{"compression_x": 250, "compression_y": -100}]}, "out_of_scope"),
        (WIDTHS | {"loads": [{"shear": 300, "patch_force": 1e3, "bearing": 50}]}, "fail"),
        (WIDTHS | {"loads": [{"patch_force": 1e6, "bearing": 50}]}, "out_of_scope"),
        (PANEL | {"loads": [{"shear": 300}], "out_of_scope": ["A point force."]}, "fail"),
        (PANEL | {"loads": [{"pressure": 0.15}], "analysis": "LA"}, "out_of_scope"),
        (PURLIN | {"thickness": 0.8, "forces": [{"M_y": 5e6}]}, "out_of_scope"),
        (PURLIN | {"thickness": 0.8, "forces": [{"N": -2e5}]}, "fail"),
        (PURLIN | {"inner_radius": 13, "forces": [{"M_y": 5e7, "F": 1e3}], "bearing": 50}, "fail"),
        (SHEET | {"thickness": 0.4, "loads": [{"pressure": 0.02}]}, "out_of_scope"),
        (SHEET | {"inner_radius": 9, "loads": [{"pressure": 0.02}]}, "fail"),
        (SHEET | {"spans": [150], "loads": [{"pressure": 2}]}, "out_of_scope"),
        (SHEET | {"spans": [150, 4000], "loads": [{"pressure": 0.02}]}, "fail"),
    ],
)
def test_only_a_valid_failure_outranks_a_limit(case, verdict):
    result = check_case(case)
    assert result.limits
    assert not all(check.holds for check in result.checks)
    assert result.verdict == verdict


def test_a_line_stiffener_under_pressure_does_not_hide_buckling():
    load = {"compression_x": 400, "pressure": 0.001}
    result = panel(1000, 800, 10, along(400, I=1e6), load=load, analysis="LA")
    assert result.limits
    assert result.verdict == "fail"


def test_a_patch_load_with_great_shear_gets_their_interaction_by_effective_widths():
    loads = [{"shear": 110, "patch_force": 5e4, "bearing": 100}]
    result = check_case(WIDTHS | {"flange": {"width": 200, "thickness": 15}, "loads": loads})
    assert result.verdict == "pass"
    assert "shear_and_patch" in [check.id for check in result.checks]
