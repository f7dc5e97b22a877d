"""Expected sizes are those that the solids were drawn with."""

import numpy as np
import pytest
from host import TURNED, App, Part, V, feature, polygon, sketch
from structures import block, fused, prism

from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.engine.model.panel import Flange, Panel
from freecad_platecheck.engine.model.stiffener import Stiffener, WalledSection
from freecad_platecheck.geometry.source import Source
from freecad_platecheck.geometry.structures.builder import panel_solids
from freecad_platecheck.geometry.structures.reader import read_panel, read_stiffener_section

SECTIONS = {
    "flat": WalledSection.flat(120, 12),
    "angle": WalledSection.angle(100, 65, 8, 10),
    "tee": WalledSection.tee(160, 100, 8, 12),
    "bulb": WalledSection.bulb(200, 10),
    "trough": WalledSection.trough(250, 300, 160, 6),
    "vee": WalledSection.trough(150, 260, 0, 6),
}
PLATE = block(0, 3000, 0, 2000, -10, 0)


def read(document, *shapes, placement=None, **options):
    made = [feature(document, shape) for shape in shapes]
    for obj in made:
        obj.Placement = (placement or App.Placement()) * obj.Placement
    return read_panel([Source(obj) for obj in made], **options)


def walls(section):
    rows = (sorted([(w.start.real, w.start.imag), (w.end.real, w.end.imag)]) for w in section.walls)
    found = [(*a, *b, w.t) for (a, b), w in zip(rows, section.walls, strict=True)]
    return np.array(sorted(np.round(found, 2).tolist()))


def assert_same(found, drawn):
    assert [(s.along, s.side) for s in found] == [(s.along, s.side) for s in drawn]
    for one, other in zip(found, drawn, strict=True):
        assert one.at == pytest.approx(other.at, abs=0.01)
        assert walls(one.section) == pytest.approx(walls(other.section), abs=0.02)


@pytest.mark.parametrize("joined", [False, True], ids=["separate", "fused"])
@pytest.mark.parametrize("name", SECTIONS)
def test_crossing_stiffeners_are_read_as_drawn_in_any_placement(document, name, joined):
    drawn = (
        Stiffener("x", 500, SECTIONS[name]),
        Stiffener("x", 1100, SECTIONS[name], "bottom"),
        Stiffener("x", 1600, SECTIONS[name], "both"),
        Stiffener("y", 1300, WalledSection.tee(300, 150, 10, 15)),
        Stiffener("y", 2200, SECTIONS["angle"], "both"),
    )
    solids = panel_solids(Panel(3000, 2000, 12, None, stiffeners=drawn))
    shape = Part.Compound([fused(solids)] if joined else solids)
    reading = read(document, shape, placement=TURNED)
    assert (reading.length, reading.width, reading.thickness) == (3000, 2000, 12)
    assert_same(reading.stiffeners, drawn)
    assert reading.frame.Base.isEqual(TURNED.Base, 1e-6)
    assert reading.frame.Rotation.isSame(TURNED.Rotation, 1e-9)
    assert reading.notes == ()


@pytest.mark.parametrize("joined", [False, True], ids=["separate", "fused"])
def test_a_web_has_x_along_its_flanges_even_if_it_is_short(document, joined):
    flanges = (Flange(500, 30, 0), Flange(400, 20, 0))
    drawn = (Stiffener("x", 1500, SECTIONS["flat"]),)
    solids = panel_solids(Panel(1500, 2000, 12, None, stiffeners=drawn), flanges)
    reading = read(document, *([fused(solids)] if joined else solids))
    assert (reading.length, reading.width) == (1500, 2000)
    assert reading.flanges == ((500, 30), (400, 20))
    assert_same(reading.stiffeners, drawn)


def test_a_rolled_beam_is_read_through_its_root_radii_with_y_upwards(document):
    parts = [block(0, 4000, -150, 150, z, z + 19) for z in (0, 281)]
    beam = fused([*parts, block(0, 4000, -5.5, 5.5, 0, 300)])
    roots = [e for e in beam.Edges if e.Length > 3000 and abs(e.BoundBox.YMin) < 6]
    reading = read(document, beam.makeFillet(27, roots))
    assert (reading.width, reading.thickness, reading.flanges) == (262, 11, ((300, 19),) * 2)
    assert reading.frame.Rotation.multVec(V(0, 1, 0)).z == pytest.approx(1)


def test_turning_swaps_the_axes(document):
    reading = read(document, PLATE, block(0, 3000, 495, 505, 0, 100), turned=True)
    assert (reading.length, reading.width, reading.stiffeners[0].along) == (2000, 3000, "y")


def test_many_close_stiffeners_are_the_longitudinal_ones(document):
    flats = [block(x - 5, x + 5, 0, 2000, 0, 100) for x in range(500, 3000, 500)]
    reading = read(document, PLATE, *flats)
    assert (reading.length, {one.along for one in reading.stiffeners}) == (2000, {"x"})


def test_a_true_bulb_keeps_its_area_and_centroid(document):
    points = [(500, 0), (510, 0), (510, 165), (538, 182), (538, 192), (530, 200), (500, 200)]
    solid = prism(points, 3000)
    (one,) = read(document, fused([PLATE, solid])).stiffeners
    middle = sum(w.area * (w.start + w.end).imag / 2 for w in one.section.walls) / one.area
    assert one.section.name.startswith("bulb")
    assert one.area == pytest.approx(solid.Volume / 3000, rel=0.04)
    assert middle == pytest.approx(solid.CenterOfMass.z, rel=0.02)


def test_a_trough_is_read_round_its_bends(document):
    outer, inner = [(500, 0), (570, 250), (730, 250), (800, 0)], [(793.77, 0), (725.45, 244)]
    solid = prism([*outer, *inner, (574.55, 244), (506.23, 0)], 3000)
    for level, radius in ((250, 30), (244, 24)):
        bends = [e for e in solid.Edges if e.Length > 2999 and abs(e.BoundBox.ZMin - level) < 0.01]
        solid = solid.makeFillet(radius, bends)
    (one,) = read(document, PLATE, solid).stiffeners
    assert (one.closed, one.at) == (True, pytest.approx(650))
    assert one.area == pytest.approx(solid.Volume / 3000, rel=0.03)


@pytest.mark.parametrize("joined", [False, True], ids=["separate", "fused"])
def test_of_an_angle_that_lies_on_one_leg_the_other_leg_counts(document, joined):
    angle = prism([(500, 0), (590, 0), (590, 11), (511, 11), (511, 90), (500, 90)], 3000)
    reading = read(document, *([fused([PLATE, angle])] if joined else [PLATE, angle]))
    assert (reading.width, reading.thickness) == (2000, 10)
    assert [one.section.name for one in reading.stiffeners] == ["flat 90 × 11"]


def test_faces_take_the_thickness_that_is_given(document):
    def face(*corners):
        return Part.Face(polygon(corners))

    plate = face((0, 0, 0), (3000, 0, 0), (3000, 2000, 0), (0, 2000, 0))
    web = face((0, 800, 0), (3000, 800, 0), (3000, 800, 150), (0, 800, 150))
    top = face((0, 750, 150), (3000, 750, 150), (3000, 850, 150), (0, 850, 150))
    reading = read(document, plate, web, top, thickness=8)
    assert reading.thickness is None
    assert_same(reading.stiffeners, [Stiffener("x", 800, WalledSection.tee(150, 100, 8, 8))])


def test_what_cannot_count_is_left_out_with_a_note(document):
    short, notched = block(0, 1800, 495, 505, 0, 100), block(0, 3000, 995, 1005, 0, 100)
    notched = notched.cut(block(900, 1000, 990, 1010, 60, 100))
    unequal = block(0, 3000, 1495, 1505, 0, 80), block(0, 3000, 1495, 1505, -130, -10)
    reading = read(document, PLATE, short, notched, *unequal)
    found = [(one.section.name, one.side) for one in reading.stiffeners]
    assert found == [("flat 60 × 10", "top"), ("flat 120 × 10", "bottom")]
    for words in ("does not run from edge to edge", "weakest section", "a stiffer one"):
        assert words in " ".join(reading.notes)


def test_the_thinner_of_two_butted_plates_counts(document):
    reading = read(document, PLATE, block(3000, 4000, 0, 2000, -8, 0))
    assert (reading.length, reading.thickness) == (4000, 8)
    assert "8 to 10 mm" in reading.notes[0]


FLAT = block(0, 3000, 495, 505, 0, 100)
TAPERED = Part.Face(polygon([(0, 0, 0), (3000, 0, 0), (3000, 1800, 0), (0, 2000, 0)]))


@pytest.mark.parametrize(
    ("shapes", "message"),
    [
        ([TAPERED.extrude(V(0, 0, 10))], "is no rectangle"),
        ([Part.makeCylinder(800, 10)], "is no rectangle"),
        ([PLATE.cut(Part.makeCylinder(150, 30, V(900, 700, -20)))], "has an opening near"),
        ([PLATE, block(0, 3000, 2100, 2110, 0, 100)], "outside the panel"),
        ([PLATE, block(0, 3000, 500, 510, 8, 100)], "does not touch"),
        ([PLATE, FLAT, FLAT.copy()], "two stiffeners stand in one place, along x at 500"),
        ([Part.makeSphere(100)], "no flat plate"),
        ([Part.makeBox(500, 400, 300)], "no flat plate"),
        ([polygon([(0, 0, 0), (90, 0, 0), (0, 90, 0)])], "no flat plate"),
    ],
)
def test_what_is_no_panel_gets_a_message(document, shapes, message):
    with pytest.raises(InputError, match=f"^Shape.*{message}"):
        read(document, *shapes)


def test_a_section_is_read_from_its_outline(document):
    outline = [(0, 0), (8, 0), (8, 90), (65, 90), (65, 100), (0, 100)]
    drawn = sketch(document, [(x + 30, y - 70, 0) for x, y in outline])
    drawn.Placement = TURNED
    document.recompute()
    section = read_stiffener_section(Source(drawn))
    assert walls(section) == pytest.approx(walls(SECTIONS["angle"]), abs=0.01)
    with pytest.raises(InputError, match="closed outline"):
        read_stiffener_section(Source(sketch(document, [(0, 0, 0), (0, 90, 0)], closed=False)))
