"""Load-span tables: the uniform load that a sheet carries on one, two and three equal spans."""

import numpy as np
from scipy.optimize import brentq

from ...arrays import Array
from ...mechanics.continuous_beam import ContinuousBeam
from ...result import Table
from .cross_section.resistance import Resistance
from .cross_section.stiffness import ServiceMoments
from .deflection import FINE_PLACES
from .spans import span_limits
from .strength import Strength

_COUNTS = (1, 2, 3)
_USUAL_RATIO = 200.0
_PLACES = np.linspace(0, 1, 41)
_KN_PER_M2 = 1e-3
"""The unit of the tables in MPa, and the trial load."""


def usual_spans(h_w: float) -> tuple[float, ...]:
    """Nine round lengths, from about 20 to 70 times the depth."""
    step = 250 * max(round(h_w / 40), 1)
    return tuple(float(step * number) for number in range(3, 12))


def _load_factor(strength: Strength) -> float:
    """The factor on the load at which the first check reaches its limit.

    All ratios are proportional to the load, except for moment with shear, which is quadratic.
    Curling is taken at yield, which is reached wherever it governs.
    """
    linear = (
        strength.curling_at_yield,
        strength.shear,
        strength.reaction,
        strength.bending_and_reaction,
    )
    factor = 1 / max(float(ratios.max()) for ratios in linear)
    beyond = (strength.shear * factor > 0.5) & (strength.web_share > 0)
    m, v, k = strength.bending[beyond], strength.shear[beyond], strength.web_share[beyond]
    a, b = 4 * k * v**2, m - 4 * k * v
    roots = (-b + np.sqrt(b**2 + 4 * a * (1 - k))) / (2 * a)
    return float(roots.min(initial=factor))


def _deflection_factor(
    resistance: Resistance, spans: tuple[float, ...], loads: Array, span_ratio: float
) -> float:
    """The stiffness falls as the load rises, so the load is found by iteration."""
    layout, I_gr, beam = resistance.layout, resistance.gross.I_y, ContinuousBeam(spans, loads)
    flexibility = abs(beam.deflections(FINE_PLACES)).max() * layout.pitch.width
    per_inertia = spans[0] / span_ratio * layout.sheet.material.E / flexibility
    moments = ServiceMoments(beam)

    def excess(inertia: float) -> float:
        """This inertia minus the effective one under the load that this inertia would allow."""
        return inertia - resistance.stiffness.under(moments, 0, per_inertia * inertia).value

    return float(per_inertia * brentq(excess, 0, 2 * I_gr, rtol=1e-9))


def _cells(
    resistance: Resistance, spans: tuple[float, ...], sign: int, span_ratio: float
) -> tuple[float | None, float | None]:
    loads = np.full((1, len(spans)), sign * _KN_PER_M2)
    strength = Strength(resistance, spans, loads, _PLACES)
    if strength.limits() or span_limits(resistance, spans):
        return None, None
    return _load_factor(strength), _deflection_factor(resistance, spans, loads, span_ratio)


def load_span_tables(
    resistance: Resistance, lengths: tuple[float, ...] | None, span_ratio: float | None
) -> list[Table]:
    """Downward and uplift. A cell is empty where its case lies outside the rules."""
    ratio = span_ratio or _USUAL_RATIO
    columns = [
        f"{count} spans: {what}" if count > 1 else f"{count} span: {what}"
        for count in _COUNTS
        for what in ("q_Rd", f"q at L/{ratio:g}")
    ]
    lengths = usual_spans(resistance.layout.h_w) if lengths is None else lengths
    return [
        Table(
            f"Load-span table: {name} on all spans, as a total with self-weight [kN/m²]",
            ("Span [mm]", *columns),
            tuple(
                (L, *(cell for n in _COUNTS for cell in _cells(resistance, (L,) * n, sign, ratio)))
                for L in lengths
            ),
        )
        for name, sign in (("downward load", 1), ("uplift", -1))
        if lengths
    ]
