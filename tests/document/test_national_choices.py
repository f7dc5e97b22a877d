"""The edition and the set of national choices, in a document."""

import pytest
from host import box

from freecad_platecheck import scripting
from freecad_platecheck.document import catalogue
from freecad_platecheck.files.kinds import read_case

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
    "thickness": 20,
    "material": "S355",
    "loads": [{"pressure": 0.05, "case": "S"}],
    "actions": {"S": "snow"},
}


def choices(data):
    case = read_case(data)[1]
    steel = getattr(case, "panel", case).material
    return case.edition, case.factors, case.loading, steel, getattr(case, "eta", None)


@pytest.mark.parametrize("base", [PLATE, PANEL])
@pytest.mark.parametrize(
    "keys",
    [
        {"edition": "EN 2007", "strengths": "product"},
        {"annex": "UK"},
        {"annex": "UK", "strengths": "table"},
        {"annex": "NO", "factors": {"gamma_M1": 1.0}},
    ],
)
def test_import_and_export_keep_the_choices(document, base, keys):
    exported = scripting.case(catalogue.build_check(document, base | keys))
    assert exported.get("annex") == keys.get("annex")
    assert choices(exported) == choices(base | keys)


def test_a_new_plate_has_the_current_edition_and_follows_its_annex(document):
    check = scripting.add_check("steel_plate", box(document))
    assert scripting.case(check)["edition"] == "EN 2007"
    check.SteelAnnex = "DE"
    assert read_case(scripting.case(check))[1].factors.gamma_M1 == 1.1
    scripting.update(check, gamma_M1=1.2, OwnFactors=True, SteelAnnex="NO")
    factors = read_case(scripting.case(check))[1].factors
    assert (factors.gamma_M0, factors.gamma_M1) == (1.05, 1.2)


def test_a_section_keeps_its_annex_and_its_report_names_it(document, tmp_path):
    data = {
        "kind": "section",
        "centre_line": [[-63, 19], [-63, 0], [0, 0], [0, 198], [63, 198], [63, 179]],
        "thickness": 2,
        "material": "S450GD",
        "restrained": True,
        "forces": [{"M_y": 1e6}],
        "annex": "DE",
    }
    (check,) = scripting.import_case(document, data)
    assert read_case(scripting.case(check))[1].sheet.factors.gamma_M0 == 1.1
    scripting.write_report([check], tmp_path / "report.html")
    assert "National annex DE" in (tmp_path / "report.html").read_text(encoding="utf-8")
