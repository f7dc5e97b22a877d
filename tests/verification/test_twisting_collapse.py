"""Panels whose stiffeners twist, against GMNIA in CalculiX 2.20.

The model is that of tests/support/panel_collapse.py, with the twist of 1/50 as the leading
imperfection, in `twist_waves` half-waves to a bay.
"""

import pytest
from references import stored

from freecad_platecheck import check


@pytest.mark.parametrize("row", stored("twisted_panels"), ids=lambda row: row["case"]["name"])
def test_the_resistance_lies_safely_below_collapse(row):
    def verdict(share):
        loads = [{"compression_x": share * row["collapse"]}]
        return check(row["case"] | {"loads": loads, "method": "effective_width"})["verdict"]

    assert (verdict(0.45), verdict(1)) == ("pass", "fail")
