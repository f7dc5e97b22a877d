"""The faces of a panel and of its stiffeners, as grids that results are drawn on."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ....arrays import Array
from ....mechanics.panel.model import PanelModel
from ....model.panel import Panel
from ....model.stiffener import LineSection, Stiffener, Wall
from .findings import Findings

_CELLS = (40, 70)  # the least and the greatest number of cells along the longer side
_CELLS_PER_WAVE = 8


@dataclass(frozen=True)
class Surface:
    """The mid-surface of a sub-panel or of a wall: `points` is (along, across, 3)."""

    points: Array
    normal: Array
    t: float
    stiffener: Stiffener | None = None


def _walls(stiffener: Stiffener, t: float) -> list[Wall]:
    """The walls to draw. A stiffener without a section is drawn as a small fin."""
    if isinstance(stiffener.section, LineSection):
        return [Wall(complex(stiffener.at, -3 * t), complex(stiffener.at, 3 * t), t)]
    return stiffener.placed_walls(t)


def surfaces_of(panel: Panel) -> list[Surface]:
    size = max(panel.length, panel.width)
    narrowest = min(np.diff(panel.lines(along)).min() for along in ("x", "y"))
    cell = size / np.clip(_CELLS_PER_WAVE * size / narrowest, *_CELLS)

    def spaced(start: float, end: float) -> Array:
        return np.linspace(start, end, max(round((end - start) / cell), 6) + 1)

    found = []
    for xs in pairwise(panel.lines("y")):
        for ys in pairwise(panel.lines("x")):
            grid = np.stack(np.broadcast_arrays(spaced(*xs)[:, None], spaced(*ys), 0.0), axis=2)
            found.append(Surface(grid, np.array([0, 0, 1.0]), panel.thickness))
    for one in panel.stiffeners:
        run, order = (
            spaced(0, panel.length if one.along == "x" else panel.width),
            [0, 1, 2] if one.along == "x" else [1, 0, 2],
        )
        for wall in _walls(one, panel.thickness):
            line, normal = (
                np.linspace(wall.start, wall.end, 5),
                1j * (wall.end - wall.start) / abs(wall.end - wall.start),
            )
            grid = np.stack(np.broadcast_arrays(run[:, None], line.real, line.imag), axis=2)
            found.append(
                Surface(
                    grid[..., order], np.array([0, normal.real, normal.imag])[order], wall.t, one
                )
            )
    return found


def skins(surfaces: list[Surface], size: float) -> tuple[Array, Array]:
    """Nodes and triangles of both faces of each surface, slightly outside the solid."""
    nodes, triangles, count = [], [], 0
    for surface in surfaces:
        rows, columns = surface.points.shape[:2]
        first = (np.arange(rows - 1)[:, None] * columns + np.arange(columns - 1)).reshape(-1, 1)
        cells = np.concatenate(
            [first + np.array([0, columns, columns + 1]), first + np.array([0, columns + 1, 1])]
        )
        for side in (1, -1):
            nodes.append(
                surface.points.reshape(-1, 3)
                + side * (surface.t / 2 + 1e-4 * size) * surface.normal
            )
            triangles.append(cells + count)
            count += rows * columns
    return np.concatenate(nodes), np.concatenate(triangles)


def on_skins(values: list[Array]) -> Array:
    """Turns values on each surface's grid, (along, across, ...), into values at the nodes."""
    return np.concatenate([np.concatenate([one.reshape(-1, *one.shape[2:])] * 2) for one in values])


def utilisations(surfaces: list[Surface], findings: Findings) -> Array:
    values = []
    for surface in surfaces:
        x, y, _ = surface.points.mean(axis=(0, 1))
        ratios = [ratio for one, ratio in findings.stiffeners if one == surface.stiffener]
        if surface.stiffener is None:
            ratios = [
                ratio
                for (xs, ys), ratio in findings.areas
                if xs[0] < x < xs[1] and ys[0] < y < ys[1]
            ]
        values.append(np.full(surface.points.shape[:2], max(ratios, default=0.0)))
    return on_skins(values)


def displacements(surfaces: list[Surface], model: PanelModel, shapes: Array) -> Array:
    """The mode shapes (mode, node, 3). A node follows the nearest point of the cross-section."""
    samples = model.section.sampled(model.section.strips, np.linspace(0, 1, 25))
    moves = (samples.v[0] + 1j * samples.w[0]) * samples.headings[:, None]
    # The mode of a piece of a long strip is stretched over all of it.
    values, scale = [], model.panel.length / max(one.points[..., 0].max() for one in surfaces)
    for surface in surfaces:
        points, folded = surface.points, surface.stiffener and surface.stiffener.along == "x"
        places = points[..., 1] + (1j * points[..., 2] if folded else 0j)
        lengthwise = surface.stiffener is None or folded
        xs, places = (points[:, 0, 0], places[0]) if lengthwise else (points[0, :, 0], places[:, 0])
        away = abs(places[:, None] - samples.at) + 1e9 * (~samples.on_plate & (not folded))
        found = model.axis.at(scale * xs) @ shapes @ moves[away.argmin(axis=1)].T
        found = found.transpose((1, 2, 0) if lengthwise else (2, 1, 0))
        values.append(np.stack([0 * found.real, found.real, found.imag], axis=3))
    return on_skins(values).swapaxes(0, 1)
