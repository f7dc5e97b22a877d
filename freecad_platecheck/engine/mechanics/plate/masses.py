"""The mass of a plate together with the loads that rest on it."""

from collections.abc import Collection

import numpy as np

from ...model.plate import GRAVITY, AreaLoad, LineLoad, PointForce, SelfWeight
from ..solvers.sparse import ElementMatrices
from .forces import pressures
from .system import PlateSystem

_PER_NEWTON = 1 / (1000 * GRAVITY)  # tonnes


def resting_masses(
    system: PlateSystem, cases: Collection[str], weight_included: bool = False
) -> list[ElementMatrices]:
    """The mass matrices of the plate and of the loads in `cases`.

    The plate's own mass counts once, even if self-weight is among the loads. With
    `weight_included`, the area loads are taken to include it; the mass per area is then at least
    the plate's own.
    """
    layout, space = system.layout, system.space
    per_area, others = np.zeros(space.elements.weights.shape), []
    for number, load in enumerate(layout.plate.loads, 1):
        if load.case not in cases:
            continue
        if isinstance(load, AreaLoad):
            per_area += np.maximum(pressures(system, load, number), 0) * _PER_NEWTON
        elif isinstance(load, PointForce) and load.value > 0:
            nodes, weights = system.point_weights(layout.drawing.marks[load])
            others.append(
                ElementMatrices(
                    nodes[None], load.value * _PER_NEWTON * np.outer(weights, weights)[None]
                )
            )
        elif isinstance(load, LineLoad) and load.value > 0:
            edges = space.elements.mesh.edges_on(layout.pieces_of(load))
            shapes, weights = space.edge_quadrature(edges)
            matrices = load.value * _PER_NEWTON * (shapes.T * weights[:, None]) @ shapes
            others.append(ElementMatrices(space.edge_nodes[edges], matrices))
    own = system.section.mass or 0.0
    loads = (load for load in layout.plate.loads if load.case in cases)
    if weight_included and not any(isinstance(load, SelfWeight) and load.share for load in loads):
        return [space.mass(np.maximum(per_area, own)), *others]
    return [space.mass(per_area + own), *others]


def total_mass(masses: list[ElementMatrices]) -> float:
    return sum(float(part.matrices.sum()) for part in masses)
