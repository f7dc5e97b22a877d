"""The flat walls of a section, and the part of each that local buckling makes ineffective."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Literal

from ....codes.en1993_1_3 import stiffeners
from ....codes.en1993_1_5 import effective_widths as widths
from ....mechanics.thin_walled.centre_line import CentreLine
from ....model.cold_formed import ColdFormed
from ....steps import Step
from .anatomy import Anatomy

Stress = Callable[[complex], float]
"""The stress at a point over f_yb / gamma_M0, positive in compression."""


@dataclass(frozen=True)
class Flat:
    """One wall, or several joined across an ignored stiffener. `free` names its free edge."""

    walls: range
    start: complex
    end: complex
    b_p: float
    t: float
    free: Literal["start", "end", ""] = ""
    lip_coefficient: Step | None = None


@dataclass(frozen=True)
class Buckled:
    """`lost` holds the stations at the ends of the ineffective part; they are equal if none."""

    lost: tuple[float, float]
    closeness: float = 0.0
    steps: tuple[Step, ...] = ()


def flats_of(anatomy: Anatomy, line: CentreLine) -> list[Flat]:
    profile = anatomy.profile
    ignored = {wall for edge in anatomy.edges for wall in edge.ignored}
    spans = {w: range(w, w + 1) for w in range(len(profile.chords)) if w not in ignored}
    for edge in anatomy.edges:
        spans |= dict.fromkeys(edge.flange.walls, edge.flange.walls)
    for plane in (plane for plane in anatomy.planes if plane.stiffeners):
        counted = {wall for walls in anatomy.counted_stiffeners(plane) for wall in walls}
        for stiffens, run in groupby(plane.walls, counted.__contains__):
            if not stiffens and (flat := list(run))[0] in spans:
                spans |= dict.fromkeys(flat, range(flat[0], flat[-1] + 1))
    flats = []
    for walls in dict.fromkeys(spans.values()):
        start, end = (line.point(line.wall_ends[vertex]) for vertex in (walls.start, walls.stop))
        b_p = profile.notional_widths[walls.start] if len(walls) == 1 else abs(end - start)
        flats.append(Flat(walls, start, end, b_p, min(profile.thicknesses[w] for w in walls)))
    for edge, tip, next_in in zip(anatomy.edges, (0, -1), (1, -2), strict=True):
        flats[tip] = replace(flats[tip], free="start" if edge.at_start else "end")
        if len(edge.folds) == 1 and anatomy.roles[edge.folds[0]] == "lip":
            k_sigma = stiffeners.lip_buckling_coefficient(flats[tip].b_p, flats[next_in].b_p)
            flats[tip] = replace(flats[tip], lip_coefficient=k_sigma)
    return flats


def buckle(
    flat: Flat,
    line: CentreLine,
    sheet: ColdFormed,
    stress: Stress,
    share: float,
    critical: float | None,
    gross_stress: Stress,
) -> Buckled:
    """Local buckling of a flat at the fraction `share` of the stress.

    `critical` is the buckling factor on the stress, if an analysis gave one. `gross_stress` is the
    stress in the gross section, at any scale.
    """
    first, last = stress(flat.start), stress(flat.end)
    peak = max(first, last)

    def station(distance: float) -> float:
        if len(flat.walls) == 1:
            return line.station(flat.walls.start, distance)
        low, high = line.wall_ends[[flat.walls.start, flat.walls.stop]]
        return float(low + (high - low) * distance / flat.b_p)

    if peak <= 1e-6:
        divide = station({"start": 0, "end": flat.b_p, "": flat.b_p / 2}[flat.free])
        return Buckled((divide, divide))
    f_y = sheet.material.f_y
    psi = 1.0 if flat.lip_coefficient else round(min(first, last) / peak, 9)
    if flat.free and not flat.lip_coefficient:
        tip, root = gross_stress(flat.end), gross_stress(flat.start)
        if flat.free == "start":
            tip, root = root, tip
        # psi of the gross section (5.5.2(3)). If iterated, a compressed tip would keep shrinking.
        if tip > max(root, 1e-6):
            psi = round(root / tip, 9)
    sigma_cr = critical * peak * f_y / sheet.factors.gamma_M0 if critical else None
    wall = widths.Wall(
        flat.b_p, flat.t, f_y, psi, min(peak * share, 1), sheet.below_yield, sigma_cr
    )
    if flat.free:
        from_start = flat.free == "end"
        peak_at_tip = (last if from_start else first) >= peak - 1e-9 or psi == 1
        found = widths.outstand_wall(wall, peak_at_tip, flat.lip_coefficient)
    else:
        from_start, found = first >= last, widths.internal_wall(wall)
    near, far = found.lost if from_start else (flat.b_p - found.lost[1], flat.b_p - found.lost[0])
    return Buckled((station(near), station(far)), found.closeness, found.steps)
