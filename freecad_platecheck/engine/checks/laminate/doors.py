"""Edge stresses on an outline with notches, such as a wall with doors."""

from dataclasses import replace
from itertools import pairwise

from ...mechanics.mesh.drawing import SNAP
from ...mechanics.plate.discretisation.layout import lay_out
from ...model.plate import EdgeLoad, Load, PlaneLineLoad, Plate
from ...model.shapes.curves import Edge


def has_loaded_notches(plate: Plate) -> bool:
    """Whether edge loads act on a notched outline, and so also on the free edges of a door."""
    edges = plate.region.outline.turning(left=True).edges
    turns = [(b.heading(0) / a.heading(1)).imag for a, b in pairwise((*edges, edges[0]))]
    return plate.has_edge_loads and min(*turns, *(edge.bulge for edge in edges)) < -0.01


def _edges_at(plate: Plate, axis: int, level: float) -> tuple[Edge, ...]:
    near = SNAP * plate.region.size
    return tuple(
        edge
        for edge in plate.region.outline.edges
        if not edge.bulge and max(abs(end[axis] - level) for end in (edge.start, edge.end)) < near
    )


def _even_compression(load: EdgeLoad, axis: int) -> float | None:
    """The size of a uniform compression along the axis, or None for any other edge load."""
    (first, second), across = (load.n_y, load.n_x) if axis else (load.n_x, load.n_y)
    return None if first != second or first > 0 or any(across) or load.n_xy else -first


def _loaded_on(plate: Plate, axis: int, top: tuple[Edge, ...], sign: int) -> Plate | None:
    loads: list[Load] = []
    for load in plate.loads:
        if not isinstance(load, EdgeLoad):
            loads.append(load)
        elif (size := _even_compression(load, axis)) is None:
            return None
        else:
            push = (0.0, sign * size) if axis else (sign * size, 0.0)
            loads.append(PlaneLineLoad(push, top, load.case))
    return replace(plate, loads=tuple(loads))


def _stands_on(plate: Plate, foot: tuple[Edge, ...]) -> bool:
    """Whether the plate is supported in its plane along the whole foot, and nowhere else."""
    layout, near = lay_out(plate), SNAP * plate.region.size
    if any(hold.way not in ("across", "fixed") or not hold.pieces for hold in layout.holds):
        return False
    held = [layout.drawing.pieces[i].edge for i in {i for h in layout.holds for i in h.pieces}]
    on_foot = all(
        min(edge.nearest([piece.point(0.5)])[1][0] for edge in foot) < near for piece in held
    )
    lacking = sum(edge.length for edge in foot) - sum(piece.length for piece in held)
    return bool(held) and on_foot and lacking < 10 * near


def with_loads_on_top(plate: Plate) -> Plate:
    """Turns uniform compression of a wall with doors into line loads on its top edge.

    The wall then stands on its piers. Any other plate is returned unchanged.
    """
    if not has_loaded_notches(plate):
        return plate
    bounds = plate.region.outline.bounds
    for axis, sign in ((1, -1), (1, 1), (0, -1), (0, 1)):
        levels = bounds[axis], bounds[axis + 2]
        top, foot = (_edges_at(plate, axis, level) for level in levels[::sign])
        width = bounds[3 - axis] - bounds[1 - axis]
        if sum(edge.length for edge in top) < 0.999 * width or len(foot) < 2:
            continue
        if (wall := _loaded_on(plate, axis, top, sign)) and _stands_on(wall, foot):
            return wall
    return plate
