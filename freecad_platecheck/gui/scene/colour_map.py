"""One quantity of a result, drawn in colour on the model."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from pivy import coin

from ...document.tools.preferences import utilisation_scale
from ...engine.arrays import Array
from ...engine.language import tr
from ...engine.maps import ENVELOPE, UTILISATION
from ...engine.model.shapes.curves import Loop
from ...engine.result import Result
from ...files.shown_values import peak_node, shown_values
from ...presentation.colour_scales import GREY, scale_for
from ...presentation.display_units import DisplayUnits
from ...presentation.summary import ratio
from . import nodes

_TEXELS = 16
_FRAMES = 10  # from one extreme to the other
_DEFORMATION = 0.12  # the greatest displacement is drawn as this share of the size


@dataclass(frozen=True)
class Showing:
    quantity: str = UTILISATION
    combination: str = ENVELOPE
    layer: str = ENVELOPE


@dataclass(frozen=True)
class Spread:
    """A map is stretched along its third axis, and drawn once at each offset.

    `skins` are the two faces of a plate, which a deformed shape does without.
    """

    offsets: tuple[tuple[float, float, float], ...]
    stretch: float = 1.0
    skins: bool = False


class ColourMap:
    """A map on the model. It is grey if its result is stale or out of scope."""

    def __init__(
        self,
        result: Result,
        showing: Showing,
        spread: Spread,
        deformed: bool,
        stale: bool,
    ) -> None:
        assert result.maps is not None
        self._result, self._maps = result, result.maps
        quantities = self._maps.quantities
        self.quantity = next((q for q in quantities if q.key == showing.quantity), quantities[0])
        by_combination = (
            self.quantity.by_combination and showing.combination in self._maps.combinations
        )
        self.combination = showing.combination if by_combination else ENVELOPE
        by_layer = self.quantity.by_layer and showing.layer in self._maps.layers
        self.layer = showing.layer if by_layer else ENVELOPE
        self.values = shown_values(result, self.quantity.key, self.combination, self.layer)
        self._rates = self.quantity.key == UTILISATION
        self.grey = stale or (self._rates and result.verdict == "out_of_scope")
        self.scale = utilisation_scale() if self._rates else scale_for(self.values, self.quantity)
        self.points = self._maps.nodes * (1, 1, spread.stretch)
        self._offsets, self._flat = np.array(spread.offsets), spread.skins and not deformed
        self._shifts, self._frames = np.zeros(3), nodes.node(coin.SoSwitch, whichChild=0)
        if deformed:
            shifts = self._maps.displacements(self.quantity.key, self.combination)
            along_length = self.quantity.key == UTILISATION or self.quantity.unit
            size = np.ptp(self.points if along_length else self.points[:, :2], axis=0).max()
            self._shifts = shifts * _DEFORMATION * size / (abs(shifts).max() or 1)
            self.points = self.points + self._shifts
            self._offsets = np.zeros((1, 3)) if spread.skins else self._offsets

    def _lighting(self) -> Any:
        """Flat colours match the legend exactly; a shape in space needs some shade to be seen."""
        tone = GREY[0] / 255 if self.grey else 1.0
        if self._flat:
            material = nodes.node(coin.SoMaterial, diffuseColor=(tone,) * 3)
            return nodes.group(nodes.unlit(), material, kind=coin.SoGroup)
        glow, shade = (0.55 * tone,) * 3, (0.5 * tone,) * 3
        material = nodes.node(coin.SoMaterial, emissiveColor=glow, diffuseColor=shade)
        two_sided = nodes.node(coin.SoShapeHints, vertexOrdering=coin.SoShapeHints.COUNTERCLOCKWISE)
        return nodes.group(material, two_sided, kind=coin.SoGroup)

    def _colouring(self) -> list[Any]:
        if self.grey:
            return []
        colours = [*self.scale.bands, *[self.scale.over or self.scale.bands[-1]] * _TEXELS]
        texture = nodes.node(
            coin.SoTexture2, wrapS=coin.SoTexture2.CLAMP, wrapT=coin.SoTexture2.CLAMP
        )
        texture.image.setValue(
            coin.SbVec2s(_TEXELS, 1), 3, np.array(colours[:_TEXELS], np.uint8).tobytes()
        )
        along = np.clip(self.scale.positions(self.values) / _TEXELS, 0.002, 0.998)
        places = coin.SoTextureCoordinate2()
        places.point.setValues(0, len(along), np.c_[along, np.full(len(along), 0.5)].tolist())
        # The lowest quality takes the nearest texel, which gives sharp bands.
        sharp = nodes.node(coin.SoComplexity, textureQuality=0.05)
        return [sharp, texture, places]

    def nodes(self, units: DisplayUnits, labelled: bool = True) -> list[Any]:
        surface = nodes.faces(self._maps.triangles)
        self._frames.addChild(nodes.coordinates(self.points))
        parts = [
            nodes.group(
                self._lighting(),
                nodes.node(coin.SoPolygonOffset, factor=-1, units=-1),
                *self._colouring(),
                self._frames,
                *(nodes.group(nodes.moved(offset), surface) for offset in self._offsets),
            )
        ]
        if self.grey or self.quantity.classes or not labelled:
            return parts
        if self._flat:
            rings = [
                np.c_[edge.points(np.linspace(0, 1, 13)), np.full(13, level * 1.05)]
                for marker in self._maps.markers
                for edge in Loop.circle(marker.radius, marker.at).edges
                for level in self._offsets[:, 2]
            ]
            parts.append(nodes.lines(rings, nodes.INK, 1))
        return [*parts, nodes.label(*self.peak(units), bold=True)]

    def swing(self, tick: int) -> None:
        """Show one frame of the animation of the deformed shape."""
        frame = min(tick % (2 * _FRAMES), -tick % (2 * _FRAMES))
        while (made := self._frames.getNumChildren()) <= frame:
            back = 1 - np.cos(np.pi * made / _FRAMES)
            self._frames.addChild(nodes.coordinates(self.points - back * self._shifts))
        self._frames.whichChild = frame

    def peak(self, units: DisplayUnits) -> tuple[str, Array]:
        """The text and the place of the label at the governing point."""
        index, lift = peak_node(self._maps.nodes, self.values), self._offsets[0]
        governing = self._result.governing
        if self._rates and self.combination == self.layer == ENVELOPE and governing:
            text = f"{ratio(governing.utilisation)} {tr(governing.title).lower()}"
            if governing.at and len(governing.at) == 2:
                index = int(np.hypot(*(self._maps.nodes[:, :2] - governing.at).T).argmin())
            return text.replace(".", units.decimal_point, 1), self.points[index] + lift
        return units.text(self.values[index], self.quantity.unit, 3), self.points[index] + lift

    def hit(self, origin: Array, direction: Array) -> tuple[float, Array, float] | None:
        """The first triangle on a ray, by the method of Möller and Trumbore."""
        triangles = self._maps.triangles
        a, b, c = self.points[triangles.T]
        a_to_b, a_to_c = b - a, c - a
        across = np.cross(direction, a_to_c)
        volumes = (a_to_b * across).sum(axis=1)
        volumes[volumes == 0] = np.nan
        hits = []
        for offset in self._offsets:
            start = origin - a - offset
            turned = np.cross(start, a_to_b)
            u, v = (start * across).sum(axis=1) / volumes, turned @ direction / volumes
            for index in np.flatnonzero((u >= 0) & (v >= 0) & (u + v <= 1)):
                distance = float(a_to_c[index] @ turned[index] / volumes[index])
                value = self.values[triangles[index]] @ (
                    1 - u[index] - v[index],
                    u[index],
                    v[index],
                )
                hits.append((distance, origin + distance * direction, float(value)))
        return min(hits, key=lambda found: found[0], default=None)

    def describe(self, point: Array, value: float, units: DisplayUnits) -> str:
        x, y = (units.number(round(float(part), 1), "mm") for part in point[:2])
        classes = self.quantity.classes
        text = tr(classes[round(value)]) if classes else units.text(value, self.quantity.unit, 3)
        at = tr("{title} at {place}").format(title=text, place=f"({x}; {y})")
        return at if self._flat else text
