"""The constraints of a plate within its own plane."""

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ..solvers.sparse import ElementMatrices
from .discretisation.bearing import Hold
from .discretisation.layout import Layout
from .element.space import Space

Condition = tuple[Array, Array]
"""Sums that must vanish, as nodes (sum, term) and complex directions of that shape."""

_POINT_LENGTH = 0.05  # a point support bears as much as a line of this share of the plate's size
_GREATEST_RESIDUAL = 1e-4  # the share of the loads that rounded input may leave out of balance


def _conditions(layout: Layout, space: Space, hold: Hold) -> list[Condition]:
    support = layout.plate.supports[hold.support]
    if support.point:
        if support.in_plane != "fixed":
            raise InputError('In its plane, a point support can only be "free" or "fixed".')
        node = np.array([[layout.drawing.marks[support]]])
        return [(node, np.array([[direction]])) for direction in (1 + 0j, 1j)]
    mesh = space.elements.mesh
    edges = mesh.edges_on(list(hold.pieces))
    nodes, chords = space.edge_nodes[edges], np.diff(mesh.points[mesh.edges[edges]])
    turns = mesh.edge_sweeps[edges, None] * np.linspace(-0.5, 0.5, nodes.shape[1])
    along = chords / abs(chords) * np.exp(1j * turns)
    if hold.way == "straight":
        if turns.any():
            raise InputError('A curved edge cannot be "straight" in its plane.')
        across = 1j * along[:, 1:].reshape(-1, 1)
        return [(np.c_[nodes[:, 1:].ravel(), nodes[:, :-1].ravel()], across * np.array([1, -1]))]
    held = {"along": [along], "across": [1j * along], "fixed": [along, 1j * along]}
    return [(nodes.reshape(-1, 1), one.reshape(-1, 1)) for one in held[hold.way]]


def _rigid_motions(space: Space) -> Array:
    """Two translations and a rotation, as complex displacements (node, motion)."""
    positions = space.node_positions - space.node_positions.mean()
    return np.c_[
        np.ones(len(positions)), np.full(len(positions), 1j), 1j * positions / abs(positions).max()
    ]


def _work(motions: Array, condition: Condition) -> Array:
    nodes, directions = condition
    return (motions[nodes] * directions.conj()[..., None]).real.sum(axis=1)


def _loose(motions: Array, conditions: list[Condition]) -> Array:
    """The combinations of rigid motions that the conditions leave free: (motion, combination)."""
    rows = np.concatenate([np.zeros((1, 3)), *(_work(motions, one) for one in conditions)])
    sizes, axes = np.linalg.eigh(rows.T @ rows)
    return axes[:, sizes < 1e-9]


def _pins(space: Space, conditions: list[Condition]) -> list[Condition]:
    """One more condition for each rigid motion that is still free. They carry no force."""
    positions, motions = space.node_positions, _rigid_motions(space)
    corners = space.elements.mesh.triangles.ravel()
    candidates = [
        (np.array([[node]]), np.array([[direction]]))
        for node in corners[
            [
                positions[corners].real.argmin(),
                positions[corners].real.argmax(),
                positions[corners].imag.argmin(),
                positions[corners].imag.argmax(),
            ]
        ]
        for direction in (1 + 0j, 1j)
    ]
    pins: list[Condition] = []
    while (loose := _loose(motions, conditions + pins)).shape[1]:
        pins.append(max(candidates, key=lambda one: np.linalg.norm(_work(motions, one) @ loose)))
    return pins


def _all_conditions(layout: Layout, space: Space) -> list[tuple[int, Condition]]:
    return [
        (hold.support, one) for hold in layout.holds for one in _conditions(layout, space, hold)
    ]


def in_plane_links(
    layout: Layout, space: Space, spring: float
) -> list[tuple[int | None, ElementMatrices]]:
    """Stiff springs for the in-plane conditions, each with the index of its support, if any."""
    held = _all_conditions(layout, space)
    pins = [(None, pin) for pin in _pins(space, [condition for _, condition in held])]
    links = []
    for support, (nodes, directions) in (*held, *pins):
        weights = np.c_[directions.real, directions.imag]
        dofs = np.c_[space.in_plane_dofs[nodes, 0], space.in_plane_dofs[nodes, 1]]
        links.append(
            (support, ElementMatrices(dofs, spring * weights[:, :, None] * weights[:, None]))
        )
    return links


def _pushes(space: Space, forces: Array) -> Array:
    return forces[space.in_plane_dofs[:, 0]] + 1j * forces[space.in_plane_dofs[:, 1]]


def even_bearing(layout: Layout, space: Space, forces: Array) -> Array:
    """Reactions that balance the forces (DOF, column), as x + iy: (support, node, column).

    They are spread as in a weld or a group of bolts. Being forces, they do not stiffen the plate.
    """
    plate = layout.plate
    weights = np.zeros((len(plate.supports), space.node_count))
    for own, support in zip(weights, plate.supports, strict=True):
        if support.point:
            own[layout.drawing.marks[support]] = _POINT_LENGTH * plate.region.size
        else:
            edges = space.elements.mesh.edges_on(layout.pieces_of(support))
            shapes, lengths = space.edge_quadrature(edges)
            np.add.at(own, space.edge_nodes[edges], lengths @ shapes)
    motions = _rigid_motions(space)
    stiffness = (motions.conj().T * weights.sum(axis=0) @ motions).real
    mixes = np.linalg.solve(stiffness, (motions.conj().T @ _pushes(space, forces)).real)
    return -weights[..., None] * (motions @ mixes)


def require_held_in_plane(layout: Layout, space: Space, forces: Array) -> None:
    """Forces (DOF, load case) must do no work in any rigid motion that is left free."""
    motions = _rigid_motions(space)
    loose = motions @ _loose(motions, [one for _, one in _all_conditions(layout, space)])
    pushes = _pushes(space, forces)
    residual = np.linalg.norm((loose.conj().T @ pushes).real, axis=0)
    if (residual > _GREATEST_RESIDUAL * abs(pushes).sum(axis=0)).any():
        raise InputError(
            "The supports do not hold the plate against the loads in its plane: it would slide "
            'or turn. Make the supports that bear these loads "fixed" in the plane.'
        )
