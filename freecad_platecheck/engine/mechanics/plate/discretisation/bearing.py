"""Which supports bear the loads in a plate's plane, and which loads stand right on a support."""

from dataclasses import dataclass

from ....model.plate import (
    InPlane,
    LineLoad,
    Load,
    PlaneForce,
    PlaneLineLoad,
    PlanePressure,
    Plate,
    PointForce,
    SelfWeight,
    Support,
    push_of,
)
from ...mesh.drawing import BOUNDARY, Drawing, Piece

ALIGNED = 1e-4
"""The angle in radians within which two directions count as one."""


@dataclass(frozen=True)
class Hold:
    """The in-plane constraint that one support, given by its index, puts on its pieces or its
    point."""

    support: int
    way: InPlane
    pieces: tuple[int, ...]
    assumed: bool = False


def _pieces(drawing: Drawing, support: Support) -> tuple[int, ...]:
    return tuple(i for i, piece in enumerate(drawing.pieces) if support in piece.labels)


def _common_direction(plate: Plate) -> complex | None:
    """The direction of the loads in the plane, if they all push the same way."""
    directions = [push / abs(push) for push in plate.pushes]
    if directions and all(abs(one - directions[0]) < ALIGNED for one in directions):
        return directions[0]
    return None


def _assumed_holds(plate: Plate, drawing: Drawing) -> list[Hold]:
    """The plate stands on the supported edges that its loads push against, as a wall does.

    Without such an edge, it hangs between the supports that run in the direction of the loads.
    """
    direction = _common_direction(plate)
    if direction is None:
        return []

    def faces_loads(piece: Piece) -> bool:
        outwards = -1j * piece.edge.heading(0)
        return BOUNDARY in piece.labels and abs(outwards - direction) < ALIGNED

    def runs_with_loads(piece: Piece) -> bool:
        return abs((piece.edge.heading(0) / direction).imag) < ALIGNED

    def is_racked(piece: Piece) -> bool:
        return runs_with_loads(piece) and any(isinstance(x, PlaneLineLoad) for x in piece.labels)

    # What takes a load along an edge, as in a shear wall, is for the user to say.
    if any(is_racked(piece) and BOUNDARY in piece.labels for piece in drawing.pieces):
        return []
    # Only the edges farthest along the loads count, so that no lintel stands on its opening.
    reach = ((drawing.vertices @ (1, 1j)) / direction).real
    foot = reach > reach.max() - 1e-6 * plate.region.size
    straight = {i: piece for i, piece in enumerate(drawing.pieces) if not piece.edge.bulge}
    candidates: dict[InPlane, set[int]] = {
        "across": {i for i, piece in straight.items() if faces_loads(piece) and foot[piece.first]}
    }
    if not plate.has_edge_loads:
        candidates["along"] = {i for i, piece in straight.items() if runs_with_loads(piece)}
    for way, suited in candidates.items():
        holds = [
            Hold(index, way, pieces, assumed=True)
            for index, support in enumerate(plate.supports)
            if (pieces := tuple(i for i in _pieces(drawing, support) if i in suited))
        ]
        if holds:
            return holds
    return []


def find_holds(plate: Plate, drawing: Drawing) -> list[Hold]:
    given = [
        Hold(index, support.in_plane, _pieces(drawing, support))
        for index, support in enumerate(plate.supports)
        if support.in_plane != "free"
    ]
    if any(hold.way != "straight" for hold in given):
        return given
    return given + _assumed_holds(plate, drawing)


def is_borne_evenly(plate: Plate, holds: list[Hold]) -> bool:
    """Whether all supports share loads that lie on the area, as round an upright circular cover."""
    pushing = [load for load in plate.loads if push_of(load)]
    on_area = all(isinstance(load, SelfWeight | PlanePressure) for load in pushing)
    return bool(pushing) and on_area and all(hold.way == "straight" for hold in holds)


def _takes(hold: Hold, piece: Piece, push: complex) -> bool:
    if hold.way == "fixed":
        return True
    if hold.way == "straight" or piece.edge.bulge:
        return False
    local = push / piece.edge.heading(0)
    return abs(local.real if hold.way == "across" else local.imag) <= ALIGNED * abs(push)


def stands_on_support(load: Load, plate: Plate, drawing: Drawing, holds: list[Hold]) -> bool:
    """Whether rigid supports take the whole load where it acts."""
    if isinstance(load, LineLoad | PointForce):
        rigid = [support for support in plate.supports if support.k_w is None]
        pieces = {index for support in rigid for index in _pieces(drawing, support)}
    elif isinstance(load, PlaneLineLoad | PlaneForce):
        rigid, push = [plate.supports[hold.support] for hold in holds], complex(*load.value)
        pieces = {i for hold in holds for i in hold.pieces if _takes(hold, drawing.pieces[i], push)}
    else:
        return False
    if isinstance(load, LineLoad | PlaneLineLoad):
        return all(i in pieces for i, piece in enumerate(drawing.pieces) if load in piece.labels)
    held = {end for i in pieces for end in (drawing.pieces[i].first, drawing.pieces[i].last)}
    held |= {drawing.marks[support] for support in rigid if support.point}
    return drawing.marks[load] in held
