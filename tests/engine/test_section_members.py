"""Braced members, restraints and ties of cold-formed sections."""

import math

import pytest
from section_cases import HAT, C, ratio, section

Z = [[-63, 19], [-63, 0], [0, 0], [0, 198], [63, 198], [63, 179]]
STUD = [[63, 19], [63, 0], [0, 0], [0, 198], [63, 198], [63, 179]]


def braced(line, length, bay, diagram="uniform", **keys):
    member = {"length": length, "length_z": bay, "length_T": bay, "diagram": diagram}
    return section(line, member=member, **keys)["values"]


def status(result, id):
    return next(mode["status"] for mode in result["failure_modes"] if mode["id"] == id)


@pytest.mark.parametrize(("diagram", "M_cr"), [("linear", 12.98e6), ("distributed", 11.03e6)])
def test_a_braced_beam_agrees_with_a_second_beam_model(diagram, M_cr):
    # Own second calculation (model-made), with Vlasov beam elements.
    assert braced(STUD, 9000, 3000, diagram)["M_cr"] == pytest.approx(M_cr, rel=0.01)


@pytest.mark.parametrize("line", [C, HAT])
@pytest.mark.parametrize("bays", [2, 2.95, 3.5, 40])
def test_under_a_uniform_moment_each_bay_buckles_as_if_alone(line, bays):
    alone = braced(line, 1000, 1000)["M_cr"]
    assert braced(line, 1000 * bays, 1000)["M_cr"] == pytest.approx(alone, rel=0.002)


def test_the_critical_moment_is_continuous_at_a_whole_number_of_bays():
    near = [braced(C, 6000, bay, "linear")["M_cr"] for bay in (2005, 2000, 1995)]
    assert near == pytest.approx([near[1]] * 3, rel=0.05)


def test_a_torsional_length_for_fixed_ends_is_not_taken_for_a_brace():
    v = section(C, member={"length": 4000, "length_T": 2800})["values"]
    warping = math.pi**2 * 210000 * v["I_w"] / 2800**2
    assert v["M_cr"] == pytest.approx(math.sqrt(v["N_cr_z"] * (80769 * v["I_t"] + warping)), 1e-3)


def test_a_length_beyond_the_member_weakens_it():
    assert braced(C, 2000, 4000)["M_cr"] == pytest.approx(braced(C, 4000, 4000)["M_cr"], 1e-3)


def test_a_z_gets_its_braces():
    # Own second calculation (model-made), with beam elements and I_yz.
    found = braced(Z, 6000, 2000, inner_radius=3)
    assert found["N_cr"] == pytest.approx(133.2e3, rel=0.01)
    assert found["M_cr"] > 3 * braced(Z, 6000, 6000, inner_radius=3)["M_cr"]


def test_curve_a_serves_only_flexural_buckling():
    def resistances(line, length):
        members = ({"length": length, "curve": curve} for curve in "ab")
        return [section(line, member=member)["values"]["N_b_Rd"] for member in members]

    a, b = resistances(C, 5000)
    assert a > 1.03 * b
    a, b = resistances(HAT, 2000)
    assert a == pytest.approx(b)


@pytest.mark.parametrize(
    ("M_y", "held", "verdict"),
    [
        (8e6, "top", "pass"),
        (-8e6, "top", "out_of_scope"),
        (-3e5, "top", "pass"),
        (8e6, "bottom", "out_of_scope"),
        (-8e6, "both", "pass"),
        (-3e7, "top", "fail"),
    ],
)
def test_a_restraint_holds_only_its_own_flange(M_y, held, verdict):
    keys = {"restrained": True, "held_flange": held, "member": {"length": 6000}}
    assert section(Z, forces={"M_y": M_y}, **keys)["verdict"] == verdict


@pytest.mark.parametrize(
    ("forces", "held", "verdict"),
    [
        ({"M_y": -3e6}, "top", "pass"),
        ({"M_y": -8e6}, "top", "out_of_scope"),
        ({"M_y": 8e6}, "bottom", "out_of_scope"),
        ({"M_y": -3e6, "N": 5e4}, "top", "out_of_scope"),
        ({"M_y": -3e7}, "top", "fail"),
    ],
)
def test_uplift_without_a_length_passes_only_below_what_tested_purlins_carry(forces, held, verdict):
    result = section(Z, forces=forces, restrained=True, held_flange=held)
    assert result["verdict"] == verdict
    assert status(result, "member_buckling") == status(result, "torsion") == "not_checked"


def test_tension_and_bending_interact_as_in_6_3():
    result = section(C, forces={"N": -1e5, "M_y": 3e6}, member={"length": 3000})
    v = result["values"]
    expected = (1e5 / v["N_t_Rd"]) ** 0.8 + (3e6 / v["M_b_Rd"]) ** 0.8
    assert ratio(result, "buckling_interaction") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("depth", "keys", "expected"),
    [
        (150, {}, "checked"),
        (303, {}, "not_checked"),
        (303, {"critical_stress": "numerical"}, "checked"),
    ],
)
def test_low_finite_strips_stand_beside_the_verdict(depth, keys, expected):
    line = [[40, 12], [40, 0], [0, 0], [0, depth], [40, depth], [40, depth - 12]]
    result = section(line, t=1.44, inner_radius=2, forces={"M_y": -1e6}, **keys)
    assert (result["verdict"], status(result, "distortional_buckling")) == ("pass", expected)
