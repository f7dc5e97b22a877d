"""The stress resultants of CLT, averaged over single crossings of its boards.

Where the force in the boards changes along them, as in a lintel, the crossings pass that change to
the other layers in rolling shear.
"""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ....arrays import Array
from ....mechanics.laminate.stiffness import LayupStiffness
from ....mechanics.plate.solution import Solution
from ....model.shapes.curves import as_pairs
from .crossings import force_along_boards, glue_lines

_MOST_POINTS = 12000  # in a very large plate the crossings are taken wider than they are
_MEAN, _RISE = np.array([1, 4, 1]) / 6, np.array([-0.5, 0, 0.5])


def _states_at(solution: Solution, points: Array) -> Array:
    elements = solution.elements
    every = np.arange(len(elements))
    batches = np.array_split(points, 1 + len(points) // 500)
    owners = np.concatenate([elements.depths(every, batch).argmax(axis=0) for batch in batches])
    return solution.values(owners, points[:, None])[:, 0]


class CrossingGrid:
    """Squares as wide as a board that lie wholly on the plate, and overlap by half.

    `states` is (crossing, STATE, load case), and `centres` are complex.
    """

    def __init__(self, stiffness: LayupStiffness, solution: Solution) -> None:
        self._stiffness, layup = stiffness, stiffness.layup
        region = solution.system.layout.plate.region
        self._turn = np.exp(1j * math.radians(layup.grains[0]))
        drawn = solution.samples[0].ravel() / self._turn
        sides = [(part.min(), part.max()) for part in (drawn.real, drawn.imag)]
        area = math.prod(high - low for low, high in sides)
        step = max(layup.board_width / 2, math.sqrt(area / _MOST_POINTS))
        inset = 1e-6 * region.size
        x, y = (
            np.linspace(low + inset, high - inset, max(3, round((high - low) / step) + 1))
            for low, high in sides
        )
        points = (x[:, None] + 1j * y) * self._turn
        inside = region.contains(as_pairs(points.ravel())).reshape(points.shape)
        found = _states_at(solution, points[inside])
        states = np.zeros((*points.shape, *found.shape[1:]))
        states[inside] = found
        whole = sliding_window_view(inside, (3, 3)).all(axis=(2, 3))
        squares = sliding_window_view(states, (3, 3), axis=(0, 1))[whole]
        self.centres, self.states = points[1:-1, 1:-1][whole], squares @ _MEAN @ _MEAN
        along_x, along_y = squares @ _MEAN @ _RISE, squares @ _RISE @ _MEAN
        self._gradients = along_x / (x[1] - x[0]) + 1j * along_y / (y[1] - y[0])

    def rolling_shear(self, index: int) -> Array:
        """The rolling shear from the change of force along a layer's boards: (crossing, load
        case)."""
        layup = self._stiffness.layup
        grain = np.exp(1j * math.radians(layup.layers[index].angle)) / self._turn
        rates = (self._gradients[:, :8] / grain).real
        return force_along_boards(self._stiffness, index) @ rates / glue_lines(layup)
