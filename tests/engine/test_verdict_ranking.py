"""A failure that is valid by itself outranks a limit of scope."""

import math

import pytest

from freecad_platecheck.engine.result import Check, Result, invalidated
from freecad_platecheck.presentation.display_units import METRIC
from freecad_platecheck.presentation.result_html import folding_html
from freecad_platecheck.presentation.summary import verdict_within


def rated(name, ratio):
    return Check(name, name, "", ratio, 1.0)


@pytest.mark.parametrize(
    ("valid", "doubtful", "limits", "verdict", "governing"),
    [
        (0.5, 0.9, (), "pass", "doubtful"),
        (0.5, 0.9, ("Too slender.",), "out_of_scope", "doubtful"),
        (0.5, 3.0, ("Too slender.",), "out_of_scope", "doubtful"),
        (1.2, 3.0, ("Too slender.",), "fail", "valid"),
        (0.5, 3.0, (), "fail", "doubtful"),
        (math.nan, 0.5, (), "fail", "valid"),
    ],
)
def test_verdict(valid, doubtful, limits, verdict, governing):
    checks = (rated("valid", valid), *invalidated([rated("doubtful", doubtful)]))
    result = Result("", "", checks, limits=limits)
    assert (result.verdict, result.governing.id) == (verdict, governing)


def test_beyond_a_limit_no_single_check_passes():
    result = Result("", "", (rated("a", 0.5), rated("b", 2)), limits=("Too slender.",))
    assert [verdict_within(result, check) for check in result.checks] == ["out_of_scope", "fail"]


def test_a_stored_id_stays_text():
    result = Result("", "", (Check('"><img src=x>', "Bending", "", 1, 2),))
    assert "<img" not in folding_html(result, METRIC, ())
