"""Laminates and their layups in a document."""

import tomllib

import pytest
from host import ROOT, reopened
from laminates import SPAN, WIDTH, across, floor, stack, strip

import freecad_platecheck
from freecad_platecheck import scripting
from freecad_platecheck.document.plates.layup import LAYERS
from freecad_platecheck.document.results import runs

BY_MATRIX = {"d_11": 9000, "d_12": 100, "d_22": 400, "d_33": 600, "G_xz": 600, "G_yz": 60}
CASES = {
    "example": tomllib.loads((ROOT / "Resources/examples/clt_floor.toml").read_text()),
    "national choices": floor(
        G=0.0005,
        layers="binderholz BBS XL 200",
        annex="DE",
        service_class=2,
        bending_rule="total",
        deflection={"length": 4000, "cantilever": True, "plane": "parallel", "camber": 1},
        vibration={"a": 1.5, "b": 100, "zeta": 0.02},
        supports=across(0, SPAN, type="elastic", k_w=50),
    ),
    "NDS": floor(
        layers="PRG 320 V2, 5 layers",
        standard="NDS 2015",
        nds={"method": "LRFD", "wet": True, "C_M": 0.8, "temperature": 120},
        deflection={"ratios": {"characteristic": 360, "final": 0}},
    ),
    "own factors": floor(
        standard="none",
        factors={"k_mod": 0.7, "gamma_M": 1.4, "k_def": 1.1},
        layup={"coupled": False, "k_33": 0.7, "k_44": 0.8, "k_55": 0.9, "k_88": 0.6},
        theory="kirchhoff",
        deflection={"ratios": {"final": 200}, "plane": [[0, 0], [0, WIDTH], [2000, 0]]},
    ),
    "eccentric wall": strip(
        layup={"offset": 30},
        loads=[{"n_x": [-100, -200]}, {"pressure": 0.001}],
        load_duration="short",
        standard="DIN 1052",
    ),
    "shear wall": strip(
        layers=stack((40, 20, 40), {"base": "C24", "f_v_net": 8}),
        layup={"edge_glued": False, "board_width": 90},
        supports=[{"on": "outline"}],
        loads=[{"n_xy": 50}, {"pressure": 0.001}],
        factors={"k_sys": 1.1},
    ),
    "mixed layers": strip(
        layers=[{"thickness": 4, "material": "S235"}, *stack((40, 30, 40), BY_MATRIX)],
        supports=[{"on": "outline", "in_plane": "along"}],
        equivalent_stress="tresca",
        probes=[{"at": [2000, 500], "layer": 1, "face": "top"}],
    ),
}


def assert_same(found, expected):
    assert (found["verdict"], found["limits"]) == (expected["verdict"], expected["limits"])
    assert found["warnings"] == expected["warnings"]
    assert found["values"] | {"error_estimate": 0} == pytest.approx(
        expected["values"] | {"error_estimate": 0}, rel=1e-3, abs=1e-6
    )
    ratios = [{one["id"]: one["utilisation"] for one in r["checks"]} for r in (found, expected)]
    assert ratios[0] == pytest.approx(ratios[1], rel=2e-3, abs=1e-4)
    for probe, other in zip(found["probes"], expected["probes"], strict=True):
        assert probe["sigma_eqv"] == pytest.approx(other["sigma_eqv"], rel=2e-3)


@pytest.mark.parametrize("given", CASES.values(), ids=CASES)
def test_a_case_comes_through_import_saving_and_export(document, tmp_path, given):
    expected = freecad_platecheck.check(given)
    assert expected["checks"]
    (check,) = scripting.import_case(document, given)
    assert_same(scripting.result(check), expected)
    name = check.Name
    check = reopened(document, tmp_path).getObject(name)
    assert runs.pending_job(check) is None
    assert runs.stored_result(check).maps.values("utilisation").max() > 0
    scripting.export_case(check, tmp_path / "again.toml")
    assert_same(freecad_platecheck.check(tmp_path / "again.toml"), expected)


def test_a_layup_keeps_its_own_copy_of_a_library_material(document):
    (check,) = scripting.import_case(document, floor(layers=stack(material="C30")))
    material = LAYERS.get(check.Layup)[0]["material"]
    assert (material["E_x"], material["f_b_0"]) == (12000, 30)  # EN 338
    assert "base" not in material
