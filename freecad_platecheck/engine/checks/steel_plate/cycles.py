"""Repeated loads: cyclic plasticity and fatigue."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations as pairs_of

import numpy as np

from ...arrays import Array
from ...codes import en1993_1_7 as rules
from ...codes import en1993_1_9
from ...errors import InputError
from ...mechanics.nonlinear.cycling import plastic_strain_increment, plastic_strain_range
from ...mechanics.plane_stress import von_mises
from ...model.analysis import PLASTIC
from ...model.steel_plate import UNLOADED, Cycles
from ...result import Check
from ...steps import ANALYSIS, Step
from .analysis import stresses
from .analysis.analyses import Analysed, analyse, plastic_plate
from .analysis.model import PlateModel
from .records import at_samples
from .verification import Verification

_ELASTIC_COUNTERPART = {"MNA": "LA", "GMNA": "GNA", "GMNIA": "GNIA"}

Pair = tuple[int | None, int | None]
"""Two combinations; None is the unloaded plate."""


@dataclass
class Cycled:
    """The results for repeated loads. `ratios` are utilisations at the main analysis's samples.

    `pairs` gives, by the id of each check, the two combinations between which the stress ranges.
    """

    checks: list[Check] = field(default_factory=list)
    ratios: list[Array] = field(default_factory=list)
    pairs: dict[str, Pair] = field(default_factory=dict)
    limits: list[str] = field(default_factory=list)
    assumptions: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class _Swing:
    """A stress range between two combinations. `sizes` is its value at each sample, worse face."""

    pair: Pair
    name: str
    sizes: Array
    changes: Array
    face: str
    at: tuple[float, float]


def _pairs(model: PlateModel, named: tuple[str, str] | None, among: Sequence[int]) -> list[Pair]:
    names = model.combinations.names
    if named is None:
        return list(pairs_of([*among, None], 2))
    for name in named:
        if name not in (*names, UNLOADED):
            known = ", ".join((*names, UNLOADED))
            raise InputError(f'The cycles name "{name}", but the combinations are {known}.')
    first, second = (names.index(name) if name in names else None for name in named)
    return [(first, second) if first is not None else (second, first)]


def _widest(
    model: PlateModel, analysed: Analysed, pairs: Sequence[Pair], measure: Callable[[Array], Array]
) -> _Swing:
    points, names = analysed.solution.samples[0].ravel(), model.combinations.names
    faces: dict[int | None, Array] = {None: np.zeros((2, len(points), 3))}
    amplifiers = Verification(model, analysed).amplifiers
    for index in {index for pair in pairs for index in pair if index is not None}:
        states = analysed.states(index) * stresses.amplification(float(amplifiers.get(index, 1)))
        faces[index] = stresses.on_faces(states, model.case.thickness).reshape(2, -1, 3)
    sizes, best, widest = np.zeros(len(points)), pairs[0], -1.0
    for pair in pairs:
        measured = measure(faces[pair[0]] - faces[pair[1]]).max(axis=0)
        sizes = np.maximum(sizes, measured)
        if measured.max() > widest:
            best, widest = pair, measured.max()
    changes = faces[best[0]] - faces[best[1]]
    face, sample = np.unravel_index(measure(changes).argmax(), changes.shape[:2])
    name = " to ".join(UNLOADED if index is None else names[index] for index in best)
    at = (round(points[sample].real, 3), round(points[sample].imag, 3))
    return _Swing(best, name, sizes, changes[face, sample], ("bottom face", "top face")[face], at)


def _by_stress(model: PlateModel, swing: _Swing, found: Cycled) -> None:
    steps = rules.stress_range(model.edition, swing.changes.tolist(), swing.face)
    allowed = rules.stress_range_resistance(
        model.edition, model.case.material.f_y, model.case.factors.gamma_M0
    )
    check = Check.between("cyclic_plasticity", "Cyclic plasticity", steps[-1], allowed, steps)
    found.checks.append(replace(check, combination=swing.name, at=swing.at))
    found.ratios.append(swing.sizes / allowed.value)


def _strain_steps(model: PlateModel, cycles: Cycles, strain: float) -> tuple[Step, ...]:
    """The steps of the strain check. The last two are the demand and the resistance."""
    edition, steel = model.edition, model.case.material
    given = (steel.f_y, steel.E, model.case.factors.gamma_M0)
    if edition.is_prestandard:
        demand = ANALYSIS.given("Delta_epsilon_Ed", strain, note="in the second cycle")
        return demand, rules.strain_range_resistance(edition, *given)
    increment = ANALYSIS.given("Delta_epsilon_Ed", strain, note="in the whole fourth cycle")
    return (
        increment,
        rules.accumulated_strain(edition, increment, cycles.count),
        rules.accumulated_strain_resistance(edition, cycles.n_eq, *given),
    )


def _by_strain(
    model: PlateModel, cycles: Cycles, analysed: Analysed, swing: _Swing, found: Cycled
) -> None:
    case, solution, factors = model.case, analysed.solution, model.combinations.factors
    runs = [analysed.runs[index] for index in swing.pair if index is not None]
    run = max(runs, key=lambda one: one.imperfection is not None)
    plate = plastic_plate(model, run, solution.system, case.factors.gamma_M0)
    first, second = (factors[:, index or 0] * (index is not None) for index in swing.pair)
    cycle = plastic_strain_range if model.edition.is_prestandard else plastic_strain_increment
    ranges = cycle(plate, first, second, lambda: model.progress(0.9, "Cycling"))
    if ranges is None:
        found.limits.append(f"The plate does not carry the cycle from {swing.name}.")
        return
    points, weights = solution.elements.points, solution.elements.weights
    for spot in model.singular_points:
        if (near := abs(points - spot.at) < spot.radius).any():
            ranges[near] = np.average(ranges[near], weights=weights[near])
    *steps, demand, allowed = _strain_steps(model, cycles, ranges.max())
    peak = points.ravel()[ranges.argmax()]
    at = (round(peak.real, 1), round(peak.imag, 1)) if ranges.any() else swing.at
    check = Check.between("cyclic_plasticity", "Cyclic plasticity", demand, allowed, steps)
    found.checks.append(replace(check, combination=swing.name, at=at))
    per_strain = check.utilisation / ranges.max() if ranges.any() else 0
    found.ratios.append(at_samples(solution, ranges).ravel() * per_strain)


def _greatest_principal(changes: Array) -> Array:
    return np.asarray(abs(stresses.principal(changes)).max(axis=0))


def _pure_shear(changes: Array) -> Array:
    """The pure shear: the smaller magnitude of two principal values of opposite sign, else 0."""
    least, greatest = stresses.principal(changes)
    return np.asarray(np.clip(np.minimum(-least, greatest), 0, None))


def _fatigue(
    model: PlateModel, cycles: Cycles, main: Analysed, elastic: Analysed, found: Cycled
) -> None:
    if not cycles.detail_category:
        if cycles.count > rules.MANY_CYCLES:
            found.limits.append(
                f"Beyond {rules.MANY_CYCLES} cycles fatigue has to be checked "
                f"({model.edition.fatigue.reference}); give the detail category."
            )
        return
    among = model.combinations.service or model.combinations.ultimate
    pairs = _pairs(model, cycles.fatigue_between, among)
    f_y, clause = model.case.material.f_y, model.edition.fatigue
    direct = en1993_1_9.fatigue_strength(cycles.detail_category, cycles.count, cycles.gamma_Mf, f_y)
    shear = en1993_1_9.shear_fatigue_strength(cycles.count, cycles.gamma_Mf, f_y)
    checks = []
    pulled = _widest(model, elastic, pairs, _greatest_principal)
    twisted = _widest(model, elastic, pairs, _pure_shear)
    for symbol, swing, note, steps in (
        ("Delta_sigma_Ed", pulled, f"greatest principal range, {pulled.face}", direct),
        ("Delta_tau_Ed", twisted, f"greatest range of pure shear, {twisted.face}", shear),
    ):
        demand = clause.given(symbol, swing.sizes.max(), "MPa", note)
        check = Check.between("fatigue", "Fatigue", demand, steps[-1], steps)
        checks.append((replace(check, combination=swing.name, at=swing.at), swing.pair))
        if elastic is main:
            found.ratios.append(swing.sizes / steps[-1].value)
    worse, found.pairs["fatigue"] = max(checks, key=lambda one: one[0].utilisation)
    found.checks.append(worse)
    found.assumptions.append(
        "The detail category holds over the whole plate, and includes any size effect."
    )


def check_cycles(model: PlateModel, analysed: Analysed) -> Cycled:
    cycles, found = model.case.cycles, Cycled()
    if cycles is None:
        return found
    elastic, plastic = analysed, analysed.kind in PLASTIC
    if plastic and cycles.count > rules.MANY_CYCLES and not model.edition.is_prestandard:
        found.limits.append(
            f"Beyond {rules.MANY_CYCLES} cycles fatigue is likely, so that EN 1993-1-7, 5.2.1(3) "
            "allows no plastic analysis. Choose an elastic one."
        )
    if plastic:
        elastic = analyse(model, _ELASTIC_COUNTERPART[analysed.kind])
    if plastic and not all(one.arrived for one in analysed.traces):
        return found  # it has failed already, or has no result
    if not elastic.complete:
        found.limits.append("The cycles cannot be checked, as the elastic path ends short.")
        return found
    if among := model.combinations.ultimate:
        swing = _widest(model, elastic, _pairs(model, cycles.between, among), von_mises)
        found.pairs["cyclic_plasticity"] = swing.pair
        if plastic:
            _by_strain(model, cycles, analysed, swing, found)
        else:
            _by_stress(model, swing, found)
    if cycles.count > model.edition.free_cycles:
        _fatigue(model, cycles, analysed, elastic, found)
    else:
        found.assumptions.append(
            f"Up to {model.edition.free_cycles} cycles, fatigue needs no check "
            "(ENV 1993-1-7, 5.5.1(2))."
        )
    return found
