"""The overall buckling of a stiffened plate, by a rule of our own beside EN 1993-1-5, 4.5.

The curve of 4.4 holds the reserve of a buckled plate, which is the load in the strips along its
supported edges. 4.5.1(3) applies that curve to the stiffeners and then adds the edge strips in
full, so it counts the reserve twice. Here the curve reduces the whole compression zone.

Where the stiffeners buckle as columns, they do so before the edge strips yield. The strips shorten
with them, and the load of a buckled strip grows as the root of its strain (von Kármán).
"""

from ...steps import Clause, Step
from . import effective_widths

RULE = Clause("Overall buckling with light stiffeners (own rule)")


def effective_area(
    areas: dict[str, float], f_y: float, psi: float, sigma_cr_p: Step, sigma_cr_c: Step, chi_c: Step
) -> tuple[Step, ...]:
    """The last step is the effective area of the compression zone.

    `areas` are A_c, its gross area, and what local buckling leaves of it: A_sl in the stiffeners
    with their plate, and A_edge along the edges.
    """
    equation = "lambda_p = sqrt((A_sl + A_edge) / A_c * f_y / sigma_cr_p)"
    lambda_p = RULE(equation, f_y=f_y, sigma_cr_p=sigma_cr_p, **areas)
    curve = effective_widths.reduction(lambda_p.value, effective_widths.Wall(1, 1, f_y, psi), False)
    A_p = RULE("A_p = rho * (A_sl + A_edge)", "mm²", "as a plate", rho=curve[-1], **areas)
    equation = "A_col = chi_c * A_sl + sqrt(chi_c) * A_edge"
    A_col = RULE(equation, "mm²", "as columns", chi_c=chi_c, **areas)
    # It starts like the weight of 4.5.4, but shell analyses show the whole reserve only from
    # sigma_cr,p = 3 sigma_cr,c, not from twice.
    equation = "w_p = min(max(9 / 8 * (1 - (sigma_cr_c / sigma_cr_p)^2), 0), 1)"
    w_p = RULE(equation, sigma_cr_c=sigma_cr_c, sigma_cr_p=sigma_cr_p)
    equation = "A_c_eff = min(w_p * A_p + (1 - w_p) * A_col, A_p)"
    return lambda_p, *curve, A_p, A_col, w_p, RULE(equation, "mm²", A_p=A_p, A_col=A_col, w_p=w_p)
