"""The DOFs of a panel's plate, and the lines of it on which stiffeners stand."""

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix

from ....arrays import Array
from ....model.panel import Panel, PanelEdge
from ....model.stiffener import WalledSection
from .bases import Basis

CONSTRAINED = -1
_ROOM = 10**6  # for columns, until the number of DOFs is known


class Counter:
    def __init__(self) -> None:
        self.count = 0

    def take(self, *shape: int) -> Array:
        numbers = self.count + np.arange(int(np.prod(shape))).reshape(shape)
        self.count += numbers.size
        return numbers


def picking(numbers: Array) -> csr_matrix:
    """A matrix with a row for each number, which selects that DOF. A CONSTRAINED row is empty."""
    numbers = numbers.ravel()
    kept = numbers != CONSTRAINED
    return csr_matrix(
        (np.ones(kept.sum()), numbers[kept], np.r_[0, kept.cumsum()]), (len(kept), _ROOM)
    )


def hold_ends(numbers: Array, ends: tuple[PanelEdge, ...]) -> Array:
    """Constrain the end DOFs of a C1 basis, along the last axis, as the two edges require."""
    for edge, value in zip(ends, (0, numbers.shape[-1] - 2), strict=True):
        numbers[..., value : value + ("free", "simple", "clamped").index(edge.hold)] = CONSTRAINED
    return numbers


@dataclass(frozen=True)
class View:
    """The plate's DOFs, turned so that the stiffeners of one direction run along x.

    `u` (along), `v` (across) and `w` are DOF numbers in arrays (across, along).
    """

    panel: Panel
    knots: Array
    crosswise: Array
    degree: int
    u: Array
    v: Array
    w: Array

    @property
    def c1(self) -> Basis:
        return Basis(True, self.degree, np.diff(self.knots))

    @property
    def c0(self) -> Basis:
        """The basis of u and v. It contains the slopes of w, so an eccentric stiffener does not
        lock."""
        return Basis(False, self.degree - 1, np.diff(self.knots))

    def turned(self) -> "View":
        panel, numbers = self.panel.transposed(), (self.v.T, self.u.T, self.w.T)
        return View(panel, self.crosswise, self.knots, self.degree, *numbers)

    def line(self, at: float) -> int:
        """The row of the values on a line; in w, the next one holds the slopes."""
        return int(abs(self.crosswise - at).argmin()) * (self.degree - 1)

    @property
    def plane_ends(self) -> list[int]:
        """The clamped ends. They stay plane, so that the plate acts as the stiffeners' flange."""
        walled = any(isinstance(one.section, WalledSection) for one in self.panel.running("x"))
        ends = zip((0, -1), self.panel.edges[:2], strict=True)
        return [end for end, edge in ends if walled and edge.hold == "clamped"]


def plate_numbers(panel: Panel, xs: Array, ys: Array, degree: int, counter: Counter) -> View:
    """Number the plate's DOFs. In its plane, only rigid motion is constrained."""
    shape = [(len(knots) - 1) * (degree - 1) + 1 for knots in (ys, xs)]
    u, v, w = counter.take(*shape), counter.take(*shape), counter.take(shape[0] + 1, shape[1] + 1)
    view = View(panel, xs, ys, degree, u, v, w)
    views = (view, view.turned())
    for one in views:
        hold_ends(one.w, one.panel.edges[:2])
        for end in one.plane_ends:
            shared = one.u[0, end]
            one.u[:, end] = CONSTRAINED
            one.u[:: degree - 1, end] = shared
        one.u[one.u == one.u[0, 0]] = CONSTRAINED
    if not any(one.plane_ends for one in views):
        v[0, -1] = CONSTRAINED
    return view
