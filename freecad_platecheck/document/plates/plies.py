"""Steel plates that lie on each other, which are read as one but do not bend as one."""

from .plate_model import PlateModel


def loose_plies(plate: PlateModel, thickness: float) -> tuple[str, ...]:
    """The reasons why stacked plates, checked with this thickness, are out of scope."""
    if plate.thickest_ply is None or thickness <= plate.thickest_ply:
        return ()
    return (
        f"{plate.source.label} is several solids that lie on each other, and loose plates do not "
        "bend as one. Enter the thickness of one, or fuse them if they are one plate.",
    )
