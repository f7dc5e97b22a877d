"""Numbers with units, as people type them. FreeCAD's parser is not available to case files."""

import math
import re
import unicodedata
from dataclasses import dataclass

from ..engine.errors import InputError

_Exponents = tuple[int, int, int, int, int]  # force, length, mass, angle, frequency


def _family(exponents: _Exponents, **sizes: float) -> dict[str, tuple[float, _Exponents]]:
    return {name: (size, exponents) for name, size in sizes.items()}


_LBF = 4.4482216152605
_UNITS = {
    **_family((1, 0, 0, 0, 0), N=1, daN=10, kN=1e3, MN=1e6, lbf=_LBF, kip=1e3 * _LBF),
    **_family((0, 1, 0, 0, 0), mm=1, cm=10, dm=100, m=1e3, ft=304.8, **{"in": 25.4}),
    **_family((1, 1, 0, 0, 0), Nmm=1, Nm=1e3, kNcm=1e4, kNm=1e6, MNm=1e9),
    **_family((1, -2, 0, 0, 0), Pa=1e-6, kPa=1e-3, MPa=1, GPa=1e3, mbar=1e-4, bar=0.1),
    **_family((1, -2, 0, 0, 0), psi=_LBF / 25.4**2, ksi=1e3 * _LBF / 25.4**2, psf=_LBF / 304.8**2),
    **_family((0, 0, 1, 0, 0), g=1e-3, kg=1, t=1e3, lb=0.45359237),
    **_family((0, 0, 0, 1, 0), deg=1, rad=180 / math.pi, **{"°": 1}),
    **_family((0, 0, 0, 0, 1), Hz=1),
}
_ANY_CASE = {name.lower(): name for name in _UNITS if name not in ("MN", "MNm")}
_NUMBER = re.compile(r"\s*([-+]?[\d.,][\d.,' ]*(?:[eE][-+]?\d+)?)\s*(.*?)\s*", re.DOTALL)
_TERM = re.compile(r"([*/]?)([A-Za-z°]+)(?:\^?(-?\d))?")
_TYPOGRAPHY = str.maketrans("−–·⋅’º˚", "--**'°°")
_SUPERSCRIPT = re.compile("[⁻⁰¹²³⁴-⁹]+")
_LONGEST = 100


@dataclass(frozen=True)
class Dimension:
    """A kind of quantity. A number without a unit is taken in `unit`."""

    noun: str
    unit: str


RATIO = Dimension("a plain number", "")
LENGTH = Dimension("a length", "mm")
FORCE = Dimension("a force", "N")
STRESS = Dimension("a pressure or stress", "MPa")
LINE_FORCE = Dimension("a force per length", "N/mm")
AREA = Dimension("an area", "mm^2")
INERTIA = Dimension("a second moment of area", "mm^4")
MOMENT = Dimension("a moment", "N*mm")
ANGLE = Dimension("an angle", "deg")
DENSITY = Dimension("a density", "kg/m^3")
FREQUENCY = Dimension("a frequency", "Hz")
ROTATIONAL_SPRING = Dimension("a moment per length and radian", "Nmm/mm/rad")


def plain_typography(text: str) -> str:
    """Replace full-width digits, thin spaces, dashes and superscripts by keyboard characters."""
    text = _SUPERSCRIPT.sub(r"^\g<0>", text.translate(_TYPOGRAPHY))
    return unicodedata.normalize("NFKC", text).translate(_TYPOGRAPHY).replace("^^", "^").strip()


def _unit(text: str) -> tuple[float, list[int]]:
    compact = re.sub(r"\s*([*/^])\s*", r"\1", text.replace("**", "^"))
    compact = re.sub(r"[\s.]+", "*", compact)
    size, exponents = 1.0, [0] * 5
    if _TERM.sub("", compact):
        raise InputError(f'cannot read the unit "{text}"')
    for operator, name, power in _TERM.findall(compact):
        known = name if name in _UNITS else _ANY_CASE.get(name.lower())
        if known is None:
            raise InputError(f'unknown unit "{name}"')
        times = int(power or 1) * (-1 if operator == "/" else 1)
        size *= _UNITS[known][0] ** times
        exponents = [a + times * b for a, b in zip(exponents, _UNITS[known][1], strict=True)]
    return size, exponents


def _number(text: str) -> float:
    digits = re.sub(r"(?<=\d)[' ](?=\d{3}(?!\d))", "", text.strip())
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", digits):
        whole, decimal = digits.replace(",", ""), digits.replace(",", ".")
        raise InputError(f'"{digits}" is ambiguous: write {whole} or {decimal}')
    if re.fullmatch(r"[-+]?\d{1,3}(,\d{3})+(,\d{3}|\.\d*)", digits):
        digits = digits.replace(",", "")
    elif re.fullmatch(r"[-+]?\d{1,3}(\.\d{3})+(\.\d{3}|,\d*)", digits):
        digits = digits.replace(".", "")
    try:
        return float(digits.replace(",", "."))
    except ValueError:
        raise InputError(f'"{text.strip()}" is not a number') from None


def quantity(text: str, dimension: Dimension) -> float:
    """The value of text such as "10 kN/m^2", in the unit of the dimension."""
    match = _NUMBER.fullmatch(plain_typography(text)) if len(text.strip()) <= _LONGEST else None
    if not match or match[2][:1] in ("^", "-", "+") or match[2].lstrip("/* ")[:1].isdigit():
        raise InputError(f'"{text[:_LONGEST]}" is not a number')
    value = _with_unit(_number(match[1]), match[2], dimension, text)
    if not math.isfinite(value):
        raise InputError(f'"{text}" is not a finite number')
    return value


def _with_unit(value: float, unit: str, dimension: Dimension, text: str) -> float:
    if not unit:
        return value
    (size, exponents), (own_size, own_exponents) = _unit(unit), _unit(dimension.unit)
    if exponents != own_exponents:
        example = f", such as {value:g} {dimension.unit}" if dimension.unit else ""
        raise InputError(f'"{text}" has the wrong unit: expected {dimension.noun}{example}')
    return value * size / own_size
