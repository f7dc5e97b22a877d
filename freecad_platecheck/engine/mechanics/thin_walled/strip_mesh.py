"""Divides a profile into finite strips."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...model.shapes.profile import Profile
from .centre_line import CentreLine

_LEAST_FOLD = math.radians(2)


@dataclass(frozen=True)
class StripMesh:
    """Strip i joins nodes i and i + 1, which are y + iz. `folds` are the nodes at mid-bend."""

    nodes: Array
    thicknesses: Array
    walls: Array
    folds: Array

    @property
    def widths(self) -> Array:
        return abs(np.diff(self.nodes))


def _arc_step(profile: Profile) -> float:
    """Keeps the chords within a twentieth of the thickness of their arc."""
    slenderness = max(1.0, max(profile.middle_radii) / min(profile.thicknesses))
    return min(math.radians(23), math.sqrt(0.4 / slenderness))


def strip_mesh(profile: Profile) -> StripMesh:
    pieces = CentreLine(profile, _arc_step(profile)).strips()
    widths = abs(pieces.ends - pieces.starts)
    points = np.append(pieces.starts, pieces.ends[-1])

    # A sliver would be stiff enough to drown its neighbours in rounding, so its ends are merged.
    kept = widths > np.minimum(0.0499 * pieces.thicknesses, 0.01 * widths.max())
    merged = np.r_[0, kept.cumsum()]
    sums = np.bincount(merged, points.real) + 1j * np.bincount(merged, points.imag)
    points = sums / np.bincount(merged)
    widths, thicknesses, walls = widths[kept], pieces.thicknesses[kept], pieces.walls[kept]

    share = widths / widths.max()
    wanted = np.maximum(np.minimum(widths / thicknesses / 2, 4 + 2 * (share > 0.199)), 10 * share)
    counts = np.ceil(wanted - 1e-6).astype(int).clip(1)  # rounding must not change the mesh
    firsts = np.r_[0, counts.cumsum()]
    nodes = np.interp(np.arange(firsts[-1] + 1), firsts, points)
    walls = np.repeat(walls, counts)
    bends = np.flatnonzero(np.abs(profile.turns) > _LEAST_FOLD * (1 + 1e-6))
    return StripMesh(nodes, np.repeat(thicknesses, counts), walls, np.searchsorted(walls, bends))
