"""EN 1993-1-3, 5.5.3.4: the stiffened flanges and webs of sheeting. Compression is positive."""

from typing import SupportsFloat

from ...steps import Clause, Step

FLANGE = Clause("EN 1993-1-3, 5.5.3.4.2")
_SHORT_WAVES = Clause("EN 1993-1-3, 5.5.3.4.2 (l_b below 2 s_w)")
_TWO = Clause("EN 1993-1-3, 5.5.3.4.2 (two stiffeners)")
MANY = Clause("EN 1993-1-3, 5.5.3.4.2 (three or more stiffeners)")
WEB = Clause("EN 1993-1-3, 5.5.3.4.3")
_BOTH = Clause("EN 1993-1-3, 5.5.3.4.4")
SHALLOW = Clause("Shallow grooves and folds (own rule)")


def stiffener_share(depth: float, t: float) -> Step:
    """The weight, from 0 to 1, with which a groove or fold counts as a stiffener.

    The standard has no least depth, so even a scratch would stiffen a wall.
    """
    return SHALLOW("k_depth = min(max((depth / t - 1) / 2, 0), 1)", depth=depth, t=t)


def beside_wide_groove(b_p: float, b_r: float) -> Step:
    """The width that replaces the flat `b_p` in sigma_cr_s, beside a groove of width `b_r`."""
    return FLANGE("b_p = max(b_p, 0.25 * (3 * b_p + b_r))", "mm", "wide groove", b_p=b_p, b_r=b_r)


def _web_restraint(k_w0: Step, l_b: Step, s_w: float) -> Step:
    if l_b.value >= 2 * s_w:
        return FLANGE("k_w = k_w0", "", "l_b at least 2 s_w", k_w0=k_w0)
    equation = "k_w = k_w0 - (k_w0 - 1) * (2 * l_b / s_w - (l_b / s_w)^2)"
    return _SHORT_WAVES(equation, k_w0=k_w0, l_b=l_b, s_w=s_w)


def one_flange_stiffener(
    E: float, t: float, A_s: float, I_s: float, b_p: float, b_s: float, s_w: float, b_r: float = 0.0
) -> tuple[Step, ...]:
    """`b_p` is a flat, `b_s` the developed and `b_r` the overall groove. Ends with sigma_cr_s."""
    known = {"E": E, "t": t, "A_s": A_s, "I_s": I_s, "b_p": b_p, "b_s": b_s, "s_w": s_w}
    b_d = FLANGE("b_d = 2 * b_p + b_s", "mm", **known)
    l_b = FLANGE("l_b = 3.07 * (I_s * b_p^2 * (2 * b_p + 3 * b_s) / t^3)^(1/4)", "mm", **known)
    k_w0 = FLANGE("k_w0 = sqrt((s_w + 2 * b_d) / (s_w + 0.5 * b_d))", b_d=b_d, s_w=s_w)
    k_w = _web_restraint(k_w0, l_b, s_w)
    equation = (
        "sigma_cr_s = 4.2 * k_w * E / A_s * sqrt(I_s * t^3 / (4 * b_p^2 * (2 * b_p + 3 * b_s)))"
    )
    wide = [beside_wide_groove(b_p, b_r)] if b_r > b_p else []
    known |= {step.symbol: step.value for step in wide}
    return b_d, l_b, k_w0, k_w, *wide, FLANGE(equation, "MPa", k_w=k_w, **known)


def two_flange_stiffeners(
    E: float, t: float, A_s: float, I_s: float, b_1: float, b_e: float, s_w: float
) -> tuple[Step, ...]:
    """`b_1` runs from a web to the middle of its groove; `b_e` is the developed flange."""
    known = {"E": E, "t": t, "A_s": A_s, "I_s": I_s, "b_1": b_1, "b_e": b_e, "s_w": s_w}
    l_b = _TWO("l_b = 3.65 * (I_s * b_1^2 * (3 * b_e - 4 * b_1) / t^3)^(1/4)", "mm", **known)
    k_w0 = _TWO(
        "k_w0 = sqrt((2 * b_e + s_w) * (3 * b_e - 4 * b_1)"
        " / (b_1 * (4 * b_e - 6 * b_1) + s_w * (3 * b_e - 4 * b_1)))",
        **known,
    )
    k_w = _web_restraint(k_w0, l_b, s_w)
    equation = (
        "sigma_cr_s = 4.2 * k_w * E / A_s * sqrt(I_s * t^3 / (8 * b_1^2 * (3 * b_e - 4 * b_1)))"
    )
    return l_b, k_w0, k_w, _TWO(equation, "MPa", k_w=k_w, **known)


def many_flange_stiffeners(E: float, t: float, I_s: float, b_0: float, b_e: float) -> Step:
    """`I_s` is of all stiffeners, `b_0` the projected and `b_e` the developed flange."""
    equation = "sigma_cr_s = 1.8 * E * sqrt(I_s * t / (b_0^2 * b_e^3)) + 3.6 * E * t^2 / b_0^2"
    return MANY(equation, "MPa", E=E, t=t, I_s=I_s, b_0=b_0, b_e=b_e)


def flange_stiffener_thickness(
    t: float, chi_d: SupportsFloat, f_yd: float, sigma_com: float
) -> Step:
    equation, note = "t_red = t * min(chi_d * f_yd / sigma_com, 1)", "σ_com at the stiffener"
    return FLANGE(equation, "mm", note, t=t, chi_d=chi_d, f_yd=f_yd, sigma_com=sigma_com)


def basic_web_strip(
    E: float, t: float, gamma_M0: float, sigma_com: float, iterated: bool = False
) -> Step:
    """(5.32), or (5.41), which holds only where the neutral axis is iterated."""
    equation = f"s_eff_0 = {0.95 if iterated else 0.76} * t * sqrt(E / (gamma_M0 * sigma_com))"
    return WEB(equation, "mm", E=E, t=t, gamma_M0=gamma_M0, sigma_com=sigma_com)


def web_strips(
    s_eff_0: float, s: float, h_1: float, h_2: float, e_c: float, note: str = ""
) -> tuple[Step, Step]:
    """The effective widths at the two ends of the compressed length `s` of a flat. The ends lie
    `h_1` and `h_2` from the compressed flange. Widths that would overlap just fill the flat."""
    known = {"s_eff_0": s_eff_0, "s": s, "h_1": h_1, "h_2": h_2, "e_c": e_c}
    base = "min(s_eff_0, s / (2 + 0.5 * (h_1 + h_2) / e_c))"
    return (
        WEB(f"s_eff_1 = (1 + 0.5 * h_1 / e_c) * {base}", "mm", note, **known),
        WEB(f"s_eff_2 = (1 + 0.5 * h_2 / e_c) * {base}", "mm", note, **known),
    )


def web_stiffener(
    E: float, t: float, A_sa: float, I_s: float, widths: list[float]
) -> tuple[Step, ...]:
    """`widths` from the compressed flange: flat, stiffener, flat, and perhaps another stiffener
    and flat. The last step is sigma_cr_sa."""
    s_a, s_sa, *rest = widths
    if len(rest) == 1:
        s_1 = WEB("s_1 = 0.9 * (s_a + s_sa + s_c)", "mm", s_a=s_a, s_sa=s_sa, s_c=rest[0])
    else:
        equation = "s_1 = s_a + s_sa + s_b + 0.5 * (s_sb + s_c)"
        s_1 = WEB(equation, "mm", s_a=s_a, s_sa=s_sa, s_b=rest[0], s_sb=rest[1], s_c=sum(rest[2:]))
    s_2 = WEB("s_2 = s_1 - s_a - 0.5 * s_sa", "mm", s_1=s_1, s_a=s_a, s_sa=s_sa)
    equation = "sigma_cr_sa = 1.05 * E * sqrt(I_s * t^3 * s_1) / (A_sa * s_2 * (s_1 - s_2))"
    return s_1, s_2, WEB(equation, "MPa", E=E, I_s=I_s, t=t, A_sa=A_sa, s_1=s_1, s_2=s_2)


def web_stiffener_thickness(t: float, chi_d: SupportsFloat, beta_s: float) -> Step:
    return WEB("t_red = t * min(chi_d / beta_s, 1)", "mm", t=t, chi_d=chi_d, beta_s=beta_s)


def interaction(sigma_cr_s: float, sigma_cr_sa: float, beta_s: float) -> Step:
    """`beta_s` is the stress at the web's stiffener over that in the flange."""
    equation = "sigma_cr_mod = sigma_cr_s / (1 + (beta_s * sigma_cr_s / sigma_cr_sa)^4)^(1/4)"
    return _BOTH(equation, "MPa", sigma_cr_s=sigma_cr_s, sigma_cr_sa=sigma_cr_sa, beta_s=beta_s)
