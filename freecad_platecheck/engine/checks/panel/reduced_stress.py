"""The reduced stress method, for each sub-panel and for each stiffened bay."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product

import numpy as np

from ...codes.en1993_1_5 import reduced_stress as rules
from ...mechanics.panel.stress_field import StressField
from ...model.panel import Panel, PanelCase
from ...model.stiffener import Stiffener, WalledSection
from ...result import Check
from ...steps import INPUT, Step
from .basis.columns import CompressedSection, wall_widths
from .basis.critical import Criticals, part_of
from .basis.findings import Extent, Findings, middle, place_of
from .basis.flanges import check_flange_stress, effective_flanges, with_flanges
from .basis.girder import Loaded
from .effective_widths.effective_width import panel_shear_lag
from .reductions import Reductions


def _places(stress: StressField) -> list[dict[str, float]]:
    """The stresses at the corners and under each patch, without the patch's favourable sigma_x."""
    xs, ys = (
        np.array([0, stress.length, *stress.patch_middles]),
        np.array([0, stress.width / 2, stress.width]),
    )
    _, sigma_z, tau = stress.at(xs, ys)
    sigma_x = np.broadcast_to(stress.along(ys), tau.shape)
    rows = np.stack([sigma_x, sigma_z, abs(tau)], axis=2).reshape(-1, 3).tolist()
    return [dict(zip(("sigma_x", "sigma_z", "tau"), row, strict=True)) for row in rows if any(row)]


def _verified(
    case: PanelCase, criticals: Criticals, panel: Panel, stress: StressField
) -> tuple[Step, ...]:
    """Steps that end with the utilisation by section 10; none if nothing is compressed."""
    f_y, places = panel.material.f_y, _places(stress)
    if not places or not stress.greatest_compression:
        return ()
    section = CompressedSection(panel, stress)
    # An edge in greater tension would make the compressed one look stocky.
    compressed = [
        one
        for one in places
        if max(one["sigma_x"], one["sigma_z"]) > 1e-3 * stress.greatest_compression
    ]
    alpha_ult = min((rules.yield_factor(f_y, **place) for place in compressed or places), key=float)
    alpha_cr = criticals.combined(section, stress)
    lambda_p = rules.slenderness(alpha_ult, alpha_cr)
    reductions = Reductions(case, criticals, panel, stress, lambda_p)
    along, across, shear = reductions.along(), reductions.across(), reductions.shear()
    factors = (along[-1].value, across[-1].value, shear[-1].value)
    sums = (
        rules.utilisation(place, *factors, f_y, case.factors.gamma_M1, case.biaxial_product)
        for place in places
    )
    return (
        alpha_ult,
        alpha_cr,
        lambda_p,
        *along,
        *across,
        *shear,
        *max(sums, key=lambda steps: steps[-1].value),
    )


def _check_yield(case: PanelCase, stress: StressField, findings: Findings) -> None:
    """Checks each sub-panel for yield, which is the only check of a sub-panel in tension."""
    panel, gamma_M0 = case.panel, case.factors.gamma_M0
    resistance = rules.RULE(
        "sigma_Rd = f_y / gamma_M0", "MPa", f_y=panel.material.f_y, gamma_M0=gamma_M0
    )
    equation = "sigma_eq = sqrt(sigma_x^2 + sigma_z^2 - sigma_x * sigma_z + 3 * tau^2)"
    for area in product(pairwise(panel.lines("y")), pairwise(panel.lines("x"))):
        places = _places(stress.window(*area[0], *area[1])) or [
            {"sigma_x": 0, "sigma_z": 0, "tau": 0}
        ]
        demand = max((rules.RULE(equation, "MPa", **place) for place in places), key=float)
        findings.add(Check.between("yield", "Yield", demand, resistance, at=middle(area)), area)
    for one in panel.running("x"):
        findings.stiffeners.append((one, abs(float(stress.along(one.at))) / resistance.value))


def _check_walls(case: PanelCase, stiffener: Stiffener, sigma: float, findings: Findings) -> None:
    """Checks a stiffener's walls for local buckling, which Annex A and beam models leave out."""
    if sigma <= 0 or not isinstance(stiffener.section, WalledSection):
        return
    f_y = stiffener.steel(case.panel.material).f_y
    weakest = min(wall_widths(stiffener.section, f_y), key=lambda found: found.rho)
    check = Check.between(
        "stiffener_walls",
        "Stiffener's walls",
        INPUT.given("sigma_Ed", sigma, "MPa"),
        rules.reduced_strength(weakest.rho, f_y, case.factors.gamma_M1),
        weakest.steps[:3],
        at=place_of(case.panel, stiffener),
    )
    findings.add(check, None, stiffener)


def with_shear_lag(case: PanelCase, stress: StressField) -> StressField:
    if lag := panel_shear_lag(case):
        low, high = (sigma / lag[-1].value for sigma in stress.sigma_x)
        return replace(stress, sigma_x=(low, high))
    return with_flanges(case, stress, effective_flanges(case, stress, buckling=False)[0])


def sub_panel_checks(
    case: PanelCase, criticals: Criticals, stress: StressField
) -> Iterator[tuple[Check, Extent]]:
    panel, limit = case.panel, rules.RULE.given("limit", 1)
    names = ("sub_panel_buckling", "Sub-panel buckling" if panel.stiffeners else "Panel buckling")
    for area in product(pairwise(panel.lines("y")), pairwise(panel.lines("x"))):
        if steps := _verified(case, criticals, *part_of(panel, stress, *area)):
            yield Check.between(*names, steps[-1], limit, steps, at=middle(area)), area


def check_reduced_stress(
    case: PanelCase, criticals: Criticals, loaded: Loaded, rigid: bool, findings: Findings
) -> None:
    """Unless its transverse stiffeners are `rigid`, the panel is also checked as a whole."""
    panel, stress = case.panel, with_shear_lag(case, loaded.stress)
    limit, whole_width = rules.RULE.given("limit", 1), (0.0, panel.width)
    if any(patch.type == "c" for patch in loaded.patches):
        findings.limits.append(
            "Reduced stress does not cover a patch load at an unstiffened end (type c); "
            "use effective widths."
        )
        findings.doubt(("sub_panel_buckling", "panel_buckling", "buckling_with_bending"))
        findings.doubt(("yield",), 1)
    _check_yield(case, stress, findings)
    check_flange_stress(case, stress, findings)
    for one in panel.stiffeners:
        sigma = stress.along(one.at) if one.along == "x" else stress.across(one.at)
        _check_walls(case, one, float(sigma), findings)
    for check, area in sub_panel_checks(case, criticals, stress):
        findings.add(check, area)

    only_along = not (stress.tau or max(stress.sigma_y) > 0 or stress.patches)
    involved = [one for one in panel.running("x") if stress.along(one.at) > 0 or not only_along]
    parts = [
        (bay, *part_of(panel, stress, bay, whole_width), involved)
        for bay in panel.bays
        if panel.running("x")
    ]
    if not rigid:
        parts.append(((0.0, panel.length), panel, stress, [*involved, *panel.running("y")]))
    for stretch, part, window, stiffeners in parts:
        if steps := _verified(case, criticals, part, window):
            at = middle((stretch, whole_width))
            check = Check.between(
                "panel_buckling", "Stiffened panel", steps[-1], limit, steps, at=at
            )
            findings.add(check, None, *(stiffeners or panel.running("x")))
            for one in part.running("y"):  # a flexible one is used no more than the whole panel
                findings.taken[one] = min(findings.taken.get(one, 0), check.utilisation)
