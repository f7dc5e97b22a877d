"""Paints triangles into a PNG, which is far smaller than a fine mesh drawn as vectors.

A model in 3D needs a depth buffer, which matplotlib does not have.
"""

import base64
import struct
import zlib

import numpy as np

from ...engine.arrays import Array
from ...presentation.colour_scales import GREY, Scale

_SHADES = (1.0, 0.87, 0.74)
_PAPER, _INK = (255, 255, 255), (27, 42, 58)


def _spread(starts: Array, counts: Array) -> tuple[Array, Array]:
    """Concatenate the ranges from each start. Return each item's range index, and the items."""
    counts = np.maximum(counts, 0)
    owners = np.repeat(np.arange(len(counts)), counts)
    return owners, np.arange(len(owners)) + (starts - np.cumsum(counts) + counts)[owners]


def _covered(corners: Array, width: int, height: int) -> tuple[Array, Array, Array]:
    """The triangle, column and row of each pixel whose centre lies in a triangle."""
    x, y = corners.real, corners.imag
    first, after = (np.clip(np.ceil(v), 0, height).astype(int) for v in (y.min(1), y.max(1)))
    owner, rows = _spread(first, after - first)
    x0, y0 = x[owner], y[owner]
    x1, y1 = np.roll(x0, 1, axis=1), np.roll(y0, 1, axis=1)
    cut = (y0 <= rows[:, None]) != (y1 <= rows[:, None])
    crossings = x0 + (rows[:, None] - y0) * (x1 - x0) / np.where(cut, y1 - y0, 1)
    ends = (
        np.where(cut, crossings, np.inf).min(1) - 1e-6,
        np.where(cut, crossings, -np.inf).max(1),
    )
    first, after = (np.clip(np.ceil(v), 0, width).astype(int) for v in ends)
    span, columns = _spread(first, after - first)
    return owner[span], columns, rows[span]


class Raster:
    """An image with a depth buffer. Lines are drawn along the borders of patches."""

    def __init__(self, width: int, height: int, scale: Scale) -> None:
        self._scale, self._shape = scale, (height, width)
        self._colours = [*scale.bands, scale.over or scale.bands[-1], GREY]
        self._tones = np.zeros(self._shape, np.uint8)
        self._patches = np.zeros(self._shape, np.int32)
        self._nearness = np.full(self._shape, -np.inf, np.float32)
        self._count = 0

    def paint(
        self, points: Array, triangles: Array, values: Array | None, patches: Array | None = None
    ) -> None:
        """Points are (column, row, nearness). Without values the triangles are grey."""
        a, b, c = points[triangles.T]
        normals = np.cross(b - a, c - a)
        seen = np.flatnonzero(abs(normals[:, 2]) > 1e-9)
        seen = seen[np.argsort((a + b + c)[seen, 2], kind="stable")]  # so the nearest come last
        triangles, a, b, c, normals = (part[seen] for part in (triangles, a, b, c, normals))
        flat = points[:, 0] + 1j * points[:, 1]
        owner, columns, rows = _covered(flat[triangles], *self._shape[::-1])

        def interpolated(at_nodes: Array) -> Array:
            first, second, third = at_nodes[triangles.T]
            rise, to_b, to_c = (second - first, third - first), b - a, c - a
            by_x = (rise[0] * to_c[:, 1] - rise[1] * to_b[:, 1]) / normals[:, 2]
            by_y = (rise[1] * to_b[:, 0] - rise[0] * to_c[:, 0]) / normals[:, 2]
            origin = first - by_x * a[:, 0] - by_y * a[:, 1]
            return origin[owner] + by_x[owner] * columns + by_y[owner] * rows

        nearness, shown = interpolated(points[:, 2]), np.full(self._shape, -1)
        rising = np.arange(len(owner))
        while len(rising):  # the order is nearly right, so this takes few rounds
            at = rows[rising], columns[rising]
            shown[at] = rising
            rising = rising[nearness[rising] > nearness[shown[at]] + 1e-6]
        kept = shown[shown >= 0]
        owner, columns, rows, nearness = (part[kept] for part in (owner, columns, rows, nearness))
        over = len(self._scale.bands)
        bands = np.full(len(owner), over + 1)
        if values is not None:  # exactly 1 still belongs to the last band that passes
            places = interpolated(self._scale.positions(values.astype(float)))
            bands = np.clip(np.ceil(places - 1e-7) - 1, 0, over).astype(int)
        facing = abs(normals[:, 2]) / np.linalg.norm(normals, axis=1)
        shades = np.digitize(facing, (0.7, 0.45))[owner]
        front = nearness > self._nearness[rows, columns]
        at = rows[front], columns[front]
        self._nearness[at] = nearness[front]
        self._tones[at] = (2 + shades * len(self._colours) + bands)[front]
        own = np.zeros(len(points), int) if patches is None else patches
        self._patches[at] = self._count + 1 + own[triangles[owner[front], 0]]
        self._count += 1 + int(own.max())

    def data_uri(self) -> str:
        tones, patches = self._tones.copy(), self._patches
        tones[1:][patches[1:] != patches[:-1]] = 1
        tones[:, 1:][patches[:, 1:] != patches[:, :-1]] = 1
        shaded = (np.array(self._colours) * shade for shade in _SHADES)
        palette = np.concatenate([[_PAPER, _INK], *shaded]).astype(np.uint8)
        chunks = (
            b"IHDR" + struct.pack(">IIBBBBB", *self._shape[::-1], 8, 3, 0, 0, 0),
            b"PLTE" + palette.tobytes(),
            b"IDAT" + zlib.compress(np.pad(tones, ((0, 0), (1, 0))).tobytes()),
            b"IEND",
        )
        png = b"\x89PNG\r\n\x1a\n" + b"".join(
            struct.pack(">I", len(chunk) - 4) + chunk + struct.pack(">I", zlib.crc32(chunk))
            for chunk in chunks
        )
        return "data:image/png;base64," + base64.b64encode(png).decode()
