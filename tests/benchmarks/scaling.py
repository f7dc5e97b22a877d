"""Prints time and memory at the usual size of a job, and at ten times that."""

import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

if not __package__:  # not when a document imports it
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from jobs import RECTANGLE, seconds


def holes(count):
    rows = round((count / 3) ** 0.5)
    columns = count // rows
    centres = [[200 + 400 * i, 200 + 400 * j] for i in range(columns) for j in range(rows)]
    return RECTANGLE | {
        "outline": {"rectangle": [400 * columns, 400 * rows]},
        "holes": [{"circle": 70, "centre": centre} for centre in centres],
        "thickness": 14,
    }


def stiffeners(count):
    flats = [
        {"along": "x", "at": 400 * n, "section": {"flat": [130, 14]}} for n in range(1, count + 1)
    ]
    sizes = {"length": 3000, "width": 400 * (count + 1), "thickness": 12, "material": "S355"}
    return {"kind": "panel", **sizes, "stiffeners": flats, "loads": [{"compression_x": 100}]}


def layers(count):
    stack = [
        {"thickness": 210 / count, "angle": 90 * (n % 2), "material": "C24"} for n in range(count)
    ]
    return {
        "kind": "laminate",
        "outline": {"rectangle": [5000, 3000]},
        "layers": stack,
        "supports": [{"on": "x_min"}, {"on": "x_max"}],
        "loads": [{"pressure": 0.002, "case": "G"}],
        "actions": {"G": "permanent"},
    }


def combinations(count):
    patch = {"force": 5000, "over": {"rectangle": [200, 200], "origin": [300, 500]}, "case": "Q"}
    return RECTANGLE | {
        "loads": [{"pressure": 0.005, "case": "G"}, patch],
        "combinations": [{"factors": {"G": 1.35, "Q": n / count}} for n in range(count)],
    }


def measured(case):
    seconds(RECTANGLE)
    return seconds(case), resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024


def main():
    for make, usual in ((holes, 3), (stiffeners, 5), (layers, 7), (combinations, 20)):
        for count in (usual, 10 * usual):
            with ProcessPoolExecutor(1) as fresh:
                time, memory = fresh.submit(measured, make(count)).result()
            print(f"{count:4} {make.__name__:14} {time:7.2f} s {memory:6.0f} MB", flush=True)


if __name__ == "__main__":
    main()
