"""Where the supports and loads of a plate lie on its drawing."""

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ....errors import InputError
from ....model.plate import (
    AreaLoad,
    LineLoad,
    Load,
    PlaneForce,
    PlaneLineLoad,
    PlanePressure,
    Plate,
    PointForce,
    Support,
    VaryingPressure,
)
from ....model.shapes.curves import Edge, Point, as_complex, place
from ...mesh.drawing import BOUNDARY, Drawing, draw
from .bearing import Hold, find_holds, is_borne_evenly, stands_on_support
from .facets import without_facets

_OnLine = Support | LineLoad | PlaneLineLoad
_GREATEST_SLANT = 0.02  # the sine of twice the angle


@dataclass(frozen=True)
class Layout:
    """The drawing labels each line and point with the support or load that it belongs to."""

    plate: Plate
    drawing: Drawing
    smoothed: bool

    def pieces_of(self, owner: Hashable) -> list[int]:
        return [i for i, piece in enumerate(self.drawing.pieces) if owner in piece.labels]

    @property
    def outline_pieces(self) -> list[int]:
        """The pieces of the boundary that belong to no hole."""
        pieces = self.pieces_of(BOUNDARY)
        middles = [self.drawing.pieces[index].edge.point(0.5) for index in pieces]
        gaps = np.min(
            [edge.nearest(middles)[1] for edge in self.plate.region.outline.edges], axis=0
        )
        return [
            i for i, gap in zip(pieces, gaps, strict=True) if gap < 1e-7 * self.plate.region.size
        ]

    @cached_property
    def holds(self) -> list[Hold]:
        return find_holds(self.plate, self.drawing)

    @property
    def bears_evenly(self) -> bool:
        return is_borne_evenly(self.plate, self.holds)

    @cached_property
    def borne(self) -> set[Load]:
        """The loads that go straight into a support."""
        plate = self.plate
        return {x for x in plate.loads if stands_on_support(x, plate, self.drawing, self.holds)}

    def share_on_plate(self, owner: _OnLine) -> float:
        found = sum(self.drawing.pieces[index].edge.length for index in self.pieces_of(owner))
        return found / sum(edge.length for edge in owner.path)


def lay_out(given: Plate) -> Layout:
    """Refuses supports and loads that miss the plate, and a plate that is not held."""
    plate = without_facets(given)
    lines: dict[Hashable, Sequence[Edge]] = {}
    points: dict[Hashable, Point] = {}
    for item in (*plate.supports, *plate.loads):
        if isinstance(item, Support) and item.point:
            points[item] = item.point
        elif isinstance(item, PointForce | PlaneForce):
            points[item] = item.at
        elif isinstance(item, _OnLine):
            lines[item] = item.path
        elif isinstance(item, PlanePressure) and item.over:
            lines[item] = item.over.edges
        elif isinstance(item, AreaLoad):
            lines[item] = (
                *(item.over.edges if item.over else ()),
                *_kinks(item, plate),
                *(item.within.edges if item.within else ()),
            )
    lines |= {region: region.outline.edges for region in plate.averaging_regions}
    layout = Layout(plate, draw(plate.region, lines, points), smoothed=plate is not given)
    for noun, items in (("Support", plate.supports), ("Load", plate.loads)):
        for number, item in enumerate(items, 1):
            if item in points and item not in layout.drawing.marks:
                where = f"at {place(points[item])}"
            elif isinstance(item, _OnLine) and item.path and not layout.pieces_of(item):
                where = f"from {place(item.path[0].start)} to {place(item.path[-1].end)}"
            else:
                continue
            raise InputError(f"{noun} {number} {where} lies outside the plate; move it.")
    _require_sound_regions(layout)
    _require_held(layout)
    return layout


def _kinks(load: AreaLoad, plate: Plate) -> list[Edge]:
    """The lines on which a varying pressure levels off, where they cross the plate."""
    if not isinstance(load, VaryingPressure):
        return []
    start, end = complex(*load.start), complex(*load.end)
    shares = np.linspace(0, 1, 17)
    outline = as_complex(np.concatenate([e.points(shares) for e in plate.region.outline.edges]))
    kinks = []
    for origin in (start, end):
        heading = (end - start) / abs(end - start)
        local = (outline - origin) / heading
        margin = 0.02 * min(np.ptp(local.real), abs(end - start))
        if local.real.min() + margin < 0 < local.real.max() - margin:
            reach = abs(local).max() * 1.1
            a, b = origin + 1j * heading * reach, origin - 1j * heading * reach
            kinks.append(Edge((a.real, a.imag), (b.real, b.imag)))
    return kinks


def _require_sound_regions(layout: Layout) -> None:
    inner = [
        piece.edge
        for piece in layout.drawing.pieces
        if BOUNDARY not in piece.labels and any(isinstance(x, Support) for x in piece.labels)
    ]
    for number, region in enumerate(layout.plate.averaging_regions, 1):
        if not (layout.pieces_of(region) or region.outline.contains(layout.drawing.vertices).any()):
            raise InputError(
                f"Averaging region {number} at {place(region.centre)} lies outside the plate; "
                "move it."
            )
        # On a cut that crosses a support, the shear of its two sides would cancel.
        for edge in inner:
            within = region.outline.contains([edge.point(0.5)])[0]
            slant = max(abs(((edge.heading(end) / region.heading) ** 2).imag) for end in (0, 0.4))
            if within and slant > _GREATEST_SLANT:
                raise InputError(
                    f"Averaging region {number} lies askew to the support at "
                    f"{place(edge.point(0.5))}; turn it to follow that support."
                )


def _require_held(layout: Layout) -> None:
    """The supports must stop all three rigid motions, w = a + b x + c y."""
    drawing, rows = layout.drawing, []
    centre, size = drawing.vertices.mean(axis=0), drawing.region.size
    for support in layout.plate.supports:
        edges = [drawing.pieces[index].edge for index in layout.pieces_of(support)]
        held = [edge.point(share) for edge in edges for share in (0, 0.5, 1)]
        held += [support.point] if support.point else []
        if support.k_w != 0:
            rows += [(1, *(np.array(at) - centre) / size) for at in held]
        if support.type == "clamped" or support.k_phi > 0:
            headings = [edge.heading(share) for edge in edges for share in (0, 0.4)]
            rows += [(0, -heading.imag, heading.real) for heading in headings]
    if len(rows) < 3 or np.linalg.matrix_rank(np.array(rows), tol=1e-3) < 3:
        cause = "it can tip over its supports" if layout.plate.supports else "it has no supports"
        raise InputError(
            f"The plate is not held: {cause}. Support it at three points that are not in line, "
            "or clamp an edge."
        )
