"""EN 1993-1-3, 6.1.2 to 6.1.4, 6.1.8 and 6.1.9: resistances of a cross-section."""

from ...steps import Clause, Step

_TENSION = Clause("EN 1993-1-3, 6.1.2")
_COMPRESSION = Clause("EN 1993-1-3, 6.1.3")
_STOCKY_COMPRESSION = Clause("EN 1993-1-3, 6.1.3 (fully effective)")
_BENDING = Clause("EN 1993-1-3, 6.1.4.1")
_STOCKY_BENDING = Clause("EN 1993-1-3, 6.1.4.1 (fully effective)")
TENSION_AND_BENDING = Clause("EN 1993-1-3, 6.1.8")
COMPRESSION_AND_BENDING = Clause("EN 1993-1-3, 6.1.9")

_CLOSENESS = "ratio: the greatest λ_e / λ_e0"


def tension_resistance(A_g: float, f_ya: float, gamma_M0: float) -> Step:
    return _TENSION("N_t_Rd = f_ya * A_g / gamma_M0", "N", f_ya=f_ya, A_g=A_g, gamma_M0=gamma_M0)


def compression_resistance(
    A_eff: float, f_yb: float, f_ya: float, closeness: float, gamma_M0: float
) -> Step:
    """N_c,Rd. A `closeness` (λ_e / λ_e0) below 1 means that the whole section is effective."""
    known = {"A_eff": A_eff, "f_yb": f_yb, "f_ya": f_ya, "ratio": closeness, "gamma_M0": gamma_M0}
    if closeness >= 1:
        return _COMPRESSION("N_c_Rd = A_eff * f_yb / gamma_M0", "N", **known)
    equation = "N_c_Rd = A_eff * min(f_yb + 4 * (f_ya - f_yb) * (1 - ratio), f_ya) / gamma_M0"
    return _STOCKY_COMPRESSION(equation, "N", _CLOSENESS, **known)


def bending_resistance(W_eff: float, f_yb: float, gamma_M0: float) -> Step:
    return _BENDING(
        "M_c_Rd = W_eff * f_yb / gamma_M0", "N·mm", W_eff=W_eff, f_yb=f_yb, gamma_M0=gamma_M0
    )


def stocky_bending_resistance(
    W_el: float, W_pl: float, f_yb: float, closeness: float, gamma_M0: float
) -> Step:
    return _STOCKY_BENDING(
        "M_c_Rd = f_yb * min(W_el + 4 * (W_pl - W_el) * (1 - ratio), W_pl) / gamma_M0",
        "N·mm",
        _CLOSENESS,
        W_el=W_el,
        W_pl=W_pl,
        f_yb=f_yb,
        ratio=closeness,
        gamma_M0=gamma_M0,
    )
