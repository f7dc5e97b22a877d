"""The initial shapes that a GNIA has to try."""

from functools import partial
from itertools import pairwise

import numpy as np

from ....arrays import Array
from ....codes import en1993_1_7_stiffened as rules
from ....codes.en1993_1_7_editions import EDITIONS
from ....mechanics.panel.shell.bases import located
from ....mechanics.panel.shell.shape import Shape
from ....mechanics.panel.shell.sheet import W
from ....mechanics.panel.shell.stability import Mode, Stability, unit_sized
from ....model.panel import PanelCase
from ....steps import INPUT, Step


def _sides(shape: Shape) -> list[float]:
    """The side lengths of the sub-panel in which the shape deflects most."""
    panel, (x, y) = shape.space.panel, shape.deflection.at
    return [
        max(b - a for a, b in pairwise(panel.lines(along)) if a <= at <= b)
        for along, at in (("y", x), ("x", y))
    ]


def _bowed_sides(bow: Mode) -> list[float]:
    """The side lengths of the panel, or of one bay if the transverse stiffeners do not move."""
    panel, plate = bow.shape.space.panel, bow.shape.space.plate
    frames = located(plate.knots, np.array([one.at for one in panel.running("y")]))
    moved = not panel.running("y") or (
        abs(bow.shape.displacements(plate, frames, plate.quadrature[1])[W]).max() > 0.3
    )
    return [panel.length if moved else max(b - a for a, b in panel.bays), panel.width]


def imperfections(
    case: PanelCase, linear: Shape, stability: Stability
) -> tuple[list[Array], tuple[Step, ...]]:
    """The initial shapes to try, and the steps for their amplitudes.

    The leading shape is tried with both signs. A local buckle that is added to an overall bow takes
    the direction of the pressure. A panel without a buckling mode takes the shape of its
    deflection.
    """
    wanted, stiffened = case.imperfection, bool(case.panel.stiffeners)
    by_rule = partial(
        rules.imperfection,
        EDITIONS[case.edition],
        annex_c=wanted.rule == "annex_c",
        stiffened=stiffened,
    )
    bow = None if wanted.amplitude or not stiffened else stability.overall()
    buckle = stability.first if wanted.amplitude else stability.local()
    parts = [(bow.shape, by_rule(_bowed_sides(bow), bow=True))] if bow else []
    if buckle or (not bow and linear.dof_values.any()):
        shape = buckle.shape if buckle else unit_sized(linear)
        amplitude = by_rule(_sides(shape), bow=False)
        if wanted.amplitude:
            amplitude = INPUT.given("e_0", wanted.amplitude, "mm", "of the first mode")
        parts.append((shape, amplitude))
    if not parts:
        return [linear.dof_values], ()
    leading, *others = (shape.dof_values * step.value for shape, step in parts)
    work = linear.space.stiffness @ linear.dof_values
    rest = sum(one * (1 if one @ work >= 0 else -1) for one in others)
    return [rest + leading, rest - leading], tuple(step for _, step in parts)
