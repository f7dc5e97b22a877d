"""The faces of a sandwich, and the stress at which they wrinkle on its core."""

from dataclasses import dataclass
from functools import cached_property
from itertools import groupby

import numpy as np

from ....arrays import Array
from ....codes import sandwich as rules
from ....mechanics.laminate.stiffness import LayupStiffness
from ....mechanics.laminate.stresses import layer_force_operator
from ....model.materials.layup import LayerMaterial, Layup
from ....steps import INPUT, Step

_CORE = 0.1  # in its plane, a core has less than this share of the modulus of its faces
_DIRECTIONS = np.arange(0.0, 180.0, 5.0)  # finds a principal stress within 0.4 %


def _modulus_through(core: LayerMaterial) -> float:
    """The core's E_z. The default is its modulus in the plane, limited to between G and 3 G."""
    if core.E_z or core.isotropic:
        return core.E_z or core.E_x
    G = min(core.G_xz, core.G_yz)
    return float(np.clip(min(core.E_x, core.E_y), G, 3 * G))


@dataclass(frozen=True)
class Face:
    """The stiff `layers` on one side of a core. `layer` touches the core and reports the check.

    `core` is the softest layer of that core, and `depth` is the core's whole thickness.
    """

    layup: Layup
    layers: tuple[int, ...]
    layer: int
    core: int
    depth: float

    @property
    def thickness(self) -> float:
        return sum(self.layup.layers[index].thickness for index in self.layers)

    @cached_property
    def directions(self) -> Array:
        return self.layup.layers[self.layer].angle + _DIRECTIONS

    def _bending_modulus(self, degrees: float) -> float:
        """The bending modulus of a strip of the face in this direction, about its own neutral
        axis."""
        layers = [self.layup.layers[index] for index in self.layers]
        moduli = []
        for layer in layers:
            m, turn = layer.material, np.radians(degrees - layer.angle)
            c, s = np.cos(turn) ** 2, np.sin(turn) ** 2
            mixed = 2 * m.E_x if m.isotropic else 2 * m.nu_xy * m.E_y + 4 * m.G_xy
            moduli.append(max(m.E_x * c * c + mixed * c * s + m.E_y * s * s, 1e-3 * m.E_x, 1e-9))
        E, z = np.array(moduli), np.r_[0, np.cumsum([layer.thickness for layer in layers])]
        axis = E @ np.diff(z**2) / 2 / (E @ np.diff(z))
        return float(4 * E @ np.diff((z - axis) ** 3) / z[-1] ** 3)

    def _strength_along(self, degrees: float) -> Step:
        given = [self.layup.layers[i].material.strengths.get("f_w") for i in self.layers]
        if any(given):
            return INPUT.given("f_w", min(filter(None, given)), "MPa")
        core = self.layup.layers[self.core]
        m, along = core.material, np.cos(np.radians(degrees - core.angle)) ** 2
        E_f, E_c = self._bending_modulus(degrees), _modulus_through(m)
        found = [rules.wrinkling_on_foam(E_f, E_c, along * m.G_xz + (1 - along) * m.G_yz)]
        if max(m.E_x, m.E_y) < min(m.G_xz, m.G_yz) / 2:
            found.append(rules.wrinkling_on_cells(E_f, E_c, self.thickness, self.depth))
        return min(found, key=float)

    @cached_property
    def _strengths(self) -> list[Step]:
        return [self._strength_along(degrees) for degrees in self.directions]

    @property
    def strength(self) -> Step:
        """The wrinkling strength in the weakest direction."""
        return min(self._strengths, key=float)

    def compression(self, stiffness: LayupStiffness) -> Array:
        """The operator (direction, resultant) for the face's mean compression in each direction.

        Each row is scaled by the weakest strength over the strength in its own direction.
        """
        c, s = np.cos(np.radians(self.directions)), np.sin(np.radians(self.directions))
        forces = np.c_[c * c, s * s, 2 * c * s] @ layer_force_operator(stiffness, self.layers)
        strengths = np.maximum([step.value for step in self._strengths], 1e-9)
        return -forces / self.thickness * (strengths.min() / strengths)[:, None]


def _modulus(material: LayerMaterial) -> float:
    return max(material.E_x, material.E_y)


def _faces_on_cores(layup: Layup, stiffest_core: float) -> list[Face]:
    """The faces on both sides of each soft core. A core must be thicker than its face."""
    materials = [layer.material for layer in layup.layers]
    soft = [_modulus(material) < stiffest_core for material in materials]
    runs = [(is_soft, tuple(run)) for is_soft, run in groupby(range(len(soft)), soft.__getitem__)]
    faces = []
    for number, (is_soft, run) in enumerate(runs):
        if not is_soft or number in (0, len(runs) - 1):
            continue
        core = min(run, key=lambda i: min(materials[i].G_xz, materials[i].G_yz))
        depth = sum(layup.layers[index].thickness for index in run)
        faces.append(Face(layup, runs[number - 1][1], run[0] - 1, core, depth))
        faces.append(Face(layup, runs[number + 1][1], run[-1] + 1, core, depth))
    return [face for face in faces if face.depth > face.thickness]


def faces_of(layup: Layup) -> list[Face]:
    """The faces of a sandwich.

    One face may be far softer than the other, so each modulus is tried as that of the faces. On
    each side of a core, the face found with the greatest modulus is kept.
    """
    found: dict[tuple[int, bool], Face] = {}
    moduli = {_modulus(layer.material) for layer in layup.layers}
    for modulus in sorted(moduli, reverse=True) if layup.coupled else ():
        for face in _faces_on_cores(layup, _CORE * modulus):
            found.setdefault((face.core, face.layer < face.core), face)
    return list(found.values())


def faces_by_layer(layup: Layup) -> dict[int, Face]:
    """The faces, by their layer at the core. Between two cores, only the stiffer one counts."""
    faces = sorted(faces_of(layup), key=lambda face: face.strength.value)
    return {face.layer: face for face in faces}
