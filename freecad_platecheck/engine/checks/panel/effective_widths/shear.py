"""The effective width method: shear in one bay, alone and with bending."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ....codes.en1993_1_5 import stiffeners as stiffener_rules
from ....codes.en1993_1_5 import webs
from ....model.panel import Panel, PanelCase, PanelEdge
from ....model.stiffener import LineSection, Stiffener
from ....result import Check
from ....steps import INPUT, Step
from ..basis.critical import Criticals, acting_inertia, part_of
from ..basis.findings import Extent, Findings, middle
from ..basis.girder import Loaded, gross_section
from .effective_width import DirectStress

_SLIGHT_FORCE = 0.1  # an N below this fraction of the squash load is not large, as 7.1(4) means it


@dataclass(frozen=True)
class Shear:
    """Shear in a bay. `bending` is eta_1 of 7.1, which for a girder is M_Ed / M_pl,Rd."""

    V_Ed: float
    V_bw_Rd: float
    bending: float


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


def _slenderness_with_flexible(
    criticals: Criticals, bay: Panel, flexible: Sequence[Stiffener], loaded: Loaded
) -> tuple[Step, ...]:
    """Steps to lambda_w with flexible stiffeners (5.3(3), note 3), for the bay or its worst part.

    Their strength is not checked, so their inertia is limited to that required of a rigid one.
    """
    crossed = replace(bay, stiffeners=(*bay.stiffeners, *flexible))
    lines = []
    for one, sides in zip(crossed.running("y"), pairwise(crossed.bays), strict=True):
        longer = max(end - start for start, end in sides)
        rigid = stiffener_rules.inertia_against_shear(longer, bay.width, bay.thickness).value
        lines.append(replace(one, section=LineSection(min(acting_inertia(crossed, one), rigid))))
    # As in the formulas for k_tau, clamping gets no credit.
    edges = tuple(edge if edge.hold == "free" else PanelEdge() for edge in bay.edges)
    if sum(edge.hold != "free" for edge in edges) < 2:
        edges = bay.edges
    steps = criticals.shear(replace(bay, edges=edges, stiffeners=(*bay.stiffeners, *lines)))
    whole = (*steps, webs.shear_slenderness(bay.material.f_y, steps[-1], "flexible stiffeners"))
    parts = (part_of(bay, loaded.stress, xs, (0, bay.width))[0] for xs in crossed.bays)
    found = (whole, *(web_slenderness(criticals, part, loaded) for part in parts))
    return max(found, key=lambda steps: steps[-1].value)


def _moments(case: PanelCase, direct: DirectStress) -> tuple[float, float]:
    """M_f,Rd and M_pl,Rd of the effective flanges and the whole web, both reduced for N."""
    if not case.flanges:
        return 0.0, 0.0
    panel, (lower, upper) = case.panel, direct.flanges
    web = (panel.width * panel.thickness, panel.width / 2, panel.width)
    areas, ys, heights = np.array([lower, web, upper]).T
    strengths = np.array([case.flanges[0].f_y, panel.material.f_y, case.flanges[1].f_y])
    forces, arms = areas * strengths / case.factors.gamma_M0, ys - gross_section(case).centroid
    left_by_N = max(1 - abs(direct.N) / (forces[0] + forces[2]), 0)
    M_f = min(forces[0], forces[2]) * (ys[2] - ys[0]) * left_by_N
    if direct.M < 0:
        forces, arms, heights = forces[::-1], -arms[::-1], heights[::-1]
    # Stress blocks (EN 1993-1-1, 6.2.9.1): from the lowest part up, this share is in tension.
    pulled = np.clip(((forces.sum() - direct.N) / 2 - forces.cumsum()) / forces + 1, 0, 1)
    M_pl = forces @ ((1 - 2 * pulled) * arms + pulled * (1 - pulled) * heights)
    return float(min(M_f, max(M_pl, 0))), float(M_pl)


def _acts_as_flange(case: PanelCase, loaded: Loaded, direct: DirectStress) -> bool:
    """Whether a large axial force compresses the whole web (7.1(4))."""
    squash = gross_section(case).area * case.panel.material.f_y
    return min(loaded.stress.sigma_x) > 0 and _SLIGHT_FORCE * squash < direct.N


def check_shear(
    case: PanelCase,
    criticals: Criticals,
    bay: Panel,
    flexible: Sequence[Stiffener],
    loaded: Loaded,
    direct: DirectStress,
    area: Extent,
    findings: Findings,
) -> Shear:
    """Checks shear in a bay. Positions of the `flexible` stiffeners are from the bay's start."""
    f_y, h_w, t, gamma_M1 = bay.material.f_y, bay.width, bay.thickness, case.factors.gamma_M1
    steps = web_slenderness(criticals, bay, loaded)
    if flexible and loaded.stress.tau:
        helped = _slenderness_with_flexible(criticals, bay, flexible, loaded)
        steps = min(steps, helped, key=lambda steps: steps[-1].value)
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
    V_Ed = INPUT("V_Ed = tau * h_w * t", "N", tau=abs(loaded.stress.tau), h_w=h_w, t=t)
    plastic = M_f > 0 and not _acts_as_flange(case, loaded, direct)
    shear = Shear(V_Ed.value, V_bw.value, abs(direct.M) / M_pl if plastic else direct.eta_1)
    if not V_Ed.value:
        return shear
    at, flange_share = middle(area), M_f / M_pl if plastic else 0.0
    check = Check.between("shear_buckling", "Shear buckling", V_Ed, resistance, steps, at=at)
    findings.add(check, area)
    if V_Ed.value > 0.5 * V_bw.value and direct.eta_1 and shear.bending >= flange_share:
        eta = webs.bending_and_shear(shear.bending, flange_share, V_Ed.value / V_bw.value)
        limit = webs.BENDING_AND_SHEAR.given("limit", 1)
        moments = webs.plastic_moments(M_f, M_pl) if plastic else ()
        title = "Bending with shear"
        findings.add(Check.between("bending_and_shear", title, eta, limit, moments, at=at), area)
    return shear
