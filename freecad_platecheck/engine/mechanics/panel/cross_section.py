"""The plate and the walls of its longitudinal stiffeners, as strips across the panel."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from ...arrays import Array
from ...model.panel import Panel
from ...model.stiffener import Stiffener, WalledSection
from ..plate.element.reference import line_quadrature
from .axis import c0_shapes, c1_shapes

_MEMBRANE_DEGREE = 3
_WALL_DEGREE = 5


@dataclass(frozen=True)
class Joint:
    """A fold line at y + iz. Its DOFs are w along z, the rotation, u along x and v along y."""

    at: complex
    dofs: tuple[int, ...]


@dataclass(frozen=True)
class Strip:
    """`owner` is its stiffener, or None for the plate. The ranges are the DOFs of its bubbles."""

    start: Joint
    end: Joint
    t: float
    owner: Stiffener | None
    bending: range
    along: range
    across: range

    @property
    def chord(self) -> complex:
        return self.end.at - self.start.at


@dataclass(frozen=True)
class Samples:
    """Shape functions at points of the strips, each (point, DOF) and listed by derivative.

    u runs along the panel, v along the strip and w square to it.
    """

    at: Array
    headings: Array
    t: Array
    on_plate: Array
    u: list[Array]
    v: list[Array]
    w: list[Array]


class CrossSection:
    """With `slit`, each closed stiffener is cut open lengthwise, which takes away its torsion."""

    def __init__(
        self, panel: Panel, knots: Array, degree: int, slit: bool = False, membrane: bool = False
    ) -> None:
        walled = [one for one in panel.running("x") if isinstance(one.section, WalledSection)]
        self.membrane, self._count = membrane or bool(walled), 0
        self._knots, t = knots, panel.thickness
        self.plate_joints = [self._joint(complex(y)) for y in knots]
        self.strips = [
            self._strip(a, b, t, None, degree, degree - 2 if membrane else _MEMBRANE_DEGREE)
            for a, b in pairwise(self.plate_joints)
        ]
        for stiffener in walled:
            for sign in stiffener.signs:
                self._add_walls(stiffener, sign, t, slit)
        fixed: list[int] = []
        for joint, edge in zip(
            (self.plate_joints[0], self.plate_joints[-1]), panel.edges[2:], strict=True
        ):
            fixed += joint.dofs[: ("free", "simple", "clamped").index(edge.hold)]
        self.kept = np.delete(np.arange(self._count), np.array(fixed, dtype=np.intp))
        fractions, weights = line_quadrature(degree + 1)
        self.samples = self.sampled(self.strips, fractions)
        self.weights = np.outer([abs(strip.chord) for strip in self.strips], weights).ravel()

    def __len__(self) -> int:
        return len(self.kept)

    def _number(self, count: int) -> range:
        self._count += count
        return range(self._count - count, self._count)

    def _joint(self, at: complex) -> Joint:
        return Joint(at, tuple(self._number(4 if self.membrane else 2)))

    def _strip(
        self,
        start: Joint,
        end: Joint,
        t: float,
        owner: Stiffener | None,
        degree: int,
        in_plane: int,
    ) -> Strip:
        bubbles = (in_plane - 1) * self.membrane
        return Strip(
            start,
            end,
            t,
            owner,
            self._number(degree - 3),
            self._number(bubbles),
            self._number(bubbles),
        )

    def _add_walls(self, stiffener: Stiffener, sign: int, t: float, slit: bool) -> None:
        """Walls reach down to the mid-plane, as in a shell model."""
        section = stiffener.section
        assert isinstance(section, WalledSection)
        joints = [
            self.plate_joints[int(abs(self._knots - stiffener.at - at.real).argmin())]
            if index in section.feet
            else self._joint(complex(stiffener.at + at.real, sign * (at.imag + t / 2)))
            for index, at in enumerate(section.joints)
        ]
        highest = max(
            range(len(section.walls)),
            key=lambda i: (section.walls[i].start + section.walls[i].end).imag,
        )
        for index, (wall, (first, last)) in enumerate(
            zip(section.walls, section.ends, strict=True)
        ):
            pieces = [(joints[first], joints[last])]
            if slit and section.closed and index == highest:
                middle = self._joint((joints[first].at + joints[last].at) / 2)
                w, turn, _, v = middle.dofs
                pieces = [
                    (joints[first], middle),
                    (Joint(middle.at, (w, turn, self._number(1)[0], v)), joints[last]),
                ]
            self.strips += [
                self._strip(a, b, wall.t, stiffener, _WALL_DEGREE, 2) for a, b in pieces
            ]

    def _shapes(self, strip: Strip, fractions: Array) -> Array:
        """u, u', v, v', w, w' and w'': (7, point, DOF)."""
        shapes, length = np.zeros((7, len(fractions), self._count)), abs(strip.chord)
        c, s = strip.chord.real / length, strip.chord.imag / length
        first, last = strip.start.dofs, strip.end.dofs
        w = np.array([c1_shapes(len(strip.bending) + 3, fractions, length, n) for n in range(3)])
        shapes[4:, :, [first[1], *strip.bending, last[1]]] = np.delete(w, [0, -2], axis=2)
        shapes[4:, :, [first[0], last[0]]] = c * w[:, :, [0, -2]]
        if self.membrane:
            shapes[4:, :, [first[3], last[3]]] = -s * w[:, :, [0, -2]]
            c0 = np.array([c0_shapes(len(strip.along) + 1, fractions, length, n) for n in range(2)])
            shapes[:2, :, [first[2], *strip.along, last[2]]] = c0
            shapes[2:4, :, strip.across] = c0[:, :, 1:-1]
            shapes[2:4, :, [first[3], last[3]]] = c * c0[:, :, [0, -1]]
            shapes[2:4, :, [first[0], last[0]]] = s * c0[:, :, [0, -1]]
        return shapes[:, :, self.kept]

    def sampled(self, strips: list[Strip], fractions: Array) -> Samples:
        shapes = list(np.concatenate([self._shapes(strip, fractions) for strip in strips], axis=1))
        return Samples(
            np.concatenate([strip.start.at + strip.chord * fractions for strip in strips]),
            np.repeat([strip.chord / abs(strip.chord) for strip in strips], len(fractions)),
            np.repeat([strip.t for strip in strips], len(fractions)),
            np.repeat([strip.owner is None for strip in strips], len(fractions)),
            shapes[:2],
            shapes[2:4],
            shapes[4:],
        )

    def line(self, y: float, dof: int = 0) -> Array:
        """Picks one DOF of the plate's joint at y: 0 for deflection, 1 for rotation."""
        joint = self.plate_joints[int(abs(self._knots - y).argmin())]
        return (self.kept == joint.dofs[dof]).astype(float)

    def product(self, first: Array, second: Array, weight: Array | float) -> Array:
        return (first.T * (self.weights * weight)) @ second
