"""The two methods of EN 1993-1-5 for stresses in a panel's plane, and the choice between them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...model.panel import Method, PanelCase
from ...model.stiffener import Stiffener
from ...result import Table
from .basis.critical import Criticals
from .basis.findings import Findings
from .basis.flanges import check_flange_induced
from .basis.girder import Loaded
from .effective_widths.patch_paths import with_least_shear
from .effective_widths.web_checks import check_effective_width, effective_widths_apply
from .reduced_stress import check_reduced_stress
from .slight_stress import check_with_slight_stress, share_across, without_stress_across
from .stiffeners.stiffened_bays import check_stiffened_along_y, check_stiffened_bays
from .stiffeners.stiffener_checks import add_checks, check_twisting, checks_as_rigid, note_taken
from .stiffeners.struts import check_end_stiffener, check_post

_TITLES: dict[Method, str] = {
    "reduced_stress": "Reduced stress",
    "effective_width": "Effective width",
}
_OF_NEITHER_METHOD = ("stiffener_twisting", "stiffener_yield", "flange_induced", "end_post")
_LEAST_SHEAR = (
    "The shear is raised to half the patch load of type a on a stiffener, as equilibrium demands."
)
_ALIKE = 0.8  # stiffeners above this fraction of the worst utilisation also become flexible


@dataclass
class Resistance:
    """`findings` has one entry for each combination. `values` and `tables` compare the methods."""

    method: Method
    findings: list[Findings]
    values: dict[str, float] = field(default_factory=dict)
    tables: list[Table] = field(default_factory=list)

    @property
    def limits(self) -> list[str]:
        return [limit for one in self.findings for limit in one.limits]

    @property
    def fails(self) -> bool:
        return any(c.valid and not c.holds for one in self.findings for c in one.marked_checks)

    def utilisation(self, without: Sequence[str] = ()) -> float:
        checks = (check for one in self.findings for check in one.checks)
        return max((check.utilisation for check in checks if check.id not in without), default=0.0)


def _by_reduced_stress(case: PanelCase, criticals: Criticals, one: Loaded) -> Findings:
    """If a transverse stiffener falls short, the panel is also checked as a whole."""
    findings, panel, stress = Findings(), case.panel, one.stress
    checks = checks_as_rigid(case, criticals, one)
    note_taken(checks, findings)
    # No rule says what makes a stiffener rigid if it is loaded along its length, or has a free end.
    rigid = not checks or (
        all(check.holds for own in checks.values() for check in own)
        and max(stress.sigma_y) <= 0
        and not stress.patches
        and all(edge.hold != "free" for edge in panel.edges[2:])
    )
    if rigid or case.rigid_stiffeners:
        add_checks(checks, findings)
    else:
        findings.warnings.append(
            "The transverse stiffeners count as flexible, so the panel is also checked as a whole."
        )
    check_reduced_stress(case, criticals, one, rigid, findings)
    check_stiffened_bays(case, criticals, one, findings)
    check_stiffened_along_y(case, criticals, one, findings)
    return findings


def _by_effective_widths(case: PanelCase, criticals: Criticals, one: Loaded) -> Findings:
    """Checks by effective widths, with each transverse stiffener rigid or flexible (9.3.3).

    While stiffeners govern, the weakest are made flexible. The lowest utilisation found is kept.
    """
    flexible: list[Stiffener] = []
    tried: list[Findings] = []
    while True:
        kept = tuple(each for each in case.panel.stiffeners if each not in flexible)
        held, findings = replace(case, panel=replace(case.panel, stiffeners=kept)), Findings()
        sheared = with_least_shear(held, one)
        if sheared != one:
            findings.assumptions.append(_LEAST_SHEAR)
        check_stiffened_bays(held, criticals, sheared, findings)
        check_effective_width(held, criticals, sheared, flexible, findings)
        web = findings.utilisation
        for each in flexible:  # it is used no more than the web
            findings.taken[each] = min(tried[0].taken[each], web)
            findings.stiffeners.append((each, web))
            findings.assumptions.append(
                f"The transverse stiffener at x = {each.at:g} mm counts as flexible (9.3.3(2)), "
                "and helps only against shear."
            )
        checks = checks_as_rigid(held, criticals, sheared)
        note_taken(checks, findings)
        add_checks(checks, findings)
        tried.append(findings)
        best = min(tried, key=lambda found: found.utilisation)
        # Under pressure they carry the other stiffeners, so they have to be rigid.
        if best.utilisation <= web or case.rigid_stiffeners or one.pressure:
            return best
        weak = max(web, _ALIKE * findings.utilisation)
        weakest = [each for each, own in checks.items() if any(c.utilisation > weak for c in own)]
        if not weakest:
            return best
        flexible += weakest


def resistance(case: PanelCase, criticals: Criticals, one: Loaded) -> Findings:
    """Checks one combination by the method that the case names."""
    method = _by_effective_widths if case.method == "effective_width" else _by_reduced_stress
    findings = method(case, criticals, one)
    check_twisting(case, one, findings)
    check_flange_induced(case, one.stress, findings)
    check_end_stiffener(case, one, findings)
    check_post(case, one, findings)
    if any(check.id in ("bearing_stiffener", "end_post") for check in findings.checks):
        findings.assumptions.append(
            "A stiffener under a load bears on the flange with its whole section, and both flanges "
            "are held sideways there."
        )
    return findings


def _by(
    method: Method, case: PanelCase, criticals: Criticals, combinations: Sequence[Loaded]
) -> Resistance:
    case = replace(case, method=method)
    return Resistance(method, [resistance(case, criticals, one) for one in combinations])


def _by_widths_in_auto(
    case: PanelCase, criticals: Criticals, combinations: Sequence[Loaded]
) -> Resistance:
    """Checks without a small stress along y, and then adds that stress's own utilisation."""
    eased = [without_stress_across(case, one) for one in combinations]
    found = _by("effective_width", case, criticals, eased)
    for one, findings in zip(combinations, found.findings, strict=True):
        if share := share_across(case, one):
            check_with_slight_stress(share, findings)
    return found


def _compared(chosen: Resistance, applying: list[Resistance]) -> Resistance:
    own = {one.method: one.utilisation(_OF_NEITHER_METHOD) for one in applying}
    values = {f"utilisation_{method}": value for method, value in own.items()}
    for findings in (findings for one in applying for findings in one.findings):
        values |= {name: min(v, values.get(name, v)) for name, v in findings.values.items()}
    outcomes = dict.fromkeys(own, "not needed") | {chosen.method: "governs"}
    rows = tuple(
        (title, own.get(method), outcomes[method] if method in own else "does not apply")
        for method, title in _TITLES.items()
    )
    table = Table("Methods", ("Method", "Utilisation", "Outcome"), rows)
    return replace(chosen, values=values, tables=[table])


def by_method(case: PanelCase, criticals: Criticals, combinations: Sequence[Loaded]) -> Resistance:
    """Checks all combinations. Either method is valid, so "auto" takes the lower utilisation.

    One method serves all combinations. Both share their buckling analyses.
    """
    if case.method != "auto":
        return _by(case.method, case, criticals, combinations)
    tried = [_by("reduced_stress", case, criticals, combinations)]
    eased = (without_stress_across(case, one) for one in combinations)
    if tried[0].limits or all(effective_widths_apply(case, one) for one in eased):
        tried.append(_by_widths_in_auto(case, criticals, combinations))
    if applying := [one for one in tried if not one.limits]:
        best = min(
            applying, key=lambda one: (one.utilisation(), one.utilisation(_OF_NEITHER_METHOD))
        )
        return _compared(best, applying)
    # Both methods are out of scope. A failure that is certain by one of them is still reported.
    best = min(tried, key=lambda one: (not one.fails, one.utilisation()))
    best.findings[0].limits += [limit for one in tried for limit in one.limits]
    return _compared(best, [])
