"""Turns loads into forces on the DOFs."""

from collections.abc import Callable, Iterator

import numpy as np

from ...arrays import Array
from ...errors import InputError
from ...model.plate import (
    GRAVITY,
    AreaLoad,
    EdgeLoad,
    LineLoad,
    Load,
    PlaneForce,
    PlaneLoad,
    PlanePressure,
    PointForce,
    Pressure,
    SelfWeight,
    VaryingPressure,
    push_of,
)
from ...model.shapes.curves import Loop, as_pairs, place
from .direct_loads import direct_share
from .discretisation.peak_zones import circle_round
from .element.elements import Elements
from .in_plane import even_bearing, require_held_in_plane
from .system import BELL, PlateSystem

_Forces = tuple[Array, Array]
"""DOFs, and the forces on them."""


def _inside(elements: Elements, loop: Loop | None) -> Array:
    """The mesh follows the outline of every load, so an element is loaded wholly or not at all."""
    if loop is None:
        return np.ones(len(elements), dtype=bool)
    centres = elements.positions(np.arange(len(elements)), np.array([(1 + 1j) / 3]))[:, 0]
    return loop.contains(as_pairs(centres))


def share_on_plate(elements: Elements, load: AreaLoad) -> float:
    if load.over is None or load.within:
        return 1.0
    return float(elements.weights[_inside(elements, load.over)].sum() / abs(load.over.signed_area))


def pressures(system: PlateSystem, load: AreaLoad | SelfWeight, number: int) -> Array | float:
    """The pressure of a load at the quadrature points."""
    if isinstance(load, SelfWeight):
        if system.section.mass is None:
            raise InputError(f"Load {number} is self-weight, but the material has no density.")
        return load.share * system.section.mass * GRAVITY * 1000
    elements = system.space.elements
    covered = _inside(elements, load.over)[:, None]
    loaded = covered & _inside(elements, load.within)[:, None]
    if load.over and not covered.any():
        where = place(load.over.edges[0].start)
        raise InputError(f"Load {number} at {where} lies outside the plate; move it.")
    if isinstance(load, Pressure):
        return loaded * load.value
    if isinstance(load, VaryingPressure):
        start, end = complex(*load.start), complex(*load.end)
        return loaded * np.interp(
            ((elements.points - start) / (end - start)).real, (0, 1), load.values
        )
    return loaded * load.value / (covered * elements.weights).sum()


def _edge_forces(system: PlateSystem, load: EdgeLoad) -> tuple[Array, Array]:
    """The DOFs in the plane, and the tractions of the load's stress field on the outline."""
    layout, space = system.layout, system.space
    mesh, reference = space.elements.mesh, space.elements.reference
    x0, y0, x1, y1 = layout.plate.region.outline.bounds
    on_outline = np.isin(mesh.pieces, layout.outline_pieces)
    edges = mesh.segment_edges[on_outline]
    forwards = np.where(np.diff(mesh.segments[on_outline]) > 0, 1, -1)
    at, chords = (
        mesh.along_edges(edges, reference.edge_fractions),
        np.diff(mesh.points[mesh.edges[edges]]),
    )
    turns = mesh.edge_sweeps[edges, None] * (reference.edge_fractions - 0.5)
    outwards = -1j * forwards * chords / abs(chords) * np.exp(1j * turns)
    n_x, n_y = np.interp(at.imag, (y0, y1), load.n_x), np.interp(at.real, (x0, x1), load.n_y)
    tractions = (
        n_x * outwards.real + load.n_xy * outwards.imag,
        load.n_xy * outwards.real + n_y * outwards.imag,
    )
    shapes, weights = space.edge_quadrature(edges)
    return space.in_plane_dofs[space.edge_nodes[edges]], np.stack(
        [t * weights @ shapes for t in tractions], axis=2
    )


def _spread(system: PlateSystem, area: Loop, forces: Array) -> Array:
    """Spread the forces (element, point) of a very small area towards the bell of a point force."""
    (centre, radius), elements = circle_round(area), system.space.elements
    width = BELL * system.section.thickness
    if radius >= width:
        return forces
    bell = np.exp(-((abs(elements.points - centre) / width) ** 2)) * elements.weights
    kept = (radius / width) ** 2
    return kept * forces + (1 - kept) * forces.sum() * bell / bell.sum()


def _area_forces(system: PlateSystem, load: AreaLoad | SelfWeight, number: int) -> _Forces:
    elements = system.space.elements
    weighted = pressures(system, load, number) * elements.weights
    if system.section.averages_peaks and isinstance(load, AreaLoad) and load.over:
        weighted = _spread(system, load.over, weighted)
    return system.space.nodes, weighted @ elements.reference.values


def _unit_shares(
    system: PlateSystem, load: PlaneLoad | SelfWeight | LineLoad, number: int
) -> _Forces:
    """The nodes, and their forces under a load of 1 at the same place."""
    layout, space = system.layout, system.space
    if isinstance(load, PlaneForce):
        return np.array([layout.drawing.marks[load]]), np.ones(1)
    if isinstance(load, SelfWeight | PlanePressure):
        unit = SelfWeight() if isinstance(load, SelfWeight) else Pressure(1.0, load.over)
        return _area_forces(system, unit, number)
    edges = space.elements.mesh.edges_on(layout.pieces_of(load))
    shapes, weights = space.edge_quadrature(edges)
    return space.edge_nodes[edges], weights @ shapes


def _forces_of(system: PlateSystem, load: Load, number: int) -> Iterator[_Forces]:
    layout, space = system.layout, system.space
    if isinstance(load, PointForce):
        vertex = layout.drawing.marks[load]
        on_support = np.array([vertex]), np.ones(1)
        nodes, weights = on_support if load in layout.borne else system.point_weights(vertex)
        yield nodes, load.value * weights
    elif isinstance(load, EdgeLoad):
        yield _edge_forces(system, load)
    elif isinstance(load, LineLoad):
        nodes, shares = _unit_shares(system, load, number)
        yield nodes, load.value * shares
    elif isinstance(load, AreaLoad | SelfWeight):
        yield _area_forces(system, load, number)
    if isinstance(load, PlaneLoad | SelfWeight) and (push := push_of(load)):
        nodes, shares = _unit_shares(system, load, number)
        yield space.in_plane_dofs[nodes], shares[..., None] * (push.real, push.imag)


def forces_of_loads(system: PlateSystem, chosen: Callable[[Load], bool]) -> Array:
    """One column for each load case of the plate."""
    plate, size = system.layout.plate, system.space.size
    cases = plate.cases
    forces = np.zeros((size, len(cases)))
    for number, load in enumerate(plate.loads, 1):
        for dofs, shares in _forces_of(system, load, number) if chosen(load) else ():
            forces[:, cases.index(load.case)] += np.bincount(dofs.ravel(), shares.ravel(), size)
    return forces


def direct_forces(system: PlateSystem) -> Array:
    """The part of the load forces that reaches a support without shearing the plate."""
    layout, section = system.layout, system.section
    forces = np.zeros((system.space.size, len(layout.plate.cases)))
    for number, load in enumerate(layout.plate.loads if section.averages_peaks else (), 1):
        share = direct_share(load, layout.plate, section.thickness)
        if share and load not in layout.borne:
            for dofs, shares in _forces_of(system, load, number):
                column = forces[:, layout.plate.cases.index(load.case)]
                column += share * np.bincount(dofs.ravel(), shares.ravel(), len(forces))
    return forces


def load_forces(system: PlateSystem) -> Array:
    """The load vectors. Loads that stand on a support are left out: they only add rounding
    errors."""
    layout = system.layout
    forces = forces_of_loads(system, lambda load: load not in layout.borne)
    if layout.bears_evenly:
        reactions = even_bearing(layout, system.space, forces).sum(axis=0)
        forces[system.space.in_plane_dofs] += np.stack([reactions.real, reactions.imag], axis=1)
    elif layout.plate.pushes:
        require_held_in_plane(layout, system.space, forces)
    return forces
