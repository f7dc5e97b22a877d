"""Loads within the plane of a plate, at any place."""

import math

import pytest
from laminates import solved as solved_laminate
from laminates import stack, strip
from plates import DENSITY, STEEL, A, D, T, held, plate, solved

from freecad_platecheck.files.kinds import check_case

TOP = [[0, A], [A, A]]
DOWN = {"edge_load": [0, -150], "line": TOP}
FOOT = held("simple", "outline") + held("simple", "y_min", in_plane="fixed")
WEIGHT = {"self_weight": 0, "gravity": [0, -1]}
HEAVY = STEEL | {"density": DENSITY}


def ratios(result):
    return {check.id: check.utilisation for check in result.checks}


def test_a_wall_stands_on_its_foot_and_buckles_as_in_uniform_compression():
    result = solved((A / 2, A / 2), loads=[DOWN])
    assert result.probes[0]["n_y"] == pytest.approx(-150)
    assert result.values["alpha_cr"] == pytest.approx(4 * math.pi**2 * D / A**2 / 150, rel=1e-3)
    assert ratios(result) == pytest.approx(ratios(solved(loads=[{"n_y": -150}])), rel=1e-3)
    assert result.reactions[0].in_plane["design"] == pytest.approx((0, 150 * A))
    assert any("stand on support 1" in one for one in result.assumptions)


def test_a_timber_wall_is_checked_for_buckling():
    def wall(load):
        layers, supports = stack((30, 30, 30), "C24", 90), held("simple", "y_min", "y_max")
        outline = {"rectangle": [A, 3 * A]}
        return solved_laminate(
            strip(outline=outline, layers=layers, supports=supports, loads=[load])
        )

    found = ratios(wall({"edge_load": [0, -150], "line": [[0, 3 * A], [A, 3 * A]]}))
    assert found["buckling"] == pytest.approx(ratios(wall({"n_y": -150}))["buckling"], rel=1e-3)


def test_a_strip_buckles_under_its_own_weight_as_greenhill_found():
    # Greenhill's column, clamped at its foot: q l³ / EI = 7.837.
    supports = held("clamped", "y_min")
    result = solved(supports=supports, loads=[WEIGHT], material=HEAVY | {"nu": 0})
    weight = DENSITY * 9.81e-9 * T
    expected = 7.837 * 210000 * T**3 / 12 / (weight * A**3)
    assert result.values["alpha_cr"] == pytest.approx(expected, rel=2e-3)


def test_a_force_on_an_edge_spreads_as_flamant_found():
    # In a half-plane, n = 2 F / (π r) below the force.
    result = solved((A / 2, A - 40), loads=[{"plane_force": [0, -1e4], "at": [A / 2, A]}])
    assert result.probes[0]["n_y"] == pytest.approx(-2e4 / (math.pi * 40), rel=0.02)


def test_a_plate_without_a_foot_hangs_between_its_sides():
    result = solved(
        supports=held("simple", "x_min", "x_max"), loads=[{"plane_pressure": [0, -0.01]}]
    )
    for reaction in result.reactions:
        assert reaction.in_plane["design"] == pytest.approx((0, 0.005 * A**2), rel=1e-3)


@pytest.mark.parametrize(
    "changes",
    [
        {"loads": [{"edge_load": [20, 0], "line": TOP}]},
        {
            "loads": [DOWN],
            "supports": held("simple", "outline") + held("simple", "x_min", in_plane="across"),
        },
    ],
    ids=["racking", "sliding"],
)
def test_a_plate_that_is_not_held_in_its_plane_is_refused(changes):
    assert '"fixed" in the plane' in check_case(plate(**changes)).message


@pytest.mark.parametrize(
    ("changes", "area"),
    [
        ({"outline": {"circle": A / 2}}, math.pi * A**2 / 4),
        ({"outline": {"polygon": [[A / 2, 0], [A, A], [0, A]]}}, A**2 / 2),
        ({"supports": [{"on": {"point": [x, y]}} for x in (0, A) for y in (0, A)]}, A**2),
    ],
    ids=["round cover", "side of a hopper", "posts"],
)
def test_without_a_foot_all_supports_share_the_weight(changes, area):
    result = solved(loads=[WEIGHT, {"pressure": 0.001}], material=HEAVY, **changes)
    lift = sum(reaction.in_plane["design"][1] for reaction in result.reactions)
    assert lift == pytest.approx(DENSITY * 9.81e-9 * T * area, rel=1e-4)
    assert result.verdict == "pass"
    assert any("share the loads" in one for one in result.assumptions)


def test_loads_that_balance_each_other_need_no_support():
    up = {"edge_load": [0, 150], "line": [[0, 0], [A, 0]]}
    result = solved((300, 400), loads=[DOWN, up])
    assert result.probes[0]["n_y"] == pytest.approx(-150)
    assert not result.reactions[0].in_plane


def test_a_fixed_foot_takes_racking_and_the_load_that_stands_on_it():
    loads = [{"edge_load": [20, 0], "line": TOP}, {"plane_force": [0, -700], "at": [300, 0]}]
    reaction = solved(supports=FOOT, loads=loads).reactions[1]
    assert reaction.in_plane["design"] == pytest.approx((-20 * A, 700), rel=1e-4)


def test_large_deflections_feel_the_load_on_the_top_edge():
    def sag(load):
        return solved(loads=[load, {"pressure": 0.005}], analysis="GNA").values["w_max"]

    # Linear theory with the amplifier 1 / (1 - 1 / alpha_cr), as the deflection is small.
    amplifier = 1 / (1 - 150 * A**2 / (4 * math.pi**2 * D))
    assert sag(DOWN) == pytest.approx(amplifier * sag({"pressure": 0}), rel=0.015)


@pytest.mark.parametrize("level", [10, 370, 990, 1500])
def test_a_varying_pressure_stands_for_a_liquid_at_any_level(level):
    load = {"pressure": [0, 1e-5 * (level + 200)], "from": [0, level], "to": [0, -200]}
    expected = 1e-5 * A * (level**2 - max(level - A, 0) ** 2) / 2
    assert solved(loads=[load]).reactions[0].greatest == pytest.approx(expected, rel=1e-3)


def test_a_timber_wall_under_a_point_force_gets_a_verdict():
    case = strip(
        outline={"rectangle": [2 * A, 3 * A]},
        layers=stack((30, 30, 30), "C24", 90),
        supports=held("simple", "outline"),
        loads=[{"plane_force": [0, -1e4], "at": [700, 3 * A]}],
    )
    result = solved_laminate(case)
    assert result.verdict == "pass"
    assert "buckling" in ratios(result)
