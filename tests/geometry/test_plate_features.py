"""Small features of plates. Expected sizes are those that the shapes were drawn with."""

import math

import pytest
from host import TURNED, Part, V, feature, polygon

from freecad_platecheck import scripting
from freecad_platecheck.document.plates.plate_model import plate_of
from freecad_platecheck.document.results import runs

CORNERS = [(80, 80), (920, 80), (80, 520), (920, 520)]
SHEET = [(0, 0), (1000, 0), (1000, 600), (0, 600)]


def plate(t=12):
    return Part.makeBox(1000, 600, t)


def block(x, y, z, length, width, height):
    return Part.makeBox(length, width, height, V(x, y, z))


def drilled(shape):
    return shape.cut([Part.makeCylinder(9, 12, V(x, y, 0)) for x, y in CORNERS])


def rounded():
    box = plate()
    return box.makeFillet(2, box.Edges)


def chamfered():
    box = plate()
    return box.makeChamfer(3, box.Edges)


def countersunk(shape):
    return drilled(shape).cut([Part.makeCone(9, 14, 5, V(x, y, 7)) for x, y in CORNERS])


def counterbored(depth):
    bores = [Part.makeCylinder(14, depth, V(x, y, 12 - depth)) for x, y in CORNERS]
    return drilled(plate()).cut(bores)


def chequered(shape):
    return shape.fuse(
        [block(150 + 70 * i, 150 + 90 * j, 12, 25, 6, 1.5) for i in range(5) for j in range(3)]
    )


def engraved(shape):
    letters = [block(400 + 20 * i, 40, 11.5, 12, 25, 1) for i in range(4)]
    return shape.cut([one.cut(one.translated(V(3, 3, 0))) for one in letters])


def hemmed():
    bend = Part.makeCylinder(13, 600, V(987, 0, 13), V(0, 1, 0)).common(
        block(987, 0, 0, 20, 600, 30)
    )
    bend = bend.cut(Part.makeCylinder(1, 600, V(987, 0, 13), V(0, 1, 0)))
    return block(0, 0, 0, 987, 600, 12).fuse([bend, block(927, 0, 14, 60, 600, 12)])


def triangulated(shape):
    shell = Part.Shape()
    shell.makeShapeFromMesh(shape.tessellate(1), 0.01)
    return Part.makeSolid(shell)


def turned(shape):
    shape = shape.copy()
    shape.transformShape(TURNED.toMatrix(), True)
    return shape


def read(document, shape, kind="steel_plate", subname=""):
    check = scripting.add_check(kind, feature(document, shape), subname)
    return plate_of(check), " ".join(runs.read(check).notes)


READ = {
    "rounded": (rounded, 0, "Rounded"),
    "chamfered": (chamfered, 0, "chamfered"),
    "countersunk": (lambda: countersunk(plate()), 4, "countersinks"),
    "shallow counterbores": (lambda: counterbored(4), 4, "counterbores"),
    "counterbores to mid-depth": (lambda: counterbored(6), 4, "counterbores"),
    "deep counterbores": (lambda: counterbored(9), 4, "counterbores"),
    "blind hole": (lambda: plate().cut(Part.makeCylinder(5, 8, V(500, 300, 4))), 1, "Blind"),
    "chequer": (lambda: chequered(plate()), 0, "15 in all"),
    "long stud": (lambda: plate().fuse(Part.makeCylinder(9, 100, V(500, 300, 12))), 0, "studs"),
    "engraved": (lambda: engraved(plate()), 0, "Engraving"),
    "rebate": (lambda: plate().cut(block(0, 0, 8, 1000, 15, 4)), 0, "15 mm wide and 4 mm deep"),
    "hem": (hemmed, 0, "hems"),
    "triangulated": (lambda: triangulated(plate().cut(block(300, 200, 0, 90, 70, 12))), 1, ""),
    "triangulated and chamfered": (lambda: triangulated(chamfered()), 0, "chamfered"),
    "all at once": (lambda: engraved(chequered(countersunk(rounded()))), 4, "Engraving"),
}


@pytest.mark.parametrize("name", READ)
def test_a_small_feature_is_read_and_named(document, name):
    build, holes, word = READ[name]
    model, notes = read(document, turned(build()))
    assert model.thickness == pytest.approx(12, abs=1e-3)
    assert model.region.outline.signed_area == pytest.approx(600_000, rel=3e-3)
    assert len(model.region.holes) == holes
    assert word in notes


def test_a_plain_plate_with_holes_has_no_note(document):
    assert read(document, drilled(plate()))[1] == ""


def test_a_wide_shallow_recess_sets_the_thickness(document):
    shape = plate().cut([block(300, 200, 11, 300, 200, 1), block(350, 250, 0, 200, 100, 0.5)])
    assert read(document, shape)[0].thickness == 10.5


@pytest.mark.parametrize("margin", [0, 10])
def test_a_long_score_is_no_engraving(document, margin):
    score = block(500, margin, 11, 2, 600 - 2 * margin, 1)
    assert read(document, plate().cut(score))[0].thickness == 11


WEAKENED = {
    "groove across": lambda: plate().cut(block(500, 0, 6, 5, 600, 6)),
    "deep groove across": lambda: plate().cut(block(500, 0, 2, 5, 600, 10)),
    "stopped groove": lambda: plate().cut(block(500, 50, 4, 5, 500, 8)),
    "deep pocket": lambda: plate().cut(block(400, 200, 3, 200, 200, 9)),
    "wide rebate": lambda: plate().cut(block(0, 0, 6, 1000, 100, 6)),
    "void": lambda: plate().cut(block(400, 200, 3, 200, 200, 6)),
    "groove across a thick strip": lambda: block(0, 0, 0, 3000, 300, 100).cut(
        block(1500, 0, 70, 40, 300, 30)
    ),
}


@pytest.mark.parametrize("name", WEAKENED)
def test_what_weakens_a_plate_is_refused_from_either_side(document, name):
    shape = WEAKENED[name]()
    large = sorted(enumerate(shape.Faces, 1), key=lambda pair: -pair[1].Area)[:2]
    for subname in ("", *(f"Face{number}" for number, _ in large)):
        with pytest.raises(scripting.InputError, match=r"thickness varies|separate outlines"):
            read(document, shape, subname=subname)


@pytest.mark.parametrize("second", [None, 0, 50])
def test_half_laps_of_a_timber_panel(document, second):
    shape = block(0, 0, 0, 3000, 1200, 100).cut(block(0, 0, 0, 3000, 50, 50))
    if second is not None:
        shape = shape.cut(block(0, 1150, second, 3000, 50, 50))
    model, notes = read(document, shape, "laminate")
    assert model.thickness == 100
    assert 1150 <= model.region.shorter_side <= 1200
    assert notes.count("50 mm wide and 50 mm deep") == (1 if second is None else 2)


@pytest.mark.parametrize(
    ("kind", "support", "bears"),
    [
        ("laminate", {"On": "outline"}, True),
        ("laminate", {"On": "y_min"}, True),
        ("laminate", {"On": "point", "Start": [1500, 20]}, True),
        ("laminate", {"On": "x_min"}, False),
        ("laminate", {"On": "y_max"}, False),
        ("steel_plate", {"On": "outline"}, False),
        ("steel_plate", {"On": "outline", "Type": "clamped"}, True),
        ("steel_plate", {"On": "x_max", "Type": "clamped"}, False),
    ],
)
def test_a_support_that_bears_on_a_rebate_is_out_of_scope(document, kind, support, bears):
    t = 100 if kind == "laminate" else 30
    shape = block(0, 0, 0, 3000, 1200, t).cut(block(0, 0, 0, 3000, t / 2, t / 2))
    check = scripting.add_check(kind, feature(document, shape))
    scripting.update(check.Supports[0], **support)
    assert bool(runs.read(check).remarks.out_of_scope) == bears


def test_a_recess_in_the_outer_layer_of_a_laminate_is_refused(document):
    shape = block(0, 0, 0, 3000, 1200, 100).cut(block(1000, 200, 0, 800, 800, 15))
    with pytest.raises(scripting.InputError, match="outer layer"):
        read(document, shape, "laminate")


STRAYS = {
    "from a corner": [((0, 0), (100, 100))],
    "from edge to edge": [((500, 0), (500, 600))],
    "outside": [((0, -50), (1000, -50))],
    "centre lines": [((-20, 300), (1020, 300)), ((300, -20), (300, 620))],
    "from the hole to the edge": [((300, 350), (300, 600))],
}


@pytest.mark.parametrize("name", STRAYS)
def test_a_stray_line_is_named_and_left_out(document, name):
    lines = [Part.makeLine(V(*a), V(*b)) for a, b in STRAYS[name]]
    drawing = Part.Compound([polygon(SHEET), Part.makeCircle(50, V(300, 300, 0)), *lines])
    model, notes = read(document, drawing)
    assert model.region.area == pytest.approx(600_000 - math.pi * 50**2)
    assert notes.count("is left out") == len(lines)


@pytest.mark.parametrize("broken", ["outline", "hole", "every corner of a hole"])
def test_a_figure_with_a_gap_is_no_stray(document, broken):
    hole = [(200, 200), (400, 200), (400, 400), (200, 400)]
    sides = zip(hole, [*hole[1:], hole[0]], strict=True)
    parts = {
        "outline": [polygon([*SHEET, (0, 1)], closed=False), polygon(hole)],
        "hole": [polygon(SHEET), polygon([*hole, (200, 201)], closed=False)],
        "every corner of a hole": [
            polygon(SHEET),
            *(Part.makeLine(V(*a), V(*a) * 0.01 + V(*b) * 0.99) for a, b in sides),
        ],
    }
    with pytest.raises(scripting.InputError, match="gap"):
        read(document, Part.Compound(parts[broken]))
