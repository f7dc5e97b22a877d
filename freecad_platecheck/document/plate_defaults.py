"""What suits a plate that is not level, for what the user makes with a command.

Scripts and stored documents keep the plain defaults of the fields, and so their meaning.
"""

from typing import Any

from . import supplied
from .catalogue import check_type
from .plate_loads import LOAD, suit_slope
from .plate_model import plate_of
from .plate_slope import Slope


def suit_new_check(check: Any) -> None:
    """Its weight acts down, and its supports can bear that."""
    if check_type(check).parts.get("Loads") is not LOAD:
        return
    for load in check.Loads:
        if load.Kind == "self_weight":
            suit_slope(load)
    plate = plate_of(check)
    slope = Slope.of(plate.frame)
    # A level foot bears the plate by itself. "fixed" would add membrane action.
    if not slope.is_level and not slope.has_level_foot(plate.region):
        for support in check.Supports:
            support.InPlane = "along"
            supplied.mark_supplied(support)
