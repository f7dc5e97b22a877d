"""The effective width method: the checks of each bay, with shear and patch loads."""

import math
from itertools import pairwise

import numpy as np

from ...codes.en1993_1_5 import plates, reduced_stress, webs
from ...model.panel import Flange, Panel, PanelCase, Patch
from ...result import Check
from ...steps import INPUT, Step
from .critical import Criticals, acting_inertia, part_of
from .effective_width import DirectStress, direct_stress
from .findings import Extent, Findings, middle
from .girder import Loaded

_PATCH_CHECKS = ("patch_load", "patch_yield", "bending_and_patch")
_WEB_CHECKS = ("direct_stress", "shear_buckling", "bending_and_shear", *_PATCH_CHECKS)


def shear_eta(case: PanelCase) -> float:
    return case.eta or (1.2 if case.panel.material.f_y <= 460 else 1.0)


def web_slenderness(criticals: Criticals, bay: Panel, loaded: Loaded) -> tuple[Step, ...]:
    """The last step is lambda_w: that of the bay, or of its worst sub-panel."""
    parts = {"the whole bay": bay}
    if bay.stiffeners:
        for number, strip in enumerate(pairwise(bay.lines("x")), 1):
            parts[f"sub-panel {number}"] = part_of(bay, loaded.stress, (0, bay.length), strip)[0]
    name, steps = min(
        ((name, criticals.shear(part)) for name, part in parts.items()),
        key=lambda one: one[1][-1].value,
    )
    return (*steps, webs.shear_slenderness(bay.material.f_y, steps[-1], name))


def _moments(case: PanelCase, direct: DirectStress) -> tuple[float, float]:
    """M_f,Rd with its loss to N, and M_pl,Rd, of the effective flanges and the whole web."""
    if not case.flanges:
        return 0.0, 0.0
    panel, gamma_M0 = case.panel, case.factors.gamma_M0
    forces = [
        part[0] * flange.f_y / gamma_M0
        for part, flange in zip(direct.flanges, case.flanges, strict=True)
    ]
    levels = [part[1] for part in direct.flanges]
    M_f = min(forces) * (levels[1] - levels[0]) * max(1 - abs(direct.N) / sum(forces), 0)
    slices = (np.arange(200) + 0.5) / 200 * panel.width
    web = np.full(200, panel.width * panel.thickness * panel.material.f_y / gamma_M0 / 200)
    ys, pushes = np.r_[levels[0], slices, levels[1]], np.r_[forces[0], web, forces[1]]
    neutral = ys[np.searchsorted(pushes.cumsum(), pushes.sum() / 2)]
    return M_f, float(pushes @ abs(ys - neutral))


def _check_shear(
    case: PanelCase,
    criticals: Criticals,
    bay: Panel,
    loaded: Loaded,
    direct: DirectStress,
    area: Extent,
    findings: Findings,
) -> None:
    f_y, h_w, t, gamma_M1 = bay.material.f_y, bay.width, bay.thickness, case.factors.gamma_M1
    steps = web_slenderness(criticals, bay, loaded)
    chi_w = webs.shear_reduction(steps[-1], shear_eta(case), case.end_post)
    if any(edge.hold == "free" for edge in bay.edges):
        chi_w = webs.shear_reduction_with_free_edge(steps[-1])
    V_bw = webs.web_shear(chi_w, f_y, h_w, t, gamma_M1)
    steps, resistance = (*steps, chi_w, V_bw), V_bw
    M_f, M_pl = _moments(case, direct)
    if case.flanges and M_f:
        # The flange of less area need not be the weaker: a wide and thin one counts only in part.
        shares = (
            webs.flange_shear(flange, f_y, bay.length, h_w, t, abs(direct.M) / M_f, gamma_M1)
            for flange in case.flanges
        )
        steps += min(shares, key=lambda share: share[-1].value)
        most = webs.web_shear(shear_eta(case), f_y, h_w, t, gamma_M1)
        resistance = webs.SHEAR(
            "V_b_Rd = min(V_bw_Rd + V_bf_Rd, V_max)",
            "N",
            V_bw_Rd=V_bw,
            V_bf_Rd=steps[-1],
            V_max=most,
        )
    findings.note("V_bw_Rd", V_bw.value)
    findings.note("V_b_Rd", resistance.value)
    if not loaded.stress.tau:
        return
    V_Ed = INPUT("V_Ed = tau * h_w * t", "N", tau=abs(loaded.stress.tau), h_w=h_w, t=t)
    findings.add(
        Check.between("shear_buckling", "Shear buckling", V_Ed, resistance, steps, at=middle(area)),
        area,
    )
    if min(loaded.stress.sigma_x) > 0:  # 7.1(4): a web wholly in compression counts as a flange
        M_f = M_pl = 0.0
    if V_Ed.value > 0.5 * V_bw.value and direct.eta_1 and (not M_f or abs(direct.M) >= M_f):
        # The plastic moment may be used only by a girder in bending alone.
        plastic = M_pl and abs(direct.N) < 1e-3 * h_w * t * f_y
        eta = webs.bending_and_shear(
            abs(direct.M) / M_pl if plastic else direct.eta_1,
            M_f / M_pl if M_pl else 0,
            V_Ed.value / V_bw.value,
        )
        limit = webs.BENDING_AND_SHEAR.given("limit", 1)
        findings.add(
            Check.between("bending_and_shear", "Bending with shear", eta, limit, at=middle(area)),
            area,
        )


def _check_patch(
    case: PanelCase,
    bay: Panel,
    patch: Patch,
    loaded: Loaded,
    force: float,
    direct: DirectStress,
    area: Extent,
    findings: Findings,
) -> None:
    """`force` is that of all the patches in this bay, which are taken to act at this one."""
    panel, running = case.panel, bay.running("x")
    tension, tau = -loaded.stress.sigma_x[1], abs(loaded.stress.tau)
    end_distance = max(min(patch.at, panel.length - patch.at) - patch.bearing / 2, 0)
    nearest = (
        (bay.width - running[-1].feet[-1], acting_inertia(bay, running[-1])) if running else None
    )
    size = (bay.length, bay.width, bay.thickness)
    k_F = webs.patch_coefficient(patch, *size, end_distance, nearest)
    flange = case.flanges[1] if case.flanges else Flange(0, 0, bay.material.f_y)
    steps = webs.patch_resistance(
        patch, k_F, flange, bay.material, size, end_distance, case.factors.gamma_M1
    )
    findings.note("F_Rd", steps[-1].value)
    at = (patch.at, panel.width)
    check = Check.between(
        "patch_load", "Patch load", INPUT.given("F_Ed", force, "N"), steps[-1], steps, at=at
    )
    findings.add(check, area)
    if tension > 0:
        l_y = next(step for step in steps if step.symbol == "l_y")
        stresses = webs.patch_on_tension(tension, force, l_y, bay.thickness, tau)
        strength = reduced_stress.reduced_strength(1, bay.material.f_y, case.factors.gamma_M0)
        title = "Patch load on a flange in tension"
        findings.add(
            Check.between("patch_yield", title, stresses[-1], strength, stresses, at=at), area
        )
    if direct.eta_1:
        eta = webs.BENDING_AND_PATCH(
            "eta = eta_2 + 0.8 * eta_1", eta_2=check.utilisation, eta_1=direct.eta_1
        )
        limit = webs.BENDING_AND_PATCH.given("limit", 1.4)
        findings.add(
            Check.between("bending_and_patch", "Bending with patch load", eta, limit, at=at), area
        )


def _note_limits(case: PanelCase, loaded: Loaded, findings: Findings) -> None:
    free, sigma_y = [edge.hold == "free" for edge in case.panel.edges], loaded.stress.sigma_y

    def no_rule(gap: str, doubted: tuple[str, ...], certain_above: float = math.inf) -> None:
        findings.limits.append(
            f"The effective width method has no rule for {gap}; use reduced stress."
        )
        findings.doubt(doubted, certain_above)

    if min(sigma_y) < 0 or any(patch.force < 0 for patch in loaded.patches):
        no_rule("stress along y", _WEB_CHECKS)  # tension across the web may steady it
    elif any(sigma_y):
        # Compression across only adds to buckling, but eases von Mises by up to this factor.
        no_rule("stress along y", _WEB_CHECKS, 2 / math.sqrt(3))
    if (any(free[:2]) or all(free[2:])) and loaded.stress.greatest_compression:
        no_rule("a free end, or two free sides", _WEB_CHECKS)
    if any(free[2:]) and (case.panel.stiffeners or case.flanges or loaded.patches):
        only_patch = not (case.panel.stiffeners or case.flanges)
        no_rule(
            "a free edge together with stiffeners, flanges or patch loads",
            _PATCH_CHECKS if only_patch else _WEB_CHECKS,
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
    findings: Findings,
) -> None:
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
        _check_shear(case, criticals, bay, loaded, direct, area, findings)
        patches = [patch for patch in loaded.patches if stretch[0] <= patch.at <= stretch[1]]
        for patch in patches:
            _check_patch(
                case,
                bay,
                patch,
                loaded,
                sum(max(one.force, 0) for one in patches),
                direct,
                area,
                findings,
            )
        if patches and abs(stress.tau) * bay.width * bay.thickness > 0.5 * findings.values[
            "V_b_Rd"
        ] + 0.5 * sum(p.force for p in patches):
            findings.limits.append(
                "Section 7 does not combine a patch load with great shear; try reduced stress."
            )
            findings.doubt(_PATCH_CHECKS, 1)
