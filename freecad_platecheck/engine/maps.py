"""Fields on a mesh, in the one form that every view understands."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar

import numpy as np

from .arrays import Array

UTILISATION = "utilisation"
ENVELOPE = "envelope"


@dataclass(frozen=True)
class Quantity:
    """Something that can be shown in colour."""

    key: str
    title: str
    unit: str = ""
    by_combination: bool = True
    by_layer: bool = False
    classes: tuple[str, ...] = ()
    """The names of discrete states. If there are any, each value is an index into them."""


@dataclass(frozen=True)
class Marker:
    """A place worth a sign on the model, such as a corner where stress is averaged."""

    at: tuple[float, float]
    radius: float


class Maps(ABC):
    """Values at the nodes of a triangle mesh, worked out on demand from what was solved.

    Nodes have three coordinates in the frame of the case, the third one pointing out of the top
    face. Documents store `tag` and `record()`, so both are part of the file format.
    """

    tag: ClassVar[str]
    nodes: Array
    triangles: Array
    markers: tuple[Marker, ...] = ()

    def __init__(self, record: dict[str, Any]) -> None:
        self._record = record

    @property
    @abstractmethod
    def quantities(self) -> tuple[Quantity, ...]:
        """What can be shown, utilisation first."""

    @property
    def combinations(self) -> tuple[str, ...]:
        return ()

    @property
    def layers(self) -> tuple[str, ...]:
        return ()

    @abstractmethod
    def values(self, key: str, combination: str = ENVELOPE, layer: str = ENVELOPE) -> Array:
        """One value per node. An envelope keeps the value of greatest magnitude."""

    def displacements(self, key: str, combination: str = ENVELOPE) -> Array:
        """The deformed shape that goes with a quantity, one vector per node."""
        return np.zeros_like(self.nodes)

    def record(self) -> dict[str, Any]:
        """The plain data and arrays that the maps were made from."""
        return self._record


def envelope(alternatives: Array) -> Array:
    """Along the last axis, the value of greatest magnitude with its sign."""
    low, high = alternatives.min(axis=-1), alternatives.max(axis=-1)
    return np.where(-low > high, low, high)
