"""The case of a steel plate loaded out of plane."""

from dataclasses import dataclass, field
from typing import Literal

from .actions import Loading
from .analysis import Analysis, EditionName, Imperfection
from .materials.steel import Steel, SteelFactors
from .plate import Plate, Probe

StressRule = Literal["elastic", "3.2"]
UNLOADED = "unloaded"
"""The name that stands for no load, in place of a combination at one end of a cycle."""


@dataclass(frozen=True)
class Cycles:
    """The loads alternate `count` times between a pair of combinations, by default the pair with
    the greatest stress range. Plastic strain may add up to `n_eq` times the yield strain."""

    count: float
    between: tuple[str, str] | None = None
    fatigue_between: tuple[str, str] | None = None
    detail_category: float | None = None
    gamma_Mf: float = 1.35
    n_eq: float = 25.0


@dataclass(frozen=True)
class SteelPlateCase:
    """`hardening` is the slope of the stress-strain line after yield. `deformation_limit` is the
    deflection that ends a plastic analysis, and `calibration` the factor k on a GMNIA."""

    name: str
    plate: Plate
    thickness: float
    material: Steel
    loading: Loading = field(default_factory=Loading)
    factors: SteelFactors = field(default_factory=SteelFactors)
    analysis: Analysis = "auto"
    stress_rule: StressRule = "elastic"
    deflection_limit: float | None = None
    frequency_limit: float | None = None
    probes: tuple[Probe, ...] = ()
    imperfection: Imperfection = field(default_factory=Imperfection)
    hardening: float = 0.0
    deformation_limit: float | None = None
    calibration: float | None = None
    cycles: Cycles | None = None
    edition: EditionName = "ENV 1999"
