"""What the benchmarks compute, and how they time it."""

import statistics
import sys
import time

import numpy as np

from freecad_platecheck import check
from freecad_platecheck.engine.checks.section.effective_section.anatomy import Anatomy
from freecad_platecheck.engine.checks.section.effective_section.effective import EffectiveSections
from freecad_platecheck.engine.mechanics.panel.buckling import buckle
from freecad_platecheck.engine.mechanics.panel.stress_field import StressField
from freecad_platecheck.engine.mechanics.thin_walled.signature import FiniteStrips
from freecad_platecheck.engine.model.shapes.profile import Profile
from freecad_platecheck.engine.model.shapes.walls import classify
from freecad_platecheck.files.kinds import read_case

RECTANGLE = {
    "kind": "steel_plate",
    "outline": {"rectangle": [1000, 1500]},
    "thickness": 10,
    "material": "S355",
    "supports": [{"on": "outline"}],
    "loads": [{"pressure": "10 kN/m^2"}],
}
HOLES = RECTANGLE | {
    "outline": {"rectangle": [2000, 1000]},
    "holes": [
        {"circle": 150, "centre": [500, 500]},
        {"circle": 50, "centre": [1000, 300]},
        {"rectangle": [300, 200], "origin": [1300, 400]},
    ],
}
FLOOR = {
    "kind": "laminate",
    "outline": {"rectangle": [10000, 4000]},
    "holes": [
        {"rectangle": [1200, 1000], "origin": [2000, 1500]},
        {"rectangle": [2000, 1000], "origin": [6000, 2000]},
    ],
    "layers": "Stora Enso 220 L7s-2",
    "supports": [{"on": "x_min"}, {"on": "x_max"}, {"on": {"line": [[5000, 0], [5000, 4000]]}}],
    "loads": [
        {"case": "G", "self_weight": True},
        {"case": "G", "pressure": 0.001},
        {"case": "Q", "pressure": 0.002},
    ],
    "actions": {"G": "permanent", "Q": "imposed_A"},
    "vibration": True,
}
# P = p a⁴ / (E t⁴) = 400
SAGGING = RECTANGLE | {
    "outline": {"rectangle": [1000, 1000]},
    "thickness": 5,
    "material": {"f_y": 355},
    "supports": [{"on": "outline", "in_plane": "fixed"}],
    "loads": [{"pressure": 0.0525}],
    "analysis": "GNA",
}
CRUSHED = SAGGING | {
    "thickness": 10,
    "supports": [{"on": on, "in_plane": "straight"} for on in ("x_min", "x_max")]
    + [{"on": "y_min"}, {"on": "y_max"}],
    "loads": [{"compression_x": 100}],
    "analysis": "GMNIA",
    "imperfection": {"amplitude": 5},
}
SOFT = RECTANGLE | {"theory": "mindlin", "supports": [{"on": "outline", "type": "simple_soft"}]}


def effective_section():
    line = [[64, 19.8], [64, 0], [0, 0], [0, 198], [72, 198], [72, 178.2]]
    case = {"kind": "section", "centre_line": line, "inner_radius": 3, "thickness": 1.96}
    sheet = read_case(case | {"material": "S350GD"})[1].sheet
    EffectiveSections(sheet, Anatomy(sheet.drawn, sheet.roles), sheet.drawn).under(1j)


def signature_curve():
    vertices = ((64, 19.8), (64, 0), (0, 0), (0, 198), (72, 198), (72, 178.2))
    profile = Profile(vertices, (0, 3, 3, 3, 3, 0), (1.96,) * 5)
    strips = FiniteStrips(profile, classify(profile, periodic=False), 210000, 0.3)
    return strips.signature(lambda points: np.ones(points.shape), np.geomspace(10, 10000, 100))


def panel_factor(*stiffeners):
    case = {"kind": "panel", "length": 3000, "width": 2400, "thickness": 12, "material": "S355"}
    flats = [{"along": "x", "at": at, "section": {"flat": [130, 14]}} for at in stiffeners]
    panel = read_case(case | {"stiffeners": flats})[1].panel
    return lambda: buckle(panel, StressField(3000, 2400, (100, 60), tau=40))


def seconds(job):
    start = time.perf_counter()
    if callable(job):
        job()
    elif (result := check(job))["verdict"] == "error":
        sys.exit(result["message"])
    return time.perf_counter() - start


def median_seconds(job):
    """Of a function or a case."""
    times = [seconds(job)]
    while len(times) < 3 or sum(times) < 1.5:
        times.append(seconds(job))
    return statistics.median(times)
