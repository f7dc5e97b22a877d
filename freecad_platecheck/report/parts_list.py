"""The parts list of a report."""

from collections import Counter
from collections.abc import Sequence

from ..engine.language import tr
from ..presentation.display_units import DisplayUnits
from .blocks import Block, Grid, Paragraph, Row
from .kinds import REPORT_KINDS
from .parts import Part
from .request import Subject
from .wording import plain, size_text


def parts_of(subject: Subject) -> Counter[Part]:
    return Counter(REPORT_KINDS[subject.result.kind].parts(subject) if subject.model else ())


def parts_blocks(subjects: Sequence[Subject], units: DisplayUnits) -> list[Block]:
    rows, masses = [], []
    for subject in subjects:
        for index, (part, count) in enumerate(parts_of(subject).items()):
            masses.append(part.mass and count * part.mass)
            texts = ("" if index else subject.result.name, part.name, part.material)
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
