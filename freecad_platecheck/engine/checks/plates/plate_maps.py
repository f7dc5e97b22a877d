"""The maps that all plates share: deflection and stress resultants."""

from abc import abstractmethod
from itertools import chain
from typing import Any

import numpy as np

from ...arrays import Array
from ...maps import ENVELOPE, Maps, Marker, Quantity, envelope
from ...mechanics.plate.element.reference import lattice
from ...mechanics.plate.solution import STATE, Solution, W
from ..loading import Combinations

DEFLECTION = Quantity("w", "Deflection w", "mm")
RESULTANTS = (
    Quantity("m_x", "Bending moment m_x", "N·mm/mm"),
    Quantity("m_y", "Bending moment m_y", "N·mm/mm"),
    Quantity("m_xy", "Twisting moment m_xy", "N·mm/mm"),
    Quantity("v_x", "Shear force v_x", "N/mm"),
    Quantity("v_y", "Shear force v_y", "N/mm"),
)
MEMBRANE_FORCES = tuple(
    Quantity(key, f"Membrane force {key}", "N/mm") for key in ("n_x", "n_y", "n_xy")
)
_MODES = {"mode": "First vibration mode", "buckling_mode": "First buckling mode"}


def _outermost(rings: list[tuple[complex, float]]) -> list[tuple[complex, float]]:
    """The largest ring at each centre."""
    return list(dict(sorted(rings, key=lambda ring: ring[1])).items())


def plate_record(
    solution: Solution,
    combinations: Combinations,
    vibration: Array | None,
    buckling: Array | None = None,
) -> dict[str, Any]:
    """The data of a plate's maps, by load case. Combinations are summed when they are shown."""
    points, states = solution.samples
    local, cells = lattice(solution.divisions)
    rings = [(spot.at, spot.radius) for spot in solution.system.singular_points]
    if solution.system.section.averages_peaks:
        rings += [(zone.centre, zone.radius) for zone in chain(*solution.system.peak_zones)]
    record = {
        "points": np.c_[points.real.ravel(), points.imag.ravel()],
        "cells": cells,
        "points_per_element": len(local),
        "states": states.reshape(-1, *states.shape[2:]).astype(np.float32),
        "combinations": list(combinations.names),
        "factors": combinations.factors,
        "hotspots": [[at.real, at.imag, radius] for at, radius in _outermost(rings)],
    }
    for key, mode in zip(_MODES, (vibration, buckling), strict=True):
        if mode is not None:
            shapes = solution.elements.reference.lattice_shapes(solution.divisions)
            shape = (mode[solution.system.space.nodes] @ shapes.T).ravel()
            record[key] = (shape / envelope(shape)).astype(np.float32)
    return record


class PlateMaps(Maps):
    def __init__(self, record: dict[str, Any]) -> None:
        super().__init__(record)
        points = record["points"]
        self.nodes = np.c_[points, np.zeros(len(points))]
        firsts = np.arange(0, len(points), record["points_per_element"])
        self.triangles = (firsts[:, None, None] + record["cells"]).reshape(-1, 3)
        self.markers = tuple(Marker((x, y), radius) for x, y, radius in record["hotspots"])

    @property
    def combinations(self) -> tuple[str, ...]:
        return tuple(self._record["combinations"])

    @property
    def _modes(self) -> tuple[Quantity, ...]:
        return tuple(
            Quantity(key, title, by_combination=False)
            for key, title in _MODES.items()
            if key in self._record
        )

    def _chosen(self, combination: str) -> list[int]:
        names = self.combinations
        return list(range(len(names))) if combination == ENVELOPE else [names.index(combination)]

    def _states(self, combination: int) -> Array:
        return np.tensordot(self._record["states"], self._record["factors"][:, combination], 1)

    @abstractmethod
    def _derived(self, key: str, states: Array, combination: int, layer: str) -> Array:
        """A quantity that follows from the states (node, STATE) of one combination."""

    def values(self, key: str, combination: str = ENVELOPE, layer: str = ENVELOPE) -> Array:
        if key in _MODES:
            return self._record[key]
        values = np.zeros(len(self.nodes))
        for index in self._chosen(combination):
            states = self._states(index)
            new = (
                states[:, STATE.index(key)]
                if key in STATE
                else self._derived(key, states, index, layer)
            )
            values = np.where(abs(new) > abs(values), new, values)
        return values

    def displacements(self, key: str, combination: str = ENVELOPE) -> Array:
        if key in _MODES:
            w = self._record[key]
        else:
            shapes = (self._states(index)[:, W] for index in self._chosen(combination))
            w = max(shapes, key=lambda shape: abs(shape).max())
        return np.outer(w, (0, 0, -1))
