"""The simplified models: strips of plate as equivalent beams, and stiffeners as a grillage."""

import math
from dataclasses import dataclass, replace
from itertools import pairwise, product

import numpy as np

from ....codes import en1993_1_7 as plate_rules
from ....codes import en1993_1_7_stiffened as rules
from ....codes.en1993_1_7_editions import EDITIONS
from ....mechanics.panel.grillage import MemberForces, solve_grillage
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Panel, PanelCase
from ....model.stiffener import Stiffener, WalledSection
from ....result import Check
from ....steps import Step
from ..basis.critical import Criticals
from ..basis.findings import Extent, Findings, middle
from .member_section import member_section
from .members import check_member, moment_regions


@dataclass(frozen=True)
class _Strip:
    """The way that a sub-panel spans: 0 for x, 1 for y."""

    area: Extent
    way: int
    holds: tuple[str, str]

    @property
    def span(self) -> float:
        return self.area[self.way][1] - self.area[self.way][0]

    def response(self, case: PanelCase, pressure: float) -> tuple[Step, ...]:
        panel, steel = case.panel, case.panel.material
        D = steel.E * panel.thickness**3 / (12 * (1 - steel.nu**2))
        return rules.strip(EDITIONS[case.edition], pressure, self.span, self.holds, D)


def _strip(panel: Panel, area: Extent) -> _Strip | None:
    """The shorter supported span. A stiffener counts as a hinge, or as a clamp for a cantilever."""
    found = []
    for way, size in enumerate((panel.length, panel.width)):
        outer = (area[way][0] == 0, area[way][1] == size)
        edges = panel.edges[2 * way : 2 * way + 2]
        inner = (
            "clamped"
            if any(e.hold == "free" for e, o in zip(edges, outer, strict=True) if o)
            else "simple"
        )
        first, last = (e.hold if o else inner for e, o in zip(edges, outer, strict=True))
        if panel.stiffeners and "free" not in (first, last):
            first = last = "simple"  # as the loads on the stiffeners assume
        if rules.has_strip((first, last)):
            found.append(_Strip(area, way, (first, last)))
    return min(found, key=lambda strip: strip.span * (1 + ("free" in strip.holds)), default=None)


class Simplified:
    def __init__(self, case: PanelCase) -> None:
        self._case, self._edition, panel = case, EDITIONS[case.edition], case.panel
        areas = product(pairwise(panel.lines("y")), pairwise(panel.lines("x")))
        strips = [_strip(panel, area) for area in areas]
        self._strips = [strip for strip in strips if strip]
        self.limits = self._limits(len(strips) == len(self._strips))
        self._forces: dict[Stiffener, MemberForces] = {}
        self._sag = np.array([0, panel.length / 2, panel.width / 2])
        if panel.stiffeners and not self.limits:
            members = {one: member_section(panel, one) for one in panel.stiffeners}
            spans = {one: member.panel.length for one, member in members.items()}
            for _ in range(2):  # the width that acts depends on where the moments change sign
                inertias = {one: members[one].elastic(spans[one]).inertia for one in members}
                self._forces, self._sag = solve_grillage(panel, inertias)
                spans = {
                    s: max(one.length for one in moment_regions(f)) for s, f in self._forces.items()
                }

    def _limits(self, all_span: bool) -> list[str]:
        panel = self._case.panel
        sides = sorted((panel.length, panel.width))
        one_way = any(all(e.hold == "free" for e in panel.edges[i : i + 2]) for i in (0, 2))
        gaps = {
            "a stiffener that is only a line": any(
                not isinstance(one.section, WalledSection) for one in panel.stiffeners
            ),
            "a plate that can span neither way": not all_span,
            f"a plate whose sides differ by a factor of {rules.LEAST_ASPECT} or less "
            f"({self._edition.equivalent_beam.reference})": not (panel.stiffeners or one_way)
            and sides[1] <= rules.LEAST_ASPECT * sides[0],
        }
        return [_not_covered(gap) for gap, applies in gaps.items() if applies]

    def deflection(self, pressure: float) -> tuple[float, tuple[float, float]]:
        """The greatest deflection of a stiffener plus the greatest of a strip, and its place."""
        local = max(strip.response(self._case, pressure)[1].value for strip in self._strips)
        w, x, y = self._sag.tolist()
        return abs(pressure) * w + local, (x, y)

    def _plate_stresses(self, pressure: float, area: Extent, way: int) -> list[float]:
        """The least and greatest stress in a sub-panel from the bending of the stiffeners beside
        it."""
        found = [0.0]
        for one, forces in self._forces.items():
            if one.along == "xy"[way] and set(one.feet) & set(area[1 - way]):
                member = member_section(self._case.panel, one)
                inside = (area[way][0] <= forces.places) & (forces.places <= area[way][1])
                length = max(region.length for region in moment_regions(forces))
                section = member.elastic(length)
                moments = pressure * forces.moments[inside]
                found += (-moments * section.centroid / section.inertia).tolist()
        return [min(found), max(found)]

    def _check_strip(
        self, strip: _Strip, pressure: float, stress: StressField, findings: Findings
    ) -> None:
        case, area, way = self._case, strip.area, strip.way
        steel, t = case.panel.material, case.panel.thickness
        m_Ed, _, L_cr = strip.response(case, pressure)
        bending = [0.0, 0.0, 0.0]
        bending[way] = plate_rules.MODULUS_DIVISOR[case.stress_rule] * m_Ed.value / t**2
        bending[1 - way] = steel.nu * bending[way]
        window = stress.window(*area[0], *area[1])
        choices = [
            [
                extra - sigma
                for sigma, extra in product(sigmas, self._plate_stresses(pressure, area, axis))
            ]
            for axis, sigmas in enumerate((window.sigma_x, window.sigma_y))
        ]
        faces = (
            rules.face_stress((x, y, stress.tau), bending, self._edition.equivalent_beam)
            for x, y in product(*({min(one), max(one)} for one in choices))
        )
        steps = (m_Ed, *max(faces, key=lambda steps: steps[-1].value))
        resistance = plate_rules.equivalent_resistance(
            self._edition, steel.f_y, case.factors.gamma_M0
        )
        title, at = "Plate as an equivalent beam", middle(area)
        findings.add(
            Check.between("plastic_limit", title, steps[-1], resistance, steps, at=at), area
        )
        if (sigma := max((window.sigma_x, window.sigma_y)[way])) <= 0:
            return
        N_cr = math.pi**2 * steel.E * t**3 / 12 / L_cr.value**2
        buckling = rules.flexural_reduction(rules.slenderness(t, steel.f_y, N_cr), 0.49)
        f_yd = steel.f_y / max(case.factors.gamma_M0, case.factors.gamma_M1)
        interaction = rules.beam_column(
            self._edition, sigma * t, m_Ed, (t, t**2 / 6, 0), f_yd, buckling[0], buckling[-1]
        )
        steps, limit = (
            (m_Ed, L_cr, *buckling, *interaction),
            self._edition.beam_column.given("limit", 1),
        )
        title = "Plate as a beam-column"
        findings.add(
            Check.between("plate_beam_column", title, steps[-1], limit, steps, at=at), area
        )

    def check(
        self, criticals: Criticals, pressure: float, stress: StressField, findings: Findings
    ) -> None:
        lesser, greater = sorted((max(stress.sigma_x), max(stress.sigma_y)))
        gaps = []
        if lesser > 0.1 * abs(greater):
            gaps.append("compression both ways")
        if stress.patches:
            gaps.append("a patch load")
        for gap in gaps:
            findings.limits.append(_not_covered(gap))
            findings.doubt(("plastic_limit", "plate_beam_column", "beam_column"), 1)
        for strip in self._strips:
            self._check_strip(strip, pressure, stress, findings)
        for one, unit in self._forces.items():
            forces = replace(unit, moments=pressure * unit.moments, shears=pressure * unit.shears)
            check_member(self._case, criticals, stress, one, pressure, forces, findings)


def _not_covered(what: str) -> str:
    return f"The simplified model does not cover {what}; analyse plate and stiffeners together."
