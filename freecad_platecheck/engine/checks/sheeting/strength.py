"""The strength of a sheet along its spans, for several arrangements of load at once."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...codes.en1993_1_3 import sheeting as rules
from ...codes.en1993_1_3.curling import CURLING
from ...codes.en1993_1_3.webs import MOMENT_AND_REACTION, moment_and_shear
from ...mechanics.continuous_beam import ContinuousBeam
from ...result import GREATEST_UTILISATION, Check
from ...steps import ANALYSIS, Step
from .cross_section.layout import HOGGING, SAGGING, SENSES
from .cross_section.resistance import Resistance
from .shear_lag import ShearLag

_NOISE = 1e-9


def _ratio(demand: Array, resistance: Array | float) -> Array:
    return np.minimum(demand / np.maximum(resistance, 1e-30), GREATEST_UTILISATION * 1e6)


def _worst(ratios: Array) -> tuple[int, ...]:
    return tuple(map(int, np.unravel_index(ratios.argmax(), ratios.shape)))


class Strength:
    """Ratios along the spans are (arrangement, span, place); at supports (arrangement, support).

    Each span has one place more than was asked for: the peak of its moment.
    """

    def __init__(
        self, resistance: Resistance, spans: Sequence[float], loads: Array, places: Array
    ) -> None:
        self._resistance, self._asked = resistance, places
        self.beam = beam = ContinuousBeam(spans, loads)
        grid = np.broadcast_to(places, (*loads.shape, len(places)))
        self._places = np.concatenate([grid, beam.peak_places()], axis=2)
        self.M, self.V = beam.moments(self._places), beam.shears(self._places)
        self._lag = ShearLag(beam, self._places, resistance.b_0)
        self.bending = _ratio(abs(self.M), self._by_sense(resistance.moments) * self._lag.k_lag)
        self.shear = _ratio(abs(self.V), resistance.shear[-1].value)
        flanges = self._by_sense(resistance.flange_moments) / resistance.plastic_moment
        self.web_share = 1 - np.minimum(flanges, 1)
        """1 - M_f,Rd / M_pl,Rd"""
        excess = self.web_share * (2 * self.shear - 1) ** 2
        self.bending_and_shear = np.where(self.shear > 0.5, self.bending + excess, 0)
        self._find_support_ratios()

    def _by_sense(self, values: dict[int, float] | dict[int, Step]) -> Array:
        return np.where(self.M >= 0, float(values[SAGGING]), float(values[HOGGING]))

    @property
    def curling_at_yield(self) -> Array:
        """The ratios of bending, if the flanges curled as much as they do at yield."""
        shares = {sense: one.at_yield[-1] for sense, one in self._resistance.curling.items()}
        return self.bending / self._by_sense(shares)

    @cached_property
    def _curling_trails(self) -> dict[int, tuple[Step, ...]]:
        """The steps of flange curling under the worst moment of each sense in which it matters."""
        curling = self._resistance.curling
        return {
            sense: curling[sense].under(float(self.bending[sense * self.M > 0].max()))
            for sense in self.senses()
            if curling[sense].matters
        }

    @cached_property
    def _curling(self) -> Array:
        ratios = np.zeros_like(self.bending)
        for sense, trail in self._curling_trails.items():
            ratios = np.where(sense * self.M > 0, self.bending / trail[-1].value, ratios)
        return ratios

    def _find_support_ratios(self) -> None:
        left, right = self.beam.support_forces()
        self.reactions = left + right
        pressing = np.where(self.reactions > _NOISE * abs(self.reactions).max(), self.reactions, 0)
        beta_V = np.minimum(_ratio(abs(left - right), pressing), 1)[:, 1:-1]
        # Rounded up to thousandths, so that few resistances need working out.
        self._beta_V = np.ceil(beta_V * 1000 - _NOISE) / 1000 + 0.0
        levels = self._beta_V.clip(0.2 - _NOISE, 0.3)
        R_Rd = np.full(left.shape, self._resistance.end_support[-1].value)
        for level in np.unique(levels):
            R_Rd[:, 1:-1][levels == level] = self._resistance.inner_support(float(level))[-1].value
        self.reaction = _ratio(pressing, R_Rd)
        together = np.where(
            pressing[:, 1:-1] > 0, self.reaction[:, 1:-1] + self.bending[:, 1:, 0], 0
        )
        self.bending_and_reaction = np.zeros_like(left)
        self.bending_and_reaction[:, 1:-1] = together / rules.MOMENT_AND_REACTION_LIMIT

    def limits(self) -> list[str]:
        """The limits of scope of the resistances that these loads need."""
        limits = list(self._resistance.crippling_limits) if self.reaction.any() else []
        for sense in self.senses():
            limits += self._resistance.sections[sense].limits
        return limits

    def doubted(self) -> set[str]:
        """The ids of the checks that those limits put in doubt."""
        found = set()
        if self._resistance.crippling_limits:
            found |= {"end_support", "inner_support", "moment_and_reaction"}
        for sense in self.senses():
            if self._resistance.sections[sense].limits:
                found |= {SENSES[sense].lower(), "curling", "moment_and_shear", "deflection"}
                if sense == HOGGING or (self.M[:, 1:, 0] > 0).any():
                    found.add("moment_and_reaction")
        return found

    def senses(self) -> list[int]:
        return [sense for sense in SENSES if (sense * self.M > _NOISE * abs(self.M).max()).any()]

    def utilisation(self) -> Array:
        """The utilisation (arrangement, span, place). A peak counts at the nearest place."""
        along = np.maximum.reduce([self.bending, self._curling, self.shear, self.bending_and_shear])
        nearest = abs(self._places[..., -1:] - self._asked).argmin(axis=2)[..., None]
        peaks = np.where(np.arange(len(self._asked)) == nearest, along[..., -1:], 0)
        along = np.maximum(along[..., :-1], peaks)
        supports = np.maximum(self.reaction, self.bending_and_reaction)
        along[..., 0] = np.maximum(along[..., 0], supports[:, :-1])
        along[..., -1] = np.maximum(along[..., -1], supports[:, 1:])
        return along.clip(0, GREATEST_UTILISATION)

    def checks(self, names: Sequence[str]) -> list[Check]:
        """The worst of each verification; `names` are those of the arrangements."""
        found = []

        def add(id: str, title: str, row: int, x: float, *steps: Step) -> None:
            *trail, demand, resistance = steps
            name, at = names[row], (float(x),)
            found.append(
                Check.between(id, title, demand, resistance, trail, combination=name, at=at)
            )

        positions, supports = self.beam.positions(self._places), self.beam.supports
        for sense in self.senses():
            at, name = _worst(np.where(sense * self.M > 0, self.bending, 0)), SENSES[sense]
            add(name.lower(), f"{name} moment", at[0], positions[at], *self._moment_steps(at))
        if self._curling.any():
            at = _worst(self._curling)
            add(
                "curling",
                "Moment with flange curling",
                at[0],
                positions[at],
                *self._curling_steps(at),
            )
        at = _worst(self.shear)
        add("shear", "Shear", at[0], positions[at], *self._shear_steps(at))
        if self.bending_and_shear.any():
            at = _worst(self.bending_and_shear)
            steps = self._moment_and_shear_steps(at)
            add("moment_and_shear", "Moment with shear", at[0], positions[at], *steps)
        inner = np.zeros(len(supports), dtype=bool)
        inner[1:-1] = True
        for name, mask in (("end", ~inner), ("inner", inner)):
            if (self.reaction * mask).any():
                row, support = _worst(self.reaction * mask)
                steps = self._reaction_steps(row, support)
                add(f"{name}_support", f"{name.title()} support", row, supports[support], *steps)
        if self.bending_and_reaction.any():
            row, support = _worst(self.bending_and_reaction)
            steps = self._moment_and_reaction_steps(row, support)
            add("moment_and_reaction", "Moment with reaction", row, supports[support], *steps)
        return found

    def _sense(self, at: tuple[int, ...]) -> int:
        return SAGGING if self.M[at] >= 0 else HOGGING

    def _moment_steps(self, at: tuple[int, ...]) -> tuple[Step, ...]:
        """Steps that end with the demand and the resistance, as those of the methods below do."""
        M_c_Rd, lag = self._resistance.moments[self._sense(at)], self._lag.step(at)
        M_Ed = ANALYSIS.given("M_Ed", abs(self.M[at]), "N·mm/mm")
        if lag.value == 1:
            return M_Ed, M_c_Rd
        M_Rd = rules.BENDING("M_Rd = k_lag * M_c_Rd", "N·mm/mm", k_lag=lag, M_c_Rd=M_c_Rd)
        return M_c_Rd, lag, M_Ed, M_Rd

    def _curling_steps(self, at: tuple[int, ...]) -> tuple[Step, ...]:
        *trail, M_Ed, M_Rd = self._moment_steps(at)
        curling = self._curling_trails[self._sense(at)]
        equation, known = f"M_curl_Rd = k_curl * {M_Rd.symbol}", {M_Rd.symbol: M_Rd}
        reduced = CURLING(equation, "N·mm/mm", k_curl=curling[-1], **known)
        return (*trail, M_Rd, *curling, M_Ed, reduced)

    def _shear_steps(self, at: tuple[int, ...]) -> tuple[Step, ...]:
        *trail, V_Rd = self._resistance.shear
        return (*trail, ANALYSIS.given("V_Ed", abs(self.V[at]), "N/mm"), V_Rd)

    def _reaction_steps(self, row: int, support: int) -> tuple[Step, ...]:
        *trail, R_Rd = self._resistance.end_support
        if 0 < support < len(self.beam.supports) - 1:
            *trail, R_Rd = self._resistance.inner_support(float(self._beta_V[row, support - 1]))
        return (*trail, ANALYSIS.given("F_Ed", self.reactions[row, support], "N/mm"), R_Rd)

    def _moment_and_shear_steps(self, at: tuple[int, ...]) -> tuple[Step, ...]:
        V_Ed, V_Rd = self._shear_steps(at)[-2:]
        M_f_Rd = self._resistance.flange_moments[self._sense(at)]
        M_pl_Rd = self._resistance.plastic_moment
        eta = moment_and_shear(
            self.bending[at], V_Ed.value, max(V_Rd.value, _NOISE), M_f_Rd, M_pl_Rd
        )
        limit = Step("eta_max", 1.0, clause=eta.clause, confirmed=eta.confirmed)
        return (*self._moment_steps(at), V_Ed, V_Rd, eta, limit)

    def _moment_and_reaction_steps(self, row: int, support: int) -> tuple[Step, ...]:
        M_Ed, M_Rd = self._moment_steps((row, support, 0))[-2:]
        F_Ed, R_Rd = self._reaction_steps(row, support)[-2:]
        eta = MOMENT_AND_REACTION(
            "eta_MR = M_Ed / M_Rd + F_Ed / R_Rd",
            M_Ed=M_Ed,
            M_Rd=M_Rd,
            F_Ed=F_Ed,
            R_Rd=max(R_Rd.value, _NOISE),
        )
        limit = MOMENT_AND_REACTION.given("eta_max", rules.MOMENT_AND_REACTION_LIMIT)
        return M_Ed, M_Rd, F_Ed, R_Rd, eta, limit
