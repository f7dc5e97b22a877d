"""The effective width method: direct stress in one bay."""

from dataclasses import dataclass

from ....codes.en1993_1_5 import effective_widths as widths
from ....codes.en1993_1_5 import plates
from ....mechanics.panel.stress_field import StressField
from ....model.panel import Panel, PanelCase
from ....steps import Step
from ..basis.column_like import column_like
from ..basis.columns import CompressedSection
from ..basis.critical import Criticals
from ..basis.flanges import effective_flanges, with_flanges
from ..basis.girder import Part, Section, resultants, scaled
from ..basis.hybrid import hybrid_utilisation, is_hybrid, strained_as_flange


@dataclass(frozen=True)
class DirectStress:
    """The result of the check of direct stress. The last of the `steps` is eta_1.

    `M` is about the gross centroid, and compresses y_max.

    `edge_stresses` are those of the effective section, at y_min and y_max.
    """

    rho_c: float
    A_c_eff: float
    N: float
    M: float
    flanges: list[Part]
    edge_stresses: tuple[float, float]
    steps: tuple[Step, ...]

    @property
    def eta_1(self) -> float:
        return self.steps[-1].value


def overall_reduction(
    criticals: Criticals, section: CompressedSection, stress: StressField
) -> tuple[Step, ...]:
    """The first step is sigma_cr,p, and the last is rho_c."""
    f_y, t = section.panel.material.f_y, section.panel.thickness
    sigma_cr_p = criticals.plate_like(section, stress)
    column = column_like(section, sigma_cr_p, effective=True)
    plate: tuple[Step, ...] = (plates.PLATE_LIKE.given("rho", min(section.strip_rhos)),)
    if section.columns:
        A_c = plates.AREA.given("A_c", sum(one.beam(t).area for one in section.columns), "mm²")
        A_loc = plates.AREA.given(
            "A_c_eff_loc", sum(one.effective_area for one in section.columns), "mm²"
        )
        equation = "lambda_p = sqrt(A_c_eff_loc / A_c * f_y / sigma_cr_p)"
        lambda_p = plates.PLATE_LIKE(
            equation, A_c_eff_loc=A_loc, A_c=A_c, f_y=f_y, sigma_cr_p=sigma_cr_p
        )
        plate = (
            A_c,
            A_loc,
            lambda_p,
            *widths.reduction(lambda_p.value, widths.Wall(1, 1, f_y, section.psi), False),
        )
    return (
        sigma_cr_p,
        *plate,
        *column.steps,
        *plates.interpolated(plate[-1], column.chi_c, sigma_cr_p, column.sigma_cr_c),
    )


def panel_shear_lag(case: PanelCase) -> tuple[Step, ...]:
    """Shear lag in a panel that is itself a flange. The last step is the factor on its area."""
    panel = case.panel
    if not case.shear_lag or case.flanges:
        return ()
    share = 1 if any(edge.hold == "free" for edge in panel.edges[2:]) else 0.5
    stiffening = share * sum(one.area for one in panel.running("x"))
    return plates.shear_lag_factor(case.shear_lag, share * panel.width, panel.thickness, stiffening)


def _compressed_section(criticals: Criticals, bay: Panel, stress: StressField) -> CompressedSection:
    section = CompressedSection(bay, stress)
    if section.peak > 0 and bay.stiffeners and not section.columns:
        # A stiffener in tension may be too flexible to act as a support, so an analysis decides.
        alone = StressField(bay.length, bay.width, stress.sigma_x)
        return CompressedSection(bay, stress, criticals.factor(bay, alone) * section.peak)
    return section


def direct_stress(
    case: PanelCase, criticals: Criticals, bay: Panel, stress: StressField
) -> DirectStress:
    N, M, centroid = resultants(case, stress)
    flanges, flange_steps = effective_flanges(case, stress)
    stress = with_flanges(case, stress, flanges)
    hybrid = is_hybrid(case) and bool(N or M)
    strained = strained_as_flange(case, bay, stress) if hybrid else bay
    section, rho_c = _compressed_section(criticals, strained, stress), 1.0
    steps, compressed = list(section.steps), section.edge_parts
    if section.peak > 0:
        steps += overall_reduction(criticals, section, stress)
        rho_c = steps[-1].value
        held = [part for column in section.columns for part in column.parts]
        edges = 1 if held else rho_c / min(section.strip_rhos)
        compressed = scaled(compressed, edges) + scaled(held, rho_c)
    A_c_eff = plates.AREA.given("A_c_eff", sum(area for area, _, _ in compressed), "mm²")
    lag = panel_shear_lag(case)
    web = scaled([*compressed, *section.tension_parts], lag[-1].value if lag else 1)
    effective = Section.of([*web, *flanges])
    fibres = [(y, bay.material.f_y) for y in (0, bay.width)]
    fibres += [
        (part[1], flange.f_y) for part, flange in zip(flanges, case.flanges or (), strict=True)
    ]
    known = {
        "N_Ed": N,
        "M_Ed": M,
        "A_eff": effective.area,
        "I_eff": effective.inertia,
        "gamma_M0": case.factors.gamma_M0,
    }
    equation = "eta_1 = abs(N_Ed / A_eff + (M_Ed + N_Ed * e_N) * z / I_eff) * gamma_M0 / f_y"
    e_N = centroid - effective.centroid
    eta_1 = max(
        (
            plates.DIRECT_STRESS(equation, e_N=e_N, z=y - effective.centroid, f_y=f_y, **known)
            for y, f_y in fibres
        ),
        key=float,
    )
    last = hybrid_utilisation(case, web, flanges, N, M, centroid) if hybrid else (eta_1,)
    edge_stresses = effective.edge_stresses(N, M, centroid, bay.width)
    steps += [A_c_eff, *lag, *flange_steps, *last]
    return DirectStress(rho_c, A_c_eff.value, N, M, flanges, edge_stresses, tuple(steps))
