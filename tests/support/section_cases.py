"""Cold-formed sections, and ways to check them and to read the result."""

from freecad_platecheck import check

STEEL = {"E": 210000, "nu": 0.3, "f_y": 350}
SX022 = [[64, 19.8], [64, 0], [0, 0], [0, 198], [72, 198], [72, 178.2]]
C = [[64, 20], [64, 0], [0, 0], [0, 198], [64, 198], [64, 178]]
Z = [[-60, 20], [-60, 0], [0, 0], [0, 198], [68, 198], [68, 178]]
U = [[48.5, 0], [0, 0], [0, 97], [48.5, 97]]
ANGLE = [[60, 0], [0, 0], [0, 60]]
HAT = [[-55, 0], [-30, 0], [-30, 80], [30, 80], [30, 0], [55, 0]]
SIGMA = [
    [62, 18],
    [62, 0],
    [0, 0],
    [0, 45],
    [16, 60],
    [16, 138],
    [0, 153],
    [0, 198],
    [62, 198],
    [62, 180],
]
DOUBLE = [[75, 25], [90, 25], [90, 0], [0, 0], [0, 200], [90, 200], [90, 175], [75, 175]]
GROOVED = [[64, 20], [64, 0], [0, 0], [0, 88], [10, 99], [0, 110], [0, 198], [64, 198], [64, 178]]
SHAPES = {
    "C": C,
    "Z": Z,
    "U": U,
    "angle": ANGLE,
    "hat": HAT,
    "sigma": SIGMA,
    "double": DOUBLE,
    "grooved": GROOVED,
}


def section(line, t=1.96, **keys):
    case = {"kind": "section", "centre_line": line, "thickness": t, "material": STEEL}
    return check(case | keys)


def steps(result, title, note=""):
    (chapter,) = (c for c in result["chapters"] if c["title"] == f"Effective section, {title}")
    return {s["symbol"]: s["value"] for s in chapter["steps"] if s["note"].startswith(note)}


def ratio(result, id):
    return next(one["utilisation"] for one in result["checks"] if one["id"] == id)
