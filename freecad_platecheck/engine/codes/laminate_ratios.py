"""The stress ratios of a layer, as in Tables 4.4, 5.2 and 5.3 of the RF-LAMINATE manual.

Those for timber are the rules of DIN 1052 (127) to (131), kept by the German annex to EN 1995-1-1.
"""

from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Array
from ..model.laminate import EquivalentStress
from ..steps import Clause, symbols_in
from . import sandwich

_TIMBER = Clause("RF-LAMINATE, Table 5.3")
_ISOTROPIC = Clause("RF-LAMINATE, Table 5.2")


@dataclass(frozen=True)
class Ratio:
    """`formula` is in the stresses of this module and design strengths such as f_b_0_d.

    `parts` are equations that come before it, and whose results it may use.
    """

    id: str
    title: str
    formula: str
    clause: Clause = _TIMBER
    parts: tuple[str, ...] = ()

    @property
    def symbols(self) -> list[str]:
        formulas = (*(part.split(" = ")[1] for part in self.parts), self.formula)
        return list(dict.fromkeys(name for formula in formulas for name in symbols_in(formula)))


def _normal(axis: str, strength: str) -> str:
    return f"sigma_t_{axis} / f_t{strength}_d + sigma_c_{axis} / f_c{strength}_d"


SPLIT = Ratio("normal_0", "Along the grain", f"{_normal('0', '_0')} + sigma_b_0 / f_b_0_d")
# Only bending of the whole plate may use f_m: a wall in tension would pass at twice its strength.
TOTAL = Ratio(
    "total_0",
    "Total stress over f_m",
    f"sigma_M / f_b_0_d + {_normal('N', '_0')}",
    Clause("CLT practice"),
)
ORTHOTROPIC = (
    SPLIT,
    Ratio("normal_90", "Across the grain", f"{_normal('90', '_90')} + sigma_b_90 / f_b_90_d"),
    Ratio("rolling_shear", "Rolling shear", "tau_R / f_R_d"),
    Ratio("shear", "Shear along the grain", "tau_0z / f_v_d"),
    Ratio("in_plane_shear", "In-plane shear", "tau_0_90 / f_xy_d"),
    Ratio("shear_interaction", "Both shears", "(tau_0z / f_v_d)^2 + (tau_0_90 / f_xy_d)^2"),
    Ratio(
        "rolling_interaction", "Rolling shear with σ_90", f"{_normal('90', '_90')} + tau_R / f_R_d"
    ),
    Ratio("bending_0", "Bending part, along", "sigma_b_0 / f_b_0_d"),
    Ratio("axial_0", "Axial part, along", _normal("0", "_0")),
    Ratio("bending_90", "Bending part, across", "sigma_b_90 / f_b_90_d"),
    Ratio("axial_90", "Axial part, across", _normal("90", "_90")),
)
ISOTROPIC = tuple(
    Ratio(id, title, formula, _ISOTROPIC)
    for id, title, formula in (
        ("equivalent", "Equivalent stress", "sigma_eqv / f_eqv_d"),
        ("normal_x", "Normal stress, x", f"{_normal('x', '')} + sigma_b_x / f_b_d"),
        ("normal_y", "Normal stress, y", f"{_normal('y', '')} + sigma_b_y / f_b_d"),
        ("principal_1", "Principal stress 1", _normal("1", "")),
        ("principal_2", "Principal stress 2", _normal("2", "")),
        ("shear_max", "Transverse shear", "tau_max / f_v_d"),
        ("shear_xz", "Shear τ_xz", "tau_xz / f_v_d"),
        ("shear_yz", "Shear τ_yz", "tau_yz / f_v_d"),
        ("shear_xy", "Shear τ_xy", "tau_xy / f_v_d"),
    )
)

NET_SHEAR = Ratio(
    "net_shear", "Net shear in the plane", "tau_net / f_v_net_d", Clause("CLT practice, net shear")
)
CROSSINGS = Ratio(
    "crossings",
    "Torsion of the crossings",
    "tau_tor / f_v_tor_d + tau_R / f_R_d",
    Clause("CLT practice, torsion of the crossings"),
)
CROSSINGS_WITH_FORCE = replace(CROSSINGS, formula="tau_tor / f_v_tor_d + (tau_n + tau_R) / f_R_d")
GROSS_ROLLING_SHEAR = Ratio(
    "rolling_shear_gross",
    "Rolling shear, gross section",
    "tau_s / f_R_d",
    Clause("ANSI/APA PRG 320, shear capacity"),
)
WRINKLING = Ratio("wrinkling", "Wrinkling of a face", "sigma_w / f_w_d", sandwich.WRINKLING)
OF_THE_STACK = {
    "tau_net": NET_SHEAR,
    "tau_tor": CROSSINGS,
    "tau_s": GROSS_ROLLING_SHEAR,
    "sigma_w": WRINKLING,
}
"""The ratios whose stress depends on the whole stack, keyed by that stress."""
MEANINGS = {
    "tau_net": "n_xy over the thickness of the layers in this direction",
    "tau_tor": "3 n_xy / (b n), with the board width b and n crosswise glue lines",
    "tau_n": "the change of force along the boards, per length and glue line",
    "tau_s": "1.5 v / t, without outer layers that run across",
    "sigma_w": "the mean compression of the face, scaled to its weakest direction",
}

# In a criterion A + B = 1, A is quadratic and B linear. This root is in proportion to the load.
_ROOT = "(B + (B^2 + 4 * A)^0.5) / 2"
_HASHIN = Clause("Hashin (1980)")
FIBRE = (
    Ratio(
        "tsai_wu",
        "Tsai-Wu criterion",
        _ROOT,
        Clause("Tsai and Wu (1971)"),
        (
            "s_L = (sigma_t_L - sigma_c_L) / (f_t_0_d * f_c_0_d)^0.5",
            "s_T = (sigma_t_T - sigma_c_T) / (f_t_90_d * f_c_90_d)^0.5",
            "A = s_L^2 - s_L * s_T + s_T^2 + (tau_0_90 / f_xy_d)^2",
            "B = (sigma_t_L - sigma_c_L) * (1 / f_t_0_d - 1 / f_c_0_d)"
            " + (sigma_t_T - sigma_c_T) * (1 / f_t_90_d - 1 / f_c_90_d)",
        ),
    ),
    Ratio(
        "hashin_fibre",
        "Hashin, fibres",
        "((sigma_t_L / f_t_0_d)^2 + (tau_t_L / f_xy_d)^2)^0.5 + sigma_c_L / f_c_0_d",
        _HASHIN,
    ),
    Ratio(
        "hashin_matrix",
        "Hashin, matrix",
        _ROOT,
        _HASHIN,
        (
            "A = (sigma_t_T / f_t_90_d)^2 + (sigma_c_T / (2 * f_R_d))^2 + (tau_0_90 / f_xy_d)^2",
            "B = (1 - (f_c_90_d / (2 * f_R_d))^2) * sigma_c_T / f_c_90_d",
        ),
    ),
)


def principal_stresses(x: Array, y: Array, xy: Array) -> tuple[Array, Array, Array]:
    """The greater, the lesser, and the angle of the greater in degrees."""
    mean, radius = (x + y) / 2, np.hypot((x - y) / 2, xy)
    return mean + radius, mean - radius, np.degrees(np.arctan2(2 * xy, x - y)) / 2


def equivalent_stress(first: Array, second: Array, rule: EquivalentStress, nu: float) -> Array:
    """The equivalent stress, from the two principal stresses. Transverse shear is left out."""
    if rule == "von_mises":
        return np.sqrt(first**2 + second**2 - first * second)
    candidates = {
        "tresca": (first, second, first - second),
        "rankine": (first, second),
        "bach": (first - nu * second, second - nu * first, nu * (first + second)),
    }
    return np.abs(candidates[rule]).max(axis=0)


def _signs(axis: str, stress: Array) -> dict[str, Array]:
    return {f"sigma_t_{axis}": np.maximum(stress, 0), f"sigma_c_{axis}": np.maximum(-stress, 0)}


def _parts(axis: str, stress: Array) -> dict[str, Array]:
    """Splits a stress into its axial part, the value at the layer's middle, and its bending
    part."""
    return _signs(axis, stress[1:2]) | {f"sigma_b_{axis}": abs(stress - stress[1:2])}


def orthotropic_terms(grain: Array, stretching: Array) -> dict[str, Array]:
    """The terms of the ratios, all as magnitudes. `grain` holds the stresses (5, depth, ...) in the
    grain's axes, and `stretching` the part of the first that is due to membrane forces."""
    shears = dict(zip(("tau_0_90", "tau_0z", "tau_R"), abs(grain[2:]), strict=True))
    whole = _signs("N", stretching[None]) | {"sigma_M": abs(grain[0] - stretching)}
    return _parts("0", grain[0]) | _parts("90", grain[1]) | shears | whole


def fibre_terms(grain: Array) -> dict[str, Array]:
    """The stresses along (L) and across (T) the fibres, and the shear where they are in tension."""
    pulled = {"tau_t_L": np.where(grain[0] > 0, abs(grain[2]), 0)}
    return _signs("L", grain[0]) | _signs("T", grain[1]) | pulled


def isotropic_terms(stresses: Array, rule: EquivalentStress, nu: float) -> dict[str, Array]:
    """The terms of the ratios, from the stresses (5, depth, ...) in the plate's axes."""
    first, second, _ = principal_stresses(*stresses[:3])
    terms = (
        _parts("x", stresses[0])
        | _parts("y", stresses[1])
        | _signs("1", first)
        | _signs("2", second)
    )
    terms |= dict(zip(("tau_xy", "tau_xz", "tau_yz"), abs(stresses[2:]), strict=True))
    return terms | {
        "tau_max": np.hypot(*stresses[3:]),
        "sigma_eqv": equivalent_stress(first, second, rule, nu),
    }
