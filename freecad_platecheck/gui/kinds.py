"""How each kind of check is presented: its pages in the panel, and its glyphs on the model."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..engine.checks.profile_maps import ProfileMaps
from ..engine.maps import Maps
from .pages import panel_pages, plate_pages, profile_pages
from .scene.colour_map import Spread
from .scene.glyphs.panel_glyphs import panel_glyphs
from .scene.glyphs.plate_glyphs import plate_glyphs
from .scene.glyphs.profile_glyphs import profile_glyphs
from .scene.glyphs.sight import Sight
from .widgets.form import Changed, Page


@dataclass(frozen=True)
class Presentation:
    pages: Callable[[Any, Changed], dict[str, Page]]
    glyphs: Callable[[Sight], Any]
    spread: Callable[[Any, Maps], Spread]
    """Where the map of a check is drawn."""


def _both_faces(check: Any, maps: Maps) -> Spread:
    # Seen square on, the polygon offset alone is lost in rounding, and the solid shows through.
    level = check.Depth / 2 + 5e-5 * np.ptp(maps.nodes, axis=0).max()
    return Spread(((0, 0, level), (0, 0, -level)), skins=True)


def _in_place(check: Any, maps: Maps) -> Spread:
    return Spread(((0, 0, 0),))


def _along_the_length(check: Any, maps: Maps) -> Spread:
    assert isinstance(maps, ProfileMaps)
    stretch = maps.stretch_to(check.Depth)
    return Spread(tuple((shift, 0, 0) for shift in check.Repeats or [0]), stretch)


PRESENTATIONS = {
    "steel_plate": Presentation(plate_pages.steel_plate_pages, plate_glyphs, _both_faces),
    "panel": Presentation(panel_pages.panel_pages, panel_glyphs, _in_place),
    "laminate": Presentation(plate_pages.laminate_pages, plate_glyphs, _both_faces),
    "section": Presentation(profile_pages.section_pages, profile_glyphs, _along_the_length),
    "sheeting": Presentation(profile_pages.sheeting_pages, profile_glyphs, _along_the_length),
}
