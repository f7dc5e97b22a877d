"""EN 1993-1-3, 6.1.4, 6.1.7.4 and 7.1 as they apply to sheeting, and its limits of scope."""

import math
from collections.abc import Sequence
from typing import SupportsFloat

from ...steps import Clause, Step
from ..en1993_1_5.plates import shear_lag_formula
from .webs import Web

GROSS = Clause("EN 1993-1-3, 5.1")
BENDING = Clause("EN 1993-1-3, 6.1.4.1")
_SHEAR_LAG = Clause("EN 1993-1-3, 6.1.4.3 and EN 1993-1-5, 3.3")
STIFFENED_WEB = Clause("EN 1993-1-3, 6.1.7.4")
_OTHER_FOLDS = Clause("Crippling of webs with shallow or several folds (own rule)")
_COLD_FORMED_SUPPORT = Clause("EN 1993-1-3, 6.1.7.3(3)")
SERVICE = Clause("EN 1993-1-3, 7.1")
DEFLECTION = Clause("EN 1993-1-3, 7.3")

MOMENT_AND_REACTION_LIMIT = 1.25


def moment_resistance(I_eff: float, v: float, pitch: float, f_yb: float, gamma_M0: float) -> Step:
    """M_c,Rd per width. `v` runs from the neutral axis to the farthest point of the centre line."""
    equation = "M_c_Rd = I_eff / v * f_yb / gamma_M0 / pitch"
    return BENDING(equation, "N·mm/mm", I_eff=I_eff, v=v, pitch=pitch, f_yb=f_yb, gamma_M0=gamma_M0)


def shear_lag(b_0: float, L_e: float, at_support: bool) -> Step:
    """The shear lag factor on a flange at the ultimate limit state. `b_0` is half its width."""
    kappa = b_0 / L_e
    if kappa <= 0.02:
        return _SHEAR_LAG.given("k_lag", 1, note="b_0 at most L_e / 50")
    beta = shear_lag_formula(kappa, "hogging" if at_support else "sagging")
    note = f"κ = b_0 / L_e = {b_0:.4g} / {L_e:.5g}"
    return _SHEAR_LAG(f"k_lag = ({beta})^min(kappa, 1)", "", note, kappa=kappa)


def cold_formed_bearing(bearing: float) -> Step:
    note = "on a cold-formed section with one web, or a round tube"
    return _COLD_FORMED_SUPPORT("s_s = min(bearing, 10)", "mm", note, bearing=bearing)


def stiffened_web_factor(t: float, e_max: float, e_min: float, b_d: float, s_p: float) -> Step:
    """`b_d` is the developed flange on the support, `s_p` the flat of the web next to it."""
    equation = (
        "kappa_a_s = min(1.45 - 0.05 * e_max / t, 0.95 + 35000 * t^2 * e_min / (b_d^2 * s_p))"
    )
    return STIFFENED_WEB(equation, t=t, e_max=e_max, e_min=e_min, b_d=b_d, s_p=s_p)


def fold_factor(
    t: float, offsets: Sequence[float], b_d: float, s_p: float, t_c: float | None = None
) -> tuple[tuple[Step, ...], list[str]]:
    """Steps that end with kappa_a_s, and the limits that the web oversteps. `offsets` are those of
    its folds from the line between its ends; `t_c` stands for `t` in a perforated web.

    The rule begins with a jump at e_max = 2 t. Its gain is therefore phased in above that, and its
    loss below, so that a thicker sheet never resists less.
    """
    e_max, e_min = max(map(abs, offsets)), min(map(abs, offsets))
    kappa = stiffened_web_factor(t_c or t, e_max, e_min, b_d, s_p)
    if e_max >= 12 * t:
        fault = f"lie {e_max / t:.1f} t from the line between its ends, not under 12 t"
    elif e_max > 2 * t and (min(offsets) > -1e-3 or max(offsets) < 1e-3):
        fault = "do not lie on both sides of the line between its ends"
    else:
        fault = ""
    limits = [f"The folds of a web {fault} (web crippling, EN 1993-1-3, 6.1.7.4)."] if fault else []
    if kappa.value < 1 and e_max <= 2 * t:
        formula, note = "1 - (1 - kappa_a_s) * max(e_max / t - 1, 0)", "e_max at most 2 t"
    elif fault or len(offsets) != 2:
        formula, note = "min(max(kappa_a_s, 0), 1)", "no gain is taken"
    elif kappa.value > 1 and e_max < 2.5 * t:
        formula, note = "1 + (kappa_a_s - 1) * max(2 * e_max / t - 4, 0)", "e_max under 2.5 t"
    else:
        return (kappa,), limits
    taken = _OTHER_FOLDS(f"kappa_a_s = {formula}", "", note, kappa_a_s=kappa, e_max=e_max, t=t)
    return (kappa, taken), limits


def service_inertia(I_gr: float, I_eff: float, sigma_gr: SupportsFloat, sigma: float) -> Step:
    """`I_eff` holds at the compressive stress `sigma`; `sigma_gr` acts on the gross section."""
    equation = "I_fic = I_gr - min(sigma_gr / sigma, 1) * (I_gr - I_eff)"
    return SERVICE(equation, "mm⁴", I_gr=I_gr, I_eff=I_eff, sigma_gr=sigma_gr, sigma=sigma)


def flange_limits(b: float, t: float) -> list[str]:
    if b / t <= 500:
        return []
    return [f"A flange has b/t = {b / t:.0f}, over 500 (EN 1993-1-3, 5.2)."]


def _slenderness_limits(web: Web, h: float, most: float, clause: str) -> list[str]:
    allowed = most * math.sin(math.radians(web.phi))
    text = f"A web has h/t = {h / web.t:.0f}, over {most:g} sin φ = {allowed:.0f} ({clause})."
    return [text] if round(h / web.t - allowed, 6) > 0 else []


def web_limits(web: Web) -> list[str]:
    limits = _slenderness_limits(web, web.h_w + web.t, 500, "EN 1993-1-3, 5.2")
    if round(web.phi, 2) < 45:
        limits.append(f"A web slopes at {web.phi:.1f}°, less than 45° (EN 1993-1-3, 5.2).")
    return limits


def crippling_limits(web: Web) -> list[str]:
    clause = "web crippling, EN 1993-1-3, 6.1.7.3"
    limits = _slenderness_limits(web, web.h_w, 200, clause)
    if round(web.r / web.t, 6) > 10:
        limits.append(f"A web's bend has r/t = {web.r / web.t:.1f}, over 10 ({clause}).")
    return limits
