"""The flanges of a girder whose web is the panel."""

from dataclasses import replace

from ....codes.en1993_1_5 import effective_widths as widths
from ....codes.en1993_1_5 import plates, webs
from ....codes.en1993_1_5 import reduced_stress as rules
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Flange, PanelCase
from ....result import Check
from ....steps import INPUT, Step
from .findings import Findings
from .girder import Part, Section, flange_parts, resultants, web_parts


def _outstand(case: PanelCase, flange: Flange) -> widths.EffectiveWidth:
    width = max(flange.width - case.panel.thickness, 0) / 2
    return widths.outstand_wall(widths.Wall(width, flange.thickness, flange.f_y), True)


def effective_flanges(
    case: PanelCase, stress: StressField, buckling: bool = True
) -> tuple[list[Part], list[Step]]:
    """The flanges, reduced for shear lag and, if `buckling`, for local buckling."""
    parts, steps = [], list[Step]()
    for flange, (area, y, height) in zip(case.flanges or (), flange_parts(case), strict=True):
        if buckling and stress.along(y) > 0:
            found = _outstand(case, flange)
            area *= 1 - (1 - found.rho) * (1 - case.panel.thickness / flange.width)
            steps += [replace(step, note="flange") for step in found.steps]
        if case.shear_lag:
            steps += plates.shear_lag_factor(case.shear_lag, flange.width / 2, flange.thickness, 0)
            area *= steps[-1].value
        parts.append((area, y, height))
    return parts, steps


def with_flanges(case: PanelCase, stress: StressField, flanges: list[Part]) -> StressField:
    """The stress that the same forces cause in the whole web and these flanges (4.4(3))."""
    if flanges == flange_parts(case):
        return stress
    N, M, centroid = resultants(case, stress)
    section = Section.of([*web_parts(case), *flanges])
    return replace(stress, sigma_x=section.edge_stresses(N, M, centroid, stress.width))


def check_flange_stress(case: PanelCase, stress: StressField, findings: Findings) -> None:
    """Checks each flange. In the reduced stress method, the weakest part limits the section."""
    for flange, (_, y, _) in zip(case.flanges or (), flange_parts(case), strict=True):
        sigma = float(stress.along(y))
        found = _outstand(case, flange)
        steps = found.steps[:-2] if sigma > 0 else ()
        gamma_M = case.factors.gamma_M1 if sigma > 0 else case.factors.gamma_M0
        resistance = rules.reduced_strength(found.rho if sigma > 0 else 1, flange.f_y, gamma_M)
        demand = INPUT.given("sigma_Ed", abs(sigma), "MPa", "in the middle of the flange")
        at = (case.panel.length / 2, case.panel.width if y > 0 else 0.0)
        findings.add(Check.between("flange", "Flange", demand, resistance, steps, at=at))


def check_flange_induced(case: PanelCase, stress: StressField, findings: Findings) -> None:
    """Flange-induced buckling is a limit on proportions, so it is listed only if it fails."""
    panel = case.panel
    parts = effective_flanges(case, stress)[0]
    for flange, (area, y, _) in zip(case.flanges or (), parts, strict=True):
        found, limit = webs.flange_induced(
            panel.width, panel.thickness, panel.material.E, flange.f_y, area
        )
        if stress.along(y) > 0 and found.value > limit.value:
            at = (panel.length / 2, panel.width if y > 0 else 0.0)
            title = "Flange-induced buckling"
            findings.add(Check.between("flange_induced", title, found, limit, at=at))
