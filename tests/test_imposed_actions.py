"""EN 1991-1-1, 3.3: how imposed loads combine."""

import pytest

from freecad_platecheck.engine.codes.en1990 import combinations
from freecad_platecheck.engine.model.actions import Action, ActionFactors


def names(*actions, expression="6.10"):
    found = combinations(actions, ActionFactors(expression), ["characteristic", "frequent"])
    return {one.name for one in found}


@pytest.mark.parametrize("expression", ["6.10", "6.10ab"])
@pytest.mark.parametrize("category", ["imposed_B", "imposed_A"])
def test_imposed_cases_lead_together_and_alone(expression, category):
    actions = Action("Q1", "imposed_B"), Action("Q2", category), Action("W", "wind")
    assert names(*actions, expression=expression) >= {
        "1.5 Q1",
        "1.5 Q2",
        "1.5 Q1 + 1.5 Q2",
        "1.5 Q1 + 1.5 Q2 + 0.9 W",
        "1.05 Q1 + 1.05 Q2 + 1.5 W",
        "Q1 + Q2 (characteristic)",
        "0.5 Q1 + 0.5 Q2 (frequent)",
    }


@pytest.mark.parametrize("category", ["snow", "snow_high", "wind", "temperature"])
def test_the_parts_of_any_other_action_lead_together_too(category):
    found = names(Action("A", category), Action("B", category), Action("Q", "imposed_A"))
    assert {"1.5 A + 1.5 B", "1.5 A + 1.5 B + 1.05 Q", "A + B (characteristic)"} <= found
    assert "1.5 A + 1.5 Q" not in found


def test_cases_of_one_group_still_exclude_each_other():
    found = names(Action("Q1", "imposed_B", "g"), Action("Q2", "imposed_B", "g"))
    assert not any("+" in name for name in found)


def test_the_imposed_load_of_a_roof_acts_without_snow_and_wind():
    found = names(Action("H", "imposed_H"), Action("S", "snow"), Action("W", "wind"))
    assert {name for name in found if "H" in name} == {"1.5 H", "H (characteristic)"}
    assert "1.5 S + 0.9 W" in found
