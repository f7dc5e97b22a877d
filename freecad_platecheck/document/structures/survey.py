"""What was found in a structure, kept for all its checks until the model changes."""

import hashlib
from collections.abc import Callable
from functools import cached_property
from typing import Any, TypeVar

import FreeCAD as App
import Part

from ...engine.errors import InputError
from ...engine.progress import Progress, silent
from ...geometry.history import require_uncut
from ...geometry.shells import shell_thicknesses
from ...geometry.source import Source
from ...geometry.stresses.analyses import Analysis, solved_analyses
from ...geometry.stresses.fem import add_stresses
from ...geometry.stresses.forces import force_lines
from ...geometry.stresses.girder import Girder
from ...geometry.stresses.states import Stresses
from ...geometry.structures.finder import Finding, Found, find
from ...geometry.structures.junctions import Plate
from ...geometry.structures.model import Model
from ...geometry.structures.reader import model_of
from ..core.objects import placement_data, sources_of
from ..core.revisions import revision
from ..inputs import steel
from .structure import PLACE, STRUCTURE, require_same_inputs

_T = TypeVar("_T")
_AGAIN = "select the structure and press Find panels"


class Survey:
    def __init__(self, structure: Any, progress: Progress = silent) -> None:
        self.sources = sources_of(structure)
        self._inputs = _inputs(structure, self.sources)
        self.shapes = [source.shape for source in self.sources]
        model = model_of(self.sources, STRUCTURE["FaceThickness"].get(structure), progress)
        self.finding: Finding = find(model, [source.label for source in self.sources], progress)
        self.by_name = {found.name: found for found in self.finding.panels}
        self._revision = revision()
        self._known: dict[Any, Any] = {}

    def is_current(self, structure: Any) -> bool:
        if revision() == self._revision:
            return True
        sources = sources_of(structure)
        if sources != self.sources or _inputs(structure, sources) != self._inputs:
            return False
        if not all(map(_is_same, self.shapes, (source.shape for source in sources))):
            return False
        self._revision, self._known = revision(), {}
        return True

    def _once(self, key: Any, make: Callable[[], _T]) -> _T:
        """Cache a value, or its error, until the model changes."""
        if key not in self._known:
            try:
                self._known[key] = make()
            except InputError as error:
                self._known[key] = error
        if isinstance(known := self._known[key], InputError):
            raise InputError(str(known))
        return known

    @cached_property
    def pattern(self) -> str:
        """A digest of the panels' names, edges and axes. It does not depend on their sizes."""
        own = self.finding.model.own
        marks = [
            (one.name, one.edges, (one.bay.layout.axes @ own.T + 0.01).round().astype(int).tolist())
            for one in self.finding.panels
        ]
        return hashlib.sha256(repr(marks).encode()).hexdigest()[:16]

    def spot(self, found: Found) -> str:
        """Where a panel lies in the axes of the first object, and how it is held."""
        bay, model = found.bay, self.finding.model
        corners = [complex(*bay.box[::2]), complex(*bay.box[1::2])]
        points = bay.layout.points(corners, bay.layout.sign * bay.piece.middle) - model.origin
        rounded = (points @ model.own.T + 0.123).round().astype(int).ravel()
        return " ".join(map(str, [*rounded, *found.edges, found.stiffener is None]))

    @cached_property
    def _by_spot(self) -> dict[str, Found]:
        return {self.spot(found): found for found in self.finding.panels}

    def place_of(self, found: Found) -> dict[str, str]:
        return {"name": found.name, "pattern": self.pattern, "spot": self.spot(found)}

    def at(self, place: dict[str, str]) -> Found | None:
        if place.get("pattern") == self.pattern:
            return self.by_name.get(place.get("name", ""))
        return self._by_spot.get(place.get("spot", ""))

    def source_of(self, found: Found) -> Source:
        return self.sources[found.bay.piece.body.source]

    def model_steel(self, found: Found) -> tuple[Any, tuple[str, ...]]:
        source = self.source_of(found)
        return self._once(("steel", source), lambda: steel.model_steel(source))

    def girder(self, structure: Any) -> Girder:
        along = "XYZ".index(structure.Axis) if structure.Axis != "longest" else None
        return self._once(("girder", along), lambda: Girder(self.finding, along))

    def _thinned(self, structure: Any) -> dict[Plate, float]:
        shares: dict[Plate, float] = {}
        for check in structure.InList:
            typed = getattr(check, "Structure", None) == structure and check.Thickness.Value
            if typed and (found := self.at(PLACE.get(check))) and typed < found.bay.piece.t - 1e-3:
                plate = found.bay.layout.plate
                shares[plate] = min(shares.get(plate, 1), typed / found.bay.piece.t)
        return shares

    def thinned_beside(self, structure: Any, found: Found) -> dict[Plate, float]:
        """The other plates that a check takes as thinner, each with its least thickness ratio."""
        shares = self._once("thinned", lambda: self._thinned(structure))
        return {plate: share for plate, share in shares.items() if plate != found.bay.layout.plate}

    def _analyses(self, structure: Any) -> tuple[list[Analysis], list[str]]:
        around = Part.Compound(self.shapes).BoundBox
        analyses, notes = solved_analyses(
            structure.Document, lambda source: bool(source.shape.BoundBox.intersect(around))
        )
        for analysis in analyses:
            model: Model = self.finding.model
            geometry = ""
            shapes = [analysis.source.shape] if analysis.source else self.shapes
            if analysis.source and not (len(self.shapes) == 1 and _is_same(*shapes, *self.shapes)):
                model, whole = model_of([analysis.source]), Part.Compound(self.shapes)
                geometry = f" {whole.Volume:.4g} {whole.Area:.4g}"
            analysis.require_fit(model, shapes)
            require_same_inputs(structure, analysis, geometry)
        return analyses, notes

    def _from_fem(self, structure: Any, found: Found) -> Stresses:
        if not 0 < structure.Factor < 100:
            raise InputError(f"{structure.Label}: the factor must lie between 0 and 100.")
        analyses, notes = self._once("analyses", lambda: self._analyses(structure))
        into = Stresses(notes=list(notes))
        for analysis in analyses:
            add_stresses(found.bay, "free" in found.edges, analysis, structure.Factor, into)
        return into

    def known_misfit(self, structure: Any, found: Found) -> float | None:
        """The misfit of a panel's FEM stresses, or None if they have not been read."""
        return getattr(self._known.get(("fem", found.name, structure.Factor)), "misfit", None)

    def stresses(self, structure: Any, found: Found) -> Stresses:
        if structure.Stresses == "fem":
            key = ("fem", found.name, structure.Factor)
            return self._once(key, lambda: self._from_fem(structure, found))
        if structure.Stresses == "table":
            lines = self._once(
                structure.Forces, lambda: force_lines(STRUCTURE["Forces"].get(structure))
            )
            return self.girder(structure).stresses(
                found, lines, self.thinned_beside(structure, found)
            )
        return Stresses()


def _is_same(first: Any, second: Any) -> bool:
    """Whether two shapes are the same. Compounds are compared by parts, as FreeCAD remakes them."""
    if placement_data(first.Placement) != placement_data(second.Placement):
        return False
    if first.isPartner(second):
        return True
    if not first.ShapeType == second.ShapeType == "Compound":
        return False
    ours, theirs = first.childShapes(), second.childShapes()
    return len(ours) == len(theirs) and all(map(_is_same, ours, theirs))


def _inputs(structure: Any, sources: list[Source]) -> Any:
    for leaf in dict.fromkeys(source.leaf for source in sources):
        for obj in (leaf, *leaf.OutListRecursive):
            if "Invalid" in obj.State:
                raise InputError(f"{obj.Label} failed to recompute; mend it first.")
    for source in sources:
        require_uncut(source, structure, "Select the structure and press Find panels.")
    if not 0 < structure.FaceThickness.Value <= 150:
        raise InputError(f"{structure.Label}: faces must be between 0 and 150 mm thick.")
    return structure.FaceThickness.Value, shell_thicknesses(structure.Document)


_surveys: dict[tuple[str, str], Survey] = {}


def survey_of(structure: Any, progress: Progress = silent) -> Survey:
    key = (structure.Document.Name, structure.Name)
    for closed in [one for one in _surveys if one[0] not in App.listDocuments()]:
        del _surveys[closed]
    if key not in _surveys or not _surveys[key].is_current(structure):
        _surveys[key] = Survey(structure, progress)
    return _surveys[key]


def found_for(check: Any) -> tuple[Survey, Found, tuple[str, ...]]:
    """The panel of a check as the model has it now, and a note if others have come or gone."""
    if not check.Structure:
        raise InputError("Its structure was deleted; undo that, or find the panels again.")
    survey, place = survey_of(check.Structure), PLACE.get(check)
    if (found := survey.at(place)) is None:
        raise InputError(f"The model no longer has this panel, or holds it otherwise; {_AGAIN}.")
    changed = f"The model has other panels than were found, which go unchecked; {_AGAIN}."
    return survey, found, () if place["pattern"] == survey.pattern else (changed,)
