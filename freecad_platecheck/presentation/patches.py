"""The connected patches of a mesh, and a lighter mesh that looks the same."""

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..engine.arrays import Array


def patches_of(node_count: int, triangles: Array) -> Array:
    """For each node, the number of its patch."""
    ends = (triangles[:, :2].ravel(), triangles[:, 1:].ravel())
    links = coo_matrix((np.ones(len(ends[0]), bool), ends), shape=(node_count, node_count))
    return connected_components(links, directed=False)[1]


def _areas(nodes: Array, triangles: Array) -> Array:
    a, b, c = nodes[triangles.T]
    return np.cross(b - a, c - a) / 2


def simplified(nodes: Array, triangles: Array, values: Array) -> tuple[Array, Array, Array]:
    """Each flat parallelogram of one value becomes two triangles, as most of a panel does."""
    nodes = nodes.astype(float)
    patches = patches_of(len(nodes), triangles)
    count, owners = patches.max() + 1, patches[triangles[:, 0]]
    some = np.zeros(count)
    some[patches] = values
    uneven = np.bincount(patches, values != some[patches], count)
    corners = np.flatnonzero(np.bincount(triangles.ravel(), minlength=len(nodes)) <= 2)
    plain = (uneven == 0) & (np.bincount(patches[corners], minlength=count) == 4)
    corners = corners[plain[patches[corners]]]
    # A grid is numbered row by row, so its first and last corners lie opposite each other.
    quads = corners[np.argsort(patches[corners], kind="stable")].reshape(-1, 4)
    halves = quads[:, [0, 2, 3]], quads[:, [0, 3, 1]]
    covered = np.bincount(owners, np.linalg.norm(_areas(nodes, triangles), axis=1), count)[plain]
    same = np.isclose(np.linalg.norm(sum(_areas(nodes, h) for h in halves), axis=1), covered, 1e-4)
    plain[plain] = same
    kept = np.concatenate([triangles[~plain[owners]], *(half[same] for half in halves)])
    used, renumbered = np.unique(kept, return_inverse=True)
    return nodes[used], renumbered.reshape(-1, 3), values[used]
