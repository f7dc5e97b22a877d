"""EN 1993-1-7:2007, 5.2.3.4, 6.2.3 and 6.4.3: stiffened plates under pressure, as beams.

The pre-standard has the same rules. Where it points to other pre-standards, EN 1993-1-1:2005 and
EN 1993-1-5:2006 stand in.
"""

import math
from collections.abc import Sequence
from typing import SupportsFloat

from ..steps import Clause, Step
from .en1993_1_1 import IMPERFECTION, column_curve
from .en1993_1_7 import VON_MISES, usual_imperfection
from .en1993_1_7_editions import Edition

_FLEXURAL = Clause("EN 1993-1-1, 6.3.1.2")
_TRIPPING = Clause("EN 1993-1-1, 6.3.2.2 (for a stiffener)")
ANNEX_C = Clause("EN 1993-1-5, C.5")

LEAST_ASPECT = 2
"""An equivalent beam stands for a plate only if its sides differ by more than this ratio."""

_STRIPS = {  # divisors of p L^2 and p L^4 / D, and the buckling length over L
    ("simple", "simple"): (8, 76.8, 1.0),
    ("clamped", "simple"): (8, 185, 0.7),
    ("clamped", "clamped"): (12, 384, 0.5),
    ("clamped", "free"): (2, 8, 2.0),
}


def imperfection(
    edition: Edition, sides: Sequence[float], annex_c: bool, bow: bool, stiffened: bool
) -> Step:
    """`sides` are those of the sub-panel, or of the panel whose stiffeners bow."""
    note, divisor = ("bow of the stiffeners", 400) if bow else ("buckle of the plate", 200)
    b, a = sorted(sides)
    if annex_c:
        return ANNEX_C(f"e_0 = b / {divisor}", "mm", note, b=b)
    if stiffened:  # the segment of Figure 5.1 holds one buckle, and is at most √2 b long
        a = min(a, math.sqrt(2) * b)
    return usual_imperfection(edition, a, b, note)


def face_stress(
    membrane: Sequence[float], bending: Sequence[float], clause: Clause
) -> tuple[Step, ...]:
    """The last step is the equivalent stress on the worse face."""
    faces = []
    for sign in "+-":
        parts = [
            clause(f"{symbol} = membrane {sign} bending", "MPa", membrane=m, bending=b)
            for symbol, m, b in zip(("sigma_x", "sigma_y", "tau"), membrane, bending, strict=True)
        ]
        equation = f"sigma_eq_Ed = {VON_MISES.format('')}"
        faces.append((*parts, clause(equation, "MPa", **{part.symbol: part for part in parts})))
    return max(faces, key=lambda steps: steps[-1].value)


def has_strip(holds: Sequence[str]) -> bool:
    return tuple(sorted(holds)) in _STRIPS


def strip(
    edition: Edition, p: float, span: float, holds: Sequence[str], D: float
) -> tuple[Step, Step, Step]:
    """The moment, the deflection and the buckling length of a unit width of plate."""
    first, second = sorted(holds)
    moment, deflection, length = _STRIPS[first, second]
    note = f"ends {first} and {second}"
    return (
        edition.equivalent_beam(f"m_Ed = p * L^2 / {moment}", "N·mm/mm", note, p=abs(p), L=span),
        edition.equivalent_beam(f"w = p * L^4 / ({deflection} * D)", "mm", p=abs(p), L=span, D=D),
        edition.equivalent_beam(f"L_cr = {length} * L", "mm", L=span),
    )


def effective_area(
    edition: Edition, rho_c: SupportsFloat, A_L_eff: float, A_pan: float, beta_ult: float
) -> Step:
    return edition.effective_area(
        "A_i = rho_c * (A_L_eff + A_pan) * beta_ult",
        "mm²",
        "A_pan = Σ ρ_pan b_pan t; beta_ult = β^κ",
        rho_c=rho_c,
        A_L_eff=A_L_eff,
        A_pan=A_pan,
        beta_ult=beta_ult,
    )


def slenderness(A: SupportsFloat, f_y: float, N_cr: float) -> Step:
    return _FLEXURAL("lambda_ = sqrt(A * f_y / N_cr)", A=A, f_y=f_y, N_cr=N_cr)


def flexural_reduction(slenderness: Step, alpha: float) -> tuple[Step, ...]:
    return slenderness, *column_curve(_FLEXURAL, slenderness, alpha, symbols=("lambda_", "chi"))


def tripping_reduction(f_y: float, sigma_cr: float) -> tuple[Step, ...]:
    """Steps that end with chi_LT, on curve c, of a stiffener whose compressed flange can sway."""
    found = _TRIPPING("lambda_ = sqrt(f_y / sigma_cr)", f_y=f_y, sigma_cr=sigma_cr)
    if found.value <= 0.4:
        return found, _TRIPPING.given("chi_LT", 1, note="slenderness at most 0.4")
    return found, *column_curve(_TRIPPING, found, IMPERFECTION["c"], symbols=("lambda_", "chi_LT"))


def shear_resistance(edition: Edition, A_v: float, f_y: float, gamma_M: float) -> Step:
    equation = "V_Rd = A_v * f_y / (sqrt(3) * gamma_M)"
    note = "A_v: the webs, each times its χ_w"
    return edition.member_shear(equation, "N", note, A_v=A_v, f_y=f_y, gamma_M=gamma_M)


def shear_loss(edition: Edition, V_Ed: float, V_Rd: Step) -> Step:
    return edition.member_shear(
        "rho_V = min(max(2 * V_Ed / V_Rd - 1, 0)^2, 0.99)", V_Ed=V_Ed, V_Rd=V_Rd
    )


def beam_column(
    edition: Edition,
    N_Ed: float,
    M_Ed: SupportsFloat,
    section: tuple[SupportsFloat, SupportsFloat, float],
    f_yd: float,
    lambda_: SupportsFloat = 0.0,
    chi: SupportsFloat = 1.0,
    chi_LT: SupportsFloat = 1.0,
    rho_V: SupportsFloat = 0.0,
    taken: float = 0.0,
    sigma_N: float = 0.0,
) -> tuple[Step, ...]:
    """Expression 6.61 for an elastic section, given as A, W and the shift e_N of its centroid.

    C_my is 1, the greatest of Table B.3. `taken` is the member's utilisation as a strut and as a
    support. For a fibre in bending tension, pass the mean compression `sigma_N`. It is favourable
    there, so it is subtracted twice: once to cancel its part in n.
    """
    A, W, e_N = section
    n = edition.beam_column("n = N_Ed / (chi * A * f_yd)", N_Ed=abs(N_Ed), chi=chi, A=A, f_yd=f_yd)
    m = edition.beam_column(
        "m = (M_Ed + N_Ed * e_N) / (chi_LT * (1 - rho_V) * W * f_yd)",
        M_Ed=M_Ed,
        N_Ed=abs(N_Ed),
        e_N=abs(e_N),
        chi_LT=chi_LT,
        rho_V=rho_V,
        W=W,
        f_yd=f_yd,
    )
    k_yy = edition.beam_column("k_yy = 1 + 0.6 * min(lambda_, 1) * n", lambda_=lambda_, n=n)
    equation, note = "eta = n + k_yy * m", ""
    if taken:
        equation += " + n_st"
        note = "n_st: the stiffener's utilisation as a strut and as a support of the panels"
    if sigma_N:
        equation += " - 2 * sigma_N / f_yd"
    known = {"n_st": taken, "sigma_N": sigma_N, "f_yd": f_yd}
    return n, m, k_yy, edition.beam_column(equation, "", note, n=n, k_yy=k_yy, m=m, **known)
