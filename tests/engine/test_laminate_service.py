"""Deflection, the placing of loads and vibration, against the Timoshenko beam."""

import math
import tomllib
from pathlib import Path

import numpy as np
import pytest
from laminates import EI, GA, SPAN, WIDTH, across, checks, floor, sag, solved, step, strip, warns

from freecad_platecheck.engine.maps import ENVELOPE, UTILISATION

EXAMPLE = Path(__file__).parents[2] / "Resources/examples/clt_floor.toml"
TWO_SPANS = {"outline": {"rectangle": [2 * SPAN, WIDTH]}, "supports": across(0, SPAN, 2 * SPAN)}


def test_the_example_is_the_floor_of_the_manual():
    # RF-LAMINATE, 8.3; the ratios and the true peak are those of the Timoshenko beam
    probes = [
        {"at": [5200, 1750], "combination": "1.35 G + 1.5 Q", "layer": 1, "face": "top"},
        {"at": [8300, 1750], "combination": "G + Q (characteristic), span 2"},
    ]
    result = solved(tomllib.loads(EXAMPLE.read_text()) | {"probes": probes})
    found = {check.id: check for check in result.checks}
    assert result.probes[0]["sigma_x"] == pytest.approx(3.58, rel=0.005)
    assert result.probes[1]["w"] == pytest.approx(4.1, rel=0.005)
    assert found["deflection_characteristic"].demand == pytest.approx(4.15933, rel=0.001)
    assert found["deflection_characteristic"].resistance == pytest.approx(5200 / 300)
    assert found["rolling_shear"].utilisation == pytest.approx(0.161075, rel=0.01)
    assert result.values["utilisation_stress"] == pytest.approx(0.376125, rel=0.005)
    assert result.values["utilisation_total_stress"] == pytest.approx(0.232623, rel=0.005)
    assert (result.verdict, result.warnings) == ("pass", ())
    assert result.maps.values(UTILISATION).max() == pytest.approx(result.utilisation, rel=0.005)


def test_each_kind_of_deflection():
    found = checks(floor())
    expected = {
        "characteristic": (sag(0.005), 300),
        "frequent": (sag(0.0035), 200),
        "quasi_permanent": (sag(0.0029), 200),
        "final": (sag(0.005 + 0.8 * 0.0029), 250),
    }
    for kind, (w, n) in expected.items():
        check = found[f"deflection_{kind}"]
        assert (check.demand, check.resistance) == pytest.approx((w, SPAN / n), rel=0.001)


@pytest.mark.parametrize(
    ("changes", "id", "w"),
    [
        ({"theory": "kirchhoff"}, "characteristic", 5 * 0.005 * SPAN**4 / (384 * EI)),
        ({"service_class": 2}, "final", sag(0.005 + 1.0 * 0.0029)),
        ({"annex": "DE", "deflection": {"camber": 3}}, "final_quasi_permanent", sag(0.00464) - 3),
        ({"G": 0.001, "Q": -0.006, "category": "wind"}, "characteristic", sag(0.005)),
    ],
)
def test_deflection_under_other_choices(changes, id, w):
    assert checks(floor(**changes))[f"deflection_{id}"].demand == pytest.approx(w, rel=0.001)


def test_nds_doubles_the_lasting_deflection_and_softens_with_heat():
    case = floor(standard="NDS 2015", layers="PRG 320 E1, 5 layers", nds={"temperature": 120})
    result = solved(case | {"probes": [{"at": [SPAN / 2, 500], "combination": "G"}]})
    (check,) = (check for check in result.checks if check.id == "deflection_final")
    assert check.demand == pytest.approx(result.probes[0]["w"] * (2 + 1.5) / 0.9, rel=0.001)
    assert check.resistance == pytest.approx(SPAN / 240)


@pytest.mark.parametrize(
    ("keys", "length"),
    [
        ({"length": "shortest_edge"}, WIDTH),
        ({"length": "longest_edge", "cantilever": True}, 2 * SPAN),
        ({"length": "3 m"}, 3000),
    ],
)
def test_reference_lengths(keys, length):
    assert checks(floor(deflection=keys))["deflection_characteristic"].resistance == length / 300


def test_a_cantilever_is_held_against_twice_its_length():
    case = floor(outline={"rectangle": [1500, WIDTH]}, supports=across(0, type="clamped"))
    check = checks(case)["deflection_characteristic"]
    assert check.demand == pytest.approx(
        0.005 * (1500**4 / (8 * EI) + 1500**2 / (2 * GA)), rel=0.002
    )
    assert check.resistance == pytest.approx(10, rel=0.005)


def test_an_overhang_has_its_own_length_and_load():
    overhang = 2500
    case = floor(outline={"rectangle": [SPAN + overhang, WIDTH]}, supports=across(0, SPAN))
    check, moment = checks(case)["deflection_characteristic"], 0.005 * overhang**2 / 2
    turn = moment * (SPAN / (3 * EI) + 1 / (GA * SPAN)) - 0.002 * SPAN**3 / (24 * EI)
    w = turn * overhang + 0.005 * overhang**4 / (8 * EI) + moment / GA
    assert (check.demand, check.resistance) == pytest.approx((w, 2 * overhang / 300), rel=0.005)


def test_reference_planes_take_out_the_settlement():
    def w(plane, k_end):
        supports = across(0, type="elastic", k_w=2) + across(SPAN, type="elastic", k_w=k_end)
        case = floor(supports=supports, deflection={"plane": plane})
        return checks(case)["deflection_characteristic"].demand

    assert w("undeformed", 2) == pytest.approx(sag(0.005) + 0.005 * SPAN / 2 / 2, rel=0.002)
    assert w("parallel", 2) == pytest.approx(sag(0.005), rel=0.002)
    assert w([[0, 0], [0, WIDTH], [SPAN, 0]], 0.5) == pytest.approx(sag(0.005), rel=0.002)


@pytest.mark.parametrize(
    "load",
    [
        {"pressure": 0.003},
        {"force": 0.003 * 2 * SPAN * WIDTH},
        {"force": 0.003 * 2 * SPAN * WIDTH, "over": {"rectangle": [2 * SPAN, WIDTH]}},
        {"line_load": 0.003 * WIDTH, "line": [[0, 500], [2 * SPAN, 500]]},
    ],
    ids=["pressure", "force", "patch", "line"],
)
def test_any_imposed_load_is_placed_span_by_span(load):
    case = floor(**TWO_SPANS, loads=[load | {"case": "Q"}], actions={"Q": "imposed_A"})
    result = solved(case)
    (check,) = (check for check in result.checks if check.id == "deflection_characteristic")
    hogging = 0.003 * SPAN**2 / 16 / (1 + 3 * EI / (GA * SPAN**2))
    x = np.linspace(0, SPAN, 500)
    w = 0.003 * x * ((SPAN**3 - 2 * SPAN * x**2 + x**3) / (24 * EI) + (SPAN - x) / (2 * GA))
    w -= hogging * x * (SPAN**2 - x**2) / (6 * EI * SPAN)
    # Under a line, the strip also sags a little across its width.
    assert check.demand == pytest.approx(w.max(), rel=0.025 if "line" in load else 0.002)
    assert ", span" in check.combination
    assert not any("Load" in warning for warning in result.warnings)


def test_loads_stay_whole_when_asked_or_when_they_are_snow():
    for changes in ({"span_by_span": False}, {"category": "snow"}):
        assert not any("span" in n for n in solved(floor(**TWO_SPANS, **changes)).maps.combinations)


def test_the_span_on_corner_columns_is_the_longer_side_and_their_bearing_warns():
    corners = [{"on": {"point": [x, y]}} for x in (0, SPAN) for y in (0, 2400)]
    result = solved(floor(outline={"rectangle": [SPAN, 2400]}, supports=corners))
    (check,) = (check for check in result.checks if check.id == "deflection_characteristic")
    assert check.resistance == pytest.approx(SPAN / 300)
    assert any("smaller bearing" in warning for warning in result.warnings)


def test_a_floor_on_four_columns_settles():
    # Statics: on the rim of its ring, the mean shear carries the reaction
    columns = [(x, y) for x in (1000, 4000) for y in (1000, 3000)]
    rim = 1000 + 1000j + 170 * np.exp(1j * np.linspace(0, math.tau, 24, endpoint=False))
    case = strip(
        outline={"rectangle": [5000, 4000]},
        supports=[{"on": {"point": list(at)}} for at in columns],
        probes=[{"at": [at.real, at.imag]} for at in rim],
    )
    result = solved(case)
    shears = np.array([complex(probe["v_x"], probe["v_y"]) for probe in result.probes])
    carried = math.tau * (shears * (rim - 1000 - 1000j).conj()).real.mean()
    assert carried == pytest.approx(0.005 * (5000 * 4000 / 4 - math.pi * 170**2), rel=0.01)


def test_a_ring_support_within_the_plate_warns():
    ring = [[1500, 0, 1], [-1500, 0, 1], [1500, 0]]
    case = floor(outline={"circle": 2500}, supports=[{"on": {"line": ring}}])
    assert warns(case, "do not mark spans")


def test_deflections_that_go_unchecked_warn():
    listed = [
        {"name": "U", "factors": {"G": 1.35, "Q": 1.5}},
        {"name": "F", "factors": {"G": 1, "Q": 0.5}, "situation": "frequent"},
    ]
    assert warns(strip(), "no serviceability combination")
    assert warns(floor(combinations=listed, annex="DE"), "no limit on deflection in frequent")
    assert warns(floor(combinations=listed), "no characteristic or quasi-permanent combination")
    assert solved(floor(combinations=listed[1:])).verdict == "out_of_scope"


def frequency(mass):
    k = math.pi / SPAN
    return k**2 * math.sqrt(EI / (mass * 1e-9) / (1 + k**2 * EI / GA)) / math.tau


def test_floor_vibration():
    # EN 1995-1-1, (7.3) to (7.7)
    result, mass = solved(floor(G=0.001, vibration=True)), 420 * 0.16 + 1000 / 9.81
    found, f_1 = {check.id: check for check in result.checks}, frequency(mass)
    assert result.values["f_1"] == pytest.approx(frequency(420 * 0.16), rel=0.002)
    assert result.values["f_1_floor"] == pytest.approx(f_1, rel=0.002)
    across_grain = 11000 * 2 * (20**3 / 12 + 20 * 30**2)
    n_40 = (((40 / f_1) ** 2 - 1) * (1 / 4.5) ** 4 * EI / across_grain) ** 0.25
    velocity = found["vibration_velocity"]
    assert step(velocity, "n_40") == pytest.approx(n_40, rel=0.005)
    assert velocity.demand == pytest.approx(4 * (0.4 + 0.6 * n_40) / (mass * 4.5 + 200), rel=0.005)
    assert velocity.resistance == pytest.approx(120 ** (f_1 / 100 - 1), rel=0.005)


def test_a_floor_is_softest_at_its_free_edge():
    wide = {"outline": {"rectangle": [SPAN, 8000]}}
    check = checks(floor(G=0.001, vibration=True, **wide))["vibration_stiffness"]
    patch = {"force": 1000, "over": {"circle": 80, "centre": [SPAN / 2, 0]}}
    assert check.demand == pytest.approx(
        solved(strip(loads=[patch], **wide)).values["w_max"], rel=0.08
    )


def test_a_slow_floor_never_passes():
    result = solved(floor(G=0.003, Q=0.001, vibration=True))
    assert result.values["f_1_floor"] < 8
    assert result.verdict == "out_of_scope"
    assert "special investigation" in result.limits[0]


def test_tables_and_the_diagram_through_the_thickness():
    result = solved(floor())
    tables = {table.title: table.rows for table in result.tables}
    assert tables["Parts list"][-1][1:] == pytest.approx((160, 5, 4.5, 9, 0.72, 0.72 * 420))
    assert [row[1] for row in tables["Greatest ratio by layer"]] == [1, 2, 3, 4, 5]
    (row,) = (row for row in tables["Greatest stresses"] if row[2] == "sigma_M")
    stress = 0.0072 * SPAN**2 / 8 * 11000 * 80 / EI
    assert (row[3], row[5]) == pytest.approx((SPAN / 2, stress), rel=0.03)
    node = abs(result.maps.nodes[:, 0] - SPAN / 2).argmin()
    rows = np.concatenate(result.maps.through_thickness("sigma_1", ENVELOPE, node)[2])
    assert rows[rows[:, 0] <= 0, 1] == pytest.approx(0, abs=0.01)
    assert rows[-1] == pytest.approx((80, stress), rel=0.005)
