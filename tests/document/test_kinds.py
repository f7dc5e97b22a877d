"""The names in the record of a kind lead somewhere."""

import host  # noqa: F401  (puts FreeCAD on the path)
import pytest

from freecad_platecheck.document.catalogue import CHECK_TYPES
from freecad_platecheck.document.tools.preferences import NATIONAL_CHOICES
from freecad_platecheck.engine.errors import InputError
from freecad_platecheck.files.kinds import KINDS
from freecad_platecheck.sizing.stock import Stock, made_of, stock_for


@pytest.mark.parametrize("tag", KINDS)
def test_the_records_of_a_kind_agree(tag):
    kind = CHECK_TYPES[tag]
    assert kind.label == KINDS[tag].title
    assert set(kind.preferences) <= {group.key for group in NATIONAL_CHOICES}
    assert ("Steel" in kind.preferences) == (KINDS[tag].steel_annex is not None)
    assert kind.own_supports is None or kind.own_supports.group in kind.groups
    assert (kind.own_thickness is None) == bool(stock_for(tag)[0].layup)


def test_an_unknown_kind_is_not_sized_as_a_plate():
    for among in (None, [8, 10]):
        with pytest.raises(InputError, match='Unknown kind "silo"'):
            stock_for("silo", among)
    with pytest.raises(InputError, match='Unknown kind "silo"'):
        made_of({"kind": "silo", "thickness": 8}, Stock(10))
