"""Where EN 1993-1-7:2007 differs from its pre-standard."""

import json
import math

import pytest

from freecad_platecheck.files.kinds import check_case

EN = {"edition": "EN 2007"}
D = 210000 / (12 * 0.91)  # over t^3


def plate(**keys):
    base = {
        "kind": "steel_plate",
        "outline": {"rectangle": [1000, 1000]},
        "thickness": 20,
        "material": "S235",
        "supports": [{"on": "outline", "type": "simple"}],
        "loads": [{"pressure": 0.05}],
    }
    return check_case(base | keys)


def panel(sigma=0, **keys):
    base = {"kind": "panel", "length": 1000, "width": 1000, "thickness": 20, "material": "S235"}
    return check_case(base | {"loads": [{"pressure": 0.05, "compression_x": sigma}]} | keys)


def pressed(sigma):
    return [{"pressure": 0.05}, {"compression_x": sigma}]


def steps(result):
    groups = (*result.checks, *result.chapters)
    return [step for group in groups for step in group.steps]


def value(result, symbol):
    return next(step.value for step in steps(result) if step.symbol == symbol)


def check(result, id):
    return next(one for one in result.checks if one.id == id)


def words(result):
    texts = (*result.limits, *result.warnings, *result.assumptions, result.message)
    return json.dumps([*texts, *(step.clause for step in steps(result))])


FLAT = [{"along": "x", "at": 500, "section": {"flat": [120, 12]}}]


@pytest.mark.parametrize(
    "run",
    [
        plate,
        lambda **keys: plate(analysis="LA", loads=pressed(10), cycles={"count": 100}, **keys),
        lambda **keys: panel(10, stiffeners=FLAT, limits={"deflection": 5}, **keys),
        lambda **keys: panel(10, stiffeners=FLAT, pressure_model="simplified", **keys),
    ],
)
def test_each_edition_cites_itself_and_the_common_rules_agree(run):
    old, new = run(), run(**EN)
    assert (old.verdict, new.verdict) == ("pass", "pass"), words(new)
    assert new.utilisation == pytest.approx(old.utilisation)
    assert "ENV" not in words(new)
    assert "EN 1993-1-7" not in words(old)
    assert check(new, "plastic_limit").clause == "EN 1993-1-7, 6.2.1"


@pytest.mark.parametrize("run", [lambda s, **keys: plate(loads=pressed(s), **keys), panel])
def test_linear_theory_ends_at_a_tenth_of_the_resistance_in_the_plane(run):
    # k = 4 gives sigma_cr = 304 MPa, lambda_p = 0.88, rho = 0.85: the resistance is 200 MPa.
    assert run(19, analysis="LA", **EN).verdict == "pass"
    assert run(21, analysis="LA").verdict == "pass"
    beyond = run(21, analysis="LA", **EN)
    assert beyond.verdict == "out_of_scope"
    assert "5.2.3.1(3)" in beyond.limits[0]
    automatic, linear = run(21, **EN), run(21)
    assert automatic.verdict == "pass"
    # Timoshenko: compression raises the deflection by about 1 / (1 - sigma / sigma_cr).
    sigma_cr = 4 * math.pi**2 * D * 20**2 / 1000**2
    growth = automatic.values["w_max"] / linear.values["w_max"]
    assert growth == pytest.approx(1 / (1 - 21 / sigma_cr), rel=0.01)


def test_tension_does_not_end_linear_theory():
    loads = [{"pressure": 0.05}, {"compression_x": -100, "compression_y": 2}]
    assert plate(loads=loads, analysis="LA", **EN).verdict == "pass"
    assert panel(-100, analysis="LA", **EN).verdict == "pass"


def test_a_deflection_beyond_the_thickness_ends_linear_theory_only_in_the_prestandard():
    keys = {"thickness": 4, "loads": [{"pressure": 0.002}], "analysis": "LA"}
    assert plate(**keys).verdict == "out_of_scope"
    found = plate(**keys, **EN)
    assert found.verdict == "pass"
    assert "membrane action" in words(found)


def test_the_imperfection_is_a_200th_of_the_longer_side():
    keys = {"analysis": "GNIA"}
    long = {"outline": {"rectangle": [1400, 1000]}, "loads": pressed(30)}
    assert value(plate(**keys, **long), "e_0") == pytest.approx(4)
    assert value(plate(**keys, **long, **EN), "e_0") == pytest.approx(7)
    assert value(panel(30, length=1400, **keys, **EN), "e_0") == pytest.approx(7)


def test_few_cycles_are_not_exempt_from_fatigue():
    cycles = {"count": 8000, "detail_category": 36}
    assert all(one.id != "fatigue" for one in plate(cycles=cycles).checks)
    found = check(plate(cycles=cycles, **EN), "fatigue")
    assert found.resistance == pytest.approx(36 * 250 ** (1 / 3) / 1.35)  # EN 1993-1-9, 7.1
    unknown = plate(cycles={"count": 8000}, **EN)
    assert unknown.verdict == "pass"
    assert "fatigue" in [mode.id for mode in unknown.not_checked]


def test_twisted_corners_are_checked_for_fatigue_in_shear():
    found = check(plate(cycles={"count": 2e6, "detail_category": 160}), "fatigue")
    # Timoshenko, Table 8: the corner force of a hinged square is 0.065 p a^2, or twice m_xy.
    assert found.demand == pytest.approx(6 * 0.0325 * 0.05 * 1000**2 / 20**2, rel=0.01)
    assert found.resistance == pytest.approx(100 / 1.35)  # EN 1993-1-9, Table 8.1


def swung_disc(**cycles):
    """At 1.6 times its first yield, by Timoshenko and Woinowsky-Krieger, article 16."""
    pressure = 1.6 * 235 * 50**2 / 6 * 16 / (3.3 * 500**2)
    return plate(
        outline={"circle": 500},
        thickness=50,
        material={"f_y": 235},
        loads=[{"pressure": pressure, "case": "P"}],
        combinations=[{"name": n, "factors": {"P": f}} for n, f in (("down", 1), ("up", -1))],
        analysis="MNA",
        cycles=cycles,
        **EN,
    )


def test_a_plate_that_shakes_down_gathers_no_strain_but_many_cycles_bar_plastic_analysis():
    # Melan: a range under twice the first yield shakes down.
    found = swung_disc(count=20000, between=["down", "unloaded"], detail_category=160)
    assert check(found, "cyclic_plasticity").holds
    assert "5.2.1(3)" in found.limits[0]


def test_plastic_strain_adds_up_over_the_cycles():
    found = check(swung_disc(count=1000), "cyclic_plasticity")
    assert found.resistance == pytest.approx(25 * 235 / 210000)
    assert found.demand == pytest.approx(1000 * found.steps[0].value)
    # The faces pass the yield strain of 0.0011 by more than half, twice each way.
    assert 0.002 < found.steps[0].value < 0.05
