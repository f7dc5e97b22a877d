"""A whole report: its front page, its checks and its parts list."""

import datetime
from collections import Counter
from collections.abc import Mapping, Sequence
from contextvars import copy_context
from dataclasses import replace
from functools import partial
from itertools import count
from typing import Any

from .. import __version__
from ..engine.language import DECIMAL_POINTS, ENGLISH, current_language, speaking, tr
from ..engine.progress import Progress, silent
from ..files.fingerprint import ENGINE
from ..presentation.summary import (
    VERDICT_COLOURS,
    kind_title,
    listed,
    reservations,
    standing_of,
    tally,
    worst_verdict,
)
from .blocks import Block, Contents, Figure, Grid, Heading, Paragraph, Report, Row
from .check_pages import check_blocks, name_of
from .figures.colour_maps import model_figure
from .kinds import REPORT_KINDS
from .parts_list import parts_blocks
from .request import Options, Subject, header_labels, section_titles
from .wording import faint, grid, in_colour, plain, ratio_text, said, verdict_mark

_DETAILED_CONTENTS = 2  # checks; for more, the contents would fill pages


def _header(header: Mapping[str, str]) -> list[Block]:
    labels = header_labels()
    pairs = (("project", "number"), ("subject", "revision"), ("client", "company"))
    rows = [
        Row([text for key in keys for text in (faint(labels[key]), plain(header.get(key, "")))])
        for keys in pairs
    ]
    rows += [
        Row((faint(labels[key]), plain(header.get(key, "")), faint(tr("Date, signature")), date))
        for key, date in (
            ("author", plain(header["date"]) + "<br>&nbsp;"),
            ("checker", "<br>&nbsp;"),
        )
    ]
    return [Heading(0, tr("Structural calculation")), Grid((), rows, (), (14, 38, 16, 32))]


def _summary(subjects: Sequence[Subject], options: Options) -> list[Block]:
    units = options.units

    def row(number: int, subject: Subject) -> list[str]:
        result = subject.result
        governing = result.governing if result.verdict in ("pass", "fail") else None
        return [
            f'<a href="#s{number}">{number}</a>',
            plain(name_of(result)),
            plain(kind_title(result.kind)),
            said(governing.title) if governing else "–",
            plain(governing.combination) if governing else "–",
            str(len(result.warnings) or "–"),
            in_colour(ratio_text(governing.utilisation, units), standing_of(result))
            if governing
            else "–",
            verdict_mark(standing_of(result)),
            plain(listed(mode.title for mode in result.not_checked) or "–"),
        ]

    counts = Counter(standing_of(subject.result) for subject in subjects)
    verdict = worst_verdict(counts, options.uncovered)
    results = [subject.result for subject in subjects]
    beside = reservations(
        [mode.title for result in results for mode in result.not_checked],
        dict.fromkeys(name for result in results for name in result.provisional),
    )
    text = "<br>".join([f"{verdict_mark(verdict)}. {plain(tally(counts))}.", *map(plain, beside)])
    head = (tr("No."), tr("Check"), tr("Kind"), tr("Governed by"), tr("Combination"))
    return [
        Heading(2, tr("Summary")),
        Paragraph(text, colour=VERDICT_COLOURS[verdict]),
        grid(
            (*head, tr("Warnings"), tr("Ratio"), tr("Verdict"), tr("Not checked")),
            map(row, count(1), subjects),
            (5, 6),
        ),
    ]


def _uncovered(parts: Sequence[str]) -> list[Block]:
    title = tr("No check covers these parts of the model")
    text = f"<b>{title}</b>" + "".join(f"<br>–&nbsp;{plain(tr(part))}" for part in parts)
    return [Paragraph(text, colour=VERDICT_COLOURS["out_of_scope"])] if parts else []


def _reading_notes(options: Options) -> list[Block]:
    notes = [
        tr(
            "A verification passes when demand over limit is at most 1. Out of scope is never a "
            "pass. Numbers within formulas are in N, mm, MPa and degrees, and are rounded only for "
            "print. Each verification is shown where, and under the combination in which, it is "
            "worst."
        ),
        tr(
            "Calculated with PlateCheck {version}. Whoever signs this calculation answers for its "
            "inputs and its results."
        ).format(version=f"{__version__} ({ENGINE})"),
    ]
    if options.language != ENGLISH:
        notes.append(
            tr(
                "A language model translated these texts from English, and nobody has reviewed "
                "them. In doubt, write the report in English. Names of combinations are not "
                "translated."
            )
        )
    if missing := [title for key, title in section_titles().items() if key not in options.sections]:
        notes.append(tr("Left out of this report: {titles}.").format(titles="; ".join(missing)))
    return [Heading(2, tr("Basis")), *(Paragraph(plain(note)) for note in notes)]


def _with_figure_numbers(blocks: Sequence[Block]) -> list[Block]:
    numbers = count(1)

    def numbered(figure: Figure) -> Figure:
        label = tr("Figure {number}.").format(number=next(numbers))
        return replace(figure, caption=f"<b>{label}</b> {figure.caption}")

    return [numbered(block) if isinstance(block, Figure) else block for block in blocks]


def compose(subjects: Sequence[Subject], options: Options, progress: Progress = silent) -> Report:
    # The window redraws while it is told of progress, and must do so in its own language.
    outside: Any = copy_context()
    progress = partial(outside.run, progress)
    if {options.language, current_language()} != {ENGLISH}:  # translations spell out their sign
        sign = DECIMAL_POINTS[options.language]
        options = replace(options, units=replace(options.units, decimal_point=sign))
    with speaking(options.language):
        return _composed(subjects, options, progress)


def _composed(subjects: Sequence[Subject], options: Options, progress: Progress) -> Report:
    header = {"date": datetime.date.today().isoformat()}
    header |= {key: text for key, text in options.header.items() if text}
    heading, verdict, table = _summary(subjects, options)
    outlined = [tag for tag, kind in REPORT_KINDS.items() if kind.outlined]
    has_maps = "maps" in options.sections
    picture = model_figure(subjects, outlined, options.units, progress) if has_maps else []
    front = [*_header(header), heading, verdict, *_uncovered(options.uncovered), *picture, table]
    body: list[Block] = []
    for number, subject in enumerate(subjects, 1):
        progress((number - 1) / len(subjects), name_of(subject.result))
        body += check_blocks(subject, number, options)
    if "parts" in options.sections and (parts := parts_blocks(subjects, options.units)):
        body += [Heading(1, section_titles()["parts"], str(len(subjects) + 1)), *parts]
    depth = 2 if len(subjects) <= _DETAILED_CONTENTS else 1
    headings = [block for block in body if isinstance(block, Heading) and block.level <= depth]
    front += [*_reading_notes(options), Heading(2, tr("Contents")), Contents(headings)]
    names = [header[key] for key in ("number", "project", "subject") if key in header]
    return Report(
        " · ".join(names)
        or (name_of(subjects[0].result) if len(subjects) == 1 else tr("Structural calculation")),
        f"PlateCheck {__version__} · {header['date']}",
        _with_figure_numbers(front + body),
        options.language,
    )
