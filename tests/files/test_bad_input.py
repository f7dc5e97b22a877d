"""Bad input gets a message that names the cause."""

import contextlib
import copy
import random

import pytest
from full_cases import ODD, slots
from plates import STEEL, held, plate

from freecad_platecheck import check
from freecad_platecheck.engine.checks.loading import combine
from freecad_platecheck.engine.errors import PlateCheckError
from freecad_platecheck.engine.mechanics.plate.discretisation.layout import lay_out
from freecad_platecheck.files.kinds import read_case

BAD = {
    "crosses or touches itself": {"outline": {"polygon": [[0, 0], [90, 90], [90, 0], [0, 90]]}},
    "encloses no area": {"outline": {"polygon": []}},
    "outside the outline": {"holes": [{"circle": 50, "centre": [2000, 0]}]},
    "touches the outline": {"holes": [{"circle": 50, "centre": [50, 500]}]},
    "inside hole 1": {"holes": [{"circle": r, "centre": [500, 500]} for r in (90, 9)]},
    "no supports": {"supports": []},
    "tip over": {"supports": held("simple", "x_min", {"point": [0, 500]})},
    "not held": {"supports": held("elastic", "outline", k_w=0)},
    "springs are too soft": {"supports": held("elastic", "outline", k_w=1e-13)},
    "thickness: must be greater than zero": {"thickness": 0},
    "check the units": {"thickness": 0.001},
    "wrong unit": {"loads": [{"pressure": "10 kN/m"}]},
    'did you mean "thickness"': {"thicknes": 10},
    "finite": {"loads": [{"pressure": float("nan")}]},
    "Load 1 at (-5, 0) lies outside": {"loads": [{"force": 1, "at": [-5, 0]}]},
    "lies outside the plate": {"loads": [{"force": 1, "over": {"circle": 5, "centre": [-9, 0]}}]},
    "Probe 1": {"probes": [{"at": [-5, 0]}]},
    "no category": {"loads": [{"pressure": 1, "case": "Q"}]},
    "has no load": {"combinations": [{"factors": {"Q": 1}}]},
    "no density": {"loads": [{"self_weight": True}]},
    "needs the density": {"limits": {"frequency": 8}},
    "material.density": {"material": STEEL | {"density": 7.85}},
    "material.E": {"material": STEEL | {"E": 2.1e6}},
    "material.f_y": {"material": STEEL | {"f_y": 2400}},
    "newer": {"format": 2},
}


@pytest.mark.parametrize(("words", "changes"), BAD.items(), ids=BAD)
def test_message_names_the_cause(words, changes):
    result = check(plate(**changes))
    assert result["verdict"] == "error"
    assert words in result["message"]


FULL = plate(
    (1, 1),
    holes=[
        {"circle": 50, "centre": [300, 300]},
        {"polygon": [[600, 600, 0.3], [700, 600], [650, 700]]},
    ],
    supports=held("clamped", "x_min", {"hole": 1}) + held("elastic", {"point": [900, 90]}, k_w=5),
    loads=[
        {"pressure": [0, 1], "from": [0, 0], "to": [0, 500], "case": "G"},
        {"force": 1, "over": {"rectangle": [90, 90], "origin": [50, 800]}, "case": "Q"},
        {"line_load": 1, "line": [[0, 0], [500, 90]]},
    ],
    actions={"G": "permanent", "Q": {"category": "wind", "group": "W", "psi": [1, 1, 1]}},
    factors={"gamma_M0": 1.1, "expression": "6.10ab"},
    limits={"deflection": "5 mm"},
)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(4))
def test_damaged_cases_raise_only_our_errors(seed):
    chance = random.Random(seed)
    for _ in range(150):
        data = copy.deepcopy(FULL)
        parent, key = chance.choice(list(slots(data)))
        parent[key] = chance.choice(ODD)
        with contextlib.suppress(PlateCheckError):
            case = read_case(data)[1]
            combine(case.plate.cases, case.loading, ["characteristic"])
            lay_out(case.plate)


def test_a_plate_without_loads_is_out_of_scope():
    assert check(plate(loads=[]))["verdict"] == "out_of_scope"
