"""Judges the holes, notches, mitres and marks by which a solid differs from a plain extrusion."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.shapes.curves import Edge, place
from ..frame import AXES, as_array, edge_points, in_frame
from .folding import TOLERANCE

_MOST_LOST_AT_END, _MOST_LOST_TO_MARKS = 0.4, 0.02
"""As shares of the section's area."""
_DEEPEST_MARK = 0.35
"""As a share of the thickness."""
_SHORTEST_END_ZONE, _LONGEST_END_ZONE = 150.0, 600.0


def changes_at(parts: list[Any], cause: str = "a hole, notch, taper or curve") -> InputError:
    at = min(parts, key=lambda part: part.BoundBox.DiagonalLength).BoundBox.Center
    return InputError(
        f"its section changes along its length, at {place(tuple(at))} in the model ({cause}); "
        "select its sketch or a plain extrusion, and allow for the weakening separately"
    )


@dataclass(frozen=True)
class Cut:
    """A face that is neither parallel to the member nor a square end, in the member's frame."""

    face: Any
    triangles: Array
    low: float
    high: float

    @classmethod
    def of(cls, face: Any, frame: Any) -> "Cut":
        points, corners = face.copy().tessellate(0.01 * face.BoundBox.DiagonalLength)
        if not corners:
            raise changes_at([face])
        local = in_frame(frame, as_array(points))
        return cls(face, local[np.array(corners)], local[:, 2].min(), local[:, 2].max())


def _area_vectors(triangles: Array) -> Array:
    return np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]) / 2


def plain_level(cuts: list[Cut], start: float, end: float) -> float:
    """The position along the member in the middle of the longest length without a cut."""
    reached, stretches = start, []
    for low, high in [*sorted((cut.low, cut.high) for cut in cuts), (end, end)]:
        stretches.append((low - reached, (low + reached) / 2))
        reached = max(reached, high)
    length, middle = max(stretches)
    if length < 10 * TOLERANCE:
        raise changes_at([cut.face for cut in cuts])
    return middle


def _area_changes(cuts: list[Cut], level: float) -> Array:
    """The area that the section has lost compared with that at `level`, at many positions.

    By the divergence theorem, this is the projected area of the faces passed on the way there.
    """
    triangles = np.concatenate([cut.triangles for cut in cuts])
    low, middle, high = np.sort(triangles[:, :, 2], axis=1).T + np.array([[-1e-4], [0], [1e-4]])
    stops = np.unique(triangles[:, :, 2].round(2))
    places = np.r_[level, stops - TOLERANCE, stops + TOLERANCE]
    projected = _area_vectors(triangles)[:, 2]

    def passed(at: float) -> float:
        z = np.clip(at, low, high)
        rising = (z - low) ** 2 / ((middle - low) * (high - low))
        falling = (high - z) ** 2 / ((high - middle) * (high - low))
        return float(np.where(z < middle, rising, 1 - falling) @ projected)

    sums = np.array([passed(at) for at in places])
    return np.asarray(sums - sums[0])


def _is_mitre(cut: Cut, corners: Array) -> bool:
    """Whether the cut is a slanted plane with the whole member behind it."""
    vectors = _area_vectors(cut.triangles)
    normal = vectors.sum(axis=0) / np.linalg.norm(vectors, axis=1).sum()
    heights = (corners - cut.triangles[0, 0]) @ normal
    flat = np.linalg.norm(normal) > 1 - 1e-5
    return bool(flat and abs(normal[2]) > 0.3 and min(heights.max(), -heights.min()) < 0.5)


def _depth(cut: Cut, outline: list[Edge]) -> float:
    """The greatest distance of a cut from the faces of the plain sheet."""
    corners = cut.triangles[:, :, :2]
    middles = (corners + np.roll(corners, 1, axis=1)) / 2
    points = np.concatenate([corners, middles]).reshape(-1, 2)
    return float(np.min([edge.nearest(points)[1] for edge in outline], axis=0).max())


def left_out(
    body: Any, frame: Any, cuts: list[Cut], level: float, section: Any, outline: list[Edge]
) -> list[str]:
    """Notes on the cuts; raises an error if they weaken the member. `section` is the uncut one."""
    corners = in_frame(frame, as_array(vertex.Point for vertex in body.Vertexes))
    start = min(corners[:, 2].min(), *(cut.low for cut in cuts))
    end = max(corners[:, 2].max(), *(cut.high for cut in cuts))
    size = np.ptp(in_frame(frame, edge_points(section))[:, :2], axis=0).max()
    thickness = 2 * section.Area / section.Length
    zone = min(np.clip(2 * size, _SHORTEST_END_ZONE, _LONGEST_END_ZONE), (end - start) / 6)
    notes, at_ends, marks = {}, [], []
    for cut in cuts:
        reach = min(cut.high - start, end - cut.low)
        if reach <= 1.5 * thickness:
            notes["edges"] = "The rounding, chamfers or small steps at its ends are left out."
        elif reach <= min(3 * size, (end - start) / 3) and _is_mitre(cut, corners):
            notes["mitres"] = "Its slanted ends are taken as square, at its greatest length."
        elif reach <= zone:
            at_ends.append(cut)
        elif cut.high - cut.low <= size and _depth(cut, outline) <= _DEEPEST_MARK * thickness:
            marks.append(cut)
        else:
            raise changes_at([cut.face], "a hole, notch, step or taper away from its ends")
    if at_ends:
        # A solid that is inside out has its faces the other way round.
        share = (np.sign(body.Volume) * _area_changes(at_ends, level)).max() / section.Area
        if share > _MOST_LOST_AT_END:
            cause = f"holes or notches take {100 * share:.0f} % of the section near an end"
            raise changes_at([cut.face for cut in at_ends], cause)
        notes["ends"] = (
            "Holes, notches or attachments near its ends are left out. They take up to "
            f"{100 * share:.0f} % of the section; check the net section with the connections."
        )
    if marks:
        share = (np.sign(body.Volume) * _area_changes(marks, level)).max() / section.Area
        if share > _MOST_LOST_TO_MARKS:
            cause = f"recesses take {100 * share:.0f} % of the section"
            raise changes_at([cut.face for cut in marks], cause)
        notes["marks"] = (
            f"Shallow marks are left out. They take up to {100 * share:.1f} % of the section."
        )
    return list(notes.values())


def wires_at(body: Any, frame: Any, level: float) -> list[Any]:
    axis = frame.Rotation.multVec(AXES[2])
    return list(body.slice(axis, frame.Base.dot(axis) + level))
