"""Checks a panel: its buckling modes, its resistance, and the size of its stiffeners."""

from dataclasses import replace

from ...mechanics.panel.buckling import Buckling
from ...model.actions import DESIGN, Loading
from ...model.panel import PanelCase, PanelLoad
from ...progress import Progress, silent
from ...result import Chapter, Result, Table, governing_by_id
from ...steps import ANALYSIS, INPUT, Step
from ..idle_loads import NO_LOAD, NO_SERVICE, NO_ULTIMATE, zero_load_warnings
from ..loading import Combinations, combine
from ..materials import steel_steps
from .basis.critical import Criticals
from .basis.findings import Findings
from .basis.girder import Loaded, loaded
from .effective_widths.effective_width import panel_shear_lag
from .maps import panel_maps
from .methods import Resistance, by_method
from .pressure.check import Situation, check_pressure
from .reactions import patch_reactions, pressure_reactions
from .sizing import Sized, size_stiffeners
from .stiffeners.struts import with_true_end_post

_MODES = 4
_EITHER_METHOD = (
    "Reduced stress and effective widths are both tried, where they apply. The one that gives the "
    "lower utilisation governs."
)


def _chapters(case: PanelCase, choices: tuple[Step, ...], modes: Buckling | None) -> list[Chapter]:
    panel = case.panel
    sizes = [
        INPUT.given(name, value, "mm")
        for name, value in (("a", panel.length), ("b", panel.width), ("t", panel.thickness))
    ]
    factors = [INPUT.given(name, value) for name, value in vars(case.factors).items()]
    chapters = [
        Chapter("Panel", (*sizes, *steel_steps(panel.material), *factors, *panel_shear_lag(case)))
    ]
    if choices:
        chapters.append(Chapter("National choices", choices))
    if modes:
        steps = [
            ANALYSIS.given("alpha_cr", factor, note=f"mode {n + 1}, {modes.kind(n)}")
            for n, factor in enumerate(modes.factors)
        ]
        steps.append(ANALYSIS.given("error", 100 * modes.error, "%", "change from the grid before"))
        chapters.append(Chapter("Elastic buckling", tuple(steps)))
    return chapters


def _assumptions(case: PanelCase) -> tuple[str, ...]:
    closed = any(one.closed for one in case.panel.stiffeners) and not case.closed_torsion
    found = {
        f"Method: {case.method.replace('_', ' ')}. Stresses hold along the whole panel.": True,
        "Stiffeners are continuous, of the plate's grade, and held in shape at their ends.": bool(
            case.panel.stiffeners
        ),
        "The resistance takes no credit for the torsion of closed stiffeners.": closed,
        "Stiffeners are checked against twisting at their design stress, not at f_y as 9.2.1 "
        "has it.": case.twisting_at_design_stress,
    }
    return tuple(text for text, applies in found.items() if applies)


def _loaded(case: PanelCase, combinations: Combinations, name: str | None) -> Loaded:
    factors = dict(zip(combinations.cases, combinations.factors_of(name).tolist(), strict=True))
    return loaded(case, name or combinations.names[0], factors)


def _situations(
    case: PanelCase, combinations: Combinations, criticals: Criticals
) -> tuple[list[Situation], Resistance]:
    """The combinations to check. Deflection uses the ultimate ones if there are no others."""
    strong = combinations.ultimate or combinations.service
    bent = combinations.service if any(load.pressure for load in case.loads) else []
    loads = {n: _loaded(case, combinations, combinations.names[n]) for n in [*strong, *bent]}
    resisted = by_method(case, criticals, [loads[which] for which in strong])
    findings = dict(zip(strong, resisted.findings, strict=True))
    return [
        Situation(one, which in strong, which in (bent or strong), findings.get(which, Findings()))
        for which, one in loads.items()
    ], resisted


def _stiffener_table(case: PanelCase) -> list[Table]:
    stiffeners = enumerate(case.panel.stiffeners, 1)
    rows = tuple((n, one.along, one.at, one.section.name, one.side) for n, one in stiffeners)
    heads = ("No.", "Along", "At [mm]", "Section", "Side")
    return [Table("Stiffeners", heads, rows)] if rows else []


def _zero_loads(case: PanelCase) -> list[int]:
    """The numbers of the user's loads that are zero."""
    given = [load for load in case.loads if not case.from_structure or load.case == DESIGN]
    return [number for number, load in enumerate(given, 1) if load.is_zero]


def check(case: PanelCase, progress: Progress = silent) -> Result:
    if not case.loads:
        case = replace(case, loads=(PanelLoad(),), loading=Loading())
    cases = tuple(dict.fromkeys(load.case for load in case.loads))
    combinations = combine(cases, case.loading, ["characteristic"] if case.deflection_limit else [])
    case, post_warnings = with_true_end_post(case)
    criticals = Criticals(case, progress)
    stresses = [
        _loaded(case, combinations, combinations.names[which]).stress
        for which in combinations.ultimate or combinations.service
    ]
    analyses = (criticals.analysis(case.panel, one, _MODES, whole_torsion=True) for one in stresses)
    modes = min(filter(None, analyses), key=lambda found: found.factor, default=None)
    situations, resisted = _situations(case, combinations, criticals)
    choice = (_EITHER_METHOD,) if case.method == "auto" else ()
    case = replace(case, method=resisted.method)
    pressed = check_pressure(
        case, criticals, situations, lambda name: _loaded(case, combinations, name), progress
    )
    sized = size_stiffeners(case, case.sizing, stresses, progress) if case.sizing else Sized()

    findings = [one.findings for one in situations]
    if case.out_of_scope:  # the structure knows of a further load, or a further way to fail
        for found in findings:
            found.doubt((check.id for check in found.checks), 1)
    unloaded = not case.from_structure and all(
        one.loaded.is_zero for one in situations if one.strength
    )
    checks = (
        replace(check, combination=one.loaded.name)
        for one in situations
        for check in one.findings.marked_checks
        if not (unloaded and one.strength)
    )
    values = {"alpha_cr": modes.factor} if modes else {}
    for name in dict.fromkeys(name for one in findings for name in one.values):
        values[name] = min(one.values[name] for one in findings if name in one.values)
    limits = [*case.out_of_scope, *(limit for one in findings for limit in one.limits)]
    if not combinations.ultimate:
        limits.append(NO_ULTIMATE)
    warnings = [*combinations.warnings, *post_warnings]
    warnings += [warning for one in findings for warning in one.warnings]
    assumed = dict.fromkeys(text for one in findings for text in one.assumptions)
    if unloaded:
        limits = limits or [NO_LOAD]
    else:
        warnings += zero_load_warnings(_zero_loads(case))
    ultimate = tuple(combinations.names[which] for which in combinations.ultimate)
    if case.deflection_limit and pressed.values and not combinations.service:
        warnings.append(NO_SERVICE)
    return Result(
        case.name,
        "panel",
        tuple(governing_by_id(checks)),
        values | resisted.values | pressed.values | sized.values,
        tuple(pressed.probes),
        tuple(dict.fromkeys([*warnings, *sized.warnings])),
        tuple(dict.fromkeys(limits)),
        (*choice, *_assumptions(case), *assumed, *pressed.assumptions),
        tuple(_chapters(case, combinations.steps, modes)),
        (*resisted.tables, *sized.tables, *pressed.tables, *_stiffener_table(case)),
        panel_maps(case, situations, modes, pressed),
        curves=(*sized.curves, *pressed.curves),
        reactions=(
            *pressure_reactions(case.panel, pressed.edge_forces, ultimate),
            *patch_reactions([one.loaded for one in situations], ultimate),
        ),
    )
