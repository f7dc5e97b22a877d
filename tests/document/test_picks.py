"""Supports and loads stay on their place when the model is edited, or the check stops."""

import pytest
from host import TURNED, Part, V, box, feature, name_at, padded, polygon, sketch

from freecad_platecheck import scripting

RECTANGLE = [(0, 0), (1000, 0), (1000, 1500), (0, 1500)]


def clamped_at(obj, kind, point, **values):
    check = scripting.add_check("steel_plate", obj)
    support = scripting.add_support(check, **({"Type": "clamped"} | values))
    scripting.pick(support, [(obj, name_at(obj, kind, point))])
    return check


def places(check):
    ons = [support["on"] for support in scripting.case(check)["supports"][1:]]
    return sorted(sorted(on["line"]) if "line" in on else on["point"] for on in ons)


def test_an_edge_follows_a_changed_dimension_and_placement(document):
    plate = box(document)
    check = clamped_at(plate, "Edge", (1000, 750, 10))
    plate.Length, plate.Placement = 1200, TURNED
    assert places(check) == [[[1200, 0], [1200, 1500]]]


def test_a_corner_follows_a_changed_dimension(document):
    plate = box(document)
    check = clamped_at(plate, "Vertex", (1000, 1500, 0), Type="simple")
    plate.Width = 900
    assert places(check) == [[1000, 900]]


def test_a_side_face_stands_for_its_edge(document):
    assert places(clamped_at(box(document), "Face", (500, 0, 5))) == [[[0, 0], [1000, 0]]]


def test_an_edge_is_kept_when_a_hole_renumbers_the_shape(document):
    body, profile, _ = padded(document, RECTANGLE)
    check = clamped_at(body, "Edge", (1000, 750, 10))
    profile.addGeometry(Part.Circle(V(400, 500), V(0, 0, 1), 80))
    assert places(check) == [[[1000, 0], [1000, 1500]]]


def test_an_edge_is_kept_when_its_name_passes_to_a_parallel_one(document):
    plate = feature(document, Part.Face(polygon(RECTANGLE)))
    check = clamped_at(plate, "Edge", (1000, 750, 0))
    plate.Shape = Part.Face(polygon(RECTANGLE[2:] + RECTANGLE[:2]))
    assert places(check) == [[[1000, 0], [1000, 1500]]]


def test_a_notch_leaves_the_support_on_what_remains_of_its_edge(document):
    plate = feature(document, Part.makeBox(1000, 1500, 10))
    check = clamped_at(plate, "Edge", (500, 0, 10))
    plate.Shape = plate.Shape.cut(Part.makeBox(200, 100, 10, V(400, 0, 0)))
    assert places(check) == [[[0, 0], [400, 0]], [[600, 0], [1000, 0]]]


def test_a_redrawn_edge_stops_the_check(document):
    plate = feature(document, Part.Face(polygon(RECTANGLE)))
    check = clamped_at(plate, "Edge", (1000, 750, 0))
    plate.Shape = Part.Face(polygon([(0, 0), (1000, 0), (1300, 700), (1000, 1500), (0, 1500)]))
    result = scripting.result(check)
    assert (result["verdict"], result["values"]) == ("error", {})
    assert "is gone or has moved" in check.Message


def test_a_line_of_another_sketch_is_followed_until_it_is_deleted(document):
    check = scripting.add_check("steel_plate", box(document))
    line = sketch(document, [(0, 700), (1000, 700)], closed=False)
    scripting.pick(scripting.add_support(check), [(line, "Edge1")])
    line.Placement.Base = V(0, 100, 0)
    assert places(check) == [[[0, 800], [1000, 800]]]
    document.removeObject(line.Name)
    assert "was deleted" in scripting.result(check)["message"]


def test_a_load_on_the_top_and_bottom_edge_of_one_side_acts_once(document):
    plate = box(document)
    check = scripting.add_check("steel_plate", plate)
    load = scripting.add_load(check, Kind="line_load", LineLoad="2 kN/m")
    scripting.pick(load, [(plate, name_at(plate, "Edge", (500, 0, z))) for z in (0, 10)])
    assert scripting.case(check)["loads"][2:] == [
        {"name": load.Label, "case": "Q", "line_load": 2, "line": [[0, 0], [1000, 0]]}
    ]


def test_a_closed_sketch_bounds_a_load_and_an_open_one_is_refused(document):
    check = scripting.add_check("steel_plate", box(document))
    corners = [(100, 100), (300, 100), (300, 400), (100, 400)]
    scripting.pick(check.Loads[1], [(sketch(document, corners), "")])
    assert scripting.case(check)["loads"][1]["over"] == {
        "rectangle": [200, 300],
        "origin": [100, 100],
    }
    scripting.pick(check.Loads[1], [(sketch(document, corners, closed=False), "")])
    with pytest.raises(scripting.InputError, match="closed outline"):
        scripting.case(check)
