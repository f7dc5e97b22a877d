"""The stiffness and geometric stiffness of a panel, as sums of Kronecker products.

Each shape function is a function along the panel times one across it, so K = Σ A_i ⊗ B_i with small
dense matrices. That is far faster than the general plate element, and sizing needs many solutions.

The plate and its longitudinal stiffeners are folded plates, so their walls can bend, twist and
buckle. Transverse stiffeners are beams. The displacement u along the panel uses the slopes of the
functions for w, so that an eccentric stiffener does not lock.
"""

from collections.abc import Callable, Sequence
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_matrix, csc_matrix

from ...arrays import Array
from ...model.panel import Panel
from ...model.stiffener import LineSection, Stiffener
from .axis import Axis
from .beams import open_torsion, with_plate
from .cross_section import CrossSection
from .stress_field import StressField

Term = tuple[Array, Array]
"""A matrix along the panel, and one across it."""

_ACTING_WIDTH = 0.25  # of its span: the plate that acts with a transverse stiffener


def assemble(terms: Sequence[Term]) -> csc_matrix:
    along, across = (np.array(matrices) for matrices in zip(*terms, strict=True))
    (i, j), (k, m) = (np.nonzero(matrices.any(axis=0)) for matrices in (along, across))
    count = across.shape[1]
    rows, columns = (
        np.add.outer(a * count, b).ravel().astype(np.int32) for a, b in ((i, k), (j, m))
    )
    values = (along[:, i, j].T @ across[:, k, m]).ravel()
    return coo_matrix((values, (rows, columns)), (along.shape[1] * count,) * 2).tocsc()


def applied(terms: Sequence[Term]) -> Callable[[Array], Array]:
    """A function that multiplies a column by the sum of the terms, without assembling it."""
    along = np.hstack([matrix for matrix, _ in terms])
    across = np.array([matrix.T for _, matrix in terms])
    count = across.shape[1]

    def times(column: Array) -> Array:
        crossed = (column.reshape(-1, count) @ across).reshape(-1, count)
        return (along @ crossed).reshape(-1, 1)

    return times


def assemble_dense(terms: Sequence[Term]) -> Array:
    along, across = (np.array(matrices) for matrices in zip(*terms, strict=True))
    size = along.shape[1] * across.shape[1]
    return np.tensordot(along, across, (0, 0)).transpose(0, 2, 1, 3).reshape(size, size)


def _both_ways(along: Array, across: Array) -> list[Term]:
    return [(along, across), (along.T, across.T)]


def _square(row: Array) -> Array:
    return np.outer(row, row)


def _steep_places(stress: StressField) -> list[float]:
    """At and near the ends of each patch, whose stress may change much within one element."""
    return [
        patch.start - stress.origin[0] + share * (patch.end - patch.start)
        for patch in stress.patches
        for share in (-4, -1, 0, 1, 2, 5)
    ]


def transverse_inertia(panel: Panel, stiffener: Stiffener) -> float:
    spacing = min(
        b - a
        for a, b in pairwise(panel.lines("y"))
        if a not in stiffener.feet or b not in stiffener.feet
    )
    width = min(spacing, _ACTING_WIDTH * panel.width) + stiffener.feet[-1] - stiffener.feet[0]
    return with_plate(stiffener, panel.thickness, width).inertia


class PanelModel:
    def __init__(self, panel: Panel, axis: Axis, section: CrossSection) -> None:
        self.panel, self.axis, self.section = panel, axis, section
        self.size = len(axis) * len(section)

    def stiffness(self) -> list[Term]:
        return [*self.folded_plates(), *self._beams(), *self._edge_springs()]

    def folded_plates(self) -> list[Term]:
        """The stiffness of the plate and of the walls of its longitudinal stiffeners."""
        return [*self._bending(), *self._stretching()]

    def _bending(self) -> list[Term]:
        along, across, samples = self.axis.product, self.section.product, self.section.samples
        steel, w = self.panel.material, samples.w
        D = steel.E * samples.t**3 / (12 * (1 - steel.nu**2))
        return [
            (along(2, 2), across(w[0], w[0], D)),
            (along(0, 0), across(w[2], w[2], D)),
            (along(1, 1), across(w[1], w[1], 2 * (1 - steel.nu) * D)),
            *_both_ways(along(2, 0), across(w[0], w[2], steel.nu * D)),
        ]

    def _stretching(self) -> list[Term]:
        if not self.section.membrane:
            return []
        along, across, samples = self.axis.product, self.section.product, self.section.samples
        steel, u, v = self.panel.material, samples.u, samples.v
        A, shear = steel.E * samples.t / (1 - steel.nu**2), u[1] + v[0]
        # Very soft springs stop the in-plane rigid motions that free ends would allow.
        bed = (
            1e-9
            * (across(u[0], u[0], A / self.panel.length**2) + across(v[0], v[0], A))
            / self.panel.length**2
        )
        return [
            (along(2, 2), across(u[0], u[0], A)),
            (along(0, 0), across(v[1], v[1], A) + bed),
            (along(1, 1), across(shear, shear, steel.G * samples.t)),
            *_both_ways(along(2, 0), across(u[0], v[1], steel.nu * A)),
        ]

    def _on_plate(self, derivative: int, weight: Array | float = 1.0) -> Array:
        samples = self.section.samples
        return self.section.product(
            samples.w[derivative], samples.w[derivative], samples.on_plate * weight
        )

    def _at(self, x: float, derivative: int = 0) -> Array:
        return _square(self.axis.at(np.array([x]), derivative)[0])

    def _beams(self) -> list[Term]:
        steel, line, terms = self.panel.material, self.section.line, []
        for one in self.panel.stiffeners:
            torsion = steel.G * open_torsion(one)
            if one.along == "y":
                bending = steel.E * transverse_inertia(self.panel, one)
                terms.append((self._at(one.at), self._on_plate(2, bending)))
                terms.append((self._at(one.at, 1), self._on_plate(1, torsion)))
            elif isinstance(one.section, LineSection):
                terms.append(
                    (self.axis.product(2, 2), steel.E * one.section.inertia * _square(line(one.at)))
                )
                terms.append((self.axis.product(1, 1), torsion * _square(line(one.at, 1))))
        return terms

    def _edge_springs(self) -> list[Term]:
        panel = self.panel
        ends = zip(panel.edges[:2], (0, panel.length), strict=True)
        sides = zip(panel.edges[2:], (0, panel.width), strict=True)
        terms = [(self._at(x, 1), self._on_plate(0, edge.k_phi)) for edge, x in ends if edge.k_phi]
        return terms + [
            (self.axis.product(0, 0), edge.k_phi * _square(self.section.line(y, 1)))
            for edge, y in sides
            if edge.k_phi
        ]

    def geometric(self, stress: StressField) -> list[Term]:
        along, across, samples = self.axis.product, self.section.product, self.section.samples
        w, v, plate, y = samples.w, samples.v, samples.on_plate, samples.at.real
        force = stress.along(y) * samples.t
        lengthwise = across(w[0], w[0], force) + across(v[0], v[0], force * ~plate)
        terms = [
            (along(0, 0, stress.across(self.axis.points)), self._on_plate(1, samples.t)),
            *_both_ways(along(1, 0), across(w[0], w[1], -stress.tau * samples.t * plate)),
            *self._patches(stress),
        ]
        for one in self.panel.stiffeners:
            if one.along == "y":
                terms.append(
                    (self._at(one.at), self._on_plate(1, stress.across(one.at) * one.area))
                )
            elif isinstance(one.section, LineSection):
                lengthwise += stress.along(one.at) * one.area * _square(self.section.line(one.at))
        return [(along(1, 1), lengthwise), *terms]

    def _patches(self, stress: StressField) -> list[Term]:
        """The terms of the patch loads. An SVD splits their stresses into products f(x) g(y)."""
        if not stress.patches:
            return []
        samples, terms = self.section.samples, []
        y = np.clip(samples.at.real, 0, stress.width) + stress.origin[1]
        x, weights = self.axis.quadrature(_steep_places(stress))
        shapes = [self.axis.at(x, derivative) for derivative in range(2)]
        fields = np.sum([p.at(x + stress.origin[0], y) for p in stress.patches], axis=0)
        for field, (first, second), sign in zip(
            fields, ((1, 1), (0, 0), (1, 0)), (0.5, 0.5, -1), strict=True
        ):
            lefts, sizes, rights = np.linalg.svd(
                field * samples.t * samples.on_plate, full_matrices=False
            )
            for left, size, right in zip(
                lefts.T, sizes[sizes > 1e-3 * sizes[0]], rights, strict=False
            ):
                crosswise = self.section.product(
                    samples.w[1 - first], samples.w[1 - second], sign * size * right
                )
                lengthwise = (shapes[first].T * (weights * left)) @ shapes[second]
                terms += _both_ways(lengthwise, crosswise)
        return terms

    def lumped_geometric(self, stress: StressField) -> list[Term]:
        """The geometric stiffness for overall buckling under sigma_x.

        The force in the plate is moved to the longitudinal stiffeners, so the plate cannot buckle
        locally.
        """
        panel, lines = self.panel, self.panel.lines("x")
        sides = zip((0, panel.width), panel.edges[2:], strict=True)
        free = [y for y, edge in sides if edge.hold == "free"]
        forces = np.zeros((len(self.section),) * 2)
        for one in panel.running("x"):
            for foot in one.feet:
                index = lines.index(foot)
                force = stress.along(foot) * one.area / len(one.feet)
                for neighbour in (lines[index - 1], lines[index + 1]):
                    # A stretch in tension is given no credit.
                    nearer = max(
                        stress.along(0.7 * foot + 0.3 * neighbour), 0.5 * stress.along(foot)
                    )
                    share = 1 if neighbour in free else 0.5
                    force += nearer * panel.thickness * abs(neighbour - foot) * share
                forces += max(force, 0) * _square(self.section.line(foot))
        return [(self.axis.product(1, 1), forces)]
