"""Changes the result of one equation of a rule, to see whether a reference case notices."""

from contextlib import contextmanager
from dataclasses import replace

from references import holds

from freecad_platecheck import check
from freecad_platecheck.engine.steps import Clause

FACTORS = (1.3, 0.7)  # both ways, since a cap or a one-sided expectation hides one of them


@contextmanager
def _intercepted(change):
    """Every step of a rule passes through `change`."""
    originals = {name: getattr(Clause, name) for name in ("__call__", "given")}
    for name, make in originals.items():
        setattr(Clause, name, lambda *given, _make=make, **more: change(_make(*given, **more)))
    try:
        yield
    finally:
        for name, make in originals.items():
            setattr(Clause, name, make)


def equations_in(case):
    """The (clause, symbol) of each step that checking a case evaluates to other than zero."""
    seen = set()

    def note(step):
        if step.value and step.clause not in ("input", "analysis"):
            seen.add((step.clause, step.symbol))
        return step

    with _intercepted(note):
        check(case)
    return seen


def notices(row, equation):
    """Whether an expected value of a reference case breaks when the equation is changed.

    An error shows nothing: it may come from a value out of range, and not from the comparison.
    """
    for factor in FACTORS:

        def scale(step, factor=factor):
            hit = (step.clause, step.symbol) == equation
            return replace(step, value=step.value * factor) if hit else step

        try:
            with _intercepted(scale):
                result = check(row["case"])
        except (ValueError, TypeError, LookupError, AssertionError):
            continue
        if result["verdict"] != "error" and not all(holds(result, e) for e in row["expect"]):
            return True
    return False
