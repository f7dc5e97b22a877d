"""A sheet to draw on. Places are complex pixels, with y downwards."""

import re
from collections.abc import Callable, Iterable, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.model.shapes.curves import Edge, as_complex
from ...presentation.colour_scales import Colour
from ...presentation.display_units import DisplayUnits
from ..blocks import FAINT, INK, PAGE_WIDTH, Figure
from ..wording import plain

BLUE, LOAD, PAPER = "#2d5fa5", "#d2640a", "#eef2f6"
LETTER = 6.0  # the approximate width of a letter, in pixels


def css(colour: Colour) -> str:
    return "#{:02x}{:02x}{:02x}".format(*colour)


def traced(edges: Sequence[Edge]) -> Array:
    shares = (np.linspace(0, 1, 25 if edge.bulge else 2) for edge in edges)
    return np.concatenate([as_complex(e.points(s)) for e, s in zip(edges, shares, strict=True)])


class Fit:
    """Takes points of the model, with y upwards, to the middle of a box on the sheet."""

    def __init__(self, points: Array, corner: complex, width: float, height: float) -> None:
        self.low = complex(points.real.min(), points.imag.min())
        self.high = complex(points.real.max(), points.imag.max())
        size = self.high - self.low
        self.scale = min(width / (size.real or 1e-9), height / (size.imag or 1e-9))
        self.width, self.height = size.real * self.scale, size.imag * self.scale
        self.left, self.top = corner.real + (width - self.width) / 2, corner.imag
        self.right, self.bottom = self.left + self.width, self.top + self.height

    def __call__(self, points: Any) -> Any:
        return complex(self.left, self.bottom) + np.conj(points - self.low) * self.scale


class Sheet:
    def __init__(self, units: DisplayUnits) -> None:
        self.units = units
        self.parts: list[str] = []

    def path(
        self,
        *lines: Iterable[complex],
        colour: str = INK,
        width: float = 1,
        fill: str = "none",
        dashes: str = "",
        closed: bool = False,
    ) -> None:
        ending = "Z" if closed or fill != "none" else ""
        data = "".join(
            "M" + " ".join(f"{p.real:.1f},{p.imag:.1f}" for p in line) + ending for line in lines
        )
        dashed = f' stroke-dasharray="{dashes}"' if dashes else ""
        self.parts.append(
            f'<path d="{data}" stroke="{colour}" stroke-width="{width:.3g}" fill="{fill}" '
            f'fill-rule="evenodd" stroke-linejoin="round"{dashed}/>'
        )

    def box(self, corner: complex, size: complex, fill: str, colour: str = "none") -> None:
        self.path(
            corner + np.array([0, size.real, size, 1j * size.imag]),
            fill=fill,
            colour=colour,
            width=0.7,
        )

    def ring(self, at: complex, radius: float, colour: str = INK, fill: str = "none") -> None:
        self.parts.append(
            f'<circle cx="{at.real:.1f}" cy="{at.imag:.1f}" r="{radius}" stroke="{colour}" '
            f'stroke-width="1.3" fill="{fill}"/>'
        )

    def text(
        self,
        at: complex,
        text: str,
        anchor: str = "middle",
        colour: str = INK,
        upright: bool = False,
    ) -> None:
        """`at` is at half the height of the letters. "σ_x" gets a small x."""
        content = re.sub(
            r"(?<=\b\w)_(\w+)",
            r'<tspan font-size="8" baseline-shift="-2">\1</tspan>',
            plain(text),
        )
        place = f"translate({at.real:.1f},{at.imag:.1f})" + (" rotate(-90)" if upright else "")
        self.parts.append(
            f'<text transform="{place}" y="3.7" text-anchor="{anchor}" fill="{colour}" '
            f'xml:space="preserve">{content}</text>'
        )

    def tag(self, at: complex, text: str, colour: str = INK) -> None:
        """Text that stays legible over a drawing."""
        size = complex(LETTER * len(text) + 8, 14)
        at = complex(min(max(at.real, size.real / 2 + 1), PAGE_WIDTH - size.real / 2 - 1), at.imag)
        self.box(at - size / 2, size, "white", colour)
        self.text(at, text, colour=colour)

    def arrow(self, tail: complex, tip: complex, colour: str = INK) -> None:
        if abs(tip - tail) > 3:
            back = 6 * (tail - tip) / abs(tail - tip)
            self.path((tail, tip + back), colour=colour)
            self.path(tip + back * np.array([0, 1 + 0.4j, 1 - 0.4j]), colour="none", fill=colour)

    def axes(self, at: complex, across: str, up: str) -> None:
        for way, name in ((1, across), (-1j, up)):
            self.arrow(at, at + 24 * way, FAINT)
            self.text(at + 31 * way, name, colour=FAINT)

    def dimensions(
        self, stops: Sequence[float], pixel: Callable[[float], complex], outwards: complex
    ) -> None:
        """Draw a chain of dimensions. `pixel` maps each stop to a point on the drawing's edge."""
        away = outwards / abs(outwards)
        places = [pixel(stop) + outwards for stop in stops]
        ticks = [(at - 3 + 3j, at + 3 - 3j) for at in places]
        leaders = [(at - outwards + 5 * away, at + 4 * away) for at in places]
        self.path((places[0], places[-1]), *leaders, colour=FAINT, width=0.5)
        self.path(*ticks)
        upright = abs(away.real) > 0.5
        for (a, b), (start, end) in zip(pairwise(stops), pairwise(places), strict=True):
            text = self.units.number(round(b - a, 1), "mm", 5)
            middle, run = (start + end) / 2, LETTER * len(text)
            if (
                run >= abs(end - start) and len(stops) > 2
            ):  # the text does not fit between its stops
                if a != stops[0] and b != stops[-1]:
                    continue
                onwards = (end - start) / abs(end - start) * (run / 2 + 5)
                middle = start - onwards if a == stops[0] else end + onwards
            self.text(middle - (7 if upright else 7j), text, upright=upright)

    def overall_and_chain(
        self, fit: Fit, xs: Iterable[float], ys: Iterable[float], gap: float = 0
    ) -> None:
        """Below and to the left: the distances between inner places, then the whole size."""
        for stops, ends, pixel, way in (
            (xs, (fit.low.real, fit.high.real), lambda x: fit(complex(x, fit.low.imag)), 1j),
            (ys, (fit.low.imag, fit.high.imag), lambda y: fit(complex(fit.low.real, y)), -1),
        ):
            chain = sorted({round(stop, 1): stop for stop in (*stops, *ends)}.values())
            chained = 2 < len(chain) <= 16
            if chained:
                self.dimensions(chain, pixel, way * (24 + gap))
            if ends[1] > ends[0]:
                self.dimensions(ends, pixel, way * (24 + gap + 20 * chained))

    def figure(self, height: float, caption: str) -> Figure:
        height = round(height)
        svg = (
            '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" '
            f'viewBox="0 0 {PAGE_WIDTH} {height}" role="img" font-family="Arial" font-size="10.5">'
            + "".join(self.parts)
            + "</svg>"
        )
        return Figure(svg, height, caption)
