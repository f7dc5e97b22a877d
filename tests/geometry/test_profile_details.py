"""Members as they are detailed for the workshop. Each is drawn from a known centre line."""

import pytest
from host import TURNED, Part, V, feature, polygon
from profiles import LIPPED_C, face, folded, loose, member, miss, outline, read, read_all, traced

from freecad_platecheck import scripting
from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.engine.model.shapes.curves import Edge, path_through
from freecad_platecheck.geometry.edges import wire_of

C = folded(LIPPED_C)
Z = folded([(-60, 20), (-60, 0), (0, 0), (0, 200), (60, 200), (60, 180)])
HAT = folded([(-60, 0), (-30, 0), (-30, 80), (30, 80), (30, 0), (60, 0)], 2, 1.5)
U = [(75, 0), (0, 0), (0, 200), (75, 200)]


def hole(y, z, radius=9):
    return Part.makeCylinder(radius, 10, V(-5, y, z), V(1, 0, 0))


def triangulated(solid, deflection):
    shell = Part.Shape()
    shell.makeShapeFromMesh(solid.tessellate(deflection), 0.001)
    return Part.makeSolid(shell)


def mitre():
    return Part.Face(polygon([(-90, -9, -9), (-90, 209, 209), (-90, 209, -9)])).extrude(
        V(200, 0, 0)
    )


def countersink():
    return Part.makeCone(10, 8, 2, V(-1, 100, 40), V(1, 0, 0))


DETAILS = {
    "holes": (lambda: [hole(y, z) for y in (50, 150) for z in (35, 2965)], "up to 10 %"),
    "slot": (lambda: [hole(99, 40), Part.makeBox(10, 18, 30, V(-5, 90, 40))], "up to 5 %"),
    "countersink": (lambda: [countersink()], "near its ends"),
    "cope": (lambda: [Part.makeBox(200, 40, 80, V(-90, 175, 0))], "near its ends"),
    "mitre": (lambda: [mitre(), hole(50, 250)], "slanted ends"),
    "mark": (lambda: [Part.makeBox(1, 20, 4, V(-1.7, 90, 1500))], "up to 0.8 %"),
}


@pytest.mark.parametrize(("detail", "profile"), list(zip(DETAILS, [C, Z] * 3, strict=True)))
def test_details_are_left_out_and_named(document, profile, detail):
    tools, note = DETAILS[detail]
    solid = member(profile, 3000).cut(tools())
    plain = member(profile, 3000)
    solid.Placement = plain.Placement = TURNED
    reading = read(document, solid)
    assert miss(reading.profile, read(document, plain).profile) < 1e-3
    assert reading.length == pytest.approx(3000)
    assert note in " ".join(reading.notes)


WEAKENING = {
    "hole": lambda: hole(100, 1500),
    "cut lip": lambda: Part.makeBox(10, 9, 1, V(60, 12, 1500)),
    "long notch": lambda: Part.makeBox(10, 15, 1200, V(60, 10, 0)),
    "long slot": lambda: Part.makeBox(10, 15, 2900, V(-5, 90, 50)),
    "deep cope": lambda: Part.makeBox(200, 200, 80, V(-90, 60, 2920)),
    "wide recess": lambda: Part.makeBox(1, 150, 50, V(-1.5, 25, 1500)),
}


@pytest.mark.parametrize("cut", WEAKENING)
def test_cuts_that_weaken_are_refused(document, cut):
    with pytest.raises(InputError, match="changes along its length"):
        read(document, member(C, 3000).cut(WEAKENING[cut]()))


@pytest.mark.parametrize("finish", ["makeFillet", "makeChamfer"])
def test_finished_edges(document, finish):
    solid = member(folded(U, 0), 3000)
    reading = read(document, getattr(solid, finish)(0.4, solid.Edges))
    assert reading.profile.thicknesses == (2, 2, 2)
    assert reading.profile.bounds == pytest.approx((0, 0, 75, 200), abs=0.1)


@pytest.mark.parametrize(("profile", "deflection"), [(folded(U, 0), 1), (Z, 0.1), (HAT, 0.5)])
def test_triangulated(document, profile, deflection):
    solid = triangulated(member(profile, 3000), deflection)
    assert miss(read(document, solid).profile, profile) < 0.02


def test_triangulated_with_holes(document):
    solid = triangulated(member(C, 3000).cut(hole(100, 40)), 0.2)
    assert miss(read(document, solid).profile, C) < 0.02
    with pytest.raises(InputError, match="away from its ends"):
        read(document, triangulated(member(C, 3000).cut(hole(100, 1400)), 0.2))


def closed_hem(bulge):
    rest = [(1, 1), (1, 199), (75, 199), (75, 201), (-1, 201), (-1, -1)]
    corners = [(75, -1, bulge), (75, 3), (55, 3), (55, 1), *rest]
    return Part.Face(wire_of(path_through(corners, closed=True)))


HEMS = {
    "square": lambda: face(folded([(55, 2.2), (75, 2.2), *U], 0)),
    "round": lambda: face(folded([(55, 2.5), (75, 2.5), *U], 0.25)),
    "open, twice": lambda: face(folded([(55, 6), (75, 6), *U, (75, 194), (55, 194)], 2)),
    "outwards": lambda: face(folded([(55, -3), (75, -3), *U], 0.5)),
    "closed square": lambda: closed_hem(0),
    "closed round": lambda: closed_hem(1),
}


@pytest.mark.parametrize("hem", HEMS)
def test_a_hem_does_not_stiffen_its_flange(document, hem):
    solid = HEMS[hem]().extrude(V(0, 0, 3000))
    case = scripting.case(scripting.add_check("section", feature(document, solid)))
    assert sorted(map(tuple, case["centre_line"])) == sorted(U)
    assert "hem" in read(document, solid, hems=False).notes[0]


def test_a_hem_on_a_lip_goes_but_a_return_stays(document):
    hemmed = folded([(62, 8), (62, 20), *LIPPED_C], 0.5)
    assert read(document, face(hemmed), hems=False).profile == folded(LIPPED_C, 0.5)
    returned = folded([(53, 20), *LIPPED_C])
    assert miss(read(document, face(returned), hems=False).profile, returned) < 1e-3


@pytest.mark.parametrize("draw", [outline, traced])
@pytest.mark.parametrize("stray", [Edge((-40, 100), (1, 100)), Edge((-40, 100), (-37, 100))])
def test_a_stray_line_that_touches_or_is_short(document, draw, stray):
    reading = read(document, loose([*draw(C), stray]), thickness=2)
    assert reading.profile == C
    assert "left out" in reading.notes[0]


def test_odd_solids_and_loose_faces_are_named(document):
    others = [Part.makeBox(50, 50, 50, V(300, 0, 0)), Part.makePlane(90, 90, V(500, 0, 0))]
    cleat = Part.makeBox(8, 100, 100, V(-9, 50, 500))
    (reading,) = read_all(document, Part.Compound([member(C), *others]))
    assert reading.profile == C
    assert "(545, 45, 0)" in reading.notes[0]
    assert "(325, 25, 25)" in reading.notes[1]
    assert "(-5, 100, 550)" in read(document, Part.Compound([member(C), cleat])).notes[0]


def test_the_pick_is_what_gets_checked(document):
    hat, zed = member(HAT), face(Z)
    hat.translate(V(300, 0, 0))
    zed.translate(V(600, 0, 0))
    parts = [member(C), hat, zed, Part.makeBox(50, 50, 50, V(900, 0, 0))]
    model = feature(document, Part.Compound(parts))
    first = len(parts[0].Faces) + 1
    on_hat = scripting.case(scripting.add_check("section", model, f"Face{first}"))
    assert on_hat["thickness"] == 1.5
    on_face = scripting.add_check("section", model, f"Face{first + len(hat.Faces)}")
    assert scripting.case(on_face)["centre_line"][0] == [540, 20]
    with pytest.raises(InputError, match="solid bar"):
        scripting.add_check("section", model, f"Face{len(model.Shape.Faces)}")


@pytest.mark.parametrize("draw", [face, member, lambda profile: loose(outline(profile))])
def test_a_line_out_of_the_plane_is_named(document, draw):
    reading = read(document, Part.Compound([draw(C), Part.makeLine(V(90, 0, 0), V(90, 50, 70))]))
    assert reading.profile == C
    assert "(90, 25, 35)" in reading.notes[0]


def test_another_shape_never_stands_in_for_a_refused_outline(document):
    block = polygon([(300, 0), (350, 0), (350, 50), (300, 50)])
    with pytest.raises(InputError, match="solid bar"):
        read(document, Part.Compound([block, wire_of(traced(C))]))
    model = feature(document, Part.Compound([block, face(C).OuterWire]))
    assert scripting.case(scripting.add_check("section", model))["thickness"] == 2
    with pytest.raises(InputError, match="no part of a profile"):
        scripting.add_check("section", model, "Edge1")


def test_a_hemmed_member_has_the_verdict_of_the_plain_one(document):
    shapes = [folded([(62, 8), (62, 20), *LIPPED_C], 0.5), folded(LIPPED_C, 0.5)]
    hemmed, plain = (
        scripting.result(scripting.add_check("section", feature(document, member(s)), M_y="1 kNm"))
        for s in shapes
    )
    assert hemmed["verdict"] == "pass"
    assert hemmed["values"] == plain["values"]
