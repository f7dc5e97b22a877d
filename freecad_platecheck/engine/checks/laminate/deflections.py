"""The deflection checks of a laminate: instantaneous, and final with creep."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...codes import en1990, en1995_1_1, nds2015
from ...errors import InputError
from ...mechanics.plate.solution import Solution, W
from ...model.bays import Bay, span_at
from ...model.laminate import LaminateCase
from ...model.shapes.curves import as_pairs
from ...result import Check, Table, governing_by_id
from ...steps import ANALYSIS, INPUT, Step
from ..loading import Combinations, base_case

_TITLES = {
    "characteristic": "Deflection",
    "frequent": "Deflection, frequent",
    "quasi_permanent": "Deflection, quasi-perm.",
    "final": "Final deflection",
    "final_quasi_permanent": "Final, quasi-permanent",
    "variable": "Deflection, variable loads",
    "final_variable": "Final, added after dead load",
}
_SAMPLES_PER_SPAN = 40  # finds the peak of a half sine within 0.1 %


def situation_of(kind: str) -> str:
    """The design situation in which a kind of deflection is checked."""
    if kind in ("final", "variable", "final_variable"):
        return "characteristic"
    return kind.removeprefix("final_")


@dataclass(frozen=True)
class _Criterion:
    """One deflection to check. `lasting` holds the factors of the loads that cause creep."""

    kind: str
    combination: int
    factors: Array
    lasting: Array | None = None


class Deflections:
    def __init__(
        self,
        case: LaminateCase,
        combinations: Combinations,
        solution: Solution,
        bays: list[Bay],
        k_def: Step,
    ) -> None:
        self._case, self._combinations, self._solution = case, combinations, solution
        self._bays, self._k_def = bays, k_def
        points, values = solution.samples
        self.points = as_pairs(points.ravel())
        """The sample points of the map, followed by extra points in the large elements."""
        self._w = values[:, :, W].reshape(points.size, -1)
        self._sample_closely()
        self._nds = case.standard == "NDS 2015"
        self.ratios = np.zeros((len(combinations.members), points.size), dtype=np.float16)
        """The greatest deflection ratio, by combination and sample point, for drawing."""
        self.checks = [self._check(criterion) for criterion in self._criteria()]

    def _sample_closely(self) -> None:
        solution, elements = self._solution, self._solution.elements
        spacing = self._spans(self._peaks_of_bays()).reshape(len(elements), -1).min(axis=1)
        coarse = elements.mesh.sizes / solution.divisions > spacing / _SAMPLES_PER_SPAN
        shapes = elements.reference.lattice_shapes(max(16, 2 * solution.divisions))
        points = elements.nodes_at[coarse] @ shapes.T
        w = shapes @ solution.displacements[solution.system.space.nodes[coarse]]
        self.points = np.r_[self.points, as_pairs(points.ravel())]
        self._w = np.r_[self._w, w.reshape(points.size, self._w.shape[1])]
        self.peaks_of_bays = self._peaks_of_bays()
        self.spans = self._spans(self.peaks_of_bays)

    def _peaks_of_bays(self) -> list[tuple[Array, int]]:
        """For each bay, the indices of its sample points and of the one that deflects most."""
        reach = np.zeros(len(self._w))
        for factors in self._combinations.factors.T:
            np.maximum(reach, abs(self._w @ factors), out=reach)
        inside = (np.flatnonzero(bay.cell.contains(self.points)) for bay in self._bays)
        return [(points, self._peak(points, reach[points])) for points in inside if len(points)]

    def _peak(self, points: Array, reach: Array) -> int:
        """The point that deflects most, or the middle of the bay if nothing deflects."""
        if not reach.any():
            at = self.points[points]
            reach = -np.linalg.norm(at - (at.min(axis=0) + at.max(axis=0)) / 2, axis=1)
        return int(points[reach.argmax()])

    def _spans(self, peaks: list[tuple[Array, int]]) -> Array:
        """At each sample point, the span of its bay."""
        plate, least = self._case.plate, self._case.layup.thickness
        spans = np.full(len(self.points), plate.region.size)
        for points, peak in peaks:
            spans[points] = max(span_at(plate, tuple(self.points[peak])), least)
        return spans

    @property
    def typical_span(self) -> float:
        """The mean span, weighted by area."""
        areas = self._solution.elements.weights.sum(axis=1)
        spans = self.spans[: self.ratios.shape[1]].reshape(len(areas), -1)
        return float(np.average(np.median(spans, axis=1), weights=areas))

    @cached_property
    def lengths(self) -> Array:
        limits = self._case.deflections
        if limits.length == "span":
            return self.spans
        edges = [edge.length for edge in self._case.plate.region.outline.edges]
        named = {"shortest_edge": min(edges), "longest_edge": max(edges)}
        length = named[limits.length] if isinstance(limits.length, str) else limits.length
        return np.full(len(self.points), length * (2 if limits.cantilever else 1))

    @cached_property
    def _relative(self) -> Array:
        """Each load case's deflection from the plane through three displaced points."""
        plane = self._case.deflections.plane
        softening = nds2015.stiffness_factor(self._case.nds) if self._nds else 1
        w = self._w / softening
        if isinstance(plane, str):
            return w
        corners, size = np.c_[np.ones(3), plane], self._case.plate.region.size
        if abs(np.linalg.det(corners)) < 1e-4 * size**2:
            raise InputError("The three points of the reference plane lie in one line.")
        at_corners = np.array([self._solution.at(point)[0, W] for point in plane]) / softening
        return w - np.c_[np.ones(len(w)), self.points] @ np.linalg.solve(corners, at_corners)

    def _deflection(self, factors: Array) -> Array:
        w = self._relative @ factors
        if self._case.deflections.plane == "parallel":
            return w - np.clip(0, w.min(), w.max())
        return w

    def _lasting(self, factors: Array) -> Array:
        """The quasi-permanent factors of the acting loads. A load without a category counts in
        full."""
        actions = {action.case: action for action in self._case.loading.actions}
        lasting = factors.copy()
        for row, case in enumerate(self._combinations.cases):
            action = actions.get(base_case(case))
            if action and action.category in en1990.PSI:
                storage = float(action.category == "imposed_E")
                psi_2 = storage if self._nds else en1990.psi(action)[2]
                lasting[row] = np.sign(factors[row]) * min(abs(factors[row]), psi_2)
        return lasting

    def _variable(self, factors: Array) -> Array:
        """The factors without the permanent loads. A load without a category counts as variable."""
        permanent = {one.case for one in self._case.loading.actions if one.category == "permanent"}
        return np.where([case in permanent for case in self._combinations.cases], 0.0, factors)

    def _criteria(self) -> Iterator[_Criterion]:
        members, wanted = self._combinations.members, self._case.deflections.ratios
        for which in self._combinations.service:
            factors, situation = self._combinations.factors[:, which], members[which].situation
            candidates = [_Criterion(situation, which, factors)]
            if situation == "characteristic":
                lasting, variable = self._lasting(factors), self._variable(factors)
                candidates.append(_Criterion("final", which, factors, lasting))
                candidates.append(_Criterion("final_variable", which, variable, lasting))
                if variable.any():
                    candidates.append(_Criterion("variable", which, variable))
            if situation == "quasi_permanent":
                candidates.append(_Criterion("final_quasi_permanent", which, factors, factors))
            yield from (criterion for criterion in candidates if criterion.kind in wanted)

    def _check(self, criterion: _Criterion) -> Check:
        limits, n = self._case.deflections, self._case.deflections.ratios[criterion.kind]
        w = at_once = self._deflection(criterion.factors)
        lasting = at_once if criterion.lasting is None else self._deflection(criterion.lasting)
        camber = limits.camber if criterion.kind == "final_quasi_permanent" else 0.0
        if criterion.lasting is not None:
            w = at_once + self._k_def.value * lasting
        ratios = np.where(w > 0, np.maximum(w - camber, 0), -w) * n / self.lengths
        drawn = self.ratios[criterion.combination]
        drawn[:] = np.maximum(drawn, ratios[: len(drawn)].clip(0, 999))
        at = int(ratios.argmax())
        clause = (
            nds2015.DEFLECTION
            if self._nds
            else INPUT
            if self._case.standard == "none"
            else en1995_1_1.DEFLECTION
        )
        note = "the span; twice the overhang of a cantilever" if limits.length == "span" else ""
        limit = clause("w_lim = L / n", "mm", note, L=self.lengths[at], n=n)
        steps = [ANALYSIS.given("w", abs(at_once[at]), "mm")]
        if criterion.lasting is not None:
            equation = (
                "w_fin = max(abs(w + k_def * w_qp) - w_c, 0)"
                if camber and w[at] > 0
                else "w_fin = abs(w + k_def * w_qp)"
            )
            steps = [
                self._k_def,
                en1995_1_1.CREEP(
                    equation, "mm", w=at_once[at], k_def=self._k_def, w_qp=lasting[at], w_c=camber
                ),
            ]
        return Check.between(
            f"deflection_{criterion.kind}",
            _TITLES[criterion.kind],
            steps[-1],
            limit,
            steps,
            combination=self._combinations.names[criterion.combination],
            at=tuple(self.points[at].round(1).tolist()),
        )

    @property
    def governing(self) -> list[Check]:
        return governing_by_id(self.checks)

    def table(self) -> Table:
        rows: list[tuple[str | float | None, ...]] = [
            (c.combination, c.title, *(c.at or ()), c.demand, c.resistance, c.utilisation)
            for c in self.checks
        ]
        columns = ("Combination", "Criterion", "x [mm]", "y [mm]", "w [mm]", "Limit [mm]", "Ratio")
        return Table("Displacements", columns, tuple(rows))
