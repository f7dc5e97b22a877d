"""The effective width method: patch loads on the web of one bay."""

from collections.abc import Sequence

from ....codes.en1993_1_5 import reduced_stress, webs
from ....model.panel import Flange, Panel, PanelCase, Patch
from ....model.stiffener import WalledSection
from ....result import Check
from ....steps import INPUT, Step
from ..basis.critical import acting_inertia
from ..basis.findings import Extent, Findings
from ..basis.girder import Loaded
from .effective_width import DirectStress
from .patch_paths import groups, on_web
from .shear import Shear

_TRACE = 0.02  # a flange with less tension than this fraction of f_y counts as unstressed


def _loaded_flanges(case: PanelCase, patch: Patch) -> dict[int, Flange]:
    """The flanges that a patch load presses on: 1 is at y_max, and 0 (type b only) at y_min."""
    flanges = case.flanges or (Flange(0, 0, case.panel.material.f_y),) * 2
    return {side: flanges[side] for side in ((1, 0) if patch.type == "b" else (1,))}


def _nearest_stiffener(bay: Panel) -> tuple[float, float] | None:
    """The clear depth b_1 under the loaded flange, and I_sl,1."""
    if not bay.running("x"):
        return None
    one = bay.running("x")[-1]
    wall = one.section.walls[0].t if isinstance(one.section, WalledSection) else 0
    return bay.width - one.feet[-1] - wall / 2, acting_inertia(bay, one)


def _resistance(case: PanelCase, bay: Panel, patch: Patch) -> tuple[Step, ...]:
    """The last step is F_Rd."""
    end_distance = max(min(patch.at, case.panel.length - patch.at) - patch.bearing / 2, 0)
    size = (bay.length, bay.width, bay.thickness)
    k_F = webs.patch_coefficient(patch, *size, end_distance, _nearest_stiffener(bay))
    found = (
        webs.patch_resistance(
            patch, k_F, flange, bay.material, size, end_distance, case.factors.gamma_M1
        )
        for flange in _loaded_flanges(case, patch).values()
    )
    return min(found, key=lambda steps: steps[-1].value)


def _buckling_checks(
    case: PanelCase,
    patch: Patch,
    F_Ed: Step,
    steps: Sequence[Step],
    direct: DirectStress,
    shear: Shear,
) -> list[Check]:
    at = (patch.at, case.panel.width)
    checks = [Check.between("patch_load", "Patch load", F_Ed, steps[-1], steps, at=at)]
    eta_2 = checks[0].utilisation
    trace = _TRACE * case.panel.material.f_y
    if direct.eta_1 and any(
        direct.edge_stresses[side] > -trace for side in _loaded_flanges(case, patch)
    ):
        eta, limit = webs.bending_and_patch(direct.eta_1, eta_2)
        title = "Bending with patch load"
        checks.append(Check.between("bending_and_patch", title, eta, limit, at=at))
    if shear.V_Ed - patch.force / 2 > 0.5 * shear.V_bw_Rd:
        *trail, eta, limit = webs.shear_and_patch(
            shear.bending, eta_2, shear.V_Ed, patch.force, shear.V_bw_Rd
        )
        title = "Shear with patch load"
        checks.append(Check.between("shear_and_patch", title, eta, limit, trail, at=at))
    return checks


def _yield_checks(
    case: PanelCase, patches: Sequence[Patch], loaded: Loaded, direct: DirectStress
) -> list[Check]:
    """7.2(2), at each flange in tension. Where bearings overlap, their stresses add up."""
    panel, checks = case.panel, []
    strength = reduced_stress.reduced_strength(1, panel.material.f_y, case.factors.gamma_M0)
    for side, y in enumerate((0.0, panel.width)):
        if direct.edge_stresses[side] >= 0:
            continue
        stretches = []
        for patch in patches:
            if flange := _loaded_flanges(case, patch).get(side):
                half = patch.bearing / 2 + flange.thickness
                start, end = max(patch.at - half, 0), min(patch.at + half, panel.length)
                stress = webs.stress_under_patch(patch.force, end - start, panel.thickness)
                stretches.append((start, end, patch.at, stress))
        for x, _, at, _ in stretches:
            stresses = [stress for start, end, _, stress in stretches if start <= x < end]
            sigma_z = sum(stress.value for stress in stresses)
            tension = -direct.edge_stresses[side]
            if tension < _TRACE * panel.material.f_y:
                stresses.append(
                    webs.stress_beside_trace(sigma_z, tension, _TRACE * panel.material.f_y)
                )
                sigma_z = stresses[-1].value
            sigma_eq = webs.patch_on_tension(tension, sigma_z, loaded.stress.tau)
            title = "Patch load on a flange in tension"
            checks.append(
                Check.between("patch_yield", title, sigma_eq, strength, stresses, at=(at, y))
            )
    return checks


def check_patches(
    case: PanelCase,
    bay: Panel,
    loaded: Loaded,
    direct: DirectStress,
    shear: Shear,
    area: Extent,
    findings: Findings,
) -> None:
    patches = [one for one in on_web(case, loaded.patches, area[0]) if one.force > 0]
    notes = [(one, "") for one in patches]
    notes += [(one, "close forces together") for one in groups(patches, bay.width)]
    checks = _yield_checks(case, patches, loaded, direct)
    for patch, note in notes:
        steps = _resistance(case, bay, patch)
        findings.note("F_Rd", steps[-1].value)
        F_Ed = INPUT.given("F_Ed", patch.force, "N", note)
        checks += _buckling_checks(case, patch, F_Ed, steps, direct, shear)
    for check in checks:
        findings.add(check, area)
