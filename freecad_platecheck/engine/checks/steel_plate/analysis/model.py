"""A steel plate laid out for analysis, with its linear solution and its buckling modes."""

from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....arrays import Array
from ....codes.en1993_1_7_editions import EDITIONS
from ....errors import AnalysisError
from ....mechanics.mesh.mesh import Mesh
from ....mechanics.nonlinear.sizing import suit_waves
from ....mechanics.plane_stress import von_mises
from ....mechanics.plate.buckling import lowest_buckling
from ....mechanics.plate.discretisation.layout import lay_out
from ....mechanics.plate.discretisation.meshing import PlateMeshing
from ....mechanics.plate.discretisation.singular_points import find_singular_points
from ....mechanics.plate.element.section import MEMBRANE, isotropic_section
from ....mechanics.plate.solution import STATE, Solution, W
from ....mechanics.plate.statics import Accuracy, Statics, refined, solved
from ....mechanics.plate.system import PlateSystem
from ....model.plate import EdgeLoad
from ....model.steel_plate import SteelPlateCase
from ....progress import Progress
from ....result import Check
from ...loading import combine
from ...plates.edge_loads import least_force, require_some_stress
from . import stresses

_TOLERANCE = 0.005  # the change of a buckling factor from one order less
_REMOTE = 100  # a buckling factor that need not be exact
_SLIGHT_SHEAR = 0.15  # shear converges slowly, so it is resolved fully only where it may govern


@dataclass(frozen=True)
class Mode:
    """`shape` belongs to the mesh of `solution`, and peaks at 1."""

    factor: float
    shape: Array
    solution: Solution
    at: tuple[float, float]

    @classmethod
    def of(cls, factor: float, shape: Array, solution: Solution) -> "Mode":
        points, states = Solution(solution.system, shape[:, None]).on_lattice(16)
        w = states[..., W, 0].ravel()
        peak = abs(w).argmax()
        at = points.ravel()[peak]
        return cls(factor, shape / w[peak], solution, (round(at.real, 3), round(at.imag, 3)))


def _buckled(solutions: list[Solution], factors: Array) -> list[tuple[float, Array]]:
    """The first mode of each solution. If tension keeps the search from converging, less of it
    is counted, which gives a lower bound."""
    for relief in (1, 0.03):
        with suppress(AnalysisError):
            return [lowest_buckling(one, factors, relief) for one in solutions]
    return [lowest_buckling(one, factors, 0) for one in solutions]


class PlateModel:
    def __init__(self, case: SteelPlateCase, progress: Progress) -> None:
        self.case, self.progress = case, progress
        self.edition, steel = EDITIONS[case.edition], case.material
        self.section = isotropic_section(steel.E, steel.nu, case.thickness, steel.density)
        self.layout = lay_out(case.plate)
        self.combinations = combine(case.plate.cases, case.loading, ["characteristic"])
        self.singular_points = find_singular_points(self.layout, self.section)
        self.buckling_checks: dict[int, Check] = {}
        """By combination, as far as they have been made."""

    def meshing(self) -> PlateMeshing:
        self.progress(0, "Meshing")
        return PlateMeshing(self.layout, self.section, self.singular_points)

    def system(self, mesh: Mesh, order: int, membrane: bool = True) -> PlateSystem:
        return PlateSystem(self.layout, self.section, self.singular_points, mesh, order, membrane)

    def solve(self, mesh: Mesh, order: int) -> Solution:
        return solved(self.system(mesh, order, membrane=False))

    def accuracy(self, factors: Array, shear_weight: float) -> Accuracy:
        t, rows = self.case.thickness, np.eye(len(STATE))
        weights = np.array([6 / t] * 3 + [2.6 * shear_weight] * 2 + [1] * 3) / t
        gauges = [rows[W:], weights[:, None] * rows[:W]]
        return Accuracy(factors, gauges, [probe.at for probe in self.case.probes])

    def shear_matters(self, solution: Solution, factors: Array) -> bool:
        t, states = self.case.thickness, solution.samples[1]
        for column in factors[:, self.combinations.ultimate].T:
            combined = states @ column
            shear = stresses.transverse_shear(combined, t).max()
            if shear > 0.5 * stresses.face_stress(combined, t).max():
                return True
        return False

    @cached_property
    def _linear_meshing(self) -> PlateMeshing:
        return self.meshing()

    @cached_property
    def linear(self) -> Statics:
        factors, meshing = self.combinations.factors, self._linear_meshing
        if self.case.plate.has_edge_loads:
            require_some_stress(self.solve(meshing.mesh, 3))
        statics = refined(meshing, self.solve, self.accuracy(factors, _SLIGHT_SHEAR), self.progress)
        if self.shear_matters(statics.solution, factors):
            return refined(meshing, self.solve, self.accuracy(factors, 1), self.progress)
        return statics

    def loads(self, combination: int) -> bool:
        factors = self.combinations.factors[:, combination]
        return bool((self.linear.solution.displacements @ factors).any())

    def bends(self, combination: int) -> bool:
        """Whether any of its loads acts across the plate."""
        cases = {load.case for load in self.case.plate.loads if not isinstance(load, EdgeLoad)}
        if not cases or not self.case.plate.is_loaded_in_plane:
            return bool(cases)
        solution = self.linear.solution
        shape = solution.displacements @ self.combinations.factors[:, combination]
        return bool(abs(shape[solution.system.space.nodes]).max() > 1e-9 * self.case.thickness)

    def _is_compressed(self, combination: int) -> bool:
        states = self.linear.solution.samples[1] @ self.combinations.factors[:, combination]
        least, greatest = stresses.principal(states[..., MEMBRANE])
        return bool(least.min() < min(-1e-3 * greatest.max(), -least_force(self.case.plate)))

    @cached_property
    def modes(self) -> list[Mode | None]:
        """The first buckling mode of each combination; None where nothing is compressed."""
        count = len(self.combinations.members)
        if not self.case.plate.is_loaded_in_plane:
            return [None] * count
        compressed = list(filter(self._is_compressed, range(count)))
        pair = [self.linear.coarser, self.linear.solution]
        for share in (0.9, 0.6, 0.4, 0.25):
            found, rough = {}, []
            for index in compressed:
                self.progress(index / count, "Buckling modes")
                factors = self.combinations.factors[:, index]
                (coarse, _), (factor, shape) = _buckled(pair, factors)
                found[index] = Mode.of(factor, shape, pair[1])
                converged = abs(coarse / factor - 1) <= _TOLERANCE * max(1, factor / 10)
                if not converged and factor < _REMOTE:
                    rough.append(shape)
            if not rough:
                return [found.get(index) for index in range(count)]
            suit_waves(self._linear_meshing, pair[1].system.space, rough, share)
            mesh = self._linear_meshing.mesh
            pair = [self.solve(mesh, one.elements.reference.order) for one in pair]
        raise AnalysisError("The buckling factor does not converge as the mesh is refined.")

    def alpha_cr(self, combination: int) -> float:
        mode = self.modes[combination]
        return mode.factor if mode else np.inf

    def membrane_peak(self, combination: int) -> float:
        """The greatest von Mises stress in the mid-plane, by linear analysis."""
        states = self.linear.solution.samples[1] @ self.combinations.factors[:, combination]
        return float(von_mises(states[..., MEMBRANE]).max() / self.case.thickness)

    def described(self, combination: int) -> str:
        return self.combinations.described(combination)
