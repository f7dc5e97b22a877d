"""Profiled sheeting: one pitch of it, its perforation, its spans and their loads."""

from dataclasses import dataclass, field
from typing import Literal

from .actions import DESIGN, Loading
from .cold_formed import ColdFormed

Pattern = Literal["square", "triangular"]
PerforatedZone = Literal["web", "flange"]
SupportType = Literal["flat", "cold_formed"]
""""cold_formed" is a cold-formed section with one web, or a round tube."""
StiffnessRule = Literal["interpolated", "effective"]
""""interpolated" is I_fic of EN 1993-1-3, 7.1(3). "effective" limits it to I_eff in the span."""
ThicknessRule = Literal["thinner", "printed", "example"]
"""For square patterns GRISPE prints one formula for t_b,eff and calculates with another."""


@dataclass(frozen=True)
class Perforation:
    """`width` is s_per, the perforated part of a web. `between` are levels z, the lower first."""

    pattern: Pattern
    diameter: float
    spacing: float
    zone: PerforatedZone = "web"
    width: float | None = None
    between: tuple[float, float] | None = None
    t_b_rule: ThicknessRule = "thinner"

    @property
    def ratio(self) -> float:
        """d / a"""
        return self.diameter / self.spacing


@dataclass(frozen=True)
class SheetLoad:
    """Uniform and positive downwards: a pressure, or a multiple of the sheet's own weight."""

    pressure: float = 0.0
    self_weight: float = 0.0
    case: str = DESIGN


@dataclass(frozen=True)
class SheetingCase:
    """A span may deflect by its length over `span_ratio`. `bearing` is the length of an inner
    support. `table_spans` are the rows of the load-span table; None leaves them to the check."""

    name: str
    sheet: ColdFormed
    perforation: Perforation | None = None
    spans: tuple[float, ...] = ()
    loads: tuple[SheetLoad, ...] = ()
    loading: Loading = field(default_factory=Loading)
    span_ratio: float | None = None
    bearing: float | None = None
    table_spans: tuple[float, ...] | None = None
    support_type: SupportType = "flat"
    iterate_web_strips: bool = False
    stiffness: StiffnessRule = "interpolated"
