"""How each kind of check is sized."""

from dataclasses import dataclass
from typing import Literal

from ..engine.errors import InputError


@dataclass(frozen=True)
class Sizing:
    made_of: Literal["plate", "gauge", "layup"]
    series: str = ""
    """The value of "for" in the series of the stock library that suit this kind."""
    starts_at_present_thickness: bool = False
    """For a kind whose analysis is slow when the plate is far too thin."""
    is_loaded_by_stresses: bool = False
    """Such loads depend on the thickness, as forces and pressures do not."""


SIZINGS = {
    "steel_plate": Sizing("plate", "plate", starts_at_present_thickness=True),
    "panel": Sizing("plate", "plate", is_loaded_by_stresses=True),
    "laminate": Sizing("layup"),
    "section": Sizing("gauge", "section"),
    "sheeting": Sizing("gauge", "sheeting"),
}


def sizing_of(kind: str) -> Sizing:
    if kind not in SIZINGS:
        raise InputError(f'Unknown kind "{kind}"; there is {", ".join(SIZINGS)}.')
    return SIZINGS[kind]
