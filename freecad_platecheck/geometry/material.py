"""Finds the material that the model gives to an object."""

import re
from dataclasses import dataclass
from typing import Any

import FreeCAD as App

from ..engine.model.materials.steel import grade_named
from .shells import is_suppressed

_VALUES = {
    "E": ("YoungsModulus", "MPa"),
    "nu": ("PoissonRatio", ""),
    "f_y": ("YieldStrength", "MPa"),
    "density": ("Density", "kg/m^3"),
}


@dataclass(frozen=True)
class MaterialCard:
    """`values` has those of E, nu, f_y and density that the card gives."""

    name: str
    values: dict[str, float]

    @property
    def grade(self) -> str | None:
        return next(filter(None, map(grade_named, re.findall(r"S ?\d{3}[\w+]*", self.name))), None)


def _card(name: str, entries: dict[str, str]) -> MaterialCard:
    values = {}
    for key, (entry, unit) in _VALUES.items():
        try:
            quantity = App.Units.Quantity(str(entries.get(entry, "")))
            value = float(quantity.getValueAs(unit) if unit else quantity.Value)
        except (ValueError, App.Base.FreeCADError):
            continue
        if value > 1e-9:
            values[key] = round(value, 6)
    return MaterialCard(name, values)


def _is_card(obj: Any) -> bool:
    return isinstance(getattr(obj, "Material", None), dict) and obj.isDerivedFrom(
        "App::MaterialObject"
    )


def material_card(obj: Any) -> MaterialCard | None:
    """The object's own material (FreeCAD 1.0, or BIM), or else that of a FEM analysis."""
    obj = obj.getLinkedObject(True)
    own = getattr(obj, "ShapeMaterial", None)
    if own is not None and own.Name not in ("", "Default"):
        entries = {
            entry: own.getPhysicalValue(entry)
            for entry, _ in _VALUES.values()
            if own.hasPhysicalProperty(entry)
        }
        return _card(
            own.Name, {entry: str(value) for entry, value in entries.items() if value is not None}
        )
    holders = [
        other for other in obj.Document.Objects if _is_card(other) and not is_suppressed(other)
    ]
    assigned = [h for h in holders if h == getattr(obj, "Material", None)]
    assigned += [h for h in holders if any(ref[0] == obj for ref in getattr(h, "References", ()))]
    for_all = [h for h in holders if getattr(h, "References", None) == []]
    chosen = assigned or (for_all if len(for_all) == 1 else [])
    if not chosen:
        return None
    return _card(chosen[0].Material.get("Name") or chosen[0].Label, chosen[0].Material)
