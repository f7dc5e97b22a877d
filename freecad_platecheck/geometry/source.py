"""An object of the model, as it stands in space inside its containers and links."""

from dataclasses import dataclass
from typing import Any

import FreeCAD as App
import Part

from ..engine.errors import InputError


def _is_all_construction(sketch: Any) -> bool:
    count = sketch.GeometryCount
    return bool(count) and all(map(sketch.getConstruction, range(count)))


def is_folder(obj: Any) -> bool:
    """Whether it is a group without its own placement, such as a folder, storey or site."""
    return bool(
        obj.hasExtension("App::GroupExtension")
        and not obj.hasExtension("App::GeoFeatureGroupExtension")
    )


def _shape_at(top: Any, path: str) -> Any:
    """The shape at a path. `Part.getShape` would repeat shapes in the folders of a Part."""
    target = top.getSubObject(path, retType=1).getLinkedObject(True)
    if not (target.isDerivedFrom("App::Part") and any(map(is_folder, target.OutListRecursive))):
        return Part.getShape(top, path)
    members = (obj for obj in target.Group if obj.Visibility and not is_folder(obj))
    shapes = (_shape_at(top, f"{path}{obj.Name}.") for obj in members)
    return Part.Compound([shape for shape in shapes if not shape.isNull()])


def outer_placement(obj: Any) -> Any:
    """The global placement of the part or body that holds an object."""
    parent = obj.getParentGeoFeatureGroup()
    return global_placement(parent) if parent else App.Placement()


def global_placement(obj: Any) -> Any:
    """An object's placement in global coordinates. FreeCAD's own method for it is deprecated."""
    return outer_placement(obj).multiply(obj.Placement)


@dataclass(frozen=True)
class Source:
    """`path` leads from `top` to the object, as in "Body.Sketch."."""

    top: Any
    path: str = ""

    @classmethod
    def picked(cls, top: Any, subname: str = "") -> tuple["Source", str]:
        """The source of a selection, and the name of the face, edge or vertex in it."""
        # FreeCAD 1.0 puts a mapped name, which starts with a semicolon, before the plain one.
        names = subname.split(";")[0].split(".")[:-1]
        element = subname.rpartition(".")[2]
        return cls(top, "".join(f"{name}." for name in names)), element

    @property
    def leaf(self) -> Any:
        leaf = self.top.getSubObject(self.path, retType=1) if self.path else self.top
        if leaf is None:
            raise InputError(
                f"{self.top.Label} no longer holds the checked shape; select it again."
            )
        return leaf

    @property
    def label(self) -> str:
        return str(self.leaf.Label)

    @property
    def name(self) -> str:
        """The object's label, preceded by that of the link that repeats it, if there is one."""
        linked = self.path and self.top.hasExtension("App::LinkBaseExtension")
        return f"{self.top.Label}, {self.label}" if linked else self.label

    def whole_body(self) -> "Source":
        """The PartDesign body, with all its later features, if this source is a feature of one."""
        if not self.leaf.isDerivedFrom("PartDesign::Feature"):
            return self
        if self.path:
            body, dot, _ = self.path[:-1].rpartition(".")
            return Source(self.top, body + dot)
        return Source(self.top.getParentGeoFeatureGroup() or self.top)

    @property
    def outer_placement(self) -> Any:
        return outer_placement(self.top)

    @property
    def shape(self) -> Any:
        """The shape in global coordinates."""
        leaf = self.leaf
        shape = _shape_at(self.top, self.path)
        if shape.isNull() or not shape.countElement("Vertex"):
            if leaf.isDerivedFrom("Sketcher::SketchObject") and _is_all_construction(leaf):
                raise InputError(
                    f"{leaf.Label} has only construction lines; make those of its outline "
                    "normal lines."
                )
            raise InputError(f"{leaf.Label} has no shape; select a solid, a face or a sketch.")
        shape.Placement = self.outer_placement.multiply(shape.Placement)
        return shape

    @property
    def placement(self) -> Any:
        """The object's own axes, without any scaling by a link."""
        matrix = self.top.getSubObject(self.path, retType=4)
        origin = matrix.multVec(App.Vector())
        x, y = (matrix.multVec(App.Vector(*axis)) - origin for axis in ((1, 0, 0), (0, 1, 0)))
        own = App.Placement(origin, App.Rotation(x, y, x.cross(y), "XYZ"))
        return self.outer_placement.multiply(own)

    def element(self, name: str) -> Any:
        """A face, edge or vertex in global coordinates; also the "InternalFace1" of a sketch."""
        try:
            if name.startswith(("InternalFace", "InternalEdge", "InternalVertex")):
                return self._internal_element(name)
            return self.shape.getElement(name)
        except (ValueError, IndexError, Part.OCCError, App.Base.FreeCADError) as error:
            raise InputError(f"{self.label} has no {name}.") from error

    def _internal_element(self, name: str) -> Any:
        """An element of the faces between a sketch's lines, which are not in its shape."""
        part = self.top.getSubObject(self.path + name)
        if part is None or part.isNull():
            raise ValueError(name)
        part.Placement = self.outer_placement.multiply(part.Placement)
        return part
