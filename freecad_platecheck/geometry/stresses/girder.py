"""Stresses by beam theory, from a table of N, M and V along a girder."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

import numpy as np

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.panel import Patch, Post
from ...engine.steps import rounded
from ..structures import polygons
from ..structures.cuts import Cut
from ..structures.finder import Finding, Found
from ..structures.junctions import Plate
from ..structures.polygons import Interval
from .forces import ForceLine
from .states import State, Stresses, numbered, worst_sections

_PARALLEL = 0.9999
_STEEP = 0.5  # the sine from which a plate is a web
_WEB = 0.6  # of the deepest plate: shallower plates carry no shear
_CONTINUOUS = 3.0  # depths: a shorter plate takes no part in the section
_NEAR = 200.0  # mm: a force this close to a stiffener acts on it
_SMALL_FORCE = 0.02  # of the greatest shear
_ACTING_WEB = 24.0  # thicknesses: 30 ε for S355

ACROSS = "Section forces give no stresses across the girder; add a load to this panel."
POINT_FORCE = "V jumps within this panel,"
"""The limits of scope that no longer apply once the panel has a load of its own."""

Thinned = frozenset[tuple[Plate, float]]
"""Plates that count with only a fraction of their thickness, each with that fraction."""


@dataclass(frozen=True)
class _Section:
    area: float
    centroid: float
    inertia: float
    shear_area: float


def _basis(
    name: str, run: Interval, section: _Section, levels: Array, forces: tuple[Array, ...]
) -> list[str]:
    low, high = levels - section.centroid
    N, M, V = (one[abs(one).argmax()] for one in forces)
    return [
        f"From x = {run[0]:.0f} to {run[1]:.0f} mm the girder has A = {section.area:.0f} mm² and "
        f"I = {rounded(section.inertia)} mm⁴, and the edges lie {low:.0f} and {high:.0f} mm above "
        "its centroid.",
        f'Under "{name}" the greatest forces there are N = {N / 1e3:.1f} kN, '
        f"M = {M / 1e6:.1f} kN·m and V = {V / 1e3:.1f} kN.",
    ]


class Girder:
    """A model as a beam. The rows of `axes` point along it, across it and up."""

    def __init__(self, finding: Finding, along: int | None = None) -> None:
        """`along` is a global axis; by default the girder runs in its longest direction."""
        self._model = model = finding.model
        self._points = {
            plate: np.concatenate([p.plane.points(p.polygon, p.middle) for p in plate.pieces])
            for plate in model.plates
        }
        points = np.concatenate(list(self._points.values()))
        main = max(finding.panels, key=lambda found: found.bay.layout.plate.area).bay.layout.axes
        sizes = (
            np.ptp(points @ main.T, axis=0) if along is None else abs(main @ model.axes[:, along])
        )
        axis = main[sizes.argmax()]
        axis = axis * np.sign(max(model.axes.T @ axis, key=lambda share: round(abs(share), 6)))
        self.axes = self._with_up(axis, finding)
        self.start, self.end = polygons.extent((points @ axis).tolist(), 1)
        self._size = float(abs(points @ self.axes[1:].T).max()) + 1
        shortest = min(_CONTINUOUS * np.ptp(points @ self.axes[2]), 0.9 * (self.end - self.start))
        self._members = {p for p, own in self._points.items() if np.ptp(own @ axis) >= shortest}
        self._require_one_piece()
        self._changes = np.unique(self._section_changes().round(1))
        self._panels: dict[Plate, list[Found]] = defaultdict(list)
        for found in (one for one in finding.panels if one.stiffener is None):
            self._panels[found.bay.layout.plate].append(found)
        self.section = cache(self._section)

    def _with_up(self, axis: Array, finding: Finding) -> Array:
        """The girder's axes. Up is the axis of a plate that is nearest to the vertical."""
        vertical = self._model.axes[:, 2 if abs(axis @ self._model.axes[:, 2]) < 0.9 else 1]
        rows = np.concatenate([found.bay.layout.axes for found in finding.panels])
        rows = rows[abs(rows @ axis) < 1e-3]
        up = rows[abs(rows @ vertical).argmax()]
        up = up * np.sign(up @ vertical or 1)
        return np.array([axis, np.cross(up, axis), up])

    def _require_one_piece(self) -> None:
        neighbours = defaultdict(set)
        for base, standing in self._model.feet:
            neighbours[base].add(standing)
            neighbours[standing].add(base)
        members = [plate for plate in self._members if not plate.lies_on]
        reached, waiting = set(members[:1]), members[:1]
        for plate in waiting:
            waiting += neighbours[plate] - reached
            reached |= neighbours[plate]
        if not reached.issuperset(members):
            raise InputError(
                "The model falls into pieces that do not touch, so one table of forces cannot "
                "hold for it; find the panels of each girder on its own."
            )

    def _section_changes(self) -> Array:
        """Where a plate along the girder starts, ends, or changes its thickness."""
        found = []
        for plate in self._model.plates:
            if abs(plate.main.plane.axes[2] @ self.axes[0]) < 1e-3:
                runs = defaultdict(list)
                for piece in plate.pieces:
                    along = piece.plane.flat(self.axes[0])
                    runs[piece.low, piece.high].append(polygons.extent(piece.polygon, along))
                found += [run for one in runs.values() for run in polygons.merged(one, 250)]
        return np.array(found).ravel()

    def _section(self, station: float, thinned: Thinned) -> _Section:
        cut = Cut(self._model, station * self.axes[0], self.axes[[1, 2, 0]])
        window = (-self._size, self._size, -self._size, self._size)
        strips = [strip for strip in cut.strips(window) if strip.plate in self._members]
        if not strips:
            raise InputError(
                f"No plate runs along the girder at x = {station - self.start:.0f} mm."
            )
        shares = dict(thinned)
        thicknesses = np.array([strip.t * shares.get(strip.plate, 1) for strip in strips])
        areas = thicknesses * [strip.length for strip in strips]
        levels = np.array([(strip.start + strip.end).imag / 2 for strip in strips])
        rises = np.array([abs((strip.end - strip.start).imag) for strip in strips])
        centroid = float(areas @ levels / areas.sum())
        inertia = float(areas @ ((levels - centroid) ** 2 + rises**2 / 12))
        shear_area = float(thicknesses @ (rises * (rises >= _WEB * rises.max())))
        if inertia < areas.sum():
            raise InputError("The model is flat, so it is no girder; type its stresses instead.")
        return _Section(float(areas.sum()), centroid, inertia, shear_area)

    def _stretches(self, run: Interval, thinned: Thinned) -> list[tuple[Interval, _Section]]:
        """Split a length into parts of constant section, each with its x along the girder."""
        inner = self._changes[(self._changes > run[0] + _NEAR) & (self._changes < run[1] - _NEAR)]
        stops = [
            run[0],
            *(low for low, _ in polygons.merged(zip(inner, inner, strict=True), _NEAR)),
        ]
        return [
            ((a - self.start, b - self.start), self.section(round(a + 0.437 * (b - a), 1), thinned))
            for a, b in pairwise([*stops, run[1]])
        ]

    def _patches(self, found: Found, line: ForceLine, run: Interval, share: float) -> list[Patch]:
        """The patch load on a transverse stiffener, spread over it and its effective web."""
        bay, stiffener = found.bay, found.stiffener
        if stiffener is None:
            return []
        forwards = bay.layout.axes[0] @ self.axes[0] > 0
        at = run[0] + stiffener if forwards else run[1] - stiffener
        force = abs(line.jump(at, _NEAR, ends=True))
        if force <= _SMALL_FORCE * line.greatest_shear:
            return []
        area = sum(one.area for one in bay.reading.stiffeners if one.along == "y")
        bearing = min(area / bay.piece.t + _ACTING_WEB * bay.piece.t, bay.reading.length)
        return [Patch(force * share, bearing, stiffener, "b")]

    def _corners(self, found: Found) -> Array:
        """The panel's corners in the girder's axes."""
        layout = found.bay.layout
        level = layout.sign * found.bay.piece.middle
        return layout.points(polygons.rectangle(*found.bay.box), level) @ self.axes.T

    def _lengthwise(self, found: Found, line: ForceLine, thinned: Thinned, into: Stresses) -> None:
        bay, (x, _, z) = found.bay, self._corners(found).T
        turned = bool(abs(bay.layout.axes[0] @ self.axes[0]) < 0.5)
        levels, breadth = (
            z[[0, 1 if turned else 3]],
            (bay.reading.width, bay.reading.length)[turned],
        )
        web = abs(levels[1] - levels[0]) > _STEEP * breadth
        area = breadth * bay.piece.t + sum(
            one.area for one in bay.reading.stiffeners if (one.along == "y") == turned
        )
        pairs, shears, shares = [], [], []
        for run, section in self._stretches((x.min(), x.max()), thinned):
            N, M, V = line.between(*run).T
            into.basis += _basis(line.name, run, section, levels, (N, M, V))
            arms = levels - section.centroid
            pairs.append(N[:, None] / section.area + np.outer(M, arms) / section.inertia)
            # The shear flow of a flange goes to the one or two webs beside it.
            held = 2 - found.edges[: 2 if turned else 4][-2:].count("free")
            flow = area * abs(arms.mean()) / max(held, 1) / section.inertia / bay.piece.t
            shares.append(1 / section.shear_area if web else flow)
            shears += (V * shares[-1]).tolist()
        run = (x.min() - self.start, x.max() - self.start)
        patches = []
        if web:
            patches = self._patches(found, line, run, max(shares) * breadth * bay.piece.t)
            reach = min(_NEAR, _ACTING_WEB / 2 * bay.piece.t)
            at = line.jumps(run[0] + reach, run[1] - reach, _SMALL_FORCE * line.greatest_shear)
            if len(at) and found.stiffener is None:
                into.limits.append(f"{POINT_FORCE} at x = {at[0]:g} mm; add it as a patch load.")
        sections, shear = worst_sections(np.concatenate(pairs)), max(shears, key=abs)
        for name, pair in zip(numbered(line.name, len(sections)), sections, strict=True):
            along, across = ((0.0, 0.0), pair) if turned else (pair, (0.0, 0.0))
            into.states.append(State(name, along, across, shear, patches=tuple(patches)))

    def _post(
        self, found: Found, line: ForceLine, thinned: Mapping[Plate, float], into: Stresses
    ) -> None:
        """Add the stress in the outstands of an end post or bearing stiffener.

        They take the whole force there. A longitudinal stiffener divides an outstand into several
        panels, one above the other.
        """
        bay, own = found.bay, self._corners(found)
        panels = self._panels[bay.layout.plate]
        heights = np.array([polygons.extent(self._corners(p)[:, 2].tolist(), 1) for p in panels])
        levels = own[:, 2].min() + np.ptp(own[:, 2]) * np.array([[0.1], [0.5], [0.9]])
        cut = (heights[:, 0] < levels) & (levels <= heights[:, 1])
        width = float((cut @ np.array([one.bay.reading.width for one in panels])).min())
        force = abs(line.jump(own[0, 0] - self.start, _NEAR, ends=True))
        stress = force / (width * bay.piece.t)
        into.states.append(State(line.name, (stress, stress)))
        into.basis.append(
            f'Under "{line.name}", {force / 1e3:.1f} kN act on outstands {width:.0f} mm wide.'
        )
        plate = bay.layout.plate
        touching = (one for pair in self._model.feet if plate in pair for one in pair)
        # The thinnest plate that the post meets is taken as the web.
        web = min(
            (one.main.t * thinned.get(one, 1) for one in touching if one != plate),
            default=bay.piece.t,
        )
        both_sides = bool(cut.sum(axis=1).min() >= 2)
        into.post = Post(round(float(np.ptp(heights)), 3), round(float(web), 4), both_sides)

    def stresses(
        self, found: Found, lines: list[ForceLine], thinned: Mapping[Plate, float]
    ) -> Stresses:
        into, shares = Stresses(), abs(found.bay.layout.axes @ self.axes.T)
        upright = min(shares[2, 0], shares[0, 2]) > _PARALLEL
        for line in lines:
            if shares[:2, 0].max() > _PARALLEL:
                self._lengthwise(found, line, frozenset(thinned.items()), into)
            elif upright and found.edges[2:].count("free") == 1:
                self._post(found, line, thinned, into)
            else:
                return Stresses(limits=[ACROSS])
        return into
