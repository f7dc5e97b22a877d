"""What the commands do. Each is one undoable step over a call of `scripting`."""

import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui

from ... import scripting
from ...document import catalogue
from ...document.core.objects import sources_of
from ...document.plates.layup import LAYUP
from ...document.structures.structure import STRUCTURE
from ...document.tools import preferences
from ...engine.errors import InputError
from ...engine.language import tr
from ...geometry.source import Source
from .. import transactions, upkeep
from ..dialogs.layup_dialog import LayupDialog
from ..dialogs.profile_dialog import ProfileDialog
from ..selection import selected_picks
from ..tasks.check_panel import CheckPanel
from ..tasks.structure_panel import StructurePanel
from ..widgets.waiting import waiting

_CASE_FILES = "Case files (*.toml *.json)"


@contextmanager
def _undoable(document: Any, name: str) -> Iterator[None]:
    """Opens a transaction that outlasts the command; whoever finishes the work closes it."""
    transactions.begin(document, tr(name))
    try:
        yield
    except BaseException:
        transactions.end(document, abort=True)
        raise


def _one_source(picks: list[tuple[Any, str]]) -> tuple[Any, str]:
    """Loose edges, as a DXF file brings them, are gathered into one object."""
    objects = list(dict.fromkeys(obj for obj, _ in picks))
    if len(objects) == 1:
        return picks[0]
    if any(not hasattr(obj, "Shape") or obj.Shape.Solids for obj in objects):
        raise InputError("Select one object at a time, or the loose edges of one drawing.")
    drawing = objects[0].Document.addObject("Part::Compound", "Drawing")
    drawing.Links = objects
    return drawing, ""


def new_check(kind: str) -> None:
    picks = selected_picks()
    if not picks:
        raise InputError("Select a solid, a face or a sketch first, then press the button again.")
    with _undoable(picks[0][0].Document, f"Check {catalogue.CHECK_TYPES[kind].label.lower()}"):
        with preferences.for_new_checks(picks[0][0].Document):
            if catalogue.CHECK_TYPES[kind].add_together:
                check = scripting.add_check(kind, *picks[0], together_with=picks[1:])
            else:
                check = scripting.add_check(kind, *_one_source(picks))
        upkeep.adopt(check.Document)
        _open_panel(check)


def _selected_structure(picks: list[tuple[Any, str]]) -> Any:
    """The structure that is selected, or whose folder, check or model is selected."""
    leaves = [Source.picked(*pick)[0].leaf for pick in picks]
    for structure in (o for o in App.ActiveDocument.Objects if catalogue.type_of(o) is STRUCTURE):
        own = {structure, structure.getParentGroup(), *structure.InList}
        with suppress(InputError):
            picked = {Source.picked(*pick)[0].whole_body() for pick in picks}
            if own.intersection(leaves) or picked <= set(sources_of(structure)):
                return structure
    return None


def find_panels() -> None:
    picks, document, structure = selected_picks(), App.ActiveDocument, None
    with _undoable(document, "Find panels"):
        with preferences.for_new_checks(document), waiting("Finding panels") as progress:
            model = _selected_structure(picks) or picks or document
            structure = scripting.find_panels(model, progress)
        if structure is None:  # cancelled
            transactions.end(document, abort=True)
        else:
            upkeep.adopt(document)
            _review(structure)


def _review(structure: Any) -> None:
    Gui.Selection.clearSelection()
    structure.Visibility = True
    panel = StructurePanel(structure)
    Gui.Control.showDialog(panel)
    QtCore.QTimer.singleShot(0, panel.make_room)


def edit(obj: Any) -> None:
    """Open the panel of a check, or of the check that a support or load belongs to.

    A layup opens its editor, and a structure its list.
    """
    if catalogue.type_of(obj) is LAYUP and not Gui.Control.activeDialog():
        with _undoable(obj.Document, f"Edit {obj.Label}"):
            dialog = LayupDialog(obj, obj.Document.recompute)
            dialog.finished.connect(lambda _, document=obj.Document: transactions.end(document))
            dialog.open()
        return
    if catalogue.type_of(obj) is STRUCTURE:
        if not Gui.Control.activeDialog():
            with _undoable(obj.Document, f"Edit {obj.Label}"):
                _review(obj)
        return
    check = next((one for one in (obj, *obj.InList) if catalogue.is_check(one)), None)
    if check and not Gui.Control.activeDialog():
        with _undoable(obj.Document, f"Edit {check.Label}"):
            _open_panel(check).reveal(obj)


def _open_panel(check: Any) -> CheckPanel:
    Gui.Selection.clearSelection()
    check.Visibility = True
    check.ViewObject.Proxy.picture.take_legend()
    panel = CheckPanel(check)
    Gui.Control.showDialog(panel)
    QtCore.QTimer.singleShot(0, panel.make_room)
    return panel


def _fit_view(direction: str) -> None:
    getattr(Gui.ActiveDocument.ActiveView, direction)()
    Gui.ActiveDocument.ActiveView.fitAll()


def new_profile() -> None:
    def draw(shape: str, dimensions: dict[str, float]) -> None:
        document = App.ActiveDocument or App.newDocument()
        with _undoable(document, "New profile sketch"):
            sketch = scripting.add_profile(document, shape, **dimensions)
            document.recompute()
        transactions.end(document)
        Gui.Selection.clearSelection()
        Gui.Selection.addSelection(sketch)
        if len(document.Objects) == 1:
            _fit_view("viewFront")

    ProfileDialog(draw).open()


def import_case() -> None:
    path = QtGui.QFileDialog.getOpenFileName(
        Gui.getMainWindow(), tr("Import case file"), "", tr(_CASE_FILES)
    )[0]
    if path:
        document = App.ActiveDocument or App.newDocument()
        with _undoable(document, "Import case file"):
            scripting.import_case(document, path)
            upkeep.adopt(document)
            document.recompute()
        transactions.end(document)
        _fit_view("viewIsometric")


def export_case() -> None:
    checks = [obj for obj in Gui.Selection.getSelection() if catalogue.is_check(obj)]
    checks = checks or catalogue.checks_in(App.ActiveDocument)
    if len(checks) != 1:
        raise InputError("Select the one check to export in the model tree.")
    name = re.sub(r"[^\w -]", "_", checks[0].Label) + ".toml"
    path = QtGui.QFileDialog.getSaveFileName(
        Gui.getMainWindow(), tr("Export case file"), name, tr(_CASE_FILES)
    )[0]
    if path:
        scripting.export_case(checks[0], path if Path(path).suffix else f"{path}.toml")
