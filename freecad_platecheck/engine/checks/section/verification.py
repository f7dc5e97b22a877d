"""Compares the forces with the resistances of a section."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from ...codes.en1993_1_3 import cross_sections, members
from ...codes.en1993_1_3 import webs as web_rules
from ...model.section import Forces
from ...result import Check, governing_by_id
from ...steps import INPUT, Clause, Step
from .curling import curling_steps
from .resistances import Resistances

_LEAST_RESISTANCE = 1e-9


@dataclass(frozen=True)
class _Bending:
    """Bending about one axis. `moment` is positive, and compresses the side `upwards`."""

    axis: str
    upwards: complex
    moment: float


def _resolved(resistances: Resistances, forces: Forces, shifted: bool) -> list[_Bending]:
    """The moments about the two axes. If `shifted`, they include N e_N."""
    moment = complex(forces.M_z, forces.M_y)
    if shifted:
        moment -= max(forces.N, 0) * resistances.shift
    found = []
    for axis, direction in (("y", 1j * resistances.sideways), ("z", resistances.sideways)):
        part = (moment / direction).real
        if abs(part) > 1e-6 * abs(moment):
            found.append(_Bending(axis, direction if part > 0 else -direction, abs(part)))
    return found


def _limit(clause: Clause, value: float = 1.0) -> Step:
    return clause.given("limit", value)


def _sum(clause: Clause, terms: list[tuple[str, Step, Step]]) -> tuple[Step, ...]:
    """Steps that sum the ratios of the terms, each given as (sign, demand, resistance)."""
    steps = [step for _, demand, resistance in terms for step in (demand, resistance)]
    formula = " ".join(f"{sign} {a.symbol} / {b.symbol}" for sign, a, b in terms).removeprefix("+ ")
    return (*steps, clause(f"eta = {formula}", **{step.symbol: step.value for step in steps}))


def _moment_step(bending: _Bending) -> Step:
    return INPUT.given(
        f"M_{bending.axis}_Ed", bending.moment, "N·mm", "with N e_N, if that is worse"
    )


def _direct_stress(resistances: Resistances, forces: Forces, shifted: bool) -> Iterator[Check]:
    """6.1.8 and 6.1.9, for the compressed side and for the one in tension."""
    bendings, N = _resolved(resistances, forces, shifted), forces.N
    clause = cross_sections.TENSION_AND_BENDING if N < 0 else cross_sections.COMPRESSION_AND_BENDING
    force = INPUT.given("N_Ed", abs(N), "N", "tension" if N < 0 else "compression")
    axial = resistances.tension if N < 0 else resistances.compression
    if not bendings:
        if N:
            yield Check.between("cross_section", "Cross-section", force, axial, [resistances.f_ya])
        return
    if not N and len(bendings) == 1:
        may_yield = resistances.case.holds(forces) and not forces.F
        resistance = resistances.moment(bendings[0].upwards, may_yield)
        yield Check.between("cross_section", "Cross-section", _moment_step(bendings[0]), resistance)
        return
    for side in ("com", "ten"):
        terms = []
        for bending in bendings:
            section = resistances.effective(bending.upwards)
            W = section.W_com if side == "com" else section.W_ten
            resistance = cross_sections.bending_resistance(
                W, resistances.f_yb, resistances.gamma_M0
            )
            terms.append(
                (
                    "+",
                    _moment_step(bending),
                    replace(resistance, symbol=f"M_c{bending.axis}_Rd_{side}"),
                )
            )
        if N:
            terms.append(("+" if (N > 0) == (side == "com") else "-", force, axial))
        steps = _sum(clause, terms)
        yield Check.between("cross_section", "Cross-section", steps[-1], _limit(clause), steps)


def _shear(resistances: Resistances, forces: Forces) -> dict[str, Check]:
    """The shear checks by axis. If the resultant of both forces governs, it replaces both."""
    checks = {}
    for axis, V in (("z", forces.V_z), ("y", forces.V_y)):
        if V:
            demand, steps = INPUT.given(f"V_{axis}_Ed", abs(V), "N"), resistances.shear[axis]
            names = (f"shear_{axis}", f"Shear along {axis}")
            checks[axis] = Check.between(*names, demand, steps[-1], steps)
    if len(checks) == 2:
        demand = INPUT("V_Ed = sqrt(V_y^2 + V_z^2)", "N", V_y=forces.V_y, V_z=forces.V_z)
        steps = resistances.skew_shear(complex(forces.V_y, forces.V_z))
        skew = Check.between("shear_skew", "Shear along y and z", demand, steps[-1], steps)
        if skew.utilisation > 1.002 * max(check.utilisation for check in checks.values()):
            return dict.fromkeys(checks, skew)
    return checks


def cross_section_checks(resistances: Resistances, forces: Forces) -> list[Check]:
    """The checks of the cross-section at one place along the member."""
    shifts = (True, False) if forces.N > 0 else (False,)
    checks = governing_by_id(c for one in shifts for c in _direct_stress(resistances, forces, one))
    direct = checks[0].utilisation if checks else 0.0
    for axis, shear in _shear(resistances, forces).items():
        checks.append(shear)
        M, upwards = (forces.M_y, 1j) if axis == "z" else (forces.M_z, 1 + 0j)
        if direct and shear.demand > 0.5 * shear.resistance > 0:
            flanges = resistances.flange_share(upwards if M >= 0 else -upwards)
            eta = web_rules.moment_and_shear(direct, shear.demand, shear.resistance, *flanges)
            limit = _limit(web_rules.MOMENT_AND_SHEAR)
            checks.append(
                Check.between(f"bending_and_shear_{axis}", f"Bending with V_{axis}", eta, limit)
            )
    return checks


def local_force_checks(resistances: Resistances, forces: Forces, direct: float) -> list[Check]:
    """F is taken to act where the bending is greatest; `direct` is the utilisation there."""
    steps, hinge = resistances.crippling.steps, resistances.crippling.hinge
    if not (forces.F and steps):
        return []
    clause, demand = web_rules.MOMENT_AND_REACTION, INPUT.given("F_Ed", abs(forces.F), "N")
    checks = [Check.between("web_crippling", "Web crippling", demand, steps[-1], steps)]
    if hinge:
        checks.append(Check.between("web_hinge", "Folding of the web", demand, hinge[-1], hinge))
    if direct:
        R_Rd = max(min(check.resistance for check in checks), _LEAST_RESISTANCE)
        eta = clause("eta = eta_NM + F_Ed / R_Rd", eta_NM=direct, F_Ed=demand, R_Rd=R_Rd)
        checks.append(
            Check.between("bending_and_local_force", "Bending with F", eta, _limit(clause, 1.25))
        )
    return checks


def curling_checks(resistances: Resistances, forces: Forces, direct: float) -> Iterator[Check]:
    """The check of flange curling, only where 5.4 does not allow it to be neglected."""
    for bending in _resolved(resistances, forces, shifted=False):
        section = resistances.at_first_yield(bending.upwards)
        if steps := curling_steps(resistances.sections, section, bending.moment):
            demand = INPUT.given("eta_NM", direct, note="the utilisation of the cross-section")
            yield Check.between("curling", "Flange curling", demand, steps[-1], steps)


def _member_checks(resistances: Resistances, forces: Forces, shifted: bool) -> Iterator[Check]:
    bendings, terms, trail = _resolved(resistances, forces, shifted), [], []
    for bending in bendings:
        *before, resistance = resistances.buckling_moment(bending.upwards)
        trail += before
        terms.append(
            ("+", _moment_step(bending), replace(resistance, symbol=f"M_b{bending.axis}_Rd"))
        )
    title = "Lateral-torsional buckling"
    if len(terms) == 1:
        lateral = Check.between("lateral_torsional", title, *terms[0][1:], trail)
    elif terms:
        steps = _sum(members.LATERAL, terms)
        lateral = Check.between(
            "lateral_torsional", title, steps[-1], _limit(members.LATERAL), (*trail, *steps)
        )
    if terms and (forces.M_y or forces.M_z) and not resistances.case.restrained:
        yield lateral
    if forces.N > 0:
        axial, force = resistances.buckling_force, INPUT.given("N_Ed", forces.N, "N")
        yield Check.between("member_buckling", "Member buckling", force, axial[-1], axial)
    if not (terms and forces.N):
        return
    if forces.N > 0:
        eta = members.interaction(forces.N, axial[-1], lateral.utilisation)
        title, limit = "Buckling with bending", _limit(members.INTERACTION)
    else:
        eta = members.tension_interaction(-forces.N, resistances.tension, lateral.utilisation)
        title, limit = "Bending with tension", _limit(members.TENSION_INTERACTION)
    steps = tuple(step for step in lateral.steps if step.symbol != "limit")
    yield Check.between("buckling_interaction", title, eta, limit, steps)


def axes_turn(resistances: Resistances, forces: Forces) -> float:
    """The greatest turn of the principal axes under a moment that can buckle the member."""
    resistances = resistances.of_member(forces)
    stability, turns = resistances.stability, [0.0]
    if stability and not resistances.case.restrained:
        for bending in _resolved(resistances, forces, shifted=False):
            steps = resistances.buckling_moment(bending.upwards)
            M_cr = next(step.value for step in steps if step.symbol == "M_cr")
            # Below this share, the moment lies on the plateau of the buckling curve.
            if bending.moment > 0.2**2 * M_cr:
                turns.append(resistances.axes_turn(bending.upwards))
    return max(turns)


def member_checks(resistances: Resistances, forces: Forces) -> list[Check]:
    resistances = resistances.of_member(forces)
    shifts = (True, False) if resistances.stability else ()
    return [check for shifted in shifts for check in _member_checks(resistances, forces, shifted)]
