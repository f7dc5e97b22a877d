"""Which objects of a document make up the model."""

from collections.abc import Iterator
from typing import Any

from ..engine.errors import InputError
from .history import successors
from .source import Source, is_folder


def _is_array(obj: Any) -> bool:
    return bool(getattr(obj, "ElementCount", 0)) and not obj.isDerivedFrom("Part::Feature")


def _is_container(obj: Any) -> bool:
    return _is_array(obj) or any(map(obj.isDerivedFrom, ("App::Part", "App::LinkGroup")))


def _has_shape(obj: Any) -> bool:
    target = obj.getLinkedObject(True)
    if target.isDerivedFrom("Part::Feature"):
        # A site without terrain would answer with the shapes of its buildings.
        empty_folder = is_folder(target) and target.Shape.isNull()
        return not (target.isDerivedFrom("Part::Datum") or empty_folder)
    return target is not obj and is_folder(target)


def _roots(document: Any) -> list[Any]:
    """The objects outside all parts, bodies and links. Folders neither move nor hide theirs."""
    held = {
        member
        for obj in document.Objects
        for member in (
            obj.Group
            if obj.hasExtension("App::GeoFeatureGroupExtension")
            else getattr(obj, "ElementList", ())
            if obj.getLinkedObject(True) is obj
            else ()
        )
    }
    return [obj for obj in document.Objects if obj not in held]


def _leaves(source: Source, shown: bool) -> Iterator[tuple[Source, Any, bool]]:
    """Each shape below a source, with its object and whether it is shown."""
    leaf = source.leaf
    target = leaf.getLinkedObject(True)
    if not _is_container(target):
        if _has_shape(leaf):
            yield source, leaf, shown
        return
    for name in leaf.getSubObjects():
        member = Source(source.top, source.path + name)
        if (child := source.top.getSubObject(member.path, retType=1)) is not None:
            # Arrays and link groups keep their members' visibility themselves.
            kept = target.isElementVisible(name[:-1])
            visible = child.Visibility if kept < 0 and not _is_array(target) else kept != 0
            yield from _leaves(member, shown and visible)


def _is_shown_again(tool: Any, cut: Any) -> bool:
    """Whether a cut's tool is shown while its base is hidden, which makes it a separate part."""
    is_tool = cut.TypeId == "Part::Cut" and cut.Tool is tool
    return bool(is_tool and tool.Visibility and cut.Base and not cut.Base.Visibility)


def _has_gone_into(obj: Any, present: set[Any]) -> bool:
    return any(
        not _is_shown_again(obj, user) and (user in present or _has_gone_into(user, present))
        for user in successors(obj)
    )


def _is_array_element(source: Source) -> bool:
    """Whether it is an element of a collapsed array, whose leaf is the repeated object."""
    return source.path[:-1].rpartition(".")[2].isdigit()


def finished_shapes(document: Any, only_shown: bool = False) -> list[Source]:
    """The objects that make up the model: not those that only serve to build another.

    Hidden ones count only without `only_shown`, and only if no other shape refers to them.
    """

    def counts(leaf: Any, shown: bool) -> bool:
        if shown or only_shown:
            return shown
        return not any(user.isDerivedFrom("Part::Feature") for user in leaf.InList)

    leaves = [one for root in _roots(document) for one in _leaves(Source(root), root.Visibility)]
    kept = [(source, leaf) for source, leaf, shown in leaves if counts(leaf, shown)]
    present = {leaf for source, leaf in kept if not _is_array_element(source)}

    def is_finished(source: Source, leaf: Any) -> bool:
        if source.path and _has_gone_into(source.top, present):
            return False
        return _is_array_element(source) or not _has_gone_into(leaf, present)

    return [source for source, leaf in kept if is_finished(source, leaf)]


def shown_with_faces(document: Any) -> Iterator[tuple[Source, Any]]:
    """All solids and faces that are shown, by object, with its shape in global coordinates."""
    for source in finished_shapes(document, only_shown=True):
        try:
            shape = source.shape
        except InputError:
            continue
        if shape.countElement("Face"):
            yield source, shape


def shown_meshes(document: Any) -> list[Any]:
    """The meshes that are shown. They look like solids, but have no faces to read."""

    def is_shown(obj: Any) -> bool:
        return obj is None or (obj.Visibility and is_shown(obj.getParentGeoFeatureGroup()))

    return [obj for obj in document.Objects if obj.isDerivedFrom("Mesh::Feature") and is_shown(obj)]
