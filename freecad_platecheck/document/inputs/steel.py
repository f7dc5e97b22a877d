"""The steel of a check: a grade, the user's own values, or what the model says."""

from dataclasses import replace
from typing import Any

from ...engine.errors import InputError
from ...engine.model.materials.steel import Steel, grade_names
from ...geometry.material import material_card
from ...geometry.source import Source
from ..core.fields import Field, choice, factor, quantity, to_case, when
from .steel_annex import ANNEX_FIELDS, has_typed_factors

_WEAKEST = 235.0
_custom = when("Grade", "custom")

_GRADES = {name: name for name in grade_names()} | {
    "model": "From the model",
    "custom": "Own values",
}
_OWN_VALUES = (
    quantity(
        "YieldStrength",
        "f_y",
        "The characteristic yield strength, for this thickness",
        _WEAKEST,
        "MPa",
        key="f_y",
        when=_custom,
    ),
    quantity(
        "TensileStrength",
        "f_u",
        "Ultimate strength; 0 if unknown",
        0,
        "MPa",
        key="f_u",
        when=_custom,
        optional=True,
    ),
    quantity(
        "YoungsModulus",
        "E",
        "Young's modulus; the Eurocodes take 210,000 MPa",
        Steel.E,
        "MPa",
        key="E",
        when=_custom,
    ),
    Field(
        "PoissonRatio",
        "ν",
        "Poisson's ratio; the Eurocodes take 0.3",
        "number",
        Steel.nu,
        key="nu",
        when=_custom,
    ),
    quantity(
        "Density",
        "Density",
        "For weight and frequency; 0 if unknown",
        7850,
        "kg/m^3",
        key="density",
        when=_custom,
        optional=True,
    ),
)
STEEL_FIELDS = (
    choice(
        "Grade", "Steel", "A grade has the yield strength that belongs to the thickness", _GRADES
    ),
    choice(
        "Strengths",
        "Strengths",
        "Where the strengths of a grade come from. EN 10025 lowers them from 16 mm on",
        {"usual": "By the annex", "table": "Table 3.1", "product": "Product standard"},
        key="strengths",
        when=lambda obj: not _custom(obj),
        unsaid="usual",
    ),
    *(replace(item, key="") for item in _OWN_VALUES),
)
STEEL_FACTORS = (
    *ANNEX_FIELDS,
    factor(
        "gamma_M0",
        "γ_M0",
        "The partial factor on the resistance of cross-sections",
        1.0,
        when=has_typed_factors,
    ),
    factor(
        "gamma_M1",
        "γ_M1",
        "The partial factor on the resistance to buckling",
        1.0,
        when=has_typed_factors,
    ),
)


def model_steel(source: Source) -> tuple[Any, tuple[str, ...]]:
    """The `material` of a case as the model gives it, and what had to be assumed."""
    card = material_card(source.leaf)
    if card is None:
        raise InputError(f"{source.label} has no material; choose a steel grade.")
    if card.grade:
        return card.grade, ()
    if not 150e3 <= card.values.get("E", 0) <= 230e3:
        raise InputError(
            f'The material "{card.name}" of {source.label} is not a steel; choose one.'
        )
    material = {"name": card.name, "f_y": _WEAKEST, "density": 7850.0} | card.values
    if "f_y" in card.values:
        return material, ()
    return material, (f'"{card.name}" has no yield strength, so {_WEAKEST:g} MPa is assumed.',)


def first_grade(source: Source, usual: str = "S235") -> str:
    return "model" if material_card(source.leaf) else usual


def known_material(source: Source) -> dict[str, Any]:
    """The `material` key, if the model settles it without assumptions."""
    try:
        material, assumed = model_steel(source)
    except InputError:
        return {}
    return {} if assumed else {"material": material}


def steel_of(check: Any, source: Source) -> tuple[Any, tuple[str, ...]]:
    if check.Grade == "model":
        return model_steel(source)
    return (to_case(check, _OWN_VALUES) if _custom(check) else check.Grade), ()


def steel_values(steel: Steel) -> dict[str, Any]:
    """The values of STEEL_FIELDS for a case file."""
    if steel.source != "input":
        return {
            "Grade": steel.name,
            "Strengths": "product" if steel.strengths == "product" else "usual",
        }
    return {"Grade": "custom"} | {item.name: getattr(steel, item.key) or 0 for item in _OWN_VALUES}
