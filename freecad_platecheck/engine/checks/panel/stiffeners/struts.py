"""Stiffeners that carry a load or a reaction across the web: bearing stiffeners and end posts."""

from dataclasses import replace

from ....codes.en1993_1_5 import stiffeners as rules
from ....mechanics.panel.beams import with_plate
from ....model.materials.steel import Steel
from ....model.panel import Panel, PanelCase
from ....model.stiffener import Side, Stiffener, WalledSection
from ....result import Check
from ....steps import Step
from ..basis.columns import wall_widths
from ..basis.critical import acting_plate_width
from ..basis.findings import Findings
from ..basis.girder import Loaded
from ..effective_widths.patch_paths import borne_at

StrutSection = tuple[float, float, float, float]
"""A, I, the distance of the web from the centroid, and that of the extreme fibre."""

_NO_END_POST = (
    "A patch load of type c acts at an end without a post, so the end post counts as non-rigid."
)
_WEAK_END_POST = (
    "The end stiffener is no rigid end post to 9.3.1(3), so it counts as non-rigid. A rigid one "
    "has two pairs of flats, over {spacing:.0f} mm apart, each with A e of at least {size:.0f} mm³."
)


def _section(stiffener: Stiffener, t: float, web: float) -> StrutSection:
    """The section of a stiffener with a width `web` of plate beside it, and the plate under it."""
    if isinstance(stiffener.section, WalledSection):
        web += min(wall.t for wall in stiffener.section.walls) * len(stiffener.feet)
    beam = with_plate(stiffener, t, web)
    return beam.area, max(beam.inertia, 1e-6), abs(beam.centroid), beam.extreme_fibre


def strut_section(panel: Panel, stiffener: Stiffener) -> StrutSection:
    """The section of a stiffener with up to 15 ε t of web on each side (9.1(2))."""
    return _section(stiffener, panel.thickness, acting_plate_width(panel, stiffener))


def bearing_resistance(
    case: PanelCase, stiffener: Stiffener, steel: Steel, section: StrutSection, height: float
) -> tuple[Step, ...]:
    """A slender wall limits the stress of the whole strut. The last step is N_b,Rd."""
    steps: tuple[Step, ...] = ()
    if isinstance(stiffener.section, WalledSection):
        weakest = min(wall_widths(stiffener.section, steel.f_y), key=lambda found: found.rho)
        if weakest.rho < 1:
            steps, steel = weakest.steps[:3], replace(steel, f_y=weakest.rho * steel.f_y)
    return *steps, *rules.strut_resistance(steel, *section, height, case.factors.gamma_M1)


def with_true_end_post(case: PanelCase) -> tuple[PanelCase, list[str]]:
    """The case with a non-rigid end post if it cannot be rigid, and the warning that says so."""
    post, h_w, t = case.end_stiffener, case.panel.width, case.panel.thickness
    if case.end_post != "rigid":
        return case, []
    if any(load.patch and load.patch.type == "c" for load in case.loads):
        return replace(case, end_post="non_rigid"), [_NO_END_POST]
    spacing, size = (step.value for step in rules.rigid_end_post(h_w, t))
    if post and (post.spacing <= spacing or post.area * post.spacing < size):
        warning = _WEAK_END_POST.format(spacing=spacing, size=size)
        return replace(case, end_post="non_rigid"), [warning]
    return case, []


def check_end_stiffener(case: PanelCase, loaded: Loaded, findings: Findings) -> None:
    """Checks the pair of flats over the support, which takes the whole reaction."""
    post, panel = case.end_stiffener, case.panel
    if not post:
        return
    through = [patch for patch in loaded.patches if patch.type == "b"]
    sheared = [patch for patch in loaded.patches if patch.type != "b"]
    V_Ed = abs(loaded.stress.tau) * panel.width * panel.thickness
    force = rules.end_reaction(V_Ed, borne_at(case, sheared, 0), borne_at(case, through, 0))
    reach = rules.acting_width(panel.thickness, panel.material.f_y)
    outside = max((post.spacing - post.thickness) / 2, 0) if post.spacing else post.overhang
    inside = (panel.bays[0][1] - post.thickness) / 2
    flats = Stiffener("y", 0, WalledSection.flat(post.width, post.thickness), "both")
    section = _section(flats, panel.thickness, min(reach, outside) + min(reach, max(inside, 0)))
    steel = replace(panel.material, f_y=min(post.f_y, panel.material.f_y))
    steps = bearing_resistance(case, flats, steel, section, panel.width)
    if case.end_post == "rigid":
        steps = (*rules.rigid_end_post(panel.width, panel.thickness), *steps)
    at = (0.0, panel.width / 2)
    findings.add(Check.between("end_post", "End post", force, steps[-1], steps, at=at))


def check_post(case: PanelCase, loaded: Loaded, findings: Findings) -> None:
    """Checks as a strut the post of which the panel is an outstand."""
    post, panel, stress = case.post, case.panel, max(loaded.stress.sigma_x)
    if not post or stress <= 0:
        return
    side: Side = "both" if post.both_sides else "top"
    flats = Stiffener("y", 0, WalledSection.flat(panel.width, panel.thickness), side)
    web = rules.acting_width(post.web_thickness, panel.material.f_y)  # on one side only
    section = _section(flats, post.web_thickness, web)
    steps = rules.strut_resistance(panel.material, *section, post.height, case.factors.gamma_M1)
    force = rules.BEARING(
        "N_Ed = sigma_x * A", "N", "on the outstands", sigma_x=stress, A=flats.area
    )
    area = ((0.0, panel.length), (0.0, panel.width))
    at = (panel.length / 2, panel.width / 2)
    findings.add(Check.between("end_post", "End post", force, steps[-1], steps, at=at), area)
