"""Finds a picked edge or vertex again after its model is edited.

FreeCAD's names ("Edge7") change when a model changes, so an anchor also records where the element
lay. If the match is not certain, nothing is found.
"""

import hashlib
import math
from dataclasses import dataclass
from typing import Any

from ..engine.model.shapes.curves import Edge, Point
from .edges import all_plane_edges
from .frame import as_array, in_frame

_SAME = 1e-3  # mm

Anchor = dict[str, Any]


@dataclass(frozen=True)
class Element:
    """An edge or vertex, projected on the plate's plane. An upright edge becomes a point."""

    name: str
    path: tuple[Edge, ...]
    point: Point

    @property
    def marks(self) -> list[Point]:
        return [edge.point(share) for edge in self.path for share in (0, 0.5, 1)] or [self.point]

    @property
    def curved(self) -> bool:
        return len(self.path) > 1 or any(edge.bulge for edge in self.path)

    @property
    def direction(self) -> complex | None:
        """A line's direction with its angle doubled, so that its sense is lost; 0 for a point."""
        if self.curved:
            return None
        if not self.path:
            return 0j
        doubled = self.path[0].heading(0) ** 2
        return complex(round(doubled.real, 3) + 0.0, round(doubled.imag, 3) + 0.0)

    def lies_on(self, other: "Element") -> bool:
        if not self.path or not other.path:
            return not self.path and not other.path and math.dist(self.point, other.point) < _SAME
        misses = zip(*(edge.nearest(self.marks)[1] for edge in other.path), strict=True)
        return bool(max(map(min, misses)) < _SAME)


class Elements:
    """The edges and vertices of one shape."""

    def __init__(self, shape: Any, frame: Any) -> None:
        self._by_name = {}
        for kind, parts in (("Edge", shape.Edges), ("Vertex", shape.Vertexes)):
            for number, part in enumerate(parts, 1):
                path = tuple(all_plane_edges([part], frame)) if kind == "Edge" else ()
                x, y, _ = in_frame(frame, as_array([part.Vertexes[0].Point]))[0].round(6).tolist()
                name = f"{kind}{number}"
                self._by_name[name] = Element(name, path, (x + 0.0, y + 0.0))

    def __getitem__(self, name: str) -> Element:
        return self._by_name[name]

    def on(self, part: Any, frame: Any) -> list[Element]:
        """The elements that make up the edges of another shape; empty unless they match fully."""
        path = tuple(all_plane_edges(part.Edges, frame))
        x, y, _ = in_frame(frame, as_array([part.Vertexes[0].Point]))[0].tolist()
        whole = Element("", path, (x, y))
        found = [element for element in self._by_name.values() if element.lies_on(whole)]
        length = sum(edge.length for element in found for edge in element.path)
        return found if length >= 0.999 * sum(edge.length for edge in path) else []

    def _layout(self, element: Element) -> str:
        """A digest of edge directions and of the element's rank, which survive a resizing."""
        directions = [other.direction for other in self._by_name.values()]
        like = [other for other in self._by_name.values() if other.direction == element.direction]
        axes = [element.direction**0.5] if element.direction else [1, 1j]
        sides = [
            round(((complex(*other.point) - complex(*element.point)) / axis).imag, 2)
            for other in ([] if element.curved else like)
            for axis in axes
        ]
        signs = [(side > 0) - (side < 0) for side in sides]
        return hashlib.sha256(repr((directions, signs)).encode()).hexdigest()[:16]

    def anchor(self, element: Element) -> Anchor:
        return {
            "name": element.name,
            "path": [[*edge.start, *edge.end, edge.bulge] for edge in element.path],
            "point": list(element.point),
            "layout": self._layout(element),
        }

    def find(self, anchor: Anchor) -> list[Element]:
        """The elements that the anchored one has become; empty if that is not certain."""
        path = tuple(Edge((a, b), (c, d), bulge) for a, b, c, d, bulge in anchor["path"])
        was = Element(anchor["name"], path, tuple(anchor["point"]))
        within = [element for element in self._by_name.values() if element.lies_on(was)]
        unmoved = [element for element in within if was.lies_on(element)]
        named = self._by_name.get(was.name)
        # Curves have no rank, so two holes might have swapped their names.
        if named and self._layout(named) == anchor["layout"] and not (named.curved and unmoved):
            return [named]
        if unmoved:
            return unmoved[:1]
        # The edge was split or shortened. Top and bottom face each give its parts once.
        parts: list[Element] = []
        for element in within:
            if not any(element.lies_on(part) for part in parts):
                parts.append(element)
        return parts
