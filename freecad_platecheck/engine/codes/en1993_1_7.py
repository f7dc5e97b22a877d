"""EN 1993-1-7:2007 and its pre-standard of 1999: steel plates loaded out of plane."""

import math
from collections.abc import Sequence
from typing import SupportsFloat

from ..model.steel_plate import StressRule
from ..result import Check
from ..steps import Clause, Step, rounded
from .en1993_1_7_editions import Edition

WITH_BENDING = Clause("EN 1993-1-1, 6.3.3 (applied to a plate)")

NO_BUCKLING = 25
"""Beyond this buckling factor, EN 1993-1-1, 6.3.1.2(4) lets a column count as straight."""

MANY_CYCLES = 10_000
"""Beyond this many cycles fatigue is likely. The curves of EN 1993-1-9 start here."""

LONGEST_BUCKLE = 4
"""The greatest a/b in e_0 = a/200. At b/50, that is four times what EN 1993-1-5, C.5 asks for."""

MODULUS_DIVISOR: dict[StressRule, int] = {"elastic": 6, "3.2": 4}
"""The section modulus is t² over this: elastic at the faces, or plastic in expression 3.2."""

VON_MISES = "sqrt({0}sigma_x^2 + {0}sigma_y^2 - {0}sigma_x * {0}sigma_y + 3 * {0}tau^2)"
"""The equivalent stress in plane stress; `format` puts a prefix on each of its symbols."""

_COMPONENTS = (("sigma_x", "x"), ("sigma_y", "y"), ("tau", "xy"))


def equivalent_resistance(edition: Edition, f_y: float, gamma_M0: float) -> Step:
    return edition.plastic_limit("sigma_eq_Rd = f_y / gamma_M0", "MPa", f_y=f_y, gamma_M0=gamma_M0)


def equivalent_stress(
    edition: Edition,
    moments: Sequence[float],
    t: float,
    rule: StressRule,
    forces: Sequence[float] = (0, 0, 0),
) -> tuple[Step, ...]:
    """Steps to sigma_eq,Ed on the worse face. `moments` and `forces` are in the order x, y, xy."""
    clause = edition.elastic_stress if rule == "elastic" else edition.plastic_stress
    W = clause(f"W = t^2 / {MODULUS_DIVISOR[rule]}", "mm³/mm", t=t)
    faces = []
    for face, sign in (("bottom face", "+"), ("top face", "-")):
        parts = [
            clause(
                f"{symbol} = n_{axis} / t {sign} m_{axis} / W"
                if any(forces)
                else f"{symbol} = m_{axis} / W",
                "MPa",
                face if axis == "x" else "",
                **{f"m_{axis}": m, f"n_{axis}": n, "t": t, "W": W.value},
            )
            for (symbol, axis), m, n in zip(_COMPONENTS, moments, forces, strict=True)
        ]
        known = {part.symbol: part for part in parts}
        faces.append((W, *parts, clause(f"sigma_eq_Ed = {VON_MISES.format('')}", "MPa", **known)))
    return max(faces, key=lambda steps: steps[-1].value)


def mid_plane_stress(
    edition: Edition, v_x: float, v_y: float, t: float, membrane: float = 0
) -> tuple[Step, Step]:
    """Steps to sigma_eq,Ed at mid-depth, where the transverse shear stress is greatest."""
    tau = edition.plastic_limit("tau = 1.5 * sqrt(v_x^2 + v_y^2) / t", "MPa", v_x=v_x, v_y=v_y, t=t)
    formula = "sqrt(sigma_eq_m^2 + 3 * tau^2)" if membrane else "sqrt(3) * tau"
    return tau, edition.plastic_limit(
        f"sigma_eq_Ed = {formula}", "MPa", tau=tau, sigma_eq_m=membrane
    )


def limit_of_linear_theory(w: float, t: float, combination: str) -> str | None:
    """A limit of scope if the deflection is too large for linear theory by the pre-standard."""
    if w < t:
        return None
    return (
        f"The deflection under {combination}, {rounded(w, 3)} mm, exceeds the thickness of "
        f"{t:g} mm, so linear theory does not apply (ENV 1993-1-7, 3.2.3.1(4)). "
        "Use a thicker plate, add supports, or allow large deflections."
    )


def in_plane_use(buckling: float, least: float, von_mises: float) -> float:
    """The utilisation by compression and shear in the plane.

    `buckling` is the utilisation of the buckling check, which also counts tension. The ratio of the
    `least` principal stress to the `von_mises` stress takes that part out.
    """
    if von_mises <= 0:
        return 0.0
    return buckling * min(math.sqrt(3) * max(-least, 0) / von_mises, 1)


def in_plane_reason(share: float) -> str:
    return (
        f"compression and shear in the plane take {100 * share:.0f} % of their resistance, "
        "where EN 1993-1-7, 5.2.3.1(3) sets the limit at 10 %"
    )


def in_plane_limit(share: float, combination: str) -> str:
    return (
        f"Under {combination} linear bending theory does not apply, as {in_plane_reason(share)}. "
        "Allow large deflections."
    )


def membrane_action_left_out(w: float, combination: str) -> str:
    return (
        f"The deflection under {combination}, {rounded(w, 3)} mm, exceeds the thickness. Linear "
        "theory leaves out membrane action, so large deflections may show a greater resistance."
    )


def usual_imperfection(edition: Edition, a: float, b: float, note: str = "") -> Step:
    """`a` is the longer side and `b` the shorter one."""
    if edition.is_prestandard:
        return edition.imperfection("e_0 = b / 250", "mm", note, b=b)
    if a > LONGEST_BUCKLE * b:
        note = "a long plate has several buckles, so a is taken as 4 b"
    return edition.imperfection("e_0 = a / 200", "mm", note, a=min(a, LONGEST_BUCKLE * b))


def first_yield_imperfection(
    edition: Edition,
    a: float,
    b: float,
    t: float,
    nu: float,
    rho: SupportsFloat,
    lambda_p: SupportsFloat,
) -> tuple[Step, Step]:
    """Expression 5.4 (3.4 in the ENV): with it the plate first yields on the buckling curve."""
    equation = "zeta = 6 * b^2 * (b^2 + nu * a^2) / (t * (a^2 + b^2)^2)"
    zeta = edition.imperfection(equation, "1/mm", a=a, b=b, t=t, nu=nu)
    equation = "e_0 = (1 - rho * lambda_p^2) * (1 - rho) / (rho * zeta)"
    if not edition.is_prestandard:
        # The EN has no square. Below a slenderness of 1, that falls short of first yield.
        equation = "e_0 = (1 - rho * min(lambda_p, lambda_p^2)) * (1 - rho) / (rho * zeta)"
    return zeta, edition.imperfection(equation, "mm", rho=rho, lambda_p=lambda_p, zeta=zeta)


def stress_range(edition: Edition, changes: Sequence[float], face: str) -> tuple[Step, ...]:
    """Steps to the equivalent stress range, from the changes of sigma_x, sigma_y and tau."""
    parts = [
        edition.stress_range.given(f"Delta_{symbol}", change, "MPa", face if axis == "x" else "")
        for (symbol, axis), change in zip(_COMPONENTS, changes, strict=True)
    ]
    known = {part.symbol: part for part in parts}
    return *parts, edition.stress_range(
        f"Delta_sigma_Ed = {VON_MISES.format('Delta_')}", "MPa", **known
    )


def stress_range_resistance(edition: Edition, f_y: float, gamma_M0: float) -> Step:
    return edition.stress_range(
        "Delta_sigma_Rd = 2 * f_y / gamma_M0", "MPa", f_y=f_y, gamma_M0=gamma_M0
    )


def strain_range_resistance(edition: Edition, f_y: float, E: float, gamma_M0: float) -> Step:
    equation = "Delta_epsilon_Rd = 2 * f_y / (E * gamma_M0)"
    return edition.strain(equation, f_y=f_y, E=E, gamma_M0=gamma_M0)


def accumulated_strain(edition: Edition, increment: Step, count: float) -> Step:
    equation = "epsilon_eq_Ed = m * Delta_epsilon_Ed"
    return edition.strain(equation, m=count, Delta_epsilon_Ed=increment)


def accumulated_strain_resistance(
    edition: Edition, n_eq: float, f_y: float, E: float, gamma_M0: float
) -> Step:
    equation = "epsilon_eq_Rd = n_eq * f_y / (E * gamma_M0)"
    return edition.strain(equation, n_eq=n_eq, f_y=f_y, E=E, gamma_M0=gamma_M0)


def buckling_with_bending(
    buckling: Check, share: float, first_order: float, second_order: float | None, plastic: bool
) -> Check:
    """Checks buckling with bending, because a column-like plate has no reserve for the bending.

    `first_order` and `second_order` are the utilisations in bending by linear and by nonlinear
    analysis. The second is already amplified, so it needs no k_yy.
    """
    rule = WITH_BENDING
    n = rule.given("eta_N", buckling.utilisation, note="buckling without the pressure")
    c = rule.given("c", share, note="how far the plate is column-like")
    m = rule.given("eta_M", first_order, note="bending by linear analysis")
    slenderness = next(step for step in buckling.steps if step.symbol == "lambda_p")
    growth = "min(max(lambda_p - 0.2, 0), 0.8)" if plastic else "0.6 * min(lambda_p, 1)"
    k = rule(f"k_yy = 1 + {growth} * min(eta_N, 1)", lambda_p=slenderness, eta_N=n)
    steps, bending = [n, c, m, k], "k_yy * eta_M"
    if second_order is not None:
        steps.append(rule.given("eta_II", second_order, note="bending with large deflections"))
        bending = f"min({bending}, eta_II)"
    return Check.between(
        "buckling_with_bending",
        "Buckling with bending",
        rule(f"eta = eta_N + c * {bending}", **{one.symbol: one for one in steps}),
        rule.given("limit", 1),
        steps,
        combination=buckling.combination,
        at=buckling.at,
    )


def calibration_factor(edition: Edition, known: SupportsFloat, computed: SupportsFloat) -> Step:
    note = "no credit is taken where the analysis falls short of the known value"
    return edition.buckling("k = min(rho / rho_check, 1)", "", note, rho=known, rho_check=computed)


def buckling_resistance(
    edition: Edition, k: SupportsFloat, R_k: SupportsFloat, gamma_M1: float
) -> Step:
    return edition.buckling("R_d = k * R_k / gamma_M1", k=k, R_k=R_k, gamma_M1=gamma_M1)
