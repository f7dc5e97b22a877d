"""The shape of each curved triangle, and polynomials in x and y on it."""

from functools import cached_property

import numpy as np

from ....arrays import Array
from ...mesh.mesh import SIDES, Mesh
from .reference import reference


class Elements:
    """Isoparametric triangles.

    Results are polynomials in the coordinates of the straight triangle through the corners, which
    are linear in x and y. So they can be read at any point without inverting the curved map.
    """

    def __init__(self, mesh: Mesh, order: int) -> None:
        self.mesh, self.reference = mesh, reference(order)
        corners = mesh.points[mesh.triangles]
        self._origins = corners[:, 0]
        axes = corners[:, 1:] - corners[:, :1]
        twice_area = (axes[:, 0].conj() * axes[:, 1]).imag
        self.handedness = np.sign(twice_area)
        self.local_gradients = np.c_[-1j * axes[:, 1], 1j * axes[:, 0]] / twice_area[:, None]
        """The gradients of the two straight coordinates, as complex vectors."""

        local = self.reference.nodes
        self.nodes = axes[:, :1] * local.real + axes[:, 1:] * local.imag
        """From the first corner: far from the origin, small triangles would lose their digits."""
        self.curved = np.flatnonzero(mesh.edge_sweeps[mesh.sides].any(axis=1))
        self.jacobians = abs(twice_area)
        """Of the straight triangles, on which the polynomials are orthogonal."""
        self._bend_sides()
        self.nodes_at = self.nodes + self._origins[:, None]
        self.points = self.nodes_at @ self.reference.values.T
        self.tangents = np.tensordot(self.nodes, self.reference.gradients, (1, 2))
        """The derivatives of the map at each quadrature point: (element, point, direction)."""
        jacobian = (self.tangents[..., 0].conj() * self.tangents[..., 1]).imag
        self.weights = jacobian * self.handedness[:, None] * self.reference.weights
        self.basis = np.tile(self.reference.basis, (len(self), 1, 1))
        self.basis[self.curved] = self.polynomials(self.curved, self.points[self.curved])

    def __len__(self) -> int:
        return len(self.mesh.triangles)

    def _bend_sides(self) -> None:
        """Move the nodes onto each arc, with a smooth blend that keeps the order of accuracy."""
        local = self.reference.nodes
        barycentric = np.stack([1 - local.real - local.imag, local.real, local.imag])
        for side, (first, last) in enumerate(barycentric[SIDES]):
            edges = self.mesh.sides[:, side]
            curved = np.flatnonzero(self.mesh.edge_sweeps[edges])
            if len(curved):
                fraction = np.clip((1 + last - first) / 2, 1e-3, 1 - 1e-3)
                ends = self.mesh.points[self.mesh.edges[edges[curved]]]
                chord = ends[:, :1] + (ends[:, 1:] - ends[:, :1]) * fraction
                rise = self.mesh.along_edges(edges[curved], fraction) - chord
                self.nodes[curved] += rise * first * last / (fraction * (1 - fraction))

    def local(self, elements: Array, points: Array) -> Array:
        """The straight coordinates of points (element, point), as complex numbers."""
        offsets = points - self._origins[elements, None]
        gradients = self.local_gradients[elements].conj()
        return (gradients[:, :1] * offsets).real + 1j * (gradients[:, 1:] * offsets).real

    def polynomials(self, elements: Array, points: Array) -> Array:
        return self.reference.polynomials(self.local(elements, points))

    def positions(self, elements: Array, local: Array) -> Array:
        """Where the same points of the reference triangle land in each element."""
        return self.nodes_at[elements] @ self.reference.shapes(local).T

    def depths(self, elements: Array, points: Array) -> Array:
        """How deep each point lies in each straight triangle; negative outside."""
        local = self.local(elements, points[None, :])
        return np.minimum(np.minimum(local.real, local.imag), 1 - local.real - local.imag)

    def near(self, point: complex, reach: float) -> Array:
        """The elements that may come within a distance of a point."""
        return np.flatnonzero(abs(self._origins - point) <= reach + 1.2 * self.mesh.sizes)

    @cached_property
    def gram(self) -> Array:
        """The Gram matrix of each element: the integrals of the products of its polynomials."""
        return (self.basis * self.weights[..., None]).transpose(0, 2, 1) @ self.basis

    def solve_curved(self, moments: Array) -> Array:
        """As `solve_gram`, for the curved elements alone: (element, polynomial, column)."""
        basis = self.basis[self.curved, :, : moments.shape[1]]
        gram = (basis * self.weights[self.curved, :, None]).transpose(0, 2, 1) @ basis
        return np.linalg.inv(gram) @ moments

    def solve_gram(self, moments: Array) -> Array:
        """The L2 projection: coefficients from the integrals (element, polynomial, ...) of a
        function against the polynomials."""
        count = moments.shape[1]
        flat = moments.reshape(len(self), count, -1)
        coefficients = flat / self.jacobians[:, None, None]
        coefficients[self.curved] = self.solve_curved(flat[self.curved])
        return coefficients.reshape(moments.shape)

    def fit(self, values: Array) -> Array:
        """Polynomial coefficients from values (element, quadrature point, column)."""
        return self.solve_gram(self.basis.transpose(0, 2, 1) @ (self.weights[..., None] * values))

    @cached_property
    def derivatives(self) -> Array:
        """Matrices (element, polynomial, polynomial) that apply d/dx + i d/dy to coefficients."""
        count = self.reference.strain_count
        matrices = self.reference.derivatives[:, :count, :count]
        return np.tensordot(self.local_gradients, matrices, 1)
