"""Elastic analysis with large deflections, refined until its results converge."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ..mesh.mesh import Mesh
from ..plate.discretisation.meshing import PlateMeshing
from ..plate.forces import load_forces
from ..plate.solution import Solution
from ..plate.statics import Accuracy, Statics, refined
from ..plate.system import PlateSystem
from .elastic import ElasticPlate
from .fields import Field
from .trace import Bounds, Listener, Run, Stage, Trace, solution_of, trace

PATH_ORDER = 4
_BOUNDS = Bounds(rotation=1.0)  # far beyond the theory, where nothing is worth computing

Systems = Callable[[Mesh, int], PlateSystem]


@dataclass(frozen=True)
class Deflected:
    """`statics` has a column for each run. It is None if a path ends below its loads."""

    traces: Sequence[Trace]
    statics: Statics | None = None
    rotations: Sequence[float] = ()
    snapped: Sequence[bool] = ()


def elastic_trace(system: PlateSystem, run: Run, listen: Listener) -> Trace:
    plate = ElasticPlate(system, run.initial_slopes(system.space.elements), run.large)
    return trace(plate, run, _BOUNDS, listen)


def _field(stage: Stage) -> Field:
    plate = stage.plate
    slopes = np.moveaxis(plate.slopes(stage.displacements), 0, -1)
    return Field.fitted(plate.elements, np.c_[slopes, plate.basis @ stage.resultants[..., -3:]])


def solve_large_deflection(
    systems: Systems,
    meshing: PlateMeshing,
    runs: Sequence[Run],
    traces: Sequence[Trace],
    accuracy: Accuracy,
    progress: Progress,
) -> Deflected:
    """Refine the end points of paths that were followed on a coarse mesh.

    An elastic state does not depend on its path, so finer meshes are solved at the full load only.
    """
    # Under pressure alone, a plate that wrinkles finds a stable shape nearby.
    snapped = [bool(one.snaps) or not one.arrived for one in traces]
    for run, one in zip(runs, traces, strict=True):
        if not one.arrived and (run.alpha_cr < math.inf or one.ending == "rotation"):
            return Deflected(traces)
    stages = [one.shown for one in traces]

    def solve(mesh: Mesh, order: int) -> Solution:
        system = systems(mesh, order)
        elements, forces = system.space.elements, load_forces(system)
        for index, run in enumerate(runs):
            progress(index / len(runs), f"Large deflections on {len(elements)} elements")
            near = _field(stages[index]).on(elements)
            plate = ElasticPlate(system, run.initial_slopes(elements), run.large)
            state = plate.converge(forces @ run.factors, near[:2], np.moveaxis(near[2:], 0, -1))
            snapped[index] |= plate.snapped
            stages[index] = Stage(1.0, state)
        return solution_of(stages)

    statics = refined(meshing, solve, accuracy, progress)
    return Deflected(traces, statics, [stage.rotation for stage in stages], snapped)
