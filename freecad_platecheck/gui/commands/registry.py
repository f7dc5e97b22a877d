"""The commands of the toolbar and the menu."""

from dataclasses import dataclass
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ...dependencies import missing_packages_message
from ...engine.errors import PlateCheckError
from ...on_demand import on_demand
from ..message_box import tell
from ..resources import icon
from .examples import EXAMPLES


@dataclass
class _Command:
    """`action` names a function of `actions`, or "module.function"; it is imported on first use."""

    icon: str
    text: str
    tip: str
    action: str
    arguments: tuple[str, ...] = ()
    needs_document: bool = True

    def GetResources(self) -> dict[str, Any]:
        return {"Pixmap": icon(self.icon), "MenuText": self.text, "ToolTip": self.tip}

    def IsActive(self) -> bool:
        return (
            bool(App.ActiveDocument or not self.needs_document) and not Gui.Control.activeDialog()
        )

    def Activated(self) -> None:
        message = missing_packages_message()
        if not message:
            module, _, function = self.action.rpartition(".")
            try:
                on_demand(f"gui.commands.{module or 'actions'}.{function}")(*self.arguments)
            except PlateCheckError as error:
                message = str(error)
        if message:
            tell(message)


def _new_check(kind: str, text: str, tip: str) -> _Command:
    return _Command(kind, text, tip, "new_check", (kind,))


_COMMANDS = {
    "SteelPlate": _new_check(
        "steel_plate",
        "Check steel plate",
        "Check the selected solid, face or closed sketch to EN 1993-1-7",
    ),
    "Panel": _new_check(
        "panel",
        "Check stiffened panel",
        "Check the selected plate, with its stiffeners and flanges, to EN 1993-1-5",
    ),
    "Laminate": _new_check(
        "laminate",
        "Check laminate",
        "Check the selected solid, face or closed sketch as CLT or another layered plate",
    ),
    "Section": _new_check(
        "section",
        "Check cold-formed section",
        "Check the selected sketch, outline or solid to EN 1993-1-3",
    ),
    "Sheeting": _new_check(
        "sheeting", "Check sheeting", "Check the selected sheet, perforated or not, to EN 1993-1-3"
    ),
    "Profile": _Command(
        "profile",
        "New profile sketch…",
        "Draw a C, Z, U, angle, sigma, hat or trapezoid from its dimensions",
        "new_profile",
        needs_document=False,
    ),
    "FindPanels": _Command(
        "structure",
        "Find panels",
        "Make a check for each panel of the selected girder, box, deck or tank",
        "find_panels",
    ),
    "Run": _Command(
        "run",
        "Check all",
        "Run every check that has changed, colour the whole model, and list the results",
        "job_actions.check_all",
    ),
    "MakeItPass": _Command(
        "make_it_pass",
        "Make it pass…",
        "Find the thinnest stock plate, gauge or layup with which the selected check passes",
        "job_actions.make_it_pass",
    ),
    "Report": _Command(
        "report",
        "Report…",
        "Write the calculation of the selected checks, or of the whole document, as HTML or PDF",
        "job_actions.report",
    ),
    "ImportCase": _Command(
        "import_case",
        "Import case file…",
        "Build a model and its check from a case file",
        "import_case",
        needs_document=False,
    ),
    "ExportCase": _Command(
        "export_case", "Export case file…", "Save the selected check as a case file", "export_case"
    ),
}


def register_commands() -> list[str]:
    for name, command in _COMMANDS.items():
        Gui.addCommand(f"PlateCheck_{name}", command)
    return [f"PlateCheck_{name}" for name in _COMMANDS]


def register_examples() -> list[str]:
    names = []
    for suffix, action, tip in (
        ("", "open_example", "Build this example in a new document, and check it"),
        ("_Report", "open_example_report", "Show the report of this example in your browser"),
    ):
        for kind, (_, title) in EXAMPLES.items():
            names.append(f"PlateCheck_Example_{kind}{suffix}")
            look = ("report", f"Report: {title}") if suffix else (kind, title)
            Gui.addCommand(names[-1], _Command(*look, tip, f"job_actions.{action}", (kind,), False))
        names.append("Separator")
    return names[:-1]
