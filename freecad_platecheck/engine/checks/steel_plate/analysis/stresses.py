"""Stresses in a solid plate, from states (..., STATE)."""

import math

import numpy as np

from ....arrays import Array
from ....mechanics.plane_stress import von_mises
from ....mechanics.plate.element.section import BENDING, MEMBRANE
from ....mechanics.plate.solution import STATE


def face_stress(states: Array, t: float, divisor: float = 6) -> Array:
    """The equivalent stress on the worse face, for a section modulus of t² / divisor."""
    bending, membrane = divisor / t**2 * states[..., BENDING], states[..., MEMBRANE] / t
    return np.maximum(von_mises(membrane + bending), von_mises(membrane - bending))


def on_faces(states: Array, t: float) -> Array:
    """The elastic stresses of the bottom face, then of the top face: (2, ..., 3)."""
    bending, membrane = 6 / t**2 * states[..., BENDING], states[..., MEMBRANE] / t
    return np.stack([membrane + bending, membrane - bending])


def principal(stresses: Array) -> Array:
    """The lesser and the greater principal stress: (2, ...)."""
    x, y, xy = np.moveaxis(stresses, -1, 0)
    radius = np.hypot((x - y) / 2, xy)
    return np.stack([(x + y) / 2 - radius, (x + y) / 2 + radius])


def transverse_shear(states: Array, t: float) -> Array:
    """The transverse shear stress at mid-depth, times √3 to make it an equivalent stress."""
    return 1.5 * math.sqrt(3) / t * np.hypot(states[..., 3], states[..., 4])


def mid_plane_stress(states: Array, t: float) -> Array:
    return np.hypot(transverse_shear(states, t), von_mises(states[..., MEMBRANE]) / t)


def section_use(states: Array, t: float) -> Array:
    """The yield stress at which the whole depth would be plastic, by m + n² = 1."""
    m, n = 4 / t**2 * von_mises(states[..., BENDING]), von_mises(states[..., MEMBRANE]) / t
    return m / 2 + np.hypot(m / 2, n)


def amplification(factor: float) -> Array:
    """Factors on a state that amplify everything except its membrane forces."""
    scale = np.full(len(STATE), float(factor))
    scale[MEMBRANE] = 1
    return scale


def components(states: Array, t: float) -> dict[str, Array]:
    """Bending stresses are those of the bottom face."""
    return {
        "sigma_bx": 6 / t**2 * states[..., 0],
        "sigma_by": 6 / t**2 * states[..., 1],
        "tau_bxy": 6 / t**2 * states[..., 2],
        "sigma_mx": states[..., 5] / t,
        "sigma_my": states[..., 6] / t,
        "tau_mxy": states[..., 7] / t,
        "sigma_eq": face_stress(states, t),
    }
