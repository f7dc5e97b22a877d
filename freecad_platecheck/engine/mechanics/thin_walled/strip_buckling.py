"""Buckling of finite strips at one half-wavelength: free, purely local or purely distortional."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...model.shapes.profile import Profile
from ..solvers.eigen import least_eigenpair
from . import banded
from .centre_line import CentreLine
from .properties import properties
from .strip_matrices import StripMatrices, in_plane
from .strip_mesh import strip_mesh


@dataclass(frozen=True)
class Mode:
    """`shape` is the displacement y + iz of each node; the largest has magnitude 1."""

    length: float
    factor: float
    shape: Array


class StripModel:
    """The parts of a finite strip analysis that do not depend on the stress."""

    def __init__(self, profile: Profile, E: float, nu: float) -> None:
        self.profile, self.E = profile, E
        self.mesh = strip_mesh(profile)
        self.matrices = StripMatrices(self.mesh, E, nu)
        section = properties(CentreLine(profile).strips())
        least_rigidity = E * section.inertia_along(1j * section.major_axis)
        self.long = math.pi * (1e-4 * least_rigidity / self.matrices.rounding) ** 0.25
        """Beyond this length, rounding in the assembled stiffness shows in the Euler load."""

    def root(self, length: float) -> Array:
        """The Cholesky factor of the elastic stiffness."""
        root = banded.cholesky(self.matrices.elastic(length)) if length < self.long else None
        return self.matrices.elastic_root(length) if root is None else root

    @cached_property
    def wall_springs(self) -> Array:
        """Stiff springs that keep each wall from moving in its own plane, and so hold the folds."""
        springs = np.zeros((8, 4 * len(self.mesh.nodes)), order="F")
        widest = max(map(abs, self.profile.chords))
        for wall, chord in enumerate(self.profile.chords):
            # Holding a mere chamfer too would clamp its corner.
            chamfer = abs(chord) < min(3.01 * self.profile.thicknesses[wall], widest / 2)
            if not chamfer or wall in (0, len(self.profile.chords) - 1):
                middle = self.profile.points[wall] + chord / 2
                gaps = abs(self.mesh.nodes - middle)
                y, z = chord.real / abs(chord), chord.imag / abs(chord)
                for node in np.flatnonzero(gaps < gaps.min() + 1e-6):
                    springs[:2, 4 * node : 4 * node + 2] += [[y * y, z * z], [y * z, 0]]
        return self.E * springs

    @cached_property
    def distorting_loads(self) -> Array:
        """Columns of uniform loads in the planes of the walls, with no resultant or torque."""
        mesh, walls = self.mesh, np.unique(self.mesh.walls)
        chords = np.array(self.profile.chords)[walls]
        on_strips = (mesh.walls[:, None] == walls) * mesh.widths[:, None]
        on_strips = on_strips / on_strips.sum(axis=0) * chords / abs(chords)
        forces = (np.pad(on_strips, ((0, 1), (0, 0))) + np.pad(on_strips, ((1, 0), (0, 0)))) / 2
        arms = mesh.nodes - mesh.nodes.mean()
        total, torque = forces.sum(axis=0), (arms.conj() @ forces).imag / abs(arms).max()
        _, sizes, mixes = np.linalg.svd([total.real, total.imag, torque])
        balanced = forces @ mixes[np.count_nonzero(sizes > 1e-9) :].T
        loads = np.zeros((4 * len(mesh.nodes), balanced.shape[1]))
        loads[0::4], loads[1::4] = balanced.real, balanced.imag
        return loads


class StripBuckling:
    """A model under one stress, which must hold some compression.

    Factors stop at `ceiling`, where the greatest compression equals E.
    """

    def __init__(self, model: StripModel, stresses: Array) -> None:
        self._model = model
        self._geometric = model.matrices.geometric(stresses)
        self._force = float(abs(stresses) @ model.matrices.areas)
        self._latest = banded.irregular(self._geometric.shape[1])
        self.ceiling = model.E / float(stresses.max())

    def free(self, length: float) -> Mode:
        elastic, geometric = self._matrices(length)
        if length > self._model.long:
            above_rounding = 1e6 * self._model.matrices.rounding / self._force
            above_rounding *= (length / math.pi) ** 2
            if banded.cholesky(elastic - above_rounding * geometric) is None:
                return self._long(length, geometric)
        return self._mode(length, *self._first(elastic, geometric))

    def local(self, length: float) -> Mode:
        """Pure local buckling: the fold lines are held straight."""
        elastic, geometric = self._matrices(length)
        return self._mode(length, *self._first(elastic + self._model.wall_springs, geometric))

    def distortional(self, length: float) -> Mode:
        """Pure distortional buckling: only the shapes that `distorting_loads` cause are allowed."""
        loads = self._model.distorting_loads
        shapes = banded.solve(self._model.root(length), loads)
        energies, mixes = np.linalg.eigh(shapes.T @ loads)
        sound = energies > 1e-12 * energies[-1]
        shapes = shapes @ (mixes[:, sound] / np.sqrt(energies[sound]))
        forces = np.array([banded.times(self._geometric, shape) for shape in shapes.T])
        works, mixes = np.linalg.eigh(forces @ shapes * (math.pi / length) ** 2)
        return self._mode(length, 1 / max(works[-1], 1 / self.ceiling), shapes @ mixes[:, -1])

    def _matrices(self, length: float) -> tuple[Array, Array]:
        return self._model.matrices.elastic(length), self._geometric * (math.pi / length) ** 2

    def _first(self, elastic: Array, geometric: Array) -> tuple[float, Array]:
        factor, self._latest = banded.first_mode(elastic, geometric, self._latest, self.ceiling)
        return factor, self._latest

    def _long(self, length: float, geometric: Array) -> Mode:
        root = self._model.root(length)
        factor, dof_values = least_eigenpair(
            lambda forces: banded.solve(root, forces),
            lambda shape: banded.times(geometric, shape[:, 0])[:, None],
            banded.irregular(root.shape[1])[:, None],
        )
        return self._mode(length, min(factor, self.ceiling), dof_values)

    @staticmethod
    def _mode(length: float, factor: float, dof_values: Array) -> Mode:
        shape = in_plane(dof_values)
        return Mode(float(length), float(factor), shape / (abs(shape).max() or 1.0))
