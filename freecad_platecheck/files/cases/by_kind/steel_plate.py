"""Cases of the kind `steel_plate`."""

from typing import get_args

from ....engine.model.analysis import Analysis, EditionName, Imperfection, ImperfectionRule
from ....engine.model.steel_plate import Cycles, SteelPlateCase, StressRule
from ...units import FREQUENCY, LENGTH, STRESS
from ..entry import Entry
from ..loading import ACTION_FACTORS, LOADING_KEYS, read_loading
from ..plate import PLATE_KEYS, read_plate, read_probes
from ..steel import STEEL_FACTORS, read_steel, read_steel_factors


def _imperfection(entry: Entry, analysis: Analysis) -> Imperfection:
    keys = entry.table("amplitude", "rule")
    if keys["amplitude"] and keys["rule"]:
        entry.refuse("give the amplitude or the rule, not both")
    rule: ImperfectionRule = keys["rule"].choice(get_args(ImperfectionRule), "b/250")
    if rule == "3.4" and analysis == "GMNIA":
        entry.refuse("expression 3.4 rests on first yield, and is unsafe in a plastic analysis")
    return Imperfection(rule, keys["amplitude"].optional(LENGTH))


def _pair(entry: Entry) -> tuple[str, str] | None:
    if not entry:
        return None
    first, second = (item.text() for item in entry.items(2))
    if first == second:
        entry.refuse("a cycle needs two different combinations")
    return first, second


def _cycles(entry: Entry, factors: dict[str, Entry]) -> Cycles | None:
    if not entry:
        return None
    keys = entry.table("count", "between", "fatigue_between", "detail_category")
    category = keys["detail_category"]
    return Cycles(
        keys["count"].within(1),
        _pair(keys["between"]),
        _pair(keys["fatigue_between"]),
        category.within(10, 300, STRESS) if category else None,
        factors["gamma_Mf"].positive(default=Cycles.gamma_Mf),
        factors["n_eq"].positive(default=Cycles.n_eq),
    )


def read(entry: Entry) -> SteelPlateCase:
    own = ("thickness", "material", "factors", "analysis", "stress_rule", "limits")
    further = ("imperfection", "hardening", "cycles", "edition")
    keys = entry.table("format", "kind", "name", *own, *further, *PLATE_KEYS, *LOADING_KEYS)
    factors = keys["factors"].table(*STEEL_FACTORS, "gamma_Mf", "n_eq", "k", *ACTION_FACTORS)
    limits = keys["limits"].table("deflection", "frequency", "deformation")
    thickness = keys["thickness"].positive(LENGTH)
    plate = read_plate(keys, "kirchhoff", thickness)
    if not 1e-5 * plate.region.size <= thickness <= plate.region.size:
        keys["thickness"].refuse(
            f"{thickness:g} mm does not suit a plate {plate.region.size:g} mm long; check the units"
        )
    steel = read_steel(keys["material"], thickness)
    analysis: Analysis = keys["analysis"].choice(get_args(Analysis), "auto")
    return SteelPlateCase(
        keys["name"].text(""),
        plate,
        thickness,
        steel,
        read_loading(keys, factors),
        read_steel_factors(factors),
        analysis,
        keys["stress_rule"].choice(get_args(StressRule), "elastic"),
        limits["deflection"].optional(LENGTH),
        limits["frequency"].optional(FREQUENCY),
        read_probes(keys["probes"], layers=1),
        _imperfection(keys["imperfection"], analysis),
        keys["hardening"].within(0, steel.E / 10, STRESS, 0.0),
        limits["deformation"].optional(LENGTH),
        factors["k"].within(0.1, 1.5) if factors["k"] else None,
        _cycles(keys["cycles"], factors),
        keys["edition"].choice(get_args(EditionName), "ENV 1999"),
    )
