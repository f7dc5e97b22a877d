"""Sizes stiffeners: the required inertia, the lightest stock section, and the best position."""

import json
import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import numpy as np
from scipy.optimize import brentq, minimize_scalar

from ...errors import InputError
from ...mechanics.panel.buckling import buckle
from ...mechanics.panel.stress_field import StressField
from ...model.materials.steel import SteelFactors
from ...model.panel import Panel, PanelCase, Sizing
from ...model.stiffener import LineSection, Stiffener, WalledSection
from ...progress import Progress
from ...result import Curve, Table
from ...steps import rounded
from .basis.critical import NO_BUCKLING, acting_inertia
from .stiffeners.twisting import twisting_check

_NODAL = 0.99  # of the factor with rigid stiffeners
_RANGE = (1e-3, 1e6)  # of E I / (b D)
_TRIES = 12


@dataclass
class Sized:
    values: dict[str, float] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)
    curves: list[Curve] = field(default_factory=list)
    tables: list[Table] = field(default_factory=list)


@cache
def _stock() -> dict[str, list[WalledSection]]:
    path = Path(__file__).parents[2] / "model" / "data" / "stiffener_stock.json"
    stock = json.loads(path.read_text(encoding="utf-8"))
    flats = [
        WalledSection.flat(h, t)
        for h in stock["flat_heights"]
        for t in stock["flat_thicknesses"]
        if h >= 3 * t
    ]
    angles = [WalledSection.angle(h, b, t, t) for h, b, t in stock["angles"]]
    return {
        name: sorted(found, key=lambda section: section.area)
        for name, found in (("flat", flats), ("angle", angles))
    }


def _with_inertia(panel: Panel, inertia: float, ratio: float) -> Panel:
    """The panel with line stiffeners of this inertia. They keep their area, and so their force."""

    def line(one: Stiffener) -> Stiffener:
        torsion = one.section.I_t if isinstance(one.section, LineSection) else 0.0
        share = 1 if one.along == "x" or not panel.running("x") else ratio
        return replace(one, section=LineSection(share * inertia, one.area, torsion), side="top")

    return replace(panel, stiffeners=tuple(map(line, panel.stiffeners)))


def _lightest(
    case: PanelCase,
    sizing: Sizing,
    shape: str,
    inertia: float,
    target: float,
    factor: Callable[[Panel], float],
) -> tuple[str, float | None, float | None]:
    """The name, area and buckling factor of the lightest stock section that reaches the target.

    It is analysed with its real walls, on one side of the plate. A section that twists before it
    yields is chosen only if there is no other, and its name then says so.
    """
    along = "x" if case.panel.running("x") else "y"
    first, unfactored = case.panel.running(along)[0], replace(case, factors=SteelFactors())
    for may_twist in (False, True):
        least, tries = inertia, 0
        for section in _stock()[shape]:
            placed = replace(first, section=section, side="top", f_y=None)
            own = acting_inertia(replace(case.panel, stiffeners=(placed,)), placed)
            if own < least or tries == _TRIES:
                continue
            twisting = twisting_check(unfactored, placed, case.panel.material.f_y)
            if bool(twisting and not twisting.holds) != may_twist:
                continue
            lines = _with_inertia(case.panel, own, sizing.transverse_ratio).stiffeners
            real = (replace(one, section=section) if one.along == along else one for one in lines)
            if (reached := factor(replace(case.panel, stiffeners=tuple(real)))) >= target:
                name = f"{section.name}, fails 9.2.1 (twisting)" if may_twist else section.name
                return name, section.area, reached
            least, tries = 1.12 * own, tries + 1
    return f"no stock {shape}", None, None


def _best_position(panel: Panel, factor: Callable[[Panel], float]) -> tuple[float, float]:
    """The best position of the only longitudinal stiffener, and the buckling factor there."""
    (stiffener,), others = panel.running("x"), tuple(panel.running("y"))
    margin = 0.05 * panel.width + max(abs(foot - stiffener.at) for foot in stiffener.feet)

    def loss(at: float) -> float:
        return -factor(replace(panel, stiffeners=(replace(stiffener, at=float(at)), *others)))

    places = np.linspace(margin, panel.width - margin, 10)
    best = int(np.argmin([loss(at) for at in places]))
    bounds = (places[max(best - 1, 0)], places[min(best + 1, len(places) - 1)])
    found = minimize_scalar(
        loss, bounds=bounds, method="bounded", options={"xatol": 2e-3 * panel.width}
    )
    return float(found.x), -float(found.fun)


def size_stiffeners(
    case: PanelCase, sizing: Sizing, stresses: list[StressField], progress: Progress
) -> Sized:
    panel, sized = case.panel, Sized()
    if not panel.stiffeners:
        raise InputError("Sizing needs at least one stiffener, to know where it stands.")
    unit = panel.width * panel.thickness**3 / (12 * (1 - panel.material.nu**2))
    tried: dict[float, float] = {}

    def factor(trial: Panel) -> float:
        progress(1 - 0.97 ** len(tried), "Sizing the stiffeners")
        return min(
            (found.factor for stress in stresses if (found := buckle(trial, stress))),
            default=NO_BUCKLING,
        )

    def at(log_inertia: float) -> float:
        if log_inertia not in tried:
            tried[log_inertia] = factor(
                _with_inertia(panel, math.exp(log_inertia), sizing.transverse_ratio)
            )
        return tried[log_inertia]

    grid = np.log(unit * np.r_[_RANGE[0], np.geomspace(0.3, 1000, 8), _RANGE[1]]).tolist()
    factors = [at(point) for point in grid]
    if factors[0] >= NO_BUCKLING:
        return Sized(warnings=["The panel does not buckle, so there is nothing to size."])

    def least_inertia(target: float) -> float:
        above = next(index for index, found in enumerate(factors) if found >= target)
        return (
            math.exp(brentq(lambda x: at(x) - target, grid[above - 1], grid[above], xtol=2e-3))
            if above
            else 0.0
        )

    rigid = factors[-1]
    goals = {"I_nodal": ("Nodal lines", _NODAL * rigid)}
    if sizing.alpha_cr and sizing.alpha_cr < rigid:
        goals = {"I_required": ("Required factor", sizing.alpha_cr)} | goals
    elif sizing.alpha_cr:
        sized.warnings.append(
            f"No stiffness reaches a factor of {sizing.alpha_cr:g}: rigid stiffeners give "
            f"{rounded(rigid, 3)}. Move them, add one, or use a thicker plate."
        )
    sized.values = {"alpha_cr_rigid": rigid} | {
        key: least_inertia(target) for key, (_, target) in goals.items()
    }
    rows: list[tuple[str | float | None, ...]] = []
    for key, (title, target) in goals.items():
        rows.append((title, f"I = {rounded(sized.values[key])} mm⁴", None, target))
        for shape in _stock() if sized.values[key] else ():
            rows.append((title, *_lightest(case, sizing, shape, sized.values[key], target, factor)))
    if len(panel.running("x")) == 1:
        position, reached = _best_position(panel, factor)
        sized.values |= {"best_position": position, "alpha_cr_best_position": reached}
        rows.append(
            ("Best position", f"y = {position:.0f} mm, with the same section", None, reached)
        )
    sized.tables.append(Table("Sizing", ("Aim", "Stiffener", "A [mm²]", "alpha_cr"), tuple(rows)))
    points = sorted((math.exp(x), y) for x, y in tried.items() if grid[1] <= x <= grid[-2])
    marks = tuple(
        (title.split()[0].lower(), sized.values[key], target)
        for key, (title, target) in goals.items()
        if sized.values[key] >= points[0][0]
    )
    inertias, reached_factors = zip(*points, strict=True)
    sized.curves.append(
        Curve(
            "Buckling factor against stiffness",
            "I [mm⁴]",
            "α_cr",
            inertias,
            reached_factors,
            True,
            marks,
        )
    )
    return sized
