"""What a report is made of. Text is markup that browsers and Qt both know, already escaped."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

PAGE_WIDTH = 680  # in CSS pixels; 180 mm
INK, FAINT, RULE, SHADE = "#1b2a3a", "#5a6470", "#b8c0c8", "#e9edf1"


@dataclass(frozen=True)
class Heading:
    """Level 0 is the title; each check starts a page at level 1."""

    level: int
    text: str
    number: str = ""


@dataclass(frozen=True)
class Paragraph:
    """With a `colour` it is a box that must not be overlooked."""

    text: str
    small: bool = False
    colour: str = ""


@dataclass(frozen=True)
class Row:
    """A `title` stays with the row after it, and a `total` with the one before. A lone cell spans
    the table."""

    cells: Sequence[str]
    role: Literal["", "title", "total"] = ""


@dataclass(frozen=True)
class Grid:
    """`right` are the columns of numbers. Without `shares` the content decides the widths."""

    head: Sequence[str]
    rows: Sequence[Row]
    right: Sequence[int] = ()
    shares: Sequence[float] = ()


@dataclass(frozen=True)
class Figure:
    """A drawing as wide as the page."""

    svg: str
    height: int
    caption: str


@dataclass(frozen=True)
class Contents:
    headings: Sequence[Heading]


Block = Heading | Paragraph | Grid | Figure | Contents


@dataclass(frozen=True)
class Report:
    """`title` and `imprint` are plain text, for the head and the foot of each page."""

    title: str
    imprint: str
    blocks: Sequence[Block]
    language: str = "en"
