"""Checks a sheet on its spans in every combination, and keeps the worst."""

from dataclasses import replace

import numpy as np

from ...maps import UTILISATION
from ...model.sheeting import SheetingCase
from ...progress import Progress
from ...result import GREATEST_UTILISATION, Chapter, Check, Reaction, governing_by_id
from ..idle_loads import NO_LOAD, NO_SERVICE, NO_ULTIMATE, zero_load_warnings
from ..profile_maps import Diagram
from .arrangements import SpanLoads, self_weight
from .cross_section.resistance import Resistance
from .deflection import Deflection
from .reactions import reactions
from .strength import Strength

_MOST_POSITIONS = 150


def span_limits(resistance: Resistance, spans: tuple[float, ...]) -> list[str]:
    clear = min(spans) - (resistance.bearing if len(spans) > 1 else 0)
    if not _short_stretches(resistance, spans):
        return []
    return [f"A clear span of {clear:g} mm is under three times the depth, too short for a beam."]


def _short_stretches(resistance: Resistance, spans: tuple[float, ...]) -> list[tuple[float, float]]:
    """The start and end of each span that is too short for beam theory."""
    ends = np.cumsum([0.0, *spans]).tolist()
    least = 3 * resistance.layout.h_w + (resistance.bearing if len(spans) > 1 else 0)
    return [(ends[i], ends[i + 1]) for i, span in enumerate(spans) if span < least]


class SpanVerification:
    def __init__(self, case: SheetingCase, resistance: Resistance, progress: Progress) -> None:
        self._case, self._resistance, self._progress = case, resistance, progress
        g_k = self_weight(case, resistance.layout.pitch.width)
        self._loads = SpanLoads(case, g_k.value)
        combinations = self._loads.combinations
        weighs = any(load.self_weight for load in case.loads)
        steps = (*([g_k] if weighs else []), *combinations.steps)
        self.chapters = [Chapter("Loads", steps)] if steps else []
        self.limits, self.warnings = span_limits(resistance, case.spans), self._loads.warnings
        self.values: dict[str, float] = {}
        self._checks: list[Check] = []
        self.senses: set[int] = set()
        """The senses of bending that occur in the ultimate combinations."""
        self._doubted: set[str] = set()
        self._diagrams: dict[str, Diagram] = {}
        half = min(20, (_MOST_POSITIONS // len(case.spans) - 1) // 2)
        self._places = np.linspace(0, 1, 2 * half + 1)
        self._utilisation = np.zeros((len(case.spans), len(self._places)))
        starts = np.r_[0, np.cumsum(case.spans)[:-1]]
        self.positions = (starts[:, None] + np.outer(case.spans, self._places)).ravel()
        if not combinations.ultimate:
            self.limits.append(NO_ULTIMATE)
        if not combinations.service:
            self.warnings.append(NO_SERVICE)
        self._verify_strength(combinations.ultimate)
        self._verify_deflection(combinations.service or combinations.ultimate)
        each = self._loads.arrangements(combinations.ultimate)
        if combinations.ultimate and not any(one.loads.any() for one in each):
            self.limits.append(NO_LOAD)
            self._checks = [check for check in self._checks if check.demand]
        else:
            loads = enumerate(case.loads, 1)
            self.warnings += zero_load_warnings(
                [number for number, load in loads if not (load.pressure or load.self_weight)]
            )

    def reactions(self, foot: complex) -> tuple[Reaction, ...]:
        return reactions(self._case.spans, self._loads, foot)

    def _is_valid(self, check: Check) -> bool:
        short = _short_stretches(self._resistance, self._case.spans)
        on_short = any(a - 1e-6 <= x <= b + 1e-6 for a, b in short for x in check.at or ())
        return not (on_short or check.id in self._doubted)

    @property
    def checks(self) -> tuple[Check, ...]:
        marked = (replace(check, valid=self._is_valid(check)) for check in self._checks)
        return tuple(governing_by_id(marked))

    @property
    def diagrams(self) -> dict[str, Diagram]:
        envelope = self._utilisation.clip(0, GREATEST_UTILISATION).ravel()
        return {UTILISATION: Diagram("Utilisation", "", envelope), **self._diagrams}

    def _verify_strength(self, members: list[int]) -> None:
        worst, pull = -1.0, 0.0
        for done, each in enumerate(self._loads.arrangements(members)):
            self._progress(0.2 + 0.4 * done / len(members), "Checking strength")
            strength = Strength(self._resistance, self._case.spans, each.loads, self._places)
            self._checks += strength.checks(each.names)
            self.limits += strength.limits()
            self.senses.update(strength.senses())
            self._doubted |= strength.doubted()
            ratios = strength.utilisation()
            self._utilisation = np.maximum(self._utilisation, ratios.max(axis=0))
            pull = max(pull, float(-strength.reactions.min()))
            row = int(ratios.max(axis=(1, 2)).argmax())
            if ratios[row].max() > worst:
                worst, name = ratios[row].max(), each.names[row]
                M, V = strength.M[row, :, :-1].ravel(), strength.V[row, :, :-1].ravel()
                self._diagrams["M"] = Diagram(f"Moment ({name})", "N·mm/mm", M)
                self._diagrams["V"] = Diagram(f"Shear ({name})", "N/mm", V)
        if pull > 1e-9:
            self.values["F_t_Ed"] = pull

    def _verify_deflection(self, members: list[int]) -> None:
        span_ratio, worst = self._case.span_ratio, -1.0
        for done, each in enumerate(self._loads.arrangements(members)):
            self._progress(0.6 + 0.3 * done / len(members), "Checking deflection")
            deflection = Deflection(self._resistance, self._case.spans, each.loads)
            self.values["w_max"] = max(self.values.get("w_max", 0.0), deflection.w_max)
            if span_ratio:
                self._checks.append(deflection.check(each.names, span_ratio))
                ratios = deflection.utilisation(self._places, span_ratio)
                self._utilisation = np.maximum(self._utilisation, ratios)
            if deflection.per_span > worst:
                worst, row = deflection.per_span, deflection.worst[0]
                w = deflection.at(self._places)[row].ravel()
                self._diagrams["w"] = Diagram(f"Deflection ({each.names[row]})", "mm", w)
