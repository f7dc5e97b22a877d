"""What goes into a report."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Literal

from ..engine.errors import InputError
from ..engine.language import LANGUAGES, current_language, tr
from ..engine.result import Result
from ..files.kinds import read_case
from ..presentation.display_units import METRIC, DisplayUnits


def section_titles() -> dict[str, str]:
    """The optional sections. Verdicts, unchecked modes, limits and warnings are always printed."""
    return {
        "inputs": tr("Inputs"),
        "assumptions": tr("Assumptions and national choices"),
        "reactions": tr("Support reactions"),
        "steps": tr("Calculation"),
        "maps": tr("Colour maps"),
        "curves": tr("Curves and diagrams"),
        "tables": tr("Tables"),
        "parts": tr("Parts list"),
    }


def header_labels() -> dict[str, str]:
    return {
        "project": tr("Project"),
        "number": tr("Job number"),
        "subject": tr("Subject"),
        "client": tr("Client"),
        "company": tr("Company"),
        "revision": tr("Revision"),
        "author": tr("Prepared by"),
        "checker": tr("Checked by"),
        "date": tr("Date"),
    }


def require_known(given: Collection[str], known: Collection[str], noun: str) -> None:
    for name in given:
        if name not in known:
            raise InputError(f'A report has no {noun} "{name}"; there is {", ".join(known)}.')


@dataclass(frozen=True)
class Options:
    """`uncovered` lists the visible parts of the model that no check covers."""

    header: Mapping[str, str] = field(default_factory=dict)
    sections: Collection[str] = tuple(section_titles())
    units: DisplayUnits = METRIC
    language: str = field(default_factory=current_language)
    uncovered: Sequence[str] = ()

    def __post_init__(self) -> None:
        require_known(self.header, header_labels(), "header field")
        require_known(self.sections, section_titles(), "section")
        require_known([self.language], LANGUAGES, "language")


@dataclass(frozen=True)
class Place:
    """Where a check stands in its model, as plain data.

    `frame` has the rows of a 4 × 4 matrix, and the model reaches `depth` along its third axis. In
    a structure, a check is there for one `part`.
    """

    frame: Sequence[float] = ()
    depth: float = 0.0
    part: Literal["", "plate", "stiffener"] = ""


@dataclass(frozen=True)
class Subject:
    """A result and its case."""

    result: Result
    case: Any = None
    place: Place = Place()

    @cached_property
    def model(self) -> Any:
        """The case as the engine's model, or None if it cannot be read."""
        try:
            return read_case(self.case)[1]
        except InputError:
            return None
