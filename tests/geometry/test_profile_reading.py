import math
from random import Random

import pytest
from host import TURNED, App, Part, V, feature, padded, polygon, sketch
from profiles import (
    LIPPED_C,
    face,
    folded,
    loose,
    member,
    miss,
    outline,
    random_profile,
    read,
    read_all,
    traced,
    untidy,
)

from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.engine.model.shapes.curves import Edge, path_through
from freecad_platecheck.engine.model.shapes.profile import Profile
from freecad_platecheck.geometry.edges import wire_of
from freecad_platecheck.geometry.profiles.drawing import profiles_among
from freecad_platecheck.geometry.profiles.reader import read_profiles
from freecad_platecheck.geometry.source import Source

C = folded(LIPPED_C)
CHANNEL = [
    (0, -50),
    (55, -50),
    (55, -42.5),
    (4.5, -42.5),
    (4.5, 42.5),
    (55, 42.5),
    (55, 50),
    (0, 50),
]


def holds_the_member(reading, solid):
    """The profile, put back through its frame, runs inside the solid from end to end."""
    middles = [reading.profile.points[i] + c / 2 for i, c in enumerate(reading.profile.chords)]
    return all(
        solid.isInside(reading.frame.multVec(V(at.real, at.imag, z)), 1e-6, True)
        for at in middles
        for z in (0.01, reading.length - 0.01)
    )


# Arcs of a few hundredths of a millimetre, bends that meet, and faces that line up with an end.
HARD_SEEDS = (745, 846, 3076, 4219, 4869, 5821, 6620, 6625, 6750)


@pytest.mark.parametrize("seed", [*range(60), *HARD_SEEDS])
def test_random_profiles_come_back_from_untidy_drawings(seed):
    random = Random(seed)
    profile = random_profile(random)
    (drawn,) = profiles_among(untidy(outline(profile), random), False, 1.0, "centre")
    assert miss(drawn.folding.profile(), profile) < 0.05
    if len(set(profile.thicknesses)) == 1:
        edges = untidy(traced(profile), random)
        (drawn,) = profiles_among(edges, False, profile.thicknesses[0], "centre")
        assert miss(drawn.folding.profile(), profile) < 0.05


@pytest.mark.filterwarnings("error::RuntimeWarning")
@pytest.mark.parametrize("seed", range(4))
def test_a_spoilt_drawing_is_read_or_refused(seed):
    random, refused = Random(seed), 0
    for _ in range(50):
        edges = random.choice([outline, traced])(random_profile(random))
        index, reach = random.randrange(len(edges)), random.choice([0.01, 0.3, 5, 100])
        edge = edges[index]
        near = tuple(at + random.uniform(-reach, reach) for at in edge.point(0.5))
        edges[index : index + 1] = random.choice(
            [
                [],
                [edge, Edge(edge.start, near)],
                [Edge(edge.start, near), Edge(near, edge.end, random.uniform(-1, 1))],
                [Edge(edge.start, edge.end, random.uniform(-3, 3))],
            ]
        )
        try:
            for drawn in profiles_among(edges, False, random.uniform(0.5, 3), "centre"):
                assert min(drawn.folding.profile().thicknesses) > 0
        except InputError:
            refused += 1
    assert 5 < refused < 50


def test_a_drawing_of_too_many_lines_is_refused():
    with pytest.raises(InputError, match="the limit is 5000"):
        profiles_among([Edge((n, 0), (n + 1, 0)) for n in range(5001)], False, 1, "centre")


@pytest.mark.parametrize(("line", "side"), [("centre", 0), ("left", -1), ("right", 1)])
def test_open_line_as_centre_or_face(document, line, side):
    zed = folded([(-60, 20), (-60, 0), (0, 0), (0, 200), (60, 200), (60, 180)])
    backwards = [edge.reversed() for edge in reversed(traced(zed, side))]
    reading = read(document, wire_of(backwards), line=line, thickness=2)
    assert reading.profile == zed
    assert (reading.measured, reading.length, reading.repeats) == (False, 0, (0,))


def test_sketch_keeps_its_axes_and_skips_construction_lines(document):
    drawn = sketch(document, LIPPED_C, closed=False)
    drawn.addGeometry(Part.LineSegment(V(0, 100), V(90, 100)), True)
    drawn.Placement = TURNED
    document.recompute()
    (reading,) = read_profiles(Source(drawn), sheet=False)
    assert reading.profile == folded(LIPPED_C, 0, 1)
    assert reading.frame.multVec(V(5, 7, 9)).isEqual(TURNED.multVec(V(5, 7, 9)), 1e-6)


@pytest.mark.parametrize("draw", [face, lambda c: face(c).OuterWire, lambda c: face(c).toNurbs()])
def test_outline(document, draw):
    reading = read(document, draw(C), thickness=9)
    assert miss(reading.profile, C) < 1e-3
    assert (reading.measured, reading.notes) == (True, ())


def test_each_wall_keeps_its_own_thickness(document):
    body, _, _ = padded(document, CHANNEL, 1000)
    (reading,) = read_profiles(Source(body), sheet=False)
    centre_line = ((55, -46.25), (2.25, -46.25), (2.25, 46.25), (55, 46.25))
    assert reading.profile == Profile(centre_line, (0, 0, 0, 0), (7.5, 4.5, 7.5))
    assert "4.5, 7.5 mm" in reading.notes[0]


def test_sharp_inner_corner_under_a_round_outer_one(document):
    bulge = math.tan(math.pi / 8)
    angle = [(0, 50), (0, 2, bulge), (2, 0), (50, 0), (50, 2), (2, 2), (2, 50)]
    reading = read(document, wire_of(path_through(angle, closed=True)))
    assert reading.profile == folded([(1, 50), (1, 1), (50, 1)], 0)


def test_rounded_and_slanted_ends_keep_their_area(document):
    reading = read(document, wire_of(outline(C, cap_bulge=1)))
    # A half circle of radius 1 is pi / 4 of a wall that is 2 thick.
    assert reading.profile.vertices[0] == pytest.approx((65, 20 + math.pi / 4), abs=1e-4)
    slanted = polygon([(0, 50), (0, 0), (50, 0), (47, 2), (2, 2), (2, 54)])
    assert read(document, slanted).profile == folded([(1, 52), (1, 1), (48.5, 1)], 0)


def test_hem_is_two_bends(document):
    hemmed = folded([(40, 4), (61, 4), (61, 0), (0, 0), (0, 80)], radius=1)
    assert miss(read(document, face(hemmed)).profile, hemmed) < 1e-3


@pytest.mark.parametrize("outer", [4, 6])
def test_faceted_bends_are_bends(document, outer):
    facets = [
        Edge(edge.point(i / count), edge.point((i + 1) / count))
        for edge in outline(C)
        for count in [(outer if edge.bulge > 0 else 4) if edge.bulge else 1]
        for i in range(count)
    ]
    assert miss(read(document, loose(facets)).profile, C) < 1e-3


@pytest.mark.parametrize("length", [20, 6000])
def test_moving_a_member_leaves_its_profile(document, length):
    solid = member(C, length)
    solid.Placement = App.Placement(V(7, 8, 9), App.Rotation(V(1, 0, 0), 90))
    lying = read(document, solid)
    solid.Placement = TURNED.multiply(solid.Placement)
    moved = read(document, solid)
    assert (lying.profile, lying.length, lying.notes) == (C, length, ())
    assert (moved.profile, moved.length) == (C, length)
    assert "from the vertical" in moved.notes[0]
    assert holds_the_member(moved, solid)


def test_up_is_up_for_a_member_on_its_side(document):
    solid = member(C)
    solid.Placement = App.Placement(V(), App.Rotation(V(0, 1, 0), -90))
    reading = read(document, solid)
    assert reading.profile.bounds[1::2] == (0, 65)
    assert holds_the_member(reading, solid)


def test_step_file_of_b_splines_lying_any_way(document, tmp_path):
    solid = member(C).toNurbs().transformGeometry(TURNED.toMatrix())
    solid.exportStep(str(tmp_path / "member.step"))
    reading = read(document, Part.read(str(tmp_path / "member.step")))
    assert sorted(map(abs, reading.profile.chords)) == pytest.approx(
        [20, 20, 65, 65, 200], abs=2e-3
    )
    assert all(min(abs(c.real), abs(c.imag)) < 2e-3 for c in reading.profile.chords)
    assert reading.profile.radii == pytest.approx(C.radii, abs=2e-3)
    assert reading.profile.thicknesses == pytest.approx(C.thicknesses, abs=2e-3)
    assert holds_the_member(reading, solid.Solids[0])


@pytest.mark.parametrize("draw", [face, member])
def test_touching_halves_are_one_profile(document, draw):
    halves = [folded([*LIPPED_C[:3], (0, 100)]), folded([(0, 100), *LIPPED_C[3:]])]
    assert read(document, Part.Compound([draw(half) for half in halves])).profile == C


def test_solids_end_to_end_are_one_length(document):
    second = member(C, 500)
    second.translate(V(0, 0, 1000))
    reading = read(document, Part.Compound([member(C), second]))
    assert (reading.profile, reading.length) == (C, 1500)


def test_extruded_line_has_a_length_but_no_thickness(document):
    surface = wire_of(traced(C)).extrude(V(0, 0, 800))
    reading = read(document, surface, thickness=2)
    assert (reading.profile, reading.length, reading.measured) == (C, 800, False)
    with pytest.raises(InputError, match="changes along its length"):
        read(document, surface.cut(Part.makeCylinder(9, 20, V(-10, 100, 400), V(1, 0, 0))))


@pytest.mark.parametrize("draw", [face, member, lambda profile: wire_of(traced(profile))])
def test_two_profiles_give_two_readings(document, draw):
    other = folded([(200, 80), (200, 0), (300, 0)])
    readings = read_all(document, Part.Compound([draw(other), draw(C)]), thickness=2)
    assert [reading.profile for reading in readings] == [C, other]


def test_a_stray_line_is_left_out_and_named(document):
    reading = read(document, loose([*outline(C), Edge((-50, 100), (150, 100))]))
    assert reading.profile == C
    assert "(50, 100) is left out" in reading.notes[0]


def lines(*runs):
    return Part.Compound([polygon(run, closed=False) for run in runs])


def drilled():
    return member(C).cut(Part.makeCylinder(7, 20, V(-10, 100, 400), V(1, 0, 0)))


def tapered():
    far = polygon([(y, z * 1.01, 1000) for y, z in CHANNEL])
    return Part.makeLoft([polygon(CHANNEL), far], True, True)


TEE = [(0, 0), (80, 0), (80, 3), (42, 3), (42, 60), (39, 60), (39, 3), (0, 3)]
BOX = [(0, 0), (100, 0), (100, 60), (0, 60)]
REFUSED = {
    r"0.4 mm gap at \(75, 200\); join": lambda: lines(
        [(0, 0), (0, 200), (74.8, 200)], [(75.2, 200), (120, 200), (120, 180)]
    ),
    r"2 mm gap at \(65, 20\)": lambda: loose(outline(C)[:-1]),
    r"100 mm gap at \(0, 0\)": lambda: lines(CHANNEL),
    r"branched section.*\(40, 0\)": lambda: lines([(0, 0), (80, 0)], [(40, 0), (40, 60)]),
    r"branched section, with free edges.*\(40.5, 60\)": lambda: polygon(TEE),
    r"cross at \(40, 0\).*branched": lambda: lines([(0, 0), (80, 0)], [(40, -30), (40, 60)]),
    "closed section or a solid bar": lambda: polygon(BOX),
    "closed section, with an inner": lambda: Part.makeBox(100, 60, 900).cut(
        Part.makeBox(96, 56, 900, V(2, 2, 0))
    ),
    r"changes along its length, at \(0, 100, 400\)": drilled,
    "changes along its length": tapered,
    "no parallel face": lambda: polygon([(0, 0), (90, 0), (90, 2), (3, 4), (3, 90), (0, 90)]),
    "no parallel face opposite": lambda: polygon(
        [(0, 0), (90, 0), (90, 1), (50, 1), (50, 2), (2, 2), (2, 90), (0, 90)]
    ),
    "thins to": lambda: wire_of(
        path_through(
            [(0, 4, math.tan(math.pi / 8)), (4, 0), (90, 0), (90, 2), (2, 2), (2, 90), (0, 90)],
            True,
        )
    ),
    "not that of a folded sheet": lambda: wire_of(
        path_through(
            [(0, 0), (50, 0), (50, 5), (17, 5, -math.tan(math.pi / 8)), (5, 17), (5, 50), (0, 50)],
            True,
        )
    ),
    "not in one plane": lambda: lines([(0, 0, 0), (50, 0, 0), (50, 50, 0), (50, 50, 50)]),
}


@pytest.mark.parametrize("reason", REFUSED)
def test_refusals_name_the_object_and_the_reason(document, reason):
    with pytest.raises(InputError, match=f"^Rail: .*{reason}"):
        read_all(document, REFUSED[reason]())


@pytest.mark.parametrize(("thickness", "reason"), [(10, "too tight"), (0, "impossible")])
def test_thickness_must_suit_the_line(document, thickness, reason):
    with pytest.raises(InputError, match=reason):
        read_profiles(
            Source(feature(document, wire_of(traced(C)))), sheet=False, thickness=thickness
        )
