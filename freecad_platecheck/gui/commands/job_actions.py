"""The commands for a whole job: check all, make it pass, the report, and the examples."""

from typing import Any

import FreeCAD as App
import FreeCADGui as Gui

from ... import scripting
from ...document import catalogue
from ...document.results import runs
from ...engine.errors import InputError
from ...engine.language import tr
from ...jobs.batch import jobs_of
from ...jobs.pool import POOL
from ...report.compose import compose
from ...report.request import Options, Subject
from ...report.web_page import write_html
from .. import upkeep
from ..display import display_units
from ..scene.stage import stage_of
from ..whole_job.checks_dock import checks_dock
from ..whole_job.report_dialog import ReportDialog, show_file
from ..whole_job.stock_dialog import StockDialog
from ..widgets.file_choice import folder_for_browser
from ..widgets.waiting import waiting
from .examples import EXAMPLES, FOLDER


def _all_checks() -> list[Any]:
    catalogue.revive(App.ActiveDocument)
    if checks := catalogue.checks_in(App.ActiveDocument):
        return checks
    raise InputError("The document has no check yet; select a plate or a profile and make one.")


def _selected_checks() -> list[Any]:
    """The selected checks, and those of any selected support, load or checked object."""
    found = (
        one
        for obj in Gui.Selection.getSelection()
        for one in ([obj] if catalogue.is_check(obj) else obj.InListRecursive)
    )
    return list(dict.fromkeys(filter(catalogue.is_check, found)))


def check_all() -> None:
    _all_checks()
    upkeep.run_all(App.ActiveDocument)
    stage_of(App.ActiveDocument).show_whole()
    checks_dock().show()
    checks_dock().raise_()
    checks_dock().load()


def make_it_pass() -> None:
    checks = _selected_checks() or _all_checks()
    if len(checks) != 1:
        raise InputError("Select the one check that is to pass, in the tree or in the table.")
    with runs.postponed():
        App.ActiveDocument.recompute()
    StockDialog(checks[0]).open()


def report() -> None:
    _all_checks()
    ReportDialog(App.ActiveDocument, _selected_checks()).open()


def open_example(kind: str) -> None:
    name = EXAMPLES[kind][0]
    document = App.newDocument(name)
    scripting.import_case(document, FOLDER / f"{name}.toml")
    upkeep.adopt(document)
    document.recompute()
    Gui.ActiveDocument.ActiveView.viewIsometric()
    Gui.ActiveDocument.ActiveView.fitAll()


def open_example_report(kind: str) -> None:
    name, title = EXAMPLES[kind]
    path = folder_for_browser() / f"PlateCheck_{name}.html"
    jobs = jobs_of(FOLDER / f"{name}.toml")
    with waiting("Writing the report") as progress:
        subjects = list(map(Subject, POOL.results(jobs, progress), (job.case for job in jobs)))
        options = Options(
            {"project": tr("PlateCheck examples"), "subject": tr(title)}, units=display_units()
        )
        write_html(compose(subjects, options, progress), path)
        show_file(path)
