"""EN 1993-1-5, 3.2, 3.3, 4.5 and Annexes A and B: plate-like and column-like buckling."""

from typing import SupportsFloat

from ...model.materials.steel import Steel
from ...model.panel import Curves, ShearLag, ShearLagZone
from ...steps import Clause, Step
from ..en1993_1_1 import IMPERFECTION, column_curve

PLATE_LIKE = Clause("EN 1993-1-5, 4.5.2")
COLUMN_LIKE = Clause("EN 1993-1-5, 4.5.3")
INTERACTION = Clause("EN 1993-1-5, 4.5.4")
AREA = Clause("EN 1993-1-5, 4.5.1")
DIRECT_STRESS = Clause("EN 1993-1-5, 4.6")
_ANNEX_A = Clause("EN 1993-1-5, Annex A")
_ANNEX_B = Clause("EN 1993-1-5, Annex B.1")
_SHEAR_LAG = Clause("EN 1993-1-5, 3.2 and 3.3")


def euler_stress(steel: Steel, t: float, b: float, symbol: str = "sigma_E") -> Step:
    equation = f"{symbol} = pi^2 * E * t^2 / (12 * (1 - nu^2) * b^2)"
    return COLUMN_LIKE(equation, "MPa", E=steel.E, nu=steel.nu, t=t, b=b)


def column_reduction(slenderness: SupportsFloat, alpha: float) -> tuple[Step, Step]:
    return column_curve(COLUMN_LIKE, slenderness, alpha, symbols=("lambda_c", "chi_c"))


def stiffener_imperfection(closed: bool, e: float, i: float) -> Step:
    alpha = IMPERFECTION["b" if closed else "c"]
    return COLUMN_LIKE("alpha_e = alpha + 0.09 * e / i", alpha=alpha, e=e, i=i)


def stiffener_column_stress(E: float, I_sl: float, A_sl: float, a: float, to_edge: float) -> Step:
    """`to_edge` is the stress at the most compressed edge over that in the stiffener."""
    return COLUMN_LIKE(
        "sigma_cr_c = pi^2 * E * I_sl / (A_sl * a^2) * r",
        "MPa",
        "r = b_c / b_sl,1",
        E=E,
        I_sl=I_sl,
        A_sl=A_sl,
        a=a,
        r=to_edge,
    )


def interpolated(
    rho: SupportsFloat, chi_c: SupportsFloat, sigma_cr_p: SupportsFloat, sigma_cr_c: SupportsFloat
) -> tuple[Step, Step]:
    xi = INTERACTION(
        "xi = min(max(sigma_cr_p / sigma_cr_c - 1, 0), 1)",
        sigma_cr_p=sigma_cr_p,
        sigma_cr_c=sigma_cr_c,
    )
    return xi, INTERACTION(
        "rho_c = (rho - chi_c) * xi * (2 - xi) + chi_c", rho=rho, chi_c=chi_c, xi=xi
    )


def orthotropic_stress(
    sigma_E: SupportsFloat, alpha: float, gamma: float, delta: float, psi: float
) -> Step:
    """A.1, for three or more equal stiffeners, psi of at least 0.5 and alpha of at least 0.5."""
    k = (
        "2 * ((1 + alpha^2)^2 + gamma - 1) / alpha^2"
        if alpha**4 <= gamma
        else "4 * (1 + sqrt(gamma))"
    )
    equation = f"sigma_cr_p = {k} / ((psi + 1) * (1 + delta)) * sigma_E"
    return _ANNEX_A(
        equation, "MPa", sigma_E=sigma_E, alpha=alpha, gamma=gamma, delta=delta, psi=psi
    )


def bedded_stiffener_stress(
    steel: Steel,
    t: float,
    a: float,
    b_1: float,
    b_2: float,
    I_sl: float,
    A_sl: float,
    to_edge: float,
) -> Step:
    """sigma_cr,p by A.2, for one stiffener on the elastic foundation of the plate."""
    b = b_1 + b_2
    if a >= 4.33 * (I_sl * b_1**2 * b_2**2 / (t**3 * b)) ** 0.25:
        stress = "1.05 * E * sqrt(I_sl * t^3 * b) / (A_sl * b_1 * b_2)"
    else:
        stress = (
            "(pi^2 * E * I_sl / (A_sl * a^2)"
            " + E * t^3 * b * a^2 / (4 * pi^2 * (1 - nu^2) * A_sl * b_1^2 * b_2^2))"
        )
    known = {
        "t": t,
        "a": a,
        "b": b,
        "b_1": b_1,
        "b_2": b_2,
        "I_sl": I_sl,
        "A_sl": A_sl,
        "r": to_edge,
    }
    return _ANNEX_A(
        f"sigma_cr_p = {stress} * r", "MPa", "r = b_c / b_sl,1", E=steel.E, nu=steel.nu, **known
    )


def generalised_reduction(
    symbol: str, lambda_p: SupportsFloat, curves: Curves, uniform_sign: bool
) -> tuple[Step, Step]:
    """`uniform_sign` is for direct stress along the panel with psi of at least 0."""
    known = {
        "lambda_p": lambda_p,
        "alpha_p": 0.13 if curves == "B.1 rolled" else 0.34,
        "lambda_p0": 0.7 if uniform_sign else 0.8,
    }
    phi = _ANNEX_B("phi_p = 0.5 * (1 + alpha_p * (lambda_p - lambda_p0) + lambda_p)", **known)
    return phi, _ANNEX_B(
        f"{symbol} = min(1 / (phi_p + sqrt(max(phi_p^2 - lambda_p, 0))), 1)", phi_p=phi, **known
    )


def shear_lag_formula(kappa: float, zone: ShearLagZone) -> str:
    """The elastic effective width factor beta of Table 3.1, for kappa over 0.02."""
    if zone == "hogging":
        if kappa > 0.7:
            return "1 / (8.6 * kappa)"
        return "1 / (1 + 6 * (kappa - 1 / (2500 * kappa)) + 1.6 * kappa^2)"
    sagging = "1 / (5.9 * kappa)" if kappa > 0.7 else "1 / (1 + 6.4 * kappa^2)"
    return f"min(0.55 + 0.025 / kappa, 1) * {sagging}" if zone == "end" else sagging


def shear_lag_factor(lag: ShearLag, b_0: float, t: float, A_sl: float) -> tuple[Step, ...]:
    """The last step is the factor on an area at the ultimate limit state."""
    if b_0 < lag.length / 50:
        return (_SHEAR_LAG.given("beta_ult", 1, note="b_0 is less than L_e / 50"),)
    kappa = _SHEAR_LAG(
        "kappa = sqrt(1 + A_sl / (b_0 * t)) * b_0 / L_e", A_sl=A_sl, b_0=b_0, t=t, L_e=lag.length
    )
    beta = _SHEAR_LAG(f"beta = {shear_lag_formula(kappa.value, lag.zone)}", kappa=kappa)
    return kappa, beta, _SHEAR_LAG("beta_ult = max(beta^kappa, beta)", beta=beta, kappa=kappa)
