"""The design strength of each layer in each combination, by the chosen standard."""

from collections.abc import Iterator
from dataclasses import replace
from typing import get_args

from ....codes import en1995_1_1, nds2015
from ....errors import InputError
from ....model.actions import DESIGN, Action, Category, Combination, Duration
from ....model.laminate import LaminateCase, MaterialFactors
from ....model.materials.layup import FIBRE, Layer
from ....steps import INPUT, Clause, Step
from ...loading import Combinations, base_case
from . import crossings
from .sandwich import faces_by_layer

_ORDER: tuple[Duration, ...] = get_args(Duration)


def _is_board(layer: Layer) -> bool:
    material = layer.material
    return material.category in ("solid timber", "glulam", "CLT") and not material.isotropic


class Strengths:
    def __init__(self, case: LaminateCase) -> None:
        self._case = case
        self._actions = {action.case: action for action in case.loading.actions}
        self._nds = case.standard == "NDS 2015"
        boards = replace(case.layup, layers=tuple(filter(_is_board, case.layup.layers)))
        self._crossed = boards.coupled and boards.is_crosswise
        self.faces = faces_by_layer(case.layup)
        for number, layer in enumerate(case.layup.layers, 1):
            wrong = "characteristic" if self._nds else "ASD"
            if case.standard != "none" and layer.material.basis == wrong:
                raise InputError(
                    f"Layer {number}: {layer.material.name} has {wrong} strengths, which do not "
                    f"suit {case.standard}; choose another material or standard."
                )

    def category(self, layer: Layer) -> str:
        """Boards that are glued crosswise are cross-laminated timber."""
        return "CLT" if self._crossed and _is_board(layer) else layer.material.category

    def _factors(self, index: int) -> MaterialFactors:
        category = self.category(self._case.layup.layers[index])
        if category == FIBRE and category not in self._case.national.factors:
            raise InputError(
                f"Layer {index + 1}: {self._case.standard} has no factors for fibre composites. "
                'Choose own factors (standard = "none").'
            )
        if category not in self._case.national.factors:
            raise InputError(
                f"Layer {index + 1}: {category} is not permitted in service class "
                f"{self._case.service_class}."
            )
        return self._case.national.factors[category]

    def _acting(self, combination: Combination) -> dict[str, Action | None]:
        names = [base_case(case) for case, factor in combination.factors.items() if factor]
        if DESIGN in self._case.plate.cases and DESIGN not in combination.factors:
            names.append(DESIGN)
        return {name: self._actions.get(name) for name in names}

    def duration(self, combination: Combination) -> Duration:
        """The load duration of a combination, which is that of its shortest action."""
        usual = nds2015.usual_duration if self._nds else en1995_1_1.usual_duration
        durations = [
            action.duration or usual(action.category) if action else self._case.load_duration
            for action in self._acting(combination).values()
        ]
        return max(durations, key=_ORDER.index, default="permanent")

    def _k_mod(self, index: int, combination: Combination) -> Step:
        factors, duration = self._factors(index), self.duration(combination)
        category, national = self.category(self._case.layup.layers[index]), self._case.national
        if duration not in factors.k_mod:
            raise InputError(
                f"Layer {index + 1}: {category} is not permitted under {duration} loads in "
                f"service class {self._case.service_class}."
            )
        k_mod, actions = factors.k_mod[duration], self._acting(combination).values()
        by_wind = any(a and a.category == "wind" and not a.duration for a in actions)
        if national.wind_between_durations and by_wind and duration == "short":
            k_mod = (k_mod + factors.k_mod["instantaneous"]) / 2
        clause = Clause(f"{national.name}, k_mod", factors.confirmed)
        return clause.given(
            "k_mod", k_mod, note=f"{category}, {duration}, class {self._case.service_class}"
        )

    def derived(self, index: int) -> dict[str, Step]:
        """The strengths that a layer needs in this plate, and that its material does not give."""
        layer, found = self._case.layup.layers[index], {}
        if crossings.has_loaded_crossings(self._case) and not layer.material.isotropic:
            usual = crossings.usual_strengths(self._case, layer).items()
            found = {name: step for name, step in usual if name not in layer.material.strengths}
        if index in self.faces:
            found["f_w"] = self.faces[index].strength
        return found

    def given(self, index: int) -> dict[str, float]:
        derived = {name: step.value for name, step in self.derived(index).items()}
        return {**self._case.layup.layers[index].material.strengths, **derived}

    def factor_steps(self, index: int, combination: Combination, strength: str) -> tuple[Step, ...]:
        """The last step is the factor from the given strength to the design strength."""
        if strength == "f_w" and index in self.faces:
            index = self.faces[index].core  # it is the core that gives way
        steps = self._usual_steps(index, combination, strength)
        if strength in ("f_b_0", "f_t_0") and (k_sys := self._case.own_factors.get("k_sys")):
            return (*steps, en1995_1_1.with_system_factor(steps[-1], k_sys))
        return steps

    def _usual_steps(self, index: int, combination: Combination, strength: str) -> tuple[Step, ...]:
        case, own = self._case, self._case.own_factors
        if self._nds and not {"k_mod", "gamma_M"} & own.keys():
            by_category: dict[Category, float] = {}
            for name, factor in combination.factors.items():
                if factor and (action := self._actions.get(base_case(name))):
                    by_category[action.category] = factor
            time = nds2015.time_effect(by_category)
            step = nds2015.strength_factor(strength, case.nds, self.duration(combination), time)
            flatwise = strength == "f_b_0" and case.bending_rule == "total" and self._crossed
            return (step, nds2015.flatwise_bending(step)) if flatwise else (step,)
        k_mod, gamma_M = (INPUT.given(name, own.get(name, 1.0)) for name in ("k_mod", "gamma_M"))
        if case.standard in ("EN 1995-1-1", "DIN 1052"):
            value = self._factors(index).gamma_M
            if combination.situation == "accidental":
                value = case.national.gamma_M_accidental
            clause = Clause(f"{case.national.name}, gamma_M", case.national.confirmed)
            gamma_M = gamma_M if "gamma_M" in own else clause.given("gamma_M", value)
            k_mod = k_mod if "k_mod" in own else self._k_mod(index, combination)
        return k_mod, gamma_M, en1995_1_1.strength_factor(k_mod, gamma_M)

    def design(self, index: int, combination: Combination) -> dict[str, float]:
        given = self.given(index)
        usual = self.factor_steps(index, combination, "")[-1].value
        special = given if self._nds else given.keys() & {"f_b_0", "f_t_0", "f_w"}
        factors = {name: self.factor_steps(index, combination, name)[-1].value for name in special}
        return {name: factors.get(name, usual) * value for name, value in given.items()}

    @property
    def k_def(self) -> Step:
        """The greatest k_def of any layer, which is on the safe side."""
        case = self._case
        if "k_def" in case.own_factors or case.standard == "none":
            return INPUT.given("k_def", case.own_factors.get("k_def", 0.0))
        if self._nds:
            step = nds2015.DEFLECTION.given("k_def", 1.0, note="K_cr − 1")
            return replace(step, confirmed=not case.nds.C_M)
        worst = max(map(self._factors, range(len(case.layup.layers))), key=lambda one: one.k_def)
        return Clause(f"{case.national.name}, k_def", worst.confirmed).given("k_def", worst.k_def)

    def warnings(self, combinations: Combinations) -> Iterator[str]:
        case, own = self._case, self._case.own_factors
        rated = any(not layer.material.missing_strengths for layer in case.layup.layers)
        by_own = case.standard == "none" or (self._nds and "k_mod" in own)
        if rated and by_own and "gamma_M" not in own:
            yield "There is no gamma_M, so the strengths have no margin of safety."
        if case.standard == "none":
            return
        if any(layer.material.is_fibre for layer in case.layup.layers):
            yield f"{case.standard} is for timber. Its factors may not suit the fibre plies."
        if not self._nds and "k_def" not in own:
            creep = [self._factors(index).k_def for index in range(len(case.layup.layers))]
            if min(creep) < max(creep):
                yield (
                    "The layers creep unequally. The resulting redistribution of stress is not "
                    "calculated (EN 1995-1-1, 2.3.2.2)."
                )
        if "k_mod" in own:
            return
        if unnamed := [name for name in case.plate.cases if name not in self._actions]:
            lasts = "permanent" if self._nds and case.nds.method == "LRFD" else case.load_duration
            yield f"Loads without a category ({', '.join(unnamed)}) count as {lasts}."
        durations = {self.duration(combinations.members[which]) for which in combinations.ultimate}
        dead = any(a.category == "permanent" for a in self._actions.values())
        if dead and durations and "permanent" not in durations:
            yield (
                "No combination holds the permanent loads alone. It has the lowest strengths and "
                "may govern; add it."
            )
