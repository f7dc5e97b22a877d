"""Resistances to EN 1993-1-5. Expected values are the clauses' arithmetic, worked apart here."""

import math

import numpy as np
import pytest
from panel_cases import F_Y, E, across, along, column_curve, euler, found, panel, step

EPSILON = math.sqrt(235 / F_Y)
WIDTHS = {"method": "effective_width", "critical_stress": "formula"}
GIRDER = WIDTHS | {"flange": {"width": 400, "thickness": 25}}
CLAMPED_ENDS = {"x_min": "clamped", "x_max": "clamped"}
approx = pytest.approx


def winter(slenderness, psi=1):
    return min((slenderness - 0.055 * (3 + psi)) / slenderness**2, 1)


def resistance(*sizes, load=None, **keys):
    """Of buckling, as a factor on the load."""
    checks = panel(*sizes, load=load, **keys).checks
    return 1 / max(c.utilisation for c in checks if c.id.endswith(("buckling", "direct_stress")))


@pytest.mark.parametrize("method", ["reduced_stress", "effective_width"])
def test_a_long_plate_follows_winters_curve(method):
    rho = winter(math.sqrt(F_Y / (4 * euler(10, 1000))))
    assert resistance(3000, 1000, 10, method=method) == approx(rho * F_Y / 100, rel=0.002)


@pytest.mark.parametrize("method", ["reduced_stress", "effective_width"])
def test_a_panel_in_tension_only_yields(method):
    result = panel(2000, 2000, 4, along(700, I=1), load={"compression_x": -360}, method=method)
    assert "alpha_cr" not in result.values
    assert (result.verdict, result.utilisation) == ("fail", approx(360 / F_Y))


@pytest.mark.parametrize("method", ["reduced_stress", "effective_width"])
@pytest.mark.parametrize(("edges", "k"), [({}, 1), (CLAMPED_ENDS, 4)])
def test_a_short_panel_is_a_column_however_its_ends_are_held(method, edges, k):
    chi = column_curve(math.sqrt(F_Y / (k * euler(3, 200))), 0.21)
    limit = resistance(200, 8000, 3, edges=edges, method=method)
    assert limit == approx(chi * F_Y / 100, rel=0.03)


@pytest.mark.parametrize("edges", [("simple",) * 4, ("clamped", "clamped", "simple", "free")])
def test_turning_a_panel_changes_nothing(edges):
    names = ("x_min", "x_max", "y_min", "y_max")
    one, other = (dict(zip(names, e, strict=True)) for e in (edges, edges[2:] + edges[:2]))
    x = resistance(700, 1000, 6, load={"compression_x": [90, 20], "shear": 20}, edges=one)
    y = resistance(1000, 700, 6, load={"compression_y": [90, 20], "shear": 20}, edges=other)
    assert x == approx(y, rel=0.003)


def test_stiffeners_across_are_columns_under_stress_across():
    x = resistance(2000, 1500, 10, along(500, flat=[80, 10]), along(1000, flat=[80, 10]))
    turned = (across(500, flat=[80, 10]), across(1000, flat=[80, 10]))
    assert resistance(1500, 2000, 10, *turned, load={"compression_y": 100}) == approx(x, rel=0.04)


def test_biaxial_compression_takes_the_safer_product():
    load = {"compression_x": 30, "compression_y": 30}
    rho = winter(math.sqrt(F_Y / (2 * euler(10, 1000))))
    assert resistance(1000, 1000, 10, load=load) == approx(
        rho * F_Y / 30 / math.sqrt(2 - rho**2), rel=0.002
    )
    older = resistance(1000, 1000, 10, load=load, biaxial_product=False)
    assert older == approx(rho * F_Y / 30, rel=0.002)


@pytest.mark.parametrize(("curves", "alpha"), [("B.1 welded", 0.34), ("B.1 rolled", 0.13)])
def test_annex_b(curves, alpha):
    slenderness = math.sqrt(F_Y / (4 * euler(10, 1000)))
    phi = 0.5 * (1 + alpha * (slenderness - 0.7) + slenderness)
    rho = 1 / (phi + math.sqrt(phi**2 - slenderness))
    assert resistance(3000, 1000, 10, curves=curves) == approx(rho * F_Y / 100, rel=0.002)


def test_shear_by_reduced_stress():
    slenderness = math.sqrt(F_Y / math.sqrt(3) / (9.325 * euler(6, 1000)))
    limit = resistance(1000, 1000, 6, load={"shear": 1}, factors={"gamma_M1": 1.1})
    assert limit == approx(0.83 / slenderness * F_Y / math.sqrt(3) / 1.1, rel=0.003)


def test_greater_tension_elsewhere_does_not_make_the_compressed_edge_stocky():
    result = panel(3000, 3000, 3, load={"compression_x": [50, -150]})
    slenderness = math.sqrt(F_Y / (50 * result.values["alpha_cr"]))
    assert step(found(result, "sub_panel_buckling"), "lambda_p") == approx(slenderness)


@pytest.mark.parametrize("stress", [1, [1, -1]])
def test_a_strip_with_free_sides_has_no_reserve(stress):
    keys = {"load": {"compression_x": stress}, "edges": {"y_min": "free", "y_max": "free"}}
    result = panel(2000, 500, 10, **keys)
    assert 1 / result.utilisation < result.values["alpha_cr"]
    assert panel(2000, 500, 10, **keys, **WIDTHS).verdict == "out_of_scope"


def test_a_long_bearing_leaves_no_more_reserve_than_a_uniform_stress():
    uniform = resistance(5000, 1000, 8, load={"compression_y": 10})
    patch = {"patch_force": 10 * 5000 * 8, "bearing": 5000, "type": "b"}
    assert 0.85 * uniform < resistance(5000, 1000, 8, load=patch) <= uniform


def test_a_trace_of_stress_across_does_not_hide_the_columns_between_frames():
    ribs = [along(y, flat=[90, 12]) for y in (400, 800, 1200, 1600, 2000)]
    sizes = (4000, 2400, 14, *ribs, across(2000, "both", flat=[250, 25]))
    rigid = resistance(*sizes)
    assert resistance(*sizes, load={"compression_x": 100, "compression_y": 0.01}) <= 1.001 * rigid


def test_one_stiffener_by_annex_a():
    # An independent calculation: 3000 x 1600 x 12 with a flat 120 x 12.
    check = found(panel(3000, 1600, 12, along(800, flat=[120, 12]), **WIDTHS), "direct_stress")
    expected = {"A_c": 11112, "sigma_cr_p": 183.33, "sigma_cr_c": 151.37, "rho": 0.7168}
    expected |= {"chi_c": 0.37491, "xi": 0.21112, "rho_c": 0.50403, "A_c_eff": 9269.4}
    assert {name: step(check, name) for name in expected} == approx(expected, rel=0.005)
    assert check.utilisation == approx(100 * (19200 + 1440) / 9269.4 / F_Y, rel=0.005)


@pytest.mark.parametrize(("a", "count"), [(3000, 1), (9000, 1), (3000, 2), (4000, 5), (9000, 3)])
def test_annex_a_and_the_analysis_roughly_agree(a, count):
    ribs = [along(2400 * (n + 1) / (count + 1), flat=[120, 12]) for n in range(count)]
    formula, analysis = (
        step(found(panel(a, 2400, 12, *ribs, **keys), "direct_stress"), "sigma_cr_p")
        for keys in (WIDTHS, {"method": "effective_width"})
    )
    assert 0.7 < formula / analysis < 1.15


def test_closed_stiffeners_get_no_credit_for_torsion_unless_asked():
    troughs = [along(y, trough=[80, 200, 100, 6]) for y in (700, 1700)]
    safe, allowed = (panel(4000, 2400, 14, *troughs, closed_torsion=on) for on in (False, True))
    assert safe.values["alpha_cr"] == approx(allowed.values["alpha_cr"])
    assert step(found(allowed, "panel_buckling"), "alpha_cr") == approx(safe.values["alpha_cr"])
    assert step(found(safe, "panel_buckling"), "alpha_cr") < 0.9 * safe.values["alpha_cr"]


def test_slender_walls_of_a_trough_count_with_formulas_too():
    result = panel(1500, 900, 16, along(450, trough=[302, 300, 300, 4]), critical_stress="formula")
    rho = winter(300 / 4 / (28.4 * EPSILON * 2))
    assert found(result, "stiffener_walls").resistance == approx(rho * F_Y)


def test_a_limp_stiffener_on_the_neutral_axis_is_no_support():
    keys = WIDTHS | {"load": {"compression_x": [100, -100]}}
    bare = panel(4000, 2000, 8, **keys).values["A_c_eff"]
    assert panel(4000, 2000, 8, along(1000, I=0), **keys).values["A_c_eff"] == approx(bare, rel=0.1)
    assert panel(4000, 2000, 8, along(1000, I=1e8), **keys).values["A_c_eff"] > 1.02 * bare


def test_an_outstand():
    slenderness = 200 / 8 / (28.4 * EPSILON * math.sqrt(0.43))
    result = panel(4000, 200, 8, edges={"y_max": "free"}, **WIDTHS)
    assert result.values["A_c_eff"] == approx(1600 * (slenderness - 0.188) / slenderness**2)


def test_a_girder_in_bending():
    b_eff = 750 * winter(150 / (28.4 * EPSILON * math.sqrt(23.88)), -1)
    y = np.arange(-774.95, 775, 0.1)
    width = np.where(abs(y) > 750, 400, 10) * ~((y > 0.6 * b_eff) & (y < 750 - 0.4 * b_eff))
    y -= np.average(y, weights=width)
    sigma = 3e9 * (y[-1] - 12.5) / (0.1 * width @ y**2)
    result = panel(3000, 1500, 10, load={"M": 3e9}, **GIRDER)
    assert found(result, "direct_stress").utilisation == approx(sigma / F_Y, rel=0.002)


def test_reduced_stress_checks_the_flanges_too():
    flange = {"width": 610, "thickness": 10}
    result = panel(2000, 600, 10, load={"M": 1e9}, flange=flange)
    slenderness = 30 / (28.4 * EPSILON * math.sqrt(0.43))
    assert found(result, "flange").resistance == approx(
        F_Y * (slenderness - 0.188) / slenderness**2
    )
    assert (result.verdict, result.governing.id) == ("fail", "flange")


def test_a_heavy_flange_buckles_into_a_thin_web():
    result = panel(2000, 1500, 4, load={"M": 1e8}, **WIDTHS, flange={"width": 500, "thickness": 40})
    limit = 0.55 * E / F_Y * math.sqrt(6000 / 20000)
    assert found(result, "flange_induced").utilisation == approx(375 / limit)


@pytest.mark.parametrize("method", ["reduced_stress", "effective_width"])
@pytest.mark.parametrize(
    ("zone", "length", "beta"),
    [
        ("sagging", 60000, 1),
        ("sagging", 4000, 1 / 1.4),
        ("hogging", 4000, 1 / (1.1 + 6 * (0.25 - 0.0016))),
        ("end", 4000, 0.65 / 1.4),
        ("sagging", 1000, 1 / 5.9),
        ("hogging", 1000, 1 / 8.6),
    ],
)
def test_shear_lag(method, zone, length, beta):
    lag = {"length": length, "zone": zone}
    result = panel(2000, 2000, 10, load={"compression_x": -100}, shear_lag=lag, method=method)
    assert result.utilisation == approx(100 / F_Y / beta ** (1000 / length))


def test_shear_lag_of_flanges_raises_the_stress_in_the_web():
    keys = {"flange": {"width": 2000, "thickness": 20}, "shear_lag": {"length": 4000}}
    result = panel(2000, 1000, 10, load={"N": -1e6}, **keys)
    assert found(result, "yield").demand == approx(1e6 / (1e4 + 8e4 / 1.4**0.25))


def test_shear_with_the_flanges_share():
    result = panel(2500, 1500, 10, load={"V": 1e6, "M": 2e9}, **GIRDER, end_post="rigid")
    check, c = found(result, "shear_buckling"), 2500 * (0.25 + 1.6 * 400 * 625 / (10 * 1500**2))
    # k_tau to V_bw,Rd as by the package metku.
    expected = {"k_tau": 6.78, "tau_cr": 57.253, "lambda_w": 1.8925, "chi_w": 0.52846}
    assert {name: step(check, name) for name in expected} == approx(expected, rel=0.002)
    V_bf = 400 * 625 * F_Y / c * (1 - (2e9 / (1e4 * F_Y * 1525)) ** 2)
    assert check.resistance == approx(1624.7e3 + V_bf, rel=0.001)
    assert all(one.id != "bending_and_shear" for one in result.checks)


@pytest.mark.parametrize(("f_y", "eta"), [(355, 1.2), (500, 1.0)])
def test_a_stocky_web_stops_at_eta(f_y, eta):
    result = panel(1000, 300, 12, load={"V": 1e5}, **GIRDER, material={"f_y": f_y})
    assert result.values["V_b_Rd"] == approx(eta * f_y * 3600 / math.sqrt(3))


def test_the_worst_sub_panel_or_the_whole_bay_sets_the_shear_slenderness():
    def tau_cr(inertia):
        result = panel(3000, 2000, 10, along(500, I=inertia), load={"shear": 50}, **WIDTHS)
        return step(found(result, "shear_buckling"), "tau_cr")

    assert tau_cr(1e9) == approx((5.34 + 4 / 4) * euler(10, 1500))
    assert tau_cr(2e6) == approx((4.1 + 6.48 / 2.25 + 2.2) * euler(10, 2000))


def test_bending_with_shear():
    M_f = 1e4 * F_Y * 1525
    M_pl = M_f + F_Y * 10 * 1500**2 / 4
    result = panel(2500, 1500, 10, load={"V": 1.3e6, "M": 5.6e9}, **GIRDER, end_post="rigid")
    expected = 5.6e9 / M_pl + (1 - M_f / M_pl) * (2 * 1.3e6 / 1624.7e3 - 1) ** 2
    assert found(result, "bending_and_shear").utilisation == approx(expected, rel=0.002)


def test_a_web_wholly_in_compression_gets_no_help_from_its_flanges():
    result = panel(2500, 1500, 10, load={"V": 1.3e6, "N": 3e6}, **GIRDER, end_post="rigid")
    expected = found(result, "direct_stress").utilisation + (2 * 1.3e6 / 1624.7e3 - 1) ** 2
    assert found(result, "bending_and_shear").utilisation == approx(expected, rel=0.002)


def patched(*stiffeners, t=10, **load):
    load = {"patch_force": 4e5, "bearing": 200} | load
    return panel(2000, 1500, t, *stiffeners, load=load, **GIRDER)


@pytest.mark.parametrize(
    ("stiffeners", "kind", "k_F", "l_y"),
    [
        ([], "a", 7.125, 250 + 50 * 112**0.5),
        ([], "b", 4.625, 250 + 50 * 112**0.5),
        ([], "c", 2.8, 2.8 * E / 30 / F_Y + (625 * 92 + (2.8 * E / 30 / F_Y) ** 2) ** 0.5),
        ([along(1200, I=3e6)], "a", 7.125 + 0.606 * 21.8**0.5, 250 + 50 * 112**0.5),
        ([along(700, I=3e6)], "a", 7.125, 250 + 50 * 112**0.5),
    ],
)
def test_patch_loads(stiffeners, kind, k_F, l_y):
    F_cr = 0.9 * k_F * E * 1000 / 1500
    F_Rd = 0.5 * math.sqrt(l_y * 10 * F_Y * F_cr)
    assert patched(*stiffeners, type=kind).values["F_Rd"] == approx(F_Rd)


def test_a_stocky_web_under_a_patch_has_no_m_2():
    assert patched(t=50).values["F_Rd"] == approx(F_Y * 50 * (250 + 50 * 8**0.5))


def test_patch_load_with_bending():
    sagging, hogging = patched(M=4e9), patched(M=-4e9)
    eta_1, eta_2 = (found(sagging, id).utilisation for id in ("direct_stress", "patch_load"))
    assert found(sagging, "bending_and_patch").utilisation == approx((eta_2 + 0.8 * eta_1) / 1.4)
    x = 4e9 * 750 / (10 * 1500**3 / 12 + 2e4 * (762.5**2 + 625 / 12))
    z = 4e5 / 10 / 250
    assert found(hogging, "patch_yield").demand == approx(
        math.sqrt(x * x + x * z + z * z), rel=0.01
    )


@pytest.mark.parametrize(
    ("load", "keys", "words"),
    [
        ({"compression_y": 5}, WIDTHS, "stress along y"),
        ({"patch_force": 1e3, "bearing": 100}, WIDTHS, "without a flange"),
        ({"patch_force": 1e3, "bearing": 100, "type": "c"}, {}, "unstiffened end"),
        ({"compression_x": 1}, WIDTHS | {"edges": {"x_max": "free"}}, "free end"),
    ],
)
def test_what_no_rule_covers_is_out_of_scope(load, keys, words):
    result = panel(2000, 1000, 10, load=load, **keys)
    assert result.verdict == "out_of_scope"
    assert words in result.limits[0]


@pytest.mark.parametrize(("height", "verdict"), [(105, "pass"), (107, "fail")])
def test_a_flat_twists_beyond_its_limit(height, verdict):
    result = panel(
        2000,
        1000,
        10,
        along(500, flat=[height, 10]),
        load={"compression_x": 10},
        twisting="criteria",
    )
    assert found(result, "stiffener_twisting").utilisation == approx(
        5.3 * F_Y / E * (height / 10) ** 2
    )
    assert result.verdict == verdict


def test_twisting_at_the_design_stress_is_a_choice():
    result = panel(2000, 1000, 10, along(500, flat=[150, 10]), twisting_at_design_stress=True)
    assert found(result, "stiffener_twisting").utilisation == approx(5.3 * 100 / E * 15**2)
    assert any("design stress" in text for text in result.assumptions)


def test_a_tee_resists_twisting_by_warping():
    I_w, I_t = 12 * 120**3 / 12 * 144**2, (144 * 8**3 + 120 * 12**3) / 3
    I_p = 8 * 144**3 / 3 + 1440 * (144**2 + 120**2 / 12)
    check = found(
        panel(1000, 1000, 10, along(500, tee=[150, 120, 8, 12]), twisting="criteria"),
        "stiffener_twisting",
    )
    assert check.resistance == approx((E / 2.6 * I_t + math.pi**2 * E * I_w / 1e6) / I_p)


def test_a_transverse_stiffener_in_shear():
    result = panel(3000, 1500, 8, across(1500, "both", flat=[90, 10]), load={"V": 1.1e6}, **WIDTHS)
    plate = 30 * EPSILON * 8
    area, inertia = 1880 + 8 * plate, 10 * (188**3 - 8**3) / 12 + plate * 8**3 / 12
    rigidity, strut = found(result, "stiffener_rigidity"), found(result, "stiffener_strut")
    assert (rigidity.demand, rigidity.resistance) == approx((1.5 * 1500 * 512, inertia))
    assert strut.demand == approx(1.1e6 - 9.34 * euler(8, 1500) * 12000, rel=0.001)
    slenderness = 1125 / math.pi * math.sqrt(area * F_Y / (E * inertia))
    assert step(strut, "N_b_Rd") == approx(column_curve(slenderness, 0.49) * area * F_Y, rel=1e-4)


def test_a_transverse_stiffener_against_compression():
    result = panel(4000, 1000, 10, across(2000, I=1e4), **WIDTHS, rigid_stiffeners=True)
    sigma_m = 0.5 * 100 * 10 * 2 / 2000
    needed = sigma_m / E * (1000 / math.pi) ** 4 * 2
    assert found(result, "stiffener_support").demand == approx(needed)
    assert result.verdict == "fail"


def test_flexible_stiffeners_count_with_a_third_of_their_inertia_in_shear():
    keys = {"load": {"shear": 1}}
    result = panel(3000, 1500, 8, across(1500, I=3e5), **keys)
    third = panel(3000, 1500, 8, across(1500, I=1e5), **keys).values["alpha_cr"]
    assert "flexible" in result.warnings[0]
    chi_w = step(found(result, "panel_buckling"), "chi_w")
    assert chi_w == approx(0.83 / (0.76 * math.sqrt(F_Y / third)), rel=0.002)


def test_each_sub_panel_has_its_own_colour_and_the_worst_combination_governs():
    loads = [{"compression_x": [40, 10], "case": "G"}, {"compression_x": 30, "case": "Q"}]
    actions = {"G": "permanent", "Q": "imposed_A"}
    result = panel(2000, 1500, 8, along(1000, I=1e7), loads=loads, actions=actions)
    design = panel(2000, 1500, 8, along(1000, I=1e7), load={"compression_x": [99, 58.5]})
    assert result.utilisation == approx(design.utilisation)
    colours, y = result.maps.values("utilisation"), result.maps.nodes[:, 1]
    assert colours[y < 900] == approx(found(result, "sub_panel_buckling").utilisation)
    assert colours[y > 1100].max() < 0.6 * colours[y < 900].min()
