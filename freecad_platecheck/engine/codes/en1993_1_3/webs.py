"""EN 1993-1-3, 6.1.5, 6.1.7 and 6.1.11: webs in shear and under local loads. Angles in degrees."""

from dataclasses import dataclass
from typing import SupportsFloat

from ...model.materials.steel import Steel
from ...steps import Clause, Step

SHEAR = Clause("EN 1993-1-3, 6.1.5")
_STIFFENED_SHEAR = Clause("EN 1993-1-3, 6.1.5 (stiffened web or support)")
_SEVERAL_WEBS = Clause("EN 1993-1-3, 6.1.7.3")
_CATEGORIES = Clause("EN 1993-1-3, 6.1.7.3 (categories)")
MOMENT_AND_SHEAR = Clause("EN 1993-1-3, 6.1.10")
MOMENT_AND_REACTION = Clause("EN 1993-1-3, 6.1.11")


@dataclass(frozen=True)
class Web:
    """`h_w` lies between the flanges' centre lines, `s_w` is the slant length between bends.

    A stiffened web adds its developed length `s_d`, widest flat `s_p` and stiffeners' `I_s`.
    """

    h_w: float
    s_w: float
    t: float
    phi: float
    r: float = 0.0
    s_d: float = 0.0
    s_p: float = 0.0
    I_s: float = 0.0


def shear_resistance(
    web: Web, steel: Steel, gamma_M0: float, cleats: bool = False
) -> tuple[Step, ...]:
    """Steps that end with V_b_Rd of one web in its plane. `cleats` stiffen it at the support."""
    known = vars(web) | {"f_yb": steel.f_y, "E": steel.E, "gamma_M0": gamma_M0}
    if web.I_s:
        k_tau = _STIFFENED_SHEAR("k_tau = 5.34 + 2.10 / t * (I_s / s_d)^(1/3)", **known)
        equation = "lambda_w = 0.346 / t * sqrt(f_yb / E) * max(s_d * sqrt(5.34 / k_tau), s_p)"
        steps = [k_tau, _STIFFENED_SHEAR(equation, k_tau=k_tau, **known)]
    else:
        steps = [SHEAR("lambda_w = 0.346 * s_w / t * sqrt(f_yb / E)", **known)]
    lambda_w, clause = steps[-1].value, SHEAR
    if lambda_w <= 0.83:
        strength = "0.58 * f_yb"
    elif lambda_w < 1.4 or cleats:
        strength, clause = "0.48 * f_yb / lambda_w", SHEAR if lambda_w < 1.4 else _STIFFENED_SHEAR
    else:
        strength = "0.67 * f_yb / lambda_w^2"
    f_bv = clause(f"f_bv = {strength}", "MPa", lambda_w=lambda_w, **known)
    return (
        *steps,
        f_bv,
        SHEAR("V_b_Rd = h_w / sin(phi) * t * f_bv / gamma_M0", "N", f_bv=f_bv, **known),
    )


def effective_bearing(s_s: float, V_1: float, V_2: float) -> Step:
    """l_a at an inner support of length s_s, with these shears on its two sides."""
    greater, lesser = max(abs(V_1), abs(V_2)), min(abs(V_1), abs(V_2))
    beta_V = (greater - lesser) / (greater + lesser) if greater else 0.0
    if beta_V <= 0.2:
        return _CATEGORIES("l_a = min(s_s, 200)", "mm", f"β_V = {beta_V:.2f}", s_s=s_s)
    equation = "l_a = s_s + (10 - s_s) * min((beta_V - 0.2) / 0.1, 1)"
    return _CATEGORIES(equation, "mm", s_s=min(s_s, 200), beta_V=beta_V)


def crippling_of_several_webs(
    web: Web, steel: Steel, gamma_M1: float, alpha: float, l_a: SupportsFloat
) -> Step:
    """R_w,Rd of one web in sheeting or in a hat section.

    alpha is 0.075 (sheeting) or 0.057 (hats) near an end, where l_a is 10; else 0.15 or 0.115.
    """
    return _SEVERAL_WEBS(
        "R_w_Rd = alpha * t^2 * sqrt(f_yb * E) * (1 - 0.1 * sqrt(r / t))"
        " * (0.5 + sqrt(0.02 * l_a / t)) * (2.4 + (phi / 90)^2) / gamma_M1",
        "N",
        alpha=alpha,
        l_a=l_a,
        f_yb=steel.f_y,
        E=steel.E,
        gamma_M1=gamma_M1,
        **vars(web),
    )


def crippling_of_all_webs(count: int, weakest: Step) -> Step:
    return _SEVERAL_WEBS("R_Rd = n * R_w_Rd", "N", n=count, R_w_Rd=weakest)


def moment_and_shear(
    direct: float, V_Ed: float, V_b_Rd: float, M_f_Rd: float, M_pl_Rd: float
) -> Step:
    """`direct` is the sum of the ratios for axial force and bending."""
    if V_Ed <= 0.5 * V_b_Rd:
        return MOMENT_AND_SHEAR.given("eta_MV", direct, note="V_Ed at most half of V_b,Rd")
    return MOMENT_AND_SHEAR(
        "eta_MV = eta_NM + (1 - M_f_Rd / M_pl_Rd) * (2 * V_Ed / V_b_Rd - 1)^2",
        eta_NM=direct,
        V_Ed=V_Ed,
        V_b_Rd=V_b_Rd,
        M_f_Rd=min(M_f_Rd, M_pl_Rd),
        M_pl_Rd=M_pl_Rd,
    )
