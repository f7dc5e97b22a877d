"""The loads in a plate's plane, and whether its supports let them enter it."""

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...mechanics.plate.element.section import MEMBRANE
from ...mechanics.plate.forces import forces_of_loads
from ...mechanics.plate.solution import Solution, W
from ...model.plate import EdgeLoad, Plate
from ..loading import Combinations

_ENTERING = 0.8  # the share of the edge stresses that has to reach the plate
_NEARLY_LINEAR = 0.2  # the greatest scatter about a linear field that the panel rules are used for
_SLIGHT = 0.01  # components below this fraction of the greatest are not checked


def edge_load(plate: Plate, combinations: Combinations, which: int) -> EdgeLoad:
    total = np.zeros(5)
    for load in plate.loads:
        if isinstance(load, EdgeLoad):
            factor = combinations.factors[combinations.cases.index(load.case), which]
            total += factor * np.array([*load.n_x, *load.n_y, load.n_xy])
    x_1, x_2, y_1, y_2, shear = total.tolist()
    return EdgeLoad((x_1, x_2), (y_1, y_2), shear)


def equivalent_edge_load(solution: Solution, factors: Array) -> EdgeLoad | None:
    """Edge loads equivalent to the membrane forces in a rectangle; None if those are too uneven.

    The best linear fit is increased by twice the scatter about it. That covers the peak of a force
    that grows linearly along its own direction, such as the weight of a wall.
    """
    elements = solution.elements
    x0, y0, x1, y1 = solution.system.layout.plate.region.outline.bounds
    states = solution.values(np.arange(len(elements)), elements.points) @ factors
    roots, points = np.sqrt(elements.weights.ravel()), elements.points.ravel()
    forces = states[..., MEMBRANE].reshape(-1, 3) * roots[:, None]
    up, right = (points.imag - y0) / (y1 - y0), (points.real - x0) / (x1 - x0)
    shapes = (np.c_[1 - up, up], np.c_[1 - right, right], np.ones((len(points), 1)))
    values, squares = [], 0.0
    for shape, force in zip(shapes, forces.T, strict=True):
        weighted = shape * roots[:, None]
        values.append(np.linalg.lstsq(weighted, force, rcond=None)[0])
        squares += ((weighted @ values[-1] - force) ** 2).sum()
    scatter = np.sqrt(squares / (forces**2).sum())
    if scatter > _NEARLY_LINEAR:
        return None
    fitted = np.concatenate(values) * (1 + 2 * scatter)
    fitted[abs(fitted) < 1e-4 * abs(fitted).max()] = 0
    x_1, x_2, y_1, y_2, shear = fitted.tolist()
    return EdgeLoad((x_1, x_2), (y_1, y_2), shear)


def _of_edge_loads(solution: Solution) -> Solution:
    """The solution for the edge loads alone."""
    system = solution.system
    if not system.layout.plate.pushes:
        return solution
    forces = forces_of_loads(system, lambda load: isinstance(load, EdgeLoad))
    return Solution(system, system.solve(forces))


def may_be_swallowed(plate: Plate) -> bool:
    return plate.has_edge_loads and any(one.in_plane != "free" for one in plate.supports)


def least_force(plate: Plate) -> float:
    """A membrane force below this is rounding error."""
    loads = (load for load in plate.loads if isinstance(load, EdgeLoad))
    forces = (abs(n) for load in loads for n in (*load.n_x, *load.n_y, load.n_xy))
    return 1e-4 * max(forces, default=0.0)


def require_some_stress(solution: Solution) -> None:
    """Refuses edge loads that the supports take up entirely. Call it on a coarse solution, because
    refinement would never converge on rounding errors."""
    if abs(solution.on_lattice(2)[1][..., :W, :]).max() < least_force(solution.system.layout.plate):
        raise InputError(
            "The supports hold the edges so that the stress on them never enters the plate. "
            "Free those edges in the plane."
        )


def swallowed(solution: Solution, combinations: Combinations) -> list[str]:
    """A limit of scope if the supports take up much of the edge loads in a linear solution."""
    plate, elements = solution.system.layout.plate, solution.elements
    if not may_be_swallowed(plate):
        return []
    x0, y0, x1, y1 = plate.region.outline.bounds
    states = _of_edge_loads(solution).values(np.arange(len(elements)), elements.points)
    forces = states[..., MEMBRANE, :]
    for which, factors in enumerate(combinations.factors.T):
        load, found = edge_load(plate, combinations, which), np.moveaxis(forces @ factors, -1, 0)
        n_x = np.interp(elements.points.imag, (y0, y1), load.n_x)
        n_y = np.interp(elements.points.real, (x0, x1), load.n_y)
        # The mean and the in-plane bending of each component count on their own.
        mean_x, mean_y = (np.average(one, weights=elements.weights) for one in (n_x, n_y))
        parts = [(0, mean_x), (1, mean_y), (2, load.n_xy), (0, n_x - mean_x), (1, n_y - mean_y)]
        sizes = [float((elements.weights * part**2).sum()) for _, part in parts]
        for (row, part), size in zip(parts, sizes, strict=True):
            entered = (elements.weights * part * found[row]).sum()
            if size > _SLIGHT**2 * max(sizes) and entered < _ENTERING * size:
                return [
                    f"Under {combinations.described(which)}, the supports hold the edges so that "
                    "much of the stress on them never enters the plate. Free those edges in the "
                    "plane."
                ]
    return []
