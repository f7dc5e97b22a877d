"""The elastic stress at which an open stiffener twists about its foot, by folded plates."""

import math
from dataclasses import replace
from functools import lru_cache

import numpy as np
from scipy.linalg import eigh

from ...arrays import Array
from ...model.materials.steel import Steel
from ...model.panel import Panel, PanelEdge
from ...model.stiffener import Stiffener
from .axis import Axis
from .cross_section import CrossSection
from .model import PanelModel, assemble_dense

_DEGREE = 5
_ROTATION, _SIDEWAYS = 1, 3  # DOFs of a joint
_WAVE_STEP = 1.15  # from one count of half-waves to the next; the least stress is then within 1 %
_PLATE_STRESS = 0.98  # of that at which the plate buckles by itself


class _HalfWave(Axis):
    """One sine, which is exact for a prismatic stiffener between hinges."""

    def __init__(self, length: float) -> None:
        self._wave_number = math.pi / length

    def __len__(self) -> int:
        return 1

    def product(self, first: int, second: int, weight: Array | float = 1.0) -> Array:
        phase = (1, 0, -1)[abs(first - second)]
        return np.array([[phase * self._wave_number ** (first + second) * weight]])


@lru_cache(maxsize=512)
def tripping_stress(
    stiffener: Stiffener, steel: Steel, t: float, length: float, gaps: tuple[float, float]
) -> tuple[float, float]:
    """The critical uniform stress in a stiffener that is held upright every `length`, and its
    half-wave. Its web may distort.

    The plate restrains it over the `gaps` to the next supports, or not at all where a gap is 0.
    Neighbours twist the other way, so the plate ends at mid-gap with no slope. It is itself
    compressed up to yield, or until it buckles, which takes away much of the restraint.
    """
    stub = max(t / 10, max(gaps) / 500)
    left, right = (max(gap / 2, stub) for gap in gaps)
    placed = replace(stiffener, along="x", at=left - stiffener.feet[0] + stiffener.at)
    edges = (PanelEdge(), PanelEdge(), PanelEdge("free"), PanelEdge("free"))
    panel = Panel(length, left + right, t, steel, edges, (placed,))
    section = CrossSection(panel, np.array([0, left, left + right]), _DEGREE)
    constrained = section.line(left) + section.line(left, _SIDEWAYS)
    samples = section.samples
    plate_stress = np.zeros(len(samples.t))
    for edge, gap, side in zip((0, left + right), gaps, (np.less, np.greater), strict=True):
        if gap:
            constrained += section.line(edge, _ROTATION)
            buckling = math.pi**2 * steel.E / (3 * (1 - steel.nu**2)) * (t / gap) ** 2
            strip = samples.on_plate & side(samples.at.real, left)
            plate_stress[strip] = min(steel.f_y, _PLATE_STRESS * buckling)
    w, v, walls = samples.w[0], samples.v[0], samples.t * ~samples.on_plate
    moving = np.ix_(constrained == 0, constrained == 0)
    in_plate = section.product(w, w, plate_stress * samples.t)[moving]
    in_walls = (section.product(w, w, walls) + section.product(v, v, walls))[moving]

    def critical(half_wave: float) -> float:
        model = PanelModel(panel, _HalfWave(half_wave), section)
        stiffness = assemble_dense(model.folded_plates())[moving] * (half_wave / math.pi) ** 2
        return 1 / float(eigh(in_walls, stiffness - in_plate, eigvals_only=True)[-1])

    most = max(length / float(abs(samples.at.imag).max()), 1)
    counts = np.unique(np.round(_WAVE_STEP ** np.arange(math.log(most, _WAVE_STEP) + 1)))
    return min((critical(length / count), length / count) for count in counts.tolist())
