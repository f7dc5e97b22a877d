"""EN 1993-1-5, 4.4 and Annex E: the effective width of a flat wall. Compression is positive."""

from dataclasses import dataclass

from ...model.cold_formed import BelowYield
from ...steps import Clause, Step

_INTERNAL = Clause("EN 1993-1-5, Table 4.1")
_OUTSTAND = Clause("EN 1993-1-5, Table 4.2")
_REDUCTION = Clause("EN 1993-1-5, 4.4(2)")
_BELOW_YIELD = Clause("EN 1993-1-5, 4.4(4)")
_ANNEX_E = Clause("EN 1993-1-5, Annex E")
_ANNEX_E_OUTSTAND = Clause("EN 1993-1-5, Annex E (outstands)")


@dataclass(frozen=True)
class Wall:
    """`stress_level` is the greatest compression over f_y / gamma_M0. A known `sigma_cr` from an
    analysis replaces the buckling coefficient."""

    b_p: float
    t: float
    f_y: float
    psi: float = 1.0
    stress_level: float = 1.0
    below_yield: BelowYield = "4.4(4)"
    sigma_cr: float | None = None


@dataclass(frozen=True)
class EffectiveWidth:
    """`lost` is the ineffective part, measured from the more compressed edge of an internal wall
    and from the supported edge of an outstand. `closeness` is the slenderness over the greatest
    slenderness of a fully effective wall."""

    rho: float
    lost: tuple[float, float]
    closeness: float
    steps: tuple[Step, ...]


def internal_buckling_coefficient(psi: float) -> Step:
    if psi >= 0:
        return _INTERNAL("k_sigma = 8.2 / (1.05 + psi)", psi=psi)
    if psi >= -1:
        return _INTERNAL("k_sigma = 7.81 - 6.29 * psi + 9.78 * psi^2", psi=psi)
    # The table ends at -3; keeping that value beyond it is safe.
    return _INTERNAL("k_sigma = 5.98 * (1 - psi)^2", psi=max(psi, -3))


def outstand_buckling_coefficient(psi: float, peak_at_tip: bool) -> Step:
    if peak_at_tip:
        return _OUTSTAND("k_sigma = 0.57 - 0.21 * psi + 0.07 * psi^2", psi=max(psi, -3))
    if psi >= 0:
        return _OUTSTAND("k_sigma = 0.578 / (psi + 0.34)", psi=psi)
    return _OUTSTAND("k_sigma = 1.7 - 5 * psi + 17.1 * psi^2", psi=max(psi, -1))


def slenderness(wall: Wall, k_sigma: float) -> Step:
    if wall.sigma_cr:
        return _REDUCTION("lambda_p = sqrt(f_y / sigma_cr)", f_y=wall.f_y, sigma_cr=wall.sigma_cr)
    equation = "lambda_p = b_p / t / (28.4 * sqrt(235 / f_y) * sqrt(k_sigma))"
    return _REDUCTION(equation, b_p=wall.b_p, t=wall.t, f_y=wall.f_y, k_sigma=k_sigma)


def _internal_limit(psi: float) -> float:
    """The greatest slenderness at which an internal wall is fully effective."""
    return float(0.5 + (0.085 - 0.055 * max(psi, -3)) ** 0.5)


def reduction(lambda_p: float, wall: Wall, outstand: bool) -> tuple[Step, ...]:
    """The last step is rho."""
    psi, steps = max(wall.psi, -3), []
    limit = 0.748 if outstand else _internal_limit(psi)
    name, reduced = "lambda_p", lambda_p
    if wall.stress_level < 0.9999:
        equation, note = "lambda_red = lambda_p * sqrt(level)", "level = σ_com,Ed γ_M0 / f_y"
        steps = [_BELOW_YIELD(equation, "", note, lambda_p=lambda_p, level=wall.stress_level)]
        name, reduced = "lambda_red", steps[0].value
    by_annex = bool(steps) and wall.below_yield == "annex_E"
    if reduced <= limit:
        return (*steps, _REDUCTION.given("rho", 1, note=f"slenderness at most {limit:.3f}"))
    rho = f"({name} - {'0.188' if outstand else '0.055 * (3 + psi)'}) / {name}^2"
    clause = _REDUCTION
    if by_annex:
        rho += " + 0.18 * (lambda_p - lambda_red) / (lambda_p - 0.6)"
        clause = _ANNEX_E_OUTSTAND if outstand else _ANNEX_E
    return (*steps, clause(f"rho = min({rho}, 1)", lambda_p=lambda_p, lambda_red=reduced, psi=psi))


def _compressed_width(wall: Wall, clause: Clause) -> Step:
    if wall.psi >= 0:
        return clause.given("b_c", wall.b_p, "mm", f"all of b_p, ψ = {wall.psi:.3g}")
    return clause("b_c = b_p / (1 - psi)", "mm", b_p=wall.b_p, psi=wall.psi)


def internal_wall(wall: Wall) -> EffectiveWidth:
    k_sigma = internal_buckling_coefficient(wall.psi)
    lambda_p = slenderness(wall, k_sigma.value)
    *before, rho = reduction(lambda_p.value, wall, outstand=False)
    b_c = _compressed_width(wall, _INTERNAL)
    b_eff = _INTERNAL("b_eff = rho * b_c", "mm", rho=rho, b_c=b_c)
    share = "2 * b_eff / (5 - psi)" if wall.psi >= 0 else "0.4 * b_eff"
    b_e1 = _INTERNAL(f"b_e1 = {share}", "mm", b_eff=b_eff, psi=wall.psi)
    lost = (b_e1.value, b_e1.value + b_c.value - b_eff.value)
    steps = (k_sigma, lambda_p, *before, rho, b_c, b_eff, b_e1)
    return EffectiveWidth(rho.value, lost, lambda_p.value / _internal_limit(wall.psi), steps)


def outstand_wall(wall: Wall, peak_at_tip: bool, k_sigma: Step | None = None) -> EffectiveWidth:
    """The effective width of an outstand. Pass `k_sigma` for a lip, which has its own rule."""
    k_sigma = k_sigma or outstand_buckling_coefficient(wall.psi, peak_at_tip)
    lambda_p = slenderness(wall, k_sigma.value)
    *before, rho = reduction(lambda_p.value, wall, outstand=True)
    b_c = _compressed_width(wall, _OUTSTAND)
    b_eff = _OUTSTAND("b_eff = rho * b_c", "mm", rho=rho, b_c=b_c)
    end = wall.b_p if peak_at_tip else b_c.value
    lost = (end - (b_c.value - b_eff.value), end)
    steps = (k_sigma, lambda_p, *before, rho, b_c, b_eff)
    return EffectiveWidth(rho.value, lost, lambda_p.value / 0.673, steps)
