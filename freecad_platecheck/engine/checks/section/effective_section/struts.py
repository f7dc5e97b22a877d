"""The stiffeners of a section, as struts on springs (EN 1993-1-3, 5.5.3)."""

from collections.abc import Sequence
from dataclasses import dataclass

from ....codes.en1993_1_3 import stiffeners as rules
from ....mechanics.thin_walled.centre_line import CentreLine, Zone
from ....mechanics.thin_walled.properties import Properties, properties
from ....model.materials.steel import Steel
from ....model.shapes.walls import Plane
from ....steps import Step
from .anatomy import Anatomy, FreeEdge
from .flats import Flat


@dataclass(frozen=True)
class Strut:
    """A stiffener of `plane` with the effective parts of the flats `before` and `after` it. At a
    free edge, one of these is None."""

    walls: tuple[int, ...]
    before: int | None
    after: int | None
    plane: Plane
    edge: FreeEdge | None = None


@dataclass(frozen=True)
class Placed:
    """A strut with its extent and properties in one iteration of the effective section."""

    strut: Strut
    start: float
    end: float
    section: Properties


def struts_of(anatomy: Anatomy, flats: Sequence[Flat]) -> list[Strut]:
    index = {wall: number for number, flat in enumerate(flats) for wall in flat.walls}
    struts = []
    for edge in (edge for edge in anatomy.edges if edge.folds):
        flange = index[edge.flange.flats[0]]
        before, after = (None, flange) if edge.at_start else (flange, None)
        struts.append(Strut(edge.folds, before, after, edge.flange, edge))
    for plane in anatomy.planes:
        for walls in anatomy.counted_stiffeners(plane):
            struts.append(Strut(walls, index[walls[0] - 1], index[walls[-1] + 1], plane))
    return struts


def place(strut: Strut, line: CentreLine, lost: Sequence[Zone]) -> Placed:
    """The strut between the ineffective zones. `lost` must begin with one zone for each flat."""
    start = 0.0 if strut.before is None else lost[strut.before].end
    end = line.stations[-1] if strut.after is None else lost[strut.after].start
    return Placed(strut, start, end, properties(line.strips(lost, start, end)))


def _reach(anatomy: Anatomy, placed: Placed) -> tuple[float, float]:
    """The distances from the two ends of the stiffened plane to the strut's centroid."""
    plane, profile = placed.strut.plane, anatomy.profile
    chord = plane.chord(profile)
    along = (
        (placed.section.centroid - profile.points[plane.walls.start]) * abs(chord) / chord
    ).real
    return abs(along), abs(abs(chord) - along)


def _edge_spring(anatomy: Anatomy, steel: Steel, placed: Placed, others: Sequence[Placed]) -> Step:
    def lever(one: Placed) -> float:
        assert one.strut.edge is not None
        return _reach(anatomy, one)[one.strut.edge.at_start]

    edge = placed.strut.edge
    assert edge is not None
    h_w = sum(abs(anatomy.profile.chords[wall]) for wall in edge.web.walls)
    t = min(anatomy.thickness(edge.flange), anatomy.thickness(edge.web))
    opposite = next((other for other in others if other.strut.edge), None)
    b_2, k_f = (lever(opposite), opposite.section.A / placed.section.A) if opposite else (0, 0)
    return rules.edge_spring(steel, t, lever(placed), b_2, h_w, k_f)


def _intermediate_spring(
    anatomy: Anatomy, steel: Steel, placed: Placed, others: Sequence[Placed]
) -> Step:
    b_1, b_2 = _reach(anatomy, placed)
    width, together = b_1 + b_2, 1.0
    for other in (other for other in others if other.strut.plane == placed.strut.plane):
        # The deflection of a hinged strip here, under a load there, over that under a load here.
        a, b = min(b_1, _reach(anatomy, other)[0]), min(b_2, _reach(anatomy, other)[1])
        together += a * b * (width**2 - a**2 - b**2) / (2 * b_1**2 * b_2**2)
    return rules.intermediate_spring(
        steel, anatomy.thickness(placed.strut.plane), b_1, b_2, together
    )


def critical_steps(
    anatomy: Anatomy, steel: Steel, placed: Placed, compressed: Sequence[Placed]
) -> tuple[Step, ...]:
    """A_s, I_s, K and sigma_cr_s."""
    strut, others = placed.strut, [other for other in compressed if other is not placed]
    clause = rules.INTERMEDIATE
    if strut.edge:
        clause = rules.DOUBLE_FOLD if len(strut.walls) > 1 else rules.EDGE
    A_s = clause.given("A_s", placed.section.A, "mm²")
    I_s = clause.given(
        "I_s", placed.section.inertia_along(strut.plane.chord(anatomy.profile)), "mm⁴"
    )
    K = (_edge_spring if strut.edge else _intermediate_spring)(anatomy, steel, placed, others)
    return A_s, I_s, K, rules.critical_stress(K, steel.E, I_s, A_s)
