"""Deflection and stress resultants of a solved plate, anywhere on it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property, partial

import numpy as np

from ...arrays import Array
from ...model.shapes.curves import Point
from .averaging import Means, RegionMeans, ZoneMeans
from .element.section import RESULTANTS, SHEAR
from .system import PlateSystem

STATE = (*RESULTANTS, "w")
"""What is known at each point."""
W = STATE.index("w")

_DRAWN_POINTS = 4000


@dataclass(frozen=True)
class Peak:
    value: float
    at: Point
    state: Array


class Solution:
    """Values have the shape (..., STATE, column); a column is a load case or a mode."""

    def __init__(
        self, system: PlateSystem, displacements: Array, resultants: Array | None = None
    ) -> None:
        """`resultants` (element, polynomial, row, column) take the place of the linear ones."""
        self.system, self.displacements = system, displacements
        space = system.space
        self.elements = elements = space.elements
        count, columns = elements.reference.strain_count, displacements.shape[1]
        shape = (len(elements), elements.basis.shape[2], len(STATE), columns)
        self._coefficients = coefficients = np.zeros(shape)
        if resultants is None:
            stiffness = system.section.stiffness[:, space.rows]
            coefficients[:, :count, :W] = stiffness @ space.strains_of(displacements)
        else:
            coefficients[:, :count, space.rows] = resultants
        if not space.shear:
            m_x, m_y, m_xy = (elements.derivatives @ coefficients[:, :count, i] for i in range(3))
            coefficients[:, :count, 3] = m_x.real + m_xy.imag
            coefficients[:, :count, 4] = m_xy.real + m_y.imag
        coefficients[:, :, W] = elements.fit(elements.reference.values @ displacements[space.nodes])

    def take_shear_from(self, other: "Solution") -> None:
        """Use the shear forces of another solution of this system. Call it before reading
        values."""
        self._coefficients[:, :, SHEAR] = other._coefficients[:, :, SHEAR]

    def internal_forces(self) -> Array:
        """The nodal forces (DOF, column) of the plate, without those of its springs."""
        return self.system.plate.times(self.displacements)

    def _raw(self, elements: Array, points: Array) -> Array:
        coefficients = self._coefficients[elements]
        flat = coefficients.reshape(*coefficients.shape[:2], -1)
        values = self.elements.polynomials(elements, points) @ flat
        return values.reshape(*points.shape, *coefficients.shape[2:])

    @cached_property
    def _sector_means(self) -> list[Array]:
        means = []
        for singularity in self.system.singular_points:
            points, weights = singularity.quadrature(singularity.radius)
            points = np.c_[points, singularity.rim]
            near = self.elements.near(singularity.at, singularity.radius)
            owners = near[self.elements.depths(near, points.ravel()).argmax(axis=0)]
            values = self._raw(owners, points.reshape(-1, 1))[:, 0, :W]
            values = values.reshape(*points.shape, W, -1)
            mean = np.tensordot(weights, values[:, :-1], (0, 1))
            if not self.system.space.shear:
                # Kirchhoff shear rises almost as 1/r² towards a corner, so its mean does not
                # converge. It is read on the rim instead, as for punching.
                mean[:, SHEAR] = values[:, -1, SHEAR]
            means.append(mean)
        return means

    @cached_property
    def _means(self) -> list[Means]:
        """The averaging steps in order. Each works on the values that the earlier ones give."""
        layout, found = self.system.layout, list[Means]()
        for zones in self.system.peak_zones:
            read = partial(self._read, tuple(found))
            found += [ZoneMeans(zone, read) for zone in zones]
        read = partial(self._read, tuple(found))
        regions = layout.plate.averaging_regions
        return [*found, *(RegionMeans(region, layout.drawing, read) for region in regions)]

    def _read(self, means: Sequence[Means], points: Array) -> Array:
        """The resultants at points that lie close together."""
        flat = points.ravel()
        near = self.elements.near(flat.mean(), abs(flat - flat.mean()).max())
        owners = near[self.elements.depths(near, flat).argmax(axis=0)]
        values = self._averaged(means, owners, flat[:, None])[:, 0, :W]
        return values.reshape(*points.shape, W, -1)

    def values(self, elements: Array, points: Array) -> Array:
        """At points (element, point), with the resultants averaged wherever they have to be."""
        return self._averaged(self._means, elements, points)

    def _averaged(self, means: Sequence[Means], elements: Array, points: Array) -> Array:
        values, mesh = self._around_singular_points(elements, points), self.elements.mesh
        centres = mesh.points[mesh.triangles[elements]].mean(axis=1)
        for one in means:
            rows, columns = np.nonzero(abs(points - one.centre) <= one.radius * (1 + 1e-9))
            if len(rows):
                resultants = values[rows, columns, :W]
                one.replace(0.999 * points[rows, columns] + 0.001 * centres[rows], resultants)
                values[rows, columns, :W] = resultants
        return values

    def _around_singular_points(self, elements: Array, points: Array) -> Array:
        values = self._raw(elements, points)
        mesh = self.elements.mesh
        centres = mesh.points[mesh.triangles[elements]].mean(axis=1)
        for singularity, means in zip(self.system.singular_points, self._sector_means, strict=True):
            near = np.flatnonzero(
                abs(centres - singularity.at) < singularity.radius + mesh.sizes[elements]
            )
            rows, columns = np.nonzero(abs(points[near] - singularity.at) < singularity.radius)
            inside = near[rows], columns
            # Nudged into its own element, a point on a support line knows its side.
            nudged = 0.99 * points[inside] + 0.01 * centres[inside[0]] - singularity.at
            rays = np.arange(len(means))
            position = np.interp(np.angle(nudged), singularity.directions, rays, period=math.tau)
            lower = np.minimum(position.astype(int), len(means) - 2)
            share = (position - lower)[:, None, None]
            values[(*inside, slice(W))] = (1 - share) * means[lower] + share * means[lower + 1]
        return values

    def on_lattice(self, divisions: int, elements: Array | None = None) -> tuple[Array, Array]:
        """Evenly spread points of each element, and the values there."""
        elements = np.arange(len(self.elements)) if elements is None else elements
        points = (
            self.elements.nodes_at[elements] @ self.elements.reference.lattice_shapes(divisions).T
        )
        return points, self.values(elements, points)

    @cached_property
    def divisions(self) -> int:
        """A lattice fine enough to draw, and to find the elements that hold a peak."""
        return int(np.clip(math.sqrt(2 * _DRAWN_POINTS / len(self.elements)) - 1.5, 4, 12))

    @cached_property
    def samples(self) -> tuple[Array, Array]:
        return self.on_lattice(self.divisions)

    def sides_of(self, point: Point) -> Array:
        """The elements that touch a point."""
        depths = self.elements.depths(np.arange(len(self.elements)), np.array([complex(*point)]))
        return np.flatnonzero(depths >= min(depths.max(), 0) - 1e-7)

    def at(self, point: Point) -> Array:
        """The values on every side of a point: (side, STATE, column)."""
        sides = self.sides_of(point)
        return self.values(sides, np.full((len(sides), 1), complex(*point)))[:, 0]

    def peaks(self, measure: Callable[[Array], Array], factors: Array) -> list[Peak]:
        """The greatest value of a function of the state, for each column of `factors`."""
        points, values = self.samples
        peaks, highest = [], []
        for column in factors.T:
            states = np.tensordot(values, column, 1)
            measured = measure(states)
            peaks.append(_peak_of(points, states, measured))
            highest.append(measured.max(axis=1))
        # The true peak lies between the samples; look closer wherever it could govern.
        for index in sorted(range(len(peaks)), key=lambda i: -peaks[i].value)[:2]:
            # Samples fall shortest in large elements, so those may hold it without showing it.
            close = np.flatnonzero(highest[index] > 0.95 * peaks[index].value)
            large = close[np.argsort(-self.elements.mesh.sizes[close])[: 24 // self.divisions]]
            chosen = np.union1d(np.argsort(-highest[index])[:3], large)
            points, values = self.on_lattice(
                self.divisions * (2 if self.divisions > 6 else 4), chosen
            )
            states = np.tensordot(values, factors[:, index], 1)
            peaks[index] = _peak_of(points, states, measure(states))
        return peaks


def _peak_of(points: Array, states: Array, measured: Array) -> Peak:
    best = np.unravel_index(measured.argmax(), measured.shape)
    at = (round(float(points[best].real), 4) + 0.0, round(float(points[best].imag), 4) + 0.0)
    return Peak(float(measured[best]), at, states[best].copy())
