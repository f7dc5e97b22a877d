"""EN 1993-1-3 beside published examples and formulas.

The examples of buckling are of hot-rolled members. They bear out the formulas that 6.2 shares with
EN 1993-1-1, but not its choice of curve.
"""

import math

import numpy as np
import pytest

from freecad_platecheck import check
from freecad_platecheck.engine.checks.section.diagrams import TRANSVERSE_LOADS, diagram_shares
from freecad_platecheck.engine.codes.en1993_1_3 import members, sheet
from freecad_platecheck.engine.mechanics.thin_walled.member_buckling import (
    Bending,
    BracedMember,
    Rigidities,
)
from freecad_platecheck.engine.model.cold_formed import Gauge

E = 210000


@pytest.mark.parametrize(("t_nom", "t"), [(2, 1.96), (1, 0.96), (1.2, 1.16)])
def test_the_core_thicknesses_of_access_steel_sx023_sx024_and_sx027(t_nom, t):
    found = sheet.design_thickness(t_nom, Gauge())
    assert found.value == pytest.approx(t)


@pytest.mark.parametrize(
    ("inertia", "curve", "slenderness", "chi", "N_b_Rd"),
    [(231.3e6, "a", 0.50, 0.92, 1522.4e3), (13.2e6, "b", 2.10, 0.19, 314.4e3)],
)
def test_the_column_of_aarhus_university(inertia, curve, slenderness, chi, N_b_Rd):
    # "Example axial loaded member with bending moment", IPE 400; it rounds chi to two places.
    N_cr = members.flexural_force("y", E, inertia, 7800).value
    found = [step.value for step in members.buckling_force(8450, 235, N_cr, curve, 1.2)]
    assert found[0] == pytest.approx(slenderness, abs=0.005)
    assert found[2] == pytest.approx(chi, abs=0.006)
    assert found[3] == pytest.approx(N_b_Rd, abs=0.006 * N_b_Rd / chi)


def critical_moment(diagram, G, I_z, I_t, I_w, length, z_g):
    """By the three-factor formula, which beam elements confirm."""
    i_0 = 100  # cancels
    N_z = members.flexural_force("z", E, I_z, length)
    N_T = members.torsional_force(E, G, I_t, I_w, i_0, length)
    formula = members.critical_moment(diagram, N_z, N_T, i_0, z_g, 0).value
    rigidities = Rigidities(E * np.diag([I_z, 15 * I_z]), E * I_w, G * I_t, 0j, i_0)
    bending = Bending(1j, lambda x: diagram_shares(diagram, x)[0], *TRANSVERSE_LOADS[diagram], z_g)
    solved = BracedMember(length, rigidities, (1, 1, 1)).critical_moment(bending)
    assert solved == pytest.approx(formula, rel=0.01)
    return formula


def test_the_beam_loaded_on_its_flange_of_steel_buildings_in_europe():
    # Multi-storey steel buildings, part 4, example A.1: IPE 330.
    found = critical_moment("distributed", 80770, 788.1e4, 281500, 199100e6, 5700, 165)
    assert found == pytest.approx(113.9e6, rel=1e-3)


def test_the_uniform_moment_of_buildsoft_ds_ec_07():
    found = critical_moment("uniform", 80769, 21417007, 892870, 1.2494e12, 3750, 0)
    assert found == pytest.approx(899.4e6, rel=1e-3)


def test_a_channel_twists_as_by_the_formula_of_access_steel_sn001():
    # As quoted in the help of STAAD.Pro, D5.D.5.7.
    v = check(
        {
            "kind": "section",
            "centre_line": [[60, 18], [60, 0], [0, 0], [0, 100], [60, 100], [60, 82]],
            "thickness": 1.5,
            "material": "S350GD",
            "member": {"length": 2500},
        }
    )["values"]
    share = 1 / (1 + (v["y_S"] - v["y_G"]) ** 2 * v["A"] / (v["I_y"] + v["I_z"]))
    both, product = v["N_cr_y"] + v["N_cr_T"], v["N_cr_y"] * v["N_cr_T"]
    assert v["N_cr"] == pytest.approx((both - math.sqrt(both**2 - 4 * product * share)) / 2 / share)
    assert v["N_cr"] < 0.95 * min(v["N_cr_z"], v["N_cr_T"])
