"""EN 1993-1-3, 6.1.7.2: a local force on a section with one web."""

from ...model.materials.steel import Steel
from ...model.section import Bearing
from ...steps import Clause, Step
from .webs import Web

_FREE_WEB = Clause("EN 1993-1-3, 6.1.7.2")
_HELD_WEB = Clause("EN 1993-1-3, 6.1.7.2(4)")
_LOST_FACTOR = Clause("EN 1993-1-3, 6.1.7.2(4) (k_9)", confirmed=False)
_HINGE = Clause("Yield line in a plain channel's web (own rule)")


def is_near_end(web: Web, bearing: Bearing) -> bool:
    return bearing.end_distance <= 1.5 * web.h_w


def _symbols(web: Web, steel: Steel, gamma_M1: float, bearing: Bearing) -> dict[str, float]:
    return vars(web) | {"s_s": bearing.length, "f_yb": steel.f_y, "gamma_M1": gamma_M1}


def _resistance(clause: Clause, factors: list[Step], shape: str, known: dict[str, float]) -> Step:
    """R_w_Rd, as the product of the factors k and of the term `shape` for the geometry."""
    product = " * ".join(step.symbol for step in factors)
    values = {step.symbol: step.value for step in factors}
    return clause(f"R_w_Rd = {product} * {shape} * t^2 * f_yb / gamma_M1", "N", **known, **values)


def crippling_of_a_free_web(
    web: Web, steel: Steel, gamma_M1: float, bearing: Bearing, lipped: bool
) -> tuple[Step, ...]:
    """Steps that end with R_w_Rd of a web that is free to rotate."""
    known = _symbols(web, steel, gamma_M1, bearing)
    near_end, long = is_near_end(web, bearing), bearing.length > 60 * web.t
    if near_end:
        equations = [
            "k_1 = 1.33 - 0.33 * f_yb / 228",
            "k_2 = min(max(1.15 - 0.15 * r / t, 0.5), 1)",
        ]
    else:
        equations = ["k_4 = 1.22 - 0.22 * f_yb / 228", "k_5 = min(1.06 - 0.06 * r / t, 1)"]
    factors = [_FREE_WEB(one, **known) for one in (*equations, "k_3 = 0.7 + 0.3 * (phi / 90)^2")]
    terms: tuple[float, ...]
    if bearing.opposed:
        terms = (6.66, 64, 1, 0.01) if near_end else (21.0, 16.3, 1, 0.0013)
    elif not near_end:
        terms = (14.7, 49.5, 0.75, 0.011) if long else (14.7, 49.5, 1, 0.007)
    elif lipped:
        terms = (9.04, 60, 1, 0.01)
    else:
        terms = (5.92, 132, 0.71, 0.015) if long else (5.92, 132, 1, 0.01)
    shape = "({} - h_w / t / {}) * ({} + {} * s_s / t)".format(*terms)
    return *factors, _resistance(_FREE_WEB, factors, shape, known)


def crippling_of_a_held_web(
    web: Web, steel: Steel, gamma_M1: float, bearing: Bearing
) -> tuple[Step, ...]:
    """The web cannot rotate. The last step is R_w_Rd.

    The text switches k_7 and k_8 on s_s / t, though they vary with h_w / t. The lesser is taken.
    """
    known = _symbols(web, steel, gamma_M1, bearing)
    near_end = is_near_end(web, bearing)
    if near_end and bearing.opposed:
        factors = [
            _HELD_WEB("k_10 = (0.98 - h_w / t / 865) * 228 / f_yb", **known),
            _HELD_WEB("k_11 = 0.64 + 0.31 * t / 1.9", **known),
        ]
    elif near_end:
        factors = [_HELD_WEB("k_7 = min(1 + h_w / t / 750, 1.2)", **known)]
    elif bearing.opposed:
        factors = [
            _HELD_WEB("k_8 = min(1.1 - h_w / t / 665, 1) * 228 / f_yb", **known),
            _LOST_FACTOR("k_9 = 0.82 + 0.15 * t / 1.9", **known),
        ]
    else:
        factors = [
            _HELD_WEB("k_5 = max(1.49 - 0.53 * f_yb / 228, 0.6)", **known),
            _HELD_WEB("k_6 = max(0.88 - 0.12 * t / 1.9, 0)", **known),
        ]
    shape = "(8.8 + 1.1 * sqrt(s_s / t))" if near_end else "(13.2 + 2.87 * sqrt(s_s / t))"
    return *factors, _resistance(_HELD_WEB, factors, shape, known)


def hinge_of_a_plain_channel(
    web: Web, steel: Steel, gamma_M1: float, bearing: Bearing
) -> tuple[Step, ...]:
    """Steps to the force at which the web folds along a yield line, as it enters at the bend.

    The mechanism follows Young and Hancock (2001), whose stocky channels collapsed at as little as
    half of (6.15). The factor 0.85 keeps it below all their tests. Those reach down to r = 0.85 t,
    and up to a flat of 45 t, so r_m and k_h stay level beyond those ends.
    """
    if is_near_end(web, bearing):
        spread = 0.3 if bearing.opposed else 0.5
    else:
        spread = 1.4 if bearing.opposed else 1.3
    known = _symbols(web, steel, gamma_M1, bearing)
    steps = (
        _HINGE(f"l_y = s_s + {spread} * h_w", "mm", **known),
        _HINGE("r_m = max(r, 0.85 * t) + t / 2", "mm", **known),
        _HINGE("k_h = 1.44 - 0.0133 * min((h_w - t - 2 * r) / t, 45)", **known),
    )
    known |= {step.symbol: step.value for step in steps}
    equation = "R_h_Rd = 0.85 * k_h * f_yb * t^2 / 4 * l_y / r_m / gamma_M1"
    note = "stocky plain channels collapsed in tests below the value of 6.1.7.2"
    return (*steps, _HINGE(equation, "N", note, **known))
