"""Single rules and rows of data, against figures from outside."""

import math

import pytest
from panel_cases import F_Y, E, across, found, panel, step

from freecad_platecheck.engine.codes.en1993_1_9 import fatigue_strength
from freecad_platecheck.engine.mechanics.laminate.stiffness import LayupStiffness
from freecad_platecheck.files.cases.entry import Entry
from freecad_platecheck.files.cases.layup import read_layup
from freecad_platecheck.files.libraries import library

WIDTHS = {"method": "effective_width", "critical_stress": "formula"}
approx = pytest.approx


@pytest.mark.parametrize(
    ("count", "strength"), [(1e5, 244.298), (5e6, 66.313), (2e7, 50.256), (1e9, 36.424)]
)
def test_the_fatigue_curve_of_category_90(count, strength):
    # fatpack 0.7.8, TriLinearEnduranceCurve(90).get_stress
    assert fatigue_strength(90, count, 1, 355)[-1].value == approx(strength, rel=5e-4)


def test_m_2_does_not_count_where_it_alone_makes_the_web_slender():
    # metku 0.1.35, transverse_force_resistance
    load, flange = {"patch_force": 4e5, "bearing": 200}, {"width": 400, "thickness": 25}
    result = panel(2000, 1500, 28, load=load, flange=flange, **WIDTHS)
    assert result.values["F_Rd"] == approx(4363.5e3, rel=1e-4)


def test_a_wide_thin_flange_sets_the_flanges_share_of_shear_despite_its_area():
    # metku 0.1.35, shear_buckling_flanges, for the 376 mm of the thin flange that count
    flanges = {
        "flange": {"width": 600, "thickness": 15},
        "flange_y_min": {"width": 280, "thickness": 30},
    }
    result = panel(2500, 1500, 10, load={"V": 1e6}, **flanges, **WIDTHS)
    assert step(found(result, "shear_buckling"), "V_bf_Rd") == approx(46.94e3, rel=1e-3)


@pytest.mark.parametrize(
    ("side", "height", "b", "sigma_x", "criterion"),
    [
        ("both", 60, 2500, 0, "deflection"),
        ("both", 60, 2500, 20, "deflection"),
        ("both", 120, 1500, 0, "stress"),
        ("top", 160, 1500, 0, "stress"),
        ("top", 160, 1500, 20, "stress"),
        ("top", 130, 2500, 20, "deflection"),
        ("top", 90, 5000, 0, "deflection"),
    ],
)
def test_a_strut_resists_until_it_yields_or_bows_too_far(side, height, b, sigma_x, criterion):
    # The exact beam-column with a sine bow and an eccentric force (the secant formula), against
    # the limits of EN 1993-1-5, 9.2.1(4).
    a, t, thickness = 2000, 8, 12
    stiffener = across(a, side, flat=[height, thickness])
    load = {"shear": 70, "compression_x": sigma_x}
    result = panel(2 * a, b, t, stiffener, load=load, rigid_stiffeners=True, **WIDTHS)
    strut = found(result, "stiffener_strut")

    plate = (30 * math.sqrt(235 / F_Y) * t + thickness) * t
    flat, level = height * thickness, (height + t) / 2
    flats = 2 if side == "both" else 1
    area = plate + flats * flat
    e = 0 if side == "both" else flat * level / area
    inertia = plate * t**2 / 12 + flats * flat * (height**2 / 12 + level**2) - area * e**2

    force, w_0 = strut.resistance, min(a, b) / 300
    axial = force * step(strut, "N_st") / strut.demand
    ratio = force / (math.pi**2 * E * inertia / b**2)
    secant = 1 / math.cos(math.pi / 2 * math.sqrt(ratio))
    w = w_0 * ratio / (1 - ratio) + axial * e / force * (secant - 1)
    moment = force * (w_0 + w) + axial * e
    used = {
        "deflection": w / (b / 300),
        "stress": (axial / area + moment * (height + t / 2 - e) / inertia) / F_Y,
    }
    assert max(used, key=used.get) == criterion
    assert 0.94 < used[criterion] < 1.005


@pytest.mark.parametrize(
    ("name", "D_11", "D_22"), [("140 L5s", 2640.9, 216.7), ("160 L5s", 3800.0, 466.7)]
)
def test_layups_of_stora_enso_have_their_makers_stiffness(name, D_11, D_22):
    # In kNm²/m with E = 12500 MPa: Stora Enso, "Stiffness matrix for CLT" (2015), as quoted in the
    # tests of another program.
    boards = {"base": "C24", "E_x": 12500, "E_y": 0}
    layers = [
        one | {"material": boards} for one in library("layups")[f"Stora Enso {name}"]["layers"]
    ]
    matrix = LayupStiffness(read_layup(Entry(layers), Entry({}))).matrix
    assert (matrix[0, 0], matrix[1, 1]) == approx((D_11 * 1e6, D_22 * 1e6), rel=1e-3)
