"""A layup, as an object of the document that several plates can share."""

from collections.abc import Mapping
from typing import Any

from ...engine.language import tr
from ...engine.model.materials.layup import Layup
from ...files.cases.entry import Entry
from ...files.cases.layup import material_table, read_layup
from ...files.libraries import library
from ..core.fields import Field, assign, choice, quantity, to_case
from ..core.objects import ObjectType
from ..proxy import TAG

LAYERS = Field(
    "Layers", "Layers", "From the top, each with all the values of its material", "data", []
)
_LEVELS = {"middle": 0.0, "top": -0.5, "bottom": 0.5}


def _reduction(name: str, what: str) -> Field:
    return Field(name, name, f"Reduces the stiffness in {what}", "number", 1.0, key=name)


_OFFSET = quantity(
    "Offset", "Shift down", "Of the reference plane, in which the supports act", 0, "mm"
)
LAYUP = ObjectType(
    "layup",
    "Layup",
    {
        "Layup": (
            Field(
                "Coupled",
                "Layers act together",
                "Glued, rather than lying loose on each other",
                "flag",
                True,
                key="coupled",
            ),
            Field(
                "EdgeGlued",
                "Board edges are glued",
                "Otherwise E_y is 0, and D_88 a quarter",
                "flag",
                True,
                key="edge_glued",
            ),
            quantity(
                "BoardWidth",
                "Board width",
                "Of the narrowest boards, or between their grooves; for the torsion of crossings",
                Layup.board_width,
                "mm",
                key="board_width",
                when=lambda obj: not obj.EdgeGlued,
            ),
            _reduction("k_33", "twisting"),
            _reduction("k_44", "transverse shear along x"),
            _reduction("k_55", "transverse shear along y"),
            _reduction("k_88", "in-plane shear"),
            choice(
                "OffsetFrom",
                "Reference",
                "The plane in which the supports act",
                {"middle": "Mid-plane", "top": "Top face", "bottom": "Bottom face"},
            ),
            _OFFSET,
            LAYERS,
        )
    },
)


def thickness_of(layup: Any) -> float:
    return sum(layer["thickness"] for layer in LAYERS.get(layup))


def layup_keys(layup: Any) -> dict[str, Any]:
    offset = _LEVELS[layup.OffsetFrom] * thickness_of(layup) + _OFFSET.get(layup)
    return {"layers": LAYERS.get(layup), "layup": to_case(layup, LAYUP.fields) | {"offset": offset}}


def set_layers(layup: Any, layers: Any, options: Mapping[str, Any] | None = None) -> None:
    """Set the layers from a case. Materials are copied in, so a document needs no library."""
    read = read_layup(Entry(layers, "layers"), Entry(options, "layup"))
    items = Entry(
        library("layups")[Entry(layers).choice(library("layups"))]["layers"]
        if isinstance(layers, str)
        else layers
    ).items()
    whole = [
        {
            "thickness": layer.thickness,
            "angle": layer.angle,
            "material": material_table(item.peek("material")),
        }
        for layer, item in zip(read.layers, items, strict=True)
    ]
    keyed = {item.name: getattr(read, item.key) for item in LAYUP.fields if item.key}
    assign(layup, LAYUP.fields, Layers=whole, OffsetFrom="middle", Offset=read.offset, **keyed)


def new_layup(document: Any, layers: Any, options: Mapping[str, Any] | None = None) -> Any:
    read_layup(Entry(layers, "layers"), Entry(options, "layup"))
    layup = LAYUP.create(document)
    set_layers(layup, layers, options)
    layup.Label = layers if isinstance(layers, str) else tr(f"Layup {thickness_of(layup):g}")
    return layup


def layups_in(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if getattr(obj, TAG, "") == LAYUP.tag]


def fitting_layup(document: Any, thickness: float | None) -> Any:
    """A layup of the document with this thickness, or else five equal layers of C24."""
    for layup in layups_in(document):
        if thickness is None or abs(thickness_of(layup) - thickness) < 0.5:
            return layup
    each = (thickness or 150) / 5
    layers = [{"thickness": each, "angle": 90 * (n % 2), "material": "C24"} for n in range(5)]
    return new_layup(document, layers, {"edge_glued": False})
