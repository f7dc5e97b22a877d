"""EN 1993-1-5, 9.2 to 9.4: the requirements on transverse stiffeners and end posts."""

from typing import SupportsFloat

from ...model.materials.steel import Steel
from ...steps import Clause, Step
from ..en1993_1_1 import IMPERFECTION
from .plates import column_reduction

AGAINST_COMPRESSION = Clause("EN 1993-1-5, 9.2.1(5)")
_SECOND_ORDER = Clause("EN 1993-1-5, 9.2.1(6)")
_BOWED = Clause("Bowed stiffener in second order, for the criteria of 9.2.1(4)")
_END_POST = Clause("EN 1993-1-5, 9.3.1")
AGAINST_SHEAR = Clause("EN 1993-1-5, 9.3.3")
BEARING = Clause("EN 1993-1-5, 9.4")


def acting_width(t: float, f_y: float) -> float:
    """The width of plate that acts with a stiffener on each side (9.1)."""
    return 15 * t * (235 / f_y) ** 0.5


def inertia_against_compression(
    steel: Steel,
    N_Ed: float,
    stress_ratio: float,
    bays: tuple[float, float],
    b: float,
    e_max: float,
    gamma_M1: float,
) -> tuple[Step, ...]:
    """`stress_ratio` is sigma_cr,c over sigma_cr,p of the adjoining panels."""
    rule, known = (
        AGAINST_COMPRESSION,
        {"a_1": bays[0], "a_2": bays[1], "b": b, "E": steel.E, "f_y": steel.f_y},
    )
    sigma_m = rule(
        "sigma_m = r * N_Ed / b * (1 / a_1 + 1 / a_2)",
        "MPa",
        "r = σ_cr,c / σ_cr,p",
        r=stress_ratio,
        N_Ed=N_Ed,
        **known,
    )
    u = rule(
        "u = max(pi^2 * E * e_max * gamma_M1 / (300 * b * f_y), 1)",
        e_max=e_max,
        gamma_M1=gamma_M1,
        **known,
    )
    equation = "I_min = sigma_m / E * (b / pi)^4 * (1 + min(a_1, a_2, b) / b * u)"
    return sigma_m, u, rule(equation, "mm⁴", sigma_m=sigma_m, u=u, **known)


def inertia_against_shear(a: float, h_w: float, t: float) -> Step:
    formula = "1.5 * h_w^3 * t^3 / a^2" if a < 2**0.5 * h_w else "0.75 * h_w * t^3"
    return AGAINST_SHEAR(f"I_min = {formula}", "mm⁴", a=a, h_w=h_w, t=t)


def strut_force(
    V_Ed: float, f_y: float, h_w: float, t: float, lambda_w: float, gamma_M1: float
) -> Step:
    equation = "N_st = max(V_Ed - f_y * h_w * t / (lambda_w^2 * sqrt(3) * gamma_M1), 0)"
    return AGAINST_SHEAR(
        equation, "N", V_Ed=V_Ed, f_y=f_y, h_w=h_w, t=t, lambda_w=lambda_w, gamma_M1=gamma_M1
    )


def with_deviation(N_st: Step, sigma_m: float, b: float) -> Step:
    """The strut force plus the axial force that is equivalent to the panels' deviation forces."""
    equation = "N_st_Ed = N_st + sigma_m * b^2 / pi^2"
    return _SECOND_ORDER(equation, "N", N_st=N_st, sigma_m=sigma_m, b=b)


def strut_resistance(
    steel: Steel, A: float, inertia: float, e: float, fibre: float, h_w: float, gamma_M1: float
) -> tuple[Step, ...]:
    """Steps to N_b,Rd on curve c over 0.75 h_w. The force acts at `e` from the centroid."""
    known = {
        "A": A,
        "I": inertia,
        "E": steel.E,
        "f_y": steel.f_y,
        "h_w": h_w,
        "e": e,
        "z": fibre,
        "gamma_M1": gamma_M1,
    }
    slenderness = BEARING("lambda_c = 0.75 * h_w / pi * sqrt(A * f_y / (E * I))", **known)
    Phi, chi_c = column_reduction(slenderness, IMPERFECTION["c"])
    known |= {"chi_c": chi_c.value, "lambda_c": slenderness.value}
    if e <= 1e-9 * fibre:
        return slenderness, Phi, chi_c, BEARING("N_b_Rd = chi_c * A * f_y / gamma_M1", "N", **known)
    # EN 1993-1-1, (6.61) with k_yy of Table B.1 for a constant moment, solved for the force.
    m = BEARING("m = chi_c * A * e * z / I", **known)
    n = BEARING("n = 2 / (1 + m + sqrt((1 + m)^2 + 2.4 * min(lambda_c, 1) * m))", m=m, **known)
    N_b_Rd = BEARING("N_b_Rd = n * chi_c * A * f_y / gamma_M1", "N", n=n, **known)
    return slenderness, Phi, chi_c, m, n, N_b_Rd


def bearing_force(F_Ed: float, N_st_Ed: SupportsFloat) -> Step:
    """A load on a stiffener adds to the force from shear (9.1(3))."""
    return BEARING("N_Ed = F_Ed + N_st_Ed", "N", F_Ed=F_Ed, N_st_Ed=N_st_Ed)


def end_reaction(V_Ed: float, F_a: float, F_b: float) -> Step:
    """F_a is resisted by shear, and so is a part of V_Ed. F_b passes through the post."""
    note = "F_a and F_b are the patch loads on the post, by type"
    return _END_POST("N_Ed = max(V_Ed, F_a) + F_b", "N", note, V_Ed=V_Ed, F_a=F_a, F_b=F_b)


def rigid_end_post(h_w: float, t: float) -> tuple[Step, Step]:
    """The least distance e between the two pairs of flats, and the least A e of each pair."""
    return (
        _END_POST("e_min = 0.1 * h_w", "mm", h_w=h_w),
        _END_POST("Ae_min = 4 * h_w * t^2", "mm³", h_w=h_w, t=t),
    )


def bowed_strut_resistance(
    steel: Steel,
    section: tuple[float, float, float, float],
    bay: float,
    b: float,
    axial_share: float,
    N_b_Rd: Step,
    gamma_M1: float,
) -> tuple[Step, ...]:
    """The force at which a bowed stiffener, hinged over its whole length, yields or deflects by a
    further b / 300: the two criteria of 9.2.1(4), solved for the force.

    `section` is A, I, e and the extreme fibre, and `bay` the shorter one beside it. Only
    `axial_share` of the force really acts along the stiffener, and so at e from its centroid.
    The factors on e make a sine bow of that constant moment, for deflection and for stress.
    """
    rule = _BOWED
    known = dict(zip(("A", "I", "e", "z"), section, strict=True))
    known |= {"a": bay, "b": b, "E": steel.E, "f_y": steel.f_y, "gamma_M1": gamma_M1}
    known |= {"r": axial_share, "N_b_Rd": N_b_Rd.value}
    steps = []
    for equation, unit, note in (
        ("w_0 = min(a, b) / 300", "mm", ""),
        ("N_cr = pi^2 * E * I / b^2", "N", ""),
        ("N_w_Rd = N_cr / (1 + 300 * (w_0 + 1.25 * r * e) / b)", "N", "r = N_st / N_st,Ed"),
        ("k_N = r * N_cr * gamma_M1 / (A * f_y)", "", ""),
        ("k_M = (w_0 + 1.11 * r * e) * z * N_cr * gamma_M1 / (I * f_y)", "", ""),
        ("N_y_Rd = 2 * N_cr / (1 + k_N + k_M + sqrt((1 - k_N + k_M)^2 + 4 * k_N * k_M))", "N", ""),
        ("N_Rd = min(N_b_Rd, N_w_Rd, N_y_Rd)", "N", ""),
    ):
        steps.append(rule(equation, unit, note, **known))
        known[steps[-1].symbol] = steps[-1].value
    return tuple(steps)
