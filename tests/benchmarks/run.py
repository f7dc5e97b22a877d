"""Prints the median time of each job against its target.

    OPENBLAS_NUM_THREADS=1 python3 tests/benchmarks/run.py [WORD ...]

Words choose the jobs whose names hold them. The exit status is 1 if a job misses its target.
"""

import resource
import sys
from pathlib import Path

if not __package__:  # not when a document imports it
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))

from jobs import (
    CRUSHED,
    FLOOR,
    HOLES,
    RECTANGLE,
    SAGGING,
    SOFT,
    effective_section,
    median_seconds,
    panel_factor,
    signature_curve,
)

JOBS = {  # name: (case or function, target in seconds)
    "rectangle": (RECTANGLE, 0.02),
    "plate with three holes": (HOLES, 0.5),
    "large deflection, P = 400": (SAGGING, 0.2),
    "GMNIA, b/t = 100, with its calibration": (CRUSHED, 0.7),
    "CLT floor, two openings, 20 combinations": (FLOOR, 2.0),
    "thin Mindlin plate on soft edges": (SOFT, 2.0),
    "effective section in bending, iterated": (effective_section, 0.01),
    "buckling factor, unstiffened": (panel_factor(), 0.01),
    "buckling factor, five stiffeners": (panel_factor(400, 800, 1200, 1600, 2000), 0.2),
    "signature curve of 100 lengths": (signature_curve, 0.1),
}


def main(words):
    missed = False
    for name, (case, target) in JOBS.items():
        if all(word not in name for word in words) and words:
            continue
        median = median_seconds(case)
        missed |= median > target
        mark = "missed" if median > target else ""
        print(
            f"{name:40} {median * 1e3:7.1f} ms  target {target * 1e3:5.0f} ms  {mark}", flush=True
        )
        if case is FLOOR:  # the peak of the whole process; the jobs before it need far less
            peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1024
            missed |= peak > 500
            print(f"{'  its memory':40} {peak:7.0f} MB  target   500 MB  {'missed' * (peak > 500)}")
    return int(missed)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
