"""The effective section of a pitch in bending, with its neutral axis iterated."""

from collections.abc import Iterable
from dataclasses import dataclass

from ....codes.en1993_1_3 import sheeting_stiffeners as rules
from ....codes.en1993_1_3.sheeting import BENDING
from ....mechanics.thin_walled.centre_line import Zone
from ....mechanics.thin_walled.properties import Properties, properties
from ....steps import Step
from .flanges import CompressedFlange, Flange
from .layout import Layout
from .stiffening import weighted_zones
from .stress import Stress
from .webs import BentWeb

_MOST_ITERATIONS, _TOLERANCE = 60, 1e-5


@dataclass(frozen=True)
class EffectiveSection:
    """An effective section in sagging or hogging, with the `limits` of scope that it exceeds.

    `v` is the distance from the neutral axis to the farthest point. `sigma_cr_s` is the stress in
    the flange at which the first stiffener buckles in the spring model.
    """

    properties: Properties
    v: float
    stress: Stress
    zones: tuple[Zone, ...]
    flange_steps: tuple[Step, ...]
    web_steps: tuple[Step, ...]
    limits: tuple[str, ...]
    sigma_cr_s: float | None


def distinct(steps: Iterable[Step]) -> tuple[Step, ...]:
    """The steps without the repeats that come from equal walls."""
    found: dict[object, Step] = {}
    for step in steps:
        numbers = tuple(f"{number:.6g}" for number in (step.value, *step.inputs.values()))
        found.setdefault((step.symbol, step.note, numbers), step)
    return tuple(found.values())


def _reduce_stiffeners(
    flange: CompressedFlange, webs: list[BentWeb], in_service: bool
) -> float | None:
    """Thins the stiffeners, and returns the flange stress at which the first of them buckles."""
    stiffened = [(web, web.sigma_cr_sa) for web in webs if web.sigma_cr_sa and not in_service]
    sigma_cr = flange.sigma_cr_s
    if sigma_cr:
        modified = [rules.interaction(sigma_cr, own, web.beta_s) for web, own in stiffened]
        flange.steps += modified
        sigma_cr = min(map(float, modified), default=sigma_cr)
        flange.reduce(sigma_cr, in_service)
    for web, own in stiffened:
        web.reduce(sigma_cr or own)
    return sigma_cr or min((own / web.beta_s for web, own in stiffened), default=None)


def _section_at(
    layout: Layout,
    flanges: list[list[Flange]],
    sense: int,
    neutral: float,
    service_level: float | None,
) -> EffectiveSection:
    """One iteration. `flanges` lists the compressed flanges for each of `layout.stiffenings`."""
    in_service = service_level is not None
    e_c = max(sense * (layout.flange_level(sense) - neutral), 1e-3 * layout.h_w)
    v = layout.farthest(neutral) if service_level is None else e_c / service_level
    note = "f_yd = f_yb / γ_M0 acts v from the neutral axis"
    sigma = BENDING("sigma_com = f_yd * e_c / v", "MPa", note, f_yd=layout.f_yd, e_c=e_c, v=v)
    stress = Stress(sense, neutral, e_c, sigma.value)
    flange_steps, web_steps, alternatives, critical = [sigma], [], [], []
    for (weight, counted), its_flanges in zip(layout.stiffenings, flanges, strict=True):
        zones = list[Zone]()
        for flange in its_flanges:
            compressed = CompressedFlange(flange, stress)
            webs = [BentWeb(layout, web, counted, stress) for web in layout.beside(flange.plane)]
            critical.append(_reduce_stiffeners(compressed, webs, in_service))
            zones += compressed.zones + [zone for web in webs for zone in web.zones]
            flange_steps += compressed.steps
            web_steps += [step for web in webs for step in web.steps]
        alternatives.append((weight, zones))
    holes = layout.hole_zones(layout.share_a if in_service else layout.share_b)
    zones = holes + weighted_zones(alternatives)
    found = properties(layout.strips(zones))
    limits = tuple(limit for each in flanges for flange in each for limit in flange.limits)
    return EffectiveSection(
        properties=found,
        v=layout.farthest(found.centroid.imag),
        stress=stress,
        zones=tuple(zones),
        flange_steps=tuple(flange_steps),
        web_steps=tuple(web_steps),
        limits=limits,
        sigma_cr_s=min(filter(None, critical), default=None),
    )


def effective_section(
    layout: Layout, sense: int, start: float, service_level: float | None = None
) -> EffectiveSection:
    """The effective section at first yield, iterated from a neutral axis at the level `start`.

    With a `service_level`, the compressed flange is at that fraction of f_yb / gamma_M0. Stiffeners
    then keep their thickness, and holes count as in the gross section.
    """
    flanges = [
        [Flange(layout, plane, counted) for plane in layout.flanges_at(sense)]
        for _, counted in layout.stiffenings
    ]
    iterations, neutral = [], start
    for _ in range(_MOST_ITERATIONS):
        iterations.append(_section_at(layout, flanges, sense, neutral, service_level))
        previous, neutral = neutral, iterations[-1].properties.centroid.imag
        if abs(neutral - previous) < _TOLERANCE * layout.h_w:
            return iterations[-1]
    # Small jumps in the rules can make the axis oscillate. The weakest section is then safe.
    return min(iterations[-10:], key=lambda section: section.properties.I_y / section.v)
