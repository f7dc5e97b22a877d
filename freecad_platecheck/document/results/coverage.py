"""The parts of a model that no check covers, about which a pass says nothing."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import FreeCAD as App
import Part

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.shapes.curves import place
from ...geometry.parts import Area, Mark, corners_of, lie_within, marked_parts, places_outside
from ...geometry.shown import shown_meshes, shown_with_faces
from ...geometry.source import Source
from .. import catalogue
from ..core.objects import Claim, sources_of
from ..core.revisions import arrangement, revision
from ..panels.found_panels import checks_of, in_found_order, whole_model
from ..structures.structure import STRUCTURE
from ..structures.survey import survey_of

NO_CHECK = "It has no check; press Find panels again."
_LATER = "It came after the structure, and is no part of it."
_UNCHECKED = "It has no check; check it, or hide it if it carries no load."
MESH = "It is a mesh, which cannot be checked; make a solid of it, or hide it."
_MOST_NAMED = 50
"""An object with more solids and faces than this, none of them checked, is named only once."""


@dataclass(frozen=True)
class Uncovered:
    name: str
    reason: str

    def __str__(self) -> str:
        return f"{self.name}: {self.reason}"


def _added_later(structure: Any) -> list[str]:
    """The visible, unchecked shapes that were made after the structure and are not part of it."""
    document, own = structure.Document, {one.leaf for one in survey_of(structure).sources}
    later = (obj for obj in document.Objects if obj.ID > structure.ID)
    if all(catalogue.type_of(obj) or obj.TypeId == "App::DocumentObjectGroup" for obj in later):
        return []
    return [
        one.label
        for one in whole_model(document)
        if one.leaf.ID > structure.ID
        and not any(map(catalogue.type_of, (*one.top.InList, *one.leaf.InList)))
        and not (one.leaf.TypeId == "Part::Compound" and own.issuperset(one.leaf.Links))
    ]


def _left_by(structure: Any, areas: list[Area]) -> list[Uncovered]:
    """Panels without a check and what was not recognised, unless they lie in checked `areas`."""
    panels = (found for found, check in in_found_order(structure) if found and check is None)
    parts = [
        Uncovered(found.name, NO_CHECK)
        for found in panels
        if not lie_within(found.outline(), areas)
    ]
    return parts + [
        Uncovered(one.name, one.reason)
        for one in survey_of(structure).finding.leftovers
        if not (areas and lie_within(one.triangles().mean(axis=1), areas))
    ]


def uncovered_in(structure: Any) -> list[str]:
    """Panels that are new or whose check was deleted, what was not recognised, and new shapes."""
    later = (Uncovered(name, _LATER) for name in _added_later(structure))
    return list(map(str, (*_left_by(structure, []), *later)))


def uncovered_beside(checks: Iterable[Any]) -> list[str]:
    """The uncovered parts of the structures that these checks belong to."""
    parts = []
    for structure in filter(None, dict.fromkeys(getattr(c, "Structure", None) for c in checks)):
        with suppress(InputError):  # its checks then say what is wrong
            parts += uncovered_in(structure)
    return parts


@lru_cache(maxsize=1)
def _claims_of(model_revision: int) -> dict[Any, Claim]:
    """A cache of claims, which is emptied whenever the model changes."""
    return {}


def _read_claim(check: Any) -> Claim:
    """A check that cannot be read covers its whole object, since its own result shows the error."""
    kind, parts = catalogue.check_type(check), dict[Mark, Any]()
    try:
        for source in sources_of(check):
            parts |= marked_parts(source.shape)
        return kind.claim(check, parts) if parts else Claim()
    except (InputError, Part.OCCError):
        return Claim(set(parts))


def _claim(check: Any) -> Claim:
    settings = (getattr(check, name, "") for name in ("Axes", "Flanges", "Which"))
    try:
        key = (check.Document.Name, check.ID, *sources_of(check), *settings)
    except InputError:
        return Claim()
    claims = _claims_of(revision())
    if key not in claims:
        claims[key] = _read_claim(check)
    return claims[key]


def _only_marks_a_place(source: Source, shape: Any, areas: list[Area]) -> bool:
    """Whether a face was drawn on a checked plate only to locate a load or a support."""
    users = (user for user in source.top.InList if catalogue.type_of(user))
    picked = any(source.top in getattr(user, "References", ()) for user in users)
    return picked and not shape.Solids and lie_within(corners_of(shape), areas)


def _at(label: str, point: Array) -> Uncovered:
    return Uncovered(f"{label} at {place(point.round() + 0.0)}", _UNCHECKED)


def _left_of(
    label: str, parts: dict[Mark, Any], whole: set[Mark], areas: dict[Mark, list[Area]]
) -> Iterator[Uncovered]:
    untouched = not any(mark in whole or mark in areas for mark in parts)
    if untouched and not 1 < len(parts) <= _MOST_NAMED:
        yield Uncovered(label, _UNCHECKED)
        return
    for mark, part in parts.items():
        if mark in whole:
            continue
        if mark in areas:
            yield from (_at(label, point) for point in places_outside(part, areas[mark]))
        else:
            yield _at(label, corners_of(part).mean(axis=0))


def _in_structures(document: Any, areas: list[Area]) -> tuple[list[Uncovered], set[Mark]]:
    """What the structures leave out, and all the solids and faces that they answer for."""
    left, marks = [], set[Mark]()
    for structure in (obj for obj in document.Objects if catalogue.type_of(obj) is STRUCTURE):
        try:
            left += _left_by(structure, areas)
            marks.update(*map(marked_parts, survey_of(structure).shapes))
        except InputError as error:
            if not checks_of(structure):  # they would say what is wrong
                left.append(Uncovered(structure.Label, str(error)))
    return left, marks


@lru_cache(maxsize=8)
def _uncovered(name: str, state: tuple[int, int]) -> tuple[Uncovered, ...]:
    document = App.getDocument(name)
    lone = (c for c in catalogue.checks_in(document) if not getattr(c, "Structure", None))
    claims = list(map(_claim, lone))
    checked = [area for claim in claims for area in claim.areas]
    left, whole = _in_structures(document, checked)
    areas: dict[Mark, list[Area]] = defaultdict(list)
    for claim in claims:
        whole |= claim.whole
        for mark in claim.others:
            areas[mark] += claim.areas
    for source, shape in shown_with_faces(document):
        if not _only_marks_a_place(source, shape, checked):
            left += _left_of(source.name, marked_parts(shape), whole, areas)
    return (*left, *(Uncovered(mesh.Label, MESH) for mesh in shown_meshes(document)))


def uncovered_in_document(document: Any) -> list[Uncovered]:
    """Every shown solid and face, or plate of a solid, that no check covers."""
    return list(_uncovered(document.Name, arrangement()))
