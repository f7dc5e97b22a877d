import math

import pytest
from section_cases import (
    ANGLE,
    DOUBLE,
    GROOVED,
    HAT,
    SHAPES,
    SIGMA,
    SX022,
    C,
    U,
    Z,
    ratio,
    section,
    steps,
)

from freecad_platecheck.engine.codes.en1993_1_3 import members
from freecad_platecheck.engine.codes.en1993_1_5 import effective_widths as widths
from freecad_platecheck.engine.model.shapes.profile import Profile
from freecad_platecheck.engine.model.shapes.walls import classify


@pytest.mark.parametrize(
    ("shape", "expected"),
    [
        ("C", "lip flange web flange lip"),
        ("Z", "lip flange web flange lip"),
        ("U", "flange web flange"),
        ("angle", "flange web"),
        ("hat", "flange web flange web flange"),
        ("sigma", "lip flange web fold web fold web flange lip"),
        ("double", "return lip flange web flange lip return"),
        ("grooved", "lip flange web groove groove web flange lip"),
    ],
)
def test_walls_are_named_from_the_shape(shape, expected):
    line = tuple(map(tuple, SHAPES[shape]))
    profile = Profile(line, (0,) * len(line), (1.5,) * (len(line) - 1))
    assert " ".join(classify(profile, periodic=False)) == expected


@pytest.mark.parametrize(("psi", "k"), [(1, 4), (0, 7.81), (-1, 23.9), (-3, 95.7), (-5, 95.7)])
def test_internal_buckling_coefficients_of_en_1993_1_5_table_4_1(psi, k):
    assert widths.internal_buckling_coefficient(psi).value == pytest.approx(k, rel=2e-3)


@pytest.mark.parametrize(
    ("psi", "at_tip", "k"),
    [(1, True, 0.43), (0, True, 0.57), (-1, True, 0.85), (0, False, 1.7), (-1, False, 23.8)],
)
def test_outstand_buckling_coefficients_of_en_1993_1_5_table_4_2(psi, at_tip, k):
    assert widths.outstand_buckling_coefficient(psi, at_tip).value == pytest.approx(k)


def test_both_rules_below_yield():
    # Worked out, for lambda_p = 2 at a quarter of the yield strength: lambda_red = 1.
    wall = {"b_p": 2 * 28.4 * 2, "t": 1, "f_y": 235, "stress_level": 0.25}
    assert widths.internal_wall(widths.Wall(**wall)).rho == pytest.approx(0.78)
    annex = widths.internal_wall(widths.Wall(**wall, below_yield="annex_E"))
    assert annex.rho == pytest.approx(0.78 + 0.18 / 1.4)


def test_an_outstand_loses_the_compressed_strip_nearest_its_free_edge():
    wall = widths.Wall(b_p=400, t=1, f_y=235, psi=-1)
    assert widths.outstand_wall(wall, peak_at_tip=True).lost[1] == 400
    assert widths.outstand_wall(wall, peak_at_tip=False).lost[1] == 200


def test_the_edge_stiffener_of_access_steel_sx022():
    result = section(SX022, corners="sharp", iterate_stiffeners=False)
    found = steps(result, "top compressed", "stiffener")
    published = {"A_s": 103.3, "I_s": 3663, "K": 0.439, "sigma_cr_s": 355.78, "chi_d": 0.753}
    assert {key: found[key] for key in published} == pytest.approx(published, rel=0.003)


def test_the_spring_of_a_central_groove_is_that_of_a_hinged_strip():
    # Closed form: 48 D / b^3 under a line load at mid-span.
    found = steps(section(GROOVED, corners="sharp"), "compression", "stiffener at wall 4")
    assert found["K"] == pytest.approx(48 * 210000 * 1.96**3 / 10.92 / 198**3, rel=1e-3)


def test_two_folds_deflect_together():
    # Closed form for a hinged strip with two equal loads at a from its ends.
    sigma = section(SIGMA, t=1.56, corners="sharp", iterate_stiffeners=False)
    found = steps(sigma, "compression", "stiffener at wall 4")
    D, a = 210000 * 1.56**3 / 10.92, 55.4  # a: to the centroid of 22.5, 21.9 and 28.9 mm
    assert found["K"] == pytest.approx(6 * D / (a**2 * (3 * 198 - 4 * a)), rel=0.005)


def test_a_plain_channel_by_hand():
    # b_p = 46.31, lambda_p = 0.917, rho = 0.867: each flange loses 6.15 mm.
    values = section(U, t=2.96, inner_radius=6, material={"f_y": 280}, member={"length": 1500})[
        "values"
    ]
    assert values["A_eff"] == pytest.approx(555.2 - 2 * 6.15 * 2.96, rel=1e-3)
    assert values["e_Ny"] < 0
    # By an independent script, for example 13.3 of Gardner and Nethercot's Designers' Guide.
    assert (values["N_cr_T"], values["N_cr"]) == pytest.approx((117.06e3, 110.61e3), rel=0.005)
    with_the_books_area = members.buckling_force(549, 280, values["N_cr"], "c", 1)[-1]
    assert with_the_books_area.value == pytest.approx(69.2e3, rel=0.02)


def test_the_critical_moment_of_a_channel_is_the_classical_one():
    values = section(C, member={"length": 4000})["values"]
    warping = math.pi**2 * 210000 * values["I_w"] / 4000**2
    expected = (
        math.pi / 4000 * math.sqrt(210000 * values["I_z"] * (80769 * values["I_t"] + warping))
    )
    assert values["M_cr"] == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("line", [HAT, [[y, -z] for y, z in HAT]])
def test_the_critical_moment_of_a_hat_agrees_with_finite_strips(line):
    result = section(line, t=2, member={"length": 3000})
    values, curve = result["values"], result["curves"][1]
    length, stress = min(zip(curve["x"], curve["y"], strict=True), key=lambda p: abs(p[0] - 5000))
    M_cr = section(line, t=2, member={"length": length})["values"]["M_cr"]
    top = max(z for _, z in line) - values["z_G"]
    assert M_cr == pytest.approx(stress * values["I_y"] / top, rel=0.05)


def test_a_load_on_the_flange_tips_a_member_sooner():
    member = {"length": 4000, "diagram": "distributed"}
    top, middle = (
        section(C, member=member | {"load_level": at})["values"]["M_cr"]
        for at in ("flange", "shear_centre")
    )
    assert top < 0.8 * middle


def test_a_free_z_bends_about_its_principal_axes():
    free, held = (
        section(Z, forces={"M_y": 3e6}, restrained=r)["utilisation"] for r in (False, True)
    )
    assert held == pytest.approx(3e6 / (39724 * 350), rel=0.03)  # W_eff of the independent Z 198
    assert free > 2.15 * 3e6 / (4214300 / 99 * 350)  # the gross stress, 1 / (1 - I_yz^2 / I_y I_z)


def test_compression_adds_the_moment_of_the_shifted_centroid():
    result = section(C, forces={"N": "50 kN"})
    v = result["values"]
    assert v["e_Ny"] > 0  # towards the lips, so the web side is compressed more
    expected = 50e3 / v["N_c_Rd"] + 50e3 * v["e_Ny"] / (v["W_eff_z_com_neg"] * 350)
    assert ratio(result, "cross_section") == pytest.approx(expected)
    assert "member_buckling" in [mode["id"] for mode in result["not_checked"]]


def test_tension_uses_the_average_yield_strength():
    result = section(C, material="S350GD", forming="rolled", corners="sharp", forces={"N": -1e5})
    area = 366 * 1.96
    assert result["checks"][0]["resistance"] == pytest.approx(
        (350 + 70 * 7 * 4 * 1.96**2 / area) * area
    )


def test_shear_and_its_interaction_by_hand():
    # lambda_w = 0.346 * 198 / 1.96 * sqrt(350 / 210000) = 1.427, beyond 1.4.
    resistance = 198 * 1.96 * 0.67 * 350 / 1.427**2
    result = section(C, corners="sharp", forces={"V_z": 0.9 * resistance, "M_y": 5e6})
    assert ratio(result, "shear_z") == pytest.approx(0.9, rel=1e-3)
    assert ratio(result, "bending_and_shear_z") > ratio(result, "cross_section") + 0.2


@pytest.mark.parametrize("line", [C, Z, HAT])
@pytest.mark.parametrize("M_z", [2e5, -2e5])
def test_no_flange_relieves_the_shear_about_the_weak_axis(line, M_z):
    # SCIA Engineer's theory pages on 6.1.10: M_f,Rd = 0 under V_y.
    V_y = 0.9 * section(line)["values"]["V_y_Rd"]
    result = section(line, forces={"V_y": V_y, "M_z": M_z})
    expected = ratio(result, "cross_section") + 0.8**2
    assert ratio(result, "bending_and_shear_y") == pytest.approx(expected)


def test_the_flanges_of_a_stocky_section_relieve_its_web_without_their_returns():
    # Worked out as in SCIA Engineer's theory pages on 6.1.10: M_f,Rd = b t h f_y.
    V_z = 0.9 * section(DOUBLE, t=6)["values"]["V_z_Rd"]
    result = section(DOUBLE, t=6, forces={"V_z": V_z, "M_y": 1e6})
    web_share = 1 - 90 * 200 / (200**2 / 4 + 90 * 200 + 25 * 175 + 15 * 150)
    excess = ratio(result, "bending_and_shear_z") - ratio(result, "cross_section")
    assert excess == pytest.approx(web_share * 0.8**2, rel=1e-3)


@pytest.mark.parametrize(
    ("line", "t", "keys", "said_in"),
    [
        (U, 1, {}, ["limits"]),
        (ANGLE, 2, {}, ["limits"]),
        (U, 2, {}, ["warnings"]),
        (U, 4, {}, []),
        (C, 1.3, {}, []),
        (U, 1, {"restrained": True}, []),
        (U, 1, {"forces": {"M_y": 100}}, []),
        (U, 1, {"forces": {"N": 1000}}, []),
    ],
)
def test_turned_principal_axes_end_the_rule_for_lateral_buckling(line, t, keys, said_in):
    # ENV 1993-1-3 excludes "U-sections and similar"; the angles that count are our own.
    result = section(line, t=t, **{"member": {"length": 3000}, "forces": {"M_y": 2e5}} | keys)
    assert [key for key in ("limits", "warnings") if "6.2.4(2)" in " ".join(result[key])] == said_in


def test_web_crippling_by_hand():
    result = section(C, t=2, inner_radius=3, bearing=100, forces={"F": 5000, "M_y": 5e6})
    expected = (1.33 - 0.33 * 350 / 228) * 0.925 * (9.04 - 99 / 60) * 1.5 * 4 * 350
    assert result["values"]["R_w_Rd"] == pytest.approx(expected)
    both = ratio(result, "cross_section") + 5000 / expected
    assert ratio(result, "bending_and_local_force") == pytest.approx(both / 1.25)


def test_moment_and_shear_do_not_peak_together_under_a_uniform_load():
    result = section(
        C, forces={"M_y": 5e6, "V_z": 3e4}, member={"length": 1000, "diagram": "distributed"}
    )
    at = {one["id"]: one["at"][0] for one in result["checks"]}
    assert (at["cross_section"], at["shear_z"], at["lateral_torsional"]) == (500, 0, 500)


def test_a_slender_column_fails_by_buckling_although_its_section_holds():
    result = section(C, forces={"N": "60 kN"}, member={"length": 6000})
    assert ratio(result, "cross_section") < 1 < ratio(result, "member_buckling")


def test_a_stocky_restrained_section_gains_its_plastic_reserve_but_no_more():
    result = section(C, t=8, corners="sharp", forces={"M_y": 1e6}, restrained=True)
    W_pl = 8 * (198**2 / 4 + 64 * 198 + 20 * 178)
    assert (
        350 * result["values"]["I_y"] / 99 * 1.1
        < result["checks"][0]["resistance"]
        <= 350 * W_pl * 1.001
    )


def test_a_stocky_z_has_no_plastic_reserve_about_its_skew_axis():
    line = [[-64, 20], [-64, 0], [0, 0], [0, 198], [64, 198], [64, 178]]
    result = section(line, t=8, forces={"M_y": 1e6}, restrained=True)
    assert result["checks"][0]["resistance"] == pytest.approx(350 * result["values"]["I_y"] / 99)


def test_the_numerical_route_takes_its_stresses_from_the_finite_strips():
    result = section(C, inner_radius=3, critical_stress="numerical")
    values = result["values"]
    assert (
        steps(result, "compression", "stiffener")["sigma_cr_s"] == values["sigma_cr_distortional_N"]
    )
    assert steps(result, "compression", "wall 3")["lambda_p"] == pytest.approx(
        (350 / values["sigma_cr_local_N"]) ** 0.5
    )


def test_a_missing_distortional_minimum_is_said():
    result = section(SIGMA, t=1.56, inner_radius=3)
    assert "sigma_cr_distortional_N" not in result["values"]
    assert "no distinct distortional minimum" in " ".join(result["warnings"])


def test_a_nominal_thickness_loses_its_coating_and_tolerance():
    nominal = section(C, t=2, nominal={"tolerance": 10})["values"]["A"]
    assert nominal == pytest.approx(366 * 1.96 * 90 / 95)


def test_a_lip_that_is_too_short_counts_as_absent():
    short = section([[64, 8], *C[1:-1], [64, 190]], corners="sharp")
    plain = section(C[1:-1], corners="sharp")
    assert short["values"]["A_eff"] == pytest.approx(plain["values"]["A_eff"])


def test_the_user_can_override_a_role():
    as_walls = section(GROOVED, walls=["auto"] * 3 + ["web"] * 2 + ["auto"] * 3)
    assert "meet at only" in " ".join(as_walls["limits"])


@pytest.mark.parametrize(
    ("line", "keys", "reason"),
    [
        (C, {"t": 1}, "b/t = 65 exceeds 60"),
        (U, {"t": 0.9}, "exceeds 50"),
        ([[64, 50], *C[1:]], {}, "c/b"),
        (C, {"t": 16}, "0.45 to 15"),
        (U, {"t": 1, "inner_radius": 30}, "0.04 t E"),
        (SIGMA, {"bearing": 50, "forces": {"F": 100}}, "both sides"),
        (C, {"forces": []}, "No forces"),
    ],
)
def test_beyond_the_rules_it_is_out_of_scope_with_values(line, keys, reason):
    result = section(line, **({"forces": {"N": 1}} | keys))
    assert result["verdict"] == "out_of_scope"
    assert reason in " ".join(result["limits"])
    assert result["values"]["A_eff"] > 0


@pytest.mark.parametrize(
    ("line", "keys", "cause"),
    [
        ([*U, U[0]], {}, "closed section"),
        ([[0, 0], [100, 0], [100, 50], [50, -20]], {}, "crosses"),
        ([[0, 0], [50, 0], [100, 0]], {}, "flat strip"),
        (C, {"inner_radius": 30}, "too short for its bends"),
        (C, {"t": [1, 2]}, "list of 5"),
        (C, {"forces": {"F": 1}}, "bearing"),
    ],
)
def test_bad_input_names_its_cause(line, keys, cause):
    assert cause in section(line, **keys)["message"]


@pytest.mark.parametrize("shape", SHAPES)
def test_moving_mirroring_or_reversing_changes_nothing(shape):
    def outcome(line, M_z):
        forces = {"N": 5000, "M_y": 4e5, "M_z": M_z, "V_z": 2000}
        result = section(line, inner_radius=2, forces=forces, member={"length": 2000})
        keys = ("A_eff", "W_eff_y_com", "W_eff_y_ten_neg", "N_b_Rd", "I_w", "sigma_cr_local_N")
        return [result["values"][key] for key in keys] + [
            c["utilisation"] for c in result["checks"]
        ]

    line = SHAPES[shape]
    expected = pytest.approx(outcome(line, 5e4), rel=1e-3)
    assert outcome([[y + 300, z - 70] for y, z in line[::-1]], 5e4) == expected
    assert outcome([[-y, z] for y, z in line], -5e4) == expected
