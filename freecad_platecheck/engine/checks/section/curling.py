"""The lever arm that wide flanges lose by curling, at the acting stress (EN 1993-1-3, 5.4)."""

from dataclasses import replace

import numpy as np

from ...arrays import Array
from ...codes.en1993_1_3 import curling as rules
from ...mechanics.thin_walled.centre_line import Strips
from ...mechanics.thin_walled.properties import properties
from ...model.shapes.walls import Plane
from ...steps import Step
from .effective_section.effective import Effective, EffectiveSections

_PIECES = 8


def _cut_finer(strips: Strips) -> Strips:
    """The strips cut into short pieces, which can follow a parabola."""
    shares = np.linspace(0, 1, _PIECES + 1)
    points = strips.starts[:, None] + (strips.ends - strips.starts)[:, None] * shares
    others = (np.repeat(one, _PIECES) for one in (strips.thicknesses, strips.states, strips.walls))
    return Strips(points[:, :-1].ravel(), points[:, 1:].ravel(), *others)


def _area(strips: Strips, plane: Plane) -> float:
    areas = abs(strips.ends - strips.starts) * strips.thicknesses
    return float(areas @ np.isin(strips.walls, plane.walls))


def _sag(sections: EffectiveSections, plane: Plane, walls: Array, points: Array) -> Array:
    """The curling at these points over its maximum. Edge folds move with the flange's tip."""
    profile = sections.anatomy.profile
    along = ((points - profile.points[plane.walls.start]) / plane.chord(profile)).real.clip(0, 1)
    for edge in sections.anatomy.edges:
        if edge.flange == plane:
            beyond = walls < plane.walls.start if edge.at_start else walls >= plane.walls.stop
            from_web = 1 - along if edge.at_start else along
            return np.where(beyond, 1, from_web**2 * np.isin(walls, plane.walls))
    return 4 * along * (1 - along) * np.isin(walls, plane.walls)


def curling_steps(sections: EffectiveSections, found: Effective, moment: float) -> list[Step]:
    """Steps that end with the factor on the moment resistance; none if curling is negligible."""
    anatomy, upwards, centroid = sections.anatomy, found.upwards, found.section.centroid
    depth = sum(sections.fibres(upwards, centroid))
    strips, gross, steps = _cut_finer(found.strips), sections.line.strips(), []
    starts, ends = strips.starts, strips.ends
    for plane in anatomy.main_planes:
        chord = plane.chord(anatomy.profile)
        z = ((anatomy.profile.points[plane.walls.start] + chord / 2 - centroid) / upwards).real
        if abs((chord / upwards).real) > 0.35 * abs(chord) or abs(z) < 1e-6 * depth:
            continue
        sigma = min(moment * abs(z) / found.inertia, sections.sheet.material.f_y)
        sigma_a = rules.mean_flange_stress(sigma, _area(strips, plane), _area(gross, plane))
        projects = any(edge.flange == plane for edge in anatomy.edges)
        u = rules.flange_curling(
            sigma_a.value,
            sections.sheet.material.E,
            b_s=abs(chord) if projects else abs(chord) / 2,
            t=anatomy.thickness(plane),
            z=abs(z),
        )
        u_d = rules.counted_curling(u, abs(z), depth)
        if u_d.value:
            steps += [replace(one, note=f"wall {plane.flats[0] + 1}") for one in (sigma_a, u, u_d)]
            inwards = -np.sign(z) * upwards * u_d.value
            starts = starts + inwards * _sag(sections, plane, strips.walls, strips.starts)
            ends = ends + inwards * _sag(sections, plane, strips.walls, strips.ends)
    if not steps:
        return []
    stretch = abs(ends - starts) / abs(strips.ends - strips.starts)
    thicknesses = strips.thicknesses / stretch
    curled = properties(replace(strips, starts=starts, ends=ends, thicknesses=thicknesses))
    rise = ((curled.centroid - centroid) / upwards).real
    W_curled = curled.inertia_along(1j * upwards) / max(found.e_c - rise, found.e_t + rise)
    return [*steps, rules.curled_share(W_curled, min(found.W_com, found.W_ten))]
