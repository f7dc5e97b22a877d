"""The plate element: its degrees of freedom (DOFs) and its matrices.

It is the hybridised Hellan-Herrmann-Johnson triangle (Arnold and Brezzi, 1985). For Mindlin plates
a shear strain is added, as in the TDNNS method (Pechstein and Schöberl, Numerische Mathematik 137,
2017). An element of order p has these DOFs:

    field                degree  continuity    DOFs
    deflection w         p       C0            (p + 1)(p + 2) / 2 nodal values
    edge rotation θ_n    p − 1   one per edge  p Legendre coefficients on each edge
    shear strain γ       p − 1   tangential    p on each edge, p (p − 2) inside; Mindlin only
    displacements u, v   p       C0            two at each node of w; only with membrane action

`strains.py` gives the strains ε = B d of the DOFs d. The element's stiffness is ∫ Bᵀ C B dA, where
C is the stiffness of the section. Kirchhoff plates need no C1 functions, Mindlin plates do not
lock, and a rigid support simply constrains DOFs.

The element is written here because numpy and scipy have none, and a finite element library would be
one more package to install into FreeCAD.
"""

from functools import cached_property

import numpy as np

from ....arrays import Array
from ...solvers.sparse import BATCH, ElementMatrices
from .elements import Elements
from .strains import curved_moments, straight_mixes, straight_terms


def geometric_stiffness(slopes: Array, weighted_forces: Array) -> Array:
    """K_G = ∫ ∇Nᵀ n ∇N dA of each element, for the shape functions N of the deflection.

    `slopes` are those of `Space`. `weighted_forces` (3, element, point) are n_x, n_y and n_xy,
    positive in tension, times the weights of the quadrature.
    """
    (d_x, d_y), (n_x, n_y, n_xy) = slopes, weighted_forces[..., None]
    matrices = d_x.transpose(0, 2, 1) @ (n_x * d_x + n_xy * d_y)
    return matrices + d_y.transpose(0, 2, 1) @ (n_xy * d_x + n_y * d_y)


class Space:
    """Numbers the DOFs: nodal deflections, edge rotations, any shear strains, then any u and v."""

    def __init__(self, elements: Elements, shear: bool, membrane: bool = False) -> None:
        self.elements, self.shear, self.membrane = elements, shear, membrane
        mesh, order = elements.mesh, elements.reference.order
        self.size = len(mesh.points)
        inner_edge_nodes = self._number(len(mesh.edges), order - 1)
        inner_nodes = self._number(len(elements), (order - 1) * (order - 2) // 2)
        self.node_count = self.size
        self.edge_nodes = np.c_[mesh.edges[:, 0], inner_edge_nodes, mesh.edges[:, 1]]
        self.nodes = np.c_[mesh.triangles, self._per_element(inner_edge_nodes), inner_nodes]
        self.edge_rotations = self._number(len(mesh.edges), order)
        blocks = [self.nodes, self._per_element(self.edge_rotations)]
        self.edge_shears = self._number(len(mesh.edges), order if shear else 0)
        inner = inner_nodes[0]
        if shear:
            inner_shears = self._number(len(elements), order * (order - 2))
            inner = np.r_[inner, inner_shears[0]]
            blocks += [self._per_element(self.edge_shears), inner_shears]
        self.in_plane_dofs = self._number(self.node_count, 2 if membrane else 0)
        """The DOFs u and v of each node."""
        if membrane:
            inner = np.r_[inner, self.in_plane_dofs[inner_nodes[0]].ravel()]
            blocks += [self.in_plane_dofs[self.nodes, 0], self.in_plane_dofs[self.nodes, 1]]
        self.dofs = np.concatenate(blocks, axis=1)
        self.inner = np.isin(self.dofs[0], inner)
        """Which DOFs of an element no other element shares."""
        self.rows = np.flatnonzero(np.repeat([True, shear, membrane], [3, 2, 3]))
        """Which of the eight strains of a section this space has."""

    def _number(self, count: int, each: int) -> Array:
        start, self.size = self.size, self.size + count * each
        return np.arange(start, self.size).reshape(count, each)

    def _per_element(self, per_edge: Array) -> Array:
        return per_edge[self.elements.mesh.sides].reshape(len(self.elements), -1)

    @cached_property
    def node_positions(self) -> Array:
        positions = np.zeros(self.node_count, dtype=complex)
        positions[self.nodes] = self.elements.nodes_at
        return positions

    @cached_property
    def _straight(self) -> tuple[Array, Array]:
        parts = self.shear, self.membrane
        order = self.elements.reference.order
        return straight_mixes(self.elements, *parts), straight_terms(order, *parts)

    @cached_property
    def _curved(self) -> tuple[Array, Array]:
        """For the curved elements: the integrals of B against the polynomials, and B itself."""
        moments = curved_moments(self.elements, self.shear, self.membrane)
        flat = moments.reshape(*moments.shape[:2], moments.shape[2] * moments.shape[3])
        return moments, self.elements.solve_curved(flat).reshape(moments.shape)

    @cached_property
    def strains(self) -> Array:
        """The matrix B as polynomial coefficients: (element, polynomial, strain, local DOF)."""
        strains = np.ascontiguousarray(np.tensordot(*self._straight, 1).swapaxes(1, 2))
        strains[self.elements.curved] = self._curved[1]
        return strains

    def strains_of(self, displacements: Array) -> Array:
        """The strains B d, without storing B: (element, polynomial, strain, column)."""
        (mixes, terms), own = self._straight, displacements[self.dofs]
        by_term = np.tensordot(own, terms, (1, 2))
        strains = (mixes[:, None] @ by_term).transpose(0, 3, 2, 1)
        strains[self.elements.curved] = self._curved[1] @ own[self.elements.curved, None]
        return strains

    def stiffness(self, section: Array) -> ElementMatrices:
        elements, size = self.elements, self.dofs.shape[1]
        (mixes, terms), section = self._straight, section[np.ix_(self.rows, self.rows)]
        roots = np.linalg.cholesky(section).T @ mixes * np.sqrt(elements.jacobians)[:, None, None]
        matrices, terms = np.empty((len(elements), size, size)), terms.reshape(len(terms), -1)
        for start in range(0, len(elements), BATCH):
            batch = roots[start : start + BATCH]
            root = (batch.reshape(-1, len(terms)) @ terms).reshape(len(batch), -1, size)
            np.matmul(root.transpose(0, 2, 1), root, out=matrices[start : start + BATCH])
        if len(elements.curved):
            (moments, strains), shape = self._curved, (len(elements.curved), -1, size)
            stresses = (section @ strains).reshape(shape)
            matrices[elements.curved] = moments.reshape(shape).transpose(0, 2, 1) @ stresses
        return ElementMatrices(self.dofs, matrices)

    def mass(self, per_area: float | Array) -> ElementMatrices:
        """The consistent mass matrix of the deflection. Rotary inertia is left out."""
        values = self.elements.reference.values
        weighted = values.T * (per_area * self.elements.weights)[:, None]
        return ElementMatrices(self.nodes, weighted @ values)

    @cached_property
    def slopes(self) -> Array:
        """The gradients of the nodal shape functions: (x or y, element, quadrature point, node)."""
        elements, reference = self.elements, self.elements.reference
        cofactors = 1j * elements.tangents[..., ::-1] * np.array([-1, 1])
        cofactors *= (elements.handedness[:, None] * reference.weights / elements.weights)[
            ..., None
        ]
        return np.moveaxis(
            np.stack([cofactors.real, cofactors.imag], axis=2) @ reference.gradients, 2, 0
        )

    def edge_quadrature(self, edges: Array) -> tuple[Array, Array]:
        """The shape functions of an edge's nodes (point, node), and weights (edge, point)."""
        mesh, reference = self.elements.mesh, self.elements.reference
        nodes = [0, *range(3, reference.order + 2), 1]
        chords = abs(np.diff(mesh.points[mesh.edges[edges]]))
        lengths = chords / np.sinc(mesh.edge_sweeps[edges, None] / (2 * np.pi))
        return reference.edge_values[0][:, nodes], lengths * reference.edge_weights
