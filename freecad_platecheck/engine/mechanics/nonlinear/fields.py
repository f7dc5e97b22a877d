"""Solutions on one mesh, read at the points of another."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import cKDTree

from ...arrays import Array
from ...model.shapes.curves import as_pairs
from ..plate.element.elements import Elements
from ..plate.element.space import Space

_CANDIDATES = 6
_CHUNK = 500


def owners_of(elements: Elements, points: Array) -> Array:
    """The element that holds each point, or lies nearest to it."""
    mesh, everything = elements.mesh, np.arange(len(elements))
    tree = cKDTree(as_pairs(mesh.points[mesh.triangles].mean(axis=1)))
    near = tree.query(as_pairs(points), list(range(1, min(_CANDIDATES, len(elements)) + 1)))[1]
    local = elements.local(near.ravel(), np.repeat(points, near.shape[1])[:, None])
    depths = np.minimum(np.minimum(local.real, local.imag), 1 - local.real - local.imag)
    depths = depths.reshape(near.shape)
    owners = near[np.arange(len(near)), depths.argmax(axis=1)]
    missed = np.flatnonzero(depths.max(axis=1) < -1e-9)
    for start in range(0, len(missed), _CHUNK):
        some = missed[start : start + _CHUNK]
        owners[some] = elements.depths(everything, points[some]).argmax(axis=0)
    return owners


@dataclass(frozen=True)
class Field:
    """Polynomials (element, polynomial, column)."""

    elements: Elements
    coefficients: Array

    @classmethod
    def fitted(cls, elements: Elements, values: Array) -> "Field":
        """The L2 projection of values (element, quadrature point, column)."""
        return cls(elements, elements.fit(values))

    @classmethod
    def of_slopes(cls, space: Space, displacements: Array) -> "Field":
        slopes = (space.slopes @ displacements[space.nodes][..., None])[..., 0]
        return cls.fitted(space.elements, np.moveaxis(slopes, 0, -1))

    def scaled(self, factor: float) -> "Field":
        return Field(self.elements, factor * self.coefficients)

    def at(self, points: Array, other: Elements) -> Array:
        """The values at points (element, point) that lie in the `other` elements."""
        own = self.elements
        if other.mesh is own.mesh:
            return own.polynomials(np.arange(len(own)), points) @ self.coefficients
        owners = owners_of(own, points.ravel())
        values = own.polynomials(owners, points.reshape(-1, 1)) @ self.coefficients[owners]
        return values.reshape(*points.shape, -1)

    def on(self, other: Elements) -> Array:
        """The values (column, element, point) at the quadrature points of the `other` elements."""
        return np.moveaxis(self.at(other.points, other), -1, 0)
