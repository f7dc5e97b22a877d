"""Finds the loads that have no effect on a plate."""

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...mechanics.plate.discretisation.layout import Layout
from ...mechanics.plate.solution import Solution
from ...model.actions import DESIGN, Loading
from ...model.plate import EdgeLoad, Load, Plate, Pressure, SelfWeight, VaryingPressure
from ...model.shapes.curves import Loop, as_complex
from ..loading import Combinations


def with_some_load(plate: Plate, loading: Loading) -> tuple[Plate, Loading]:
    """A plate without loads gets one of zero, so that its supports and frequency still show."""
    if plate.loads:
        return plate, loading
    return replace(plate, loads=(Pressure(0.0),)), Loading(factors=loading.factors)


def _pressures_on(loop: Loop, load: VaryingPressure) -> Array:
    points = as_complex(np.concatenate([edge.points(np.linspace(0, 1, 33)) for edge in loop.edges]))
    start, end = complex(*load.start), complex(*load.end)
    return np.interp(((points - start) / (end - start)).real, (0, 1), load.values)


def _is_zero(load: Load, plate: Plate) -> bool:
    if isinstance(load, VaryingPressure):
        loops = filter(None, (plate.region.outline, load.over))
        return not all(_pressures_on(loop, load).any() for loop in loops)
    if isinstance(load, EdgeLoad):
        return not any((*load.n_x, *load.n_y, load.n_xy))
    if isinstance(load, SelfWeight):
        return not any((load.share, *load.gravity))
    return not np.any(load.value)


def idle_loads(layout: Layout, combinations: Combinations) -> list[str]:
    """A warning for each load of the layout's plate that has no effect on it."""
    plate, warnings = layout.plate, []
    names = dict(enumerate(plate.load_names))
    for index, load in enumerate(plate.loads):
        label = f'{index + 1} ("{names[index]}")' if names.get(index) else str(index + 1)
        factors = (one.factors.get(load.case, load.case == DESIGN) for one in combinations.members)
        if _is_zero(load, plate):
            warnings.append(f"Load {label} is zero everywhere on the plate, so it has no effect.")
        elif not any(factors):
            warnings.append(f"Load {label} is in no combination, so it has no effect.")
        elif load in layout.borne:
            warnings.append(
                f"Load {label} goes straight into a support. It counts in the reaction, but does "
                "not stress the plate; check its place and direction."
            )
    return warnings


def unloaded(linear: Solution, combinations: Combinations) -> list[str]:
    """A limit of scope, if no ultimate combination stresses the plate."""
    factors = combinations.factors[:, combinations.ultimate]
    sizes = abs(linear.displacements).max(axis=0) @ abs(factors)
    acting = (
        abs(linear.displacements @ column).max() > 1e-9 * size
        for column, size in zip(factors.T, sizes, strict=True)
    )
    if not combinations.ultimate or any(acting):
        return []
    return [
        "No load stresses the plate, so its strength is unchecked. Add a load that is not zero, "
        "does not stand on a support, and is in a persistent or accidental combination."
    ]
