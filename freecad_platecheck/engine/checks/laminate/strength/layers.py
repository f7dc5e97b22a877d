"""The stresses and stress ratios of one layer, from the states of the plate."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ....arrays import Array
from ....codes import laminate_ratios as rules
from ....mechanics.laminate.stiffness import LayupStiffness
from ....mechanics.laminate.stresses import (
    GRAIN_STRESSES,
    PLATE_STRESSES,
    depths_to_check,
    grain_stress_operator,
    stretching_stress,
    to_plate_axes,
)
from ....mechanics.plate.element.section import MEMBRANE
from ....model.laminate import BendingRule, EquivalentStress
from ....steps import evaluate

_NO_STRENGTH = 1e-9  # so that no stress against no strength counts as 0, and any other fails


@dataclass(frozen=True)
class LayerStresses:
    """The operators from the stress resultants to the stresses in one layer.

    They are plain data, because maps store them. `operator` is (depth, GRAIN_STRESSES, resultant).
    Each stress in `of_the_stack` has several rows, and the greatest result of them counts.
    """

    depths: Sequence[float]
    operator: Sequence[Sequence[Sequence[float]]]
    stretching: Sequence[float]
    angle: float
    isotropic: bool
    nu: float
    equivalent: EquivalentStress
    bending_rule: BendingRule
    fibre: bool = False
    of_the_stack: Mapping[str, Sequence[Sequence[float]]] = field(default_factory=dict)

    @classmethod
    def of(
        cls,
        stiffness: LayupStiffness,
        index: int,
        equivalent: EquivalentStress,
        bending_rule: BendingRule,
        of_the_stack: Mapping[str, Array] | None = None,
    ) -> "LayerStresses":
        layer, depths = stiffness.layup.layers[index], depths_to_check(stiffness, index)
        operator = grain_stress_operator(stiffness, index, depths).tolist()
        material = layer.material
        return cls(
            depths.tolist(),
            operator,
            stretching_stress(stiffness, index).tolist(),
            layer.angle,
            material.isotropic,
            material.nu_xy,
            equivalent,
            bending_rule,
            material.is_fibre,
            {name: rows.tolist() for name, rows in (of_the_stack or {}).items()},
        )

    @property
    def ratios(self) -> tuple[rules.Ratio, ...]:
        """The stress ratios that decide the verdict."""
        further = tuple(rules.OF_THE_STACK[name] for name in self.of_the_stack)
        if self.isotropic:
            return (*rules.ISOTROPIC, *further)
        if self.fibre:
            further += rules.FIBRE
        if self.bending_rule == "split":
            return (*rules.ORTHOTROPIC, *further)
        kept = (r for r in rules.ORTHOTROPIC if r.id not in ("normal_0", "axial_0"))
        return (rules.TOTAL, *kept, *further)

    def _stresses(self, states: Array, plate_axes: bool) -> Array:
        """(stress, depth, ...) from states (..., STATE)."""
        operator = (
            to_plate_axes(self.angle) @ self.operator if plate_axes else np.array(self.operator)
        )
        return np.tensordot(operator.swapaxes(0, 1).astype(states.dtype), states[..., :8], (2, -1))

    def stresses(self, states: Array) -> dict[str, Array]:
        """All stresses that a probe or a map can show, each as an array (depth, ...)."""
        in_plate = self._stresses(states, plate_axes=True)
        found = dict(zip(PLATE_STRESSES, in_plate, strict=True))
        found |= dict(zip(GRAIN_STRESSES, self._stresses(states, plate_axes=False), strict=True))
        for axis in ("0", "90"):
            whole = found[f"sigma_{axis}"]
            found[f"sigma_tc_{axis}"] = np.broadcast_to(whole[1], whole.shape)
            found[f"sigma_b_{axis}"] = whole - whole[1]
        first, second, angle = rules.principal_stresses(*in_plate[:3])
        found |= {
            "sigma_1": first,
            "sigma_2": second,
            "alpha": angle,
            "tau_max": np.hypot(*in_plate[3:]),
        }
        if self.isotropic:
            found["sigma_eqv"] = rules.equivalent_stress(first, second, self.equivalent, self.nu)
        return found

    def terms(self, states: Array) -> dict[str, Array]:
        stresses = self._stresses(states, plate_axes=self.isotropic)
        further = {}
        for name, rows in self.of_the_stack.items():
            each = np.tensordot(np.array(rows, states.dtype), states[..., :8], (1, -1))
            further[name] = each.max(axis=0, keepdims=True, initial=0)
        if self.isotropic:
            return rules.isotropic_terms(stresses, self.equivalent, self.nu) | further
        if self.fibre:
            further |= rules.fibre_terms(stresses)
        stretching = np.tensordot(states[..., MEMBRANE], np.array(self.stretching, states.dtype), 1)
        return rules.orthotropic_terms(stresses, stretching) | further

    def at_depths(self, depths: Array) -> "LayerStresses":
        """A copy with these depths after the three faces. Stresses are quadratic in the depth."""
        top, faces = self.depths[0], np.array(self.depths[:3])
        every = np.r_[faces, depths]
        weights = np.vander(every - top, 3) @ np.linalg.inv(np.vander(faces - top, 3))
        operator = np.tensordot(weights, np.array(self.operator)[:3], 1)
        return replace(self, depths=every.tolist(), operator=operator.tolist())


def design_symbols(strengths: Mapping[str, float]) -> dict[str, float]:
    return {f"{name}_d": max(value, _NO_STRENGTH) for name, value in strengths.items()}


def ratio_field(
    ratio: rules.Ratio, terms: Mapping[str, Array], strengths: Mapping[str, float]
) -> Array:
    """A stress ratio as an array (depth, ...), or (1, ...) if it does not depend on the depth."""
    known = {**terms, **design_symbols(strengths)}
    for part in ratio.parts:
        symbol, formula = part.split(" = ")
        known[symbol] = np.asarray(evaluate(formula, known), dtype=float)
    return evaluate(ratio.formula, known)
