"""The report lists and draws the loads that act in a plate's plane."""

import re
from html import unescape

from freecad_platecheck.files.kinds import check_case
from freecad_platecheck.report.compose import compose
from freecad_platecheck.report.request import Options, Subject
from freecad_platecheck.report.web_page import report_html

WALL = {
    "kind": "steel_plate",
    "outline": {"rectangle": [1000, 500]},
    "thickness": 20,
    "material": "S235",
    "analysis": "LA",
    "supports": [{"on": "outline"}, {"on": "y_min", "in_plane": "fixed", "name": "Foot"}],
    "loads": [
        {"edge_load": [0, -40], "line": [[0, 500], [1000, 500]], "name": "<i>Roof</i>"},
        {"plane_force": [700, 0], "at": [500, 250]},
        {"plane_pressure": [0, -0.002]},
        {"self_weight": 0, "gravity": [0, -1]},
    ],
}


def test_loads_in_the_plane_are_listed_with_their_names_and_signs():
    page = report_html(compose([Subject(check_case(WALL), WALL)], Options()))
    text = " ".join(unescape(re.sub("<[^>]+>", "", page)).replace("−", "-").split())
    for expected in (
        "S2 Foot",
        "L1 <i>Roof</i>",
        "fy = -40 kN/m",
        "Fx = 0.7 kN",
        "py = -2 kN/m²",
        "× -1 along y",
    ):
        assert expected in text
