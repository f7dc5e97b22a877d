"""The forces that the supports take, from the equilibrium of the nodes that they hold."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import legendre

from ...arrays import Array
from ...model.plate import Support
from ...model.shapes.curves import Edge, as_complex, as_pairs
from .element.space import Space
from .forces import forces_of_loads
from .in_plane import even_bearing
from .solution import Solution
from .system import PlateSystem

_SEGMENTS_PER_EDGE = 20
_DEGREE = 3  # of the force per length along one edge of the mesh; higher terms are mostly noise


@dataclass(frozen=True)
class SupportForces:
    """The last axis of the forces is the column of the solution.

    `total` acts against positive loads, and `in_plane` is what the support exerts, as x + iy.
    A line is cut into short segments; `places` are their middles, and `along` their mean force
    per length, with any concentrated force that lies within them.
    """

    total: Array
    in_plane: Array
    places: Array
    along: Array


def _polynomials(space: Space, nodal: Array) -> tuple[Array, Array]:
    """Fit a line load to the forces (edge, node, column) at the inner nodes of each edge.

    Returns its Legendre coefficients, and its forces on the two end nodes. The end nodes are left
    out of the fit, because they also carry corner forces and the forces of other edges.
    """
    reference = space.elements.reference
    order, degree = reference.order, min(_DEGREE, reference.order - 2)
    shapes = reference.edge_values[0][:, [0, *range(3, order + 2), 1]]
    modes = legendre.legvander(2 * reference.edge_fractions - 1, degree)
    on_nodes = (shapes.T * reference.edge_weights) @ modes
    inner = reference.side_fractions
    tests = legendre.legvander(2 * inner - 1, degree).T * inner * (1 - inner)
    coefficients = np.linalg.solve(tests @ on_nodes[1:-1], tests) @ nodal[:, 1:-1]
    return coefficients, on_nodes[[0, -1]] @ coefficients


def _rigid_shares(
    space: Space, lines: dict[int, Array], points: dict[int, int], residual: Array
) -> dict[int, Array]:
    """The forces (edge, node, column) of each line, given by its edges, and of each point.

    Lines that overlap take equal parts. A concentrated force goes to the point supports at its
    place, or else in equal parts to the lines that meet there.
    """
    nodes = {index: space.edge_nodes[edges] for index, edges in lines.items()}
    sharing, at_points = np.zeros((2, space.node_count))
    for own in nodes.values():
        np.add.at(sharing, own, 1)
    np.add.at(at_points, list(points.values()), 1)
    shares, concentrated = {}, residual.copy()
    for index, own in nodes.items():
        shares[index] = residual[own] / sharing[own][..., None]
        shares[index][:, [0, -1]] = _polynomials(space, shares[index])[1]
        np.subtract.at(concentrated, own, shares[index])
    for index, own in nodes.items():
        parts = np.where(at_points[own] > 0, 0, 1 / sharing[own])
        shares[index] += parts[..., None] * concentrated[own]
    return shares | {i: concentrated[None, [node]] / at_points[node] for i, node in points.items()}


def _course(
    space: Space, path: tuple[Edge, ...], edges: Array, nodal: Array
) -> tuple[Array, Array]:
    """The midpoints of short segments of a line, and their forces per length (segment, column)."""
    coefficients, at_ends = _polynomials(space, nodal)
    # What the fit leaves over is concentrated at the ends of the edges.
    left_over = nodal[:, [0, -1]] - at_ends
    left_over += (nodal.sum(axis=1) - coefficients[:, 0] - left_over.sum(axis=1))[:, None] / 2
    integrals = legendre.legint(coefficients, scl=0.5, axis=1)
    points = space.elements.mesh.along_edges(edges, np.array([0, 0.5, 1]))
    owners = np.argmin([edge.nearest(as_pairs(points[:, 1]))[1] for edge in path], axis=0)
    spacing = sum(edge.length for edge in path) / (_SEGMENTS_PER_EDGE * min(len(path), 4))
    places, forces = [], []
    for number in np.unique(owners).tolist():
        edge, own = path[number], owners == number
        ends = edge.nearest(as_pairs(points[own][:, [0, 2]].ravel()))[0].reshape(-1, 2)
        count = max(round(edge.length * np.ptp(ends) / spacing), 1)
        borders = np.linspace(ends.min(), ends.max(), count + 1)
        run = np.diff(ends)
        shares = np.clip((borders - ends[:, :1]) / np.where(run == 0, 1e-12, run), 0, 1)
        so_far = legendre.legvander(2 * shares - 1, integrals.shape[1] - 1) @ integrals[own]
        totals = (np.where(run < 0, -1, 1)[..., None] * np.diff(so_far, axis=1)).sum(axis=0)
        # A force on the border of two segments is halved, so that symmetry is kept.
        for nudge in (-1e-7, 1e-7):
            segments = np.clip(np.searchsorted(borders, ends + nudge) - 1, 0, count - 1)
            np.add.at(totals, segments, left_over[own] / 2)
        places.append(as_complex(edge.points((borders[1:] + borders[:-1]) / 2)))
        forces.append(totals / (edge.length * (borders[1] - borders[0])))
    return np.concatenate(places), np.concatenate(forces)


def _spring_forces(system: PlateSystem, displacements: Array) -> list[Array]:
    """What the springs of each support take: (DOF, column)."""
    return [
        sum((spring.times(displacements) for spring in springs), np.zeros_like(displacements))
        for springs in system.springs_by_support
    ]


def _on_springs(system: PlateSystem, support: Support, edges: Array, displacements: Array) -> Array:
    """The forces (edge, node, column) of an elastic line."""
    shapes, weights = system.space.edge_quadrature(edges)
    matrices = support.k_w * (shapes.T * weights[:, None]) @ shapes
    return matrices @ displacements[system.space.edge_nodes[edges]]


def support_forces(solution: Solution, factors: Array) -> list[SupportForces]:
    """For each support. `factors` (load case, column) give the loads of the solution's columns."""
    system, displacements = solution.system, solution.displacements
    layout, space = system.layout, system.space
    supports, deflections = layout.plate.supports, slice(space.node_count)
    borne = forces_of_loads(system, lambda load: load in layout.borne) @ factors
    loads = forces_of_loads(system, lambda load: load not in layout.borne) @ factors + borne
    if borne[space.in_plane_dofs].any():
        # In the plane, the supports are stiff springs, which such a load only has to strain.
        borne[deflections] = 0
        displacements = displacements + system.solve(borne)
    springs = _spring_forces(system, displacements)
    residual = (loads - solution.internal_forces() - sum(springs))[deflections]

    mesh, marks = space.elements.mesh, layout.drawing.marks
    edges = {i: mesh.edges_on(layout.pieces_of(one)) for i, one in enumerate(supports) if one.path}
    lines = {i: own for i, own in edges.items() if supports[i].k_w is None}
    points = {i: marks[one] for i, one in enumerate(supports) if one.point and one.k_w is None}
    rigid = _rigid_shares(space, lines, points, residual)
    evenly = even_bearing(layout, space, loads).sum(axis=1) if layout.bears_evenly else None
    found = []
    for index, (support, spring) in enumerate(zip(supports, springs, strict=True)):
        total = spring[deflections].sum(axis=0)
        if index in rigid:
            total += rigid[index].sum(axis=(0, 1))
        in_plane = np.zeros(len(total), dtype=complex) if evenly is None else evenly[index]
        if space.membrane:
            in_plane -= (1, 1j) @ spring[space.in_plane_dofs].sum(axis=0)
        if support.point:
            places, along = np.array([complex(*support.point)]), np.zeros((0, len(total)))
        else:
            own = edges[index]
            nodal = (
                rigid[index] if index in rigid else _on_springs(system, support, own, displacements)
            )
            places, along = _course(space, support.path, own, nodal)
        found.append(SupportForces(total, in_plane, places, along))
    return found
