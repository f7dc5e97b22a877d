"""The one view provider whose name documents store. Never move or rename it."""

from typing import Any

from pivy import coin
from PySide import QtCore

from ..dependencies import missing_packages_message
from ..document.proxy import TAG, Stateless, parts_of
from ..on_demand import on_demand
from .resources import icon


class ViewProvider(Stateless):
    """A check has a `picture`, which draws its supports and loads too; a structure a `plan`."""

    MODE = "Result"
    picture: Any = None
    plan: Any = None

    def attach(self, view: Any) -> None:
        self.view, root = view, coin.SoSeparator()
        view.addDisplayMode(root, self.MODE)
        if hasattr(view.Object, "Verdict") and not missing_packages_message():
            from .picture import Picture

            self.picture = Picture(view, root)
        elif getattr(view.Object, TAG, "") == "structure" and not missing_packages_message():
            from .scene.structure_plan import StructurePlan

            self.plan = StructurePlan(view, root)

    def getDisplayModes(self, view: Any) -> list[str]:
        return [self.MODE]

    def getDefaultDisplayMode(self) -> str:
        return self.MODE

    def getIcon(self) -> str:
        tag = getattr(self.view.Object, TAG, "workbench")
        return icon("load" if tag.endswith("_load") else tag)

    def claimChildren(self) -> list[Any]:
        return parts_of(self.view.Object)

    def updateData(self, obj: Any, name: str) -> None:
        if self.picture and name in (
            "Result",
            "Verdict",
            "Message",
            "Provisional",
            "Case",
            "Frame",
            "Depth",
            "Repeats",
        ):
            self.picture.redraw_soon()

    def onChanged(self, view: Any, name: str) -> None:
        if self.picture:
            self.picture.setting_changed(name)

    def doubleClicked(self, view: Any) -> bool:
        if not missing_packages_message():
            edit = on_demand("gui.commands.actions.edit")
            # FreeCAD closes its own transaction after this call, and would take ours with it.
            QtCore.QTimer.singleShot(0, lambda: edit(view.Object))
        return True

    def onDelete(self, view: Any, elements: Any) -> bool:
        if self.picture and view.Deformed:
            self.picture.show_source(True)
        for part in self.claimChildren():
            if set(part.InList) == {view.Object}:
                part.Document.removeObject(part.Name)
        return True
