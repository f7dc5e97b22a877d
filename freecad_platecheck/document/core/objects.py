"""What all of PlateCheck's document objects share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import FreeCAD as App

from ...engine.errors import InputError
from ...engine.language import tr
from ...files.case_file import FORMAT
from ...geometry.parts import Area, Mark
from ...geometry.source import Source
from ...jobs.job import Remarks
from ..proxy import HIDDEN, OUTPUT, READ_ONLY, TAG, Proxy
from .fields import Field, assign
from .key_results import ensure_key_results

_RESULT_PROPERTIES = (
    ("String", "Verdict", "pass, fail, out_of_scope, error, or stale", READ_ONLY),
    ("Float", "Utilisation", "The greatest ratio; NaN unless it passes or fails", READ_ONLY),
    ("String", "Message", "Why there is no pass or fail", READ_ONLY),
    ("StringList", "NotChecked", "The ways to fail that were not checked", READ_ONLY),
    ("StringList", "Provisional", "Supplied loads and supports that await confirming", READ_ONLY),
    ("String", "Result", "The packed result", HIDDEN),
    ("String", "ResultKey", "A digest of the engine and the case that the result is of", HIDDEN),
    ("String", "Case", "The case as last read from the model", HIDDEN),
    ("Placement", "Frame", "Where the axes of the case lie", HIDDEN),
    ("Float", "Depth", "How far the model reaches along the frame's third axis", HIDDEN),
    ("FloatList", "Repeats", "The shifts along the first axis at which the map is drawn", HIDDEN),
)
FURTHER_SOURCES = {"FurtherSources": "App::PropertyLinkSubListGlobal"}
"""The link of a check whose model may be several objects."""


@dataclass(frozen=True)
class Reading:
    """A case as read from the model. `notes` become warnings of its result."""

    case: dict[str, Any]
    frame: Any
    notes: tuple[str, ...] = ()
    depth: float = 0.0
    repeats: tuple[float, ...] = (0.0,)
    remarks: Remarks = field(default_factory=Remarks)


@dataclass
class Claim:
    """What a check covers: the `whole` solids and faces, and the `areas` of the `others`."""

    whole: set[Mark] = field(default_factory=set)
    others: set[Mark] = field(default_factory=set)
    areas: list[Area] = field(default_factory=list)


@dataclass(frozen=True)
class OwnSupports:
    """Supports that are a group of the check's fields, and not objects of their own."""

    group: str
    title: str


@dataclass(frozen=True)
class OwnThickness:
    """A thickness that is typed into the check, in place of that of the model."""

    is_used: Callable[[Any], bool]
    values_for: Callable[[Any, dict[str, Any]], dict[str, Any]] = lambda check, case: {}
    """The fields, other than Thickness, that give a check the thickness of a case."""


@dataclass(frozen=True)
class ObjectType:
    """`tag` is stored in documents. `links` maps property names to their types."""

    tag: str
    label: str
    groups: Mapping[str, tuple[Field, ...]]
    links: Mapping[str, str] = field(default_factory=dict)

    @property
    def fields(self) -> tuple[Field, ...]:
        return tuple(item for group in self.groups.values() for item in group)

    def __getitem__(self, name: str) -> Field:
        return next(item for item in self.fields if item.name == name)

    def ensure_properties(self, obj: Any) -> None:
        """Add whichever are missing, so that older documents gain what is new."""
        for name, property_type in self.links.items():
            if name not in obj.PropertiesList:
                obj.addProperty(property_type, name, "Model")
        for group, items in self.groups.items():
            for item in items:
                item.ensure(obj, group)

    def create(self, document: Any, **values: Any) -> Any:
        obj = document.addObject("App::FeaturePython", self.tag.title().replace("_", ""))
        obj.addProperty("App::PropertyString", TAG, "Model", "", HIDDEN)
        obj.addProperty("App::PropertyInteger", "Format", "Model", "", HIDDEN)
        setattr(obj, TAG, self.tag)
        obj.Format, obj.Label = FORMAT, tr(self.label)
        self.ensure_properties(obj)
        obj.Proxy = Proxy()
        try:
            assign(obj, self.fields, **values)
        except InputError:
            document.removeObject(obj.Name)
            raise
        return obj

    def add_to(self, check: Any, links: str, **values: Any) -> Any:
        """Create one, and append it to a list of a check."""
        part = self.create(check.Document, **values)
        setattr(check, links, [*getattr(check, links), part])
        return part


@dataclass(frozen=True, kw_only=True)
class CheckType(ObjectType):
    """A kind of check. Its tag is the `kind` of its cases."""

    parts: Mapping[str, ObjectType] = field(default_factory=dict)
    """Its lists of supports and loads, by property name, with the type of object in each."""
    add: Callable[[Source, str], Any]
    """Makes a check with sensible defaults for a source and the element picked on it."""
    add_together: Callable[[Sequence[Source]], Any] | None = None
    """Likewise for several sources that make up one model, if the kind takes such."""
    read: Callable[[Any], Reading]
    recognise: Callable[[Source], list[dict[str, Any]]]
    """The cases in a source, with their geometry keys."""
    build: Callable[[Any, dict[str, Any]], Any]
    """Makes a model and its check from a case, in a document."""
    claim: Callable[[Any, dict[Mark, Any]], Claim]
    """What a check covers of the solids and faces of its sources."""
    key_values: tuple[str, ...]
    """The values of its result that become properties; see `key_results`."""
    preferences: tuple[str, ...]
    """The keys of the groups of preferences that a new check takes."""
    own_thickness: OwnThickness | None
    """None if the thickness comes from a layup."""
    own_supports: OwnSupports | None = None

    def ensure_properties(self, obj: Any) -> None:
        if "Source" not in obj.PropertiesList:
            obj.addProperty("App::PropertyLinkSubGlobal", "Source", "Model", "What is checked")
        for name in self.parts:
            if name not in obj.PropertiesList:
                obj.addProperty("App::PropertyLinkList", name, "Model")
        super().ensure_properties(obj)
        for kind, name, tip, mode in _RESULT_PROPERTIES:
            if name not in obj.PropertiesList:
                obj.addProperty(f"App::Property{kind}", name, "Result", tip, mode | OUTPUT)
        ensure_key_results(obj, self.key_values)

    def add_part(self, check: Any, links: str, **values: Any) -> Any:
        if links not in self.parts:
            raise InputError(f"{check.Label} has no {links.lower()} of its own.")
        return self.parts[links].add_to(check, links, **values)

    def add_usual_loads(self, check: Any, **variable: Any) -> None:
        weight = {"Kind": "self_weight", "Category": "permanent", "LoadCase": "G"}
        self.add_part(check, "Loads", **weight).Label = tr("Self-weight")
        self.add_part(check, "Loads", **variable).Label = tr("Variable load")

    def create_for(self, source: Source, *further: Source, **values: Any) -> Any:
        check = self.create(source.top.Document, **values)
        set_sources(check, source, *further)
        check.Label = tr("{name} check").format(name=source.label)
        return check


def set_sources(obj: Any, source: Source, *further: Source) -> None:
    if further or getattr(obj, "FurtherSources", None):
        obj.FurtherSources = [(one.top, one.path) for one in further]
    obj.Source = (source.top, [source.path] if source.path else [])


def source_of(check: Any) -> Source:
    if not check.Source:
        raise InputError("The checked object was deleted; undo that, or make a new check.")
    top, paths = check.Source
    return Source.picked(top, paths[0] if paths else "")[0]


def sources_of(check: Any) -> list[Source]:
    further = getattr(check, "FurtherSources", ())
    return [
        source_of(check),
        *(Source.picked(top, path)[0] for top, paths in further for path in paths),
    ]


def placement_data(placement: Any) -> list[float]:
    return [*placement.Base, *placement.Rotation.Q]


def placement_from(data: list[float]) -> Any:
    return App.Placement(App.Vector(*data[:3]), App.Rotation(*data[3:]))
