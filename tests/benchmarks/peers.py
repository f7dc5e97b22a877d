"""Times PlateCheck beside other programs, each of those on its coarsest mesh within 1 %."""

import sys
import tempfile
from functools import partial
from itertools import pairwise
from pathlib import Path

if not __package__:  # not when a document imports it
    sys.path.insert(0, str(Path(__file__).resolve().parents[2]))
    sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "support"))

import calculix_plates
import cufsm_rs
import numpy as np
from jobs import CRUSHED, RECTANGLE, SAGGING, median_seconds, signature_curve
from panels.shell import Shell
from structsolve import lb

from freecad_platecheck import check
from freecad_platecheck.engine.mechanics.panel.buckling import buckle
from freecad_platecheck.engine.mechanics.panel.stress_field import StressField
from freecad_platecheck.files.kinds import check_case, read_case

SQUARE = {"kind": "panel", "length": 1000, "width": 1000, "thickness": 10, "material": "S355"}
PANEL = read_case(SQUARE)[1].panel
LENGTHS = np.geomspace(10, 10000, 100)


def in_scratch_folder(solve, *arguments, **options):
    with tempfile.TemporaryDirectory() as folder:
        return solve(folder, *arguments, **options)


def our_middle(case):
    maps = check_case(case).maps
    w = maps.values("w")
    return w.max(), (maps.values("sigma_bx") + maps.values("sigma_mx"))[w.argmax()]


def our_shear_factor():
    return buckle(PANEL, StressField(1000, 1000, (0, 0), tau=1)).factor


def ritz_shear_factor(terms):
    plate = Shell(a=1000, b=1000, stack=[0], plyt=10, laminaprop=(210000, 0.3), m=terms, n=terms)
    plate.model, plate.Nxy = "plate_clpt_donnell", 10
    factors, _ = lb(plate.calc_kC(), plate.calc_kG(), silent=True, num_eigvalues=2)
    return abs(factors).min()


def strip_factors(strips):
    """The lipped channel of `signature_curve`, with so many strips in a flange."""
    line, radius = np.array([64 + 19.8j, 64, 0, 198j, 72 + 198j, 72 + 178.2j]), 3 + 1.96 / 2
    counts, points = np.ceil(strips * np.array([0.5, 1, 2, 1, 0.5])).astype(int), []
    for index, (start, end) in enumerate(pairwise(line)):
        heading = (end - start) / abs(end - start)
        first, last = start + radius * heading * (index > 0), end - radius * heading * (index < 4)
        points += list(np.linspace(first, last, counts[index] + 1))
        if index < 4:
            turn = (line[index + 2] - end) / abs(line[index + 2] - end)
            angles = np.pi / 2 * np.arange(1, strips) / strips
            points += list(last + radius * (heading * np.sin(angles) + turn * (1 - np.cos(angles))))
    model = cufsm_rs.Model(
        prop=[[1, 210000, 210000, 0.3, 0.3, 210000 / 2.6]],
        node=[[n, at.real, at.imag, 1, 1, 1, 1, 1] for n, at in enumerate(points, 1)],
        elem=[[n, n, n + 1, 1.96, 1] for n in range(1, len(points))],
    )
    return cufsm_rs.signature(model, LENGTHS).load_factors.ravel()[LENGTHS > 50]


def races():
    """Name, peer, aim, converged values, our job, and the peer's job with its meshes."""
    sag, strength = (
        partial(in_scratch_folder, f) for f in (calculix_plates.sag, calculix_plates.strength)
    )
    # Navier's series.
    yield (
        ("Linear rectangle, whole check", "CalculiX", 5, (4.0165, 48.70)),
        partial(our_middle, RECTANGLE),
        (partial(sag, (1000, 1500, 10), 0.01, large=False), range(4, 30, 2)),
    )
    # An independent Ritz solution.
    yield (
        ("Large deflection, P = 400", "CalculiX", 25, (10.479, 128.45)),
        partial(our_middle, SAGGING),
        (partial(sag, (1000, 1000, 5), 0.0525, large=True), range(4, 30, 2)),
    )
    # CalculiX, with 8 × 8 × 3 bricks in a quarter.
    yield (
        ("GMNIA, b/t = 100", "CalculiX", 3, 0.4230 * 355),
        lambda: 100 * check(CRUSHED | {"factors": {"k": 1}})["values"]["load_factor"],
        (lambda cells: strength(1000, 10, 355, 5, cells=cells, whole=True), range(4, 20, 2)),
    )
    # k = 9.3245, converged.
    yield (
        ("Shear buckling factor", "panels", 4, 9.3245 * 18.980),
        our_shear_factor,
        (ritz_shear_factor, range(5, 20)),
    )
    yield (
        ("Signature curve, 100 lengths", "cufsm-rs-py", 1, strip_factors(8)),
        lambda: signature_curve().factors[LENGTHS > 50],
        (strip_factors, range(1, 8)),
    )


def main():
    print(f"{'':30} {'ours':>8} {'error':>6}  {'peer':12} {'mesh':>4} {'time':>8} {'ratio':>6} aim")
    missed = False
    for (name, peer, aim, converged), ours, (theirs, meshes) in races():

        def error(found, converged=converged):
            return abs(np.divide(found, converged) - 1).max()

        mesh = next(mesh for mesh in meshes if error(theirs(mesh)) <= 0.01)
        own_error, own, other = error(ours()), *map(median_seconds, (ours, partial(theirs, mesh)))
        short = bool(other / own < aim or own_error > 0.01)
        missed |= short
        print(
            f"{name:30} {own:7.3f}s {own_error:6.1%}  {peer:12} {mesh:4} {other:7.3f}s "
            f"{other / own:6.1f} {aim:3} {'missed' * short}",
            flush=True,
        )
    return int(missed)


if __name__ == "__main__":
    sys.exit(main())
