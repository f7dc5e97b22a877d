"""The stiffeners that run one way, as a sheet that stands on the plate."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix, vstack

from ....arrays import Array
from ....model.materials.steel import Steel
from ....model.stiffener import LineSection, Stiffener, Wall, WalledSection
from .bases import Basis
from .numbering import CONSTRAINED, Counter, View, hold_ends, picking
from .sheet import Row, Sheet

# A wall is this many times too stiff over its height, so it keeps its depth as a beam does. At a
# crossing, the force of one stiffener then spreads over the depth of the other, as in a weld.
_UNSTRETCHED = 10
_DEGREES = (3, 1, 4)  # of u, v and w across a wall


def bending_stiffness(steel: Steel, t: float) -> Array:
    nu = steel.nu
    return (
        np.array([[1, nu, 0], [nu, 1, 0], [0, 0, 2 - 2 * nu]]) * steel.E * t**3 / 12 / (1 - nu**2)
    )


@dataclass(frozen=True)
class _Joint:
    """For each displacement of a fold line, the matrix that gathers its coefficients from the
    DOFs."""

    along: csr_matrix
    aside: csr_matrix
    up: csr_matrix
    turn: csr_matrix


class _Builder:
    def __init__(self, view: View, counter: Counter) -> None:
        self._view, self._counter = view, counter
        self._as_c1 = view.c1.expressing(view.c0)
        self.rows: list[Row] = []
        self.lines: tuple[list[csr_matrix], ...] = ([], [], [])

    def _c1(self) -> csr_matrix:
        """New C1 DOFs along the stiffener, constrained at its supported ends."""
        numbers = self._counter.take(self._view.c1.joined_size)
        return picking(self._view.c1.spread(hold_ends(numbers, self._view.panel.edges[:2])))

    def _c0(self, bubble: bool) -> csr_matrix:
        view = self._view
        numbers = self._counter.take(view.c0.joined_size)
        for end in view.plane_ends:
            numbers[end] = CONSTRAINED if bubble else view.u[0, end]
        return picking(view.c0.spread(numbers))

    def _foot(self, at: float) -> _Joint:
        view, line = self._view, self._view.line(at)
        along, aside = (picking(view.c0.spread(numbers[line])) for numbers in (view.u, view.v))
        up, turn = (picking(view.c1.spread(numbers)) for numbers in view.w[line : line + 2])
        return _Joint(along, self._as_c1 @ aside, up, turn)

    def _add(self, row: Row, *lines: list[csr_matrix]) -> None:
        self.rows.append(row)
        for known, new in zip(self.lines, lines, strict=True):
            known += new

    def add_walls(self, one: Stiffener, section: WalledSection, sign: int) -> None:
        """Add the walls of a stiffener. They reach the plate's mid-plane, as in any shell model."""
        steel, t = self._view.panel.material, self._view.panel.thickness
        feet = {index: self._foot(one.at + section.joints[index].real) for index in section.feet}
        base = sum(foot.aside for foot in feet.values()) / len(feet)
        joints = [
            feet.get(index) or _Joint(self._c0(False), base + self._c1(), self._c1(), self._c1())
            for index in range(len(section.joints))
        ]
        places = [
            complex(one.at + at.real, sign * (at.imag + t / 2) * (index not in feet))
            for index, at in enumerate(section.joints)
        ]
        for wall, (first, last) in zip(section.walls, section.ends, strict=True):
            a, b, chord = joints[first], joints[last], places[last] - places[first]
            c, s = chord.real / abs(chord), chord.imag / abs(chord)
            A = np.diag([steel.E, _UNSTRETCHED * steel.E, steel.G]) * wall.t
            placed = Wall(places[first], places[last], wall.t)
            self._add(
                Row(placed, one, A, bending_stiffness(steel, wall.t)),
                [a.along, self._c0(True), self._c0(True), b.along],
                [c * a.aside + s * a.up, c * b.aside + s * b.up],
                [c * a.up - s * a.aside, a.turn, self._c1(), c * b.up - s * b.aside, b.turn],
            )

    def add_line(self, one: Stiffener, section: LineSection) -> None:
        """Add a line stiffener as a strip of the mid-plane, 1 mm wide and as thick as its area."""
        steel, foot = self._view.panel.material, self._foot(one.at)
        A = np.diag([steel.E * section.area, 0, 0])
        D = np.diag([steel.E * section.inertia, 0, steel.G * section.I_t])
        still = 0 * foot.up
        self._add(
            Row(Wall(complex(one.at - 0.5), complex(one.at + 0.5), section.area), one, A, D),
            [foot.along, 0 * foot.along, 0 * foot.along, foot.along],
            [still, still],
            [foot.up - foot.turn / 2, foot.turn, still, foot.up + foot.turn / 2, foot.turn],
        )


def wall_sheet(view: View, direction: str, stiffeners: list[Stiffener], counter: Counter) -> Sheet:
    builder = _Builder(view, counter)
    for one in stiffeners:
        if isinstance(one.section, LineSection):
            builder.add_line(one, one.section)
        else:
            for sign in one.signs:
                builder.add_walls(one, one.section, sign)
    widths = np.array([abs(row.wall.end - row.wall.start) for row in builder.rows])
    return Sheet(
        direction,
        view.knots,
        tuple(builder.rows),
        (view.c0, view.c1, view.c1),
        tuple(Basis(field == 2, degree, widths) for field, degree in enumerate(_DEGREES)),
        tuple(vstack(lines, "csr") for lines in builder.lines),
    )
