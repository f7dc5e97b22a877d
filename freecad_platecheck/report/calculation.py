"""The verifications of a result, and the steps that lead to them."""

from collections.abc import Iterable

from ..engine.language import tr
from ..engine.result import Chapter, Check, Result
from ..engine.steps import Step, rounded
from ..presentation.display_units import DisplayUnits
from ..presentation.result_html import symbols
from ..presentation.summary import verdict_within
from .blocks import Block, Grid, Heading, Row
from .wording import (
    amount,
    faint,
    grid,
    in_colour,
    plain,
    point_text,
    ratio_text,
    said,
    unbroken,
    verdict_mark,
)

UNCONFIRMED = "†"
NATIONAL_CHOICES = "National choices"
_SHARES = (27, 57, 16)
_NOISE = 1e-7  # a smaller ratio is rounding in the solver


def _formula(text: str, units: DisplayUnits) -> str:
    markup = symbols(text)
    if units.decimal_point == ",":
        markup = markup.replace(", ", "; ").replace(".", ",")
    return markup


def _step(step: Step, units: DisplayUnits) -> Row:
    symbol = symbols(step.symbol)
    lines = [f"{symbol} = {_formula(step.formula, units)}" if step.formula else symbol]
    if step.formula and step.formula not in step.inputs:
        numbers = f"= {_formula(step.substitution, units)}"
        if units.convert(step.unit)[1] != 1:  # the numbers are in N and mm, and so is their result
            numbers += f" = {_formula(rounded(step.value), units)}&nbsp;{plain(step.unit)}"
        brief = len(step.formula) + len(step.substitution) < 44
        lines = [f"{lines[0]} {numbers}"] if brief else [*lines, "&nbsp;" * 4 + numbers]
    if step.note:
        note = faint(said(step.note))
        lines = [note, *lines] if step.formula else [f"{symbol}&nbsp;&nbsp; {note}"]
    clause = plain(tr(step.clause)) + ("" if step.confirmed else f"&nbsp;{UNCONFIRMED}")
    return Row((faint(clause), "<br>".join(lines), amount(step.value, step.unit, units, 4)))


def steps_grid(steps: Iterable[Step], units: DisplayUnits, *last: Row) -> Grid:
    head = (tr("Reference"), tr("Calculation"), tr("Result"))
    return Grid(head, [*(_step(step, units) for step in steps), *last], (2,), _SHARES)


def _demand(check: Check) -> float:
    return 0.0 if check.utilisation < _NOISE else check.demand


def _where(check: Check, units: DisplayUnits) -> str:
    parts = [tr("Combination: {name}.").format(name=check.combination)] if check.combination else []
    if check.at:
        place = f"{point_text(check.at, units, 0)} {units.convert('mm')[0]}"
        if len(check.at) == 1:
            place = "x = " + units.text(round(check.at[0]), "mm")
        parts.append(tr("Worst at {place}.").format(place=place))
    return plain(" ".join(parts))


def _verification(check: Check, result: Result, units: DisplayUnits) -> Grid:
    verdict = verdict_within(result, check)
    demand, resistance = (units.number(v, check.unit) for v in (_demand(check), check.resistance))
    sign = "≤" if check.holds else "&gt;"
    comparison = f"{demand} / {resistance} = <b>{ratio_text(check.utilisation, units)}</b> {sign} 1"
    cells = (plain(tr(check.clause)), f"{tr('Utilisation')} = {comparison}", verdict_mark(verdict))
    table = steps_grid(check.steps, units, Row(cells, "total"))
    where = [Row((f"<i>{text}</i>",), "title") for text in [_where(check, units)] if text]
    return Grid(table.head, [*where, *table.rows], table.right, table.shares)


def verifications_grid(result: Result, units: DisplayUnits) -> Grid:
    def row(check: Check) -> list[str]:
        title, verdict = said(check.title), verdict_within(result, check)
        return [
            f"<b>{title}</b>" if check is result.governing else title,
            faint(plain(tr(check.clause))),
            plain(check.combination),
            unbroken(units.text(_demand(check), check.unit)),
            unbroken(units.text(check.resistance, check.unit)),
            in_colour(ratio_text(check.utilisation, units), verdict),
            verdict_mark(verdict),
        ]

    head = (tr("Verification"), tr("Clause"), tr("Combination"), tr("Demand"), tr("Limit"))
    return grid((*head, tr("Ratio"), tr("Verdict")), map(row, result.checks), (3, 4, 5))


def chapter_blocks(chapter: Chapter, units: DisplayUnits) -> list[Block]:
    if not chapter.steps:
        return []
    return [Heading(3, said(chapter.title)), steps_grid(chapter.steps, units)]


def calculation_blocks(result: Result, units: DisplayUnits, with_choices: bool) -> list[Block]:
    blocks: list[Block] = []
    for chapter in result.chapters:
        if with_choices or chapter.title != NATIONAL_CHOICES:
            blocks += chapter_blocks(chapter, units)
    for check in result.checks:
        title = tr("Verification: {title}").format(title=said(check.title))
        blocks += [Heading(3, title), _verification(check, result, units)]
    return blocks
