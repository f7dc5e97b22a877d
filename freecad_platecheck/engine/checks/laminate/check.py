"""Runs the analysis of a laminated plate and verifies it."""

from dataclasses import replace
from typing import get_args

import numpy as np

from ...arrays import Array
from ...codes import nds2015
from ...codes.laminate_ratios import SPLIT, TOTAL
from ...maps import envelope
from ...mechanics.laminate.stiffness import LayupStiffness
from ...mechanics.laminate.stresses import FACES
from ...mechanics.plate.discretisation.layout import lay_out
from ...mechanics.plate.solution import STATE, Solution, W
from ...mechanics.plate.statics import Accuracy, Statics, rough_solution, solve_statics
from ...model.actions import Situation
from ...model.bays import Bay, bays_of
from ...model.laminate import LaminateCase
from ...model.plate import Plate, Probe
from ...progress import Progress, silent
from ...result import Chapter, Check, Result
from ..idle_loads import NO_ULTIMATE
from ..loading import Combinations, combine
from ..plates import edge_loads, plate_analysis
from ..plates.plate_loads import idle_loads, unloaded, with_some_load
from ..plates.plate_maps import plate_record
from ..plates.plate_reactions import plate_reactions
from . import cautions, description, patterns
from .deflections import Deflections, situation_of
from .doors import has_loaded_notches, with_loads_on_top
from .maps import LaminateMaps
from .strength import crossings
from .strength.layers import LayerStresses
from .strength.stability import check_stability, solve_with_modes
from .strength.strengths import Strengths
from .strength.stress_checks import StressChecks
from .vibration import check_vibration

# The strengths that weight the five stresses in the error estimate, with default values.
_WEIGHED = {"f_t_0": 14, "f_t_90": 0.4, "f_xy": 4, "f_v": 4, "f_R": 1}
_LOADS_ON_TOP = "The edge stress is taken as a line load on the edge opposite the doors."


def _loading(case: LaminateCase, bays: list[Bay]) -> tuple[Plate, Combinations]:
    """The plate with its imposed loads split by span, and the load combinations."""
    loading = case.loading
    by_asce = (
        (lambda actions: nds2015.combinations(actions, case.nds.method))
        if case.standard == "NDS 2015"
        else None
    )
    wanted = set(map(situation_of, case.deflections.ratios))
    service = [situation for situation in get_args(Situation) if situation in wanted]
    combinations = combine(case.plate.cases, loading, service, by_asce)
    imposed = {a.case for a in loading.actions if a.category.startswith("imposed")}
    if loading.combinations or not (case.span_by_span and imposed and len(bays) > 1):
        return case.plate, combinations
    plate = patterns.split_loads(case.plate, bays, imposed)
    return plate, patterns.patterned(combinations, plate, bays)


def _layer(
    case: LaminateCase, stiffness: LayupStiffness, strengths: Strengths, index: int
) -> LayerStresses:
    layer, shears = case.layup.layers[index], dict[str, Array]()
    if crossings.has_loaded_crossings(case) and not layer.material.isotropic:
        shears = crossings.in_plane_shears(stiffness, index)
    by_prg_320 = case.standard == "NDS 2015" and strengths.category(layer) == "CLT"
    if by_prg_320 and (gross := crossings.gross_rolling_shear(case.layup, index)) is not None:
        shears["tau_s"] = gross
    of_the_stack = {name: np.array([row, -row]) for name, row in shears.items()}
    if index in strengths.faces:
        of_the_stack["sigma_w"] = strengths.faces[index].compression(stiffness)
    return LayerStresses.of(
        stiffness, index, case.equivalent_stress, case.bending_rule, of_the_stack
    )


def _accuracy(
    case: LaminateCase, layers: list[LayerStresses], combinations: Combinations
) -> Accuracy:
    """The aim of mesh refinement. Each stress resultant is weighted by the ratio it causes."""
    weights = np.zeros(len(STATE))
    for given, layer in zip(case.layup.layers, layers, strict=True):
        known = given.material.strengths
        strengths = np.array([known.get(name) or usual for name, usual in _WEIGHED.items()])
        if layer.isotropic:
            strengths = np.full(5, known.get("f_eqv") or 100)
        weights[:W] = np.maximum(
            weights[:W], (np.abs(layer.operator) / strengths[:, None]).max(axis=(0, 1))
        )
    if case.plate.theory == "kirchhoff":
        weights[3:5] *= 0.3  # there, shear is a derivative of the moments and converges slowly
    gauges = [np.eye(len(STATE))[W:], np.diag(weights)[:W]]
    return Accuracy(
        np.unique(combinations.factors, axis=1), gauges, [probe.at for probe in case.probes]
    )


def _probe(
    probe: Probe, layers: list[LayerStresses], combinations: Combinations, solution: Solution
) -> dict[str, float]:
    states = solution.at(probe.at) @ combinations.factors_of(probe.combination)
    sides = dict(zip(STATE, states.T, strict=True))
    if probe.layer:
        stresses = layers[probe.layer - 1].stresses(states)
        sides |= {key: values[FACES.index(probe.face)] for key, values in stresses.items()}
    return {key: float(envelope(values)) for key, values in sides.items()}


def _limits(
    case: LaminateCase, stiffness: LayupStiffness, combinations: Combinations, span: float
) -> list[str]:
    limits = [
        f"Layer {number} has no {', '.join(missing)}, so its stresses are not checked."
        for number, layer in enumerate(case.layup.layers, 1)
        if (missing := layer.material.missing_strengths)
    ]
    if not combinations.ultimate:
        limits.append(NO_ULTIMATE)
    if has_loaded_notches(case.plate):
        limits.append(
            "Edge stresses act on the whole outline, also within its notches, so no force "
            "goes round them. For a wall with a door, put a line load in the plane on its top."
        )
    if stiffness.slips_over(span):
        softness = [min(one.material.G_xz, one.material.G_yz) for one in case.layup.layers]
        limits.append(
            f"Layer {np.argmin(softness) + 1} is too soft in shear for the layers to act together "
            f"over {span:.0f} mm. Check them as loose layers (coupled = false)."
        )
    return limits


def _with_slip(checks: list[Check]) -> list[Check]:
    """Layers that slip bend more than computed, so only normal stress checks stay valid."""
    normal = (SPLIT.id, TOTAL.id, "normal_90", "bending_0", "bending_90", "axial_0", "axial_90")
    return [replace(check, valid=check.valid and check.id in normal) for check in checks]


def check(case: LaminateCase, progress: Progress = silent) -> Result:
    has_loads = bool(case.plate.loads)
    plate, loading = with_some_load(case.plate, case.loading)
    case = replace(case, plate=with_loads_on_top(plate), loading=loading)
    loads_moved = case.plate is not plate
    layup, strengths, bays = case.layup, Strengths(case), bays_of(case.plate)
    stiffness = LayupStiffness(layup, case.plate.region.shorter_side)
    layers = [_layer(case, stiffness, strengths, index) for index in range(len(layup.layers))]
    k_def = strengths.k_def
    plate, combinations = _loading(case, bays)
    corners = () if isinstance(case.deflections.plane, str) else case.deflections.plane
    plate_analysis.require_probes_on_plate(plate, [*case.probes, *map(Probe, corners)])
    layout, accuracy = lay_out(plate), _accuracy(case, layers, combinations)

    if edge_loads.may_be_swallowed(plate):
        edge_loads.require_some_stress(rough_solution(layout, stiffness.section))

    def solve(size: float | None) -> Statics:
        wanted = replace(accuracy, largest_element=size)
        return solve_statics(layout, stiffness.section, wanted, progress)

    statics, modes = solve_with_modes(case, combinations, solve)
    solution = statics.solution

    stresses = StressChecks(case, layers, combinations, solution, progress)
    deflections = Deflections(case, combinations, solution, bays, k_def)
    categories = [strengths.category(layer) for layer in layup.layers]
    stability = check_stability(
        case, stiffness, layers, combinations, solution, modes, stresses.design, categories
    )
    checks = [*stresses.checks, *stability.checks, *deflections.governing]
    limits = _limits(case, stiffness, combinations, deflections.typical_span)
    limits += edge_loads.swallowed(solution, combinations) or stability.limits
    limits += unloaded(solution, combinations)
    limits += crossings.about_loose_boards(case, solution)
    w_max = max(
        peak.value for peak in solution.peaks(lambda s: abs(s[..., W]), combinations.factors)
    )
    values = description.stiffness_values(stiffness) | {
        "w_max": w_max,
        "error_estimate": statics.error,
    }
    if stresses.checks:
        values["utilisation_stress"] = max(check.utilisation for check in stresses.checks)
    if "total_0" in stresses.beside:
        values["utilisation_total_stress"] = stresses.beside["total_0"].utilisation
    if stability.alpha_cr:
        values["alpha_cr"] = stability.alpha_cr
    mode = None
    if layup.mass:
        # If the floor's mode is drawn instead, the faster solution of lower order is enough.
        bare = statics.coarser if case.vibration else solution
        values["f_1"], mode = plate_analysis.first_mode(bare, layup.mass)
    if case.vibration:
        floor = check_vibration(case, case.vibration, stiffness, solution, deflections, bays)
        checks, limits = checks + floor.checks, limits + floor.limits
        values["f_1_floor"], mode = floor.f_1, floor.mode

    if stiffness.slips_over(deflections.typical_span):
        checks = _with_slip(checks)

    # The warnings count the loads as the user gave them, not as they were shared among the spans.
    as_given = layout if plate is case.plate else lay_out(case.plate)
    record = plate_record(solution, combinations, mode, stability.mode) | {
        "layers": [vars(layer) for layer in layers],
        "strengths": {
            f"{index} {which}": found for (index, which), found in stresses.design.items()
        },
        "deflection_ratios": deflections.ratios,
    }
    warnings = [
        *(idle_loads(as_given, combinations) if has_loads else ()),
        *stresses.warnings(),
        *combinations.warnings,
        *cautions.about_theory(case, stiffness, deflections.typical_span, w_max),
        *cautions.about_deflection(case, combinations),
        *cautions.about_plate(case),
        *cautions.about_edition(case, checks),
        *strengths.warnings(combinations),
        *cautions.about_layup(stiffness),
    ]
    tables = [
        *stresses.tables(),
        deflections.table(),
        description.layer_table(layup),
        description.parts_list(layup, plate.region.area),
    ]
    rule = (
        "axial and bending stress checked separately in each layer"
        if case.bending_rule == "split"
        else "total stress over f_m"
    )
    return Result(
        case.name,
        "laminate",
        tuple(checks),
        values,
        tuple(_probe(probe, layers, combinations, solution) for probe in case.probes),
        (*warnings, *plate_analysis.analysis_warnings(statics, checks)),
        tuple(limits),
        (
            f"Linear elastic analysis. Standard: {case.standard}. Along the grain: {rule}.",
            "Supports hold both ways, so corners do not lift.",
            *([_LOADS_ON_TOP] if loads_moved else []),
            *plate_analysis.assumed_bearing(layout),
            *plate_analysis.assumed_averaging(solution),
        ),
        (
            description.stiffness_chapter(stiffness),
            Chapter("National choices", (k_def, *combinations.steps)),
            plate_analysis.analysis_chapter(statics),
        ),
        tuple(table for table in tables if table.rows),
        LaminateMaps(record),
        reactions=plate_reactions(solution, combinations),
    )
