"""The signature curve of an open profile, and its local and distortional buckling modes."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...model.shapes.profile import Profile
from ...model.shapes.walls import Role
from .strip_buckling import Mode, StripBuckling, StripModel

__all__ = ["FiniteStrips", "Mode", "Signature"]

_LENGTHS_PER_DECADE = 14
_FOLDS_MOVE = 0.35  # of the largest displacement
_MEMBRANE = 0.2  # of E: minima above this are walls shearing in their own plane


@dataclass(frozen=True)
class Signature:
    """The least factor on the stress at each half-wavelength, and the modes that matter.

    `local` is the lowest minimum whose fold lines stay in place. If there is only a shoulder, it
    is the curve at the half-wavelength of an analysis with the folds held; if that analysis has
    no minimum either, as for a plain angle, it is the value that it tends to.

    `distortional` is the lowest distinct minimum whose fold lines move.

    `distortional_estimate` is, for a stiffened profile, the curve at the half-wavelength of a
    pure distortional analysis. It never exceeds the result of that analysis. It is given if there
    is no distinct minimum, and also if another stiffener buckles below that minimum without
    leaving one of its own: design with the lower of the two.
    """

    lengths: Array
    factors: Array
    local: Mode | None
    distortional: Mode | None
    distortional_estimate: Mode | None


class FiniteStrips:
    """A simply supported member that buckles in one half-wave. `nodes` are y + iz."""

    def __init__(self, profile: Profile, roles: Sequence[Role], E: float, nu: float) -> None:
        self._model = StripModel(profile, E, nu)
        self._stiffened = any(role not in ("flange", "web") for role in roles)
        self.nodes = self._model.mesh.nodes
        self._lengths = _default_lengths(profile)

    def signature(
        self, stress: Callable[[Array], Array], lengths: Array | None = None
    ) -> Signature:
        """`stress` gives the longitudinal stress at points y + iz, compression positive.

        `lengths` choose only where the curve is reported, so they cannot hide a mode.
        """
        points = self._model.matrices.points
        stresses = np.broadcast_to(stress(points), points.shape).astype(float)
        if not np.isfinite(stresses).all():
            raise ValueError("The stress must be finite.")
        if stresses.max() <= 1e-9 * abs(stresses).max():
            return Signature(np.zeros(0), np.zeros(0), None, None, None)
        buckling = StripBuckling(self._model, stresses)
        curve = [buckling.free(length) for length in self._lengths]
        minima = _minima(buckling.free, curve, _MEMBRANE * buckling.ceiling)
        local = self._local(buckling, curve, minima)
        distortional = _lowest(mode for mode in minima if self._folds_move(mode))
        estimate = self._distortional_estimate(buckling, distortional)
        if lengths is not None:
            if not all(0 < length < math.inf for length in lengths):
                raise ValueError("Half-wavelengths must be positive and finite.")
            curve = [buckling.free(length) for length in lengths]
        return Signature(
            np.array([mode.length for mode in curve]),
            np.array([mode.factor for mode in curve]),
            local,
            distortional,
            estimate,
        )

    def _folds_move(self, mode: Mode) -> bool:
        return bool((abs(mode.shape[self._model.mesh.folds]) > _FOLDS_MOVE).any())

    def _local(self, buckling: StripBuckling, curve: list[Mode], minima: list[Mode]) -> Mode | None:
        if not any(abs(turn) > 1e-6 for turn in self._model.profile.turns):
            return None  # a flat bar only buckles as a whole
        distinct = [mode for mode in minima if not self._folds_move(mode)]
        best = _lowest(distinct)
        if best and all(self._folds_move(m) for m in curve if m.factor < 0.999 * best.factor):
            return best
        held = [buckling.local(length) for length in self._lengths[::2]]
        pure = _minima(buckling.local, held, _MEMBRANE * buckling.ceiling)
        shoulders = [buckling.free(mode.length) for mode in pure]
        return _lowest([*distinct, *shoulders, *held])

    def _distortional_estimate(self, buckling: StripBuckling, distinct: Mode | None) -> Mode | None:
        if not self._stiffened or not self._model.distorting_loads.size:
            return None
        curve = [buckling.distortional(length) for length in self._lengths[::2]]
        pure = _minima(buckling.distortional, curve, _MEMBRANE * buckling.ceiling)
        # At the length of a far stiffer mode, the curve tells only of local or global buckling.
        least = min((mode.factor for mode in pure), default=0.0)
        lengths = [mode.length for mode in pure if mode.factor < 1.5 * least]
        if distinct:
            lengths = [length for length in lengths if not 0.6 < length / distinct.length < 1 / 0.6]
        estimate = _lowest(map(buckling.free, lengths))
        return None if distinct and estimate and estimate.factor >= distinct.factor else estimate


def _default_lengths(profile: Profile) -> Array:
    """From well below local buckling of the widest wall to well beyond distortional buckling."""
    points, t = np.array(profile.points), min(profile.thicknesses)
    size, widest = abs(points[:, None] - points).max(), max(map(abs, profile.chords))
    shortest = min(max(3 * t, widest / 40), widest / 8)
    longest = size * max(30, 3 * math.sqrt(size / t))
    count = math.ceil(_LENGTHS_PER_DECADE * math.log10(longest / shortest) / 2)
    return np.geomspace(shortest, longest, 2 * count + 1)


def _lowest(modes: Iterable[Mode]) -> Mode | None:
    return min(modes, key=lambda mode: mode.factor, default=None)


def _minima(analysis: Callable[[float], Mode], curve: list[Mode], limit: float) -> list[Mode]:
    return [
        _refined(analysis, before, mode, after)
        for before, mode, after in zip(curve, curve[1:], curve[2:], strict=False)
        if mode.factor < min(before.factor, after.factor, limit)
    ]


def _refined(analysis: Callable[[float], Mode], left: Mode, best: Mode, right: Mode) -> Mode:
    """Locate a minimum by successive parabolas in the logarithm of the length."""
    for _ in range(6):
        back, on = math.log(best.length / left.length), math.log(right.length / best.length)
        fall, rise = (left.factor - best.factor) / back, (right.factor - best.factor) / on
        step = (fall * on - rise * back) / (2 * (fall + rise))
        if abs(step) < 1e-3:
            break
        trial = analysis(best.length * math.exp(step))
        if trial.factor < best.factor:
            left, best, right = (best, trial, right) if step > 0 else (left, trial, best)
        else:
            left, right = (left, trial) if step > 0 else (trial, right)
    return best
