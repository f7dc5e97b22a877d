"""The requirements on transverse stiffeners."""

from collections.abc import Iterator
from itertools import pairwise

from ....codes.en1993_1_5 import stiffeners as rules
from ....mechanics.panel.stress_field import StressField
from ....model.materials.steel import Steel
from ....model.panel import Panel, PanelCase
from ....model.stiffener import Stiffener
from ....result import Check
from ....steps import Step
from ..basis.column_like import column_like
from ..basis.columns import CompressedSection
from ..basis.critical import Criticals, acting_inertia, part_of
from ..basis.findings import Findings, place_of
from ..basis.girder import Loaded
from ..effective_widths.patch_paths import borne_at
from ..effective_widths.shear import web_slenderness
from .struts import bearing_resistance, strut_section
from .twisting import twisting_check

StiffenerChecks = dict[Stiffener, list[Check]]


def _against_compression(
    case: PanelCase,
    criticals: Criticals,
    bays: list[tuple[Panel, StressField]],
    steel: Steel,
    fibre: float,
) -> tuple[Step, ...]:
    """Steps from sigma_m to the inertia that a transverse stiffener needs (9.2.1(5))."""
    bay, window = min(bays, key=lambda one: one[0].length)
    section = CompressedSection(bay, window)
    sigma_cr_p = criticals.plate_like(section, window)
    ratio = column_like(section, sigma_cr_p, False).sigma_cr_c.value / sigma_cr_p.value
    mean = (1 + section.psi) / 2 if section.psi >= 0 else 0.5 / (1 - section.psi)
    force = mean * section.peak * bay.thickness * bay.width
    force += sum(max(one.stress, section.peak / 2) * one.stiffener.area for one in section.columns)
    lengths = (bays[0][0].length, bays[1][0].length)
    return rules.inertia_against_compression(
        steel, force, min(max(ratio, 0.5), 1), lengths, bay.width, fibre, case.factors.gamma_M1
    )


def _transverse_checks(
    case: PanelCase,
    criticals: Criticals,
    loaded: Loaded,
    stiffener: Stiffener,
    sides: list[tuple[float, float]],
) -> Iterator[Check]:
    panel, stress, gamma_M1 = case.panel, loaded.stress, case.factors.gamma_M1
    t, b, at = panel.thickness, panel.width, place_of(panel, stiffener)
    steel, section = stiffener.steel(panel.material), strut_section(panel, stiffener)
    bays = [part_of(panel, stress, side, (0.0, b)) for side in sides]
    inertia, note = acting_inertia(panel, stiffener), "with 15 ε t of plate each side"
    sigma_m, shorter = 0.0, min(bay.length for bay, _ in bays)
    if max(stress.sigma_x) > 0:
        steps = _against_compression(case, criticals, bays, steel, section[3])
        sigma_m, title = steps[0].value, "Stiffener against σ_x"
        I_st = rules.AGAINST_COMPRESSION.given("I_st", inertia, "mm⁴", note)
        yield Check.between("stiffener_support", title, steps[-1], I_st, steps, at=at)
    if not (stress.tau or loaded.patches):
        return
    needed = rules.inertia_against_shear(shorter, b, t)
    I_st = rules.AGAINST_SHEAR.given("I_st", inertia, "mm⁴", note)
    yield Check.between("stiffener_rigidity", "Stiffener against shear", needed, I_st, at=at)
    lambda_w = max(web_slenderness(criticals, bay, loaded)[-1].value for bay, _ in bays)
    strut = rules.strut_force(abs(stress.tau) * b * t, panel.material.f_y, b, t, lambda_w, gamma_M1)
    pushed = rules.with_deviation(strut, sigma_m, b)
    if stress.tau:
        steps = rules.strut_resistance(steel, *section, b, gamma_M1)
        if strut.value:
            share = strut.value / pushed.value
            steps += rules.bowed_strut_resistance(
                steel, section, shorter, b, share, steps[-1], gamma_M1
            )
        force, title = pushed if strut.value and sigma_m else strut, "Stiffener as a strut"
        yield Check.between("stiffener_strut", title, force, steps[-1], (strut, *steps), at=at)
    if F_Ed := borne_at(case, loaded.patches, stiffener.at):
        steps = (strut, pushed, *bearing_resistance(case, stiffener, steel, section, b))
        force, title = rules.bearing_force(F_Ed, pushed), "Bearing stiffener"
        yield Check.between("bearing_stiffener", title, force, steps[-1], steps, at=at)


def checks_as_rigid(case: PanelCase, criticals: Criticals, loaded: Loaded) -> StiffenerChecks:
    """The checks that each transverse stiffener must pass to count as rigid."""
    sides = zip(case.panel.running("y"), pairwise(case.panel.bays), strict=True)
    return {
        one: list(_transverse_checks(case, criticals, loaded, one, list(bays)))
        for one, bays in sides
    }


def _share_of_f_y(check: Check) -> float:
    """The stress in a stiffener over f_y. With slender walls, its resistance is only rho f_y."""
    rho = min((step.value for step in check.steps if step.symbol == "rho"), default=1.0)
    return rho * check.utilisation


def note_taken(checks: StiffenerChecks, findings: Findings) -> None:
    """Records each stiffener's greatest utilisation. The strut checks include the others'
    forces."""
    for one, own in checks.items():
        used = (_share_of_f_y(check) for check in own if check.id != "stiffener_rigidity")
        findings.taken[one] = max(used, default=0.0)


def add_checks(checks: StiffenerChecks, findings: Findings) -> None:
    for one, own in checks.items():
        for check in own:
            findings.add(check, None, one)


def check_twisting(case: PanelCase, loaded: Loaded, findings: Findings) -> None:
    """Checks the transverse stiffeners for twisting, at the stress given by `findings.taken`.

    A stiffener that carries only sigma_y is left to `check_stiffened_along_y`.
    """
    stress = loaded.stress
    for one in case.panel.running("y") if stress.greatest_compression else ():
        along_y = case.method == "reduced_stress" and stress.across(one.at) > 0
        if along_y and not findings.taken.get(one):
            continue
        f_y = one.steel(case.panel.material).f_y
        own = (
            max(float(stress.across(one.at)), 0)
            + findings.taken.get(one, 0) * f_y / case.factors.gamma_M1
        )
        if twisting := twisting_check(case, one, min(own, f_y)):
            findings.add(twisting, None, one)
