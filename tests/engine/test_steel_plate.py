"""Verdicts and maps, on the hinged circle of Timoshenko and Woinowsky-Krieger, article 16."""

import math

import numpy as np
import pytest
from plates import NU, STEEL, D, P, T, deflection, solved, stress

from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.engine.model.materials.steel import steel_grade

R = 500
SIGMA = 6 / T**2 * (3 + NU) * P * R**2 / 16
W = (5 + NU) / (1 + NU) * P * R**4 / (64 * D)
F_1 = 4.935 / math.tau / R**2 * math.sqrt(D / (7850e-12 * T))
ACTIONS = {
    "loads": [{"pressure": P, "case": "G"}, {"pressure": -3 * P, "case": "W"}],
    "actions": {"G": "permanent", "W": "wind"},
}


def disc(**changes):
    return solved(outline={"circle": R}, **changes)


@pytest.mark.parametrize(("ratio", "verdict"), [(0.99, "pass"), (1.01, "fail")])
@pytest.mark.parametrize(
    ("governing", "changes"),
    [
        ("plastic_limit", lambda ratio: {"material": STEEL | {"f_y": SIGMA / ratio}}),
        ("plastic_limit", lambda ratio: {"factors": {"gamma_M0": ratio * 355 / SIGMA}}),
        ("deflection", lambda ratio: {"limits": {"deflection": W / ratio}}),
        ("frequency", lambda ratio: {"limits": {"frequency": F_1 * ratio}, "material": "S355"}),
    ],
)
def test_both_sides_of_each_limit(governing, changes, ratio, verdict):
    result = disc(**changes(ratio))
    assert (result.verdict, result.governing.id) == (verdict, governing)
    assert result.utilisation == deflection(ratio)


def test_expression_3_2_uses_the_plastic_modulus():
    result = disc(stress_rule="3.2")
    assert result.governing.demand == stress(SIGMA * 4 / 6)
    assert result.values["sigma_eq_max"] == stress(SIGMA)
    assert result.maps.values("utilisation").max() == stress(SIGMA * 4 / 6 / 355)


def test_transverse_shear_is_checked():
    assert disc().checks[1].demand == stress(math.sqrt(3) * 1.5 * P * R / 2 / T)


@pytest.mark.parametrize(
    ("ratio", "verdict"), [(0.99, "pass"), (1.01, "out_of_scope"), (-1.01, "out_of_scope")]
)
def test_linear_theory_ends_at_the_thickness(ratio, verdict):
    assert disc(loads=[{"pressure": P * ratio * T / W}], analysis="LA").verdict == verdict


def test_uplift_governs_with_the_favourable_permanent_load():
    plastic, _, sag = disc(**ACTIONS, limits={"deflection": 5}).checks
    assert (plastic.combination, plastic.demand) == ("G + 1.5 W", stress(3.5 * SIGMA))
    assert (sag.combination, sag.demand) == ("G + W (characteristic)", deflection(2 * W))


def test_no_pass_without_an_ultimate_combination():
    only = [{"factors": {"G": 1, "W": 0.2}, "situation": "frequent"}]
    assert disc(**ACTIONS, combinations=only, limits={"deflection": 5}).verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (ACTIONS | {"combinations": [{"factors": {"G": 1}}]}, '"W" is in no'),
        (
            ACTIONS
            | {
                "combinations": [
                    {"factors": {"G": 1}},
                    {"factors": {"W": 1}, "situation": "frequent"},
                ]
            },
            '"W" is in no persistent',
        ),
        ({"loads": [{"line_load": 1, "line": [[0, 0], [900, 0]]}]}, "not applied"),
        ({"loads": [{"force": 1, "over": {"circle": 99, "centre": [R, 0]}}]}, "overhangs"),
        ({"thickness": 101}, "Mindlin"),
        ({"holes": [{"circle": 49}]}, "too low"),
        ({"factors": {"gamma_M0": 0.9}}, "gamma_M0"),
    ],
)
def test_warnings(changes, words):
    assert any(words in warning for warning in disc(**changes).warnings)


def test_maps():
    maps = disc(**ACTIONS, material="S355", limits={"deflection": 5}).maps
    share = 1 - (maps.nodes**2).sum(axis=1) / R**2
    m_r = maps.values("m_x", "1.35 G") + maps.values("m_y", "1.35 G")
    exact = 1.35 * P * R**2 / 4 * ((1 + NU) * share + (1 - NU) / 2)
    assert m_r == pytest.approx(exact, abs=0.005 * exact.max())
    assert maps.values("w").min() == deflection(-3.5 * W)
    assert maps.displacements("w")[:, 2].max() == deflection(3.5 * W)
    assert maps.values("utilisation").max() == deflection(2 * W / 5)
    assert maps.values("utilisation", "1.35 G").max() == stress(1.35 * SIGMA / 355)
    assert maps.values("mode")[share.argmax()] == deflection(1)
    a, b, c = np.moveaxis(maps.nodes[maps.triangles], 1, 0)
    assert abs(np.cross(b - a, c - a)[:, 2]).sum() / 2 == deflection(math.pi * R**2)
    for quantity in maps.quantities:
        assert np.isfinite(maps.values(quantity.key)).sum() == len(maps.nodes)


@pytest.mark.parametrize(
    ("name", "t", "f_y"),
    [("S235", 40, 235), ("S235JR", 40.1, 215), ("s355 J2+N", 80, 335), ("S460ML", 41, 430)],
)
def test_yield_strength_by_thickness(name, t, f_y):
    # EN 1993-1-1:2005, Table 3.1.
    assert steel_grade(name, t).f_y == f_y


@pytest.mark.parametrize(("name", "t"), [("S355", 400.1), ("S355MC", 17), ("S356", 5)])
def test_grades_outside_the_table_are_refused(name, t):
    with pytest.raises(InputError, match="S355"):
        steel_grade(name, t)
