"""A result as HTML that Qt's rich text can show. All text is escaped here."""

import re
import unicodedata
from collections.abc import Collection, Iterable
from html import escape

from ..engine.language import tr
from ..engine.model.shapes.curves import place
from ..engine.result import Check, Result, Table
from ..engine.steps import Step, rounded
from .display_units import DisplayUnits
from .summary import ratio, tables_of
from .translated import translated

_LETTERS = "αβγδεζηθκλνξπρστφχψ"
_GREEK = {unicodedata.name(letter).split()[-1].lower(): letter for letter in _LETTERS}
_GREEK |= {"lambda": "λ", "Phi": "Φ", "Delta": "Δ"}
_FAINT = 'style="color: #666666"'


def symbols(formula: str) -> str:
    """Sets "sigma_x^2 * t" with Greek letters, subscripts and powers."""

    def name(match: re.Match[str]) -> str:
        head, *indices = (_GREEK.get(part, part) for part in match[0].split("_"))
        return head + (f"<sub>{','.join(indices)}</sub>" if indices else "")

    text = re.sub(r"(?<![\w&.])[^\W\d]\w*", name, escape(formula, quote=False))
    text = re.sub(r"\^(\([^()]*\)|[\d.]+)", lambda m: f"<sup>{m[1].strip('()')}</sup>", text)
    return text.replace(" * ", " · ").replace("sqrt", "√").replace(" - ", " − ")


def _unbroken(text: str) -> str:
    return escape(text).replace(" ", "&nbsp;")


def _step(step: Step, units: DisplayUnits) -> str:
    sides = [
        step.symbol,
        step.formula,
        step.substitution if step.formula not in step.inputs else "",
    ]
    value = f"{rounded(step.value)} {step.unit}".strip()
    shown = units.text(step.value, step.unit)
    # Formulas work in N and mm, so the substituted numbers need that result beside them.
    converted = units.convert(step.unit)[1] != 1 and step.formula
    text = " = ".join(map(symbols, filter(None, sides)))
    if converted:
        text += " = " + escape(value)
    remarks = [step.note, step.clause, "" if step.confirmed else "from memory"]
    remark = escape("; ".join(map(tr, filter(None, remarks))))
    text += f" = <b>{_unbroken(shown)}</b><br><small {_FAINT}>{remark}</small>"
    return f'<p style="margin: 3px 0">{text}</p>'


def steps_html(steps: Iterable[Step], units: DisplayUnits) -> str:
    return "".join(_step(step, units) for step in steps)


def table_html(table: Table, units: DisplayUnits) -> str:
    def cell(value: str | float | None) -> str:
        if isinstance(value, int | float):
            return f'<td align="right">{units.number(value)}</td>'
        return f"<td>{escape(value or '')}</td>"

    table = translated(units.converted(table))
    head = "".join(f"<th>{symbols(column)}</th>" for column in table.columns)
    body = "".join(f"<tr>{''.join(map(cell, row))}</tr>" for row in table.rows)
    return f'<table cellspacing="0" cellpadding="3" border="1"><tr>{head}</tr>{body}</table>'


def _check_details(check: Check, units: DisplayUnits) -> str:
    where = [
        tr(check.clause),
        check.combination,
        tr(f"at {place(check.at)} mm") if check.at else "",
    ]
    head = f'<p style="margin: 3px 0"><i>{escape("; ".join(filter(None, where)))}</i></p>'
    return head + steps_html(check.steps, units)


def _fold(key: str, title: str, unfolded: Collection[str], body: str, *cells: str) -> str:
    sign = "▾" if key in unfolded else "▸"
    look = "text-decoration: none; color: #14508c"
    link = f'<a href="#{escape(key)}" style="{look}">{sign} {escape(tr(title))}</a>'
    # Each row is its own table: Qt would make shared columns equally wide, and break numbers.
    row = '<table width="100%" cellpadding="3" bgcolor="#eef2f6" style="margin-top: 2px"><tr>'
    row += f"<td>{link}</td>{''.join(cells)}</tr></table>"
    return row + body if key in unfolded else row


def folding_html(result: Result, units: DisplayUnits, unfolded: Collection[str]) -> str:
    """The table of checks. Each row links to "#key", and shows its steps if that is unfolded."""
    rows = []
    for check in result.checks:
        demand = units.number(check.demand if check.utilisation > 1e-6 else 0.0, check.unit, 3)
        numbers = f"{demand} / {units.text(check.resistance, check.unit, 3)}"
        numbers = numbers.replace("/ ", "/\n") if len(numbers) > 17 else numbers
        colour = "#b4001e" if check in result.failures else "#666666" if result.limits else "black"
        cells = (
            f'<td align="right" style="white-space: pre">{escape(numbers)}</td>',
            f'<td align="right" width="44" style="white-space: pre; color: {colour}">'
            f"<b>{ratio(check.utilisation)}</b></td>",
        )
        rows.append(_fold(check.id, check.title, unfolded, _check_details(check, units), *cells))
    for number, chapter in enumerate(result.chapters):
        rows.append(
            _fold(f"chapter{number}", chapter.title, unfolded, steps_html(chapter.steps, units))
        )
    for number, table in enumerate(tables_of(result)):
        rows.append(_fold(f"table{number}", table.title, unfolded, table_html(table, units)))
    notes = list(map(tr, result.assumptions))
    if result.unconfirmed:
        clauses = "; ".join(map(tr, result.unconfirmed))
        notes.append(tr("Rules written from memory: {clauses}").format(clauses=clauses))
    if notes:
        rows.append(_fold("notes", "Assumptions", unfolded, "<br>".join(map(escape, notes))))
    warnings = "".join(
        f'<p style="color: #8a4b00">⚠ {escape(tr(text))}</p>' for text in result.warnings
    )
    return "".join(rows) + warnings
