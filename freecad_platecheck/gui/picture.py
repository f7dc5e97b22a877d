"""All that one check draws in the 3D view, and the settings that choose it."""

import itertools
import json
from contextlib import suppress
from dataclasses import replace
from typing import Any

import numpy as np
from PySide import QtCore

from ..document import catalogue
from ..document.core.objects import sources_of
from ..document.results import overview, runs
from ..engine.arrays import Array
from ..engine.checks.stored_maps import StoredMaps
from ..engine.errors import InputError
from ..engine.language import tr
from ..engine.maps import ENVELOPE, UTILISATION
from ..engine.result import Result
from ..files.result_store import unpack
from ..files.shown_values import shown_values
from ..geometry.source import outer_placement
from ..presentation.display_units import DisplayUnits
from ..presentation.patches import simplified
from ..presentation.summary import headline
from .background.idle import IDLE
from .background.worker import address, check_at, object_at
from .display import display_units
from .kinds import PRESENTATIONS
from .scene import nodes, pointer
from .scene.colour_map import ColourMap, Showing, Spread
from .scene.glyphs.sight import Sight
from .scene.legend import legend
from .scene.reaction_marks import reaction_marks
from .scene.readings import CLICKS
from .scene.stage import Role, stage_of

SETTINGS = {
    "Quantity": ("String", UTILISATION, "What the colours show"),
    "Combination": ("String", ENVELOPE, "Which combination they show"),
    "Layer": ("String", ENVELOPE, "Which layer they show"),
    "Deformed": ("Bool", False, "Draw the deformed shape, exaggerated"),
    "Reactions": ("Bool", False, "Draw the ultimate reactions of the supports"),
    "Glyphs": ("Bool", True, "Draw the supports, loads and labels that were understood"),
}


def _lightened(result: Result) -> Result:
    """A light copy of a result: only its first map, in as few triangles as possible."""
    assert result.maps is not None
    maps, first = result.maps, result.maps.quantities[0]  # the utilisation, if there are loads
    points, triangles, values = simplified(
        maps.nodes, maps.triangles, shown_values(result, first.key)
    )
    light = StoredMaps.empty(points, triangles, [])
    light.add(first, values)
    return replace(result, maps=light, chapters=(), tables=())


class Picture:
    """What one check draws. It draws nothing until the document's `Stage` gives it a `Role`."""

    def __init__(self, view: Any, root: Any) -> None:
        self._view, self._root, self._where = view, root, address(view.Object)
        self._stage, self._reading = stage_of(view.Object.Document), nodes.group()
        self._stage.pictures[self._where[1]] = self
        self.role: Role | None = None
        self._kept: tuple[Any, Result | None, Spread | None] = (None, None, None)
        self.colour_map: ColourMap | None = None
        self.caption: list[str] = []
        self.reading = ""
        self._clock, self._ticks = QtCore.QTimer(), itertools.count()
        self._clock.timeout.connect(self._tick)
        for name, (kind, default, tip) in SETTINGS.items():
            if name not in view.PropertiesList:
                view.addProperty(f"App::Property{kind}", name, "Result", tip)
                setattr(view, name, default)
        if view.SelectionStyle != "BoundBox":  # the green of a selection would hide the map
            view.SelectionStyle = "BoundBox"
        self.redraw_soon()

    @property
    def check(self) -> Any:
        """The check, or None while it is deleted."""
        check = check_at(self._where)
        return check if check and check.ViewObject is self._view else None

    def setting_changed(self, name: str) -> None:
        if name in SETTINGS or name == "Visibility":
            self.redraw_soon()
            if not self._view.Object.Document.Restoring:
                self.take_legend()
        toggled = name == "Deformed" or (name == "Visibility" and self._view.Deformed)
        if toggled and not self._view.Object.Document.Restoring:
            self.show_source(not (self._view.Deformed and self._view.Visibility))

    def show_source(self, visible: bool) -> None:
        """Show or hide the model, which would cover half of the deformed shape."""
        with suppress(InputError):
            for source in sources_of(self._view.Object):
                source.leaf.Visibility = visible

    def animate(self, on: bool) -> None:
        """Animate the deformed shape. This setting is not saved."""
        if on:
            self._clock.start(60)
        else:
            self._clock.stop()
            self.redraw_soon()

    def _tick(self) -> None:
        if object_at(self._where) is None:
            self._clock.stop()
        elif self.colour_map:
            self.colour_map.swing(next(self._ticks))

    def take_legend(self) -> None:
        if self._view.Visibility:
            self._stage.lead(self._where[1])

    def redraw_soon(self) -> None:
        IDLE.add(self, self._redraw, first=bool(self.role and self.role.leads))
        self._stage.cast_soon()

    def _to_draw(self, check: Any, light: bool) -> tuple[Result | None, Spread | None]:
        """The result to draw, and where. Light results are cached, as unpacking hundreds is
        slow."""
        key = check.ResultKey and (check.ResultKey, check.Depth, check.Repeats)
        if light and key == self._kept[0]:
            return self._kept[1:]
        if light and check.Result:
            result = unpack(check.Result, unwanted=StoredMaps.BEYOND_UTILISATION)
        else:
            result = runs.stored_result(check)
        if not (result and result.maps):
            return result, None
        spread = PRESENTATIONS[catalogue.check_type(check).tag].spread(check, result.maps)
        if light:
            self._kept = (key, result := _lightened(result), spread)
        return result, spread

    def _redraw(self) -> None:
        check, role = self.check, self.role
        if not (role and check):
            return
        pointer.watch(check.Document, read_values)
        view, units, labelled = self._view, display_units(), role.detailed or role.leads
        result, spread = self._to_draw(check, light=not (labelled or view.Deformed))
        stale, own_choice = check.Verdict == runs.STALE, role.leads and not role.whole
        presentation = PRESENTATIONS[catalogue.check_type(check).tag]
        self.colour_map, self.reading = None, ""
        self._reading.removeAllChildren()
        parts = []
        if role.detailed and view.Glyphs and check.Case and not view.Deformed:
            with suppress(InputError):  # the legend gives the message
                maps = result.maps if result and not stale else None
                sight = Sight(json.loads(check.Case), maps, view.Quantity, check.Depth, units)
                parts.append(presentation.glyphs(sight))
        # A later label covers an earlier one, and that of the governing point must stay in sight.
        if result and spread and role.detailed and not (stale or view.Deformed):
            parts += self._reactions(result, spread, units)
        if result and spread and role.coloured:
            showing = (
                Showing(view.Quantity, view.Combination, view.Layer) if own_choice else Showing()
            )
            self.colour_map = ColourMap(result, showing, spread, view.Deformed, stale)
            parts += self.colour_map.nodes(units, labelled)
        parts.append(self._reading)
        frame = outer_placement(check).inverse() * check.Frame
        self._root.removeAllChildren()
        self._root.addChild(nodes.placed(frame, parts))
        words = tr("Stale")
        if result and not stale:
            words = headline(replace(result, provisional=tuple(check.Provisional)))
        own = (check.Label, words, "\n".join(overview.remarks_on(check)))
        caption, verdict = role.whole or (own, overview.standing_of(check))
        self.caption = list(caption)
        if role.leads:
            self._root.addChild(legend(self.caption, verdict, self.colour_map, units))

    def _reactions(self, result: Result, spread: Spread, units: DisplayUnits) -> list[Any]:
        assert result.maps is not None
        if not (self._view.Reactions or self._view.Glyphs):
            return []
        size = np.ptp(result.maps.nodes * (1, 1, spread.stretch), axis=0).max()
        return [reaction_marks(result.reactions, size, units, self._view.Reactions)]

    def hit(self, origin: Array, direction: Array) -> tuple[float, Array, float] | None:
        """Where a ray, in global coordinates, meets the colours: distance, point and value."""
        if not (self.colour_map and self._view.Visibility) or self.colour_map.grey:
            return None
        matrix = np.array(self._view.Object.Frame.toMatrix().A).reshape(4, 4)
        return self.colour_map.hit(
            (origin - matrix[:3, 3]) @ matrix[:3, :3], direction @ matrix[:3, :3]
        )

    def show_reading(self, found: tuple[float, Array, float] | None) -> None:
        self._reading.removeAllChildren()
        self.reading = ""
        if found and self.colour_map:
            self.reading = self.colour_map.describe(found[1], found[2], display_units())
            self._reading.addChild(nodes.label(self.reading, found[1]))
            CLICKS.on_map.emit(self._where, found[1] * (1, 1, 0))


def read_values(document: Any, origin: Array, direction: Array) -> None:
    """Label the value under a click, on the nearest map."""
    pictures = [
        c.ViewObject.Proxy.picture for c in catalogue.checks_in(document) if c.ViewObject.Proxy
    ]
    hits = [picture.hit(origin, direction) for picture in pictures]
    nearest = min(filter(None, hits), key=lambda found: found[0], default=None)
    for picture, found in zip(pictures, hits, strict=True):
        picture.show_reading(found if found is nearest else None)
