"""EN 1993-1-3, 5.5.3.1 to 5.5.3.3: stiffeners as struts on springs."""

from typing import SupportsFloat

from ...model.materials.steel import Steel
from ...steps import Clause, Step

_GENERAL = Clause("EN 1993-1-3, 5.5.3.1")
EDGE = Clause("EN 1993-1-3, 5.5.3.2")
DOUBLE_FOLD = Clause("EN 1993-1-3, 5.5.3.2 (double fold)")
INTERMEDIATE = Clause("EN 1993-1-3, 5.5.3.3")
WEAK = Clause("Small or unequal stiffeners (own rule)")


def lip_buckling_coefficient(b_p_c: float, b_p: float) -> Step:
    """k_sigma of a single edge fold. The rule ends at b_p,c / b_p = 0.6."""
    if b_p_c <= 0.35 * b_p:
        return EDGE.given("k_sigma", 0.5, note="b_p,c / b_p at most 0.35")
    return EDGE(
        "k_sigma = 0.5 + 0.83 * (ratio - 0.35)^(2/3)",
        "",
        "ratio = b_p,c / b_p",
        ratio=min(b_p_c / b_p, 0.6),
    )


def edge_spring(steel: Steel, t: float, b_1: float, b_2: float, h_w: float, k_f: float) -> Step:
    return _GENERAL(
        "K = E * t^3 / (4 * (1 - nu^2) * (b_1^2 * h_w + b_1^3 + 0.5 * b_1 * b_2 * h_w * k_f))",
        "MPa",
        E=steel.E,
        nu=steel.nu,
        t=t,
        b_1=b_1,
        b_2=b_2,
        h_w=h_w,
        k_f=k_f,
    )


def intermediate_spring(
    steel: Steel, t: float, b_1: float, b_2: float, others: float = 1.0
) -> Step:
    """The spring stiffness K. `others` is the factor on its deflection from other stiffeners."""
    equation, note = "K = E * t^3 * (b_1 + b_2) / (4 * (1 - nu^2) * b_1^2 * b_2^2)", ""
    if others != 1:
        equation, note = f"{equation} / n", "n: for the other stiffeners, which deflect with it"
    return _GENERAL(equation, "MPa", note, E=steel.E, nu=steel.nu, t=t, b_1=b_1, b_2=b_2, n=others)


def critical_stress(K: SupportsFloat, E: float, I_s: SupportsFloat, A_s: SupportsFloat) -> Step:
    return EDGE("sigma_cr_s = 2 * sqrt(K * E * I_s) / A_s", "MPa", K=K, E=E, I_s=I_s, A_s=A_s)


def distortional_reduction(f_yb: float, sigma_cr_s: SupportsFloat) -> tuple[Step, Step]:
    """lambda_d and chi_d."""
    lambda_d = _GENERAL("lambda_d = sqrt(f_yb / sigma_cr_s)", f_yb=f_yb, sigma_cr_s=sigma_cr_s)
    if lambda_d.value <= 0.65:
        return lambda_d, _GENERAL.given("chi_d", 1, note="λ_d at most 0.65")
    formula = "1.47 - 0.723 * lambda_d" if lambda_d.value < 1.38 else "0.66 / lambda_d"
    return lambda_d, _GENERAL(f"chi_d = min({formula}, 1)", lambda_d=lambda_d)
