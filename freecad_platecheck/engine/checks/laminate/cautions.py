"""The warnings of a laminate, for cases in which its analysis or checks are less reliable."""

import math
from collections.abc import Iterable, Iterator

import numpy as np

from ...codes.nds2015 import ROLLING_SHEAR_OF_2018
from ...mechanics.laminate.stiffness import LayupStiffness
from ...mechanics.plate.element.section import BENDING, MEMBRANE
from ...model.bays import has_odd_supports
from ...model.laminate import LaminateCase
from ...model.plate import PointForce
from ...result import Check
from ..loading import Combinations
from .deflections import situation_of
from .failure_modes import soft_core

_THICK = 0.05  # thickness over span, beyond which the manual doubts plate theory
_SHEAR_SHARE = 0.05


def about_layup(stiffness: LayupStiffness) -> Iterator[str]:
    layup = stiffness.layup
    symmetric = not np.any(stiffness.about_mid_plane[BENDING, MEMBRANE])
    if layup.k_88 != 1 and not layup.edge_glued:
        yield "k_88 and the factor 1/4 for unglued edges cover the same effect; both are applied."
    reduced = (layup.k_33, layup.k_44, layup.k_55, stiffness.in_plane_shear_factor) != (1, 1, 1, 1)
    if (reduced and not layup.is_square) or (layup.k_33 != 1 and not symmetric):
        yield (
            "The reduction factors and unglued edges are meant for symmetric layups with layers "
            "at right angles."
        )
    if max(layup.k_44, layup.k_55) > 1:
        yield "k_44 or k_55 is over 1, so the plate is stiffer in shear than its layers make it."
    if stiffness.is_nearly_singular:
        yield "The stiffness matrix is nearly singular (RF-LAMINATE, 9.2); check the moduli."
    if not symmetric and layup.is_crosswise:
        yield "In an unsymmetric layup, transverse shear stresses can be up to 20 % too low."
    if number := soft_core(layup):
        yield (
            f"Layer {number} is a soft core. Sections do not stay plane, so the stiff layers "
            "bend more than found here, above all at supports and point loads."
        )


def about_theory(
    case: LaminateCase, stiffness: LayupStiffness, span: float, w_max: float
) -> Iterator[str]:
    t = case.layup.thickness
    if t > _THICK * span:
        yield f"t/L = {t / span:.3f} is over {_THICK}, where plate theory loses accuracy."
    if w_max > t:
        yield "The plate deflects more than its thickness; linear theory ignores membrane action."
    if stiffness.slips_over(case.plate.region.shorter_side):
        yield (
            "The lower bound on the shear stiffness governs. It takes the plate's shorter side as "
            "the span, so a longer span deflects more than found here."
        )
    D = np.diag(stiffness.about_mid_plane)
    share = (math.pi / span) ** 2 * max(D[0] / D[3], D[1] / D[4])
    if case.plate.theory == "kirchhoff" and share > _SHEAR_SHARE:
        yield (
            f"Kirchhoff theory leaves out shear, which would add some {100 * share:.0f} % to the "
            "deflection and lower the frequency and buckling load; use Mindlin."
        )


def about_plate(case: LaminateCase) -> Iterator[str]:
    forces = (load for load in case.plate.loads if isinstance(load, PointForce))
    if any(forces) or any(support.point for support in case.plate.supports):
        yield (
            "Stress at a point force or point support is a mean over the plate's thickness. A "
            "smaller bearing causes more rolling shear, so give a force its real area, and check "
            "punching at a support by other means."
        )
    if has_odd_supports(case.plate):
        yield (
            "Inner supports that are curved, very short or too many do not mark spans. Place "
            "imposed loads at their worst yourself, and give the length for deflection."
        )


def about_edition(case: LaminateCase, checks: Iterable[Check]) -> Iterator[str]:
    ids = ("rolling_shear", "rolling_shear_gross")
    rolling = (check.utilisation for check in checks if check.id in ids)
    later = max(rolling, default=0) / ROLLING_SHEAR_OF_2018
    if case.standard == "NDS 2015" and case.nds.method == "LRFD" and later > 1:
        yield f"With the lower K_F of NDS 2018, rolling shear would fail at {later:.2f}."


def about_deflection(case: LaminateCase, combinations: Combinations) -> Iterator[str]:
    limited = {situation_of(kind) for kind in case.deflections.ratios}
    present: set[str] = {combinations.members[which].situation for which in combinations.service}
    if limited and not present:
        yield "There is no serviceability combination, so deflection is not checked."
    elif missing := limited - present - _void(case):
        yield f"There is no {_listed(missing)} combination, so that deflection is not checked."
    if unlimited := present - limited:
        yield f"There is no limit on deflection in {_listed(unlimited)} combinations."


def _void(case: LaminateCase) -> set[str]:
    """The situations that may have no combination, because all their psi factors can be zero."""
    generated = not case.loading.combinations and case.standard != "NDS 2015"
    return {"frequent", "quasi_permanent"} if generated else set()


def _listed(situations: set[str]) -> str:
    return " or ".join(sorted(situations)).replace("_", "-")
