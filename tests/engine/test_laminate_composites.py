"""Fibre plies and sandwiches, against closed forms."""

import numpy as np
import pytest
from laminates import SPAN, checks, solved, stack, step, strip
from scipy.optimize import brentq

from freecad_platecheck.files.kinds import check_case

X_T, X_C, Y_T, Y_C, S, S_T = 1062, 610, 31, 118, 72, 45
GLASS = {"E_x": 38600, "E_y": 8270, "G_xy": 4140, "G_xz": 4140, "G_yz": 3000, "nu_xy": 0.26}
GLASS |= {"f_b_0": X_T, "f_t_0": X_T, "f_c_0": X_C, "f_b_90": Y_T, "f_t_90": Y_T, "f_c_90": Y_C}
GLASS |= {"f_xy": S, "f_v": S, "f_R": S_T}
FOAM = {"E": 4, "G": 3.5, "nu": 0, "f_b": 1, "f_t": 1, "f_c": 1, "f_v": 1, "f_eqv": 1}


def coupon(layers, load):
    return strip(
        outline={"rectangle": [300, 300]},
        layers=layers,
        supports=[{"on": "outline"}],
        loads=[load],
        standard="none",
    )


def tsai_wu(along, across, shear):
    F_11, F_22 = 1 / (X_T * X_C), 1 / (Y_T * Y_C)
    linear = along * (1 / X_T - 1 / X_C) + across * (1 / Y_T - 1 / Y_C)
    mixed = -np.sqrt(F_11 * F_22) * along * across
    return linear + F_11 * along**2 + mixed + F_22 * across**2 + (shear / S) ** 2


def hashin_fibre(along, across, shear):
    return (along / X_T) ** 2 + (shear / S) ** 2 if along > 0 else -along / X_C


def hashin_matrix(along, across, shear):
    if across > 0:
        return (across / Y_T) ** 2 + (shear / S) ** 2
    return (across / 2 / S_T) ** 2 + ((Y_C / 2 / S_T) ** 2 - 1) * across / Y_C + (shear / S) ** 2


@pytest.mark.parametrize("stresses", [(500, 15, 30), (-300, 15, -30), (500, -60, 30), (-9, -90, 5)])
def test_each_criterion_is_met_at_the_load_over_its_ratio(stresses):
    load = dict(zip(("n_x", "n_y", "n_xy"), (10.0 * one for one in stresses), strict=True))
    found = checks(coupon(stack([10], GLASS), load))
    for criterion in (tsai_wu, hashin_fibre, hashin_matrix):
        factor = brentq(lambda k, rule=criterion: rule(*(k * np.array(stresses))) - 1, 0.01, 100)
        assert found[criterion.__name__].utilisation == pytest.approx(1 / factor, rel=1e-3)


def test_the_colours_show_the_criteria():
    result = solved(coupon(stack([10], GLASS, turned=30), {"n_x": 800}))
    assert result.governing.id == "tsai_wu"
    assert result.maps.values("utilisation").max() == pytest.approx(result.utilisation, rel=1e-3)


def test_a_weak_ply_is_fibre_by_its_category():
    weak = {"base": "C24", "category": "fibre composite"}
    assert "tsai_wu" not in checks(coupon(stack([10], "C24"), {"n_x": 10}))
    assert "tsai_wu" in checks(coupon(stack([10], weak), {"n_x": 10}))
    assert solved(coupon(stack([10], weak), {"n_x": -1})).verdict == "out_of_scope"
    assert "no factors for fibre" in check_case(strip(layers=stack([100], weak))).message


@pytest.mark.parametrize("sign_of_fibres", [{"G_xy": 3000}, {"G_xy": 1200, "density": 1800}])
def test_a_ply_with_allowable_stresses_is_still_fibre(sign_of_fibres):
    allowable = {name: value / 12 for name, value in GLASS.items() if name.startswith("f_")}
    ply = GLASS | allowable | {"E_x": 22000} | sign_of_fibres
    assert "tsai_wu" in checks(coupon(stack([10], ply, turned=30), {"n_x": 10}))


def sandwich(face, core=FOAM, depth=80):
    return [*face, {"thickness": depth, "material": core}, *face[::-1]]


STEEL = [{"thickness": 0.5, "material": "S235"}]
HOFF = 0.5 * (210000 * 4 * 3.5) ** (1 / 3)


@pytest.mark.parametrize(("pressure", "layer"), [(0.001, "layer 1"), (-0.001, "layer 3")])
def test_the_compressed_face_wrinkles(pressure, layer):
    result = solved(strip(layers=sandwich(STEEL), loads=[{"pressure": pressure}], standard="none"))
    check = result.governing
    assert (check.id, check.resistance) == ("wrinkling", pytest.approx(HOFF))
    assert check.demand == pytest.approx(0.001 * SPAN**2 / 8 / 80.5 / 0.5, rel=0.01)
    assert check.steps[-1].note == layer
    assert "wrinkling" not in {mode.id for mode in result.not_checked}


@pytest.mark.parametrize(("pressure", "E_f"), [(0.001, 210000), (-0.001, 12000)])
def test_both_faces_wrinkle_where_one_is_far_softer(pressure, E_f):
    liner = {"thickness": 2, "material": {"E": 12000, "f_y": 150}}
    layers = [*sandwich(STEEL)[:2], liner]
    check = checks(strip(layers=layers, loads=[{"pressure": pressure}], standard="none"))
    assert check["wrinkling"].resistance == pytest.approx(0.5 * (E_f * 4 * 3.5) ** (1 / 3))


def test_shear_wrinkles_a_face_along_the_diagonal_and_a_pull_does_not():
    assert checks(coupon(sandwich(STEEL), {"n_xy": 50}))["wrinkling"].demand == pytest.approx(
        50, rel=0.01
    )
    assert checks(coupon(sandwich(STEEL), {"n_x": 50, "n_y": 50}))["wrinkling"].demand == 0


@pytest.mark.parametrize(("load", "E_f"), [("n_x", 38600), ("n_y", 8270)])
def test_a_face_of_fibres_wrinkles_by_its_modulus_along_the_load(load, E_f):
    core = FOAM | {"E": 60, "G": 20}
    layers = sandwich([{"thickness": 0.5, "material": GLASS}] * 2, core, depth=20)
    stress = 100 * E_f / (2 * E_f + 20 * 60)
    ratio = checks(coupon(layers, {load: -100}))["wrinkling"].utilisation
    # The face is far softer along a slant, where it may wrinkle a little sooner.
    assert 0.99 < ratio / (stress / (0.5 * (E_f * 60 * 20) ** (1 / 3))) < 1.05


def test_a_tested_wrinkling_stress_and_the_modulus_through_the_core_are_taken():
    def strength(face="S235", core=FOAM):
        layers = sandwich([{"thickness": 0.5, "material": face}], core)
        return step(checks(strip(layers=layers, standard="none"))["wrinkling"], "f_w")

    assert strength(face={"base": "S235", "f_w": 140}) == 140
    assert strength(core=FOAM | {"E_z": 32}) == pytest.approx(2 * HOFF)
    cells = {"base": "C24", "E_x": 1, "E_y": 1, "G_xy": 1, "G_xz": 60, "G_yz": 30, "E_z": 140}
    assert strength(core=cells) == pytest.approx(0.33 * (210000 * 140 * 0.5 / 80) ** 0.5)


def test_the_film_of_laminated_glass_is_no_core():
    layers = sandwich([{"thickness": 8, "material": "Annealed glass"}], depth=0.76)
    assert "wrinkling" not in checks(coupon(layers, {"pressure": 0.001}))
