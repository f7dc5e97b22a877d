"""A solved panel at its probes, and on the surfaces that are drawn.

As for steel plates, w and sagging moments are positive in the direction of a positive pressure.
"""

from itertools import product

import numpy as np

from ....arrays import Array
from ....maps import envelope
from ....mechanics.panel.shell.bases import Places, located
from ....mechanics.panel.shell.shape import Shape, face_stress
from ....mechanics.panel.shell.sheet import Sheet, W
from ....model.shapes.curves import Point
from ....model.stiffener import LineSection
from ..basis.surfaces import Surface

STRESS_NAMES = ("sigma_mx", "sigma_my", "tau_mxy", "sigma_bx", "sigma_by", "tau_bxy")


def _on_plate(
    shape: Shape, xs: Array, ys: Array, sides: tuple[Array | float, ...] = (0, 0)
) -> tuple[Places, Places]:
    plate = shape.space.plate
    crosswise = np.array([0, *(row.wall.end.real for row in plate.rows)])
    return located(plate.knots, xs, sides[0]), located(crosswise, ys, sides[1])


def deflection_at(shape: Shape, xs: Array, ys: Array) -> Array:
    return -shape.displacements(shape.space.plate, *_on_plate(shape, xs, ys))[W]


def probed(shape: Shape, at: Point) -> dict[str, float]:
    """The values at a probe. At a jump, the side of greater magnitude is taken."""
    plate, t = shape.space.plate, shape.space.panel.thickness
    places = _on_plate(shape, np.full(2, at[0]), np.full(2, at[1]), (np.array([-1, 1]),) * 2)
    stresses = shape.stresses(plate, *places)
    wanted = ((W, 3, 0), (W, 1, 2), (W, 2, 1), (W, 0, 3))
    thirds = plate.rows[0].D[0, 0] * plate.evaluated(
        shape.dof_values, plate.operators(*places, wanted)
    )
    found = {"w": -shape.displacements(plate, *places)[W], "sigma_eq": face_stress(stresses)}
    found |= {"v_x": thirds[0] + thirds[1], "v_y": thirds[2] + thirds[3]}
    found |= dict(zip(STRESS_NAMES, stresses, strict=True))
    for ((name, scale), axis), values in zip(
        product((("n", t), ("m", t**2 / 6)), ("x", "y", "xy")), stresses, strict=True
    ):
        found[f"{name}_{axis}"] = scale * values
    return {name: float(envelope(values.ravel())) for name, values in found.items()}


def _inwards(points: Array) -> Array:
    return np.sign(points.mean() - points)


def _places(shape: Shape, surface: Surface) -> tuple[Sheet, Places, Places]:
    one, points = surface.stiffener, surface.points
    if one is None:
        xs, ys = points[:, 0, 0], points[0, :, 1]
        return shape.space.plate, *_on_plate(shape, xs, ys, (_inwards(xs), _inwards(ys)))
    sheet = next(s for s in shape.space.sheets[1:] if s.direction == one.along)
    way = "xy".index(one.along)
    line = points[0, :, 1 - way] + 1j * points[0, :, 2]
    walls = {n: row.wall for n, row in enumerate(sheet.rows) if row.owner == one}
    row = min(walls, key=lambda n: abs((walls[n].start + walls[n].end) / 2 - line.mean()))
    fractions = ((line - walls[row].start) / (walls[row].end - walls[row].start)).real
    if isinstance(one.section, LineSection):
        fractions = np.full(len(line), 0.5)
    return (
        sheet,
        located(sheet.knots, points[:, 0, way]),
        (np.full(len(line), row), fractions.clip(0, 1)),
    )


def on_surface(shape: Shape, surface: Surface) -> Array:
    """The six stresses and the displacements in x, y and z: (along, across, 9).

    In a wall that runs along y, stresses along it count as those in y.
    """
    sheet, along, across = _places(shape, surface)
    stresses, (u, v, w) = (
        shape.stresses(sheet, along, across),
        shape.displacements(sheet, along, across),
    )
    moves = (v + 1j * w) * sheet.headings[across[0], None]
    found = np.concatenate([stresses, [u, moves.real, moves.imag]]).T
    return found if sheet.direction == "x" else found[..., [1, 0, 2, 4, 3, 5, 7, 6, 8]]
