"""The elastic buckling of a panel, on a grid that is refined until the factor converges."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal

import numpy as np
from scipy.linalg import eigh

from ...arrays import Array
from ...errors import AnalysisError
from ...model.panel import Panel
from ...progress import Progress, silent
from ..solvers.eigen import lanczos
from ..solvers.sparse import factorised
from .axis import Axis, subdivided
from .cross_section import CrossSection
from .model import PanelModel, Term, applied, assemble, assemble_dense
from .stress_field import StressField

ModeKind = Literal["local", "global", "stiffener"]

_TOLERANCE = 0.012  # between two degrees; the finer result is some ten times closer
_LOOSE_TOLERANCE = 0.1  # for fine ripples in a pulled plate, at many times its yield stress
_DENSE = 220
_ENDLESS = 40  # widths; an outstand of this length is 0.15 % stronger than an endless one
_SHIFT = 0.93  # of the factor on the grid before; the next is seldom below this
_MOST_DOFS = 150000
_LEVELS = ((1, 5), (1, 7), (0.6, 7), (0.35, 7), (0.2, 7))  # element size, and degree


@dataclass(frozen=True)
class Buckling:
    """`shapes` is (mode, function along the panel, DOF across it)."""

    model: PanelModel
    factors: Array
    shapes: Array
    error: float

    @property
    def factor(self) -> float:
        return float(self.factors[0])

    def kind(self, mode: int) -> ModeKind:
        """Global if the stiffeners are carried along, or if there are none."""
        panel, axis, section = self.model.panel, self.model.axis, self.model.section
        samples, shape = section.samples, self.shapes[mode]
        w = abs(axis.shapes[0] @ shape @ samples.w[0].T)
        plate = w[:, samples.on_plate].max()
        if w[:, ~samples.on_plate].max(initial=0) > 1.5 * plate:
            return "stiffener"
        moved = [axis.shapes[0] @ shape @ section.line(y) for y in panel.lines("x")[1:-1]]
        moved += [
            axis.at(np.array([x])) @ shape @ samples.w[0][samples.on_plate].T
            for x in panel.lines("y")[1:-1]
        ]
        return "local" if moved and max(abs(one).max() for one in moved) < 0.3 * plate else "global"


def _wave_lengths(panel: Panel, stress: StressField) -> tuple[list[float], float]:
    """Rough half-waves of each strip of plate, and the shortest along the panel that may govern."""
    waves, weakness = [], []
    crosswise = max(*stress.sigma_y, 0) + abs(stress.tau)
    for y0, y1 in pairwise(panel.lines("x")):
        low, high = sorted(stress.along(np.array([y0, y1])).tolist())
        # Only the compressed part buckles, and tension makes shear buckles steep.
        share = min(1.4 * (max(high, 0) + crosswise) / (high - low + 1e-12), 1) if low < 0 else 1
        waves.append((y1 - y0) * (max(share, 0.1) if high > 0 else 1))
        weakness.append((max(high, 0) + crosswise + 1e-9) * (waves[-1] / panel.thickness) ** 2)
    candidates = list(zip(waves, weakness, strict=True))
    for one in panel.running("x"):
        for wall in one.placed_walls(panel.thickness):
            width = abs(wall.end - wall.start)
            candidates.append((width, max(float(stress.along(one.at)), 0) * (width / wall.t) ** 2))
    return waves, min(wave for wave, weak in candidates if weak >= 0.5 * max(weakness))


def _without_slivers(lines: Sequence[float], further: Sequence[float], least: float) -> list[float]:
    kept = list(lines)
    for line in further:
        if min(abs(line - other) for other in kept) > least and 0 < line < lines[-1]:
            kept.append(line)
    return sorted(kept)


def _graded(lines: Sequence[float], sizes: Sequence[float], scale: float) -> Array:
    """Knots between the lines. `scale` also refines narrow gaps, so that two grids always
    differ."""
    least = 0.3 * max(sizes)
    return subdivided(
        lines,
        [scale * min(s, max(gap, least)) for s, gap in zip(sizes, np.diff(lines), strict=True)],
    )


def discretised(panel: Panel, stress: StressField, level: int, slit: bool = False) -> PanelModel:
    scale, degree = _LEVELS[level]
    waves, shortest = _wave_lengths(panel, stress)
    along = sorted({0.0, panel.length, *(one.at for one in panel.running("y"))})
    bay = max(np.diff(along))
    longest = bay * (1 if stress.tau or max(stress.sigma_y) > 0 else 3)
    # Tension along the panel draws its buckles out into narrow ripples.
    narrowing = 0.3 if stress.mostly_pulled and max(stress.sigma_x) <= 0 else 1
    across = _graded(panel.lines("x"), [1.7 * narrowing * min(w, longest) for w in waves], scale)
    if stress.patches:
        reach = min(
            max(p.end - p.start for p in stress.patches) + 0.1 * panel.width, 0.4 * panel.width
        )
        along = _without_slivers(along, stress.patch_lines, 0.1 * shortest)
        across = np.array(_without_slivers(across.tolist(), [panel.width - reach], 0.3 * reach))
    knots = _graded(along, [(1.1 if stress.tau else 1.5) * shortest] * (len(along) - 1), scale)
    if len(knots) * len(across) * degree**2 > _MOST_DOFS:
        raise AnalysisError("The panel is too long for its buckles; check a shorter piece of it.")
    axis = Axis(knots, degree + 1, (panel.edges[0].hold, panel.edges[1].hold))
    return PanelModel(panel, axis, CrossSection(panel, across, degree, slit))


def _dense_modes(stiffness: Array, geometric: Array, count: int) -> tuple[Array, Array]:
    wanted = (max(len(stiffness) - count, 0), len(stiffness) - 1)
    inverses, vectors = eigh(geometric, stiffness, subset_by_index=wanted, check_finite=False)
    return inverses[::-1], vectors.T[::-1]


def _stable_at(stiffness: list[Term], geometric: list[Term], factor: float) -> bool:
    loaded = assemble([*stiffness, *((a, -factor * b) for a, b in geometric)])
    return bool(factorised(loaded).U.diagonal().min() > 0)


def _bracketed(stiffness: list[Term], geometric: list[Term], most: float) -> float:
    """A lower bound within 30 % of the first factor, by bisection; infinite beyond `most`.

    Under mostly tension, Lanczos would find the modes of the reversed load first, so it needs this
    shift.
    """
    if _stable_at(stiffness, geometric, most):
        return math.inf
    low, high = 1e-6 * most, most
    while high > 1.3 * low:
        middle = math.sqrt(low * high)
        low, high = (middle, high) if _stable_at(stiffness, geometric, middle) else (low, middle)
    return low


def lowest_modes(
    stiffness: list[Term], geometric: list[Term], count: int, guess: float = 0.0
) -> tuple[Array, Array]:
    """The least positive λ in K u = λ G u, and their modes.

    A small problem goes to LAPACK. A large one goes to Lanczos, shifted to just below the `guess`.
    """
    shape, shift = (len(stiffness[0][0]), len(stiffness[0][1])), 0.0
    try:
        if math.prod(shape) <= _DENSE:
            inverses, vectors = _dense_modes(
                assemble_dense(stiffness), assemble_dense(geometric), count
            )
        else:
            for shift in (_SHIFT * guess, 0.5 * guess, 0.0):
                factors = factorised(
                    assemble([*stiffness, *((a, -shift * b) for a, b in geometric)])
                )
                if not shift or factors.U.diagonal().min() > 0:  # no mode lies below the shift
                    break
            G = applied(geometric)
            start = G(np.random.default_rng(0).standard_normal(shape))
            inverses, vectors = lanczos(factors.solve, G, start, count, 12 + 3 * count)
    except (np.linalg.LinAlgError, AnalysisError, RuntimeError) as error:
        raise AnalysisError("The search for the buckling factor does not converge.") from error
    found = inverses > 1e-9 * abs(inverses).max()
    return shift + 1 / inverses[found], vectors[found].reshape(-1, *shape)


def _piece(panel: Panel, stress: StressField) -> tuple[Panel, StressField]:
    """Shorten a very long, uniform strip to a length that has nearly the same buckling factor."""
    uniform = not stress.patches and stress.sigma_y[0] == stress.sigma_y[1] <= 0
    held = any(edge.hold != "free" for edge in panel.edges[2:])
    length = min(panel.length, _ENDLESS * panel.width)
    if panel.stiffeners or not (uniform and held):
        return panel, stress
    return replace(panel, length=length), replace(stress, length=length)


def buckle(
    panel: Panel,
    stress: StressField,
    modes: int = 1,
    slit: bool = False,
    overall: bool = False,
    progress: Progress = silent,
) -> Buckling | None:
    """None if the panel cannot buckle. `overall` asks for the buckling of the stiffeners alone."""
    if not stress.greatest_compression:
        return None
    panel, stress = _piece(panel, stress)
    before, pulled = math.inf, stress.mostly_pulled
    # Where compression is slight beside tension, buckling lies far beyond any steel's yield.
    remote = 0.1 * panel.material.E / stress.greatest_compression
    for level in range(overall, len(_LEVELS)):
        progress(1 - 0.5**level, "Buckling")
        model = discretised(panel, stress, level, slit)
        geometric = model.lumped_geometric(stress) if overall else model.geometric(stress)
        if not any(across.any() for _, across in geometric):
            return None
        stiffness, guess = model.stiffness(), before if before < math.inf else 0.0
        if pulled and model.size > _DENSE and (level < 2 or not guess):
            near = 0 < guess < remote and _stable_at(stiffness, geometric, _SHIFT * guess)
            guess = guess if near else _bracketed(stiffness, geometric, remote)
        factors, shapes = np.zeros(0), np.zeros(0)
        if guess < math.inf:
            factors, shapes = lowest_modes(stiffness, geometric, modes if level else 1, guess)
        factor = float(factors[0]) if len(factors) else math.inf
        change = abs(before / factor - 1)
        tolerance = _LOOSE_TOLERANCE if pulled and factor > 0.1 * remote else _TOLERANCE
        # Finer grids would only find a lumped force crimping the line that it acts on.
        if change <= tolerance or (overall and len(factors)):
            return Buckling(model, factors, shapes, change)
        if level and min(before, factor) > remote:
            return None
        before = factor
    raise AnalysisError("The buckling factor does not settle as the grid is refined.")
