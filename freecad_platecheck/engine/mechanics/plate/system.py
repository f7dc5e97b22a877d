"""The equations of a supported plate on one mesh."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...errors import AnalysisError
from ...model.plate import Support
from ...model.shapes.curves import as_pairs, place
from ..mesh.mesh import Mesh
from ..solvers.eigen import least_eigenpair
from ..solvers.sparse import ElementMatrices, Factorisation
from .discretisation.layout import Layout
from .discretisation.meshing import FINEST
from .discretisation.peak_zones import PeakZone, find_peak_zones
from .discretisation.singular_points import SingularPoint
from .element.elements import Elements
from .element.section import PlateSection
from .element.space import Space
from .in_plane import in_plane_links

_RIGID = 1e7
"""A spring this many times stiffer than the plate beside it stands for a rigid link."""
BELL = 0.2  # the bell's width over the singular point's radius
_GREATEST_RESIDUAL = 1e-3  # the share of the load that rounding errors may leave at one DOF


class PlateSystem:
    """The stiffness matrix with its supports, factorised once for all loads."""

    def __init__(
        self,
        layout: Layout,
        section: PlateSection,
        singular_points: Sequence[SingularPoint],
        mesh: Mesh,
        order: int,
        membrane: bool = False,
    ) -> None:
        self.layout, self.section, self.singular_points = layout, section, singular_points
        membrane = membrane or section.is_eccentric or layout.plate.is_loaded_in_plane
        self.space = Space(Elements(mesh, order), layout.plate.theory == "mindlin", membrane)
        self.free = np.zeros(self.space.size, dtype=bool)
        self.free[self.space.dofs] = True
        self.springs_by_support = [
            self._hold_point(support) if support.point else self._hold_line(support)
            for support in layout.plate.supports
        ]
        self.springs = [spring for springs in self.springs_by_support for spring in springs]
        if membrane:
            for index, link in in_plane_links(layout, self.space, _RIGID * section.stiffness[5, 5]):
                self.springs.append(link)
                if index is not None:
                    self.springs_by_support[index].append(link)

    @cached_property
    def plate(self) -> ElementMatrices:
        return self.space.stiffness(self.section.stiffness)

    @cached_property
    def peak_zones(self) -> tuple[list[PeakZone], ...]:
        return find_peak_zones(self.layout, self.section, self.singular_points)

    def factorised(self, plate: ElementMatrices) -> Factorisation:
        """Factorise any stiffness of the plate, such as a tangent, together with its supports."""
        return Factorisation(plate, self.space.inner, self.springs, self.free)

    @cached_property
    def _factors(self) -> Factorisation:
        try:
            return self.factorised(self.plate)
        except (RuntimeError, np.linalg.LinAlgError) as error:
            raise AnalysisError("The plate is not held: its equations are singular.") from error

    def point_weights(self, vertex: int) -> tuple[Array, Array]:
        """The nodes and weights that give the deflection at a point force or point support.

        A Mindlin plate sinks in without limit under a point, so there the point is a small bell.
        Unlike a disc it has no rim, which the mesh would have to resolve.
        """
        if not self.space.shear:
            return np.array([vertex]), np.ones(1)
        singularity = next(spot for spot in self.singular_points if spot.vertex == vertex)
        elements, width = self.space.elements, BELL * singularity.radius
        near = elements.near(singularity.at, 3 * width)
        squares = (abs(elements.points[near] - singularity.at) / width) ** 2
        under = squares.min(axis=1) < 8
        shares = np.exp(-squares[under]) * elements.weights[near[under]]
        nodes, which = np.unique(self.space.nodes[near[under]].ravel(), return_inverse=True)
        return nodes, np.bincount(
            which, (shares @ elements.reference.values).ravel()
        ) / shares.sum()

    def weights_at(self, points: Array, weights: Array) -> tuple[Array, Array]:
        """The nodes and weights that give a weighted sum of the deflections at nearby points."""
        elements = self.space.elements
        near = elements.near(points[0], abs(points - points[0]).max())
        owners = near[elements.depths(near, points).argmax(axis=0)]
        shapes = elements.reference.shapes(elements.local(owners, points[:, None])[:, 0])
        shapes *= weights[:, None]
        nodes, which = np.unique(self.space.nodes[owners].ravel(), return_inverse=True)
        return nodes, np.bincount(which, shapes.ravel())

    def _hold_point(self, support: Support) -> list[ElementMatrices]:
        nodes, weights = self.point_weights(self.layout.drawing.marks[support])
        if support.k_w is None and len(nodes) == 1:
            self.free[nodes] = False
            return []
        spring = _RIGID * self.section.stiffness[3, 3] if support.k_w is None else support.k_w
        return [ElementMatrices(nodes[None], spring * np.outer(weights, weights)[None])]

    def _hold_line(self, support: Support) -> list[ElementMatrices]:
        space, springs = self.space, []
        edges = space.elements.mesh.edges_on(self.layout.pieces_of(support))
        shapes, weights = space.edge_quadrature(edges)
        if support.k_w is not None:
            matrices = support.k_w * (shapes.T * weights[:, None]) @ shapes
            springs.append(ElementMatrices(space.edge_nodes[edges], matrices))
        else:
            self.free[space.edge_nodes[edges]] = False
            if support.type != "simple_soft":
                self.free[space.edge_shears[edges]] = False
        if support.type == "clamped":
            self.free[space.edge_rotations[edges]] = False
        elif support.k_phi:
            modes = space.elements.reference.edge_modes
            scaled = weights / weights.sum(axis=1, keepdims=True) ** 2
            matrices = support.k_phi * (modes.T * scaled[:, None]) @ modes
            springs.append(ElementMatrices(space.edge_rotations[edges], matrices))
        return springs

    def internal_forces(self, displacements: Array) -> Array:
        forces = self.plate.times(displacements)
        for spring in self.springs:
            forces += spring.times(displacements)
        return forces

    def solve(self, forces: Array) -> Array:
        """Displacements (DOF, column) under forces of the same shape."""
        displacements = self._factors.solve(forces)
        residual = abs(self.internal_forces(displacements) - forces)[self.free].max(axis=0)
        if not (residual <= _GREATEST_RESIDUAL * abs(forces).sum(axis=0)).all():
            mesh, region = self.space.elements.mesh, self.layout.plate.region
            if mesh.sizes.min() < FINEST * region.size and not self.springs:
                where = as_pairs(mesh.points[mesh.triangles[mesh.sizes.argmin(), 0]])
                raise AnalysisError(
                    f"The detail near {place(where)} is too small for a plate of this size; "
                    "leave it out, or check that part by itself."
                )
            raise AnalysisError(
                "The plate is barely held: its springs are too soft, or its supports too close "
                "together, for the equations to be solved."
            )
        return displacements

    def lowest_mode(self, *parts_of_B: ElementMatrices) -> tuple[float, Array]:
        """The least positive λ in K u = λ B u, and its u. B is a mass or a geometric stiffness."""
        # The random part lets an antisymmetric mode be found, as over two equal spans.
        start = 1 + np.random.default_rng(0).random((self.space.size, 1))

        def apply_B(vectors: Array) -> Array:
            return np.sum([part.times(vectors) for part in parts_of_B], axis=0)

        return least_eigenpair(self._factors.solve, apply_B, apply_B(start))
