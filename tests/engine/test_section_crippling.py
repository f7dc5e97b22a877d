"""Local forces on the webs of cold-formed sections."""

import math

import pytest
from section_cases import SIGMA, C, U, ratio, section

# Young and Hancock (2001), as listed in runtosolve/WebCripplingData: in each loading, the tests
# that lie lowest and highest against the rule. t, depth, r, bearing, f_y, load at collapse in kN.
COLLAPSES = [
    ("IOF", 4.74, 198.9, 4.2, 75, 415, 94.5),
    ("IOF", 3.84, 99.2, 4.1, 25, 440, 56.3),
    ("EOF", 5.99, 249.3, 7.9, 90, 445, 64.3),
    ("EOF", 3.83, 99.2, 4.1, 25, 440, 31.4),
    ("ITF", 4.72, 198.7, 4.2, 75, 415, 100.1),
    ("ITF", 3.84, 74.6, 3.9, 20, 450, 54.9),
    ("ETF", 4.72, 198.9, 4.0, 75, 415, 40.0),
    ("ETF", 3.83, 99.4, 4.1, 25, 440, 22.6),
]


@pytest.mark.parametrize(("loading", "t", "depth", "r", "length", "f_y", "load"), COLLAPSES)
def test_stocky_plain_channels_fail_before_they_collapse(loading, t, depth, r, length, f_y, load):
    bearing = {"length": length, "opposed": loading[1] == "T"}
    bearing["end_distance"] = 0 if loading[0] == "E" else 2 * depth
    line = [[60, 0], [0, 0], [0, depth - t], [60, depth - t]]
    keys = {"inner_radius": r, "material": {"f_y": f_y}, "bearing": bearing}
    assert 1 < ratio(section(line, t=t, forces={"F": 1000 * load}, **keys), "web_hinge") < 1.7


def test_the_standard_governs_a_slender_plain_channel():
    result = section(U, t=1.2, inner_radius=1.8, bearing=50, forces={"F": 1000})
    assert ratio(result, "web_hinge") < ratio(result, "web_crippling")


@pytest.mark.parametrize(
    ("end_distance", "opposed", "factor"),
    [
        (0, False, (1 + 99 / 750) * (8.8 + 1.1 * math.sqrt(50))),
        (0, True, (0.98 - 99 / 865) * 228 / 350 * 0.9663 * (8.8 + 1.1 * math.sqrt(50))),
        (400, False, 0.6764 * 0.7537 * (13.2 + 2.87 * math.sqrt(50))),
        (400, True, (1.1 - 99 / 665) * 228 / 350 * 0.9779 * (13.2 + 2.87 * math.sqrt(50))),
    ],
)
def test_a_web_that_cannot_rotate_by_6_16(end_distance, opposed, factor):
    bearing = {"length": 100, "end_distance": end_distance, "opposed": opposed, "web_held": True}
    found = section(C, t=2, bearing=bearing)["values"]["R_w_Rd"]
    assert found == pytest.approx(factor * 4 * 350, rel=1e-3)


def test_cleats_take_a_reaction_but_not_a_load_in_the_span():
    def outcome(line, **keys):
        result = section(line, forces={"V_z": 3e4, "F": 3e4}, on_cleats=True, **keys)
        modes = {mode["id"]: mode["status"] for mode in result["failure_modes"]}
        return result["verdict"], modes["web_crippling"]

    assert outcome(C) == outcome(C, bearing=50) == ("pass", "not_applicable")
    in_span = {"length": 50, "end_distance": 1000}
    assert outcome(C, bearing=in_span) == ("fail", "checked")
    assert outcome(SIGMA, bearing=in_span) == ("out_of_scope", "not_checked")
