"""The inputs of cold-formed sections and of sheeting."""

from typing import Any

from ..engine.language import tr
from ..engine.model.cold_formed import ColdFormed
from ..engine.model.section import SectionCase
from ..engine.model.sheeting import SheetingCase, SheetLoad
from ..engine.result import Table
from ..presentation.display_units import DisplayUnits
from .blocks import Block
from .choices import case_name, loading_blocks, settings_blocks, steel_rows, words
from .figures.profiles import profile_figure, spans_figure
from .request import Subject
from .wording import amount, grid, listing, table_blocks, titled

_FORCES = {"N": "N", "M_y": "N·mm", "M_z": "N·mm", "V_z": "N", "V_y": "N", "F": "N"}


def _profile(sheet: ColdFormed, units: DisplayUnits) -> list[Block]:
    profile = sheet.drawn
    walls = zip(sheet.roles, profile.vertices, profile.vertices[1:], strict=False)
    rows: Any = tuple(
        (
            wall + 1,
            words(role),
            *(round(part, 2) for part in (*start, *end, abs(profile.chords[wall]))),
            profile.thicknesses[wall],
            round(profile.radii[wall + 1], 2),
        )
        for wall, (role, start, end) in enumerate(walls)
    )
    lengths = ("y_1", "z_1", "y_2", "z_2", tr("Length"), "t", "r_2")
    columns = (tr("Wall"), tr("Role"), *(f"{name} [mm]" for name in lengths))
    title = tr("Centre line, with the inner radius r_2 at the end of each wall")
    return [
        profile_figure(profile, units),
        *table_blocks(Table(title, columns, rows), units),
        *listing(tr("Material"), steel_rows(sheet.material, units)),
    ]


def section_inputs(subject: Subject, units: DisplayUnits) -> list[Block]:
    case: SectionCase = subject.model
    forces = Table(
        tr("Design forces: N compresses, and M_y compresses the top"),
        ("Name", *(f"{name} [{unit}]" for name, unit in _FORCES.items())),
        tuple((one.name, *(getattr(one, name) for name in _FORCES)) for one in case.forces),
    )
    return [
        *_profile(case.sheet, units),
        *table_blocks(forces, units),
        *settings_blocks(case, units),
    ]


def _sheet_load(load: SheetLoad, units: DisplayUnits) -> str:
    parts = [amount(load.pressure, "N/mm²", units)] if load.pressure else []
    if load.self_weight:
        parts.append(f"{tr('Self-weight')} × {units.number(load.self_weight)}")
    return " + ".join(parts) or "0"


def sheeting_inputs(subject: Subject, units: DisplayUnits) -> list[Block]:
    case: SheetingCase = subject.model
    loads = (
        (f"L{n}", case_name(one.case), _sheet_load(one, units))
        for n, one in enumerate(case.loads, 1)
    )
    return [
        *_profile(case.sheet, units),
        *([spans_figure(case.spans, units)] if case.spans else []),
        *titled(
            tr("Loads, positive downwards"), grid((tr("No."), tr("Load case"), tr("Value")), loads)
        ),
        *loading_blocks(subject, [load.case for load in case.loads], units),
        *settings_blocks(case, units),
    ]
