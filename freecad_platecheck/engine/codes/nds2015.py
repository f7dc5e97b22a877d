"""ANSI/AWC NDS 2015, chapter 10, with the load combinations of ASCE 7-10."""

from collections.abc import Mapping, Sequence
from itertools import product

from ..errors import InputError
from ..model.actions import Action, Category, Combination, Duration, Situation
from ..model.laminate import NdsConditions
from ..steps import Clause, Step
from . import en1990

ADJUSTMENT = Clause("NDS 2015, Table 10.3.1", confirmed=False)
DEFLECTION = Clause("NDS 2015, 3.5")

_C_D: dict[Duration, float] = {
    "permanent": 0.9,
    "long": 1.0,
    "medium": 1.15,
    "short": 1.25,
    "instantaneous": 1.6,
}
_DURATIONS: dict[Category, Duration] = {
    "permanent": "permanent",
    "imposed_H": "short",
    "snow": "medium",
    "snow_high": "medium",
    "wind": "instantaneous",
    "accidental": "instantaneous",
}
ROLLING_SHEAR_OF_2018 = 2.00 / 2.88
"""The share of the LRFD resistance that the next edition's K_F leaves."""

# K_F, phi, and whether the duration of the load counts, by the start of a strength's name.
_LRFD = {
    "f_c_90": (1.67, 0.9, False),
    "f_R": (2.88, 0.75, False),
    "f_b": (2.54, 0.85, True),
    "f_t": (2.70, 0.80, True),
    "f_c": (2.40, 0.90, True),
    "": (2.88, 0.75, True),
}
# Factors on dead, live, roof or snow, and wind loads.
_BASIC = {
    "ASD": (
        (1, 1, 0, 0),
        (1, 0, 1, 0),
        (1, 0.75, 0.75, 0),
        (1, 0, 0, 0.6),
        (1, 0.75, 0.75, 0.45),
        (0.6, 0, 0, 0.6),
    ),
    "LRFD": (
        (1.4, 0, 0, 0),
        (1.2, 1.6, 0.5, 0),
        (1.2, 1, 1.6, 0),
        (1.2, 0, 1.6, 0.5),
        (1.2, 1, 0.5, 1),
        (0.9, 0, 0, 1),
    ),
}
_COLUMNS: dict[Category, int] = {
    "permanent": 0,
    "imposed_H": 2,
    "snow": 2,
    "snow_high": 2,
    "wind": 3,
}


def usual_duration(category: Category) -> Duration:
    return _DURATIONS.get(category, "long")


def combinations(actions: Sequence[Action], method: str) -> list[Combination]:
    """The combinations of ASCE 7-10, with each variable action present or absent."""
    for action in actions:
        if action.category == "accidental":
            raise InputError(
                f'Load case "{action.case}" is accidental, which NDS 2015 has no combination '
                "for; list the combinations yourself."
            )
    permanent = [action for action in actions if action.category == "permanent"]
    found: dict[str, Combination] = {}
    rows: list[tuple[Sequence[float], Situation]] = [(row, "persistent") for row in _BASIC[method]]
    rows.append(((1, 1, 1, 0.6), "characteristic"))
    for (row, situation), present in product(rows, en1990.subsets(actions)):
        factors = {a.case: float(row[_COLUMNS.get(a.category, 1)]) for a in (*permanent, *present)}
        roofs = {a.category == "imposed_H" for a in present if _COLUMNS.get(a.category) == 2}
        if len(roofs) > 1:  # a roof carries its live load or snow, never both
            continue
        factors = {case: factor for case, factor in factors.items() if factor}
        name = en1990.name_of(factors, situation)
        if factors:
            found[name] = Combination(name, factors, situation)
    return list(found.values())


def time_effect(factors: Mapping[Category, float]) -> float:
    """lambda of Table N3, from the factor on each category in a combination."""
    if factors.get("wind", 0) >= 1:
        return 1.0
    if factors.get("imposed_E", 0) >= 1.6:
        return 0.7
    return 0.8 if set(factors) - {"permanent"} else 0.6


def _temperature_factor(conditions: NdsConditions, tension_or_stiffness: bool) -> float:
    band = 0 if conditions.temperature <= 100 else 1 if conditions.temperature <= 125 else 2
    if tension_or_stiffness:
        return (1.0, 0.9, 0.9)[band]
    return ((1.0, 0.7, 0.5) if conditions.C_M else (1.0, 0.8, 0.7))[band]


def stiffness_factor(conditions: NdsConditions) -> float:
    return (conditions.C_M or 1) * _temperature_factor(conditions, True)


def flatwise_bending(factor: Step) -> Step:
    """The factor for CLT whose total stress is compared with F_b."""
    return Clause("ANSI/APA PRG 320")("k_d_b = 0.85 * k_d", k_d=factor)


def strength_factor(
    strength: str, conditions: NdsConditions, duration: Duration, time: float
) -> Step:
    """The factor from a reference design value to the adjusted design value."""
    K_F, phi, timed = next(row for start, row in _LRFD.items() if strength.startswith(start))
    known = {
        "C_M": conditions.C_M or 1,
        "C_t": _temperature_factor(conditions, strength.startswith("f_t")),
    }
    if conditions.method == "ASD":
        return ADJUSTMENT(
            "k_d = C_D * C_M * C_t", "", strength, C_D=_C_D[duration] if timed else 1, **known
        )
    equation = "k_d = C_M * C_t * K_F * phi * lambda_t"
    return ADJUSTMENT(
        equation, "", strength, K_F=K_F, phi=phi, lambda_t=time if timed else 1, **known
    )
