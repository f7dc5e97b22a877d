"""Which pressure lies on which span, in each combination."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np

from ...arrays import Array
from ...mechanics.thin_walled.centre_line import CentreLine
from ...mechanics.thin_walled.properties import properties
from ...model.actions import DESIGN
from ...model.plate import GRAVITY
from ...model.sheeting import SheetingCase
from ...steps import INPUT, Step
from ..loading import combine

_STEEL_DENSITY = 7850.0


@dataclass(frozen=True)
class Arrangements:
    """The load arrangements of one combination. `loads` is (arrangement, span)."""

    names: tuple[str, ...]
    loads: Array


def self_weight(case: SheetingCase, pitch: float) -> Step:
    """The self-weight of the sheet as drawn, without deducting holes."""
    return INPUT(
        "g_k = density * g * A / pitch / 10^9",
        "N/mm²",
        "self-weight; density in kg/m³, g in m/s²",
        density=case.sheet.material.density or _STEEL_DENSITY,
        g=GRAVITY,
        A=properties(CentreLine(case.sheet.drawn).strips()).A,
        pitch=pitch,
    )


class SpanLoads:
    """Imposed loads are present or absent span by span, as is any load of unknown category."""

    def __init__(self, case: SheetingCase, g_k: float) -> None:
        cases = tuple(dict.fromkeys(load.case for load in case.loads))
        self.combinations = combine(cases, case.loading, ("characteristic",))
        self.warnings = list(self.combinations.warnings)
        self._count = len(case.spans)
        categories = {action.case: action.category for action in case.loading.actions}
        self._fixed, self._free = np.zeros(len(cases)), np.zeros(len(cases))
        for load in case.loads:
            free = load.case != DESIGN and categories.get(load.case, "imposed").startswith(
                "imposed"
            )
            (self._free if free else self._fixed)[cases.index(load.case)] += load.pressure
            self._fixed[cases.index(load.case)] += load.self_weight * g_k
            if self._count > 1 and load.pressure and load.case not in categories:
                self.warnings.append(
                    f'Load case "{load.case}" has no category, so it is placed span by span.'
                    if free
                    else "Design values lie on all spans; give an imposed load a case and a "
                    "category to have it placed span by span."
                )

    def arrangements(self, members: Sequence[int]) -> Iterator[Arrangements]:
        """Every way to give each span its least or its greatest load."""
        seen = set()
        for member in members:
            name, factors = self.combinations.names[member], self.combinations.factors[:, member]
            fixed, free = float(factors @ self._fixed), factors * self._free
            bounds = (fixed + free[free < 0].sum(), fixed + free[free > 0].sum())
            if bounds in seen:
                continue
            seen.add(bounds)
            if bounds[0] == bounds[1]:
                yield Arrangements((name,), np.full((1, self._count), fixed))
                continue
            lighter, heavier = bounds if free.sum() >= 0 else bounds[::-1]
            patterns = list(product((True, False), repeat=self._count))
            names = tuple(name + _loaded(pattern) for pattern in patterns)
            yield Arrangements(names, np.where(patterns, heavier, lighter))


def _loaded(pattern: Sequence[bool]) -> str:
    if all(pattern):
        return ""
    spans = [str(number) for number, loaded in enumerate(pattern, 1) if loaded]
    if not spans:
        return ", imposed on no span"
    numbers = ", ".join(spans)
    return f", imposed on spans {numbers}" if len(spans) > 1 else f", imposed on span {numbers}"
