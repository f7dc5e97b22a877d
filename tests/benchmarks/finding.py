"""Times finding the panels of a girder and of a deck, at 200 and at 2000 stiffened panels.

    OPENBLAS_NUM_THREADS=1 python3 tests/benchmarks/finding.py

The exit status is 1 if ten times the panels take more than twelve times as long.
"""

import sys
import time
from pathlib import Path

if not __package__:  # not when a document imports it
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    sys.path.append(str(Path(__file__).resolve().parents[1] / "support"))

from host import App, Part
from structures import deck, girder

from freecad_platecheck.geometry.structures.finder import find
from freecad_platecheck.geometry.structures.model import Model

MOST_GROWTH = 12
MODELS = {
    "girder": lambda count: girder([40 + 1500 * n for n in range(count + 1)], flat=1100),
    "deck": lambda count: deck(count // 10, 10),
}


def seconds(solids):
    shape, start = Part.Compound(solids), time.process_time()
    find(Model([shape], App.Placement()), ["Model"])
    return time.process_time() - start


def main():
    missed = False
    for name, solids in MODELS.items():
        few, many = sorted(seconds(solids(200)) for _ in range(3))[1], seconds(solids(2000))
        missed |= many > MOST_GROWTH * few
        print(f"{name}: 200 panels in {few:.2f} s, 2000 in {many:.1f} s, {many / few:.1f} times")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
