"""The examples of the menu. Their documents and reports are built from case files on demand."""

from ..resources import RESOURCES

FOLDER = RESOURCES / "examples"
EXAMPLES = {
    "steel_plate": ("tank_wall", "Tank wall (steel plate)"),
    "panel": ("girder_web", "Girder web (stiffened panel)"),
    "laminate": ("clt_floor", "CLT floor (laminate)"),
    "section": ("c_purlin", "C purlin (cold-formed section)"),
    "sheeting": ("perforated_sheet", "Acoustic deck (sheeting)"),
}
