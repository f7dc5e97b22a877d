"""The strains of the plate element, as polynomials of degree p − 1 that are linear in its DOFs.

Inside an element T the rotation is θ = ∇w − γ. On an edge with outward normal n and tangent t, its
normal part is replaced by the edge's own DOF θ_n. The curvature κ is the weak symmetric gradient of
−θ. For every symmetric tensor M of degree p − 1,

    ∫_T κ : M dA = ∫_T θ · div M dA − ∮_∂T (θ_t M_nt + θ_n M_nn) ds.

The shear strain is γ itself, and the membrane strain is the symmetric gradient of (u, v).

Columns are the local DOFs: w, θ_n, any γ, any u, any v. Rows are the three curvatures, any two
shear strains, and any three membrane strains.
"""

from functools import cache

import numpy as np

from ....arrays import Array
from .elements import Elements
from .reference import reference as reference_of

_OUTWARD = np.array([1, -1, 1])  # whether each side runs anticlockwise round the reference triangle


def _columns(order: int, shear: bool, membrane: bool) -> list[slice]:
    """The ranges of the local DOFs: deflections, edge rotations, shear strains, u and v."""
    nodes = (order + 1) * (order + 2) // 2
    counts = [nodes, 3 * order, order * (order + 1) * shear, nodes * membrane, nodes * membrane]
    return [slice(end - count, end) for count, end in zip(counts, np.cumsum(counts), strict=True)]


def _symmetric(a: Array, b: Array) -> Array:
    """The three rows of the symmetric product of complex vectors, as a new second axis."""
    return np.stack([a.real * b.real, a.imag * b.imag, a.real * b.imag + a.imag * b.real], axis=1)


@cache
def straight_terms(order: int, shear: bool, membrane: bool) -> Array:
    """The integrals on the reference triangle, (term, polynomial, local DOF).

    The strains of any straight triangle are linear combinations of these terms:

        0 to 3     θ · div M: each component of θ against each derivative of the polynomial
        4 to 6     θ_t on each of the three sides
        7 to 9     θ_n on each of the three sides
        10 and 11  the two components of γ, if there is shear
        last four  the gradients of u and of v, if there is membrane action
    """
    reference = reference_of(order)
    count, (w, turns, shears, u, v) = reference.strain_count, _columns(order, shear, membrane)
    inside = reference.basis[:, :count].T * reference.weights
    on_sides = reference.polynomials(reference.edge_values @ reference.nodes)[..., :count]
    on_sides = on_sides.transpose(0, 2, 1) * reference.edge_weights
    gradients = inside @ reference.gradients.transpose(1, 0, 2)
    terms = np.zeros((10 + 2 * shear + 4 * membrane, count, v.stop))
    rotations = np.zeros((2, count, v.stop))
    rotations[..., w], terms[4:7, :, w] = gradients, on_sides @ reference.edge_slopes
    for side, moments in enumerate(on_sides @ reference.edge_modes):
        terms[7 + side, :, turns][:, side * order : (side + 1) * order] = moments
    if shear:
        terms[10:12, :, shears] = inside @ reference.shears.transpose(1, 0, 2)
        rotations -= terms[10:12]
        terms[4:7, :, shears] = -on_sides @ reference.edge_shears
    derivatives = reference.derivatives[:, :count, :count].transpose(0, 2, 1)
    terms[:4] = (derivatives[:, None] @ rotations).reshape(4, count, -1)
    if membrane:
        terms[-4:-2, :, u] = terms[-2:, :, v] = gradients
    return terms


def straight_mixes(elements: Elements, shear: bool, membrane: bool) -> Array:
    """The factors (element, strain, term) on `straight_terms`, from each element's corners."""
    mixes = np.zeros((len(elements), 3 + 2 * shear + 3 * membrane, 10 + 2 * shear + 4 * membrane))
    gradients, (first, second) = elements.local_gradients, elements.nodes[:, 1:3].T
    mixes[:, :3, :4] = _symmetric(gradients[:, :, None], gradients[:, None]).reshape(-1, 3, 4)
    sides = np.c_[first, second, second - first]
    t = sides / abs(sides)
    n, signs = -1j * t, -_OUTWARD / (first.conj() * second).imag[:, None]
    mixes[:, :3, 4:7] = _symmetric(t, n) * signs[:, None]
    mixes[:, :3, 7:10] = _symmetric(n, n) * signs[:, None]
    if shear:
        mixes[:, 3, 10:12], mixes[:, 4, 10:12] = gradients.real, gradients.imag
    if membrane:
        mixes[:, -3:, -4:-2] = _symmetric(gradients, np.ones(1))
        mixes[:, -3:, -2:] = _symmetric(gradients, np.full(1, 1j))
    return mixes


def _moments_of(elements: Elements, functions: Array) -> Array:
    """Integrals of covariantly mapped vector functions against the strain polynomials.

    The shape is (x or y, curved element, polynomial, function).
    """
    reference, curved = elements.reference, elements.curved
    cofactors = 1j * elements.tangents[curved, :, ::-1] * np.array([-1, 1])
    cofactors *= elements.handedness[curved, None, None] * reference.weights[:, None]
    mapped = np.stack([cofactors.real, cofactors.imag], axis=2) @ functions
    basis = elements.basis[curved, :, : reference.strain_count].transpose(0, 2, 1)
    return basis @ mapped.transpose(2, 0, 1, 3)


def _edge_terms(elements: Elements, shear: bool) -> Array:
    """The boundary integral in the curvature: (curved element, polynomial, 3, local DOF)."""
    reference, curved = elements.reference, elements.curved
    count, order, nodes = reference.strain_count, reference.order, len(reference.nodes)
    points = np.tensordot(elements.nodes_at[curved], reference.edge_values, (1, 2))
    basis = elements.polynomials(curved, points.reshape(len(curved), -1))
    basis = np.ascontiguousarray(basis[..., :count].transpose(0, 2, 1))[:, :, None]
    tangents = np.tensordot(elements.nodes[curved], reference.edge_slopes, (1, 2))
    t = tangents / abs(tangents)
    n = -1j * t
    weights = elements.handedness[curved, None, None] * _OUTWARD[:, None] * reference.edge_weights

    def products(a: Array) -> Array:
        return basis * (_symmetric(a, n) * weights[:, None]).reshape(len(a), 1, 3, -1)

    along = [reference.edge_slopes, *([-reference.edge_shears] if shear else [])]
    twists = np.concatenate(along, axis=2).reshape(3 * (order + 1), -1)
    # An edge rotation is scaled by the length of its edge, so all DOFs are lengths.
    turns = np.kron(np.eye(3), reference.edge_modes).reshape(-1, 3 * order)
    twisting, bending = np.tensordot(products(t), twists, 1), np.tensordot(products(n), turns, 1)
    return np.concatenate([twisting[..., :nodes], bending, twisting[..., nodes:]], axis=3)


def curved_moments(elements: Elements, shear: bool, membrane: bool) -> Array:
    """Integrals of strains against the polynomials: (curved element, polynomial, row, DOF)."""
    reference, curved = elements.reference, elements.curved
    w, _, shears, u, v = _columns(reference.order, shear, membrane)
    moments = np.zeros((len(curved), reference.strain_count, 3 + 2 * shear + 3 * membrane, v.stop))
    if not len(curved):
        return moments
    derivatives = elements.derivatives[curved].transpose(0, 2, 1)
    d_x, d_y = np.ascontiguousarray(derivatives.real), np.ascontiguousarray(derivatives.imag)
    gradients = _moments_of(elements, reference.gradients)
    rotations = [(w, gradients)]
    if shear:
        strains = _moments_of(elements, reference.shears)
        rotations.append((shears, -strains))
        moments[:, :, 3, shears], moments[:, :, 4, shears] = strains
    for columns, (x, y) in rotations:
        moments[:, :, 0, columns] = d_x @ x
        moments[:, :, 1, columns] = d_y @ y
        moments[:, :, 2, columns] = d_y @ x + d_x @ y
    moments[:, :, :3, : shears.stop] -= _edge_terms(elements, shear)
    if membrane:
        moments[:, :, -3, u], moments[:, :, -1, u] = gradients
        moments[:, :, -1, v], moments[:, :, -2, v] = gradients
    return moments
