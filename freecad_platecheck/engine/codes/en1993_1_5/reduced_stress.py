"""EN 1993-1-5, 10: the reduced stress method. Compression is positive."""

from collections.abc import Iterable, Mapping

from ...steps import Clause, Step

RULE = Clause("EN 1993-1-5, 10")
NO_RESERVE = Clause("Reduced stress, taken as wholly column-like (own rule)")
_PATCH = Clause("Column-like buckling under a patch load (own rule)")


def reduced_strength(rho: float, f_y: float, gamma_M: float) -> Step:
    return RULE("sigma_Rd = rho * f_y / gamma_M", "MPa", rho=rho, f_y=f_y, gamma_M=gamma_M)


def strip_under_patch(sigma_E: Step, remaining: float, fixity: float) -> Step:
    """sigma_cr,c of a strip. If its load falls linearly to zero, it takes 1.88 times Euler's."""
    note = "r: the share of the stress that reaches the far edge; k: gain from restrained edges"
    equation = "sigma_cr_c = 1.88 / (1 + 0.88 * r) * k * sigma_E"
    return _PATCH(equation, "MPa", note, r=remaining, k=fixity, sigma_E=sigma_E)


def yield_factor(f_y: float, sigma_x: float, sigma_z: float, tau: float) -> Step:
    equation = "alpha_ult = f_y / sqrt(sigma_x^2 + sigma_z^2 - sigma_x * sigma_z + 3 * tau^2)"
    return RULE(equation, f_y=f_y, sigma_x=sigma_x, sigma_z=sigma_z, tau=tau)


def combined_factor(x: float, psi_x: float, z: float, psi_z: float, s: float) -> Step:
    """alpha_cr by expression 10.6. `x`, `z` and `s` are the inverses of the single factors."""
    p = "((1 + psi_x) * x + (1 + psi_z) * z) / 4"
    root = f"sqrt(({p})^2 + (1 - psi_x) * x^2 / 2 + (1 - psi_z) * z^2 / 2 + s^2)"
    equation = f"alpha_cr = 1 / ({p} + {root})"
    return RULE(
        equation,
        "",
        "x, z, s: each stress over its critical value",
        x=x,
        psi_x=psi_x,
        z=z,
        psi_z=psi_z,
        s=s,
    )


def slenderness(alpha_ult: Step, alpha_cr: Step) -> Step:
    return RULE("lambda_p = sqrt(alpha_ult / alpha_cr)", alpha_ult=alpha_ult, alpha_cr=alpha_cr)


def column_share(steps: Iterable[Step]) -> float:
    """How far the buckling in these steps is column-like, from 0 to 1.

    It is the weight of chi_c in expression 4.13. Each direction counts by its part of the
    utilisation.
    """
    found, share = {}, 0.0
    for step in steps:
        if step.symbol == "xi":
            share = (1 - step.value) ** 2
        elif step.symbol in ("rho_x", "rho_z"):
            found[step.symbol] = 1.0 if step.clause == NO_RESERVE.reference else share
            share = 0.0
        elif step.symbol in ("X", "Z", "eta"):
            found[step.symbol] = max(step.value, 0)
    weighted = found["rho_x"] * found["X"] + found["rho_z"] * found["Z"]
    return min(weighted / found["eta"], 1) if weighted else 0.0


def utilisation(
    stresses: Mapping[str, float],
    rho_x: float,
    rho_z: float,
    chi_w: float,
    f_y: float,
    gamma_M1: float,
    product: bool,
) -> tuple[Step, ...]:
    """The square root of expression 10.5, which is linear in the load. Tension is not reduced."""
    known = {**stresses, "f_y": f_y, "gamma_M1": gamma_M1, "chi_w": chi_w}
    known |= {
        "rho_x": rho_x if stresses["sigma_x"] > 0 else 1,
        "rho_z": rho_z if stresses["sigma_z"] > 0 else 1,
    }
    X = RULE("X = sigma_x * gamma_M1 / (rho_x * f_y)", **known)
    Z = RULE("Z = sigma_z * gamma_M1 / (rho_z * f_y)", **known)
    T = RULE("T = tau * gamma_M1 / (chi_w * f_y)", **known)
    V = RULE("V = rho_x * rho_z" if product and min(X.value, Z.value) > 0 else "V = 1", **known)
    return X, Z, T, V, RULE("eta = sqrt(X^2 + Z^2 - V * X * Z + 3 * T^2)", X=X, Z=Z, T=T, V=V)
