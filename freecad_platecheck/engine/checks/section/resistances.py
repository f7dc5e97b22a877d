"""The resistances of a section, each worked out when it is first needed."""

import math
from dataclasses import replace
from functools import cached_property

import numpy as np

from ...codes.en1993_1_3 import cross_sections as rules
from ...codes.en1993_1_3.members import LATERAL
from ...codes.en1993_1_3.sheet import average_yield_strength
from ...mechanics.thin_walled.properties import plastic_modulus, torsion
from ...model.section import Forces, SectionCase
from ...steps import Step
from . import webs
from .crippling import Crippling, cleats_take_the_force, crippling
from .effective_section.effective import Effective, EffectiveSections
from .effective_section.strip_analysis import StripAnalysis
from .stability import Stability

_NEGLIGIBLE_SKEW = math.sin(math.radians(0.25))


class Resistances:
    def __init__(self, case: SectionCase, sections: EffectiveSections) -> None:
        self.case, self.sections = case, sections
        self.strip_analysis = StripAnalysis(sections)
        self.torsion = torsion(sections.line.strips())
        self.f_yb, self.gamma_M0 = case.sheet.material.f_y, case.sheet.factors.gamma_M0
        self._effective: dict[tuple[complex, bool], Effective] = {}
        major = sections.gross.major_axis
        nearest = max((major * 1j**turn for turn in range(4)), key=lambda axis: axis.real)
        self.principal: complex = nearest if abs(nearest.imag) > _NEGLIGIBLE_SKEW else 1 + 0j
        """The principal direction nearest to y."""
        self.sideways = 1 + 0j if case.restrained else self.principal
        """Moments are resolved along this direction and perpendicular to it."""

    def effective(self, upwards: complex, first_yield: bool = False) -> Effective:
        if (upwards, first_yield) not in self._effective:
            numerical = self.case.critical_stress == "numerical"
            critical = self.strip_analysis.critical(upwards) if numerical else None
            self._effective[upwards, first_yield] = self.sections.under(
                upwards, first_yield, critical
            )
        return self._effective[upwards, first_yield]

    def effective_sections(self) -> list[tuple[Effective, str]]:
        """The effective sections computed so far, each with a suffix for its title."""
        return [
            (found, ", at first yield" if first else "")
            for (_, first), found in self._effective.items()
        ]

    def summary(self) -> tuple[Step, ...]:
        sides = {1j: "top", -1j: "bottom", 1 + 0j: "+y side", -1 + 0j: "−y side"}
        moments = [
            replace(self.moment(up), note=f"{side} compressed") for up, side in sides.items()
        ]
        shears = [steps[-1] for steps in self.shear.values()]
        ends = (*self.crippling.steps[-1:], *self.buckling_force[-1:])
        return (self.f_ya, self.tension, self.compression, *moments, *shears, *ends)

    def at_first_yield(self, upwards: complex) -> Effective:
        compressed = self.effective(upwards)
        return (
            self.effective(upwards, True) if compressed.e_t > 1.001 * compressed.e_c else compressed
        )

    def modulus(self, upwards: complex) -> float:
        section = self.at_first_yield(upwards)
        return min(section.W_com, section.W_ten)

    def axes_turn(self, upwards: complex) -> float:
        """The angle between the principal axes of the effective and the gross section.

        If I_u and I_v are nearly equal, a small loss turns the axes far but hardly affects the
        bending. So their difference is taken as at least that of a usual beam.
        """
        section, axis = self.at_first_yield(upwards).section, self.sections.gross.major_axis
        I_u, I_v = section.inertia_along(axis), section.inertia_along(1j * axis)
        I_uv = (I_u + I_v) / 2 - section.inertia_along((1 + 1j) * axis)
        difference = max(abs(I_u - I_v), 0.75 * max(I_u, I_v))
        return math.degrees(math.atan(2 * abs(I_uv) / difference)) / 2

    @cached_property
    def f_ya(self) -> Step:
        sheet, rolled = self.case.sheet, self.case.forming == "rolled"
        return average_yield_strength(
            self.sections.rounded, self.sections.gross.A, sheet.material, rolled
        )

    @cached_property
    def tension(self) -> Step:
        return rules.tension_resistance(self.sections.gross.A, self.f_ya.value, self.gamma_M0)

    @cached_property
    def compression(self) -> Step:
        found = self.effective(0j)
        return rules.compression_resistance(
            found.section.A, self.f_yb, self.f_ya.value, found.closeness, self.gamma_M0
        )

    @property
    def shift(self) -> complex:
        """The shift of the centroid under uniform compression."""
        shift = self.effective(0j).section.centroid - self.sections.gross.centroid
        return complex(round(shift.real, 6), round(shift.imag, 6))

    def moment(self, upwards: complex, may_yield: bool = False) -> Step:
        """The moment resistance. `may_yield` allows the plastic reserve if it is fully
        effective."""
        closeness, anatomy = self.effective(upwards).closeness, self.sections.anatomy
        slopes = (plane.chord(anatomy.profile) / upwards for plane in anatomy.main_planes)
        steep = all(not 0.1 < abs(chord.real) / abs(chord) < 0.866 for chord in slopes)
        about_principal_axis = self.sideways == self.principal
        if may_yield and closeness < 1 and steep and about_principal_axis:
            W_pl = plastic_modulus(self.sections.line.strips(), upwards)
            return rules.stocky_bending_resistance(
                self.modulus(upwards), W_pl, self.f_yb, closeness, self.gamma_M0
            )
        return rules.bending_resistance(self.modulus(upwards), self.f_yb, self.gamma_M0)

    def flange_share(self, upwards: complex) -> tuple[float, float]:
        """M_f_Rd of the effective flanges alone, and M_pl_Rd. Lips and webs never count as
        flanges, so a channel has none about its weak axis."""
        anatomy = self.sections.anatomy
        flanges = [w for p in anatomy.planes if anatomy.role(p) == "flange" for w in p.walls]
        strips, strength = self.effective(upwards).strips, self.f_yb / self.gamma_M0
        chords = (strips.ends - strips.starts) / upwards
        counts = np.isin(strips.walls, flanges) & (abs(chords.real) < 0.3 * abs(chords))
        areas = abs(chords) * strips.thicknesses * counts
        levels = ((strips.starts + strips.ends) / 2 / upwards).real
        middle = (levels.max() + levels.min()) / 2
        sides = [areas * side for side in (levels > middle, levels <= middle)]
        least = min(side.sum() for side in sides)
        lever = (sides[0] / sides[0].sum() - sides[1] / sides[1].sum()) @ levels if least else 0.0
        return float(least * lever * strength), plastic_modulus(
            self.sections.line.strips(), upwards
        ) * strength

    @cached_property
    def shear(self) -> dict[str, tuple[Step, ...]]:
        return {
            axis: webs.shear_resistance(self.sections, across, f"V_{axis}_Rd", self.case.on_cleats)
            for axis, across in (("z", 1j), ("y", 1))
        }

    def skew_shear(self, force: complex) -> tuple[Step, ...]:
        """The shear resistance in the direction of the force V_y + i V_z."""
        return webs.shear_resistance(self.sections, force / abs(force), "V_Rd", self.case.on_cleats)

    @cached_property
    def crippling(self) -> Crippling:
        if self.case.bearing is None or cleats_take_the_force(self.sections, self.case):
            return Crippling(())
        return crippling(self.sections, self.case.bearing)

    @cached_property
    def _unrestrained(self) -> "Resistances":
        free = Resistances(replace(self.case, restrained=False), self.sections)
        free.strip_analysis, free._effective = self.strip_analysis, self._effective
        return free

    def of_member(self, forces: Forces) -> "Resistances":
        """The resistances for member buckling, without a restraint that misses the compressed
        flange."""
        return self._unrestrained if self.case.restrained and not self.case.holds(forces) else self

    @cached_property
    def stability(self) -> Stability | None:
        member = self.case.member
        return Stability(self.sections, member, self.principal) if member else None

    @cached_property
    def buckling_force(self) -> tuple[Step, ...]:
        return (
            self.stability.force_resistance(self.effective(0j).section.A) if self.stability else ()
        )

    def buckling_moment(self, upwards: complex) -> tuple[Step, ...]:
        if self.stability and not self.case.restrained:
            return self.stability.moment_resistance(upwards, self.modulus(upwards))
        gamma_M1 = self.case.sheet.factors.gamma_M1
        known = {"W_eff": self.modulus(upwards), "f_yb": self.f_yb, "gamma_M1": gamma_M1}
        return (LATERAL("M_b_Rd = W_eff * f_yb / gamma_M1", "N·mm", "restrained", **known),)
