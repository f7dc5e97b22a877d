"""Makes a check for each panel of a structure, and keeps the two in step."""

from collections.abc import Sequence
from typing import Any

from ...engine.errors import InputError
from ...engine.progress import Progress, silent
from ...geometry.history import after_cuts
from ...geometry.shown import shown_with_faces
from ...geometry.source import Source
from ...geometry.stresses.analyses import has_results
from ...geometry.structures.finder import Found
from ..core.fields import assign
from ..core.objects import set_sources, sources_of
from ..inputs import steel
from ..proxy import TAG, remove_with_parts
from ..structures.structure import PLACE, STRUCTURE
from ..structures.survey import survey_of
from .panel import PANEL
from .panel_inputs import EDGE_NAMES, NEW_CHECK
from .panel_loads import PANEL_LOAD


def whole_model(document: Any) -> list[Source]:
    """All visible objects with faces, except those that failed to recompute."""
    return [
        source
        for source, _ in shown_with_faces(document)
        if not any("Invalid" in obj.State for obj in (source.leaf, *source.leaf.OutListRecursive))
    ]


def new_structure(sources: Sequence[Source]) -> Any:
    if not sources:
        raise InputError("There is no solid or face to find panels in.")
    document = sources[0].top.Document
    structure = STRUCTURE.create(document, Stresses="fem" if has_results(document) else "own")
    set_sources(structure, *sources)
    name = sources[0].label if len(sources) == 1 else document.Label
    structure.Label = f"{name} structure"
    return structure


def checks_of(structure: Any) -> list[Any]:
    """The checks of a structure, in the order in which they were made."""
    users = {obj for obj in structure.InList if getattr(obj, "Structure", None) == structure}
    return sorted(users, key=lambda check: check.ID)


def in_found_order(structure: Any) -> list[tuple[Found | None, Any]]:
    """Each panel with its check or None, and then the checks whose panel is gone."""
    survey, matched, lost = survey_of(structure), {}, []
    for check in checks_of(structure):
        found = survey.at(PLACE.get(check))
        if found and found.name not in matched:
            matched[found.name] = check
        elif not found:
            lost.append(check)
    pairs: list[tuple[Found | None, Any]] = [
        (f, matched.get(f.name)) for f in survey.finding.panels
    ]
    return pairs + [(None, check) for check in lost]


def _new_check(structure: Any, found: Found, grade: str, label: str) -> Any:
    edges = {f"Edge{n}": hold for n, hold in zip(EDGE_NAMES.values(), found.edges, strict=True)}
    check = PANEL.create(structure.Document, Grade=grade, **NEW_CHECK, **edges)
    check.Structure, check.Label = structure, label
    return check


def _folder(structure: Any) -> Any:
    folder = structure.getParentGroup()
    if folder is None:
        folder = structure.Document.addObject("App::DocumentObjectGroup", "Panels")
        folder.Label = structure.Label.removesuffix(" structure") + " panels"
        folder.Group = [structure]
    return folder


def _prefix(structure: Any) -> str:
    """The prefix of panel names: the structure's name, unless it is the document's first."""
    first = next(
        obj for obj in structure.Document.Objects if getattr(obj, TAG, "") == STRUCTURE.tag
    )
    return "" if first == structure else f"{structure.Label}: "


def update_checks(structure: Any, progress: Progress = silent) -> None:
    """Checks of panels that are still there keep their settings and loads."""
    sources = sources_of(structure)
    if (present := list(dict.fromkeys(after_cuts(one, structure) for one in sources))) != sources:
        set_sources(structure, *present)
    survey = survey_of(structure, lambda share, stage: progress(share / 2, stage))
    if not survey.finding.panels:
        reason = next((f" {one.name}: {one.reason}" for one in survey.finding.leftovers), "")
        raise InputError(f"No flat, rectangular panel was found.{reason}")
    pairs, added, grades = in_found_order(structure), [], dict[Source, str]()
    prefix = _prefix(structure)
    # FreeCAD would renumber a label that is still taken, so the old ones make way first.
    for found, check in pairs:
        if found is None:
            remove_with_parts(check)
        elif (
            check and found.name != (old := PLACE.get(check)["name"]) and check.Label.endswith(old)
        ):
            check.Label = check.Name
    for number, (found, check) in enumerate(pairs):
        progress(0.5 + 0.5 * number / len(pairs), "Making the checks")
        if found is None:
            continue
        source = survey.source_of(found)
        if check is None:
            grade = grades.get(source) or grades.setdefault(source, steel.first_grade(source))
            added.append(check := _new_check(structure, found, grade, prefix + found.name))
        elif check.Label == check.Name:
            check.Label = prefix + found.name
        if PLACE.get(check) != (place := survey.place_of(found)) or present != sources:
            PLACE.set(check, place)
            set_sources(check, source)
    folder = _folder(structure)
    folder.Group = [*folder.Group, *added]


def copy_loads(check: Any, others: Sequence[Any]) -> None:
    """Replace the loads of the other checks by copies of those of this check."""
    for other in (other for other in others if other != check):
        old, other.Loads = other.Loads, []
        for load in (load for load in old if not load.InList):
            load.Document.removeObject(load.Name)
        for load in check.Loads:
            values = {item.name: item.get(load) for item in PANEL_LOAD.fields}
            PANEL.add_part(other, "Loads", **values).Label = load.Label
        assign(other, PANEL.fields, Combinations=PANEL["Combinations"].get(check))
