"""A result in words, for the terminal and for labels."""

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from ..engine.language import DECIMAL_POINTS, current_language, tr
from ..engine.model.shapes.curves import place
from ..engine.result import Check, Result, Table
from ..engine.steps import rounded
from ..files.kinds import KINDS
from .display_units import METRIC, DisplayUnits
from .reaction_tables import reaction_range, reaction_tables

VERDICTS = {
    "pass": "Pass",
    "fail": "Fail",
    "out_of_scope": "Out of scope",
    "error": "Error",
    "stale": "Stale",
    "provisional_pass": "Provisional pass",
    "provisional_fail": "Provisional fail",
    "incomplete": "Incomplete",
}
"""The engine gives the first four. The others are standings, which only people are shown.

A check of a document is stale while its result is that of an older model. A model is incomplete
if all its checks pass but some part has none.
"""
SEVERITY = (
    "pass",
    "incomplete",
    "provisional_pass",
    "out_of_scope",
    "stale",
    "error",
    "provisional_fail",
    "fail",
)
AMBER = "#b06400"
VERDICT_COLOURS = dict.fromkeys(SEVERITY, "#5f5f5f") | {
    "pass": "#146e5a",
    "fail": "#be0023",
    "error": "#6e3c8c",
    "provisional_pass": AMBER,
    "provisional_fail": AMBER,
}


def kind_title(kind: str) -> str:
    return tr(KINDS[kind].title if kind in KINDS else kind)


def standing(verdict: str, provisional: Collection[str]) -> str:
    return f"provisional_{verdict}" if provisional and verdict in ("pass", "fail") else verdict


def standing_of(result: Result) -> str:
    return standing(result.verdict, result.provisional)


def worst_verdict(verdicts: Collection[str], uncovered: Collection[Any] = ()) -> str:
    worst = max(verdicts, key=SEVERITY.index, default="out_of_scope")
    return "incomplete" if uncovered and worst == "pass" else worst


def listed(titles: Iterable[str]) -> str:
    return ", ".join(map(tr, dict.fromkeys(titles)))


def reservations(not_checked: Collection[str], provisional: Collection[str]) -> list[str]:
    """The sentences that stand beside a verdict."""
    sentences = []
    if provisional:
        text = tr("Supplied by PlateCheck, and not confirmed: {names}.")
        sentences.append(text.format(names=", ".join(provisional)))
    if not_checked:
        sentences.append(tr("Not checked: {modes}.").format(modes=listed(not_checked)))
    return sentences


def reservations_of(result: Result) -> list[str]:
    return reservations([mode.title for mode in result.not_checked], result.provisional)


def tally(counts: Mapping[Any, int]) -> str:
    """How many checks have each verdict."""
    texts = {
        "pass": tr("{count} passed"),
        "fail": tr("{count} failed"),
        "provisional_pass": tr("{count} passed provisionally"),
        "provisional_fail": tr("{count} failed provisionally"),
        "out_of_scope": tr("{count} out of scope"),
        "error": tr("{count} in error"),
        "stale": tr("{count} stale"),
    }
    parts = [text.format(count=counts[key]) for key, text in texts.items() if counts.get(key)]
    total = sum(counts.values())
    whole = tr("{count} checks: {parts}") if total != 1 else tr("1 check: {parts}")
    return whole.format(count=total, parts=", ".join(parts) or "–")


def ratio(utilisation: float) -> str:
    """A utilisation with two decimals. A failing one is never rounded down to 1.00."""
    return f"{max(utilisation, 1.01) if utilisation > 1 else utilisation:.2f}"


def rated(verdict: str, utilisation: float, cause: str) -> str:
    text = tr("{verdict}: utilisation {ratio}, {cause}")
    number = ratio(utilisation).replace(".", DECIMAL_POINTS[current_language()])
    return text.format(verdict=verdict, ratio=number, cause=cause)


def headline(result: Result) -> str:
    verdict, governing = tr(VERDICTS[standing_of(result)]), result.governing
    if governing is None or result.verdict not in ("pass", "fail"):
        return verdict
    return rated(verdict, governing.utilisation, tr(governing.title).lower())


def comparison(check: Check) -> str:
    return f"{rounded(check.demand)} / {rounded(check.resistance)} {check.unit}".strip()


def verdict_within(result: Result, check: Check) -> str:
    """Outside the scope of the rules, only a failure that is valid by itself counts."""
    if check in result.failures:
        return standing("fail", result.provisional)
    return "out_of_scope" if result.limits else standing("pass", result.provisional)


def verifications_table(result: Result, units: DisplayUnits) -> Table:
    def row(check: Check) -> tuple[str | float, ...]:
        unit, size = units.convert(check.unit)
        numbers = (check.demand / size, check.resistance / size, unit, check.utilisation)
        verdict = VERDICTS[verdict_within(result, check)]
        return (check.title, *numbers, verdict, check.combination, check.clause)

    columns = (
        "Verification",
        "Demand",
        "Limit",
        "Unit",
        "Ratio",
        "Verdict",
        "Combination",
        "Clause",
    )
    return Table("Verifications", columns, tuple(map(row, result.checks)))


def failure_modes_table(result: Result) -> Table:
    words = {"checked": "Checked", "not_checked": "Not checked", "not_applicable": "Does not apply"}
    order = ("not_checked", "checked", "not_applicable")
    modes = sorted(result.failure_modes, key=lambda mode: order.index(mode.status))
    rows = tuple((mode.title, words[mode.status], mode.reason) for mode in modes)
    return Table("Ways to fail", ("Way to fail", "State", "Reason"), rows)


def tables_of(result: Result) -> list[Table]:
    """The tables that every kind has, followed by those of the result's own kind."""
    common = (failure_modes_table(result), *reaction_tables(result.reactions))
    return [*(table for table in common if table.rows), *result.tables]


def summary(result: Result) -> str:
    lines = [f"{result.name or 'Case'}: {headline(result)}"]
    lines += [f"  {reason}" for reason in (result.message, *result.limits) if reason]
    lines += [f"  {sentence}" for sentence in reservations_of(result)]
    rows = [("Check", "Demand / resistance", "Ratio", "Combination", "At", "Clause")]
    for check in result.checks:
        at = place(check.at) if check.at else ""
        numbers = (comparison(check), ratio(check.utilisation))
        rows.append((check.title, *numbers, check.combination, at, check.clause))
    if result.checks:
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        lines += ["  " + "  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
    lines += [
        f"  Reaction at {one.name}: {reaction_range(one, METRIC)}" for one in result.reactions
    ]
    values = [f"{key} = {rounded(value)}" for key, value in result.values.items()]
    lines += ["  " + ", ".join(values[start : start + 5]) for start in range(0, len(values), 5)]
    for number, probe in enumerate(result.probes, 1):
        readings = ", ".join(f"{key} = {rounded(value)}" for key, value in probe.items() if value)
        lines.append(f"  Probe {number}: {readings}")
    lines += [f"  Warning: {warning}" for warning in result.warnings]
    if result.unconfirmed:
        lines.append("  Rules written from memory: " + "; ".join(result.unconfirmed))
    return "\n".join(lines)
