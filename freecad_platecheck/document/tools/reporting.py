"""What a report takes from a document: its header, and its checks."""

import json
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

from ...engine.errors import InputError
from ...report.request import Place, Subject, header_labels
from ..results import runs
from ..structures.survey import found_for
from .preferences import HEADER

_PREFIX = "PlateCheck."


def header_of(document: Any) -> dict[str, str]:
    """The report header as last entered, or else from the preferences or the document."""
    usual = {"project": document.Label, "company": document.Company, "author": document.CreatedBy}
    usual |= {key: text for key, text in HEADER.get().items() if text}
    kept = document.Meta
    return {key: kept.get(_PREFIX + key, usual.get(key, "")) for key in header_labels()}


def keep_header(document: Any, header: Mapping[str, str]) -> None:
    """Store the header in the document, except the date, which would be wrong next time."""
    changed = header_of(document).items() ^ header.items()
    new = {_PREFIX + key: header[key] for key, _ in changed if key in header and key != "date"}
    if new:
        document.Meta = document.Meta | new


def place_of(check: Any, frame: Any, depth: float) -> Place:
    matrix = frame.toMatrix().A
    with suppress(InputError):  # the check's own result then says what is wrong
        if getattr(check, "Structure", None):
            whole = found_for(check)[1].stiffener is None
            return Place(matrix, depth, "plate" if whole else "stiffener")
    return Place(matrix, depth)


def subject_of(check: Any) -> Subject:
    result = runs.stored_result(check)
    if result is None or check.Verdict == runs.STALE:
        raise InputError(f"{check.Label} has no current result. {check.Message}")
    case = json.loads(check.Case) if check.Case else None
    return Subject(result, case, place_of(check, check.Frame, check.Depth))
