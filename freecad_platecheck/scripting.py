"""Everything that the commands do, for scripts in FreeCAD, with or without its GUI.

Keyword arguments set the properties of that name. Numbers are in N, mm and MPa; text may carry
its own unit. Bad input raises `InputError` and leaves the document as it was.
"""

import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from .document import catalogue
from .document.core.fields import assign
from .document.panels import found_panels
from .document.panels.stiffeners import STIFFENER, take_sketch
from .document.plates.layup import new_layup
from .document.plates.plate_model import plate_of
from .document.profiles.profile_model import UPRIGHT
from .document.proxy import remove_with_parts
from .document.results import overview, runs, supplied
from .document.results.coverage import uncovered_in
from .document.structures.structure import STRUCTURE
from .document.tools import reporting
from .document.tools.resizing import Resizing
from .document.tools.spreadsheet import write_spreadsheet
from .engine.errors import InputError
from .engine.progress import Progress, silent
from .files.case_file import read_case_file, write_case_file
from .files.result_json import result_to_data
from .files.table_text import write_csv
from .geometry.profiles.generator import make_sketch
from .geometry.source import Source
from .presentation.display_units import METRIC, UNIT_SYSTEMS
from .presentation.summary import tables_of, verifications_table, worst_verdict
from .report.compose import compose
from .report.request import Options, require_known, section_titles
from .report.web_page import write_html
from .sizing.stock import stock_for
from .sizing.thinnest import thinnest

__all__ = [
    "InputError",
    "add_averaging_region",
    "add_check",
    "add_layup",
    "add_load",
    "add_profile",
    "add_stiffener",
    "add_support",
    "case",
    "check_all",
    "confirm",
    "export_case",
    "export_table",
    "find_panels",
    "import_case",
    "make_it_pass",
    "panels",
    "pick",
    "remove",
    "result",
    "unrecognised",
    "update",
    "write_report",
]


@contextmanager
def _all_or_nothing(document: Any) -> Iterator[None]:
    before = {obj.Name for obj in document.Objects}
    try:
        yield
    except InputError:
        for name in [obj.Name for obj in document.Objects if obj.Name not in before]:
            document.removeObject(name)
        raise


def add_check(
    kind: str,
    obj: Any,
    subname: str = "",
    *,
    together_with: Sequence[tuple[Any, str]] = (),
    **values: Any,
) -> Any:
    """A check of an object, or of what `subname` names in it, with the usual defaults.

    An object with several profiles gets a check for each, and the first is returned. A panel may
    be drawn as several objects: give the others as (object, subname) in `together_with`.
    """
    if kind not in catalogue.CHECK_TYPES:
        raise InputError(f'Unknown kind "{kind}"; there is {", ".join(catalogue.CHECK_TYPES)}.')
    source, element = Source.picked(obj, subname)
    picked = (source, *(Source.picked(*one)[0] for one in together_with))
    sources, check_type = (
        list(dict.fromkeys(s.whole_body() for s in picked)),
        catalogue.CHECK_TYPES[kind],
    )
    if together_with and not check_type.add_together:
        raise InputError(f"A check of the kind {kind} takes one object.")
    obj.Document.recompute([one for s in picked for one in (s.top, *s.top.OutListRecursive)])
    before = set(catalogue.checks_in(obj.Document))
    with _all_or_nothing(obj.Document):
        together = check_type.add_together
        check = (
            together(sources) if together and sources[1:] else check_type.add(sources[0], element)
        )
        for new in set(catalogue.checks_in(obj.Document)) - before:
            supplied.mark_supplied(new)
        update(check, **values)
    return check


def find_panels(model: Any, progress: Progress = silent, **values: Any) -> Any:
    """A structure, with a check for each of its panels.

    `model` is a document, an object, or a list of objects or of pairs (object, subname). Given a
    structure, it brings that one's checks into step with the model.
    """
    given = model if isinstance(model, list | tuple) else [model]
    picks = [one if isinstance(one, tuple) else (one, "") for one in given]
    if not picks:
        raise InputError("There is no solid or face to find panels in.")
    first = picks[0][0]
    document: Any = getattr(first, "Document", first)
    with runs.postponed():
        document.recompute()
    with _all_or_nothing(document):
        if first is document:
            structure = found_panels.new_structure(found_panels.whole_model(document))
        elif catalogue.type_of(first) is STRUCTURE:
            structure = first
        else:
            sources = dict.fromkeys(Source.picked(*one)[0].whole_body() for one in picks)
            structure = found_panels.new_structure(list(sources))
        update(structure, **values)
        found_panels.update_checks(structure, progress)
    return structure


def panels(structure: Any) -> list[Any]:
    """The checks of a structure's panels and transverse stiffeners."""
    return found_panels.checks_of(structure)


def unrecognised(structure: Any) -> list[str]:
    """The parts of a structure that no check covers, each with its place and the reason."""
    return uncovered_in(structure)


def add_layup(document: Any, layers: Any, **options: Any) -> Any:
    """From a library name, or from `layers` and the keys of `layup` as in a case file."""
    return new_layup(document, layers, options)


def add_profile(document: Any, shape: str, **dimensions: float) -> Any:
    """A dimensioned sketch of a C, Z, U, angle, sigma, hat or trapezoid."""
    sketch = make_sketch(document, shape, **dimensions)
    sketch.Placement = UPRIGHT
    return sketch


def update(obj: Any, **values: Any) -> None:
    """Set properties of a check, support or load."""
    kind = catalogue.type_of(obj)
    if kind is None:
        raise InputError(f"{obj.Label} is not an object of PlateCheck.")
    before = {
        item.name: item.get(obj)
        for item in kind.fields
        if item.name in values and item.form != "data"
    }
    assign(obj, kind.fields, **values)
    # A panel's settings for pressure may come before the load that makes them apply.
    early = kind.groups.get("Pressure", ())
    if idle := [name for name in before if not kind[name].when(obj) and kind[name] not in early]:
        for name, value in before.items():
            kind[name].set(obj, value)
        raise InputError(
            f"{idle[0]} would have no effect on {obj.Label}. Set the choice that it belongs to, "
            "such as Kind, Grade or OwnThickness, first or in the same call."
        )
    supplied.confirm(obj, values)


def confirm(obj: Any) -> None:
    """Accept a support or load as PlateCheck supplied it, or all those of a check."""
    for one in supplied.unconfirmed(obj):
        supplied.confirm(one)


def _add_part(check: Any, links: str, values: Mapping[str, Any]) -> Any:
    part = catalogue.check_type(check).add_part(check, links)
    try:
        update(part, **values)
    except InputError:
        check.Document.removeObject(part.Name)
        raise
    return part


def add_support(check: Any, **values: Any) -> Any:
    return _add_part(check, "Supports", values)


def add_stiffener(check: Any, **values: Any) -> Any:
    return _add_part(check, "Stiffeners", values)


def add_load(check: Any, **values: Any) -> Any:
    return _add_part(check, "Loads", values)


def add_averaging_region(check: Any, **values: Any) -> Any:
    return _add_part(check, "AveragingRegions", values)


def pick(item: Any, picks: Sequence[tuple[Any, str]]) -> None:
    """Put a support or load on edges, vertices or faces, each given as (object, subname).

    A stiffener takes its section from the picked sketch.
    """
    if catalogue.type_of(item) is STIFFENER:
        take_sketch(item, [Source.picked(*one)[0] for one in picks])
        return
    check = next(user for user in item.InList if catalogue.is_check(user))
    if not picks:
        raise InputError("Nothing is selected; pick edges or points in the 3D view first.")
    plate_of(check).picker.hold(item, [Source.picked(*one) for one in picks])
    item.On = "picked"
    if "Over" in item.PropertiesList:
        item.Over = "picked"


def remove(obj: Any) -> None:
    """Delete a support or load, or a check with all that belongs to it alone."""
    remove_with_parts(obj)


def case(check: Any) -> dict[str, Any]:
    """The case of a check, as plain data."""
    catalogue.revive(check.Document)
    check.Document.recompute(check.OutListRecursive)
    return runs.read(check).case


def result(check: Any) -> dict[str, Any]:
    """The result for the model as it is now, as plain data. It waits for the analysis."""
    catalogue.revive(check.Document)
    check.Document.recompute()
    runs.distrust_stored([check])
    runs.refresh(check, wait=True)
    stored = runs.stored_result(check)
    assert stored is not None
    return result_to_data(stored)


def _checks(subject: Any) -> list[Any]:
    """From a document, a check, or a list of checks of one document."""
    if hasattr(subject, "Objects") and not hasattr(subject, "Document"):
        catalogue.revive(subject)
        return catalogue.checks_in(subject)
    checks = list(subject) if isinstance(subject, Sequence) else [subject]
    for other in (obj for obj in checks if not catalogue.is_check(obj)):
        raise InputError(f"{other.Label} is not a check.")
    return checks


def _current(subject: Any) -> list[Any]:
    checks = _checks(subject)
    if not checks:
        raise InputError("There is no check; make one first.")
    runs.refresh_all(checks[0].Document, checks)
    return checks


def check_all(document: Any, progress: Progress = silent) -> dict[str, Any]:
    """Run every check that has changed or was only read from a file, on all cores, and wait.

    Returns the worst `verdict`, the greatest `utilisation`, the `checks`, how many were `run`, the
    visible parts that are `uncovered` by any, the checks that are `provisional`, and the titles of
    what is `not_checked`.
    """
    catalogue.revive(document)
    count, checks = runs.refresh_all(document, None, progress), catalogue.checks_in(document)
    ratios = [check.Utilisation for check in checks if check.Verdict in ("pass", "fail")]
    verdict = worst_verdict([check.Verdict for check in checks])
    return {
        "verdict": verdict,
        "utilisation": max(ratios, default=None),
        "checks": checks,
        "run": count,
        "uncovered": overview.uncovered_by(checks, document),
        "provisional": [check for check in checks if check.Provisional],
        "not_checked": overview.not_checked_in(checks),
    }


def make_it_pass(
    check: Any, among: str | Sequence[Any] | None = None, write: str | None = "model"
) -> dict[str, Any]:
    """Find the thinnest stock that passes, and write it to the "model", the "check" or nowhere.

    `among` names a series, or lists thicknesses or layups. Returns the `stock`, its `thickness`,
    what was `changed`, and the `verdict` and `utilisation` with it.
    """
    if write not in ("model", "check", None):
        raise InputError(f'write cannot be "{write}"; choose "model", "check" or None.')
    document = _checks([check])[0].Document
    with runs.postponed():
        document.recompute()
    try:
        resizing = Resizing.of(check)
        in_model = write == "model" and bool(resizing.dimensions)
        bases = [resizing.basis, *(resizing.others() if in_model else ())]
        best = thinnest(bases, stock_for(resizing.case["kind"], among), in_model)
        if best is None:
            raise InputError(f"{check.Label} passes with nothing in this stock.")
        changed = resizing.write(best.stock, write == "model") if write else []
    finally:
        runs.refresh_all(document)
    outcome = (runs.stored_result(check) if write else None) or best.result
    found = {"stock": best.stock.name, "thickness": best.stock.thickness, "changed": changed}
    return found | {"verdict": outcome.verdict, "utilisation": outcome.utilisation}


def write_report(
    subject: Any,
    path: str | os.PathLike[str],
    sections: Sequence[str] = tuple(section_titles()),
    units: str = "metric",
    language: str = "en",
    **header: str,
) -> None:
    """The HTML report of a document, a check or a list of checks. What has changed runs first."""
    require_known([units], UNIT_SYSTEMS, "units")
    checks = _current(subject)
    header = reporting.header_of(checks[0].Document) | header
    options = Options(
        header, sections, UNIT_SYSTEMS[units], language, overview.uncovered_by(checks)
    )
    write_html(compose(list(map(reporting.subject_of, checks)), options), Path(path))


def export_table(
    subject: Any,
    path: str | os.PathLike[str] | None = None,
    title: str = "",
    decimal_point: str = ".",
) -> Any:
    """Write a table as a CSV file or, without a path, as a new spreadsheet, which is returned.

    It is the summary of a document or of checks, or the table of one check with this `title`.
    """
    checks = _current(subject)
    table = overview.whole_summary(checks)
    if title:
        found = reporting.subject_of(checks[0]).result
        tables = {one.title: one for one in (verifications_table(found, METRIC), *tables_of(found))}
        if title not in tables:
            raise InputError(
                f'{checks[0].Label} has no table "{title}"; it has: {"; ".join(tables)}.'
            )
        table = tables[title]
    if path is None:
        return write_spreadsheet(checks[0].Document, table)
    write_csv(table, Path(path), decimal_point)
    return None


def export_case(check: Any, path: str | os.PathLike[str]) -> None:
    """Write a case file: JSON if the name ends so, otherwise TOML."""
    write_case_file(Path(path), case(check))


def import_case(document: Any, given: Mapping[str, Any] | str | os.PathLike[str]) -> list[Any]:
    """Build a model and its check for each case of a file, or for plain data."""
    cases = [dict(given)] if isinstance(given, Mapping) else read_case_file(Path(given))
    with _all_or_nothing(document):
        return [catalogue.build_check(document, data) for data in cases]
