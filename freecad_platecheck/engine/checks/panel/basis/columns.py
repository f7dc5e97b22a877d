"""A panel's cross-section under sigma_x: its strips of plate, and its stiffeners as columns."""

from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import pairwise

from ....codes.en1993_1_5 import effective_widths as widths
from ....mechanics.panel.beams import Beam, with_plate
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Panel
from ....model.stiffener import Stiffener, WalledSection
from ....steps import Step
from .girder import Part


@dataclass
class Column:
    """A compressed stiffener with its adjacent plate. `parts` remain after local buckling."""

    stiffener: Stiffener
    stress: float
    width: float = 0.0
    parts: list[Part] = field(default_factory=list)

    def beam(self, t: float) -> Beam:
        beam = with_plate(self.stiffener, t, self.width)
        return replace(beam, inertia=max(beam.inertia, 1e-6))  # a line may have none

    @property
    def effective_area(self) -> float:
        return sum(area for area, _, _ in self.parts)


def _foot_width(stiffener: Stiffener) -> float:
    section = stiffener.section
    if not isinstance(section, WalledSection):
        return 0.0
    return min(
        wall.t
        for wall, ends in zip(section.walls, section.ends, strict=True)
        if set(ends) & set(section.feet)
    )


def wall_widths(section: WalledSection, f_y: float) -> list[widths.EffectiveWidth]:
    """The effective width of each wall of a stiffener in uniform compression."""
    flats = (widths.Wall(abs(wall.end - wall.start), wall.t, f_y) for wall in section.walls)
    return [
        widths.outstand_wall(flat, True)
        if section.is_outstand(index)
        else widths.internal_wall(flat)
        for index, flat in enumerate(flats)
    ]


class CompressedSection:
    """The effective cross-section of a panel after local buckling.

    `edge_parts` are the compressed effective strips that belong to no compressed stiffener.
    `sigma_cr`, if given, is an upper limit on the critical stress of each strip.
    """

    def __init__(self, panel: Panel, stress: StressField, sigma_cr: float | None = None) -> None:
        self.panel, self._stress, self._sigma_cr = panel, stress, sigma_cr
        self.peak = max(stress.sigma_x)
        self.psi = min(stress.sigma_x) / self.peak if self.peak > 0 else 1.0
        self.columns: list[Column] = []
        self.edge_parts: list[Part] = []
        self.tension_parts: list[Part] = []
        self.steps: list[Step] = []
        self.strip_rhos: list[float] = []
        """The reduction factor rho of each sub-panel."""
        self._holders: dict[float, Column] = {}
        self._foot_widths = {
            foot: _foot_width(one) for one in panel.running("x") for foot in one.feet
        }
        for stiffener in panel.running("x"):
            self._add_stiffener(stiffener)
        for number, (low, high) in enumerate(pairwise(panel.lines("x")), 1):
            self._add_strip(number, low, high)

    def _add_stiffener(self, stiffener: Stiffener) -> None:
        stress, under = (
            float(self._stress.along(stiffener.at)),
            _foot_width(stiffener) * len(stiffener.feet),
        )
        area, section, f_y = stiffener.area, stiffener.section, self.panel.material.f_y
        if stress <= 1e-6 * abs(self.peak):
            self.tension_parts.append((area + under * self.panel.thickness, stiffener.at, 0.0))
            return
        if isinstance(section, WalledSection):
            for wall, found in zip(section.walls, wall_widths(section, f_y), strict=True):
                area -= (1 - found.rho) * wall.area * len(stiffener.signs)
        column = Column(
            stiffener, stress, under, [(area + under * self.panel.thickness, stiffener.at, 0.0)]
        )
        self.columns.append(column)
        self._holders |= dict.fromkeys(stiffener.feet, column)

    def _add_strip(self, number: int, low: float, high: float) -> None:
        panel, t = self.panel, self.panel.thickness
        ends = {
            low: low + self._foot_widths.get(low, 0) / 2,
            high: high - self._foot_widths.get(high, 0) / 2,
        }
        far, near = sorted(ends, key=lambda line: float(self._stress.along(line)))
        lesser, greater = (float(self._stress.along(ends[line])) for line in (far, near))
        b, way = ends[high] - ends[low], 1 if near == low else -1

        def part(start: float, end: float) -> Part:
            """The plate between two distances from the strip's more compressed edge."""
            return (end - start) * t, ends[near] + way * (start + end) / 2, end - start

        if greater <= 0:
            self.tension_parts.append(part(0, b))
            self.strip_rhos.append(1.0)
            return
        wall = widths.Wall(b, t, panel.material.f_y, round(lesser / greater, 9))
        if self._sigma_cr:
            k_sigma = widths.internal_buckling_coefficient(wall.psi).value
            own = wall.f_y / widths.slenderness(wall, k_sigma).value ** 2
            wall = replace(wall, sigma_cr=self._sigma_cr if self._sigma_cr < own else None)
        free = {
            line
            for line, edge in zip((0, panel.width), panel.edges[2:], strict=True)
            if edge.hold == "free"
        }
        found = (
            widths.outstand_wall(wall, near in free)
            if free & ends.keys()
            else widths.internal_wall(wall)
        )
        first, last = (b - found.lost[1], b - found.lost[0]) if near in free else found.lost
        self.steps += [
            replace(step, note=f"sub-panel {number}; {step.note}".strip("; "))
            for step in found.steps
        ]
        self.strip_rhos.append(found.rho)
        compressed = b / (1 - min(wall.psi, 0))
        divide = compressed * (2 / (5 - wall.psi) if wall.psi >= 0 else 0.4)
        for line, piece, gross in (
            (near, part(0, first), divide),
            (far, part(last, compressed), compressed - divide),
        ):
            column = self._holders.get(line)
            (column.parts if column else self.edge_parts).append(piece)
            if column:
                column.width += gross
        self.tension_parts.append(part(compressed, b))

    @cached_property
    def leading(self) -> Column:
        """The stiffener that would buckle first as a column."""

        def strength(column: Column) -> float:
            beam = column.beam(self.panel.thickness)
            return beam.inertia / beam.area / column.stress

        return min(self.columns, key=strength)
