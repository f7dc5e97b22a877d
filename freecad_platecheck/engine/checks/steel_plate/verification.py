"""The checks of a steel plate by its elastic stresses and its deflection."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...codes import en1993_1_7 as rules
from ...errors import InputError
from ...maps import envelope
from ...mechanics.nonlinear.limits import SECOND_ORDER
from ...mechanics.plane_stress import von_mises
from ...mechanics.plate.element.section import BENDING, MEMBRANE, SHEAR
from ...mechanics.plate.solution import STATE, Peak, W
from ...model.plate import Probe
from ...result import Check
from ...steps import ANALYSIS, Clause, Step
from ..plates.plate_analysis import worst_of
from .analysis import stresses
from .analysis.analyses import Analysed
from .analysis.model import PlateModel

_AMPLIFIED = Clause("Amplification of bending by compression")
_JUMP = 0.1


def _reading(sides: Array) -> float:
    """A probe's value from the elements that meet there: their mean, or the greatest at a jump."""
    jumps = np.ptp(sides) > _JUMP * abs(sides).max()
    return float(envelope(sides) if jumps else sides.mean())


def _scaled(measure: Callable[[Array], Array], scale: Array) -> Callable[[Array], Array]:
    return lambda states: measure(states * scale)


@dataclass(frozen=True)
class Verification:
    """The checks leave out the combinations in `without`."""

    model: PlateModel
    analysed: Analysed
    without: frozenset[int] = frozenset()

    @cached_property
    def amplifiers(self) -> dict[int, Step]:
        """By how much compression raises the bending of a linear analysis."""
        model = self.model
        return {
            index: _AMPLIFIED("k_II = 1 / (1 - 1 / alpha_cr)", alpha_cr=mode.factor)
            for index, mode in enumerate(model.modes if self.analysed.kind == "LA" else ())
            if mode and 1 < mode.factor < SECOND_ORDER and model.bends(index)
        }

    def _peaks(self, measure: Callable[[Array], Array], amplified: bool = True) -> list[Peak]:
        solution, factors = self.analysed.solution, self.analysed.factors
        peaks = solution.peaks(measure, factors)
        for index, step in self.amplifiers.items() if amplified else ():
            scale = stresses.amplification(step.value)
            peak = solution.peaks(_scaled(measure, scale), factors[:, [index]])[0]
            peaks[index] = Peak(peak.value, peak.at, peak.state * scale)
        return peaks

    def _face_stresses(self, divisor: float, amplified: bool = True) -> list[Peak]:
        t = self.model.case.thickness
        return self._peaks(lambda states: stresses.face_stress(states, t, divisor), amplified)

    @cached_property
    def elastic(self) -> list[Peak]:
        """The peak stress of each combination, without amplification."""
        return self._face_stresses(6, amplified=False)

    @cached_property
    def deflections(self) -> list[Peak]:
        """The peak deflection of each combination, without amplification."""
        return self._peaks(lambda states: abs(states[..., W]), amplified=False)

    @property
    def resistance(self) -> Step:
        case = self.model.case
        return rules.equivalent_resistance(
            self.model.edition, case.material.f_y, case.factors.gamma_M0
        )

    @property
    def service(self) -> list[int]:
        """The combinations for deflection: the serviceability ones, or else the ultimate ones."""
        chosen = self.model.combinations.service or self.model.combinations.ultimate
        return [index for index in chosen if index not in self.without]

    @property
    def ultimate(self) -> list[int]:
        return [index for index in self.model.combinations.ultimate if index not in self.without]

    def plastic_limit(self) -> Check:
        t, rule = self.model.case.thickness, self.model.case.stress_rule
        plain = rule == "elastic" and not self.amplifiers
        faces = self.elastic if plain else self._face_stresses(rules.MODULUS_DIVISOR[rule])
        worst = worst_of(faces, self.ultimate)
        state = faces[worst].state
        steps = rules.equivalent_stress(
            self.model.edition, state[BENDING].tolist(), t, rule, state[MEMBRANE].tolist()
        )
        return self._check("plastic_limit", "Plastic limit", worst, faces[worst], steps)

    def shear(self, with_membrane: bool = True) -> Check:
        """Check transverse shear. After a plastic analysis the membrane stress is already
        covered."""
        t = self.model.case.thickness
        measure = stresses.mid_plane_stress if with_membrane else stresses.transverse_shear
        peaks = self._peaks(lambda states: measure(states, t))
        worst = worst_of(peaks, self.ultimate)
        state = peaks[worst].state
        membrane = float(von_mises(state[MEMBRANE])) / t if with_membrane else 0.0
        title = "Shear and membrane stress" if membrane else "Transverse shear"
        steps = rules.mid_plane_stress(
            self.model.edition, state[SHEAR][0], state[SHEAR][1], t, membrane
        )
        return self._check("shear", title, worst, peaks[worst], steps)

    def _check(
        self,
        id: str,
        title: str,
        combination: int,
        peak: Peak,
        steps: tuple[Step, ...],
        resistance: Step | None = None,
    ) -> Check:
        amplifier = [self.amplifiers[combination]] if combination in self.amplifiers else []
        return Check.between(
            id,
            title,
            steps[-1],
            resistance or self.resistance,
            (*amplifier, *steps[:-1]),
            combination=self.model.combinations.names[combination],
            at=peak.at,
        )

    def deflection(self, limit: float) -> Check:
        peaks = self._peaks(lambda s: abs(s[..., W])) if self.amplifiers else self.deflections
        worst = worst_of(peaks, self.service)
        found = ANALYSIS.given("w", peaks[worst].value, "mm")
        allowed = self.model.edition.deflection.given("w_lim", limit, "mm", "set by the user")
        return self._check("deflection", "Deflection", worst, peaks[worst], (found,), allowed)

    def probe(self, probe: Probe) -> dict[str, float]:
        combinations, analysed = self.model.combinations, self.analysed
        factors = combinations.factors_of(probe.combination)
        if analysed.kind != "LA":
            same = np.flatnonzero((combinations.factors == factors[:, None]).all(axis=0))
            if not len(same):
                raise InputError(
                    f'A probe asks for the load case "{probe.combination}", but a nonlinear '
                    "analysis solves whole combinations only."
                )
            named = probe.combination in combinations.names
            column = combinations.names.index(str(probe.combination)) if named else same[0]
            factors = analysed.factors[:, column]
        states = analysed.solution.at(probe.at) @ factors
        sides = dict(zip(STATE, states.T, strict=True))
        sides |= stresses.components(states, self.model.case.thickness)
        return {key: _reading(values) for key, values in sides.items()}
