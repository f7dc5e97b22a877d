"""Keeps the result of each check in step with its model."""

import json
import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache
from typing import Any

import Part

from ...engine.errors import InputError
from ...engine.progress import Progress, silent
from ...engine.result import Result
from ...files.case_file import FORMAT
from ...files.result_store import is_intact, is_packed_for, pack, unpack
from ...geometry.history import require_uncut
from ...jobs.job import Job
from ...jobs.pool import POOL, Run
from ..catalogue import check_type, checks_in, is_check, type_of
from ..core.key_results import key_results
from ..core.objects import Reading, placement_data, source_of, sources_of
from . import supplied

STALE = "stale"
CHANGED = "The model has changed since this result."

on_recompute: Callable[[Any], None] | None = None
"""The GUI sets this, so that a recompute hands its checks to a worker instead of waiting."""


def read(check: Any) -> Reading:
    """The whole case of a check, from the model as it is now."""
    kind, leaf = check_type(check), source_of(check).leaf
    for obj in (leaf, *leaf.OutListRecursive):
        if "Invalid" in obj.State:
            raise InputError(f"{obj.Label} failed to recompute; mend it first.")
    for source in () if getattr(check, "Structure", None) else sources_of(check):
        require_uncut(source, check, "Make a new check of that.")
    try:
        reading = kind.read(check)
    except Part.OCCError as error:
        raise InputError(f"FreeCAD cannot work on the shape of {leaf.Label}: {error}.") from error
    head = {"format": FORMAT, "kind": kind.tag, "name": check.Label}
    return replace(reading, case=head | reading.case)


def job_of(reading: Reading) -> Job:
    return Job(reading.case, reading.notes, remarks=reading.remarks)


def _set(check: Any, **values: Any) -> bool:
    """Write only the values that differ, so that viewing a check does not modify the document."""
    changed = False
    for name, value in values.items():
        old = getattr(check, name)
        old = getattr(old, "Value", old)
        if old != value and (old == old or value == value):
            setattr(check, name, value)
            changed = True
    return changed


def readers_of(check: Any) -> list[Any]:
    """The objects whose expressions may use the results of a check."""
    return [
        user
        for user in check.InList
        if user.isDerivedFrom("Spreadsheet::Sheet") or (user.ExpressionEngine and not type_of(user))
    ]


def _show(check: Any, result: Result | None, verdict: str, message: str) -> None:
    values = key_results(check_type(check).key_values, result)
    values["Provisional"] = list(map(supplied.name_of, supplied.unconfirmed(check)))
    if _set(check, **values, Message=message, Verdict=verdict) and not check.Document.Recomputing:
        for reader in readers_of(check):
            reader.touch()


def _show_result(check: Any, result: Result) -> None:
    _show(check, result, result.verdict, result.message or " ".join(result.limits))


def mark_stale(check: Any, reason: str = CHANGED) -> None:
    _show(check, None, STALE, reason)


_unpacked = lru_cache(maxsize=16)(unpack)
_outlines: dict[int, Result | None] = {}


def _outline(packed: str, fresh: bool = False) -> Result | None:
    """A result without its maps and steps; these are small enough to keep for a whole model."""
    key = hash(packed)
    if key not in _outlines:
        if len(_outlines) > 10_000:
            _outlines.clear()
        result = unpack(packed, with_maps=False) if fresh or is_intact(packed) else None
        _outlines[key] = result and replace(
            result,
            checks=tuple(replace(one, steps=()) for one in result.checks),
            chapters=(),
            tables=(),
            curves=(),
        )
    return _outlines[key]


def store(check: Any, job: Job, packed: str) -> None:
    result = _outline(packed, fresh=True)
    if result is None:
        result = job.failure("its result cannot be read back")
        packed = pack(result)
    _set(check, Result=packed, ResultKey=job.key)
    if check.Proxy:
        check.Proxy.computed |= {hash(packed)}
    _show_result(check, result)


def stored_result(check: Any) -> Result | None:
    """The last result, which may be stale."""
    packed = check.Result
    result = _unpacked(packed) if packed else None
    return result and replace(result, provisional=tuple(check.Provisional))


def distrust_stored(checks: Iterable[Any]) -> None:
    """Mark results that were only read from a file to be run again, since files can be edited."""
    for check in checks:
        if hash(check.Result) not in getattr(check.Proxy, "computed", ()):
            _set(check, ResultKey="")


def pending_job(check: Any) -> Job | None:
    """The job that a check needs. None if its result is current, or its model cannot be read."""
    try:
        reading = read(check)
    except InputError as error:
        _set(check, Case="")
        if (check.Verdict, check.Message, check.ResultKey) != ("error", str(error), ""):
            refusal = Result(check.Label, check_type(check).tag, message=str(error))
            _set(check, Result=pack(refusal), ResultKey="")
            _show_result(check, refusal)
        return None
    if math.dist(placement_data(reading.frame), placement_data(check.Frame)) > 1e-8:
        check.Frame = reading.frame
    _set(check, Case=json.dumps(reading.case), Depth=reading.depth, Repeats=list(reading.repeats))
    job = job_of(reading)
    packed = check.Result if job.key == check.ResultKey else ""
    if is_packed_for(packed, job.key) and (result := _outline(packed)):
        _show_result(check, result)
        return None
    mark_stale(check)
    return job


def refresh(check: Any, wait: bool = False) -> None:
    if on_recompute and not wait:
        on_recompute(check)
    elif job := pending_job(check):
        store(check, job, pack(job.run(), job.key))


def recompute(obj: Any) -> None:
    """FreeCAD calls this for each of our objects that it recomputes."""
    if is_check(obj):
        refresh(obj)


@contextmanager
def postponed() -> Iterator[None]:
    """Within this, a recompute rebuilds the model and only marks its checks stale."""
    global on_recompute
    usual, on_recompute = on_recompute, mark_stale
    try:
        yield
    finally:
        on_recompute = usual


def refresh_all(document: Any, checks: list[Any] | None = None, progress: Progress = silent) -> int:
    """Run, on all cores, the checks that have changed or were read from a file, and count them.

    If `progress` cancels, those that had not come in stay stale.
    """
    with postponed():
        document.recompute()
    checks = checks_in(document) if checks is None else checks
    distrust_stored(checks)
    started: list[tuple[Any, Run]] = []
    try:
        for number, check in enumerate(checks):
            if job := pending_job(check):
                started.append((check, POOL.submit(job)))
            progress(0.2 * number / len(checks), "Reading the model")
        for number, (check, run) in enumerate(started):
            state = (0.2 + 0.8 * number / len(started), check.Label)
            progress(*state)
            run.wait(lambda *_, state=state: progress(*state))
            store(check, run.job, run.packed)
    finally:
        POOL.cancel(run for _, run in started)
    recompute_readers(checks)
    return len(started)


def recompute_readers(checks: list[Any]) -> None:
    """Recompute the expressions that use results which arrived outside a recompute."""
    readers = {one for check in checks for one in readers_of(check) if "Touched" in one.State}
    for reader in readers:
        reader.recompute()


def awaits_recompute(check: Any) -> bool:
    """Whether a shape that the check depends on has been edited but not rebuilt."""
    shapes = (obj for obj in check.OutListRecursive if obj.isDerivedFrom("Part::Feature"))
    return any("Touched" in obj.State and "Invalid" not in obj.State for obj in shapes)
