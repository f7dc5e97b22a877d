"""Materials, as the steps that a calculation starts with."""

from ..model.materials.steel import Steel
from ..steps import INPUT, Clause, Step

_ELASTIC = Clause("EN 1993-1-1, 3.2.6")


def steel_steps(steel: Steel) -> tuple[Step, ...]:
    elastic = INPUT if steel.source == "input" else _ELASTIC
    note = f'steel "{steel.name}"' if steel.name else ""
    return (
        Step("f_y", float(steel.f_y), "MPa", steel.source, note=note, confirmed=steel.confirmed),
        elastic.given("E", steel.E, "MPa"),
        elastic.given("nu", steel.nu),
    )
