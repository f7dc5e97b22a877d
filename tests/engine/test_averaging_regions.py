"""Regions in which the user has the forces of a laminate averaged. Expected values are statics."""

import cmath
import math

import pytest
from laminates import SPAN, WIDTH, across, checks, solved, stack, strip

from freecad_platecheck.files.kinds import check_case

FORCE = 10000
WHOLE_WIDTH = {"centre": [SPAN / 2, WIDTH / 2], "size": [2000, WIDTH]}


def point_loaded(region, degrees=0):
    def at(x, y):
        point = complex(x, y) * cmath.exp(1j * math.radians(degrees))
        return [point.real, point.imag]

    return strip(
        outline={"polygon": [at(0, 0), at(SPAN, 0), at(SPAN, WIDTH), at(0, WIDTH)]},
        layers=stack(turned=degrees),
        supports=[{"on": {"line": [at(x, 0), at(x, WIDTH)]}} for x in (0, SPAN)],
        loads=[{"force": FORCE, "at": at(SPAN / 2, 400)}],
        averaging_regions=[region | {"centre": at(*region["centre"])}],
        probes=[{"at": at(SPAN / 2 - 300, y)} for y in (400, 900)],
    )


@pytest.mark.parametrize(
    ("region", "degrees"),
    [
        (WHOLE_WIDTH, 0),
        (WHOLE_WIDTH | {"angle": 30}, 30),
        (WHOLE_WIDTH | {"angle": 90, "size": [1200, 2000], "forces": "y"}, 0),
    ],
)
def test_each_cut_keeps_its_whole_moment_and_shear(region, degrees):
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    for probe in solved(point_loaded(region, degrees)).probes:
        moment = probe["m_x"] * cos**2 + probe["m_y"] * sin**2 + 2 * probe["m_xy"] * sin * cos
        assert moment == pytest.approx(FORCE / 2 * (SPAN / 2 - 300) / WIDTH, rel=0.01)
        shear = probe["v_x"] * cos + probe["v_y"] * sin
        assert abs(shear) == pytest.approx(FORCE / 2 / WIDTH, rel=0.01)


def test_forces_of_the_other_direction_are_left_alone():
    near, far = solved(point_loaded(WHOLE_WIDTH | {"forces": "y"})).probes
    assert abs(near["v_x"]) > 2 * abs(far["v_x"])


def test_the_moment_and_shear_over_a_wall_are_not_lessened():
    two_spans = strip(supports=across(0, 2000, SPAN))
    averaged = checks(two_spans | {"averaging_regions": [WHOLE_WIDTH]})
    for name in ("normal_0", "rolling_shear"):
        expected = checks(two_spans)[name].utilisation
        assert averaged[name].utilisation == pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("width", [WIDTH, 3 * WIDTH])
def test_bending_in_the_plane_is_not_averaged_away(width):
    region = {"centre": [SPAN / 2, 0.45 * WIDTH], "size": [2000, width + 200]}
    case = strip(
        loads=[{"n_x": [0, 100]}],
        averaging_regions=[region],
        probes=[{"at": [SPAN / 2, share * WIDTH]} for share in (0.1, 0.9)],
    )
    assert [probe["n_x"] for probe in solved(case).probes] == pytest.approx([10, 90], rel=0.01)


def test_a_hole_takes_no_share_of_a_cut():
    hole = {"rectangle": [600, 400], "origin": [1950, 300]}
    case = strip(holes=[hole], averaging_regions=[WHOLE_WIDTH], probes=[{"at": [SPAN / 2, 100]}])
    moment = 0.005 * (WIDTH * SPAN**2 / 8 - 400 * 300 * (SPAN / 2 - 150))
    assert solved(case).probes[0]["m_x"] == pytest.approx(moment / 600, rel=0.03)


@pytest.mark.parametrize(
    ("change", "words"),
    [({"centre": [9000, 0]}, "outside"), ({"angle": 20}, "askew"), ({"size": [0, 9]}, "size")],
)
def test_a_region_that_makes_no_sense_is_refused(change, words):
    case = strip(supports=across(0, 2000, SPAN), averaging_regions=[WHOLE_WIDTH | change])
    result = check_case(case)
    assert result.verdict == "error"
    assert words in result.message
