"""Whether the stresses in a panel's plane are small enough for linear bending theory."""

import math
from itertools import product

import numpy as np

from ....codes import en1993_1_7 as plate_rules
from ....codes import en1993_1_7_stiffened as rules
from ....codes.en1993_1_7_editions import EDITIONS
from ....mechanics.panel.shell.stability import Stability
from ....mechanics.panel.stress_field import StressField
from ....mechanics.plane_stress import von_mises
from ....model.panel import PanelCase
from ..basis.critical import Criticals
from ..reduced_stress import sub_panel_checks

_CURVE_C = 0.49


def _extremes(stress: StressField) -> tuple[float, float]:
    """The least principal stress, and the greatest von Mises stress."""
    corners = np.array(list(product(stress.sigma_x, stress.sigma_y, [stress.tau])))
    greatest = stress.greatest_compression
    return -greatest, max(float(von_mises(corners).max()), greatest)


def _as_column(case: PanelCase, stability: Stability, sigma: float) -> float:
    """The utilisation in the overall buckling of a stiffened panel, on the safe side."""
    f_y, bow = case.panel.material.f_y, stability.overall()
    slenderness = rules.slenderness(1, f_y, sigma * bow.factor if bow else math.inf)
    chi = rules.flexural_reduction(slenderness, _CURVE_C)[-1].value
    return sigma * case.factors.gamma_M1 / (chi * f_y)


def share_beyond_linear_theory(
    case: PanelCase, criticals: Criticals, stress: StressField, stability: Stability
) -> float | None:
    """The utilisation by compression and shear if linear bending theory is ruled out, else None."""
    most, (least, equivalent) = EDITIONS[case.edition].linear_in_plane_share, _extremes(stress)
    if most is None or least >= 0:
        return None
    checks = sub_panel_checks(case, criticals, stress)
    buckling = max((check.utilisation for check, _ in checks), default=0)
    share = plate_rules.in_plane_use(buckling, least, equivalent)
    if share < most and case.panel.stiffeners:
        share = max(share, _as_column(case, stability, -least))
    return share if share >= most else None
