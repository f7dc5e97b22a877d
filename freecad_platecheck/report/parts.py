"""What the checked things are made of, and what they weigh."""

from collections.abc import Iterator
from dataclasses import dataclass

from ..engine.language import tr
from ..engine.model.laminate import LaminateCase
from ..engine.model.materials.steel import Steel
from ..engine.model.panel import PanelCase
from ..engine.model.section import SectionCase
from ..engine.model.shapes.region import Region
from ..engine.model.sheeting import SheetingCase
from ..engine.model.steel_plate import SteelPlateCase
from ..presentation.translated import cell_text
from .request import Subject

_METRE = 1000.0


@dataclass(frozen=True)
class Part:
    """`volume` is in mm³, and `density` in kg/m³."""

    name: str
    sizes: tuple[float, ...]
    volume: float
    material: str
    density: float | None

    @property
    def mass(self) -> float | None:
        return self.volume * self.density * 1e-9 if self.density else None


def _of_steel(name: str, sizes: tuple[float, ...], volume: float, steel: Steel) -> Part:
    return Part(name, sizes, volume, steel.name, steel.density)


def _plan_size(region: Region) -> tuple[float, float]:
    x0, y0, x1, y1 = region.outline.bounds
    return x1 - x0, y1 - y0


def steel_plate_parts(subject: Subject) -> Iterator[Part]:
    case: SteelPlateCase = subject.model
    region, t = case.plate.region, case.thickness
    yield _of_steel(tr("Plate"), (*_plan_size(region), t), region.area * t, case.material)


def laminate_parts(subject: Subject) -> Iterator[Part]:
    case: LaminateCase = subject.model
    region = case.plate.region
    for layer in case.layup.layers:
        t, material = layer.thickness, layer.material
        sizes = (*_plan_size(region), t)
        yield Part(tr("Layer"), sizes, region.area * t, material.name, material.density)


def panel_parts(subject: Subject) -> Iterator[Part]:
    """In a structure, flanges and transverse stiffeners have checks of their own."""
    case: PanelCase = subject.model
    own = subject.place.part
    panel = case.panel
    a, b, t, steel = panel.length, panel.width, panel.thickness, panel.material
    if own != "stiffener":
        yield _of_steel(tr("Plate"), (a, b, t), a * b * t, steel)
    for one in panel.running("y") if own == "stiffener" else panel.stiffeners:
        length = a if one.along == "x" else b
        name = tr("Stiffener, {section}").format(section=cell_text(one.section.name, "Section"))
        for _ in range(round(one.area / one.section.area) if one.section.area else 1):
            yield _of_steel(name, (length,), one.section.area * length, steel)
    for flange in () if own else case.flanges or ():
        yield _of_steel(tr("Flange"), (a, flange.width, flange.thickness), a * flange.area, steel)


def _flat_blank(
    name: str, case: SectionCase | SheetingCase, length: float, count: float = 1
) -> Part:
    """The flat sheet from which `count` profiles side by side are formed."""
    profile = case.sheet.drawn
    developed, t = count * sum(edge.length for edge in profile.path), min(profile.thicknesses)
    walls = zip(profile.chords, profile.thicknesses, strict=True)
    mean_t = sum(abs(chord) * own for chord, own in walls) / sum(map(abs, profile.chords))
    sizes = (length, round(developed, 1), t)
    return _of_steel(name, sizes, length * developed * mean_t, case.sheet.material)


def section_parts(subject: Subject) -> Iterator[Part]:
    case: SectionCase = subject.model
    if case.member:
        yield _flat_blank(tr("Section, flat blank"), case, case.member.length)
    else:
        yield _flat_blank(tr("Section, flat blank of 1 m"), case, _METRE)


def sheeting_parts(subject: Subject) -> Iterator[Part]:
    case: SheetingCase = subject.model
    first_y, _, last_y, _ = case.sheet.drawn.bounds
    name, length = tr("Sheet, flat blank of 1 m cover width"), sum(case.spans) or _METRE
    yield _flat_blank(name, case, length, count=_METRE / (last_y - first_y))
