"""The reactions of sheeting, panels and sections."""

import numpy as np
import pytest
from full_cases import PITCH, C
from panel_cases import across, along, panel

from freecad_platecheck.files.kinds import check_case

SHEET = {"kind": "sheeting", "centre_line": PITCH, "thickness": 0.8, "material": "S320GD"}
PURLIN = {"kind": "section", "centre_line": C, "thickness": 2, "material": "S350GD"}


def greatest(result):
    assert not result.message
    return [one.greatest for one in result.reactions]


def test_two_spans_of_sheeting_in_every_pattern():
    # Two equal spans: 3/8, 10/8, 3/8 of q L; with one loaded 7/16, 10/16, -1/16.
    loads = {"loads": [{"pressure": 0.001, "case": "Q"}], "actions": {"Q": "imposed_A"}}
    result = check_case(SHEET | loads | {"spans": [2000, 2000]})
    assert greatest(result) == pytest.approx(3 * np.array([7 / 16, 10 / 8, 7 / 16]))
    assert [one.least for one in result.reactions] == pytest.approx([-3 / 16, 0, -3 / 16])
    assert [one.places for one in result.reactions] == [((95, 0, x),) for x in (0, 2000, 4000)]
    assert "uplift" in [mode.id for mode in result.not_checked]


def test_a_hinged_square_under_pressure():
    # Timoshenko and Woinowsky-Krieger, Table 8: 0.420 q a in the middle of an edge.
    result = panel(1000, 1000, 20, load={"pressure": 0.01})
    assert greatest(result) == pytest.approx([2500] * 4)
    edge = result.reactions[2]
    assert max(edge.greatest_along) == pytest.approx(4.20, rel=0.02)
    assert edge.least_along[0] < 0  # the corner is held down
    lengths = np.diff([place[0] for place in edge.places])
    assert np.convolve(edge.greatest_along, [0.5, 0.5], "valid") @ lengths == pytest.approx(2500)


def test_a_propped_cantilever_under_suction():
    # 5/8 and 3/8 of the load.
    edges = {"x_min": "clamped", "y_min": "free", "y_max": "free"}
    steel = {"f_y": 355, "nu": 0}
    result = panel(1000, 500, 20, load={"pressure": -0.01}, edges=edges, material=steel)
    assert greatest(result) == pytest.approx([-3125, -1875], rel=1e-3)


@pytest.mark.parametrize("keys", [{"analysis": "GNIA"}, {"pressure_model": "simplified"}])
def test_the_edges_of_a_stiffened_panel_carry_its_pressure(keys):
    ribs = along(400, "bottom", angle=[100, 50, 8]), across(700, flat=[80, 10])
    result = panel(1500, 1000, 10, *ribs, load={"pressure": 0.03, "compression_x": 40}, **keys)
    assert sum(greatest(result)) == pytest.approx(45000, rel=1e-3)


def test_a_patch_load_that_passes_through_the_web():
    load = {"patch_force": 5e4, "bearing": 100, "type": "b", "at": 300}
    [reaction] = panel(1000, 600, 10, load=load).reactions
    assert (reaction.places, reaction.in_plane) == (((300, 0, 0),), {"design": (0, 5e4)})
    assert not panel(1000, 600, 10).reactions


def test_a_single_span_and_its_uplift():
    # q L / 2 = 4 M / L.
    forces = [{"name": "down", "M_y": 2e6}, {"name": "up", "M_y": -1e6, "V_z": 1000}]
    case = PURLIN | {"forces": forces, "member": {"length": 4000, "diagram": "distributed"}}
    assert [(r.greatest, r.least) for r in check_case(case).reactions] == [(2000, -1000)] * 2
    assert not check_case(case | {"member": {"length": 4000}}).reactions
    assert greatest(check_case(PURLIN | {"forces": [{"F": 900}], "bearing": 80})) == [900]
