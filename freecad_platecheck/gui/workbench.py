"""The workbench. FreeCAD loads this as it starts, so nothing heavy is imported here."""

import FreeCAD as App
import FreeCADGui as Gui

from ..dependencies import missing_packages_message
from ..engine.language import follow, tr
from .background.watcher import WATCHER
from .resources import RESOURCES, icon


class PlateCheckWorkbench(Gui.Workbench):
    MenuText = "PlateCheck"
    ToolTip = "Structural checks of plates and profiles"
    Icon = icon("workbench")

    def Initialize(self) -> None:
        from .commands.registry import register_commands, register_examples
        from .preference_page import PreferencePage

        Gui.addIconPath(str(RESOURCES / "icons"))
        Gui.addPreferencePage(PreferencePage, "PlateCheck")
        Gui.updateLocale()
        names = register_commands()
        self.appendToolbar("PlateCheck", names)
        self.appendMenu("&PlateCheck", names)
        self.appendMenu(["&PlateCheck", "Examples"], register_examples())

    def Activated(self) -> None:
        if message := missing_packages_message():
            App.Console.PrintError(f"{tr(message)}\n")

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


def register() -> None:
    codes = Gui.supportedLocales()
    follow(lambda: codes.get(Gui.getLocale(), ""))
    Gui.addLanguagePath(str(RESOURCES / "translations"))
    Gui.addWorkbench(PlateCheckWorkbench())
    App.addDocumentObserver(WATCHER)
