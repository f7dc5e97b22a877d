"""A spatial index of axis-aligned boxes. scipy's k-d tree indexes only points."""

import numpy as np

from ...engine.arrays import Array

_LEAF = 128


def box_of(points: Array, margin: float | Array = 0.0) -> Array:
    """The bounding box of points: its least corner, then its greatest."""
    return np.array([points.min(axis=0) - margin, points.max(axis=0) + margin])


def _leaves(members: Array, corners: Array) -> list[Array]:
    """Split boxes into small groups. Both corners count, so long boxes get their own groups."""
    if len(members) <= _LEAF:
        return [members]
    own = corners[members]
    order = members[own[:, np.ptp(own, axis=0).argmax()].argsort()]
    return [leaf for half in np.array_split(order, 2) for leaf in _leaves(half, corners)]


class Boxes:
    """An index of boxes, given as an array of the shape (count, 2, dimensions)."""

    def __init__(self, boxes: Array) -> None:
        self.boxes = boxes
        # With the greatest corner negated, one comparison tests both.
        self._keys = np.concatenate([boxes[:, 0], -boxes[:, 1]], axis=1)
        self._leaves = _leaves(np.arange(len(boxes)), self._keys)
        self._leaf_keys = np.array(
            [self._keys[leaf].min(axis=0, initial=np.inf) for leaf in self._leaves]
        )

    def meeting(self, box: Array, margin: float = 0.0) -> list[int]:
        limits = np.concatenate([box[1], -box[0]]) + margin
        if len(self._leaves) == 1:
            return list((self._keys <= limits).all(axis=1).nonzero()[0].tolist())
        near = (self._leaf_keys <= limits).all(axis=1).nonzero()[0].tolist()
        if not near:
            return []
        members = np.concatenate([self._leaves[index] for index in near])
        return sorted(members[(self._keys.take(members, axis=0) <= limits).all(axis=1)].tolist())
