"""Check all, key results, tables and the report, without a GUI."""

import math

import pytest
from host import ROOT, App, Part, box, feature, reopened
from structures import fused, girder

import freecad_platecheck
from freecad_platecheck import scripting
from freecad_platecheck.cli import main
from freecad_platecheck.document.results import runs
from freecad_platecheck.document.tools import reporting
from freecad_platecheck.engine.errors import CancelledError
from freecad_platecheck.report.parts_list import parts_of

NAMES = ["=1+1", "<b>bold</b>", "12", "3 mm", "'quoted", "MPa", "pi", "nan", "=<<a \\ é"]


def plates(document, count=2):
    boxes = [box(document, 1000 + 100 * number) for number in range(count)]
    return [scripting.add_check("steel_plate", one) for one in boxes]


def test_all_five_kinds_are_checked_and_then_only_what_changed(document):
    names = ("tank_wall", "girder_web", "clt_floor", "c_purlin", "perforated_sheet")
    paths = [ROOT / f"Resources/examples/{name}.toml" for name in names]
    checks = [scripting.import_case(document, path)[0] for path in paths]
    outcome = scripting.check_all(document)
    assert (outcome["run"], outcome["checks"]) == (5, checks)
    expected = [freecad_platecheck.check(scripting.case(check))["utilisation"] for check in checks]
    assert [check.Utilisation for check in checks] == pytest.approx(expected)
    assert scripting.check_all(document)["run"] == 0
    scripting.update(checks[0], DeflectionLimit=0.5)
    outcome = scripting.check_all(document)
    assert (outcome["run"], outcome["verdict"]) == (1, "fail")
    assert outcome["utilisation"] == checks[0].Utilisation > 10


def test_one_broken_check_keeps_the_whole_from_passing(document):
    first, second = plates(document)
    document.removeObject(first.Source[0].Name)
    assert scripting.check_all(document)["verdict"] == "error"
    assert second.Verdict == "pass"


def test_what_is_cancelled_stays_stale_and_gives_no_report(document):
    checks = plates(document)

    def cancel(share, stage):
        raise CancelledError

    with pytest.raises(CancelledError):
        scripting.check_all(document, cancel)
    assert [check.Verdict for check in checks] == ["stale"] * 2
    with pytest.raises(scripting.InputError, match="no current result"):
        reporting.subject_of(checks[1])


def test_expressions_follow_key_results_with_their_units(document, tmp_path):
    (check,) = plates(document, 1)
    sheet, gap = document.addObject("Spreadsheet::Sheet", "Sheet"), box(document, name="Gap")
    sheet.set("A1", f"={check.Name}.sigma_eq_max / (1 MPa)")
    gap.setExpression("Height", f"{check.Name}.w_max * 2")
    for thickness in (10, 15):
        document.Plate.Height = thickness
        scripting.check_all(document)
        values = scripting.result(check)["values"]
        assert float(sheet.A1) == pytest.approx(values["sigma_eq_max"])
        assert gap.Shape.BoundBox.ZLength == pytest.approx(2 * values["w_max"])
    assert check.Governing == "Plastic limit"
    assert math.isnan(check.alpha_cr)
    check = reopened(document, tmp_path).SteelPlate
    assert check.w_max.Value == pytest.approx(values["w_max"])
    runs.mark_stale(check)
    assert math.isnan(check.w_max.Value)


def test_a_spreadsheet_holds_names_as_text_and_ratios_as_numbers(document, tmp_path):
    checks = plates(document, len(NAMES))
    for check, name in zip(checks, NAMES, strict=True):
        check.Label = name
    name, ratio = scripting.export_table(document).Name, checks[0].Utilisation
    document = reopened(document, tmp_path)
    document.recompute()
    sheet = document.getObject(name)
    assert [sheet.get(f"A{row}") for row in range(2, 2 + len(NAMES))] == NAMES
    assert sheet.get("D2") == pytest.approx(ratio)


def test_a_table_of_one_check_is_saved_by_its_title(document, tmp_path):
    (check,) = plates(document, 1)
    scripting.export_table(check, tmp_path / "t.csv", "Verifications", decimal_point=",")
    assert ";235;MPa;" in (tmp_path / "t.csv").read_text(encoding="utf-8-sig")
    with pytest.raises(scripting.InputError, match="it has: Verifications"):
        scripting.export_table(check, title="Verification")


def test_a_report_is_of_the_model_as_it_is_now(document, tmp_path):
    first, _ = plates(document)
    scripting.check_all(document)
    document.Plate.Height = 13
    scripting.write_report(first, tmp_path / "r.html", ["inputs"], client="Harbour")
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "13&nbsp;mm" in html
    assert "Harbour" in html
    assert "1 check: 1 passed" in html


def test_the_command_line_takes_the_header_and_the_places_from_a_document(document, tmp_path):
    plates(document)
    document.Plate001.Placement.Base = App.Vector(2000, 0, 0)
    reporting.keep_header(document, {"number": "J-204", "date": "1999-01-01"})
    document.saveAs(str(tmp_path / "job.FCStd"))
    assert main(["check", str(tmp_path / "job.FCStd"), "--report", str(tmp_path / "r.html")]) == 0
    html = (tmp_path / "r.html").read_text(encoding="utf-8")
    assert "J-204" in html
    assert "1999" not in html.split("<svg")[0]
    assert "Utilisation of the checked parts" in html


def test_the_report_of_a_structure_names_what_is_unchecked_and_weighs_each_part_once(
    document, tmp_path
):
    solids = girder([100, 2000, 4000, 5900])
    feature(document, fused(solids), "Girder")
    feature(document, Part.makeSphere(100, App.Vector(0, 2000, 0)), "Ball")
    structure = scripting.find_panels(document)
    scripting.write_report(document, tmp_path / "r.html", ["parts"])
    assert "Ball" in (tmp_path / "r.html").read_text(encoding="utf-8").split("Basis")[0]
    parts = [parts_of(reporting.subject_of(check)) for check in scripting.panels(structure)]
    volume = sum(part.volume * count for found in parts for part, count in found.items())
    # The end stiffeners have no check.
    assert 0.9 < volume / fused(solids).Volume <= 1.01
