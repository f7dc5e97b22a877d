"""The stiffeners of a panel, from and to the plain data of a case."""

from typing import Any, get_args

from ...engine.errors import InputError
from ...engine.model.stiffener import LineSection, Side, Stiffener, Wall, WalledSection
from ..units import AREA, INERTIA, LENGTH
from .entry import Entry

SHAPES = {"flat": (2,), "angle": (3, 4), "tee": (3, 4), "bulb": (2,), "trough": (4,)}
"""How many dimensions each shape takes."""


def _wall(entry: Entry) -> Wall:
    *ends, t = entry.items(5)
    y_1, z_1, y_2, z_2 = (item.number(LENGTH) for item in ends)
    return Wall(complex(y_1, z_1), complex(y_2, z_2), t.positive(LENGTH))


def read_stiffener_section(entry: Entry) -> WalledSection | LineSection:
    if not entry:
        entry.expected("a section such as {flat = [120, 12]}")
    shape = entry.variant((*SHAPES, "walls", "I"), ("A", "I_t", "name"))
    if shape == "I":
        keys = entry.table("I", "A", "I_t")
        area, I_t = (
            keys["A"].within(0, dimension=AREA, default=0),
            keys["I_t"].within(0, dimension=INERTIA, default=0),
        )
        return LineSection(keys["I"].within(0, dimension=INERTIA), area, I_t)
    keys = entry.table(shape, "name")
    if shape == "walls":
        walls = tuple(map(_wall, keys[shape].items()))
        if not 0 < len(walls) <= 30:
            keys[shape].expected("1 to 30 walls, each [y1, z1, y2, z2, t]")
    else:
        sizes = [size.positive(LENGTH) for size in keys[shape].items(*SHAPES[shape])]
        sizes += sizes[-1:] * (max(SHAPES[shape]) - len(sizes))
        if sizes[0] <= max(sizes[-1], 20 if shape == "bulb" else 0):
            keys[shape].refuse("the height comes first, and must exceed the thickness")
        if shape in ("angle", "tee") and sizes[1] <= sizes[2]:
            keys[shape].refuse(
                "the flange's width comes second, and must exceed the web's thickness"
            )
    try:
        if shape == "walls":
            return WalledSection(walls, keys["name"].text("profile"))
        return getattr(WalledSection, shape)(*sizes)
    except InputError as error:
        entry.refuse(str(error))


def read_stiffener(entry: Entry) -> Stiffener:
    keys = entry.table("along", "at", "section", "side")
    along: Any = keys["along"].choice(("x", "y"))
    side: Side = keys["side"].choice(get_args(Side), "top")
    return Stiffener(
        along, keys["at"].number(LENGTH), read_stiffener_section(keys["section"]), side
    )


def section_data(section: WalledSection | LineSection) -> dict[str, Any]:
    if isinstance(section, LineSection):
        return {"I": section.inertia, "A": section.area, "I_t": section.I_t}
    rows = ((w.start.real, w.start.imag, w.end.real, w.end.imag, w.t) for w in section.walls)
    return {
        "name": section.name,
        "walls": [[round(value, 5) + 0.0 for value in row] for row in rows],
    }


def stiffener_data(one: Stiffener) -> dict[str, Any]:
    return {
        "along": one.along,
        "at": one.at,
        "side": one.side,
        "section": section_data(one.section),
    }
