"""Places imposed loads span by span."""

import math
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise, product

from ...codes.en1990 import MOST_COMBINATIONS
from ...errors import InputError
from ...mechanics.mesh.drawing import SNAP
from ...model.actions import Combination
from ...model.bays import Bay, load_patterns
from ...model.plate import AreaLoad, LineLoad, Load, PatchForce, Plate, PointForce, Pressure
from ...model.shapes.curves import Edge, Point, meeting_points
from ...model.shapes.region import Region
from ..loading import Combinations, base_case, part_of_case


def _case_at(point: Point, case: str, bays: list[Bay]) -> str:
    """The part of a load case for the bay that holds the point. A border belongs to one bay."""
    x, y = point[0] + 3e-6, point[1] + 7e-6
    numbers = (number for number, bay in enumerate(bays, 1) if bay.cell.contains([(x, y)])[0])
    return next((part_of_case(case, number) for number in numbers), case)


def _stretches(load: LineLoad, region: Region, bays: list[Bay]) -> Iterator[Edge]:
    """The parts of a line load that lie on the plate, each within one bay."""
    tolerance = SNAP * region.size
    borders = [*region.boundary, *(edge for bay in bays for edge in bay.cell.edges)]
    for edge in load.path:
        cuts = [at for border in borders for at in meeting_points(edge, border, 1e-3 * tolerance)]
        shares, least = [0.0], 2 * tolerance / edge.length
        for share in sorted(edge.nearest(cuts)[0].tolist()) if cuts else ():
            if shares[-1] + least < share < 1 - least:
                shares.append(share)
        for a, b in pairwise([*shares, 1.0]):
            if region.covers(edge.point((a + b) / 2), tolerance):
                yield Edge(edge.point(a), edge.point(b), math.tan(edge.sweep * (b - a) / 4))


def split_loads(plate: Plate, bays: list[Bay], cases: set[str]) -> Plate:
    """Splits each load of these cases among the bays that it lies on.

    A load of zero takes its place in the list, so that the loads keep their numbers in messages.
    """
    kept, parts = list[Load](), list[Load]()
    for load in plate.loads:
        if load.case not in cases:
            kept.append(load)
        elif isinstance(load, AreaLoad):
            for number, bay in enumerate(bays, 1):
                parts.append(replace(load, within=bay.cell, case=part_of_case(load.case, number)))
            by_force = isinstance(load, PatchForce)
            kept.append((PatchForce if by_force else Pressure)(0.0, load.over, load.case))
        elif isinstance(load, LineLoad):
            paths: dict[str, list[Edge]] = {}
            for edge in _stretches(load, plate.region, bays):
                paths.setdefault(_case_at(edge.point(0.5), load.case, bays), []).append(edge)
            parts += [LineLoad(load.value, tuple(path), case) for case, path in paths.items()]
            kept.append(replace(load, value=0.0))
        elif isinstance(load, PointForce):
            kept.append(replace(load, case=_case_at(load.at, load.case, bays)))
        else:
            kept.append(load)
    return replace(plate, loads=(*kept, *parts))


def patterned(combinations: Combinations, plate: Plate, bays: list[Bay]) -> Combinations:
    """The combinations for each load pattern, on a plate from `split_loads`.

    All imposed load cases of a combination have the same pattern.
    """
    split = {base_case(case) for case in plate.cases if base_case(case) != case}
    patterns, members = load_patterns(bays), []
    for member, pattern in product(combinations.members, patterns):
        whole, acting = len(pattern) == len(bays), split & member.factors.keys()
        if whole or acting:
            parts = {
                part_of_case(case, bay + 1): member.factors[case]
                for case in acting
                for bay in pattern
            }
            numbers = " ".join(str(bay + 1) for bay in pattern)
            spans = f", spans {numbers}" if len(pattern) > 1 else f", span {numbers}"
            name = member.name if whole else member.name + spans
            members.append(Combination(name, {**member.factors, **parts}, member.situation))
    if len(members) > MOST_COMBINATIONS:
        raise InputError(
            f"Placing the loads span by span gives over {MOST_COMBINATIONS} combinations; "
            "check the plate in parts, or list the combinations yourself."
        )
    return replace(combinations, cases=plate.cases, members=tuple(members))
