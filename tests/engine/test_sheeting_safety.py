"""Sheeting where a plain reading of the rules passes too much: curling, shallow and wide
stiffeners, cold-formed supports, shear lag, folded webs and stiffness."""

import math

import numpy as np
import pytest
from sheets import F_Y, SHAPES, E, by_id, loaded, mirrored, run

from freecad_platecheck.engine.codes.en1993_1_3 import curling, sheeting, sheeting_stiffeners
from freecad_platecheck.engine.mechanics.continuous_beam import ContinuousBeam

WIDE_TROUGH = mirrored([[0, 0], [100, 0], [115, 25], [130, 25]])
RESISTANCES = ("M_c_Rd", "M_c_Rd_hogging", "I_eff_ser", "V_Rd", "R_w_Rd_end")
STIFFENED = {
    "one groove": lambda d: mirrored([[0, 0], [20, 0], [40, 60], [92, 60], [100, 60 - d]]),
    "two grooves": lambda d: mirrored(
        [[0, 0], [20, 0], [32, 40], [62, 40], [70, 40 - d], [78, 40], [92, 40]]
    ),
    "three grooves": lambda d: mirrored(
        [[0, 0], [20, 0], [40, 80], [70, 80], [78, 80 - d], [86, 80], [116, 80], [124, 80 - d]]
    ),
    "wide groove": lambda d: mirrored(
        [[0, 0], [50, 0], [75, 50], [100, 50], [105, 50 - d], [150, 50 - d]]
    ),
    "raised trough": lambda d: mirrored([[0, d], [8, 0], [60, 0], [80, 60], [100, 60]]),
    "one fold": lambda d: mirrored(
        [[0, 0], [20, 0], [34 - d / 2, 56], [36 + d / 2, 64], [50, 120], [100, 120]]
    ),
    "two folds": lambda d: mirrored(
        [
            *([0, 0], [20, 0], [30 - d / 2, 40], [32 + d / 2, 48]),
            *([40 - d / 2, 80], [42 + d / 2, 88], [50, 120], [100, 120]),
        ]
    ),
}


def resistances(line, **keys):
    values = run(line, **keys).values
    return np.array([values[key] for key in RESISTANCES])


def steps_named(result, symbol):
    return [step for chapter in result.chapters for step in chapter.steps if step.symbol == symbol]


def step_of(check, symbol):
    return max((step for step in check.steps if step.symbol == symbol), key=float)


@pytest.mark.parametrize("depth", [0.012, 0.3])
@pytest.mark.parametrize("shape", STIFFENED.values(), ids=STIFFENED)
def test_a_scratch_is_no_stiffener(shape, depth):
    assert resistances(shape(depth)) == pytest.approx(resistances(shape(0)), rel=0.01)


@pytest.mark.parametrize("shape", STIFFENED.values(), ids=STIFFENED)
def test_a_growing_stiffener_has_no_jump(shape):
    found = [resistances(shape(depth)) for depth in (0.79, 0.81, 1.59, 1.61, 2.39, 2.41)]
    # Pairs on the two sides of t, 2 t and 3 t.
    assert np.array(found[::2]) == pytest.approx(np.array(found[1::2]), rel=0.01)
    assert max(found[-1] / found[0]) > 1.05


def test_scratches_beside_a_real_groove_change_nothing():
    def crest(d):
        half = [[0, 0], [20, 0], [40, 80], [70, 80], [78, 80 - d], [86, 80], [116, 80], [124, 74]]
        return mirrored(half)

    assert resistances(crest(0.05)) == pytest.approx(resistances(crest(0)), rel=0.002)


def test_a_shallow_groove_off_the_middle_is_ignored():
    def crest(d):
        return [[0, 0], [20, 0], [40, 60], [60, 60], [68, 60 - d], [76, 60], [150, 60], [170, 0]]

    assert loaded(1e-4, line=crest(1.5)).verdict == "pass"
    assert resistances(crest(1.5)) == pytest.approx(resistances(crest(0)), rel=0.01)


def test_a_wide_groove_lengthens_the_flat_in_the_critical_stress():
    # EN 1993-1-3, 5.5.3.4.2(2): b_p = 20 and b_r = 100 give 0.25 (60 + 100) = 40.
    *_, k_w, _, found = sheeting_stiffeners.one_flange_stiffener(E, 1, 60, 500, 20, 110, 50, 100)
    expected = 4.2 * k_w.value * E / 60 * math.sqrt(500 / (4 * 40**2 * (80 + 330)))
    assert found.value == pytest.approx(expected)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("count", [1, 2])
def test_the_flat_of_a_wide_groove_buckles(count, sign):
    # Beyond about 45 t, a wider flat adds next to no effective area (Winter's formula).
    def area(flat):
        groove = [[65, 50], [70, 44], [70 + flat / 2, 44]]
        if count == 2:
            groove += [[70 + flat, 44], [75 + flat, 50], [85 + flat, 50]]
        line = [[y, sign * z] for y, z in mirrored([[0, 0], [25, 0], [45, 50], *groove])]
        return run(line, thickness=0.6).values["A_eff" if sign > 0 else "A_eff_hogging"]

    assert area(90) < area(50) + 0.05 * count * 40 * 0.6


def test_curling_by_the_formula_and_its_limit():
    # EN 1993-1-3, (5.3a): 2 * (1/1000)^2 * 100^4 / (0.25 * 20).
    assert curling.flange_curling(-210, 210000, 100, 0.5, 20).value == pytest.approx(40)
    assert curling.counted_curling(5, 30, 100).value == 0
    assert curling.counted_curling(5.001, 30, 100).value < 0.01
    assert curling.counted_curling(1000, 30, 100).value == 30


@pytest.mark.parametrize("sign", [1, -1])
def test_curling_grows_with_the_acting_stress(sign):
    line = [[y, sign * z] for y, z in WIDE_TROUGH]
    name, key = ("sagging", "M_c_Rd") if sign > 0 else ("hogging", "M_c_Rd_hogging")
    M_c_Rd = run(line, thickness=0.5).values[key]

    def checks(share):
        return by_id(loaded(sign * share * 8 * M_c_Rd / 2500**2, [2500], line, thickness=0.5))

    light, middling, full = checks(0.1), checks(0.6), checks(0.95)
    assert light["curling"].utilisation == light[name].utilisation
    assert 0.6 < middling["curling"].utilisation < 0.7
    assert full[name].utilisation == pytest.approx(0.95, rel=1e-3)
    assert full["curling"].utilisation > 1


def test_the_curled_section_against_a_closed_form():
    # A fully effective crest and webs, and a trough b x t whose middle rises by u in a parabola.
    line, t = mirrored([[0, 0], [150, 0], [150, 20], [160, 20]]), 0.8
    u, h, b = max(map(float, steps_named(run(line), "u_d")[:2])), 20, 300

    def modulus(u):
        area, first = b + 2 * h + 20, b * 2 / 3 * u + h * h + 20 * h
        second = b * 8 / 15 * u**2 + 2 * h**3 / 3 + 20 * h * h + (b + 20) * t * t / 12
        return (second - first**2 / area) / (h - first / area)

    assert u > 1
    k_curl = steps_named(run(line), "k_curl")[0].value
    assert k_curl == pytest.approx(modulus(u) / modulus(0), rel=0.003)


@pytest.mark.parametrize("name", ["plain", "grispe", "two grooves", "two web folds"])
def test_ordinary_decks_do_not_curl(name):
    assert [step.value for step in steps_named(run(SHAPES[name]), "k_curl")] == [1, 1]


@pytest.mark.parametrize("count", [1, 2])
def test_the_tables_follow_every_choice(count):
    keys = {"line": WIDE_TROUGH, "thickness": 0.5, "support_type": "cold_formed"}
    keys |= {"stiffness": "effective", "iterate_web_strips": True}
    row = run(**keys, load_span={"spans": [2000]}).tables[1].rows[0]
    q_Rd, q_w = row[2 * count - 1 : 2 * count + 1]
    at_resistance = loaded(q_Rd / 1000, [2000] * count, **keys)
    assert at_resistance.utilisation == pytest.approx(1)
    assert count > 1 or at_resistance.governing.id == "curling"
    checks = by_id(loaded(q_w / 1000, [2000] * count, limits={"span_ratio": 200}, **keys))
    assert checks["deflection"].utilisation == pytest.approx(1)


@pytest.mark.parametrize("bearing", [40, 160])
def test_a_cold_formed_support_bears_over_10_mm(bearing):
    # EN 1993-1-3, 6.1.7.3(3) to (5): as at an end, with twice alpha.
    result = loaded(1e-3, (2000, 2000), bearing=bearing, support_type="cold_formed")
    assert by_id(result)["inner_support"].resistance == result.values["R_w_Rd_inner"]
    assert result.values["R_w_Rd_inner"] == pytest.approx(2 * result.values["R_w_Rd_end"])


def test_iterated_web_strips_are_wider():
    # EN 1993-1-3, (5.32) and (5.41).
    found = [run(STIFFENED["one fold"](0), iterate_web_strips=flag) for flag in (False, True)]
    for result, factor in zip(found, (0.76, 0.95), strict=True):
        assert steps_named(result, "s_eff_0")[0].value == pytest.approx(
            factor * 0.8 * math.sqrt(E / F_Y)
        )
    assert 1.02 < found[1].values["M_c_Rd"] / found[0].values["M_c_Rd"] < 1.15


def test_zero_moments_of_a_continuous_beam():
    # Closed forms of two equal spans: 3/4 L with both loaded, 7/8 L with one.
    beam = ContinuousBeam([800, 800], np.array([[1.0, 1.0], [-1.0, 0.0], [0.0, 0.0]]))
    expected = ([0, 600, 1000, 1600], [0, 700, 1600], [0, 1600])
    for found, zeros in zip(beam.zero_moments(), expected, strict=True):
        assert found == pytest.approx(zeros)


@pytest.mark.parametrize("sign", [1, -1])
def test_shear_lag_on_unequal_spans_takes_the_true_zero_moments(sign):
    # Closed form of spans 2 L and L: the support moment is 3/8 q L², which vanishes 3/8 L into
    # the long span and 3/4 L into the short one. Half the crest is 55 mm wide.
    checks = by_id(loaded(sign * 1e-3, (1600, 800)))
    over_support, in_span = (checks[name] for name in ("hogging", "sagging")[::sign])
    assert step_of(over_support, "k_lag").inputs["kappa"] == pytest.approx(55 / 900)
    assert step_of(in_span, "k_lag").inputs["kappa"] == pytest.approx(55 / 1300)


@pytest.mark.parametrize("b_d", [30, 300])
def test_a_thicker_folded_web_never_cripples_sooner(b_d):
    thicknesses = np.linspace(0.6, 1.7, 220)
    kappas = np.array(
        [sheeting.fold_factor(t, (1.6, -1), b_d, 40)[0][-1].value for t in thicknesses]
    )
    assert abs(np.diff(kappas)).max() < 0.02
    assert (np.diff(kappas * thicknesses**1.75) > 0).all()
    assert kappas[0] == sheeting.stiffened_web_factor(0.6, 1.6, 1, b_d, 40).value
    assert kappas[-1] == 1


def test_stiffness_of_the_effective_section():
    # Second calculation of a sheet 35/207 x 0.71 under M_c,Rd / 1.5: I_fic is 1.32 times the I_eff
    # at mid-span.
    keys = {"line": mirrored([[0, 0], [20, 0], [44, 34], [103.5, 34]]), "thickness": 0.71}
    keys |= {"inner_radius": 4, "limits": {"span_ratio": 200}}
    q = 8 * run(**keys).values["M_c_Rd"] / 1.5 / 2000**2

    def w(pressure, rule):
        return loaded(pressure, [2000], stiffness=rule, **keys).values["w_max"]

    assert w(q, "effective") / w(q, "interpolated") == pytest.approx(1.32, rel=0.01)
    assert w(q / 100, "effective") == pytest.approx(w(q / 100, "interpolated"), rel=0.01)


@pytest.mark.parametrize(
    ("keys", "named"), [({"support_type": "tube"}, "cold_formed"), ({"stiffness": 1}, "effective")]
)
def test_an_unknown_choice_is_refused(keys, named):
    assert named in run(**keys).message


@pytest.mark.parametrize(
    ("outer", "middle", "pressure", "status"),
    [(15, 80, 1e-4, "not_checked"), (60, 20, 1e-4, "checked"), (15, 80, -1e-4, "not_applicable")],
)
def test_finite_strips_well_below_the_springs_stand_beside_the_verdict(
    outer, middle, pressure, status
):
    groove = [[40 + outer, 80], [48 + outer, 70], [56 + outer, 80]]
    line = mirrored([[0, 0], [20, 0], [40, 80], *groove, [56 + outer + middle / 2, 80]])
    result = loaded(pressure, line=line)
    assert result.verdict == "pass"
    assert {one.id: one.status for one in result.failure_modes}["distortional_buckling"] == status


def test_stiffness_keeps_the_bends_where_strength_ignores_them():
    # EN 1993-1-3, 5.1(3).
    sharp, rounded = (
        loaded(1e-3, inner_radius=3, corners=one).values for one in ("sharp", "rounded")
    )
    assert sharp["I_g"] > 1.01 * rounded["I_g"]
    assert sharp["w_max"] == pytest.approx(rounded["w_max"])
