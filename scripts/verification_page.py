"""Runs the reference cases of the tests, and writes docs/verification.md."""

import json
import re
import sys
from collections import defaultdict
from pathlib import Path
from typing import Any

if not __package__:  # not when a document imports it
    sys.path.insert(0, str(Path(__file__).resolve().parents[1]))
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests" / "support"))

from references import DATA, ROOT, found_in, reference_sets, rules

from freecad_platecheck import check
from freecad_platecheck.engine.steps import rounded

Row = dict[str, Any]

TITLES = {
    "steel_linear": "Steel plates, linear",
    "steel_annex_c": "Steel plates, large deflections",
    "steel_nonlinear": "Steel plates, other nonlinear cases",
    "panel": "Panels",
    "panel_1947": "Panels of the 1947 paper",
    "laminate": "Laminates",
    "section": "Sections",
    "sheeting": "Sheeting",
}
INTRODUCTION = """# Verification

`python3 scripts/verification_page.py` writes this page from `tests/verification/data`.
All {count} cases run with the tests, at default settings. A row stands for the cases of one source,
and shows the value that comes closest to its tolerance. Units are N, mm and MPa; a value near zero
has its difference in those. Where a printed table is too coarse or wrong, the reference is its
converged value, and each kind's page says how they differ. Further tests compare with closed forms
and with CalculiX.
"""
RULES = """
## Rules

- **Yes:** it takes part in the cases above, or the tests reproduce an outside example of it.
- **Text only:** it was written from the source's text or compared with another program's formula.
- **No:** no outside example has confirmed it. Each result and report names those that it uses.

| Rule | Confirmed by an example | Compared with |
|---|---|---|
"""


def closest_to_its_limit(pairs: list[tuple[Row, Row]]) -> str:
    compared = []
    for row, result in pairs:
        for expected in (one for one in row["expect"] if "value" in one):
            found, value = found_in(result, expected), expected["value"]
            allowed = max(expected.get("abs", 0), expected.get("rel", 0) * abs(value))
            used = abs(found - value) / (allowed or 1)
            small = allowed > 0.02 * abs(value) + expected.get("rel", 0) * abs(value) or not value
            change = f"{found - value:+.2g}" if small else f"{100 * (found / value - 1):+.2f} %"
            compared.append(
                (used, row["id"], expected["path"].split(".")[-1], value, found, change)
            )
    if not compared:
        return "the verdict | | |"
    used, name, key, value, found, change = max(compared)
    if used > 1:
        sys.exit(f"{name}: {key} is {found}, not {value}.")
    return f"{name}: `{key}` | {rounded(value)} | {rounded(round(found, 9))} | {change}"


def cases_table(title: str, pairs: list[tuple[Row, Row]]) -> str:
    by_source = defaultdict(list)
    for pair in pairs:
        by_source[pair[0]["source"]].append(pair)
    lines = [f"\n## {title}\n", "| Source | Cases | Value | Reference | Ours | Difference |"]
    lines.append("|---|---|---|---|---|---|")
    lines += [f"| {s} | {len(its)} | {closest_to_its_limit(its)} |" for s, its in by_source.items()]
    return "\n".join(lines) + "\n"


def rules_table(results: list[Row]) -> str:
    parts = (part for result in results for part in (*result["checks"], *result["chapters"]))
    used = {step["clause"] for part in parts for step in part["steps"]}
    sources = defaultdict(list)
    for entry in json.loads((DATA / "rule_sources.json").read_text(encoding="utf-8")):
        sources[entry["clause"]].append(entry["compared_with"])
        used |= {entry["clause"]} if entry["outcome"] == "example agrees" else set()
    marked, lines = rules(), []
    in_order = sorted(marked | sources, key=lambda s: re.sub(r"\d+", lambda n: n[0].zfill(4), s))
    for rule in in_order:
        state = "**No**" if not marked.get(rule, True) else "Yes" if rule in used else "Text only"
        lines.append(f"| {rule} | {state} | {'; '.join(dict.fromkeys(sources[rule]))} |\n")
    return RULES + "".join(lines)


def main() -> None:
    sets = {name: [(r, check(r["case"])) for r in rows] for name, rows in reference_sets().items()}
    results = [result for pairs in sets.values() for _, result in pairs]
    page = INTRODUCTION.format(count=len(results))
    page += "".join(cases_table(TITLES.get(name, name), sets[name]) for name in TITLES | sets)
    (ROOT / "docs" / "verification.md").write_text(page + rules_table(results), encoding="utf-8")


if __name__ == "__main__":
    main()
