"""Lips, hems, brims, grooves and wide flanges of cold-formed sections."""

import pytest
from section_cases import C, ratio, section, steps


def area(line, t=1.46):
    return section(line, t=t)["values"]["A_eff"]


def roles(line):
    return " ".join(row[1] for row in section(line, t=1.46)["tables"][0]["rows"])


def grooved(*depths):
    line = [[64, 20], [64, 0], [0, 0]]
    for number, depth in enumerate(depths, 1):
        z, half = 198 * number / (len(depths) + 1), max(depth, 3)
        line += [[0, z - half], [depth, z], [0, z + half]]
    return [*line, [0, 198], [64, 198], [64, 178]]


def hat(brim):
    return [[-38 - brim, 0], [-38, 0], [-20, 120], [20, 120], [38, 0], [38 + brim, 0]]


@pytest.mark.parametrize(
    "line",
    [
        [[70, 8], [70, 0], [0, 0], [0, 50]],
        [[70, 0], [0, 0], [0, 50], [6, 50]],
        [[70, -8], [70, 0], [0, 0], [0, 50], [-8, 50]],
        [[60, 4], [70, 4], [70, 0], [0, 0], [0, 50], [4, 50], [4, 40]],
    ],
)
def test_short_lips_and_hems_leave_the_legs_of_an_angle_as_outstands(line):
    plain = area([[70, 0], [0, 0], [0, 50]])
    assert (area(line), area(line[::-1])) == pytest.approx((plain, plain))


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ([[70, 18], [70, 0], [0, 0], [0, 70], [18, 70]], "lip flange web lip"),
        ([[60, 18], [60, 0], [0, 0], [0, 200], [40, 200]], "lip flange web flange"),
        ([[30, 0], [0, 0], [0, 200], [60, 200]], "flange web flange"),
    ],
)
def test_angles_are_told_from_channels(line, expected):
    assert roles(line) == expected


@pytest.mark.parametrize("ends", [1, 2])
def test_a_hem_on_a_lip_adds_nothing(ends):
    line = [[61, 12], [61, 20], *C, [61, 178], [61, 186]][: 6 + 2 * ends]
    assert area(line) == pytest.approx(area(C))


def test_a_sloping_lip_is_measured_square_to_its_flange():
    def lipped(c):
        return [[64 + c, c], *C[1:-1], [64 + c, 198 - c]]

    assert area(lipped(11)) == pytest.approx(area(C[1:-1]))
    assert area(lipped(14)) > 1.3 * area(C[1:-1])


def test_a_brim_fades_as_it_shrinks():
    moments = [section(hat(c), t=1.16)["values"]["M_cy_Rd_neg"] for c in (25, 23, 18, 12, 11)]
    assert moments == sorted(moments, reverse=True)
    assert moments[1] > 0.8 * moments[0]
    assert moments[3] - moments[4] < 0.1 * moments[0]


def test_a_groove_fades_as_it_shrinks():
    plain = area(C)
    assert area(grooved(0.05)) == pytest.approx(plain, rel=1e-3)
    assert area(grooved(1.5)) == pytest.approx(plain, rel=0.01)
    assert area(grooved(2.9)) == pytest.approx(area(grooved(2.95)), rel=0.01)
    assert area(grooved(10)) > 1.15 * plain
    shears = [section(line, t=1.46)["values"]["V_z_Rd"] for line in (C, grooved(0.05, 0.05))]
    assert shears[1] == pytest.approx(shears[0])


def test_the_smaller_of_two_unequal_grooves_is_ignored():
    assert area(grooved(12, 5)) == pytest.approx(area(grooved(12, 0.05)), rel=0.02)
    assert area(grooved(12, 12)) > 1.05 * area(grooved(12, 5))


def test_the_flat_of_a_wide_groove_buckles():
    crest = [[0, 80], [25, 80], [30, 74], [120, 74], [125, 80], [150, 80]]
    result = section([[-30, 0], [0, 0], *crest, [150, 0], [180, 0]], t=0.8)
    assert steps(result, "top compressed", "wall 5")["rho"] < 0.8


def test_the_compressed_tips_of_a_plain_channel():
    # Own second calculation (model-made): psi of the gross section, W to the effective tip.
    values = section([[50, 0], [0, 0], [0, 150], [50, 150]], t=1.46)["values"]
    assert values["M_cz_Rd"] == pytest.approx(266e3, rel=0.05)


@pytest.mark.parametrize("sign", [1, -1])
def test_a_wide_flange_curls_only_at_a_high_stress(sign):
    line = [[-20, 0], [0, 0], [0, 30], [300, 30], [300, 0], [320, 0]]
    M_Rd = section(line, t=0.7)["values"]["M_cy_Rd" if sign > 0 else "M_cy_Rd_neg"]
    high, low = (section(line, t=0.7, forces={"M_y": sign * s * M_Rd}) for s in (0.999, 0.05))
    assert ratio(high, "cross_section") < 1 < ratio(high, "curling")
    assert "curling" not in [check["id"] for check in low["checks"]]


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize(
    ("long", "short", "lip", "other_lip"), [(70, 30, 12, 12), (70, 30, 12, 0), (72, 26, 13, 13)]
)
def test_a_short_lip_does_not_hold_the_long_leg_of_an_unequal_angle(
    long, short, lip, other_lip, way
):
    bare = [[long, 0], [0, 0], [0, short], *([[other_lip, short]] if other_lip else [])]
    walls = ["flange", "web", "lip"][: len(bare) - 1]
    expected = section(bare, 1.46, walls=walls)["values"]["A_eff"]
    found = section([[long, lip], *bare][::way], 1.46)["values"]["A_eff"]
    assert found == pytest.approx(expected, rel=0.01)


def test_a_deep_hat_on_its_side_resists_as_it_does_upright():
    hat = [[-58, 0], [-38, 0], [-20, 120], [20, 120], [38, 0], [58, 0]]
    upright = section(hat, 1.16, forces={"M_y": 1e6})
    turned = section([[z, -y] for y, z in hat], 1.16, forces={"M_z": 1e6})
    assert upright["verdict"] == turned["verdict"] == "pass"
    assert turned["utilisation"] == pytest.approx(upright["utilisation"], rel=0.005)
    assert turned["values"]["A_eff"] == pytest.approx(upright["values"]["A_eff"], rel=0.005)
