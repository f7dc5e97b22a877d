"""Pitches of sheeting, and short ways to check them."""

from freecad_platecheck.files.kinds import check_case

E, F_Y = 210000, 320


def mirrored(half):
    """A pitch from its left half, which ends on the axis of the rib."""
    return half + [[2 * half[-1][0] - y, z] for y, z in half[-2::-1]]


PLAIN = mirrored([[0, 0], [20, 0], [45, 60], [100, 60]])
GRISPE = mirrored([[0, 0], [12, 0], [17.091, 19], [22.942, 28], [35, 73], [82.5, 73], [97.5, 70]])
RIB = [[0, 0], [20, 0], [40, 80]]
OFF_CENTRE_TROUGH = [
    [0, 0],
    [5, 0],
    [10, 5],
    [15, 0],
    [60, 0],
    [80, 60],
    [160, 60],
    [180, 0],
    [190, 0],
]
SHAPES = {
    "plain": PLAIN,
    "grispe": GRISPE,
    "two grooves": mirrored([*RIB, [80, 80], [88, 74], [96, 80], [120, 80]]),
    "three grooves": mirrored([*RIB, [70, 80], [78, 74], [86, 80], [116, 80], [124, 74]]),
    "cut V groove": mirrored([[0, 6], [8, 0], [50, 0], [70, 80], [120, 80]]),
    "cut flat groove": mirrored([[0, 6], [5, 6], [11, 0], [50, 0], [70, 80], [120, 80]]),
    "raised stiffener": mirrored([*RIB, [80, 80], [88, 88], [94, 88]]),
    "re-entrant": mirrored([[0, 0], [68, 0], [56, 51], [75, 51]]),
    "fold in line with a groove": mirrored(
        [[0, 7], [7, 0], [33, 0], [67, 67], [77, 76], [95, 114], [103, 114]]
    ),
    "asymmetric": [[0, 0], [20, 0], [30, 60], [130, 60], [175, 0], [195, 0]],
    "two web folds": mirrored(
        [[0, 0], [20, 0], [26, 35], [33, 42], [41, 90], [48, 97], [54, 132], [110, 132]]
    ),
}
HOLES = {"pattern": "square", "diameter": 5, "spacing": 11.3}


def run(line=PLAIN, **keys):
    case = {"kind": "sheeting", "centre_line": line, "thickness": 0.8, "material": {"f_y": F_Y}}
    return check_case(case | {"load_span": {"spans": []}, "bearing": 100} | keys)


def loaded(pressure, spans=(3000,), line=PLAIN, **keys):
    return run(line, spans=list(spans), loads=[{"pressure": pressure}], **keys)


def by_id(result):
    assert not result.message
    return {check.id: check for check in result.checks}
