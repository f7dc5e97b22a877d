"""The effective width method: the checks of each bay, with shear and patch loads."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from ....codes.en1993_1_5 import plates
from ....model.panel import PanelCase
from ....model.stiffener import Stiffener
from ....result import Check
from ..basis.critical import Criticals, part_of
from ..basis.findings import Findings, middle
from ..basis.girder import Loaded
from .effective_width import direct_stress
from .patch_checks import check_patches
from .shear import check_shear

_PATCH_CHECKS = (
    *("patch_load", "patch_yield", "bending_and_patch", "shear_and_patch", "bearing_stiffener"),
)
WEB_CHECKS = (
    *("direct_stress", "overall_buckling", "shear_buckling", "bending_and_shear", *_PATCH_CHECKS),
)


def _note_limits(case: PanelCase, loaded: Loaded, findings: Findings) -> None:
    free, sigma_y = [edge.hold == "free" for edge in case.panel.edges], loaded.stress.sigma_y

    def no_rule(gap: str, doubted: tuple[str, ...], certain_above: float = math.inf) -> None:
        findings.limits.append(
            f"The effective width method has no rule for {gap}; use reduced stress."
        )
        findings.doubt(doubted, certain_above)

    if min(sigma_y) < 0 or any(patch.force < 0 for patch in loaded.patches):
        no_rule("stress along y", WEB_CHECKS)  # tension across the web may steady it
    elif any(sigma_y):
        # Compression across only adds to buckling, but eases von Mises by up to this factor.
        no_rule("stress along y", WEB_CHECKS, 2 / math.sqrt(3))
    if (any(free[:2]) or all(free[2:])) and loaded.stress.greatest_compression:
        no_rule("a free end, or two free sides", WEB_CHECKS)
    if any(free[2:]) and (case.panel.stiffeners or case.flanges or loaded.patches):
        only_patch = not (case.panel.stiffeners or case.flanges)
        no_rule(
            "a free edge together with stiffeners, flanges or patch loads",
            _PATCH_CHECKS if only_patch else WEB_CHECKS,
        )
    if loaded.patches and not case.flanges:
        no_rule("a patch load without a flange under it", _PATCH_CHECKS)


def effective_widths_apply(case: PanelCase, loaded: Loaded) -> bool:
    findings = Findings()
    _note_limits(case, loaded, findings)
    return not findings.limits


def check_effective_width(
    case: PanelCase,
    criticals: Criticals,
    loaded: Loaded,
    flexible: Sequence[Stiffener],
    findings: Findings,
) -> None:
    """Checks each bay. `findings` must already hold the overall buckling of the bays.

    The `flexible` transverse stiffeners are not part of `case`, and help only against shear.
    """
    panel = case.panel
    _note_limits(case, loaded, findings)
    for stretch in panel.bays:
        area = (stretch, (0.0, panel.width))
        bay, stress = part_of(panel, loaded.stress, *area)
        direct = direct_stress(case, criticals, bay, stress)
        findings.note("rho_c", direct.rho_c)
        findings.note("A_c_eff", direct.A_c_eff)
        limit = plates.DIRECT_STRESS.given("limit", 1)
        check = Check.between(
            "direct_stress", "Direct stress", direct.steps[-1], limit, direct.steps, at=middle(area)
        )
        findings.add(check)
        # Each sub-panel and stiffener is coloured by its share of the greatest stress.
        peak = max(map(abs, stress.sigma_x)) or 1
        for strip in pairwise(panel.lines("x")):
            findings.areas.append(
                (
                    (stretch, strip),
                    check.utilisation * float(abs(stress.along(np.array(strip))).max()) / peak,
                )
            )
        findings.stiffeners += [
            (one, check.utilisation * abs(float(stress.along(one.at))) / peak)
            for one in panel.running("x")
        ]
        for other in findings.checks:  # with light stiffeners, this is the safe eta_1 to combine
            if (other.id, other.at) == ("overall_buckling", check.at):
                eta_1 = plates.DIRECT_STRESS.given("eta_1", max(other.utilisation, direct.eta_1))
                direct = replace(direct, steps=(eta_1,))
        start, end = stretch
        crossing = [replace(one, at=one.at - start) for one in flexible if start < one.at < end]
        shear = check_shear(case, criticals, bay, crossing, loaded, direct, area, findings)
        check_patches(case, bay, loaded, direct, shear, area, findings)
