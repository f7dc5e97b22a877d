"""The colour maps of a steel plate."""

import numpy as np

from ...arrays import Array
from ...maps import ENVELOPE, UTILISATION, Quantity
from ...mechanics.plate.solution import W
from ..plates.plate_maps import DEFLECTION, MEMBRANE_FORCES, RESULTANTS, PlateMaps
from .analysis import stresses

_BENDING = (
    Quantity("sigma_bx", "Bending stress σ_bx", "MPa"),
    Quantity("sigma_by", "Bending stress σ_by", "MPa"),
    Quantity("tau_bxy", "Twisting stress τ_bxy", "MPa"),
)
_MEMBRANE = (
    Quantity("sigma_mx", "Membrane stress σ_mx", "MPa"),
    Quantity("sigma_my", "Membrane stress σ_my", "MPa"),
    Quantity("tau_mxy", "Membrane shear τ_mxy", "MPa"),
)
_YIELDING = (
    Quantity("yielded", "Plastic zones: yielded depth", "%"),
    Quantity("plastic_strain", "Plastic strain at the faces", "%"),
)


class SteelPlateMaps(PlateMaps):
    """Its record adds the thickness, and for each combination the limits that apply to it.

    Load steps follow the combinations; `steps` says which one each belongs to.
    """

    tag = "steel_plate"

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        membrane, plastic = self._record["membrane"], "yielded" in self._record
        return (
            Quantity(UTILISATION, "Utilisation"),
            DEFLECTION,
            *(_YIELDING if plastic else [Quantity("sigma_eq", "Von Mises stress σ_eq", "MPa")]),
            *_BENDING,
            *(_MEMBRANE if membrane else ()),
            *RESULTANTS,
            *(MEMBRANE_FORCES if membrane else ()),
            *self._modes,
        )

    @property
    def _owners(self) -> list[int]:
        steps = self._record.get("steps", [])
        return [*range(len(self.combinations) - len(steps)), *steps]

    def _chosen(self, combination: str) -> list[int]:
        chosen, owners = super()._chosen(combination), self._owners
        return [i for i in chosen if owners[i] == i] if combination == ENVELOPE else chosen

    def values(self, key: str, combination: str = ENVELOPE, layer: str = ENVELOPE) -> Array:
        values = super().values(key, combination, layer)
        if key == UTILISATION and combination == ENVELOPE:
            return np.maximum(values, self._record.get("further", 0))
        return values

    def _derived(self, key: str, states: Array, combination: int, layer: str) -> Array:
        if key in ("yielded", "plastic_strain"):
            return self._record[key][:, combination]
        if key != UTILISATION:
            return stresses.components(states, self._record["thickness"])[key]
        record, owner = self._record, self._owners[combination]
        states = states * stresses.amplification(dict(record["amplifiers"]).get(combination, 1))
        ratios = self._strength(states, combination) * (owner in record["ultimate"])
        if record["deflection_limit"] and owner in record["service"]:
            ratios = np.maximum(ratios, abs(states[:, W]) / record["deflection_limit"])
        if "buckling_ratios" in record and owner == combination:
            ratios = np.maximum(
                ratios, record["buckling_ratios"][owner] * abs(record["buckling_mode"])
            )
        return ratios

    def _strength(self, states: Array, combination: int) -> Array:
        record, t = self._record, self._record["thickness"]
        if "load_ratios" in record:
            # A load factor belongs to the whole plate; the colours show where it comes from.
            used = stresses.section_use(states, t)
            return record["load_ratios"][combination] * used / max(used.max(), 1e-12)
        face = stresses.face_stress(states, t, record["modulus_divisor"])
        return np.maximum(face, stresses.mid_plane_stress(states, t)) / record["resistance"]
