"""The effective section under compression, or under bending in any direction."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....codes.en1993_1_3 import stiffeners as rules
from ....errors import AnalysisError
from ....mechanics.thin_walled.centre_line import STATES, CentreLine, Strips, Zone
from ....mechanics.thin_walled.properties import Properties, properties
from ....model.cold_formed import ColdFormed
from ....model.shapes.profile import Profile
from ....steps import ANALYSIS, Step
from . import struts
from .anatomy import Anatomy
from .flats import Buckled, Stress, buckle, flats_of

_MOST_ITERATIONS = 60


@dataclass(frozen=True)
class Critical:
    """The local and distortional critical stresses by analysis, at the most compressed fibre."""

    local: float | None
    distortional: float | None


@dataclass(frozen=True)
class Effective:
    """An effective section. `upwards` points to the compressed side; it is 0 in pure compression.

    `e_c` and `e_t` are the distances from the neutral axis to the outermost effective centre lines.
    `sigma_cr_s` is the lowest of any stiffener, referred to the most compressed fibre.
    """

    upwards: complex
    strips: Strips
    section: Properties
    e_c: float
    e_t: float
    closeness: float
    sigma_cr_s: float | None
    steps: tuple[Step, ...]

    @property
    def inertia(self) -> float:
        return self.section.inertia_along(1j * self.upwards)

    @property
    def W_com(self) -> float:
        return self.inertia / self.e_c

    @property
    def W_ten(self) -> float:
        return self.inertia / self.e_t


@dataclass(frozen=True)
class _Field:
    """A stress field, its value `top` at the most compressed point, and the `gross` section's."""

    stress: Stress
    top: float
    gross: Stress


@dataclass(frozen=True)
class _Pass:
    zones: list[Zone]
    chi: list[float]
    closeness: float
    sigma_cr_s: float | None
    steps: list[Step]


def _noted(steps: tuple[Step, ...], subject: str) -> list[Step]:
    return [replace(step, note=f"{subject}; {step.note}".strip("; ")) for step in steps]


class _Layout:
    """The flats and struts of a section, with one choice of the stiffeners that count."""

    def __init__(self, sheet: ColdFormed, anatomy: Anatomy, line: CentreLine) -> None:
        self.sheet, self.anatomy, self.line = sheet, anatomy, line
        self._flats = flats_of(anatomy, line)
        self.struts = struts.struts_of(anatomy, self._flats)

    def _buckled(self, field: _Field, chi: list[float], critical: Critical | None) -> list[Buckled]:
        """Local buckling of each flat. An edge next to a stiffener has that one's reduced
        stress."""
        design_strength = self.sheet.material.f_y / self.sheet.factors.gamma_M0
        factor = (
            critical.local / (field.top * design_strength) if critical and critical.local else None
        )
        shares = [[1.0, 1.0] for _ in self._flats]
        for strut, share in zip(self.struts, chi, strict=True):
            if strut.before is not None:
                shares[strut.before][1] = share
            if strut.after is not None:
                shares[strut.after][0] = share
            for index, flat in enumerate(self._flats):
                if flat.walls.start in strut.walls:
                    shares[index] = [share, share]
        buckled = []
        for flat, pair in zip(self._flats, shares, strict=True):
            at = {
                s: buckle(flat, self.line, self.sheet, field.stress, s, factor, field.gross)
                for s in set(pair)
            }
            buckled.append(replace(at[max(pair)], lost=(at[pair[0]].lost[0], at[pair[1]].lost[1])))
        return buckled

    def one_pass(self, field: _Field, chi: list[float], critical: Critical | None) -> _Pass:
        line, steel, stress, top = self.line, self.sheet.material, field.stress, field.top
        buckled = self._buckled(field, chi, critical)
        zones, steps = [Zone(*one.lost) for one in buckled], []
        closeness = max(one.closeness for one in buckled)
        for flat, state in zip(self._flats, buckled, strict=True):
            steps += _noted(state.steps, f"wall {flat.walls.start + 1}")
        for wall in (wall for edge in self.anatomy.edges for wall in edge.ignored):
            if max(map(stress, self.anatomy.profile.points[wall : wall + 2])) > 0:
                zones.append(Zone(*line.wall_ends[wall : wall + 2]))
                closeness = max(closeness, 1)

        placed = [struts.place(strut, line, zones) for strut in self.struts]
        compressed = [one for one in placed if stress(one.section.centroid) > 1e-6]
        reductions, least = dict.fromkeys(self.struts, 1.0), []
        for one in compressed:
            level = max(
                stress(at)
                for at in (line.point(one.start), line.point(one.end), *self._corners(one))
            )
            trail = struts.critical_steps(self.anatomy, steel, one, compressed)
            least.append(trail[-1].value * top / level)
            if critical and critical.distortional:
                value = critical.distortional * level / top
                trail = (ANALYSIS.given("sigma_cr_s", value, "MPa", "by finite strips"),)
            lambda_d, chi_d = rules.distortional_reduction(steel.f_y, trail[-1])
            share = rules.EDGE(
                "share = min(chi_d / level, 1)", "", "t_red / t", chi_d=chi_d, level=min(level, 1)
            )
            steps += _noted(
                (*trail, lambda_d, chi_d, share), f"stiffener at wall {one.strut.walls[0] + 1}"
            )
            reductions[one.strut], closeness = share.value, max(closeness, lambda_d.value / 0.65)
            if share.value < 1:
                zones.append(Zone(one.start, one.end, share.value, "thinned"))
        return _Pass(zones, list(reductions.values()), closeness, min(least, default=None), steps)

    def _corners(self, placed: struts.Placed) -> list[complex]:
        within = (self.line.stations >= placed.start) & (self.line.stations <= placed.end)
        return list(self.line.points[within])


def _linear(upwards: complex, centroid: complex, reach: float) -> Stress:
    return lambda at: ((at - centroid) / upwards).real / reach if upwards else 1.0


class EffectiveSections:
    """`rounded` is the profile with its true bends, even where they are analysed as sharp."""

    def __init__(self, sheet: ColdFormed, anatomy: Anatomy, rounded: Profile) -> None:
        self.sheet, self.anatomy, self.rounded = sheet, anatomy, rounded
        self.line = CentreLine(anatomy.profile)
        # A stiffener that counts in part gives a weighted mean of the sections with and without it.
        shares = sorted({0.0, *anatomy.shares.values(), 1.0})
        self._weights = np.diff(shares)
        self._layouts = [
            _Layout(sheet, Anatomy(anatomy.profile, anatomy.roles, share), self.line)
            for share in shares[1:]
        ]

    @cached_property
    def gross(self) -> Properties:
        return properties(self.line.strips())

    def fibres(
        self, upwards: complex, centroid: complex, strips: Strips | None = None
    ) -> tuple[float, float]:
        """The distances to the outermost centre line on each side, of `strips` or else of all
        walls."""
        points = self.line.points
        if strips is not None:
            kept = strips.thicknesses > 0
            points = np.r_[strips.starts[kept], strips.ends[kept]]
        levels = ((points - centroid) * upwards.conjugate()).real
        return float(levels.max()), float(-levels.min())

    def _blended(self, passes: list[_Pass]) -> tuple[Strips, list[Strips]]:
        cuts = [replace(z, share=1.0, state="effective") for one in passes for z in one.zones]
        each = [self.line.strips([*one.zones, *cuts]) for one in passes]
        thicknesses = self._weights @ np.array([one.thicknesses for one in each])
        states = np.array([one.states for one in each]).max(axis=0)
        states[(states == STATES.index("lost")) & (thicknesses > 0)] = STATES.index("thinned")
        return replace(each[0], thicknesses=thicknesses, states=states), each

    def _steps(self, passes: list[_Pass]) -> tuple[Step, ...]:
        if len(passes) == 1:
            return tuple(passes[0].steps)
        note = "the weight of the section below in the mean effective thicknesses"
        return tuple(
            step
            for weight, one in zip(self._weights, passes, strict=True)
            for step in (rules.WEAK.given("weight", weight, note=note), *one.steps)
        )

    def under(
        self, upwards: complex, first_yield: bool = False, critical: Critical | None = None
    ) -> Effective:
        """The effective section when the compressed side yields or, if `first_yield`, either
        side."""
        centroid = self.gross.centroid
        chi = [[1.0] * len(layout.struts) for layout in self._layouts]
        e_c, e_t = self.fibres(upwards, centroid)
        gross = _linear(upwards, centroid, e_c)
        for iteration in range(_MOST_ITERATIONS):
            reach = max(e_c, e_t) if first_yield else e_c
            top = self.fibres(upwards, centroid)[0] / reach if upwards else 1.0
            field = _Field(_linear(upwards, centroid, reach), top, gross)
            passes = [
                layout.one_pass(field, own, critical)
                for layout, own in zip(self._layouts, chi, strict=True)
            ]
            strips, each = self._blended(passes)
            section = properties(strips)
            fibres = self._weights @ [self.fibres(upwards, section.centroid, one) for one in each]
            shift = abs(fibres - (e_c, e_t)).max()
            iterate = self.sheet.iterate_stiffeners and not critical
            next_chi = [one.chi for one in passes] if iterate else chi
            converged = all(
                np.allclose(*pair, atol=3e-4) for pair in zip(next_chi, chi, strict=True)
            )
            if shift <= 2e-4 * (e_c + e_t) and converged:
                return Effective(
                    upwards,
                    strips,
                    section,
                    float(fibres[0]),
                    float(fibres[1]),
                    max(one.closeness for one in passes),
                    passes[0].sigma_cr_s,
                    self._steps(passes),
                )
            # A stiffener near the neutral axis can make the iteration oscillate, so damp it.
            step = 1 if iteration < 10 else 0.3
            centroid += (section.centroid - centroid) * step
            e_c, e_t = e_c + (fibres[0] - e_c) * step, e_t + (fibres[1] - e_t) * step
            chi = next_chi
        raise AnalysisError(
            "The effective section does not converge; check the roles of the walls."
        )
