"""The elastic critical stresses of a panel, from an analysis or from the standard's formulas."""

from dataclasses import replace
from itertools import pairwise

import numpy as np

from ....codes.en1993_1_5 import effective_widths, plates, reduced_stress, stiffeners, webs
from ....mechanics.panel.beams import with_plate
from ....mechanics.panel.buckling import Buckling, buckle
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Panel, PanelCase, PanelEdge
from ....model.stiffener import LineSection, Stiffener
from ....progress import Progress
from ....steps import ANALYSIS, Step
from .columns import CompressedSection

NO_BUCKLING = 1e6
"""The critical factor or stress that is used for a panel that does not buckle."""


def acting_plate_width(panel: Panel, stiffener: Stiffener) -> float:
    """The plate that acts with a stiffener: up to 15 ε t on each side of each foot (9.1(2))."""
    reach = stiffeners.acting_width(panel.thickness, panel.material.f_y)
    spans = pairwise(panel.lines(stiffener.along))
    gaps = (b - a for a, b in spans for line in (a, b) if line in stiffener.feet)
    return sum(min(reach, gap / 2) for gap in gaps)


def acting_inertia(panel: Panel, stiffener: Stiffener) -> float:
    """A stiffener's second moment of area, with the plate that acts with it."""
    return with_plate(stiffener, panel.thickness, acting_plate_width(panel, stiffener)).inertia


def part_of(
    panel: Panel, stress: StressField, xs: tuple[float, float], ys: tuple[float, float]
) -> tuple[Panel, StressField]:
    """A bay or sub-panel, hinged on the stiffeners that bound it, with those that cross it."""
    outer = (xs[0] == 0, xs[1] == panel.length, ys[0] == 0, ys[1] == panel.width)
    edges = tuple(
        edge if kept else PanelEdge() for edge, kept in zip(panel.edges, outer, strict=True)
    )
    if sum(edge.hold == "free" for edge in edges) == 3:  # it hangs on the rest of the plate
        edges = tuple(
            e if kept else PanelEdge("clamped") for e, kept in zip(edges, outer, strict=True)
        )
    crossing = tuple(panel.running("x")) if all(outer[2:]) else ()
    window = stress.window(*xs, *ys)
    return Panel(
        window.length, window.width, panel.thickness, panel.material, edges, crossing
    ), window


class Criticals:
    """Cached buckling analyses. Closed stiffeners count without torsion unless that is allowed."""

    def __init__(self, case: PanelCase, progress: Progress) -> None:
        self._case, self._progress = case, progress
        self._found: dict[tuple[Panel, StressField, bool, bool], Buckling | None] = {}

    def analysis(
        self,
        panel: Panel,
        stress: StressField,
        modes: int = 1,
        whole_torsion: bool = False,
        overall: bool = False,
    ) -> Buckling | None:
        slit = not (whole_torsion or self._case.closed_torsion) and any(
            one.closed for one in panel.running("x")
        )
        key = (panel, stress, slit, overall)
        if key not in self._found:
            self._found[key] = buckle(panel, stress, modes, slit, overall, self._progress)
        return self._found[key]

    def _by_formula(self, panel: Panel) -> bool:
        """Whether the standard's formulas are used. They need supported edges and ignore
        clamping."""
        supported = all(edge.hold != "free" for edge in panel.edges)
        return self._case.critical_stress == "formula" and supported and not panel.running("y")

    def factor(self, panel: Panel, stress: StressField, overall: bool = False) -> float:
        found = self.analysis(panel, stress, overall=overall)
        return found.factor if found else NO_BUCKLING

    def plate_like(self, section: CompressedSection, stress: StressField) -> Step:
        """sigma_cr,p at the most compressed edge; for a stiffened bay, that of its overall mode."""
        panel = section.panel
        plain = not section.columns
        long = panel.length >= panel.width and all(edge == PanelEdge() for edge in panel.edges)
        if plain and ((long and not panel.running("y")) or self._by_formula(panel)):
            k_sigma = effective_widths.internal_buckling_coefficient(section.psi)
            sigma_E = plates.euler_stress(panel.material, panel.thickness, panel.width)
            return plates.PLATE_LIKE(
                "sigma_cr_p = k_sigma * sigma_E", "MPa", k_sigma=k_sigma, sigma_E=sigma_E
            )
        if self._by_formula(panel) and (step := _annex_a(section)):
            return step
        alone = StressField(stress.length, stress.width, stress.sigma_x)
        value = self.factor(panel, alone, overall=not plain) * section.peak
        note = "under σ_x alone" if plain else "under σ_x alone, overall"
        return ANALYSIS.given("sigma_cr_p", value, "MPa", note)

    def shear(self, panel: Panel) -> tuple[Step, ...]:
        """Steps that end with tau_cr. The standard's k_tau is used wherever it applies, because the
        shear resistance is calibrated on it."""
        if panel.running("y") or any(edge.hold == "free" for edge in panel.edges):
            lines = tuple(
                replace(one, section=LineSection(acting_inertia(panel, one) / 3))
                for one in panel.stiffeners
            )
            unit = StressField(panel.length, panel.width, tau=1.0)
            tau_cr = self.factor(replace(panel, stiffeners=lines), unit)
            note = "with a third of the stiffeners' inertia" if lines else ""
            return (ANALYSIS.given("tau_cr", tau_cr, "MPa", note),)
        running = panel.running("x")
        inertia = sum(acting_inertia(panel, one) for one in running)
        k_tau = webs.shear_coefficient(
            panel.length, panel.width, panel.thickness, inertia, len(running)
        )
        sigma_E = plates.euler_stress(panel.material, panel.thickness, panel.width)
        return (
            k_tau,
            sigma_E,
            webs.SHEAR("tau_cr = k_tau * sigma_E", "MPa", k_tau=k_tau, sigma_E=sigma_E),
        )

    def combined(self, section: CompressedSection, stress: StressField) -> Step:
        """alpha_cr under all stresses together."""
        panel = section.panel
        across = max(stress.sigma_y)
        if not self._by_formula(panel) or stress.patches or (panel.stiffeners and across > 0):
            return ANALYSIS.given("alpha_cr", self.factor(panel, stress))
        x = section.peak / self.plate_like(section, stress).value if section.peak > 0 else 0
        z = across / transverse_stress(panel) if across > 0 else 0
        s = abs(stress.tau) / self.shear(panel)[-1].value
        if not (x or z or s):
            return ANALYSIS.given("alpha_cr", NO_BUCKLING)
        return reduced_stress.combined_factor(x, max(section.psi, -1), z, 1, s)


def transverse_stress(panel: Panel) -> float:
    """The critical value of a uniform sigma_y on a hinged plate."""
    aspect = panel.width / panel.length
    k = (aspect + 1 / aspect) ** 2 if aspect < 1 else 4
    return k * plates.euler_stress(panel.material, panel.thickness, panel.length).value


def _annex_a(section: CompressedSection) -> Step | None:
    """sigma_cr,p by Annex A, or None where it has no rule."""
    panel, columns = section.panel, section.columns
    t, a, b, steel = panel.thickness, panel.length, panel.width, panel.material
    beams, at = [column.beam(t) for column in columns], [column.stiffener.at for column in columns]
    if len(columns) > 2:
        gaps = np.diff([0, *at, b])
        equal = (
            len({(one.stiffener.section, one.stiffener.side) for one in columns}) == 1
            and np.ptp(gaps) < 0.1 * gaps.mean()
        )
        if not equal or section.psi < 0.5 or a < 0.5 * b:
            return None
        whole = with_plate(columns[0].stiffener, t, b / len(columns)).inertia * len(columns)
        gamma, delta = whole / (b * t**3 / 10.92), sum(c.stiffener.area for c in columns) / (b * t)
        return plates.orthotropic_stress(
            plates.euler_stress(steel, t, b), a / b, gamma, delta, section.psi
        )
    lines, cases = [0, *at, b], []
    for index, (column, beam) in enumerate(zip(columns, beams, strict=True)):
        cases.append(
            (
                at[index] - lines[index],
                lines[index + 2] - at[index],
                beam.inertia,
                beam.area,
                column.stress,
            )
        )
    if len(columns) == 2:  # both together, at the resultant of their forces
        forces = [column.stress * beam.area for column, beam in zip(columns, beams, strict=True)]
        places = [(column.stiffener.at, column.stress) for column in columns]
        middle, stress = np.average(places, axis=0, weights=forces).tolist()
        inertia, area = sum(beam.inertia for beam in beams), sum(beam.area for beam in beams)
        cases.append((middle, b - middle, inertia, area, stress))
    found = (
        plates.bedded_stiffener_stress(steel, t, a, b_1, b_2, I_sl, A_sl, section.peak / stress)
        for b_1, b_2, I_sl, A_sl, stress in cases
    )
    return min(found, key=float)
