"""The elastic critical loads of a member, and its buckling resistances.

A buckling length that divides the member evenly is modelled as braces. Any other length could mean
uneven braces or a fixed end, so the closed forms for one bay also apply, as lower bounds. The
height of a brace that does not stop twisting is unknown, so its gain is limited to that of the
closed forms.
"""

import math
from collections.abc import Callable
from functools import cached_property
from itertools import pairwise

import numpy as np

from ...arrays import Array
from ...codes.en1993_1_3 import members as rules
from ...mechanics.thin_walled.centre_line import CentreLine
from ...mechanics.thin_walled.member_buckling import Bays, Bending, BracedMember, Rigidities
from ...mechanics.thin_walled.properties import properties, torsion, wagner_integral
from ...model.section import Member
from ...steps import Step
from .diagrams import TRANSVERSE_LOADS, diagram_shares
from .effective_section.effective import EffectiveSections

_MOST_BAYS = 12
_RAMP = 0.1  # the fraction of a bay over which one more brace is phased in


def _bracings(member: Member) -> list[tuple[float, Bays]]:
    """The whole numbers of bays that stand for the buckling lengths, with weights that sum to 1."""
    lengths = (member.length_z, member.length_y, member.length_T)
    counts = [min(max(member.length / length, 1), _MOST_BAYS) for length in lengths]
    counts = [round(n) if abs(n - round(n)) < 1e-3 else n for n in counts]
    shares = [max(1 - (1 - n % 1) / _RAMP, 0) for n in counts]
    found = []
    for low, high in pairwise(sorted({0, *shares, 1})):
        v, w, twist = (int(n) + int(s >= high) for n, s in zip(counts, shares, strict=True))
        found.append((high - low, (v, w, twist)))
    return found


class Stability:
    """The buckling of a member, on its gross section with rounded bends (5.1(3))."""

    def __init__(self, sections: EffectiveSections, member: Member, sideways: complex) -> None:
        """`sideways` is the principal direction nearest to y."""
        self._sections, self._member, self._sideways = sections, member, sideways
        self._line = CentreLine(sections.rounded)
        self._gross = gross = properties(self._line.strips())
        self._torsion, steel = torsion(self._line.strips()), sections.sheet.material
        self._offset = self._torsion.shear_centre - gross.centroid
        self._i_0 = math.sqrt((gross.I_y + gross.I_z) / gross.A + abs(self._offset) ** 2)
        self._skew = abs(sideways.imag) > 0.05
        self._lengths = (member.length_y, member.length_z)
        if self._skew:  # in the closed forms, a brace along y or z does not hold a skew axis
            self._lengths = (max(self._lengths),) * 2
        self._one_bay = tuple(
            rules.flexural_force(name, steel.E, gross.inertia_along(axis), length)
            for name, axis, length in zip(
                "yz", (sideways, 1j * sideways), self._lengths, strict=True
            )
        )
        self._N_T = rules.torsional_force(
            steel.E, steel.G, self._torsion.I_t, self._torsion.I_w, self._i_0, member.length_T
        )
        self._moments: dict[complex, Step] = {}

    @cached_property
    def _models(self) -> list[tuple[float, Bays, BracedMember]]:
        """The beam models with their weights. A buckling length over L lowers the rigidity."""
        member, gross, steel = self._member, self._gross, self._sections.sheet.material
        about_y, about_z, twist = (
            min(member.length / length, 1) for length in (*self._lengths, member.length_T)
        )
        inertia = np.array([[gross.I_z, gross.I_yz], [gross.I_yz, gross.I_y]])
        rigidities = Rigidities(
            bending=steel.E * inertia * np.outer((about_z, about_y), (about_z, about_y)),
            EI_w=steel.E * self._torsion.I_w * twist**2,
            GI_t=steel.G * self._torsion.I_t,
            offset=self._offset,
            i_0=self._i_0,
        )
        return [
            (weight, bays, BracedMember(member.length, rigidities, bays))
            for weight, bays in _bracings(member)
        ]

    def _solved(self, load: Callable[[BracedMember], float], most: float) -> float:
        """The weighted critical load. It is at most `most` if some braces do not stop twisting."""
        return sum(
            weight * min(load(model), most if twist % v or twist % w else math.inf)
            for weight, (v, w, twist), model in self._models
        )

    @cached_property
    def _flexural(self) -> tuple[Step, ...]:
        """N_cr_y and N_cr_z. Braces along y or z bend a skew section about both its axes."""
        if not self._skew:
            return self._one_bay
        least = self._solved(lambda model: model.critical_force(twisting=False), math.inf)
        return tuple(
            rules.BEAM_ELEMENTS.given(one.symbol, least, "N", "flexural, with the braces")
            if least > 1.001 * one.value
            else one
            for one in self._one_bay
        )

    def _coupled(self, flexural: tuple[Step, ...]) -> tuple[Array, Array]:
        """The critical forces of one half-wave, and the share of twist in the mode of each."""
        offset = self._offset / self._sideways / self._i_0
        coupling = np.array(
            [[1, 0, offset.real], [0, 1, offset.imag], [offset.real, offset.imag, 1]]
        )
        scale = 1 / np.sqrt([force.value for force in (*flexural, self._N_T)])
        values, modes = np.linalg.eigh(coupling * np.outer(scale, scale))
        return 1 / values, modes[2] ** 2

    @cached_property
    def critical_forces(self) -> tuple[Step, ...]:
        """The critical forces. The last is the lowest, with bending and twisting coupled."""
        note = "flexural or torsional-flexural"
        lowest = rules.TORSIONAL.given("N_cr", self._coupled(self._one_bay)[0].min(), "N", note)
        solved = self._solved(BracedMember.critical_force, self._coupled(self._flexural)[0].min())
        if solved > 1.001 * lowest.value:
            lowest = rules.BEAM_ELEMENTS.given("N_cr", solved, "N", note)
        return (*self._flexural, self._N_T, lowest)

    def force_resistance(self, A_eff: float) -> tuple[Step, ...]:
        sheet, curve = self._sections.sheet, self._member.curve
        N_cr, f_yb = self.critical_forces[-1].value, sheet.material.f_y
        by_shape, alpha = rules.curve_by_shape(self._sections.anatomy.is_lipped_channel)
        gamma_M1 = sheet.factors.gamma_M1
        steps = rules.buckling_force(A_eff, f_yb, N_cr, curve or by_shape, gamma_M1)
        if curve is None:
            steps = (alpha, *steps)
        elif curve == "a":  # 6.2.3(4): twisting takes the curve of the z axis, which is never a
            if N_cr >= 0.999 * min(force.value for force in self._flexural):
                forces, twist = self._coupled(self._flexural)
                N_cr = max(N_cr, forces[twist > 1e-4].min())
            N_TF = rules.TORSIONAL.given("N_cr_TF", N_cr, "N", "never with curve a")
            twisted = (N_TF, *rules.buckling_force(A_eff, f_yb, N_cr, "b", gamma_M1))
            steps = min(steps, twisted, key=lambda trail: trail[-1].value)
        return (*self.critical_forces, *steps)

    def _critical_moment(self, upwards: complex, flexural: int) -> Step:
        member, gross, N_T = self._member, self._gross, self._N_T
        z_s = (self._offset / upwards).real
        inertia = gross.inertia_along(1j * upwards)
        z_j = z_s - wagner_integral(self._line.strips(), gross.centroid, upwards) / (2 * inertia)
        # A load on the compressed flange tips the member over; one below its shear centre does not.
        z_g = 0.0
        if member.load_level == "flange":
            z_g = max(((self._line.points - gross.centroid) / upwards).real.max() - z_s, 0)
        bending = Bending(
            upwards,
            lambda along: diagram_shares(member.diagram, along)[0],
            *TRANSVERSE_LOADS[member.diagram],
            z_g=z_g,
            z_j=z_j,
        )
        # A short bay carries only a part of the load that makes its moment.
        z_g *= min(2 * member.length_T / member.length, 1)
        one_bay = (N_T, self._i_0, z_g, z_j)
        least = rules.critical_moment(
            member.diagram, self._one_bay[flexural], *one_bay, gradient=False
        )
        most = rules.critical_moment(member.diagram, self._flexural[flexural], *one_bay).value
        solved = self._solved(lambda model: model.critical_moment(bending), most)
        if solved <= 1.001 * least.value:
            return least
        return rules.BEAM_ELEMENTS.given("M_cr", solved, "N·mm", "forks at the ends")

    def moment_resistance(self, upwards: complex, W_eff: float) -> tuple[Step, ...]:
        """Steps to M_b,Rd for bending that compresses the side `upwards`, a principal direction."""
        sheet = self._sections.sheet
        flexural = 1 if abs((upwards / self._sideways).imag) > 0.5 else 0
        if upwards not in self._moments:
            self._moments[upwards] = self._critical_moment(upwards, flexural)
        M_cr = self._moments[upwards]
        return (
            self._flexural[flexural],
            self._N_T,
            M_cr,
            *rules.buckling_moment(W_eff, sheet.material.f_y, M_cr.value, sheet.factors.gamma_M1),
        )
