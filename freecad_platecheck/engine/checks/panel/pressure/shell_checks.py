"""The checks of a panel whose plate and stiffeners are analysed together, as a shell model."""

from itertools import pairwise, product

import numpy as np

from ....codes import en1993_1_7 as plate_rules
from ....codes import en1993_1_7_stiffened as rules
from ....codes.en1993_1_7_editions import EDITIONS
from ....mechanics.nonlinear.limits import GREATEST_ROTATION, SECOND_ORDER
from ....mechanics.panel.grillage import MemberForces
from ....mechanics.panel.shell.shape import Shape
from ....mechanics.panel.stress_field import StressField
from ....model.panel import PanelCase
from ....model.stiffener import Stiffener, WalledSection
from ....result import Check
from ....steps import ANALYSIS, INPUT, Step, rounded
from ..basis.critical import Criticals
from ..basis.findings import Findings
from .column_like import check_column_like
from .members import check_member
from .readings import deflection_at
from .responses import TOLERANCE, Response

_OF_THE_SHAPE = (
    *("plastic_limit", "stiffener_stress", "second_order", "buckling_with_bending"),
    "deflection",
)
"""The checks that depend on the type of analysis. Beam checks always use linear forces."""

_ENDINGS = {
    "limit": "the peak of the load",
    "plateau": "a load that no longer rises",
    "bifurcation": "a bifurcation",
    "rotation": f"a rotation of {GREATEST_ROTATION} rad, where the theory ends",
}


def bending_share(case: PanelCase) -> float:
    return plate_rules.MODULUS_DIVISOR[case.stress_rule] / 6


def stress_resistance(case: PanelCase, analysis: str, stiffener: Stiffener | None = None) -> Step:
    """The allowed stress. In a GNIA first yield also covers buckling, so gamma_M1 may govern."""
    plate, factors = case.panel.material, case.factors
    f_y = (stiffener.steel(plate) if stiffener else plate).f_y
    if analysis == "GNIA" and factors.gamma_M1 > factors.gamma_M0:
        equation = "sigma_eq_Rd = f_y / gamma_M1"
        return EDITIONS[case.edition].plastic_limit(
            equation, "MPa", f_y=f_y, gamma_M1=factors.gamma_M1
        )
    return plate_rules.equivalent_resistance(EDITIONS[case.edition], f_y, factors.gamma_M0)


def _stress_checks(
    case: PanelCase, shape: Shape, analysis: str, steps: tuple[Step, ...]
) -> list[Check]:
    checks, share, edition = [], bending_share(case), EDITIONS[case.edition]
    clause = edition.elastic_stress if case.stress_rule == "elastic" else edition.plastic_stress
    for peak in shape.stress_peaks(share):
        if peak.owner and not isinstance(peak.owner.section, WalledSection):
            continue
        found = rules.face_stress(
            peak.stresses[:3].tolist(), (share * peak.stresses[3:]).tolist(), clause
        )
        names = ("plastic_limit", "Plastic limit, plate")
        if peak.owner:
            names = ("stiffener_stress", "Plastic limit, stiffeners")
        resistance = stress_resistance(case, analysis, peak.owner)
        checks.append(Check.between(*names, found[-1], resistance, (*steps, *found), at=peak.at))
    return checks


def _local_deflection(shape: Shape) -> float:
    """The greatest deflection of a sub-panel's centre relative to its sides.

    Of the two pairs of opposite sides, the pair that gives the smaller value counts.
    """
    panel = shape.space.panel
    if not panel.stiffeners:
        return shape.deflection.value
    found = []
    for xs, ys in product(pairwise(panel.lines("y")), pairwise(panel.lines("x"))):
        w = deflection_at(shape, np.linspace(*xs, 3), np.linspace(*ys, 3))
        found.append(min(abs(w[1, 1] - sides.mean()) for sides in (w[1, ::2], w[::2, 1])))
    return float(max(found))


def _note_linear_theory(
    case: PanelCase, response: Response, under: str, findings: Findings
) -> None:
    w = _local_deflection(response.linear)
    limit = plate_rules.limit_of_linear_theory(w, case.panel.thickness, under)
    if not EDITIONS[case.edition].is_prestandard:
        if limit:
            findings.warnings.append(plate_rules.membrane_action_left_out(w, under))
        if not response.in_plane_share:
            return
        findings.limits.append(plate_rules.in_plane_limit(response.in_plane_share, under))
        findings.doubt(_OF_THE_SHAPE, 1)
    elif limit:
        findings.limits.append(limit)
    if limit:
        findings.doubt(_OF_THE_SHAPE)  # membrane action may ease all of them


def note_the_analysis(case: PanelCase, response: Response, name: str, findings: Findings) -> None:
    """Add the warnings, limits and any stability check that follow from the analysis itself."""
    under = "the design loads" if name == "design" else name
    if response.reason:
        findings.warnings.append(
            f"Under {under} the analysis moved to {response.analysis}, since {response.reason}."
        )
    if response.error > TOLERANCE:
        findings.warnings.append(
            f"Under {under} the results still changed by {100 * response.error:.0f} % "
            "on the finest grid."
        )
    if response.analysis == "LA" and response.shape:
        _note_linear_theory(case, response, under, findings)
    if response.shape or not response.run:
        return
    event, reached = response.run.event, rounded(response.run.reached, 3)
    if event in ("limit", "plateau") or (event, response.analysis) == ("bifurcation", "GNIA"):
        found = EDITIONS[case.edition].buckling.given(
            "R", response.run.reached, note=f"at {_ENDINGS[event]}"
        )
        demand = INPUT.given("R_Ed", 1, note="the whole load")
        title = f"Stability, by {response.analysis}"
        findings.add(Check.between("stability", title, demand, found, response.imperfection))
    else:
        ending = f"ended at {_ENDINGS[event]}" if event in _ENDINGS else "did not converge"
        advice = " Use GNIA." if event == "bifurcation" else ""
        findings.limits.append(
            f"Under {under} the {response.analysis} {ending}; it got to {reached} times the load, "
            f"and gives no stresses.{advice}"
        )
        findings.doubt(_OF_THE_SHAPE)


def _check_second_order(
    case: PanelCase, response: Response, pressure: float, findings: Findings
) -> None:
    """If the user asks for LA, also check the stresses with the amplification by compression."""
    stress, stability = response.linear.stress, response.stability
    if not stress.greatest_compression or stability.least_factor >= SECOND_ORDER:
        return
    shape = stability.second_order(pressure, response.linear.space)
    if shape is None:
        findings.limits.append(
            "The edge stresses alone buckle the panel, so an LA says nothing about the pressure; "
            "use GNIA, or the simplified model."
        )
        findings.doubt(_OF_THE_SHAPE, 1)
        return
    worst = max(_stress_checks(case, shape, "LA", ()), key=lambda check: check.utilisation)
    *steps, demand, resistance = worst.steps
    title = "Plastic limit, second order"
    findings.add(Check.between("second_order", title, demand, resistance, steps, at=worst.at))


def check_shell_model(
    case: PanelCase,
    criticals: Criticals,
    response: Response,
    pressure: float,
    findings: Findings,
) -> None:
    """Check the strength under a persistent or accidental combination."""
    if response.shape:
        error = ANALYSIS.given(
            "error", 100 * response.error, "%", f"{response.analysis}; change from the grid before"
        )
        steps = (*response.imperfection, error)
        findings.checks += _stress_checks(case, response.shape, response.analysis, steps)
    if case.analysis == "LA":
        _check_second_order(case, response, pressure, findings)
    if pressure:
        check_column_like(case, criticals, response, bending_share(case), findings)
    stress = response.linear.stress
    if response.analysis == "GNIA":  # it has dealt with the axial force, but not with every wall
        stress = StressField(stress.length, stress.width)
    for one in case.panel.stiffeners:
        if pressure and isinstance(one.section, WalledSection):
            forces = MemberForces(*response.linear.member_forces(one))
            check_member(
                case, criticals, stress, one, pressure, forces, findings, response.stability
            )
