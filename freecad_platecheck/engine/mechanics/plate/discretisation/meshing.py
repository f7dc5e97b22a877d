"""The meshes of one plate, graded towards its singular points and boundary layers."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.spatial import cKDTree

from ....arrays import Array
from ....errors import AnalysisError
from ....model.plate import Support
from ....model.shapes.curves import as_pairs
from ...mesh.drawing import BOUNDARY, Piece
from ...mesh.grading import cut_rings, cut_strip
from ...mesh.mesh import Mesh
from ...mesh.mesher import Mesher, SizeLimit
from ..element.section import SHEAR, PlateSection
from .layout import Layout
from .singular_points import SingularPoint

MOST_ELEMENTS = 12000
FINEST = 2e-4
"""In elements below this share of the plate's size, rounding errors outgrow what is gained."""


class PlateMeshing:
    """`mesh` is the current mesh."""

    def __init__(
        self, layout: Layout, section: PlateSection, singular_points: Sequence[SingularPoint]
    ) -> None:
        self._singular_points = singular_points
        self._finest = FINEST * layout.plate.region.size
        self._size = 0.6 * math.sqrt(layout.plate.region.area)
        self._mesher = Mesher(layout.drawing, self._size)
        # Along a free or soft edge of a Mindlin plate, the twisting moment dies out in a layer.
        softest = np.linalg.eigvalsh(section.stiffness[SHEAR, SHEAR])[0]
        decay = math.sqrt(section.stiffness[2, 2] / softest)
        # What leaks past one strip of a thin layer would spoil the far larger elements behind it.
        thin = decay < 0.01 * self._size
        self._strip_widths = (8 * decay, 3 * decay) if thin else (5 * decay,)
        at_ends = (5 if thin else 10) * decay
        pieces = layout.drawing.pieces if layout.plate.theory == "mindlin" else ()
        self._layered = [index for index, piece in enumerate(pieces) if _has_layer(piece)]
        self._hinge_width = 0.0
        self._hinged = {
            i: one.edge for i, one in enumerate(layout.drawing.pieces) if _may_hinge(one)
        }
        # A grain carries the disturbance from a singular point along a narrow band.
        finest = 3 if section.is_isotropic else 0.7
        self._foci = [(spot.at, finest * spot.radius) for spot in singular_points]
        for edge in (pieces[index].edge for index in self._layered):
            self._foci += [(complex(*end), at_ends) for end in (edge.start, edge.end)]
        self.mesh = self._graded(self._first_sizes)

    def shrink(self, factors: Array) -> None:
        """Make each element smaller by its factor, where that is below 1."""
        least = np.ones(len(self._plain.triangles))
        np.minimum.at(least, self.mesh.parents, factors)
        sizes = np.where(least < 1, np.maximum(least * self._plain.sizes, self._finest), np.inf)
        tree = cKDTree(as_pairs(self._plain.points[self._plain.triangles].mean(axis=1)))
        self.mesh = self._graded(lambda centroids: sizes[tree.query(as_pairs(centroids))[1]])

    def limit(self, sizes: SizeLimit) -> None:
        """Make the elements no larger than a function of their centroids."""
        self.mesh = self._graded(sizes)

    def allow_hinges(self, width: float) -> None:
        """Add a strip of narrow elements along clamped edges and inner supports, for plastic
        hinges."""
        self._hinge_width = width

        def sizes(centroids: Array) -> Array:
            limits = np.full(len(centroids), np.inf)
            for arc in (edge for edge in self._hinged.values() if edge.bulge):
                chord = 2 * math.sqrt(arc.radius * width)  # whose rise fits in the strip
                limits = np.minimum(
                    limits, np.maximum(chord, 2 * arc.nearest(as_pairs(centroids))[1])
                )
            return limits

        self.limit(sizes)

    def _first_sizes(self, centroids: Array) -> Array:
        sizes = np.full(len(centroids), 1.5 * self._size)
        for focus, finest in self._foci:
            sizes = np.minimum(sizes, np.maximum(finest, 1.7 * abs(centroids - focus)))
        return sizes

    def _graded(self, limit: SizeLimit) -> Mesh:
        mesh = self._plain = self._mesher.refine(limit)
        for width in self._strip_widths if self._layered else ():
            mesh = cut_strip(mesh, mesh.edges_on(self._layered), width)
        if self._hinge_width and self._hinged:
            edges = mesh.edges_on(list(self._hinged))
            # The inner side of a strip is straight, and has to stay clear of an arc.
            chords = abs(np.diff(mesh.points[mesh.edges[edges]]))[:, 0]
            rise = (chords * abs(mesh.edge_sweeps[edges])).max() / 8
            mesh = cut_strip(mesh, edges, max(self._hinge_width, 2 * rise))
        for ring in range(max((spot.rings for spot in self._singular_points), default=0)):
            mesh = cut_rings(
                mesh, np.array([s.vertex for s in self._singular_points if s.rings > ring])
            )
        if len(mesh.triangles) > MOST_ELEMENTS:
            raise AnalysisError(
                f"The plate needs more than {MOST_ELEMENTS} elements; leave out small holes "
                "and details, or check it in parts."
            )
        return mesh


def _may_hinge(piece: Piece) -> bool:
    supports = [label for label in piece.labels if isinstance(label, Support)]
    return any(
        one.type == "clamped" or one.k_phi or BOUNDARY not in piece.labels for one in supports
    )


def _has_layer(piece: Piece) -> bool:
    supports = [label for label in piece.labels if isinstance(label, Support)]
    twists = all(support.type == "simple_soft" or support.k_w is not None for support in supports)
    return BOUNDARY in piece.labels and twists and not piece.edge.bulge
