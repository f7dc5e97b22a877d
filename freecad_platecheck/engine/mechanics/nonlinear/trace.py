"""The path of one combination of loads on one mesh, and where it has to end."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Literal

import numpy as np

from ...arrays import Array
from ...maps import envelope
from ..plate.element.elements import Elements
from ..plate.element.section import BENDING, MEMBRANE
from ..plate.forces import load_forces
from ..plate.solution import Solution
from .fields import Field
from .path import EquilibriumPoint, Event, Path, at_rest
from .plastic import PlasticPlate, PlasticState
from .plasticity import SHARES, equivalent_strain
from .von_karman import DeflectingPlate, PlateState

Ending = Event | Literal["rotation", "strain", "deflection"]
_BARELY_YIELDED = 0.02  # of the volume
_MOST_SNAPS = 4
_LONGEST_SNAP = 40  # points


@dataclass(frozen=True)
class Run:
    """One combination to analyse, with the `factors` on its load cases.

    `imperfection` holds the slopes of the unloaded plate. A run ends at the given loads; with
    `to_limit` it goes on to the greatest load.
    """

    factors: Array
    imperfection: Field | None = None
    alpha_cr: float = math.inf
    to_limit: bool = False
    large: bool = True

    def initial_slopes(self, elements: Elements) -> Array | None:
        return self.imperfection.on(elements) if self.imperfection else None


@dataclass(frozen=True)
class Bounds:
    """What ends a path that has no peak. `strain` is plastic, in the mean over an element."""

    rotation: float = math.inf
    strain: float = math.inf
    deflection: float = math.inf
    downhill: int = 2
    """The points that are taken after a peak, to show that it is one."""


class Stage:
    """The results at one equilibrium point. Its tangent and fibres are dropped to save memory."""

    def __init__(self, factor: float, state: PlateState) -> None:
        self.factor, self.plate = factor, state.plate
        self.displacements, self.resultants = state.displacements, state.resultants
        elements = self.plate.elements
        nodal = state.displacements[self.plate.space.nodes]
        self.w = float(envelope((nodal @ elements.reference.lattice_shapes(8).T).ravel()))
        self.shift = float(abs(state.displacements[self.plate.space.in_plane_dofs]).max())
        self.rotation = float(np.hypot(*state.slopes).max())
        self.strain = self.stress = 0.0
        self.face_strains = self.yielded = np.zeros(elements.weights.shape)
        if isinstance(state, PlasticState):
            self._read_fibres(state)

    def _read_fibres(self, state: PlasticState) -> None:
        elements, strains = self.plate.elements, equivalent_strain(state.fibres.plastic)
        self.stress = float(state.fibres.von_mises.max())
        self.face_strains = strains[..., [0, -1]].max(axis=-1)
        self.yielded = (state.fibres.accumulated > 0) @ SHARES
        # Without hardening a hinge has no width, and so no definite strain.
        weighted = self.face_strains * elements.weights * (state.plate.steel.tangent_modulus > 0)
        means = weighted.sum(axis=1) / elements.weights.sum(axis=1)
        resolved = elements.mesh.sizes > 2 * self.plate.system.section.thickness
        self.strain = float(means[resolved].max() if resolved.any() else means.max())

    def reach(self, bounds: Bounds) -> dict[Ending, float]:
        return {
            "rotation": self.rotation / bounds.rotation,
            "strain": self.strain / bounds.strain,
            "deflection": abs(self.w) / bounds.deflection,
        }


class _NonlinearSolution(Solution):
    def __init__(self, stages: Sequence[Stage | PlateState]) -> None:
        self._stages = tuple(stages)
        displacements = np.stack([stage.displacements for stage in stages], axis=-1)
        resultants = np.stack([stage.resultants for stage in stages], axis=-1)
        super().__init__(stages[0].plate.system, displacements, resultants)

    def internal_forces(self) -> Array:
        forces = [
            one.plate.internal_forces(one.resultants, one.plate.slopes(one.displacements))
            for one in self._stages
        ]
        return np.stack(forces, axis=-1)


def solution_of(stages: Sequence[Stage | PlateState]) -> Solution:
    """One column for each stage."""
    return _NonlinearSolution(stages)


@dataclass
class Trace:
    """A load path. `factor` is the load factor at its `ending`; `snaps` are those of
    snap-throughs."""

    stages: list[Stage] = field(default_factory=list)
    ending: Ending = ""
    factor: float = 0.0
    snaps: list[float] = field(default_factory=list)

    @property
    def arrived(self) -> bool:
        """Whether the plate carries the loads as given."""
        return self.factor >= 1

    @property
    def shown(self) -> Stage:
        """The stage at the given loads, or at the greatest load if that is lower."""
        return min(self.stages, key=lambda stage: abs(stage.factor - min(self.factor, 1)))


Listener = Callable[[Trace], None]
"""Called in every iteration, so that it can also stop the run."""


def first_increment(
    plate: DeflectingPlate, start: EquilibriumPoint, alpha_cr: float = math.inf
) -> float:
    """A first increment of the load factor over which the plate is still nearly linear."""
    section, increments = plate.system.section, [0.6 * alpha_cr]
    t, w = section.thickness, abs(start.tangent[plate.space.nodes]).max()
    if plate.large and w:
        increments.append(0.8 * t / w)
    if isinstance(plate, PlasticPlate):
        states = Solution(plate.system, start.tangent[:, None]).on_lattice(2)[1][..., 0]
        stress = abs(6 / t**2 * states[..., BENDING]) + abs(states[..., MEMBRANE] / t)
        increments.append(0.9 * plate.steel.f_y / max(stress.max(), 1e-12))
    return float(min(*increments, 1e6))


def _climb(points: Iterator[EquilibriumPoint], found: Trace, bounds: Bounds) -> None:
    for point in points:
        before, stage = found.stages[-1], Stage(point.factor, point.state)
        if stage.factor != before.factor:
            found.stages.append(stage)
        found.ending, found.factor = point.event, point.factor
        reach, earlier = stage.reach(bounds), before.reach(bounds)
        bound = max(reach, key=lambda name: reach[name])
        if reach[bound] > 1:
            share = (1 - earlier[bound]) / (reach[bound] - earlier[bound])
            found.ending = bound
            found.factor = before.factor + share * (stage.factor - before.factor)
        if found.ending:
            return


def _descend(
    points: Iterator[EquilibriumPoint], found: Trace, bounds: Bounds
) -> EquilibriumPoint | None:
    """Follow the path after a peak. A peak with almost no yielding is a snap-through.

    Returns the point at which the load rises again after a snap-through, or else None.
    """
    peak = found.stages[-1]
    snap = np.average(peak.yielded, weights=peak.plate.elements.weights) < _BARELY_YIELDED
    for point in islice(points, _LONGEST_SNAP if snap else bounds.downhill):
        before, stage = found.stages[-1], Stage(point.factor, point.state)
        if max(stage.reach(bounds).values()) > 1 or (snap and stage.factor < 0):
            break
        found.stages.append(stage)
        if snap and point.stable and stage.factor > before.factor:
            return point
    return None


def trace(plate: DeflectingPlate, run: Run, bounds: Bounds, listen: Listener) -> Trace:
    load, found = load_forces(plate.system) @ run.factors, Trace()
    start = at_rest(plate, load)
    found.stages.append(Stage(0.0, start.state))
    if not start.tangent.any():
        return Trace([*found.stages, Stage(1.0, start.state)], "target", 1.0)
    path = Path(plate, load, heartbeat=lambda: listen(found))
    increment = first_increment(plate, start, run.alpha_cr)
    for _ in range(_MOST_SNAPS):
        points = path.follow(start, increment, beyond=run.to_limit)
        _climb(points, found, bounds)
        if found.ending != "limit":
            break
        valley = _descend(points, found, bounds)
        if valley is None:
            break
        found.snaps.append(found.factor)
        start, increment = valley, 0.02 * found.factor
    if found.snaps and found.ending != "diverged" and found.factor < max(found.snaps):
        found.ending, found.factor = "limit", max(found.snaps)
    listen(found)
    return found
