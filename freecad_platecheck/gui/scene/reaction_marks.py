"""The reactions of the supports, drawn on the model. Uplift has a colour of its own."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.result import Reaction
from ...presentation.display_units import DisplayUnits
from ...presentation.reaction_tables import lifts, reaction_range
from . import nodes

_BEARING, _UPLIFT = (0, 215, 235), (235, 0, 190)  # neither is on the scale of utilisation
_TALLEST = 0.15  # of the size of the part
_MOST_LABELS = 24


def _course(places: Array, heights: Array, colour: nodes.Colour) -> Any:
    """A hatched diagram, drawn away from the top face where the support bears."""
    tips = places - np.outer(heights, (0, 0, 1))
    drawn = heights != 0
    hatches = list(np.stack([places, tips], axis=1)[drawn])
    outline = list(np.stack([tips[:-1], tips[1:]], axis=1)[drawn[:-1] | drawn[1:]])
    return nodes.group(nodes.lines(hatches, colour, 1), nodes.lines(outline, colour, 2))


def reaction_marks(
    reactions: Sequence[Reaction], size: float, units: DisplayUnits, all_of_them: bool
) -> Any:
    """A support that lifts as a whole is always labelled, since it needs an anchor."""
    shown = [one for one in reactions if one.places and (all_of_them or lifts(one))]
    courses = [one for one in shown if one.greatest_along and all_of_them]
    peak = max((abs(r) for one in courses for r in one.greatest_along + one.least_along), default=0)
    parts, scale = [], _TALLEST * size / (peak or 1)
    for one in courses:
        places = np.array(one.places)
        parts.append(_course(places, scale * np.maximum(one.greatest_along, 0), _BEARING))
        parts.append(_course(places, scale * np.minimum(one.least_along, 0), _UPLIFT))
    shown.sort(key=lambda one: (not lifts(one), -one.greatest))
    labels = (
        nodes.label(f"R = {reaction_range(one, units)}", _label_place(one))
        for one in shown[:_MOST_LABELS]
    )
    return nodes.group(nodes.on_top(*parts), *labels)


def _label_place(reaction: Reaction) -> Array:
    places = np.array(reaction.places)
    return places.mean(axis=0) if len(places) == 2 else places[len(places) // 2]
