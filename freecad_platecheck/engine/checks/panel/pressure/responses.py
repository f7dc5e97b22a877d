"""Analyses a panel under one combination: chooses the type, and refines until it converges."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache

import numpy as np

from ....arrays import Array
from ....codes.en1993_1_7 import in_plane_reason
from ....errors import AnalysisError
from ....mechanics.nonlinear.limits import SECOND_ORDER
from ....mechanics.panel.shell.large_deflection import Points, Run, Structure, followed
from ....mechanics.panel.shell.shape import Shape
from ....mechanics.panel.shell.space import Space, estimated_size
from ....mechanics.panel.shell.stability import Stability
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Panel, PanelCase
from ....progress import Drawn, Progress
from ....result import Curve
from ....steps import Step, rounded
from ..basis.critical import Criticals
from .imperfections import imperfections
from .linear_theory import share_beyond_linear_theory

TOLERANCE = 0.02

_DEGREES = range(4, 10)
_MOST_DOFS = 120_000
_WORST_ERROR = 0.1


@dataclass(frozen=True)
class Response:
    """The result for one combination. `shape` is None if the `run` ended below the load.

    `reason` says why "auto" went beyond LA. `in_plane_share` is set if compression and shear are
    too great for linear bending theory.
    """

    analysis: str
    shape: Shape | None
    error: float
    linear: Shape
    stability: Stability
    run: Run | None = None
    reason: str = ""
    imperfection: tuple[Step, ...] = ()
    in_plane_share: float | None = None


def curve_of(points: Points, title: str = "Load and deflection") -> Curve:
    deflections, factors = zip(*points, strict=True)
    return Curve(title, "w [mm]", "Load factor", deflections, factors)


def _change(coarse: Shape, fine: Shape) -> float:
    old, new = (np.array([p.value for p in shape.stress_peaks()]) for shape in (coarse, fine))
    stress = (abs(new - old) / np.maximum(new, 0.5 * new.max() + 1e-9)).max()
    w = fine.deflection.value
    return float(max(stress, abs(coarse.deflection.value - w) / (w + 1e-9)))


def _severity(response: Response) -> tuple[float, float]:
    if response.shape is None:
        assert response.run is not None
        return 1, -response.run.reached
    return 0, max(peak.value for peak in response.shape.stress_peaks())


def unit_shape(panel: Panel) -> Shape | None:
    """The linear shape under a unit pressure, at the lowest degree; None if that is too large."""
    if estimated_size(panel, _DEGREES[0]) > _MOST_DOFS:
        return None
    space = Space(panel, _DEGREES[0])
    return Shape(space, space.unit_displacements, StressField(panel.length, panel.width))


class Analyst:
    def __init__(self, case: PanelCase, criticals: Criticals, progress: Progress) -> None:
        self._case, self._criticals, self._progress = case, criticals, progress
        self._degrees = [d for d in _DEGREES if estimated_size(case.panel, d) <= _MOST_DOFS]
        if len(self._degrees) < 2:
            raise AnalysisError(
                "The panel has too many sub-panels to be analysed whole under pressure; "
                "check a part of it, or use the simplified model."
            )
        self._space = cache(lambda degree: Space(case.panel, degree))
        self.response = cache(self._response)

    def _linear(self, space: Space, pressure: float, stress: StressField) -> Shape:
        self._progress(0.1, "Pressure")
        return Shape(space, pressure * space.unit_displacements, stress)

    def _refined(
        self, shape: Shape | None, solve: Callable[[Space, Shape], Shape | None]
    ) -> tuple[Shape | None, float]:
        """Raise the degree until the results converge. Returns the shape and its last change.

        `solve` is given the finer space and the last shape.
        """
        change = 0.0
        for degree in self._degrees[1:]:
            if shape is None or (finer := solve(self._space(degree), shape)) is None:
                return None, 0.0
            shape, change = finer, _change(shape, finer)
            if change <= TOLERANCE:
                break
        if change > _WORST_ERROR:
            raise AnalysisError("The stresses under pressure do not settle as the grid is refined.")
        return shape, change

    def _coarse(self, pressure: float, stress: StressField) -> Shape:
        return self._linear(self._space(self._degrees[0]), pressure, stress)

    def _in_plane_share(self, found: Response) -> float | None:
        stress = found.linear.stress
        return share_beyond_linear_theory(self._case, self._criticals, stress, found.stability)

    def _response(self, pressure: float, stress: StressField) -> Response:
        coarse, wanted = self._coarse(pressure, stress), self._case.analysis
        linear, error = self._refined(
            coarse, lambda space, _: self._linear(space, pressure, stress)
        )
        assert linear is not None
        found = Response("LA", linear, error, linear, Stability(coarse))
        if wanted == "LA" and pressure:
            return replace(found, in_plane_share=self._in_plane_share(found))
        if not (pressure or (wanted == "GNIA" and stress.greatest_compression)):
            return found
        if wanted == "auto":
            w = linear.deflection.value
            if w >= self._case.panel.thickness:
                reason = f"the linear deflection, {rounded(w, 3)} mm, exceeds the thickness"
            elif (factor := found.stability.least_factor) < SECOND_ORDER:
                reason = f"the panel buckles at only {rounded(factor, 3)} times the load"
            elif share := self._in_plane_share(found):
                reason = in_plane_reason(share)
            else:
                return found
            found = replace(found, reason=reason)
        if wanted != "GNIA":
            perfect = self._nonlinear(
                replace(found, analysis="GNA"), pressure, 0 * coarse.dof_values
            )
            if wanted == "GNA" or not perfect.run or perfect.run.event != "bifurcation":
                return perfect
            found = replace(found, reason="the perfect panel buckles before it has the whole load")
        shapes, steps = imperfections(self._case, coarse, found.stability)
        found = replace(found, analysis="GNIA", imperfection=steps)
        return max((self._nonlinear(found, pressure, one) for one in shapes), key=_severity)

    def _nonlinear(self, start: Response, pressure: float, imperfection: Array) -> Response:
        stress, t = start.linear.stress, self._case.panel.thickness
        first_increment = min(0.3, t / (start.linear.deflection.value + 1e-9))

        def report(points: Points) -> None:
            stage = Drawn(f"{start.analysis}, load factor {points[-1][1]:.2f}")
            self._progress(min(points[-1][1], 1), stage.showing(curve_of(points)))

        def solve(space: Space, shape: Shape) -> Shape | None:
            both = space.taken_over(shape.space, np.c_[shape.dof_values, shape.imperfection])
            structure = Structure(space, pressure, stress, both[:, 1])
            if converged := structure.converge(both[:, 0], lambda: report(runs[-1].points)):
                return converged
            runs.append(
                followed(structure, first_increment, report)
            )  # the finer grid goes another way
            return runs[-1].shape

        coarse = Structure(self._space(self._degrees[0]), pressure, stress, imperfection)
        runs = [followed(coarse, first_increment, report)]
        shape, error = self._refined(runs[0].shape, solve)
        return replace(start, shape=shape, error=error, run=runs[-1])
