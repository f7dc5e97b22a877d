"""Floor vibration to EN 1995-1-1, 7.3.3, from the plate's own frequency and stiffness."""

import math
from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...codes import en1995_1_1 as rules
from ...codes.floor_vibration import floor_limits
from ...errors import InputError
from ...mechanics.laminate.stiffness import LayupStiffness
from ...mechanics.plate.discretisation.singular_points import hold_of
from ...mechanics.plate.element.rotations import strain_rotation
from ...mechanics.plate.element.section import BENDING
from ...mechanics.plate.masses import resting_masses, total_mass
from ...mechanics.plate.solution import Solution
from ...model.bays import Bay
from ...model.laminate import LaminateCase, Vibration
from ...model.shapes.curves import as_complex, as_pairs
from ...result import Check
from ...steps import ANALYSIS, INPUT, rounded
from .deflections import Deflections

_KILONEWTON = 1000.0
_MOST_PLACES = 60


@dataclass(frozen=True)
class FloorVibration:
    f_1: float
    mode: Array
    checks: list[Check]
    limits: list[str]


def _on_free_edges(solution: Solution, bays: list[Bay]) -> Array:
    """The points of the free edges that deflect most in each bay, and the free corners.

    A floor is up to twice as flexible there as within a span.
    """
    space, drawing = solution.system.space, solution.system.layout.drawing
    reach = abs(solution.displacements[: space.node_count]).sum(axis=1)
    bay_of = np.argmax([bay.cell.contains(as_pairs(space.node_positions)) for bay in bays], axis=0)
    free = [index for index, piece in enumerate(drawing.pieces) if hold_of(piece) == "free"]
    nodes = []
    for index in free:
        on_edge = space.edge_nodes[space.elements.mesh.edges_on([index])].ravel()
        for part in (on_edge[bay_of[on_edge] == bay] for bay in np.unique(bay_of[on_edge])):
            nodes.append(part[reach[part].argmax()])
    leaving = {drawing.pieces[index].first: drawing.pieces[index].edge for index in free}
    for piece in (drawing.pieces[index] for index in free):
        after = leaving.get(piece.last)
        if after and (after.heading(0) / piece.edge.heading(1)).imag > 0.1:
            nodes.append(piece.last)
    moving = sorted({node for node in nodes if reach[node] > 0}, key=lambda node: -reach[node])
    return space.node_positions[moving[:_MOST_PLACES]]


def _softest(solution: Solution, points: Array, radius: float) -> tuple[float, complex]:
    """The greatest deflection under 1 kN on a small disc at any of these points."""
    system, region = solution.system, solution.system.layout.plate.region
    disc = (
        radius
        * np.outer(
            np.sqrt([1 / 6, 1 / 2, 5 / 6]), np.exp(1j * np.pi * (np.arange(12) + 0.5) / 6)
        ).ravel()
    )
    forces = np.zeros((system.space.size, len(points)))
    for column, at in enumerate(points):
        on_plate = np.r_[at, (at + disc)[region.contains(as_pairs(at + disc))]]
        nodes, weights = system.weights_at(on_plate, np.full(len(on_plate), 1 / len(on_plate)))
        forces[nodes, column] = weights
    flexibility = (forces * system.solve(forces)).sum(axis=0)
    return _KILONEWTON * float(flexibility.max()), complex(points[flexibility.argmax()])


def check_vibration(
    case: LaminateCase,
    limits: Vibration,
    stiffness: LayupStiffness,
    solution: Solution,
    deflections: Deflections,
    bays: list[Bay],
) -> FloorVibration:
    system = solution.system
    if not system.section.mass:
        number = next(n for n, one in enumerate(case.layup.layers, 1) if not one.material.density)
        raise InputError(f"Layer {number} has no density, which the vibration check needs.")
    variable = {action.case for action in case.loading.actions if action.category != "permanent"}
    masses = resting_masses(system, set(case.plate.cases) - variable, limits.weight_included)
    eigenvalue, mode = system.lowest_mode(*masses)
    f_1 = math.sqrt(eigenvalue) / math.tau
    if f_1 <= rules.LEAST_FREQUENCY:
        limit = (
            f"The floor's first frequency is {rounded(f_1, 3)} Hz; at 8 Hz or less it needs a "
            "special investigation (EN 1995-1-1, 7.3.3(1))."
        )
        return FloorVibration(f_1, mode, [], [limit])

    samples, space = as_complex(deflections.points), system.space
    swinging = space.node_positions[abs(mode[: space.node_count]).argmax()]
    peaks = [samples[peak] for _, peak in deflections.peaks_of_bays]
    places = np.r_[swinging, peaks, _on_free_edges(solution, bays)]
    w, at = _softest(solution, np.unique(places.round(3)), case.layup.thickness / 2)
    span = deflections.spans[abs(samples - swinging).argmin()] / 1000
    area = case.plate.region.area / 1e6
    turn = strain_rotation(-stiffness.direction)
    along, across = np.diag(turn.T @ stiffness.about_mid_plane[BENDING, BENDING] @ turn)[:2]
    width = area / len(deflections.peaks_of_bays) / span
    velocity = rules.impulse_velocity(
        f_1, 1000 * total_mass(masses) / area, span, width, max(along / across, across / along)
    )
    a, b, zeta = floor_limits(limits, case.national.floors, 1000 * span)
    frequency = rules.VIBRATION.given("f_1", f_1, "Hz", "with the mass of the permanent loads")
    checks = [
        Check.between(
            "frequency",
            "Floor frequency",
            INPUT.given("f_min", rules.LEAST_FREQUENCY, "Hz"),
            frequency,
        ),
        Check.between(
            "vibration_stiffness",
            "Floor stiffness",
            ANALYSIS.given("w", w, "mm", "under 1 kN at the softest place"),
            a,
            at=(at.real, at.imag),
        ),
        Check.between(
            "vibration_velocity",
            "Floor velocity",
            velocity[-1],
            rules.greatest_velocity(f_1, b.value, zeta.value),
            (frequency, *velocity, b, zeta),
        ),
    ]
    return FloorVibration(f_1, mode, checks, [])
