"""Shear in CLT that belongs to the whole stack, and walls with doors, against closed forms."""

import numpy as np
import pytest
from laminates import SPAN, checks, floor, solved, stack, step, strip

from freecad_platecheck.engine.checks.laminate.doors import has_loaded_notches, with_loads_on_top
from freecad_platecheck.engine.codes import nds2015
from freecad_platecheck.engine.model.actions import Action
from freecad_platecheck.files.kinds import check_case, read_case

OWN = {"standard": "none", "factors": {"k_mod": 1, "gamma_M": 1}}
PSI = 0.00689476


def wall(thicknesses=(40, 20, 40), material="C24", loads=({"n_xy": 80},), **layup):
    return strip(
        outline={"rectangle": [2500, 2700]},
        layers=stack(thicknesses, material, turned=90),
        layup={"edge_glued": False} | layup,
        supports=[{"on": "outline"}],
        loads=list(loads),
        **OWN,
    )


@pytest.mark.parametrize(
    ("thicknesses", "n_xy", "b", "net", "lines"),
    [((40, 20, 40), -80, 150, 20, 2), ((20, 40, 20, 40, 20), 120, 90, 60, 4)],
)
def test_net_shear_and_torsion(thicknesses, n_xy, b, net, lines):
    # Dlubal FAQ 004206, and the strengths of class CL24
    found = checks(wall(thicknesses, loads=[{"n_xy": n_xy}], board_width=b))
    assert found["net_shear"].utilisation == pytest.approx(abs(n_xy) / net / 5.5, rel=1e-3)
    assert found["crossings"].utilisation == pytest.approx(3 * abs(n_xy) / b / lines / 2.5, 1e-3)


def test_two_layers_in_one_direction_have_no_crossings_between_them():
    layers = [{"thickness": 30, "angle": a, "material": "C24"} for a in (0, 180, 90, 0, 0)]
    found = checks(wall() | {"layers": layers})
    assert step(found["crossings"], "tau_tor") == pytest.approx(3 * 80 / 150 / 2, rel=1e-3)


def test_boards_at_45_degrees_are_sheared_by_a_pull():
    case = wall(loads=[{"n_x": 100}]) | {"layers": stack((40, 20, 40), "C24", turned=45)}
    assert checks(case)["net_shear"].demand == pytest.approx(50 / 20, rel=1e-3)


def test_a_makers_strengths_replace_the_usual_ones():
    found = checks(wall(material={"base": "C24", "f_v_net": 8, "f_v_tor": 2}))
    assert found["net_shear"].utilisation == pytest.approx(4 / 8, rel=1e-3)
    assert found["crossings"].utilisation == pytest.approx(0.8 / 2, rel=1e-3)


def test_allowable_strengths_never_meet_the_characteristic_net_strength():
    found = checks(wall(material="PRG 320 E1 major"))
    assert found["net_shear"].resistance == pytest.approx(5.5 / 4 * 135 * PSI, rel=1e-3)


def test_glued_edges_need_neither_check_and_loose_boards_are_out_of_scope():
    assert not {"net_shear", "crossings"} & checks(wall(edge_glued=True)).keys()
    assert "fasteners" in solved(wall(coupled=False, loads=[{"n_xy": 1}])).limits[0]
    assert not solved(wall(coupled=False, loads=[{"n_x": 1}])).limits


def test_a_board_width_in_metres_is_refused():
    assert "board_width" in check_case(wall(board_width=0.15)).message


@pytest.mark.parametrize(("p", "edge"), [([0, -0.3], "y_max"), ([0.3, 0], "x_min")])
def test_the_crossings_pass_on_the_change_of_force_along_the_boards(p, edge):
    # A hanging wall: dn/dx is the load, on two glue lines (Dlubal FAQ 004206).
    supports = [{"on": "outline"}, {"on": edge, "in_plane": "across"}]
    found = checks(wall(loads=[{"plane_pressure": p}]) | {"supports": supports})["crossings"]
    assert found.utilisation == pytest.approx(0.3 / 2 / 0.8, rel=0.01)


DOOR = [(0, 0), (1000, 0), (1000, 2100), (2000, 2100), (2000, 0), (3000, 0)]
DOOR += [(3000, 2700), (0, 2700)]


def wall_with_door(load, corners=DOOR, ends=("y_min", "y_max")):
    return wall((30, 30, 30), loads=[load]) | {
        "outline": {"polygon": list(map(list, corners))},
        "supports": [{"on": end} for end in ends],
    }


def test_edge_stress_on_a_wall_with_a_door_goes_through_its_piers():
    places, weights = np.polynomial.legendre.leggauss(5)
    probes = [{"at": [500 + 500 * x, 900]} for x in places]
    result = solved(wall_with_door({"n_y": -60}) | {"probes": probes})
    assert (result.verdict, result.limits) == ("pass", ())
    in_pier = weights @ [probe["n_y"] for probe in result.probes] / 2
    assert in_pier == pytest.approx(-60 * 3 / 2, rel=0.02)
    assert "openings" not in {mode.id for mode in result.not_checked}


def plate_of(case):
    return with_loads_on_top(read_case(case)[1].plate)


def test_a_wall_with_a_door_may_lie_on_its_side():
    lying = [(2700 - y, x) for x, y in DOOR[::-1]]
    (load,) = plate_of(wall_with_door({"n_x": -60}, lying, ("x_min", "x_max"))).loads
    assert load.value == (60, 0)
    assert {end for edge in load.path for end in (edge.start, edge.end)} == {(0, 0), (0, 3000)}


@pytest.mark.parametrize("load", [{"n_y": 10}, {"n_y": [0, -10]}, {"n_y": -10, "n_xy": 5}])
def test_other_edge_stresses_on_a_door_stay_out_of_scope(load):
    assert has_loaded_notches(plate_of(wall_with_door(load, DOOR[::-1])))


def test_a_wall_without_a_support_at_its_foot_stays_out_of_scope():
    assert has_loaded_notches(plate_of(wall_with_door({"n_y": -10}, ends=("x_min", "x_max"))))


def test_a_clockwise_outline_has_no_notches():
    corners = [[0, 0], [0, 1000], [SPAN, 1000], [SPAN, 0]]
    assert not solved(strip(outline={"polygon": corners}, loads=[{"n_x": 10}])).limits


def test_the_austrian_annex_takes_clt_as_less_straight():
    def beta_c(annex):
        steps = checks(strip(loads=[{"n_x": -100}], annex=annex))["buckling"].steps
        return next(one.inputs["beta_c"] for one in steps if one.symbol == "k")

    assert (beta_c("EN"), beta_c("AT")) == (0.1, 0.2)


@pytest.mark.parametrize(("count", "major", "minor"), [(3, 1490, 495), (5, 2480, 1490)])
@pytest.mark.parametrize("across", [False, True])
def test_nds_takes_the_shear_capacity_of_prg_320(count, major, minor, across):
    # 2/3 F_s A in lb/ft, as in the help of WoodWorks Sizer
    case = floor(standard="NDS 2015", layers=f"PRG 320 E1, {count} layers")
    if across:
        case["supports"] = [{"on": "y_min"}, {"on": "y_max"}]
    shear = 0.005 * (1000 if across else SPAN) / 2
    capacity = (minor if across else major) * 4.44822 / 304.8
    assert checks(case)["rolling_shear_gross"].utilisation == pytest.approx(shear / capacity, 0.01)


@pytest.mark.parametrize("method", ["ASD", "LRFD"])
def test_a_roof_carries_live_load_or_snow(method):
    actions = [Action("H", "imposed_H"), Action("S", "snow"), Action("W", "wind")]
    together = {frozenset(one.factors) for one in nds2015.combinations(actions, method)}
    assert {frozenset("HW"), frozenset("SW")} <= together
    assert not any(cases >= {"H", "S"} for cases in together)


def test_the_system_factor_raises_bending_but_not_shear():
    plain, raised = (checks(floor(bending_rule="total", factors=f)) for f in ({}, {"k_sys": 1.1}))
    assert plain["total_0"].utilisation / raised["total_0"].utilisation == pytest.approx(1.1)
    assert plain["rolling_shear"].utilisation == raised["rolling_shear"].utilisation
