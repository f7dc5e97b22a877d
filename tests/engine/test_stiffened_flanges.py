"""Light, twisting and thick longitudinal stiffeners."""

import math
from itertools import pairwise

import pytest
from panel_cases import F_Y, E, across, along, euler, found, panel, step

from freecad_platecheck.engine.mechanics.panel.tripping import tripping_stress
from freecad_platecheck.engine.model.materials.steel import Steel
from freecad_platecheck.engine.model.stiffener import Stiffener, WalledSection

METHODS = pytest.mark.parametrize("method", ["effective_width", "reduced_stress"])
STEEL, G = Steel("", F_Y), E / 2.6


def two(width, **section):
    return along(width / 3, **section), along(2 * width / 3, **section)


def tripping(section, t, length, gaps):
    return tripping_stress(Stiffener("x", 0, section), STEEL, t, length, gaps)[0]


@METHODS
@pytest.mark.parametrize("compression", [60, [60, 20], [-60, 60]])
@pytest.mark.parametrize("places", [[1200], [800, 1600], [1900]])
def test_a_vanishing_stiffener_leaves_the_bare_plate(method, compression, places):
    keys = {"load": {"compression_x": compression}, "method": method}
    slivers = (along(at, flat=[2, 0.5]) for at in places)
    bare = panel(2400, 2400, 12, **keys)
    assert panel(2400, 2400, 12, *slivers, **keys).utilisation == pytest.approx(
        bare.utilisation, rel=0.03
    )


def test_the_values_of_2006_stand_beside_the_check():
    """CalculiX GMNIA: collapse at 138 MPa."""
    keys = {"load": {"compression_x": 150}, "method": "effective_width"}
    result = panel(3200, 2400, 20, *two(2400, flat=[71, 10]), **keys)
    assert found(result, "direct_stress").holds
    assert 150 / found(result, "overall_buckling").utilisation == pytest.approx(138, rel=0.05)
    assert result.verdict == "fail"


def test_shear_adds_to_the_overall_buckling_of_a_flange():
    def result(shear):
        load = {"compression_x": 120, "shear": shear}
        return panel(3200, 2400, 20, *two(2400, flat=[71, 10]), load=load, method="effective_width")

    sheared = result(120)
    eta_1 = found(result(0), "overall_buckling").utilisation
    eta_3 = found(sheared, "shear_buckling").utilisation
    assert eta_3 > 0.5
    assert found(sheared, "bending_and_shear").utilisation == pytest.approx(
        eta_1 + (2 * eta_3 - 1) ** 2
    )


def test_a_hinged_flat_twists_as_an_outstand():
    """Timoshenko and Gere: k = 0.425 + (h / a)², with h from the plate's mid-plane."""
    k = 0.425 + (200 / 2000) ** 2
    assert tripping(WalledSection.flat(199, 8), 2, 2000, (0, 0)) == pytest.approx(
        k * euler(8, 200), 0.01
    )


def test_a_thick_plate_clamps_a_flat():
    """Timoshenko and Gere: k = 1.277 for a long clamped outstand."""
    stress = tripping(WalledSection.flat(170, 5), 60, 4000, (200, 200))
    assert stress == pytest.approx(1.277 * euler(5, 200), rel=0.015)


def test_a_tee_with_a_stiff_web_twists_as_a_bar():
    """Vlasov, for an enforced axis at the foot."""
    I_t, I_p = (200 * 10**3 + 80 * 10**3) / 3, 10 * 200**3 / 3 + 800 * (200**2 + 80**2 / 12)
    I_w = 10 * 80**3 / 12 * 200**2
    stress = tripping(WalledSection.tee(204, 80, 10, 10), 2, 4000, (0, 0))
    assert stress == pytest.approx((G * I_t + math.pi**2 * E * I_w / 4000**2) / I_p, rel=0.02)


@METHODS
def test_rolled_angles_pass_by_analysis_and_fail_by_the_criteria(method):
    """CalculiX GMNIA with a twist of 1/50: collapse at 257 MPa."""
    angles, load = two(1800, angle=[150, 90, 10, 10]), {"compression_x": 180}
    assert panel(2400, 1800, 12, *angles, load=load, method=method).verdict == "pass"
    literal = panel(2400, 1800, 12, *angles, load=load, method=method, twisting="criteria")
    assert not found(literal, "stiffener_twisting").holds


def test_theta_is_a_national_choice():
    tee = along(500, tee=[150, 120, 8, 12])
    result = panel(1000, 1000, 10, tee, twisting="criteria", factors={"theta": 2})
    assert found(result, "stiffener_twisting").demand == pytest.approx(2 * F_Y)


def test_a_tall_narrow_tee_trips_where_the_section_would_hold():
    keys = {"load": {"compression_x": 280}, "method": "effective_width"}
    result = panel(1800, 1500, 14, *two(1500, tee=[350, 60, 8, 10]), **keys)
    assert [check.id for check in result.checks if not check.holds] == ["stiffener_twisting"]


@pytest.mark.parametrize(("compression", "holds"), [(10, True), (200, False)])
def test_a_slender_transverse_flat_twists_under_its_own_stress(compression, holds):
    """It buckles at about G (t / h)² = 57 MPa."""
    flat = across(600, "both", flat=[300, 8])
    result = panel(1200, 2000, 20, flat, load={"compression_y": compression})
    assert found(result, "stiffener_twisting").holds == holds


def test_sizing_names_an_angle_that_does_not_twist():
    result = panel(2000, 1000, 10, along(500, flat=[100, 10]), sizing=True)
    rows = next(table for table in result.tables if table.title == "Sizing").rows
    (angle,) = [row[1] for row in rows if row[1].startswith("angle")]
    assert "twisting" not in angle


@METHODS
def test_twisting_sets_in_without_a_jump(method):
    keys = {"load": {"compression_x": 200}, "method": method, "factors": {"gamma_M1": 1.1}}
    results = [panel(1500, 1000, 12, along(500, flat=[h, 10]), **keys) for h in range(140, 171, 5)]
    ratios = [b.utilisation / a.utilisation for a, b in pairwise(results)]
    assert ratios == pytest.approx([1] * 6, abs=0.04)
    assert [step(found(results[n], "stiffener_twisting"), "f_T") < F_Y for n in (0, -1)] == [0, 1]


@METHODS
@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("section", [{"flat": [400, 50]}, {"tee": [300, 300, 20, 45]}])
def test_a_thick_stiffener_has_its_own_yield_strength(method, sign, section):
    """EN 1993-1-1, Table 3.1: S355 has 335 MPa above 40 mm."""
    keys = {"load": {"compression_x": sign * 346}, "material": "S355", "method": method}
    result = panel(2000, 1600, 40, along(800, **section), **keys)
    assert step(found(result, "stiffener_yield"), "sigma_Rd") == 335
    assert result.verdict == "fail"


@pytest.mark.parametrize("bearing", [20, 60, 130, 300])
def test_a_short_bearing_on_a_deep_web_has_a_verdict(bearing):
    load = {"M": -2.56e9, "V": 1.55e6, "patch_force": 1.09e6, "bearing": bearing}
    result = panel(6400, 2700, 25, load=load, flange={"width": 330, "thickness": 25})
    assert result.verdict in ("pass", "fail")


def test_a_stocky_plate_between_column_and_plate_stays_below_collapse():
    """CalculiX GMNIA: collapse at 142.7 MPa."""
    keys = {"load": {"compression_x": 142.7}, "material": {"f_y": 235}, "method": "auto"}
    assert 1 < panel(2600, 1950, 20, *two(1950, flat=[100, 10]), **keys).utilisation < 1.1


@pytest.mark.parametrize(
    ("section", "compression"),
    [({"flat": [80, 8]}, 149), ({"flat": [80, 8]}, [190, 60]), ({"tee": [250, 70, 8, 10]}, 180)],
)
def test_stiffeners_along_y_are_checked_like_those_along_x(section, compression):
    places = (500, 1200)
    plain = panel(
        4000, 1800, 12, *(along(y, **section) for y in places), load={"compression_x": compression}
    )
    turned = panel(
        1800, 4000, 12, *(across(x, **section) for x in places), load={"compression_y": compression}
    )
    for id in ("overall_buckling", "stiffener_twisting"):
        assert found(turned, id).utilisation == pytest.approx(found(plain, id).utilisation)
        assert found(turned, id).at == found(plain, id).at[::-1]


@pytest.mark.parametrize("compression", [346, -346])
def test_a_thick_stiffener_along_y_has_its_own_yield_strength(compression):
    load = {"compression_y": compression}
    result = panel(1200, 1000, 40, across(600, flat=[400, 50]), load=load, material="S355")
    assert found(result, "stiffener_yield").utilisation == pytest.approx(346 / 335, rel=0.01)


@METHODS
def test_stronger_flanges_do_not_hide_light_stiffeners(method):
    def used(f_y):
        keys = {"flange": {"width": 300, "thickness": 20, "f_y": f_y}, "method": method}
        keys |= {"load": {"N": 1.2e7}, "factors": {"gamma_M1": 1.1}}
        result = panel(3200, 2400, 20, *two(2400, flat=[71, 10]), **keys)
        return found(result, "overall_buckling").utilisation

    assert used(F_Y + 0.01) == pytest.approx(used(F_Y), rel=0.002)
    # The resistance can grow by no more than the two flanges gain.
    assert 1.2e7 / used(460) <= 1.2e7 / used(F_Y) + 12000 * (460 - F_Y)
