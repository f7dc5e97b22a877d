"""What differs between the kinds of check in a report."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from ..presentation.display_units import DisplayUnits
from .blocks import Block
from .panel_inputs import panel_inputs
from .parts import (
    Part,
    laminate_parts,
    panel_parts,
    section_parts,
    sheeting_parts,
    steel_plate_parts,
)
from .plate_inputs import laminate_inputs, steel_plate_inputs
from .profile_inputs import section_inputs, sheeting_inputs
from .request import Subject


@dataclass(frozen=True)
class ReportKind:
    inputs: Callable[[Subject, DisplayUnits], list[Block]]
    parts: Callable[[Subject], Iterator[Part]]
    tables_in_inputs: tuple[str, ...] = ()
    """The titles of result tables that only repeat the inputs."""
    outlined: bool = False
    """Whether its map has an outline in the picture of the whole model."""


REPORT_KINDS = {
    "steel_plate": ReportKind(steel_plate_inputs, steel_plate_parts),
    "laminate": ReportKind(laminate_inputs, laminate_parts),
    "panel": ReportKind(panel_inputs, panel_parts, tables_in_inputs=("Stiffeners",), outlined=True),
    "section": ReportKind(section_inputs, section_parts),
    "sheeting": ReportKind(sheeting_inputs, sheeting_parts),
}
