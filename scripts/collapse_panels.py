"""Finds the collapse loads of seeded stiffened panels with CalculiX, in about an hour.

They do not depend on PlateCheck, so they are stored with the tests. A run continues the file.
"""

import random
import sys
import tempfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
COUNT = 32

_FLATS = ([70, 8], [80, 8], [100, 10], [120, 12], [150, 15], [180, 18], [200, 20])
_ANGLES = ([80, 40, 6, 6], [100, 50, 8, 8], [120, 80, 8, 8], [150, 90, 10, 10], [200, 100, 10, 10])
_TEES = ([80, 80, 9, 9], [100, 100, 6, 8], [120, 120, 7, 10], [150, 150, 7, 11])
_TROUGHS = ([100, 200, 100, 6], [150, 250, 125, 6], [200, 300, 150, 8])
_SECTIONS = {"flat": _FLATS, "angle": _ANGLES, "tee": _TEES, "trough": _TROUGHS}


def panel(number: int) -> dict[str, Any]:
    """Flanges and decks as they are built, with light to heavy stiffeners at even distances."""
    draw = random.Random(number)
    shape = ("flat", "angle", "flat", "tee", "flat", "trough", "angle", "flat")[number % 8]
    t, count = draw.choice((10, 12, 15, 20)), draw.choice((1, 2, 2, 3, 3, 4))
    section = draw.choice(_SECTIONS[shape])
    spacing = 50 * round(t * draw.uniform(28, 65) / 50)
    if shape == "trough":
        spacing, count = spacing + section[1] // 2, min(count, 2)
    width = spacing * (count + 1)
    return {
        "kind": "panel",
        "name": f"{count} × {shape} {number}",
        "length": 100 * round(min(max(width * draw.uniform(0.9, 2.4), 1800), 5000) / 100),
        "width": width,
        "thickness": t,
        "material": {"f_y": draw.choice((235, 355, 355, 460))},
        "stiffeners": [
            {"along": "x", "at": spacing * k, "section": {shape: section}}
            for k in range(1, count + 1)
        ],
    }


def main() -> None:
    sys.path.append(str(ROOT / "tests/support"))
    from panel_collapse import LEADING, collapse_stress
    from references import DATA, store, stored

    rows = stored("collapsed_panels") if (DATA / "collapsed_panels.json").exists() else []
    for case in map(panel, range(len(rows), COUNT)):
        with tempfile.TemporaryDirectory() as folder:
            runs = {leading: collapse_stress(case, Path(folder), leading) for leading in LEADING}
        stress, past_peak = min(runs.values())
        by_leading = {leading: round(run[0], 1) for leading, run in runs.items()}
        rows.append({"case": case, "collapse": round(stress, 1), "past_peak": past_peak})
        rows[-1]["by_leading_imperfection"] = by_leading
        store("collapsed_panels", rows)
        print(case["name"], by_leading, flush=True)


if __name__ == "__main__":
    main()
