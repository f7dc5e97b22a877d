"""Every row of data/*.jsonl, and the page that is generated from them."""

import json
from statistics import median

import pytest
from mutation import equations_in, notices
from references import (
    EVIDENCE,
    ROOT,
    found_in,
    holds,
    reference_sets,
    rule_sources,
    rules,
    stored,
)

import freecad_platecheck

ROWS = {f"{name}: {row['id']}": row for name, rows in reference_sets().items() for row in rows}
REMEDY = "run the scripts that docs/verification.md names"


@pytest.mark.parametrize("row", ROWS.values(), ids=ROWS)
def test_reference_case(row):
    result = json.loads(json.dumps(freecad_platecheck.check(row["case"]), allow_nan=False))
    assert row["source"]
    assert row["evidence"] in EVIDENCE
    assert row["expect"]
    for expected in row["expect"]:
        found = found_in(result, expected)
        assert holds(result, expected), (found, expected, row["source"], result.get("message"))


def test_a_rule_that_is_not_from_memory_names_what_it_was_compared_with():
    sources = rule_sources()
    assert [rule for rule, memory in rules().items() if not memory and rule not in sources] == []
    bases = {entry["basis"] for entries in sources.values() for entry in entries}
    assert bases <= {"text", "program", "own"}


def test_the_verification_page_is_current():
    page = (ROOT / "docs" / "verification.md").read_text(encoding="utf-8")
    assert f"All {len(ROWS)} cases" in page, REMEDY
    lines = {line.split(" | ")[0][2:]: line for line in page.splitlines()}
    for rule, from_memory in rules().items():
        assert ("**Memory**" in lines.get(rule, "")) == from_memory, f"{rule}: {REMEDY}"
        assert rule in lines, f"{rule}: {REMEDY}"


def test_a_case_confirms_only_the_equations_that_its_expected_values_depend_on():
    row = ROWS["published: ipe300-patch-a-50"]
    resistance = ("EN 1993-1-5, 6", "F_Rd")
    assert resistance in equations_in(row["case"])
    assert notices(row, resistance)
    assert not notices(row | {"expect": [{"path": "kind", "one_of": ["panel"]}]}, resistance)


def test_the_stored_sweeps_meet_their_aims():
    for row in stored("swept_designs"):
        assert row["out_of_scope"] + row["error"] <= 0.03 * (row["pass"] + row["fail"]), row
    panels = stored("swept_panels")
    assert len(panels) == len(stored("collapsed_panels")) >= 30
    assert median(row["auto"] for row in panels) >= 0.85


@pytest.mark.parametrize("row", stored("collapsed_panels"), ids=lambda row: row["case"]["name"])
def test_no_panel_passes_7_percent_above_its_collapse_load_in_calculix(row):
    keys = {"method": "auto", "loads": [{"compression_x": 1.07 * row["collapse"]}]}
    assert freecad_platecheck.check(row["case"] | keys)["verdict"] == "fail"
