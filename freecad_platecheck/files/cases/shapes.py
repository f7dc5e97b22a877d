"""Outlines, holes and paths."""

from ...engine.model.shapes.curves import Edge, Loop, path_through
from ...engine.model.shapes.region import Region
from ..units import LENGTH
from .entry import Entry


def _vertices(entry: Entry) -> list[tuple[float, ...]]:
    vertices = []
    for vertex in entry.items():
        x, y, *bulge = vertex.items(2, 3)
        vertices.append((x.number(LENGTH), y.number(LENGTH), *(b.within(-1e3, 1e3) for b in bulge)))
    return vertices


def read_shape(entry: Entry) -> Loop:
    if not entry:
        entry.expected("a rectangle, circle or polygon")
    kind = entry.variant(("rectangle", "circle", "polygon"), ("origin", "centre"))
    if kind == "rectangle":
        keys = entry.table("rectangle", "origin")
        length, width = (side.positive(LENGTH) for side in keys["rectangle"].items(2))
        return Loop.rectangle(length, width, keys["origin"].point((0.0, 0.0)))
    if kind == "circle":
        keys = entry.table("circle", "centre")
        return Loop.circle(keys["circle"].positive(LENGTH), keys["centre"].point((0.0, 0.0)))
    return Loop.polygon(_vertices(entry.table("polygon")["polygon"]))


def read_path(entry: Entry) -> tuple[Edge, ...]:
    path = path_through(_vertices(entry), closed=False)
    if not path:
        entry.expected("two or more different points")
    return path


def read_region(outline: Entry, holes: Entry) -> Region:
    if outline.is_list:
        if len(outline.value) != 1:
            outline.refuse('a plate has one outline; put its openings under "holes"')
        outline = outline.items()[0]
    return Region(read_shape(outline), tuple(read_shape(hole) for hole in holes.items()))
