"""A drawing is read whole, and at the size that its header says."""

import pytest
from host import App

from freecad_platecheck.document.tools import cad_files

CORNERS = [(0, 0), (1000, 0), (1000, 1500), (0, 1500)]
OUTLINE = [(0, "POLYLINE"), (8, 0), (66, 1), (70, 1)]
OUTLINE += [g for x, y in CORNERS for g in ((0, "VERTEX"), (8, 0), (10, x), (20, y), (30, 0))]
OUTLINE += [(0, "SEQEND"), (5, "B1"), (8, 0)]
HOLE = [(0, "CIRCLE"), (8, 0), (10, 500), (20, 750), (40, 400)]


@pytest.fixture
def opened(tmp_path):
    before = set(App.listDocuments())

    def open_drawing(entities, **header):
        groups = [(0, "SECTION"), (2, "HEADER")]
        groups += [g for name, value in header.items() for g in ((9, f"${name}"), (70, value))]
        groups += [(0, "ENDSEC"), (0, "SECTION"), (2, "ENTITIES"), *entities]
        groups += [(0, "ENDSEC"), (0, "EOF")]
        path, notes = tmp_path / "sheet.dxf", []
        path.write_text("".join(f"{code:3}\n{value}\n" for code, value in groups))
        return cad_files._open(path, notes).Objects[0].Shape, notes

    yield open_drawing
    for name in set(App.listDocuments()) - before:
        App.closeDocument(name)


@pytest.mark.parametrize("between", [[], [(0, "VIEWPORT"), (8, 0)]])
def test_the_entity_after_one_that_ends_in_zero_is_read(opened, between):
    assert len(opened(OUTLINE + between + HOLE, INSUNITS=4)[0].Edges) == 5


@pytest.mark.parametrize("system", [0, 1])
@pytest.mark.parametrize(("unit", "scale"), [(4, 1), (1, 25.4), (5, 10)])
def test_the_unit_of_the_header_counts(opened, system, unit, scale):
    shape, notes = opened(OUTLINE, MEASUREMENT=system, INSUNITS=unit)
    assert (shape.BoundBox.XLength, notes) == (pytest.approx(1000 * scale), [])


def test_an_imperial_drawing_without_a_unit_is_in_inches_and_says_so(opened):
    shape, (note,) = opened(OUTLINE, MEASUREMENT=0)
    assert shape.BoundBox.XLength == pytest.approx(25400)
    assert "read in inches" in note
