"""Digests that tell whether the inputs of a FEM analysis have changed under the same result."""

import hashlib
from typing import Any

import FreeCAD as App

from ...engine.arrays import Array
from ..shells import active_members, fem_type, is_suppressed

_NO_INPUTS = ("Visibility", "Scale", "NormalDirection", "Location", "BasePoint", "Label", "Label2")


def _digest(values: Any) -> str:
    return hashlib.sha256(repr(values).encode()).hexdigest()[:16]


def _value(obj: Any, name: str) -> Any:
    """A property's value. Numbers are rounded, because saving a document rounds them."""
    value = getattr(obj, name)
    if name == "References":
        return [(one.Name, element) for one, elements in value for element in elements]
    if isinstance(value, App.Vector):
        return [round(part, 5) + 0.0 for part in value]
    if isinstance(value, App.Units.Quantity | float):
        return f"{getattr(value, 'Value', value):.6g}"
    if isinstance(value, dict):
        return sorted(value.items())
    return value if isinstance(value, int | str) else None


def nonlinear_materials(analysis: Any) -> list[Any]:
    """The nonlinear materials that an analysis's materials link to, from FreeCAD 26.3 on."""
    linked = (getattr(obj, "Nonlinear", None) for obj in active_members(analysis))
    return [obj for obj in linked if isinstance(obj, App.DocumentObject) and not is_suppressed(obj)]


def _is_input(obj: Any) -> bool:
    """Whether it enters the digest. Suppressed constraints do, to match stored digests."""
    if obj.isDerivedFrom("Fem::Constraint"):
        return True
    describes = obj.isDerivedFrom("App::MaterialObject") or fem_type(obj).startswith("Fem::Element")
    return describes and not is_suppressed(obj)


def inputs_digest(analysis: Any) -> str:
    """A digest of the loads, supports, materials and thicknesses of an analysis."""
    inputs = [*filter(_is_input, analysis.Group), *nonlinear_materials(analysis)]
    return _digest(
        sorted(
            repr([(n, _value(obj, n)) for n in sorted(obj.PropertiesList) if n not in _NO_INPUTS])
            for obj in inputs
        )
    )


def pipeline_digest(pipeline: Any, *arrays: Array) -> str:
    """A digest of a pipeline's values, since solving again writes over the same pipeline."""
    contents = (hashlib.sha256(array.tobytes()).hexdigest() for array in arrays)
    return _digest([App.Version()[:2], pipeline.ID, *contents])


def result_digest(result: Any) -> str:
    """A digest of a result object. It includes the FreeCAD version, as properties differ by it."""
    return _digest([App.Version()[:2], result.ID, f"{sum(map(abs, result.NodeStressXX)):.5g}"])
