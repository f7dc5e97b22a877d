"""Chooses the analysis of a steel plate, and runs it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ....arrays import Array
from ....codes.en1993_1_7 import in_plane_reason
from ....errors import AnalysisError
from ....mechanics.mesh.mesh import Mesh
from ....mechanics.nonlinear.collapse import ORDERS, solve_collapse
from ....mechanics.nonlinear.large_deflection import (
    PATH_ORDER,
    elastic_trace,
    solve_large_deflection,
)
from ....mechanics.nonlinear.limits import GREATEST_ROTATION, SECOND_ORDER
from ....mechanics.nonlinear.plastic import PlasticPlate
from ....mechanics.nonlinear.plasticity import Yielding
from ....mechanics.nonlinear.sizing import half_wave, suit_waves
from ....mechanics.nonlinear.trace import Bounds, Listener, Run, Trace, solution_of, trace
from ....mechanics.plate.discretisation.meshing import PlateMeshing
from ....mechanics.plate.solution import Solution, W
from ....mechanics.plate.system import PlateSystem
from ....model.analysis import IMPERFECT, PLASTIC
from ....progress import Drawn
from ....steps import Step, rounded
from . import stresses
from .buckling import share_beyond_linear_theory
from .imperfections import imperfection
from .model import PlateModel
from .paths import GREATEST_STRAIN, curve_of


@dataclass(frozen=True)
class Analysed:
    """The result of one type of analysis.

    `factors` turn the columns of the solution into the combinations. `complete` is false if an
    elastic path ends below its loads. `notes` become warnings. `failure` says why the nonlinear
    analysis failed, if a linear one is given in its place.
    """

    kind: str
    solution: Solution
    factors: Array
    error: float
    runs: Sequence[Run] = ()
    traces: Sequence[Trace] = ()
    rotations: Sequence[float] = ()
    complete: bool = True
    imperfections: dict[int, tuple[Step, ...]] = field(default_factory=dict)
    notes: tuple[str, ...] = ()
    failure: str = ""

    @property
    def to_limit(self) -> list[Trace]:
        return [one for run, one in zip(self.runs, self.traces, strict=True) if run.to_limit]

    def states(self, combination: int) -> Array:
        return np.asarray(self.solution.samples[1] @ self.factors[:, combination])


def _listener(model: PlateModel, run: Run) -> Listener:
    def listen(so_far: Trace) -> None:
        stage = Drawn(f"Load factor {so_far.factor:.2f}").showing(curve_of(so_far))
        share = so_far.factor / (1 + so_far.factor) if run.to_limit else so_far.factor
        model.progress(share, stage)

    return listen


def _runs(model: PlateModel, kind: str) -> tuple[list[Run], dict[int, tuple[Step, ...]]]:
    runs, amplitudes = [], {}
    for index, mode in enumerate(model.modes):
        to_limit = kind in PLASTIC and index in model.combinations.ultimate and model.loads(index)
        # A flat plate stays flat, and the rules for buckling cover what it does beyond that.
        flat = model.case.analysis == "auto" and kind == "GNA" and not model.bends(index)
        large = kind != "MNA" and not flat
        alpha_cr = model.alpha_cr(index) if large else math.inf
        run = Run(model.combinations.factors[:, index], None, alpha_cr, to_limit, large)
        if mode and kind in IMPERFECT:
            slopes, amplitudes[index] = imperfection(model, index, mode)
            run = replace(run, imperfection=slopes)
        runs.append(run)
    return runs, amplitudes


def _severity(model: PlateModel, index: int, run: Run, one: Trace) -> tuple[float, float]:
    case, combinations = model.case, model.combinations
    if one.ending == "diverged":
        return math.inf, 0.0
    if run.to_limit or not one.arrived:
        return 1 / max(one.factor, 1e-9), 0.0
    ratio = abs(one.shown.w) / (case.deflection_limit or 1e9)
    if index not in combinations.ultimate:
        return 0.0, ratio
    stress = stresses.face_stress(solution_of([one.shown]).samples[1][..., 0], case.thickness)
    return 0.0, max(stress.max() / case.material.f_y, ratio * (not combinations.service))


def _with_worse_signs(
    model: PlateModel, runs: Sequence[Run], tracer: Callable[[Run], Trace]
) -> tuple[list[Run], list[Trace]]:
    """Try both signs of each imperfection, and keep the worse. Without bending they are alike."""
    chosen = []
    for index, run in enumerate(runs):
        tried = [(run, tracer(run))]
        if run.imperfection and model.bends(index):
            other = replace(run, imperfection=run.imperfection.scaled(-1))
            tried.append((other, tracer(other)))
            tried.sort(key=lambda pair: _severity(model, index, *pair))
        chosen.append(tried[-1])
    return [run for run, _ in chosen], [one for _, one in chosen]


def _meshing_for_modes(model: PlateModel, share: float) -> PlateMeshing:
    meshing = model.meshing()
    modes = [mode for mode in model.modes if mode and mode.factor < 10 * SECOND_ORDER]
    if modes:
        suit_waves(meshing, modes[0].solution.system.space, [m.shape for m in modes], share)
    return meshing


def _elastic(model: PlateModel, kind: str) -> Analysed:
    runs, amplitudes = _runs(model, kind)
    meshing = _meshing_for_modes(model, 0.6)
    system, identity = model.system(meshing.mesh, PATH_ORDER), np.eye(len(runs))
    runs, traces = _with_worse_signs(
        model, runs, lambda run: elastic_trace(system, run, _listener(model, run))
    )
    shown = solution_of([one.shown for one in traces])
    suit_waves(meshing, system.space, list(shown.displacements.T), 0.6)
    # The change from one order less overstates the error far more than in a linear analysis.
    accuracy = model.accuracy(identity, 1 if model.shear_matters(shown, identity) else 0)
    accuracy = replace(accuracy, tolerance=0.025)
    found = solve_large_deflection(model.system, meshing, runs, traces, accuracy, model.progress)
    short = Analysed(kind, shown, identity, 0.0, runs, traces, (), False, amplitudes)
    if found.statics is None:
        return short
    notes = tuple(
        f"Under {model.described(index)} the plate wrinkles or snaps on its way; the results are "
        "those of the stable shape in which it comes to rest."
        for index in np.flatnonzero(found.snapped).tolist()
    )
    return replace(
        short,
        solution=found.statics.solution,
        error=found.statics.error,
        rotations=found.rotations,
        complete=True,
        notes=notes,
    )


def plastic_plate(model: PlateModel, run: Run, system: PlateSystem, gamma: float) -> PlasticPlate:
    case, steel = model.case, model.case.material
    yielding = Yielding(steel.E, steel.nu, steel.f_y / gamma, case.hardening)
    return PlasticPlate(system, yielding, run.initial_slopes(system.space.elements), run.large)


def _plastic(model: PlateModel, kind: str) -> Analysed:
    runs, amplitudes = _runs(model, kind)
    case, linear, meshing = model.case, model.linear.solution, _meshing_for_modes(model, 0.75)
    space, shapes = linear.system.space, (linear.displacements @ model.combinations.factors).T
    if bent := [shape for index, shape in enumerate(shapes) if shape.any() and model.bends(index)]:
        meshing.allow_hinges(0.01 * min(half_wave(space, shape) for shape in bent))
        suit_waves(meshing, space, bent, 0.6)
    # With small deflections the limit load does not depend on how far the plate has turned.
    rotation = GREATEST_ROTATION if kind != "MNA" or case.hardening else math.inf
    bounds = Bounds(rotation, GREATEST_STRAIN, case.deformation_limit or math.inf)
    # The plastic limit takes the design yield stress, and buckling the characteristic one.
    gamma = 1 if kind == "GMNIA" else case.factors.gamma_M0
    systems: dict[tuple[int, int], PlateSystem] = {}

    def tracer(mesh: Mesh, order: int, run: Run) -> Trace:
        if (key := (len(mesh.triangles), order)) not in systems:
            systems[key] = model.system(mesh, order)
        plate = plastic_plate(model, run, systems[key], gamma)
        return trace(plate, run, bounds, _listener(model, run))

    runs, first = _with_worse_signs(model, runs, lambda run: tracer(meshing.mesh, ORDERS[0], run))
    found = solve_collapse(tracer, meshing, runs, first)
    stages = [one.shown for one in found.traces]
    solution, rotations = solution_of(stages), [stage.rotation for stage in stages]
    identity = np.eye(len(runs))
    return Analysed(
        kind, solution, identity, found.error, runs, found.traces, rotations, True, amplitudes
    )


def _call_for_large_deflections(model: PlateModel) -> str | None:
    t, states = model.case.thickness, model.linear.solution.samples[1][..., W, :]
    for index, factors in enumerate(model.combinations.factors.T):
        w, alpha_cr = abs(states @ factors).max(), model.alpha_cr(index)
        if w > 0.995 * t:  # the peak itself may lie a little above the samples
            loads = model.described(index)
            if not model.edition.is_prestandard:
                return (
                    f"the linear deflection under {loads}, {rounded(w, 3)} mm, "
                    "reaches the thickness"
                )
            return (
                f"the linear deflection under {loads}, {rounded(w, 3)} mm, "
                "reaches the thickness (ENV 1993-1-7, 3.2.3.1(4))"
            )
        if alpha_cr < SECOND_ORDER and model.bends(index):
            return (
                f"under {model.described(index)} the buckling factor is {rounded(alpha_cr, 3)}, "
                "so that compression amplifies the bending"
            )
        if share := share_beyond_linear_theory(model, index):
            return in_plane_reason(share)
    return None


def analyse(model: PlateModel, kind: str) -> Analysed:
    """Run one type of analysis. "auto" goes from LA to GNA where linear theory is not enough,
    and on to GNIA if the perfect plate buckles."""
    if kind in PLASTIC:
        return _plastic(model, kind)
    if kind in ("GNA", "GNIA"):
        return _elastic(model, kind)
    reason = _call_for_large_deflections(model) if kind == "auto" else None
    linear = Analysed("LA", model.linear.solution, model.combinations.factors, model.linear.error)
    if reason is None:
        return linear
    try:
        found = _elastic(model, "GNA")
        if any(not one.arrived and model.modes[i] for i, one in enumerate(found.traces)):
            found = _elastic(model, "GNIA")
            reason += ", and the perfect plate buckles before it carries its loads"
    except AnalysisError as error:
        return replace(linear, failure=f"Large deflections are called for, as {reason}. {error}")
    return replace(
        found, notes=(f"The analysis moved from LA to {found.kind}: {reason}.", *found.notes)
    )
