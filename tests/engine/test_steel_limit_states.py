"""The choice of analysis and the four limit states of ENV 1993-1-7."""

import math

import numpy as np
import pytest
from plates import NU, A, D, P, T, held, plate, solved, stress

from freecad_platecheck.engine.errors import CancelledError
from freecad_platecheck.engine.mechanics.nonlinear import path
from freecad_platecheck.engine.progress import Drawn
from freecad_platecheck.files.kinds import check_case

SIGMA_CR = 4 * math.pi**2 * D / (A**2 * T)
RAMMED = [*held("simple", "x_min", "x_max", in_plane="straight"), *held("simple", "y_min", "y_max")]
R = 500
SIGMA = 6 / T**2 * (3 + NU) * P * R**2 / 16  # Timoshenko and Woinowsky-Krieger, article 16
LIMIT = 6.51 * 355 * T**2 / 4 / R**2  # Hopkins and Wang (1955)
SWINGING = [{"name": "down", "factors": {"Q": 1}}, {"name": "up", "factors": {"Q": -1}}]


def check_of(result, id):
    return next(check for check in result.checks if check.id == id)


def step_of(check, symbol):
    return [step.value for step in check.steps if step.symbol == symbol][-1]


def said(texts, words):
    return any(words in text for text in texts)


@pytest.mark.parametrize(
    ("changes", "kind"),
    [
        ({}, "LA"),
        ({"loads": [{"pressure": 6 * P}]}, "GNA"),
        ({"loads": [{"pressure": P}, {"compression_x": SIGMA_CR / 10.5}]}, "LA"),
        ({"loads": [{"pressure": P}, {"compression_x": SIGMA_CR / 9.5}]}, "GNA"),
        ({"loads": [{"compression_x": 1.5 * SIGMA_CR}]}, "LA"),
        (
            {
                "outline": {"rectangle": [2 * A, A]},
                "loads": [{"pressure": P / 100}, {"compression_x": 1.2 * SIGMA_CR}],
            },
            "GNIA",
        ),
    ],
)
def test_auto_moves_on_and_says_so(changes, kind):
    result = solved(**changes)
    assert result.verdict == "pass"
    assert result.assumptions[0].endswith(f"({kind}).")
    assert said(result.warnings, f"moved from LA to {kind}") == (kind != "LA")


def test_held_to_linear_analysis_compression_still_amplifies():
    loads = [{"pressure": P}, {"compression_x": SIGMA_CR / 2}]
    alone, pushed = (
        solved(loads=loads[:n], analysis="LA", limits={"deflection": 9}) for n in (1, 2)
    )
    assert said(pushed.assumptions, "3.2.3.1(6)")
    assert pushed.values["w_max"] == stress(alone.values["w_max"])
    assert check_of(pushed, "deflection").demand == stress(2 * alone.values["w_max"])
    loads[1]["compression_x"] *= 2.1
    assert solved(loads=loads, analysis="LA").verdict == "out_of_scope"


def test_combinations_are_solved_each_on_its_own():
    twice = [{"name": "one", "factors": {"Q": 1}}, {"name": "two", "factors": {"Q": 2}}]
    probes = [{"at": [500, 500], "combination": name} for name in ("one", "two")]
    both = solved(loads=[{"pressure": 5 * P, "case": "Q"}], combinations=twice, probes=probes)
    alone = solved((500, 500), loads=[{"pressure": 10 * P}])
    assert both.probes[1]["w"] == stress(alone.probes[0]["w"])
    assert both.probes[1]["w"] < 1.8 * both.probes[0]["w"]


def test_rotations_beyond_the_theory_are_out_of_scope():
    # A cantilever turns by p L³ / 6 D at its tip.
    for turn, verdict in ((0.15, "pass"), (0.25, "out_of_scope")):
        loads = [{"pressure": turn * 6 * D / (3 * A) ** 3}]
        outline = {"rectangle": [3 * A, 3 * A]}
        assert (
            solved(outline=outline, supports=held("clamped", "x_min"), loads=loads).verdict
            == verdict
        )


@pytest.mark.parametrize(("ratio", "verdict"), [(0.98, "pass"), (1.02, "fail")])
def test_load_factor_uses_the_design_yield_stress(ratio, verdict):
    thick = {"thickness": 5 * T, "outline": {"circle": R}, "factors": {"gamma_M0": 1.25}}
    result = solved(**thick, loads=[{"pressure": ratio * 25 * LIMIT / 1.25}], analysis="MNA")
    assert (result.verdict, result.utilisation) == (verdict, stress(ratio))
    assert result.maps.values("utilisation").max() == stress(ratio)


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize(("ratio", "verdict"), [(0.98, "pass"), (1.02, "fail")])
def test_buckling_by_the_rules(ratio, verdict, turned):
    slenderness = math.sqrt(355 / SIGMA_CR)
    winter = (slenderness - 0.22) / slenderness**2  # EN 1993-1-5, expression 4.2
    outline = {"rectangle": [A, 2 * A] if turned else [2 * A, A]}
    load = {f"compression_{'xy'[turned]}": ratio * winter * 355 / 1.1}
    result = solved(outline=outline, loads=[load], factors={"gamma_M1": 1.1})
    assert (result.verdict, result.governing.id) == (verdict, "buckling")
    assert result.maps.values("utilisation").max() == stress(ratio)


@pytest.mark.parametrize("analysis", ["auto", "LA", "GNA", "MNA", "GMNA", "GNIA", "GMNIA"])
@pytest.mark.parametrize("outline", [{"rectangle": [A, A]}, {"circle": R}])
def test_no_pass_without_a_buckling_check(analysis, outline):
    result = solved(outline=outline, loads=[{"shear": 30}], analysis=analysis)
    assert 0 < check_of(result, "buckling").utilisation < 1


def test_edge_stress_that_the_supports_swallow_is_no_pass():
    fixed = plate(supports=held("simple", "outline", in_plane="fixed"), loads=[{"shear": 30}])
    assert "never enters" in check_case(fixed).message
    bent = solved(supports=RAMMED, loads=[{"compression_x": [90, -10]}])
    assert said(bent.limits, "never enters")


def test_a_perfect_plate_bifurcates():
    loads = [{"compression_x": 2 * SIGMA_CR}]
    plastic, elastic = (solved(loads=loads, analysis=kind) for kind in ("GMNA", "GNA"))
    assert (plastic.verdict, plastic.values["load_factor"]) == ("fail", stress(0.5))
    # The rules of EN 1993-1-5 need no path, and their failure outranks its limit.
    assert [check.id for check in elastic.failures] == ["buckling"]
    assert said(elastic.limits, "bifurcation at 0.49") or said(elastic.limits, "at 0.5 ")
    assert "w_max" not in elastic.values


def _gmnia(*more_loads, **changes):
    loads = [{"compression_x": 100}, *more_loads]
    return solved(thickness=A / 60, supports=RAMMED, loads=loads, analysis="GMNIA", **changes)


def test_the_imperfection_takes_the_worse_sign():
    down, up = (_gmnia({"pressure": sign * 5 * P}).values["load_factor"] for sign in (1, -1))
    assert down == stress(up)
    assert down < 0.97 * _gmnia().values["load_factor"]


def test_calibration_takes_back_what_a_small_imperfection_gains():
    # Winter's curve gives 0.640 at b/t = 60.
    result = _gmnia(imperfection={"amplitude": 0.1}, factors={"gamma_M1": 1.1})
    assert result.values["load_factor"] > 1.03 * 0.640 * 3.55
    assert check_of(result, "buckling").resistance == stress(0.640 * 3.55 / 1.1)


def test_a_tolerable_deflection_ends_the_path():
    result = _gmnia(limits={"deformation": 3}, factors={"k": 0.9})
    (curve,) = result.curves
    assert np.interp(3, curve.x, curve.y) == stress(result.values["load_factor"])
    assert check_of(result, "buckling").resistance == stress(0.9 * result.values["load_factor"])


def test_imperfection_amplitudes():
    def amplitude(rule, **changes):
        case = {"thickness": A / 40, "loads": [{"compression_x": 1}], "analysis": "GNIA"} | changes
        chapters = solved(**case, imperfection={"rule": rule}).chapters
        return next(one for one in chapters if one.title == "Imperfection").steps[-1].value

    assert (amplitude("b/250"), amplitude("annex_c")) == (4, 5)
    # Worked out: lambda_p = 0.865, rho = 0.862, zeta = 0.078 / mm.
    assert amplitude("3.4") == pytest.approx(0.729, rel=0.01)
    strut = {"outline": {"rectangle": [A, 50]}, "supports": held("simple", "x_min", "x_max")}
    assert amplitude("b/250", **strut) == stress(A / math.pi / 50)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"analysis": "GMNIA", "thickness": 25}, "unsafe"),
        ({"analysis": "GNIA"}, "slenderness"),
        ({"analysis": "GNIA", "thickness": 25, "outline": {"rectangle": [2 * A, A]}}, "a/b is 2"),
    ],
)
def test_expression_3_4_is_refused_beyond_its_range(changes, words):
    case = plate(loads=[{"compression_x": 1}], imperfection={"rule": "3.4"}, **changes)
    assert words in check_case(case).message


def _swung(pressure, **changes):
    loads = [{"pressure": pressure, "case": "Q"}]
    return solved(outline={"circle": R}, loads=loads, combinations=SWINGING, **changes)


def test_cyclic_plasticity_by_stress():
    both = check_of(_swung(P, cycles={"count": 100}), "cyclic_plasticity")
    assert (both.demand, both.resistance, both.combination) == (
        stress(2 * SIGMA),
        710,
        "down to up",
    )
    one = _swung(P, cycles={"count": 100, "between": ["unloaded", "up"]})
    assert check_of(one, "cyclic_plasticity").demand == stress(SIGMA)


def test_cyclic_plasticity_by_strain():
    # Melan: a range under twice the first yield shakes down, and a reversal beyond it cannot.
    pressure, thick = 1.6 * 25 * P * 355 / SIGMA, {"thickness": 5 * T, "analysis": "MNA"}
    pulsed = _swung(pressure, **thick, cycles={"count": 9, "between": ["down", "unloaded"]})
    assert (pulsed.verdict, check_of(pulsed, "cyclic_plasticity").demand < 1e-6) == ("pass", True)
    swung = _swung(pressure, **thick, cycles={"count": 9})
    assert (swung.verdict, swung.governing.id) == ("fail", "cyclic_plasticity")
    assert swung.governing.resistance == pytest.approx(2 * 355 / 210000)


@pytest.mark.parametrize(
    ("count", "share"), [(2e6, 1), (2.5e5, 2), (5e6, 0.737), (1e8, 0.405), (1e9, 0.405)]
)
def test_fatigue(count, share):
    # EN 1993-1-9, Figure 7.1: the knee is at 0.737 Δσ_C, and the cut-off at 0.549 of that.
    check = check_of(_swung(P, cycles={"count": count, "detail_category": 80}), "fatigue")
    assert (check.demand, check.resistance) == (stress(2 * SIGMA), stress(80 * share / 1.35))


def test_fatigue_begins_beyond_ten_thousand_cycles():
    assert _swung(P, cycles={"count": 10_000}).verdict == "pass"
    assert said(_swung(P, cycles={"count": 10_001}).limits, "detail category")


def test_maps_of_load_steps():
    maps = solved(outline={"circle": R}, loads=[{"pressure": LIMIT / 10}], analysis="MNA").maps
    design, first, *_, last = maps.combinations
    assert maps.values("w").max() == maps.values("w", design).max()
    assert maps.values("sigma_bx", design).max() == stress(SIGMA * LIMIT / 10 / P)
    assert (maps.values("yielded", first).max(), maps.values("yielded", last).max() > 80) == (
        0,
        True,
    )
    assert maps.values("sigma_bx", last).max() > 1.5 * 355  # the plastic moment, over t²/6


def test_the_curve_grows_and_the_run_can_be_stopped():
    lengths = []

    def progress(share, stage):
        if isinstance(stage, Drawn):
            lengths.append(len(stage.curve.x))
            if lengths[-1] == 4:
                raise CancelledError

    with pytest.raises(CancelledError):
        check_case(plate(analysis="GMNA"), progress)
    assert sorted(set(lengths)) == [1, 2, 3, 4]


def test_a_run_that_does_not_converge_gives_no_resistance(monkeypatch):
    monkeypatch.setattr(path, "_MOST_ATTEMPTS", 4)
    result = solved(analysis="MNA")
    assert (result.verdict, result.checks) == ("out_of_scope", ())
    assert said(result.limits, "does not converge beyond")
    assert not {"load_factor", "w_max"} & result.values.keys()


@pytest.mark.parametrize("analysis", ["GNA", "MNA"])
def test_a_combination_without_load_does_no_harm(analysis):
    nothing = [{"name": "none", "factors": {"Q": 0}}, *SWINGING[:1]]
    result = solved(loads=[{"pressure": P, "case": "Q"}], combinations=nothing, analysis=analysis)
    assert (result.verdict, result.governing.combination) == ("pass", "down")


def test_tension_with_a_little_shear_is_governed_by_yield():
    result = solved(thickness=8, loads=[{"compression_x": -200, "shear": 10}])
    assert result.utilisation == stress(math.sqrt(200**2 + 3 * 10**2) / 355)
