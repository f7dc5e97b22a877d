"""The colour maps of a laminate, and its stresses through the thickness."""

from functools import cached_property

import numpy as np

from ...arrays import Array
from ...codes.laminate_ratios import TOTAL, Ratio
from ...maps import ENVELOPE, UTILISATION, Quantity, envelope
from ...mechanics.laminate.stresses import FACES
from ..plates.plate_maps import DEFLECTION, MEMBRANE_FORCES, RESULTANTS, PlateMaps
from .strength.layers import LayerStresses, ratio_field

_STRESSES = {
    "sigma_0": "σ along the grain",
    "sigma_90": "σ across the grain",
    "sigma_tc_0": "Axial part, along",
    "sigma_b_0": "Bending part, along",
    "sigma_tc_90": "Axial part, across",
    "sigma_b_90": "Bending part, across",
    "tau_R": "Rolling shear τ_R",
    "tau_0z": "Shear along the grain",
    "tau_0_90": "In-plane shear, grain axes",
    "sigma_x": "Stress σ_x",
    "sigma_y": "Stress σ_y",
    "tau_xy": "Stress τ_xy",
    "tau_xz": "Stress τ_xz",
    "tau_yz": "Stress τ_yz",
    "tau_max": "Transverse shear τ_max",
    "sigma_1": "Principal stress σ_1",
    "sigma_2": "Principal stress σ_2",
}


class LaminateMaps(PlateMaps):
    """The record also holds the layers, their design strengths and the deflection ratios."""

    tag = "laminate"

    @cached_property
    def stack(self) -> list[LayerStresses]:
        return [LayerStresses(**layer) for layer in self._record["layers"]]

    @property
    def layers(self) -> tuple[str, ...]:
        return tuple(f"Layer {n}, {face}" for n in range(1, len(self.stack) + 1) for face in FACES)

    @cached_property
    def _ratios(self) -> dict[str, Ratio]:
        ratios = [ratio for layer in self.stack for ratio in layer.ratios]
        if any(not layer.isotropic for layer in self.stack):
            ratios.append(TOTAL)
        return {ratio.id: ratio for ratio in ratios} if self._record["strengths"] else {}

    @property
    def quantities(self) -> tuple[Quantity, ...]:
        stresses = dict(_STRESSES)
        if any(layer.isotropic for layer in self.stack):
            stresses["sigma_eqv"] = "Equivalent stress"
        return (
            Quantity(UTILISATION, "Utilisation", by_layer=True),
            DEFLECTION,
            *(Quantity(key, title, "MPa", by_layer=True) for key, title in stresses.items()),
            Quantity("alpha", "Direction of σ_1", "°", by_layer=True),
            *(
                Quantity(key, f"Ratio: {r.title.lower()}", by_layer=True)
                for key, r in self._ratios.items()
            ),
            *RESULTANTS,
            *MEMBRANE_FORCES,
            *self._modes,
        )

    def _by_depth(self, key: str, index: int, states: Array, combination: int) -> Array:
        layer = self.stack[index]
        zeros = np.zeros((len(layer.depths), len(states)))
        if key != UTILISATION and key not in self._ratios:
            return layer.stresses(states).get(key, zeros)
        strengths = self._record["strengths"].get(f"{index} {combination}")
        wanted = layer.ratios if key == UTILISATION else [self._ratios[key]]
        wanted = [r for r in wanted if r in layer.ratios or (r is TOTAL and not layer.isotropic)]
        if not strengths:
            return zeros
        terms = layer.terms(states)
        for ratio in wanted:
            zeros = np.maximum(zeros, ratio_field(ratio, terms, strengths))
        return zeros

    def _derived(self, key: str, states: Array, combination: int, layer: str) -> Array:
        states = states.astype(np.float32)
        if layer != ENVELOPE:
            index, face = divmod(self.layers.index(layer), len(FACES))
            return self._by_depth(key, index, states, combination)[face]
        fields = [
            self._by_depth(key, index, states, combination) for index in range(len(self.stack))
        ]
        if key == UTILISATION:
            fields.append(self._record["deflection_ratios"][combination][None])
        return envelope(np.concatenate(fields).T)

    def through_thickness(
        self, key: str, combination: str, node: int
    ) -> tuple[str, str, list[Array]]:
        """The title of a stress, its worst combination at a node, and its profile in each layer.

        A profile has rows of (depth, stress). If `key` is not a stress, the stress along the grain
        is returned.
        """
        key = key if key in (*_STRESSES, "sigma_eqv") else "sigma_0"
        chosen = self._chosen(combination)
        states = (self._record["states"][node] @ self._record["factors"][:, chosen]).T
        levels = [np.linspace(layer.depths[0], layer.depths[2], 17) for layer in self.stack]
        zeros = np.zeros((len(FACES) + 17, len(states)))
        stresses = [
            layer.at_depths(depths).stresses(states).get(key, zeros)[len(FACES) :]
            for layer, depths in zip(self.stack, levels, strict=True)
        ]
        worst = int(abs(np.concatenate(stresses)).max(axis=0).argmax())
        rows = [np.c_[z, values[:, worst]] for z, values in zip(levels, stresses, strict=True)]
        return _STRESSES.get(key, "Equivalent stress"), self.combinations[chosen[worst]], rows
