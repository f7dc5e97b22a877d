"""A solved panel, and its stresses at any point."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....arrays import Array
from ....model.stiffener import Stiffener, WalledSection
from ...plane_stress import von_mises
from ..stress_field import StressField
from .bases import Places, in_each
from .energy import edge_forces, resultants
from .grid import singular_points
from .sheet import W_X, W_Y, Sheet, U, V, W
from .space import Space

_SAMPLES = np.linspace(0, 1, 9)


def face_stress(stresses: Array, bending_share: float = 1.0) -> Array:
    membrane, bending = stresses[:3], bending_share * stresses[3:]
    return np.maximum(von_mises(membrane + bending, axis=0), von_mises(membrane - bending, axis=0))


@dataclass(frozen=True)
class Peak:
    """`stresses` are the six of `Shape.stresses`; `owner` is None on the plate."""

    value: float
    at: tuple[float, float]
    owner: Stiffener | None
    stresses: Array


@dataclass(frozen=True, eq=False)
class Shape:
    """A deformed panel. Strains are linear if `imperfection` is None; zeros mean a perfect
    panel."""

    space: Space
    dof_values: Array
    stress: StressField
    imperfection: Array | None = None

    def displacements(self, sheet: Sheet, along: Places, across: Places) -> Array:
        wanted = ((U, 0, 0), (V, 0, 0), (W, 0, 0))
        return sheet.evaluated(self.dof_values, sheet.operators(along, across, wanted))

    def forces(self, sheet: Sheet, along: Places, across: Places) -> Array:
        operators = sheet.operators(along, across)
        initial = (
            None if self.imperfection is None else sheet.evaluated(self.imperfection, operators)
        )
        found = resultants(sheet, across[0], sheet.evaluated(self.dof_values, operators), initial)
        found[:3] += edge_forces(sheet, self.stress, along, across)
        return found

    def _unsmoothed(self, sheet: Sheet, along: Places, across: Places) -> Array:
        solid = [
            row.owner is None or isinstance(row.owner.section, WalledSection) for row in sheet.rows
        ]
        t = np.where(solid, sheet.thicknesses, np.inf)[across[0], None]
        scales = np.array([1 / t, sheet.is_plate / t, 1 / t, 6 / t**2, 6 / t**2, 3 / t**2])
        return self.forces(sheet, along, across) * scales

    def _singular_cells(self, sheet: Sheet) -> Array:
        """(row, element along): whether it touches a singular point, or its stiffener does."""
        cells = np.zeros((len(sheet.rows), len(sheet.knots) - 1), dtype=bool)
        spans = np.array(
            [
                (row.owner.feet[0], row.owner.feet[-1])
                if row.owner
                else (row.wall.start.real, row.wall.end.real)
                for row in sheet.rows
            ]
        )
        for point in singular_points(self.space.panel):
            run, at = point if sheet.direction == "x" else point[::-1]
            touched = (sheet.knots[:-1] <= run) & (run <= sheet.knots[1:])
            cells[np.ix_((spans[:, 0] <= at) & (at <= spans[:, 1]), touched)] = True
        return cells

    def stresses(self, sheet: Sheet, along: Places, across: Places) -> Array:
        """Membrane stresses (x, y, xy), then bending stresses on the face away from w.

        Beside a singular point they are means: over the cell in the plate, and along it in a wall,
        whose direct stress is bounded and stays as it is.
        """
        found, cells = self._unsmoothed(sheet, along, across), self._singular_cells(sheet)
        if not cells.any():
            return found

        def means(values: Array, way: int, axis: int) -> Array:
            weights = sheet.line_weights[way]
            starts = np.arange(0, len(weights), (sheet.along, sheet.across)[way][W].count)
            sums = np.add.reduceat(np.moveaxis(values, axis, -1) * weights, starts, axis=-1)
            return np.moveaxis(sums / np.add.reduceat(weights, starts), -1, axis)

        if sheet.is_plate:
            mean = means(self._unsmoothed(sheet, *sheet.quadrature), 1, 1)[:, across[0]]
        else:
            mean = self._unsmoothed(sheet, sheet.quadrature[0], across)
        mean = means(mean, 0, 2)[..., along[0]]
        if not sheet.is_plate:
            mean[0] = found[0]
        return np.where(cells[np.ix_(across[0], along[0])], mean, found)

    @staticmethod
    def samples(sheet: Sheet) -> tuple[Places, Places]:
        return in_each(len(sheet.knots) - 1, _SAMPLES), in_each(len(sheet.rows), _SAMPLES)

    @cached_property
    def _sampled(self) -> list[Array]:
        return [self.stresses(sheet, *self.samples(sheet)) for sheet in self.space.sheets]

    def _peak(self, sheet: Sheet, values: Array, stresses: Array) -> Peak:
        row, column = np.unravel_index(values.argmax(), values.shape)
        along, across = self.samples(sheet)
        runs, places = sheet.positions(along, across)
        at = (float(runs[column]), float(places[row].real))
        owner = sheet.rows[across[0][row]].owner
        at = at if sheet.direction == "x" else at[::-1]
        return Peak(float(values.max()), at, owner, stresses[:, row, column])

    def stress_peaks(self, bending_share: float = 1.0) -> list[Peak]:
        """The peak von Mises stress on either face of each sheet, starting with the plate."""
        return [
            self._peak(sheet, face_stress(stresses, bending_share), stresses)
            for sheet, stresses in zip(self.space.sheets, self._sampled, strict=True)
        ]

    @property
    def plate_bending(self) -> float:
        """The greatest von Mises stress from the plate's own bending."""
        return float(von_mises(self._sampled[0][3:], axis=0).max())

    @cached_property
    def deflection(self) -> Peak:
        plate = self.space.plate
        w = self.displacements(plate, *self.samples(plate))[W]
        return self._peak(plate, abs(w), np.zeros((6, *w.shape)))

    @property
    def greatest_slope(self) -> float:
        slopes = (sheet.evaluated(self.dof_values)[[W_X, W_Y]] for sheet in self.space.sheets)
        return max(float(np.hypot(*one).max()) for one in slopes)

    def member_forces(self, stiffener: Stiffener) -> tuple[Array, Array, Array]:
        """Places along a stiffener, and its moment and shear there, without the edge stresses.

        The moment of its walls about the mid-plane is that of the member, whatever plate acts
        with it. A positive one stretches the top.
        """
        sheet = next(one for one in self.space.sheets[1:] if one.direction == stiffener.along)
        along, across = self.samples(sheet)[0], sheet.quadrature[1]
        own = np.array([row.owner == stiffener for row in sheet.rows])[across[0]]
        areas = (sheet.line_weights[1] * sheet.thicknesses[across[0]])[own]
        across = (across[0][own], across[1][own])
        bare = replace(self, stress=StressField(self.stress.length, self.stress.width))
        runs, places = sheet.positions(along, across)
        stresses, rises = bare.stresses(sheet, along, across), sheet.headings[across[0]].imag
        return runs, (areas * places.imag) @ stresses[0], (areas * rises) @ stresses[2]
