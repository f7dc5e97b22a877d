"""National choices for timber, from the libraries of categories and annexes."""

from typing import get_args

from ...engine.model.actions import Duration, Loading
from ...engine.model.laminate import DEFLECTIONS, FloorChoices, MaterialFactors, NationalChoices
from ..libraries import library
from ..units import LENGTH
from .entry import Entry

_NOT_TIMBER = ("steel", "glass")


def deflection_ratios(entry: Entry) -> dict[str, float]:
    """The n of each length / n that a table gives; 0 switches one off."""
    return {name: item.within(0) for name, item in entry.table(*DEFLECTIONS).items() if item}


def usual_ratios(standard: str, of_annex: dict[str, float], loading: Loading) -> dict[str, float]:
    """The default deflection limits. NDS has none, so IBC Table 1604.3 limits variable loads."""
    if standard != "NDS 2015":
        return {} if standard == "none" else of_annex
    variable = {action.category for action in loading.actions} - {"permanent", "accidental"}
    is_roof = bool(variable) and variable <= {"imposed_H", "snow", "wind"}
    return {"variable": 240.0 if is_roof else 360.0, "final": 240.0}


def _floors(entry: Entry) -> FloorChoices:
    keys, usual = entry.table("a", "b", "zeta", "a_up_to_span", "b_from_a"), FloorChoices()
    return FloorChoices(
        keys["a"].positive(default=usual.a),
        keys["b"].within(1, 1e3, default=usual.b),
        keys["zeta"].within(1e-3, 0.1, default=usual.zeta),
        keys["a_up_to_span"].positive(LENGTH) if keys["a_up_to_span"] else None,
        keys["b_from_a"].flag(False),
    )


def read_choices(name: str, service_class: int) -> tuple[NationalChoices, dict[str, float]]:
    """The national choices and the deflection limits of an annex."""
    own = ("gamma_M", "gamma_M_timber", "gamma_M_accidental", "k_def", "wind_between_durations")
    annex = Entry(library("annexes")[name], f"Annex {name}").table(
        *own, "deflection", "vibration", "beta_c_CLT", "confirmed"
    )
    factors = {}
    for category, entry in Entry(library("categories"), "Category").mapping().items():
        keys = entry.table("k_mod", "k_def", "gamma_M", "confirmed")
        k_mods, k_defs = (
            keys["k_mod"].items(),
            (annex["k_def"].peek(category) or keys["k_def"]).items(),
        )
        if min(len(k_mods), len(k_defs)) < service_class:
            continue
        by_duration = zip(get_args(Duration), k_mods[service_class - 1].items(5), strict=True)
        for_timber = annex["gamma_M_timber"] if category not in _NOT_TIMBER else None
        factors[category] = MaterialFactors(
            {duration: k_mod.positive() for duration, k_mod in by_duration if k_mod},
            k_defs[service_class - 1].within(0),
            (annex["gamma_M"].peek(category) or for_timber or keys["gamma_M"]).positive(),
            keys["confirmed"].flag(True),
        )
    choices = NationalChoices(
        name if name.startswith("DIN") else "EN 1995-1-1" + ("" if name == "EN" else f"/{name}"),
        factors,
        annex["gamma_M_accidental"].positive(default=1.0),
        annex["wind_between_durations"].flag(False),
        annex["confirmed"].flag(True),
        _floors(annex["vibration"]),
        annex["beta_c_CLT"].within(0.05, 1, default=NationalChoices.beta_c_CLT),
    )
    return choices, deflection_ratios(annex["deflection"])
