"""Linear analysis, refined until its results converge."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import AnalysisError
from ...model.shapes.curves import Point, as_pairs, place
from ...progress import Progress, silent
from ..mesh.mesh import Mesh
from .discretisation.layout import Layout
from .discretisation.meshing import PlateMeshing
from .discretisation.singular_points import find_singular_points
from .element.section import PlateSection
from .forces import direct_forces, load_forces
from .solution import Solution
from .system import PlateSystem

ORDER = 6
TOLERANCE = 0.01
"""The change from one order less that is accepted near a peak, as a share of that peak."""

_FAR_TOLERANCE = 0.04  # where a value is too low to govern
_PROBE_TOLERANCE = 0.004
_MOST_PASSES = 8
_LARGE_MESH = 1500  # beyond this, twice the tolerance is accepted
_WORST_EXCESS = 3.0


@dataclass(frozen=True)
class Accuracy:
    """The results that mesh refinement has to make accurate.

    `factors` is (load case, combination). A gauge is a matrix (row, STATE) that gives comparable
    quantities, such as stresses. Their errors are measured against their common peak.
    """

    factors: Array
    gauges: Sequence[Array]
    probes: Sequence[Point] = ()
    tolerance: float = TOLERANCE
    largest_element: float | None = None


@dataclass(frozen=True)
class Statics:
    """`error` is the greatest relative change near a peak between `coarser` and `solution`."""

    solution: Solution
    coarser: Solution
    error: float


def solved(system: PlateSystem) -> Solution:
    forces, direct = load_forces(system), direct_forces(system)
    solution = Solution(system, system.solve(forces))
    if direct.any():
        solution.take_shear_from(Solution(system, solution.displacements - system.solve(direct)))
    return solution


def rough_solution(layout: Layout, section: PlateSection) -> Solution:
    singular_points = find_singular_points(layout, section)
    mesh = PlateMeshing(layout, section, singular_points).mesh
    return solved(PlateSystem(layout, section, singular_points, mesh, 3))


def solve_statics(
    layout: Layout, section: PlateSection, accuracy: Accuracy, progress: Progress = silent
) -> Statics:
    """Solve all load cases linearly."""
    progress(0, "Meshing")
    singular_points = find_singular_points(layout, section)

    def solve(mesh: Mesh, order: int) -> Solution:
        return solved(PlateSystem(layout, section, singular_points, mesh, order))

    meshing = PlateMeshing(layout, section, singular_points)
    if size := accuracy.largest_element:
        meshing.limit(lambda centroids: np.full(len(centroids), size))
    return refined(meshing, solve, accuracy, progress)


def refined(
    meshing: PlateMeshing,
    solve: Callable[[Mesh, int], Solution],
    accuracy: Accuracy,
    progress: Progress,
) -> Statics:
    """Solve on a mesh at two polynomial orders, and refine it wherever they disagree."""
    for done in range(_MOST_PASSES):
        mesh, solutions = meshing.mesh, []
        for order, begun in ((ORDER - 1, 0.1), (ORDER, 0.5)):
            progress(1 - 0.5 ** (done + begun), f"Solving {len(mesh.triangles)} elements")
            solutions.append(solve(mesh, order))
        excess, error = _compare(solutions[0], solutions[1], accuracy)
        worst = excess.max()
        if not worst > (2 if len(mesh.triangles) > _LARGE_MESH else 1) or done == _MOST_PASSES - 1:
            break
        # The error in neighbouring elements is pollution, so refine only the worst.
        marked = excess > max(0.8, 0.1 * worst)
        meshing.shrink(np.where(marked, np.clip((2 * excess + 1e-9) ** -0.3, 0.35, 0.7), 1))
    if not worst <= _WORST_EXCESS:
        where = place(as_pairs(mesh.points[mesh.triangles[excess.argmax()]].mean()))
        raise AnalysisError(
            f"The analysis does not converge near {where}. "
            "Simplify the outline, supports or loads there."
        )
    return Statics(solutions[1], solutions[0], error)


def _compare(coarser: Solution, finer: Solution, accuracy: Accuracy) -> tuple[Array, float]:
    """For each element, its change divided by the allowed change; and the error near the peaks."""
    points, values = finer.on_lattice(4)
    changes = values - coarser.values(np.arange(len(points)), points)
    probed = [(finer.sides_of(at), finer.at(at) - coarser.at(at)) for at in accuracy.probes]
    excess, error = np.zeros(len(points)), 0.0
    for gauge in accuracy.gauges:
        levels, shifts = (_gauged(gauge, part, accuracy.factors) for part in (values, changes))
        peaks = levels.max(axis=(0, 1))
        if not peaks.any():
            continue
        # A combination whose loads nearly cancel need not be resolved for its own sake.
        peaks = np.maximum(peaks, 0.2 * peaks.max())
        levels, shifts = levels / peaks, shifts / peaks
        allowed = np.minimum(accuracy.tolerance + 0.1 * (1 - levels), _FAR_TOLERANCE)
        excess = np.maximum(excess, (shifts / allowed).max(axis=(1, 2)))
        error = max(error, float(shifts[levels > 0.9].max(initial=0)))
        for sides, change in probed:
            shift = (_gauged(gauge, change, accuracy.factors) / peaks).max(axis=1)
            excess[sides] = np.maximum(excess[sides], shift / _PROBE_TOLERANCE)
    return excess, error


def _gauged(gauge: Array, values: Array, factors: Array) -> Array:
    """The greatest reading of a gauge: (..., STATE, case) -> (..., combination)."""
    readings = np.zeros((*values.shape[:-2], factors.shape[1]))
    for row in np.tensordot(gauge, values, (1, -2)):
        np.maximum(readings, abs(np.tensordot(row, factors, 1)), out=readings)
    return readings
