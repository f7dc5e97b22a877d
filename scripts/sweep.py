"""Checks seeded ordinary designs, and panels that CalculiX has taken to collapse.

    sweep.py [KIND or collapse ...]

Without arguments it runs all. It stores the figures for the verification page.
"""

import sys
from multiprocessing import Pool
from pathlib import Path
from typing import Any

from scipy.optimize import brentq

ROOT = Path(__file__).resolve().parents[1]
if not __package__:  # not when a document imports it
    sys.path[:0] = [str(ROOT), str(ROOT / "tests/support")]

from ordinary_designs import KINDS, design, thickened  # noqa: E402
from references import store, stored  # noqa: E402

from freecad_platecheck import check  # noqa: E402

Row = dict[str, Any]

DESIGNS = 100  # of each kind
THICKER = 1.01
JUMP = 0.08  # a smooth utilisation changes by 1 to 3 % with 1 % of thickness
METHODS = ("auto", "effective_width", "reduced_stress")


def _tried(kind: str, seed: int) -> Row:
    case = design(kind, seed)
    first, second = check(case), check(thickened(case, THICKER))
    judged = {first["verdict"], second["verdict"]} <= {"pass", "fail"}
    return {
        "name": case["name"],
        "verdict": first["verdict"],
        "why": first.get("message") or " ".join(first["limits"]),
        "change": second["utilisation"] / first["utilisation"] - 1 if judged else 0.0,
    }


def _ordinary(pool: Any, kind: str) -> Row:
    rows = pool.starmap(_tried, ((kind, seed) for seed in range(DESIGNS)), chunksize=2)
    for row in rows:
        if row["verdict"] not in ("pass", "fail") or abs(row["change"]) > JUMP:
            print(f"{row['name']}: {row['verdict']}, {row['change']:+.1%}. {row['why']}")
    verdicts, changes = ([row[key] for row in rows] for key in ("verdict", "change"))
    counts = {name: verdicts.count(name) for name in ("pass", "fail", "out_of_scope", "error")}
    continuity = {
        "jumps": sum(abs(change) > JUMP for change in changes),
        "least_change": round(min(changes), 4),
        "greatest_change": round(max(changes), 4),
    }
    return {"kind": kind} | counts | continuity


def resistance(case: Row, near: float) -> float:
    """The compression at which a panel stops passing, sought from 0.3 to 2 times `near`."""

    def excess(stress: float) -> float:
        result = check(case | {"loads": [{"compression_x": stress}]})
        return result["utilisation"] - 1 if result["verdict"] in ("pass", "fail") else 1.0

    if excess(0.3 * near) > 0:
        return 0.0
    return brentq(excess, 0.3 * near, 2 * near, rtol=2e-3)


def _against_collapse(row: Row) -> Row:
    case, collapse = row["case"], row["collapse"]
    return {"name": case["name"]} | {
        method: round(resistance(case | {"method": method}, collapse) / collapse, 3)
        for method in METHODS
    }


def main(chosen: list[str]) -> None:
    with Pool() as pool:
        ordinary = [_ordinary(pool, kind) for kind in KINDS if kind in chosen or not chosen]
        panels = stored("collapsed_panels") if "collapse" in chosen or not chosen else []
        ratios = pool.map(_against_collapse, panels, chunksize=1)
    print(*ordinary, *ratios, sep="\n")
    by_kind = {row["kind"]: row for row in (*stored("swept_designs"), *ordinary)}
    store("swept_designs", [by_kind[kind] for kind in KINDS if kind in by_kind])
    if ratios:
        store("swept_panels", ratios)


if __name__ == "__main__":
    main(sys.argv[1:])
