"""Laws that any solution obeys."""

import cmath
import math

import numpy as np
import pytest
from plates import L_SHAPE, NU, A, E, P, T, deflection, held, plate, solved, stress

from freecad_platecheck.engine.errors import CancelledError
from freecad_platecheck.engine.mechanics.mesh.mesher import Mesher
from freecad_platecheck.engine.mechanics.plate import statics
from freecad_platecheck.engine.mechanics.plate.discretisation import meshing
from freecad_platecheck.engine.mechanics.plate.discretisation.layout import lay_out
from freecad_platecheck.engine.mechanics.plate.element.section import isotropic_section
from freecad_platecheck.engine.mechanics.plate.forces import load_forces
from freecad_platecheck.engine.mechanics.plate.solution import Solution
from freecad_platecheck.engine.mechanics.plate.system import PlateSystem
from freecad_platecheck.files.kinds import check_case, read_case


def solution_on(case, size, order):
    layout = lay_out(read_case(case)[1].plate)
    mesh = Mesher(layout.drawing, size).refine(lambda at: np.full(len(at), 1.5 * size))
    system = PlateSystem(layout, isotropic_section(E, NU, T, None), [], mesh, order)
    return Solution(system, system.solve(load_forces(system)))


@pytest.mark.parametrize("order", [2, 3])
def test_moments_converge_at_the_order_of_the_element(order):
    # The equilateral triangle of Timoshenko and Woinowsky-Krieger, article 72, is a quintic;
    # its moment sum is P / (4 A) times the cubic below.
    half = A / math.sqrt(3)
    case = plate(outline={"polygon": [[-A / 3, -half], [2 * A / 3, 0], [-A / 3, half]]})
    errors, counts = [], []
    for size in (150, 50):
        points, values = solution_on(case, size, order).on_lattice(4)
        exact = P / (4 * A) * ((points**3).real - A * abs(points) ** 2 + 4 / 27 * A**3)
        errors.append(np.std((values[..., 0, 0] + values[..., 1, 0]) / (1 + NU) - exact))
        counts.append(len(points))
    assert 2 * math.log(errors[0] / errors[1], counts[1] / counts[0]) > order - 0.4


@pytest.mark.parametrize("theory", ["kirchhoff", "mindlin"])
def test_spring_reactions_balance_the_loads(theory):
    loads = [
        {"pressure": P},
        {"force": 700, "over": {"circle": 150, "centre": [600, 600]}},
        {"line_load": 2, "line": [[100, 100], [400, 500]]},
    ]
    holes, k_w = [{"rectangle": [200, 100], "origin": [700, 100]}], 3.0
    supports = held("elastic", "outline", k_w=k_w)
    solution = solution_on(
        plate(loads=loads, holes=holes, supports=supports, theory=theory), 300, 4
    )
    space, layout = solution.system.space, solution.system.layout
    edges = space.elements.mesh.edges_on(layout.pieces_of(layout.plate.supports[0]))
    shapes, weights = space.edge_quadrature(edges)
    reactions = k_w * (weights @ shapes) * solution.displacements[space.edge_nodes[edges], 0]
    forces = np.array([P * A**2, -P * 200 * 100, 700, 2 * 500])
    arms = np.array([500 + 500j, 800 + 150j, 600 + 600j, 250 + 300j])
    assert reactions.sum() == pytest.approx(forces.sum(), rel=1e-6)
    moment = (reactions * space.node_positions[space.edge_nodes[edges]]).sum()
    assert moment == pytest.approx(forces @ arms, rel=1e-6)


def placed(move):
    def at(x, y):
        moved = move(complex(x, y))
        return [moved.real, moved.imag]

    return solved(
        outline={"polygon": [at(*corner) for corner in L_SHAPE]},
        holes=[{"circle": 80, "centre": at(250, 700)}],
        supports=held("simple", "outline") + held("clamped", {"line": [at(0, 0), at(1000, 0)]}),
        loads=[{"pressure": [0, P], "from": at(0, 0), "to": at(0, 1000)}],
        material="S355",
    ).values


@pytest.mark.parametrize(
    "move",
    [lambda z: z + 3e6 - 7e6j, lambda z: z * cmath.exp(0.7j), lambda z: z.conjugate()],
    ids=["moved", "rotated", "mirrored"],
)
def test_placement_does_not_matter(move):
    before, after = placed(lambda z: z), placed(move)
    assert [after["w_max"], after["f_1"]] == deflection([before["w_max"], before["f_1"]])
    assert after["sigma_eq_max"] == stress(before["sigma_eq_max"])


@pytest.mark.parametrize(
    "changes",
    [
        {"outline": {"polygon": L_SHAPE}},
        {"outline": {"polygon": L_SHAPE}, "supports": held("clamped", "outline")},
        {"holes": [{"rectangle": [300, 300], "origin": [350, 350]}]},
        {"supports": held("simple", "x_min", {"line": [[700, 200], [700, 800]]})},
        {"supports": held("simple", "x_min", {"point": [800, 500]})},
    ],
    ids=["hinged corner", "clamped corner", "opening", "end of a support", "point support"],
)
def test_means_at_singular_points_do_not_depend_on_the_mesh(changes, monkeypatch):
    usual = solved(**changes)
    first_sizes = meshing.PlateMeshing._first_sizes
    monkeypatch.setattr(meshing.PlateMeshing, "_first_sizes", lambda *a: first_sizes(*a) / 2)
    finer = solved(**changes)
    assert any("no limit" in warning for warning in usual.warnings)
    assert len(finer.maps.nodes) != len(usual.maps.nodes)
    assert usual.values["w_max"] == deflection(finer.values["w_max"])
    assert usual.values["sigma_eq_max"] == stress(finer.values["sigma_eq_max"])


def test_no_number_without_convergence(monkeypatch):
    monkeypatch.setattr(statics, "_MOST_PASSES", 1)
    monkeypatch.setattr(statics, "_FAR_TOLERANCE", 1e-9)
    result = check_case(plate())
    assert (result.verdict, result.checks) == ("error", ())
    assert "does not converge" in result.message


def test_progress_can_cancel():
    def cancel(share, stage):
        if share > 0:
            raise CancelledError

    with pytest.raises(CancelledError):
        check_case(plate(), cancel)
