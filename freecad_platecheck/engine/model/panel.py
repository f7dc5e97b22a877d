"""A rectangular panel, stiffened or not, under stresses on its edges and pressure on its face."""

from dataclasses import dataclass, field, replace
from itertools import combinations, pairwise
from typing import Literal

from ..errors import InputError
from .actions import DESIGN, Loading
from .analysis import EditionName, Imperfection
from .materials.steel import Steel, SteelFactors
from .plate import Probe
from .steel_plate import StressRule
from .stiffener import Stiffener

EDGES = ("x_min", "x_max", "y_min", "y_max")
EdgeHold = Literal["simple", "clamped", "free"]
Method = Literal["reduced_stress", "effective_width", "auto"]
CriticalStress = Literal["numerical", "formula"]
EndPost = Literal["non_rigid", "rigid"]
Curves = Literal["4.4", "B.1 welded", "B.1 rolled"]
PatchType = Literal["a", "b", "c"]
ShearLagZone = Literal["sagging", "hogging", "end"]
Twisting = Literal["analysis", "criteria"]
PanelAnalysis = Literal["auto", "LA", "GNA", "GNIA"]
PressureModel = Literal["together", "simplified"]


@dataclass(frozen=True)
class PanelEdge:
    """`k_phi` is a spring against the rotation of a simple edge, in N·mm per mm and radian."""

    hold: EdgeHold = "simple"
    k_phi: float = 0.0


@dataclass(frozen=True)
class Panel:
    """`edges` are in the order of EDGES."""

    length: float
    width: float
    thickness: float
    material: Steel
    edges: tuple[PanelEdge, ...] = (PanelEdge(),) * 4
    stiffeners: tuple[Stiffener, ...] = ()

    def __post_init__(self) -> None:
        numbered = list(enumerate(self.stiffeners, 1))
        for number, one in numbered:
            extent = self.width if one.along == "x" else self.length
            if not 1e-3 * extent < one.feet[0] <= one.feet[-1] < 0.999 * extent:
                raise InputError(
                    f"Stiffener {number} at {one.at:g} mm lies outside the panel, or on its edge; "
                    f"it must stand between 0 and {extent:g} mm."
                )
        for (first, a), (second, b) in combinations(numbered, 2):
            gap = max(a.feet[0] - b.feet[-1], b.feet[0] - a.feet[-1])
            if a.along == b.along and gap < self.thickness / 2:
                raise InputError(
                    f"Stiffeners {first} and {second} stand in one place, at {a.at:g} mm; "
                    'for a pair on the two faces, give one with the side "both".'
                )
        holds = [edge.hold != "free" for edge in self.edges]
        if sum(holds) < 2 and all(e.hold != "clamped" and not e.k_phi for e in self.edges):
            raise InputError("The panel is not held: support two of its edges, or clamp one.")

    def running(self, along: str) -> list[Stiffener]:
        """The stiffeners along an axis, in the order of their positions."""
        return sorted((one for one in self.stiffeners if one.along == along), key=lambda s: s.at)

    def lines(self, along: str) -> list[float]:
        """The two edges that run along an axis, and the feet of the stiffeners between them."""
        feet = [foot for one in self.running(along) for foot in one.feet]
        return [0.0, *feet, self.width if along == "x" else self.length]

    @property
    def bays(self) -> list[tuple[float, float]]:
        """The start and end in x of each bay between the transverse stiffeners."""
        return list(pairwise([0.0, *(one.at for one in self.running("y")), self.length]))

    def transposed(self) -> "Panel":
        """The same panel with x and y swapped."""
        turned = tuple(replace(s, along="y" if s.along == "x" else "x") for s in self.stiffeners)
        edges = (*self.edges[2:], *self.edges[:2])
        return Panel(self.width, self.length, self.thickness, self.material, edges, turned)


@dataclass(frozen=True)
class Flange:
    width: float
    thickness: float
    f_y: float

    @property
    def area(self) -> float:
        return self.width * self.thickness


@dataclass(frozen=True)
class EndStiffener:
    """A pair of flats over the support at x = 0, each `width` wide.

    A rigid end post has a second pair, `spacing` further out. Without one, the web runs on for
    `overhang`.
    """

    width: float
    thickness: float
    f_y: float
    spacing: float = 0.0
    overhang: float = 0.0

    @property
    def area(self) -> float:
        return 2 * self.width * self.thickness


@dataclass(frozen=True)
class Post:
    """The post of which the panel is an outstand; x runs along its height."""

    height: float
    web_thickness: float
    both_sides: bool = True


@dataclass(frozen=True)
class Patch:
    """A force on the edge y_max, over a bearing whose middle lies `at` some x."""

    force: float
    bearing: float
    at: float
    type: PatchType = "a"


@dataclass(frozen=True)
class PanelLoad:
    """Stresses are positive in compression. A pair is at the least and the greatest y (or x).

    N (compression), M (compressing y_max) and V act on the girder of which the panel is the web. A
    positive `pressure` pushes on the top face.
    """

    compression_x: tuple[float, float] = (0.0, 0.0)
    compression_y: tuple[float, float] = (0.0, 0.0)
    shear: float = 0.0
    N: float = 0.0
    M: float = 0.0
    V: float = 0.0
    patch: Patch | None = None
    pressure: float = 0.0
    case: str = DESIGN

    @property
    def is_zero(self) -> bool:
        stresses = (*self.compression_x, *self.compression_y, self.shear, self.pressure)
        return not any((*stresses, self.N, self.M, self.V, self.patch and self.patch.force))


@dataclass(frozen=True)
class ShearLag:
    """`length` is L_e, between the points of zero moment."""

    length: float
    zone: ShearLagZone = "sagging"


@dataclass(frozen=True)
class Sizing:
    """The transverse stiffeners get `transverse_ratio` times the inertia of the others."""

    alpha_cr: float | None = None
    transverse_ratio: float = 1.0


@dataclass(frozen=True)
class PanelCase:
    """`flanges` are those at y_min and at y_max, if the panel is the web of a girder.

    `out_of_scope` holds limits of scope that come from the structure around the panel. If the loads
    are `from_structure`, a stress of zero is a result and not a forgotten load. With
    `rigid_stiffeners`, no transverse stiffener may count as flexible.
    """

    name: str
    panel: Panel
    loads: tuple[PanelLoad, ...]
    loading: Loading = field(default_factory=Loading)
    factors: SteelFactors = field(default_factory=SteelFactors)
    flanges: tuple[Flange, Flange] | None = None
    method: Method = "reduced_stress"
    critical_stress: CriticalStress = "numerical"
    end_post: EndPost = "non_rigid"
    curves: Curves = "4.4"
    eta: float | None = None
    closed_torsion: bool = False
    biaxial_product: bool = True
    shear_lag: ShearLag | None = None
    sizing: Sizing | None = None
    pressure_model: PressureModel = "together"
    analysis: PanelAnalysis = "auto"
    imperfection: Imperfection = field(default_factory=Imperfection)
    stress_rule: StressRule = "elastic"
    deflection_limit: float | None = None
    probes: tuple[Probe, ...] = ()
    twisting_at_design_stress: bool = False
    out_of_scope: tuple[str, ...] = ()
    from_structure: bool = False
    edition: EditionName = field(default="ENV 1999", kw_only=True)
    twisting: Twisting = "analysis"
    theta: float = 6.0
    end_stiffener: EndStiffener | None = None
    post: Post | None = None
    rigid_stiffeners: bool = False
