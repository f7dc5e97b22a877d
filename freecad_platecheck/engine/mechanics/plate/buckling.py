"""The elastic buckling of a plate under the membrane forces of its linear analysis."""

import numpy as np

from ...arrays import Array
from ...errors import AnalysisError
from ...model.plate import PlaneForce
from ..solvers.sparse import ElementMatrices
from .element.section import MEMBRANE
from .element.space import geometric_stiffness
from .solution import Solution
from .statics import Statics

_TOLERANCE = 0.03
_CRIMPING = 0.15  # up to this change, the factor is lowered by it instead of being refused


def lowest_buckling(solution: Solution, factors: Array, relief: float = 1) -> tuple[float, Array]:
    """The least positive λ in (K + λ K_G) u = 0, and its mode u.

    `relief` is the fraction of the principal tension that counts in K_G. Below 1, λ is a lower
    bound.
    """
    elements, system = solution.elements, solution.system
    # Not averaged, the forces at a singular point would crimp a Mindlin plate under any load.
    states = solution.values(np.arange(len(elements)), elements.points) @ factors
    n_x, n_y, n_xy = np.moveaxis(states[..., MEMBRANE], -1, 0)
    if relief < 1:
        values, axes = np.linalg.eigh(
            np.stack([np.stack([n_x, n_xy], -1), np.stack([n_xy, n_y], -1)], -1)
        )
        values = np.where(values > 0, relief * values, values)
        forces = (axes * values[..., None, :]) @ axes.swapaxes(-1, -2)
        n_x, n_y, n_xy = forces[..., 0, 0], forces[..., 1, 1], forces[..., 0, 1]
    compression = -np.array([n_x, n_y, n_xy]) * elements.weights
    matrices = geometric_stiffness(system.space.slopes, compression)
    return system.lowest_mode(ElementMatrices(system.space.nodes, matrices))


def buckling_mode(statics: Statics, factors: Array) -> tuple[float, Array]:
    """The least factor on one combination of the load cases, and its mode."""
    factor, mode = lowest_buckling(statics.solution, factors)
    coarser = lowest_buckling(statics.coarser, factors)[0]
    change = abs(coarser / factor - 1)
    if change > _TOLERANCE:
        # Under a point force the plate crimps within the ring of mean values, on any mesh.
        loads = statics.solution.system.layout.plate.loads
        if change < _CRIMPING and any(isinstance(load, PlaneForce) for load in loads):
            return (1 - change) * min(factor, coarser), mode
        raise AnalysisError("The buckling mode is too fine for the mesh.")
    return factor, mode
