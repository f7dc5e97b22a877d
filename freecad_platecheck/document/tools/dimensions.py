"""The numbers in a model that may be the thickness of a check."""

import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD as App

from .. import catalogue
from ..core.objects import sources_of

_LENGTHS = ("App::PropertyLength", "App::PropertyDistance")
_NUMBERS = ("App::PropertyFloat", "App::PropertyQuantity", "App::PropertyQuantityConstraint")
_DISTANCES = ("Distance", "DistanceX", "DistanceY")
_CELL = re.compile(r"[A-Z]{1,2}\d+")
_TYPED = re.compile(r"=?\s*-?[\d.,]+(e-?\d+)?\s*(mm|cm|m|in)?")


@dataclass(frozen=True)
class Dimension:
    """A property, a cell of a spreadsheet, or some constraints of a sketch, with their values."""

    obj: Any
    name: str
    values: tuple[float, ...]
    constraints: tuple[int, ...] = ()

    @property
    def label(self) -> str:
        return f"{self.obj.Label}.{self.name}"

    def scale(self, factor: float) -> None:
        """Set the dimension to its original value times `factor`, so that 1 restores it."""
        obj, values = self.obj, [round(value * factor, 9) for value in self.values]
        if self.constraints:
            for index, value in zip(self.constraints, values, strict=True):
                obj.setDatum(index, App.Units.Quantity(value, App.Units.Length))
        elif obj.isDerivedFrom("Spreadsheet::Sheet"):
            unit = " mm" if hasattr(obj.get(self.name), "Unit") else ""
            obj.set(self.name, f"{values[0]:.12g}{unit}")
        elif self.name == "Dir":
            obj.Dir = obj.Dir * (values[0] / obj.Dir.Length)
        else:
            setattr(obj, self.name, values[0])


def _is(value: float, thickness: float) -> bool:
    return math.isclose(abs(value), thickness, rel_tol=1e-4)


def _cells(sheet: Any, thickness: float) -> Iterator[Dimension]:
    for cell in filter(_CELL.fullmatch, sheet.PropertiesList):
        if _TYPED.fullmatch(sheet.getContents(cell)):
            value = getattr(sheet.get(cell), "Value", sheet.get(cell))
            if isinstance(value, int | float) and _is(value, thickness):
                yield Dimension(sheet, sheet.getAlias(cell) or cell, (value,))


def _constraints(sketch: Any, thickness: float, bound: set[str]) -> Iterator[Dimension]:
    found = {}
    for index, one in enumerate(sketch.Constraints):
        names = {f"Constraints[{index}]", f"Constraints.{one.Name}"}
        if (
            one.Type in _DISTANCES
            and one.Driving
            and _is(one.Value, thickness)
            and not names & bound
        ):
            found[index] = one.Value
            yield Dimension(sketch, one.Name or f"Constraint{index + 1}", (one.Value,), (index,))
    if len(found) > 1:  # as where each wall of an outline has its own
        yield Dimension(sketch, f"{len(found)} constraints", tuple(found.values()), tuple(found))


def _properties(obj: Any, thickness: float, bound: set[str]) -> Iterator[Dimension]:
    for name in obj.PropertiesList:
        kind = obj.getTypeIdOfProperty(name)
        fixed = {"ReadOnly", "Output"} & {*obj.getTypeOfProperty(name), *obj.getEditorMode(name)}
        if kind in (*_LENGTHS, *_NUMBERS) and name not in bound and not fixed:
            value = getattr(getattr(obj, name), "Value", getattr(obj, name))
            if _is(value, thickness):
                yield Dimension(obj, name, (value,))
    if obj.isDerivedFrom("Part::Extrusion"):
        has_own_length = obj.LengthFwd.Value or obj.LengthRev.Value
        if not has_own_length and _is(obj.Dir.Length, thickness):
            yield Dimension(obj, "Dir", (obj.Dir.Length,))


def makers_of(check: Any) -> list[Any]:
    """The objects that the shape of a check is made from."""
    leaves = [source.leaf for source in sources_of(check)]
    found = dict.fromkeys(obj for leaf in leaves for obj in (leaf, *leaf.OutListRecursive))
    return [obj for obj in found if not catalogue.type_of(obj)]


def dimensions_of(check: Any, thickness: float) -> list[Dimension]:
    """The dimensions that equal the thickness and have no expression. `Resizing` tries each."""
    found: list[Dimension] = []
    for obj in makers_of(check):
        bound = {path.lstrip(".") for path, _ in obj.ExpressionEngine}
        if obj.isDerivedFrom("Spreadsheet::Sheet"):
            found += _cells(obj, thickness)
        elif obj.isDerivedFrom("Sketcher::SketchObject"):
            found += _constraints(obj, thickness, bound)
        else:
            found += _properties(obj, thickness, bound)
    return found
