"""A panel without stress passes only if its structure has a load."""

import pytest
from host import Part, feature
from structures import girder

from freecad_platecheck import scripting


@pytest.mark.parametrize(("moment", "verdict"), [(1e8, "pass"), (0, "out_of_scope")])
def test_a_panel_beyond_the_loaded_part_of_a_girder(document, moment, verdict):
    model = feature(document, Part.Compound(girder([60, 2000, 4000, 6000, 7940])), "Girder")
    rows = [{"x": 0}, {"x": 5000}, {"x": 8000, "M": moment}]
    structure = scripting.find_panels(model, Stresses="table", Forces=rows)
    first = next(one for one in scripting.panels(structure) if one.Label == "Web, panel 1")
    assert not any(scripting.case(first)["loads"][0]["compression_x"])
    assert scripting.result(first)["verdict"] == verdict
