"""Plastic analysis, refined until the greatest load converges."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...errors import AnalysisError
from ..mesh.mesh import Mesh
from ..plate.discretisation.meshing import PlateMeshing
from .trace import Run, Trace

ORDERS = (3, 4)
_TOLERANCE = 0.02
"""The change from one order less that is accepted; the error itself is about a quarter of it."""
_WORST_CHANGE = 0.06
_MOST_PASSES = 4
_LARGE_MESH = 500
_CONTENDING = 1.3  # load factors this many times the least one need not be accurate

Tracer = Callable[[Mesh, int, Run], Trace]


@dataclass(frozen=True)
class Collapse:
    """`error` is the greatest relative change between the two polynomial orders."""

    traces: Sequence[Trace]
    error: float


def _change(run: Run, coarser: Trace, finer: Trace) -> float:
    if finer.ending == "rotation" and min(coarser.factor, finer.factor) > _CONTENDING:
        # It is only a lower bound, and far from 1, so the change of the utilisation is what counts.
        return abs(coarser.factor / finer.factor - 1) / max(finer.factor, 2)
    if run.to_limit or not finer.arrived:
        return abs(coarser.factor / finer.factor - 1) if finer.factor else 0.0
    return abs(coarser.shown.w - finer.shown.w) / max(abs(finer.shown.w), 1e-9)


def solve_collapse(
    tracer: Tracer, meshing: PlateMeshing, runs: Sequence[Run], first: Sequence[Trace]
) -> Collapse:
    """`first` are the traces at the lower order on the present mesh."""
    coarser = dict(enumerate(first))
    for _ in range(_MOST_PASSES):
        mesh = meshing.mesh
        traces = [tracer(mesh, ORDERS[1], run) for run in runs]
        if any(one.ending == "diverged" for one in traces):
            return Collapse(traces, 0.0)
        least = min(
            (one.factor for one, r in zip(traces, runs, strict=True) if r.to_limit), default=1
        )
        changes = {
            index: _change(run, coarser.get(index) or tracer(mesh, ORDERS[0], run), one)
            for index, (run, one) in enumerate(zip(runs, traces, strict=True))
            if not run.to_limit or one.factor <= _CONTENDING * least
        }
        error = max(changes.values())
        if error <= _TOLERANCE or len(mesh.triangles) > _LARGE_MESH:
            break
        marked = np.zeros(len(mesh.triangles), dtype=bool)
        for index in (index for index, change in changes.items() if change > _TOLERANCE):
            last = traces[index].stages[-1]
            work = (last.face_strains * last.plate.elements.weights).sum(axis=1)
            marked |= work >= 0.25 * work.max()
        meshing.shrink(np.where(marked, 0.65, 1))
        coarser = {}
    if error > _WORST_CHANGE:
        raise AnalysisError(
            f"The plastic analysis does not converge: its result still changes by {error:.0%} "
            "as the mesh is refined. Simplify the plate, or use an elastic analysis."
        )
    return Collapse(traces, error)
