"""Against the dense solvers of LAPACK."""

import numpy as np
import pytest
from scipy.linalg import eigh

from freecad_platecheck.engine.mechanics.solvers.eigen import least_eigenpair
from freecad_platecheck.engine.mechanics.solvers.sparse import ElementMatrices, Factorisation


def positive_definite(random, *shape):
    root = random.normal(size=(*shape, shape[-1]))
    return root @ np.swapaxes(root, -1, -2) + np.eye(shape[-1])


def test_condensation_with_linked_and_constrained_inner_dofs():
    random = np.random.default_rng(1)
    chain = ElementMatrices(
        3 * np.arange(5)[:, None] + np.arange(4), positive_definite(random, 5, 4)
    )
    link = ElementMatrices(np.array([[1, 5]]), positive_definite(random, 1, 2))
    free = ~np.isin(np.arange(16), [0, 13])
    matrix = (chain.times(np.eye(16)) + link.times(np.eye(16)))[free][:, free]
    forces = random.normal(size=(16, 2))
    found = Factorisation(chain, np.array([False, True, True, False]), [link], free).solve(forces)
    assert found[free] == pytest.approx(np.linalg.solve(matrix, forces[free]))
    assert not found[~free].any()


@pytest.mark.parametrize("shift", [0, 3], ids=["definite", "indefinite"])
def test_a_large_grid_with_links_and_constrained_dofs(shift):
    random = np.random.default_rng(3)
    nodes = np.arange(30 * 30 * 4).reshape(30, 30, 4)
    corners = [nodes[:-1, :-1], nodes[1:, :-1], nodes[:-1, 1:], nodes[1:, 1:]]
    dofs = np.c_[np.concatenate(corners, axis=2).reshape(-1, 16), nodes.size + np.arange(841)]
    matrices = positive_definite(random, 841, 17)
    matrices[400, :16, :16] -= 100 * shift * np.eye(16)
    grid, size = ElementMatrices(dofs, matrices), nodes.size + 841
    link = ElementMatrices(random.integers(size, size=(20, 3)), positive_definite(random, 20, 3))
    free = random.random(size) > 0.05
    exact = random.normal(size=(size, 2)) * free[:, None]
    factors = Factorisation(grid, np.arange(17) == 16, [link], free)
    assert factors.solve(grid.times(exact) + link.times(exact)) == pytest.approx(exact, abs=1e-8)
    assert factors.positive_definite == (not shift)


@pytest.mark.parametrize("shift", [0, 150], ids=["definite", "indefinite"])
def test_least_positive_eigenvalue(shift):
    random = np.random.default_rng(2)
    stiffness, mass = positive_definite(random, 2, 80)
    mass -= shift * np.eye(80)
    factor, mode = least_eigenpair(
        lambda forces: np.linalg.solve(stiffness, forces), mass.dot, np.ones((80, 1))
    )
    assert 1 / factor == pytest.approx(eigh(mass, stiffness)[0][-1])
    assert stiffness @ mode == pytest.approx(factor * mass @ mode, abs=1e-3)
