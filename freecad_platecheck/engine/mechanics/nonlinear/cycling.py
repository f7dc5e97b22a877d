"""The plastic strain of a plate whose loads swing between two extremes."""

from collections.abc import Callable

import numpy as np

from ...arrays import Array
from ..plate.forces import load_forces
from .path import EquilibriumPoint, Path
from .plastic import PlasticPlate
from .plasticity import equivalent_strain
from .trace import first_increment


def _last_cycle(
    plate: PlasticPlate, first: Array, second: Array, count: int, heartbeat: Callable[[], None]
) -> Array | None:
    """The change of plastic strain in each half of the last cycle: (half, element, point, fibre).

    The load moves `count` times between two sets of factors on the load cases. Returns None if the
    plate does not carry them.
    """
    forces = load_forces(plate.system)
    extremes = [forces @ first, forces @ second]
    base = np.zeros_like(extremes[0])
    state, ranges = plate.state(base, None, None), []
    for swing in range(2 * count):
        load, before = extremes[swing % 2] - base, state.fibres.plastic
        if load.any():
            # Evaluated once more, the state has the elastic stiffness with which it unloads.
            state = plate.state(state.displacements, None, state)
            start = EquilibriumPoint(
                0.0, state.displacements, state, state.solve(load[:, None])[:, 0]
            )
            path = Path(plate, load, base, heartbeat)
            for point in path.follow(start, min(first_increment(plate, start), 0.3)):
                if point.event:
                    break
            if point.event != "target":
                return None
            state, base = point.state, base + load
        ranges.append(equivalent_strain(state.fibres.plastic - before))
        if swing > 1 and not np.any(ranges[-2:]):
            break  # it has shaken down, and all further cycles are elastic too
    return np.array(ranges[-2:])


def plastic_strain_range(
    plate: PlasticPlate, first: Array, second: Array, heartbeat: Callable[[], None]
) -> Array | None:
    """The greater half of the second cycle. The first cycle only sets up residual stresses."""
    swings = _last_cycle(plate, first, second, 2, heartbeat)
    return None if swings is None else np.asarray(swings.max(axis=(0, -1)))


def plastic_strain_increment(
    plate: PlasticPlate, first: Array, second: Array, heartbeat: Callable[[], None]
) -> Array | None:
    """The plastic strain that accumulates in both halves of the fourth cycle."""
    swings = _last_cycle(plate, first, second, 4, heartbeat)
    return None if swings is None else np.asarray(swings.sum(axis=0).max(axis=-1))
