"""Pressure on sub-panels with column-like buckling, which has no post-buckling reserve."""

from ....codes import en1993_1_7 as rules
from ....codes.en1993_1_5.reduced_stress import column_share
from ....model.panel import PanelCase
from ..basis.critical import Criticals
from ..basis.findings import Findings
from ..reduced_stress import sub_panel_checks
from .responses import Response


def check_column_like(
    case: PanelCase, criticals: Criticals, response: Response, share: float, findings: Findings
) -> None:
    """Check each sub-panel with `share` times the greatest bending stress in the whole plate."""
    stress = response.linear.stress
    if response.analysis == "GNIA" or not stress.greatest_compression:
        return
    if response.stability.least_factor > rules.NO_BUCKLING:
        return
    strength = case.panel.material.f_y / case.factors.gamma_M1
    first = share * response.linear.plate_bending / strength
    large = response.shape if response.analysis == "GNA" else None
    second = share * large.plate_bending / strength if large else None
    for buckling, area in sub_panel_checks(case, criticals, stress):
        if column := column_share(buckling.steps):
            check = rules.buckling_with_bending(buckling, column, first, second, share < 1)
            findings.add(check, area)
