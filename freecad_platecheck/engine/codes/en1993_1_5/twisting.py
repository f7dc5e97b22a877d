"""EN 1993-1-5, 9.2.1(8) and (9): open stiffeners against torsional buckling."""

from ...model.materials.steel import Steel
from ...steps import Clause, Step
from ..en1993_1_1 import IMPERFECTION, column_curve
from . import effective_widths

_CRITERIA = Clause("EN 1993-1-5, 9.2.1(8) and (9)")
BY_ANALYSIS = Clause("Twisting by analysis (own rule, as EN 1993-1-5, 9.2.1(8) allows)")

_PLATEAU = 0.6


def criteria(
    steel: Steel,
    constants: tuple[float, float, float],
    length: float,
    theta: float,
    stress: float | None = None,
) -> tuple[Step, Step]:
    """The required and the actual value of whichever of the two criteria is easier to meet.

    `constants` are I_t, I_p and I_w. A design `stress` takes the place of f_y, which the text of
    2006 does not provide for.
    """
    known = dict(zip(("I_t", "I_p", "I_w"), constants, strict=True))
    known |= {"L": length, "E": steel.E, "G": steel.G, "theta": theta}
    known |= {"f_y": steel.f_y, "sigma_Ed": stress or 0}
    level = "f_y" if stress is None else "sigma_Ed"
    pairs = (
        (_CRITERIA(f"r_min = 5.3 * {level} / E", **known), _CRITERIA("r = I_t / I_p", **known)),
        (
            _CRITERIA(f"sigma_min = theta * {level}", "MPa", **known),
            _CRITERIA("sigma_cr = (G * I_t + pi^2 * E * I_w / L^2) / I_p", "MPa", **known),
        ),
    )
    return min(pairs, key=lambda pair: pair[0].value / pair[1].value)


def strength(f_y: float, sigma_cr_T: Step, flat: bool) -> tuple[Step, ...]:
    """The last step is f_T, the stress at which the stiffener gives way.

    A flat is an outstand, and keeps its reserve after buckling. A flange that sways has none, so it
    follows a column curve.
    """
    lambda_T = BY_ANALYSIS("lambda_T = sqrt(f_y / sigma_cr_T)", f_y=f_y, sigma_cr_T=sigma_cr_T)
    if flat:
        curve = effective_widths.reduction(lambda_T.value, effective_widths.Wall(1, 1, f_y), True)
    elif lambda_T.value <= _PLATEAU:
        curve = (BY_ANALYSIS.given("rho", 1, note=f"slenderness at most {_PLATEAU:.1f}"),)
    else:
        alpha, symbols = IMPERFECTION["b"], ("lambda_T", "rho")
        curve = column_curve(BY_ANALYSIS, lambda_T, alpha, symbols=symbols, plateau=_PLATEAU)
    f_T = BY_ANALYSIS("f_T = rho * f_y", "MPa", rho=curve[-1], f_y=f_y)
    return sigma_cr_T, lambda_T, *curve, f_T
