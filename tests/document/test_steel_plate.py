import json
import math

import pytest
from host import ROOT, App, box, reopened
from plates import plate

import freecad_platecheck
from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.document.results import runs
from freecad_platecheck.files.kinds import check_case

# ENV 1993-1-7 Table B.1 for b/a = 1.5, converged: w = 0.08434 p a^4 / (E t^3).
W_PER_MPA = 0.08434 * 1000**4 / (210000 * 10**3)
WEIGHT = 7850 * 9.81e-9 * 10


@pytest.fixture
def check(document):
    made = scripting.add_check("steel_plate", box(document))
    document.recompute()
    return made


def test_a_recompute_gives_the_result_of_the_usual_loads(check):
    assert check.Verdict == "pass"
    expected = W_PER_MPA * (1.35 * WEIGHT + 1.5 * 0.001)
    assert scripting.result(check)["values"]["w_max"] == pytest.approx(expected, rel=0.005)


def test_turning_the_loads_over_leaves_the_weight_as_it_is(check):
    scripting.update(check, Flipped=True)
    scripting.update(check.Loads[1], Pressure="5 kN/m^2")
    expected = W_PER_MPA * (1.5 * 0.005 - 1.0 * WEIGHT)
    assert scripting.result(check)["values"]["w_max"] == pytest.approx(expected, rel=0.005)


def test_the_result_follows_the_model(document, check):
    document.Plate.Height = 3
    document.recompute()
    assert "moved from LA to GNA" in scripting.result(check)["warnings"][0]
    scripting.update(check, Analysis="LA", Edition="ENV 1999")
    document.recompute()
    assert check.Verdict == "out_of_scope"
    assert math.isnan(check.Utilisation)
    assert "3.2.3.1(4)" in check.Message


def test_a_deleted_plate_leaves_no_result(document, check):
    document.removeObject("Plate")
    document.recompute()
    assert check.Verdict == "error"
    assert runs.stored_result(check).maps is None


def test_fields_take_expressions(document, check):
    check.setExpression("DeflectionLimit", "Plate.Length / 200")
    document.recompute()
    assert scripting.case(check)["limits"] == {"deflection": 5}


def test_a_saved_document_keeps_its_result_and_its_units(document, check, tmp_path):
    scripting.update(check, Grade="custom", Density=7000, FrequencyLimit="8 Hz")
    scripting.add_load(check, Kind="line_load", LineLoad="2 kN/m", Start=[0, 700], End=[1000, 700])
    before, case, name = scripting.result(check), scripting.case(check), check.Name
    check = reopened(document, tmp_path).getObject(name)
    assert check.Loads[2].LineLoad == App.Units.Quantity("2 N/mm")
    assert scripting.case(check) == case
    assert runs.pending_job(check) is None
    assert runs.stored_result(check).maps.values("w").max() == pytest.approx(
        before["values"]["w_max"], rel=0.01
    )


def test_undo_brings_the_earlier_result_back(document, check):
    before = check.Utilisation
    document.UndoMode = 1
    document.openTransaction("Thicker")
    document.Plate.Height = 20
    document.recompute()
    document.commitTransaction()
    assert check.Utilisation < before / 2
    document.undo()
    assert check.Utilisation == before


def test_a_check_of_a_newer_format_is_left_untouched(document, check, tmp_path):
    check.Format, stored, name = 99, check.Result, check.Name
    document = reopened(document, tmp_path)
    document.Plate.Height = 20
    document.recompute()
    assert document.getObject(name).Result == stored
    assert catalogue.too_new(document) == [document.getObject(name)]


def test_one_load_case_cannot_have_two_categories(check):
    scripting.add_load(check, Category="wind")
    assert "another category" in scripting.result(check)["message"]


@pytest.mark.parametrize("values", [{"Grade": "S999"}, {"Thickness": "3 kN"}, {"Colour": 1}])
def test_bad_arguments_leave_the_document_as_it_was(document, values):
    plate = box(document)
    with pytest.raises(scripting.InputError):
        scripting.add_check("steel_plate", plate, **values)
    assert document.Objects == [plate]


EVERYTHING = {
    "kind": "steel_plate",
    "name": 'A "plate" = <b>',
    "outline": {"polygon": [[100, 0], [1100, 0, 0.3], [1100, 800], [100, 800]]},
    "holes": [{"circle": 90, "centre": [800, 400]}],
    "thickness": 14,
    "material": {"f_y": 300, "E": 200000, "density": 7800},
    "supports": [
        {"on": "x_min", "type": "elastic", "k_phi": 5e4},
        {"on": "y_min", "type": "elastic", "k_w": 40},
        {"on": {"hole": 1}, "type": "simple"},
        {"on": {"point": [1100, 800]}, "type": "elastic", "k_w": 900},
    ],
    "loads": [
        {"self_weight": True, "case": "G"},
        {"pressure": [0.01, 0], "from": [100, 0], "to": [1300, 0], "case": "Q"},
        {"force": 900, "over": {"polygon": [[200, 200], [400, 200], [300, 400]]}, "case": "W"},
        {"line_load": 1.5, "line": [[200, 600], [500, 600], [500, 800]]},
    ],
    "actions": {"G": "permanent", "Q": {"category": "snow", "psi": [1, 1, 1]}, "W": "wind"},
    "factors": {"gamma_M0": 1.1, "expression": "6.10ab", "xi": 0.9},
    "limits": {"deflection": 4, "frequency": 10},
    "probes": [{"at": [500, 300]}],
}


@pytest.mark.parametrize("given", [EVERYTHING, ROOT / "Resources/examples/tank_wall.toml"])
def test_a_case_comes_through_import_and_export_with_the_same_result(document, tmp_path, given):
    direct = freecad_platecheck.check(given)
    (check,) = scripting.import_case(document, given)
    scripting.export_case(check, tmp_path / "again.toml")
    for result in (scripting.result(check), freecad_platecheck.check(tmp_path / "again.toml")):
        assert result["verdict"] == direct["verdict"] != "error"
        assert [c["id"] for c in result["checks"]] == [c["id"] for c in direct["checks"]]
        assert result["utilisation"] == pytest.approx(direct["utilisation"], rel=0.005)
        assert result["values"]["f_1"] == pytest.approx(direct["values"]["f_1"], rel=0.001)
        assert len(result["probes"]) == len(direct["probes"])


def test_nonlinear_inputs_outlast_import_and_export(document, tmp_path):
    given = {
        "analysis": "GMNIA",
        "imperfection": {"rule": "annex_c"},
        "hardening": 2100,
        "limits": {"deformation": 30},
        "cycles": {
            "count": 20000,
            "detail_category": 80,
            "between": ["design", "unloaded"],
            "fatigue_between": ["unloaded", "design"],
        },
    }
    case = plate(loads=[{"compression_x": 50}], factors={"k": 0.9, "gamma_M1": 1.1}, **given)
    (tmp_path / "case.json").write_text(json.dumps(case))
    (check,) = scripting.import_case(document, tmp_path / "case.json")
    kept = scripting.case(check)
    assert {key: kept[key] for key in given} == given
    assert scripting.result(check)["utilisation"] == pytest.approx(check_case(case).utilisation)
