"""Maps whose values are all worked out beforehand."""

import re
from typing import Any, Self

import numpy as np

from ..arrays import Array
from ..maps import ENVELOPE, UTILISATION, Maps, Quantity, envelope


class StoredMaps(Maps):
    """Maps that store every value.

    The record has `nodes`, `triangles`, `combinations` and `quantities`. A quantity is a list of
    key, title, unit and whether it depends on the combination. "values KEY" is (combination, node),
    with one row if it does not. "shape KEY", or else "shape", is (combination, node, 3).
    """

    tag = "stored"
    BEYOND_UTILISATION = re.compile(f"shape |values (?!{UTILISATION})")
    """Matches the keys of the record that the map of utilisation does not need."""

    def __init__(self, record: dict[str, Any]) -> None:
        super().__init__(record)
        self.nodes, self.triangles = record["nodes"], record["triangles"]

    @classmethod
    def empty(cls, nodes: Array, triangles: Array, combinations: list[str]) -> Self:
        arrays = {"nodes": nodes.astype(np.float32), "triangles": triangles.astype(np.int32)}
        return cls(arrays | {"combinations": combinations, "quantities": []})

    def add(self, quantity: Quantity, values: Array, shape: Array | None = None) -> None:
        self._record["quantities"].append(
            [quantity.key, quantity.title, quantity.unit, quantity.by_combination]
        )
        self._record[f"values {quantity.key}"] = np.atleast_2d(values).astype(np.float32)
        if shape is not None:
            self._record[f"shape {quantity.key}"] = shape.reshape(-1, *self.nodes.shape).astype(
                np.float32
            )

    def between(self, start: float, end: float) -> Self:
        """The part within a range of x."""
        inside = (self.nodes[:, 0] >= start) & (self.nodes[:, 0] <= end)
        triangles = self.triangles[inside[self.triangles].all(axis=1)]
        used, renumbered = np.unique(triangles, return_inverse=True)
        fields = {
            key: field[:, used]
            for key, field in self._record.items()
            if key.startswith(("values", "shape"))
        }
        mesh = {"nodes": self.nodes[used], "triangles": renumbered.reshape(-1, 3).astype(np.int32)}
        return type(self)(self._record | fields | mesh)

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        return tuple(Quantity(*row) for row in self._record["quantities"])

    @property
    def combinations(self) -> tuple[str, ...]:
        return tuple(self._record["combinations"])

    def _rows(self, stored: Array, combination: str) -> Array:
        chosen = combination in self.combinations and len(stored) > 1
        return stored[[self.combinations.index(combination)]] if chosen else stored

    def values(self, key: str, combination: str = ENVELOPE, layer: str = ENVELOPE) -> Array:
        return envelope(self._rows(self._record[f"values {key}"], combination).T)

    def displacements(self, key: str, combination: str = ENVELOPE) -> Array:
        """The deformed shape of a quantity, or the first stored shape if it has none."""
        keys = (f"shape {one}" for one in (key, *(row[0] for row in self._record["quantities"])))
        stored = next((self._record[name] for name in keys if name in self._record), None)
        if stored is None:
            return np.zeros_like(self.nodes)
        return max(self._rows(stored, combination), key=lambda shape: abs(shape).max())
