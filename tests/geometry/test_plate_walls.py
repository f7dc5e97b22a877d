"""Picked faces as plates. Expected sizes are those that the shapes were drawn with."""

import math

import pytest
from host import TURNED, App, Part, V, feature, sketch

from freecad_platecheck import scripting
from freecad_platecheck.document.catalogue import CHECK_TYPES
from freecad_platecheck.document.plates.plate_model import footing_of, plate_of
from freecad_platecheck.geometry.source import Source


def block(x, y, z, length, width, height):
    return Part.makeBox(length, width, height, V(x, y, z))


def tank(length=3000, height=1500, lid=False):
    hollow = block(8, 8, 10, length - 16, 1984, height - (16 if lid else 0))
    return block(0, 0, 0, length, 2000, height).cut(hollow)


def hopper(inset=0, solid=False):
    rings = [
        Part.makePolygon([V(-a, -a, z), V(a, -a, z), V(a, a, z), V(-a, a, z), V(-a, -a, z)])
        for a, z in ((200 - inset, 0), (1000 - inset, 1200))
    ]
    return Part.makeLoft(rings, solid, True)


def folded():
    bend = Part.makeCylinder(10, 1000, V(0, 0, 10), V(1, 0, 0)).common(
        block(0, -10, 0, 1000, 10, 10)
    )
    bend = bend.cut(Part.makeCylinder(6, 1000, V(0, 0, 10), V(1, 0, 0)))
    return block(0, 0, 0, 1000, 600, 4).fuse([bend, block(0, -10, 10, 1000, 4, 300)])


def base_plate():
    column = block(150, 150, 25, 200, 200, 900).cut(block(160, 160, 25, 180, 180, 900))
    holes = [Part.makeCylinder(12, 25, V(x, y, 0)) for x, y in ((60, 60), (440, 440), (250, 250))]
    return block(0, 0, 0, 500, 500, 25).fuse(column).cut(holes)


def face_at(shape, *point):
    distances = [face.distToShape(Part.Vertex(V(*point)))[0] for face in shape.Faces]
    return f"Face{distances.index(min(distances)) + 1}"


def pressed_side(check):
    """The direction from the mid-plane to the face that a positive pressure acts on."""
    return plate_of(check).frame.Rotation.multVec(V(0, 0, -1 if check.Flipped else 1))


SLANT = math.hypot(800, 1200)
WALLS = {
    "tank, outside": (tank, (900, 0, 700), 8, 3000 * 1500, 0),
    "tank, inside": (tank, (900, 8, 700), 8, 2984 * 1490, 0),
    "tank, floor": (tank, (900, 900, 10), 10, 2984 * 1984, 0),
    "tank, from below": (tank, (900, 900, 0), 10, 3000 * 2000, 0),
    "lid of a flat box": (lambda: tank(height=300, lid=True), (900, 900, 300), 6, 6e6, 0),
    "wall with a nozzle": (
        lambda: (
            tank()
            .fuse(Part.makeCylinder(110, 200, V(900, 0, 700), V(0, -1, 0)))
            .cut(Part.makeCylinder(100, 300, V(900, 20, 700), V(0, -1, 0)))
        ),
        (200, 0, 700),
        8,
        3000 * 1500,
        1,
    ),
    "hopper": (
        lambda: hopper(solid=True).cut(hopper(6 * SLANT / 1200, solid=True)),
        (0, -600, 600),
        6,
        1200 * SLANT,
        0,
    ),
    "folded sheet, web": (folded, (500, 300, 4), 4, 1000 * 600, 0),
    "folded sheet, leg": (folded, (500, -10, 200), 4, 1000 * 300, 0),
    "base plate, top": (base_plate, (20, 250, 25), 25, 500 * 500, 3),
    "base plate, bottom": (base_plate, (20, 250, 0), 25, 500 * 500, 3),
}


@pytest.mark.parametrize("turned", [False, True])
@pytest.mark.parametrize("name", WALLS)
def test_the_picked_wall_is_read_and_pressed_on_its_picked_side(document, name, turned):
    build, point, thickness, area, holes = WALLS[name]
    shape = build().copy()
    face = face_at(shape, *point)
    if turned:
        shape.transformShape(TURNED.toMatrix(), True)
    check = scripting.add_check("steel_plate", feature(document, shape), face)
    model = plate_of(check)
    assert model.thickness == pytest.approx(thickness)
    assert model.region.outline.signed_area == pytest.approx(area)
    assert len(model.region.holes) == holes
    assert pressed_side(check).dot(shape.getElement(face).normalAt(0, 0)) == pytest.approx(1)
    assert "Only the selected face" in model.notes[0]
    assert 1 <= len(footing_of(check).faces) <= 3


@pytest.mark.parametrize("number", [1, 2, 3, 4])
def test_each_face_of_a_hopper_of_faces(document, number):
    shape = hopper()
    check = scripting.add_check("steel_plate", feature(document, shape), f"Face{number}")
    (face,) = footing_of(check).faces
    assert (face.CenterOfMass - shape.Faces[number - 1].CenterOfMass).Length < 1e-6
    assert plate_of(check).region.area == pytest.approx(1200 * SLANT)


@pytest.mark.parametrize("y", [0, 8])
@pytest.mark.parametrize("groove", [(1500, 0, 0, 10, 5, 1500), (1500, 3, 200, 10, 5, 1100)])
def test_a_groove_in_either_side_of_a_wall_is_refused(document, groove, y):
    shape = tank().cut(block(*groove))
    with pytest.raises(scripting.InputError, match="thickness varies"):
        scripting.add_check("steel_plate", feature(document, shape), face_at(shape, 900, y, 700))


def test_a_wall_stays_the_same_through_edits_and_reopening(document, tmp_path):
    model = feature(document, tank())
    check = scripting.add_check("steel_plate", model, face_at(model.Shape, 3000, 900, 700))
    model.Shape = tank(4000, 1800)
    assert plate_of(check).frame.Base.x == pytest.approx(3996)
    model.Shape = model.Shape.cut(Part.makeCylinder(50, 20, V(3990, 900, 700), V(1, 0, 0)))
    model.Placement = TURNED
    document.recompute()
    document.saveCopy(str(tmp_path / "tank.FCStd"))
    reopened = App.openDocument(str(tmp_path / "tank.FCStd"))
    try:
        region = plate_of(reopened.getObject(check.Name)).region
        assert region.area == pytest.approx(2000 * 1800 - math.pi * 50**2)
    finally:
        App.closeDocument(reopened.Name)


def test_a_wall_that_is_gone_is_not_replaced_by_another(document):
    model = feature(document, tank())
    check = scripting.add_check("steel_plate", model, face_at(model.Shape, 3000, 900, 700))
    model.Shape = tank().cut(block(2900, 0, 0, 200, 2000, 1500))
    with pytest.raises(scripting.InputError, match="face is lost"):
        scripting.case(check)


def test_a_tank_without_a_pick_asks_for_a_face(document):
    with pytest.raises(scripting.InputError, match="select its face"):
        scripting.add_check("steel_plate", feature(document, tank()))


def test_every_part_of_a_mixed_object_is_read_or_named(document):
    parts = [block(0, 0, 0, 1000, 1500, 10), block(0, 0, 100, 500, 15, 20)]
    parts += [
        Part.makePlane(3000, 3000, V(0, 0, 500)),
        Part.makeCylinder(50, 90, V(0, 0, 900)).Faces[0],
    ]
    model = feature(document, Part.Compound(parts))
    solid, face = CHECK_TYPES["steel_plate"].recognise(Source(model))
    assert (solid["thickness"], face["outline"]) == (10, {"rectangle": [3000, 3000]})
    bar, shell = solid["notes"]
    assert "a bar" in bar
    assert "not flat" in shell
    picked = scripting.add_check("steel_plate", model, "Face13")
    assert scripting.case(picked)["outline"] == {"rectangle": [3000, 3000]}
    assert "further solids" in plate_of(scripting.add_check("steel_plate", model)).notes[0]


@pytest.mark.skipif(App.Version()[0] == "0", reason="sketches have faces since FreeCAD 1.0")
def test_a_region_of_a_sketch_is_a_plate_and_a_pick(document):
    drawn = sketch(document, [(0, 0), (1000, 0), (1000, 600), (0, 600)])
    drawn.addGeometry(Part.Circle(V(1400, 300), V(0, 0, 1), 100))
    drawn.MakeInternals = True
    document.recompute()
    areas = [face.Area for face in drawn.InternalShape.Faces]
    checks = [scripting.add_check("steel_plate", drawn, f"InternalFace{n}") for n in (1, 2)]
    assert [plate_of(check).region.area for check in checks] == pytest.approx(areas)
    check = scripting.add_check("steel_plate", feature(document, block(0, 0, -9, 2000, 600, 9)))
    load = check.Loads[1]
    scripting.pick(load, [(drawn, f"InternalFace{areas.index(min(areas)) + 1}")])
    (loop,) = plate_of(check).picker.resolve(load).loops(load)
    assert abs(loop.signed_area) == pytest.approx(math.pi * 100**2)
