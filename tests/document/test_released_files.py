"""What each release stored opens with all its inputs, and is checked anew."""

import json
import shutil

import pytest
from host import ROOT, App
from states import inputs

from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.files.case_file import read_case_file
from freecad_platecheck.files.kinds import read_case

FIXTURES = ROOT / "tests/fixtures"


def named(path):
    return f"{path.parent.name}-{path.stem}"


def holds(whole, part):
    """Whether all of `part` is in `whole`, which may have gained keys."""
    if isinstance(part, dict):
        return all(key in whole and holds(whole[key], value) for key, value in part.items())
    if isinstance(part, list):
        return len(whole) == len(part) and all(map(holds, whole, part))
    return whole == (pytest.approx(part, abs=1e-6) if isinstance(part, float) else part)


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("*/*.FCStd")), ids=named)
def test_a_released_document_opens_whole_and_is_checked_anew(path, document, tmp_path):
    stored = json.loads(path.with_suffix(".json").read_text())
    opened = App.openDocument(str(shutil.copy(path, tmp_path)))
    checks = catalogue.checks_in(opened)
    assert {check.Verdict for check in checks} == {"stale"}
    assert {obj.Name for obj in opened.Objects} == set(stored)
    for name, (label, links, values, _) in stored.items():
        obj = opened.getObject(name)
        assert (obj.Label, sorted({other.Name for other in obj.OutList})) == (label, links)
        assert not values or holds(inputs(obj), values), name
    outcome = scripting.check_all(opened)
    assert outcome["run"] == len(checks)
    assert outcome["provisional"] == []
    for check in checks:
        assert check.Verdict in ("pass", "fail", "out_of_scope"), check.Message
        assert holds(scripting.case(check), stored[check.Name][3][2]), check.Name


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("*/*.toml")), ids=named)
def test_a_released_case_file_is_read(path):
    (case,) = read_case_file(path)
    kind, model = read_case(case)
    assert (kind, model.name) == (path.stem, f"Stored {path.stem} check")
