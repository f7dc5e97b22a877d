"""Checks a cold-formed section, and the member made of it."""

import cmath
import math
from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...codes.en1993_1_3 import members
from ...maps import UTILISATION
from ...model.section import Forces, SectionCase
from ...progress import Progress, silent
from ...result import Chapter, Check, Result, governing_by_id, invalidated
from ...steps import ANALYSIS, Step
from ..cold_formed import design_profile
from ..profile_maps import Diagram, EffectiveShape, ProfileMaps, profile_record
from . import verification
from .crippling import cleats_take_the_force
from .diagrams import diagram_shares
from .effective_section.anatomy import Anatomy
from .effective_section.effective import Effective, EffectiveSections
from .reactions import reactions
from .resistances import Resistances

_LOADINGS = {
    0j: "compression",
    1j: "top compressed",
    -1j: "bottom compressed",
    1 + 0j: "+y side compressed",
    -1 + 0j: "−y side compressed",
}
_UNITS = {"A": "mm²", "I_w": "mm⁶", "I": "mm⁴", "y": "mm", "z": "mm", "angle": "°"}
_PLACES = 21
_LATERAL = ("lateral_torsional", "buckling_interaction")
_LEAST_UNDER_UPLIFT = 0.4  # of M_c_Rd: the least factor R for sheeted purlins in AISI S100, I6.2.1


def _gross_values(resistances: Resistances) -> dict[str, float]:
    gross, torsion = resistances.sections.gross, resistances.torsion
    major = gross.major_axis
    return {
        "A": gross.A,
        "y_G": gross.centroid.real,
        "z_G": gross.centroid.imag,
        "I_y": gross.I_y,
        "I_z": gross.I_z,
        "I_yz": round(gross.I_yz, 4),
        "I_u": gross.inertia_along(major),
        "I_v": gross.inertia_along(1j * major),
        "angle_u": round(math.degrees(cmath.phase(major)), 6),
        "I_t": torsion.I_t,
        "I_w": torsion.I_w,
        "y_S": torsion.shear_centre.real,
        "z_S": torsion.shear_centre.imag,
    }


def _resistance_values(resistances: Resistances) -> dict[str, float]:
    values = {
        "f_ya": resistances.f_ya.value,
        "A_eff": resistances.effective(0j).section.A,
        "e_Ny": resistances.shift.real,
        "e_Nz": resistances.shift.imag,
        "N_t_Rd": resistances.tension.value,
        "N_c_Rd": resistances.compression.value,
    }
    for axis, positive in (("y", 1j), ("z", 1 + 0j)):
        for suffix, upwards in (("", positive), ("_neg", -positive)):
            section = resistances.effective(upwards)
            values[f"I_eff_{axis}{suffix}"] = section.inertia
            values[f"W_eff_{axis}_com{suffix}"] = section.W_com
            values[f"W_eff_{axis}_ten{suffix}"] = section.W_ten
            values[f"M_c{axis}_Rd{suffix}"] = resistances.moment(upwards).value
    values |= {f"V_{axis}_Rd": steps[-1].value for axis, steps in resistances.shear.items()}
    if resistances.crippling.steps:
        values["R_w_Rd"] = resistances.crippling.steps[-1].value
    if resistances.stability:
        values |= {
            s.symbol: s.value for s in resistances.buckling_force if s.symbol.startswith("N_")
        }
        steps = resistances.buckling_moment(1j * resistances.sideways)
        values |= {step.symbol: step.value for step in steps if step.symbol.startswith("M_")}
    return values


def _distortion_values(resistances: Resistances) -> dict[str, float]:
    """The least ratio of chi_d by finite strips to that by springs, under the given forces."""
    loadings = set()
    for forces in resistances.case.forces:
        if forces.N > 0:
            loadings.add(0j)
        loadings |= {part / abs(part) for part in (1j * forces.M_y, forces.M_z + 0j) if part}
    ratios = [
        resistances.strip_analysis.distortion_ratio(resistances.effective(upwards))
        for upwards in loadings
    ]
    known = [ratio for ratio in ratios if ratio is not None]
    return {"chi_d_ratio": min(known)} if known else {}


def _effective_chapter(title: str, found: Effective) -> Chapter:
    totals: list[Step] = [ANALYSIS.given("A_eff", found.section.A, "mm²")]
    if found.upwards:
        totals.append(ANALYSIS.given("I_eff", found.inertia, "mm⁴"))
        totals.append(ANALYSIS("W_com = I_eff / e_c", "mm³", I_eff=found.inertia, e_c=found.e_c))
        totals.append(ANALYSIS("W_ten = I_eff / e_t", "mm³", I_eff=found.inertia, e_t=found.e_t))
    return Chapter(f"Effective section, {title}", (*found.steps, *totals))


def _loading_name(found: Effective) -> str:
    """Bending about a skew principal axis has no fixed name."""
    angle = math.degrees(cmath.phase(found.upwards))
    return _LOADINGS.get(found.upwards, f"compressed towards {angle:.1f}°")


def _verify(resistances: Resistances, forces: Forces, along: Array) -> tuple[list[Check], Array]:
    """The checks of one set of forces, and their greatest utilisation at each place."""
    member = resistances.case.member
    shares = list(
        zip(
            *diagram_shares(member.diagram if member else "uniform", along),
            strict=True,
        )
    )
    found = {}
    for m, v in set(shares):
        here = replace(
            forces, M_y=m * forces.M_y, M_z=m * forces.M_z, V_z=v * forces.V_z, V_y=v * forces.V_y
        )
        found[m, v] = verification.cross_section_checks(resistances, here)
    local = [found[share] for share in shares]
    direct = max((c.utilisation for cs in local for c in cs if c.id == "cross_section"), default=0)
    # The map shows member checks in proportion to the moment, or uniformly under compression.
    whole = verification.local_force_checks(resistances, forces, direct)
    whole += verification.curling_checks(resistances, forces, direct)
    whole += verification.member_checks(resistances, forces)
    moments = np.array([m for m, _ in shares])
    ratios = np.array([max((c.utilisation for c in checks), default=0) for checks in local])
    fading = moments if forces.N <= 0 else 1
    ratios = np.maximum(ratios, fading * max((c.utilisation for c in whole), default=0))
    local[int(moments.argmax())] = [*local[int(moments.argmax())], *whole]
    checks = [
        replace(check, combination=forces.name, at=(share * member.length,) if member else None)
        for share, here_checks in zip(along.tolist(), local, strict=True)
        for check in here_checks
    ]
    return checks, ratios


def _free_flange_limit(case: SectionCase, forces: Forces, checks: list[Check]) -> str | None:
    """A limit of scope if the flange that is compressed is not the restrained one."""
    if not case.restrained or case.holds(forces):
        return None
    if any(check.id in _LATERAL and not check.holds for check in checks):
        return (
            f'Under "{forces.name}" the compressed flange is not held, and the member fails as '
            "a free one. Brace that flange, or check it by EN 1993-1-3, 10.1."
        )
    direct = max((check.utilisation for check in checks if check.id == "cross_section"), default=0)
    if not case.member and direct > _LEAST_UNDER_UPLIFT:
        return (
            f'Under "{forces.name}" the compressed flange is not held, and may buckle long before '
            "the section yields. Enter the member's length, or say which flange is held."
        )
    return None


def _marked(
    checks: list[Check], forces: Forces, unfit: bool, lateral_in_doubt: bool
) -> list[Check]:
    """Marks checks that are out of scope. An `unfit` shape is valid only in pure tension."""
    if unfit and not (forces.N < 0 and forces == Forces(forces.name, forces.N)):
        return invalidated(checks)
    if lateral_in_doubt:
        return [replace(check, valid=check.id not in _LATERAL) for check in checks]
    return checks


def _warnings(case: SectionCase, turn: float) -> list[str]:
    found = [
        f'The forces "{name}" are all zero, so they have no effect.'
        for name in (case.zero_forces if case.forces else ())
    ]
    if members.NOTABLE_TURN < turn <= members.GREATEST_TURN:
        found.append(members.turned_axes(turn))
    return found


def _assumptions(resistances: Resistances) -> tuple[str, ...]:
    bending = "Bending is about the principal axes."
    if resistances.case.restrained:
        bending = "The member is held against bending sideways and against twisting."
    case, cleats = resistances.case, []
    if case.on_cleats:
        cleats.append("Cleats hold the web at the supports, and are designed for the reactions.")
    if any(one.F for one in case.forces) and cleats_take_the_force(resistances.sections, case):
        cleats.append("F is a reaction that passes through a cleat.")
    return (
        bending,
        *cleats,
        "Loads pass through the shear centre.",
        "The section has no holes, and its flanges have no shear lag.",
    )


def check(case: SectionCase, progress: Progress = silent) -> Result:
    design = design_profile(case.sheet)
    anatomy = Anatomy(design.profile, case.sheet.roles)
    resistances = Resistances(case, EffectiveSections(case.sheet, anatomy, design.actual))
    progress(0, "Effective sections")
    gross = _gross_values(resistances)
    values = gross | _resistance_values(resistances)
    along = np.linspace(0, 1, _PLACES) if case.member else np.zeros(1)
    checks: list[Check] = []
    ratios = np.zeros(len(along))
    limits = [*design.limits, *anatomy.limits()]
    free_flanges = []
    turns = [verification.axes_turn(resistances, one) for one in case.forces]
    for number, forces in enumerate(case.forces):
        progress(0.3 + 0.3 * number / len(case.forces), forces.name)
        found, here = _verify(resistances, forces, along)
        if undecided := _free_flange_limit(case, forces, found):
            free_flanges.append(undecided)
        in_doubt = bool(undecided) or turns[number] > members.GREATEST_TURN
        found = _marked(found, forces, bool(limits), in_doubt)
        checks, ratios = governing_by_id([*checks, *found]), np.maximum(ratios, here)
    progress(0.6, "Finite strips")
    strips = resistances.strip_analysis
    values |= strips.values() | _distortion_values(resistances)

    limits += free_flanges
    if any(forces.F for forces in case.forces):
        limits += resistances.crippling.limits
    turn = max(turns, default=0)
    if turn > members.GREATEST_TURN:
        limits.append(members.turned_axes(turn))
    if not case.forces:
        limits.append("No forces are given, so there are only resistances.")
    effective = {upwards: resistances.effective(upwards) for upwards in _LOADINGS}
    # The section under the first set of forces is the one to show first.
    first = next((1j if f.M_y > 0 else -1j for f in case.forces[:1] if f.M_y), 0j)
    shapes = {
        _LOADINGS[up]: EffectiveShape(
            effective[up].strips, effective[up].section.centroid, 1j * up or 1
        )
        for up in (first, *effective)
    }
    record = profile_record(
        design.profile,
        case.sheet.roles,
        resistances.sections.gross.centroid,
        shapes,
        along * case.member.length if case.member else (),
        {UTILISATION: Diagram("Utilisation", "", ratios)} if checks else None,
    )
    gross_steps = tuple(
        ANALYSIS.given(key, value, _UNITS.get(key, _UNITS[key.split("_")[0]]))
        for key, value in gross.items()
    )
    return Result(
        case.name,
        "section",
        tuple(checks),
        values,
        warnings=(
            *design.warnings,
            *anatomy.warnings(),
            *_warnings(case, turn),
            *strips.warnings(effective),
        ),
        limits=tuple(limits),
        assumptions=_assumptions(resistances),
        chapters=(
            design.chapter,
            Chapter("Gross section", gross_steps),
            Chapter("Resistances", resistances.summary()),
            *(
                _effective_chapter(_loading_name(found) + note, found)
                for found, note in resistances.effective_sections()
            ),
        ),
        tables=(design.table,),
        maps=ProfileMaps(record | {"modes": strips.mode_records()}),
        curves=strips.curves(),
        reactions=reactions(case, resistances.sections.gross.centroid),
    )
