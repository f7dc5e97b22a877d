"""EN 1993-1-3, 3.2 and 5.1: the thickness and strength of the sheet, and its bends."""

import math
from collections.abc import Iterable

from ...model.cold_formed import Gauge
from ...model.materials.steel import Steel
from ...model.shapes.curves import place
from ...model.shapes.profile import Profile
from ...steps import Clause, Step

_THICKNESS = Clause("EN 1993-1-3, 3.2.4")
_WIDE_TOLERANCE = Clause("EN 1993-1-3, 3.2.4 (tolerance over 5 %)")
_AVERAGE_YIELD = Clause("EN 1993-1-3, 3.2.2")


def design_thickness(t_nom: float, gauge: Gauge) -> Step:
    equation = "t = (t_nom - t_coating) * min((100 - tol) / 95, 1)"
    clause = _WIDE_TOLERANCE if gauge.tolerance > 5 else _THICKNESS
    return clause(equation, "mm", t_nom=t_nom, t_coating=gauge.coating, tol=gauge.tolerance)


def average_yield_strength(profile: Profile, A_g: float, steel: Steel, rolled: bool) -> Step:
    if not steel.f_u or steel.f_u <= steel.f_y:
        return _AVERAGE_YIELD("f_ya = f_yb", "MPa", "f_u is not known", f_yb=steel.f_y)
    t = min(profile.thicknesses)
    tight = (turn for turn, r in zip(profile.turns, profile.radii, strict=True) if r <= 5 * t)
    return _AVERAGE_YIELD(
        "f_ya = min(f_yb + (f_u - f_yb) * k * n * t^2 / A_g, (f_u + f_yb) / 2)",
        "MPa",
        f_yb=steel.f_y,
        f_u=steel.f_u,
        k=7 if rolled else 5,
        n=sum(map(abs, tight)) / (math.pi / 2),
        t=t,
        A_g=A_g,
    )


def sheet_limits(profile: Profile, steel: Steel, cores: Iterable[float]) -> list[str]:
    """The limits of scope on thickness and bend radius. `cores` are the thicknesses t_cor."""
    limits = [
        f"The thickness of {t:g} mm lies outside 0.45 to 15 mm (EN 1993-1-3, 3.2.4)."
        for t in sorted(set(cores))
        if not 0.45 <= round(t, 6) <= 15
    ]
    most = 0.04 * min(profile.thicknesses) * steel.E / steel.f_y
    radius, vertex = max(zip(profile.radii, profile.vertices, strict=True))
    if radius > most:
        limits.append(
            f"The bend at {place(vertex)} has a radius of {radius:g} mm, over "
            f"0.04 t E / f_y = {most:.3g} mm (EN 1993-1-3, 5.1(6))."
        )
    return limits


def corners_are_negligible(profile: Profile) -> bool:
    """Whether the bends may be taken as sharp (5.1(3))."""
    walls = zip(profile.thicknesses, profile.notional_widths, strict=True)
    return all(
        max(profile.radii[i : i + 2]) <= min(5 * t, 0.1 * b_p) for i, (t, b_p) in enumerate(walls)
    )
