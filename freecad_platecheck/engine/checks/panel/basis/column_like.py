"""Column-like buckling of a bay under sigma_x (EN 1993-1-5, 4.5.3), for both methods."""

from dataclasses import dataclass

from ....codes.en1993_1_1 import IMPERFECTION
from ....codes.en1993_1_5 import plates
from ....mechanics.panel.beams import end_fixity
from ....steps import ANALYSIS, Step
from .columns import CompressedSection


@dataclass(frozen=True)
class ColumnLike:
    sigma_cr_c: Step
    steps: tuple[Step, ...]

    @property
    def chi_c(self) -> Step:
        return self.steps[-1]


def imperfection(section: CompressedSection) -> Step:
    """The factor alpha of the stiffener that buckles first, or of the plate if there is none."""
    if not section.columns:
        curve = "b" if section.panel.running("y") else "a"
        return plates.COLUMN_LIKE.given("alpha", IMPERFECTION[curve])
    beam = section.leading.beam(section.panel.thickness)
    radius = (beam.inertia / beam.area) ** 0.5
    return plates.stiffener_imperfection(
        section.leading.stiffener.closed, beam.eccentricity, radius
    )


def _critical_stress(section: CompressedSection, sigma_cr_p: Step) -> Step:
    """sigma_cr,c over the longest distance between transverse stiffeners.

    If sigma_cr,p comes from an analysis, the column gets the same end restraint. Otherwise a
    clamped plate would seem to have a post-buckling reserve. sigma_cr,c is then at most sigma_cr,p.
    """
    panel, analysed = section.panel, sigma_cr_p.clause == ANALYSIS.reference
    steel, t, crossing = panel.material, panel.thickness, panel.running("y")
    span = max(b - a for a, b in panel.bays)
    stress = plates.euler_stress(steel, t, span, "sigma_cr_c")
    rigidity = steel.E * t**3 / (12 * (1 - steel.nu**2))
    if section.columns:
        column = section.leading
        beam = column.beam(t)
        stress = plates.stiffener_column_stress(
            steel.E, beam.inertia, beam.area, span, section.peak / column.stress
        )
        rigidity = steel.E * beam.inertia / column.width
    if not analysed:
        return stress
    fixity = 1.0 if crossing else end_fixity(panel.edges[:2], rigidity / span)
    if fixity == 1 and stress.value <= sigma_cr_p.value:
        return stress
    return plates.COLUMN_LIKE(
        "sigma_cr_c = min(k * sigma_hinged, sigma_cr_p)",
        "MPa",
        "k: gain from restrained ends",
        k=fixity,
        sigma_hinged=stress,
        sigma_cr_p=sigma_cr_p,
    )


def column_like(
    section: CompressedSection, sigma_cr_p: Step, effective: bool, least_slenderness: float = 0.0
) -> ColumnLike:
    """The steps to chi_c. If `effective`, the slenderness uses the effective area (beta_A)."""
    panel, share = section.panel, 1.0
    sigma_cr_c, alpha = _critical_stress(section, sigma_cr_p), imperfection(section)
    if effective and section.columns:
        share = section.leading.effective_area / section.leading.beam(panel.thickness).area
    equation = "sqrt(beta_A * f_y / sigma_cr_c)"
    slenderness = plates.COLUMN_LIKE(
        f"lambda_c = max({equation}, lambda_p)" if least_slenderness else f"lambda_c = {equation}",
        beta_A=share,
        f_y=panel.material.f_y,
        sigma_cr_c=sigma_cr_c,
        lambda_p=least_slenderness,
    )
    reduction = plates.column_reduction(slenderness, alpha.value)
    return ColumnLike(sigma_cr_c, (sigma_cr_c, alpha, slenderness, *reduction))
