"""Where the elements of a panel under pressure lie."""

import math
from itertools import pairwise, product

import numpy as np

from ....arrays import Array
from ....model.panel import Panel
from ....model.stiffener import WalledSection

AVERAGED = 4
"""Beside a singular point, stresses are means over this many thicknesses."""

_FEW_ELEMENTS = 60


def _walled_feet(panel: Panel, along: str) -> list[float]:
    walled = (one for one in panel.running(along) if isinstance(one.section, WalledSection))
    return [foot for one in walled for foot in one.feet]


def singular_points(panel: Panel) -> set[tuple[float, float]]:
    """The points with unbounded stress in the plate: the crossings and ends of stiffeners, and
    the corners where a clamped edge meets a free one."""

    def on_lengthwise_lines(one: Panel) -> set[tuple[float, float]]:
        ends = list(zip((0.0, one.length), one.edges[:2], strict=True))
        sides = zip((0.0, one.width), one.edges[2:], strict=True)
        clamped = [x for x, edge in ends if edge.hold == "clamped"]
        free = [y for y, edge in sides if edge.hold == "free"]
        return {
            *product(one.lines("y"), _walled_feet(one, "x")),
            *product(clamped, free),
        }

    turned = on_lengthwise_lines(panel.transposed())
    return on_lengthwise_lines(panel) | {(x, y) for y, x in turned}


def _knots(lines: list[float], singular: set[float], wave: float, t: float, fine: int) -> Array:
    """`wave` is the greatest width of a sub-panel the other way: about a buckle's length."""
    knots = [lines[0]]
    for start, end in pairwise(lines):
        gap = end - start
        layer = min(AVERAGED * t, gap / 5, wave / 5)
        # Large deflections draw the bending into narrow zones along the outer edges.
        layers = dict.fromkeys((lines[0], lines[-1]), 0.07 * min(gap, wave))
        layers |= dict.fromkeys(singular, layer)
        first, last = ([0.0, layers[line]] if line in layers else [0.0] for line in (start, end))
        if gap > 2 * wave:
            first, last = [*first, 0.45 * wave], [*last, 0.45 * wave]
        rest = gap - first[-1] - last[-1]
        least = 1 if rest < min(25 * t, 0.85 * gap) else 2
        middle = np.linspace(0, rest, fine * max(math.ceil(rest / (1.2 * wave)), least) + 1)
        inner = np.r_[first[1:], first[-1] + middle[1:-1], gap - np.array(last[:0:-1])]
        knots += [*(start + inner), end]
    return np.array(knots)


def grid(panel: Panel) -> tuple[Array, Array]:
    """The knots in x and in y."""
    points, lines = singular_points(panel), (panel.lines("y"), panel.lines("x"))
    for fine in (1, 2):
        xs, ys = (
            _knots(
                lines[axis],
                {point[axis] for point in points},
                float(np.diff(lines[1 - axis]).max()),
                panel.thickness,
                fine,
            )
            for axis in (0, 1)
        )
        if (len(xs) - 1) * (len(ys) - 1) > _FEW_ELEMENTS:
            break
    return xs, ys
