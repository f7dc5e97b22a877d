"""The library of steel grades."""

import pytest

from freecad_platecheck.engine.checks.materials import steel_steps
from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.engine.model.materials.steel import grade_names, steel_grade


@pytest.mark.parametrize(
    ("name", "t", "strengths", "f_y", "f_u"),
    [  # EN 1993-1-1, Table 3.1, and EN 10025-2 to 4 as the Belgian annex quotes them
        ("S355J2+N", 20, "table", 355, 490),
        ("S355", 16, "product", 355, 470),
        ("S355", 20, "product", 345, 470),
        ("S355", 70, "product", 325, 470),
        ("S355", 80, "table", 335, 470),
        ("S355", 81, "table", 315, 470),
        ("S235JR", 120, "table", 195, 350),
        ("S275", 250, "table", 205, 380),
        ("S460 ML", 110, "table", 385, 490),
        ("S460NL", 110, "table", 380, 530),
        # EN 1993-1-3, Table 3.1b, and EN 1993-1-12, Tables 1 and 2
        ("S 420 MC", 3, "table", 420, 480),
        ("S355NC", 3, "product", 355, 470),
        ("H340LAD", 1, "table", 320, 400),
        ("DX51D+Z275", 1, "table", 140, 270),
        ("S700MC", 10, "table", 680, 750),
        ("S550QL1", 60, "table", 530, 640),
    ],
)
def test_strengths(name, t, strengths, f_y, f_u):
    steel = steel_grade(name, t, strengths)
    assert (steel.f_y, steel.f_u, steel.confirmed) == (f_y, f_u, True)


def test_cold_formed_parts_take_the_tensile_strength_of_their_own_table():
    assert steel_grade("S355M", 3).f_u == 470  # EN 1993-1-1, Table 3.1
    assert steel_grade("S355M", 3, cold_formed=True).f_u == 450  # EN 1993-1-3, Table 3.1a


@pytest.mark.parametrize(("name", "t"), [("S450GD+Z", 2), ("S355", 300), ("S355M", 100)])
def test_values_from_memory_are_marked(name, t):
    assert not steel_steps(steel_grade(name, t))[0].confirmed


def test_a_thicker_part_keeps_the_source_of_its_strengths():
    assert steel_grade("S355", 10, "product").at_thickness(30).f_y == 345


@pytest.mark.parametrize("strengths", ["table", "product"])
def test_no_grade_gains_yield_strength_with_thickness(strengths):
    for name in grade_names():
        found = []
        with pytest.raises(InputError, match="only up to"):
            found.extend(steel_grade(name, t, strengths).f_y for t in range(1, 402))
        assert found
        assert found == sorted(found, reverse=True), name
