"""Loads on plates that are not level. The expected values are from statics and hydrostatics."""

import math

import pytest
from host import App

from freecad_platecheck import scripting
from freecad_platecheck.document.results import runs, supplied
from freecad_platecheck.document.tools.plate_defaults import suit_new_check
from freecad_platecheck.engine.errors import InputError


def tilted(document, slope, turn=0):
    """2 m by 1 m, turned in its own plane and then tilted about the x axis."""
    box = document.addObject("Part::Box", "Plate")
    box.Length, box.Width, box.Height = 2000, 1000, 10
    box.Placement.Rotation = App.Rotation(App.Vector(1, 0, 0), slope).multiply(
        App.Rotation(App.Vector(0, 0, 1), turn)
    )
    document.recompute()
    return scripting.add_check("steel_plate", box)


def variable(check):
    return [load for load in scripting.case(check)["loads"] if load["case"] == "Q"]


@pytest.mark.parametrize("flipped", [False, True])
@pytest.mark.parametrize(("slope", "turn"), [(0, 0), (30, 0), (90, 0), (90, 90), (130, 25)])
def test_down_is_down_in_the_model(document, slope, turn, flipped):
    check = tilted(document, slope, turn)
    check.Flipped = flipped
    scripting.update(check.Loads[1], Kind="point_force", Force=500, Direction="down")
    parts = {key: value for load in variable(check) for key, value in load.items()}
    force = App.Vector(*parts.get("plane_force", (0, 0)), -parts.get("force", 0))
    in_model = runs.read(check).frame.Rotation.multVec(force)
    assert tuple(in_model) == pytest.approx((0, 0, -500), abs=1e-3)


@pytest.mark.parametrize("slope", [30, 90])
def test_a_liquid_presses_with_its_vertical_depth(document, slope):
    check = tilted(document, slope)
    scripting.update(check.Loads[1], Kind="liquid", Density=1200, Level=400)
    (load,) = variable(check)
    frame = runs.read(check).frame
    foot, surface = (frame.multVec(App.Vector(*load[end], 0)) for end in ("from", "to"))
    assert load["pressure"] == pytest.approx([1200 * 9.81 * 0.4e-6, 0])
    assert foot.z == pytest.approx(5 * math.cos(math.radians(slope)), abs=1e-6)
    assert (surface.z - foot.z, surface.x) == pytest.approx((400, foot.x))


def test_a_liquid_on_a_floor_is_uniform_and_needs_a_level(document):
    check = tilted(document, 0)
    scripting.update(check.Loads[1], Kind="liquid", Level="2 m")
    assert variable(check)[0]["pressure"] == pytest.approx(0.01962)
    scripting.update(check.Loads[1], Level=-1)
    with pytest.raises(InputError, match="above zero"):
        scripting.case(check)


def test_a_script_keeps_its_meaning_and_a_weight_without_effect_is_named(document):
    check = tilted(document, 90)
    scripting.update(check.Loads[1], Kind="line_load")
    weight, line = scripting.case(check)["loads"]
    assert (weight["self_weight"], line["line_load"]) == (0, 1)
    assert "gravity" not in weight
    assert "Self-weight has no effect" in runs.read(check).notes[-1]


@pytest.mark.parametrize("turn", [0, 30])
def test_a_new_wall_bears_its_weight_on_any_foot(document, turn):
    check = tilted(document, 90, turn)
    suit_new_check(check)
    assert math.hypot(*scripting.case(check)["loads"][0]["gravity"]) == pytest.approx(1)
    assert check.Supports[0] in supplied.unconfirmed(check)
    document.recompute()
    assert check.Verdict not in ("error", "out_of_scope", "stale"), check.Message


def test_loads_in_the_plane_survive_import_and_export(document):
    loads = [
        {"edge_load": [3, -40], "line": [[0, 500], [1000, 500]]},
        {"plane_force": [-700, 0], "at": [500, 250], "name": "Brace"},
        {"plane_pressure": [0, -0.002], "over": {"circle": 100, "centre": [300, 200]}},
        {"self_weight": 0.6, "gravity": [0, -0.8]},
    ]
    case = {"kind": "steel_plate", "outline": {"rectangle": [1000, 500]}, "thickness": 10}
    case |= {"material": "S235", "supports": [{"on": "y_min", "in_plane": "fixed"}], "loads": loads}
    (check,) = scripting.import_case(document, case)
    exported = scripting.case(check)["loads"]
    assert [{k: v for k, v in load.items() if k != "name"} for load in exported] == [
        {k: v for k, v in load.items() if k != "name"} for load in loads
    ]
    assert exported[1]["name"] == check.Loads[1].Label == "Brace"


def test_snow_on_a_slope_has_a_part_along_it(document):
    check = tilted(document, 30)
    scripting.update(check.Loads[1], Pressure="2 kPa", Direction="down")
    across, along = variable(check)
    assert across["pressure"] == pytest.approx(0.002 * math.sqrt(3) / 2)
    assert along["plane_pressure"] == pytest.approx([0, -0.001])
