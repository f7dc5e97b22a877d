"""Searches every layer, place and combination for the greatest of each stress ratio."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ....arrays import Array
from ....codes.laminate_ratios import CROSSINGS, CROSSINGS_WITH_FORCE, MEANINGS, SPLIT, TOTAL, Ratio
from ....mechanics.laminate.stiffness import LayupStiffness
from ....mechanics.laminate.stresses import FACES
from ....mechanics.plate.solution import Solution
from ....model.laminate import LaminateCase
from ....model.shapes.curves import Point
from ....progress import Progress
from ....result import GREATEST_UTILISATION, Check, Table
from ....steps import ANALYSIS, Clause, Step
from ...loading import Combinations
from .crossing_grid import CrossingGrid
from .layers import LayerStresses, design_symbols, ratio_field
from .strengths import Strengths


class _Greatest(NamedTuple):
    value: float
    x: int
    y: int


class StressChecks:
    """The stress checks of all layers that have all their strengths."""

    def __init__(
        self,
        case: LaminateCase,
        layers: list[LayerStresses],
        combinations: Combinations,
        solution: Solution,
        progress: Progress,
    ) -> None:
        self._case, self._layers, self._combinations = case, layers, combinations
        self._solution, self._strengths = solution, Strengths(case)
        rated = [
            i for i, layer in enumerate(case.layup.layers) if not layer.material.missing_strengths
        ]
        self.design = {
            (index, which): self._strengths.design(index, combinations.members[which])
            for which in combinations.ultimate
            for index in rated
        }
        """The design strengths, by layer and combination."""
        self._found: dict[Ratio, dict[tuple[int, int], _Greatest]] = {}
        self._stresses: dict[str, tuple[_Greatest, int, int]] = {}
        self._without_strength: dict[int, str] = {}
        values = solution.samples[1].astype(np.float32)
        for which in combinations.ultimate:
            progress(0.9 + 0.1 * which / len(combinations.members), "Checking stresses")
            states = np.tensordot(values, combinations.factors[:, which].astype(np.float32), 1)
            for index in rated:
                layer, terms = layers[index], layers[index].terms(states)
                for ratio in dict.fromkeys(
                    (*layer.ratios, *(() if layer.isotropic else (SPLIT, TOTAL)))
                ):
                    field = ratio_field(ratio, terms, self.design[index, which])
                    self._found.setdefault(ratio, {})[index, which] = self._greatest(field)
                for name, term in terms.items():
                    if term.max() > (
                        self._stresses[name][0].value if name in self._stresses else 0
                    ):
                        self._stresses[name] = self._greatest(term), index, which
        deciding = {ratio for index in rated for ratio in layers[index].ratios}
        every = {ratio: self._check(ratio) for ratio in self._found}
        if CROSSINGS in every and case.plate.is_loaded_in_plane:
            candidates = (every[CROSSINGS], *self._single_crossings())
            every[CROSSINGS] = max(candidates, key=lambda check: check.utilisation)
        self.checks = [check for ratio, check in every.items() if ratio in deciding]
        self.beside = {ratio.id: every[ratio] for ratio in (SPLIT, TOTAL) if ratio in every}
        self._found = {ratio: found for ratio, found in self._found.items() if ratio in deciding}

    def _greatest(self, field: Array) -> _Greatest:
        points, best = self._solution.samples[0], int(field.argmax())
        at = points.flat[best % points.size]
        return _Greatest(float(field.flat[best]), round(at.real), round(at.imag))

    def _check(self, ratio: Ratio) -> Check:
        index, which = max(self._found[ratio], key=self._found[ratio].__getitem__)
        layer, design = self._layers[index], self.design[index, which]

        def measure(states: Array) -> Array:
            return ratio_field(ratio, layer.terms(states), design).max(axis=0)

        (peak,) = self._solution.peaks(measure, self._combinations.factors[:, [which]])
        if peak.value > 1e4 and 0 in (design.get(name[:-2]) for name in ratio.symbols):
            self._without_strength.setdefault(index, ratio.title)
        self._found[ratio][index, which] = _Greatest(peak.value, *map(round, peak.at))
        return self._explained(ratio, index, which, layer.terms(peak.state), peak.at)

    def _single_crossings(self) -> Iterator[Check]:
        """The check of the worst single crossing, including the force it passes between layers."""
        grid = CrossingGrid(LayupStiffness(self._case.layup), self._solution)
        found, worst = self._found[CROSSINGS], None
        rolling = {index: grid.rolling_shear(index) for index in {index for index, _ in found}}
        for index, which in list(found) if grid.centres.size else ():
            factors = self._combinations.factors[:, which]
            terms = self._layers[index].terms(grid.states @ factors)
            terms["tau_n"] = abs(rolling[index] @ factors)[None]
            field = ratio_field(CROSSINGS_WITH_FORCE, terms, self.design[index, which]).max(axis=0)
            best = int(field.argmax())
            at = grid.centres[best]
            greatest = _Greatest(float(field[best]), round(at.real), round(at.imag))
            found[index, which] = max(found[index, which], greatest)
            if worst is None or greatest > worst[0]:
                worst = greatest, index, which, {name: one[:, best] for name, one in terms.items()}
        if worst:
            (_, x, y), index, which, terms = worst
            yield self._explained(CROSSINGS_WITH_FORCE, index, which, terms, (float(x), float(y)))

    def _explained(
        self, ratio: Ratio, index: int, which: int, terms: dict[str, Array], at: Point
    ) -> Check:
        """The check at one place, with its steps."""
        design, combination = self.design[index, which], self._combinations.members[which]
        by_depth = ratio_field(ratio, terms, design)
        depth = int(by_depth.argmax()) if len(by_depth) > 1 else 1
        where = f"layer {index + 1}, {(*FACES, 'neutral axis')[min(depth, 3)]}"
        used = ratio.symbols
        steps: list[Step] = [
            ANALYSIS.given(
                name,
                terms[name][min(depth, len(terms[name]) - 1)],
                "MPa",
                MEANINGS.get(name, where),
            )
            for name in used
            if name in terms
        ]
        material = self._case.layup.layers[index].material
        derived = self._strengths.derived(index)
        given = self._strengths.given(index)
        for name in (name for name in design if f"{name}_d" in used):
            factor = self._strengths.factor_steps(index, combination, name)
            steps += [step for step in factor if step not in steps]
            if name in derived:
                steps.append(derived[name])
            note = (
                material.name
                if design[name]
                else "the layer has no such strength, so any stress fails"
            )
            clause = Clause(material.source, material.confirmed)
            if name in derived:
                clause, note = ratio.clause, f"layer {index + 1}"
            steps.append(clause(f"{name}_d = k_d * {name}", "MPa", note, k_d=factor[-1], **given))
        known = {step.symbol: step for step in steps}
        if len(used) == 2:
            demand, limit = known[used[0]], known[used[1]]
        else:
            numbers = {name: step.value for name, step in known.items()} | design_symbols(design)
            for part in ratio.parts:
                steps.append(ratio.clause(part, **numbers))
                numbers[steps[-1].symbol] = steps[-1].value
            demand, limit = (
                ratio.clause(f"eta = {ratio.formula}", **numbers),
                ratio.clause.given("limit", 1),
            )
        check = Check.between(
            ratio.id, ratio.title, demand, limit, steps, combination=combination.name, at=at
        )
        return replace(check, clause=ratio.clause.reference)

    def warnings(self) -> Iterator[str]:
        for index, title in self._without_strength.items():
            yield f'Layer {index + 1} has a strength of zero, but is stressed: see "{title}".'

    def _worst(self, index: int | None, which: int | None) -> tuple[str | float, ...]:
        candidates = (
            (value, ratio.title, at)
            for ratio, found in self._found.items()
            for at, value in found.items()
            if index in (None, at[0]) and which in (None, at[1])
        )
        (value, x, y), title, (layer, combination) = max(candidates, key=lambda one: one[0])
        return (
            self._combinations.names[combination],
            layer + 1,
            title,
            x,
            y,
            min(value, GREATEST_UTILISATION),
        )

    def tables(self) -> list[Table]:
        if not self._found:
            return []
        columns = ("Combination", "Layer", "Stress", "x [mm]", "y [mm]", "Ratio")
        layers = sorted({index for index, _ in self.design})
        beside = ((c.combination, c.title, c.utilisation) for c in self.beside.values())
        stresses = (
            (self._combinations.names[which], index + 1, name, x, y, value)
            for name, ((value, x, y), index, which) in self._stresses.items()
        )
        tables = [
            Table(
                "Greatest ratio by combination",
                columns,
                tuple(self._worst(None, w) for w in self._combinations.ultimate),
            ),
            Table(
                "Greatest ratio by layer",
                columns,
                tuple(self._worst(index, None) for index in layers),
            ),
            Table("Greatest stresses", (*columns[:-1], "Value [MPa]"), tuple(stresses)),
            Table("Split rule and total stress", ("Combination", "Rule", "Ratio"), tuple(beside)),
        ]
        return [table for table in tables if table.rows]
