"""Von Kármán's strains in a sheet, and the derivatives of their energy.

    ε_x = u_x + ½ w_x²,  ε_y = v_y + ½ w_y²,  γ_xy = u_y + v_x + w_x w_y

In a stiffener's wall, ε_x gains ½ v_x², because the wall turns in its own plane as the plate
deflects. Its ε_y stays linear.
"""

from itertools import combinations_with_replacement

import numpy as np

from ....arrays import Array
from ..stress_field import StressField
from .bases import Places
from .sheet import V_X, W_X, W_Y, Sheet

_LINEAR = np.array([[1, 0, 0, 0, 0, 0], [0, 0, 0, 1, 0, 0], [0, 1, 1, 0, 0, 0]])[..., None, None]

Moduli = dict[tuple[int, int], Array]


def turning(sheet: Sheet, slopes: Array) -> Array:
    """The nonlinear part of ∂ε / ∂(gradient), at given slopes: (strain, gradient, across,
    along)."""
    rates = np.zeros((3, 6, *slopes.shape[1:]))
    rates[0, W_X] = rates[2, W_Y] = slopes[W_X]
    rates[2, W_X] = slopes[W_Y]
    if sheet.is_plate:
        rates[1, W_Y] = slopes[W_Y]
    else:
        rates[0, V_X] = slopes[V_X]
    return rates


def resultants(sheet: Sheet, rows: Array, derivatives: Array, initial: Array | None) -> Array:
    """The membrane forces, and the moments that are work-conjugate to the curvatures.

    The strains are linear if `initial` is None. `rows` gives the row of each point across the
    sheet.
    """
    rates = _LINEAR if initial is None else _LINEAR + turning(sheet, initial + derivatives / 2)
    strains = np.array([(rates * derivatives[:6]).sum(axis=1), derivatives[6:]])
    found = np.einsum("kijb,kjba->kiba", sheet.stiffnesses[..., rows], strains)
    return found.reshape(6, *found.shape[2:])


def edge_forces(sheet: Sheet, stress: StressField, along: Places, across: Places) -> Array:
    """The membrane forces that the edge stresses cause, positive in tension."""
    runs, places = sheet.positions(along, across)
    t = sheet.thicknesses[across[0], None]
    if sheet.is_plate:
        return stress.at(runs, places.real).transpose(0, 2, 1) * t * [[[-1]], [[-1]], [[1]]]
    forces = np.zeros((3, len(places), len(runs)))
    forces[0] = (
        -(stress.along if sheet.direction == "x" else stress.across)(places.real)[:, None] * t
    )
    return forces


def work(sheet: Sheet, slopes: Array, own: Array, imposed: Array) -> Array:
    """The generalised stresses that are work-conjugate to the DERIVATIVES.

    The `imposed` membrane forces balance the edge loads of the flat sheet, so they act only through
    its slopes.
    """
    rates = turning(sheet, slopes)
    stretching = ((_LINEAR + rates) * own[:3, None] + rates * imposed[:, None]).sum(axis=0)
    return np.concatenate([stretching, own[3:]])


def geometric_moduli(sheet: Sheet, forces: Array) -> Moduli:
    further = {(W_Y, W_Y): forces[1]} if sheet.is_plate else {(V_X, V_X): forces[0]}
    return {(W_X, W_X): forces[0], (W_X, W_Y): forces[2]} | further


def moduli(sheet: Sheet, slopes: Array | None = None, forces: Array | None = None) -> Moduli:
    """The tangent at the quadrature points; by default that of the flat, unloaded sheet."""
    A, D = sheet.stiffnesses[..., sheet.quadrature[1][0], None]
    rates = _LINEAR if slopes is None else _LINEAR + turning(sheet, slopes)
    stresses = (A[:, :, None] * rates).sum(axis=1)
    found = {
        (a, b): (rates[:, a] * stresses[:, b]).sum(axis=0)
        for a, b in combinations_with_replacement(range(6), 2)
    }
    if forces is not None:
        for key, density in geometric_moduli(sheet, forces).items():
            found[key] = found[key] + density
    return found | {(6 + a, 6 + b): D[a, b] for a, b in combinations_with_replacement(range(3), 2)}
