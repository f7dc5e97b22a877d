"""Finds which equations the reference cases confirm, and stores that for the verification page.

An equation is confirmed by a case only if changing its result by 30 % breaks one of the case's
expected values. For each kind of evidence, the quickest cases that evaluate it are tried.
"""

import sys
import time
from collections import defaultdict
from multiprocessing import Pool
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
if not __package__:  # not when a document imports it
    sys.path[:0] = [str(ROOT), str(ROOT / "tests/support")]

from mutation import equations_in, notices  # noqa: E402
from references import EVIDENCE, reference_sets, store  # noqa: E402

Row = dict[str, Any]
Equation = tuple[str, str]

MOST_TRIED = 8  # cases for each equation and kind of evidence
MOST_SECONDS = 6  # that those may take together, unchanged


def _surveyed(row: Row) -> tuple[float, Row, set[Equation]]:
    start = time.process_time()
    equations = equations_in(row["case"])
    return time.process_time() - start, row, equations


def _worth_trying(timed: list[tuple[float, Row]]) -> list[Row]:
    """The quickest, and of those that expect the same keys from one source only two."""
    chosen, alike, seconds = list[Row](), defaultdict[Any, int](int), 0.0
    for cost, row in sorted(timed, key=lambda pair: pair[0]):
        keys = (row["source"], tuple(expected["path"] for expected in row["expect"]))
        alike[keys] += 1
        if alike[keys] <= 2 and len(chosen) < MOST_TRIED and seconds < MOST_SECONDS:
            chosen.append(row)
            seconds += cost
    return chosen


def _confirmed(equation: Equation, users: list[tuple[float, Row]]) -> Row:
    """With the strongest evidence that there is for it."""
    entry = {"clause": equation[0], "symbol": equation[1], "evidence": None, "case": None}
    for evidence in EVIDENCE:
        for row in _worth_trying([pair for pair in users if pair[1]["evidence"] == evidence]):
            if notices(row, equation):
                return entry | {"evidence": evidence, "case": row["id"]}
    return entry


def main() -> None:
    rows = [row for rows in reference_sets().values() for row in rows]
    users = defaultdict(list)
    with Pool() as pool:
        for cost, row, equations in pool.map(_surveyed, rows, chunksize=4):
            for equation in equations:
                users[equation].append((cost, row))
        store("confirmed_equations", pool.starmap(_confirmed, sorted(users.items()), chunksize=1))


if __name__ == "__main__":
    main()
