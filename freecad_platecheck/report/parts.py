"""The parts list: what the checked things are made of, and what they weigh."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from ..engine.language import tr
from ..engine.model.laminate import LaminateCase
from ..engine.model.materials.steel import Steel
from ..engine.model.panel import PanelCase
from ..engine.model.section import SectionCase
from ..engine.model.sheeting import SheetingCase
from ..engine.model.steel_plate import SteelPlateCase
from ..presentation.display_units import DisplayUnits
from ..presentation.translated import cell_text
from .blocks import Block, Grid, Paragraph, Row
from .request import Subject
from .wording import plain, size_text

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


def _plate_parts(case: SteelPlateCase | LaminateCase) -> Iterator[Part]:
    region = case.plate.region
    x0, y0, x1, y1 = region.outline.bounds
    if isinstance(case, SteelPlateCase):
        t = case.thickness
        yield _of_steel(tr("Plate"), (x1 - x0, y1 - y0, t), region.area * t, case.material)
        return
    for layer in case.layup.layers:
        t, material = layer.thickness, layer.material
        sizes = (x1 - x0, y1 - y0, t)
        yield Part(tr("Layer"), sizes, region.area * t, material.name, material.density)


def _panel_parts(case: PanelCase, own: str) -> Iterator[Part]:
    """In a structure, flanges and transverse stiffeners have checks of their own."""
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


def _sheet_part(case: SectionCase | SheetingCase) -> Part:
    profile = case.sheet.drawn
    developed, t = sum(edge.length for edge in profile.path), min(profile.thicknesses)
    walls = zip(profile.chords, profile.thicknesses, strict=True)
    mean_t = sum(abs(chord) * own for chord, own in walls) / sum(map(abs, profile.chords))
    if isinstance(case, SectionCase):
        length = case.member.length if case.member else _METRE
        name = tr("Section, flat blank") if case.member else tr("Section, flat blank of 1 m")
    else:
        length, name = sum(case.spans) or _METRE, tr("Sheet, flat blank of 1 m cover width")
        developed *= _METRE / (profile.bounds[2] - profile.bounds[0])
    sizes = (length, round(developed, 1), t)
    return _of_steel(name, sizes, length * developed * mean_t, case.sheet.material)


def parts_of(subject: Subject) -> Counter[Part]:
    case = subject.model
    if isinstance(case, SteelPlateCase | LaminateCase):
        return Counter(_plate_parts(case))
    if isinstance(case, PanelCase):
        return Counter(_panel_parts(case, subject.place.part))
    return Counter([_sheet_part(case)] if isinstance(case, SectionCase | SheetingCase) else [])


def parts_blocks(subjects: Sequence[Subject], units: DisplayUnits) -> list[Block]:
    rows, masses = [], []
    for subject in subjects:
        for index, (part, count) in enumerate(parts_of(subject).items()):
            masses.append(part.mass and count * part.mass)
            texts = (subject.result.name * (not index), part.name, part.material)
            mass = units.number(masses[-1], "kg") if masses[-1] else "–"
            rows.append(Row((*map(plain, texts), size_text(part.sizes, units), str(count), mass)))
    if not rows:
        return []
    label = tr("Total") if all(masses) else tr("Total of the known masses")
    total = units.number(sum(filter(None, masses)), "kg")
    rows.append(Row((f"<b>{label}</b>", "", "", "", "", f"<b>{total}</b>"), "total"))
    mass_title = f"{tr('Mass')} [{units.convert('kg')[0]}]"
    head = (tr("Check"), tr("Part"), tr("Material"), tr("Size"), tr("Count"), mass_title)
    remark = tr(
        "Only what was checked is listed. Sizes are overall; masses are net of holes but not of "
        "perforations. A part that two checks share counts in both."
    )
    return [Grid(head, rows, (4, 5)), Paragraph(remark, small=True)]
