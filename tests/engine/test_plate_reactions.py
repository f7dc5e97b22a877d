"""Support reactions of plates, against equilibrium and closed forms."""

import numpy as np
import pytest
from laminates import SPAN, WIDTH, across, floor
from laminates import solved as solved_laminate
from plates import L_SHAPE, STEEL, A, P, held, solved
from scipy.optimize import brentq

SIDES = ("x_min", "y_min", "x_max", "y_max")
CORNERS = [{"point": [x, y]} for x in (0, A) for y in (0, A)]
BEAM = {"material": STEEL | {"nu": 0}}


def totals(result):
    return [reaction.greatest for reaction in result.reactions]


def test_a_hinged_square_has_the_edge_and_corner_forces_of_the_tables():
    # Timoshenko and Woinowsky-Krieger, Table 8: V = 0.420 q a at mid-edge, R = 0.065 q a².
    result = solved(supports=held("simple", *SIDES, *CORNERS))
    assert totals(result) == pytest.approx([0.315 * P * A**2] * 4 + [-0.065 * P * A**2] * 4, 0.01)
    assert max(result.reactions[0].greatest_along) == pytest.approx(0.420 * P * A, rel=0.01)


def test_the_course_adds_up_to_the_total_and_shows_the_corners_lifting():
    (reaction,) = solved().reactions
    assert np.mean(reaction.greatest_along) * 4 * A == pytest.approx(P * A**2)
    assert len(reaction.places) == len(reaction.least_along)
    assert reaction.least_along[0] < 0


def test_a_propped_cantilever_takes_five_eighths_at_its_root():
    result = solved(supports=held("clamped", "x_min") + held("simple", "x_max"), **BEAM)
    assert totals(result) == pytest.approx([5 / 8 * P * A**2, 3 / 8 * P * A**2], rel=1e-4)
    assert result.reactions[1].greatest_along == pytest.approx([3 / 8 * P * A] * 20, rel=1e-3)


@pytest.mark.parametrize("theory", ["kirchhoff", "mindlin"])
@pytest.mark.parametrize(
    "changes",
    [
        {"supports": held("simple", "x_min", CORNERS[2]), "thickness": 100},
        {"supports": held("elastic", "x_min", CORNERS[3], k_w=50) + held("simple", "y_min")},
        {"supports": held("clamped", "outline", "x_min"), "outline": {"polygon": L_SHAPE}},
        {"outline": {"circle": A}},
    ],
    ids=["posts", "springs", "overlap", "circle"],
)
def test_the_reactions_balance_the_load(changes, theory):
    result = solved(loads=[{"force": 1000}], theory=theory, **changes)
    assert sum(totals(result)) == pytest.approx(1000, rel=1e-4)


@pytest.mark.parametrize("theory", ["kirchhoff", "mindlin"])
def test_a_load_on_a_support_counts_in_that_reaction_alone(theory):
    loads = [{"line_load": 3, "line": [[0, 0], [0, A]]}, {"force": 500, "at": [400, 0]}]
    result = solved(supports=held("simple", *SIDES), loads=loads, theory=theory)
    assert totals(result) == pytest.approx([3 * A, 500, 0, 0])


@pytest.mark.parametrize("analysis", ["GNA", "GMNA"])
def test_nonlinear_reactions_balance_the_load(analysis):
    supports = held("simple", "x_min", "x_max", in_plane="fixed")
    result = solved(supports=supports, analysis=analysis, limits={"deformation": 10}, **BEAM)
    assert totals(result) == pytest.approx([P * A**2 / 2] * 2, rel=1e-3)


def test_held_edges_pull_as_for_a_long_plate():
    # Timoshenko and Woinowsky-Krieger, article 2, eq. (8) with nu = 0, and S = 4 u² D / a².
    def misfit(u):
        series = 135 / 16 * np.tanh(u) / u**9 + 27 / 16 * np.tanh(u) ** 2 / u**8
        return series - 135 / 16 / u**8 + 9 / 8 / u**6 - (210000 / P) ** 2 * (10 / A) ** 8

    pull = 4 * brentq(misfit, 0.3, 10) ** 2 * 210000 * 10**3 / 12 / A
    supports = held("simple", "x_min", "x_max", in_plane="fixed")
    first, second = solved(supports=supports, analysis="GNA", **BEAM).reactions
    assert first.in_plane["design"][0] == pytest.approx(-pull, rel=0.005)
    assert second.in_plane["design"][0] == pytest.approx(pull, rel=0.005)


def test_an_imposed_load_on_one_span_lifts_the_far_end():
    # Two equal spans, one loaded: the far end takes -1/16 of that load.
    case = floor(G=0, Q=0.002, supports=across(0, SPAN / 2, SPAN), theory="kirchhoff")
    end, middle, _ = solved_laminate(case).reactions
    load = 1.5 * 0.002 * SPAN / 2 * WIDTH
    assert (end.least, end.greatest) == pytest.approx((-load / 16, 7 * load / 16), rel=1e-3)
    assert middle.greatest == pytest.approx(1.25 * load, rel=1e-3)


def test_a_reaction_takes_the_name_of_its_support():
    supports = [{"on": "x_min", "name": "Beam"}, {"on": "x_max"}]
    assert [one.name for one in solved(supports=supports).reactions] == ["Beam", "Support 2"]
