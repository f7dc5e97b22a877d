"""EN 1993-1-3, 10.4 and the GRISPE design manual: the thicknesses that stand for holes."""

from ...model.sheeting import Perforation
from ...steps import Clause, Step

_TRIANGULAR = Clause("EN 1993-1-3, 10.4")
_SQUARE = Clause("GRISPE manual, 6.3")
_SQUARE_EXAMPLE = Clause("GRISPE manual, 9.3 (formula fitted to its tables)")


def _clause(holes: Perforation) -> Clause:
    return _SQUARE if holes.pattern == "square" else _TRIANGULAR


def gross_thickness(t: float, holes: Perforation) -> Step:
    square = holes.pattern == "square"
    formula = "1.09 * t * (1 - 1.03 * d / a)" if square else "1.18 * t * (1 - d / (0.9 * a))"
    equation = f"t_a_eff = min(max({formula}, 0), t)"
    return _clause(holes)(equation, "mm", t=t, d=holes.diameter, a=holes.spacing)


def effective_thickness(t: float, holes: Perforation) -> Step:
    known = {"t": t, "d": holes.diameter, "a": holes.spacing}
    printed = _clause(holes)("t_b_eff = t * min(1.18 * (1 - d / a), 1)^(1/3)", "mm", **known)
    if holes.pattern == "triangular" or holes.t_b_rule == "printed":
        return printed
    example = _SQUARE_EXAMPLE("t_b_eff = 0.98 * t * (1 - 0.93 * d / a)^(1/3)", "mm", **known)
    return example if holes.t_b_rule == "example" else min(printed, example, key=float)


def crippling_thickness(t: float, holes: Perforation, s_per: float, s_w: float) -> Step:
    return _clause(holes)(
        "t_c_eff = t * (1 - (d / a)^2 * s_per / s_w)^1.5",
        "mm",
        t=t,
        d=holes.diameter,
        a=holes.spacing,
        s_per=min(s_per, s_w),
        s_w=s_w,
    )


def perforation_limits(holes: Perforation) -> list[str]:
    if 0.2 <= round(holes.ratio, 9) <= 0.9:
        return []
    return [
        f"The perforation has d/a = {holes.ratio:.3g}, outside 0.2 to 0.9 "
        f"({_clause(holes).reference})."
    ]
