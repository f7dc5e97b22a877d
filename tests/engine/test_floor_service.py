"""The limits of floors in service that depend on the annex or on the lie of the supports."""

import cmath
import math

import pytest
from laminates import SPAN, checks, floor, sag, solved, step

from freecad_platecheck.engine.model.bays import bays_of, span_at
from freecad_platecheck.files.kinds import read_case


def plate(size, *supports, degrees=0):
    def at(x, y):
        point = complex(x, y) * cmath.exp(1j * math.radians(degrees))
        return [point.real, point.imag]

    a, b = size
    places = [{"line": [at(*s[:2]), at(*s[2:])]} if s[2:] else {"point": at(*s)} for s in supports]
    case = floor(
        outline={"polygon": [at(0, 0), at(a, 0), at(a, b), at(0, b)]},
        supports=[{"on": place} for place in places],
    )
    return read_case({"format": 1} | case)[1].plate, at


@pytest.mark.parametrize("degrees", [0, 40])
@pytest.mark.parametrize(("width", "length"), [(9000, 4800), (3000, 3000)])
def test_a_balcony_between_side_walls_takes_the_lesser_length(width, length, degrees):
    walls = (0, 0, 0, width), (3500, 0, 3500, width), (0, 0, 5900, 0), (0, width, 5900, width)
    balcony, at = plate((5900, width), *walls, degrees=degrees)
    assert span_at(balcony, at(5900, width / 2)) == pytest.approx(length, rel=0.005)


@pytest.mark.parametrize("degrees", [0, 40])
@pytest.mark.parametrize(
    ("gap", "stagger", "length"), [(0, 0, 4800), (900, 0, 4800), (900, 200, 4400), (6000, 0, 9000)]
)
def test_a_door_or_a_joint_in_its_wall_leaves_a_balcony_a_cantilever(gap, stagger, length, degrees):
    sides = (0, 0, 0, 9000), (0, 0, 5900, 0), (0, 9000, 5900, 9000)
    wall = (3500, 0, 3500, 4500 - gap / 2), (3500 + stagger, 9000, 3500 + stagger, 4500 + gap / 2)
    balcony, at = plate((5900, 9000), *sides, *wall, degrees=degrees)
    assert span_at(balcony, at(5900, 4500)) == pytest.approx(length, rel=0.005)


def test_a_hinged_back_edge_makes_no_cantilever():
    three_sides, _ = plate((1500, 5000), (0, 0, 0, 5000), (0, 0, 1500, 0), (0, 5000, 1500, 5000))
    assert span_at(three_sides, (1500, 2500)) == pytest.approx(5000)


@pytest.mark.parametrize("degrees", [0, 30, 47, 90])
def test_the_bays_between_posts_turn_with_the_plate(degrees):
    posts = [(x, y) for x in (0, 4000, 8000) for y in (0, 3000, 6000)]
    slab, at = plate((8000, 6000), *posts, degrees=degrees)
    bays = bays_of(slab)
    corners = [at(x, y) for x in (100, 3900) for y in (100, 2900)]
    assert len(bays) == 4
    assert any(bay.cell.contains(corners).all() for bay in bays)


@pytest.mark.parametrize(
    ("choice", "kinds"),
    [
        ({"annex": "FR"}, "characteristic final"),
        ({"standard": "DIN 1052"}, "characteristic final final_quasi_permanent"),
        ({"standard": "NDS 2015", "layers": "PRG 320 E1, 5 layers"}, "variable final"),
    ],
)
def test_the_usual_limits_keep_their_names_and_can_be_switched_off(choice, kinds):
    def limited(**keys):
        return {id for id in checks(floor(**choice, **keys)) if id.startswith("deflection")}

    assert limited() == {f"deflection_{kind}" for kind in kinds.split()}
    assert not limited(deflection={"ratios": dict.fromkeys(kinds.split(), 0)})


def test_a_limit_on_the_variable_load_alone():
    found = checks(floor(deflection={"ratios": {"characteristic": 0, "variable": 300}}))
    assert "deflection_characteristic" not in found
    assert found["deflection_variable"].demand == pytest.approx(sag(0.003), rel=0.003)
    assert found["deflection_variable"].resistance == pytest.approx(SPAN / 300)


def test_a_limit_that_leaves_out_what_the_permanent_load_does_at_once():
    case = floor(standard="DIN 1052", deflection={"ratios": {"final_variable": 200}})
    check = checks(case)["deflection_final_variable"]
    assert check.demand == pytest.approx(sag(0.003 + 0.6 * (0.002 + 0.3 * 0.003)), rel=0.003)
    assert check.resistance == pytest.approx(SPAN / 200)


@pytest.mark.parametrize(("category", "n"), [("imposed_A", 360), ("snow", 240)])
def test_nds_takes_the_limits_of_the_building_code(category, n):
    # IBC, Table 1604.3; with K_cr = 2, creep adds as much as the dead load does at once.
    case = floor(category=category, standard="NDS 2015", layers="PRG 320 E1, 5 layers")
    found = checks(case | {"deflection": {"ratios": {"final_variable": 240}}})
    live, added = found["deflection_variable"], found["deflection_final_variable"]
    assert (live.resistance, added.resistance) == pytest.approx((SPAN / n, SPAN / 240))
    assert added.demand == pytest.approx(live.demand * 5 / 3)


@pytest.mark.parametrize(
    ("annex", "given", "a", "b", "zeta"),
    [
        ("EN", True, 1, 120, 0.01),
        ("AT", True, 0.25, 120, 0.01),
        ("AT", {"a": 0.5}, 0.5, 120, 0.01),
        ("UK", True, 16500 / SPAN**1.1, 160 - 40 * 16500 / SPAN**1.1, 0.02),
        ("UK", {"a": 0.5, "zeta": 0.01}, 0.5, 150, 0.01),
    ],
)
def test_the_annex_sets_the_limits_on_vibration_that_are_not_given(annex, given, a, b, zeta):
    found = checks(floor(G=0.0005, annex=annex, vibration=given))
    assert found["vibration_stiffness"].resistance == pytest.approx(a, rel=0.002)
    velocity = found["vibration_velocity"]
    assert (step(velocity, "b"), step(velocity, "zeta")) == pytest.approx((b, zeta), rel=0.002)


def test_the_weight_of_the_plate_counts_once_and_never_less():
    def frequency(G, included, *more):
        case = floor(G=G, vibration={"weight_included": included})
        return solved(case | {"loads": [*case["loads"], *more]}).values

    own = 420e-9 * 160 * 9.81
    apart = frequency(0.001, False)["f_1_floor"]
    assert frequency(0.001 + own, True)["f_1_floor"] == pytest.approx(apart)
    weight = {"case": "G", "self_weight": True}
    assert frequency(0.001, True, weight)["f_1_floor"] == pytest.approx(apart)
    light = frequency(own / 2, True)
    assert light["f_1_floor"] == pytest.approx(light["f_1"], rel=1e-3)
