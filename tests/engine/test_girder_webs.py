"""Girder webs to EN 1993-1-5. Expected values are the clauses' arithmetic, worked apart here."""

import math

import numpy as np
import pytest
from panel_cases import F_Y, E, across, along, column_curve, euler, found, panel, step

WIDTHS = {"method": "effective_width", "critical_stress": "formula"}
GIRDER = WIDTHS | {"flange": {"width": 400, "thickness": 25}}
AUTO = GIRDER | {"method": "auto"}
REACH = 150 * math.sqrt(235 / F_Y)  # 15 ε t of a 10 mm web
approx = pytest.approx


def ids(result):
    return {check.id for check in result.checks}


def patch(force, at, bearing=200, **keys):
    return {"patch_force": force, "bearing": bearing, "at": at} | keys


def girder(*stiffeners, loads, a=6000, **keys):
    return panel(a, 1200, 10, *stiffeners, loads=loads, **(GIRDER | keys))


def patch_resistance(a, s_s, k=6):
    """6.2 to 6.5, for the girder above."""
    l_y = s_s + 50 * (1 + math.sqrt(40 + 0.02 * 48**2))
    F_cr = 0.9 * (k + 2 * (1200 / a) ** 2) * E * 1000 / 1200
    return 0.5 * math.sqrt(l_y * 10 * F_Y * F_cr)


@pytest.mark.parametrize("load", [{"M": 4e9, "V": 6e5}, {"compression_x": 100, "shear": 60}])
def test_auto_takes_the_lower_utilisation_and_names_both(load):
    each = {m: girder(loads=[load], method=m) for m in ("reduced_stress", "effective_width")}
    result = girder(loads=[load], method="auto")
    assert result.utilisation == min(one.utilisation for one in each.values())
    for method, one in each.items():
        assert result.values[f"utilisation_{method}"] == one.utilisation
    assert sorted(row[2] for row in result.tables[0].rows) == ["governs", "not needed"]


@pytest.mark.parametrize(
    ("load", "method"),
    [({"compression_y": 60}, "reduced_stress"), (patch(9e5, 100, type="c"), "effective_width")],
)
def test_auto_leaves_out_a_method_that_does_not_apply(load, method):
    result = girder(loads=[load], **AUTO)
    assert (result.verdict, result.limits) == ("fail", ())
    assert [key for key in result.values if "utilisation" in key] == [f"utilisation_{method}"]


@pytest.mark.parametrize(("V", "verdict"), [(1e5, "out_of_scope"), (3e6, "fail")])
def test_auto_never_passes_where_neither_method_applies(V, verdict):
    result = girder(loads=[patch(1e4, 100, type="c"), {"compression_y": 5, "V": V}], **AUTO)
    assert (result.verdict, len(result.limits)) == (verdict, 2)


@pytest.mark.parametrize("sigma_y", [0.01, 1.5, -3])
def test_auto_adds_a_slight_stress_along_y_to_effective_widths(sigma_y):
    load, sigma_cr = {"M": 3.8e9, "V": 6e5}, (1 + 0.2**2) ** 2 * euler(10, 1200)
    chi = column_curve(math.sqrt(F_Y / sigma_cr), 0.21) if sigma_y > 0 else 1
    result = girder(loads=[load | {"compression_y": sigma_y}], **AUTO)
    assert (result.verdict, result.governing.id) == ("pass", "with_stress_across")
    assert result.utilisation == approx(
        girder(loads=[load]).utilisation + abs(sigma_y) / (chi * F_Y)
    )
    assert girder(loads=[load | {"compression_y": sigma_y}]).verdict == "out_of_scope"


@pytest.mark.parametrize("a", [600, 1200])
def test_a_sliver_of_a_stiffener_adds_little_against_shear(a):
    bare, sliver = (
        girder(*one, loads=[{"V": 1e5}], a=a, thickness=6).values["V_bw_Rd"]
        for one in ([], [along(600, flat=[2, 0.5])])
    )
    assert bare <= sliver < 1.045 * bare


def test_auto_keeps_the_checks_that_belong_to_neither_method():
    keys = AUTO | {"flange": {"width": 500, "thickness": 40}}
    result = panel(2000, 1500, 4, load={"M": 1e8}, **keys)
    assert (result.verdict, result.governing.id) == ("fail", "flange_induced")
    assert result.values["utilisation_effective_width"] < 0.1


@pytest.mark.parametrize(
    ("load", "kind"), [({"M": -1e9}, "a"), ({"M": 1e9}, "b"), ({"N": -2e6}, "a")]
)
def test_a_patch_on_a_flange_in_tension_spreads_only_through_the_flange(load, kind):
    inertia = 12 * 800**3 / 12 + 2e4 * (412.5**2 + 625 / 12)
    x, z = abs(load.get("M", 0)) * 400 / inertia - load.get("N", 0) / 29600, 5e5 / (150 * 12)
    result = panel(3000, 800, 12, loads=[load, patch(5e5, 1500, 100, type=kind)], **GIRDER)
    assert found(result, "patch_yield").demand == approx(math.sqrt(x * x + x * z + z * z))
    assert ("bending_and_patch" in ids(result)) == (kind == "b")


@pytest.mark.parametrize(("at", "force"), [(3100, 4e5), (3300, 2e5)])
def test_the_stresses_of_bearings_add_up_where_they_overlap(at, force):
    result = girder(loads=[{"N": -3.2e5}, patch(2e5, 3000), patch(2e5, at)])
    z = force / 2500
    assert found(result, "patch_yield").demand == approx(math.sqrt(100 + 10 * z + z * z))


@pytest.mark.parametrize("kind", ["a", "b"])
def test_a_trace_of_tension_leaves_a_patch_to_section_6(kind):
    def used(tension):
        return girder(loads=[{"N": -32000 * tension}, patch(4e5, 3000, 50, type=kind)]).utilisation

    assert used(0.1) == approx(used(0))
    assert used(7.09) == approx(used(7.11), rel=0.005)
    assert used(7.11) == approx(math.sqrt(7.11**2 + 7.11 * 400 + 400**2) / F_Y)


def test_an_end_under_a_patch_of_type_c_has_no_rigid_post_in_any_combination():
    loads = [{"V": 5e5, "case": "G"}, patch(1e4, 100, type="c", case="Q")]
    keys = {"loads": loads, "actions": {"G": "permanent", "Q": "imposed_A"}, "method": "auto"}
    rigid, plain = girder(**keys, end_post="rigid"), girder(**keys)
    assert rigid.checks == plain.checks
    assert "type c" in rigid.warnings[0]


@pytest.mark.parametrize(
    ("distance", "force", "s_s"),
    [(4000, 3e5, 200), (600, 6e5, 600), (50, 6e5, 200), (1500, 5.25e5, 1200)],
)
def test_only_close_wheels_act_together(distance, force, s_s):
    result = girder(loads=[patch(3e5, 1000), patch(3e5, 1000 + distance)])
    assert result.utilisation == approx(force / patch_resistance(6000, s_s))


def test_a_heavy_wheel_is_also_checked_without_its_light_neighbour():
    result = girder(loads=[patch(5e5, 3000), patch(1e3, 4000)])
    assert result.utilisation == approx(5e5 / patch_resistance(6000, 200))


def test_type_b_takes_the_weaker_flange():
    thin = {"width": 200, "thickness": 12}
    loads = [patch(3e5, 3000, type="b")]
    one, both = girder(loads=loads, flange_y_min=thin), girder(loads=loads, flange=thin)
    assert one.values["F_Rd"] == both.values["F_Rd"] < girder(loads=loads).values["F_Rd"]


def test_b_1_is_the_clear_depth_above_a_stiffener():
    result = girder(along(900, flat=[120, 12]), loads=[patch(3e5, 1000)], a=2000)
    (k_F,) = (one for one in found(result, "patch_load").steps if one.symbol == "k_F")
    assert k_F.inputs["b_1"] == 294


def test_great_shear_lowers_the_resistance_to_a_patch_gradually():
    V_bw, F = girder(loads=[{"V": 1}]).values["V_bw_Rd"], 0.6 * patch_resistance(6000, 200)

    def at(eta_3):
        return girder(loads=[patch(F, 3000), {"V": F / 2 + eta_3 * V_bw}])

    assert "shear_and_patch" not in ids(at(0.499))
    assert found(at(0.501), "shear_and_patch").utilisation == approx(0.6, abs=0.005)
    assert found(at(0.7), "shear_and_patch").utilisation == approx(0.6 + 0.7**1.6)
    assert at(0.7).verdict == "fail"


def strut(area, inertia):
    slenderness = 900 / math.pi * math.sqrt(area * F_Y / (E * inertia))
    return column_curve(slenderness, 0.49) * area * F_Y


def pair(width, thickness, web):
    """A and I of two flats, with this width of a 10 mm web."""
    inertia = thickness * ((2 * width + 10) ** 3 - 1000) / 12 + web * 1000 / 12
    return 2 * width * thickness + 10 * web, inertia


@pytest.mark.parametrize("kind", ["a", "b"])
def test_a_bearing_stiffener_takes_the_patch_and_the_force_from_shear(kind):
    loads = [patch(1.2e6, 3000, type=kind), {"V": 1e6}]
    result = girder(across(3000, "both", flat=[90, 12]), loads=loads)
    check = found(result, "bearing_stiffener")
    assert check.resistance == approx(strut(*pair(90, 12, 2 * REACH + 12)))
    assert check.demand == approx(1.2e6 + 1e6 - 5.98 * euler(10, 1200) * 12000, rel=0.001)
    assert "patch_load" not in ids(result)


@pytest.mark.parametrize(
    ("kind", "V", "V_Ed"), [("a", 0, 1.6e6), ("a", -1e5, 1.6e6), ("a", 2e6, 2e6), ("b", 1e5, 1e5)]
)
def test_the_web_carries_in_shear_what_a_bearing_stiffener_takes(kind, V, V_Ed):
    loads = [patch(3.2e6, 3000, type=kind), {"V": V}]
    result = girder(across(3000, "both", flat=[180, 25]), loads=loads, **AUTO)
    assert found(result, "shear_buckling").demand == approx(V_Ed)
    assert result.verdict == ("fail" if kind == "a" else "pass")


def test_slender_flats_of_a_bearing_stiffener_are_reduced_only_once():
    result = girder(across(3000, "both", flat=[190, 12]), loads=[patch(1.8e6, 3000, type="b")])
    assert found(result, "stiffener_twisting").utilisation == approx(
        found(result, "bearing_stiffener").utilisation, rel=0.03
    )
    assert result.verdict == "pass"


def test_a_one_sided_bearing_stiffener_bends_too():
    # EN 1993-1-1, (6.61), with k_yy = 1 + 0.6 lambda n.
    check = found(
        girder(across(3000, flat=[150, 20]), loads=[patch(9e5, 3000)], rigid_stiffeners=True),
        "bearing_stiffener",
    )
    area = 3000 + 10 * (2 * REACH + 20)
    e = 3000 * 80 / area
    inertia = 20 * 150**3 / 12 + 3000 * 80**2 + (area - 3000) * 100 / 12 - area * e**2
    n, slenderness = check.resistance / strut(area, inertia), step(check, "lambda_c")
    bending = check.resistance * e * (155 - e) / inertia / F_Y
    assert n + (1 + 0.6 * slenderness * n) * bending == approx(1)


def test_a_patch_passes_from_the_stiffener_to_the_web_as_it_moves_off():
    def web(at):
        result = girder(across(3000, "both", flat=[150, 20]), loads=[patch(6e5, at)])
        return sum(check.demand for check in result.checks if check.id == "patch_load")

    assert [web(at) for at in (3060, 3125, 4000)] == approx([0, 6e5, 6e5])
    assert 0.4 * 6e5 < web(3094) < 0.55 * 6e5


def test_a_limp_stiffener_under_a_patch_leaves_it_to_the_web():
    loads = [patch(6e5, 3000), {"M": 1e9}]
    assert girder(across(3000, flat=[10, 3]), loads=loads).utilisation == approx(
        girder(loads=loads).utilisation
    )


@pytest.mark.parametrize("method", ["reduced_stress", "effective_width", "auto"])
def test_the_end_stiffener_carries_the_reaction(method):
    post = {"width": 40, "thickness": 8, "overhang": 40}
    result = girder(loads=[{"V": -6e5}], end_stiffener=post, method=method)
    check = found(result, "end_post")
    assert (check.demand, check.resistance) == approx((6e5, strut(*pair(40, 8, REACH + 48))))
    assert result.verdict == "fail"


@pytest.mark.parametrize(("kind", "force"), [("a", 6e5), ("b", 1e6)])
def test_only_a_patch_that_passes_through_adds_to_the_reaction(kind, force):
    loads = [{"V": 6e5}, patch(4e5, 0, type=kind)]
    result = girder(loads=loads, end_stiffener={"width": 150, "thickness": 20})
    assert found(result, "end_post").demand == approx(force)
    assert "patch_load" not in ids(result)


@pytest.mark.parametrize(
    ("width", "spacing", "end_post"),
    [(100, 241, "rigid"), (100, 239, "non_rigid"), (300, 120, "non_rigid"), (100, 0, "non_rigid")],
)
def test_an_end_post_is_rigid_only_if_its_flats_are_large_and_far_enough(width, spacing, end_post):
    post = {"width": width, "thickness": 10, "spacing": spacing}
    result = girder(loads=[{"V": 5e5}], end_stiffener=post, end_post="rigid")
    assert result.values == girder(loads=[{"V": 5e5}], end_post=end_post).values
    assert bool(result.warnings) == (end_post == "non_rigid")
    assert "end_post" not in [mode.id for mode in result.not_checked]


def test_slender_flats_of_an_end_stiffener_count_in_part():
    result = girder(loads=[{"V": 5e5}], end_stiffener={"width": 200, "thickness": 8})
    slenderness = 25 / (28.4 * math.sqrt(235 / F_Y * 0.43))
    area, rho = pair(200, 8, REACH + 8)[0], (slenderness - 0.188) / slenderness**2
    assert found(result, "end_post").resistance == approx(rho * F_Y * area)


@pytest.mark.parametrize(("f_yf", "counted"), [(460, 460), (690, 690), (900, 710)])
@pytest.mark.parametrize("sign", [1, -1])
def test_a_stocky_hybrid_girder(f_yf, counted, sign):
    elastic = 315 * F_Y / counted  # half the depth of the web that does not yield
    M_Rd = 9000 * counted * 630 + 20 * F_Y * (300**2 - elastic**2 / 3)
    flange = {"width": 300, "thickness": 30, "f_y": f_yf}
    result = panel(3000, 600, 20, load={"M": sign * 1e9}, flange=flange, **WIDTHS)
    assert result.utilisation == approx(1e9 / M_Rd, rel=0.001)


def test_a_hybrid_web_takes_its_effective_width_from_the_flanges():
    slenderness = 120 / (28.4 * math.sqrt(235 / 460) * 2)
    N_Rd = 12000 * (slenderness - 0.22) / slenderness**2 * F_Y + 24000 * 460
    result = girder(loads=[{"N": 1e6}], flange={"width": 400, "thickness": 30, "f_y": 460})
    assert result.utilisation == approx(1e6 / N_Rd, rel=0.001)


def test_a_girder_that_is_barely_hybrid_is_like_a_plain_one():
    plain, hybrid = (
        girder(loads=[{"M": 3e9, "N": 1e6}], flange={"width": 400, "thickness": 25, "f_y": f_y})
        for f_y in (F_Y, F_Y + 0.01)
    )
    assert hybrid.utilisation == approx(plain.utilisation, rel=0.002)


@pytest.mark.parametrize("N", [1e4, 1.5e6, -1.5e6])
@pytest.mark.parametrize("M", [4.5e9, -4.5e9])
def test_an_axial_force_lowers_the_plastic_moment(N, M):
    M_f = 1e4 * F_Y * 1225
    M_pl = M_f + F_Y * 10 * 1200**2 / 4 - N**2 / (4 * 10 * F_Y)
    result = girder(loads=[{"N": N, "M": M, "V": 8e5}])
    shear = (2 * 8e5 / result.values["V_bw_Rd"] - 1) ** 2
    expected = 4.5e9 / M_pl + (1 - M_f * (1 - abs(N) / 2e4 / F_Y) / M_pl) * shear
    assert found(result, "bending_and_shear").utilisation == approx(expected)


def test_a_slight_axial_force_leaves_the_flanges_their_share_of_shear():
    bare, pushed = (girder(loads=[{"N": N, "V": 1.3e6}], a=2000) for N in (0, 1e4))
    assert pushed.utilisation == approx(bare.utilisation)


def test_a_growing_transverse_stiffener_helps_steadily_from_none_to_rigid():
    loads = [{"M": 1e9, "V": 9e5}]
    used = [
        girder(across(1500, "both", flat=[height, 8]), loads=loads, a=3000).utilisation
        for height in (9, 20, 30, 40, 50, 80)
    ]
    assert used[0] == approx(girder(loads=loads, a=3000).utilisation, rel=0.03)
    assert used[-1] == approx(girder(loads=loads, a=1500).utilisation)
    assert np.diff(used).max() <= 1e-9


def test_a_flexible_stiffener_counts_with_a_third_of_its_inertia():
    result = girder(across(1500, I=3e5), loads=[{"V": 5e5}], a=3000)
    third = panel(3000, 1200, 10, across(1500, I=1e5), load={"shear": 1}).values["alpha_cr"]
    assert step(found(result, "shear_buckling"), "tau_cr") == approx(third, rel=0.002)
    assert any("x = 1500 mm counts as flexible" in text for text in result.assumptions)


def test_a_limp_stiffener_does_not_take_a_bearing_stiffener_with_it():
    stiffeners = (across(1500, flat=[20, 5]), across(3000, "both", flat=[100, 12]))
    result = girder(*stiffeners, loads=[patch(1.2e6, 3000), {"V": 3e5}])
    assert (result.verdict, result.governing.id) == ("pass", "bearing_stiffener")


@pytest.mark.parametrize("method", ["reduced_stress", "effective_width", "auto"])
def test_stiffeners_that_have_to_be_rigid_fail_if_they_are_not(method):
    keys = {"loads": [{"V": 1e5}], "a": 3000, "method": method}
    assert girder(across(1500, I=3e5), **keys).verdict == "pass"
    assert girder(across(1500, I=3e5), **keys, rigid_stiffeners=True).verdict == "fail"


@pytest.mark.parametrize(
    ("post", "words"),
    [({"width": 10, "thickness": 100}, "exceed its thickness"), ({"width": 100}, "thickness")],
)
def test_a_wrong_end_stiffener_is_named(post, words):
    message = girder(loads=[{"V": 1e5}], end_stiffener=post).message
    assert "end_stiffener" in message
    assert words in message
