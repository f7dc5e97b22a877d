"""The thicknesses that FreeCAD FEM gives to faces."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from ..engine.errors import InputError
from .source import Source


def fem_type(obj: Any) -> str:
    """A FEM object's type, such as "Fem::ElementGeometry2D", also if it is written in Python."""
    return str(getattr(getattr(obj, "Proxy", None), "Type", obj.TypeId))


def is_suppressed(obj: Any) -> bool:
    """Whether the solver ignores it. FreeCAD 1.0 can suppress loads, and 1.1 also materials."""
    return bool(getattr(obj, "Suppressed", False))


def active_members(analysis: Any) -> list[Any]:
    return [obj for obj in analysis.Group if not is_suppressed(obj)]


def referenced_faces(obj: Any) -> Iterator[Any]:
    """The faces that a FEM object refers to, in global coordinates."""
    for owner, names in obj.References:
        for name in (names,) if isinstance(names, str) else names:
            try:
                yield from (Source(owner).element(name) if name else Source(owner).shape).Faces
            except InputError as error:
                raise InputError(f"{obj.Label} has lost its face; pick it again.") from error


def _mark(face: Any) -> tuple[float, ...]:
    return tuple(round(value + 0.0123, 1) for value in (*face.CenterOfMass, face.Area**0.5))


@dataclass(frozen=True)
class ShellThicknesses:
    own: dict[tuple[float, ...], float]
    general: float | None

    def __call__(self, face: Any) -> float | None:
        return self.own.get(_mark(face), self.general) if self.own else self.general


def shell_thicknesses(document: Any) -> ShellThicknesses:
    """The shell thicknesses of all analyses. Where they disagree, the least counts."""
    own: dict[tuple[float, ...], float] = {}
    general = []
    for obj in (obj for obj in document.Objects if obj.TypeId == "Fem::FeaturePython"):
        if fem_type(obj) != "Fem::ElementGeometry2D" or is_suppressed(obj):
            continue
        if (t := obj.Thickness.Value) > 0:
            if not obj.References:
                general.append(t)
            for mark in map(_mark, referenced_faces(obj)):
                own[mark] = min(t, own.get(mark, t))
    return ShellThicknesses(own, min(general, default=None))
