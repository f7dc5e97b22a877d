"""Delaunay refinement (Ruppert, 1995), inserting many points in each round.

scipy gives the Delaunay triangulation, but cannot follow lines and arcs or refine a mesh. FreeCAD's
meshers are not used, because the engine must run without FreeCAD.
"""

import math
from collections.abc import Callable
from itertools import combinations, pairwise

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import Delaunay, cKDTree

from ...arrays import Array
from ...errors import AnalysisError
from ...model.shapes.curves import along_arcs, as_complex, as_pairs, place
from .drawing import BOUNDARY, Drawing
from .mesh import Mesh, pair_keys, split_segments

SizeLimit = Callable[[Array], Array]
"""The longest side allowed to triangles with these centroids."""

MOST_POINTS = 20000
_MOST_ROUNDS = 120
_GREATEST_SWEEP = math.radians(30.1)
_LEAST_SWEEP = math.radians(2)
_GREATEST_SKEW = 1.25  # circumradius over shortest side: no angle below 23.6°
_OPPOSITE = np.array([(1, 2), (2, 0), (0, 1)])


class Mesher:
    """Keeps its points, so that a mesh can be refined further."""

    def __init__(self, drawing: Drawing, size: float) -> None:
        self._drawing = drawing
        self._on_boundary = np.array([BOUNDARY in piece.labels for piece in drawing.pieces])
        points, sweeps, pieces = list(as_complex(drawing.vertices)), [], []
        segments: list[tuple[int, int]] = []
        owners = [-1] * len(points)
        for index, piece in enumerate(drawing.pieces):
            edge = piece.edge
            count = math.ceil(max(edge.length / size, abs(edge.sweep) / _GREATEST_SWEEP))
            chain = [piece.first, *range(len(points), len(points) + count - 1), piece.last]
            points += [complex(*edge.point(step / count)) for step in range(1, count)]
            owners += [index] * (count - 1)
            segments += pairwise(chain)
            sweeps += [edge.sweep / count] * count
            pieces += [index] * count
        self._points, self._owners = np.array(points), np.array(owners)
        self._segments, self._sweeps = np.array(segments), np.array(sweeps)
        self._pieces = np.array(pieces)
        self._find_sharp_wedges()

    def _find_sharp_wedges(self) -> None:
        """Find the sharp angles between lines. Refinement cannot improve them, so it skips them."""
        vertices, pairs = [], []
        for vertex, spokes in enumerate(self._drawing.spokes()):
            for (a, first), (b, second) in combinations(spokes, 2):
                if min(b - a, math.tau - (b - a)) < math.radians(59):
                    vertices.append(vertex)
                    pairs.append((first, second))
        self._sharp_vertices = np.array(vertices, dtype=int)
        self._sharp_pairs = pair_keys(np.array(pairs, dtype=int).reshape(-1, 2))

    def refine(self, limit: SizeLimit) -> Mesh:
        """Add points until every triangle is well shaped and small enough."""
        for _ in range(_MOST_ROUNDS):
            if len(self._points) > MOST_POINTS:
                break
            triangles, neighbours = self._delaunay()
            keys = pair_keys(triangles[:, _OPPOSITE])
            unsound = ~np.isin(pair_keys(self._segments), keys) | self._crowded_arcs()
            if unsound.any():
                self._split(unsound)
                continue
            triangles = triangles[self._inside(triangles, neighbours, keys)]
            if not self._improve(triangles, limit):
                return Mesh(
                    self._points,
                    np.sort(triangles, axis=1),
                    self._segments,
                    self._sweeps,
                    self._pieces,
                    np.arange(len(triangles)),
                )
        lengths = abs(np.diff(self._points[self._segments], axis=1)[:, 0])
        worst = as_pairs(self._points[self._segments[lengths.argmin(), 0]])
        raise AnalysisError(
            f"The plate cannot be meshed with {MOST_POINTS} points. It is finest near "
            f"{place(worst)}: close any narrow gap between edges, supports and loads there, "
            "or leave out small details."
        )

    def _delaunay(self) -> tuple[Array, Array]:
        # Four far points keep straight edges off the hull, where Qhull makes flat triangles.
        scaled = (self._points - self._points.mean()) / self._drawing.region.size
        found = Delaunay(as_pairs(np.r_[scaled, 4 + 4j, -4 + 4j, -4 - 4j, 4 - 4j]))
        return found.simplices, found.neighbors

    def _crowded_arcs(self) -> Array:
        """Arcs with a point so near that it might lie between the arc and its chord."""
        crowded = abs(self._sweeps) > _LEAST_SWEEP
        if crowded.any():
            first, last = self._points[self._segments[crowded]].T
            nearest = cKDTree(as_pairs(self._points)).query(as_pairs((first + last) / 2))[0]
            crowded[crowded] = nearest < 0.495 * abs(last - first)
        return crowded

    def _inside(self, triangles: Array, neighbours: Array, keys: Array) -> Array:
        """Find the triangles on the plate. The boundary parts all triangles into connected
        areas."""
        walls = self._segments[self._on_boundary[self._pieces]]
        joined = (neighbours >= 0) & ~np.isin(keys, pair_keys(walls))
        targets = np.where(joined, neighbours, np.arange(len(keys))[:, None]).ravel()
        starts = np.arange(0, len(targets) + 1, 3)
        links = csr_matrix((np.ones(len(targets)), targets, starts), (len(keys),) * 2)
        areas = connected_components(links, directed=False)[1]
        # Qhull's triangles run anticlockwise, as does the boundary round the material.
        ends = triangles[:, _OPPOSITE]
        left_of_wall = (ends == walls[0]).all(axis=2).any(axis=1)
        return areas == areas[left_of_wall.argmax()]

    def _improve(self, triangles: Array, limit: SizeLimit) -> bool:
        """Insert the circumcentres of poor triangles; false if there are none."""
        corners = self._points[triangles]
        b, c = corners[:, 1] - corners[:, 0], corners[:, 2] - corners[:, 0]
        offsets = (b * abs(c) ** 2 - c * abs(b) ** 2) / (b * c.conj() - c * b.conj())
        radii, centroids = abs(offsets), corners.mean(axis=1)
        lengths = abs(corners[:, _OPPOSITE[:, 0]] - corners[:, _OPPOSITE[:, 1]])
        shortest = np.take_along_axis(triangles, _OPPOSITE[lengths.argmin(axis=1)], axis=1)
        in_wedge = np.isin(pair_keys(self._owners[shortest]), self._sharp_pairs)
        skewed = (radii > _GREATEST_SKEW * lengths.min(axis=1)) & ~in_wedge
        poor = np.flatnonzero(skewed | (lengths.max(axis=1) > limit(centroids)))
        split = self._pinching_arcs(triangles)
        if len(poor):
            poor = poor[np.argsort(-radii[poor], kind="stable")]
            centres = corners[poor, 0] + offsets[poor]
            radii = radii[poor]
            # A centre off the plate gives way to the middle of the longest side.
            off = ~self._drawing.region.contains(as_pairs(centres))
            longest = _OPPOSITE[lengths[poor[off]].argmax(axis=1)]
            centres[off] = np.take_along_axis(corners[poor[off]], longest, axis=1).mean(axis=1)
            radii[off] = lengths[poor[off]].max(axis=1) / 2
            segments, encroaching = self._encroached(centres)
            split[segments] = True
            self._insert(np.delete(centres, encroaching), np.delete(radii, encroaching))
        self._split(split)
        return bool(len(poor) or split.any())

    def _pinching_arcs(self, triangles: Array) -> Array:
        """Arcs that bulge so far into a triangle that they nearly close one of its angles."""
        pinching = np.zeros(len(self._segments), dtype=bool)
        arcs = np.flatnonzero(abs(self._sweeps) > _LEAST_SWEEP)
        if len(arcs):
            arcs = arcs[np.argsort(pair_keys(self._segments[arcs]))]
            arc_keys, keys = pair_keys(self._segments[arcs]), pair_keys(triangles[:, _OPPOSITE])
            rows, apexes = np.nonzero(np.isin(keys, arc_keys))
            arc = arcs[np.searchsorted(arc_keys, keys[rows, apexes])]
            first, last = self._points[self._segments[arc]].T
            apex = (self._points[triangles[rows, apexes]] - first) / (last - first)
            angle = np.minimum(abs(np.angle(apex)), abs(np.angle(1 - apex)))
            inwards = apex.imag * self._sweeps[arc] < 0
            pinching[arc[inwards & (angle < 0.9 * abs(self._sweeps[arc]))]] = True
        return pinching

    def _encroached(self, points: Array) -> tuple[Array, Array]:
        """Pairs of a segment and a point that lies within its diametral circle."""
        first, last = self._points[self._segments].T
        tree = cKDTree(as_pairs(points))
        found = tree.query_ball_point(as_pairs((first + last) / 2), 0.4999 * abs(last - first))
        counts = [len(near) for near in found]
        near = np.array([index for indices in found for index in indices], dtype=int)
        return np.repeat(np.arange(len(counts)), counts), near

    def _insert(self, centres: Array, radii: Array) -> None:
        """Insert circumcentres. Of those that lie close together, only the first is taken."""
        if not len(centres):
            return
        pairs = as_pairs(centres)
        taken = np.ones(len(pairs), dtype=bool)
        for index, rivals in enumerate(cKDTree(pairs).query_ball_point(pairs, 0.9 * radii)):
            if taken[index]:
                taken[rivals] = False
                taken[index] = True
        self._points = np.r_[self._points, centres[taken]]
        self._owners = np.r_[self._owners, np.full(taken.sum(), -1)]

    def _split(self, split: Array) -> None:
        if not split.any():
            return
        first, last = self._points[self._segments[split]].T
        # Beside a sharp wedge, points go at the same distances on both its lines.
        sharp_first, sharp_last = np.isin(self._segments[split], self._sharp_vertices).T
        half = abs(last - first) / 2
        shell = 0.5 * 2 ** np.round(np.log2(half)) / half
        fractions = np.where(
            sharp_first == sharp_last, 0.5, np.where(sharp_first, shell, 1 - shell)
        )
        middles = len(self._points) + np.arange(len(fractions))
        self._points = np.r_[self._points, along_arcs(first, last, self._sweeps[split], fractions)]
        self._owners = np.r_[self._owners, self._pieces[split]]
        self._segments, self._sweeps, self._pieces = split_segments(
            self._segments, self._sweeps, self._pieces, split, middles, fractions
        )
