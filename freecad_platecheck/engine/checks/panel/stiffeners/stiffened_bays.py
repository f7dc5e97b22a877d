"""The checks of longitudinal stiffeners that both methods share.

They cover overall buckling with light stiffeners, twisting, and the yielding of a stiffener that is
weaker than the plate. Under a stress along y, the stiffeners along y count as longitudinal.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property, partial

from ....codes.en1993_1_5 import light_stiffeners as rules
from ....codes.en1993_1_5 import plates
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Panel, PanelCase
from ....model.stiffener import Stiffener
from ....result import Check
from ....steps import Step
from ..basis.column_like import column_like
from ..basis.columns import CompressedSection
from ..basis.critical import Criticals, part_of
from ..basis.findings import Extent, Findings, middle, place_of
from ..basis.flanges import effective_flanges, with_flanges
from ..basis.girder import Loaded, Part, Section, resultants, scaled
from ..basis.hybrid import hybrid_utilisation, is_hybrid, strained_as_flange
from ..effective_widths.effective_width import panel_shear_lag
from .twisting import factor_on_direct_stress, twisting_check

_OVERALL = ("overall_buckling", "Overall buckling")


@dataclass(frozen=True)
class _Plate:
    """The effective parts of a bay. `buckles` is false if overall buckling does not reduce them."""

    parts: list[Part]
    steps: tuple[Step, ...]
    buckles: bool = True


def _area(parts: list[Part]) -> float:
    return sum(area for area, _, _ in parts)


def _stiffened(section: CompressedSection, sigma_cr_p: Step) -> _Plate:
    """The effective parts after overall buckling. The middle is lost first, the edge strips
    last."""
    panel, edges = section.panel, section.edge_parts
    held = [part for column in section.columns for part in column.parts]
    compressed = panel.width / (1 - min(section.psi, 0))
    gross = compressed * panel.thickness + sum(one.stiffener.area for one in section.columns)
    A_sl, A_edge = _area(held), _area(edges)
    column = column_like(section, sigma_cr_p, effective=True)
    areas = {"A_c": gross, "A_sl": A_sl, "A_edge": A_edge}
    steps = rules.effective_area(
        areas, panel.material.f_y, section.psi, sigma_cr_p, column.sigma_cr_c, column.chi_c
    )
    left = steps[-1].value
    parts = scaled(held, max(left - A_edge, 0) / A_sl)
    parts += scaled(edges, left / max(A_edge, left))
    buckles = left < (1 - 1e-9) * (A_sl + A_edge)
    steps = (sigma_cr_p, *column.steps, *steps)
    return _Plate([*parts, *section.tension_parts], steps, buckles)


def _unstiffened(criticals: Criticals, section: CompressedSection, stress: StressField) -> _Plate:
    sigma_cr_p = criticals.plate_like(section, stress)
    column, rho = column_like(section, sigma_cr_p, effective=True), section.strip_rhos[0]
    blend = plates.interpolated(rho, column.chi_c, sigma_cr_p, column.sigma_cr_c)
    parts = scaled(section.edge_parts, min(blend[-1].value / rho, 1))
    note = "without the stiffeners, as that gives the higher resistance"
    area = rules.RULE.given("A_c_eff", _area(parts), "mm²", note)
    steps = (*section.steps, sigma_cr_p, *column.steps, *blend, area)
    return _Plate([*parts, *section.tension_parts], steps)


class _Bay:
    """The effective cross-section of a bay under N and M, with the flanges of its girder."""

    def __init__(
        self, case: PanelCase, criticals: Criticals, panel: Panel, stress: StressField
    ) -> None:
        self._case, self._criticals, self._panel = case, criticals, panel
        self._N, self._M, self._centroid = resultants(case, stress)
        self._flanges = effective_flanges(case, stress)[0]
        self._stress = with_flanges(case, stress, self._flanges)
        self.section = CompressedSection(panel, self._stress)

    @cached_property
    def _sigma_cr_p(self) -> Step:
        return self._criticals.plate_like(self.section, self._stress)

    def _at_strength(self, f_y: float) -> _Plate:
        if not self.section.columns:
            section = self.section
            return _Plate([*section.edge_parts, *section.tension_parts], (), False)
        panel = replace(self._panel, material=replace(self._panel.material, f_y=f_y))
        return _stiffened(CompressedSection(panel, self._stress), self._sigma_cr_p)

    def _stress_at(self, plate: _Plate, y: float) -> Step:
        lag = panel_shear_lag(self._case)
        effective = Section.of([*scaled(plate.parts, lag[-1].value if lag else 1), *self._flanges])
        return rules.RULE(
            "sigma_Ed = abs(N_Ed / A_eff + (M_Ed + N_Ed * e_N) * z / I_eff)",
            "MPa",
            "on the effective section",
            N_Ed=self._N,
            M_Ed=self._M,
            A_eff=effective.area,
            I_eff=effective.inertia,
            e_N=self._centroid - effective.centroid,
            z=y - effective.centroid,
        )

    def in_stiffener(self, stiffener: Stiffener, strength: float) -> tuple[Step, ...]:
        """Steps to the stress in a stiffener, with effective widths for a stress of `strength` in
        it."""
        f_y, own = self._panel.material.f_y, float(self._stress.along(stiffener.at))
        plate = self._at_strength(min(strength * self.section.peak / own, f_y) if own > 0 else f_y)
        return (*plate.steps, self._stress_at(plate, stiffener.at))

    def _first_yield(self, plate: _Plate, area: Extent) -> Check:
        case, panel = self._case, self._panel
        if is_hybrid(case):
            forces = (self._N, self._M, self._centroid)
            steps = (*plate.steps, *hybrid_utilisation(case, plate.parts, self._flanges, *forces))
            equation = f"limit = gamma_M0 / {factor_on_direct_stress(case)}"
            limit = rules.RULE(equation, **vars(case.factors))
            return Check.between(*_OVERALL, steps[-1], limit, steps, at=middle(area))
        fibres = [(y, panel.material.f_y) for y in (0.0, panel.width)]
        if case.flanges:
            pairs = zip(self._flanges, case.flanges, strict=True)
            fibres = [(y, flange.f_y) for (_, y, _), flange in pairs]
        checks = (
            Check.between(
                *_OVERALL,
                self._stress_at(plate, y),
                _design_strength(case, f_y),
                plate.steps,
                at=middle(area),
            )
            for y, f_y in fibres
        )
        return max(checks, key=lambda check: check.utilisation)

    def overall_buckling(self, area: Extent) -> Check | None:
        """Checks overall buckling. The resistance is at least that of the unstiffened plate."""
        if not self.section.columns or any(edge.hold == "free" for edge in self._panel.edges):
            return None
        strained = strained_as_flange(self._case, self._panel, self._stress)
        stiffened = self._at_strength(strained.material.f_y)
        if not stiffened.buckles:
            return None
        alone = CompressedSection(replace(strained, stiffeners=()), self._stress)
        both = (stiffened, _unstiffened(self._criticals, alone, self._stress))
        checks = (self._first_yield(plate, area) for plate in both)
        return min(checks, key=lambda check: check.utilisation)


def _design_strength(case: PanelCase, f_y: float) -> Step:
    equation = f"sigma_Rd = f_y / {factor_on_direct_stress(case)}"
    return rules.RULE(equation, "MPa", f_y=f_y, **vars(case.factors))


def _stiffener_yield(case: PanelCase, bay: _Bay, stiffener: Stiffener) -> Check | None:
    f_y = stiffener.steel(case.panel.material).f_y
    if f_y == case.panel.material.f_y:
        return None
    steps = bay.in_stiffener(stiffener, f_y)
    resistance = plates.DIRECT_STRESS(
        "sigma_Rd = f_y / gamma_M0",
        "MPa",
        "f_y at the stiffener's own thickness",
        f_y=f_y,
        gamma_M0=case.factors.gamma_M0,
    )
    at = place_of(case.panel, stiffener)
    return Check.between("stiffener_yield", "Stiffener yield", steps[-1], resistance, steps, at=at)


def _bay_checks(
    case: PanelCase, bay: _Bay, stress: StressField, area: Extent
) -> Iterator[tuple[Check, list[Stiffener]]]:
    """The checks of a bay, each with the stiffeners that it concerns."""
    if overall := bay.overall_buckling(area):
        yield overall, [column.stiffener for column in bay.section.columns]
    for one in case.panel.running("x"):
        checks = [_stiffener_yield(case, bay, one)]
        if (own := float(stress.along(one.at))) > 0:
            checks.append(twisting_check(case, one, own, partial(bay.in_stiffener, one)))
        yield from ((check, [one]) for check in checks if check)


def check_stiffened_bays(
    case: PanelCase, criticals: Criticals, loaded: Loaded, findings: Findings
) -> None:
    panel = case.panel
    if not panel.running("x") or not any(loaded.stress.sigma_x):
        return
    for stretch in panel.bays:
        area = (stretch, (0.0, panel.width))
        bay = _Bay(case, criticals, *part_of(panel, loaded.stress, *area))
        for check, stiffeners in _bay_checks(case, bay, loaded.stress, area):
            findings.add(check, None, *stiffeners)


def check_stiffened_along_y(
    case: PanelCase, criticals: Criticals, loaded: Loaded, findings: Findings
) -> None:
    """The same checks under sigma_y, on the transposed panel. The stiffeners along x count as
    flexible, and do not restrain the others against twisting."""
    if not case.panel.running("y") or not any(loaded.stress.sigma_y):
        return
    turned = case.panel.transposed()
    without_crossing = replace(turned, stiffeners=tuple(turned.running("x")))
    case = replace(case, panel=without_crossing, flanges=None, shear_lag=None)
    stress = StressField(turned.length, turned.width, loaded.stress.sigma_y)
    bay, area = _Bay(case, criticals, turned, stress), ((0.0, turned.length), (0.0, turned.width))
    for check, stiffeners in _bay_checks(case, bay, stress, area):
        at = check.at and (check.at[1], check.at[0])
        findings.add(replace(check, at=at), None, *(replace(one, along="y") for one in stiffeners))
