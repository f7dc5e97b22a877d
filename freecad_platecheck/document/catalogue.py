"""All types of object, by the tag that documents store."""

from typing import Any, NoReturn

from ..engine.errors import InputError
from ..files.case_file import FORMAT
from ..files.cases.entry import Entry
from ..files.cases.steel_annex import without
from ..files.fingerprint import ENGINE
from ..files.kinds import KINDS, read_case
from ..files.result_store import is_packed_for
from .core.key_results import key_results
from .core.objects import CheckType, ObjectType
from .inputs.steel_annex import import_annex
from .panels.panel import PANEL
from .plates.laminate import LAMINATE
from .plates.layup import LAYUP
from .plates.steel_plate import STEEL_PLATE
from .profiles.section import SECTION
from .profiles.sheeting import SHEETING
from .proxy import TAG, Proxy
from .structures.structure import STRUCTURE

CHECK_TYPES: dict[str, CheckType] = {
    kind.tag: kind for kind in (STEEL_PLATE, LAMINATE, SECTION, SHEETING, PANEL)
}
_PARTS = {part.tag: part for kind in CHECK_TYPES.values() for part in kind.parts.values()}
TYPES: dict[str, ObjectType] = {**CHECK_TYPES, **_PARTS, LAYUP.tag: LAYUP, STRUCTURE.tag: STRUCTURE}


def type_of(obj: Any) -> ObjectType | None:
    """The type of an object. None if it is not ours, or was saved by a newer PlateCheck."""
    # A link has the attributes of its target, so it has to be excluded.
    if not hasattr(obj, TAG) or obj.hasExtension("App::LinkBaseExtension") or obj.Format > FORMAT:
        return None
    return TYPES.get(getattr(obj, TAG))


def is_check(obj: Any) -> bool:
    return isinstance(type_of(obj), CheckType)


def _refuse_newer(what: Any) -> NoReturn:
    raise InputError(f"{what.Label} was saved by a newer PlateCheck; update this one.")


def check_type(check: Any) -> CheckType:
    if check.Format > FORMAT:
        _refuse_newer(check)
    return CHECK_TYPES[getattr(check, TAG)]


def build_check(document: Any, data: dict[str, Any]) -> Any:
    """Build a model and its check from a case. An annex is kept by name, not as its factors."""
    kind, case = read_case(data)[0], Entry(data)
    if not KINDS[kind].steel_annex or not case.peek("annex"):
        return CHECK_TYPES[kind].build(document, data)
    check = CHECK_TYPES[kind].build(document, without(case, "annex"))
    import_annex(check, case)
    return check


def checks_in(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if is_check(obj)]


def too_new(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if TAG in obj.PropertiesList and not type_of(obj)]


def revive(document: Any) -> None:
    """Make sure that every check of a document can run, before a verdict on all of them.

    This restores the proxies of objects that were saved without the addon.
    """
    if too_new(document):
        _refuse_newer(document)
    for obj in filter(type_of, document.Objects):
        if obj.Proxy is None:
            restore(obj)


def _has_foreign_result(check: Any) -> bool:
    """Whether the stored result comes from another engine, or belongs to another check."""
    own = check.ResultKey.startswith(ENGINE) and is_packed_for(check.Result, check.ResultKey)
    return check.Verdict != "error" and not own


def restore(obj: Any) -> None:
    kind = type_of(obj)
    if kind:
        untouched = "Touched" not in obj.State
        kind.ensure_properties(obj)
        if not isinstance(obj.Proxy, Proxy):
            obj.Proxy = Proxy()
        # A copy may have left its model or its loads behind.
        if isinstance(kind, CheckType) and (obj.Document.Importing or _has_foreign_result(obj)):
            for name, value in (key_results(kind.key_values, None) | {"Verdict": "stale"}).items():
                setattr(obj, name, value)
            obj.touch()
        elif untouched:
            obj.purgeTouched()
