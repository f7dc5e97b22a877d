"""The inputs of steel plates and laminates."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from ..engine.language import tr
from ..engine.model import plate as model
from ..engine.model.materials.layup import Layup
from ..engine.model.shapes.curves import Edge, Loop
from ..files.cases.shape_data import shape_data
from ..presentation.display_units import DisplayUnits
from ..presentation.result_html import symbols
from .blocks import Block
from .choices import case_name, loading_blocks, settings_blocks, steel_rows, words
from .figures.layers import stack_figure
from .figures.plate_plan import plate_plan
from .request import Subject
from .wording import amount, grid, listing, plain, point_text, size_text, titled

_MOST_CORNERS = 60


def _path(edges: Sequence[Edge], units: DisplayUnits) -> str:
    if len(edges) > _MOST_CORNERS:
        return tr("{count} edges, as drawn").format(count=len(edges))
    text = point_text(edges[0].start, units)
    for before, edge in pairwise([edges[0], *edges]):
        if before is not edge and before.end != edge.start:
            text += "; " + point_text(edge.start, units)
        arc = (
            tr("arc R {radius}").format(radius=units.number(edge.radius, "mm"))
            if edge.bulge
            else ""
        )
        text += (f" – {arc} – " if arc else " – ") + point_text(edge.end, units)
    return text


def _shape(loop: Loop, units: DisplayUnits) -> str:
    data = shape_data(loop)
    if "rectangle" in data:
        corner = point_text(data.get("origin", (0, 0)), units)
        text = tr("rectangle {size}, from {corner}")
        return text.format(size=size_text(data["rectangle"], units), corner=corner)
    if "circle" in data:
        centre = point_text(data.get("centre", (0, 0)), units)
        text = tr("circle Ø {size}, about {centre}")
        return text.format(size=size_text([2 * data["circle"]], units), centre=centre)
    return _path(loop.edges, units)


def _geometry(plate: model.Plate, units: DisplayUnits) -> Iterator[tuple[str, str]]:
    yield tr("Outline"), _shape(plate.region.outline, units)
    for number, hole in enumerate(plate.region.holes, 1):
        yield tr("Hole {number}").format(number=number), _shape(hole, units)
    yield tr("Net area"), amount(plate.region.area / 1e6, "m²", units, 4)


def _support(support: model.Support, plate: model.Plate, units: DisplayUnits) -> list[str]:
    if support.point:
        place = point_text(support.point, units)
    elif {frozenset((e.start, e.end)) for e in support.path} == {
        frozenset((e.start, e.end)) for e in plate.region.outline.edges
    }:
        place = tr("the whole outline")
    else:
        place = _path(support.path, units)
    kind = {
        "simple": tr("hinged"),
        "simple_soft": tr("hinged, free to twist"),
        "clamped": tr("clamped"),
        "elastic": tr("elastic"),
    }[support.type]
    springs = (
        ("k_w", support.k_w, "N/mm" if support.point else "N/mm per mm"),
        ("k_phi", support.k_phi, "N·mm/rad per mm"),
    )
    for name, value, unit in springs:
        if value and support.type == "elastic":
            kind += f", {symbols(name)} = {amount(value, unit, units)}"
    return [kind, place, words(support.in_plane)]


def _components(symbol: str, force: Sequence[float], unit: str, units: DisplayUnits) -> str:
    return "<br>".join(
        f"{symbols(f'{symbol}_{axis}')} = {amount(part, unit, units)}"
        for axis, part in zip("xy", force, strict=True)
    )


def _load(load: model.Load, units: DisplayUnits) -> tuple[str, str, str]:
    """The kind, the magnitude and the position of a load, in words."""
    shapes = (getattr(load, name, None) for name in ("over", "within"))
    area = "; ".join(_shape(shape, units) for shape in shapes if shape) or tr("the whole plate")
    if isinstance(load, model.Pressure):
        return tr("Pressure"), amount(load.value, "N/mm²", units), area
    if isinstance(load, model.VaryingPressure):
        ends = (
            tr("{value} at {place}").format(
                value=amount(value, "N/mm²", units), place=point_text(at, units)
            )
            for value, at in zip(load.values, (load.start, load.end), strict=True)
        )
        return tr("Varying pressure"), "<br>".join(ends), area
    if isinstance(load, model.PatchForce):
        return tr("Spread force"), amount(load.value, "N", units), area
    if isinstance(load, model.PointForce):
        return tr("Point force"), amount(load.value, "N", units), point_text(load.at, units)
    if isinstance(load, model.LineLoad):
        return tr("Line load"), amount(load.value, "N/mm", units), _path(load.path, units)
    if isinstance(load, model.PlanePressure):
        return tr("Pressure in the plane"), _components("p", load.value, "N/mm²", units), area
    if isinstance(load, model.PlaneForce):
        parts = _components("F", load.value, "N", units)
        return tr("Point force in the plane"), parts, point_text(load.at, units)
    if isinstance(load, model.PlaneLineLoad):
        parts = _components("f", load.value, "N/mm", units)
        return tr("Line load in the plane"), parts, _path(load.path, units)
    if isinstance(load, model.SelfWeight):
        shares = f"× {units.number(load.share)}"
        if any(load.gravity):
            ways = (tr("across the plate"), tr("along x"), tr("along y"))
            shares = "<br>".join(
                f"× {units.number(share)} {way}"
                for share, way in zip((load.share, *load.gravity), ways, strict=True)
                if share
            )
        return tr("Self-weight"), shares, area
    forces = (
        f"{symbols(name)} = " + " … ".join(amount(v, "N/mm", units) for v in dict.fromkeys(values))
        for name, values in (("n_x", load.n_x), ("n_y", load.n_y), ("n_xy", (load.n_xy,)))
        if any(values)
    )
    return tr("Edge forces, tension positive"), "<br>".join(forces), tr("the outline")


def _numbered(letter: str, number: int, names: Sequence[str]) -> str:
    """The tag of an item on the plan, and the user's name for it."""
    name = names[number - 1] if names else ""
    return f"{letter}{number} {plain(name)}".strip()


def _region_blocks(plate: model.Plate, units: DisplayUnits) -> list[Block]:
    forces = {
        "both": tr("In both directions"),
        "x": tr("Along its length"),
        "y": tr("Along its width"),
    }
    rows = (
        [
            f"A{number} {plain(one.name)}".strip(),
            point_text(one.centre, units),
            size_text(one.size, units),
            amount(one.angle, "°", units),
            forces[one.forces],
        ]
        for number, one in enumerate(plate.averaging_regions, 1)
    )
    centre = tr("Centre [{unit}]").format(unit=units.convert("mm")[0])
    head = (tr("No."), centre, tr("Size"), tr("Angle"), tr("Forces"))
    return titled(tr("Averaging regions"), grid(head, rows))


def _plate_blocks(subject: Subject, units: DisplayUnits) -> list[Block]:
    plate = subject.model.plate
    supports = (
        [_numbered("S", n, plate.support_names), *_support(one, plate, units)]
        for n, one in enumerate(plate.supports, 1)
    )
    loads = (
        [_numbered("L", n, plate.load_names), case_name(one.case), *_load(one, units)]
        for n, one in enumerate(plate.loads, 1)
    )
    place = tr("Place [{unit}]").format(unit=units.convert("mm")[0])
    return [
        *titled(tr("Supports"), grid((tr("No."), tr("Type"), place, tr("In plane")), supports)),
        *titled(
            tr("Loads, positive when they press on the top face"),
            grid((tr("No."), tr("Load case"), tr("Type"), tr("Value"), place), loads),
        ),
        *_region_blocks(plate, units),
        *loading_blocks(subject, plate.cases, units),
        *settings_blocks(subject.model, units),
    ]


def steel_plate_inputs(subject: Subject, units: DisplayUnits) -> list[Block]:
    case = subject.model
    rows = [
        *_geometry(case.plate, units),
        (tr("Thickness"), amount(case.thickness, "mm", units)),
        *steel_rows(case.material, units),
    ]
    return [
        plate_plan(case.plate, case.thickness, units),
        *listing(tr("Plate"), rows),
        *_plate_blocks(subject, units),
    ]


def _materials(layup: Layup, units: DisplayUnits) -> Iterator[tuple[str, str]]:
    materials = [layer.material for layer in layup.layers]
    for first, material in enumerate(materials):
        if materials.index(material) < first:
            continue
        names = ("E_x", "E_y", "E_z", "G_xy", "G_xz", "G_yz", "E_05")
        moduli = {name: getattr(material, name) for name in names}
        lines = [
            "; ".join(
                f"{symbols(name)}&nbsp;=&nbsp;{units.number(value, 'MPa', 6)}"
                for name, value in values.items()
                if value is not None
            )
            + f" {units.convert('MPa')[0]}"
            for values in (moduli, material.strengths)
            if values
        ]
        lines.append(f"{symbols('nu_xy')} = {units.number(material.nu_xy)}")
        if material.density:
            lines[-1] += f"; ρ = {amount(material.density, 'kg/m³', units)}"
        name = "; ".join(filter(None, (material.name, tr(material.category), tr(material.source))))
        numbers = ", ".join(str(n) for n, one in enumerate(materials, 1) if one == material)
        yield tr("Layers {numbers}").format(numbers=numbers), "<br>".join([plain(name), *lines])


def laminate_inputs(subject: Subject, units: DisplayUnits) -> list[Block]:
    plate, layup = subject.model.plate, subject.model.layup
    return [
        plate_plan(plate, layup.thickness, units),
        *listing(tr("Plate"), _geometry(plate, units)),
        stack_figure(layup, units),
        *listing(tr("Materials"), _materials(layup, units)),
        *_plate_blocks(subject, units),
    ]
