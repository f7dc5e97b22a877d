"""The inputs of a panel."""

from collections.abc import Iterator
from dataclasses import replace

from ..engine.language import tr
from ..engine.model.panel import EDGES, PanelCase, PanelLoad
from ..engine.model.stiffener import LineSection, Stiffener
from ..presentation.display_units import DisplayUnits
from ..presentation.result_html import symbols
from .blocks import Block
from .choices import case_name, loading_blocks, settings_blocks, steel_rows, words
from .figures.panel_plan import panel_plan
from .request import Subject
from .wording import amount, grid, listing, plain, point_text, prose, size_text, titled


def _panel(case: PanelCase, units: DisplayUnits) -> Iterator[tuple[str, str]]:
    panel = case.panel
    yield tr("Size a × b × t"), size_text((panel.length, panel.width, panel.thickness), units)
    yield from steel_rows(panel.material, units)
    holds = {"simple": tr("hinged"), "clamped": tr("clamped"), "free": tr("free")}
    edges = (
        f"{prose(name)} {holds[edge.hold]}"
        + (
            f" ({symbols('k_phi')} = {amount(edge.k_phi, 'N·mm/rad per mm', units)})"
            if edge.k_phi
            else ""
        )
        for name, edge in zip(EDGES, panel.edges, strict=True)
    )
    yield tr("Edges"), "; ".join(edges)
    for edge, flange in zip(EDGES[2:], case.flanges or (), strict=False):
        size = size_text((flange.width, flange.thickness), units)
        strength = f"{symbols('f_y')} = {amount(flange.f_y, 'MPa', units)}"
        yield tr("Flange at {edge}").format(edge=edge), f"{size}; {strength}"
    if post := case.end_stiffener:
        name, length = ("e", post.spacing) if post.spacing else (tr("overhang"), post.overhang)
        size = size_text((post.width, post.thickness), units)
        strength = f"{symbols('f_y')} = {amount(post.f_y, 'MPa', units)}"
        yield (
            tr("End stiffener, each flat"),
            f"{size}; {name} = {amount(length, 'mm', units)}; {strength}",
        )
    if whole := case.post:
        height, web = (amount(size, "mm", units) for size in (whole.height, whole.web_thickness))
        sides = tr("on both faces") if whole.both_sides else tr("on one face")
        yield (
            tr("Outstand of a post"),
            f"{symbols('h_w')} = {height}; {symbols('t_w')} = {web}; {sides}",
        )


def _section(stiffener: Stiffener, units: DisplayUnits) -> str:
    section = stiffener.section
    if isinstance(section, LineSection):
        values = (
            ("I", section.inertia, "mm⁴"),
            ("A", section.area, "mm²"),
            ("I_t", section.I_t, "mm⁴"),
        )
        return "; ".join(f"{symbols(n)} = {amount(v, unit, units)}" for n, v, unit in values)
    if "×" in section.name:
        return plain(f"{tr(section.name)} mm")
    return "<br>".join(
        " – ".join(point_text((end.real, end.imag), units) for end in (wall.start, wall.end))
        + f", t = {amount(wall.t, 'mm', units)}"
        for wall in section.walls
    )


def _load(load: PanelLoad, units: DisplayUnits) -> str:
    given = (
        ("sigma_x", load.compression_x, "MPa"),
        ("sigma_y", load.compression_y, "MPa"),
        ("tau", (load.shear,), "MPa"),
        ("N", (load.N,), "N"),
        ("M", (load.M,), "N·mm"),
        ("V", (load.V,), "N"),
        ("p", (load.pressure,), "N/mm²"),
    )
    parts = [
        f"{symbols(name)}&nbsp;=&nbsp;"
        + " … ".join(amount(value, unit, units) for value in dict.fromkeys(values))
        for name, values, unit in given
        if any(values)
    ]
    if patch := load.patch:
        force = amount(patch.force, "N", units)
        bearing, at = (amount(length, "mm", units) for length in (patch.bearing, patch.at))
        text = tr("patch force {force} over {bearing} at x = {at}, type {type}")
        parts.append(text.format(force=force, bearing=bearing, at=at, type=patch.type))
    return "; ".join(parts) or "0"


def panel_inputs(subject: Subject, units: DisplayUnits) -> list[Block]:
    case: PanelCase = subject.model
    stiffeners = (
        (
            str(number),
            one.along,
            f"{'y' if one.along == 'x' else 'x'} = {amount(one.at, 'mm', units)}",
            _section(one, units),
            words(one.side),
        )
        for number, one in enumerate(case.panel.stiffeners, 1)
    )
    loads = (
        (f"L{n}", case_name(one.case), _load(one, units)) for n, one in enumerate(case.loads, 1)
    )
    return [
        panel_plan(case, units),
        *listing(tr("Panel"), _panel(case, units)),
        *titled(
            tr("Stiffeners"),
            grid((tr("No."), tr("Along"), tr("At"), tr("Section"), tr("Face")), stiffeners),
        ),
        *titled(
            tr("Loads: compression positive; a pair runs from the least to the greatest y, or x"),
            grid((tr("No."), tr("Load case"), tr("Values")), loads),
        ),
        *loading_blocks(subject, [load.case for load in case.loads], units),
        *settings_blocks(replace(case, end_stiffener=None, post=None), units),
    ]
