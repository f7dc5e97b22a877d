"""The checks of a plastic analysis: how far the loads can grow."""

import math

import numpy as np

from ...codes import en1993_1_7 as rules
from ...mechanics.nonlinear.collapse import ORDERS
from ...mechanics.nonlinear.fields import Field
from ...mechanics.nonlinear.limits import GREATEST_ROTATION
from ...mechanics.nonlinear.trace import Bounds, Run, Trace, trace
from ...model.plate import EdgeLoad, Plate, Support
from ...model.shapes.curves import Loop
from ...model.shapes.region import Region
from ...model.steel_plate import SteelPlateCase
from ...result import Check
from ...steps import ANALYSIS, INPUT, Step
from .analysis.analyses import Analysed, plastic_plate
from .analysis.buckling import slenderness
from .analysis.imperfections import winter_reduction
from .analysis.model import PlateModel
from .analysis.paths import CRITERIA, GREATEST_STRAIN

_CALIBRATED = (0.5, 2.5)  # the slenderness over which the known curve rests on tests


def gives_resistance(one: Trace) -> bool:
    return one.ending in CRITERIA and (one.arrived or one.ending != "rotation")


def _check_case_strength(model: PlateModel, lambda_p: float, bow: float) -> float:
    """The strength of a hinged square in compression, over its squash load. `bow` is e_0 / b."""
    case, steel = model.case, model.case.material
    b = (
        lambda_p
        * case.thickness
        * math.pi
        * math.sqrt(steel.E / (3 * (1 - steel.nu**2) * steel.f_y))
    )
    outline, squash = Loop.rectangle(b, b), -steel.f_y * case.thickness
    supports = tuple(
        Support("simple", (edge,), in_plane="free" if edge.chord.real else "straight")
        for edge in outline.edges
    )
    plate = Plate(Region(outline), supports, (EdgeLoad((squash, squash)),))
    square = PlateModel(
        SteelPlateCase("", plate, case.thickness, steel, hardening=case.hardening), model.progress
    )
    system = square.system(square.meshing().mesh, ORDERS[1])
    angles = math.pi / b * system.space.elements.points
    x, y = angles.real, angles.imag
    slopes = math.pi * bow * np.stack([np.cos(x) * np.sin(y), np.sin(x) * np.cos(y)], axis=2)
    run = Run(np.ones(1), Field.fitted(system.space.elements, slopes), lambda_p**-2, to_limit=True)
    found = trace(
        plastic_plate(square, run, system, 1),
        run,
        Bounds(GREATEST_ROTATION, GREATEST_STRAIN, downhill=0),
        lambda _: model.progress(0.95, "Calibrating"),
    )
    return found.factor if found.ending in CRITERIA else 1.0


def _calibration(model: PlateModel, combination: int, e_0: Step) -> tuple[Step, ...]:
    """The factor k of 6.4.2(5a), from a GMNIA of a similar plate whose strength EN 1993-1-5
    gives."""
    if model.case.calibration:
        return (INPUT.given("k", model.case.calibration),)
    steps = slenderness(model, combination)
    lambda_p = float(np.clip(steps[-1].value, *_CALIBRATED))
    known = winter_reduction(lambda_p, model.case.material.f_y)
    bow = min(e_0.value / model.case.plate.region.shorter_side, 1 / 100)
    note = (
        f"GMNIA of a hinged square in compression, with λ_p = {lambda_p:.2f}, e_0 = b/{1 / bow:.0f}"
    )
    computed = ANALYSIS.given("rho_check", _check_case_strength(model, lambda_p, bow), "", note)
    return *steps, known, computed, rules.calibration_factor(model.edition, known, computed)


def _place(one: Trace) -> tuple[float, float] | None:
    """Where the plate has yielded most."""
    last = min(one.stages, key=lambda stage: abs(stage.factor - one.factor))
    at = last.plate.elements.points.ravel()[last.face_strains.argmax()]
    return (round(at.real, 1), round(at.imag, 1)) if last.face_strains.any() else None


def load_factor_checks(model: PlateModel, analysed: Analysed) -> list[Check]:
    """Checks whose demand is 1, the given loads, and whose resistance is the load factor."""
    factors, given, checks = (
        model.case.factors,
        INPUT.given("R_Ed", 1, note="the loads as given"),
        [],
    )
    for index in model.combinations.ultimate:
        one = analysed.traces[index]
        if not (analysed.runs[index].to_limit and gives_resistance(one)):
            continue
        note, imperfection = (
            f"ended by {CRITERIA[one.ending]}",
            analysed.imperfections.get(index, ()),
        )
        trails: dict[tuple[str, str], tuple[Step, ...]] = {}
        if analysed.kind == "GMNIA":
            R_k = ANALYSIS.given("R_k", one.factor, note=note)
            R = model.edition.load_factor("R = R_k / gamma_M0", R_k=R_k, gamma_M0=factors.gamma_M0)
            if imperfection:
                k = _calibration(model, index, imperfection[-1])
                R_d = rules.buckling_resistance(model.edition, k[-1], R_k, factors.gamma_M1)
                trails["buckling", "Buckling"] = (*imperfection, R_k, *k, R_d)
            trails["plastic_limit", "Plastic limit"] = (R_k, R)
        else:
            R = model.edition.load_factor.given("R", one.factor, note=f"with f_y / γ_M0; {note}")
            trails["plastic_limit", "Plastic limit"] = (R,)
        name, at = model.combinations.names[index], _place(one)
        checks += [
            Check.between(id, title, given, steps[-1], steps, combination=name, at=at)
            for (id, title), steps in trails.items()
        ]
    return checks
