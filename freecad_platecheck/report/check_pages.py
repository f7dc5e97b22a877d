"""The pages of one check."""

from collections.abc import Callable
from functools import partial

from ..engine.language import tr
from ..engine.result import Result, Table
from ..presentation.display_units import DisplayUnits
from ..presentation.reaction_tables import reaction_curves, reaction_tables
from ..presentation.summary import (
    AMBER,
    VERDICT_COLOURS,
    failure_modes_table,
    kind_title,
    reservations_of,
    standing_of,
)
from .blocks import Block, Heading, Paragraph
from .calculation import UNCONFIRMED, calculation_blocks, verifications_grid
from .choices import assumption_blocks
from .figures.colour_maps import map_figures
from .figures.diagrams import chart, diagram_figures
from .kinds import REPORT_KINDS
from .request import Options, Subject, section_titles
from .wording import plain, point_text, ratio_text, said, table_blocks, verdict_mark

_PROBE_UNITS = {"w": "mm", "m": "N·mm/mm", "v": "N/mm", "n": "N/mm", "sigma": "MPa", "tau": "MPa"}


def name_of(result: Result) -> str:
    return result.name or tr("Unnamed case")


def _verdict_box(result: Result, units: DisplayUnits) -> Paragraph:
    text, governing = verdict_mark(standing_of(result)) + ". ", result.governing
    if result.verdict in ("pass", "fail") and governing:
        text += tr("The greatest utilisation is {ratio}: {title} ({clause}).").format(
            ratio=f"<b>{ratio_text(governing.utilisation, units)}</b>",
            title=said(governing.title),
            clause=plain(tr(governing.clause)),
        )
    elif result.message:
        text += f"{tr('Nothing was verified.')}<br>{plain(tr(result.message))}"
    else:
        text += tr("This is not a pass; the numbers below verify nothing.")
    if result.limits and result.verdict == "fail":
        text += " " + tr("It is also outside the scope of some rules.")
    text += "".join(f"<br>–&nbsp;{said(limit)}" for limit in result.limits)
    text += "".join(f"<br><b>{plain(sentence)}</b>" for sentence in reservations_of(result))
    return Paragraph(text, colour=VERDICT_COLOURS[standing_of(result)])


def _outcome(result: Result, units: DisplayUnits) -> list[Block]:
    blocks: list[Block] = [_verdict_box(result, units)]
    if result.checks:
        blocks.append(verifications_grid(result, units))
    blocks += table_blocks(failure_modes_table(result), units)
    if result.warnings:
        warnings = "".join(f"<br>–&nbsp;{said(text)}" for text in result.warnings)
        blocks.append(Paragraph(f"<b>{tr('Warnings')}</b>{warnings}", colour=AMBER))
    if result.unconfirmed:
        text = tr("{mark} These rules are from memory; compare them with their source: {clauses}.")
        clauses = plain("; ".join(map(tr, result.unconfirmed)))
        blocks.append(Paragraph(text.format(mark=UNCONFIRMED, clauses=clauses), small=True))
    return blocks


def _probes(subject: Subject, units: DisplayUnits) -> list[Block]:
    blocks = []
    given = getattr(subject.model, "probes", ())
    for probe, values in zip(given, subject.result.probes, strict=False):
        layer = (
            probe.layer and tr("layer {number}").format(number=probe.layer) + f", {tr(probe.face)}"
        )
        where = (point_text(probe.at, units), probe.combination, layer)
        found = ((key, v, _PROBE_UNITS.get(key.split("_")[0], "")) for key, v in values.items())
        rows = tuple((key, v / units.convert(u)[1], units.convert(u)[0]) for key, v, u in found)
        title = tr("Probe at {place}").format(place=", ".join(filter(None, where)))
        blocks += table_blocks(Table(title, ("Quantity", "Value", "Unit"), rows), units)
    return blocks


def _reactions(result: Result, units: DisplayUnits) -> list[Block]:
    tables = reaction_tables(result.reactions, with_courses=False)
    blocks = [block for table in tables for block in table_blocks(table, units)]
    if blocks:
        sign = tr("A reaction is positive against the load; a negative one is uplift.")
        blocks.insert(0, Paragraph(plain(sign), small=True))
    return [*blocks, *(chart(curve, units, 80) for curve in reaction_curves(result.reactions))]


def _tables(subject: Subject, options: Options) -> list[Block]:
    result = subject.result
    told = REPORT_KINDS[result.kind].tables_in_inputs if "inputs" in options.sections else ()
    tables = (table for table in result.tables if table.title not in told)
    blocks = [block for table in tables for block in table_blocks(table, options.units)]
    return blocks + _probes(subject, options.units)


def check_blocks(subject: Subject, number: int, options: Options) -> list[Block]:
    result, units = subject.result, options.units
    parts = [(tr("Verdict"), _outcome(result, units))]
    if subject.model:
        makers: dict[str, Callable[[], list[Block]]] = {
            "inputs": partial(REPORT_KINDS[result.kind].inputs, subject, units),
            "assumptions": partial(assumption_blocks, subject, units),
            "reactions": partial(_reactions, result, units),
            "steps": partial(
                calculation_blocks, result, units, "assumptions" not in options.sections
            ),
            # The map of a structure's stiffener is a mere strip, which the front page shows.
            "maps": lambda: (
                [] if subject.place.part == "stiffener" else [*map_figures(result, units)]
            ),
            "curves": lambda: [*diagram_figures(result, units)],
            "tables": partial(_tables, subject, options),
        }
        titles = section_titles()
        parts += [(titles[key], make()) for key, make in makers.items() if key in options.sections]
    title = plain(name_of(result))
    if subject.model:
        title += f" ({plain(kind_title(result.kind))})"
    blocks: list[Block] = [Heading(1, title, str(number))]
    for index, (heading, content) in enumerate((part for part in parts if part[1]), 1):
        blocks += [Heading(2, heading, f"{number}.{index}"), *content]
    return blocks
