"""A small stress along y in the effective width method, as FEM results have in every web.

The method has no rule for it, so its own utilisation is added to that of the method.
"""

from dataclasses import replace

from ...codes.en1993_1_1 import IMPERFECTION
from ...codes.en1993_1_5 import plates
from ...model.panel import PanelCase
from ...result import Check
from ...steps import Clause, Step
from .basis.critical import transverse_stress
from .basis.findings import Findings
from .basis.girder import Loaded
from .effective_widths.web_checks import WEB_CHECKS

_RULE = Clause("Slight stress along y beside effective widths (own rule)")
_GREATEST_SHARE = 0.2


def share_across(case: PanelCase, loaded: Loaded) -> tuple[Step, ...]:
    """Steps that end with the utilisation by sigma_y alone; none if that is zero or not small.

    The plate is taken as a hinged column without stiffeners.
    """
    panel, sigma_y = case.panel, loaded.stress.sigma_y
    if not any(sigma_y) or any(edge.hold == "free" for edge in panel.edges):
        return ()
    known = {"f_y": panel.material.f_y, "gamma_M1": case.factors.gamma_M1}
    sigma_cr = _RULE.given("sigma_cr", transverse_stress(panel), "MPa", "under σ_y alone")
    slenderness = _RULE("lambda_c = sqrt(f_y / sigma_cr)", sigma_cr=sigma_cr, **known)
    Phi, chi_c = plates.column_reduction(slenderness, IMPERFECTION["a"])
    share = _RULE(
        "eta_y = max(sigma_c / chi_c, sigma_t) * gamma_M1 / f_y",
        "",
        "the greatest compression and tension along y",
        sigma_c=max(*sigma_y, 0),
        sigma_t=-min(*sigma_y, 0),
        chi_c=chi_c,
        **known,
    )
    return (sigma_cr, slenderness, Phi, chi_c, share) if share.value <= _GREATEST_SHARE else ()


def without_stress_across(case: PanelCase, loaded: Loaded) -> Loaded:
    """The loads without sigma_y if that is small, and unchanged otherwise."""
    if not share_across(case, loaded):
        return loaded
    return replace(loaded, stress=replace(loaded.stress, sigma_y=(0.0, 0.0)))


def check_with_slight_stress(share: tuple[Step, ...], findings: Findings) -> None:
    own = (check for check in findings.checks if check.id in WEB_CHECKS)
    worst = max(own, key=lambda check: check.utilisation)
    note = "eta_w is the greatest utilisation by effective widths"
    eta = _RULE("eta = eta_w + eta_y", "", note, eta_w=worst.utilisation, eta_y=share[-1])
    limit, title = _RULE.given("limit", 1), "With stress along y"
    check = Check.between("with_stress_across", title, eta, limit, share, at=worst.at)
    findings.add(check)
    if findings.limits:
        findings.doubt((check.id,))
