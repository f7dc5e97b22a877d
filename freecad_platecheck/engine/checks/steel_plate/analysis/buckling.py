"""Buckling under loads in the plane, by the rules of EN 1993-1-5."""

import math
from dataclasses import replace

import numpy as np

from ....codes import en1993_1_7
from ....codes.en1993_1_5 import plates
from ....codes.en1993_1_5 import reduced_stress as rules
from ....mechanics.mesh.drawing import BOUNDARY
from ....mechanics.plate.element.section import MEMBRANE
from ....model.panel import Panel, PanelCase, PanelEdge, PanelLoad
from ....model.plate import Support
from ....result import Check
from ....steps import ANALYSIS, Clause, Step
from ...panel.basis.critical import Criticals
from ...panel.basis.girder import loaded
from ...panel.methods import resistance
from ...plates.edge_loads import edge_load, equivalent_edge_load
from .model import PlateModel
from .stresses import principal

AS_COLUMN = Clause("EN 1993-1-5, 10 and 4.5.3")


def slenderness(model: PlateModel, combination: int) -> tuple[Step, Step, Step]:
    alpha_ult = rules.RULE(
        "alpha_ult = f_y / sigma_eq_m",
        "",
        "from the greatest membrane stress",
        f_y=model.case.material.f_y,
        sigma_eq_m=model.membrane_peak(combination),
    )
    alpha_cr = ANALYSIS.given("alpha_cr", model.alpha_cr(combination))
    return alpha_ult, alpha_cr, rules.slenderness(alpha_ult, alpha_cr)


def _as_panel(model: PlateModel) -> Panel | None:
    """The plate as a panel, if it is a plain rectangle whose edges are each held in one way."""
    case, pieces = model.case, model.layout.drawing.pieces
    x0, y0, x1, y1 = case.plate.region.outline.bounds
    if not math.isclose(case.plate.region.area, (x1 - x0) * (y1 - y0), rel_tol=1e-6):
        return None
    if any(support.point or support.k_w is not None for support in case.plate.supports):
        return None
    sides: list[set[PanelEdge]] = [set(), set(), set(), set()]
    for piece in pieces:
        supports = [label for label in piece.labels if isinstance(label, Support)]
        if BOUNDARY not in piece.labels:
            if supports:
                return None
            continue
        x, y = piece.edge.point(0.5)
        clamped = any(one.type == "clamped" for one in supports)
        edge = PanelEdge(
            "clamped" if clamped else "simple" if supports else "free",
            0.0 if clamped else sum(one.k_phi for one in supports),
        )
        sides[int(np.argmin([x - x0, x1 - x, y - y0, y1 - y]))].add(edge)
    if any(len(side) != 1 for side in sides):
        return None
    return Panel(x1 - x0, y1 - y0, case.thickness, case.material, tuple(s.pop() for s in sides))


def _by_panel_rules(model: PlateModel, panel: Panel, combination: int) -> Check | None:
    plate, combinations, t = model.case.plate, model.combinations, panel.thickness
    load = (
        equivalent_edge_load(model.linear.solution, combinations.factors[:, combination])
        if plate.pushes
        else edge_load(plate, combinations, combination)
    )
    if load is None:
        return None
    along, across = ((-n[0] / t, -n[1] / t) for n in (load.n_x, load.n_y))
    if max(across) > max(along):  # the rules know most about stress along the panel
        edges = (*panel.edges[2:], *panel.edges[:2])
        panel = replace(panel, length=panel.width, width=panel.length, edges=edges)
        along, across = across, along
    stresses = PanelLoad(along, across, load.n_xy / t)
    case = PanelCase("", panel, (stresses,), factors=model.case.factors)
    found = resistance(case, Criticals(case, model.progress), loaded(case, "", {stresses.case: 1}))
    buckling = [check for check in found.checks if check.id != "yield"]
    if found.limits or not buckling:
        return None
    return max(buckling, key=lambda check: check.utilisation)


def _as_column(model: PlateModel, combination: int) -> Check:
    """Check by column curve c. No flat plate is more sensitive to imperfections than a strut."""
    alpha_ult, alpha_cr, lambda_p = slenderness(model, combination)
    Phi, chi_c = plates.column_reduction(lambda_p, 0.49)
    demand = AS_COLUMN(
        "eta = gamma_M1 / (chi_c * alpha_ult)",
        "",
        "the rules for panels do not cover this plate, so the column curve is used; "
        "GMNIA may give a higher resistance",
        gamma_M1=model.case.factors.gamma_M1,
        chi_c=chi_c,
        alpha_ult=alpha_ult,
    )
    steps = (alpha_ult, alpha_cr, lambda_p, Phi, chi_c)
    return Check.between("buckling", "Buckling", demand, AS_COLUMN.given("limit", 1), steps)


def _buckling_check(model: PlateModel, combination: int) -> Check | None:
    if not (mode := model.modes[combination]):
        return None
    if combination not in model.buckling_checks:
        panel, name = _as_panel(model), model.combinations.names[combination]
        check = panel and _by_panel_rules(model, panel, combination)
        model.buckling_checks[combination] = replace(
            check or _as_column(model, combination),
            id="buckling",
            title="Buckling",
            combination=name,
            at=mode.at,
        )
    return model.buckling_checks[combination]


def buckling_checks(model: PlateModel) -> list[Check]:
    """One check for each ultimate combination that compresses the plate."""
    checks = (_buckling_check(model, index) for index in model.combinations.ultimate)
    return [check for check in checks if check]


def share_beyond_linear_theory(model: PlateModel, combination: int) -> float | None:
    """The utilisation by compression and shear, if it is too high for linear bending theory.

    Returns None if the edition allows linear theory, or if the combination is not an ultimate one.
    """
    most = model.edition.linear_in_plane_share
    if most is None or combination not in model.combinations.ultimate:
        return None
    if not (model.bends(combination) and (check := _buckling_check(model, combination))):
        return None
    states = model.linear.solution.samples[1] @ model.combinations.factors[:, combination]
    least = float(principal(states[..., MEMBRANE])[0].min()) / model.case.thickness
    share = en1993_1_7.in_plane_use(check.utilisation, least, model.membrane_peak(combination))
    return share if share >= most else None
