"""The two methods of EN 1993-1-5 for stresses in a panel's plane, and the choice between them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from ...model.panel import Method, PanelCase
from ...result import Table
from .critical import Criticals
from .findings import Findings
from .flanges import check_flange_induced
from .girder import Loaded
from .reduced_stress import check_reduced_stress
from .stiffener_checks import check_stiffeners
from .web_checks import check_effective_width, effective_widths_apply

_TITLES: dict[Method, str] = {
    "reduced_stress": "Reduced stress",
    "effective_width": "Effective width",
}
_OF_NEITHER_METHOD = ("stiffener_twisting", "flange_induced")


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


def resistance(case: PanelCase, criticals: Criticals, one: Loaded) -> Findings:
    """Of one combination, by the one method that the case names."""
    findings = Findings()
    rigid = check_stiffeners(case, criticals, one, findings)
    if case.method == "effective_width":
        check_effective_width(case, criticals, one, findings)
    else:
        check_reduced_stress(case, criticals, one, rigid, findings)
    check_flange_induced(case, one.stress, findings)
    return findings


def _by(
    method: Method, case: PanelCase, criticals: Criticals, combinations: Sequence[Loaded]
) -> Resistance:
    case = replace(case, method=method)
    return Resistance(method, [resistance(case, criticals, one) for one in combinations])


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
    """Either method proves a panel, so "auto" takes the one that gives the lower utilisation.

    One method serves all combinations. Both share their buckling analyses.
    """
    if case.method != "auto":
        return _by(case.method, case, criticals, combinations)
    tried = [_by("reduced_stress", case, criticals, combinations)]
    if tried[0].limits or all(effective_widths_apply(case, one) for one in combinations):
        tried.append(_by("effective_width", case, criticals, combinations))
    if applying := [one for one in tried if not one.limits]:
        best = min(
            applying, key=lambda one: (one.utilisation(), one.utilisation(_OF_NEITHER_METHOD))
        )
        return _compared(best, applying)
    # Neither can prove the panel, so a failure that is certain by one of them stands.
    best = min(tried, key=lambda one: (not one.fails, one.utilisation()))
    best.findings[0].limits += [limit for one in tried for limit in one.limits]
    return _compared(best, [])
