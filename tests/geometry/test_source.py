"""Objects as they stand in space, and what is picked on them."""

import pytest
from host import App, Part, V

from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.geometry.source import Source, global_placement


def square_sketch(document, construction=False):
    sketch = document.addObject("Sketcher::SketchObject", "Sketch")
    corners = [V(), V(100, 0), V(100, 100), V(0, 100)]
    for start, end in zip(corners, corners[1:] + corners[:1], strict=True):
        sketch.addGeometry(Part.LineSegment(start, end), construction)
    return sketch


def test_the_global_placement_is_that_of_all_the_parts_around(document):
    outer, inner = (document.addObject("App::Part", "Part") for _ in range(2))
    box = document.addObject("Part::Box", "Box")
    outer.addObject(inner)
    inner.addObject(box)
    outer.Placement = App.Placement(V(1, 0, 0), App.Rotation(V(0, 0, 1), 90))
    inner.Placement.Base, box.Placement.Base = V(10, 0, 0), V(100, 0, 5)
    assert tuple(global_placement(box).Base) == pytest.approx((1, 110, 5))


def test_a_sketch_of_construction_lines_is_refused_as_such(document):
    sketch = square_sketch(document, construction=True)
    document.recompute()
    with pytest.raises(InputError, match="Sketch has only construction lines"):
        _ = Source(sketch).shape


def test_a_face_of_a_sketch_is_found_where_it_is_shown(document):
    sketch, part = square_sketch(document), document.addObject("App::Part", "Part")
    part.addObject(sketch)
    sketch.Placement.Base, part.Placement.Base = V(0, 0, 7), V(1000, 0, 0)
    if hasattr(sketch, "MakeInternals"):  # from FreeCAD 1.0 on
        sketch.MakeInternals = True
        document.recompute()
        for source in (Source(sketch), Source(part, "Sketch.")):
            centre = source.element("InternalFace1").CenterOfMass
            assert tuple(centre) == pytest.approx((1050, 50, 7))
    document.recompute()
    with pytest.raises(InputError, match="Sketch has no InternalFace2"):
        Source(sketch).element("InternalFace2")
