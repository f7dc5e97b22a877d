"""Open stiffeners against twisting: by the standard's criteria, or by an analysis."""

from collections.abc import Callable
from dataclasses import replace
from itertools import pairwise

from ....codes.en1993_1_5 import twisting as rules
from ....mechanics.panel.beams import twist_constants
from ....mechanics.panel.tripping import tripping_stress
from ....model.panel import Panel, PanelCase
from ....model.stiffener import Stiffener, WalledSection
from ....result import Check
from ....steps import ANALYSIS, Step
from ..basis.findings import place_of

_NAMES = ("stiffener_twisting", "Stiffener twisting")

StressAtStrength = Callable[[float], tuple[Step, ...]]
"""Takes a stiffener's strength, and returns steps that end with the stress in it at collapse."""


def factor_on_direct_stress(case: PanelCase) -> str:
    """The name of the partial factor that the case's method puts on buckling under sigma_x."""
    return "gamma_M1" if case.method == "reduced_stress" else "gamma_M0"


def twisting_length(panel: Panel, stiffener: Stiffener) -> float:
    """The length between restraints against twisting, which only transverse stiffeners give."""
    if stiffener.along == "y":
        return panel.width
    return max(b - a for a, b in pairwise(panel.lines("y")))


def _restraining_gaps(panel: Panel, stiffener: Stiffener) -> tuple[float, float]:
    """The widths of the plates that restrain a stiffener against twisting, or 0 for none.

    An outstand gives no restraint. Nor do the bays beside a transverse stiffener, whose buckles
    tend to turn it.
    """
    if stiffener.along == "y":
        return 0.0, 0.0
    foot = stiffener.feet[0]
    sides = zip((0.0, panel.width), panel.edges[2:], strict=True)
    free = [y for y, edge in sides if edge.hold == "free"]
    others = [one.feet for one in panel.running("x") if one.at != stiffener.at]
    lines = [0.0, *(line for feet in others for line in feet), panel.width]
    below, above = max(y for y in lines if y < foot), min(y for y in lines if y > foot)
    return (0.0 if below in free else foot - below, 0.0 if above in free else above - foot)


def _strength(panel: Panel, stiffener: Stiffener, section: WalledSection) -> tuple[Step, ...]:
    sigma_cr, half_wave = tripping_stress(
        replace(stiffener, at=0.0),
        panel.material,
        panel.thickness,
        twisting_length(panel, stiffener),
        _restraining_gaps(panel, stiffener),
    )
    note = f"folded plates, in half-waves of {half_wave:.0f} mm"
    sigma_cr_T = ANALYSIS.given("sigma_cr_T", sigma_cr, "MPa", note)
    return rules.strength(stiffener.steel(panel.material).f_y, sigma_cr_T, len(section.walls) == 1)


def twisting_check(
    case: PanelCase,
    stiffener: Stiffener,
    stress: float | None = None,
    near_collapse: StressAtStrength | None = None,
) -> Check | None:
    """Checks an open stiffener with walls for twisting. Returns None for any other.

    It passes by the criteria or, if its `stress` is given, by the analysis. `near_collapse` gives
    the higher stress in it after the buckled plates have shed their load.
    """
    section, panel = stiffener.section, case.panel
    if not isinstance(section, WalledSection) or section.closed:
        return None
    at, steel = place_of(panel, stiffener), stiffener.steel(panel.material)
    level = None
    if case.twisting_at_design_stress and stress is not None:
        level = min(stress, steel.f_y)
    constants, length = twist_constants(section), twisting_length(panel, stiffener)
    needed, found = rules.criteria(steel, constants, length, case.theta, level)
    by_criteria = Check.between(*_NAMES, needed, found, at=at)
    if stress is None or case.twisting == "criteria" or case.twisting_at_design_stress:
        return by_criteria
    strength = _strength(panel, stiffener, section)
    f_T = strength[-1]
    demand: tuple[Step, ...] = (ANALYSIS.given("sigma_Ed", stress, "MPa", "in the stiffener"),)
    # A stiffener that yields before it twists does not reduce the resistance of its bay.
    if near_collapse and f_T.value < steel.f_y:
        demand = near_collapse(f_T.value)
    factor = factor_on_direct_stress(case) if stiffener.along == "x" else "gamma_M1"
    equation = f"sigma_Rd = f_T / {factor}"
    resistance = rules.BY_ANALYSIS(equation, "MPa", f_T=f_T, **vars(case.factors))
    by_analysis = Check.between(*_NAMES, demand[-1], resistance, (*strength, *demand), at=at)
    return min(by_criteria, by_analysis, key=lambda check: check.utilisation)
