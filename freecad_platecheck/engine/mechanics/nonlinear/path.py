"""Follows the equilibrium path of a structure under a growing load, by the arc-length method.

The residual is r = f_0 + λ f − f_int(d), for the load factor λ. A step Δd is predicted along the
tangent K_T⁻¹ f, and corrected by Newton's method in the plane normal to it (Riks, 1979):

    δd = K_T⁻¹ r + δλ K_T⁻¹ f,  with δλ such that Δdᵀ M δd = 0.

M is the structure's `metric`. scipy's root finders cannot replace this: they pass no limit point,
keep no plastic history, and do not tell whether a state is stable.
"""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from typing import Any, Literal, Protocol

import numpy as np

from ...arrays import Array

Event = Literal["", "target", "limit", "plateau", "bifurcation", "diverged"]

_TOLERANCE = 2e-3  # of the last correction; the error that remains is about its square
_MOST_ITERATIONS = 14
_MOST_ATTEMPTS = 300
_SHORTEST = 1e-5  # the shortest step, as a fraction of the path so far
_LOCATED = 0.004  # how closely a peak or a bifurcation is bracketed, as a share of the load
_SOFTENING = 0.07  # how far the load of a step may fall short of its tangent
_ASTRAY = 2.5  # a point this many predicted steps away is rejected
_FLAT = 0.01  # the gain in load over a doubling of the displacement that counts as none


class State(Protocol):
    """A structure at some displacements, with its tangent stiffness."""

    @property
    def forces(self) -> Array:
        """The internal forces."""

    @property
    def stable(self) -> bool:
        """Whether the tangent stiffness is positive definite."""

    def solve(self, forces: Array) -> Array:
        """Displacements (DOF, column) from the tangent stiffness."""


class Structure(Protocol):
    def state(self, displacements: Array, change: Array | None, before: Any) -> State:
        """`before` is the last state in equilibrium, and `change` the last correction, if any."""

    def metric(self, displacements: Array) -> Array:
        """The product with a positive definite matrix that measures steps."""


@dataclass(frozen=True)
class EquilibriumPoint:
    """A point of the path. `tangent` is the change of the displacements per unit load factor."""

    factor: float
    displacements: Array
    state: Any
    tangent: Array
    stable: bool = True
    event: Event = ""


def at_rest(structure: Structure, load: Array) -> EquilibriumPoint:
    state = structure.state(np.zeros_like(load), None, None)
    return EquilibriumPoint(0.0, np.zeros_like(load), state, state.solve(load[:, None])[:, 0])


class Path:
    """The forces are `base` + factor · `load`; the start is in equilibrium with `base`."""

    def __init__(
        self,
        structure: Structure,
        load: Array,
        base: Array | float = 0.0,
        heartbeat: Callable[[], None] = lambda: None,
    ) -> None:
        self._structure, self._load, self._base = structure, load, base
        self._heartbeat = heartbeat

    def _length(self, displacements: Array) -> float:
        return math.sqrt(abs(displacements @ self._structure.metric(displacements)))

    def _corrected(
        self, start: EquilibriumPoint, change: Array, factor: float, hold_load: bool
    ) -> tuple[EquilibriumPoint | None, int]:
        """Newton's method from a prediction: at a fixed load, or in the plane normal to the step.

        Returns the point, or None if it does not converge, and the number of iterations.
        """
        structure, normal = self._structure, self._structure.metric(change)
        displacements, step = start.displacements + change, math.sqrt(abs(change @ normal))
        allowed = _TOLERANCE * min(max(self._length(displacements), step), 5 * step)
        sizes: list[float] = []
        while len(sizes) < _MOST_ITERATIONS:
            self._heartbeat()
            state = structure.state(displacements, change, start.state)
            residual = self._base + factor * self._load - state.forces
            try:
                change, tangent = state.solve(np.c_[residual, self._load]).T
            except (RuntimeError, np.linalg.LinAlgError):
                break
            if not hold_load:
                extra = -float(normal @ change) / float(normal @ tangent)
                change, factor = change + extra * tangent, factor + extra
            displacements = displacements + change
            sizes.append(self._length(change))
            if sizes[-1] <= allowed:
                converged = structure.state(displacements, None, start.state)
                return EquilibriumPoint(
                    factor, displacements, converged, tangent, state.stable
                ), len(sizes)
            if not sizes[-1] < 30 * step or (len(sizes) > 4 and sizes[-1] > max(sizes[-4:-1])):
                break
        return None, len(sizes)

    def _step(
        self, start: EquilibriumPoint, increment: float, target: float
    ) -> tuple[EquilibriumPoint | None, int]:
        """One step along the tangent. A step that would pass the target ends on it."""
        short = target - start.factor
        if 0 < short <= 1.15 * increment:
            return self._corrected(start, short * start.tangent, target, hold_load=True)
        found, count = self._corrected(
            start, increment * start.tangent, start.factor + increment, False
        )
        if found and start.factor < target < found.factor:
            share = short / (found.factor - start.factor)
            change = share * (found.displacements - start.displacements)
            return self._corrected(start, change, target, hold_load=True)
        return found, count

    def follow(
        self,
        start: EquilibriumPoint,
        first_increment: float,
        target: float = 1.0,
        beyond: bool = False,
    ) -> Iterator[EquilibriumPoint]:
        """Yield the equilibrium points up to the load factor `target`, or `beyond` it.

        A point that ends the path has an `event`. After a "limit", the peak of the load, the
        descending branch follows for as long as the caller iterates and the steps converge.
        """
        here, step = start, first_increment * self._length(start.tangent)
        trail = [(0.0, start.factor)]
        for _ in range(_MOST_ATTEMPTS):
            increment = step / self._length(here.tangent)
            if not beyond:
                increment = min(increment, 0.3 * target)
            found, count = self._step(here, increment, target)
            step = increment * self._length(here.tangent)
            # Far from its prediction, a point may lie on another branch.
            if not found or self._length(found.displacements - here.displacements) > _ASTRAY * step:
                step *= 0.4
                if step < _SHORTEST * max(
                    trail[-1][0], first_increment * self._length(start.tangent)
                ):
                    break
                continue
            change = found.displacements - here.displacements
            length, gain = self._length(change), found.factor - here.factor
            increment, step = length / self._length(here.tangent), min(step, length)
            falling = gain < 0 or found.tangent @ self._structure.metric(change) < 0
            coarse = increment > _LOCATED * abs(found.factor)
            if falling:
                # The path is concave, so that its peak lies below both tangents.
                fall = length / self._length(found.tangent)
                excess = (increment * (gain + fall) / (increment + fall)) - max(gain, 0)
                if coarse and (excess > 2 * _LOCATED * here.factor or gain < -0.05 * here.factor):
                    step *= 0.45
                    continue
                yield from self._over_the_peak(here, found, step)
                return
            if not found.stable:
                if coarse and gain > _LOCATED * found.factor:
                    step *= 0.45
                    continue
                yield replace(here, event="bifurcation")
                return
            shortfall = (increment - gain) / max(found.factor, first_increment)
            if shortfall > 2 * _SOFTENING:
                step *= 0.5
                continue
            here = found
            trail.append((self._length(here.displacements - start.displacements), here.factor))
            if here.factor >= target and not beyond:
                yield replace(here, event="target")
                return
            ways, factors = np.array(trail).T
            if np.interp(ways[-1] / 2, ways, factors) > (1 - _FLAT) * here.factor:
                yield replace(here, event="plateau")
                return
            yield here
            growth = min(5 / count, math.sqrt(_SOFTENING / max(shortfall, 1e-3)))
            step = min(length * max(growth, 0.6), 3 * trail[-1][0])
        yield replace(here, event="diverged")

    def _over_the_peak(
        self, before: EquilibriumPoint, after: EquilibriumPoint, step: float
    ) -> Iterator[EquilibriumPoint]:
        if after.factor >= before.factor:
            yield replace(after, event="limit")
        else:
            yield replace(before, event="limit")
            yield after
        for _ in range(_MOST_ATTEMPTS):
            change = after.displacements - before.displacements
            sign = math.copysign(1, after.tangent @ self._structure.metric(change))
            increment = sign * step / self._length(after.tangent)
            found, count = self._corrected(
                after, increment * after.tangent, after.factor + increment, False
            )
            step *= min(4.5 / count, 1.5) if found else 0.35
            if found:
                before, after = after, found
                yield found
            elif step < _SHORTEST * self._length(after.displacements):
                return
