"""A report as one HTML file that needs nothing else."""

from pathlib import Path

from ..engine.errors import InputError
from ..files.text import write_text
from .blocks import (
    FAINT,
    INK,
    PAGE_WIDTH,
    RULE,
    SHADE,
    Block,
    Contents,
    Grid,
    Heading,
    Paragraph,
    Report,
    Row,
)
from .wording import plain

_STYLE = f"""
@page {{ size: A4; margin: 16mm 15mm;
  @bottom-right {{ content: counter(page) " / " counter(pages); font: 10px sans-serif }} }}
body {{ max-width: {PAGE_WIDTH}px; margin: 0 auto; background: white; color: {INK};
  font: 11.5px/1.35 Arial, "Liberation Sans", "DejaVu Sans", sans-serif;
  overflow-wrap: break-word; print-color-adjust: exact; -webkit-print-color-adjust: exact }}
@media screen {{ body {{ padding: 24px; zoom: 1.25 }} h2 {{ margin-top: 48px !important }} }}
h1, h2, h3, h4, tr.title {{ break-after: avoid }}
h1 {{ font-size: 24px; margin: 0 0 12px }}
h2 {{ font-size: 18px; margin: 0 0 8px; border-bottom: 2px solid; break-before: page }}
h3 {{ font-size: 14px; margin: 16px 0 6px }}
h4 {{ font-size: 11.5px; margin: 12px 0 3px }}
p {{ margin: 4px 0 }}
a {{ color: inherit }}
sub, sup {{ line-height: 0 }}
.small, figcaption, footer {{ font-size: 10px; color: {FAINT} }}
.box {{ border: 1px solid; border-left-width: 6px; padding: 6px 9px; margin: 8px 0 }}
table {{ width: 100%; border-collapse: collapse; margin: 4px 0 8px; font-size: 10.5px;
  line-height: 1.45 }}
table.fixed {{ table-layout: fixed }}
th, td {{ padding: 3px 5px; text-align: left; vertical-align: top;
  border-bottom: 1px solid {RULE} }}
th, tr.total {{ background: {SHADE} }}
tr, figure, .box {{ break-inside: avoid }}
tr.total {{ break-before: avoid }}
.right {{ text-align: right }}
figure {{ margin: 10px 0 }}
svg {{ width: 100%; height: auto; display: block }}
nav p {{ margin: 1px 0 }}
footer {{ margin-top: 24px; border-top: 1px solid {RULE} }}
"""
_INPUT_SUFFIXES = (".toml", ".json", ".fcstd", ".step", ".stp", ".dxf")


def _row(row: Row, table: Grid, tag: str = "td") -> str:
    role = f' class="{row.role}"' if row.role else ""
    if len(row.cells) == 1 < len(table.head):
        return f'<tr{role}><td colspan="{len(table.head)}">{row.cells[0]}</td></tr>'
    cells = (
        f"<{tag}" + (' class="right"' if index in table.right else "") + f">{cell}</{tag}>"
        for index, cell in enumerate(row.cells)
    )
    return f"<tr{role}>{''.join(cells)}</tr>"


def _table(table: Grid) -> str:
    columns = "".join(f'<col style="width: {s / sum(table.shares):.0%}">' for s in table.shares)
    head = f"<thead>{_row(Row(table.head), table, 'th')}</thead>" if table.head else ""
    body = "\n".join(_row(row, table) for row in table.rows)
    return "<table" + (' class="fixed"' if columns else "") + f">{columns}{head}\n{body}</table>"


def _numbered(heading: Heading) -> str:
    return f"{heading.number}&ensp;{heading.text}" if heading.number else heading.text


def _block(block: Block) -> str:
    if isinstance(block, Heading):
        tag, anchor = f"h{block.level + 1}", f' id="s{block.number}"' if block.number else ""
        return f"<{tag}{anchor}>{_numbered(block)}</{tag}>"
    if isinstance(block, Paragraph):
        box = f' class="box" style="border-color: {block.colour}"'
        look = box if block.colour else ' class="small"' if block.small else ""
        return f"<p{look}>{block.text}</p>"
    if isinstance(block, Contents):
        links = (
            f'<p>{"&emsp;" * 2 * (one.level - 1)}<a href="#s{one.number}">{_numbered(one)}</a></p>'
            for one in block.headings
        )
        return f"<nav>{''.join(links)}</nav>"
    if isinstance(block, Grid):
        return _table(block)
    return f"<figure>{block.svg}<figcaption>{block.caption}</figcaption></figure>"


def report_html(report: Report) -> str:
    title = plain(report.title)
    return "\n".join(
        (
            f'<!DOCTYPE html>\n<html lang="{report.language}"><head><meta charset="utf-8">',
            '<meta name="viewport" content="width=device-width">',
            f"<title>{title}</title><style>{_STYLE}</style></head><body>",
            *map(_block, report.blocks),
            f"<footer>{title} · {plain(report.imprint)}</footer></body></html>\n",
        )
    )


def require_html_name(path: Path) -> None:
    if path.suffix.lower() == ".pdf":
        raise InputError(
            f"Cannot write {path.name}: PDF needs FreeCAD's window. Name an HTML file."
        )
    if path.suffix.lower() in _INPUT_SUFFIXES:
        raise InputError(f"{path.name} is no name for a report; let it end in .html.")


def write_html(report: Report, path: Path) -> None:
    require_html_name(path)
    write_text(path, report_html(report))
