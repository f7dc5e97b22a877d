"""The three reduction factors of the reduced stress method."""

from dataclasses import replace

import numpy as np

from ...codes.en1993_1_1 import IMPERFECTION
from ...codes.en1993_1_5 import effective_widths, plates, webs
from ...codes.en1993_1_5 import reduced_stress as rules
from ...mechanics.panel.beams import end_fixity
from ...mechanics.panel.stress_field import StressField
from ...model.panel import Panel, PanelCase
from ...steps import ANALYSIS, Step
from .basis.column_like import column_like, imperfection
from .basis.columns import CompressedSection
from .basis.critical import Criticals


class Reductions:
    """rho_x, rho_z and chi_w of a sub-panel or bay. Each method's last step is its factor."""

    def __init__(
        self,
        case: PanelCase,
        criticals: Criticals,
        panel: Panel,
        stress: StressField,
        lambda_p: Step,
    ) -> None:
        self._case, self._criticals, self._panel = case, criticals, panel
        self._stress, self._lambda_p = stress, lambda_p
        self._has_free_edge = any(edge.hold == "free" for edge in panel.edges)

    def along(self) -> tuple[Step, ...]:
        return self._direct("rho_x", self._panel, self._stress.sigma_x)

    def across(self) -> tuple[Step, ...]:
        panel, stress = self._panel, self._stress
        if stress.patches:
            return self._under_patch()
        if panel.running("x") and not panel.running("y") and max(stress.sigma_y) > 0:
            return self._as_column("rho_z", IMPERFECTION["c" if self._has_free_edge else "b"])
        return self._direct("rho_z", panel.transposed(), stress.sigma_y)

    def _as_column(self, symbol: str, alpha: float) -> tuple[Step, ...]:
        Phi, chi_c = plates.column_reduction(self._lambda_p, alpha)
        return Phi, chi_c, rules.NO_RESERVE(f"{symbol} = chi_c", chi_c=chi_c)

    def _plate_like(self, psi: float, outstand: bool) -> tuple[Step, ...]:
        if self._case.curves != "4.4" and not outstand:
            return plates.generalised_reduction("rho", self._lambda_p, self._case.curves, psi >= 0)
        wall = effective_widths.Wall(1, 1, self._panel.material.f_y, psi)
        return effective_widths.reduction(self._lambda_p.value, wall, outstand)

    def _direct(self, symbol: str, panel: Panel, sigma: tuple[float, float]) -> tuple[Step, ...]:
        """The reduction factor for a direct stress along the x axis of `panel`."""
        if max(sigma) <= 0:
            return (rules.RULE.given(symbol, 1, note="no compression"),)
        stress = StressField(panel.length, panel.width, sigma)
        section = CompressedSection(panel, stress)
        free = [edge.hold == "free" for edge in panel.edges]
        if any(free[:2]) or all(free[2:]):
            # Curve c for a solid strut, and d where it also tips over sideways.
            least = IMPERFECTION["c" if section.psi >= 0 else "d"]
            return self._as_column(symbol, max(imperfection(section).value, least))
        plate = self._plate_like(section.psi, any(free[2:]))
        sigma_cr_p = self._criticals.plate_like(section, stress)
        # The sub-panels' slenderness says nothing about the stiffeners as columns.
        found = self._criticals.analysis(self._panel, self._stress) if section.columns else None
        local = found and found.kind(0) == "local"
        column = column_like(section, sigma_cr_p, False, 0.0 if local else self._lambda_p.value)
        blend = plates.interpolated(plate[-1], column.chi_c, sigma_cr_p, column.sigma_cr_c)
        rho = rules.RULE(f"{symbol} = min(rho, rho_c)", rho=plate[-1], rho_c=blend[-1])
        return (*plate, sigma_cr_p, *column.steps, *blend, rho)

    def _under_patch(self) -> tuple[Step, ...]:
        """rho_z under a patch load. A long bearing is as column-like as a uniform stress."""
        panel, stress, steel = self._panel, self._stress, self._panel.material
        xs = np.array([0, stress.length, *stress.patch_middles])
        sides = stress.at(xs, np.array([0, stress.width]))[1]
        lesser, peak = sorted(sides[sides.max(axis=1).argmax()].tolist())
        if peak <= 0:
            return (rules.RULE.given("rho_z", 1, note="no compression"),)
        if self._has_free_edge or (panel.running("y") and max(stress.sigma_y) > 0):
            turned = StressField(panel.width, panel.length, (1, 1))
            alpha = imperfection(CompressedSection(panel.transposed(), turned))
            return self._as_column("rho_z", max(alpha.value, IMPERFECTION["c"]))
        plate = plates.generalised_reduction("rho", self._lambda_p, "B.1 welded", False)
        factor = self._criticals.factor(panel, replace(stress, sigma_x=(0.0, 0.0), tau=0.0))
        sigma_cr_p = ANALYSIS.given("sigma_cr_p", factor * peak, "MPa", "under σ_z alone")
        span = float(np.diff(panel.lines("x")).max())
        rigidity = steel.E * panel.thickness**3 / (12 * (1 - steel.nu**2))
        sigma_cr_c = rules.strip_under_patch(
            plates.euler_stress(steel, panel.thickness, span),
            max(lesser / peak, 0),
            1.0 if panel.running("x") else end_fixity(panel.edges[2:], rigidity / span),
        )
        slenderness = max((steel.f_y / sigma_cr_c.value) ** 0.5, self._lambda_p.value)
        column = plates.column_reduction(
            slenderness, IMPERFECTION["b" if panel.stiffeners else "a"]
        )
        blend = plates.interpolated(plate[-1], column[-1], sigma_cr_p, sigma_cr_c)
        rho_z = rules.RULE("rho_z = min(rho, rho_c)", rho=plate[-1], rho_c=blend[-1])
        return (*plate, sigma_cr_p, sigma_cr_c, *column, *blend, rho_z)

    def shear(self) -> tuple[Step, ...]:
        if self._has_free_edge:
            return (webs.shear_reduction_with_free_edge(self._lambda_p),)
        steps: tuple[Step, ...] = ()
        slenderness = self._lambda_p
        if self._panel.stiffeners and self._stress.tau:
            # Stiffeners have less reserve than the plate: 5.3(4) counts a third of their inertia.
            steps = self._criticals.shear(self._panel)
            lambda_w = webs.shear_slenderness(self._panel.material.f_y, steps[-1])
            steps, slenderness = (*steps, lambda_w), max(slenderness, lambda_w, key=float)
        if self._case.curves != "4.4":
            curve = plates.generalised_reduction("chi_w", slenderness, self._case.curves, False)
            return (*steps, *curve)
        # eta is 1: together with direct stress, shear may not use strain hardening.
        return (*steps, webs.shear_reduction(slenderness, 1.0, self._case.end_post))
