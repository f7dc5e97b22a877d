"""The amplitude of the equivalent imperfection, whose shape is the buckling mode."""

import math

import numpy as np

from ....codes import en1993_1_7 as rules
from ....codes.en1993_1_5 import effective_widths
from ....codes.en1993_1_7_stiffened import ANNEX_C
from ....errors import InputError
from ....mechanics.nonlinear.fields import Field
from ....mechanics.plate.discretisation.singular_points import hold_of
from ....steps import INPUT, Step
from .buckling import slenderness
from .model import Mode, PlateModel


def winter_reduction(lambda_p: float, f_y: float) -> Step:
    return effective_widths.reduction(lambda_p, effective_widths.Wall(1, 1, f_y), False)[-1]


def _by_first_yield(model: PlateModel, combination: int) -> tuple[Step, ...]:
    case, region = model.case, model.case.plate.region
    b = region.shorter_side
    a, lambda_p = region.area / b, slenderness(model, combination)[-1]
    rectangle = len(region.boundary) == 4 and math.isclose(
        sum(edge.length for edge in region.boundary), 2 * (a + b), rel_tol=1e-4
    )
    if not rectangle or a > math.sqrt(2) * b or not 0.673 < lambda_p.value < 1.22:
        raise InputError(
            "Expression 3.4 holds for rectangles with a/b up to √2 and a slenderness between "
            f"0.673 and 1.22; here a/b is {a / b:.2f} and the slenderness {lambda_p.value:.2f}. "
            "Choose another imperfection."
        )
    rho = winter_reduction(lambda_p.value, case.material.f_y)
    nu = case.material.nu
    return (
        lambda_p,
        rho,
        *rules.first_yield_imperfection(model.edition, a, b, case.thickness, nu, rho, lambda_p),
    )


def _longer_side(model: PlateModel) -> float:
    """The length of a rectangle with the plate's shorter side and the area within its outline."""
    region = model.case.plate.region
    return max(abs(region.outline.signed_area) / region.shorter_side, region.shorter_side)


def amplitude(model: PlateModel, combination: int, slopes: Field) -> tuple[Step, ...]:
    """The steps that lead to the amplitude e_0. `slopes` are those of the buckling mode."""
    chosen, b = model.case.imperfection, model.case.plate.region.shorter_side
    if chosen.amplitude:
        return (INPUT.given("e_0", chosen.amplitude, "mm"),)
    if chosen.rule == "3.4":
        steps = _by_first_yield(model, combination)
    elif chosen.rule == "annex_c":
        steps = (ANNEX_C("e_0 = b / 200", "mm", b=b),)
    else:
        steps = (rules.usual_imperfection(model.edition, _longer_side(model), b),)
    pieces = model.layout.drawing.pieces
    if all(hold_of(pieces[index]) != "free" for index in model.layout.outline_pieces):
        return steps
    # The rules for panels would leave a narrow strut or an outstand nearly straight.
    run = 1 / float(np.hypot(*slopes.on(slopes.elements)).max())
    note = "with a free edge, the slope of the imperfection is at least 1/50"
    return *steps, ANNEX_C("e_0 = max(e_0, run / 50)", "mm", note, e_0=steps[-1], run=run)


def imperfection(model: PlateModel, combination: int, mode: Mode) -> tuple[Field, tuple[Step, ...]]:
    slopes = Field.of_slopes(mode.solution.system.space, mode.shape)
    steps = amplitude(model, combination, slopes)
    return slopes.scaled(steps[-1].value), steps
