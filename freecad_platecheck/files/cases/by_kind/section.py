"""Cases of the kind `section`."""

from typing import get_args

from ....engine.model import section as model
from ...units import FORCE, LENGTH, MOMENT
from ..entry import Entry
from ..profile import PROFILE_KEYS, read_cold_formed
from ..steel import STEEL_FACTORS

_FORCES = {"N": FORCE, "M_y": MOMENT, "M_z": MOMENT, "V_z": FORCE, "V_y": FORCE, "F": FORCE}


def _forces(entry: Entry) -> tuple[model.Forces, ...]:
    found, items = [], entry.items()
    for number, item in enumerate(items, 1):
        keys = item.table("name", *_FORCES)
        name = keys["name"].text(f"design {number}" if len(items) > 1 else "design")
        sizes = {key: keys[key].number(dimension, 0.0) for key, dimension in _FORCES.items()}
        found.append(model.Forces(name, **sizes))
    return tuple(found)


def _member(entry: Entry) -> model.Member:
    lengths = ("length_y", "length_z", "length_T")
    keys = entry.table("length", *lengths, "curve", "diagram", "load_level")
    length = keys["length"].positive(LENGTH)
    about_y, about_z, torsional = (keys[key].positive(LENGTH, length) for key in lengths)
    return model.Member(
        length,
        about_y,
        about_z,
        torsional,
        keys["curve"].choice(get_args(model.BucklingCurve)) if keys["curve"] else None,
        keys["diagram"].choice(get_args(model.MomentDiagram), "uniform"),
        keys["load_level"].choice(get_args(model.LoadLevel), "flange"),
    )


def _bearing(entry: Entry) -> model.Bearing:
    if not isinstance(entry.value, dict):
        return model.Bearing(entry.positive(LENGTH))
    keys = entry.table("length", "end_distance", "opposed", "web_held")
    distance = keys["end_distance"].within(0, dimension=LENGTH, default=0.0)
    return model.Bearing(
        keys["length"].positive(LENGTH),
        distance,
        keys["opposed"].flag(False),
        keys["web_held"].flag(False),
    )


def read(entry: Entry) -> model.SectionCase:
    own = ("factors", "forces", "member", "bearing", "restrained", "critical_stress", "forming")
    keys = entry.table("format", "kind", "name", *own, "held_flange", "on_cleats", *PROFILE_KEYS)
    sheet = read_cold_formed(keys, keys["factors"].table(*STEEL_FACTORS), periodic=False)
    given = _forces(keys["forces"])
    forces = tuple(one for one in given if one != model.Forces(one.name))
    on_cleats = keys["on_cleats"].flag(False)
    if any(one.F for one in forces) and not keys["bearing"] and not on_cleats:
        keys["bearing"].expected("the length over which the force F acts")
    return model.SectionCase(
        keys["name"].text(""),
        sheet,
        forces,
        _member(keys["member"]) if keys["member"] else None,
        _bearing(keys["bearing"]) if keys["bearing"] else None,
        keys["restrained"].flag(False),
        keys["critical_stress"].choice(get_args(model.CriticalStress), "formula"),
        keys["forming"].choice(get_args(model.Forming), "pressed"),
        tuple(one.name for one in given if one not in forces),
        keys["held_flange"].choice(get_args(model.HeldFlange), "top"),
        on_cleats,
    )
