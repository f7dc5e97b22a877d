"""The edges and vertices that a support or a load was put on."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from ...engine.errors import InputError
from ...engine.model.shapes.curves import Edge, Loop, Point, place
from ...geometry.anchors import Element, Elements
from ...geometry.chains import BranchError, chains
from ...geometry.edges import all_plane_edges
from ...geometry.source import Source
from ..core.fields import Field

ANCHORS = Field("Anchors", "Picked", "Where the picked edges and vertices lay", "data", [])
REFERENCES = {"References": "App::PropertyLinkListGlobal"}
SKETCH_FACE = "InternalFace"
"""How FreeCAD names a region that the lines of a sketch enclose."""

Pick = tuple[Source, str]
"""An object and the name of an edge, vertex or face of it; no name means all its edges."""


@dataclass
class Picked:
    edges: list[Edge] = field(default_factory=list)
    points: list[Point] = field(default_factory=list)

    def paths(self) -> list[tuple[Edge, ...]]:
        """The edges joined into paths, without duplicates, so that no load acts twice."""
        try:
            return [chain.edges for chain in chains(self.edges, 1e-3)]
        except BranchError:
            return [(edge,) for edge in dict.fromkeys(map(_one_way, self.edges))]

    def loops(self, owner: Any) -> list[Loop]:
        paths = self.paths()
        if not paths or any(path[0].start != path[-1].end for path in paths):
            raise InputError(f"{owner.Label}: pick a closed outline, such as a sketch or a face.")
        return [Loop(path) for path in paths]


def renew(owner: Any, anchors: Field, value: Any) -> None:
    """Store the present position of a pick, without marking its owner for a recompute."""
    if value != anchors.get(owner):
        untouched = "Touched" not in owner.State
        anchors.set(owner, value)
        if untouched:
            owner.purgeTouched()


def _one_way(edge: Edge) -> Edge:
    return edge if edge.start < edge.end else edge.reversed()


class Picker:
    """Resolves picks in the frame of one plate, reading each shape once."""

    def __init__(self, plate: Source, frame: Any) -> None:
        self._plate, self._frame = plate, frame
        self._elements: dict[Source, Elements] = {}

    def _elements_of(self, source: Source) -> Elements:
        if source not in self._elements:
            self._elements[source] = Elements(source.shape, self._frame)
        return self._elements[source]

    def _named(self, source: Source, name: str) -> list[Element]:
        part, elements = source.element(name), self._elements_of(source)
        if name.startswith("Internal"):
            return self._drawn_under(source, name)
        if not name.startswith("Face"):
            return [elements[name]]
        numbered = enumerate(source.shape.Edges, 1)
        rim = [n for n, edge in numbered if any(edge.isPartner(other) for other in part.Edges)]
        return [element for n in rim if (element := elements[f"Edge{n}"]).path]

    def _drawn_under(self, source: Source, name: str) -> list[Element]:
        """The sketch's own edges that make up one of its regions, or an edge of that."""
        whole = self._elements_of(source).on(source.element(name), self._frame)
        if not whole:
            raise InputError(
                f"{source.label}: {name} is bounded by parts of lines; split the lines where "
                "they meet, or draw it in a sketch of its own."
            )
        return whole

    def hold(self, owner: Any, picks: Sequence[Pick]) -> None:
        """Put a support or load on these picks."""
        references: list[Any] = []
        anchors = []
        for picked, name in picks:
            source = picked.whole_body()
            if source != self._plate and source.top not in references:
                references.append(source.top)
            link = None if source == self._plate else [references.index(source.top), source.path]
            elements = self._elements_of(source)
            found = [elements.anchor(e) for e in self._named(source, name)] if name else [{}]
            anchors += [anchor | {"object": link} for anchor in found]
        owner.References = references
        ANCHORS.set(owner, anchors)

    def resolve(self, owner: Any) -> Picked:
        """Find the picks in the present shape, and update their anchors for the next edit."""
        anchors, picked, renewed = ANCHORS.get(owner), Picked(), []
        if not anchors:
            raise InputError(
                f"{owner.Label}: nothing is picked yet; pick its place in the 3D view."
            )
        if len({a["object"][0] for a in anchors if a["object"]}) != len(owner.References):
            raise InputError(f"{owner.Label}: the object it lay on was deleted; pick it again.")
        for anchor in anchors:
            link = anchor["object"]
            source = Source(owner.References[link[0]], link[1]) if link else self._plate
            if "name" not in anchor:
                picked.edges += all_plane_edges(source.shape.Edges, self._frame)
                renewed.append(anchor)
                continue
            elements = self._elements_of(source)
            found = elements.find(anchor)
            if not found:
                raise InputError(
                    f"{owner.Label}: the {'edge' if anchor['path'] else 'point'} of {source.label} "
                    f"at {place(anchor['point'])} is gone or has moved; pick its place again."
                )
            for element in found:
                picked.edges += element.path
                picked.points += (
                    [] if element.path or element.point in picked.points else [element.point]
                )
                renewed.append(elements.anchor(element) | {"object": link})
        renew(owner, ANCHORS, renewed)
        return picked
