"""The limits of EN 1995-1-1, 7.3.3 on the vibration of floors, which each annex chooses."""

from ..model.laminate import FloorChoices, Vibration
from ..steps import INPUT, Clause, Step
from .en1995_1_1 import VIBRATION

NATIONAL = Clause("EN 1995-1-1, 7.3.3(2), national annex", confirmed=False)


def floor_limits(given: Vibration, annex: FloorChoices, span: float) -> tuple[Step, Step, Step]:
    """a, b and zeta. The user's values come before those of the annex."""

    def chosen(name: str, unit: str = "") -> Step:
        own, value = getattr(given, name), getattr(annex, name)
        if own is not None:
            return INPUT.given(name, own, unit)
        clause = VIBRATION if value == getattr(FloorChoices, name) else NATIONAL
        return clause.given(name, value, unit)

    a, b = chosen("a", "mm"), chosen("b")
    if given.a is None and annex.a_up_to_span:
        equation = "a = a_0 * min((L_0 / L)^1.1, 1)"
        a = NATIONAL(equation, "mm", a_0=annex.a, L_0=annex.a_up_to_span, L=span)
    if given.b is None and annex.b_from_a:
        b = NATIONAL("b = max(180 - 60 * a, 160 - 40 * a, 50)", a=a)
    return a, b, chosen("zeta")
