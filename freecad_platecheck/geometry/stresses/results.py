"""The stresses that an analysis has stored, in a result object or only in a pipeline."""

import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...engine.arrays import Array
from ...engine.errors import InputError
from ..frame import as_array
from .solved_inputs import pipeline_digest, result_digest
from .vtk_files import UNREADABLE, Grid, last_grid, names_a_grid, read_grid

_COMPONENTS = ("XX", "YY", "ZZ", "XY", "YZ", "XZ")  # in CalculiX's order
_TENSOR = [[0, 3, 5], [3, 1, 4], [5, 4, 2]]
_PLASTIC_STRAINS = ("PE", "Plastic Strain", "Equivalent Plastic Strain")
_MODES = ("EigenMode", "Buckling", "Frequency")


@dataclass(frozen=True)
class NodalStresses:
    """In the mesh's axes, mm and MPa: `stress` is (node, 3, 3)."""

    nodes: Array
    stress: Array
    yielded: bool
    digest: str


def _solver_of(pipeline: Any) -> Any:
    """The solver of a pipeline; None for the legacy one, whose pipeline copies a result object."""
    return next((obj for obj in pipeline.InList if pipeline in getattr(obj, "Results", ())), None)


def static_results(analysis: Any) -> list[Any]:
    """The results that are static. The stresses of a buckling or vibration mode have no scale."""
    kinds = {getattr(obj, "AnalysisType", "static") for obj in analysis.Group}
    if not kinds <= {"static", "thermomech"}:
        return []
    objects = [obj for obj in analysis.Group if obj.isDerivedFrom("Fem::FemResultObject")]
    filled = [obj for obj in objects if getattr(obj, "NodeNumbers", None)]
    linked = [result for obj in analysis.Group for result in getattr(obj, "Results", ())]
    pipelines = [
        obj
        for obj in dict.fromkeys([*analysis.Group, *linked])
        if obj.isDerivedFrom("Fem::FemPostPipeline")
        and (_solver_of(obj) or not (filled or any(mode in obj.Name for mode in _MODES)))
    ]
    return [obj for obj in filled if not getattr(obj, "Eigenmode", 0)] + pipelines


def _incomplete(analysis: Any) -> InputError:
    return InputError(f"The result of {analysis.Label} is incomplete; solve it again.")


def _from_object(analysis: Any, result: Any) -> NodalStresses:
    places = result.Mesh.FemMesh.Nodes if result.Mesh else {}
    numbers = result.NodeNumbers
    columns = [getattr(result, f"NodeStress{name}") for name in _COMPONENTS]
    if any(len(column) != len(numbers) for column in columns) or set(numbers) - places.keys():
        raise _incomplete(analysis)
    nodes, yielded = as_array(places[n] for n in numbers), any(getattr(result, "Peeq", ()))
    return NodalStresses(nodes, np.array(columns).T[:, _TENSOR], yielded, result_digest(result))


def _pipeline_stress(analysis: Any, grid: Grid) -> Array:
    """The stresses in MPa, like CalculiX's own array. Copies from a result object are in Pa."""
    for name in ("Stress", "STRESS"):
        if name in grid.arrays and grid.arrays[name].shape == (len(grid.points), 6):
            return grid.arrays[name]
    names = [f"Stress {name.lower()} component" for name in _COMPONENTS]
    if all(len(grid.arrays.get(name, ())) == len(grid.points) for name in names):
        return np.hstack([grid.arrays[name] for name in names]) / 1e6
    raise InputError(f"The result of {analysis.Label} has no stresses from CalculiX; run CalculiX.")


def _grid_of(pipeline: Any) -> Grid | None:
    """A pipeline's last grid. FreeCAD always stores frames, but a lone grid only once drawn."""
    archive = bytes(pipeline.dumpPropertyContent("Data", Compression=0))
    grid = last_grid(archive)
    # Without a grid to write, writeVTK crashes FreeCAD.
    if grid or not hasattr(pipeline, "writeVTK") or not names_a_grid(archive):
        return grid
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "result.vtu")
        pipeline.writeVTK(str(path))
        return read_grid(path.read_bytes()) if path.exists() else None


def _is_in_metres(analysis: Any, points: Array) -> bool:
    meshes = (obj.FemMesh for obj in analysis.Group if obj.isDerivedFrom("Fem::FemMeshObject"))
    size = 1000 * float(np.linalg.norm(np.ptp(points, axis=0)))
    return any(0.5 * size < mesh.BoundBox.DiagonalLength < 2 * size for mesh in meshes)


def _from_pipeline(analysis: Any, pipeline: Any) -> NodalStresses:
    try:
        grid = _grid_of(pipeline)
    except UNREADABLE as error:
        raise _incomplete(analysis) from error
    if grid is None:
        raise _incomplete(analysis)
    if grid.time_info in _MODES:
        raise InputError(f"The result of {analysis.Label} is not static; solve it again.")
    stress, nodes = _pipeline_stress(analysis, grid), grid.points
    moved = grid.arrays.get("Displacement", np.zeros_like(nodes))
    if getattr(_solver_of(pipeline), "DisplaceMesh", False):
        nodes = nodes - moved
    if _is_in_metres(analysis, nodes):
        nodes = 1000 * nodes
    yielded = any(grid.arrays[name].any() for name in _PLASTIC_STRAINS if name in grid.arrays)
    digest = pipeline_digest(pipeline, stress, moved)
    return NodalStresses(nodes, stress[:, _TENSOR], yielded, digest)


def last_stresses(analysis: Any, results: list[Any]) -> NodalStresses:
    """The stresses in the last of the analysis's `static_results`."""
    pipelines = [obj for obj in results if obj.isDerivedFrom("Fem::FemPostPipeline")]
    if pipelines and (len(pipelines) < len(results) or len(set(map(_solver_of, pipelines))) > 1):
        # A solver writes over its pipeline, so the order does not tell which is newer.
        raise InputError(f"{analysis.Label} has results of two solvers; delete the older result.")
    found = (_from_pipeline if pipelines else _from_object)(analysis, results[-1])
    if not np.isfinite(found.stress).all() or not found.stress.any():
        raise InputError(f"{analysis.Label} has no stress anywhere; check its loads, and solve it.")
    return found
