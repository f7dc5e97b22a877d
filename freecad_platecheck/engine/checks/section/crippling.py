"""The resistance of a section's webs to a local force."""

import math
from dataclasses import dataclass, replace

from ...codes.en1993_1_3 import single_webs
from ...codes.en1993_1_3 import webs as rules
from ...codes.en1993_1_3.sheeting import STIFFENED_WEB, fold_factor
from ...model.section import Bearing, SectionCase
from ...model.shapes.walls import Plane
from ...steps import Step
from .effective_section.effective import EffectiveSections
from .webs import carrying_planes, web_of


@dataclass(frozen=True)
class Crippling:
    """`steps` end with the resistance of all webs together, and are empty if there are `limits`.

    `hinge` ends with the force at which the web of a plain channel folds.
    """

    steps: tuple[Step, ...]
    limits: tuple[str, ...] = ()
    hinge: tuple[Step, ...] = ()


def _web_planes(sections: EffectiveSections) -> list[Plane]:
    return [one for one in carrying_planes(sections, 1j) if sections.anatomy.role(one) == "web"]


def cleats_take_the_force(sections: EffectiveSections, case: SectionCase) -> bool:
    """Whether cleats carry F (6.1.7.1(3)). They are only at the supports, not in the span."""
    bearing = case.bearing
    if not case.on_cleats or bearing is None:
        return case.on_cleats
    webs = [web_of(sections, plane, 1j) for plane in _web_planes(sections)]
    return not bearing.opposed and all(single_webs.is_near_end(web, bearing) for web in webs)


def _fold_factor(sections: EffectiveSections, plane: Plane) -> tuple[tuple[Step, ...], list[str]]:
    """6.1.7.4: steps that end with kappa_a_s, and limits. The force may bear on either flange."""
    anatomy, line = sections.anatomy, sections.line
    profile, t = anatomy.profile, anatomy.thickness(plane)
    chord, foot = plane.chord(profile), profile.points[plane.walls.start]
    offsets = [((profile.points[v] - foot) / chord).imag * abs(chord) for v in plane.walls[1:]]
    index, found = anatomy.planes.index(plane), []
    for neighbour, flat in ((index - 1, plane.flats[0]), (index + 1, plane.flats[-1])):
        walls = anatomy.planes[neighbour].walls
        b_d = line.wall_ends[walls.stop] - line.wall_ends[walls.start]
        found.append(fold_factor(t, offsets, b_d, profile.notional_widths[flat]))
    return min(found, key=lambda one: one[0][-1].value)


def _limits(webs: list[rules.Web], bearing: Bearing) -> tuple[str, ...]:
    single = len(webs) == 1
    clause = f"EN 1993-1-3, 6.1.7.{2 if single else 3}"
    for web in webs:
        slender, tight = (200, 6) if single else (200 * math.sin(math.radians(web.phi)), 10)
        if web.h_w / web.t > slender or web.r / web.t > tight or web.phi < 44.5:
            return (
                f"Web crippling needs h_w/t ≤ {slender:.0f}, r/t ≤ {tight} and φ ≥ 45° ({clause}).",
            )
    if not single and bearing.end_distance < 40:
        return (f"Web crippling needs 40 mm from the bearing to the end ({clause}).",)
    return ()


def _plain_webs(sections: EffectiveSections, webs: list[rules.Web], bearing: Bearing) -> Crippling:
    steel, gamma_M1 = sections.sheet.material, sections.sheet.factors.gamma_M1
    if len(webs) > 1:
        # The shears beside the force are not known, so the least bearing length is taken.
        near = bearing.opposed or any(single_webs.is_near_end(web, bearing) for web in webs)
        each = [
            rules.crippling_of_several_webs(web, steel, gamma_M1, 0.057 if near else 0.115, 10)
            for web in webs
        ]
        return Crippling((*each, rules.crippling_of_all_webs(len(webs), min(each, key=float))))
    given = (webs[0], steel, gamma_M1, bearing)
    if bearing.web_held:
        return Crippling(single_webs.crippling_of_a_held_web(*given))
    lipped = all(edge.folds for edge in sections.anatomy.edges)
    hinge = () if lipped else single_webs.hinge_of_a_plain_channel(*given)
    return Crippling(single_webs.crippling_of_a_free_web(*given, lipped), hinge=hinge)


def crippling(sections: EffectiveSections, bearing: Bearing) -> Crippling:
    planes = _web_planes(sections)
    if not planes or any(map(sections.anatomy.is_outstand, planes)):
        return Crippling((), ("Web crippling has a rule only for webs between two flanges.",))
    factors = [_fold_factor(sections, plane) for plane in planes if plane.stiffeners]
    webs = [web_of(sections, plane, 1j) for plane in planes]
    if limits := (*_limits(webs, bearing), *(text for _, texts in factors for text in texts)):
        return Crippling((), tuple(dict.fromkeys(limits)))
    plain = _plain_webs(sections, webs, bearing)
    if not factors:
        return plain
    *before, kappa = min((steps for steps, _ in factors), key=lambda steps: steps[-1].value)
    if len(factors) < len(planes) and kappa.value > 1:  # a plain web beside it gains nothing
        return plain
    R_plain = replace(plain.steps[-1], symbol="R_plain")
    total = STIFFENED_WEB("R_w_Rd = kappa_a_s * R_plain", "N", kappa_a_s=kappa, R_plain=R_plain)
    return replace(plain, steps=(*plain.steps[:-1], R_plain, *before, kappa, total))
