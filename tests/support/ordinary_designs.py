"""Seeded designs such as an engineer meets every day, all within the limits of their standards.

Each has the settings with which a new check starts.
"""

import random

_ACTIONS = {"G": "permanent", "Q": "imposed_B"}


def _steps(draw, least, most, step):
    return step * draw.randint(least // step, most // step)


def steel_plate(draw):
    """Hatches, floor plates and tank walls, some with a hole or a wheel."""
    b = _steps(draw, 500, 2000, 50)
    a = 50 * round(b * draw.uniform(1, 2.2) / 50)
    t = max(4, round(b / draw.uniform(60, 160)))
    supports = draw.choice(
        [
            [{"on": "outline", "type": "simple"}],
            [{"on": "outline", "type": "clamped"}],
            [{"on": "y_min"}, {"on": "y_max"}],
            [{"on": side, "type": "clamped"} for side in ("x_min", "x_max", "y_min")],
        ]
    )
    pressure = round(draw.uniform(20, 90) * (t / b) ** 2, 4)
    variable = draw.choice(
        [
            {"pressure": pressure},
            {"pressure": [pressure, 0], "from": [0, 0], "to": [0, b]},
            {"force": 40 * t**2, "over": {"rectangle": [100, 100], "origin": [a / 2, b / 2]}},
        ]
    )
    hole = {"circle": _steps(draw, 10, b // 8, 5), "centre": [0.28 * a, 0.4 * b]}
    return {
        "edition": "EN 2007",
        "outline": {"rectangle": [a, b]},
        "holes": [hole] if draw.random() < 0.3 else [],
        "thickness": t,
        "material": draw.choice(("S235", "S275", "S355")),
        "supports": supports,
        "loads": [{"case": "G", "self_weight": True}, {"case": "Q"} | variable],
        "actions": _ACTIONS,
        "limits": {"deflection": b / 100},
    }


def _girder_web(draw):
    h = _steps(draw, 600, 2600, 100)
    t = max(8, round(h / draw.uniform(70, 170)))
    flange = {"width": _steps(draw, 300, 600, 50), "thickness": _steps(draw, 25, 45, 5)}
    a, level = 100 * round(h * draw.uniform(1, 2.5) / 100), draw.uniform(100, 250)
    moment = level * h * (flange["width"] * flange["thickness"] + h * t / 6)
    loads = [{"M": round(moment, -5), "V": round(draw.uniform(15, 70) * h * t, -3)}]
    if draw.random() < 0.3:
        loads.append({"patch_force": 1200 * t**2, "bearing": 200, "at": a / 2})
    sections = ({"flat": [140, 14]}, {"angle": [120, 80, 10, 10]}, {"bulb": [160, 9]})
    stiffener = {"along": "x", "at": 0.78 * h, "section": draw.choice(sections)}
    stiffeners = [stiffener] if h > 1500 and draw.random() < 0.6 else []
    keys = {"length": a, "width": h, "thickness": t, "flange": flange}
    return keys | {"stiffeners": stiffeners, "loads": loads}


def _box_flange(draw):
    t, count = draw.choice((10, 12, 15, 20)), draw.randint(1, 4)
    spacing = 50 * round(t * draw.uniform(35, 60) / 50)
    section = draw.choice(
        [
            {"flat": [150, 15]},
            {"angle": [150, 90, 10, 10]},
            {"tee": [150, 120, 8, 10]},
            {"bulb": [200, 10]},
            {"trough": [200, 250, 125, 6]},
        ]
    )
    stiffeners = [{"along": "x", "at": spacing * (k + 1), "section": section} for k in range(count)]
    loads = [{"compression_x": _steps(draw, 60, 220, 10), "shear": _steps(draw, 0, 40, 10)}]
    keys = {"length": _steps(draw, 2000, 4000, 250), "width": spacing * (count + 1)}
    return keys | {"thickness": t, "stiffeners": stiffeners, "loads": loads}


def panel(draw):
    keys = draw.choice((_girder_web, _girder_web, _box_flange))(draw)
    return {"material": "S355", "method": "auto", "edition": "EN 2007"} | keys


def section(draw):
    """Lipped C and Z purlins and studs, plain channels and top hats."""
    t, h = draw.choice((1.2, 1.5, 1.8, 2.0, 2.5, 3.0)), _steps(draw, 100, 300, 10)
    b = min(_steps(draw, 45, 85, 5), 5 * int(9 * t))
    c = round(b * draw.uniform(0.25, 0.35))
    lines = {
        "C": [[b, c], [b, 0], [0, 0], [0, h], [b, h], [b, h - c]],
        "Z": [[-b, c], [-b, 0], [0, 0], [0, h], [b, h], [b, h - c]],
        "U": [[b / 1.5, 0], [0, 0], [0, h], [b / 1.5, h]],
        "hat": [[-25, 0], [0, 0], [0, h / 3], [b, h / 3], [b, 0], [b + 25, 0]],
    }
    shape = draw.choice(("C", "C", "Z", "U", "hat"))
    depth = h / 3 if shape == "hat" else h
    bending = {"M_y": round(draw.uniform(40, 150) * t * depth * (b + depth / 6), -3)}
    bending["V_z"] = round(bending["M_y"] / 1000)
    stud = {"N": round(draw.uniform(20, 80) * t * (h + 2 * b), -2)}
    forces = draw.choice((bending, bending, stud))
    length = _steps(draw, 2000, 6000, 500)
    bay = length / draw.choice((1, 2, 3))
    member = {"length": length, "length_z": bay, "length_T": bay, "diagram": "distributed"}
    return {
        "centre_line": lines[shape],
        "inner_radius": 1.5 * t,
        "thickness": t,
        "material": draw.choice(("S280GD", "S350GD", "S450GD")),
        "forces": [forces],
        "member": member,
    }


def sheeting(draw):
    """Roof and wall sheets of 30 to 135 mm, the deeper ones with a groove in the crest."""
    h = _steps(draw, 30, 135, 5)
    t = draw.choice([t for t in (0.59, 0.71, 0.84, 0.96, 1.21) if h / t < 165])
    trough, crest = _steps(draw, 30, 60, 5), _steps(draw, 60, 130, 5)
    half = [[0, 0], [trough / 2, 0], [trough / 2 + round(h * draw.uniform(0.25, 0.6)), h]]
    middle = half[-1][0] + crest / 2
    groove = [[middle - 12, h], [middle, h - 8], [middle + 12, h]] if crest > 95 else []
    line = [*half, *groove, *([2 * middle - y, z] for y, z in reversed(half))]
    return {
        "centre_line": line,
        "inner_radius": 3,
        "thickness": t,
        "material": draw.choice(("S280GD", "S320GD", "S350GD")),
        "spans": [100 * round(h * draw.uniform(35, 50) / 100)] * draw.randint(1, 3),
        "bearing": _steps(draw, 60, 160, 20),
        "loads": [
            {"case": "G", "pressure": 0.0003},
            {"case": "S", "pressure": _steps(draw, 5, 15, 1) / 1e4},
            {"case": "W", "pressure": -_steps(draw, 4, 10, 1) / 1e4},
        ],
        "actions": {"G": "permanent", "S": "snow", "W": "wind"},
        "limits": {"span_ratio": 200},
        "stiffness": "effective",
        "load_span": {"spans": []},
    }


def laminate(draw):
    """CLT floors over one or two spans or on four walls, some with a pipe or a stair opening."""
    boards = draw.choice(((40, 20, 40), (30, 20, 30, 20, 30), (40, 20, 40, 20, 40), (40,) * 5))
    span = 100 * round(sum(boards) * draw.uniform(22, 28) / 100)
    spans, width = draw.choice((1, 1, 2)), _steps(draw, 2400, 4000, 200)
    supports = [{"on": {"line": [[k * span, 0], [k * span, width]]}} for k in range(spans + 1)]
    if draw.random() < 0.3:
        supports += [{"on": "y_min"}, {"on": "y_max"}]
    pipe = {"circle": _steps(draw, 10, 80, 5), "centre": [0.3 * span, 0.35 * width]}
    opening = {"rectangle": [800, 600], "origin": [0.4 * span, 0.3 * width]}
    return {
        "outline": {"rectangle": [spans * span, width]},
        "holes": draw.choice(([], [], [pipe], [opening])),
        "layers": [
            {"thickness": t, "angle": 90 * (k % 2), "material": "C24"} for k, t in enumerate(boards)
        ],
        "layup": {"edge_glued": False},
        "bending_rule": "total",
        "supports": supports,
        "loads": [
            {"case": "G", "self_weight": True},
            {"case": "G", "pressure": _steps(draw, 5, 20, 5) / 1e4},
            {"case": "Q", "pressure": _steps(draw, 15, 30, 5) / 1e4},
        ],
        "actions": _ACTIONS,
    }


KINDS = {make.__name__: make for make in (steel_plate, panel, section, sheeting, laminate)}


def design(kind, seed):
    return {"kind": kind, "name": f"{kind} {seed}"} | KINDS[kind](random.Random(f"{kind} {seed}"))


def thickened(case, factor):
    if case["kind"] == "laminate":
        layers = [layer | {"thickness": factor * layer["thickness"]} for layer in case["layers"]]
        return case | {"layers": layers}
    return case | {"thickness": factor * case["thickness"]}
