"""A stiffener that is added to a panel in the form, rather than read from its solids."""

from collections.abc import Sequence
from typing import Any

from ...engine.errors import InputError
from ...engine.model.stiffener import LineSection, Stiffener
from ...files.cases.stiffener import section_data
from ...geometry.source import Source
from ...geometry.structures.reader import read_stiffener_section
from ..core.fields import Field, choice, quantity, to_case, when
from ..core.objects import ObjectType

_SIZES = {
    "flat": ("Height", "WebThickness"),
    "angle": ("Height", "Width", "WebThickness", "FlangeThickness"),
    "tee": ("Height", "Width", "WebThickness", "FlangeThickness"),
    "bulb": ("Height", "WebThickness"),
    "trough": ("Height", "BaseWidth", "Width", "WebThickness"),
}
_SECTIONS = {name: name.capitalize() for name in _SIZES} | {
    "sketch": "From a sketch",
    "line": "By its inertia",
}
_SKETCH_PATH = Field("SketchPath", "Path", "Leads to the sketch within its container", "data", "")


def _size(name: str, label: str, tip: str, default: float) -> Field:
    shapes = (shape for shape, names in _SIZES.items() if name in names)
    return quantity(name, label, tip, default, "mm", when=when("Section", *shapes))


def _of_line(name: str, key: str, tip: str, default: float, unit: str) -> Field:
    return quantity(
        name, key, tip, default, unit, key=f"section.{key}", when=when("Section", "line")
    )


STIFFENER = ObjectType(
    "stiffener",
    "Stiffener",
    {
        "Stiffener": (
            choice(
                "Along",
                "Runs along",
                "The axes are drawn on the model",
                {"x": "x: longitudinal", "y": "y: transverse"},
                key="along",
            ),
            quantity("At", "At", "From the edge y min or x min; 0 for the middle", 0, "mm"),
            choice(
                "Side",
                "On",
                "The top is the face that the axes are drawn on",
                {"top": "The top face", "bottom": "The bottom face", "both": "Both faces"},
                key="side",
                when=when("Section", *_SIZES, "sketch"),
            ),
            choice("Section", "Section", "The shape of the stiffener's cross-section", _SECTIONS),
            _size("Height", "Height", "Overall, from the face of the plate", 120),
            _size("BaseWidth", "Base width", "Between the legs' middles, at the plate", 300),
            _size("Width", "Flange width", "The width of its wall farthest from the plate", 80),
            _size("WebThickness", "Thickness", "The thickness of the stiffener's web", 12),
            _size("FlangeThickness", "Flange thickness", "Of an angle or tee", 12),
            _of_line("Inertia", "I", "With the plate that acts with it", 1e6, "mm^4"),
            _of_line("Area", "A", "It carries stress over this area", 0, "mm^2"),
            _of_line(
                "TorsionConstant",
                "I_t",
                "Saint-Venant's constant, for its stiffness in torsion",
                0,
                "mm^4",
            ),
        ),
        "Model": (_SKETCH_PATH,),
    },
    {"References": "App::PropertyLinkListGlobal"},
)


def take_sketch(stiffener: Any, sources: Sequence[Source]) -> None:
    if len(set(sources)) != 1:
        raise InputError("Select the one sketch that shows the stiffener's section.")
    read_stiffener_section(sources[0])
    stiffener.References, stiffener.Section = [sources[0].top], "sketch"
    _SKETCH_PATH.set(stiffener, sources[0].path)


def _sketched(stiffener: Any) -> dict[str, Any]:
    if not stiffener.References:
        raise InputError(f"{stiffener.Label}: select its sketch, then press Use selection.")
    source = Source(stiffener.References[0], _SKETCH_PATH.get(stiffener))
    return section_data(read_stiffener_section(source))


def stiffener_entry(stiffener: Any, length: float, width: float) -> dict[str, Any]:
    entry, shape = to_case(stiffener, STIFFENER.fields), stiffener.Section
    entry["at"] = STIFFENER["At"].get(stiffener) or (width if entry["along"] == "x" else length) / 2
    if shape in _SIZES:
        entry["section"] = {shape: [STIFFENER[name].get(stiffener) for name in _SIZES[shape]]}
    elif shape == "sketch":
        entry["section"] = _sketched(stiffener)
    return entry


def line_values(stiffener: Stiffener, section: LineSection) -> dict[str, Any]:
    return {
        "Along": stiffener.along,
        "At": stiffener.at,
        "Section": "line",
        "Inertia": section.inertia,
        "Area": section.area,
        "TorsionConstant": section.I_t,
    }
