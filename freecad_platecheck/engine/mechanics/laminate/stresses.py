"""The stresses in the layers, as linear functions of the stress resultants."""

from collections.abc import Iterable

import numpy as np

from ...arrays import Array
from ..plate.element.rotations import strain_rotation, vector_rotation
from ..plate.element.section import BENDING, MEMBRANE, SHEAR
from .stiffness import LayupStiffness

GRAIN_STRESSES = ("sigma_0", "sigma_90", "tau_0_90", "tau_0z", "tau_R")
PLATE_STRESSES = ("sigma_x", "sigma_y", "tau_xy", "tau_xz", "tau_yz")
FACES = ("top", "middle", "bottom")


def depths_to_check(stiffness: LayupStiffness, layer: int) -> Array:
    """The three FACES, and then any neutral axis within the layer, where shear peaks."""
    top, bottom = stiffness.levels[layer : layer + 2]
    depths = [top, (top + bottom) / 2, bottom]
    for beam in stiffness.beams if stiffness.layup.coupled else ():
        if (
            top < beam.neutral_axis < bottom
            and min(abs(beam.neutral_axis - z) for z in depths) > 1e-6
        ):
            depths.append(beam.neutral_axis)
    return np.array(depths)


def grain_stress_operator(stiffness: LayupStiffness, layer: int, depths: Array) -> Array:
    """From the eight resultants to GRAIN_STRESSES: (depth, stress, resultant)."""
    layup = stiffness.layup
    # Reduced stiffnesses give greater strains, whose stresses would not add up to the resultants.
    unreduced = stiffness.unreduced.copy()
    unreduced[SHEAR, SHEAR] = np.eye(2)
    strains = np.linalg.solve(unreduced, np.linalg.inv(stiffness.to_reference))
    arms = depths if layup.coupled else depths - stiffness.levels[layer : layer + 2].mean()
    angle = layup.layers[layer].angle
    to_stress = stiffness.in_grain[layer] @ strain_rotation(angle)
    operator = np.zeros((len(depths), 5, 8))
    operator[:, :3] = to_stress @ (strains[MEMBRANE] + arms[:, None, None] * strains[BENDING])
    along_beams = np.stack([beam.shear_stress(layer, depths) for beam in stiffness.beams], axis=1)
    shears = along_beams[:, :, None] * vector_rotation(stiffness.direction)
    operator[:, 3:, SHEAR] = vector_rotation(angle - stiffness.direction) @ shears
    return operator


def stretching_stress(stiffness: LayupStiffness, layer: int) -> Array:
    """The stress along the grain per unit membrane force, with the curvature held at zero."""
    to_stress = stiffness.in_grain[layer] @ strain_rotation(stiffness.layup.layers[layer].angle)
    return np.linalg.solve(stiffness.unreduced[MEMBRANE, MEMBRANE], to_stress[0])


def layer_force_operator(stiffness: LayupStiffness, layers: Iterable[int]) -> Array:
    """From the eight resultants to the n_x, n_y and n_xy that these layers carry together."""
    forces = np.zeros((3, 8))
    for index in layers:
        layer, middle = stiffness.layup.layers[index], stiffness.levels[index : index + 2].mean()
        in_grain = grain_stress_operator(stiffness, index, np.array([middle]))[0]
        forces += layer.thickness * (to_plate_axes(layer.angle) @ in_grain)[:3]
    return forces


def to_plate_axes(angle: float) -> Array:
    """From GRAIN_STRESSES to PLATE_STRESSES."""
    turn = np.zeros((5, 5))
    turn[:3, :3], turn[3:, 3:] = strain_rotation(angle).T, vector_rotation(angle).T
    return turn
