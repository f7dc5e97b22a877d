"""What the plate solver needs to know of the material and the thickness."""

import math
from dataclasses import dataclass

import numpy as np

from ....arrays import Array
from .rotations import strain_rotation

RESULTANTS = ("m_x", "m_y", "m_xy", "v_x", "v_y", "n_x", "n_y", "n_xy")
BENDING, SHEAR, MEMBRANE = slice(0, 3), slice(3, 5), slice(5, 8)


@dataclass(frozen=True)
class PlateSection:
    """`stiffness` is 8 x 8 in the order of RESULTANTS; `mass` is in t/mm², if it is known.

    With `averages_peaks`, as in timber, the material does not fail at a peak narrower than it is
    thick, and a load spreads through its thickness.
    """

    stiffness: Array
    thickness: float
    mass: float | None = None
    averages_peaks: bool = False

    def twists_along(self, radians: float) -> bool:
        """Whether bending in axes at this angle also twists it."""
        turn = strain_rotation(-math.degrees(radians))
        bending = turn.T @ self.stiffness[BENDING, BENDING] @ turn
        return bool((bending[:2, 2] ** 2 > 1e-4 * np.diag(bending)[:2] * bending[2, 2]).any())

    @property
    def is_isotropic(self) -> bool:
        """Whether its bending stiffness is the same in all directions."""
        return not (self.twists_along(0.4) or self.twists_along(1.0))

    @property
    def is_eccentric(self) -> bool:
        """Whether bending and membrane action are coupled."""
        return bool(self.stiffness[BENDING, MEMBRANE].any())


def isotropic_section(E: float, nu: float, t: float, density: float | None) -> PlateSection:
    plane_stress = E / (1 - nu**2) * np.array([[1, nu, 0], [nu, 1, 0], [0, 0, (1 - nu) / 2]])
    stiffness = np.zeros((8, 8))
    stiffness[BENDING, BENDING] = plane_stress * t**3 / 12
    stiffness[SHEAR, SHEAR] = np.eye(2) * 5 / 6 * plane_stress[2, 2] * t
    stiffness[MEMBRANE, MEMBRANE] = plane_stress * t
    return PlateSection(stiffness, t, density * 1e-12 * t if density else None)
