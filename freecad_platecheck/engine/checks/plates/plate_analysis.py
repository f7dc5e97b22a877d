"""What the checks of all plates report about their analysis."""

import math
from collections.abc import Iterator, Sequence
from itertools import chain
from typing import Protocol

from ...arrays import Array
from ...errors import InputError
from ...mechanics.mesh.drawing import SNAP
from ...mechanics.plate.direct_loads import direct_share
from ...mechanics.plate.discretisation.layout import Layout
from ...mechanics.plate.forces import share_on_plate
from ...mechanics.plate.solution import Peak, Solution
from ...model.plate import LineLoad, PatchForce, PlaneForce, PlaneLineLoad, Plate, Probe, SelfWeight
from ...model.shapes.curves import Point, place
from ...result import Chapter, Check
from ...steps import ANALYSIS, rounded


class Solved(Protocol):
    @property
    def solution(self) -> Solution: ...

    @property
    def error(self) -> float: ...


def require_probes_on_plate(plate: Plate, probes: Sequence[Probe]) -> None:
    for number, probe in enumerate(probes, 1):
        if not plate.region.covers(probe.at, SNAP * plate.region.size):
            raise InputError(f"Probe {number} at {place(probe.at)} lies outside the plate.")


def first_mode(solution: Solution, mass: float) -> tuple[float, Array]:
    """The lowest natural frequency in Hz, and its shape."""
    eigenvalue, mode = solution.system.lowest_mode(solution.system.space.mass(mass))
    return math.sqrt(eigenvalue) / math.tau, mode


def worst_of(peaks: Sequence[Peak], among: Sequence[int]) -> int:
    return max(among, key=lambda index: peaks[index].value)


def analysis_chapter(statics: Solved) -> Chapter:
    solution = statics.solution
    theory = solution.system.layout.plate.theory.capitalize()
    note = f"{theory} plate, curved triangles of order {solution.elements.reference.order}"
    change = "greatest change near a peak, against elements one order lower"
    return Chapter(
        "Analysis",
        (
            ANALYSIS.given("elements", len(solution.elements), note=note),
            ANALYSIS.given("unknowns", solution.system.space.size),
            ANALYSIS.given("error", 100 * statics.error, "%", change),
        ),
    )


def assumed_bearing(layout: Layout) -> list[str]:
    """The assumptions on which supports carry the loads in the plane, if the case names none."""
    if layout.bears_evenly:
        return [
            "No support is held in the plane, so all are taken to share the loads in it evenly."
        ]
    assumptions = []
    for hold in (hold for hold in layout.holds if hold.assumed):
        number = hold.support + 1
        assumptions.append(
            f"No support is held in the plane, so the plate is taken to stand on support {number}, "
            "along the edge that the loads in its plane push against."
            if hold.way == "across"
            else f"No support is held in the plane, so support {number} is taken to bear the loads "
            "in the plane, where it runs in their direction."
        )
    return assumptions


def assumed_averaging(solution: Solution) -> list[str]:
    """The assumptions on where the checked forces are means, not the peaks of plate theory."""
    system, assumptions = solution.system, []
    plate, t = system.layout.plate, system.section.thickness
    if system.section.averages_peaks and any(system.peak_zones):
        assumptions.append(
            "At small holes, rounded corners and small loaded areas, forces are means over up to "
            f"{rounded(t, 3)} mm; at the end of a wall, shear is a mean over twice that. The map "
            "has a ring there."
        )
    if system.section.averages_peaks and any(direct_share(x, plate, t) for x in plate.loads):
        assumptions.append(
            f"A load wholly within {rounded(t, 3)} mm of a support goes into it with little or no "
            "shear (EN 1995-1-1, 6.1.7(3)). The plate must rest on that support, not hang from it."
        )
    if plate.averaging_regions:
        assumptions.append(
            "Within the averaging regions, forces are means across the region. The plate is taken "
            "to be able to share them out over that width."
        )
    return assumptions


def _about_averaging(solution: Solution, at: Point) -> Iterator[str]:
    """Warnings that the governing value is a mean, and why."""
    system, point = solution.system, complex(*at)
    for number, region in enumerate(system.layout.plate.averaging_regions, 1):
        if region.outline.contains([at])[0]:
            yield f"The governing place lies in averaging region {number}, so it is a mean."
    zones = chain(*system.peak_zones) if system.section.averages_peaks else ()
    if near := [zone for zone in zones if abs(point - zone.centre) <= zone.radius]:
        zone = max(near, key=lambda zone: zone.length)
        yield (
            f"The governing place lies near {place((zone.centre.real, zone.centre.imag))}, where "
            f"a narrow peak of stress is judged by its mean over {rounded(zone.length, 3)} mm."
        )
        return
    for spot in system.singular_points:
        if abs(point - spot.at) <= spot.radius:
            yield (
                f"The governing place lies at {place((spot.at.real, spot.at.imag))}, where elastic "
                f"stress has no limit; it is a mean over {rounded(spot.radius, 3)} mm."
            )


def analysis_warnings(statics: Solved, checks: Sequence[Check]) -> list[str]:
    solution = statics.solution
    layout, warnings = solution.system.layout, []
    if layout.smoothed:
        warnings.append("Runs of short straight edges are analysed as the curves they stand for.")
    for number, support in enumerate(layout.plate.supports, 1):
        if support.path and layout.share_on_plate(support) < 0.99:
            warnings.append(f"Support {number} runs beyond the plate; that part is ignored.")
    for number, load in enumerate(layout.plate.loads, 1):
        if isinstance(load, LineLoad | PlaneLineLoad) and layout.share_on_plate(load) < 0.99:
            warnings.append(f"Load {number} runs beyond the plate; that part is not applied.")
        if isinstance(load, PatchForce) and share_on_plate(solution.elements, load) < 0.99:
            warnings.append(f"Load {number} overhangs the plate; its whole force acts on the rest.")
        if isinstance(load, SelfWeight) and abs(load.share) < 0.999 and not any(load.gravity):
            warnings.append("The plate is inclined: its weight within its plane is not checked.")
        if isinstance(load, PlaneForce) and load not in layout.borne:
            warnings.append(
                f"Load {number} acts at a point in the plane, where stress is a mean over about "
                "the thickness. If it governs, give it as a line load over its real length."
            )
    governing = max(checks, key=lambda check: check.utilisation, default=None)
    if governing and abs(governing.utilisation - 1) < statics.error:
        warnings.append(
            f"The utilisation is within the estimated error ({statics.error:.1%}) of 1."
        )
    if governing and governing.at:
        warnings += _about_averaging(solution, (governing.at[0], governing.at[1]))
    return warnings
