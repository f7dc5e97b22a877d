"""A stiffener as a beam, with a strip of the plate."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...model.panel import PanelEdge
from ...model.stiffener import LineSection, Stiffener, WalledSection


@dataclass(frozen=True)
class Beam:
    """`centroid` and `own_centroid` (of the stiffener alone) are levels above the mid-plane."""

    area: float
    inertia: float
    centroid: float = 0.0
    own_centroid: float = 0.0
    extreme_fibre: float = 0.0

    @property
    def eccentricity(self) -> float:
        """The distance from its centroid to that of the plate or of the stiffener, whichever is
        more."""
        return max(abs(self.centroid), abs(self.own_centroid - self.centroid))


def with_plate(stiffener: Stiffener, t: float, width: float) -> Beam:
    if isinstance(stiffener.section, LineSection):
        return Beam(stiffener.area + width * t, stiffener.section.inertia)
    walls = stiffener.placed_walls(t)
    areas = np.array([wall.area for wall in walls])
    levels = np.array([(wall.start + wall.end).imag / 2 for wall in walls])
    chords = np.array([wall.end - wall.start for wall in walls])
    own = (chords.imag**2 + (chords.real / abs(chords) * [wall.t for wall in walls]) ** 2) / 12
    area = areas.sum() + width * t
    centroid = areas @ levels / area
    inertia = areas @ (levels**2 + own) + width * t**3 / 12 - area * centroid**2
    fibre = max(abs(end.imag - centroid) for wall in walls for end in (wall.start, wall.end))
    one_face = len(walls) // len(stiffener.signs)
    own_centroid = areas[:one_face] @ levels[:one_face] / areas[:one_face].sum()
    return Beam(*map(float, (area, inertia, centroid, own_centroid, fibre)))


def end_fixity(ends: Sequence[PanelEdge], stiffness: float) -> float:
    """A strut's critical load over that with hinges, by Newmark's formula (within 4 %).

    `stiffness` is E I / L for a unit width.
    """
    gain = 1.0
    for end in ends:
        spring = end.k_phi / stiffness
        gain *= 2 if end.hold == "clamped" else (0.4 * spring + 1) / (0.2 * spring + 1)
    return gain


def open_torsion(stiffener: Stiffener) -> float:
    """I_t, with no credit for a closed cell."""
    if isinstance(stiffener.section, LineSection):
        return stiffener.section.I_t
    return sum(wall.area * wall.t**2 / 3 for wall in stiffener.placed_walls(0))


def twist_constants(section: WalledSection) -> tuple[float, float, float]:
    """I_t, I_p and I_w of an open section, about its foot."""
    foot, swept = section.joints[section.feet[0]], {section.feet[0]: 0.0}
    for _ in section.walls:
        for first, last in (pair for ends in section.ends for pair in (ends, ends[::-1])):
            if first in swept and last not in swept:
                arms = section.joints[first] - foot, section.joints[last] - foot
                swept[last] = swept[first] + (arms[0].conjugate() * arms[1]).imag
    I_t = I_p = I_w = mean = 0.0
    for wall, (first, last) in zip(section.walls, section.ends, strict=True):
        a, b, p, q = wall.start - foot, wall.end - foot, swept[first], swept[last]
        I_t += wall.area * wall.t**2 / 3
        I_p += wall.area * (abs(a) ** 2 + (a * b.conjugate()).real + abs(b) ** 2) / 3
        I_w += wall.area * (p * p + p * q + q * q) / 3
        mean += wall.area * (p + q) / 2
    return I_t, I_p, I_w - mean**2 / section.area
