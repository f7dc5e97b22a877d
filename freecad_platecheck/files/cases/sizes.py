"""Limits on the size of a case. They are counted before anything is built from it."""

from collections.abc import Mapping
from typing import Any

from .entry import Entry

MOST = {
    "holes": 1000,
    "supports": 1000,
    "loads": 2000,
    "actions": 200,
    "combinations": 5000,
    "forces": 2000,
    "probes": 1000,
}
MOST_LINE_POINTS = 4000
"""The limit on all points of the lines and polygons of supports and loads, which are meshed."""
MOST_VALUES, MOST_LEVELS = 200_000, 20


def _count(value: Any) -> int:
    return len(value) if isinstance(value, Mapping | list | tuple) else 0


def _line_points(value: Any) -> int:
    if isinstance(value, Mapping):
        return sum(
            _count(inner) if str(key).lower() in ("line", "polygon") else _line_points(inner)
            for key, inner in value.items()
        )
    return sum(map(_line_points, value)) if isinstance(value, list | tuple) else 0


def require_bounded(case: Entry) -> None:
    """Refuse a case that is too large or too deeply nested to traverse safely."""
    level, count = [case.value], 0
    for _ in range(MOST_LEVELS):
        count += sum(map(_count, level))
        if count > MOST_VALUES:
            case.refuse(f"the case has too many values; the limit is {MOST_VALUES}")
        level = [
            inner
            for one in level
            if _count(one)
            for inner in (one.values() if isinstance(one, Mapping) else one)
        ]
    if level:
        case.refuse(f"the case is nested too deeply; the limit is {MOST_LEVELS} levels")


def require_ordinary_size(case: Entry) -> None:
    require_bounded(case)
    for key, most in MOST.items():
        entry = case.peek(key)
        if _count(entry.value) > most:
            entry.refuse(f"there are {_count(entry.value)}; the limit is {most}")
    points = _line_points([case.peek("supports").value, case.peek("loads").value])
    if points > MOST_LINE_POINTS:
        case.refuse(
            f"the lines of supports and loads have {points} points; the limit is {MOST_LINE_POINTS}"
        )
