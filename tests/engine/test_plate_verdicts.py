"""Plates without a load are out of scope, and a valid failure outranks a limit of scope."""

import pytest
from laminates import floor, stack, strip
from plates import A, P, plate, solved

from freecad_platecheck.files.kinds import check_case

ON_SUPPORT = {"line_load": 150, "line": [[0, 0], [0, A]]}
DRY = {"pressure": [0, 0.01], "from": [0, -10], "to": [0, -500]}


@pytest.mark.parametrize("make", [plate, strip])
@pytest.mark.parametrize(
    "changes",
    [
        {"loads": []},
        {"loads": [{"pressure": 0}, {"n_x": 0}, {"plane_force": [0, 0], "at": [500, 500]}]},
        {"loads": [ON_SUPPORT, {"force": 1e4, "at": [0, 300]}]},
        {"loads": [{"pressure": P}, {"pressure": -P}]},
        {"loads": [DRY]},
        {"loads": [{"edge_load": [-50, 0], "line": [[0, 0], [0, A]]}]},
        {
            "loads": [{"case": "G", "pressure": 0}, {"case": "Q", "pressure": P}],
            "combinations": [{"name": "ULS", "factors": {"G": 1.35}}],
        },
    ],
    ids=["none", "zero", "on a support", "cancelling", "dry", "on the foot", "unused"],
)
def test_a_plate_that_nothing_stresses_is_out_of_scope(make, changes):
    result = check_case(make(**changes))
    assert result.verdict == "out_of_scope", result.message
    assert any("No load stresses" in limit for limit in result.limits)


@pytest.mark.parametrize(
    ("load", "words"), [(ON_SUPPORT, "goes straight into a support"), (DRY, "is zero everywhere")]
)
def test_a_load_without_effect_is_named(load, words):
    result = solved(loads=[{"pressure": P}, load | {"name": "Crane"}])
    assert result.verdict == "pass"
    assert any(f'Load 2 ("Crane") {words}' in warning for warning in result.warnings)


def test_loads_that_are_placed_span_by_span_are_not_taken_for_zero():
    supports = [{"on": "x_min"}, {"on": "x_max"}, {"on": {"line": [[2000, 0], [2000, 1000]]}}]
    assert not any("no effect" in one for one in check_case(floor(supports=supports)).warnings)


def test_linear_theory_does_not_fail_a_slender_plate():
    result = solved(thickness=2, analysis="LA", limits={"deflection": 20})
    assert result.utilisation > 1
    assert result.verdict == "out_of_scope"


def test_a_failure_in_a_combination_within_scope_stands():
    combinations = [
        {"name": "ULS", "factors": {"Q": 30}},
        {"name": "rare", "factors": {"Q": 20}, "situation": "characteristic"},
        {"name": "usual", "factors": {"Q": 1}, "situation": "frequent"},
    ]
    loads = [{"case": "Q", "pressure": P}]
    result = solved(loads=loads, combinations=combinations, analysis="LA", limits={"deflection": 1})
    assert result.limits
    assert [(one.id, one.combination) for one in result.failures] == [("deflection", "usual")]


def test_buckling_fails_a_plate_whose_bending_is_out_of_scope():
    result = solved(thickness=4, analysis="LA", loads=[{"compression_x": 200}, {"pressure": P}])
    assert result.limits
    assert [check.id for check in result.failures] == ["buckling"]


def test_missing_fatigue_input_does_not_hide_a_plastic_failure():
    result = solved(thickness=40, loads=[{"pressure": 3}], cycles={"count": 1e6})
    assert result.limits
    assert result.verdict == "fail"


def test_a_low_frequency_does_not_hide_a_floor_that_breaks():
    result = check_case(floor(layers=stack((20, 20, 20), "C24"), vibration=True))
    assert result.limits
    assert result.verdict == "fail"
