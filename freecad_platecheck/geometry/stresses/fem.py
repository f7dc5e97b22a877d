"""The stresses in one panel, from the nodes of an analysis that lie on its two faces."""

from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.interpolate import LinearNDInterpolator
from scipy.spatial import QhullError

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.mechanics.plane_stress import von_mises
from ..frame import in_frame
from ..structures import polygons
from ..structures.boxes import box_of
from ..structures.panel import Bay
from .analyses import Analysis
from .fitting import GREATEST_MISFIT, fit
from .states import State, Stresses, numbered

BENDING_LIMIT = 25.0
"""In MPa, about a tenth of the least yield strength."""
_ACROSS = 13  # samples
_LEAST_COVER = 0.5  # of the length and of the width
_WIDEST_GAP = 0.075  # of the width; at 0.1, a fifth of the effect of a patch load was missed
_TALLEST = 700.0  # mm above the plate, within which its stiffeners lie


@dataclass(frozen=True)
class _Nodes:
    """In the panel's axes. `stress` is sigma_x and sigma_y, compression positive, and tau."""

    points: Array
    stress: Array


def _nodes_near(bay: Bay, analysis: Analysis) -> _Nodes:
    layout, reading, slack = bay.layout, bay.reading, analysis.tolerance + bay.piece.t
    level, outline = layout.sign * bay.piece.middle, polygons.rectangle(*bay.box)
    reach = _TALLEST if reading.stiffeners else 0.0
    corners = np.concatenate([layout.points(outline, level + up) for up in (-reach, reach)])
    near = analysis.index.meeting(box_of(layout.model.placed(corners)), 2 * slack + 50)
    axes = layout.model.placed(layout.axes[:2])
    stress = axes @ analysis.stress[near] @ axes.T
    rows = np.c_[-stress[:, 0, 0], -stress[:, 1, 1], stress[:, 0, 1]]
    return _Nodes(in_frame(reading.frame, analysis.nodes[near]), rows)


def _clear_of_junctions(bay: Bay, points: Array, analysis: Analysis) -> Array:
    """A mask of the nodes away from junctions, where the stresses of two plates are averaged."""
    tolerance, spread = analysis.tolerance, 1 + 2 * max(analysis.offsets, default=0.0)
    at = points[:, 0] + bay.box[0] + 1j * (points[:, 1] + bay.box[2])
    size = np.array([bay.reading.length, bay.reading.width])
    clear = (abs(points[:, :2] - size / 2) <= size / 2 + tolerance).all(axis=1)
    for rib in bay.layout.ribs_in(bay.box):
        start, end = rib.ends
        shares = np.clip(((at - start) / (end - start)).real, 0, 1)
        clear &= abs(at - start - shares * (end - start)) > spread * rib.foot.half + 1 + tolerance
    return np.asarray(clear)


def _on_faces(bay: Bay, points: Array, tolerance: float) -> list[Array]:
    """Which nodes lie on the top face, and which on the bottom one."""
    layout = bay.layout
    levels = np.array(sorted({layout.levels(piece) for piece, _ in layout.steel_in(bay.box)}))
    levels -= layout.sign * bay.piece.middle
    return [(abs(points[:, 2:] - levels[:, side]) <= tolerance).any(axis=1) for side in (1, 0)]


def _shift(bay: Bay, points: Array, analysis: Analysis) -> float:
    """How far the middle of an offset shell lies above its face. The sign depends on the mesh."""
    if bay.piece.body.solid:
        return 0.0
    t, tolerance = bay.piece.t, analysis.tolerance
    for shift in (sign * offset * t for offset in analysis.offsets for sign in (1, -1)):
        moved = points - (0, 0, shift)
        beyond = abs(abs(moved[:, 2]) - t) < t / 2 + tolerance
        top, bottom = _on_faces(bay, moved, tolerance)
        if top.any() and bottom.any() and not (beyond & ~top & ~bottom).any():
            return shift
    return 0.0


def _sampled(bay: Bay, nodes: _Nodes, faces: list[Array]) -> tuple[Array, Array, Array] | None:
    """A grid as fractions of the length and width, and the stress on each face at that grid."""
    size = np.array([bay.reading.length, bay.reading.width])
    shares = [nodes.points[face, :2] / size for face in faces]
    if min(map(len, shares)) < 4:
        return None
    low = np.max([one.min(axis=0) for one in shares], axis=0).clip(0.02, 1)
    high = np.min([one.max(axis=0) for one in shares], axis=0).clip(0, 0.98)
    count = int(np.clip(12 * size[0] / size[1], 13, 1000))
    try:
        fields = [LinearNDInterpolator(nodes.points[f, :2], nodes.stress[f]) for f in faces]
    except QhullError:
        return None
    # The nodes of a free mesh do not fill a rectangle: shrink the grid until they surround it.
    xs = np.linspace(low[0], high[0], count)
    for inset in (1e-4, 0.02, 0.05, 0.1, 0.15, 0.2):
        ys = np.linspace(low[1] + inset, high[1] - inset, _ACROSS)
        values = np.array([field(xs[:, None] * size[0], ys * size[1]) for field in fields])
        whole = np.isfinite(values).all(axis=(0, 2, 3))
        covered = np.ptp(xs[whole]) if whole.any() else 0.0
        lost = (1 - covered) * size[0]
        if min(covered, np.ptp(ys)) >= _LEAST_COVER and lost <= max(3 * size[1], 0.1 * size[0]):
            return xs[whole], ys, values[:, whole]
    return None


def _pressures(bay: Bay, analysis: Analysis) -> list[float]:
    """The greatest pressure towards the top face and the greatest away from it, if any."""
    size, reach = np.array([bay.reading.length, bay.reading.width]), bay.piece.t / 2 + 50
    grid = np.array(list(product(np.linspace(0.03, 0.97, 25), repeat=2))) * size
    normal, total = bay.layout.model.placed(bay.layout.axes[2]), np.zeros(len(grid))
    for face in analysis.pressed:
        points = in_frame(bay.reading.frame, face.points)
        if abs(facing := face.outwards @ normal) > 0.999 and abs(points[0, 2]) < reach:
            low, high = box_of(points[:, :2])
            total += face.pressure * np.sign(facing) * ((grid >= low) & (grid <= high)).all(axis=1)
    found = {max(total.max(), 0), min(total.min(), 0)} - {0}
    if found and not bay.piece.body.solid:  # on a shell, the sign depends on how it was meshed
        found = {sign * max(map(abs, found)) for sign in (1, -1)}
    return sorted(map(float, found), reverse=True)


def _is_pushed(bay: Bay, analysis: Analysis) -> bool:
    """Whether a force acts across the plate, on it or on its stiffeners."""
    size, normal = np.array([bay.reading.length, bay.reading.width]), bay.layout.axes[2]
    reach = _TALLEST if bay.reading.stiffeners else bay.piece.t / 2 + 50
    for force in analysis.pushed:
        low, high = box_of(in_frame(bay.reading.frame, force.points))
        inside = (high[:2] > 0.03 * size).all() and (low[:2] < 0.97 * size).all()
        across = abs(force.direction @ bay.layout.model.placed(normal)) > 0.05
        if inside and across and low[2] < reach and high[2] > -reach:
            return True
    return False


def _bending_by_pressure(bay: Bay, pressure: float, outstand: bool) -> float:
    """An upper bound on bending stress from pressure: a strip across the widest sub-panel."""
    reading, spans = bay.reading, []
    for along, extent in (("x", reading.width), ("y", reading.length)):
        feet = sorted(foot for one in reading.stiffeners if one.along == along for foot in one.feet)
        spans.append(np.diff([0, *feet, extent]).max())
    span = min(2 * spans[0], spans[1]) if outstand else min(spans)
    return float(0.75 * pressure * (span / bay.piece.t) ** 2)


def _stiffener_bending(bay: Bay, nodes: _Nodes, tolerance: float, plate: float) -> float:
    """By how much the stress in the longitudinal stiffeners exceeds any in the plate."""
    at, on = nodes.points[:, 1] + 1j * nodes.points[:, 2], np.zeros(len(nodes.points), bool)
    lengthwise = (one for one in bay.reading.stiffeners if one.along == "x")
    for wall in (wall for one in lengthwise for wall in one.placed_walls(bay.piece.t)):
        shares = np.clip(((at - wall.start) / (wall.end - wall.start)).real, 0, 1)
        on |= abs(at - wall.start - shares * (wall.end - wall.start)) <= wall.t / 2 + tolerance
    on &= abs(nodes.points[:, 0] / bay.reading.length - 0.5) < 0.45
    return float(np.percentile(abs(nodes.stress[on, 0]), 98) - plate) if on.any() else 0.0


def _misses_a_patch(ys: Array, membrane: Array) -> bool:
    """Whether a large sigma_y peaks near a side, where the samples stop too far from the edge."""
    rows = membrane[..., 1].max(axis=0)
    at = ys[rows.argmax()]
    gap = ys[0] if at < 0.25 else 1 - ys[-1] if at > 0.75 else 0
    return bool(rows.max() > 0.5 * von_mises(membrane).max() and gap > _WIDEST_GAP)


def add_stresses(
    bay: Bay, outstand: bool, analysis: Analysis, factor: float, into: Stresses
) -> None:
    nodes, tolerance = _nodes_near(bay, analysis), analysis.tolerance
    clear = _clear_of_junctions(bay, nodes.points, analysis)
    shift = _shift(bay, nodes.points[clear], analysis)
    faces = _on_faces(bay, nodes.points - (0, 0, shift), tolerance)
    if shift and bay.reading.stiffeners:
        into.limits.append(
            f"In {analysis.name} this plate has an Offset, which changes the height of its "
            "stiffeners. Draw its face in the middle of the plate, and set the Offset to 0."
        )
    if not all((face & clear).any() for face in faces):
        middle = abs(nodes.points[:, 2]) <= tolerance
        near = abs(nodes.points[:, 2]) < (1 + 2 * max(analysis.offsets, default=0.0)) * bay.piece.t
        if bay.piece.body.solid or any(clear & ~middle & near):
            raise analysis.outdated(
                "this panel's faces have no nodes, as if its thickness differed"
            )
        faces = [middle, middle]
        into.limits.append(
            f"{analysis.name} has averaged the bending of its shells away; turn on the solver's "
            "Beam Shell Result Output 3D, and solve it again."
        )
    sampled = _sampled(bay, nodes, [face & clear for face in faces])
    if sampled is None:
        into.notes.append(f"The mesh of {analysis.name} is coarse here; refine it.")
        sampled = _sampled(bay, nodes, faces)
    if sampled is None:
        raise InputError(f"The mesh of {analysis.name} does not cover this panel; mesh all of it.")
    xs, ys, (top, bottom) = sampled[0], sampled[1], factor * sampled[2]
    fitted, pressures = fit(xs, ys, (top + bottom) / 2), _pressures(bay, analysis)
    # With a force across the plate, allow no bending for pressure: it could hide the force's.
    pressure = 0.0 if _is_pushed(bay, analysis) else factor * max(map(abs, pressures), default=0.0)
    bending = float(von_mises((top - bottom) / 2).max())
    if not pressure:
        plate = max(abs(value) for along, _ in fitted.direct for value in along) / factor
        bending = max(bending, factor * _stiffener_bending(bay, nodes, tolerance, plate))
    if bending > BENDING_LIMIT + _bending_by_pressure(bay, pressure, outstand):
        into.limits.append(
            f"In {analysis.name} it bends out of its plane with {bending:.0f} MPa, which no "
            "pressure on it accounts for; the check does not cover that."
        )
    if analysis.plastic:
        into.limits.append(
            f"{analysis.name} lets the steel yield; the rules need elastic stresses."
        )
    if fitted.misfit > GREATEST_MISFIT:
        into.notes.append(
            f"The stresses of {analysis.name} miss a linear distribution by {fitted.misfit:.0%}, "
            "so their envelope is taken."
        )
        if _misses_a_patch(ys, (top + bottom) / 2):
            into.limits.append(
                f"The mesh of {analysis.name} is too coarse for the load on this panel's edge; "
                "refine it there."
            )
    into.misfit = max(into.misfit or 0, fitted.misfit)
    cases = list(product(fitted.direct, pressures or [0.0]))
    for name, (direct, one) in zip(numbered(analysis.name, len(cases)), cases, strict=True):
        into.states.append(State(name, *direct, fitted.shear, factor * one))
