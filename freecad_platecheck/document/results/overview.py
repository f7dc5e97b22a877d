"""Tables across all the checks of a document, from their properties."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from ...engine.language import tr
from ...engine.result import Table
from ...presentation import summary
from .. import catalogue
from . import runs
from .coverage import uncovered_beside, uncovered_in_document

COLUMNS = (
    "Check",
    "Kind",
    "Verdict",
    "Ratio",
    "Governed by",
    "Combination",
    "Remark",
    "Not checked",
)


def _verdict_of(check: Any) -> str:
    return check.Verdict if check.Verdict in summary.SEVERITY else runs.STALE


def standing_of(check: Any) -> str:
    return summary.standing(_verdict_of(check), check.Provisional)


def remarks_on(check: Any) -> list[str]:
    """The remarks that are shown beside the verdict of a check."""
    reservations = summary.reservations(check.NotChecked, check.Provisional)
    return [tr(check.Message), *reservations] if check.Message else reservations


def not_checked_in(checks: Sequence[Any]) -> list[str]:
    return list(dict.fromkeys(title for check in checks for title in check.NotChecked))


def uncovered_by(checks: Sequence[Any], document: Any = None) -> list[str]:
    """The visible parts that have no check.

    Given all the checks of a document, the whole document is searched; otherwise only their
    structures.
    """
    document = document or (checks[0].Document if checks else None)
    if document is None or len(checks) < len(catalogue.checks_in(document)):
        return uncovered_beside(checks)
    return list(map(str, uncovered_in_document(document)))


def _ratio_of(check: Any) -> float | None:
    return check.Utilisation if check.Verdict in ("pass", "fail") else None


def row_of(check: Any) -> tuple[Any, ...]:
    return (
        check.Label,
        summary.kind_title(catalogue.check_type(check).tag),
        summary.VERDICTS[standing_of(check)],
        _ratio_of(check),
        check.Governing,
        check.GoverningCombination,
        check.Message,
        summary.listed(check.NotChecked),
    )


def severity(check: Any) -> tuple[int, float]:
    """A sort key: the verdict first, then the utilisation. Being provisional does not count."""
    return summary.SEVERITY.index(_verdict_of(check)), _ratio_of(check) or 0


def in_words(checks: Sequence[Any]) -> str:
    """How many checks have each verdict, and how much they leave out."""
    text = f"{summary.tally(Counter(map(standing_of, checks)))}."
    if uncovered := len(uncovered_by(checks)):
        text += tr(f" Parts without a check: {uncovered}.")
    return text


def summary_table(checks: Sequence[Any], uncovered: Sequence[str] = ()) -> Table:
    """A row for each check, and then one for each uncovered part."""
    parts = (part.partition(": ") for part in uncovered)
    rows = [(name, "", "No check", None, "", "", reason, "") for name, _, reason in parts]
    return Table("All checks", COLUMNS, (*map(row_of, checks), *rows))


def whole_summary(checks: Sequence[Any]) -> Table:
    return summary_table(checks, uncovered_by(checks))


def tables(document: Any) -> list[Table]:
    checks = catalogue.checks_in(document)
    by_layup: dict[Any, list[Any]] = {}
    for check in (check for check in checks if getattr(check, "Layup", None)):
        by_layup.setdefault(check.Layup, []).append(check)
    worst = tuple(
        (layup.Label, *row_of(max(users, key=severity))) for layup, users in by_layup.items()
    )
    by_layups = Table("Greatest ratio by layup", ("Layup", *COLUMNS), worst)
    return [whole_summary(checks), by_layups] if worst else [whole_summary(checks)]
