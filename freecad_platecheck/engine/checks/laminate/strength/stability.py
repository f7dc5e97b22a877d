"""The buckling check of a laminate under forces in its plane."""

import math
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field

import numpy as np

from ....arrays import Array
from ....codes import en1995_1_1 as rules
from ....codes.laminate_ratios import SPLIT, TOTAL, principal_stresses
from ....errors import AnalysisError
from ....mechanics.laminate.stiffness import LayupStiffness
from ....mechanics.plate.buckling import buckling_mode
from ....mechanics.plate.element.section import BENDING, MEMBRANE
from ....mechanics.plate.solution import Solution
from ....mechanics.plate.statics import Statics
from ....model.laminate import LaminateCase
from ....model.plate import push_of
from ....result import Check, governing_by_id
from ....steps import ANALYSIS
from ...loading import Combinations, base_case
from ...plates.edge_loads import edge_load
from .layers import LayerStresses, ratio_field
from .sandwich import faces_of

_NOT_TIMBER = ("steel", "glass")
_SLIGHT = 1e-3  # compression below this share of the greatest membrane force is numerical error

Modes = dict[int, tuple[float, Array]]
"""The buckling factor and mode of each combination that compresses the plate."""


@dataclass
class Stability:
    """`alpha_cr` and `mode` belong to the combination that buckles first."""

    checks: list[Check] = field(default_factory=list)
    limits: list[str] = field(default_factory=list)
    alpha_cr: float | None = None
    mode: Array | None = None


def _compresses(case: LaminateCase, combinations: Combinations, which: int) -> bool:
    """Whether the loads of a combination may cause compression in the plane, as shear does."""
    factors = dict(zip(combinations.cases, combinations.factors[:, which], strict=True))
    if any(push_of(load) and factors.get(load.case) for load in case.plate.loads):
        return True
    load = edge_load(case.plate, combinations, which)
    corners = np.stack(np.broadcast_arrays(np.array(load.n_x)[:, None], load.n_y, load.n_xy))
    return bool(principal_stresses(*corners)[1].min() < -1e-9 * abs(corners).max())


def _arching(case: LaminateCase, combinations: Combinations, solution: Solution) -> list[int]:
    """The combinations that compress an eccentric layup like an arch between its supports.

    Combinations with the same actions have the same strengths, so only the worst of them is kept.
    """
    held = any(support.in_plane in ("fixed", "across") for support in case.plate.supports)
    if not (held and solution.system.section.is_eccentric):
        return []
    values, areas = solution.samples[1], solution.elements.weights.sum(axis=1)
    mean = np.average(values.mean(axis=1), axis=0, weights=areas) @ combinations.factors
    thrusts = -principal_stresses(*mean[MEMBRANE])[1]
    slight = 1e-3 * abs(values[:, :, BENDING]).max(axis=(0, 1, 2)) @ abs(combinations.factors)
    worst = {}
    for which in sorted(combinations.ultimate, key=lambda which: thrusts[which]):
        if thrusts[which] * case.layup.thickness > slight[which]:
            member = combinations.members[which]
            worst[frozenset(map(base_case, member.factors)), member.situation] = which
    return list(worst.values())


def _modes(
    case: LaminateCase, combinations: Combinations, statics: Statics, loaded: list[int]
) -> Modes:
    found, known = {}, dict[bytes, tuple[float, Array]]()
    forces = statics.solution.samples[1][:, :, MEMBRANE]
    for which in sorted({*loaded, *_arching(case, combinations, statics.solution)}):
        acting = np.tensordot(forces, combinations.factors[:, which], 1)
        size = abs(acting).max()
        least = principal_stresses(*np.moveaxis(acting, -1, 0))[1].min()
        if case.plate.pushes and least >= -_SLIGHT * size:
            continue
        # Combinations with the same pattern of membrane forces share one mode.
        pattern = ((acting / size).round(3) + 0.0).tobytes()
        if pattern not in known:
            known[pattern] = buckling_mode(statics, combinations.factors[:, which] / size)
        found[which] = known[pattern][0] / size, known[pattern][1]
    return found


def solve_with_modes(
    case: LaminateCase, combinations: Combinations, solve: Callable[[float | None], Statics]
) -> tuple[Statics, Modes | None]:
    """Solves on a mesh that also resolves the buckling modes, which are None if no mesh does.

    `solve` takes the greatest size of an element.
    """
    region = case.plate.region
    loaded = [which for which in combinations.ultimate if _compresses(case, combinations, which)]
    size = max(0.7 * region.shorter_side, math.sqrt(region.area / 30))
    for largest in (size if loaded else None, size / 2, size / 4):
        statics = solve(largest)
        with suppress(AnalysisError):
            return statics, _modes(case, combinations, statics, loaded)
    return statics, None


def _membrane_ratio(
    layers: list[LayerStresses], states: Array, strengths: list[dict[str, float]]
) -> float:
    ratios = []
    for layer, f in zip(layers, strengths, strict=True):
        terms = layer.terms(states)
        pairs = (("sigma_c_0", "f_c_0"), ("sigma_c_90", "f_c_90"), ("tau_0_90", "f_xy"))
        ratios += [terms[stress].max() / max(f[strength], 1e-9) for stress, strength in pairs]
    return float(max(*ratios, 1e-12))


def check_stability(
    case: LaminateCase,
    stiffness: LayupStiffness,
    layers: list[LayerStresses],
    combinations: Combinations,
    solution: Solution,
    modes: Modes | None,
    design: dict[tuple[int, int], dict[str, float]],
    categories: list[str],
) -> Stability:
    if modes is None:
        return Stability(limits=["Buckling cannot be checked: its mode does not converge."])
    found, materials = Stability(), [layer.material for layer in case.layup.layers]
    is_timber = not faces_of(case.layup) and not any(
        m.isotropic or m.is_fibre or m.missing_strengths or m.category in _NOT_TIMBER
        for m in materials
    )
    bending = SPLIT if case.bending_rule == "split" else TOTAL
    straightness = {"CLT": case.national.beta_c_CLT, "glulam": 0.1, "LVL": 0.1}
    covered = is_timber and case.standard != "NDS 2015"
    for which, (alpha_cr, mode) in modes.items():
        states = np.tensordot(solution.samples[1], combinations.factors[:, which], 1)
        if found.alpha_cr is None or alpha_cr < found.alpha_cr:
            found.alpha_cr, found.mode = alpha_cr, mode
        if not covered:
            found.limits = [
                "The plate is compressed in its plane. Its stability is checked only for timber "
                "layers with all their strengths, and not to NDS."
            ]
            continue
        # Moments that only balance the eccentricity of the membrane forces count as axial.
        axial, matrix = np.zeros_like(states), stiffness.matrix
        axial[..., MEMBRANE] = states[..., MEMBRANE]
        axial[..., BENDING] = states[..., MEMBRANE] @ np.linalg.solve(
            matrix[MEMBRANE, MEMBRANE], matrix[MEMBRANE, BENDING]
        )
        strengths = [design[index, which] for index in range(len(layers))]
        eta_M = max(
            float(ratio_field(bending, layer.terms(states - axial), f).max())
            for layer, f in zip(layers, strengths, strict=True)
        )
        steps = rules.buckling_interaction(
            1 / _membrane_ratio(layers, axial, [dict(m.strengths) for m in materials]),
            alpha_cr,
            min(m.E_05 / m.E_x if m.E_05 else 2 / 3 for m in materials),
            max(straightness.get(category, 0.2) for category in categories),
            _membrane_ratio(layers, axial, strengths),
            eta_M,
        )
        trail = (ANALYSIS.given("alpha_cr", alpha_cr, note="with mean moduli"), *steps)
        limit, name = rules.BUCKLING.given("limit", 1), combinations.names[which]
        found.checks.append(
            Check.between("buckling", "Buckling", steps[-1], limit, trail, combination=name)
        )
    found.checks = governing_by_id(found.checks)
    return found
