"""Named sets of national choices for steel."""

import json

import pytest

from freecad_platecheck.files.kinds import check_case, read_case
from freecad_platecheck.files.libraries import library

PLATE = {
    "kind": "steel_plate",
    "outline": {"rectangle": [1000, 1000]},
    "thickness": 20,
    "material": "S355",
    "supports": [{"on": "outline", "type": "simple"}],
    "loads": [{"pressure": 0.05, "case": "S"}],
    "actions": {"S": "snow"},
}
PANEL = {
    "kind": "panel",
    "length": 2000,
    "width": 1000,
    "thickness": 10,
    "material": "S355",
    "loads": [{"compression_x": 50}],
}
SECTION = {
    "kind": "section",
    "centre_line": [[-63, 19], [-63, 0], [0, 0], [0, 198], [63, 198], [63, 179]],
    "thickness": 2,
    "material": "S350GD",
    "restrained": True,
    "forces": [{"M_y": 1e6}],
}


def choices(result):
    chapter = next(one for one in result.chapters if one.title == "National choices")
    return {step.symbol: step for step in chapter.steps}


@pytest.mark.parametrize("name", library("steel_annexes"))
def test_every_set_reads_for_each_kind(name):
    for case in (PLATE, PANEL, SECTION):
        assert read_case(case | {"annex": name})[0] == case["kind"]


def test_the_recommended_set_changes_nothing():
    assert read_case(PANEL | {"annex": "EN"}) == read_case(PANEL)


def test_a_set_gives_its_factor_unless_one_is_typed():
    usual, german = check_case(PANEL), check_case(PANEL | {"annex": "de"})
    assert german.utilisation == pytest.approx(1.1 * usual.utilisation)
    assert choices(german)["gamma_M1"].clause == "National annex DE"
    typed = check_case(PANEL | {"annex": "DE", "factors": {"GAMMA_M1": 1.0}})
    assert typed.utilisation == pytest.approx(usual.utilisation)
    assert "gamma_M1" not in choices(typed)


def test_cold_formed_parts_have_factors_of_their_own_and_memory_is_marked():
    step = choices(check_case(SECTION | {"annex": "DE"}))["gamma_M0"]
    assert (step.value, step.confirmed) == (1.1, False)


def test_a_set_gives_the_combinations():
    found = choices(check_case(PLATE | {"annex": "NO"}))
    assert (found["gamma_M0"].value, found["gamma_M0"].confirmed) == (1.05, True)
    assert (found["xi"].value, found["xi"].confirmed) == (0.89, False)
    assert (found["psi_0"].value, found["psi_0"].clause) == (0.7, "National annex NO")


@pytest.mark.parametrize(
    ("keys", "f_y"),
    [
        ({"annex": "UK"}, 345),
        ({"strengths": "product"}, 345),
        ({"annex": "UK", "strengths": "table"}, 355),
        ({"annex": "UK", "material": {"grade": "S355", "strengths": "table"}}, 355),
        ({"annex": "UK", "material": {"f_y": 300}}, 300),
    ],
)
def test_the_source_of_the_yield_strength(keys, f_y):
    assert read_case(PLATE | keys)[1].material.f_y == f_y


def test_flanges_take_the_same_source_at_their_own_thickness():
    case = read_case(PANEL | {"annex": "UK", "flange": {"width": 300, "thickness": 30}})[1]
    assert (case.panel.material.f_y, case.flanges[0].f_y, case.eta) == (355, 345, 1)


def test_the_users_own_set_and_its_faults(tmp_path, monkeypatch):
    own = {"Firm": {"factors": {"gamma_M1": 1.2, "theta": 2}}, "Bad": {"factors": {"gama_M1": 1}}}
    (tmp_path / "steel_annexes.json").write_text(json.dumps(own))
    monkeypatch.setenv("PLATECHECK_LIBRARY", str(tmp_path))
    case = read_case(PANEL | {"annex": "Firm"})[1]
    assert (case.factors.gamma_M1, case.theta) == (1.2, 2)
    assert "Annex Bad.factors: unknown key" in check_case(PANEL | {"annex": "Bad"}).message
    assert 'did you mean "Firm"' in check_case(PANEL | {"annex": "Frm"}).message
