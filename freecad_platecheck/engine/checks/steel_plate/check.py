"""Analyses a steel plate and verifies it."""

import math
from dataclasses import replace

from ...errors import InputError
from ...model.analysis import PLASTIC
from ...model.steel_plate import SteelPlateCase
from ...progress import Progress, silent
from ...result import Chapter, Check, Reaction, Result, Table
from ...steps import ANALYSIS, INPUT
from ..materials import steel_steps
from ..plates import plate_analysis
from ..plates.plate_loads import idle_loads, with_some_load
from ..plates.plate_reactions import plate_reactions
from . import scope
from .analysis.analyses import Analysed, analyse
from .analysis.buckling import buckling_checks
from .analysis.model import PlateModel
from .analysis.paths import curve_of
from .column_like import with_bending
from .cycles import check_cycles
from .load_factors import gives_resistance, load_factor_checks
from .maps import SteelPlateMaps
from .records import steel_record
from .validity import governing_checks
from .verification import Verification


def _checks(verification: Verification) -> list[Check]:
    model, analysed, checks = verification.model, verification.analysed, []
    plastic = analysed.kind in PLASTIC
    if model.combinations.ultimate and plastic:
        linear = Verification(model, analyse(model, "LA"))
        checks += load_factor_checks(model, analysed)
        checks += [linear.shear(with_membrane=False)] if checks else []
    elif model.combinations.ultimate and analysed.complete:
        checks += [verification.plastic_limit(), verification.shear()]
    if analysed.kind != "GMNIA":
        buckling = buckling_checks(model)
        checks += [*buckling, *with_bending(model, analysed, buckling)]
    arrived = not plastic or all(analysed.traces[index].arrived for index in verification.service)
    if model.case.deflection_limit and analysed.complete and arrived:
        checks.append(verification.deflection(model.case.deflection_limit))
    return checks


def _has_values(analysed: Analysed) -> bool:
    plastic = analysed.traces if analysed.kind in PLASTIC else ()
    return analysed.complete and all(one.ending != "diverged" for one in plastic)


def _stresses(verification: Verification) -> list[float]:
    if verification.analysed.kind in PLASTIC:
        return [one.shown.stress for one in verification.analysed.traces]
    return [peak.value for peak in verification.elastic]


def _values(verification: Verification) -> dict[str, float]:
    model, analysed = verification.model, verification.analysed
    ultimate = model.combinations.ultimate
    values = {"f_y": model.case.material.f_y}
    if _has_values(analysed):
        values["w_max"] = max(peak.value for peak in verification.deflections)
        values["sigma_eq_max"] = max(_stresses(verification))
        values["error_estimate"] = analysed.error
    if modes := [model.modes[i] for i in ultimate or range(len(model.modes)) if model.modes[i]]:
        values["alpha_cr"] = min(mode.factor for mode in modes if mode)
    traces = analysed.to_limit
    if traces and all(map(gives_resistance, traces)):
        values["load_factor"] = min(one.factor for one in traces)
    return values


def _table(verification: Verification) -> Table:
    model, analysed = verification.model, verification.analysed
    columns: dict[str, list[str | float | None]] = {
        "Combination": [member.name for member in model.combinations.members],
        "Situation": [member.situation for member in model.combinations.members],
        "σ_eq [MPa]": [*_stresses(verification)],
        "w [mm]": [peak.value for peak in verification.deflections],
    }
    if any(model.modes):
        columns["α_cr"] = [mode.factor if mode else None for mode in model.modes]
    if analysed.kind in PLASTIC:
        columns["Load factor"] = [
            t.factor if gives_resistance(t) else None for t in analysed.traces
        ]
    return Table("Combinations", tuple(columns), tuple(zip(*columns.values(), strict=True)))


def _stepped(model: PlateModel, analysed: Analysed, checks: list[Check]) -> int | None:
    """The combination whose path is shown: one that ends below its loads, or else the worst."""
    if not analysed.traces:
        return None
    names = model.combinations.names
    ratios = [max((c.utilisation for c in checks if c.combination == n), default=0) for n in names]
    return max(range(len(names)), key=lambda i: (not analysed.traces[i].arrived, ratios[i]))


def _chapters(model: PlateModel, analysed: Analysed, stepped: int | None) -> list[Chapter]:
    case = model.case
    factors = ["gamma_M0", "gamma_M1"] if any(model.modes) else ["gamma_M0"]
    choices = [INPUT.given(name, getattr(case.factors, name)) for name in factors]
    chapters = [
        Chapter("Plate", (INPUT.given("t", case.thickness, "mm"), *steel_steps(case.material))),
        Chapter("National choices", (*choices, *model.combinations.steps)),
    ]
    if analysed.imperfections:
        shown = stepped if stepped in analysed.imperfections else min(analysed.imperfections)
        alpha_cr = ANALYSIS.given("alpha_cr", model.alpha_cr(shown), note=model.described(shown))
        chapters.append(Chapter("Imperfection", (alpha_cr, *analysed.imperfections[shown])))
    return [*chapters, plate_analysis.analysis_chapter(analysed)]


def _reactions(model: PlateModel, analysed: Analysed) -> tuple[tuple[Reaction, ...], list[str]]:
    """The reactions, and a warning if they come from a linear analysis in place of the main one."""
    plastic = analysed.traces if analysed.kind in PLASTIC else ()
    if analysed.complete and all(math.isclose(one.shown.factor, 1) for one in plastic):
        return plate_reactions(analysed.solution, model.combinations, analysed.kind == "LA"), []
    note = (
        f"The reactions are those of a linear analysis, as {analysed.kind} ends short of the loads."
    )
    return plate_reactions(model.linear.solution, model.combinations), [note]


def check(case: SteelPlateCase, progress: Progress = silent) -> Result:
    if case.frequency_limit and not case.material.density:
        raise InputError("A frequency limit needs the density of the material.")
    plate, loading = with_some_load(case.plate, case.loading)
    model = PlateModel(replace(case, plate=plate, loading=loading), progress)
    plate_analysis.require_probes_on_plate(case.plate, case.probes)
    analysed = analyse(model, case.analysis)
    verification = Verification(model, analysed)
    checks, values, cycled = (
        _checks(verification),
        _values(verification),
        check_cycles(model, analysed),
    )
    checks += cycled.checks

    vibration = None
    if model.section.mass:
        values["f_1"], vibration = plate_analysis.first_mode(analysed.solution, model.section.mass)
    if case.frequency_limit:
        least = INPUT.given("f_min", case.frequency_limit, "Hz")
        note = "of the unstressed plate, with its own mass only"
        found = model.edition.vibration.given("f_1", values["f_1"], "Hz", note)
        checks.append(Check.between("frequency", "Natural frequency", least, found))

    stepped, valued = _stepped(model, analysed, checks), _has_values(analysed)
    names = model.combinations.names
    idle = idle_loads(model.layout, model.combinations) if case.plate.loads else []
    reactions, notes = _reactions(model, analysed)
    return Result(
        case.name,
        "steel_plate",
        tuple(governing_checks(verification, checks, cycled)),
        values,
        tuple(map(verification.probe, case.probes)) if valued else (),
        (
            *idle,
            *notes,
            *scope.warnings(verification),
            *plate_analysis.analysis_warnings(analysed, checks),
        ),
        (*scope.limits(verification), *cycled.limits),
        (
            *scope.assumptions(verification),
            *cycled.assumptions,
            *plate_analysis.assumed_bearing(model.layout),
        ),
        tuple(_chapters(model, analysed, stepped)),
        (_table(verification),) if valued else (),
        SteelPlateMaps(steel_record(verification, vibration, checks, cycled.ratios, stepped)),
        curves=() if stepped is None else (curve_of(analysed.traces[stepped], names[stepped]),),
        reactions=reactions,
    )
