"""The case of a laminated plate."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from .actions import Duration, Loading
from .materials.layup import Layup
from .plate import Plate, Probe
from .shapes.curves import Point

Standard = Literal["EN 1995-1-1", "DIN 1052", "NDS 2015", "none"]
EquivalentStress = Literal["von_mises", "tresca", "rankine", "bach"]
BendingRule = Literal["split", "total"]
ReferenceLength = Literal["span", "shortest_edge", "longest_edge"]
ReferencePlane = Literal["undeformed", "parallel"]
DEFLECTIONS = (
    *("characteristic", "frequent", "quasi_permanent", "final", "final_quasi_permanent"),
    *("variable", "final_variable"),
)


@dataclass(frozen=True)
class MaterialFactors:
    """The factors of one category in one service class. A duration without k_mod is not allowed."""

    k_mod: Mapping[Duration, float]
    k_def: float
    gamma_M: float
    confirmed: bool = True


@dataclass(frozen=True)
class FloorChoices:
    """An annex's limits on vibration. `a` is in mm/kN, and falls on spans over `a_up_to_span`."""

    a: float = 1.0
    b: float = 120.0
    zeta: float = 0.01
    a_up_to_span: float | None = None
    b_from_a: bool = False


@dataclass(frozen=True)
class NationalChoices:
    """`factors` has only the categories that are permitted in the service class."""

    name: str
    factors: Mapping[str, MaterialFactors]
    gamma_M_accidental: float = 1.0
    wind_between_durations: bool = False
    confirmed: bool = True
    floors: FloorChoices = field(default_factory=FloorChoices)
    beta_c_CLT: float = 0.1


@dataclass(frozen=True)
class NdsConditions:
    """`C_M` is the maker's wet-service factor; None means dry. The temperature is in °F."""

    method: Literal["ASD", "LRFD"] = "ASD"
    C_M: float | None = None
    temperature: float = 100.0


@dataclass(frozen=True)
class DeflectionLimits:
    """`ratios` gives the n of length / n for each of DEFLECTIONS that is checked."""

    ratios: Mapping[str, float]
    length: ReferenceLength | float = "span"
    cantilever: bool = False
    plane: ReferencePlane | tuple[Point, Point, Point] = "undeformed"
    camber: float = 0.0


@dataclass(frozen=True)
class Vibration:
    """EN 1995-1-1, 7.3.3: `a` is in mm/kN. None leaves a value to the annex."""

    a: float | None = None
    b: float | None = None
    zeta: float | None = None
    weight_included: bool = False


@dataclass(frozen=True)
class LaminateCase:
    """`own_factors` may hold k_sys, and a k_mod, gamma_M or k_def in place of the standard's."""

    name: str
    plate: Plate
    layup: Layup
    standard: Standard
    national: NationalChoices
    deflections: DeflectionLimits
    loading: Loading = field(default_factory=Loading)
    service_class: int = 1
    own_factors: Mapping[str, float] = field(default_factory=dict)
    nds: NdsConditions = field(default_factory=NdsConditions)
    load_duration: Duration = "permanent"
    span_by_span: bool = True
    bending_rule: BendingRule = "split"
    equivalent_stress: EquivalentStress = "von_mises"
    vibration: Vibration | None = None
    probes: tuple[Probe, ...] = ()
