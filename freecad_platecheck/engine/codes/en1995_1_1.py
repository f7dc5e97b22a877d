"""EN 1995-1-1:2004: design strengths, buckling and floor vibration."""

from ..model.actions import Category, Duration
from ..steps import Clause, Step

STRENGTH = Clause("EN 1995-1-1, 2.4.1")
SYSTEM = Clause("CLT practice, system factor")
DEFLECTION = Clause("EN 1995-1-1, 7.2")
CREEP = Clause("EN 1995-1-1, 2.2.3")
BUCKLING = Clause("EN 1995-1-1, 6.3.2 (applied to a plate)")
VIBRATION = Clause("EN 1995-1-1, 7.3.3")

LEAST_FREQUENCY = 8.0

_DURATIONS: dict[Category, Duration] = {
    "permanent": "permanent",
    "imposed_E": "long",
    "imposed_H": "short",
    "snow": "short",
    "wind": "short",
    "accidental": "instantaneous",
}


def usual_duration(category: Category) -> Duration:
    """The load duration of a category, by Table 2.2."""
    return _DURATIONS.get(category, "medium")


def strength_factor(k_mod: Step, gamma_M: Step) -> Step:
    return STRENGTH("k_d = k_mod / gamma_M", "", "f_d = k_d f_k", k_mod=k_mod, gamma_M=gamma_M)


def with_system_factor(k_d: Step, k_sys: float) -> Step:
    return SYSTEM("k_d_sys = k_sys * k_d", k_sys=k_sys, k_d=k_d)


def buckling_interaction(
    alpha_ult: float,
    alpha_cr: float,
    fifth_percentile: float,
    beta_c: float,
    eta_N: float,
    eta_M: float,
) -> tuple[Step, ...]:
    """Steps to the utilisation. `alpha_ult` scales the membrane forces to the characteristic
    strength. `eta_N` and `eta_M` are the design ratios under membrane forces and moments."""
    known = {"alpha_ult": alpha_ult, "alpha_cr": alpha_cr, "r": fifth_percentile, "beta_c": beta_c}
    slenderness = BUCKLING(
        "lambda_rel = sqrt(alpha_ult / (r * alpha_cr))", "", "r = E_0,05 / E_0,mean", **known
    )
    k = BUCKLING(
        "k = 0.5 * (1 + beta_c * (lambda_rel - 0.3) + lambda_rel^2)",
        lambda_rel=slenderness,
        **known,
    )
    k_c = BUCKLING("k_c = min(1 / (k + sqrt(k^2 - lambda_rel^2)), 1)", k=k, lambda_rel=slenderness)
    note = "the greatest ratios under membrane forces and under moments"
    return (
        slenderness,
        k,
        k_c,
        BUCKLING("eta = eta_N / k_c + eta_M", "", note, eta_N=eta_N, eta_M=eta_M, k_c=k_c),
    )


def impulse_velocity(
    f_1: float, mass: float, span: float, width: float, stiffness_ratio: float
) -> tuple[Step, Step]:
    """n_40 and the unit impulse velocity in m/(N s²). The mass is in kg/m², and lengths in m.
    `stiffness_ratio` is EI along the span over EI across it."""
    n_40 = VIBRATION(
        "n_40 = (max((40 / f_1)^2 - 1, 0) * (B / L)^4 * r)^0.25",
        "",
        "r = EI_l / EI_b",
        f_1=f_1,
        B=width,
        L=span,
        r=stiffness_ratio,
    )
    equation = "v = 4 * (0.4 + 0.6 * n_40) / (m * B * L + 200)"
    return n_40, VIBRATION(equation, "m/(N·s²)", n_40=n_40, m=mass, B=width, L=span)


def greatest_velocity(f_1: float, b: float, zeta: float) -> Step:
    equation = "v_lim = b^(f_1 * zeta - 1)"
    return VIBRATION(equation, "m/(N·s²)", b=b, f_1=min(f_1, 1 / zeta), zeta=zeta)
