"""Cuts thin rings and strips out of a mesh, where results vary fast in one direction only."""

import numpy as np

from ...arrays import Array
from .mesh import SIDES, Mesh, split_segments

RING_RATIO = 0.25


def cut_rings(mesh: Mesh, vertices: Array) -> Mesh:
    """One more ring of smaller triangles round each vertex."""
    at_first, at_last = np.isin(mesh.edges, vertices).T
    spokes = np.flatnonzero(at_first != at_last)
    return _cut(mesh, spokes, np.where(at_first[spokes], RING_RATIO, 1 - RING_RATIO))


def cut_strip(mesh: Mesh, edges: Array, width: float) -> Mesh:
    """A strip of slender triangles along straight edges, wherever the mesh is much coarser."""
    headings = np.zeros(len(mesh.points), dtype=complex)
    chords = np.diff(mesh.points[mesh.edges[edges]])
    headings[mesh.edges[edges]] = chords / abs(chords)
    first, last = headings[mesh.edges].T
    spokes = np.flatnonzero((first != 0) != (last != 0))
    heights = abs((np.diff(mesh.points[mesh.edges[spokes]])[:, 0] / (first + last)[spokes]).imag)
    tall = heights > 1.4 * width
    fractions = width / heights[tall]
    return _cut(mesh, spokes[tall], np.where(first[spokes[tall]] != 0, fractions, 1 - fractions))


def _cut(mesh: Mesh, edges: Array, fractions: Array) -> Mesh:
    """Put a point on each edge, at most two to a triangle, and join them up."""
    points = np.r_[mesh.points, mesh.along_edges(edges, fractions[:, None])[:, 0]]
    cut_point, cut_share = np.full(len(mesh.edges), -1), np.zeros(len(mesh.edges))
    cut_point[edges], cut_share[edges] = len(mesh.points) + np.arange(len(edges)), fractions
    on_sides = cut_point[mesh.sides]
    cuts = (on_sides >= 0).sum(axis=1)

    once, side = np.nonzero((on_sides >= 0) & (cuts == 1)[:, None])
    apex, middle = mesh.triangles[once, 2 - side], on_sides[once, side]
    halves = [np.c_[apex, middle, end] for end in mesh.triangles[once[:, None], SIDES[side]].T]

    twice, side = np.nonzero((on_sides < 0) & (cuts == 2)[:, None])
    a, b = mesh.triangles[twice[:, None], SIDES[side]].T
    p, q = on_sides[twice[:, None], SIDES[2 - side]].T
    short = abs(points[p] - points[b]) < abs(points[q] - points[a])
    thirds = [
        np.c_[mesh.triangles[twice, 2 - side], p, q],
        np.c_[p, q, np.where(short, b, a)],
        np.c_[a, b, np.where(short, p, q)],
    ]
    triangles = np.sort(np.concatenate([mesh.triangles[cuts == 0], *halves, *thirds]), axis=1)
    parents = mesh.parents[np.r_[np.flatnonzero(cuts == 0), np.tile(once, 2), np.tile(twice, 3)]]

    middles, along = cut_point[mesh.segment_edges], cut_share[mesh.segment_edges]
    along = np.where(mesh.segments[:, 0] < mesh.segments[:, 1], along, 1 - along)
    split = middles >= 0
    segments = split_segments(
        mesh.segments, mesh.sweeps, mesh.pieces, split, middles[split], along[split]
    )
    return Mesh(points, triangles, *segments, parents)
