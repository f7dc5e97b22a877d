"""Which objects of a document were made from others."""

from typing import Any

import Part

from ..engine.errors import InputError
from .source import Source

_REFERRING = ("Support", "AttachmentSupport", "ExternalGeometry", "DirLink", "AxisLink")
_INGREDIENTS = ("Base", "Tool", "Shapes", "Links", "Source", "Sources", "Sections", "Faces")
"""The link properties by which a Part feature consumes a solid or a face."""
_BESIDE = ("Hosts", "Host", "Subtractions", "Group")
"""The link properties of scripted features whose targets remain separate parts."""
_CUTTING = ("Part::Cut", "Part::Common", "Part::MultiCommon")
_SAMPLES = 9


def _holds(value: Any, obj: Any) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds(one, obj) for one in value)
    return value is obj


def _links(user: Any, obj: Any) -> set[str]:
    names = (name for name in user.PropertiesList if "Link" in user.getTypeIdOfProperty(name))
    return {name for name in names if _holds(getattr(user, name), obj)}.difference(_REFERRING)


def _is_copy(user: Any) -> bool:
    scripted = type(getattr(user, "Proxy", None)).__name__
    return user.TypeId == "Part::Mirroring" or scripted in ("Clone", "Shape2DView")


def _stands_in_place_of(made: Any, shape: Any) -> bool:
    """Whether most vertices of `shape` lie in `made`, the shape that was made from it."""
    around = made.BoundBox
    around.enlarge(0.05 * shape.BoundBox.DiagonalLength)
    if not around.isInside(shape.BoundBox) or (shape.Solids and not made.Solids):
        return False
    corners = shape.Vertexes
    corners = corners[:: len(corners) // _SAMPLES + 1]
    try:
        inside = sum(corner.distToShape(made)[0] < 0.01 for corner in corners)
    except (Part.OCCError, RuntimeError):
        return False
    return bool(inside > len(corners) / 2)


def _takes_in(user: Any, obj: Any) -> bool:
    """Whether `user` consumes `obj`. Views, mirrors, clones and attachments only refer to it.

    A scripted feature may link to an object for any reason, so their shapes are compared.
    """
    if not user.isDerivedFrom("Part::Feature") or _is_copy(user):
        return False
    links, shape = _links(user, obj), Part.getShape(obj)
    if not links or shape.isNull() or not shape.countElement("Face"):
        return bool(links)
    if user.isDerivedFrom("Part::BodyBase") or user.TypeId == "PartDesign::Boolean":
        return True
    if user.Shape.isNull() or not user.Shape.countElement("Face"):
        return False
    if hasattr(user, "Proxy"):
        return not links.issubset(_BESIDE) and _stands_in_place_of(user.Shape, shape)
    return user.TypeId.startswith("Part::") and not links.isdisjoint(_INGREDIENTS)


def successors(obj: Any) -> list[Any]:
    """The objects that consume this one."""
    return [user for user in dict.fromkeys(obj.InList) if _takes_in(user, obj)]


def later_cut(obj: Any, owner: Any) -> Any:
    """The feature that has cut the object since `owner` was made, or None."""
    for user in successors(obj):
        if user.TypeId in _CUTTING and user.ID > owner.ID:
            if getattr(user, "Tool", None) is not obj:
                return user
        elif cut := later_cut(user, owner):
            return cut
    return None


def require_uncut(source: Source, owner: Any, remedy: str) -> None:
    """Refuse a source that has since been cut: its check would ignore the new opening."""
    cut = source.leaf.Document is owner.Document and later_cut(source.leaf, owner)
    if cut and source.shape.Faces:
        raise InputError(f"{source.label} has since been cut by {cut.Label}. {remedy}")


def after_cuts(source: Source, owner: Any) -> Source:
    while source.leaf.Document is owner.Document and (cut := later_cut(source.leaf, owner)):
        source = Source(cut)
    return source
