"""Decides which combinations a case is checked for."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..arrays import Array
from ..codes import en1990
from ..errors import InputError
from ..model.actions import DESIGN, Action, Combination, Loading, Situation
from ..steps import Clause, Step

_EN_1990 = Clause("EN 1990, Tables A1.1 and A1.2(B)")


_PART = " \u2223 span "  # with a bar that is not on keyboards, so that no user's name is split


def part_of_case(case: str, span: int) -> str:
    """The name for the part of a load case that lies on one span."""
    return f"{case}{_PART}{span}"


def base_case(case: str) -> str:
    return case.split(_PART)[0]


def psi_note(case: str) -> str:
    return f'load case "{case}"'


@dataclass(frozen=True)
class Combinations:
    """The load combinations of a case. `steps` are the national choices that they use."""

    cases: tuple[str, ...]
    members: tuple[Combination, ...]
    steps: tuple[Step, ...] = ()
    warnings: tuple[str, ...] = ()

    @cached_property
    def factors(self) -> Array:
        """The matrix (load case, combination). Design values have a factor of 1 by default."""
        return np.array(
            [
                [c.factors.get(case, float(case == DESIGN)) for c in self.members]
                for case in self.cases
            ]
        )

    @property
    def names(self) -> tuple[str, ...]:
        return tuple(member.name for member in self.members)

    @property
    def ultimate(self) -> list[int]:
        return [index for index, member in enumerate(self.members) if member.ultimate]

    @property
    def service(self) -> list[int]:
        return [index for index, member in enumerate(self.members) if not member.ultimate]

    def described(self, which: int) -> str:
        return "the design loads" if self.names[which] == DESIGN else self.names[which]

    def factors_of(self, name: str | None) -> Array:
        """The factors of the named combination or load case. None means the first combination."""
        if name is None or name in self.names:
            return self.factors[:, self.names.index(name) if name else 0]
        if name in map(base_case, self.cases):
            return np.array([float(base_case(case) == name) for case in self.cases])
        raise InputError(f'A probe asks for "{name}"; there is only {", ".join(self.names)}.')


def combine(
    cases: tuple[str, ...],
    loading: Loading,
    service: Sequence[Situation],
    other_standard: Callable[[list[Action]], list[Combination]] | None = None,
) -> Combinations:
    """The given combinations, or else those of EN 1990 with these serviceability situations."""
    if not cases:
        raise InputError("There is no load to check; add one.")
    named = [case for case in cases if case != DESIGN]
    if loading.combinations:
        return _given(cases, loading.combinations)
    warnings = tuple(
        f'The action "{action.case}" applies to no load; loads that name no case are design values.'
        for action in loading.actions
        if action.case not in named and DESIGN in cases
    )
    if not named:
        return Combinations(cases, (Combination(DESIGN, {DESIGN: 1.0}),), warnings=warnings)
    actions = [action for action in loading.actions if action.case in named]
    for case in named:
        if all(action.case != case for action in actions):
            raise InputError(
                f'Load case "{case}" has no category. Give it one under "actions", '
                'or list the "combinations".'
            )
    members = (
        other_standard(actions)
        if other_standard
        else en1990.combinations(actions, loading.factors, service)
    )
    if DESIGN in cases:
        members = [_with_design_values(member) for member in members]
        if all(action.category != "permanent" for action in actions):
            members.append(Combination(DESIGN, {DESIGN: 1.0}))
    if other_standard:
        return Combinations(cases, tuple(members), warnings=warnings)
    choices = loading.factors
    symbols = ["gamma_G", "gamma_G_inf", "gamma_Q"]
    if choices.expression != "6.10":
        symbols.append("xi")
    note = f"expression {choices.expression.replace('ab', 'a and 6.10b')}"
    steps = [_EN_1990.given(symbol, getattr(choices, symbol), note=note) for symbol in symbols]
    for action in (action for action in actions if action.category in en1990.PSI):
        for index, value in enumerate(en1990.psi(action)):
            steps.append(_EN_1990.given(f"psi_{index}", value, note=psi_note(action.case)))
    return Combinations(cases, tuple(members), tuple(steps), warnings)


def _with_design_values(member: Combination) -> Combination:
    return Combination(f"{DESIGN} + {member.name}", member.factors, member.situation)


def _given(cases: tuple[str, ...], members: tuple[Combination, ...]) -> Combinations:
    for member in members:
        for case in member.factors:
            if case not in cases:
                raise InputError(
                    f'Combination "{member.name}" uses the load case "{case}", which has no load; '
                    f"the load cases are {', '.join(cases)}."
                )
    warnings = [
        f'Load case "{case}" is in no persistent or accidental combination.'
        for case in cases
        if not any(m.ultimate and m.factors.get(case, case == DESIGN) for m in members)
    ]
    return Combinations(cases, members, warnings=tuple(warnings))
