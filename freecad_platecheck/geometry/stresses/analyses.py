"""The solved analyses of FreeCAD FEM in a document, and whether they fit its geometry."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import FreeCAD as App
import numpy as np
from scipy.spatial import cKDTree

from ...engine.arrays import Array
from ...engine.errors import InputError
from ...engine.model.shapes.curves import place
from ..frame import as_array, in_frame
from ..shells import active_members, fem_type, referenced_faces
from ..source import Source
from ..structures.boxes import Boxes, box_of
from ..structures.model import Model
from .results import last_stresses, static_results
from .solved_inputs import inputs_digest, nonlinear_materials

_WIDEST_FILLET = 45.0  # mm


@dataclass(frozen=True)
class Pressed:
    """A pressure on the flat face through `points`. On a solid, it acts against `outwards`."""

    points: Array
    outwards: Array
    pressure: float


@dataclass(frozen=True)
class Pushed:
    """A force. `points` are the vertices and the centre of what it acts on."""

    points: Array
    direction: Array


@dataclass(frozen=True)
class Analysis:
    """A solved analysis, in global coordinates and MPa, with tension positive.

    `stress` has the shape (node, 3, 3). `offsets` are those of its shells from their faces, as
    fractions of the thickness.
    """

    name: str
    nodes: Array
    stress: Array
    pressed: tuple[Pressed, ...]
    pushed: tuple[Pushed, ...]
    source: Source | None
    plastic: bool
    result_digest: str
    inputs_digest: str
    offsets: tuple[float, ...] = ()

    @cached_property
    def index(self) -> Boxes:
        return Boxes(np.stack([self.nodes] * 2, axis=1))

    @cached_property
    def tolerance(self) -> float:
        """The precision of the node coordinates, for which CalculiX writes six digits."""
        return 0.02 + 1e-5 * float(abs(self.nodes).max())

    def outdated(self, cause: str) -> InputError:
        return InputError(
            f"The result of {self.name} is older than the geometry: {cause}. "
            "Mesh and solve it again."
        )

    def require_fit(self, model: Model, shapes: list[Any]) -> None:
        """Refuse an outdated result: each vertex needs a node, and each node must be in steel."""
        vertices = as_array(vertex.Point for shape in shapes for vertex in shape.Vertexes)
        shell = max((piece.t for piece in model.pieces if not piece.body.solid), default=0.0)
        misses = cKDTree(self.nodes).query(vertices)[0]
        if misses.max() > 2 * self.tolerance + (0.75 + max(self.offsets, default=0.0)) * shell:
            raise self.outdated(f"it has no node at {place(vertices[misses.argmax()].round())}")
        own = self.nodes @ model.axes.T
        index, outside = Boxes(np.stack([own] * 2, axis=1)), np.ones(len(own), bool)
        odd = (face.sides.reshape(-1, 3) for _, faces in model.odd_faces() for face in faces)
        for box in (*model.index.boxes, *map(box_of, odd)):
            outside[index.meeting(box, _WIDEST_FILLET)] = False
        solids = [solid for shape in shapes for solid in shape.Solids]
        for node in self.nodes[outside][:: max(int(outside.sum()) // 10, 1)]:
            if not any(solid.isInside(App.Vector(*node), 1, True) for solid in solids):
                raise self.outdated(f"there is no steel at its node {place(node.round())}")


def _meshed(analysis: Any, results: list[Any]) -> Source | None:
    own = {getattr(result, "Mesh", None) for result in results}
    for mesh in active_members(analysis):
        if mesh.isDerivedFrom("Fem::FemMeshObject") and mesh not in own:
            for name in ("Part", "Shape"):
                if isinstance(shape := getattr(mesh, name, None), App.DocumentObject):
                    return Source(shape)
    return None


def _pressed(analysis: Any) -> Iterator[Pressed]:
    for load in active_members(analysis):
        if fem_type(load) == "Fem::ConstraintPressure":
            given = load.Pressure  # a plain number in FreeCAD 0.20
            pressure = float(given.getValueAs("MPa") if hasattr(given, "Unit") else given)
            for face in referenced_faces(load):
                if face.Surface.isPlanar(1e-4):
                    points = (
                        as_array(face.OuterWire.discretize(50)),
                        as_array(v.Point for v in face.Vertexes),
                    )
                    outwards = as_array([face.normalAt(*face.ParameterRange[::2])])[0]
                    yield Pressed(
                        np.concatenate(points), outwards, -pressure if load.Reversed else pressure
                    )


def _pushed(analysis: Any) -> Iterator[Pushed]:
    for load in active_members(analysis):
        if fem_type(load) == "Fem::ConstraintForce":
            for source, name in ((Source(o), n) for o, names in load.References for n in names):
                with suppress(InputError):  # a lost face: the result is then refused as too old
                    part = source.element(name)
                    points = (*(vertex.Point for vertex in part.Vertexes), part.BoundBox.Center)
                    direction = source.outer_placement.Rotation.multVec(load.DirectionVector)
                    yield Pushed(as_array(points), as_array([direction])[0])


def _lets_steel_yield(analysis: Any) -> bool:
    """Whether it is plastic. Up to FreeCAD 1.1 that is a choice; later a flag, on by default."""
    members = active_members(analysis)
    flags = [getattr(obj, "MaterialNonlinearity", None) for obj in members]
    inside = any(fem_type(obj) == "Fem::MaterialMechanicalNonlinear" for obj in members)
    return "nonlinear" in flags or (True in flags and bool(inside or nonlinear_materials(analysis)))


def _offsets(analysis: Any) -> tuple[float, ...]:
    shells = (obj for obj in active_members(analysis) if fem_type(obj) == "Fem::ElementGeometry2D")
    return tuple(sorted({abs(float(getattr(obj, "Offset", 0))) for obj in shells} - {0}))


def _read(analysis: Any, results: list[Any], source: Source | None) -> Analysis:
    stored = last_stresses(analysis, results)
    # A mesh ignores the containers that its shape stands in.
    outer = source.outer_placement if source else App.Placement()
    turn = np.array(outer.toMatrix().A).reshape(4, 4)[:3, :3]
    return Analysis(
        name=analysis.Label,
        nodes=in_frame(outer.inverse(), stored.nodes),
        stress=turn @ stored.stress @ turn.T,
        pressed=tuple(_pressed(analysis)),
        pushed=tuple(_pushed(analysis)),
        source=source,
        plastic=stored.yielded or _lets_steel_yield(analysis),
        result_digest=stored.digest,
        inputs_digest=inputs_digest(analysis),
        offsets=_offsets(analysis),
    )


def _fem_analyses(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if obj.TypeId.startswith("Fem::FemAnalysis")]


def has_results(document: Any) -> bool:
    return any(map(static_results, _fem_analyses(document)))


def solved_analyses(
    document: Any, concerns: Callable[[Source], bool]
) -> tuple[list[Analysis], list[str]]:
    """The last static result of each analysis whose shape `concerns` us, and notes on others."""
    found, notes = [], []
    for analysis in _fem_analyses(document):
        results = static_results(analysis)
        source = _meshed(analysis, results)
        if source and not concerns(source):
            continue
        if results:
            found.append(_read(analysis, results, source))
        else:
            notes.append(f"{analysis.Label} has no static result, and is left out.")
    if not found:
        raise InputError("The model has no solved static analysis; run CalculiX in FEM first.")
    return found, notes
