"""A result is provisional on supplied loads and supports, and says what it does not cover."""

import csv
import json

import pytest
from english import visible_text
from host import App, Part, feature

from freecad_platecheck import cli, scripting
from freecad_platecheck.presentation.summary import VERDICT_COLOURS


def box(document, *sizes, name="Plate"):
    made = document.addObject("Part::Box", name)
    made.Length, made.Width, made.Height = sizes
    return made


def new_check(document, kind):
    if kind == "section":
        sketch = scripting.add_profile(document, "C")
        return scripting.add_check(kind, sketch, M_y=1e6)
    if kind == "sheeting":
        return scripting.add_check(kind, scripting.add_profile(document, "trapezoid"))
    return scripting.add_check(kind, box(document, 1500, 1000, 100 if kind == "laminate" else 20))


@pytest.mark.parametrize(
    ("kind", "names"),
    [
        ("steel_plate", ["Support", "Variable load"]),
        ("laminate", ["Support", "Variable load"]),
        ("panel", ["Edge supports", "Edge stresses"]),
        ("sheeting", ["Spans and supports", "Variable load"]),
        ("section", []),  # all its forces are typed, and a sketch is no member
    ],
)
def test_what_we_supplied_is_provisional_until_it_is_confirmed(document, kind, names):
    check = new_check(document, kind)
    result = scripting.result(check)
    assert result["provisional"] == check.Provisional == names
    assert result["verdict"] == check.Verdict in ("pass", "fail")
    assert scripting.check_all(document)["provisional"] == ([check] if names else [])
    scripting.confirm(check)
    outcome = scripting.check_all(document)
    assert (outcome["provisional"], outcome["run"]) == ([], 0)
    assert scripting.result(check) == result | {"provisional": []}


def test_the_forks_of_a_member_that_was_read_from_a_solid_are_provisional(document):
    sketch = scripting.add_profile(document, "C")
    member = document.addObject("Part::Extrusion", "Purlin")
    member.Base, member.DirMode, member.LengthFwd = sketch, "Normal", 2000
    check = scripting.add_check("section", member, M_y=1e6)
    assert scripting.result(check)["provisional"] == ["Supports of the member"]
    scripting.update(check, Restrained=True)
    assert scripting.result(check)["provisional"] == []


def test_an_edit_confirms_that_one_object_and_undo_takes_it_back(document):
    document.UndoMode = 1
    check = new_check(document, "steel_plate")
    document.openTransaction()
    check.Loads[1].Pressure = "5 kPa"
    document.commitTransaction()
    assert scripting.result(check)["provisional"] == ["Support"]
    document.undo()
    assert scripting.result(check)["provisional"] == ["Support", "Variable load"]
    scripting.update(check, Grade="S355")
    scripting.update(check.Supports[0], Type="simple")  # the same value, but now it is meant
    assert scripting.result(check)["provisional"] == ["Variable load"]


def test_a_case_file_is_the_users_own(document):
    case = scripting.case(new_check(document, "steel_plate"))
    (check,) = scripting.import_case(document, case)
    assert scripting.result(check)["provisional"] == []


def test_the_report_the_table_and_the_command_line_say_both(document, tmp_path, capsys):
    check = new_check(document, "steel_plate")
    scripting.write_report(document, tmp_path / "job.html", sections=())
    markup = (tmp_path / "job.html").read_text()
    text = visible_text(markup).replace("\N{NO-BREAK SPACE}", " ")
    assert VERDICT_COLOURS["pass"] not in markup
    assert "Provisional pass" in text
    assert text.count("not confirmed: Support, Variable load.") == 2
    assert text.count("Not checked: deflection") == 2
    scripting.export_table(document, tmp_path / "job.csv")
    (row,) = csv.DictReader((tmp_path / "job.csv").read_text("utf-8-sig").splitlines())
    assert row["Verdict"] == "Provisional pass"
    assert "deflection" in row["Not checked"]
    document.saveAs(str(tmp_path / "job.FCStd"))
    assert cli.main(["check", str(tmp_path / "job.FCStd")]) == 0
    lines = capsys.readouterr().out.splitlines()
    assert lines[0].startswith("Plate check: Provisional pass")
    assert lines[2].startswith("  Not checked: deflection")
    cli.main(["check", str(tmp_path / "job.FCStd"), "--json"])
    assert json.loads(capsys.readouterr().out)[0]["provisional"] == check.Provisional


def test_a_model_with_an_unchecked_plate_is_incomplete(document, tmp_path):
    scripting.confirm(new_check(document, "steel_plate"))
    wall = box(document, 1500, 10, 1000, name="Wall")
    wall.Placement.Base = App.Vector(0, -10, 0)
    outcome = scripting.check_all(document)
    assert outcome["verdict"] == "pass"
    assert [part.partition(":")[0] for part in outcome["uncovered"]] == ["Wall"]
    scripting.write_report(document, tmp_path / "job.html", sections=())
    assert "Incomplete" in (tmp_path / "job.html").read_text()
    wall.Visibility = False
    assert scripting.check_all(document)["uncovered"] == []


def test_reactions_reach_the_tables_and_the_report_with_uplift_marked(document, tmp_path):
    """A strip with an overhang as long as its span and 1 kN at the tip: +2 kN and -1 kN."""
    supports = [{"on": "x_min"}, {"on": {"line": [[500, 0], [500, 300]]}}]
    case = {"kind": "steel_plate", "outline": {"rectangle": [1000, 300]}, "thickness": 20}
    case |= {"material": "S355", "supports": supports}
    case["loads"] = [{"line_load": 1000 / 300, "line": [[1000, 0], [1000, 300]]}]
    (check,) = scripting.import_case(document, case)
    scripting.export_table(check, tmp_path / "r.csv", "Support reactions, ultimate")
    rows = list(csv.DictReader((tmp_path / "r.csv").read_text("utf-8-sig").splitlines()))
    assert [float(row["Least [N]"]) for row in rows] == pytest.approx([-1000, 2000], rel=1e-3)
    assert rows[0]["Remark"] == "Uplift" != rows[1]["Remark"]
    scripting.write_report(check, tmp_path / "job.html", sections=["reactions"])
    text = visible_text((tmp_path / "job.html").read_text())
    assert "Uplift" in text
    assert f"Greatest reaction along {rows[1]['Name']}" in text


def test_a_pass_with_less_reserve_than_a_rebate_takes_is_out_of_scope(document):
    """A rebate of 16 × 5 mm in 400 × 10 takes 16 / 400 · (1 - 0.5²) = 3 % of W."""
    plate = feature(document, Part.makeBox(1000, 400, 10).cut(Part.makeBox(1000, 16, 5)))
    check = scripting.add_check("steel_plate", plate, Analysis="LA")
    scripting.update(check.Supports[0], On="x_min")
    scripting.add_support(check, On="x_max")
    deflection = scripting.result(check)["values"]["w_max"]
    scripting.update(check, DeflectionLimit=deflection)
    limit = deflection * scripting.result(check)["utilisation"]
    for ratio, verdict in ((0.96, "pass"), (0.98, "out_of_scope"), (1.01, "fail")):
        scripting.update(check, DeflectionLimit=limit / ratio)
        assert scripting.result(check)["verdict"] == verdict


def test_a_floor_that_is_picked_from_below_is_still_loaded_from_above(document):
    check = scripting.add_check("steel_plate", box(document, 1000, 1000, 10), "Face5")
    assert scripting.result(check)["reactions"][0]["least"] > 0
