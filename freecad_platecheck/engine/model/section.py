"""The case of a cold-formed section or member."""

from dataclasses import dataclass
from typing import Literal

from .cold_formed import ColdFormed

BucklingCurve = Literal["a", "b", "c"]
MomentDiagram = Literal["uniform", "distributed", "point", "linear"]
LoadLevel = Literal["flange", "shear_centre"]
CriticalStress = Literal["formula", "numerical"]
HeldFlange = Literal["top", "bottom", "both"]
Forming = Literal["rolled", "pressed"]


@dataclass(frozen=True)
class Forces:
    """Design values, each the greatest along the member.

    N is positive in compression. M_y compresses the top and M_z the side of greater y when
    positive. F is a local force or reaction on the webs.
    """

    name: str
    N: float = 0.0
    M_y: float = 0.0
    M_z: float = 0.0
    V_z: float = 0.0
    V_y: float = 0.0
    F: float = 0.0


@dataclass(frozen=True)
class Member:
    """Buckling lengths are about y, about z and in torsion; the ends are forks."""

    length: float
    length_y: float
    length_z: float
    length_T: float
    curve: BucklingCurve | None = None
    diagram: MomentDiagram = "uniform"
    load_level: LoadLevel = "flange"


@dataclass(frozen=True)
class Bearing:
    """The bearing of F: its length, its clear distance from the end, and any `opposed` force.

    `web_held` says that the web cannot rotate there.
    """

    length: float
    end_distance: float = 0.0
    opposed: bool = False
    web_held: bool = False


@dataclass(frozen=True)
class SectionCase:
    """If `restrained`, something such as sheeting stops sideways bending and twisting. It is fixed
    to the `held_flange`, and does not stop the other one from buckling.

    `zero_forces` names the sets of forces that were given, but hold only zeros.
    """

    name: str
    sheet: ColdFormed
    forces: tuple[Forces, ...] = ()
    member: Member | None = None
    bearing: Bearing | None = None
    restrained: bool = False
    critical_stress: CriticalStress = "formula"
    forming: Forming = "pressed"
    zero_forces: tuple[str, ...] = ()
    held_flange: HeldFlange = "top"
    on_cleats: bool = False

    def holds(self, forces: Forces) -> bool:
        """Whether the restraint holds the flange that these forces compress."""
        compressed = "top" if forces.M_y > 0 else "bottom"
        return self.restrained and (not forces.M_y or self.held_flange in (compressed, "both"))
