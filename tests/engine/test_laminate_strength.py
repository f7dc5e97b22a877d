"""Stress ratios, design strengths and buckling, against beam theory."""

import math

import numpy as np
import pytest
from laminates import BOARD, EA, EI, GA, SPAN, checks, floor, solved, stack, step, strip, warns

from freecad_platecheck.engine.codes.laminate_ratios import equivalent_stress
from freecad_platecheck.files.kinds import check_case

OWN = {"standard": "none", "factors": {"k_mod": 1, "gamma_M": 1}}
M, V = 0.005 * SPAN**2 / 8, 0.005 * SPAN / 2


def ratios(case):
    return {id: check.utilisation for id, check in checks(case).items()}


def test_the_ratios_of_a_strip_in_bending():
    found, per_mm = ratios(strip(**OWN)), M * 11000 / EI
    assert found["axial_0"] == pytest.approx(60 * per_mm / 14.5, rel=0.005)
    assert found["bending_0"] == pytest.approx(20 * per_mm / 24, rel=0.005)
    assert found["normal_0"] == pytest.approx(60 * per_mm / 14.5 + 20 * per_mm / 24, rel=0.005)
    assert found["rolling_shear"] == pytest.approx(V * 11000 * 40 * 60 / EI / 0.8, rel=0.01)
    assert found["shear"] == pytest.approx(V * 11000 * (40 * 60 + 20 * 10) / EI / 4, rel=0.01)
    assert found["shear_interaction"] == pytest.approx(found["shear"] ** 2, rel=0.01)
    assert "total_0" not in found


def test_tension_across_the_grain_adds_to_rolling_shear():
    loads = [{"pressure": 0.005}, {"n_x": 300, "n_xy": 40}]
    result = solved(strip(layers=stack(material="C24"), loads=loads, **OWN))
    found = {check.id: check for check in result.checks}
    stretched = 300 * 370 / (EA + 370 * 40) / 0.4
    at_support = stretched + found["rolling_shear"].utilisation
    # Towards mid-span the shear falls, while bending adds to the tension.
    share = np.linspace(0, 1, 200)
    bent = M * 370 * 30 / result.values["D_11"] / 0.4
    worst = (at_support - share * (at_support - stretched) + bent * share * (2 - share)).max()
    assert found["rolling_interaction"].utilisation == pytest.approx(worst, rel=0.01)
    assert found["in_plane_shear"].utilisation == pytest.approx(40 / 160 / 4, rel=0.01)


def test_the_total_rule_gives_f_m_to_bending_only():
    total, bending = {"bending_rule": "total", **OWN}, M * 11000 * 80 / EI / 24
    assert ratios(strip(**total))["total_0"] == pytest.approx(bending, rel=0.005)
    pulled = solved(strip(loads=[{"pressure": 0.005}, {"n_x": 16 * 120}], **total))
    assert pulled.utilisation == pytest.approx(bending + 16 / 14.5, rel=0.005)
    assert pulled.verdict == "fail"


def test_a_stress_against_no_strength_fails_and_says_so():
    assert solved(strip(layers=stack(material=BOARD | {"f_b_90": 0}))).verdict == "pass"
    case = strip(layers=stack(material={"base": "C24", "f_b_90": 0}))
    assert solved(case).verdict == "fail"
    assert warns(case, "has a strength of zero")


def test_the_ratios_of_an_isotropic_layer():
    metal = {"E": 70000, "nu": 0, "f_b": 200, "f_t": 100, "f_c": 150, "f_v": 80, "f_eqv": 120}
    loads = [{"pressure": 0.005}, {"n_x": 500}]
    found = ratios(strip(layers=[{"thickness": 50, "material": metal}], loads=loads, **OWN))
    axial, bending = 10, 6 * M / 50**2
    assert found["normal_x"] == pytest.approx(axial / 100 + bending / 200, rel=0.005)
    assert found["principal_1"] == pytest.approx((axial + bending) / 100, rel=0.005)
    assert found["principal_2"] == pytest.approx((bending - axial) / 150, rel=0.005)
    assert found["equivalent"] == pytest.approx((axial + bending) / 120, rel=0.005)
    assert (found["shear_max"], found["shear_xz"]) == pytest.approx(
        [1.5 * V / 50 / 80] * 2, rel=0.01
    )


@pytest.mark.parametrize(
    ("rule", "expected"),
    [("von_mises", math.sqrt(12400)), ("tresca", 120), ("rankine", 100), ("bach", 106)],
)
def test_equivalent_stresses(rule, expected):
    # RF-LAMINATE, 4.7 to 4.15
    assert equivalent_stress(np.array(20.0), np.array(-100.0), rule, 0.3) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("case", "k_mod", "gamma_M"),
    [
        (floor(), 0.8, 1.25),
        (floor(G=0.004, Q=0.0005), 0.6, 1.25),  # the permanent load alone governs
        (floor(category="imposed_E"), 0.7, 1.25),
        (floor(category="snow"), 0.9, 1.25),
        (floor(category="wind", annex="DE"), 1.0, 1.3),
        (floor(standard="DIN 1052"), 0.8, 1.3),
        (floor(annex="FR"), 0.8, 1.3),  # "other wood-based materials" in ourocode 2.1.7
        (floor(Q=0.03, category="accidental"), 1.1, 1.0),
        (floor(layers=stack([160], "C24"), service_class=3), 0.65, 1.3),
        (floor(layers=stack([160], "OSB/3 board, 18 to 25 mm"), service_class=2), 0.55, 1.2),
        (floor(factors={"k_mod": 0.75, "gamma_M": 1.4}), 0.75, 1.4),
        (strip(), 0.6, 1.25),
        (strip(load_duration="short"), 0.9, 1.25),
    ],
)
def test_k_mod_and_gamma_M(case, k_mod, gamma_M):
    # EN 1995-1-1, Tables 2.3 and 3.1
    check = checks(case)["bending_0"]
    assert (step(check, "k_mod"), step(check, "gamma_M")) == pytest.approx((k_mod, gamma_M))
    assert step(check, "k_d") == pytest.approx(k_mod / gamma_M)


def test_boards_across_a_skin_are_not_clt():
    skin = {"thickness": 15, "angle": 90, "material": "OSB/3 skin, 10 to 18 mm"}
    check = checks(floor(layers=[skin, *stack([130], "C24"), skin]))["bending_0"]
    assert step(check, "gamma_M") == 1.3


def test_listed_combinations_without_the_permanent_load_alone_warn():
    both, alone = (
        {"name": "A", "factors": {"G": 1.35, "Q": 1.5}},
        {"name": "B", "factors": {"G": 1}},
    )
    assert warns(floor(combinations=[both]), "permanent loads alone")
    assert not warns(floor(combinations=[both, alone]), "permanent loads alone")


NDS = {"standard": "NDS 2015", "layers": "PRG 320 E1, 5 layers"}
MDF = {"base": "C24", "category": "MDF.HLS"}


@pytest.mark.parametrize(
    ("case", "words"),
    [
        (floor(service_class=3), "Layer 1: CLT is not permitted in service class 3"),
        (floor(layers=stack(material="GL24h"), service_class=3), "CLT is not permitted"),
        (floor(layers=stack([160], MDF), service_class=2), "not permitted under permanent"),
        (floor(standard="NDS 2015"), "Layer 1: C24 has characteristic strengths"),
        (floor(layers=NDS["layers"]), "ASD strengths"),
        (floor(category="accidental", **NDS), '"Q" is accidental'),
        (floor(nds={"wet": True}, **NDS), "C_M"),
    ],
)
def test_what_a_standard_does_not_permit_is_refused(case, words):
    assert words in check_case(case).message


def test_rolling_shear_that_fails_only_by_the_later_nds_warns():
    # Dlubal, "2018 NDS Updates for Cross-Laminated Timber Design": K_F went from 2.88 to 2.00.
    def rolling(Q):
        result = solved(floor(**NDS, nds={"method": "LRFD"}, Q=Q))
        ratio = next(check.utilisation for check in result.checks if check.id == "rolling_shear")
        return ratio, any("NDS 2018" in warning for warning in result.warnings)

    (low, warns_low), (high, warns_high) = rolling(0.003), rolling(0.019)
    assert low < 2.00 / 2.88 < high < 1
    assert (warns_low, warns_high) == (False, True)


@pytest.mark.parametrize(
    ("changes", "load", "on_F_b", "on_F_s"),
    [
        ({}, 0.005, 1.0, 1.0),
        ({"category": "snow"}, 0.005, 1.15, 1.0),
        ({"nds": {"temperature": 120}}, 0.005, 0.8, 0.8),
        ({"nds": {"temperature": 140, "C_M": 0.85}}, 0.005, 0.85 * 0.5, 0.85 * 0.5),
        ({"nds": {"method": "LRFD"}}, 0.0072, 2.54 * 0.85 * 0.8, 2.88 * 0.75),
    ],
)
def test_nds_adjustments(changes, load, on_F_b, on_F_s):
    # NDS 2015, Table 10.3.1, on the 1950 and 45 psi of grade E1
    result, psi = solved(floor(**NDS, **changes, bending_rule="split")), 0.00689476
    found = {check.id: check for check in result.checks}
    assert found["bending_0"].resistance == pytest.approx(1950 * psi * on_F_b, rel=1e-3)
    assert found["rolling_shear"].resistance == pytest.approx(45 * psi * on_F_s, rel=1e-3)
    stress = load * SPAN**2 / 8 * 11721 * 34.925 / 2 / result.values["D_11"]
    assert found["bending_0"].demand == pytest.approx(stress, rel=0.005)


def test_nds_gives_the_moment_capacity_of_prg_320():
    result = solved(floor(**NDS))
    S_eff = 2 * result.values["D_11"] / (11721 * 5 * 34.925)
    assert result.values["utilisation_total_stress"] == pytest.approx(
        M / (0.85 * 13.445 * S_eff), 0.005
    )


@pytest.mark.parametrize(("n", "verdict"), [(300, "pass"), (600, "fail")])
def test_a_wall_buckles_as_a_column(n, verdict):
    # Engesser's load, and EN 1995-1-1, (6.21) to (6.27)
    result = solved(strip(loads=[{"n_x": -n}, {"pressure": 0.001}]))
    critical = 1 / (SPAN**2 / (math.pi**2 * EI) + 1 / GA)
    slenderness = math.sqrt(21 * 120 / (critical * 7400 / 11000))
    k = 0.5 * (1 + 0.1 * (slenderness - 0.3) + slenderness**2)
    k_c, k_d = 1 / (k + math.sqrt(k**2 - slenderness**2)), 0.6 / 1.25
    bending = M / 5 * 11000 / EI * (60 / 14.5 + 20 / 24)
    assert result.values["alpha_cr"] == pytest.approx(critical / n, rel=0.005)
    assert result.utilisation == pytest.approx((n / 120 / 21 / k_c + bending) / k_d, rel=0.01)
    assert (result.governing.id, result.verdict) == ("buckling", verdict)
    assert result.values["utilisation_stress"] < 0.6


def test_an_eccentric_wall_bends_under_its_load():
    check = checks(strip(loads=[{"n_x": -100}], layup={"offset": 80}, **OWN))["buckling"]
    expected = 100 * 80 * 11000 / EI * (60 / 14.5 + 20 / 24)
    assert check.steps[-2].inputs["eta_M"] == pytest.approx(expected, rel=0.01)


@pytest.mark.parametrize("length", [3000, 20000])
def test_shear_buckling_of_a_thin_sheet_is_found_but_out_of_scope(length):
    # Timoshenko and Gere, 9.7: k = 9.34 for a square, 5.35 + 4 (b/a)² in general
    case = strip(
        outline={"rectangle": [length, 3000]},
        layers=[{"thickness": 10, "material": "S235"}],
        supports=[{"on": "outline"}],
        loads=[{"shear": 1}],
        theory="kirchhoff",
    )
    result, k = solved(case), 5.34 + 4 * (3000 / length) ** 2
    assert result.values["alpha_cr"] == pytest.approx(k * 189800 * (10 / 3000) ** 2, rel=0.015)
    assert result.verdict == "out_of_scope"


@pytest.mark.parametrize("load", [{"n_y": -100}, {"n_xy": 100}, {"n_x": [300, -100]}])
def test_a_long_wall_gets_its_buckling_check(load):
    case = strip(
        outline={"rectangle": [7000, 2800]},
        holes=[{"rectangle": [1200, 1200], "origin": [3000, 900]}] * ("n_y" in load),
        layers=stack((30, 30, 30), turned=90),
        supports=[{"on": "outline"}],
        loads=[load],
    )
    result = solved(case)
    assert not result.limits
    assert "buckling" in {check.id for check in result.checks}


def test_edge_loads_on_a_notch_warn():
    door = [
        [0, 0],
        [2000, 0],
        [2000, 600],
        [3000, 600],
        [3000, 0],
        [SPAN, 0],
        [SPAN, 1000],
        [0, 1000],
    ]
    assert "notches" in solved(strip(outline={"polygon": door}, loads=[{"n_x": 10}])).limits[0]
    assert not solved(strip(loads=[{"n_x": 10}])).limits


def test_tension_needs_no_buckling_check_and_nds_has_none():
    assert "buckling" not in checks(strip(loads=[{"n_x": 100}]))
    assert solved(strip(loads=[{"n_x": -10}], **NDS)).verdict == "out_of_scope"


def test_supports_that_hold_the_bottom_face_make_an_arch():
    def on(*holds):
        supports = [
            {"on": on, "in_plane": h} for on, h in zip(("x_min", "x_max"), holds, strict=True)
        ]
        return solved(strip(layup={"offset": 80}, supports=supports, probes=[{"at": [2000, 500]}]))

    arch, beam = on("across", "across"), on("across", "free")
    thrust = 2 / 3 * M * 80 / (80**2 + EI / EA)  # the bottom face keeps its length
    assert arch.probes[0]["n_x"] == pytest.approx(-thrust, rel=0.01)
    assert "buckling" in {check.id for check in arch.checks}
    assert beam.verdict == "pass"
    assert "alpha_cr" not in beam.values
