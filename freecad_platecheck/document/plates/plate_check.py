"""What the checks of steel plates and of laminates do alike."""

from dataclasses import replace
from typing import Any

from ...engine.model.actions import Loading
from ...engine.model.plate import Plate
from ...files.cases.shape_data import region_data
from ..inputs.actions import actions_of
from .plate_averaging import AVERAGING_REGION, build_regions, region_keys
from .plate_loads import LOAD, build_load, load_entries
from .plate_model import PlateModel, plate_of
from .plate_slope import Slope
from .plate_supports import SUPPORT, build_support, support_entries

PLATE_PARTS = {"Supports": SUPPORT, "Loads": LOAD}
LAMINATE_PARTS = PLATE_PARTS | {"AveragingRegions": AVERAGING_REGION}


def plate_keys(check: Any, plate: PlateModel) -> dict[str, Any]:
    """The outline, supports, loads, actions and averaging regions of a case."""
    picker, sign = plate.picker, -1 if check.Flipped else 1
    loads = [entry for load in check.Loads for entry in load_entries(load, plate, sign)]
    supports = [entry for support in check.Supports for entry in support_entries(support, picker)]
    actions = {"actions": actions} if (actions := actions_of(check.Loads)) else {}
    parts = {"supports": supports, "loads": loads}
    return region_data(plate.region) | parts | actions | region_keys(check)


def plate_notes(check: Any, plate: PlateModel) -> tuple[str, ...]:
    slope, notes = Slope.of(plate.frame), []
    if slope.across < -0.5 and not check.Flipped:
        notes.append("The plate has been turned over, so positive loads act upwards.")
    for load in () if slope.is_level else check.Loads:
        if load.Kind == "self_weight" and load.WeightDirection == "across":
            notes.append(
                f"{load.Label}: the part of the weight that acts in the plate's plane is left out; "
                "set its direction to Down."
                if slope.across
                else f"{load.Label} has no effect on this upright plate; set its direction to Down."
            )
    return tuple(notes)


def build_supports_and_loads(check: Any, given: Plate, loading: Loading) -> None:
    plate = replace(plate_of(check), region=given.region)
    for support in given.supports:
        build_support(check, plate, support)
    for load in given.loads:
        build_load(check, plate, load, loading.actions)
    build_regions(check, given)
    for parts, names in ((check.Supports, given.support_names), (check.Loads, given.load_names)):
        for part, name in zip(parts, names, strict=False):
            part.Label = name or part.Label
