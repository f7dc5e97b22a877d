"""A result as plain data, and back."""

from dataclasses import asdict
from typing import Any

from ..engine.result import Chapter, Check, Curve, FailureMode, Reaction, Result, Table
from ..engine.steps import Step
from .case_file import FORMAT


def result_to_data(result: Result) -> dict[str, Any]:
    """A result as plain data, without its maps."""
    data = {
        "format": FORMAT,
        "name": result.name,
        "kind": result.kind,
        "verdict": result.verdict,
        "utilisation": result.utilisation,
        "provisional": list(result.provisional),
        "not_checked": [
            {"id": mode.id, "title": mode.title, "reason": mode.reason}
            for mode in result.not_checked
        ],
        "failure_modes": [asdict(mode) for mode in result.failure_modes],
        "reactions": [
            {"greatest": one.greatest, "least": one.least} | asdict(one) for one in result.reactions
        ],
        "checks": [asdict(check) | {"utilisation": check.utilisation} for check in result.checks],
        "values": dict(result.values),
        "probes": [dict(probe) for probe in result.probes],
        "warnings": list(result.warnings),
        "limits": list(result.limits),
        "assumptions": list(result.assumptions),
        "unconfirmed": list(result.unconfirmed),
        "chapters": [asdict(chapter) for chapter in result.chapters],
        "tables": [asdict(table) for table in result.tables],
        "curves": [asdict(curve) for curve in result.curves],
    }
    return data | {"message": result.message} if result.message else data


def _steps(data: dict[str, Any]) -> tuple[Step, ...]:
    return tuple(Step(**step) for step in data["steps"])


def _check(data: dict[str, Any]) -> Check:
    plain = ("id", "title", "clause", "demand", "resistance", "unit", "combination")
    at = tuple(data["at"]) if data["at"] else None
    valid = data.get("valid", False)  # older results lack the key
    return Check(**{key: data[key] for key in plain}, at=at, steps=_steps(data), valid=valid)


def _reaction(data: dict[str, Any]) -> Reaction:
    return Reaction(
        data["name"],
        data["totals"],
        tuple(data["ultimate"]),
        data["unit"],
        tuple(map(tuple, data["places"])),
        tuple(data["greatest_along"]),
        tuple(data["least_along"]),
        {name: tuple(force) for name, force in data["in_plane"].items()},
        data["named_by_user"],
    )


def result_from_data(data: dict[str, Any]) -> Result:
    return Result(
        data["name"],
        data["kind"],
        tuple(map(_check, data["checks"])),
        data["values"],
        tuple(data["probes"]),
        tuple(data["warnings"]),
        tuple(data["limits"]),
        tuple(data["assumptions"]),
        tuple(Chapter(chapter["title"], _steps(chapter)) for chapter in data["chapters"]),
        tuple(
            Table(table["title"], tuple(table["columns"]), tuple(map(tuple, table["rows"])))
            for table in data["tables"]
        ),
        message=data.get("message", ""),
        curves=tuple(Curve(**curve) for curve in data["curves"]),
        failure_modes=tuple(FailureMode(**mode) for mode in data.get("failure_modes", ())),
        reactions=tuple(map(_reaction, data.get("reactions", ()))),
        provisional=tuple(data.get("provisional", ())),
    )
