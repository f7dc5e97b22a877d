"""EN 1993-1-5, 4.3(6) and 5 to 8: girder webs under shear, patch loads and bending."""

from typing import SupportsFloat

from ...model.materials.steel import Steel
from ...model.panel import EndPost, Flange, Patch
from ...steps import Clause, Step

SHEAR = Clause("EN 1993-1-5, 5.2 and 5.3")
_COEFFICIENT = Clause("EN 1993-1-5, A.3")
_STIFFENED_COEFFICIENT = Clause("EN 1993-1-5, A.3 (longitudinal stiffeners)")
_FLANGES = Clause("EN 1993-1-5, 5.4")
_FREE_EDGE = Clause("Shear beside a free edge")
PATCH = Clause("EN 1993-1-5, 6")
_STIFFENED_PATCH = Clause("EN 1993-1-5, 6.4(2)")
_UNDER_PATCH = Clause("EN 1993-1-5, 3.2.3")
BENDING_AND_SHEAR = Clause("EN 1993-1-5, 7.1")
_BENDING_AND_PATCH = Clause("EN 1993-1-5, 7.2")
_TRACE_OF_TENSION = Clause("Patch load beside a trace of tension (own rule)")
_SHEAR_AND_PATCH = Clause("Kövesdi et al. (2014), M-V-F interaction", confirmed=False)
_FLANGE_INDUCED = Clause("EN 1993-1-5, 8")
_HYBRID = Clause("EN 1993-1-5, 4.3(6)")


def shear_coefficient(a: float, h_w: float, t: float, I_sl: float = 0.0, count: int = 0) -> Step:
    """`I_sl` is the sum over `count` longitudinal stiffeners."""
    known = {"a": a, "h_w": h_w, "j": I_sl / (t**3 * h_w)}
    plain = "5.34 + 4 * (h_w / a)^2" if a >= h_w else "4 + 5.34 * (h_w / a)^2"
    if not count:
        return _COEFFICIENT(f"k_tau = {plain}", **known)
    formulas = [f"{plain} + max(9 * (h_w / a)^2 * j^0.75, 2.1 * j^(1/3))"]
    if count <= 2 and a < 3 * h_w:
        # This formula is the lower one, except that it overrates a very light stiffener.
        formulas.append("4.1 + (6.3 + 0.18 * j) * (h_w / a)^2 + 2.2 * j^(1/3)")
    note = "j = I_sl / (t³ h_w)"
    found = (_STIFFENED_COEFFICIENT(f"k_tau = {one}", "", note, **known) for one in formulas)
    return min(found, key=float)


def shear_slenderness(f_y: float, tau_cr: SupportsFloat, note: str = "") -> Step:
    return SHEAR("lambda_w = 0.76 * sqrt(f_y / tau_cr)", "", note, f_y=f_y, tau_cr=tau_cr)


def shear_reduction(lambda_w: SupportsFloat, eta: float, end_post: EndPost) -> Step:
    if end_post == "rigid" and float(lambda_w) >= 1.08:
        return SHEAR("chi_w = 1.37 / (0.7 + lambda_w)", "", "rigid end post", lambda_w=lambda_w)
    return SHEAR("chi_w = min(0.83 / lambda_w, eta)", lambda_w=lambda_w, eta=eta)


def shear_reduction_with_free_edge(lambda_w: SupportsFloat) -> Step:
    note = "a free edge anchors no tension field"
    return _FREE_EDGE(
        "chi_w = min(1 / lambda_w^2, 0.83 / lambda_w, 1)", "", note, lambda_w=lambda_w
    )


def web_shear(chi_w: SupportsFloat, f_y: float, h_w: float, t: float, gamma_M1: float) -> Step:
    return SHEAR(
        "V_bw_Rd = chi_w * f_y * h_w * t / (sqrt(3) * gamma_M1)",
        "N",
        chi_w=chi_w,
        f_y=f_y,
        h_w=h_w,
        t=t,
        gamma_M1=gamma_M1,
    )


def _acting_flange_width(flange: Flange, t: float) -> float:
    """b_f, with at most 15 ε t_f on each side of a web of thickness t."""
    return float(min(flange.width, t + 30 * flange.thickness * (235 / flange.f_y) ** 0.5))


def flange_shear(
    flange: Flange, f_yw: float, a: float, h_w: float, t: float, used: float, gamma_M1: float
) -> tuple[Step, Step]:
    """`used` is M_Ed over M_f,Rd."""
    b_f = _acting_flange_width(flange, t)
    known = {
        "b_f": b_f,
        "t_f": flange.thickness,
        "f_yf": flange.f_y,
        "f_yw": f_yw,
        "a": a,
        "h_w": h_w,
        "t": t,
    }
    c = _FLANGES("c = a * (0.25 + 1.6 * b_f * t_f^2 * f_yf / (t * h_w^2 * f_yw))", "mm", **known)
    equation = "V_bf_Rd = b_f * t_f^2 * f_yf / (c * gamma_M1) * (1 - r^2)"
    return c, _FLANGES(
        equation, "N", "r = M_Ed / M_f,Rd", c=c, r=min(used, 1), gamma_M1=gamma_M1, **known
    )


def patch_coefficient(
    patch: Patch,
    a: float,
    h_w: float,
    t: float,
    end_distance: float,
    stiffener: tuple[float, float] | None,
) -> Step:
    """`stiffener` gives b_1 and I_sl,1 of the longitudinal stiffener nearest to the load."""
    known = {"a": a, "h_w": h_w, "t": t, "s_s": min(patch.bearing, h_w), "c": end_distance}
    if patch.type == "c":
        return PATCH("k_F = min(2 + 6 * (s_s + c) / h_w, 6)", **known)
    plain = f"k_F = {6 if patch.type == 'a' else 3.5} + 2 * (h_w / a)^2"
    if patch.type == "b" or not stiffener or not 0.05 * a <= stiffener[0] <= 0.3 * min(a, h_w):
        return PATCH(plain, **known)
    gamma_s = "min(10.9 * I_sl / (h_w * t^3), 13 * (a / h_w)^3 + 210 * (0.3 - b_1 / a))"
    return _STIFFENED_PATCH(
        f"{plain} + (5.44 * b_1 / a - 0.21) * sqrt({gamma_s})",
        b_1=stiffener[0],
        I_sl=stiffener[1],
        **known,
    )


def patch_critical_force(k_F: Step, E: float, t: float, h_w: float) -> Step:
    return PATCH("F_cr = 0.9 * k_F * E * t^3 / h_w", "N", k_F=k_F, E=E, t=t, h_w=h_w)


def patch_resistance(
    patch: Patch,
    k_F: Step,
    flange: Flange,
    steel: Steel,
    size: tuple[float, float, float],
    end_distance: float,
    gamma_M1: float,
) -> tuple[Step, ...]:
    """`size` is a, h_w and t. The last step is F_Rd."""
    (a, h_w, t), t_f = size, flange.thickness
    F_cr = patch_critical_force(k_F, steel.E, t, h_w)
    # 6.5(1) limits b_f only for box girders, but any panel may belong to one.
    b_f = _acting_flange_width(flange, t) if t_f else 0
    known = {
        "a": a,
        "h_w": h_w,
        "t": t,
        "t_f": t_f,
        "b_f": b_f,
        "f_yf": flange.f_y,
        "f_yw": steel.f_y,
        "E": steel.E,
    }
    known |= {
        "s_s": min(patch.bearing, h_w),
        "c": end_distance,
        "k_F": k_F.value,
        "F_cr": F_cr.value,
    }
    m_1 = PATCH("m_1 = f_yf * b_f / (f_yw * t)", **known)
    l_e = PATCH("l_e = min(k_F * E * t^2 / (2 * f_yw * h_w), s_s + c)", "mm", **known)
    loaded = "min(s_s + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)"
    if patch.type == "c":
        loaded = "l_e + min(sqrt(t_f^2 * (m_1 / 2 + m_2) + l_e^2), t_f * sqrt(m_1 + m_2))"
    # m_2 counts only for a slender web. Where it alone would make the web slender, both values
    # satisfy the rule, and 0 is the safe one.
    for m_2 in (
        PATCH("m_2 = 0"),
        PATCH("m_2 = 0.02 * (h_w / t_f)^2" if t_f else "m_2 = 0", **known),
    ):
        l_y = PATCH(f"l_y = {loaded}", "mm", m_1=m_1, m_2=m_2, l_e=l_e, **known)
        slenderness = PATCH("lambda_F = sqrt(l_y * t * f_yw / F_cr)", l_y=l_y, **known)
        if slenderness.value <= 0.5:
            break
    chi_F = PATCH("chi_F = min(0.5 / lambda_F, 1)", lambda_F=slenderness)
    F_Rd = PATCH(
        "F_Rd = f_yw * chi_F * l_y * t / gamma_M1",
        "N",
        chi_F=chi_F,
        l_y=l_y,
        gamma_M1=gamma_M1,
        **known,
    )
    at_end = [l_e] if patch.type == "c" else []
    return (k_F, F_cr, m_1, m_2, *at_end, l_y, slenderness, chi_F, F_Rd)


def stress_under_patch(force: float, s_e: float, t: float) -> Step:
    note = "s_e = s_s + 2 t_f"
    return _UNDER_PATCH("sigma_z = F_Ed / (s_e * t)", "MPa", note, F_Ed=force, s_e=s_e, t=t)


def stress_beside_trace(sigma_z: float, sigma_x: float, sigma_0: float) -> Step:
    """sigma_z, phased in with the tension. Without tension, section 6 lets the web yield."""
    known = {"sigma_z": sigma_z, "sigma_x": sigma_x, "sigma_0": sigma_0}
    note = "the check holds in full from a tension of sigma_0"
    return _TRACE_OF_TENSION("sigma_z_red = sigma_z * sigma_x / sigma_0", "MPa", note, **known)


def patch_on_tension(sigma_x: float, sigma_z: float, tau: float) -> Step:
    """7.2(2): tension along the web and pressure across it make it yield early."""
    equation = "sigma_eq = sqrt(sigma_x^2 + sigma_z^2 + sigma_x * sigma_z + 3 * tau^2)"
    return _BENDING_AND_PATCH(equation, "MPa", sigma_x=sigma_x, sigma_z=sigma_z, tau=tau)


def bending_and_patch(eta_1: float, eta_2: float) -> tuple[Step, Step]:
    """The sum and its limit."""
    eta = _BENDING_AND_PATCH("eta = eta_2 + 0.8 * eta_1", eta_1=eta_1, eta_2=eta_2)
    return eta, _BENDING_AND_PATCH.given("limit", 1.4)


def shear_and_patch(
    eta_1: float, eta_2: float, V_Ed: float, F_Ed: float, V_bw_Rd: float
) -> tuple[Step, ...]:
    """Steps that end with the sum for shear with a patch load, and its limit. `eta_1` is of 7.1.

    The standard has no such rule. The factor k phases it in, so that it changes nothing up to half
    the shear resistance, or under a very small patch load.
    """
    rule = _SHEAR_AND_PATCH
    eta_3 = rule("eta_3 = (V_Ed - F_Ed / 2) / V_bw_Rd", V_Ed=V_Ed, F_Ed=F_Ed, V_bw_Rd=V_bw_Rd)
    k = rule("k = min(5 * (eta_3 - 0.5), 1) * min(5 * eta_2, 1)", eta_2=eta_2, eta_3=eta_3)
    equation = "eta = eta_2 + k * (eta_1^3.6 + eta_3^1.6)"
    return (
        eta_3,
        k,
        rule(equation, k=k, eta_1=eta_1, eta_2=eta_2, eta_3=eta_3),
        rule.given("limit", 1),
    )


def hybrid_strength(f_yf: float, f_yw: float) -> Step:
    return _HYBRID("f_yf_h = min(f_yf, phi_h * f_yw)", "MPa", f_yf=f_yf, f_yw=f_yw, phi_h=2)


def hybrid_utilisation(N: float, M: float, factor: float, bending: bool) -> tuple[Step, ...]:
    """A flange yields at `factor` times N and M. The last step is eta_1, by the leading force."""
    note = "N and M together, with the web's stress limited to its f_y"
    N_Rd = _HYBRID.given("N_Rd", factor * N, "N", note)
    M_Rd = _HYBRID.given("M_Rd", factor * M, "N·mm", note)
    equation = "eta_1 = M_Ed / M_Rd" if bending else "eta_1 = N_Ed / N_Rd"
    return N_Rd, M_Rd, _HYBRID(equation, N_Ed=N, M_Ed=M, N_Rd=N_Rd, M_Rd=M_Rd)


def plastic_moments(M_f: float, M_pl: float) -> tuple[Step, Step]:
    note = "reduced for N"
    return (
        BENDING_AND_SHEAR.given("M_f_Rd", M_f, "N·mm", note),
        BENDING_AND_SHEAR.given("M_pl_Rd", M_pl, "N·mm", note),
    )


def flange_induced(h_w: float, t: float, E: float, f_yf: float, A_fc: float) -> tuple[Step, Step]:
    """The web's slenderness and its limit, for an elastic moment resistance."""
    known = {"h_w": h_w, "t": t, "E": E, "f_yf": f_yf, "A_fc": A_fc}
    return (
        _FLANGE_INDUCED("slenderness = h_w / t", **known),
        _FLANGE_INDUCED("limit = 0.55 * E / f_yf * sqrt(h_w * t / A_fc)", **known),
    )


def bending_and_shear(eta_1: float, flange_share: float, eta_3: float) -> Step:
    """`flange_share` is M_f,Rd over M_pl,Rd."""
    equation = "eta = eta_1 + (1 - r) * (2 * eta_3 - 1)^2"
    return BENDING_AND_SHEAR(
        equation, "", "r = M_f,Rd / M_pl,Rd", eta_1=eta_1, r=flange_share, eta_3=eta_3
    )
