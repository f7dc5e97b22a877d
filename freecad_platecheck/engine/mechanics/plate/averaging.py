"""Replaces the resultants in peak zones and averaging regions by their means."""

import math
from collections.abc import Callable
from typing import Protocol

import numpy as np

from ...arrays import Array
from ...model.plate import AveragingRegion
from ...model.shapes.curves import as_complex, as_pairs
from ..mesh.drawing import Drawing
from .discretisation.peak_zones import PeakZone
from .element.rotations import strain_rotation, vector_rotation
from .element.section import BENDING, MEMBRANE, SHEAR

Reader = Callable[[Array], Array]
"""The resultants (..., resultant, column) at points that lie close together."""

_CUTS = 33
_POINTS_PER_CUT = 48
_BESIDE = 1e-7  # of a region's size: shear jumps at a support, so both its sides get a cut
_ACTING_ALONG = {"x": [0, 3, 5], "y": [1, 4, 6]}
_TWIST_AND_PLANE_SHEAR = [2, 7]


class Means(Protocol):
    centre: complex
    radius: float

    def replace(self, points: Array, resultants: Array) -> None:
        """Overwrite the resultants (point, resultant, column) of the points that it covers."""


class ZoneMeans:
    def __init__(self, zone: PeakZone, read: Reader) -> None:
        self._zone, self.centre, self.radius = zone, zone.centre, zone.radius
        points, weights = zone.quadrature()
        self._means = np.einsum("rp,rpsc->rsc", weights, read(points))[:, zone.rows]

    def replace(self, points: Array, resultants: Array) -> None:
        rays = self._zone.rays_at(points)
        resultants[rays >= 0, self._zone.rows] = self._means[rays[rays >= 0]]


def _turn_of_resultants(degrees: float) -> Array:
    """From the plate's axes into axes that are turned by an angle."""
    turn = np.zeros((8, 8))
    turn[BENDING, BENDING] = turn[MEMBRANE, MEMBRANE] = strain_rotation(-degrees).T
    turn[SHEAR, SHEAR] = vector_rotation(degrees)
    return turn


class RegionMeans:
    """Each cut through the region keeps its whole force and moment, spread evenly along it.

    The normal force stays linear along the cut, or a lintel would lose its bending in the plane.
    """

    def __init__(self, region: AveragingRegion, drawing: Drawing, read: Reader) -> None:
        self._region, self._drawing = region, drawing
        self.centre, self.radius = complex(*region.centre), math.hypot(*region.size) / 2
        self._turn = _turn_of_resultants(region.angle)
        axes = "xy" if region.forces == "both" else region.forces
        self._cuts = {axis: self._cut_across(axis, read) for axis in axes}

    def _local(self, points: Array, axis: str) -> Array:
        """The points in the region's axes, with the real part along `axis`."""
        return (points - self.centre) / self._heading(axis)

    def _heading(self, axis: str) -> complex:
        return self._region.heading * (1 if axis == "x" else 1j)

    def _cut_across(self, axis: str, read: Reader) -> tuple[Array, Array]:
        """The places of the cuts along an axis, and the straight line of each where it is on the
        plate: (cut, value on the axis and slope, resultant, column)."""
        length, width = self._region.size if axis == "x" else self._region.size[::-1]
        kinks = self._local(as_complex(self._drawing.vertices), axis).real
        places = np.r_[np.linspace(-length / 2, length / 2, _CUTS)[1:-1], kinks]
        places = np.unique(places.round(6))
        places = np.sort(np.r_[places - _BESIDE * length, places + _BESIDE * length])
        places = places[abs(places) < length / 2]
        across = ((np.arange(_POINTS_PER_CUT) + 0.5) / _POINTS_PER_CUT - 0.5) * width
        points = self.centre + self._heading(axis) * (places[:, None] + 1j * across)
        on_plate = self._drawing.region.contains(as_pairs(points))
        kept = np.flatnonzero(on_plate.any(axis=1))
        lines, normal = [], _ACTING_ALONG[axis][-1]
        for cut in kept:
            found, offsets = self._turn @ read(points[cut, on_plate[cut]]), across[on_plate[cut]]
            arms, slope = offsets - offsets.mean(), np.zeros(found.shape[1:])
            if len(arms) > 1:
                slope[normal] = arms @ found[:, normal] / (arms @ arms)
            lines.append((found.mean(axis=0) - offsets.mean() * slope, slope))
        return places[kept], np.array(lines)

    def _means_at(self, points: Array, axis: str) -> Array:
        (places, lines), local = self._cuts[axis], self._local(points, axis)
        position = np.interp(local.real, places, np.arange(len(places)))
        lower = position.astype(int)
        upper, share = np.minimum(lower + 1, len(places) - 1), (position - lower)[:, None, None]
        before, after = (
            lines[cut, 0] + local.imag[:, None, None] * lines[cut, 1] for cut in (lower, upper)
        )
        return (1 - share) * before + share * after

    def replace(self, points: Array, resultants: Array) -> None:
        local, (length, width) = self._local(points, "x"), self._region.size
        inside = (abs(local.real) < length / 2) & (abs(local.imag) < width / 2)
        axes = (axis for axis, (places, _) in self._cuts.items() if len(places))
        means = {axis: self._means_at(points[inside], axis) for axis in axes}
        if not (means and inside.any()):
            return
        turned = self._turn @ resultants[inside]
        for axis, mean in means.items():
            turned[:, _ACTING_ALONG[axis]] = mean[:, _ACTING_ALONG[axis]]
        # These act on the cuts of both directions.
        both = np.mean(list(means.values()), axis=0)
        turned[:, _TWIST_AND_PLANE_SHEAR] = both[:, _TWIST_AND_PLANE_SHEAR]
        resultants[inside] = np.linalg.inv(self._turn) @ turned
