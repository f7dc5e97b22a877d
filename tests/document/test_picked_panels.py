"""The face that was picked is the panel that is checked."""

import math

import pytest
from host import TURNED, Part, V, box, feature, polygon
from structures import block, fused

from freecad_platecheck import scripting
from freecad_platecheck.document.results import runs


@pytest.fixture(autouse=True)
def no_analysis():
    with runs.postponed():
        yield


def panel_at(obj, point):
    near = Part.Vertex(obj.Placement.multVec(V(*point)))
    index = [face.distToShape(near)[0] < 1e-6 for face in obj.Shape.Faces].index(True)
    return scripting.add_check("panel", obj, f"Face{index + 1}")


def sizes(check):
    case = scripting.case(check)
    return [case["length"], case["width"], case["thickness"]]


@pytest.fixture
def tank(document):
    made = document.addObject("Part::Cut", "Tank")
    made.Base, made.Tool = box(document, 3000, 2000, 1500), box(document, 2984, 1984, 1500)
    made.Tool.Placement.Base, made.Placement = V(8, 8, 8), TURNED
    document.recompute()
    return made


@pytest.mark.parametrize(
    ("point", "expected"),
    [
        ((1500, 0, 700), [2992, 1492, 8]),
        ((1500, 1992, 700), [2992, 1492, 8]),
        ((3000, 900, 700), [1992, 1492, 8]),
        ((1500, 900, 8), [2992, 1984, 8]),
    ],
)
def test_each_plate_of_a_tank_can_be_picked(tank, point, expected):
    assert sizes(panel_at(tank, point)) == pytest.approx(expected, abs=8.01)


def test_the_picked_wall_is_followed_when_the_tank_grows(tank):
    check = panel_at(tank, (1500, 2000, 700))
    tank.Base.Width, tank.Tool.Width = 6000, 5980
    assert sizes(check)[2] == 12


def test_the_picked_wall_is_found_again_when_the_faces_are_numbered_anew(document, tank):
    shape = tank.Base.Shape.cut(tank.Tool.Shape)
    model = feature(document, shape)
    check = panel_at(model, (3000, 900, 700))
    before = sizes(check)
    model.Shape = shape.cut(Part.makeCylinder(10, 20, V(500, 500, -5)))
    assert sizes(check) == before
    model.Shape = block(0, 900, 0, 600, 0, 10)
    with pytest.raises(scripting.InputError, match="no longer has the picked face"):
        scripting.case(check)


def test_a_click_on_a_stiffener_or_an_edge_selects_the_panel(document):
    model = feature(
        document, fused([block(0, 2000, 0, 1200, 0, 10), block(0, 2000, 595, 605, 10, 110)])
    )
    for point in ((900, 595, 60), (900, 0, 5), (900, 300, 10)):
        assert sizes(panel_at(model, point)) == [2000, 1200, 10]


def test_the_base_plate_of_a_column_can_be_picked(document):
    column = [block(-100, 100, y, y + 15, 30, 3000) for y in (-100, 85)]
    column.append(block(-4.5, 4.5, -85, 85, 30, 3000))
    model = feature(document, fused([block(-250, 250, -200, 200, 0, 30), *column]))
    assert sizes(panel_at(model, (200, 150, 30))) == [500, 400, 30]


def test_the_rectangle_around_the_wall_of_a_hopper_stands_for_it(document):
    rings = [
        polygon([(-a, -a, z), (a, -a, z), (a, a, z), (-a, a, z)])
        for a, z in ((200, 0), (1000, 1200))
    ]
    check = panel_at(feature(document, Part.makeLoft(rings, False, True)), (0, -600, 600))
    assert sorted(sizes(check)[:2]) == pytest.approx([math.hypot(800, 1200), 2000], abs=0.01)
    assert any("rectangle around it" in note for note in runs.read(check).notes)
    scripting.add_load(check, Kind="forces", ShearForce=1e5)
    with pytest.raises(scripting.InputError, match="give its greatest edge stresses"):
        scripting.case(check)


def test_a_curved_face_is_refused_and_no_other_is_checked_in_its_place(document):
    wall = Part.makeCylinder(400, 900).cut(Part.makeCylinder(392, 900))
    model = feature(document, fused([block(-600, 600, -600, 600, -10, 0), wall]), "Silo")
    with pytest.raises(scripting.InputError, match="Silo: the picked face is not that of a flat"):
        panel_at(model, (0, 400, 450))
