"""The resistance of a section's webs to shear."""

import math
from dataclasses import replace
from itertools import chain

from ...codes.en1993_1_3 import webs as rules
from ...mechanics.thin_walled.properties import properties
from ...model.shapes.walls import Plane
from ...steps import Clause, Step
from .effective_section.effective import EffectiveSections

_BALANCED = Clause("Equilibrium of inclined walls in shear (own rule)")
_FREE_EDGE = math.sqrt(5.34 / 0.6)  # a long plate with one free edge buckles in shear at k = 0.6


def web_of(sections: EffectiveSections, plane: Plane, across: complex) -> rules.Web:
    """The dimensions of a plane as a web that carries a force in the direction `across`."""
    anatomy, line, steel = sections.anatomy, sections.line, sections.sheet.material
    profile, walls = anatomy.profile, plane.walls
    chord, t = plane.chord(profile), anatomy.thickness(plane)
    h_w = abs((chord / across).real)
    first, last = line.wall_ends[[walls.start, walls.stop]]
    s_w = abs(line.point(last) - line.point(first))
    radius = max(sections.sheet.drawn.radii[vertex] for vertex in (walls.start, walls.stop))
    web = rules.Web(h_w, s_w, t, math.degrees(math.asin(min(h_w / abs(chord), 1))), radius)
    if anatomy.is_outstand(plane):
        return replace(web, s_w=s_w * _FREE_EDGE)
    I_s = 0.0
    for fold in plane.stiffeners:
        before, after = (
            min(0.76 * t * math.sqrt(steel.E / steel.f_y), profile.notional_widths[wall] / 2)
            for wall in (fold[0] - 1, fold[-1] + 1)
        )
        stretch = line.wall_ends[fold[0]] - before, line.wall_ends[fold[-1] + 1] + after
        own = properties(line.strips((), *stretch)).inertia_along(profile.chords[plane.flats[0]])
        I_s += own * anatomy.depth_share(fold) ** 3  # k_tau grows with its cube root
    s_p = max(profile.notional_widths[wall] for wall in plane.flats)
    return replace(web, s_d=last - first, s_p=s_p, I_s=I_s)


def carrying_planes(sections: EffectiveSections, across: complex) -> list[Plane]:
    chords = {
        plane: plane.chord(sections.anatomy.profile) for plane in sections.anatomy.main_planes
    }
    return [
        plane for plane, chord in chords.items() if abs((chord / across).real) > 0.3 * abs(chord)
    ]


def _shear_steps(sections: EffectiveSections, plane: Plane, on_cleats: bool) -> list[Step]:
    """Steps that end with the shear resistance of one web in its own plane."""
    sheet, chord = sections.sheet, plane.chord(sections.anatomy.profile)
    web = web_of(sections, plane, chord / abs(chord))
    held = (
        on_cleats
        and sections.anatomy.role(plane) == "web"
        and not sections.anatomy.is_outstand(plane)
    )
    found = rules.shear_resistance(web, sheet.material, sheet.factors.gamma_M0, cleats=held)
    return [replace(step, note=f"wall {plane.flats[0] + 1}") for step in found]


def shear_resistance(
    sections: EffectiveSections, across: complex, symbol: str, on_cleats: bool
) -> tuple[Step, ...]:
    """Steps that end with the shear resistance of the whole section in a direction.

    A wall carries shear only in its plane, so other walls must balance the sideways part of the
    force in an inclined one. The weakest direction is perpendicular to one of the walls.
    """
    anatomy, carrying = sections.anatomy, carrying_planes(sections, across)
    steps = {plane: _shear_steps(sections, plane, on_cleats) for plane in anatomy.main_planes}
    chords = {plane: plane.chord(anatomy.profile) for plane in steps}
    forces = {p: steps[p][-1].value * chord / abs(chord) for p, chord in chords.items()}
    total = sum(abs((forces[plane] / across).real) for plane in carrying)
    balanced = min(
        (
            sum(abs((force / chord).imag) for force in forces.values()) / abs((across / chord).imag)
            for chord in chords.values()
            if abs((across / chord).imag) > 1e-9 / abs(chord)
        ),
        default=total,
    )
    if balanced < 0.999 * total:
        note = "the most that the walls carry in equilibrium"
        return *chain(*steps.values()), _BALANCED.given(symbol, balanced, "N", note)
    summed = rules.SHEAR.given(symbol, total, "N", "the sum of V_b,Rd sin φ")
    return *chain(*(steps[plane] for plane in carrying)), summed
