"""Expected panels follow from the sizes that each structure is drawn with."""

import numpy as np
import pytest
from host import TURNED, App, Part, V, polygon
from structures import block, box_girder, deck, fused, girder, prism, tank

from freecad_platecheck.geometry.structures.finder import find
from freecad_platecheck.geometry.structures.model import Model

STATIONS = [60, 1500, 4000, 6500, 7940]
HELD = ("simple",) * 4


def found(solids, placement=None):
    shape = Part.Compound(solids)
    shape.Placement = placement or App.Placement()
    return find(Model([shape], shape.Placement), ["Model"])


def summary(finding, prefix=""):
    """By name: the sizes, the edges and the stiffeners."""
    return {
        one.name: (
            (round(r.length, 1), round(r.width, 1), r.thickness),
            one.edges,
            [(s.along, s.at, s.section.name) for s in r.stiffeners],
        )
        for one in finding.panels
        if one.name.startswith(prefix) and (r := one.bay.reading)
    }


def reasons(finding):
    return [one.reason for one in finding.leftovers if "overhangs" not in one.reason]


def test_a_girder_has_its_web_panels_stiffeners_flanges_and_posts():
    finding = found(girder(STATIONS, flat=1100))
    panels, flat = summary(finding), ("x", 1100, "flat 110 × 12")
    for number, length in enumerate(np.diff(STATIONS), 1):
        assert panels[f"Web, panel {number}"] == ((length, 1500, 10), HELD, [flat])
    assert panels["Web, stiffener 1"] == (
        (3940, 1500, 10),
        HELD,
        [flat, ("y", 1440, "flat 120 × 14")],
    )
    assert panels["Flange 2, outstand 1"] == ((7880, 195, 25), (*HELD[:2], "free", "simple"), [])
    assert panels["Cross plate 1, outstand 2"][0] == (1525, 180, 20)
    assert len(panels) == 4 + 3 + 4 + 4
    assert finding.panels[0].bay.reading.flanges == ((400, 25),) * 2
    assert reasons(finding) == []


@pytest.mark.parametrize("solids", [girder(STATIONS, flat=1100), box_girder(), deck(2, 2)])
def test_the_panels_do_not_depend_on_how_the_solids_are_divided_or_placed(solids):
    expected = summary(found(solids))
    assert summary(found([fused(solids)])) == expected
    assert summary(found(solids[0].generalFuse(solids[1:])[0].Solids)) == expected
    assert sorted(summary(found(solids[::-1], TURNED)).values()) == sorted(expected.values())


def test_a_box_has_troughs_under_its_deck_and_lists_its_trapezoid_diaphragms():
    finding = found(box_girder())
    sizes, edges, stiffeners = summary(finding)["Flange 2, panel 2"]
    assert (sizes, edges) == ((3000, pytest.approx(2375.1), 14), HELD)
    assert [name[:10] for *_, name in stiffeners] == ["trough 250"] * 2
    assert summary(finding)["Web 1, panel 2"][0][1] == pytest.approx(np.hypot(1484, 296.8), abs=1)
    assert ["no rectangle" in reason for reason in reasons(finding)] == [True] * 4


def test_a_deck_is_divided_by_its_deep_webs():
    panels = [one for one in summary(found(deck(3, 2))).values() if one[2]]
    assert [(sizes, len(flats)) for sizes, _, flats in panels] == [((2400, 1788, 12), 3)] * 6


def test_an_open_tank_has_free_top_edges_and_a_grey_pipe():
    finding = found(tank())
    walls = [one for one in summary(finding).values() if one[2]]
    assert [edges for _, edges, _ in walls] == [(*HELD[:3], "free")] * 4
    (pipe,) = finding.leftovers
    assert pipe.triangles()[..., 1].min() == pytest.approx(-408)


def test_a_bay_with_an_opening_is_left_grey_with_the_stiffeners_beside_it():
    web, *others = girder(STATIONS)
    finding = found([web.cut(Part.makeCylinder(200, 50, V(2500, -20, 700), V(0, 1, 0))), *others])
    assert [sizes[0] for sizes, *_ in summary(finding, "Web").values()] == [1440, 2500, 3940, 1440]
    assert "opening near" in reasons(finding)[0]
    assert sum("no panel counts" in reason for reason in reasons(finding)) == 2
    assert "could not be checked" in finding.panels[0].notes[0]


def test_ends_and_edges_are_free_unless_something_stiff_holds_them():
    beam = summary(found(girder(STATIONS)[:3]))
    assert beam["Web, panel 1"][1] == ("free", "free", "simple", "simple")
    plate, post = block(0, 3000, 0, 1500, 0, 10), block(0, 12, 0, 1500, 10, 160)
    weak, lip = block(2990, 3000, 0, 1500, 10, 50), block(0, 3000, 0, 10, 10, 70)
    finding = found([plate, post, weak, lip, block(0, 3000, 1490, 1500, 10, 200)])
    largest = max(finding.panels, key=lambda one: one.bay.reading.width)
    assert largest.edges == ("simple", "free", "free", "simple")


def test_a_low_rib_of_many_walls_does_not_pass_for_a_support():
    ribs = [block(0, 4000, 700, 1300, 50, 56), block(0, 4000, 995, 1005, 10, 50)]
    ribs += [block(0, 4000, y, y + 4, 56, 90) for y in range(700, 1300, 70)]
    finding = found([block(0, 4000, 0, 2000, 0, 10), *ribs])
    assert ((4000, 2000, 10), ("free",) * 4, []) in summary(finding).values()


def test_welds_snipes_and_copes_change_nothing():
    solids = girder(STATIONS)
    plain = summary(found(solids), "Web")
    for z, up in ((0, 1), (1500, -1)):
        for side in (1, -1):
            solids.append(prism([(5 * side, z), (13 * side, z), (5 * side, z + 8 * up)], 8000))
            cope = prism([(5 * side, z), (45 * side, z), (5 * side, z + 40 * up)], 8000)
            solids[3:13] = [solid.cut(cope) for solid in solids[3:13]]
    snipe = prism([(40, 0), (130, 0), (130, 120)], 8000)
    solids[5:11] = [solid.cut(snipe) for solid in solids[5:11]]
    finding = found([fused(solids)])
    assert summary(finding, "Web") == plain
    assert reasons(finding) == []


def test_each_bay_has_its_own_thickness_and_stiffeners():
    _, *others = girder(STATIONS)
    webs = [block(0, 4000, -5, 5, 0, 1500), block(4000, 8000, -7, 7, 0, 1500)]
    finding = found([*webs, *others, block(1507, 5200, -105, -5, 1000, 1012)])
    bays = [one for one in finding.panels if one.name.startswith("Web, panel")]
    assert [one.bay.reading.thickness for one in bays] == [10, 10, 14, 14]
    assert [len(one.bay.reading.stiffeners) for one in bays] == [0, 1, 0, 0]
    assert "does not run from edge to edge" in bays[2].bay.reading.notes[0]


def test_an_l_shaped_plate_is_divided_where_a_web_crosses_it():
    corners = [(0, 0), (4000, 0), (4000, 1500), (2000, 1500), (2000, 3000), (0, 3000)]
    plate = Part.Face(polygon([(*at, 0) for at in corners])).extrude(V(0, 0, 10))
    assert "no rectangle" in reasons(found([plate]))[0]
    sizes = [
        one[0] for one in summary(found([plate, block(1990, 2000, 0, 3000, -900, 0)])).values()
    ]
    assert {(1995, 3000, 10), (2005, 1500, 10)} <= set(sizes)
