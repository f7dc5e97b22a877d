"""The maps of sections and sheeting: a folded surface along a length.

Nodes are (y, z, x): the section as drawn, and the member's axis as the third coordinate.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any

import numpy as np

from ..arrays import Array
from ..maps import ENVELOPE, Maps, Quantity
from ..mechanics.thin_walled.centre_line import STATES, CentreLine, Strips
from ..model.shapes.curves import as_complex, as_pairs
from ..model.shapes.profile import Profile
from ..model.shapes.walls import Role


@dataclass(frozen=True)
class EffectiveShape:
    """An effective section to draw. Its neutral axis runs through `centroid` along `axis`."""

    strips: Strips
    centroid: complex
    axis: complex = 1


@dataclass(frozen=True)
class Diagram:
    """Values along the length; `positions` rise from 0 to the length and may repeat at a jump."""

    title: str
    unit: str
    values: Sequence[float] | Array


def profile_record(
    profile: Profile,
    roles: Sequence[Role],
    gross_centroid: complex,
    shapes: Mapping[str, EffectiveShape],
    positions: Sequence[float] | Array = (),
    diagrams: Mapping[str, Diagram] | None = None,
) -> dict[str, Any]:
    """The data of a profile's maps. `shapes` are keyed by their loading, the main one first.

    In `diagrams`, the key UTILISATION is the utilisation and "w" the deflection. Without
    `positions`, each diagram is one value for the whole length.
    """
    line = CentreLine(profile)
    middles = [line.point((a + b) / 2) for a, b in pairwise(line.wall_ends)]
    return {
        "walls": [
            {"role": role, "b_p": b_p, "t": t, "at": [at.real, at.imag], "normal": [n.real, n.imag]}
            for role, b_p, t, at, n in zip(
                roles,
                profile.notional_widths,
                profile.thicknesses,
                middles,
                [1j * chord / abs(chord) for chord in profile.chords],
                strict=True,
            )
        ],
        "gross_centroid": [gross_centroid.real, gross_centroid.imag],
        "shapes": {
            name: {
                "points": as_pairs(np.append(shape.strips.starts, shape.strips.ends[-1]))
                .round(5)
                .tolist(),
                "states": shape.strips.states.tolist(),
                "walls": shape.strips.walls.tolist(),
                "centroid": [shape.centroid.real, shape.centroid.imag],
                "axis": [complex(shape.axis).real, complex(shape.axis).imag],
            }
            for name, shape in shapes.items()
        },
        "positions": np.array(positions, dtype=float),
        "diagrams": {
            key: {"title": d.title, "unit": d.unit, "values": np.array(d.values, float).tolist()}
            for key, d in (diagrams or {}).items()
        },
    }


def mode_record(nodes: Array, shape: Array, length: float) -> dict[str, Any]:
    """A buckling mode, for the key "modes" of a record."""
    return {"nodes": as_pairs(nodes).tolist(), "shape": as_pairs(shape).tolist(), "length": length}


def _nearest_strips(points: Array, line: Array) -> Array:
    """For each point, the index of the nearest strip of a line plus the fraction along it."""
    local = (points[:, None] - line[:-1]) / np.diff(line)
    shares = np.clip(local.real, 0, 1)
    index = (abs(local - shares) * abs(np.diff(line))).argmin(axis=1)
    return index + np.minimum(shares[np.arange(len(points)), index], 1 - 1e-9)


class ProfileMaps(Maps):
    """The maps of a profile. Strips share no nodes, so their colours have sharp borders.

    Without positions the length is 1, and the view scales it to the length of the model.
    """

    tag = "profile"

    def __init__(self, record: dict[str, Any]) -> None:
        super().__init__(record)
        self.walls: list[dict[str, Any]] = record["walls"]
        self.gross_centroid = complex(*record["gross_centroid"])
        self.shapes: dict[str, dict[str, Any]] = record["shapes"]
        given = record["positions"]
        self._positions = given if len(given) else np.linspace(0, 1, 21)

    def stretch_to(self, length: float) -> float:
        """The scale along x for a model of this length. A length of 0 gives a short piece."""
        *sizes, own = np.ptp(self.nodes, axis=0)
        return float((length or 0.6 * max(sizes)) / own * 1.0004)

    def shape_for(self, key: str) -> dict[str, Any]:
        """The effective section that goes with a quantity."""
        return self.shapes.get(key, next(iter(self.shapes.values())))

    @property
    def labelled_walls(self) -> list[dict[str, Any]]:
        """The walls that get a label. Only the first wall of a groove does, for lack of room."""
        before = [{"role": ""}, *self.walls]
        return [
            w
            for w, b in zip(self.walls, before, strict=False)
            if not w["role"] == b["role"] == "groove"
        ]

    @cached_property
    def _line(self) -> Array:
        """The centre line, with a point at each point of any effective section or mode."""
        first, *others = (as_complex(shape["points"]) for shape in self.shapes.values())
        others += [as_complex(mode["nodes"]) for mode in self._record.get("modes", {}).values()]
        cuts = [np.arange(len(first)), *(_nearest_strips(line, first) for line in others)]
        return np.interp(np.unique(np.concatenate(cuts).round(3)), np.arange(len(first)), first)

    def _on_strips(self, shape: dict[str, Any], key: str) -> Array:
        middles = (self._line[1:] + self._line[:-1]) / 2
        return np.array(shape[key])[
            _nearest_strips(middles, as_complex(shape["points"])).astype(int)
        ]

    @cached_property
    def nodes(self) -> Array:  # type: ignore[override]
        line, walls = self._line, self._on_strips(next(iter(self.shapes.values())), "walls")
        # Slightly outside the sheet, whose drawn thickness includes coating and tolerance.
        half = 0.56 * np.array([wall["t"] for wall in self.walls])[walls] + 0.04
        normals = 1j * np.diff(line) / abs(np.diff(line))
        mitres = np.r_[normals[0], 2 / (normals[1:] + normals[:-1]).conj(), normals[-1]]
        mitres /= np.maximum(abs(mitres) / 2, 1)
        starts, ends = mitres[:-1] * half, mitres[1:] * half
        rings = np.c_[
            line[:-1] + starts, line[1:] + ends, line[1:] - ends, line[:-1] - starts
        ].ravel()
        levels = self._positions.copy()
        levels[[0, -1]] += 2e-4 * levels[-1] * np.array([-1, 1])
        return np.c_[np.tile(as_pairs(rings), (len(levels), 1)), np.repeat(levels, len(rings))]

    @cached_property
    def triangles(self) -> Array:  # type: ignore[override]
        count = 4 * (len(self._line) - 1)
        firsts = np.arange(0, count, 4)[:, None]
        sides = np.concatenate(
            [firsts + np.arange(2), firsts + np.arange(2, 4), [(3, 0), (count - 3, count - 2)]]
        )
        rings = count * np.arange(len(self._positions))[:, None, None]
        skins = rings[:-1] + np.c_[sides, sides[:, ::-1] + count]
        quads = np.concatenate([*skins, *(rings[[0, -1]] + firsts + np.arange(4))])
        return np.concatenate([quads[:, :3], quads[:, [0, 2, 3]]])

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        diagrams = self._record["diagrams"].items()
        along = [Quantity(key, d["title"], d["unit"], by_combination=False) for key, d in diagrams]
        shapes = [
            Quantity(n, f"Effective section, {n.lower()}", "", False, classes=STATES)
            for n in self.shapes
        ]
        modes = [
            Quantity(name, name, by_combination=False) for name in self._record.get("modes", ())
        ]
        return (*along[:1], *shapes, *along[1:], *modes)

    def _along(self, key: str) -> Array:
        values = np.broadcast_to(self._record["diagrams"][key]["values"], len(self._positions))
        return np.repeat(values, len(self.nodes) // len(values))

    def _mode(self, key: str) -> Array:
        """Complex displacements, in as many half-waves as the mesh can show."""
        mode, length = self._record["modes"][key], self._positions[-1]
        nodes = as_complex(mode["nodes"])
        shape = np.interp(
            _nearest_strips(self._line, nodes), np.arange(len(nodes)), as_complex(mode["shape"])
        )
        waves = np.clip(round(length / mode["length"]), 1, 5)
        rings = np.c_[shape[:-1], shape[1:], shape[1:], shape[:-1]].ravel()
        return np.outer(np.cos(np.pi * waves * self._positions / length), rings).ravel()

    def values(self, key: str, combination: str = ENVELOPE, layer: str = ENVELOPE) -> Array:
        if key in self.shapes:
            states = self._on_strips(self.shapes[key], "states")
            return np.tile(np.repeat(states, 4), len(self._positions)).astype(float)
        return self._along(key) if key in self._record["diagrams"] else abs(self._mode(key))

    def displacements(self, key: str, combination: str = ENVELOPE) -> Array:
        shifts = np.zeros(len(self.nodes), dtype=complex)
        if key in self._record.get("modes", ()):
            shifts = self._mode(key)
        elif "w" in self._record["diagrams"]:
            shifts = -1j * self._along("w")
        return np.c_[as_pairs(shifts), np.zeros(len(shifts))]
