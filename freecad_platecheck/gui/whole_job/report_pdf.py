"""Sets a report on A4 pages and writes it as PDF.

The pages are laid out here because `QTextDocument` cannot keep a heading or a title row with what
follows it, and FreeCAD ships no other PDF library.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import lru_cache, partial
from pathlib import Path
from typing import Any

from PySide import QtCore, QtGui, QtSvg

from ...engine.language import speaking, tr
from ...engine.progress import Progress, silent
from ...files.text import unwritable
from ...report import blocks
from ...report.blocks import FAINT, INK, PAGE_WIDTH, RULE, SHADE, Grid, Heading, Row
from ...report.wording import plain

# In pixels of 1/96 inch, as in the HTML.
_LEFT, _TOP, _HEIGHT = 64, 78, 972
_PAD_X, _PAD_Y = 5, 2
_TEXT, _SMALL, _CELL = 12, 10, 11
_HEADINGS = {0: (24, 0, 12), 1: (18, 0, 6), 2: (14, 14, 5), 3: (12, 10, 3)}  # size, above, below

Paint = Callable[[Any], None]


@lru_cache(maxsize=3000)
def _text(markup: str, width: float, size: int, colour: str = INK, right: bool = False) -> Any:
    """A width of -1 leaves lines unbroken, and one of 1 breaks them after every word."""
    font, option, text = QtGui.QFont("Arial"), QtGui.QTextOption(), QtGui.QTextDocument()
    font.setPixelSize(size)
    font.setHintingPreference(QtGui.QFont.PreferNoHinting)
    option.setUseDesignMetrics(True)
    if width == 1:
        option.setWrapMode(QtGui.QTextOption.WordWrap)
    option.setAlignment(QtCore.Qt.AlignRight if right else QtCore.Qt.AlignLeft)
    text.setDefaultFont(font)
    text.setDefaultTextOption(option)
    text.setDocumentMargin(0)
    text.setDefaultStyleSheet(
        f"sub, sup {{ font-size: {size + 2}px }}"
    )  # Qt shrinks these by a third
    text.setHtml(f'<span style="color: {colour}">{re.sub("</?a[^>]*>", "", markup)}</span>')
    text.setTextWidth(width)
    return text


def _write(painter: Any, x: float, y: float, *text: Any) -> None:
    painter.translate(x, y)
    _text(*text).drawContents(painter)
    painter.translate(-x, -y)


def _fill(painter: Any, colour: str, *box: float) -> None:
    painter.fillRect(QtCore.QRectF(*box), QtGui.QColor(colour))


@dataclass(frozen=True)
class _Strip:
    """A part of a page that is never split. If it starts a page, `head` is repeated above it."""

    height: float
    paint: Paint
    keeps_next: bool = False
    above: float = 0
    head: "_Strip | None" = None
    heading: Heading | None = None


def _heading(block: Heading) -> _Strip:
    size, above, below = _HEADINGS[block.level]
    number = f"{block.number}&nbsp;&nbsp;" if block.number else ""
    text = (f"<b>{number}{block.text}</b>", PAGE_WIDTH, size)
    height = _text(*text).size().height()

    def paint(painter: Any) -> None:
        _write(painter, 0, 0, *text)
        if block.level == 1:
            _fill(painter, INK, 0, height + 1, PAGE_WIDTH, 1.5)

    return _Strip(height + below, paint, True, above, heading=block)


def _paragraph(block: blocks.Paragraph) -> Iterator[_Strip]:
    """A strip for each line, since a list of warnings may be longer than a page."""
    inset, lines = 14 if block.colour else 0, block.text.split("<br>")
    for number, line in enumerate(lines):
        text = (line, PAGE_WIDTH - 2 * inset, *((_SMALL, FAINT) if block.small else (_TEXT, INK)))
        top, bottom = (6 if inset and number == end else 0 for end in (0, len(lines) - 1))
        height = _text(*text).size().height() + top + bottom

        def paint(painter: Any, text: Any = text, top: int = top, height: float = height) -> None:
            if block.colour:
                _fill(painter, "#f4f6f8", 0, 0, PAGE_WIDTH, height + 0.3)
                _fill(painter, block.colour, 0, 0, 6, height + 0.3)
            _write(painter, inset, top, *text)

        yield _Strip(height, paint, number == 0 and len(lines) > 1, 4 if number == 0 else 0)


def _figure(block: blocks.Figure) -> _Strip:
    caption = (block.caption, PAGE_WIDTH, _SMALL, FAINT)

    def paint(painter: Any) -> None:
        drawing = QtSvg.QSvgRenderer(QtCore.QByteArray(block.svg.encode()))
        drawing.render(painter, QtCore.QRectF(0, 0, PAGE_WIDTH, block.height))
        _write(painter, 0, block.height + 2, *caption)

    return _Strip(block.height + _text(*caption).size().height() + 6, paint, above=8)


def _column_width(cells: Sequence[str], room: float) -> float:
    """The width that a column needs. With a `room` of 1, it is that of the longest word."""
    return float(max(_text(cell, room, _CELL).idealWidth() for cell in cells)) + 2 * _PAD_X + 1


def _narrowed(wanted: list[float], least: list[float]) -> list[float]:
    """No column gets narrower than its `least`, unless the page is too narrow even for those."""
    if sum(least) >= PAGE_WIDTH:
        return least
    most, widths = max(wanted), wanted
    while sum(widths) > PAGE_WIDTH:
        most *= 0.98
        widths = [max(min(width, most), low) for width, low in zip(wanted, least, strict=True)]
    return widths


def _widths(table: Grid) -> list[float]:
    """Where the content is too wide for the page, the widest columns give way."""
    wanted = list(table.shares)
    if not wanted:
        rows = [[f"<b>{title}</b>" for title in table.head], *(row.cells for row in table.rows)]
        columns = list(zip(*rows, strict=True))
        wanted = [_column_width(column, -1) for column in columns]
        if sum(wanted) > PAGE_WIDTH:
            wanted = _narrowed(wanted, [_column_width(column, 1) for column in columns])
    return [width * PAGE_WIDTH / sum(wanted) for width in wanted]


def _row(
    row: Row, widths: Sequence[float], right: Sequence[int], shaded: bool
) -> tuple[float, Paint]:
    widths = [PAGE_WIDTH] if len(row.cells) == 1 else widths
    texts = [
        (cell, width - 2 * _PAD_X, _CELL, INK, index in right)
        for index, (cell, width) in enumerate(zip(row.cells, widths, strict=True))
    ]
    height = max(_text(*text).size().height() for text in texts) + 2 * _PAD_Y + 1

    def paint(painter: Any) -> None:
        if shaded:
            _fill(painter, SHADE, 0, 0, PAGE_WIDTH, height)
        _fill(painter, RULE, 0, height - 0.6, PAGE_WIDTH, 0.6)
        for index, text in enumerate(texts):
            _write(painter, sum(widths[:index]) + _PAD_X, _PAD_Y, *text)

    return height, paint


def _grid(table: Grid) -> Iterator[_Strip]:
    widths, head = _widths(table), None
    if table.head:
        titles = Row([f"<b>{title}</b>" for title in table.head])
        yield (head := _Strip(*_row(titles, widths, table.right, True), True, 4))
    roles = [*(row.role for row in table.rows), ""]
    for index, row in enumerate(table.rows):
        # A short table stays whole, and a long one leaves no row alone at either end.
        left = len(table.rows) - 1 - index
        keeps = left and (len(table.rows) <= 8 or index == 0 or left == 1)
        keeps = keeps or row.role == "title" or roles[index + 1] == "total"
        yield _Strip(*_row(row, widths, table.right, row.role == "total"), bool(keeps), head=head)


def _contents(block: blocks.Contents, pages: dict[str, int]) -> Iterator[_Strip]:
    def paint(heading: Heading, text: Any, painter: Any) -> None:
        _write(painter, 20 * (heading.level - 1), 0, *text)
        _write(painter, 0, 0, str(pages[heading.number]), PAGE_WIDTH, _TEXT, INK, True)

    for heading in block.headings:
        text = (f"{heading.number}&nbsp;&nbsp;{heading.text}", PAGE_WIDTH - 70, _TEXT)
        yield _Strip(_text(*text).size().height() + 2, partial(paint, heading, text))


def _strips(block: blocks.Block, pages: dict[str, int]) -> Iterator[_Strip]:
    if isinstance(block, Heading):
        yield _heading(block)
    elif isinstance(block, blocks.Figure):
        yield _figure(block)
    elif isinstance(block, blocks.Paragraph):
        yield from _paragraph(block)
    elif isinstance(block, Grid):
        yield from _grid(block)
    else:
        yield from _contents(block, pages)


def _paginate(report: blocks.Report, progress: Progress) -> list[list[tuple[float, Paint]]]:
    pages: list[list[tuple[float, Paint]]] = [[]]
    numbers: dict[str, int] = {}
    together, y = list[_Strip](), 0.0
    for done, block in enumerate(report.blocks):
        progress(0.4 * done / len(report.blocks), "Laying out the pages")
        for strip in _strips(block, numbers):
            together.append(strip)
            if strip.keeps_next:
                continue
            needed = sum(one.above + one.height for one in together)
            for one in together:
                room = needed if one is together[0] and needed < _HEIGHT else one.above + one.height
                if y and (y + room > _HEIGHT or (one.heading and one.heading.level == 1)):
                    pages.append([(0, one.head.paint)] if one.head else [])
                    y = one.head.height if one.head else 0
                y += one.above if y else 0
                pages[-1].append((y, one.paint))
                y += one.height
                if one.heading:
                    numbers[one.heading.number] = len(pages)
            together = []
    return pages


def _frame(painter: Any, report: blocks.Report, page: int, count: int) -> None:
    with speaking(report.language):
        number = tr("Page {page} of {count}").format(page=page, count=count)
    _write(painter, 0, -36, plain(report.title[:110]), PAGE_WIDTH, _SMALL, FAINT)
    _write(painter, 0, _HEIGHT + 16, plain(report.imprint), PAGE_WIDTH, _SMALL, FAINT)
    _write(painter, 0, _HEIGHT + 16, number, PAGE_WIDTH, _SMALL, FAINT, True)
    for y in (-20, _HEIGHT + 12):
        _fill(painter, RULE, 0, y, PAGE_WIDTH, 0.6)


def write_pdf(report: blocks.Report, path: Path, progress: Progress = silent) -> None:
    """Write the PDF. The file is opened only once all the pages are laid out."""
    buffer, painter = QtCore.QBuffer(), QtGui.QPainter()
    buffer.open(QtCore.QIODevice.WriteOnly)
    writer = QtGui.QPdfWriter(buffer)
    paper, upright = QtGui.QPageSize(QtGui.QPageSize.A4), QtGui.QPageLayout.Portrait
    writer.setPageLayout(QtGui.QPageLayout(paper, upright, QtCore.QMarginsF()))
    writer.setResolution(96)
    writer.setTitle(report.title)
    writer.setCreator(report.imprint)
    painter.begin(writer)
    try:
        painter.setRenderHint(QtGui.QPainter.LosslessImageRendering)
        pages = _paginate(report, progress)
        for number, page in enumerate(pages, 1):
            progress(0.4 + 0.6 * number / len(pages), f"Page {number} of {len(pages)}")
            if number > 1:
                writer.newPage()
            frame: Paint = partial(_frame, report=report, page=number, count=len(pages))
            for y, paint in ((0, frame), *page):
                painter.save()
                painter.translate(_LEFT, _TOP + y)
                paint(painter)
                painter.restore()
    finally:
        painter.end()
        _text.cache_clear()
    try:
        path.write_bytes(buffer.data().data())
    except OSError as error:
        raise unwritable(path, error) from error
