"""A stiffener with its plate, as a beam-column."""

from dataclasses import dataclass

import numpy as np

from ....codes import en1993_1_7_stiffened as rules
from ....codes.en1993_1_7_editions import EDITIONS, Edition
from ....mechanics.panel.beams import twist_constants
from ....mechanics.panel.grillage import MemberForces
from ....mechanics.panel.shell.stability import Stability
from ....mechanics.panel.stress_field import StressField
from ....model.panel import PanelCase, ShearLagZone
from ....model.stiffener import Stiffener
from ....result import Check
from ....steps import ANALYSIS, Step
from ..basis.column_like import imperfection
from ..basis.columns import CompressedSection
from ..basis.critical import Criticals
from ..basis.findings import Findings
from ..effective_widths.effective_width import overall_reduction
from ..stiffeners.twisting import twisting_check, twisting_length
from .member_section import MemberSection, member_section


@dataclass(frozen=True)
class MomentRegion:
    """Between two zeros of the moment: its length, and the forces where the moment is greatest."""

    length: float
    place: float
    moment: float
    shear: float


def moment_regions(forces: MemberForces) -> list[MomentRegion]:
    """The lengths between points of zero moment. At a clamped end, the length is mirrored."""
    places, moments = forces.places, forces.moments
    signs = np.sign(moments) * (abs(moments) > 1e-3 * abs(moments).max())
    edges = np.r_[places[0], (places[:-1] + places[1:]) / 2, places[-1]]
    found = []
    for run in np.split(np.arange(len(places)), np.flatnonzero(np.diff(signs)) + 1):
        peak = run[abs(moments[run]).argmax()]
        if abs(moments[peak]) > 0.02 * abs(moments).max():
            length = (edges[run[-1] + 1] - edges[run[0]]) * (1 + (peak in (0, len(places) - 1)))
            shear = abs(forces.shears[abs(places - places[peak]) < 1e-6]).max()
            found.append(MomentRegion(*map(float, (length, places[peak], moments[peak], shear))))
    return found


@dataclass(frozen=True)
class _Axial:
    """The member's force, positive in compression, and its overall buckling."""

    force: float
    rho_c: float = 1.0
    N_cr: float = 0.0
    alpha: float = 0.0
    steps: tuple[Step, ...] = ()


def _axial(criticals: Criticals, member: MemberSection, sigma: tuple[float, float]) -> _Axial:
    panel = member.panel
    stress = StressField(panel.length, panel.width, sigma)
    own, section = float(stress.along(member.stiffener.at)), CompressedSection(panel, stress)
    if all(column.stiffener != member.stiffener for column in section.columns):
        return _Axial(min(own, 0) * member.gross.area)
    steps = overall_reduction(criticals, section, stress)
    N_cr = steps[0].value * own / section.peak * member.gross.area
    return _Axial(
        own * member.gross.area, steps[-1].value, N_cr, imperfection(section).value, steps
    )


@dataclass(frozen=True)
class _BeamColumn:
    """The check of a stiffener as a beam-column.

    `stability` is None in the simplified model, which follows the standard literally. There the
    axial resistance is reduced for shear lag, by rho_c and by chi, and the axial term is added at
    both fibres.
    """

    case: PanelCase
    stiffener: Stiffener
    member: MemberSection
    axial: _Axial
    stability: Stability | None
    taken: float

    @property
    def _edition(self) -> Edition:
        return EDITIONS[self.case.edition]

    @property
    def _f_y(self) -> float:
        """The lesser of those of the plate and the stiffener."""
        return self.stiffener.steel(self.case.panel.material).f_y

    @property
    def _gamma_M(self) -> float:
        return max(self.case.factors.gamma_M0, self.case.factors.gamma_M1)

    @property
    def V_Rd(self) -> Step:
        f_y = self._f_y
        return rules.shear_resistance(self._edition, self.member.shear_area, f_y, self._gamma_M)

    def _buckling(self, A_i: Step) -> tuple[Step, ...]:
        """The steps for the slenderness and, in the simplified model, for chi."""
        axial, f_y = self.axial, self._f_y
        if axial.force <= 0:
            return ()
        if self.stability:
            return (rules.slenderness(A_i.value / axial.rho_c, f_y, axial.N_cr),)
        return rules.flexural_reduction(rules.slenderness(A_i, f_y, axial.N_cr), axial.alpha)

    def _tripping(self, moment: float) -> tuple[Step, ...]:
        """The reduction for tripping. A flat needs none, because its effective width covers
        twisting."""
        member, steel = self.member, self.case.panel.material
        twisting = twisting_check(self.case, self.stiffener)
        tip_pressed = any(side * moment < 0 for side in self.stiffener.signs)
        if not (tip_pressed and twisting and twisting.utilisation > 1 and member.section.walls[1:]):
            return ()
        # Two lower bounds: the stiffener without restraint, and the panel's first mode.
        I_t, I_p, I_w = twist_constants(member.section)
        length = twisting_length(self.case.panel, self.stiffener)
        sigma_cr = (steel.G * I_t + np.pi**2 * steel.E * I_w / length**2) / I_p
        if self.stability:
            stress = abs(moment) * member.reach / member.gross.inertia
            stress += self.axial.force / member.gross.area
            sigma_cr = max(sigma_cr, 0.95 * self.stability.least_factor * stress)
        return rules.tripping_reduction(self._f_y, sigma_cr)

    def steps(self, region: MomentRegion, length: float, zone: ShearLagZone) -> tuple[Step, ...]:
        """The steps of the check. The last one is the utilisation."""
        member, axial, pressed = self.member, self.axial, self.axial.force > 0
        section, plate = member.compressed if pressed else member.gross, member.plate_area(pressed)
        lag = member.shear_lag(length, zone)
        beta_ult = lag[-1].value
        A_i = rules.effective_area(
            self._edition,
            axial.rho_c,
            section.area - plate,
            plate,
            1 if self.stability else beta_ult,
        )
        buckling, tripping = self._buckling(A_i), self._tripping(region.moment)
        M_Ed = ANALYSIS.given("M_Ed", abs(region.moment), "N·mm")
        rho_V = rules.shear_loss(self._edition, region.shear, self.V_Rd)
        moduli = member.bent(np.sign(region.moment), length, beta_ult, pressed)
        fibres = []
        for fibre, modulus in zip(("compressed", "stretched"), moduli, strict=True):
            W_eff = self._edition.effective_area.given(
                "W_eff", modulus, "mm³", f"of the {fibre} fibre"
            )
            eased = self.stability and pressed and fibre == "stretched"
            interaction = rules.beam_column(
                self._edition,
                axial.force,
                M_Ed,
                (A_i, W_eff, section.centroid - member.gross.centroid),
                self._f_y / self._gamma_M,
                buckling[0] if buckling else 0,
                buckling[-1] if buckling[1:] else 1,
                tripping[-1] if tripping else 1,
                rho_V,
                self.taken,
                axial.force / section.area if eased else 0,
            )
            fibres.append((W_eff, *interaction))
        worse = max(fibres, key=lambda steps: steps[-1].value)
        return (*axial.steps, *lag, A_i, *buckling, *tripping, rho_V, M_Ed, *worse)


def check_member(
    case: PanelCase,
    criticals: Criticals,
    stress: StressField,
    stiffener: Stiffener,
    pressure: float,
    forces: MemberForces,
    findings: Findings,
    stability: Stability | None = None,
) -> None:
    member, lengthwise = member_section(case.panel, stiffener), stiffener.along == "x"
    axial = _axial(criticals, member, stress.sigma_x if lengthwise else stress.sigma_y)
    column = _BeamColumn(
        case, stiffener, member, axial, stability, findings.taken.get(stiffener, 0)
    )

    def add(id: str, title: str, steps: tuple[Step, ...], limit: Step, run: float) -> None:
        at = (run, stiffener.at) if lengthwise else (stiffener.at, run)
        findings.add(Check.between(id, title, steps[-1], limit, steps, at=at), None, stiffener)

    worst, found = abs(forces.shears).argmax(), moment_regions(forces)
    V_Ed = ANALYSIS.given("V_Ed", abs(forces.shears[worst]), "N")
    add("stiffener_shear", "Stiffener in shear", (V_Ed,), column.V_Rd, float(forces.places[worst]))
    for one in found:
        length = max(one.length, 0.25 * max(other.length for other in found))
        steps = column.steps(one, length, "sagging" if one.moment * pressure < 0 else "hogging")
        limit = EDITIONS[case.edition].beam_column.given("limit", 1)
        add("beam_column", "Stiffener as a beam-column", steps, limit, one.place)
