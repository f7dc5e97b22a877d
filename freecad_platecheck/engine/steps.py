"""One line of a calculation: a value with its clause, formula and inputs."""

import math
import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from types import CodeType
from typing import Any, SupportsFloat

_NAME = re.compile(r"(?<![\d.])\b[A-Za-z_]\w*")
_FUNCTIONS = {
    "__builtins__": {},
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "pi": math.pi,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
}


def rounded(value: float, digits: int = 4) -> str:
    """A number as an engineer writes it: a few significant digits, an exponent only if needed."""
    if 10**digits - 0.5 <= abs(value) < 1e7:
        return f"{value:.0f}"
    return re.sub(r"e\+?(-?)0*", r"e\1", f"{value + 0.0:.{digits}g}")


@dataclass(frozen=True)
class Step:
    """`confirmed` is false for a rule from memory, which was compared with no source."""

    symbol: str
    value: float
    unit: str = ""
    clause: str = ""
    formula: str = ""
    inputs: Mapping[str, float] = field(default_factory=dict)
    note: str = ""
    confirmed: bool = True

    def __float__(self) -> float:
        return float(self.value)

    @property
    def substitution(self) -> str:
        """The formula with numbers in place of its symbols."""

        def number(match: re.Match[str]) -> str:
            value = self.inputs.get(match[0])
            if value is None:
                return match[0]
            return f"({rounded(value)})" if value < 0 else rounded(value)

        return _NAME.sub(number, self.formula)


@cache
def _compiled(equation: str) -> tuple[str, str, CodeType]:
    symbol, formula = equation.split(" = ", 1)
    return symbol, formula, compile(formula.replace("^", "**"), symbol, "eval")


def symbols_in(formula: str) -> list[str]:
    return list(_compiled(f"_ = {formula}")[2].co_names)


def evaluate(formula: str, inputs: Mapping[str, Any]) -> Any:
    """Evaluates a formula without functions on arrays. A Clause prints the same text for a
    point."""
    return eval(_compiled(f"_ = {formula}")[2], _FUNCTIONS, inputs)


@dataclass(frozen=True)
class Clause:
    """A place in a standard. Calling it evaluates one of its equations into a Step.

    The equation is written once, so the report cannot print other arithmetic than was done.
    Equations are literals of this package and never come from a user. Angles are in degrees.
    """

    reference: str
    confirmed: bool = True

    def __call__(
        self, equation: str, unit: str = "", note: str = "", /, **inputs: SupportsFloat
    ) -> Step:
        symbol, formula, code = _compiled(equation)
        used = {name: float(value) for name, value in inputs.items() if name in code.co_names}
        value = float(eval(code, _FUNCTIONS, used))
        shown = formula if used else ""
        return Step(symbol, value, unit, self.reference, shown, used, note, self.confirmed)

    def given(self, symbol: str, value: SupportsFloat, unit: str = "", note: str = "") -> Step:
        """A value that is looked up or comes from an analysis."""
        return Step(symbol, float(value), unit, self.reference, note=note, confirmed=self.confirmed)


INPUT = Clause("input")
ANALYSIS = Clause("analysis")
