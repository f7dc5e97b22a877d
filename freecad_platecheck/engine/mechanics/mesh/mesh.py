"""The triangle mesh."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...arrays import Array
from ...model.shapes.curves import along_arcs

SIDES = np.array([(0, 1), (0, 2), (1, 2)])
"""The corners that each side of a triangle joins."""


def pair_keys(pairs: Array) -> Array:
    """One sortable integer for each unordered pair of point numbers."""
    return (pairs.min(axis=-1).astype(np.int64) << 32) + pairs.max(axis=-1)


@dataclass(frozen=True)
class Mesh:
    """Points are complex numbers, and start with the vertices of the drawing.

    Each triangle lists its corners in rising order, so that neighbours agree on the direction of
    the edge between them. `segments` are the edges that lie on a piece of the drawing.
    `parents` names the triangle of the ungraded mesh that each triangle was cut from.
    """

    points: Array
    triangles: Array
    segments: Array
    sweeps: Array
    pieces: Array
    parents: Array

    @cached_property
    def _edge_table(self) -> tuple[Array, Array]:
        keys, sides = np.unique(pair_keys(self.triangles[:, SIDES]), return_inverse=True)
        return keys, sides.reshape(-1, 3)

    @cached_property
    def edges(self) -> Array:
        """The two points of each edge, in rising order."""
        keys = self._edge_table[0]
        return np.stack([keys >> 32, keys & 0xFFFFFFFF], axis=1)

    @property
    def sides(self) -> Array:
        """The three edges of each triangle."""
        return self._edge_table[1]

    @cached_property
    def segment_edges(self) -> Array:
        return np.searchsorted(self._edge_table[0], pair_keys(self.segments))

    @cached_property
    def edge_sweeps(self) -> Array:
        sweeps = np.zeros(len(self.edges))
        rising = self.segments[:, 0] < self.segments[:, 1]
        sweeps[self.segment_edges] = np.where(rising, self.sweeps, -self.sweeps)
        return sweeps

    @cached_property
    def sizes(self) -> Array:
        """The longest side of each triangle."""
        ends = self.points[self.triangles[:, SIDES]]
        return abs(ends[..., 1] - ends[..., 0]).max(axis=1)

    def edges_on(self, pieces: list[int]) -> Array:
        return self.segment_edges[np.isin(self.pieces, pieces)]

    def along_edges(self, edges: Array, fractions: Array) -> Array:
        """Points at fractions of the true line or arc of each edge: (edge, fraction)."""
        ends = self.points[self.edges[edges]]
        return along_arcs(ends[:, :1], ends[:, 1:], self.edge_sweeps[edges, None], fractions)


def split_segments(
    segments: Array, sweeps: Array, pieces: Array, split: Array, middles: Array, fractions: Array
) -> tuple[Array, Array, Array]:
    """Replace each chosen segment by two that meet in a new point."""
    first, last = segments[split].T
    return (
        np.concatenate([segments[~split], np.c_[first, middles], np.c_[middles, last]]),
        np.r_[sweeps[~split], sweeps[split] * fractions, sweeps[split] * (1 - fractions)],
        np.r_[pieces[~split], pieces[split], pieces[split]],
    )
