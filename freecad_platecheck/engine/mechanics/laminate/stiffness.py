"""The 8 x 8 stiffness of a layup, as in chapters 2.4 and 3.2 of the RF-LAMINATE manual."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...model.materials.layup import Layer, Layup
from ..plate.element.reference import line_quadrature
from ..plate.element.rotations import cos_sin, strain_rotation, vector_rotation
from ..plate.element.section import BENDING, MEMBRANE, SHEAR, PlateSection

_IN_PLANE = np.r_[BENDING, MEMBRANE]
_KEEP_PEAKS = ("steel", "glass")


def grain_stiffness(layer: Layer, edge_glued: bool = True) -> Array:
    """Plane stress, in the layer's own axes. Unglued boards carry nothing across the grain."""
    material = layer.material
    E_y = material.E_y if edge_glued or material.isotropic else 0.0
    k = 1 - material.nu_xy**2 * E_y / material.E_x if E_y and material.E_x else 1.0
    d_12 = material.nu_xy * E_y / k if material.E_x else 0.0
    return np.array([[material.E_x / k, d_12, 0], [d_12, E_y / k, 0], [0, 0, material.G_xy]])


def _modulus_along(stiffness: Array) -> float:
    """The modulus under stress in the first direction alone; zero if the layer cannot carry it."""
    rest = np.linalg.pinv(stiffness[1:, 1:], rcond=1e-12)
    modulus = stiffness[0, 0] - stiffness[0, 1:] @ rest @ stiffness[1:, 0]
    return float(modulus) if modulus > 1e-9 * abs(stiffness).max() else 0.0


def _is_stiff(matrix: Array) -> bool:
    """Whether it is positive definite in bending and stretching."""
    block = matrix[np.ix_(_IN_PLANE, _IN_PLANE)]
    scale = 1 / np.sqrt(np.maximum(np.diag(block), 1e-300))
    return bool(np.linalg.eigvalsh(block * np.outer(scale, scale))[0] > 1e-9)


@dataclass(frozen=True)
class Beam:
    """The stack in one-way bending. `levels` are its interfaces, downwards from the mid-plane."""

    levels: Array
    E: Array
    G: Array
    coupled: bool

    @cached_property
    def neutral_axis(self) -> float:
        return float(self.E @ np.diff(self.levels**2) / 2 / (self.E @ np.diff(self.levels)))

    def shear_stress(self, layer: int, z: Array) -> Array:
        """From equilibrium, under a unit shear force."""
        if not self.coupled:
            t = np.diff(self.levels)
            share = self.E[layer] * t[layer] ** 3 / (self.E @ t**3)
            return (
                6 * share * (z - self.levels[layer]) * (self.levels[layer + 1] - z) / t[layer] ** 3
            )
        arms = self.levels - self.neutral_axis
        above = self.E[:layer] @ np.diff(arms**2)[:layer]
        first_moment = (
            above + self.E[layer] * ((z - self.neutral_axis) ** 2 - arms[layer] ** 2)
        ) / 2
        return -first_moment / (self.E @ np.diff(arms**3) / 3)

    def shear_stiffness(self, length: float) -> float:
        """After Grashof, but no less than what the layers give by their own bending."""
        t = np.diff(self.levels)
        if not self.coupled:
            return float(5 / 6 * self.G @ t)
        shares, weights = line_quadrature(3)
        squares = [
            weights @ self.shear_stress(i, self.levels[i] + t[i] * shares) ** 2
            for i in range(len(t))
        ]
        grashof = 1 / (np.array(squares) * t / np.maximum(self.G, 1e-9)).sum()
        loose, glued = self.E @ t**3 / 12, self.E @ np.diff(self.levels**3) / 3
        if glued - loose < 1e-9 * glued:
            return float(grashof)
        return float(max(grashof, 48 / (5 * length**2) / (1 / loose - 1 / glued)))


class LayupStiffness:
    """`length` is the shorter side of the plate, which bounds the shear stiffness from below."""

    def __init__(self, layup: Layup, length: float = math.inf) -> None:
        self.layup = layup
        self.levels = np.r_[0, np.cumsum([layer.thickness for layer in layup.layers])]
        self.levels -= layup.thickness / 2
        self.in_grain = [grain_stiffness(layer, layup.edge_glued) for layer in layup.layers]
        self.in_plane_shear_factor = layup.k_88 * (1 if layup.edge_glued else 0.25)
        self.unreduced = self._without_shear()
        """About the mid-plane, and without the rows of transverse shear."""
        self._require_stiff()
        self.direction = self._stiffest_direction(self.unreduced[BENDING, BENDING])
        """In degrees; the shear stiffness is worked out in these axes."""
        self.beams = (self._beam(self.direction), self._beam(self.direction + 90))
        turn = vector_rotation(self.direction)
        shear = turn.T @ np.diag([beam.shear_stiffness(length) for beam in self.beams]) @ turn
        self.about_mid_plane = matrix = self._reduced(shear)
        if np.linalg.eigvalsh(shear)[0] < 1e-6:
            soft = [
                n
                for n, one in enumerate(layup.layers, 1)
                if not one.material.G_xz * one.material.G_yz
            ]
            raise InputError(
                f"Layer {(soft or [1])[0]} has no transverse shear stiffness; give G_xz and G_yz."
            )
        self.to_reference = np.eye(8)
        """From resultants about the mid-plane to those about the reference plane."""
        self.to_reference[BENDING, MEMBRANE] = -layup.offset * np.eye(3)
        self.matrix = self.to_reference @ matrix @ self.to_reference.T

    @property
    def section(self) -> PlateSection:
        materials = (layer.material for layer in self.layup.layers)
        timber = not any(m.isotropic or m.is_fibre or m.category in _KEEP_PEAKS for m in materials)
        return PlateSection(self.matrix, self.layup.thickness, self.layup.mass, timber)

    def in_axes(self, degrees: float = 0.0) -> Array:
        """The plane stiffness of each layer in axes turned by an angle: (layer, 3, 3)."""
        turns = np.array([strain_rotation(layer.angle - degrees) for layer in self.layup.layers])
        return turns.transpose(0, 2, 1) @ np.array(self.in_grain) @ turns

    def _without_shear(self) -> Array:
        z, d, matrix = self.levels, self.in_axes(), np.zeros((8, 8))
        matrix[MEMBRANE, MEMBRANE] = np.tensordot(np.diff(z), d, 1)
        if not self.layup.coupled:
            matrix[BENDING, BENDING] = np.tensordot(np.diff(z) ** 3 / 12, d, 1)
            return matrix
        matrix[BENDING, BENDING] = np.tensordot(np.diff(z**3) / 3, d, 1)
        coupling = np.tensordot(np.diff(z**2) / 2, d, 1)
        coupling[abs(coupling) < 1e-12 * abs(matrix).max()] = 0
        matrix[BENDING, MEMBRANE] = matrix[MEMBRANE, BENDING] = coupling
        return matrix

    def _stiffest_direction(self, bending: Array) -> float:
        if self.layup.is_square:
            return next(iter(self.layup.grains), 0.0)
        # The layers' own directions come first, so that they win a tie.
        angles = [*(layer.angle for layer in self.layup.layers), *np.arange(0.0, 180.0, 0.5)]
        c, s = np.cos(np.radians(angles)), np.sin(np.radians(angles))
        curvatures = np.array([c * c, s * s, 2 * c * s])
        stiffness = (curvatures * (bending @ curvatures)).sum(axis=0)
        return float(angles[int((stiffness >= stiffness.max() * (1 - 1e-9)).argmax())])

    def _reduced(self, shear: Array) -> Array:
        """Apply the reduction factors in the axes of the boards, which may be askew to the
        plate."""
        layup, matrix, turn = self.layup, self.unreduced.copy(), np.zeros((8, 8))
        matrix[SHEAR, SHEAR] = shear
        askew = (self.direction + 45) % 90 - 45 if layup.is_square else 0.0
        turn[BENDING, BENDING] = turn[MEMBRANE, MEMBRANE] = strain_rotation(askew)
        turn[SHEAR, SHEAR] = vector_rotation(askew)
        back, roots = np.linalg.inv(turn), np.sqrt([layup.k_44, layup.k_55])
        factors = np.ones((8, 8))
        factors[2, 2], factors[7, 7] = layup.k_33, self.in_plane_shear_factor
        factors[SHEAR, SHEAR] = np.outer(roots, roots)
        matrix = turn.T @ (back.T @ matrix @ back * factors) @ turn
        if not _is_stiff(matrix):
            raise InputError(
                "The reductions leave this layup without stiffness. Raise k_33 and k_88; in "
                "place of unglued edges, give the layers E_y = 0."
            )
        return matrix

    def _beam(self, degrees: float) -> Beam:
        turned = self.in_axes(degrees)
        E = np.array([_modulus_along(stiffness) for stiffness in turned])
        G = []
        for layer in self.layup.layers:
            c, s = cos_sin(degrees - layer.angle)
            G.append(c * c * layer.material.G_xz + s * s * layer.material.G_yz)
        # Skew layers with E_y = 0 carry nothing one by one, but do so when they hold each other.
        return Beam(self.levels, E if E.any() else turned[:, 0, 0], np.array(G), self.layup.coupled)

    def _require_stiff(self) -> None:
        if _is_stiff(self.unreduced):
            return
        layers = enumerate(zip(self.layup.layers, self.in_grain, strict=True), 1)
        moduli = {f"{n} (at {layer.angle:g}°)": np.diag(d).min() for n, (layer, d) in layers}
        weak = [name for name, least in moduli.items() if least <= min(moduli.values())]
        raise InputError(
            f"The layup has no stiffness in one direction: layer {', '.join(weak)} has a modulus "
            "of zero (E_y is zero without edge glue), and no other layer makes up for it. "
            "Add a cross layer, or give that modulus."
        )

    def slips_over(self, length: float) -> bool:
        """Whether the shear stiffness over this length is so low that its lower bound governs."""
        return any(b.shear_stiffness(length) > b.shear_stiffness(math.inf) for b in self.beams)

    @property
    def is_nearly_singular(self) -> bool:
        """The manual's test 9.10, which some sound layups fail as well."""
        blocks = (self.about_mid_plane[part, part] for part in (BENDING, SHEAR, MEMBRANE))
        minors = (block[:size, :size] for block in blocks for size in range(2, len(block) + 1))
        return any(
            np.linalg.det(minor) < math.sqrt(0.001) * np.diag(minor).prod() for minor in minors
        )
