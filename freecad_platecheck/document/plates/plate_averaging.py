"""The regions in which the forces of a laminate are averaged, as objects of the document."""

from typing import Any

from ...engine.model.plate import Plate
from ..core.fields import Field, choice, quantity, to_case
from ..core.objects import ObjectType

AVERAGING_REGION = ObjectType(
    "averaging_region",
    "Averaging region",
    {
        "Region": (
            Field("Centre", "Centre", "Its x and y in the plate's axes", "point", [0, 0]),
            quantity("Length", "Length", "Along the region's own x axis", 500, "mm"),
            quantity("Width", "Width", "Along the region's own y axis", 500, "mm"),
            quantity(
                "Angle", "Angle", "From the plate's x axis to the region's", 0, "deg", key="angle"
            ),
            choice(
                "Forces",
                "Forces",
                "Each force is averaged across the direction in which it acts",
                {"both": "In both directions", "x": "Along its length", "y": "Along its width"},
                key="forces",
            ),
        )
    },
)


def region_keys(check: Any) -> dict[str, Any]:
    entries = [
        {
            "name": region.Label,
            "centre": AVERAGING_REGION["Centre"].get(region),
            "size": [AVERAGING_REGION[name].get(region) for name in ("Length", "Width")],
            **to_case(region, AVERAGING_REGION.fields),
        }
        for region in getattr(check, "AveragingRegions", ())
    ]
    return {"averaging_regions": entries} if entries else {}


def build_regions(check: Any, plate: Plate) -> None:
    for given in plate.averaging_regions:
        region = AVERAGING_REGION.add_to(
            check,
            "AveragingRegions",
            Centre=given.centre,
            Length=given.size[0],
            Width=given.size[1],
            Angle=given.angle,
            Forces=given.forces,
        )
        region.Label = given.name or region.Label
