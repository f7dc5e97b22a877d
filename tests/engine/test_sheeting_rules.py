"""The clauses for sheeting. "The manual" is the GRISPE design manual for square perforations,
whose chapter 9 prints the expected values; each clause gets the inputs printed there."""

import math

import pytest

from freecad_platecheck.engine.codes.en1993_1_3 import perforations, sheeting, webs
from freecad_platecheck.engine.codes.en1993_1_3 import sheeting_stiffeners as stiffeners
from freecad_platecheck.engine.codes.en1993_1_3.stiffeners import distortional_reduction
from freecad_platecheck.engine.codes.en1993_1_5.effective_widths import Wall, internal_wall
from freecad_platecheck.engine.model.materials.steel import Steel
from freecad_platecheck.engine.model.sheeting import Perforation

E, T, F_Y = 210000, 0.71, 320
STEEL, HOLES = Steel("", F_Y), Perforation("square", 5, 11.3)


def named(steps):
    return {step.symbol: step.value for step in steps}


@pytest.mark.parametrize(
    ("sigma_com", "rho", "half_b_eff", "sigma_cr_s", "chi_d", "t_red"),
    [
        (133.5, 0.960, 22.81, 74.0, 0.317, 0.54),
        (166.0, 0.875, 20.78, 77.75, 0.33, 0.45),
        (176.5, 0.851, 20.20, 79.02, 0.33, 0.42),
        (179.3, 0.844, 20.05, 79.35, 0.33, 0.42),
    ],
)
def test_the_four_rounds_of_the_manual(sigma_com, rho, half_b_eff, sigma_cr_s, chi_d, t_red):
    flat = named(internal_wall(Wall(47.5, T, F_Y, 1, sigma_com / F_Y, "annex_E")).steps)
    assert flat["lambda_p"] == pytest.approx(1.374, abs=1e-3)
    assert flat["rho"] == pytest.approx(rho, abs=1e-3)
    assert flat["b_e1"] == pytest.approx(half_b_eff, abs=0.02)
    A_s = T * (2 * flat["b_e1"] + 30.6)
    strut = named(stiffeners.one_flange_stiffener(E, T, A_s, 40.4, 47.5, 30.6, 73.7))
    assert strut["l_b"] == pytest.approx(254.9, abs=0.2)
    assert strut["k_w"] == pytest.approx(1.54, abs=0.005)
    assert strut["sigma_cr_s"] == pytest.approx(sigma_cr_s, abs=0.5 if sigma_cr_s == 74 else 0.15)
    _, chi = distortional_reduction(F_Y, strut["sigma_cr_s"])
    assert chi.value == pytest.approx(chi_d, abs=0.005)
    thickness = stiffeners.flange_stiffener_thickness(T, chi, F_Y, sigma_com)
    assert thickness.value == pytest.approx(t_red, abs=0.006)


def test_thicknesses_of_the_manual():
    # Its tables give element 4 a length of 40.4 mm, with 17.0 mm² gross and 23.53 mm² effective.
    assert perforations.gross_thickness(T, HOLES).value == pytest.approx(17.0 / 40.4, rel=3e-3)
    assert perforations.effective_thickness(T, HOLES).value == pytest.approx(23.53 / 40.4, rel=2e-3)


def test_web_of_the_manual():
    # It prints 22.0 mm with a coefficient of 0.95, where the standard has 0.76.
    s_0 = stiffeners.basic_web_strip(E, perforations.effective_thickness(T, HOLES).value, 1, 133.5)
    assert s_0.value == pytest.approx(22.0 * 0.76 / 0.95, abs=0.05)
    strips = stiffeners.web_strips(22.0, 21.3, 0, 21.5, 21.5)
    assert list(map(float, strips)) == pytest.approx([0.4 * 21.3, 0.6 * 21.3])
    assert list(map(float, stiffeners.web_strips(22.0, 99, 0, 99, 99))) == pytest.approx([22, 33])


def test_moment_of_the_manual():
    assert sheeting.moment_resistance(66439, 46.7, 97.5, F_Y, 1).value == pytest.approx(
        4700, abs=50
    )


def test_end_support_of_the_manual():
    def per_web(t):
        web = webs.Web(73, 76.5, t, 72, r=5)
        return webs.crippling_of_several_webs(web, STEEL, 1, 0.075, 10).value

    assert per_web(T) == pytest.approx(713, abs=0.5)
    t_c = perforations.crippling_thickness(T, HOLES, 46.64, 76.5).value
    kappa = sheeting.stiffened_web_factor(t_c, 2.02, 0.804, 24, 18.52).value
    assert kappa == pytest.approx(1.278, abs=1e-3)
    assert kappa * per_web(t_c) / 97.5 == pytest.approx(6.5, abs=0.05)


def test_a_wide_loaded_flange_caps_the_stiffened_web_factor():
    # Worked out: 0.95 + 35000 * 1 * 2 / (100² * 50).
    assert sheeting.stiffened_web_factor(1, 4, 2, 100, 50).value == pytest.approx(1.09)


def test_triangular_pattern():
    # Worked out at d/a = 0.45: 1.18 / 2 and the cube root of 0.649. Nothing is left at 0.9.
    holes = Perforation("triangular", 4.5, 10)
    assert perforations.gross_thickness(1, holes).value == pytest.approx(0.59)
    assert perforations.effective_thickness(1, holes).value == pytest.approx(0.8658, abs=1e-4)
    assert perforations.gross_thickness(1, Perforation("triangular", 9.5, 10)).value == 0


def test_two_stiffeners_against_struts_on_springs():
    # Closed form: 2 sqrt(K E I) / A, with a hinged plate strip under two equal loads as spring.
    t, A_s, I_s, b_1, b_e = 0.8, 50, 300, 45, 150
    K = 6 * E * t**3 / 10.92 / (b_1**2 * (3 * b_e - 4 * b_1))
    found = named(stiffeners.two_flange_stiffeners(E, t, A_s, I_s, b_1, b_e, 1e9))
    assert found["sigma_cr_s"] == pytest.approx(2 * math.sqrt(K * E * I_s) / A_s, rel=3e-3)
    assert found["l_b"] == pytest.approx(math.pi * (E * I_s / K) ** 0.25, rel=3e-3)


def test_many_stiffeners_without_stiffness_leave_a_plain_plate():
    # Closed form for a long hinged plate, k = 4.
    found = stiffeners.many_flange_stiffeners(E, 1, 0, 200, 200).value
    assert found == pytest.approx(4 * math.pi**2 * E / 10.92 / 200**2, rel=5e-3)


@pytest.mark.parametrize(
    ("kappa", "at_support", "beta"),
    [(0.02, True, 1), (0.1, False, 1 / 1.064), (0.1, True, 1 / 1.592), (2, True, 1 / 17.2)],
)
def test_shear_lag(kappa, at_support, beta):
    # beta from EN 1993-1-5, Table 3.1.
    found = sheeting.shear_lag(kappa * 1000, 1000, at_support).value
    assert found == pytest.approx(max(beta**kappa, beta))
