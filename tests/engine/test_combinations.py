"""Worked out from EN 1990, expressions 6.10 to 6.16 and Table A1.1."""

import pytest

from freecad_platecheck.engine.checks.loading import combine
from freecad_platecheck.engine.codes.en1990 import combinations
from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.engine.model.actions import Action, ActionFactors, Loading

G, Q, S = Action("G", "permanent"), Action("Q", "imposed_B"), Action("S", "snow")


def rows(actions, situation="persistent", **choices):
    found = combinations(
        actions, ActionFactors(**choices), ["characteristic", "frequent", "quasi_permanent"]
    )
    chosen = [member for member in found if member.situation == situation]
    return {tuple(member.factors.get(action.case, 0) for action in actions) for member in chosen}


def test_expression_6_10():
    variable = [(0, 0), (1.5, 0), (0, 1.5), (1.5, 0.75), (1.05, 1.5)]
    assert rows([G, Q, S]) == {(g, *rest) for g in (1.35, 1) for rest in variable}


def test_expressions_6_10a_and_b():
    a = {(1.35, 0), (1.35, 1.05), (1, 0), (1, 1.05)}
    assert rows([G, Q], expression="6.10ab") == a | {(1.1475, 0), (1.1475, 1.5), (1, 1.5)}


@pytest.mark.parametrize(
    ("situation", "variable"),
    [
        ("characteristic", [(1, 0), (0, 1), (1, 0.5), (0.7, 1)]),
        ("frequent", [(0.5, 0), (0, 0.2), (0.3, 0.2)]),
        ("quasi_permanent", [(0.3, 0)]),
    ],
)
def test_serviceability(situation, variable):
    assert rows([G, Q, S], situation) == {(1, *rest) for rest in [(0, 0), *variable]}


def test_accident():
    assert rows([G, Q, Action("A", "accidental")], "accidental") == {(1, 0, 1), (1, 0.5, 1)}


def test_actions_of_one_group_exclude_each_other():
    assert rows([Action("W1", "wind", "W"), Action("W2", "wind", "W")]) == {(1.5, 0), (0, 1.5)}


def test_design_values_act_alone_and_in_every_combination():
    found = combine(("design", "Q"), Loading((Q,)), [])
    assert sorted(found.factors.T.tolist()) == [[1, 0], [1, 1.5]]


def test_names_that_read_alike_lose_no_combination():
    odd = Action("Q + 0.75 S", "imposed_B")
    assert {(1.5, 0.75, 0), (0, 0, 1.5)} <= rows([Q, S, odd])


def test_an_action_without_a_load_is_reported():
    assert '"Q"' in combine(("design",), Loading((Q,)), []).warnings[0]


@pytest.mark.parametrize("category", ["permanent", "wind"])
def test_too_many_actions_are_refused(category):
    with pytest.raises(InputError, match="more than 5000"):
        rows([Action(f"L{number}", category) for number in range(40)], gamma_G=1.0)
