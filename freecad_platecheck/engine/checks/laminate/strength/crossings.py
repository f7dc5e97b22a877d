"""Shear in CLT that belongs to the whole stack rather than to one layer.

Boards without edge glue pass shear in the plane from one to the next only through the boards
that cross them. That loads the net section of each direction, and twists the glued crossings.
"""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ....arrays import Array
from ....codes.laminate_ratios import CROSSINGS, NET_SHEAR
from ....mechanics.laminate.stiffness import LayupStiffness
from ....mechanics.laminate.stresses import grain_stress_operator, layer_force_operator
from ....mechanics.plate.element.rotations import cos_sin, vector_rotation
from ....mechanics.plate.element.section import MEMBRANE, SHEAR
from ....mechanics.plate.solution import Solution
from ....model.laminate import LaminateCase
from ....model.materials.layup import Layer, Layup
from ....steps import Step

_USUAL = {"f_v_net": (5.5, NET_SHEAR.clause), "f_v_tor": (2.5, CROSSINGS.clause)}
_USUAL_F_XY = 4.0  # that of the boards to which those characteristic values belong


def _are_parallel(one: Layer, other: Layer) -> bool:
    return abs(cos_sin(one.angle - other.angle)[1]) < 1e-6


def _boards(layup: Layup) -> list[int]:
    return [index for index, layer in enumerate(layup.layers) if not layer.material.isotropic]


def glue_lines(layup: Layup) -> int:
    """The number of glue lines at which boards cross. Parallel neighbours count as one layer."""
    boards = [layup.layers[index] for index in _boards(layup)]
    return sum(not _are_parallel(*pair) for pair in pairwise(boards))


def has_loaded_crossings(case: LaminateCase) -> bool:
    layup, plate = case.layup, case.plate
    in_plane = plate.is_loaded_in_plane or any(one.in_plane != "free" for one in plate.supports)
    return in_plane and layup.coupled and not layup.edge_glued and glue_lines(layup) > 0


def usual_strengths(case: LaminateCase, layer: Layer) -> dict[str, Step]:
    """Default net shear and torsion strengths. They scale with f_xy if it is not characteristic."""
    material = layer.material
    characteristic = material.basis == "characteristic" or case.standard.startswith(("EN", "DIN"))
    f_xy, steps = material.strengths.get("f_xy", _USUAL_F_XY), {}
    for name, (f_k, clause) in _USUAL.items():
        if characteristic or f_xy >= _USUAL_F_XY:
            steps[name] = clause.given(name, f_k, "MPa", "the usual value for softwood")
        else:
            steps[name] = clause(f"{name} = f_k * f_xy / 4", "MPa", f_k=f_k, f_xy=f_xy)
    return steps


def _shear_of_boards(stiffness: LayupStiffness, degrees: float) -> Array:
    """The operator from the resultants to the boards' shear force, in axes at this angle."""
    force = np.zeros(8)
    for index in _boards(stiffness.layup):
        layer, middle = stiffness.layup.layers[index], stiffness.levels[index : index + 2].mean()
        stress = grain_stress_operator(stiffness, index, np.array([middle]))[0, 2]
        force += layer.thickness * cos_sin(2 * (layer.angle - degrees))[0] * stress
    return force


def force_along_boards(stiffness: LayupStiffness, index: int) -> Array:
    """The operator from the resultants to the axial force in all layers parallel to this one."""
    layup, layer = stiffness.layup, stiffness.layup.layers[index]
    alike = [other for other in _boards(layup) if _are_parallel(layup.layers[other], layer)]
    c, s = cos_sin(layer.angle)
    return np.array([c * c, s * s, 2 * c * s]) @ layer_force_operator(stiffness, alike)


def in_plane_shears(stiffness: LayupStiffness, index: int) -> dict[str, Array]:
    """The operators from the resultants to a layer's net shear and to its crossings' torsion."""
    layup, layer = stiffness.layup, stiffness.layup.layers[index]
    boards = (layup.layers[other] for other in _boards(layup))
    net = sum(board.thickness for board in boards if _are_parallel(board, layer))
    force = _shear_of_boards(stiffness, layer.angle)
    return {"tau_net": force / net, "tau_tor": 3 * force / (layup.board_width * glue_lines(layup))}


def gross_rolling_shear(layup: Layup, index: int) -> Array | None:
    """The operator from the resultants to 1.5 v / t, with v the shear force across the grain.

    t reaches from the first to the last layer that spans in that direction.
    """
    layer = layup.layers[index]
    spanning = [i for i in _boards(layup) if not _are_parallel(layup.layers[i], layer)]
    if not spanning:
        return None
    t = sum(one.thickness for one in layup.layers[spanning[0] : spanning[-1] + 1])
    stress = np.zeros(8)
    stress[SHEAR] = 1.5 * vector_rotation(layer.angle)[1] / t
    return stress


def about_loose_boards(case: LaminateCase, solution: Solution) -> Iterator[str]:
    """A limit of scope, if nothing passes shear in the plane from board to board."""
    layup = case.layup
    if layup.edge_glued or layup.coupled or not case.plate.is_loaded_in_plane:
        return
    forces = solution.samples[1][:, :, MEMBRANE]
    for layer in (layup.layers[index] for index in _boards(layup)):
        c, s = cos_sin(2 * layer.angle)
        shear = np.tensordot(forces, [-s / 2, s / 2, c], (2, 0))
        if abs(shear).max() > 1e-3 * abs(forces).max():
            yield (
                "The boards are glued neither at their edges nor to each other, so only their "
                "fasteners carry shear in the plane. Check those separately."
            )
            return
