"""Runs the reference cases of the tests, and writes docs/verification.md."""

import re
import sys
from collections import Counter, defaultdict
from pathlib import Path
from statistics import median
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
if not __package__:  # not when a document imports it
    sys.path[:0] = [str(ROOT), str(ROOT / "tests/support")]

from references import (  # noqa: E402
    EVIDENCE,
    found_in,
    holds,
    reference_sets,
    rule_sources,
    rules,
    stored,
    tolerance,
)
from sweep import JUMP, METHODS  # noqa: E402

from freecad_platecheck import check  # noqa: E402
from freecad_platecheck.engine.steps import rounded  # noqa: E402
from freecad_platecheck.presentation.summary import kind_title  # noqa: E402

Row = dict[str, Any]

INTRODUCTION = """# Verification

No engineer has reviewed PlateCheck. This page shows what has been compared with what, and claims
no more. All {count} cases run with the tests.

| Evidence | Means | Cases |
|---|---|---|
| Published or measured | A printed result or a test, often quoted at second hand | {published} |
| Another program | The result of a program or calculation by other people | {program} |
| Our own second calculation | Made by a language model apart from PlateCheck's code: closed \
forms, series, or the standard's rules again. It finds slips in the code, but may share a \
misreading. Most of these programs are not kept | {own} |

| Command | Renews |
|---|---|
| `python3 scripts/collapse_panels.py` | The collapse loads by CalculiX, in about an hour |
| `python3 scripts/sweep.py` | The two sweeps |
| `python3 scripts/confirm_rules.py` | Which equations the cases confirm |
| `python3 scripts/verification_page.py` | This page |
"""
DESIGNS = """
## Ordinary designs

Seeded designs within the limits of the standards, with the settings of a new check
(`tests/support/ordinary_designs.py`). Each is checked again 1 % thicker; a jump is a change of
its utilisation by more than {jump:.0%}.

| Kind | Designs | Pass | Fail | Out of scope | Error | No verdict | Change | Jumps |
|---|---|---|---|---|---|---|---|---|
"""
PANELS = """
## Stiffened panels against GMNIA

The compression at which {count} seeded panels stop passing, over their collapse load in CalculiX
2.20. They have one to four flats, angles, tees or troughs, from very light to heavy. The model has
S8R shells over two half bays, long edges that are free to pull in, ideal plasticity, and the
imperfections of EN 1993-1-5, C.5, with the bow and the local buckles leading in turn. It has no
residual stresses beyond those equivalent imperfections. One weight in our check of
[light stiffeners](stiffened_flanges.md) was chosen against such analyses, some of these among them.
All panels are in even compression; none has a stress gradient, shear or a free edge.

| Method | Least | Median | Greatest |
|---|---|---|---|
"""
RULES = """
## Rules

An equation is confirmed by a case only if changing its result by 30 % breaks an expected value of
that case. The three columns of numbers count a rule's equations by the strongest such evidence;
**None** counts those that the cases evaluate without depending on them. A rule with no numbers
takes part in no case below, though other tests may cover it. Where one of our own rules was fitted
to the cases that confirm it, they show only that the code reproduces the fit.

**Written from** is *text* if the rule was compared with the text of its source, *second hand* if
with a program or a page that quotes it, and *mechanics* if it is our own rule. **Memory** marks a
rule that could be compared with none of these; results and reports name those that they use.

| Rule | Published | Program | Own | None | Written from | Compared with |
|---|---|---|---|---|---|---|
"""
CASES = """
## Cases

A row stands for the cases of one source, and shows the value that comes closest to its tolerance.
Units are N, mm and MPa; a value near zero has its difference in those. Where a printed table is too
coarse or wrong, the reference is its converged value, and each kind's page says how they differ.
"""
BASES = {"text": "Text", "program": "Second hand", "own": "Mechanics"}


def line(*cells: Any) -> str:
    return "| " + " | ".join(str(cell).replace("|", "/") for cell in cells) + " |\n"


def closest_to_its_limit(pairs: list[tuple[Row, Row]]) -> tuple[str, ...]:
    compared = []
    for row, result in pairs:
        for expected in row["expect"]:
            found = found_in(result, expected)
            if not holds(result, expected):
                sys.exit(f"{row['id']}: {expected['path']} is {found}.")
            if (value := expected.get("value")) is None:
                continue
            allowed = tolerance(expected)
            small = allowed > (0.02 + expected.get("rel", 0)) * abs(value) or not value
            change = f"{found - value:+.2g}" if small else f"{100 * (found / value - 1):+.2f} %"
            name = f"{row['id']}: `{expected['path'].split('.')[-1]}`"
            numbers = (rounded(value), rounded(round(found, 9)), change)
            compared.append((abs(found - value) / (allowed or 1), name, *numbers))
    return max(compared)[1:] if compared else ("the verdict, or a bound", "", "", "")


def cases_table(kind: str, pairs: list[tuple[Row, Row]]) -> str:
    by_source = defaultdict(list)
    for row, result in pairs:
        by_source[row["evidence"], row["source"]].append((row, result))
    text = f"\n### {kind_title(kind)}\n\n"
    text += line("Source", "Evidence", "Cases", "Value", "Reference", "Ours", "Difference")
    text += "|---" * 7 + "|\n"
    for evidence, source in sorted(by_source, key=lambda key: list(EVIDENCE).index(key[0])):
        its = by_source[evidence, source]
        text += line(source, evidence.capitalize(), len(its), *closest_to_its_limit(its))
    return text


def designs_table() -> str:
    text = DESIGNS.format(jump=JUMP)
    for row in stored("swept_designs"):
        counts = [row[verdict] for verdict in ("pass", "fail", "out_of_scope", "error")]
        share = f"{sum(counts[2:]) / sum(counts):.0%}"
        change = f"{row['least_change']:+.1%} to {row['greatest_change']:+.1%}"
        text += line(kind_title(row["kind"]), sum(counts), *counts, share, change, row["jumps"])
    return text


def panels_table() -> str:
    rows = stored("swept_panels")
    text = PANELS.format(count=len(rows))
    for method in METHODS:
        ratios = [row[method] for row in rows]
        text += line(f"`{method}`", *(f"{pick(ratios):.2f}" for pick in (min, median, max)))
    return text


def rules_table() -> str:
    confirmed = defaultdict[str, Counter[str | None]](Counter)
    for equation in stored("confirmed_equations"):
        confirmed[equation["clause"]][equation["evidence"]] += 1
    from_memory, sources, text = rules(), rule_sources(), RULES
    numbered = sorted(from_memory, key=lambda s: re.sub(r"\d+", lambda n: n[0].zfill(4), s))
    for rule in numbered:
        entries = sources.get(rule, [])
        basis = next((words for key, words in BASES.items() if key in bases(entries)), "")
        text += line(
            rule,
            *(confirmed[rule][evidence] or "" for evidence in (*EVIDENCE, None)),
            "**Memory**" if from_memory[rule] else basis,
            "; ".join(dict.fromkeys(entry["compared_with"] for entry in entries)),
        )
    return text


def bases(entries: list[Row]) -> set[str]:
    return {entry["basis"] for entry in entries}


def main() -> None:
    rows = [row for rows in reference_sets().values() for row in rows]
    by_kind = defaultdict(list)
    for row in rows:
        by_kind[row["case"]["kind"]].append((row, check(row["case"])))
    counts = Counter(row["evidence"] for row in rows)
    page = INTRODUCTION.format(count=len(rows), **counts)
    page += designs_table() + panels_table() + rules_table() + CASES
    page += "".join(cases_table(kind, pairs) for kind, pairs in sorted(by_kind.items()))
    (ROOT / "docs" / "verification.md").write_text(page, encoding="utf-8")


if __name__ == "__main__":
    main()
