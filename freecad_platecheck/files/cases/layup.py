"""Layers, their materials, and the options of a layup."""

import math
from typing import Any, get_args

from ...engine.model.materials.layup import (
    FURTHER_STRENGTHS,
    ISOTROPIC_STRENGTHS,
    ORTHOTROPIC_STRENGTHS,
    Basis,
    Layer,
    LayerMaterial,
    Layup,
)
from ..libraries import library
from ..units import ANGLE, DENSITY, LENGTH, STRESS
from .entry import Entry

MOST_LAYERS = 200
LAYUP_OPTIONS = ("coupled", "edge_glued", "k_33", "k_44", "k_55", "k_88", "offset", "board_width")

_COMMON = (
    *("base", "name", "density", "E_05", "category", "basis", "source", "confirmed"),
    *("E_z", *FURTHER_STRENGTHS),
)
_ISOTROPIC = ("E", "nu", "G", "f_y", *ISOTROPIC_STRENGTHS)
_ORTHOTROPIC = ("E_x", "E_y", "G_xy", "nu_xy", "G_xz", "G_yz", *ORTHOTROPIC_STRENGTHS)
_BY_MATRIX = ("d_11", "d_12", "d_22", "d_33", "G_xz", "G_yz", *ORTHOTROPIC_STRENGTHS)
MATERIAL_KEYS = tuple(dict.fromkeys((*_ORTHOTROPIC, *_ISOTROPIC, *_BY_MATRIX, *_COMMON)))


def material_table(entry: Entry) -> dict[str, Any]:
    """A material with all its own values: a name or a `base` is looked up in the library."""
    if not entry:
        entry.expected('a material such as "C24", or a table of its moduli')
    own = {} if entry.is_text else {k: e.value for k, e in entry.table(*MATERIAL_KEYS).items() if e}
    base = entry if entry.is_text else entry.peek("base")
    if not base:
        return own
    materials = library("materials")
    name = base.choice(materials)
    found = {"name": name} | materials[name]
    own.pop("base", None)
    if any(found.get(key) != value for key, value in own.items()) and "source" in found:
        found["source"] += ", with own values"
    return found | own


def _modulus(entry: Entry, default: float | None = None) -> float:
    return entry.within(0, 1e7, STRESS, default)


def _isotropic_moduli(keys: dict[str, Entry]) -> tuple[float, ...]:
    E, nu = keys["E"].positive(STRESS), keys["nu"].within(-0.999, 0.5, default=0.3)
    G = _modulus(keys["G"], E / (2 * (1 + nu)))
    return E, E, G, G, G, nu


def _orthotropic_moduli(keys: dict[str, Entry]) -> tuple[float, ...]:
    if "d_11" in keys:
        d_11, d_22, G_xy = (_modulus(keys[name]) for name in ("d_11", "d_22", "d_33"))
        d_12 = keys["d_12"].number(STRESS, 0.0)
        if d_12 and d_12**2 >= d_11 * d_22:
            keys["d_12"].refuse("must be less than the root of d_11 times d_22")
        k = 1 - d_12**2 / (d_11 * d_22) if d_12 else 1
        E_x, E_y, nu = d_11 * k, d_22 * k, d_12 / d_22 if d_12 else 0.0
    else:
        E_x, E_y, G_xy = (_modulus(keys[name]) for name in ("E_x", "E_y", "G_xy"))
        nu = keys["nu_xy"].number(default=0.0)
        if nu and E_y and nu**2 * E_y >= E_x:
            keys["nu_xy"].refuse("must be less than the root of E_x over E_y")
    return E_x, E_y, G_xy, _modulus(keys["G_xz"]), _modulus(keys["G_yz"]), nu


def read_layer_material(given: Entry) -> LayerMaterial:
    entry = Entry(material_table(given), given.where)
    isotropic = bool(entry.peek("E"))
    keys = entry.table(
        *_COMMON, *(_ISOTROPIC if isotropic else _BY_MATRIX if entry.peek("d_11") else _ORTHOTROPIC)
    )
    E_x, E_y, G_xy, G_xz, G_yz, nu = (_isotropic_moduli if isotropic else _orthotropic_moduli)(keys)
    names = ISOTROPIC_STRENGTHS if isotropic else ORTHOTROPIC_STRENGTHS
    strengths = {name: keys[name].within(0, 5000, STRESS) for name in names if keys[name]}
    strengths |= {n: keys[n].within(1e-3, 5000, STRESS) for n in FURTHER_STRENGTHS if keys[n]}
    E_05 = keys["E_05"].optional(STRESS)  # it is dropped below if it exceeds E_x
    yields = isotropic and bool(keys["f_y"])
    if yields:
        f_y = keys["f_y"].within(1e-3, 2000, STRESS)
        strengths = dict.fromkeys(names, f_y) | {"f_v": f_y / math.sqrt(3)} | strengths
    return LayerMaterial(
        keys["name"].text(""),
        E_x,
        E_y,
        G_xy,
        G_xz,
        G_yz,
        nu,
        isotropic,
        keys["density"].within(5, 25000, DENSITY) if keys["density"] else None,
        E_05 if E_05 and E_x >= E_05 else None,
        strengths,
        keys["category"].choice(library("categories"), "steel" if yields else "solid timber"),
        keys["basis"].choice(get_args(Basis), "any"),
        keys["source"].text("input"),
        keys["confirmed"].flag(True),
        keys["E_z"].optional(STRESS),
    )


def _layer(entry: Entry) -> Layer:
    keys = entry.table("thickness", "angle", "material")
    thickness = keys["thickness"].positive(LENGTH)
    return Layer(thickness, keys["angle"].number(ANGLE, 0.0), read_layer_material(keys["material"]))


def read_layup(layers: Entry, options: Entry) -> Layup:
    """`layers` may be the name of a library layup, whose options then are the defaults."""
    given = {key: entry.value for key, entry in options.table(*LAYUP_OPTIONS).items() if entry}
    if layers.is_text:
        layups = library("layups")
        stored = dict(layups[layers.choice(layups)])
        layers, given = Entry(stored.pop("layers", None), layers.where), stored | given
    keys = Entry(given, options.where).table(*LAYUP_OPTIONS)
    items = layers.items()
    if not 1 <= len(items) <= MOST_LAYERS:
        layers.expected(f"a list of 1 to {MOST_LAYERS} layers")
    k_33, k_88 = (keys[name].within(1e-3, 1, default=1.0) for name in ("k_33", "k_88"))
    # These two may exceed 1, to match the shear stiffness of another theory or of an approval.
    k_44, k_55 = (keys[name].within(1e-3, 5, default=1.0) for name in ("k_44", "k_55"))
    return Layup(
        tuple(_layer(Entry(item.value, f"Layer {number}")) for number, item in enumerate(items, 1)),
        keys["coupled"].flag(True),
        keys["edge_glued"].flag(True),
        k_33,
        k_44,
        k_55,
        k_88,
        keys["offset"].within(-5000, 5000, LENGTH, 0.0),
        keys["board_width"].within(20, 400, LENGTH, Layup.board_width),
    )
