"""What the maps of a steel plate are drawn from."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from ...arrays import Array
from ...codes import en1993_1_7 as rules
from ...mechanics.nonlinear.fields import owners_of
from ...mechanics.nonlinear.trace import Stage, solution_of
from ...mechanics.plate.element.reference import lattice
from ...mechanics.plate.solution import Solution, W
from ...model.analysis import PLASTIC
from ...result import Check
from ..plates.plate_maps import plate_record
from .analysis.model import PlateModel
from .verification import Verification

_MOST_STEPS = 12


def at_samples(solution: Solution, values: Array) -> Array:
    """Interpolate from the quadrature points by inverse distance; a fit would overshoot at
    hinges."""
    gaps = abs(lattice(solution.divisions)[0][:, None] - solution.elements.reference.points)
    weights = (gaps + 1e-3) ** -4
    return values @ (weights / weights.sum(axis=1, keepdims=True)).T


def _sampled(other: Solution, solution: Solution) -> Array:
    """The other solution at the samples of this one: (sample, STATE, column)."""
    points = solution.samples[0]
    if other.elements.mesh is solution.elements.mesh:
        values = other.values(np.arange(len(points)), points)
        return values.reshape(-1, *values.shape[2:])
    return other.values(owners_of(other.elements, points.ravel()), points.reshape(-1, 1))[:, 0]


def _add_steps(record: dict[str, Any], verification: Verification, combination: int) -> list[Stage]:
    """The load steps of one combination, as further combinations."""
    trace = verification.analysed.traces[combination]
    stages = [stage for stage in trace.stages[1:] if stage.factor != 1]
    stride = math.ceil(len(stages) / _MOST_STEPS) or 1
    stages = stages[::-stride][::-1]  # counted from the end, so that the last one is kept
    name = verification.model.combinations.names[combination]
    if stages:
        states = _sampled(solution_of(stages), verification.analysed.solution)
        record["states"] = np.concatenate([record["states"], states.astype(np.float32)], axis=2)
    record["steps"] = [combination] * len(stages)
    record["combinations"] += [
        f"{name}, step {number}: × {stage.factor:.3g}" for number, stage in enumerate(stages, 1)
    ]
    record["factors"] = np.eye(len(record["combinations"]))
    return stages


def _add_yielding(
    record: dict[str, Any],
    verification: Verification,
    steps: Sequence[Stage],
    checks: Sequence[Check],
) -> None:
    analysed, names = verification.analysed, verification.model.combinations.names
    stages = [*(one.shown for one in analysed.traces), *steps]
    for key, name in (("plastic_strain", "face_strains"), ("yielded", "yielded")):
        columns = [at_samples(analysed.solution, getattr(one, name)).ravel() for one in stages]
        record[key] = 100 * np.array(columns, dtype=np.float32).T
    by_factor = [one for one in checks if one.id in ("plastic_limit", "buckling")]
    ratios = [
        max((c.utilisation for c in by_factor if c.combination == n), default=0) for n in names
    ]
    ratios += [ratios[i] * stage.factor for i, stage in zip(record["steps"], steps, strict=True)]
    record["load_ratios"] = ratios


def steel_record(
    verification: Verification,
    vibration: Array | None,
    checks: Sequence[Check],
    further: Sequence[Array],
    stepped: int | None,
) -> dict[str, Any]:
    """`checks` are those of every combination, and `further` more utilisations at the samples.
    `stepped` is the combination whose load steps are kept."""
    model, analysed = verification.model, verification.analysed
    case, solution = model.case, analysed.solution
    record = plate_record(solution, model.combinations, vibration) | {
        "factors": analysed.factors,
        "thickness": case.thickness,
        "modulus_divisor": rules.MODULUS_DIVISOR[case.stress_rule],
        "resistance": verification.resistance.value,
        "deflection_limit": case.deflection_limit,
        "ultimate": model.combinations.ultimate if analysed.complete else [],
        "service": verification.service if analysed.complete else [],
        "membrane": solution.system.space.membrane,
        "amplifiers": [[index, step.value] for index, step in verification.amplifiers.items()],
    }
    steps = [] if stepped is None else _add_steps(record, verification, stepped)
    if analysed.kind in PLASTIC:
        _add_yielding(record, verification, steps, checks)
    if further:
        record["further"] = np.max(further, axis=0).astype(np.float32)
    _add_buckling(record, model, solution, checks if analysed.kind != "GMNIA" else ())
    return record


def _add_buckling(
    record: dict[str, Any], model: PlateModel, solution: Solution, checks: Sequence[Check]
) -> None:
    """Store the mode of the worst combination. The map of a buckling check has this shape."""
    buckling = (check for check in checks if check.id in ("buckling", "buckling_with_bending"))
    ratios = {c.combination: c.utilisation for c in sorted(buckling, key=lambda c: c.utilisation)}
    names = model.combinations.names
    modes = [(ratios.get(name, 0), m) for name, m in zip(names, model.modes, strict=True) if m]
    if modes:
        _, mode = max(modes, key=lambda pair: (pair[0], -pair[1].factor))
        shape = _sampled(Solution(mode.solution.system, mode.shape[:, None]), solution)[:, W, 0]
        record["buckling_mode"] = (shape / abs(shape).max()).astype(np.float32)
        record["buckling_ratios"] = [ratios.get(name, 0.0) for name in names]
