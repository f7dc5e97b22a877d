"""A stack of layers."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

ORTHOTROPIC_STRENGTHS = (
    "f_b_0",
    "f_b_90",
    "f_t_0",
    "f_t_90",
    "f_c_0",
    "f_c_90",
    "f_xy",
    "f_v",
    "f_R",
)
ISOTROPIC_STRENGTHS = ("f_b", "f_t", "f_c", "f_v", "f_eqv")
FURTHER_STRENGTHS = ("f_v_net", "f_v_tor", "f_w")
"""Net shear, torsion of the crossings, and wrinkling. Without them, usual values are taken."""
FIBRE = "fibre composite"

Basis = Literal["any", "characteristic", "ASD"]
"""The kind of the strength values. Characteristic and ASD values must never be mixed up."""


@dataclass(frozen=True)
class LayerMaterial:
    """x runs along the grain. `category` chooses k_mod, k_def and gamma_M."""

    name: str
    E_x: float
    E_y: float
    G_xy: float
    G_xz: float
    G_yz: float
    nu_xy: float = 0.0
    isotropic: bool = False
    density: float | None = None
    E_05: float | None = None
    strengths: Mapping[str, float] = field(default_factory=dict)
    category: str = "solid timber"
    basis: Basis = "any"
    source: str = "input"
    confirmed: bool = True
    E_z: float | None = None

    @property
    def is_fibre(self) -> bool:
        """Whether it is a fibre composite: by its category, or as too stiff or strong for
        timber."""
        normal = max(self.strengths.get(name, 0) for name in ("f_t_0", "f_c_0"))
        beyond_timber = max(self.E_x, self.E_y) > 25000 or normal > 100
        # With allowable stresses, a glass ply shows only by its weight or its shear modulus.
        if self.category == LayerMaterial.category:
            beyond_timber |= self.G_xy > 1500 or (self.density or 0) > 1250
        return not self.isotropic and (self.category == FIBRE or beyond_timber)

    @property
    def missing_strengths(self) -> list[str]:
        needed = ISOTROPIC_STRENGTHS if self.isotropic else ORTHOTROPIC_STRENGTHS
        return [name for name in needed if name not in self.strengths]


@dataclass(frozen=True)
class Layer:
    """The angle runs from the plate's x towards its y, in degrees."""

    thickness: float
    angle: float
    material: LayerMaterial


@dataclass(frozen=True)
class Layup:
    """Layers from the top down. The reference plane lies `offset` below the mid-plane."""

    layers: tuple[Layer, ...]
    coupled: bool = True
    edge_glued: bool = True
    k_33: float = 1.0
    k_44: float = 1.0
    k_55: float = 1.0
    k_88: float = 1.0
    offset: float = 0.0
    board_width: float = 150.0

    @property
    def thickness(self) -> float:
        return sum(layer.thickness for layer in self.layers)

    @property
    def mass(self) -> float | None:
        """The mass per area in t/mm², or None if a layer has no density."""
        masses = [(layer.material.density or 0) * layer.thickness * 1e-12 for layer in self.layers]
        return sum(masses) if all(masses) else None

    @property
    def grains(self) -> list[float]:
        """The angles of the layers that have a grain."""
        return [layer.angle for layer in self.layers if not layer.material.isotropic]

    @property
    def is_crosswise(self) -> bool:
        return len({round(angle, 6) % 180 for angle in self.grains}) > 1

    @property
    def is_square(self) -> bool:
        """Whether all grains are parallel or at right angles to each other."""
        return len({round(round(angle, 6) % 90, 6) for angle in self.grains}) <= 1
