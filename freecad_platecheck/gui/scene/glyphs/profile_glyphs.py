"""The walls and neutral axes of a profile, and the supports along its length."""

from itertools import accumulate
from typing import Any

import numpy as np

from ....engine.checks.profile_maps import ProfileMaps
from ....engine.language import tr
from ....engine.model.shapes.curves import as_complex, as_pairs
from ....presentation.colour_scales import CLASS_COLOURS
from .. import nodes
from .profile_loads import profile_loads
from .sight import Sight

EFFECTIVE_AXIS = (235, 90, 20)


def _at(points: Any, level: float) -> Any:
    return np.c_[as_pairs(np.atleast_1d(points)), np.full(np.size(points), level)]


def _supports(sight: Sight, line: Any, size: float) -> Any:
    spans = sight.case.get("spans") or ([sight.depth] if "member" in sight.case else [])
    below = complex(line.real.mean(), line.imag.min())
    wedge = below + 0.25 * size * np.array([0, -0.6 - 1j, 0.6 - 1j, 0])
    wedges = [_at(wedge, x) for x in accumulate(spans, initial=0.0)] if spans else []
    return nodes.lines(wedges, nodes.INK, 3)


def profile_glyphs(sight: Sight) -> Any:
    """The glyphs of a profile, drawn on the end of the model that faces its sketch's viewer."""
    maps = sight.maps
    if not isinstance(maps, ProfileMaps):
        return nodes.group()
    shape = maps.shape_for(sight.quantity)
    line, states = as_complex(shape["points"]), np.array(shape["states"])
    size = max(np.ptp(line.real), np.ptp(line.imag))
    level = (sight.depth or 0.6 * size) * 1.002
    strips = np.stack([_at(line[:-1], level), _at(line[1:], level)], axis=1)
    parts = [
        nodes.lines(list(strips[states == n]), colour, 5) for n, colour in enumerate(CLASS_COLOURS)
    ]

    labels = []
    axis = complex(*shape["axis"])
    reach = ((line - maps.gross_centroid) / axis).real
    ends = axis * np.array([reach.min() - 0.75 * size, reach.max() + 0.75 * size])
    axes = (
        (tr("gross axis"), maps.gross_centroid, nodes.INK),
        (tr("effective axis"), complex(*shape["centroid"]), EFFECTIVE_AXIS),
    )
    for (name, centroid, colour), end in zip(axes, ends, strict=True):
        parts.append(nodes.lines([_at(centroid + ends, level)], colour, 1.5))
        labels.append(nodes.label(name, _at(centroid + end, level)[0], pin=False))

    for wall in maps.labelled_walls:
        at, normal = complex(*wall["at"]), complex(*wall["normal"])
        outwards = normal if ((at - maps.gross_centroid) / normal).real >= 0 else -normal
        text = f"{tr(wall['role'])} {sight.units.number(wall['b_p'], 'mm', 3)}"
        labels.append(nodes.label(text, _at(at + 0.17 * size * outwards, level)[0], pin=False))
    # From afar the labels would only cover each other.
    section = nodes.when_large(nodes.group(*parts), nodes.group(*labels), 9000 * len(labels))
    return nodes.group(section, _supports(sight, line, size), profile_loads(sight, line, level))
