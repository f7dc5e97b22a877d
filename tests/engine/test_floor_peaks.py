"""Peaks in timber plates that are narrower than the plate is thick."""

import cmath
import math

import pytest
from laminates import BOARD, checks, floor, solved, stack, strip

from freecad_platecheck.files.kinds import check_case

T = 160
UNGLUED = {"edge_glued": False}


def slab(**changes):
    return floor(outline={"rectangle": [4500, 3000]}, layup=UNGLUED, bending_rule="total") | changes


def pierced(*holes, **changes):
    return slab(holes=list(holes), **changes)


def pipe(diameter, centre=(2250, 1500)):
    return {"circle": diameter / 2, "centre": list(centre)}


def square(side, x=2250, y=1500):
    return {"rectangle": [side, side], "origin": [x - side / 2, y - side / 2]}


def stress(case):
    return solved(case).values["utilisation_stress"]


def rolling(case):
    return checks(case)["rolling_shear"].utilisation


def test_the_effect_of_a_hole_shrinks_with_it():
    whole = stress(slab())
    rises = [stress(pierced(pipe(diameter))) / whole for diameter in (4, 50, 160)]
    assert rises == sorted(rises)
    assert 1 < rises[0] < 1.02
    assert rises[1] < 1.2 < rises[2]
    assert 1 < stress(pierced(square(4))) / whole < 1.03


def test_the_mean_beside_a_hole_is_that_of_kirsch_s_solution():
    # Whitney and Nuismer (1974): the mean over a length t, with x = R / (R + t).
    isotropic = {"base": "C24", "E_x": 2600, "E_y": 2600, "G_xy": 1000, "nu_xy": 0.3}
    case = strip(
        outline={"rectangle": [6000, 6000]},
        layers=[{"thickness": T, "angle": 0, "material": isotropic}],
        holes=[pipe(100, (3000, 3000))],
        loads=[{"n_x": 100}],
        probes=[{"at": [3000, 3050]}],
    )
    x = 50 / (50 + T)
    expected = 100 * (2 - x**2 - x**4) / (2 * (1 - x))
    assert solved(case).probes[0]["n_x"] == pytest.approx(expected, rel=0.01)


def test_a_narrow_net_section_carries_the_whole_moment():
    narrow = {"outline": {"rectangle": [4500, 300]}}
    rise = stress(pierced(pipe(150, (2250, 150)), **narrow)) / stress(slab(**narrow))
    unloaded = math.pi * 75**2 * 4500 / 4 / (300 * 4500**2 / 8)
    assert rise == pytest.approx(2 * (1 - unloaded), rel=0.01)


def test_a_rounded_corner_is_judged_like_a_sharp_one():
    r, b = 10, math.tan(math.pi / 8)
    corners = [(1800 + r, 1100), (2700 - r, 1100, b), (2700, 1100 + r), (2700, 1900 - r, b)]
    corners += [(2700 - r, 1900), (1800 + r, 1900, b), (1800, 1900 - r), (1800, 1100 + r, b)]
    sharp = stress(pierced({"rectangle": [900, 800], "origin": [1800, 1100]}))
    assert stress(pierced({"polygon": [list(c) for c in corners]})) == pytest.approx(sharp, rel=0.1)


def test_turning_the_floor_changes_nothing():
    def turned(degrees):
        def at(x, y):
            point = complex(x, y) * cmath.exp(1j * math.radians(degrees))
            return [point.real, point.imag]

        post = {"polygon": [at(1200 + x, 900 + y) for x, y in ((0, 0), (80, 0), (80, 80), (0, 80))]}
        found = checks(
            pierced(
                pipe(100, at(2250, 1500)),
                outline={"polygon": [at(0, 0), at(4500, 0), at(4500, 3000), at(0, 3000)]},
                layers=stack(turned=degrees),
                supports=[{"on": {"line": [at(x, 0), at(x, 3000)]}} for x in (0, 4500)],
                loads=[{"case": "G", "pressure": 0.003}, {"case": "Q", "force": 1e4, "over": post}],
            )
        )
        return [found[name].utilisation for name in ("total_0", "rolling_shear")]

    assert turned(33) == pytest.approx(turned(0), rel=0.02)


def test_the_place_is_marked_and_the_length_stated():
    result = solved(pierced(pipe(50), deflection={"length": 1e5}))
    assert [(*m.at, m.radius) for m in result.maps.markers] == [pytest.approx((2250, 1500, 25 + T))]
    assert any("mean over 160 mm" in text for text in result.warnings)


def test_a_shrinking_loaded_area_becomes_a_point_force():
    def under(**where):
        return rolling(slab(loads=[{"force": 15000, **where}], actions={}))

    point, areas = under(at=[2250, 1500]), [under(over=square(side)) for side in (5, 100, 300)]
    assert areas[0] == pytest.approx(point, rel=0.03)
    assert point > areas[1] > areas[2]


def test_a_load_across_a_narrow_plank_keeps_its_whole_shear():
    plank = {"outline": {"rectangle": [4500, 200]}, "probes": [{"at": [2150, 100]}]}
    case = strip(loads=[{"force": 4000, "over": square(200, y=100)}], **plank)
    assert abs(solved(case).probes[0]["v_x"]) == pytest.approx(2000 / 200, rel=0.01)


def on_wall(*loads, **wall):
    inner = {"on": {"line": [[2250, 0], [2250, 3000]]}, **wall}
    supports = [{"on": "x_min"}, {"on": "x_max"}, inner]
    return slab(supports=supports, loads=[{"pressure": 0.005}, *loads], actions={})


@pytest.mark.parametrize("area", [square(120), {"rectangle": [100, 3000], "origin": [2200, 0]}])
def test_a_post_or_wall_over_a_wall_adds_no_shear_but_counts_in_its_reaction(area):
    bare, loaded = solved(on_wall()), solved(on_wall({"force": 30000, "over": area}))
    ratios = [{c.id: c.utilisation for c in one.checks}["rolling_shear"] for one in (bare, loaded)]
    assert ratios[1] == pytest.approx(ratios[0], rel=0.01)
    added = loaded.reactions[2].greatest - bare.reactions[2].greatest
    assert added == pytest.approx(30000, rel=0.02)


@pytest.mark.parametrize(
    ("load", "wall"),
    [
        ({"force": -30000, "over": square(120)}, {}),
        ({"force": 30000, "over": square(120, x=2500)}, {}),
        ({"force": 60000, "over": square(400)}, {}),
        ({"force": 30000, "over": square(120)}, {"type": "elastic", "k_w": 5}),
    ],
    ids=["pulling", "beside it", "far wider", "on a beam"],
)
def test_other_loads_near_a_wall_do_shear_the_plate(load, wall):
    assert rolling(on_wall(load, **wall)) > 2 * rolling(on_wall(**wall))


def test_the_end_of_a_wall_is_judged_over_twice_the_thickness():
    # Shear falls as 1 / √r from the end, so its mean over twice the length is 1 / √2 of it.
    ending = on_wall(on={"line": [[2250, 0], [2250, 2000]]}) | {"probes": [{"at": [2260, 2000]}]}
    brittle = ending | {"layers": stack(material=BOARD | {"category": "glass"})}
    timber, kept = solved(ending), solved(brittle)
    assert timber.probes[0]["v_x"] / kept.probes[0]["v_x"] == pytest.approx(0.5**0.5, rel=0.1)
    assert max(marker.radius for marker in timber.maps.markers) == 2 * T


def test_steel_keeps_its_peak_at_the_smallest_hole():
    # Goodier (1936): under equal moments in both directions, that at the hole is twice as great.
    case = {
        "kind": "steel_plate",
        "thickness": 10,
        "material": "S235",
        "outline": {"rectangle": [2000, 2000]},
        "supports": [{"on": "outline"}],
        "loads": [{"pressure": 0.005}],
        "probes": [{"at": [1000, 1001]}],
    }
    whole, holed = check_case(case), check_case(case | {"holes": [pipe(2, (1000, 1000))]})
    assert holed.probes[0]["m_x"] == pytest.approx(2 * whole.probes[0]["m_x"], rel=0.02)
