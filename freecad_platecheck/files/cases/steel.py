"""Steel and its partial factors."""

from typing import get_args

from ...engine.errors import InputError
from ...engine.model.materials.steel import Steel, SteelFactors, Strengths, steel_grade
from ..units import DENSITY, STRESS
from .entry import Entry

STEEL_FACTORS = ("gamma_M0", "gamma_M1")


def _graded(entry: Entry, thickness: float, cold_formed: bool) -> Steel:
    strengths: Strengths = "table"
    name = entry.value
    if not entry.is_text:
        keys = entry.table("grade", "strengths")
        name, strengths = (
            keys["grade"].text(),
            keys["strengths"].choice(get_args(Strengths), "table"),
        )
    try:
        return steel_grade(name, thickness, strengths, cold_formed)
    except InputError as error:
        entry.refuse(str(error))


def read_steel(entry: Entry, thickness: float, cold_formed: bool = False) -> Steel:
    if not entry:
        entry.expected('a grade such as "S355", or a table with f_y')
    if entry.is_text or entry.peek("grade"):
        return _graded(entry, thickness, cold_formed)
    keys = entry.table("name", "E", "nu", "f_y", "f_u", "density")
    # The ranges hold every structural metal, and catch numbers typed in kgf/cm², t/m³ or GPa.
    return Steel(
        keys["name"].text(""),
        keys["f_y"].within(1, 2000, STRESS),
        keys["E"].within(1000, 1e6, STRESS, Steel.E),
        keys["nu"].within(0, 0.499, default=Steel.nu),
        keys["density"].within(100, 25000, DENSITY) if keys["density"] else None,
        keys["f_u"].optional(STRESS),
    )


def read_steel_factors(factors: dict[str, Entry]) -> SteelFactors:
    return SteelFactors(*(factors[name].positive(default=1.0) for name in STEEL_FACTORS))
