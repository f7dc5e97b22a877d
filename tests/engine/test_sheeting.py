"""Whole sheeting cases: shapes, spans, tables and the limits of scope."""

import math

import pytest
from sheets import (
    F_Y,
    GRISPE,
    HOLES,
    OFF_CENTRE_TROUGH,
    PLAIN,
    SHAPES,
    E,
    by_id,
    loaded,
    mirrored,
    run,
)


@pytest.mark.parametrize("perforation", [None, HOLES, HOLES | {"zone": "flange"}])
@pytest.mark.parametrize("line", SHAPES.values(), ids=SHAPES)
def test_placing_and_tracing_change_nothing(line, perforation):
    def results(points):
        result = loaded(1e-3, (2500, 3000), points, inner_radius=2, perforation=perforation)
        assert result.verdict in ("pass", "fail"), (result.message, result.limits)
        return {**result.values, **{c.id: c.utilisation for c in result.checks}}

    expected = pytest.approx(results(line), rel=1e-6)
    assert results([[y + 1234.5, z - 678.9] for y, z in line]) == expected
    assert results([[-y, z] for y, z in line]) == expected
    assert results(line[::-1]) == expected


@pytest.mark.parametrize("line", SHAPES.values(), ids=SHAPES)
def test_hogging_is_sagging_of_the_sheet_turned_over(line):
    upright, turned = run(line).values, run([[y, -z] for y, z in line]).values
    for key in ("A_eff", "I_eff", "M_c_Rd", "I_eff_ser"):
        assert upright[f"{key}_hogging"] == pytest.approx(turned[key], rel=1e-6)


@pytest.mark.parametrize("line", SHAPES.values(), ids=SHAPES)
def test_the_drawn_section_is_the_calculated_one(line):
    result = run(line)
    for name, shape in result.maps.record()["shapes"].items():
        lengths = map(math.dist, shape["points"], shape["points"][1:])
        kept = [(length, state) for length, state in zip(lengths, shape["states"], strict=True)]
        whole = 0.8 * sum(length for length, state in kept if state == 0)
        thinned = 0.8 * sum(length for length, state in kept if state == 1)
        A_eff = result.values["A_eff" if name == "Sagging" else "A_eff_hogging"]
        assert whole - 1e-3 <= A_eff <= whole + thinned + 1e-3


@pytest.mark.parametrize(
    "other",
    [
        [[0, 0], [20, 80], [120, 80], [140, 0], [182, 0], [190, 6], [198, 0], [240, 0]],
        [[0, 40], [10, 80], [110, 80], [130, 0], [172, 0], [180, 6], [188, 0], [230, 0], [240, 40]],
        mirrored([[0, 80], [50, 80], [70, 0], [112, 0], [120, 6]]),
    ],
)
def test_a_pitch_may_be_cut_anywhere(other):
    assert run(other).values == pytest.approx(run(SHAPES["cut V groove"]).values, rel=1e-6)


def test_two_ribs_resist_as_much_per_width_as_one():
    one, two = run().values, run(PLAIN + [[y + 200, z] for y, z in PLAIN[1:]]).values
    for key in ("M_c_Rd", "M_c_Rd_hogging", "V_Rd", "R_w_Rd_end"):
        assert two[key] == pytest.approx(one[key], rel=1e-6)


def test_stocky_sheet_with_walls_of_their_own_thickness():
    # Closed form: flanges 40 x 3 at ±20 mm, two upright webs 40 x 2.
    line = [[0, 0], [20, 0], [20, 40], [60, 40], [60, 0], [80, 0]]
    values = run(line, thickness=[3, 2, 3, 2, 3]).values
    inertia = 2 * (120 * 20**2 + 40 * 3**3 / 12 + 2 * 40**3 / 12)
    assert values["A_eff"] == pytest.approx(400)
    assert values["M_c_Rd"] == pytest.approx(inertia / 20 * F_Y / 80)
    assert values["V_Rd"] == pytest.approx(2 * 40 * 2 * 0.58 * F_Y / 80)


@pytest.mark.parametrize(("rule", "moment"), [("thinner", 4320), ("printed", 4400)])
def test_band_of_holes(rule, moment):
    # Independent calculation to EN 1993-1-3, of the GRISPE manual's profile.
    def resistance(**band):
        radii = [0, 6, 3, 3, 6, 0, 0, 0, 6, 3, 3, 6, 0]
        holes = HOLES | {"t_b_rule": rule} | band
        return run(GRISPE, thickness=0.71, inner_radius=radii, perforation=holes).values["M_c_Rd"]

    assert resistance() == pytest.approx(moment, abs=6)
    assert resistance(between=[0, 73]) == pytest.approx(resistance())
    assert resistance(between=[24, 68]) > 1.02 * resistance()


def test_levels_choose_the_perforated_flange():
    # Worked out: the top flange is 110 mm wide, and t_a,eff = 1.09 t (1 - 1.03 d/a).
    holes = HOLES | {"zone": "flange", "between": [60, 60]}
    lost = run().values["A_g"] - run(perforation=holes).values["A_g"]
    assert lost == pytest.approx(110 * 0.8 * (1 - 1.09 * (1 - 1.03 * 5 / 11.3)))


def test_single_span():
    # Closed forms of a hinged beam, with I_fic of EN 1993-1-3, 7.1.
    q, L = 1.5e-3, 3000
    result = loaded(q, limits={"span_ratio": 300})
    checks, values = by_id(result), result.values
    assert checks.keys() == {"sagging", "shear", "end_support", "deflection"}
    assert checks["sagging"].utilisation == pytest.approx(q * L**2 / 8 / values["M_c_Rd"])
    assert checks["end_support"].utilisation == pytest.approx(q * L / 2 / values["R_w_Rd_end"])
    sigma_gr = q * L**2 / 8 * 200 * (60 - values["z_G"]) / values["I_g"]
    I_fic = values["I_g"] - sigma_gr / F_Y * (values["I_g"] - values["I_eff_ser"])
    assert values["I_eff_ser"] < 0.9 * values["I_g"]
    assert checks["deflection"].demand == pytest.approx(5 * q * 200 * L**4 / (384 * E * I_fic))
    assert checks["deflection"].resistance == 10


def test_uplift_hogs_and_pulls_on_the_fasteners():
    result = loaded(-1e-3)
    assert by_id(result).keys() == {"hogging", "shear"}
    assert by_id(result)["hogging"].resistance == result.values["M_c_Rd_hogging"]
    assert result.values["F_t_Ed"] == pytest.approx(1.5)


def test_moment_with_reaction():
    # Closed forms of two equal spans: q L² / 8 and 1.25 q L.
    result = loaded(1e-3, (6000, 6000))
    ratios = 4500 / result.values["M_c_Rd_hogging"] + 7.5 / result.values["R_w_Rd_inner"]
    assert by_id(result)["moment_and_reaction"].utilisation == pytest.approx(ratios / 1.25)


def test_unequal_shears_shorten_the_bearing():
    # The shears are 2.46 and 4.75 N/mm, so l_a is 10 mm: as at an end, with twice alpha.
    result = loaded(1e-3, (4000, 400))
    found = by_id(result)["inner_support"].resistance
    assert found == pytest.approx(2 * result.values["R_w_Rd_end"])


@pytest.mark.parametrize(
    ("category", "span", "support"), [("imposed_A", 0.10125, 7 / 60), ("snow", 0.08, 0.1)]
)
def test_imposed_load_goes_span_by_span(category, span, support):
    # Closed forms of three equal spans.
    loads = [{"pressure": 1e-3, "case": "Q"}]
    checks = by_id(run(spans=[3000] * 3, loads=loads, actions={"Q": category}))
    assert checks["sagging"].demand == pytest.approx(span * 1.5e-3 * 3000**2)
    assert checks["hogging"].demand == pytest.approx(support * 1.5e-3 * 3000**2)


def test_self_weight():
    # Worked out: 280 mm of 0.8 mm steel in every 200 mm.
    g = 7850e-9 * 9.81 * 280 * 0.8 / 200
    result = run(
        spans=[3000], loads=[{"self_weight": True, "case": "G"}], actions={"G": "permanent"}
    )
    assert by_id(result)["shear"].demand == pytest.approx(1.35 * g * 1500)


@pytest.mark.parametrize("L", [300, 3000])
@pytest.mark.parametrize("count", [1, 2, 3])
@pytest.mark.parametrize(("table", "sign"), [(1, 1e-3), (2, -1e-3)])
def test_tabulated_loads_use_the_sheet_fully(L, count, table, sign):
    row = run(load_span={"spans": [L]}).tables[table].rows[0]
    q_Rd, q_w = row[2 * count - 1 : 2 * count + 1]
    assert loaded(sign * q_Rd, [L] * count).utilisation == pytest.approx(1)
    checks = by_id(loaded(sign * q_w, [L] * count, limits={"span_ratio": 200}))
    assert checks["deflection"].utilisation == pytest.approx(1)


def test_short_spans_under_uplift_meet_moment_with_shear():
    assert loaded(-0.3, (300, 300)).governing.id == "moment_and_shear"


@pytest.mark.parametrize("count", [1, 3, 10])
def test_the_diagram_reaches_the_governing_utilisation(count):
    result = loaded(1e-3, [3000 + 100 * n for n in range(count)], limits={"span_ratio": 500})
    record = result.maps.record()
    assert len(record["positions"]) <= 150
    assert max(record["diagrams"]["utilisation"]["values"]) == pytest.approx(result.utilisation)
    assert record["diagrams"].keys() == {"utilisation", "M", "V", "w"}


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"perforation": HOLES | {"diameter": 2.2}}, "d/a"),
        ({"perforation": HOLES | {"diameter": 10.2, "pattern": "triangular"}}, "d/a"),
        ({"line": mirrored([[0, 0], [20, 0], [90, 60], [130, 60]])}, "less than 45°"),
        ({"line": mirrored([[0, 0], [20, 0], [45, 60], [260, 60]])}, "b/t"),
        ({"line": mirrored([[0, 0], [20, 0], [45, 170], [100, 170]])}, "200 sin φ"),
        ({"inner_radius": 8.1}, "r/t"),
        ({"thickness": 0.4}, "0.45 to 15"),
        ({"spans": [150]}, "too short"),
        ({"line": [[0, 0], [50, 50], [100, 0]]}, "flanges and webs in turn"),
        ({"line": mirrored([[0, 0], [20, 0], [45, 60], [90, 60], [100, 30], [130, 30]])}, "levels"),
        (
            {
                "line": mirrored([[0, 0], [20, 0], [25, 40], [45, 45], [50, 90], [99, 90]]),
                "thickness": 0.6,
            },
            "12 t",
        ),
        ({"line": OFF_CENTRE_TROUGH, "spans": [2000, 2000]}, "symmetric"),
    ],
)
def test_out_of_scope_by_name(keys, named):
    result = loaded(1e-4, **keys)
    assert result.verdict == "out_of_scope", result.message
    assert any(named in limit for limit in result.limits), result.limits
    assert result.values["A_g"] > 0


@pytest.mark.parametrize("diameter", [2, 9])
@pytest.mark.parametrize("pattern", ["square", "triangular"])
@pytest.mark.parametrize("zone", ["web", "flange"])
def test_the_ends_of_the_range_of_holes_are_in_scope(diameter, pattern, zone):
    holes = {"pattern": pattern, "diameter": diameter, "spacing": 10, "zone": zone}
    result = loaded(1e-3, (2000, 2000), perforation=holes, load_span={"spans": [2000]})
    assert result.verdict in ("pass", "fail")
    assert any(mode.id == "net_section" for mode in result.not_checked) == (zone == "flange")


def test_a_limit_holds_only_where_its_rule_is_needed():
    result = loaded(1e-4, line=OFF_CENTRE_TROUGH, load_span={"spans": [2000]})
    assert result.verdict == "pass"
    assert [cell is None for cell in result.tables[1].rows[0][1:]] == [False] * 2 + [True] * 4


def test_without_loads_there_is_no_pass():
    assert run(spans=[3000]).verdict == "out_of_scope"


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ({"line": [[50, 0], [0, 0], [0, 100], [50, 100]]}, "not level"),
        ({"line": [[0, 50], [0, 0], [100, 0], [100, 50]]}, "does not repeat"),
        ({"line": [[0, 0], [100, 0]]}, "no rib"),
        ({"perforation": HOLES | {"between": [100, 120]}}, "meets no web"),
        ({"perforation": HOLES | {"spacing": 5}}, "exceed the diameter"),
        ({"loads": [{"pressure": 1e-3}]}, "at least one span"),
        ({"spans": [3.5]}, "spans[1]"),
    ],
)
def test_bad_input(keys, named):
    assert named in run(**keys).message
