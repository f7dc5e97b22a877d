"""What the commands make of one wall of a tank, and of several bodies in one object."""

import numpy as np
import pytest
from host import TURNED, App, Part, V, feature, polygon

from freecad_platecheck import scripting
from freecad_platecheck.document.plates.plate_loads import suit_slope
from freecad_platecheck.document.plates.plate_model import plate_of, plates_in
from freecad_platecheck.document.plates.plies import loose_plies
from freecad_platecheck.document.results.coverage import uncovered_in_document
from freecad_platecheck.document.tools.plate_defaults import suit_new_check
from freecad_platecheck.files.kinds import read_case
from freecad_platecheck.geometry.source import Source


def open_tank(radius=0):
    outer, inner = Part.makeBox(3000, 2000, 1500), Part.makeBox(2984, 1984, 1500, V(8, 8, 8))
    if radius:
        outer, inner = (
            one.makeFillet(r, [edge for edge in one.Edges if edge.BoundBox.ZLength > 1000])
            for one, r in ((outer, radius + 8), (inner, radius))
        )
    return outer.cut(inner)


def with_rim():
    rim = Part.makeBox(3160, 2160, 8, V(-80, -80, 1492))
    return open_tank().fuse(rim.cut(Part.makeBox(2984, 1984, 1600, V(8, 8, 8)))).removeSplitter()


def face_at(shape, *point):
    gaps = [face.distToShape(Part.Vertex(V(*point)))[0] for face in shape.Faces]
    return f"Face{np.argmin(gaps) + 1}"


def new_check(document, shape, *point):
    check = scripting.add_check("steel_plate", feature(document, shape), face_at(shape, *point))
    suit_new_check(check)
    return check


def held_share(check):
    plate = read_case(scripting.case(check))[1].plate
    held = sum(edge.length for support in plate.supports for edge in support.path)
    return held / sum(edge.length for edge in plate.region.outline.edges)


@pytest.mark.parametrize("y", [0, 8])
@pytest.mark.parametrize(
    ("shape", "share"), [(open_tank, 2 / 3), (lambda: open_tank(20), 2 / 3), (with_rim, 1)]
)
def test_the_top_of_a_wall_is_held_only_by_a_rim(document, shape, share, y):
    check = new_check(document, shape(), 1500, y, 700)
    assert held_share(check) == pytest.approx(share, abs=0.005)


@pytest.mark.parametrize(
    ("point", "outwards"),
    [
        ((1500, 0, 700), (0, -1, 0)),
        ((1500, 8, 700), (0, -1, 0)),
        ((3000, 900, 700), (1, 0, 0)),
        ((1500, 900, 0), (0, 0, -1)),
        ((1500, 900, 8), (0, 0, -1)),
    ],
)
def test_a_liquid_presses_outwards_from_whichever_side_is_picked(document, point, outwards):
    check = new_check(document, open_tank(), *point)
    check.Loads[1].Kind = "liquid"
    suit_slope(check.Loads[1])
    case = scripting.case(check)
    sign = np.sign(np.ravel(case["loads"][1]["pressure"])[0])
    assert tuple(plate_of(check).frame.Rotation.multVec(V(0, 0, -sign))) == pytest.approx(outwards)
    assert case["actions"]["Q"] == {"category": "imposed_E"}


def test_the_rim_of_a_tank_does_not_stand_for_its_floor(document):
    tank = feature(document, open_tank())
    with pytest.raises(scripting.InputError, match="only an edge of a wall"):
        scripting.add_check("panel", tank, face_at(tank.Shape, 1500, 4, 1500))


def square(x, side, closed=True):
    return polygon([(x, x / 9), (x + side, x / 9), (x + side, side), (x, side)], closed).Edges


@pytest.mark.parametrize("placement", [App.Placement(), TURNED])
def test_outlines_side_by_side_are_a_plate_each(document, placement):
    hole = Part.makeCircle(50, V(1500, 400, 0))
    drawing = feature(document, Part.Compound([*square(0, 900), hole, *square(1200, 700)]))
    drawing.Placement = placement
    assert sorted(len(plate.region.holes) for plate in plates_in(Source(drawing))) == [0, 1]


def test_the_holes_in_an_open_outline_are_no_plates(document):
    holes = [Part.makeCircle(50, V(x, 400, 0)) for x in (300, 600)]
    drawing = feature(document, Part.Compound([*square(0, 900, closed=False), *holes]))
    with pytest.raises(scripting.InputError, match="open"):
        plates_in(Source(drawing))


def test_a_deep_groove_is_named_as_such(document):
    plate = Part.makeBox(900, 600, 10).cut(Part.makeBox(900, 6, 7, V(0, 300, 3)))
    with pytest.raises(scripting.InputError, match="groove"):
        scripting.add_check("steel_plate", feature(document, plate))


def test_a_hem_belongs_to_its_plate(document):
    side = [(0, 0), (600, 0), (600, 4.3), (585, 4.3), (585, 2.3), (598, 2.3), (598, 2), (0, 2)]
    sheet = Part.Face(polygon(side)).extrude(V(0, 0, 800))
    scripting.add_check("steel_plate", feature(document, sheet))
    assert not uncovered_in_document(document)


@pytest.mark.parametrize(("second", "loose"), [((0, 0, 10), True), ((1000, 0, 0), False)])
def test_plates_on_each_other_are_no_thick_plate(document, second, loose):
    plies = [Part.makeBox(1000, 800, 10), Part.makeBox(1000, 800, 10, V(*second))]
    check = scripting.add_check("steel_plate", feature(document, Part.Compound(plies)))
    assert scripting.result(check)["verdict"] == ("out_of_scope" if loose else "pass")
    assert not loose_plies(plate_of(check), 10)


def test_a_section_covers_only_its_own_body_of_a_compound(document):
    outline = [(0, 0), (75, 0), (75, 2), (2, 2), (2, 198), (75, 198), (75, 200), (0, 200)]
    channel = Part.Face(polygon(outline)).extrude(V(0, 0, 3000))
    bodies = [channel, channel.translated(V(500, 0, 0)), Part.makeBox(90, 90, 90, V(900, 0, 0))]
    scripting.add_check("section", feature(document, Part.Compound(bodies)), "Face1")
    assert len(uncovered_in_document(document)) == 2
