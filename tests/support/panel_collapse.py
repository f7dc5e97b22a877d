"""The collapse load of a stiffened panel in compression, by GMNIA in CalculiX.

The model is half a bay on each side of a rigid frame, so both directions of the bow are in it. Its
ends are planes of symmetry that move towards each other. The long edges are hinged and free to pull
in. The steel is ideally plastic, and the imperfections are those of EN 1993-1-5, C.5.
"""

import math
import os
import subprocess
import time
from itertools import pairwise

import numpy as np
from calculix import ShellMesh, node_set, steel, tables
from panel_shells import walls_of

ACCOMPANYING = 0.7  # C.5(5)
LEADING = {"global": (1, ACCOMPANYING), "local": (ACCOMPANYING, 1)}
_ELEMENTS_ACROSS = 5  # in the widest sub-panel
_STRAIN = 1.6  # the ends move until the mean strain is this many times that at yield


def _feet(case):
    lines = {0, case["width"]}
    for one in case["stiffeners"]:
        ends = (end for wall in walls_of(one["section"], case["thickness"]) for end in wall[:2])
        lines |= {one["at"] + y for y, z in ends if not z}
    return np.array(sorted(lines), float)


def _mesh(case, feet):
    """Returns the mesh, and the area of its cross-section."""
    a, t, size = case["length"], case["thickness"], np.diff(feet).max() / _ELEMENTS_ACROSS
    xs = np.linspace(-a / 2, a / 2, 2 * math.ceil(a / size / 2.4) + 1)
    parts = (np.linspace(p, q, math.ceil((q - p) / size - 1e-6) + 1)[1:] for p, q in pairwise(feet))
    mesh, area = ShellMesh(), case["width"] * t
    mesh.add_sheet("PLATE", lambda x, y: (x, y, 0), xs, np.concatenate([[0], *parts]), t)
    for number, one in enumerate(case["stiffeners"], 1):
        for index, (start, end, thickness) in enumerate(walls_of(one["section"], t), 1):

            def place(x, share, at=one["at"], start=start, end=end):
                y, z = np.add(start, share * np.subtract(end, start))
                return x, at + y, z

            shares = np.linspace(0, 1, 3 if start[1] != end[1] else 2)
            mesh.add_sheet(f"S{number}W{index}", place, xs, shares, thickness)
            area += thickness * math.dist(start, end)
    return mesh, area


def _imperfection(case, feet, leading):
    a, b, widths = case["length"], case["width"], np.diff(feet)
    bow, buckles = LEADING[leading]
    waves = 2 * round((a / (0.85 * widths.max()) - 1) / 2) + 1  # odd, for symmetry at mid-bay
    open_feet = [one["at"] for one in case["stiffeners"] if "trough" not in one["section"]]

    def moved(point):
        x, y, z = point
        along = math.sin(math.pi * x / a)
        w = bow * min(a, b) / 400 * along * math.sin(math.pi * y / b)
        if z == 0:
            n = min(np.searchsorted(feet, y, "right"), len(widths)) - 1
            across = (-1) ** n * math.sin(math.pi * (y - feet[n]) / widths[n])
            w += buckles * widths[n] / 200 * math.sin(waves * math.pi * x / a) * across
        twist = 0.0
        if open_feet:
            n = int(np.argmin(np.abs(np.subtract(open_feet, y))))
            twist = (-1) ** n * ACCOMPANYING / 50 * along * z
        return x, y + twist, z + w

    return moved


def _supports(mesh, case):
    a, b = case["length"], case["width"]
    held = {*mesh.where(y=0), *mesh.where(y=b), *mesh.where(x=0, z=0)}
    feet, ties = mesh.where(x=0, z=0), ""
    for node in sorted(set(mesh.where(x=0)) - set(feet)):  # the frame keeps stiffeners upright
        foot = min(feet, key=lambda one: np.linalg.norm(mesh.nodes[one] - mesh.nodes[node]))
        ties += f"*EQUATION\n2\n{node}, 2, 1, {foot}, 2, -1\n"
    sets = node_set("HELD", sorted(held)) + node_set("FIRST", mesh.where(x=-a / 2))
    sets += node_set("LAST", mesh.where(x=a / 2))
    holds = "*BOUNDARY\nHELD, 3, 3\nFIRST, 1, 1\nFIRST, 5, 6\nLAST, 5, 6\n"
    return sets + ties + holds + f"{feet[len(feet) // 2]}, 2, 2\n"


def collapse_stress(case, folder, leading="global"):
    """The greatest mean stress on plate and stiffeners, and whether the path went past it."""
    feet, f_y = _feet(case), case["material"]["f_y"]
    mesh, area = _mesh(case, feet)
    shortening = _STRAIN * f_y / 210000 * case["length"]
    step = (
        "*STEP, NLGEOM, INC=200\n*STATIC\n0.1, 1, 0.002, 0.05\n"
        f"*BOUNDARY\nLAST, 1, 1, {-shortening:.9g}\n"
        "*NODE PRINT, NSET=FIRST, TOTALS=ONLY\nRF\n*END STEP\n"
    )
    deck = mesh.text(_imperfection(case, feet, leading)) + steel(f_y=f_y) + _supports(mesh, case)
    forces = _forces_until_the_peak(deck + step, folder)
    return float(max(forces) / area), _has_fallen(forces)


def _has_fallen(forces):
    return bool(forces and forces[-1] < 0.997 * max(forces))


def _forces_until_the_peak(deck, folder):
    """CalculiX is stopped on the falling branch, which is slow and not needed."""
    printed = folder / "job.dat"
    printed.write_text("")
    (folder / "job.inp").write_text(deck)
    quiet = {"stdout": subprocess.DEVNULL, "env": os.environ | {"OMP_NUM_THREADS": "1"}}
    with subprocess.Popen(["ccx", "-i", "job"], cwd=folder, **quiet) as solver:
        while True:
            ended = solver.poll() is not None
            text = printed.read_text() if printed.exists() else ""
            totals = tables(text[: text.rfind("\n") + 1], "total force", "FIRST").values()
            forces = [abs(rows[0, 0]) for rows in totals if rows.size]
            if ended or _has_fallen(forces):
                solver.kill()
                return forces
            time.sleep(0.5)
