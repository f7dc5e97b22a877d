"""EN 1993-1-9: the fatigue strength of a detail."""

from ..steps import Clause, Step

_CURVE = Clause("EN 1993-1-9, 7.1")
_VERIFICATION = Clause("EN 1993-1-9, 8")


def fatigue_strength(
    category: float, count: float, gamma_Mf: float, f_y: float
) -> tuple[Step, ...]:
    """The last step is the range allowed. The curve goes on falling to its cut-off, as for loads
    of varying amplitude."""
    known = {"Delta_sigma_C": category, "N": count}
    if count <= 5e6:
        strength = _CURVE("Delta_sigma_R = Delta_sigma_C * (2e6 / N)^(1 / 3)", "MPa", **known)
    else:
        equation = "Delta_sigma_R = 0.737 * Delta_sigma_C * (5e6 / min(N, 1e8))^(1 / 5)"
        strength = _CURVE(equation, "MPa", **known)
    return strength, _VERIFICATION(
        "Delta_sigma_Rd = min(Delta_sigma_R / gamma_Mf, 1.5 * f_y)",
        "MPa",
        Delta_sigma_R=strength,
        gamma_Mf=gamma_Mf,
        f_y=f_y,
    )


def shear_fatigue_strength(count: float, gamma_Mf: float, f_y: float) -> tuple[Step, ...]:
    """The last step is the range allowed. Plain plate has category 100 in shear (Table 8.1)."""
    equation = "Delta_tau_R = Delta_tau_C * (2e6 / min(N, 1e8))^(1 / 5)"
    strength = _CURVE(equation, "MPa", Delta_tau_C=100, N=count)
    return strength, _VERIFICATION(
        "Delta_tau_Rd = min(Delta_tau_R / gamma_Mf, 1.5 * f_y / sqrt(3))",
        "MPa",
        Delta_tau_R=strength,
        gamma_Mf=gamma_Mf,
        f_y=f_y,
    )
