"""The reference cases of tests/verification/data, and the rules that the source names."""

import ast
import json
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
DATA = ROOT / "tests" / "verification" / "data"
EVIDENCE = {
    "published": "Published or measured",
    "program": "Another program",
    "own": "Our own second calculation",
}
"""Where the expected values of a case come from, the strongest first."""


def reference_sets():
    """Each row has a case, what to expect of its result, the source of that and its evidence."""
    return {
        file.stem: list(map(json.loads, file.read_text(encoding="utf-8").splitlines()))
        for file in sorted(DATA.glob("*.jsonl"))
    }


def found_in(result, expected):
    """None if the result lacks it."""
    found = result
    try:
        for key in expected["path"].split("."):
            found = found[int(key) if key.isdigit() else key]
    except (LookupError, TypeError):
        return None
    return abs(found) if expected.get("magnitude") else found


def tolerance(expected):
    return max(expected.get("abs", 0), expected.get("rel", 0) * abs(expected["value"]))


def holds(result, expected):
    found = found_in(result, expected)
    if found is None:
        return False
    if "one_of" in expected:
        return found in expected["one_of"]
    if "has" in expected:
        return expected["has"] in [item["id"] for item in found]
    if "below" in expected:
        return found < expected["below"]
    return abs(found - expected["value"]) <= tolerance(expected)


def rules():
    """Each clause that the engine names, and whether any of it is marked as from memory."""
    found = {}
    for file in (ROOT / "freecad_platecheck" / "engine").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "Clause":
                name, *marks = (*node.args, *(word.value for word in node.keywords))
                if isinstance(name, ast.Constant) and name.value not in ("input", "analysis"):
                    confirmed = all(getattr(mark, "value", False) is True for mark in marks)
                    found[name.value] = found.get(name.value, False) or not confirmed
    return found


def rule_sources():
    """What each rule was compared with: {clause: [{basis, compared_with}, ...]}."""
    sources = {}
    for file in sorted(DATA.glob("rule_sources/*.json")):
        for entry in json.loads(file.read_text(encoding="utf-8")):
            sources.setdefault(entry["clause"], []).append(entry)
    return sources


def stored(name):
    return json.loads((DATA / f"{name}.json").read_text(encoding="utf-8"))


def store(name, rows):
    """A list, with one row on each line."""
    lines = ",\n".join(json.dumps(row, ensure_ascii=False) for row in rows)
    (DATA / f"{name}.json").write_text(f"[\n{lines}\n]\n", encoding="utf-8")
