"""The loads and supports that PlateCheck supplied, which make a result provisional.

An object keeps a copy of the values that were supplied. They count as the user's once they differ
from that copy, or once the copy is dropped by a confirmation. So undo needs nothing of its own.
"""

import json
from collections.abc import Iterable
from typing import Any

from ...engine.language import tr
from .. import catalogue
from ..core.fields import Field
from ..core.objects import CheckType
from ..proxy import HIDDEN, parts_of

_SUPPLIED = "Supplied"


def _supplied_fields(obj: Any) -> tuple[Field, ...]:
    kind = catalogue.type_of(obj)
    assert kind is not None
    if isinstance(kind, CheckType):
        return kind.groups[kind.own_supports.group] if kind.own_supports else ()
    # The weight follows from the model, and a stiffener is neither a load nor a support.
    if getattr(obj, "Kind", "") == "self_weight" or kind.tag == "stiffener":
        return ()
    return kind.fields


def _values(obj: Any) -> dict[str, Any]:
    return {item.name: item.get(obj) for item in _supplied_fields(obj) if item.form != "data"}


def mark_supplied(obj: Any) -> None:
    """Mark a new support or load as supplied, or a new check with all its supports and loads."""
    for one in (obj, *parts_of(obj)):
        # A section that is not checked as a member has no supports.
        if getattr(one, "Member", True) and (values := _values(one)):
            if _SUPPLIED not in one.PropertiesList:
                one.addProperty("App::PropertyString", _SUPPLIED, "Model", "", HIDDEN)
            setattr(one, _SUPPLIED, json.dumps(values))


def _is_unconfirmed(obj: Any) -> bool:
    if not (text := getattr(obj, _SUPPLIED, "")):
        return False
    try:
        supplied, present = dict(json.loads(text)), _values(obj)
    except (ValueError, TypeError):
        return True
    return all(present.get(name, value) == value for name, value in supplied.items())


def unconfirmed(check: Any) -> list[Any]:
    """The unconfirmed supports and loads. Supports that are fields appear as the check itself."""
    return list(filter(_is_unconfirmed, (check, *parts_of(check))))


def name_of(obj: Any) -> str:
    kind = catalogue.type_of(obj)
    if isinstance(kind, CheckType) and kind.own_supports:
        return tr(kind.own_supports.title)
    return str(obj.Label)


def confirm(obj: Any, names: Iterable[str] | None = None) -> None:
    """Confirm an object. With `names`, do so only if one of those fields was supplied."""
    if getattr(obj, _SUPPLIED, "") and (names is None or _values(obj).keys() & set(names)):
        setattr(obj, _SUPPLIED, "")
