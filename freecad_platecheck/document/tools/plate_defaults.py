"""What suits a plate that is not level or is one wall of a solid, when a command makes it.

Scripts and stored documents keep the plain defaults of the fields, and so their meaning.
"""

from typing import Any

from ...geometry.plates.vessel import joined_edges, names_along
from ..catalogue import check_type
from ..plates.plate_loads import LOAD, suit_slope
from ..plates.plate_model import PlateModel, footing_of, plate_of
from ..plates.plate_slope import Slope
from ..results import supplied


def _leave_the_rim_free(check: Any, plate: PlateModel) -> None:
    """Support a wall of a solid only on the edges joined to other walls, if there are enough."""
    footing, t = footing_of(check), plate.thickness
    if not (footing.faces and t):
        return
    held = joined_edges(footing.body, plate.frame, plate.region, t)
    if not 2 <= len(held) < len(plate.region.outline.edges):
        return
    if names := names_along(plate.source.shape, plate.frame, held, t):
        for support in check.Supports:
            plate.picker.hold(support, [(plate.source, name) for name in names])
            support.On = "picked"
            supplied.mark_supplied(support)


def suit_new_check(check: Any) -> None:
    """Make the self-weight of a new plate act downwards, and give it supports that can carry it."""
    if check_type(check).parts.get("Loads") is not LOAD:
        return
    for load in check.Loads:
        if load.Kind == "self_weight":
            suit_slope(load)
    plate = plate_of(check)
    _leave_the_rim_free(check, plate)
    slope = Slope.of(plate.frame)
    # A level foot bears the plate by itself. "fixed" would add membrane action.
    if not slope.is_level and not slope.has_level_foot(plate.region):
        for support in check.Supports:
            support.InPlane = "along"
            supplied.mark_supplied(support)
