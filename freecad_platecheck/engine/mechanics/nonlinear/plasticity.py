"""Von Mises plasticity in plane stress, integrated through the thickness.

The flow is associated and the hardening linear and isotropic: σ_eq ≤ f_y + H ε_p. In the components
used here, the elastic moduli C and the matrix P in σ_eq² = σᵀ P σ are both diagonal. So a backward
Euler step with the plastic multiplier Δγ gives

    σ_i = σ_i,trial / (1 + Δγ C_i P_i),

and Δγ follows from the yield condition. This return mapping and its consistent tangent are those of
Simo and Taylor (1986).
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array

# Four Lobatto points on each half: exact for elastic and for fully plastic bending.
_HALF = np.array([0, 1 - 0.2**0.5, 1 + 0.2**0.5, 2]) / 4
DEPTHS = np.r_[-_HALF[:0:-1], _HALF]
"""Below the mid-plane, as shares of the thickness."""
SHARES = np.array([1, 5, 5, 2, 5, 5, 1]) / 24

# In the sum, the difference and the shear of the strains, stiffness and yield are both diagonal.
_SPLIT = np.array([[1.0, 1, 0], [1, -1, 0], [0, 0, 1]])
_YIELD = np.array([1.0, 3, 3])
_LEAST_HARDENING = 1e-6  # of E, in the tangent alone; keeps that of a yielded element regular


@dataclass(frozen=True)
class Yielding:
    """`tangent_modulus` is the slope of the stress-strain line beyond the yield stress."""

    E: float
    nu: float
    f_y: float
    tangent_modulus: float = 0.0

    @cached_property
    def moduli(self) -> Array:
        return self.E / 2 / np.array([1 - self.nu, 1 + self.nu, 1 + self.nu])

    @property
    def hardening(self) -> float:
        return self.tangent_modulus / (1 - self.tangent_modulus / self.E)


def equivalent_strain(plastic: Array) -> Array:
    """The equivalent plastic strain, from the components (..., 3) that `Fibres` stores."""
    return np.sqrt(plastic**2 @ (1 / _YIELD))


class Fibres:
    """The state at each depth of each point, by one backward Euler step from `before`.

    `strains` (..., 6) are three curvatures, then three membrane strains.
    """

    def __init__(
        self, steel: Yielding, thickness: float, strains: Array, before: "Fibres | None"
    ) -> None:
        self._steel, self._thickness = steel, thickness
        curvature, stretch = (strains[..., None, i : i + 3] @ _SPLIT for i in (0, 3))
        total = stretch + thickness * DEPTHS[:, None] * curvature
        self.plastic: Array = before.plastic.copy() if before else np.zeros_like(total)
        self.accumulated: Array = (
            before.accumulated.copy() if before else np.zeros(total.shape[:-1])
        )
        self._stresses = (total - self.plastic) * steel.moduli
        strength = steel.f_y + steel.hardening * self.accumulated
        self._yielding = np.nonzero(self._stresses**2 @ _YIELD > (1 + 1e-7) * strength**2)
        trial = self._stresses[self._yielding]
        self._flow = self._multiplier(trial, strength[self._yielding])
        stresses = trial / (1 + self._flow[:, None] * steel.moduli * _YIELD)
        self._stresses[self._yielding] = stresses
        self.plastic[self._yielding] += self._flow[:, None] * _YIELD * stresses
        self.accumulated[self._yielding] += self._flow * np.sqrt(stresses**2 @ _YIELD)

    def _multiplier(self, trial: Array, strength: Array) -> Array:
        """Solve the yield condition for Δγ, by Newton's method on 1 / σ_eq, which is nearly
        linear."""
        rates, hardening = self._steel.moduli * _YIELD, self._steel.hardening
        flow, squares = np.zeros(len(trial)), trial**2 * _YIELD
        for _ in range(20):
            shrink = 1 / (1 + flow[:, None] * rates)
            parts = squares * shrink * shrink
            inverse = (parts @ np.ones(3)) ** -0.5
            misfit = (1 - hardening * flow) / strength - inverse
            flow = flow + misfit / ((parts * shrink) @ rates * inverse**3 + hardening / strength)
            if not (abs(misfit) * strength).max(initial=0) > 1e-5:
                break
        return flow

    @property
    def von_mises(self) -> Array:
        return np.sqrt(self._stresses**2 @ _YIELD)

    @property
    def resultants(self) -> Array:
        """Three moments, then three membrane forces."""
        t = self._thickness
        sums = np.array([t * t * SHARES * DEPTHS, t * SHARES]) @ self._stresses
        return (sums @ _SPLIT).reshape(*sums.shape[:-2], 6)

    @property
    def stiffness(self) -> Array:
        """The consistent tangent of the resultants: (..., 6, 6)."""
        steel, flow, t = self._steel, self._flow, self._thickness
        stresses = self._stresses[self._yielding]
        softened = steel.moduli / (1 + flow[:, None] * steel.moduli * _YIELD)
        normal = softened * _YIELD * stresses
        slope = np.maximum(
            steel.hardening / (1 - steel.hardening * flow), _LEAST_HARDENING * steel.E
        )
        hardened = stresses**2 @ _YIELD * slope
        scaled = normal / ((normal * stresses) @ _YIELD + hardened)[:, None]
        yielded = -normal[:, :, None] * scaled[:, None, :]
        yielded[:, range(3), range(3)] += softened
        fibres = np.empty((*self._stresses.shape[:-1], 9))
        fibres[:] = np.diag(steel.moduli).ravel()
        fibres[self._yielding] = yielded.reshape(-1, 9)
        levers = np.array([t * DEPTHS, np.ones(len(DEPTHS))])
        weights = np.einsum("d,ad,bd,ki,lj->dklaibj", t * SHARES, levers, levers, _SPLIT, _SPLIT)
        sums = fibres.reshape(-1, 9 * len(DEPTHS)) @ weights.reshape(-1, 36)
        return sums.reshape(*fibres.shape[:-2], 6, 6)
